import { type Steps, t } from '../../../calc';
import { flanged, flat, netProfileSteps, withAttachedPlate } from '../../common/netProfile';
import { S11 } from '../ship/sources';
import { s11BucklingClause, s11LongitudinalClause } from './clauses';
import { afterDeduction, critical } from './deductions';

const { t_p_net: _plate, ...profileSteps } = netProfileSteps(S11, s11BucklingClause);
const { A_p, e_p, I } = withAttachedPlate('s');

/** Follows `t_p_net` and `sigma_a`. The rule's s and l are in m; here they are in mm. */
export const longitudinalSteps = {
  ...profileSteps,
  t_w_net: {
    label: t('Net web thickness', 'ウェブのネット板厚'),
    unit: 'mm',
    basis: S11,
    expr: afterDeduction('t_w', 'deduct_w'),
  },
  t_f_net: {
    label: t('Net flange thickness', '面材のネット板厚'),
    unit: 'mm',
    basis: S11,
    when: 'type != "flat"',
    expr: afterDeduction('t_f', 'deduct_f'),
  },
  A_p,
  e_p,
  I,
  sigma_E_column: {
    label: t('Elastic column buckling stress', '弾性柱座屈応力'),
    unit: 'N/mm²',
    basis: S11,
    clause: s11LongitudinalClause,
    expr: '0.001 * E * I / ((A_s + A_p) / 100 * (l / 1000)^2)',
  },
  sigma_Ep: {
    label: t('Elastic buckling stress of the plate', '取付け板の弾性座屈応力'),
    unit: 'N/mm²',
    basis: S11,
    expr: '0.9 * 4 * E * (t_p_net / s)^2',
    note: t('For a uniform stress, ψ = 1.', '一様応力（ψ = 1）に対する値です。'),
  },
  k_p: {
    label: t('Share of the plate’s restraint that is left', '取付け板の拘束の残存率'),
    unit: '-',
    basis: S11,
    signed: true,
    expr: [{ when: flat, expr: 'max(1 - sigma_a / sigma_Ep, 0)' }, { expr: 'max(1 - sigma_a / sigma_Ep, 0.1)' }],
  },
  C: {
    label: t('Spring stiffness of the plate', '取付け板のばね定数'),
    unit: 'N',
    basis: S11,
    signed: true,
    expr: 'k_p * E * t_p_net^3 / (3 * s * (1 + 1.33 * k_p * h * t_p_net^3 / (s * t_w_net^3)))',
  },
  I_t: {
    label: t('St Venant constant', 'サンブナンの捩り定数'),
    unit: 'cm⁴',
    basis: S11,
    expr: [
      { when: flat, expr: 'h * t_w_net^3 / 3 * 10^-4' },
      { expr: '(h * t_w_net^3 + b_f * t_f_net^3 * (1 - 0.63 * t_f_net / b_f)) / 3 * 10^-4' },
    ],
  },
  I_p: {
    label: t('Polar moment of inertia', '断面極二次モーメント'),
    unit: 'cm⁴',
    basis: S11,
    expr: [
      { when: flat, expr: 'h^3 * t_w_net / 3 * 10^-4' },
      { expr: '(h^3 * t_w_net / 3 + h^2 * b_f * t_f_net) * 10^-4' },
    ],
  },
  I_w: {
    label: t('Warping constant', '曲げ捩り定数'),
    unit: 'cm⁶',
    basis: S11,
    expr: [
      { when: flat, expr: 'h^3 * t_w_net^3 / 36 * 10^-6' },
      { when: 'type == "tee"', expr: 't_f_net * b_f^3 * h^2 / 12 * 10^-6' },
      {
        expr: 'b_f^3 * h^2 / (12 * (b_f + h)^2) * (t_f_net * (b_f^2 + 2 * b_f * h + 4 * h^2) + 3 * t_w_net * b_f * h) * 10^-6',
      },
    ],
  },
  K: {
    label: t('Spring over warping stiffness', 'ばね定数と曲げ捩り剛性の比'),
    unit: '-',
    basis: S11,
    signed: true,
    expr: 'C * (l / 1000)^4 / (pi^4 * E * I_w) * 10^6',
  },
  m: {
    label: t('Number of half waves', '座屈半波数'),
    unit: '-',
    basis: S11,
    expr: 'max(1, ceilTo((sqrt(1 + 4 * sqrt(K)) - 1) / 2, 1))',
    note: t('The least m for which K ≤ m²(m + 1)².', 'K ≤ m²(m + 1)² となる最小の m です。'),
  },
  sigma_E_torsion: {
    label: t('Elastic torsional buckling stress', '弾性捩り座屈応力'),
    unit: 'N/mm²',
    basis: S11,
    expr: 'pi^2 * E * I_w / (10^4 * I_p * (l / 1000)^2) * (m^2 + K / m^2) + 0.385 * E * I_t / I_p',
    note: t('The text prints L_w for I_w.', '原文では I_w が L_w と誤記されています。'),
  },
  sigma_E_web: {
    label: t('Elastic buckling stress of the web', 'ウェブの弾性座屈応力'),
    unit: 'N/mm²',
    basis: S11,
    expr: '3.8 * E * (t_w_net / h)^2',
  },
  flange_ratio: {
    label: t('Flange outstand over its gross thickness', '面材の張出し幅とグロス板厚の比'),
    symbol: 'r_f',
    unit: '-',
    basis: S11,
    when: flanged,
    expr: [{ when: 'type == "tee"', expr: 'b_f / (2 * t_f)' }, { expr: 'b_f / t_f' }],
  },
  sigma_c_column: {
    label: t('Critical stress as a column', '柱座屈の限界応力'),
    unit: 'N/mm²',
    basis: S11,
    clause: s11BucklingClause,
    expr: critical('sigma_E_column', 'R_eH'),
  },
  sigma_c_torsion: {
    label: t('Critical stress in torsion', '捩り座屈の限界応力'),
    unit: 'N/mm²',
    basis: S11,
    expr: critical('sigma_E_torsion', 'R_eH'),
  },
  sigma_c_web: {
    label: t('Critical stress of the web', 'ウェブの限界座屈応力'),
    unit: 'N/mm²',
    basis: S11,
    expr: critical('sigma_E_web', 'R_eH'),
  },
} as Steps;
