import { type Basis, type Clause, type Steps, type Text, t, UNVERIFIED } from '../../calc';
import { flat } from './netProfile';

const strip = (breadth: string, thickness: string) =>
  `${breadth} * ${thickness}^3 / (3 * 10^4) * (1 - 0.63 * ${thickness} / ${breadth})`;

interface Torsion {
  clause: Clause;
  /** Of the section's constants. */
  basis: Basis;
  /** Of σ_ET, where it was read elsewhere. */
  stress?: Basis;
  /** The key of the flange's breadth, where corrosion narrows it. */
  b_f?: string;
}

/** Up to the elastic stress σ_ET. Follows the net profile, with s and l in mm. */
export const elasticTorsionSteps = ({ clause, basis, stress = basis, b_f = 'b_f' }: Torsion): Steps => ({
  I_P: {
    label: t('Polar moment of inertia', '断面極二次モーメント'),
    clause,
    unit: 'cm⁴',
    scantling: 'net',
    basis,
    expr: [{ when: flat, expr: 'A_w * h^2 / 3 * 10^-4' }, { expr: '(A_w * h^2 / 3 + A_f * e_f^2) * 10^-4' }],
  },
  I_T_w: {
    label: t('St Venant constant of the web', 'ウェブのサンブナンの捩り定数'),
    unit: 'cm⁴',
    scantling: 'net',
    basis,
    expr: strip('h', 't_w_net'),
  },
  I_T: {
    label: t('St Venant constant', 'サンブナンの捩り定数'),
    unit: 'cm⁴',
    scantling: 'net',
    basis,
    expr: [{ when: flat, expr: 'I_T_w' }, { expr: `I_T_w + ${strip(b_f, 't_f_net')}` }],
  },
  I_omega: {
    label: t('Warping constant', '曲げ捩り定数'),
    symbol: 'I_ω',
    unit: 'cm⁶',
    scantling: 'net',
    basis,
    expr: [
      { when: flat, expr: 'A_w^3 / (36 * 10^6)' },
      { when: 'type == "tee"', expr: `A_f * e_f^2 * ${b_f}^2 / (12 * 10^6)` },
      { expr: `A_f * e_f^2 * ${b_f}^2 / (12 * 10^6) * (A_f + 2.6 * A_w) / A_s` },
    ],
  },
  epsilon: {
    label: t('Degree of fixation', '固着度'),
    unit: '-',
    basis,
    expr: '1 + (l / pi)^2 * 10^-3 / sqrt(I_omega * (0.75 * s / t_p_net^3 + h / t_w_net^3))',
  },
  sigma_ET: {
    label: t('Elastic torsional buckling stress', '弾性捩り座屈応力'),
    unit: 'N/mm²',
    basis: stress,
    expr: 'E / I_P * (epsilon * pi^2 * I_omega * 10^2 / l^2 + 0.385 * I_T)',
    note: t(
      'A deeper or thicker web adds to I_P, and can add more than it does to the stiffness. More steel can therefore lower this stress.',
      'ウェブを高く又は厚くすると、剛性以上に I_P が増えることがあります。このため、寸法を増してもこの応力が下がる場合があります。',
    ),
  },
});

interface Reduction {
  /** The key of the reduction factor, and its basis. */
  factor: string;
  basis: Basis;
  slenderness: Basis;
  curveNote?: Text;
}

/** Follows `elasticTorsionSteps`. */
export const torsionReductionSteps = ({ factor, basis, slenderness, curveNote }: Reduction): Steps => ({
  lambda_T: { label: t('Slenderness', '細長比'), unit: '-', basis: slenderness, expr: 'sqrt(R_eH / sigma_ET)' },
  Phi: {
    label: t('Column curve term', '座屈曲線の係数'),
    unit: '-',
    basis: UNVERIFIED,
    when: 'lambda_T > 0.2',
    expr: '0.5 * (1 + 0.21 * (lambda_T - 0.2) + lambda_T^2)',
    note: curveNote,
  },
  [factor]: {
    label: t('Reduction factor for torsion', '捩り座屈の軽減係数'),
    unit: '-',
    basis,
    expr: [{ when: 'lambda_T <= 0.2', expr: '1', basis: UNVERIFIED }, { expr: '1 / (Phi + sqrt(Phi^2 - lambda_T^2))' }],
  },
});
