import {
  atLeast,
  atMost,
  choice,
  defineCheck,
  drawing,
  flag,
  MECHANICS,
  num,
  type Scope,
  sweep,
  t,
} from '../../../calc';
import { particular } from '../../common/particulars';
import { metres, spanInMetres, thickness, yieldStress } from '../../common/quantities';
import { guideLine, heavyLine, measure } from '../../common/sketching';
import { KR_BULK } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { OUT_OF_SCOPE } from '../scope';
import { halfPitchModulus, PARTS, partInputs, partsTable } from './corrugationParts';
import { corrugationClause, UR_S18 } from './floodedBulkheadClauses';
import { floodingInputs, floodingSteps, floodingWarnings, WATER_ALONE } from './floodedBulkheadLoads';

const GUSSETS = 'foot == "gusset"';
const SHEDDERS = 'foot == "shedder"';
const TALL_ENOUGH = 'h_G >= a / 2';
const THICK_ENOUGH = 't_SH >= 0.75 * t_f_LE';
const width = { typical: [0.3, 2.5] } as const;
const BENDING = t('Share of the bending capacity', '曲げ耐力に対する比');
const SHEAR = t('Shear stress', 'せん断応力');

/** One pitch in plan, to scale. */
function sketch(scope: Scope) {
  const a = scope.num('a');
  const d = scope.num('d');
  const s_C = scope.num('s_C');
  return drawing(
    heavyLine([-a / 2, 0], [a / 2, 0], [s_C - a / 2, d], [s_C + a / 2, d], [2 * s_C - a / 2, 0], [2 * s_C + a / 2, 0]),
    guideLine([s_C, 0], [s_C, d]),
    ...measure([s_C - a / 2, d], [s_C + a / 2, d], 'a', 16),
    ...measure([a / 2, 0], [s_C - a / 2, d], 'c', 16),
    ...measure([0, 0], [s_C, 0], 's_C', -16),
    ...measure([2 * s_C + a / 2, 0], [2 * s_C + a / 2, d], 'd', -12),
  );
}

export const floodedBulkhead = defineCheck({
  id: 'csr-b.flooded-bulkhead',
  title: t('Corrugated bulkhead of a flooded hold', '浸水状態の波形横隔壁'),
  summary: t(
    'Bending, shear, shear buckling and plate thickness of a vertically corrugated bulkhead between holds, with one hold flooded.',
    '貨物倉が浸水したときの立て式波形横隔壁について、曲げ、せん断、せん断座屈及び板厚を判定します。',
  ),
  topic: TOPICS.primary,
  clause: corrugationClause,
  inputs: {
    L: particular('L', { optional: true }),
    D: particular('D'),
    h_DB: metres(t('Height of the double bottom', '二重底の高さ'), { typical: [0.6, 5] }),
    h_LS: metres(t('Mean height of the lower stool', '下部スツールの平均高さ'), { min: 0, typical: [0.5, 8] }),
    l: spanInMetres(t('Span of the corrugations', '波形部のスパン')),
    a: metres(t('Width of the flange', '面材の幅'), width),
    c: metres(t('Width of the web', 'ウェブの幅'), width),
    phi: num('°', t('Angle of the corrugation', '波形の角度'), { max: 90, typical: [45, 90] }),
    R_eH: yieldStress({ help: t('The least of the three parts.', '各部のうち最小の値とします。') }),
    ...partInputs,
    web_brackets: flag(
      t('Brackets under the stool top support the webs', 'スツール頂板の下のブラケットでウェブを支持する'),
      {
        default: false,
        group: t('Lower end', '下端部'),
      },
    ),
    theta: num('°', t('Slope of the stool top', 'スツール頂板の傾斜角'), { min: 0, below: 90, default: 0 }),
    foot: choice(
      t('Effective plates at the foot', '下端の有効な補強板'),
      {
        none: t('None', 'なし'),
        shedder: t('Shedder plates', 'シェダープレート'),
        gusset: t('Gusset and shedder plates', 'ガセットプレート及びシェダープレート'),
      },
      {
        default: 'none',
        help: t('Only those that meet 3/6/10.4.11 and 10.4.12.', '3/6/10.4.11、10.4.12 を満たすものに限ります。'),
      },
    ),
    h_G: metres(t('Their height', '補強板の高さ'), { ...width, when: 'foot != "none"' }),
    t_SH: thickness(t('Net thickness of the shedders', 'シェダープレートのネット板厚'), {
      when: SHEDDERS,
      scantling: 'net',
    }),
    s_GU: metres(t('Width of the gussets', 'ガセットプレートの幅'), { ...width, when: GUSSETS }),
    ...floodingInputs,
  },
  governing: ['F'],
  rowLabels: { ...WATER_ALONE, ...PARTS },
  exclusions: OUT_OF_SCOPE,
  limits: [
    {
      require: 'z_LE < z_F',
      input: 'h_LS',
      message: t(
        'The corrugation starts above the flooding level, {z_F} m.',
        '波形の下端が浸水面 {z_F} m より上にあります。',
      ),
    },
    {
      require: 'z_LE + l <= 1.15 * D',
      input: 'l',
      message: t('The corrugation would end well above the deck.', '波形の上端が上甲板を大きく超えます。'),
    },
    {
      require: 'h_G <= 0.3 * l',
      input: 'h_G',
      message: t('Must not exceed 30 % of the span.', 'スパンの 30 % 以下としてください。'),
    },
  ],
  steps: {
    s_C: { label: t('Half pitch', '半ピッチ'), unit: 'm', basis: MECHANICS, expr: 'a + c * cos(phi)' },
    d: { label: t('Depth of the corrugation', '波形の深さ'), unit: 'm', basis: MECHANICS, expr: 'c * sin(phi)' },
    ...floodingSteps,
    parts: partsTable,
    M: {
      label: t('Bending moment', '曲げモーメント'),
      clause: corrugationClause,
      unit: 'kNm',
      basis: KR_BULK,
      expr: 'F * l / 8',
    },
    Q: { label: t('Shear force at the lower end', '下端のせん断力'), unit: 'kN', basis: KR_BULK, expr: '0.8 * F' },
    f_w: {
      label: t('Effective share of the web at the lower end', '下端でのウェブの有効率'),
      unit: '-',
      basis: KR_BULK,
      expr: [{ when: 'web_brackets', expr: '1' }, { expr: 'min(1, 0.3 + 0.7 * theta / 45)' }],
    },
    A_add: {
      label: t('Area added to a flange', '面材に加算する断面積'),
      unit: 'cm²',
      basis: UR_S18,
      expr: [
        { when: `${GUSSETS} and ${TALL_ENOUGH}`, expr: '7 * min(h_G, 10 / 7 * s_GU) * t_f_LE' },
        { when: `${SHEDDERS} and theta == 0 and ${THICK_ENOUGH}`, expr: '2.5 * a * min(sqrt(t_f_LE * t_SH), t_f_LE)' },
        { expr: '0' },
      ],
      note: t(
        'It is read as added to a whole flange, so each flange of a half pitch gains half. Shedders on a sloping stool top add nothing.',
        '面材の全幅に対する加算と解釈し、半ピッチの各面材にはその 1/2 を加えます。傾斜したスツール頂板上のシェダープレートは算入しません。',
      ),
    },
    ...halfPitchModulus(
      '_0',
      '(5 * b_ef_LE * t_f_LE + A_add / 2)',
      '(5 * a * t_f_LE + A_add / 2)',
      '10 * f_w * c * t_w_LE',
    ),
    Z_G: {
      label: t('Limit set by the top of the shedders', '補強板の上端で決まる上限値'),
      unit: 'cm³',
      basis: UR_S18,
      when: 'has(h_G)',
      expr: 'Z_LE + 10^3 * (Q * h_G - 0.5 * h_G^2 * s_C * p_G) / R_eH',
    },
    W_LE: {
      label: t('Modulus counted at the lower end', '下端で算入する断面係数'),
      unit: 'cm³',
      basis: KR_BULK,
      expr: 'min(Z_0, opt(Z_G))',
    },
    W_M: {
      label: t('Modulus counted at mid-span', 'スパン中央で算入する断面係数'),
      unit: 'cm³',
      basis: KR_BULK,
      expr: 'min(Z_M, 1.15 * W_LE)',
    },
    eta_M: { label: BENDING, unit: '-', basis: UR_S18, headline: true, expr: '10^3 * M / ((0.5 * W_LE + W_M) * R_eH)' },
    tau: { label: SHEAR, unit: 'N/mm²', basis: UR_S18, headline: true, expr: 'Q / (c * t_w_LE * sin(phi))' },
    tau_E: {
      label: t('Elastic shear buckling stress', '弾性せん断座屈応力'),
      unit: 'N/mm²',
      basis: UR_S18,
      expr: '0.9 * 6.34 * E * (t_w_LE / (1000 * c))^2',
    },
    tau_F: {
      label: t('Yield stress in shear', 'せん断降伏応力'),
      unit: 'N/mm²',
      basis: UR_S18,
      expr: 'R_eH / sqrt(3)',
    },
    tau_C: {
      label: t('Critical shear stress', '限界せん断座屈応力'),
      unit: 'N/mm²',
      basis: UR_S18,
      expr: [{ when: 'tau_E <= tau_F / 2', expr: 'tau_E' }, { expr: 'tau_F * (1 - tau_F / (4 * tau_E))' }],
    },
  },
  criteria: [
    atMost('eta_M', '0.95', { label: BENDING, basis: UR_S18 }),
    atMost('tau', '0.5 * R_eH', { label: SHEAR, basis: UR_S18 }),
    atMost('tau', 'tau_C', { label: t('Shear buckling of the web', 'ウェブのせん断座屈'), basis: UR_S18 }),
    atLeast('Z_U', '0.75 * W_M', { label: t('Modulus of the upper part', '上部の断面係数'), basis: KR_BULK }),
    atLeast('phi', '55', { label: t('Angle of the corrugation', '波形の角度'), basis: UR_S18 }),
  ],
  warnings: [
    ...floodingWarnings,
    {
      when: `${GUSSETS} and not (${TALL_ENOUGH})`,
      input: 'h_G',
      message: t(
        'Gussets lower than half the width of the flange are not effective (UR S18.4.2), so they add nothing.',
        '高さが面材の幅の 1/2 未満のガセットプレートは有効とみなせないため（UR S18.4.2）、算入していません。',
      ),
    },
    {
      when: `${SHEDDERS} and not (${THICK_ENOUGH})`,
      input: 't_SH',
      message: t(
        'Shedders thinner than 75 % of the flange are not effective (UR S18.4.2), so they add nothing.',
        '板厚が面材の 75 % 未満のシェダープレートは有効とみなせないため（UR S18.4.2）、算入していません。',
      ),
    },
  ],
  advisories: [
    {
      message: t(
        'Not checked here: the stools, and the intact pressures of cargo and ballast. The lower part is sized for the pressure at the stool top, even where shedders are fitted.',
        'スツール、並びに非損傷状態の貨物・バラストの圧力に対する要件は、ここでは判定していません。シェダープレートがある場合も、下部の板厚はスツール頂部の圧力で求めています。',
      ),
    },
  ],
  figures: [
    sweep('eta_M', {
      title: t('Bending against the width of the web', 'ウェブの幅と曲げ耐力に対する比'),
      over: 'c',
      against: 0.95,
    }),
  ],
  sketch,
  example: {
    L: 222,
    D: 20,
    h_DB: 1.8,
    h_LS: 3,
    l: 13,
    a: 0.9,
    c: 1.05,
    phi: 70,
    R_eH: 355,
    t_f_LE: 18,
    t_w_LE: 18,
    t_f_M: 16.5,
    t_w_M: 16.5,
    t_f_U: 13.5,
    t_w_U: 13.5,
    foot: 'shedder',
    h_G: 1,
    t_SH: 15,
    foremost: false,
    cargoes: [
      { loading: 'alternate', rho_C: 3, h_C: 9.5, psi: 35 },
      { loading: 'alternate', rho_C: 1.45, h_C: 17, psi: 25 },
      { loading: 'homogeneous', rho_C: 3, h_C: 5.5, psi: 35 },
    ],
  },
});
