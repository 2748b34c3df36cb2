import {
  atMost,
  type Chart,
  choice,
  defineCheck,
  type Figure,
  MECHANICS,
  offered,
  type Scope,
  type Step,
  type Text,
  t,
} from '../../../calc';
import { stationSketch } from '../../common/hullSketches';
import { alongLength } from '../../common/loadFigures';
import { hullSteel } from '../../common/material';
import { shipLoad } from '../../common/shipLoads';
import { BULK_COMMENTARY, KR_BULK, UR_S11 } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { stillWaterMoment } from '../../common/waveLoads';
import { CONDITIONS, conditionFactor, stillWaterInputs, stillWaterWarnings } from '../loads/girderSteps';
import { particulars } from '../loads/inputs';
import { OUT_OF_SCOPE } from '../scope';
import * as girder from './bending';
import { flangeSteelInputs, flangeSteelSteps, leastSectionCriteria, leastSectionSteps } from './leastSection';
import { steelsStep } from './linkedSteels';
import { shearInputs, shearLimits, shearSteps, shearWarnings } from './shear';

const [DECK, BOTTOM] = [t('Deck', '甲板'), t('Bottom', '船底')];
const STRESS = t('Bending stress', '曲げ応力');

const CASES = [
  ['', 'intact'],
  ['_F', 'flooded'],
  ['_P', 'harbour'],
].flatMap(([suffix, condition]) => ['hog', 'sag'].map((sense) => ({ name: `${sense}${suffix}`, condition, sense })));

const SHORT_NAMES = {
  hog: t('Hog', 'ホグ'),
  sag: t('Sag', 'サグ'),
  hog_F: t('Flooded hog', '浸水ホグ'),
  sag_F: t('Flooded sag', '浸水サグ'),
  hog_P: t('Harbour hog', '港内ホグ'),
  sag_P: t('Harbour sag', '港内サグ'),
};

const judged = (scope: Scope, key: string) => scope.rows('bending').filter((row) => row.has(key));

const greatest = (key: string, label: Text): Step => ({
  label,
  unit: 'N/mm²',
  sign: 'magnitude',
  basis: MECHANICS,
  headline: true,
  method: t('The greatest of the conditions given', '入力された状態のうちの最大値'),
  compute(scope) {
    const row = judged(scope, key).reduce((a, b) => (b.num(key) > a.num(key) ? b : a));
    return { value: row.num(key), tag: row.name };
  },
});

const stressFigure: Figure = {
  title: t('Stress in each condition', '各状態の曲げ応力'),
  draw(scope): Chart {
    const rows = judged(scope, 'sigma_D');
    const points = (key: string) => rows.map((row, i) => [i, row.num(key)] as const);
    const guide = (key: string, name: Text, tone: 'primary' | 'secondary') =>
      ({ axis: 'y', value: scope.num(key), name, tone }) as const;
    const isAlike = scope.num('sigma_ALL_D') === scope.num('sigma_ALL_B');
    return {
      kind: 'chart',
      x: {
        title: t('Condition', '状態'),
        unit: '-',
        ticks: rows.map((row, value) => ({ value, label: SHORT_NAMES[row.name as keyof typeof SHORT_NAMES] })),
      },
      y: { title: STRESS, unit: 'N/mm²', include: [0] },
      series: [
        { name: DECK, style: 'bars', tone: 'primary', points: points('sigma_D') },
        { name: BOTTOM, style: 'bars', tone: 'secondary', points: points('sigma_B') },
      ],
      guides: isAlike
        ? [guide('sigma_ALL_D', t('Permissible', '許容応力'), 'primary')]
        : [
            guide('sigma_ALL_D', t('Permissible at deck', '甲板の許容応力'), 'primary'),
            guide('sigma_ALL_B', t('Permissible at bottom', '船底の許容応力'), 'secondary'),
          ],
    };
  },
};

export const girderYield = defineCheck({
  id: 'csr-b.girder-yield',
  title: t('Hull girder yielding', 'ハルガーダの降伏強度'),
  summary: t(
    'Bending and shear stress at one section, intact, flooded and in harbour; the least modulus and inertia; and the still water moments that the section can carry.',
    '任意の断面の曲げ応力とせん断応力（非損傷・浸水・港内状態）、最小断面係数・断面二次モーメント、及び許容できる静水中縦曲げモーメントを求めます。',
  ),
  topic: TOPICS.girder,
  clause: girder.stressClause,
  inputs: {
    ...particulars('L', 'B', 'C_B'),
    x: girder.station,
    ...girder.sectionInputs,
    ...flangeSteelInputs,
    M_SW_hog: { ...stillWaterInputs.M_SW_hog, group: t('Still water moments', '静水中縦曲げモーメント') },
    M_SW_sag: stillWaterInputs.M_SW_sag,
    ...girder.floodingInputs,
    M_SW_hog_P: shipLoad(
      offered(
        stillWaterMoment(
          t('Still water moment in harbour, hogging', '港内状態の静水中縦曲げモーメント（ホギング）'),
          'hogging-positive',
        ),
      ),
    ),
    M_SW_sag_P: shipLoad(
      offered(
        stillWaterMoment(
          t('Still water moment in harbour, sagging', '港内状態の静水中縦曲げモーメント（サギング）'),
          'sagging-positive',
        ),
      ),
    ),
    ...shearInputs,
  },
  exclusions: OUT_OF_SCOPE,
  limits: [girder.stationLimit, hullSteel('R_eH_deck'), hullSteel('R_eH_bottom'), ...shearLimits],
  steps: {
    ...girder.momentSteps,
    ...flangeSteelSteps,
    sigma_0: girder.mildSteelAllowable,
    sigma_ALL_D: {
      label: t('Permissible stress at deck', '甲板の許容応力'),
      unit: 'N/mm²',
      basis: BULK_COMMENTARY,
      expr: 'sigma_0 / k_D',
    },
    sigma_ALL_B: {
      label: t('Permissible stress at bottom', '船底の許容応力'),
      unit: 'N/mm²',
      basis: BULK_COMMENTARY,
      expr: 'sigma_0 / k_B',
    },
    M_ALL: {
      label: t('Moment at the permissible stress', '許容応力に達する曲げモーメント'),
      unit: 'kNm',
      sign: 'magnitude',
      basis: MECHANICS,
      expr: '1000 * min(sigma_ALL_D * Z_deck, sigma_ALL_B * Z_bottom)',
    },
    bending: {
      label: t('Bending', '曲げ'),
      from: {
        columns: {
          condition: choice(t('Condition', '状態'), CONDITIONS),
          sense: choice(t('Sense of bending', '曲げの向き'), {
            hog: t('Hogging', 'ホギング'),
            sag: t('Sagging', 'サギング'),
          }),
        },
        basis: KR_BULK,
        method: t('Hogging and sagging in each condition', '各状態のホギング及びサギング'),
        rows: (scope) => CASES.filter(({ condition }) => condition !== 'flooded' || scope.has('M_SW_hog_F')),
      },
      show: ['condition', 'M_SW', 'M_WV', 'sigma_D', 'sigma_B', 'M_perm'],
      publish: { rows: CASES.map(({ name }) => name), keys: ['M_perm'] },
      steps: {
        f_C: conditionFactor,
        M_SW: {
          label: t('Still water moment', '静水中縦曲げモーメント'),
          unit: 'kNm',
          sign: 'magnitude',
          basis: MECHANICS,
          expr: CASES.map(({ name, condition, sense }) => ({
            when: `condition == "${condition}" and sense == "${sense}"`,
            expr: `M_SW_${name}`,
          })),
        },
        M_WV: {
          label: t('Wave moment', '波浪中縦曲げモーメント'),
          unit: 'kNm',
          sign: 'magnitude',
          basis: BULK_COMMENTARY,
          expr: [{ when: 'sense == "hog"', expr: 'f_C * M_WV_hog' }, { expr: 'f_C * M_WV_sag' }],
        },
        sigma_D: {
          label: t('Stress at deck', '甲板の応力'),
          unit: 'N/mm²',
          sign: 'magnitude',
          basis: UR_S11,
          expr: '(M_SW + M_WV) / (1000 * Z_deck)',
        },
        sigma_B: {
          label: t('Stress at bottom', '船底の応力'),
          unit: 'N/mm²',
          sign: 'magnitude',
          basis: UR_S11,
          expr: '(M_SW + M_WV) / (1000 * Z_bottom)',
        },
        M_perm: {
          label: t('Permissible still water moment', '許容静水中縦曲げモーメント'),
          unit: 'kNm',
          sign: 'magnitude',
          basis: MECHANICS,
          expr: 'M_ALL - M_WV',
          signed: true,
          note: t(
            'By yielding alone. Buckling, ultimate strength and local scantlings may allow less.',
            '降伏強度のみによる値です。座屈、最終強度、局部強度によりさらに制限されることがあります。',
          ),
        },
      },
      criteria: [
        atMost('sigma_D', 'sigma_ALL_D', { label: t('Stress at deck', '甲板の応力'), basis: KR_BULK }),
        atMost('sigma_B', 'sigma_ALL_B', { label: t('Stress at bottom', '船底の応力'), basis: KR_BULK }),
      ],
    },
    sigma_D: greatest('sigma_D', t('Greatest stress at deck', '甲板の最大応力')),
    sigma_B: greatest('sigma_B', t('Greatest stress at bottom', '船底の最大応力')),
    ...leastSectionSteps,
    ...shearSteps,
    steels: steelsStep,
  },
  governing: ['sigma_D'],
  rowLabels: { ...SHORT_NAMES, Q: CONDITIONS.intact, Q_F: CONDITIONS.flooded },
  criteria: leastSectionCriteria,
  advisories: [
    {
      when: 'max(sigma_D, sigma_B) > sigma_0',
      message: t(
        'This relies on higher strength steel. Every strake and longitudinal near the deck and bottom must be of it too: check its extent, or the whole section.',
        '高張力鋼を前提とした結果です。甲板と船底の近くの条板と縦通防撓材もすべて高張力鋼とする必要があります。使用範囲又は断面の全部材を確認してください。',
      ),
    },
  ],
  warnings: [...stillWaterWarnings('', '_F', '_P'), ...girder.sectionWarnings, ...shearWarnings],
  figures: [
    stressFigure,
    alongLength(
      t(
        'Permissible still water moments, with this section throughout',
        '許容静水中縦曲げモーメント（全長を同じ断面とした場合）',
      ),
      t('Moment', '曲げモーメント'),
      [
        { key: 'M_perm_hog', name: t('Hogging', 'ホギング') },
        { key: 'M_perm_sag', name: t('Sagging', 'サギング'), negative: true },
      ],
    ),
  ],
  sketch: stationSketch,
  example: {
    ...girder.EXAMPLE,
    R_eH_deck: 355,
    R_eH_bottom: 315,
    M_SW_hog_P: 3.2e6,
    M_SW_sag_P: 3.1e6,
    Q_SW: 52000,
    Q_SW_F: 58000,
    S: 15.2,
    R_eH_side: 315,
    t_S: 16,
  },
});
