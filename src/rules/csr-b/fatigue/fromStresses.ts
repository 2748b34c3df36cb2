import { choice, defineCheck, MECHANICS, type Scope, type Step, t, table } from '../../../calc';
import { only } from '../../common/conditions';
import { stress } from '../../common/quantities';
import { BULK_COMMENTARY } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { workLoad } from '../../hull/survey';
import { draught, particulars, pointInputs } from '../loads/inputs';
import { WAVE_KEYS } from '../loads/waves';
import { hotSpotClause } from './clauses';
import { fatigue } from './fatigue';
import { AT_HATCH, CONDITIONS, detailInputs, ownValueInputs, weldedEnd } from './fatigueInputs';
import { conditionMoment, girderStress, hullGirderInputs } from './girderStress';
import {
  byCondition,
  caseOf,
  conditionColumn,
  damageSteps,
  everyCondition,
  MEAN,
  RANGE,
  rangeFigure,
  waveColumn,
} from './predominant';

const ADDED = 'method == "superposition"';
const tension = { sign: 'tension-positive' } as const;
const SHARED = ['L', 'B', 'T_SC', 'C_B', 'x', 'y', 'z', 'I_y', 'I_z', 'z_n', 'M_SW'];

function hullGirder(row: Scope, key: string): number {
  const inputs = { ...Object.fromEntries(SHARED.map((shared) => [shared, row.num(shared)])), T_LC: row.maybe('T_LC') };
  return workLoad(row.nested, girderStress, inputs, { derived: SHARED }).values[key] ?? Number.NaN;
}

const BEAM_THEORY = {
  unit: 'N/mm²',
  basis: MECHANICS,
  signed: true,
  ...tension,
  when: ADDED,
  method: t('By beam theory, with the wave moments at f_p = 0.5', '梁理論による（波浪中曲げモーメントは f_p = 0.5）'),
} as const;

const waveStress = (half: 1 | 2): Step => ({
  label: t(`Hull girder wave stress in case ${half}`, `ケース ${half} の波浪によるハルガーダ応力`),
  ...BEAM_THEORY,
  compute: (row) => hullGirder(row, `sigma_GW_${caseOf(row.choice('wave'), half)}`),
});

/** A wave that is left out could be the predominant one. */
function waveCount(scope: Scope): number {
  const groups = byCondition(scope.rows('stresses'));
  for (const [condition, rows] of groups) {
    const missing = WAVE_KEYS.filter((wave) => !rows.some((row) => row.choice('wave')[0] === wave)).join(', ');
    const { en, ja } = CONDITIONS[condition as keyof typeof CONDITIONS];
    if (missing)
      scope.omit({
        input: 'stresses',
        message: t(
          `${en}: no stresses are given for wave ${missing}.`,
          `${ja}：設計波 ${missing} の応力が未入力です。`,
        ),
      });
  }
  return groups.size;
}

const EXAMPLE_STRESSES = {
  homogeneous: { H: [-150, 35], F: [-120, 10], R: [-95, -30], P: [-135, 20] },
  alternate: { H: [-110, 60], F: [-95, 40], R: [-60, 5], P: [-105, 45] },
  normal_ballast: { H: [10, 140], F: [20, 135], R: [-5, 155], P: [25, 130] },
  heavy_ballast: { H: [-55, 95], F: [-30, 70], R: [-70, 115], P: [-60, 100] },
};

export const fatigueFromStresses = defineCheck({
  id: 'csr-b.fatigue-stresses',
  title: t('Fatigue from crest and trough stresses', '波の山・谷の応力による疲労被害度'),
  summary: t(
    'From the hot spot stresses of an FE model in each wave: the ranges, the means, the predominant load cases, and the damage.',
    'FE 解析による各設計波のホットスポット応力から、応力範囲、平均応力、支配的な荷重ケース及び累積疲労被害度を求めます。',
  ),
  topic: TOPICS.fatigue,
  clause: hotSpotClause,
  level: 'fatigue',
  subchecks: [girderStress],
  inputs: {
    ...detailInputs,
    method: choice(t('The model carries', 'モデルに負荷した荷重'), {
      direct: t('All the loads (direct method)', 'すべての荷重（直接法）'),
      superposition: t('The local loads only (superposition)', '局部荷重のみ（重ね合わせ法）'),
    }),
    ...only(ADDED, { ...particulars('B', 'T_SC', 'C_B'), ...pointInputs, ...hullGirderInputs }),
    stresses: table(
      t('Hot spot stresses', 'ホットスポット応力'),
      {
        condition: conditionColumn,
        wave: waveColumn,
        sigma_1: stress(t('Stress in case 1', 'ケース 1 の応力'), tension),
        sigma_2: stress(t('Stress in case 2', 'ケース 2 の応力'), tension),
        T_LC: { ...draught, when: ADDED, optional: 'condition == "homogeneous" or condition == "alternate"' },
        M_SW: { ...conditionMoment, when: ADDED },
      },
      {
        group: t('Stresses', '応力'),
        help: t(
          'A row for each loading condition and wave, with its two load cases (such as H1 and H2) at f_p = 0.5, still water included. Tension is positive.',
          '積付状態と設計波ごとに 1 行とし、2 つの荷重ケース（H1 と H2 など、f_p = 0.5）の応力を、静水中の分を含め、引張を正として入力します。',
        ),
      },
    ),
    ...ownValueInputs,
  },
  rowLabels: CONDITIONS,
  exclusions: fatigue.exclusions,
  limits: [
    weldedEnd,
    {
      require: `not (${AT_HATCH})`,
      input: 'detail',
      message: t(
        'A hatch corner takes oblique seas only, and has a check of its own.',
        'ハッチコーナーは斜め波のみを考慮します。専用のチェックを使用してください。',
      ),
    },
    everyCondition('stresses'),
  ],
  steps: {
    n_conditions: {
      label: t('Number of loading conditions', '積付状態の数'),
      unit: '-',
      basis: MECHANICS,
      method: t('Counted in the table', '表中の該当数'),
      compute: waveCount,
    },
    ranges: {
      label: t('Range and mean in each wave', '各設計波の応力範囲と平均応力'),
      from: 'stresses',
      show: ['condition', 'wave', 'sigma_G1', 'sigma_G2', 'sigma_GS', 'dsigma_W', 'sigma_mean'],
      steps: {
        sigma_G1: waveStress(1),
        sigma_G2: waveStress(2),
        sigma_GS: {
          label: t('Hull girder stress in still water', '静水中のハルガーダ応力'),
          ...BEAM_THEORY,
          compute: (row) => hullGirder(row, 'sigma_GS'),
        },
        dsigma_W: {
          ...RANGE,
          basis: BULK_COMMENTARY,
          expr: [
            { when: ADDED, expr: 'abs((sigma_1 + sigma_G1) - (sigma_2 + sigma_G2))' },
            { expr: 'abs(sigma_1 - sigma_2)' },
          ],
        },
        sigma_mean: {
          ...MEAN,
          basis: BULK_COMMENTARY,
          expr: [{ when: ADDED, expr: 'sigma_GS + (sigma_1 + sigma_2) / 2' }, { expr: '(sigma_1 + sigma_2) / 2' }],
        },
      },
    },
    ...damageSteps,
  },
  criteria: fatigue.criteria,
  figures: [rangeFigure, ...(fatigue.figures ?? [])],
  example: {
    L: 222,
    detail: 'primary',
    R_eH: 315,
    t: 18,
    notation: 'BC-A',
    method: 'direct',
    stresses: Object.entries(EXAMPLE_STRESSES).flatMap(([condition, waves]) =>
      Object.entries(waves).map(([wave, [sigma_1, sigma_2]]) => ({ condition, wave, sigma_1, sigma_2 })),
    ),
  },
});
