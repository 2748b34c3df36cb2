import {
  atLeast,
  atMost,
  type Criterion,
  holds,
  MECHANICS,
  type Steps,
  t,
  UNVERIFIED,
  type Warning,
} from '../../../calc';
import { flanged, flat } from '../../common/netProfile';
import { thickness } from '../../common/quantities';
import { BULK_COMMENTARY, KR_BULK } from '../../common/sources';
import { clause } from './stiffenerProportionsClauses';

const sideFrame = 'member == "side_frame"';

export const plateRequired = thickness(t('Required net thickness of the plate', '取付け板の要求ネット板厚'), {
  scantling: 'net',
  optional: true,
  when: `not (${sideFrame})`,
  help: t(
    "Link it to the plate's check. It may be blank if the web has 40 % of the offered plate, and that plate passes.",
    '板のチェックにリンクします。取付け板が適合し、ウェブがその設計板厚の 40 % 以上あれば空欄でも構いません。',
  ),
});

export const sideFrameWeb = {
  label: t('Minimum net web thickness', 'ウェブの最小ネット板厚'),
  clause,
  unit: 'mm',
  scantling: 'net' as const,
  basis: KR_BULK,
  expr: [
    { when: 'foremost_hold', expr: '0.75 * 1.15 * (7 + 0.03 * L)' },
    { when: 'not foremost_hold', expr: '0.75 * (7 + 0.03 * L)' },
  ],
};

export const slendernessSteps: Steps = {
  web_limit: {
    label: t('Limit on h/t_w', 'h/t_w の上限'),
    symbol: 'C_w',
    unit: '-',
    basis: UNVERIFIED,
    when: 'type != "bulb"',
    expr: [
      { when: `${flat} and k == 1`, expr: '20', basis: BULK_COMMENTARY },
      {
        when: flat,
        expr: '20 * sqrt(k)',
        note: t('The commentary gives 20, with no word of √k.', '解説には 20 とあり、√k の記載はありません。'),
      },
      { when: 'type == "tee"', expr: '65 * sqrt(k)' },
      { expr: '55 * sqrt(k)' },
    ],
  },
  flange_limit: {
    label: t('Limit on b_f/t_f', 'b_f/t_f の上限'),
    symbol: 'C_f',
    unit: '-',
    basis: UNVERIFIED,
    when: flanged,
    expr: [{ when: 'type == "tee"', expr: '33 * sqrt(k)' }, { expr: '16.5 * sqrt(k)' }],
  },
};

export const proportionSteps: Steps = {
  t_w_min: {
    ...sideFrameWeb,
    expr: [
      ...sideFrameWeb.expr.map(({ when, expr }) => ({ when: `${sideFrame} and ${when}`, expr })),
      { expr: '3 + 0.015 * min(L, 300)' },
    ],
  },
  ...slendernessSteps,
};

const WEB_RATIO = t('Web slenderness', 'ウェブの寸法比');
// The offered plate can show that the web is thick enough, but not that it is too thin.
const offeredPlateSuffices = 'not has(t_p_req) and t_w_net >= 0.4 * t_p_net';
const ofFlanged = { clause, basis: UNVERIFIED, when: `has(type) and ${flanged}` };

export const minimumWebCriterion = atLeast('t_w_net', 't_w_min', {
  label: t('Minimum web thickness', 'ウェブの最小板厚'),
  clause,
  basis: KR_BULK,
});

export const slendernessCriteria: Criterion[] = [
  holds('t_w_net < 2 * t_p_net', { label: t('Maximum web thickness', 'ウェブの最大板厚'), clause, basis: KR_BULK }),
  holds('h / t_w_net < web_limit', { label: WEB_RATIO, clause, basis: BULK_COMMENTARY, when: `has(type) and ${flat}` }),
  atMost('h / t_w_net', 'web_limit', { ...ofFlanged, basis: MECHANICS, label: WEB_RATIO }),
  atMost('b_f / t_f_net', 'flange_limit', {
    ...ofFlanged,
    basis: MECHANICS,
    label: t('Flange slenderness', '面材の寸法比'),
  }),
  atLeast('A_f', 'A_w / 6', { ...ofFlanged, label: t('Flange area', '面材の断面積') }),
];

export const proportionCriteria: Criterion[] = [
  minimumWebCriterion,
  atLeast('t_w_net', '0.4 * t_p_req', {
    label: t('Web against the required plate', 'ウェブと取付け板の要求板厚の比'),
    clause,
    basis: KR_BULK,
    when: `not (${sideFrame}) and not (${offeredPlateSuffices})`,
  }),
  atLeast('t_w_net', '0.4 * t_p_net', {
    label: t('Web against the offered plate', 'ウェブと取付け板の設計板厚の比'),
    clause,
    basis: MECHANICS,
    when: `not (${sideFrame}) and has(type) and ${offeredPlateSuffices}`,
  }),
  ...slendernessCriteria,
];

export const dependsOnPlate: Warning = {
  when: 't_w_net >= 0.4 * t_p_req and t_w_net < 0.4 * t_p_net',
  message: t(
    'The verdict depends on taking 40 % of the required plate, as the 2014 print does. The commentary speaks of the plate’s net thickness, and against the offered plate the web fails. Check 6/2/2.2.1 in your rule book.',
    '判定は、2014 年版に従い取付け板の要求板厚の 40 % とすることに左右されます。解説は取付け板のネット板厚の 40 % としており、設計板厚に対してはウェブが不適合となります。お手元の規則の 6/2/2.2.1 を確認してください。',
  ),
};
