import { type Basis, type Step, type Steps, type Text, t } from '../../../calc';
import { axialFactor, axialReduction, hoopOrShearReduction, shearFactor } from '../../common/curvedPanel';
import { S11A } from '../ship/sources';
import { curvedClause } from './clauses';
import { COMBINATIONS, type Combination } from './combinations';
import { referenceStress } from './panelFactors';

/** The η at which (axial/η)^1.25 + (shear/η)² = 1. It lies between the greater term and their sum. */
function curvedUtilisation(axial: number, shear: number): number {
  let low = Math.max(axial, shear);
  let high = axial + shear;
  while (high - low > 1e-10 * high) {
    const eta = (low + high) / 2;
    if ((axial / eta) ** 1.25 + (shear / eta) ** 2 > 1) low = eta;
    else high = eta;
  }
  return high;
}

const asCurved = ({ number, normal, shear }: Combination): [string, Step] => [
  `eta_curved_${number}`,
  {
    label: t(`Utilisation as a curved panel, combination ${number}`, `曲面パネルとしての使用率（組合せ ${number}）`),
    unit: '-',
    basis: S11A,
    method: t(
      `Solves (${normal} u_ax/η)^1.25 + (${shear} u_τ/η)² = 1`,
      `(${normal} u_ax/η)^1.25 + (${shear} u_τ/η)² = 1 の解`,
    ),
    compute: (scope) => curvedUtilisation(normal * scope.num('u_ax'), shear * scope.num('u_tau_curved')),
  },
];

/** `t_net` is the key of the net thickness. */
export const curvedFactors = (basis: Basis, t_net: string, note?: Text): Steps => ({
  d: {
    label: t('Length of the panel along the ship', 'パネルの船長方向の長さ'),
    unit: 'mm',
    basis,
    clause: curvedClause,
    note,
    expr: [{ when: 'framing == "longitudinal"', expr: 'a' }, { expr: 'b' }],
  },
  sigma_E_curved: { ...referenceStress(t_net, 'd'), basis },
  K_ax: {
    label: t('Buckling factor, axial', '座屈係数（軸方向）'),
    unit: '-',
    basis,
    expr: axialFactor('radius', t_net),
  },
  lambda_ax: {
    label: t('Slenderness, axial', '細長比（軸方向）'),
    unit: '-',
    basis,
    expr: 'sqrt(R_eH / (K_ax * sigma_E_curved))',
  },
  C_ax: {
    label: t('Reduction factor, axial', '軽減係数（軸方向）'),
    unit: '-',
    basis,
    expr: axialReduction('lambda_ax'),
  },
  K_tau_curved: {
    label: t('Buckling factor, shear', '座屈係数（せん断）'),
    unit: '-',
    basis,
    expr: shearFactor('radius', t_net),
  },
  lambda_tau_curved: {
    label: t('Slenderness, shear', '細長比（せん断）'),
    unit: '-',
    basis,
    expr: 'sqrt(R_eH / (K_tau_curved * sigma_E_curved))',
  },
  C_tau_curved: {
    label: t('Reduction factor, shear', '軽減係数（せん断）'),
    unit: '-',
    basis,
    expr: hoopOrShearReduction('lambda_tau_curved'),
  },
});

/** Follows `sigma`. */
export const curvedSteps: Steps = {
  ...curvedFactors(S11A, 't_net'),
  u_ax: { label: t('Term for the axial stress', '軸応力の項'), unit: '-', basis: S11A, expr: 'sigma / (C_ax * R_eH)' },
  u_tau_curved: {
    label: t('Term for the shear stress', 'せん断応力の項'),
    symbol: 'u_τ',
    unit: '-',
    basis: S11A,
    expr: 'abs(tau) * sqrt(3) / (C_tau_curved * R_eH)',
  },
  ...Object.fromEntries(COMBINATIONS.map(asCurved)),
};
