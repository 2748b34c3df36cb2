import { MECHANICS, type Steps, sisterRule, t } from '../../../calc';
import { only } from '../../common/conditions';
import { FLATTEST } from '../../common/curvedPanel';
import { S11 } from '../ship/sources';
import { s11BucklingClause, s11PlateClause } from './clauses';
import { curvedFactors } from './curvedSteps';
import { critical } from './deductions';

const FREE_EDGE = {
  basis: sisterRule('IACS UR S11A'),
  note: t(
    'UR S11 has no formula for a free edge. This factor is that of UR S11A Annex 2, Table 2, for a uniform stress.',
    'S11 には自由縁の算式がありません。この係数は、一様応力に対する S11A 附属書 2 表 2 の値です。',
  ),
};

const CURVED = {
  basis: sisterRule('IACS UR S11A'),
  when: `has(radius) and radius / t_p_net <= ${FLATTEST}`,
};

const CURVED_NOTE = t(
  'UR S11 has no formula for a curved panel, so those of UR S11A are used.',
  'S11 には曲面パネルの算式がないため、S11A の算式を用います。',
);

const ALONG = 'framing == "longitudinal"';

/** Follows `t_p_net` and `sigma_a`. */
export const plateSteps: Steps = {
  psi_1: {
    label: t('Edge stress ratio, at least 0', '端部応力比（0 以上とする）'),
    unit: '-',
    basis: MECHANICS,
    clause: s11PlateClause,
    when: 'not free_edge',
    signed: true,
    expr: 'max(psi, 0)',
    note: t(
      'The formulas hold from 0 to 1. Taking a negative ratio as 0 is on the safe side.',
      '算式の適用範囲は 0～1 です。負の値は安全側に 0 として扱います。',
    ),
  },
  c: {
    label: t('Factor for the members on the edges', '周辺部材による係数'),
    unit: '-',
    basis: S11,
    when: 'framing == "transverse" and not free_edge',
    expr: [
      { when: 'edges == "girder"', expr: '1.3' },
      { when: 'edges == "flanged"', expr: '1.21' },
      { when: 'edges == "bulb"', expr: '1.1' },
      { expr: '1.05' },
    ],
  },
  m_p: {
    label: t('Buckling factor in compression', '圧縮の座屈係数'),
    unit: '-',
    basis: S11,
    expr: [
      { when: `free_edge and ${ALONG}`, expr: '0.425 + (b / a)^2', ...FREE_EDGE },
      { when: 'free_edge', expr: '1 + 0.425 * (b / a)^2', ...FREE_EDGE },
      { when: ALONG, expr: '8.4 / (psi_1 + 1.1)' },
      { expr: 'c * (1 + (b / a)^2)^2 * 2.1 / (psi_1 + 1.1)' },
    ],
  },
  sigma_E: {
    label: t('Elastic buckling stress', '弾性座屈応力'),
    unit: 'N/mm²',
    basis: S11,
    expr: '0.9 * m_p * E * (t_p_net / b)^2',
  },
  k_t: {
    label: t('Buckling factor in shear', 'せん断の座屈係数'),
    unit: '-',
    basis: S11,
    expr: [
      { when: `free_edge and ${ALONG}`, expr: '0.6 + 4 * (b / a)^2', ...FREE_EDGE },
      { when: 'free_edge', expr: '8 / sqrt(3)', ...FREE_EDGE },
      { expr: '5.34 + 4 * (b / a)^2' },
    ],
  },
  tau_E: {
    label: t('Elastic shear buckling stress', '弾性せん断座屈応力'),
    unit: 'N/mm²',
    basis: S11,
    expr: '0.9 * k_t * E * (t_p_net / b)^2',
  },
  ...only(CURVED.when, curvedFactors(CURVED.basis, 't_p_net', CURVED_NOTE)),
  sigma_c_flat: {
    label: t('Critical stress of a flat panel', '平板の限界座屈応力'),
    unit: 'N/mm²',
    basis: S11,
    clause: s11BucklingClause,
    expr: critical('sigma_E', 'R_eH'),
  },
  sigma_c: {
    label: t('Critical stress in compression', '圧縮の限界座屈応力'),
    unit: 'N/mm²',
    basis: S11,
    expr: [{ ...CURVED, expr: 'max(sigma_c_flat, C_ax * R_eH)' }, { expr: 'sigma_c_flat' }],
  },
  tau_F: { label: t('Yield stress in shear', 'せん断降伏応力'), unit: 'N/mm²', basis: S11, expr: 'R_eH / sqrt(3)' },
  tau_c_flat: {
    label: t('Critical shear stress of a flat panel', '平板の限界せん断座屈応力'),
    unit: 'N/mm²',
    basis: S11,
    expr: critical('tau_E', 'tau_F'),
  },
  tau_c: {
    label: t('Critical stress in shear', 'せん断の限界座屈応力'),
    unit: 'N/mm²',
    basis: S11,
    expr: [{ ...CURVED, expr: 'max(tau_c_flat, C_tau_curved * tau_F)' }, { expr: 'tau_c_flat' }],
  },
};
