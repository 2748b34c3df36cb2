import { MECHANICS, type Steps, t } from '../../../calc';
import { only } from '../../common/conditions';
import { longitudinalBuckling, transverseBuckling } from '../../common/plateBuckling';
import { S11A } from '../ship/sources';
import { panelClause } from './clauses';
import { edgeRestraint, referenceStress, transverseFactor, transverseTerms } from './panelFactors';

const LONGITUDINAL = 'framing == "longitudinal"';
export const CASE_1 = `${LONGITUDINAL} and not free_edge`;
const CASE_2 = 'framing == "transverse" and not free_edge';

const supportedAlong: Steps = {
  F_1: {
    label: t('Restraint of a long edge', '長辺の拘束による係数'),
    unit: '-',
    basis: S11A,
    expr: edgeRestraint('edges', 't_w_net'),
  },
  F_2: {
    label: t('Restraint of the other long edge', '他方の長辺の拘束による係数'),
    unit: '-',
    basis: S11A,
    when: 'has(edges_2)',
    expr: edgeRestraint('edges_2', 't_w_net_2'),
  },
  F_long: {
    label: t('Correction for the edge stiffeners', '周辺防撓材による修正係数'),
    unit: '-',
    basis: S11A,
    expr: [{ when: 'has(edges_2)', expr: '(F_1 + F_2) / 2' }, { expr: 'F_1' }],
  },
  ...longitudinalBuckling({ suffix: 'x', factor: 'C_x', basis: S11A, psi: 'psi', scale: 'F_long' }),
};

const supportedAcross: Steps = {
  ...transverseTerms,
  ...transverseBuckling({ suffix: 'y', factor: 'C_y', basis: S11A, psi: 'psi', c_1: '1 - 1 / alpha' }),
  K_y: { label: t('Buckling factor, case 2', '座屈係数（ケース 2）'), unit: '-', basis: S11A, expr: transverseFactor },
};

const withFreeEdge: Steps = {
  K_free: {
    label: t('Buckling factor with a free edge', '自由縁がある場合の座屈係数'),
    unit: '-',
    basis: S11A,
    expr: [{ when: LONGITUDINAL, expr: '0.425 + 1 / alpha^2' }, { expr: '(0.425 + alpha^2) / alpha^2' }],
    note: t(
      'Cases 3 and 6 of Table 2, with the stress taken as uniform, on the safe side.',
      '表 2 のケース 3 及び 6 によります。応力は安全側に一様とします。',
    ),
  },
  lambda_free: { label: t('Slenderness', '細長比'), unit: '-', basis: S11A, expr: 'sqrt(R_eH / (K_free * sigma_E))' },
  C_free: {
    label: t('Reduction factor', '軽減係数'),
    unit: '-',
    basis: S11A,
    expr: [{ when: 'lambda_free <= 0.7', expr: '1' }, { expr: '1 / (lambda_free^2 + 0.51)' }],
  },
};

/** The capacity of the panel laid flat. */
export const panelSteps: Steps = {
  alpha: { label: t('Aspect ratio', 'アスペクト比'), unit: '-', basis: S11A, clause: panelClause, expr: 'a / b' },
  sigma_E: referenceStress('t_net', 'b'),
  ...only(CASE_1, supportedAlong),
  ...only(CASE_2, supportedAcross),
  ...only('free_edge', withFreeEdge),
  K: {
    label: t('Buckling factor that applies', '適用する座屈係数'),
    unit: '-',
    basis: MECHANICS,
    expr: [{ when: 'free_edge', expr: 'K_free' }, { when: LONGITUDINAL, expr: 'K_x' }, { expr: 'K_y' }],
  },
  sigma_c: {
    label: t('Ultimate buckling stress', '最終座屈応力'),
    unit: 'N/mm²',
    basis: S11A,
    expr: [
      { when: 'free_edge', expr: 'C_free * R_eH' },
      { when: LONGITUDINAL, expr: 'C_x * R_eH' },
      { expr: 'C_y * R_eH' },
    ],
  },
  K_tau: {
    label: t('Buckling factor in shear', 'せん断の座屈係数'),
    unit: '-',
    basis: S11A,
    expr: [
      { when: 'not free_edge', expr: 'sqrt(3) * (5.34 + 4 / alpha^2)' },
      { when: LONGITUDINAL, expr: 'sqrt(3) * (0.6 + 4 / alpha^2)' },
      { expr: '8' },
    ],
  },
  lambda_tau: {
    label: t('Slenderness in shear', 'せん断の細長比'),
    unit: '-',
    basis: S11A,
    expr: 'sqrt(R_eH / (K_tau * sigma_E))',
  },
  C_tau: {
    label: t('Reduction factor in shear', 'せん断に対する軽減係数'),
    unit: '-',
    basis: S11A,
    expr: [{ when: 'lambda_tau <= 0.84', expr: '1' }, { expr: '0.84 / lambda_tau' }],
  },
  tau_c: {
    label: t('Ultimate shear buckling stress', '最終せん断座屈応力'),
    unit: 'N/mm²',
    basis: S11A,
    expr: 'C_tau * R_eH / sqrt(3)',
  },
  beta_p: {
    label: t('Slenderness of the plate', '板の細長比'),
    unit: '-',
    basis: S11A,
    expr: 'b / t_net * sqrt(R_eH / E)',
  },
  e_0: { label: t('Exponent of the interaction', '相関式の指数'), unit: '-', basis: S11A, expr: '2 / beta_p^0.25' },
};
