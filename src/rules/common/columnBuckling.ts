import { type Basis, type FormulaStep, type Steps, t, UNVERIFIED } from '../../calc';

// A longitudinal as a bowed beam on an elastic support. These follow the net profile, with s and l in mm.

export const IS_LONG = 'l >= 2 * s';
export const STABLE = 'p_z < c_f';
export const AXIAL_LOAD = 'sigma_x_l * (pi * s / l)^2';
export const LEAST_IMPERFECTION = 'min(l / 250, s / 250, 10)';
export const PLATE_INERTIA = 's * t_p_net^3 / (12 * 10^4)';

/** Reads `u`, the effective span over the spacing. */
export const shearLagFactor: FormulaStep = {
  unit: '-',
  basis: UNVERIFIED,
  label: t('Shear lag factor', 'シアラグの係数'),
  expr: 'min(1, 0.0035 * u^3 - 0.0673 * u^2 + 0.4422 * u - 0.0056)',
};

/** Reads the compressive stress `sigma_a`. */
export const axialForce = (basis: Basis): FormulaStep => ({
  unit: 'N/mm²',
  sign: 'compression-positive',
  basis,
  label: t('Axial force over the plate area', '板の断面積当たりの軸力'),
  expr: 'sigma_a * (1 + A_s / (s * t_p_net))',
  note: t(
    'At the same stress a thicker plate brings more force onto the stiffener, so it can make η worse.',
    '応力が同じなら、板が厚いほど防撓材が支える軸力は大きく、η が悪化することがあります。',
  ),
});

export const elasticSupportSteps = (basis: Basis, eulerLoad = basis): Steps => ({
  F: {
    unit: 'N',
    basis: eulerLoad,
    label: t('Euler load', 'オイラー座屈荷重'),
    expr: '(pi / l)^2 * E * I * 10^4',
  },
  c_xa: {
    unit: '-',
    basis,
    label: t('Aspect ratio term', 'アスペクト比による係数'),
    expr: [{ when: IS_LONG, expr: '(l / (2 * s) + 2 * s / l)^2' }, { expr: '(1 + (l / (2 * s))^2)^2' }],
  },
  c_p: {
    unit: '-',
    basis,
    label: t('Support from the plate', '板による支持の係数'),
    expr: '1 / (1 + 0.91 * (12 * 10^4 * I / (s * t_p_net^3) - 1) / c_xa)',
  },
  c_f: { unit: 'N/mm²', basis, label: t('Elastic support', '弾性支持'), expr: 'F * (pi / l)^2 * (1 + c_p)' },
});
