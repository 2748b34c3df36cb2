import { atLeast, type Criterion, MECHANICS, type Steps, t } from '../../../calc';
import { flanged, flat } from '../../common/netProfile';
import { KR_TANKER } from '../../common/sources';
import { KR_LNG } from '../bases';
import { minimumClause, proportionClause } from './localClauses';
import { cappedLength } from './plateMembers';

const slender = (breadth: string, limit: number) => `${breadth} / ${limit} * sqrt(R_eH / 235)`;

/** Follows the net profile. */
export const proportionSteps = {
  L_2: cappedLength,
  t_w_min: {
    label: t('Minimum net thickness', '最小ネット板厚'),
    unit: 'mm',
    basis: KR_TANKER,
    scantling: 'net',
    expr: [{ when: 'tight', expr: 'roundTo(3.5 + 0.015 * L_2, 0.5)' }, { expr: 'roundTo(2.5 + 0.015 * L_2, 0.5)' }],
  },
  t_w_slender: {
    label: t('Thickness for the proportions of the web', 'ウェブの寸法比による板厚'),
    clause: proportionClause,
    unit: 'mm',
    basis: KR_LNG,
    scantling: 'net',
    expr: [
      { when: flat, expr: slender('h_w', 22) },
      { when: flanged, expr: slender('h_w', 75) },
      { expr: slender('h_w', 41) },
    ],
  },
  b_out: {
    label: t('Outstand of the flange', '面材の張出し幅'),
    unit: 'mm',
    basis: MECHANICS,
    when: flanged,
    expr: [{ when: 'type == "tee"', expr: 'b_f / 2' }, { expr: 'b_f - t_w / 2' }],
    note: t(
      "Measured from the middle of the web, since the rule's sketch could not be read.",
      '規則の図が判読できないため、ウェブの板厚中心から測ります。',
    ),
  },
  t_f_slender: {
    label: t('Thickness for the proportions of the flange', '面材の寸法比による板厚'),
    unit: 'mm',
    basis: KR_LNG,
    scantling: 'net',
    when: flanged,
    expr: slender('b_out', 12),
  },
  A_80: {
    label: t('Net area of a plate 0.8s wide', '幅 0.8s の取付け板のネット断面積'),
    unit: 'mm²',
    basis: KR_TANKER,
    scantling: 'net',
    expr: '0.8 * s * t_p_net',
  },
  I_80: {
    label: t('Net moment of inertia with that plate', 'その取付け板を含むネット断面二次モーメント'),
    unit: 'cm⁴',
    basis: MECHANICS,
    scantling: 'net',
    expr: 'I_s + A_80 * (t_p_net^2 / 12 + A_s / (A_s + A_80) * (e_s + t_p_net / 2)^2) * 10^-4',
  },
  I_req: {
    label: t('Required moment of inertia', '要求断面二次モーメント'),
    unit: 'cm⁴',
    basis: KR_LNG,
    scantling: 'net',
    expr: [
      { when: 'member == "longitudinal"', expr: '1.43 * l^2 * (A_s + A_80) / 100 * R_eH_p / 235' },
      { expr: '0.72 * l^2 * (A_s + A_80) / 100 * R_eH_p / 235' },
    ],
  },
} satisfies Steps;

const least = { basis: KR_TANKER, clause: minimumClause };
const proportion = { basis: KR_TANKER, clause: proportionClause };
const when = `has(type) and ${flanged}`;

export const proportionCriteria: Criterion[] = [
  atLeast('t_w_net', 't_w_min', { label: t('Minimum web thickness', 'ウェブの最小板厚'), ...least }),
  atLeast('t_f_net', 't_w_min', { label: t('Minimum flange thickness', '面材の最小板厚'), ...least, when }),
  atLeast('t_w_net', 't_w_slender', { label: t('Web slenderness', 'ウェブの寸法比'), ...proportion }),
  atLeast('t_f_net', 't_f_slender', { label: t('Flange slenderness', '面材の寸法比'), ...proportion, when }),
  atLeast('b_f', '0.25 * h_w', { label: t('Flange breadth', '面材の幅'), ...proportion, when }),
  atLeast('I_80', 'I_req', { label: t('Moment of inertia', '断面二次モーメント'), ...proportion }),
];
