import { atLeast, choice, defineCheck, flag, offered, type Steps, sisterRule, t, UNVERIFIED } from '../../../calc';
import { oneOf, only } from '../../common/conditions';
import { DESIGN, LOADS, NET_THICKNESS } from '../../common/labels';
import { longSide } from '../../common/limits';
import { casesFigure } from '../../common/loadFigures';
import { hullSteel, roundedThickness } from '../../common/material';
import { particular } from '../../common/particulars';
import {
  metres,
  offeredThickness,
  spacingInMetres,
  spanInMetres,
  thickness,
  yieldStress,
} from '../../common/quantities';
import { BULK_COMMENTARY, KR_BULK } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { PRESSURE_CONDITIONS } from '../loads/inputs';
import { OUT_OF_SCOPE } from '../scope';
import {
  EACH_CASE,
  flooded,
  floodedBoundary,
  floodingFactor,
  governingCase,
  loadInputs,
  noPressure,
  slightCases,
} from './loadCases';
import { MINIMUM_THICKNESS, WEB_MINIMUM } from './minimumThickness';
import { curvatureLimit, panelFactors } from './panelFactors';
import {
  plateStressFactor,
  STRESS_FACTOR,
  singleStressBeyondSteel,
  steelSteps,
  stressBelowYield,
  stressBeyondSteel,
} from './permissibleStress';
import { plateAdvisories, plateWarnings } from './plateAdvisories';
import { continuityClause, minimumClause, pressureClause } from './plateClauses';
import { bilgeFigure, plateSketch, spacingFigure } from './plateFigures';

const MEMBERS = {
  keel: t('Keel', '平板竜骨'),
  bottom: t('Bottom', '船底外板'),
  bilge: t('Bilge', 'ビルジ外板'),
  side: t('Side shell', '船側外板'),
  deck: t('Strength deck', '強力甲板'),
  inner_bottom: t('Inner bottom', '内底板'),
  inner_side: t('Inner side', '内殻'),
  hopper: t('Hopper sloping plate', 'ビルジホッパ斜板'),
  topside: t('Topside sloping plate', 'トップサイド斜板'),
  bulkhead: t('Watertight bulkhead', '水密隔壁'),
  corrugation: t('Corrugated bulkhead between holds', '貨物倉間の波形隔壁'),
  wash_bulkhead: t('Wash bulkhead', '制水隔壁'),
  accommodation_deck: t('Accommodation deck', '居住区甲板'),
  web: t('Web of a primary member', '主要支持部材のウェブ'),
  end_web: t('Web of a primary member, fore or aft part', '船首尾部の主要支持部材のウェブ'),
};

const member = (...options: (keyof typeof MEMBERS)[]) => oneOf('member', options);
const shellBilge = 'member == "bilge" and framing == "transverse"';
const floodedCorrugation = `member == "corrugation" and ${flooded}`;
const general = `not (${shellBilge} or ${floodedCorrugation})`;
const stressed = `framing != "none" and condition != "testing" and ${general}`;

/** Worked for each load case, then for the governing one. */
const demand = (p: string): Steps => ({
  lambda_P: {
    ...STRESS_FACTOR,
    when: 'has(c_a)',
    expr: [
      { when: 'condition == "testing"', expr: '1.05', basis: BULK_COMMENTARY },
      { when: 'framing == "longitudinal"', expr: plateStressFactor(0.45) },
      { when: 'framing == "transverse"', expr: plateStressFactor(0.9) },
      { expr: '0.9', basis: KR_BULK },
    ],
  },
  t_pressure: {
    label: t('Thickness for the pressure', '面外圧力に対する板厚'),
    unit: 'mm',
    scantling: 'net',
    basis: BULK_COMMENTARY,
    expr: [
      {
        when: shellBilge,
        expr: `0.76 * (${p} * s_b)^0.4 * r^0.6 * sqrt(k)`,
        basis: UNVERIFIED,
        note: t(
          'The commentary gives the exponents, but not the constant.',
          '指数は解説で確認できますが、係数は未照合です。',
        ),
      },
      {
        when: floodedCorrugation,
        expr: `14.9 * s * sqrt(1.05 * ${p} / R_eH)`,
        basis: sisterRule('IACS UR S18'),
        note: t(
          'For flange and web of one thickness; s is the wider of the two.',
          '面材とウェブが同じ板厚の場合の算式です。s は両者の幅の大きい方とします。',
        ),
      },
      { when: flooded, expr: `15.8 * c_a * c_r * s * sqrt(${p} / (alpha * lambda_P * R_Y))` },
      { expr: `15.8 * c_a * c_r * s * sqrt(${p} / (lambda_P * R_Y))` },
    ],
  },
});

export const plate = defineCheck({
  id: 'csr-b.plate',
  title: t('Plating', '板部材の板厚'),
  summary: t(
    'The net thickness of a plate panel for lateral pressure with hull girder stress, and its minimum. Takes one load or a table of load cases.',
    '面外圧力とハルガーダ応力に対する板パネルの要求ネット板厚と最小板厚を求めます。荷重は 1 組でも、荷重ケースの表でも入力できます。',
  ),
  topic: TOPICS.plating,
  clause: pressureClause,
  inputs: {
    L: particular('L'),
    member: choice(t('Member', '部材'), MEMBERS),
    framing: choice(t('Framing', '防撓方式'), {
      longitudinal: t('Longitudinal framing', '縦式構造'),
      transverse: t('Transverse framing', '横式構造'),
      none: t('Not a hull girder member, or at the ends of the ship', '縦強度部材以外、又は船首尾部'),
    }),
    s: spacingInMetres(t('Short side of the panel', 'パネルの短辺'), { when: `not (${shellBilge})` }),
    l: spanInMetres(t('Long side of the panel', 'パネルの長辺'), { when: `not (${shellBilge})` }),
    s_b: spacingInMetres(t('Spacing of floors or bilge brackets', '肋板又はビルジブラケットの心距'), {
      when: shellBilge,
    }),
    r: metres(t('Radius of curvature', '曲率半径'), {
      optional: `not (${shellBilge})`,
      help: t(
        'Across the short side, or the bilge radius. Blank for a flat panel.',
        '短辺方向の曲率半径又はビルジ半径。平板では空欄とします。',
      ),
    }),
    R_eH: yieldStress(),
    contact_zone: flag(t('In the belt about the waterline, in the cargo area', '貨物区域の喫水線付近の範囲にある'), {
      when: 'member == "side"',
      default: true,
      help: t(
        'From the normal ballast draught to 0.25T_SC, and at least 2.2 m, above T_SC.',
        'ノーマルバラスト喫水から、T_SC の上方 0.25T_SC（2.2 m 以上）までの範囲です。',
      ),
    }),
    B: particular('B', { when: 'contact_zone' }),
    T_SC: particular('T_SC', { when: 'contact_zone' }),
    condition: choice(t('Condition', '状態'), PRESSURE_CONDITIONS, { default: 'intact', group: LOADS }),
    boundary: floodedBoundary(`${flooded} and member != "corrugation"`),
    ...loadInputs(stressed),
    t_net: offeredThickness(undefined, { scantling: 'net', group: DESIGN }),
    t_adjacent: offered(
      thickness(t('Thickest net shell plating within 2 m', '2 m 以内の外板の最大ネット板厚'), {
        scantling: 'net',
        when: member('keel', 'bilge'),
      }),
    ),
  },
  governing: ['p', 'sigma_X'],
  exclusions: [
    ...OUT_OF_SCOPE,
    {
      when: `${flooded} and ${member('keel', 'bottom', 'bilge', 'side')}`,
      reason: t(
        'The bottom and side shell are not checked in the flooded condition.',
        '船底外板及び船側外板には、浸水状態の規定を適用しません。',
      ),
    },
  ],
  limits: [hullSteel(), longSide('l', 's', 'm'), curvatureLimit, stressBelowYield],
  steps: {
    ...steelSteps,
    ...only(general, panelFactors),
    alpha: floodingFactor,
    cases: { ...EACH_CASE, steps: demand('abs(p)'), limits: [stressBelowYield], warnings: [stressBeyondSteel] },
    ...governingCase('t_pressure', stressed),
    ...demand('p'),
    t_min: {
      ...MINIMUM_THICKNESS,
      clause: minimumClause,
      basis: KR_BULK,
      expr: [
        { when: member('keel'), expr: '7.5 + 0.03 * L' },
        { when: member('bottom'), expr: '5.5 + 0.03 * L' },
        {
          when: member('inner_bottom'),
          expr: '5.5 + 0.03 * L',
          note: t(
            'The commentary has 0.7√L for the inner bottom, which is less.',
            '解説では内底板を 0.7√L としていますが、これより小さい値です。',
          ),
        },
        { when: member('deck'), expr: '4.5 + 0.02 * L' },
        { when: member('side', 'bilge'), expr: '0.85 * sqrt(L)' },
        { when: member('inner_side', 'hopper', 'topside'), expr: '0.7 * sqrt(L)' },
        { when: member('bulkhead', 'corrugation'), expr: '0.6 * sqrt(L)' },
        { when: member('wash_bulkhead'), expr: '6.5' },
        { when: member('accommodation_deck'), expr: '5' },
        { when: member('web'), ...WEB_MINIMUM },
        { expr: '0.7 * sqrt(L)', basis: BULK_COMMENTARY },
      ],
    },
    z_contact: {
      label: t('Top of the belt, above the baseline', '追加要件の範囲の上端（基線上）'),
      unit: 'm',
      basis: KR_BULK,
      when: 'has(T_SC)',
      expr: 'T_SC + max(0.25 * T_SC, 2.2)',
    },
    t_contact: {
      label: t('Minimum in the belt about the waterline', '喫水線付近の最小ネット板厚'),
      unit: 'mm',
      scantling: 'net',
      basis: KR_BULK,
      when: 'has(T_SC)',
      expr: '28 * (s + 0.7) * (B * T_SC)^0.25 / sqrt(R_eH)',
    },
    t_unrounded: {
      label: t('Greatest requirement', '要求値の最大'),
      unit: 'mm',
      scantling: 'net',
      basis: KR_BULK,
      expr: 'max(t_pressure, t_min, opt(t_contact))',
    },
    t_req: roundedThickness('t_unrounded', KR_BULK),
  },
  criteria: [
    atLeast('t_net', 't_req', { label: NET_THICKNESS, basis: KR_BULK }),
    atLeast('t_net', 't_adjacent', {
      label: t('No thinner than the shell within 2 m', '2 m 以内の外板以上の板厚'),
      basis: KR_BULK,
      clause: continuityClause,
      when: member('keel', 'bilge'),
    }),
  ],
  advisories: [noPressure, ...plateAdvisories],
  warnings: [singleStressBeyondSteel, slightCases, ...plateWarnings],
  figures: [casesFigure('t_pressure', 't_net'), spacingFigure, bilgeFigure],
  sketch: plateSketch,
  example: {
    L: 222,
    member: 'bottom',
    framing: 'longitudinal',
    s: 0.85,
    l: 2.55,
    R_eH: 315,
    p: 220,
    sigma_X: 150,
    t_net: 14,
  },
});
