import { type Steps, t } from '../../../calc';
import { flat, netProfileSteps, withAttachedPlate } from '../../common/netProfile';
import { longitudinalBuckling } from '../../common/plateBuckling';
import { netClause } from '../girder/clauses';
import { S11A } from '../ship/sources';
import { idealisationClause } from './clauses';
import { profileRestraint, referenceStress } from './panelFactors';

const BULB = 'type == "bulb"';
const HAS_FLANGE = 'type != "flat"';

export const EFFECTIVE_BREADTH = t('Breadth of plating that is left after buckling', '座屈を考慮した取付け板の有効幅');

const { h_w, t_w, A_w, e_f, e_s, I_s } = netProfileSteps(S11A, netClause);

/** Figure 3 takes half the addition off every face. A bulb is thinned first, and then becomes an angle. */
export const corrodedProfile = {
  t_p_net: {
    label: t('Net thickness of the attached plate', '取付け板のネット板厚'),
    unit: 'mm',
    basis: S11A,
    clause: netClause,
    expr: 't_p - t_c_p',
  },
  h_w,
  t_w,
  h_net: {
    label: t('Net height (bulb: overall)', 'ネット高さ（バルブプレートは全高）'),
    unit: 'mm',
    basis: S11A,
    expr: [{ when: `${flat} or ${BULB}`, expr: 'h_w + (t_c_p - t_c) / 2' }, { expr: 'h_w + (t_c_p + t_c) / 2' }],
  },
  t_w_net: { label: t('Net web thickness', 'ウェブのネット板厚'), unit: 'mm', basis: S11A, expr: 't_w - t_c' },
  t_f_net: {
    label: t('Net flange thickness', '面材のネット板厚'),
    unit: 'mm',
    basis: S11A,
    when: HAS_FLANGE,
    expr: [{ when: BULB, expr: 'h_net / 9.2 - 2' }, { expr: 't_f - t_c' }],
  },
  b_f_net: {
    label: t('Net flange breadth', '面材のネット幅'),
    unit: 'mm',
    basis: S11A,
    when: HAS_FLANGE,
    expr: [
      { when: `${BULB} and h_net <= 120`, expr: '(1.1 + (120 - h_net)^2 / 3000) * (t_w_net + h_net / 6.7 - 2)' },
      { when: BULB, expr: 't_w_net + h_net / 6.7 - 2' },
      { expr: 'b_f - t_c' },
    ],
  },
  h: {
    label: t('Web height under the flange', '面材を除くウェブの高さ'),
    unit: 'mm',
    basis: S11A,
    expr: [{ when: BULB, expr: 'h_net - t_f_net' }, { expr: 'h_net' }],
  },
  A_w,
  A_f: {
    label: t('Net flange area', '面材のネット断面積'),
    unit: 'mm²',
    basis: S11A,
    when: HAS_FLANGE,
    expr: 'b_f_net * t_f_net',
  },
  e_f,
} as Steps;

export const effectivePlating: Steps = {
  F_long: {
    label: t('Correction for the edge stiffeners', '周辺防撓材による修正係数'),
    unit: '-',
    basis: S11A,
    clause: idealisationClause,
    expr: [{ when: 'ends == "sniped"', expr: '1' }, ...profileRestraint('type', 't_w_net', 't_p_net')],
  },
  sigma_E: referenceStress('t_p_net', 's'),
  ...longitudinalBuckling({ suffix: 'x', factor: 'C_x', basis: S11A, scale: 'F_long', R_eH: 'R_eH_p' }),
  b_eff1: { label: EFFECTIVE_BREADTH, unit: 'mm', basis: S11A, expr: 'C_x * s' },
  l_eff: {
    label: t('Effective length', '有効長さ'),
    unit: 'mm',
    basis: S11A,
    expr: [{ when: 'ends == "fixed"', expr: 'l / sqrt(3)' }, { expr: 'l' }],
  },
  chi_s: {
    label: t('Factor for shear lag', 'シアラグによる有効幅係数'),
    unit: '-',
    basis: S11A,
    expr: [{ when: 'l_eff >= s', expr: 'min(1.12 / (1 + 1.75 / (l_eff / s)^1.6), 1)' }, { expr: '0.407 * l_eff / s' }],
  },
  b_eff: { label: t('Effective breadth', '有効幅'), unit: 'mm', basis: S11A, expr: 'min(b_eff1, chi_s * s)' },
  t_w_red: {
    label: t('Effective web thickness of a flat bar', '平鋼の有効ウェブ板厚'),
    unit: 'mm',
    basis: S11A,
    when: flat,
    signed: true,
    expr: 't_w_net * (1 - 2 * pi^2 / 3 * (h / s)^2 * (1 - b_eff1 / s))',
  },
};

/** Only where the effective web has some thickness. */
export const withPlating = {
  A_s: {
    label: t('Net area of the stiffener', '防撓材のネット断面積'),
    unit: 'mm²',
    basis: S11A,
    expr: [{ when: flat, expr: 'h * t_w_red' }, { expr: 'A_w + A_f' }],
  },
  e_s,
  I_s,
  ...withAttachedPlate('b_eff'),
  I_min: {
    label: t('Required moment of inertia', '要求断面二次モーメント'),
    unit: 'cm⁴',
    basis: S11A,
    expr: 's * t_p_net^3 / (12 * 10^4)',
  },
} as Steps;
