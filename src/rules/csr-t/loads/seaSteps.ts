import { type FormulaStep, type Limit, type Steps, t, UNVERIFIED } from '../../../calc';
import { metres } from '../../common/quantities';
import { KR_TANKER } from '../../common/sources';
import { wavePressureClause } from './clauses';

export const bilgeRadius = metres(t('Bilge radius', 'ビルジ半径'), {
  min: 0,
  default: 0,
  typical: [0.5, 6],
  help: t('Matters only for a point on the bilge.', 'ビルジ部の点でのみ影響します。'),
});

const ON_BOTTOM = 'abs(y) < B / 2 - r_b - 0.05 and z <= 0.1 * D';

export const onShell = (when: string): Limit => ({
  require: `not (${when}) or z <= 0.1 * D or abs(y) >= 0.45 * B - r_b`,
  input: 'y',
  message: t('This point lies on neither the bottom nor the side.', '船底外板上でも船側外板上でもない位置です。'),
});

const P_1 = (depth: string, f_1 = '', f_2 = '') => `2 * 0.9 * ((P_11 + q${depth})${f_1} + q${f_2})`;
const P_2 = (w: string, f_1 = '', f_2 = '') =>
  `26 * 0.65 * ((B * theta / 8 + ${w} * (0.25 * B + 0.8 * C))${f_1} + (B * theta / 8 + 0.25 * ${w} * B)${f_2})`;
const AT_KEEL = ' - 1.2 * T_LC';

/** At the three points that the load cases need. At the side f_1 = f_2 = 1. Follows `rollSteps`. */
export const envelopeSteps = {
  P_11: {
    label: t('Basic wave pressure', '波浪変動圧の基本値'),
    clause: wavePressureClause,
    unit: 'kN/m²',
    basis: KR_TANKER,
    expr: '(3 * C_B + 0.8) * C',
  },
  q: {
    label: t('Breadth term of P_1', 'P_1 の船幅による項'),
    unit: 'kN/m²',
    basis: UNVERIFIED,
    expr: '135 * B / (4 * (B + 75))',
  },
  w_0: {
    label: t('Depth term of P_2, at the baseline', 'P_2 の深さによる項（基線）'),
    unit: '-',
    basis: UNVERIFIED,
    expr: 'f_T * C_B * 0.7 / 14',
  },
  w_WL: {
    label: t('Depth term of P_2, at the waterline', 'P_2 の深さによる項（喫水線）'),
    unit: '-',
    basis: UNVERIFIED,
    expr: 'f_T * C_B * (0.7 + 2) / 14',
  },
  f_2: {
    label: t('Second girth factor, at the centreline', '幅方向の分布係数 2（船体中心線）'),
    unit: '-',
    basis: KR_TANKER,
    signed: true,
    expr: '-0.25',
  },
  f_1: {
    label: t('First girth factor, at the centreline', '幅方向の分布係数 1（船体中心線）'),
    unit: '-',
    basis: KR_TANKER,
    expr: '0.7 + 0.3 * f_2',
    note: t('At the side both factors are 1.', '船側では、どちらの係数も 1 です。'),
  },
  P_1_ctr: {
    label: t('Wave pressure 1 at the centreline', '波浪変動圧 1（船体中心線）'),
    unit: 'kN/m²',
    basis: UNVERIFIED,
    expr: P_1(AT_KEEL, ' * f_1', ' * f_2'),
  },
  P_2_ctr: {
    label: t('Wave pressure 2 at the centreline', '波浪変動圧 2（船体中心線）'),
    unit: 'kN/m²',
    basis: UNVERIFIED,
    expr: P_2('w_0', ' * f_1', ' * f_2'),
  },
  P_1_bilge: {
    label: t('Wave pressure 1 at the bilge', '波浪変動圧 1（ビルジ）'),
    unit: 'kN/m²',
    basis: UNVERIFIED,
    expr: P_1(AT_KEEL),
  },
  P_2_bilge: {
    label: t('Wave pressure 2 at the bilge', '波浪変動圧 2（ビルジ）'),
    unit: 'kN/m²',
    basis: UNVERIFIED,
    expr: P_2('w_0'),
  },
  P_1_WL: {
    label: t('Wave pressure 1 at the waterline', '波浪変動圧 1（喫水線）'),
    unit: 'kN/m²',
    basis: UNVERIFIED,
    expr: P_1(''),
  },
  P_2_WL: {
    label: t('Wave pressure 2 at the waterline', '波浪変動圧 2（喫水線）'),
    unit: 'kN/m²',
    basis: UNVERIFIED,
    expr: P_2('w_WL'),
  },
  P_e_ctr: {
    label: t('Envelope at the centreline', '包絡値（船体中心線）'),
    unit: 'kN/m²',
    basis: KR_TANKER,
    expr: 'max(P_1_ctr, P_2_ctr)',
  },
  P_e_bilge: {
    label: t('Envelope at the bilge', '包絡値（ビルジ）'),
    unit: 'kN/m²',
    basis: KR_TANKER,
    expr: 'max(P_1_bilge, P_2_bilge)',
  },
  P_e_WL: {
    label: t('Envelope at the waterline', '包絡値（喫水線）'),
    unit: 'kN/m²',
    basis: KR_TANKER,
    expr: 'max(P_1_WL, P_2_WL)',
  },
} satisfies Steps;

export const staticSeaPressure: FormulaStep = {
  label: t('Static sea pressure', '静水圧'),
  unit: 'kN/m²',
  basis: KR_TANKER,
  level: 'static',
  expr: '1.025 * g * max(T_LC - z, 0)',
};

export const greenSeaFactors = {
  f_d1: {
    label: t('Green sea factor for length', '青波荷重の船の長さによる係数'),
    unit: '-',
    basis: KR_TANKER,
    expr: '0.8 + L / 750',
  },
  f_d2: {
    label: t('Green sea factor across the deck', '青波荷重の幅方向の係数'),
    unit: '-',
    basis: KR_TANKER,
    expr: '0.5 + abs(y) / B',
  },
} satisfies Steps;

// The rest are steps of a row of the load case table.

const alongBottom = (y: string) => `P_ctr + 2 * ${y} / B * (P_bilge - P_ctr)`;
const upSide = (z: string) => `P_bilge + ${z} / T_LC * (P_WL - P_bilge)`;

export const caseWaveSteps = {
  P_ctr: {
    label: t('Wave pressure at the centreline', '船体中心線の波浪変動圧'),
    unit: 'kN/m²',
    basis: UNVERIFIED,
    signed: true,
    expr: 'f_ctr * P_e_ctr',
  },
  P_bilge: {
    label: t('Wave pressure at the bilge', 'ビルジの波浪変動圧'),
    unit: 'kN/m²',
    basis: UNVERIFIED,
    signed: true,
    expr: 'f_bilge * P_e_bilge',
  },
  P_WL: {
    label: t('Wave pressure at the waterline', '喫水線の波浪変動圧'),
    unit: 'kN/m²',
    basis: UNVERIFIED,
    signed: true,
    expr: 'f_WL * P_e_WL',
  },
  P_wv: {
    label: t('Wave pressure at the point', '荷重計算点の波浪変動圧'),
    unit: 'kN/m²',
    basis: UNVERIFIED,
    signed: true,
    expr: [
      { when: 'z > T_LC', expr: 'max(P_WL - 10 * (z - T_LC), 0)', basis: KR_TANKER },
      { when: ON_BOTTOM, expr: alongBottom('abs(y)') },
      { when: 'z < r_b', expr: `(1 - z / r_b) * (${alongBottom('(B / 2 - r_b)')}) + z / r_b * (${upSide('r_b')})` },
      { expr: upSide('z') },
    ],
  },
} satisfies Steps;

export const SEA_PRESSURE = t('Sea pressure', '外圧');
export const STATIC_AND_WAVE = 'max(P_hys + P_wv, 0)';

const overDeck = (pressure: string) => `(f_WL * ${pressure} - 10 * (D - T_LC))`;
const GREEN_SEA = `f_d1 * ${overDeck('P_1_WL')}, 0.8 * f_d2 * ${overDeck('P_2_WL')}`;

export const greenSeaPressure: FormulaStep = {
  label: t('Green sea pressure', '青波による圧力'),
  unit: 'kN/m²',
  basis: UNVERIFIED,
  expr: [
    { when: 'f_WL == 1 and T_LC >= 0.9 * T_SC', expr: `max(${GREEN_SEA}, 34.3)` },
    { expr: `max(${GREEN_SEA}, 0)` },
  ],
};
