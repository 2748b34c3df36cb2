import {
  atMost,
  defineCheck,
  MECHANICS,
  type Scope,
  type Steps,
  sisterRule,
  sumOf,
  t,
  UNVERIFIED,
} from '../../../calc';
import { BULK_COMMENTARY, KR_BULK } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { FROM_150_M, OUT_OF_SCOPE } from '../scope';
import { assessmentClause, damageClause, notchStressClause } from './clauses';
import { damageByCondition } from './damageByCondition';
import { damageFigure, snFigure } from './fatigueFigures';
import { AT_HATCH, fatigueInputs, NOT_AT_HATCH, repeatedIn, weldedEnd } from './fatigueInputs';

const KR_GAS_CARRIERS = sisterRule('KR Rules Part 15, Ch 9');

const peak = (row: Scope) => row.num('sigma_mean') + row.num('dsigma_W') / 2;

/** Of equal peaks the smaller range is taken: it shakes down less, and the order of the rows does not matter. */
const conditionOne = (scope: Scope) =>
  scope
    .rows('rows')
    .reduce((best, row) => ((peak(row) - peak(best) || best.num('dsigma_W') - row.num('dsigma_W')) > 0 ? row : best));

const ofConditionOne = (key: string) => ({
  unit: 'N/mm²',
  basis: MECHANICS,
  when: NOT_AT_HATCH,
  method: t('From the row with the greatest σ_mean + Δσ_W/2', 'σ_mean + Δσ_W/2 が最大の行の値'),
  compute: (scope: Scope) => conditionOne(scope).num(key),
});

const notchSteps: Steps = {
  K_f: {
    label: t('Fatigue notch factor', '疲労ノッチ係数'),
    clause: notchStressClause,
    unit: '-',
    basis: KR_BULK,
    expr: [
      { when: `${AT_HATCH} or joint == "unwelded"`, expr: '1' },
      { when: 'joint == "butt"', expr: '1.25' },
      { expr: '1.3' },
    ],
  },
  sigma_res: {
    label: t('Residual stress', '残留応力'),
    unit: 'N/mm²',
    sign: 'tension-positive',
    basis: UNVERIFIED,
    when: NOT_AT_HATCH,
    expr: [{ when: 'detail == "primary" or joint == "unwelded"', expr: '0', basis: KR_BULK }, { expr: '0.25 * R_eH' }],
  },
  dsigma_W1: {
    label: t('Stress range in condition 1', '状態 1 の応力範囲'),
    sign: 'magnitude',
    ...ofConditionOne('dsigma_W'),
  },
  sigma_mean1: {
    label: t('Mean stress in condition 1', '状態 1 の平均応力'),
    signed: true,
    sign: 'tension-positive',
    ...ofConditionOne('sigma_mean'),
  },
  sigma_m1: {
    label: t('Local mean stress in condition 1', '状態 1 の局所平均応力'),
    unit: 'N/mm²',
    sign: 'tension-positive',
    basis: UNVERIFIED,
    signed: true,
    when: NOT_AT_HATCH,
    expr: [
      { when: '0.6 * dsigma_W1 >= 2.5 * R_eH', expr: '-0.18 * dsigma_W1' },
      { expr: 'min(R_eH - 0.6 * dsigma_W1, sigma_mean1 + sigma_res)' },
    ],
  },
};

const damageSteps: Steps = {
  f_coat: {
    label: t('Corrosion factor', '腐食環境の修正係数'),
    clause: damageClause,
    unit: '-',
    basis: KR_BULK,
    expr: [{ when: 'space == "tank"', expr: '1.05' }, { expr: '1.03' }],
  },
  f_material: {
    label: t('Steel strength factor', '材料の修正係数'),
    unit: '-',
    basis: KR_GAS_CARRIERS,
    expr: '1200 / (965 + R_eH)',
  },
  f_thick: {
    label: t('Thickness factor', '板厚の修正係数'),
    unit: '-',
    basis: UNVERIFIED,
    expr: [
      { when: `${AT_HATCH} or detail == "flat_or_bulb"`, expr: '1', basis: KR_BULK },
      { expr: 'max(1, (t / 22)^0.25)' },
    ],
  },
  K: { label: t('S–N curve parameter', 'S-N 線図の定数'), unit: '-', basis: KR_BULK, expr: '1.014 * 10^15' },
  dsigma_q: {
    label: t('Stress range at the knee of the S–N curve', 'S-N 線図の折れ点の応力範囲'),
    unit: 'N/mm²',
    sign: 'magnitude',
    basis: UNVERIFIED,
    expr: '100.3',
  },
  N_R: { label: t('Reference number of cycles', '基準繰返し数'), unit: '-', basis: KR_BULK, expr: '10^4' },
  T_L: { label: t('Design life of 25 years', '設計寿命（25 年）'), unit: 's', basis: KR_BULK, expr: '7.884 * 10^8' },
  N_L: {
    label: t('Cycles in the design life', '設計寿命中の繰返し数'),
    unit: '-',
    basis: KR_GAS_CARRIERS,
    expr: '0.85 * T_L / (4 * log10(L))',
  },
  conditions: damageByCondition,
  alpha_sum: {
    label: t('Sum of the shares', '頻度の合計'),
    unit: '-',
    basis: MECHANICS,
    ...sumOf('conditions', 'alpha'),
  },
};

export const fatigue = defineCheck({
  id: 'csr-b.fatigue',
  title: t('Fatigue damage', '疲労被害度'),
  summary: t(
    'The cumulative damage and fatigue life of a detail, from its hot spot stresses in each loading condition.',
    '積付状態ごとのホットスポット応力から、構造詳細の累積疲労被害度と疲労寿命を求めます。',
  ),
  topic: TOPICS.fatigue,
  level: 'fatigue',
  clause: assessmentClause,
  inputs: fatigueInputs,
  exclusions: [
    ...OUT_OF_SCOPE,
    ...FROM_150_M,
    {
      when: 'R_eH >= 400',
      reason: t(
        'The method is for steels with a yield stress below 400 N/mm². Stronger steels need approved test data.',
        'この評価法は降伏応力 400 N/mm² 未満の鋼材に適用します。それ以上の鋼材には、承認された試験のデータが必要です。',
      ),
    },
  ],
  validate: repeatedIn('rows'),
  limits: [
    weldedEnd,
    {
      require: 'abs(alpha_sum - 1) <= 0.001',
      input: 'rows',
      message: t(
        'The shares α add up to {alpha_sum}, not 1. List every loading condition once; a hatch corner has one row.',
        '頻度 α の合計が 1 ではなく {alpha_sum} です。すべての積付状態を 1 行ずつ入力してください（ハッチコーナーは 1 行）。',
      ),
    },
  ],
  steps: {
    ...notchSteps,
    ...damageSteps,
    damage: {
      label: t('Cumulative fatigue damage', '累積疲労被害度'),
      clause: assessmentClause,
      symbol: 'D',
      unit: '-',
      basis: BULK_COMMENTARY,
      headline: true,
      ...sumOf('conditions', 'D_j'),
    },
    life: {
      label: t('Fatigue life', '疲労寿命'),
      symbol: 'T_F',
      unit: 'years',
      basis: MECHANICS,
      headline: true,
      expr: '25 / damage',
    },
  },
  criteria: [
    atMost('damage', '1', { label: t('Cumulative fatigue damage', '累積疲労被害度'), basis: BULK_COMMENTARY }),
  ],
  figures: [damageFigure, snFigure],
  example: {
    L: 222,
    R_eH: 315,
    t: 15,
    notation: 'BC-A',
    rows: [
      { condition: 'homogeneous', dsigma_W: 190, sigma_mean: -60 },
      { condition: 'alternate', dsigma_W: 175, sigma_mean: -30 },
      { condition: 'normal_ballast', dsigma_W: 170, sigma_mean: 80 },
      { condition: 'heavy_ballast', dsigma_W: 195, sigma_mean: 20 },
    ],
  },
});
