import { arrow, caption, defineCheck, drawing, flag, holds, MECHANICS, num, sweep, t } from '../../../calc';
import { LOADS } from '../../common/labels';
import { exceeds } from '../../common/limits';
import { hullSteel } from '../../common/material';
import { profileInputs, profileLimits } from '../../common/netProfile';
import { particular } from '../../common/particulars';
import { pressure, spacingInMetres, spanInMetres, yieldStress } from '../../common/quantities';
import { heavyLine, measure, plating } from '../../common/sketching';
import { BULK_COMMENTARY, BULK_PROGRAM, CORRIGENDA_5, KR_BULK } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { OUT_OF_SCOPE } from '../scope';
import { sideFrameClause } from '../ship/frameRadius';
import { bracketCriteria, bracketInputs, bracketSteps } from './frameBrackets';
import { offeredStiffener, strengthCriteria, webAngle, webAngleLimit } from './offeredStiffener';
import { permissibleShear, steelSteps } from './permissibleStress';
import { REQUIRED_MODULUS, REQUIRED_SHEAR_AREA } from './requirements';
import { frameClause } from './sideFrameClauses';
import { minimumWebCriterion, sideFrameWeb, slendernessCriteria, slendernessSteps } from './stiffenerProportions';

const ASYMMETRIC = 'type != "tee"';
const ofAsymmetric = { when: ASYMMETRIC, basis: CORRIGENDA_5, clause: sideFrameClause };
const designPressure = { min: 0, level: 'strength' } as const;
const SPAN_BETWEEN_BRACKETS = t('Span allowing for the brackets', 'ブラケットを考慮したスパン');

/** Not to scale. */
function sketch() {
  return drawing(
    plating([0, 0], [1.7, -1.5], [1.7, -1.1], [0.8, 1.4], [0.8, 6.8], [1.6, 8.6], [1.6, 8.9], [0, 8]),
    heavyLine([0, -2], [0, 9.5]),
    heavyLine([0, 0], [2.6, -2.3]),
    heavyLine([0, 8], [2.8, 9.6]),
    ...measure([0, 0], [0, 8], 'l', 16),
    ...measure([0, 0], [1.16, 0.42], '', 0),
    caption([1.5, 0.5], 'h_LB', 'start'),
    ...measure([0, 8], [1.12, 7.5], '', 0),
    caption([1.5, 7.2], 'h_UB', 'start'),
    arrow([-3.2, 4], [-1.6, 4], 'p'),
    arrow([-3.6, 0], [-1.6, 0], 'p_L'),
    arrow([-2.8, 8], [-1.6, 8], 'p_U'),
    caption([2.8, -1.9], t('Hopper', 'ビルジホッパ'), 'start'),
    caption([3, 9.2], t('Topside tank', 'トップサイドタンク'), 'start'),
  );
}

export const sideFrame = defineCheck({
  id: 'csr-b.side-frame',
  title: t('Side frames and their brackets', '倉内肋骨とブラケット'),
  summary: t(
    'The net modulus, shear area and proportions of a hold frame of a single side ship, and of its upper and lower brackets.',
    '単船側構造の倉内肋骨と上下のブラケットについて、ネット断面係数、せん断面積及び寸法比を判定します。',
  ),
  topic: TOPICS.plating,
  clause: frameClause,
  related: [sideFrameClause],
  inputs: {
    L: particular('L'),
    D: particular('D'),
    alternate: flag(t('BC-A: holds may be empty at full draught', 'BC-A（隔倉積付を行う）'), { default: true }),
    empty_hold: flag(t('This hold may be empty', 'この貨物倉は空倉となることがある'), {
      when: 'alternate',
      default: true,
    }),
    foremost_hold: flag(t('In the foremost hold', '最前部の貨物倉にある'), { default: true }),
    ballast_hold: flag(t('In a ballast hold', 'バラスト兼用倉にある'), { default: true }),
    s: spacingInMetres(t('Spacing', '心距')),
    l: spanInMetres(t('Span from hopper to topside tank', 'ビルジホッパからトップサイドタンクまでのスパン')),
    l_B: spanInMetres(SPAN_BETWEEN_BRACKETS, {
      when: 'ballast_hold',
      optional: true,
      help: t('By 3/6/4.2. Blank: the whole span.', '3/6/4.2 によります。空欄の場合は全スパンとします。'),
    }),
    phi: webAngle,
    R_eH: yieldStress(),
    p: pressure(t('Pressure at mid-span', 'スパン中央の圧力'), {
      ...designPressure,
      group: LOADS,
      help: t(
        'Still water and wave together: the greatest from the sea, the cargo or the ballast.',
        '静水圧と波浪変動圧の和です。外圧、貨物、バラストのうち最大のものとします。',
      ),
    }),
    p_U: pressure(t('Pressure at the upper end', '上端の圧力'), designPressure),
    p_L: pressure(t('Pressure at the lower end', '下端の圧力'), designPressure),
    ...profileInputs(),
    R_eH_frame: num('N/mm²', t('Yield stress of the frame itself', '肋骨自体の降伏応力'), {
      typical: [200, 470],
      when: ASYMMETRIC,
      optional: true,
      help: t(
        'Only where the frame is of stronger steel than its plating.',
        '肋骨が外板より高強度の鋼材の場合にのみ入力します。',
      ),
    }),
    ...bracketInputs,
  },
  governing: ['p'],
  exclusions: OUT_OF_SCOPE,
  limits: [
    hullSteel(),
    webAngleLimit,
    {
      require: 'type != "flat"',
      input: 'type',
      message: t('A side frame must have a flange.', '倉内肋骨は面材を有する断面としてください。'),
    },
    {
      require: 'l_B <= l',
      input: 'l_B',
      message: t('Must not exceed the span, {l} m.', 'スパン {l} m 以下としてください。'),
    },
    ...profileLimits,
    exceeds('t_LB', 't_c_LB'),
    exceeds('t_UB', 't_c_UB'),
  ],
  steps: {
    ...steelSteps,
    p_w: {
      label: t('Pressure for bending', '曲げに用いる圧力'),
      unit: 'kN/m²',
      basis: BULK_COMMENTARY,
      expr: 'max(p, (p_U + p_L) / 2)',
    },
    l_F: { label: t('Design span', '算式に用いるスパン'), unit: 'm', basis: KR_BULK, expr: 'max(l, 0.25 * D)' },
    alpha_m: {
      label: t('Bending factor', '曲げの係数'),
      unit: '-',
      basis: KR_BULK,
      expr: [{ when: 'alternate', expr: '0.42' }, { expr: '0.36' }],
    },
    w_F: {
      label: t('Modulus at mid-span', 'スパン中央に必要な断面係数'),
      unit: 'cm³',
      basis: BULK_PROGRAM,
      expr: '1.125 * alpha_m * p_w * s * l_F^2 * 10^3 / (10 * 0.9 * R_Y)',
    },
    l_B: { label: SPAN_BETWEEN_BRACKETS, unit: 'm', basis: MECHANICS, when: 'ballast_hold', expr: 'l' },
    w_B: {
      label: t('Modulus in a ballast hold', 'バラスト兼用倉で必要な断面係数'),
      unit: 'cm³',
      basis: BULK_COMMENTARY,
      when: 'ballast_hold',
      expr: 'p_w * s * l_B^2 * 10^3 / (10 * 0.9 * R_Y)',
    },
    w_req: { ...REQUIRED_MODULUS, basis: KR_BULK, expr: 'max(w_F, opt(w_B))' },
    alpha_S: {
      label: t('Shear factor', 'せん断の係数'),
      unit: '-',
      basis: KR_BULK,
      expr: [{ when: 'alternate and empty_hold', expr: '1.1' }, { expr: '1' }],
    },
    tau_a: permissibleShear,
    A_sh_req: {
      ...REQUIRED_SHEAR_AREA,
      basis: MECHANICS,
      expr: [
        { when: 'phi < 75', expr: 'alpha_S * 5 * p_w * s * l_F / (tau_a * sin(phi))' },
        { expr: 'alpha_S * 5 * p_w * s * l_F / tau_a' },
      ],
      note: t(
        "The rule's formula, which also reads the length of the lower bracket, could not be read. This is the one for ordinary stiffeners, times α_S, with no credit for the brackets.",
        '規則の算式（下部ブラケットの長さも用いる）は確認できていません。一般の防撓材の算式に α_S を乗じ、ブラケットによる軽減は考慮していません。',
      ),
    },
    ...offeredStiffener,
    t_w_min: sideFrameWeb,
    ...slendernessSteps,
    ...bracketSteps,
  },
  criteria: [
    ...strengthCriteria(KR_BULK),
    minimumWebCriterion,
    ...slendernessCriteria,
    ...bracketCriteria,
    holds('L < 190', {
      label: t('An asymmetric frame is for ships under 190 m', '非対称断面の肋骨は長さ 190 m 未満の船舶に限る'),
      ...ofAsymmetric,
    }),
    holds('max(R_eH, opt(R_eH_frame)) <= 235', {
      label: t('An asymmetric frame is of mild steel', '非対称断面の肋骨は軟鋼'),
      ...ofAsymmetric,
    }),
  ],
  warnings: [
    {
      when: 'l_B < 0.6 * l',
      input: 'l_B',
      message: t(
        'Far shorter than the span, {l} m. Brackets seldom take off so much.',
        'スパン {l} m に比べて非常に短い値です。ブラケットによる短縮としては過大です。',
      ),
    },
    {
      when: 'p_w < 2 * D',
      input: 'p',
      message: t(
        'Far less than the sea puts on the side of a ship this deep. Check that the pressures are in kN/m², not in t/m².',
        'この深さの船の船側に作用する外圧としては非常に小さい値です。単位が t/m² ではなく kN/m² であることを確認してください。',
      ),
    },
  ],
  advisories: [
    {
      when: `${ASYMMETRIC} and foremost_hold`,
      message: t(
        'In the foremost hold, UR S12.6 asks for tripping brackets at every two asymmetric frames. They are not checked here.',
        '最前部の貨物倉では、UR S12.6 により非対称断面の肋骨 2 本ごとにトリッピングブラケットが必要です。ここでは判定していません。',
      ),
    },
    {
      message: t(
        'Not checked here, as their formulas could not be read: the three frames abaft the collision bulkhead (6/2/3.3.2), and the longitudinals that back the brackets (6/2/3.4). Nor are the lengths of the brackets.',
        '船首隔壁の後方 3 本の肋骨（6/2/3.3.2）と、ブラケットを支持する縦通防撓材（6/2/3.4）は、算式を確認できなかったため判定していません。ブラケットの長さも判定していません。',
      ),
    },
  ],
  figures: [
    sweep('w_req', { title: t('Required modulus against span', 'スパンと要求断面係数'), over: 'l', against: 'w' }),
  ],
  sketch,
  example: {
    L: 222,
    D: 20,
    foremost_hold: false,
    ballast_hold: false,
    s: 0.86,
    l: 7.6,
    R_eH: 315,
    p: 120,
    p_U: 90,
    p_L: 145,
    type: 'tee',
    h_w: 400,
    t_w: 15,
    b_f: 150,
    t_f: 20,
    t_c: 4.5,
    t_p: 20,
    t_c_p: 4,
    h_LB: 750,
    t_LB: 17,
    t_c_LB: 5,
    h_UB: 700,
    t_UB: 15,
    t_c_UB: 4.5,
  },
});
