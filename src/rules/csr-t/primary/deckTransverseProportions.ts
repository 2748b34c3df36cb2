import {
  type Advisory,
  atLeast,
  type Criterion,
  choice,
  flag,
  type Input,
  num,
  offered,
  type Steps,
  t,
} from '../../../calc';
import { roundedThickness } from '../../common/material';
import { particular } from '../../common/particulars';
import { metres, millimetres, offeredThickness, thickness } from '../../common/quantities';
import { INTERPRETATIONS, KR_TANKER } from '../../common/sources';
import { INERTIA, inertiaInput } from './primaryMember';

// What CI-T6 C asks beside strength: thickness, depth, inertia and proportions.

const noDepth = 'not has(h_w)';
const depth = { typical: [300, 6000] } as const;

export const proportionInputs: Record<string, Input> = {
  L: particular('L', { optional: 'not has(t_w) and not has(t_f)', group: t('Thickness', '板厚') }),
  t_w: offeredThickness(t('Net web thickness', 'ウェブのネット板厚'), { scantling: 'net' }),
  t_f: offeredThickness(t('Net face plate thickness', '面材のネット板厚'), { scantling: 'net' }),
  t_w_req: thickness(t('Net web thickness required by 10/2.3', '10/2.3 によるウェブの要求ネット板厚'), {
    scantling: 'net',
    optional: true,
  }),
  t_f_req: thickness(t('Net face plate thickness required by 10/2.3', '10/2.3 による面材の要求ネット板厚'), {
    scantling: 'net',
    optional: true,
  }),
  h_w: offered(
    millimetres(t('Web depth', 'ウェブ深さ'), { ...depth, group: t('Depth and inertia', 'ウェブ深さと剛性') }),
    10,
  ),
  tank: choice(
    t('Tank below', '下方のタンク'),
    {
      wing: t('Wing tank (two longitudinal bulkheads)', 'ウイングタンク（縦通隔壁 2 条）'),
      centre: t('Centre tank (two longitudinal bulkheads)', 'センタータンク（縦通隔壁 2 条）'),
      centreline: t('Ship with a centreline bulkhead', '中心線縦通隔壁を有する船舶'),
    },
    { optional: noDepth },
  ),
  b_tk: metres(t('Breadth of the tank', 'タンクの幅'), { typical: [4, 40], optional: noDepth }),
  h_wing: millimetres(t('Web depth over the wing tank', 'ウイングタンクの甲板横桁のウェブ深さ'), {
    ...depth,
    when: 'tank == "centre"',
    optional: noDepth,
  }),
  h_slot: millimetres(t('Depth of open slots, if any', '開放型スロットの深さ（ある場合）'), {
    typical: [80, 1000],
    optional: true,
  }),
  equivalent: flag(t('Equivalent stiffness is shown by CI-T5', 'CI-T5 により等価剛性を確認済み'), { default: false }),
  I: offered(num('cm⁴', INERTIA, { scantling: 'net50', ...inertiaInput })),
  I_req: num('cm⁴', t('Inertia required by 10/2.3.2.3', '10/2.3.2.3 による要求断面二次モーメント'), {
    scantling: 'net50',
    ...inertiaInput,
    optional: 'not has(I)',
  }),
};

export const proportionSteps: Steps = {
  t_0: {
    label: t('Minimum net thickness (8/2.1.6)', '最小ネット板厚（8/2.1.6）'),
    unit: 'mm',
    scantling: 'net',
    basis: KR_TANKER,
    expr: '5.5 + 0.015 * min(L, 300)',
  },
  t_min: { ...roundedThickness('t_0', KR_TANKER), headline: undefined },
  l_dt: {
    label: t('Span for the depth', 'ウェブ深さの算定に用いるスパン'),
    unit: 'm',
    basis: KR_TANKER,
    expr: 'max(l_bdg, 0.6 * b_tk)',
  },
  h_req: {
    label: t('Required web depth (8/2.6.4.1)', '要求ウェブ深さ（8/2.6.4.1）'),
    unit: 'mm',
    basis: KR_TANKER,
    expr: [
      { when: 'tank == "wing"', expr: '0.2 * l_dt * 10^3' },
      { when: 'tank == "centre"', expr: 'max(0.13 * l_dt * 10^3, 0.9 * h_wing)' },
      { expr: '0.1 * l_dt * 10^3' },
    ],
  },
};

export const proportionCriteria: Criterion[] = [
  atLeast('t_w', 't_min', { label: t('Minimum web thickness', 'ウェブの最小板厚'), basis: KR_TANKER }),
  atLeast('t_f', 't_min', { label: t('Minimum face plate thickness', '面材の最小板厚'), basis: KR_TANKER }),
  atLeast('t_w', 't_w_req', {
    label: t('Proportions of the web', 'ウェブの寸法要件'),
    basis: INTERPRETATIONS,
    when: 'has(t_w_req)',
  }),
  atLeast('t_f', 't_f_req', {
    label: t('Proportions of the face plate', '面材の寸法要件'),
    basis: INTERPRETATIONS,
    when: 'has(t_f_req)',
  }),
  atLeast('h_w', 'h_req', { label: t('Web depth', 'ウェブ深さ'), basis: KR_TANKER, when: 'not equivalent' }),
  atLeast('h_w', '2.5 * h_slot', {
    label: t('Web depth at open slots (8/2.6.1.7)', 'スロットに対するウェブ深さ（8/2.6.1.7）'),
    basis: KR_TANKER,
    when: 'has(h_slot)',
  }),
  atLeast('I', 'I_req', { label: t('Moment of inertia', '断面二次モーメント'), basis: INTERPRETATIONS }),
];

export const proportionAdvisories: Advisory[] = [
  {
    when: 'not equivalent and h_w < h_req',
    message: t(
      'A shallower web is accepted if CI-T5 shows equivalent stiffness.',
      'CI-T5 により等価剛性を示せば、ウェブ深さを減じることができます。',
    ),
  },
  {
    when: 'equivalent',
    message: t(
      'The rule depth is not judged here. Submit the CI-T5 calculation with this one.',
      '要求ウェブ深さは判定していません。CI-T5 の計算書を併せて提出してください。',
    ),
  },
  {
    when: 'not has(t_w_req) or not has(t_f_req)',
    message: t(
      'The proportions of 10/2.3 also apply. They are judged only where you enter the thickness that they require.',
      '10/2.3 の寸法要件も適用されます。要求板厚を入力した場合にのみ判定します。',
    ),
  },
];
