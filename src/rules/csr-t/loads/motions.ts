import { type Steps, t } from '../../../calc';
import { DRAUGHT, GYRATION, METACENTRIC_HEIGHT } from '../../common/loadInputs';
import { KR_TANKER } from '../../common/sources';
import { KR_CONTAINER, ONLY_IN_BULK_PROGRAM } from '../bases';
import { accelerationClause, motionClause } from './clauses';

const byLoading = (full: string, part: string, ballast: string) => [
  { when: 'loading == "full"', expr: full },
  { when: 'loading == "part"', expr: part },
  { expr: ballast },
];

/** Reads `loading`. */
export const rollSteps = {
  T_LC: {
    label: DRAUGHT,
    clause: motionClause,
    unit: 'm',
    basis: KR_TANKER,
    expr: byLoading('T_SC', '0.6 * T_SC', 'T_bal'),
  },
  f_T: { label: t('Draught ratio', '喫水比'), unit: '-', basis: KR_TANKER, expr: 'T_LC / T_SC' },
  GM: { label: METACENTRIC_HEIGHT, unit: 'm', basis: KR_TANKER, expr: byLoading('0.12 * B', '0.24 * B', '0.33 * B') },
  k_r: {
    label: GYRATION,
    symbol: 'r',
    unit: 'm',
    basis: KR_TANKER,
    expr: byLoading('0.35 * B', '0.4 * B', '0.45 * B'),
  },
  U_R: { label: t('Roll period', 'ロール周期'), unit: 's', ...ONLY_IN_BULK_PROGRAM, expr: '2.3 * k_r / sqrt(GM)' },
  f_bk: {
    label: t('Bilge keel factor', 'ビルジキールの係数'),
    unit: '-',
    basis: KR_TANKER,
    expr: [{ when: 'bilge_keel', expr: '1' }, { expr: '1.2' }],
  },
  theta: {
    label: t('Roll amplitude', 'ロール角'),
    unit: 'rad',
    basis: KR_CONTAINER,
    expr: '50 * (1.25 - 0.025 * U_R) * f_bk / (B + 75)',
  },
} satisfies Steps;

/** The envelopes at the section `x` and the point (`y`, `z`). Follows `rollSteps`. */
export const accelerationSteps = (y: string, z: string) =>
  ({
    U_P: {
      label: t('Pitch period, at zero speed', 'ピッチ周期（船速 0）'),
      unit: 's',
      ...ONLY_IN_BULK_PROGRAM,
      expr: 'sqrt(1.2 * pi * (1 + f_T) * L / g)',
    },
    phi: {
      label: t('Pitch amplitude', 'ピッチ角'),
      unit: 'rad',
      ...ONLY_IN_BULK_PROGRAM,
      expr: '960 / L * (max(V, 10) / C_B)^0.25 * pi / 180',
    },
    a_0: {
      label: t('Acceleration parameter', '加速度パラメータ'),
      clause: accelerationClause,
      unit: '-',
      ...ONLY_IN_BULK_PROGRAM,
      expr: '(1.58 - 0.47 * C_B) * (2.4 / sqrt(L) + 34 / L - 600 / L^2)',
    },
    a_heave: { label: t('Heave', '上下揺の加速度'), unit: 'm/s²', ...ONLY_IN_BULK_PROGRAM, expr: 'a_0 * g' },
    a_sway: { label: t('Sway', '左右揺の加速度'), unit: 'm/s²', ...ONLY_IN_BULK_PROGRAM, expr: '0.3 * a_0 * g' },
    a_surge: { label: t('Surge', '前後揺の加速度'), unit: 'm/s²', ...ONLY_IN_BULK_PROGRAM, expr: '0.2 * a_0 * g' },
    omega_R: {
      label: t('Angular acceleration of roll', 'ロールの角加速度'),
      unit: 'rad/s²',
      ...ONLY_IN_BULK_PROGRAM,
      expr: 'theta * (2 * pi / U_R)^2',
    },
    omega_P: {
      label: t('Angular acceleration of pitch', 'ピッチの角加速度'),
      unit: 'rad/s²',
      ...ONLY_IN_BULK_PROGRAM,
      expr: 'phi * (2 * pi / U_P)^2',
    },
    R: {
      label: t('Height above the centre of rotation', '回転中心からの高さ'),
      unit: 'm',
      basis: KR_TANKER,
      signed: true,
      expr: `${z} - min(D / 4 + T_LC / 2, D / 2)`,
    },
    a_v: {
      label: t('Vertical acceleration', '上下方向加速度'),
      unit: 'm/s²',
      basis: KR_CONTAINER,

      expr: `sqrt(a_heave^2 + ((0.3 + L / 325) * omega_P * (x - 0.45 * L))^2 + (1.2 * omega_R * ${y})^2)`,
    },
    a_t: {
      label: t('Transverse acceleration', '左右方向加速度'),
      unit: 'm/s²',
      basis: KR_CONTAINER,

      expr: 'sqrt(a_sway^2 + (g * sinRad(theta) + omega_R * R)^2)',
    },
    a_l: {
      label: t('Longitudinal acceleration', '前後方向加速度'),
      unit: 'm/s²',
      basis: KR_CONTAINER,

      expr: '0.7 * sqrt(a_surge^2 + (L / 325 * (g * sinRad(phi) + omega_P * R))^2)',
    },
  }) satisfies Steps;
