import { type FormulaStep, type Limit, type Steps, sisterRule, t, type Warning } from '../../../calc';
import { GYRATION, METACENTRIC_HEIGHT } from '../../common/loadInputs';
import { BULK_COMMENTARY, BULK_PROGRAM, KR_BULK } from '../../common/sources';
import { accelerationClause, motionClause } from './clauses';
import { WAVE_LENGTHS } from './waves';

/** Korean Register's guidance for ore carriers, which prints some of the same formulas. */
export const ORE_CARRIERS = sisterRule('KR Guidance Part 7, Annex 7-10');

const shareOfBreadth = (full: number, coil: number, normal: number, heavy: number) => [
  { when: 'loading == "full"', expr: `${full} * B` },
  { when: 'loading == "steel-coil"', expr: `${coil} * B` },
  { when: 'loading == "normal-ballast"', expr: `${normal} * B` },
  { expr: `${heavy} * B` },
];

export const ROLL_PERIOD = t('Roll period', 'ロール周期');

export const rollPeriodSteps: Steps = {
  k_r: {
    label: GYRATION,
    unit: 'm',
    basis: KR_BULK,
    expr: shareOfBreadth(0.35, 0.42, 0.45, 0.4),
    clause: motionClause,
  },
  GM: { label: METACENTRIC_HEIGHT, unit: 'm', basis: KR_BULK, expr: shareOfBreadth(0.12, 0.24, 0.33, 0.25) },
  T_R: {
    label: ROLL_PERIOD,
    unit: 's',
    basis: BULK_PROGRAM,
    expr: '2.3 * k_r / sqrt(GM)',
    note: t(
      'The commentary gives 2 × 1.1 = 2.2 in place of 2.3.',
      '解説では、係数は 2.3 ではなく 2 × 1.1 = 2.2 とされています。',
    ),
  },
};

export const rollSteps: Steps = {
  ...rollPeriodSteps,
  k_b: {
    label: t('Bilge keel factor', 'ビルジキールの係数'),
    unit: '-',
    basis: KR_BULK,
    expr: [{ when: 'bilge_keel', expr: '1' }, { expr: '1.2' }],
  },
  theta: {
    label: t('Roll amplitude', 'ロール角'),
    unit: '°',
    basis: ORE_CARRIERS,
    expr: '9000 * (1.25 - 0.025 * T_R) * f_p * k_b / ((B + 75) * pi)',
  },
};

export const rollLimit: Limit = {
  require: 'T_R < 50',
  input: 'GM',
  message: t(
    'Gives a roll period of {T_R} s. The roll formula holds below 50 s.',
    'ロール周期が {T_R} s となります。ロール角の算式は 50 s 未満でのみ成り立ちます。',
  ),
};

/** The rule's own GM and k_r give a period of at most 2.3√B, and a k_r of at least 0.35B. */
export const rollWarnings: Warning[] = [
  {
    when: 'T_R > 4 * sqrt(B)',
    input: 'GM',
    message: t(
      'Gives a roll period of {T_R} s, which is very long for a bulk carrier and lowers the roll loads. Check GM and k_r, in m.',
      'ロール周期が {T_R} s とばら積貨物船としては非常に長く、ロールによる荷重が小さくなります。GM と k_r（m）を確認してください。',
    ),
  },
  {
    when: 'k_r < 0.2 * B',
    input: 'k_r',
    message: t(
      'Very small for the breadth of this ship. Check that it is in m.',
      '船の幅に比べて非常に小さい値です。単位が m であることを確認してください。',
    ),
  },
];

/** Pitch and heave, and the parts of the vertical acceleration at the point (`x`, `y`). Follows `rollSteps`. */
export const verticalSteps = (x: string, y: string): Steps => ({
  T_P: {
    label: t('Pitch period', 'ピッチ周期'),
    unit: 's',
    basis: BULK_COMMENTARY,
    expr: `sqrt(2 * pi * ${WAVE_LENGTHS.H} / g)`,
  },
  Phi: {
    label: t('Pitch amplitude', 'ピッチ角'),
    unit: '°',
    basis: BULK_PROGRAM,
    expr: 'f_p * 960 / L * (V / C_B)^0.25',
  },
  a_0: {
    label: t('Acceleration parameter', '加速度パラメータ'),
    unit: '-',
    basis: ORE_CARRIERS,
    expr: 'f_p * (1.58 - 0.47 * C_B) * (2.4 / sqrt(L) + 34 / L - 600 / L^2)',
  },
  a_heave: { label: t('Heave', '上下揺の加速度'), unit: 'm/s²', basis: ORE_CARRIERS, expr: 'a_0 * g' },
  alpha_R: {
    label: t('Angular acceleration of roll', 'ロールの角加速度'),
    unit: 'rad/s²',
    basis: ORE_CARRIERS,
    expr: 'theta * pi / 180 * (2 * pi / T_R)^2',
    clause: accelerationClause,
  },
  alpha_P: {
    label: t('Angular acceleration of pitch', 'ピッチの角加速度'),
    unit: 'rad/s²',
    basis: BULK_PROGRAM,
    expr: 'Phi * pi / 180 * (2 * pi / T_P)^2',
  },
  a_roll_z: {
    label: t('Vertical, from roll', 'ロールによる上下加速度'),
    unit: 'm/s²',
    basis: ORE_CARRIERS,
    expr: `alpha_R * ${y}`,
    signed: true,
  },
  a_pitch_z: {
    label: t('Vertical, from pitch', 'ピッチによる上下加速度'),
    unit: 'm/s²',
    basis: BULK_PROGRAM,
    expr: `alpha_P * max(abs(${x} - 0.45 * L), 0.2 * L)`,
  },
});

/** The parts of the horizontal accelerations at the height `z`. Follows `verticalSteps`. */
export const horizontalSteps = (z: string): Steps => ({
  a_sway: { label: t('Sway', '左右揺の加速度'), unit: 'm/s²', basis: BULK_PROGRAM, expr: '0.3 * a_0 * g' },
  a_surge: { label: t('Surge', '前後揺の加速度'), unit: 'm/s²', basis: BULK_PROGRAM, expr: '0.2 * a_0 * g' },
  R: {
    label: t('Height above the centre of rotation', '回転中心からの高さ'),
    unit: 'm',
    basis: BULK_PROGRAM,
    expr: `${z} - min(D / 4 + T_LC / 2, D / 2)`,
    signed: true,
  },
  a_roll_y: {
    label: t('Transverse, from roll', 'ロールによる左右加速度'),
    unit: 'm/s²',
    basis: ORE_CARRIERS,
    expr: 'alpha_R * R',
    signed: true,
  },
  a_pitch_x: {
    label: t('Longitudinal, from pitch', 'ピッチによる前後加速度'),
    unit: 'm/s²',
    basis: BULK_PROGRAM,
    expr: 'alpha_P * R',
    signed: true,
  },
});

// The rest are steps of a row of the load case table.

export const verticalAcceleration: FormulaStep = {
  label: t('Vertical acceleration', '上下方向加速度'),
  unit: 'm/s²',
  basis: BULK_COMMENTARY,
  expr: 'C_ZH * a_heave + C_YR * a_roll_z + C_XP * a_pitch_z',
  signed: true,
};

export const caseAccelerations: Steps = {
  a_X: {
    label: t('Longitudinal acceleration', '前後方向加速度'),
    unit: 'm/s²',
    basis: BULK_COMMENTARY,
    expr: 'C_XP * (g * sin(Phi) + a_pitch_x) + C_XS * a_surge',
    signed: true,
  },
  a_Y: {
    label: t('Transverse acceleration', '左右方向加速度'),
    unit: 'm/s²',
    basis: BULK_COMMENTARY,
    expr: 'C_YR * (g * sin(theta) + a_roll_y) + C_YS * a_sway',
    signed: true,
  },
  a_Z: verticalAcceleration,
};
