import { type FormulaStep, num, type Step, type Steps, sisterRule, t, UNVERIFIED } from '../../../calc';
import { BULK_COMMENTARY } from '../../common/sources';
import { stillWaterClause, waveLoadClause } from './clauses';

export const UR_S11 = sisterRule('IACS UR S11');

const hogging = (factors: string) => `190 * ${factors}C * L^2 * B * C_B1 / 1000`;
const sagging = (factors: string) => `110 * ${factors}C * L^2 * B * (C_B1 + 0.7) / 1000`;

/** Reads `L`, `B`, `C_B`, `x`, `C` and `f_p`. Both moments are magnitudes. */
export const waveMomentSteps = {
  C_B1: {
    label: t('Block coefficient, at least 0.6', '方形係数（0.6 以上とする）'),
    unit: '-',
    basis: UR_S11,
    expr: 'max(C_B, 0.6)',
    clause: waveLoadClause,
  },
  F_M: {
    label: t('Distribution factor for bending', '曲げモーメントの分布係数'),
    unit: '-',
    basis: UR_S11,
    expr: [
      { when: 'x < 0.4 * L', expr: 'x / (0.4 * L)' },
      { when: 'x <= 0.65 * L', expr: '1' },
      { expr: '(L - x) / (0.35 * L)' },
    ],
  },
  M_WV_hog: {
    label: t('Wave moment, hogging', '波浪中縦曲げモーメント（ホギング）'),
    unit: 'kNm',
    basis: UR_S11,
    expr: hogging('F_M * f_p * '),
  },
  M_WV_sag: {
    label: t('Wave moment, sagging', '波浪中縦曲げモーメント（サギング）'),
    unit: 'kNm',
    basis: UR_S11,
    expr: sagging('F_M * f_p * '),
  },
};

export const horizontalMoment = {
  label: t('Horizontal wave moment', '波浪中水平曲げモーメント'),
  unit: 'kNm',
  basis: UNVERIFIED,
  expr: '(0.3 + L / 2000) * F_M * f_p * C * L^2 * T_LC * C_B1',
};

const shearDistribution = (aft: string, fore: string) => [
  { when: 'x < 0.2 * L', expr: `${aft} * x / (0.2 * L)` },
  { when: 'x <= 0.3 * L', expr: aft },
  { when: 'x < 0.4 * L', expr: `0.7 + (${aft} - 0.7) * (4 - 10 * x / L)` },
  { when: 'x <= 0.6 * L', expr: '0.7' },
  { when: 'x < 0.7 * L', expr: `0.7 + (${fore} - 0.7) * (10 * x / L - 6)` },
  { when: 'x <= 0.85 * L', expr: fore },
  { expr: `${fore} * (L - x) / (0.15 * L)` },
];

const shear = (F_Q: string) => `30 * ${F_Q} * f_p * C * L * B * (C_B1 + 0.7) / 100`;

/** Follows `waveMomentSteps`. Both forces are magnitudes. */
export const waveShearSteps: Steps = {
  A: {
    label: t('Ratio of hogging to sagging', 'ホギングとサギングの比'),
    unit: '-',
    basis: UR_S11,
    expr: '190 * C_B1 / (110 * (C_B1 + 0.7))',
  },
  F_Q_pos: {
    label: t('Distribution factor for positive shear', '正のせん断力の分布係数'),
    unit: '-',
    basis: UR_S11,
    expr: shearDistribution('0.92 * A', '1'),
  },
  F_Q_neg: {
    label: t('Distribution factor for negative shear', '負のせん断力の分布係数'),
    unit: '-',
    basis: UR_S11,
    expr: shearDistribution('0.92', 'A'),
  },
  Q_WV_pos: {
    label: t('Wave shear force, positive', '波浪せん断力（正）'),
    unit: 'kN',
    basis: UR_S11,
    expr: shear('F_Q_pos'),
  },
  Q_WV_neg: {
    label: t('Wave shear force, negative', '波浪せん断力（負）'),
    unit: 'kN',
    basis: UR_S11,
    expr: shear('F_Q_neg'),
  },
};

const HOG = t('Still water moment, hogging', '静水中縦曲げモーメント（ホギング）');
const SAG = t('Still water moment, sagging', '静水中縦曲げモーメント（サギング）');

export const stillWaterMoment = (label: FormulaStep['label']) =>
  num('kNm', label, { min: 0, typical: [2e4, 2e7], seldomZero: true });

const permissible = {
  optional: true,
  help: t(
    "The permissible moment at this section, as a magnitude. Blank: the rule's preliminary value amidships.",
    'この断面の許容値を絶対値で入力します。空欄の場合は、初期設計用の規則算式による中央部の値を用います。',
  ),
} as const;

export const stillWaterInputs = {
  M_SW_hog: { ...stillWaterMoment(HOG), ...permissible },
  M_SW_sag: { ...stillWaterMoment(SAG), ...permissible },
};

const capacity = '175 * C * L^2 * B * (C_B1 + 0.7) / 1000';
const note = t(
  'A preliminary value amidships. The figure that reduces it towards the ends is not in the sources, so it is kept along the whole length.',
  '初期設計用の中央部の値です。船首尾に向けて低減する分布図は資料にないため、全長にわたりこの値とします。',
);

export const stillWaterSteps: Steps = {
  M_SW_hog: {
    label: HOG,
    unit: 'kNm',
    basis: UNVERIFIED,
    expr: `${capacity} - ${hogging('')}`,
    clause: stillWaterClause,
    note,
  },
  M_SW_sag: { label: SAG, unit: 'kNm', basis: UNVERIFIED, expr: `${capacity} - ${sagging('')}`, note },
};

export const CONDITIONS = {
  intact: t('Intact', '非損傷状態'),
  flooded: t('Flooded', '浸水状態'),
  harbour: t('Harbour', '港内状態'),
};

/** For a row with a column `condition`. */
export const conditionFactor = {
  label: t('Share of the wave load', '波浪荷重の係数'),
  unit: '-',
  basis: BULK_COMMENTARY,
  expr: [
    { when: 'condition == "flooded"', expr: '0.8' },
    { when: 'condition == "harbour"', expr: '0.4' },
    { expr: '1' },
  ],
};

/** For a row of the load case table. */
export const caseMoment: Step = {
  label: t('Vertical wave moment, hogging positive', '波浪中縦曲げモーメント（ホギングが正）'),
  unit: 'kNm',
  basis: BULK_COMMENTARY,
  expr: [{ when: 'C_WV >= 0', expr: 'C_WV * M_WV_hog' }, { expr: 'C_WV * M_WV_sag' }],
  signed: true,
};
