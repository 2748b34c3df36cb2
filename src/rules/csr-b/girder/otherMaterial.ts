import {
  atMost,
  caption,
  defineCheck,
  drawing,
  MECHANICS,
  num,
  offered,
  type Scope,
  sumOf,
  sweep,
  t,
  table,
} from '../../../calc';
import { csrB } from '../../common/clauses';
import { aboveBase } from '../../common/loadInputs';
import { hullSteel } from '../../common/material';
import { metres } from '../../common/quantities';
import { dot, guideLine, heavyLine, measure } from '../../common/sketching';
import { BULK_COMMENTARY, COMMENTARY_AND_PRINT, KR_BULK } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { stillWaterInputs } from '../loads/girderSteps';
import { particulars } from '../loads/inputs';
import { OUT_OF_SCOPE } from '../scope';
import { floodedMoment, floodingInputs, mildSteelAllowable, momentSteps, station, stationLimit } from './bending';
import { flangeSteelInputs, flangeSteelSteps } from './leastSection';

const clause = csrB('5/1/1.2.6, 2.1.1', {
  title: t('Members of other materials in the hull girder', '鋼以外の材料の縦強度部材'),
  summary: t(
    "A member that is not of steel counts in the section with its area scaled by the ratio of its Young's modulus to that of steel. Its stress is that of steel at the same height, scaled by the same ratio.",
    '鋼以外の材料の部材は、断面積に鋼とのヤング率の比を乗じて横断面に算入します。その応力は、同じ高さの鋼の応力に同じ比を乗じた値とします。',
  ),
  background: t(
    'Plane sections stay plane, so both materials take the same strain.',
    '平面保持により、両材料のひずみが等しくなることによります。',
  ),
  source: COMMENTARY_AND_PRINT,
});

const AT_DECK = t('Stress in the steel at deck', '甲板の鋼材の応力');
const AT_BOTTOM = t('Stress in the steel at bottom', '船底の鋼材の応力');
const net50 = { scantling: 'net50' } as const;

function sketch(scope: Scope) {
  const z_D = scope.num('z_D');
  const B = scope.num('B');
  return drawing(
    heavyLine([-B / 2, z_D], [-B / 2, 0], [B / 2, 0], [B / 2, z_D], [-B / 2, z_D]),
    guideLine([-B / 2, scope.num('N')], [B / 2, scope.num('N')]),
    ...measure([-B / 4, 0], [-B / 4, scope.num('N')], 'N', 0),
    ...measure([-B / 2, 0], [-B / 2, z_D], 'z_D', 16),
    ...scope
      .rows('rows')
      .slice(0, 8)
      .flatMap((row) => [dot([0, row.num('z')], B), caption([B / 30, row.num('z')], row.name, 'start')]),
  );
}

export const otherMaterial = defineCheck({
  id: 'csr-b.other-material',
  title: t('Other materials in the hull girder', '鋼以外の材料を含む船体横断面'),
  summary: t(
    'The equivalent steel section of a hull with longitudinal members of another material, and the stress in those members and in the steel. Link its moduli to the hull girder check.',
    '鋼以外の材料の縦通部材を含む横断面について、鋼に換算した断面性能と各部の応力を求めます。断面係数はハルガーダのチェックにリンクして使います。',
  ),
  topic: TOPICS.girder,
  clause,
  inputs: {
    ...particulars('L', 'B', 'C_B'),
    x: station,
    ...stillWaterInputs,
    ...floodingInputs,
    A_steel: num('m²', t('Sectional area', '断面積'), {
      ...net50,
      typical: [0.3, 20],
      group: t('The steel alone (net50)', '鋼の部分のみ（net50）'),
    }),
    z_steel: num('m', t('Neutral axis above the baseline', '中性軸の基線からの高さ'), { typical: [1, 25] }),
    I_steel: num('m⁴', t('Moment of inertia', '断面二次モーメント'), { ...net50, typical: [1, 10000] }),
    z_D: metres(t('Height at which the deck modulus is taken', '甲板の断面係数を求める位置の高さ'), {
      typical: [4, 45],
    }),
    ...flangeSteelInputs,
    rows: table(
      t('Members of other materials, both sides together', '鋼以外の材料の部材（両舷の合計）'),
      {
        E_M: num('N/mm²', t("Young's modulus", 'ヤング率'), { max: 1e6, typical: [5000, 250000] }),
        A_M: num('m²', t('Sectional area', '断面積'), { ...net50, typical: [0.001, 3] }),
        z: aboveBase(t('Centroid above the baseline', '図心の基線からの高さ')),
        h: metres(t('Vertical extent', '上下方向の寸法'), { min: 0, default: 0 }),
        sigma_perm: offered(
          num('N/mm²', t('Permissible stress', '許容応力'), {
            typical: [10, 400],
            help: t(
              'The sources give none for other materials.',
              '鋼以外の材料の許容応力は資料にないため、入力してください。',
            ),
          }),
        ),
      },
      { group: t('Other materials', '鋼以外の材料') },
    ),
  },
  exclusions: OUT_OF_SCOPE,
  limits: [
    stationLimit,
    hullSteel('R_eH_deck'),
    hullSteel('R_eH_bottom'),
    {
      require: 'N < z_D',
      input: 'z_D',
      message: t('Must be above the neutral axis, {N} m.', '中性軸 {N} m より上の位置としてください。'),
    },
  ],
  steps: {
    ...momentSteps,
    M_F: floodedMoment,
    M: {
      label: t('Greatest total bending moment', '縦曲げモーメントの最大値'),
      unit: 'kNm',
      basis: KR_BULK,
      expr: 'max(M_SW_hog + M_WV_hog, M_SW_sag + M_WV_sag, opt(M_F))',
    },
    areas: {
      label: t('Equivalent steel', '鋼への換算'),
      clause,
      from: 'rows',
      show: ['E_M', 'A_M', 'A_SE', 'S_SE', 'I_SE'],
      steps: {
        A_SE: {
          label: t('Equivalent steel area', '鋼に換算した断面積'),
          unit: 'm²',
          basis: BULK_COMMENTARY,
          expr: 'E_M / E * A_M',
        },
        S_SE: {
          label: t('First moment about the baseline', '基線まわりの断面一次モーメント'),
          unit: 'm³',
          basis: MECHANICS,
          expr: 'A_SE * z',
        },
        I_SE: {
          label: t('Second moment about the baseline', '基線まわりの断面二次モーメント'),
          unit: 'm⁴',
          basis: MECHANICS,
          expr: 'A_SE * (z^2 + h^2 / 12)',
        },
      },
    },
    A_sum: {
      label: t('Equivalent steel area', '鋼に換算した断面積'),
      unit: 'm²',
      basis: MECHANICS,
      ...sumOf('areas', 'A_SE'),
    },
    S_sum: {
      label: t('First moment about the baseline', '基線まわりの断面一次モーメント'),
      unit: 'm³',
      basis: MECHANICS,
      ...sumOf('areas', 'S_SE'),
    },
    I_sum: {
      label: t('Second moment about the baseline', '基線まわりの断面二次モーメント'),
      unit: 'm⁴',
      basis: MECHANICS,
      ...sumOf('areas', 'I_SE'),
    },
    N: {
      label: t('Neutral axis of the whole section', '断面全体の中性軸の高さ'),
      unit: 'm',
      basis: MECHANICS,
      expr: '(A_steel * z_steel + S_sum) / (A_steel + A_sum)',
    },
    I_y: {
      label: t('Moment of inertia of the whole section', '断面全体の断面二次モーメント'),
      unit: 'm⁴',
      basis: MECHANICS,
      ...net50,
      headline: true,
      expr: 'I_steel + A_steel * z_steel^2 + I_sum - (A_steel + A_sum) * N^2',
    },
    Z_deck: {
      label: t('Section modulus at deck', '甲板の断面係数'),
      unit: 'm³',
      basis: MECHANICS,
      ...net50,
      headline: true,
      expr: 'I_y / (z_D - N)',
    },
    Z_bottom: {
      label: t('Section modulus at bottom', '船底の断面係数'),
      unit: 'm³',
      basis: MECHANICS,
      ...net50,
      headline: true,
      expr: 'I_y / N',
    },
    ...flangeSteelSteps,
    sigma_0: mildSteelAllowable,
    sigma_D: { label: AT_DECK, unit: 'N/mm²', basis: MECHANICS, expr: 'M / (1000 * Z_deck)' },
    sigma_B: { label: AT_BOTTOM, unit: 'N/mm²', basis: MECHANICS, expr: 'M / (1000 * Z_bottom)' },
    stresses: {
      label: t('Stress in each member', '各部材の応力'),
      from: 'rows',
      show: ['z', 'sigma_1S', 'sigma_1', 'sigma_perm'],
      steps: {
        sigma_1S: {
          label: t('Stress in steel at its far edge', '中性軸から遠い縁での鋼の応力'),
          unit: 'N/mm²',
          basis: MECHANICS,
          expr: 'M * (abs(z - N) + h / 2) / (1000 * I_y)',
        },
        sigma_1: {
          label: t('Stress in the member', '部材の応力'),
          unit: 'N/mm²',
          basis: BULK_COMMENTARY,
          sign: 'magnitude',
          expr: 'E_M / E * sigma_1S',
        },
      },
      criteria: [atMost('sigma_1', 'sigma_perm', { label: t('Stress in the member', '部材の応力'), basis: MECHANICS })],
    },
  },
  criteria: [
    atMost('sigma_D', 'sigma_0 / k_D', { label: AT_DECK, basis: KR_BULK }),
    atMost('sigma_B', 'sigma_0 / k_B', { label: AT_BOTTOM, basis: KR_BULK }),
  ],
  advisories: [
    {
      message: t(
        'Not checked here: shear, the least modulus, and the harbour condition.',
        'せん断、最小断面係数及び港内状態は、ここでは判定していません。',
      ),
    },
  ],
  figures: [
    sweep('Z_deck', {
      title: t('Deck modulus against the inertia of the steel', '鋼の部分の断面二次モーメントと甲板の断面係数'),
      over: 'I_steel',
    }),
  ],
  sketch,
  example: {
    L: 222,
    B: 32.26,
    C_B: 0.87,
    M_SW_hog: 1.75e6,
    M_SW_sag: 1.6e6,
    M_SW_hog_F: 2.1e6,
    M_SW_sag_F: 2.1e6,
    A_steel: 4.2,
    z_steel: 8.6,
    I_steel: 260,
    z_D: 20,
    R_eH_deck: 355,
    R_eH_bottom: 315,
    rows: [{ name: 'Aluminium trunk', E_M: 70000, A_M: 0.12, z: 21, h: 1.5, sigma_perm: 90 }],
  },
});
