import { flag, type Limit, num, type Steps, t, UNVERIFIED, type Warning } from '../../../calc';
import { aboveBase, acrossShip, withinBreadth } from '../../common/loadInputs';
import { density, metres } from '../../common/quantities';
import { BULK_COMMENTARY, BULK_PROGRAM, KR_BULK } from '../../common/sources';
import { liquidClause } from './clauses';
import type { Inputs } from './inputs';
import { shorterThanShip } from './inputs';

const cornerHeight = (n: number) => t(`Height of upper corner ${n}`, `上部の隅 ${n} の高さ`);
const atTankTop = { optional: true, help: t('Blank: the tank top.', '空欄の場合はタンク頂部とします。') } as const;

export const tankInputs = {
  z_top: {
    ...aboveBase(t('Tank top above the baseline', 'タンク頂部の基線からの高さ')),
    group: t('Tank', 'タンク'),
    help: t('For a ballast hold, the top of the hatch coaming.', 'バラスト兼用倉ではハッチコーミングの上端とします。'),
  },
  d_AP: metres(t('Air pipe above the tank top', 'タンク頂部から空気管上端までの高さ'), { min: 0, typical: [0.3, 35] }),
  P_PV: num('bar', t('Safety valve setting', '安全弁の設定圧力'), { min: 0, default: 0, typical: [0.05, 2] }),
  rho_L: density(t('Density of the liquid', '液体の密度'), { default: 1.025, defaultBasis: KR_BULK }),
  flow_through: flag(t('Ballast is exchanged by flow-through', 'フロースルー法でバラスト水を交換する'), {
    default: true,
  }),
  l_T: metres(t('Length of the tank', 'タンクの長さ'), { typical: [1, 90] }),
  y_1: {
    ...acrossShip(t('Upper corner 1 from the centreline', '上部の隅 1 の船体中心線からの距離')),
    help: t(
      'Corners 1 and 2 are those that come uppermost when the ship heels one way and the other, in either order. Port is positive.',
      '隅 1 と隅 2 は、船が左右に傾斜したときにそれぞれ最も高くなる点です（順序は任意、左舷が正）。',
    ),
  },
  z_1: { ...aboveBase(cornerHeight(1)), ...atTankTop },
  y_2: acrossShip(t('Upper corner 2 from the centreline', '上部の隅 2 の船体中心線からの距離')),
  z_2: { ...aboveBase(cornerHeight(2)), ...atTankTop },
} satisfies Inputs;

const belowTop = (key: string): Limit => ({
  require: `${key} <= z_top`,
  input: key,
  message: t('Lies above the tank top, {z_top} m.', 'タンク頂部 {z_top} m より上の位置です。'),
});

export const tankLimits: Limit[] = [
  ...['z', 'z_1', 'z_2', 'z_G'].map(belowTop),
  ...['y_1', 'y_2'].map(withinBreadth),
  shorterThanShip('l_T'),
  {
    require: 'z_top + d_AP > T_SC',
    input: 'd_AP',
    message: t(
      'The air pipe would end below the waterline, {T_SC} m. Measure it from the tank top to its opening above the deck.',
      '空気管の上端が喫水線（{T_SC} m）より下になります。タンク頂部から甲板上の開口までの高さを入力してください。',
    ),
  },
];

export const tankWarnings: Warning[] = [
  {
    when: 'z_top + d_AP < D - 0.05',
    input: 'd_AP',
    message: t(
      'The air pipe ends below the deck, {D} m, so the pressure is too low unless the tank really overflows there.',
      '空気管の上端が上甲板（{D} m）より下にあります。実際にその高さで溢れ出るのでなければ、圧力が過小になります。',
    ),
  },
  {
    when: 'rho_L < 1.025',
    input: 'rho_L',
    message: t(
      'Lighter than the rule’s ballast, 1.025 t/m³. It holds only for a tank that never takes sea water.',
      '規則のバラストの密度 1.025 t/m³ より小さい値です。海水を積載しないタンクにのみ使えます。',
    ),
  },
];

const head = 'rho_L * g * (z_top - z)';
const vented = `rho_L * g * (z_top - z + 0.5 * d_AP), ${head} + 100 * P_PV`;

export const tankSteps: Steps = {
  p_BS: {
    label: t('Liquid pressure in still water', '静水中の液体による圧力'),
    unit: 'kN/m²',
    level: 'static',
    basis: BULK_PROGRAM,
    expr: [
      { when: 'assessment == "local"', expr: `max(${vented}, 25)` },
      { when: 'assessment == "direct"', expr: `max(${vented})` },
      { expr: head, basis: UNVERIFIED },
    ],
    clause: liquidClause,
  },
  p_FT: {
    label: t('Pressure in flow-through exchange', 'フロースルー法での圧力'),
    unit: 'kN/m²',
    basis: BULK_PROGRAM,
    expr: 'rho_L * g * (z_top - z + d_AP) + 25',
    when: 'flow_through and assessment != "fatigue"',
    note: t('No inertial pressure is added to it.', 'この圧力には慣性圧力を加えません。'),
  },
  z_1: { label: cornerHeight(1), unit: 'm', basis: KR_BULK, expr: 'z_top' },
  z_2: { label: cornerHeight(2), unit: 'm', basis: KR_BULK, expr: 'z_top' },
};

/** Corner 1 is the higher one, measured against gravity and acceleration together. */
const firstIsUppermost = 'g_B * (z_1 - z_2) >= a_Y * (y_1 - y_2)';

/** For a row of the load case table, after `caseAccelerations`. */
export const caseTankSteps: Steps = {
  dx_B: {
    label: t('Forward of the reference end of the tank', 'タンクの基準端から前方への距離'),
    unit: 'm',
    basis: KR_BULK,
    expr: [{ when: 'assessment == "direct"', expr: 'x - x_G + s_LC * l_T / 2' }, { expr: 's_LC * 0.75 * l_T' }],
    signed: true,
    symbol: 'Δx',
    when: 'wave == "H"',
  },
  g_B: {
    label: t('Downward acceleration that finds the uppermost corner', '最も高くなる隅の判定に用いる下向きの加速度'),
    unit: 'm/s²',
    basis: BULK_PROGRAM,
    signed: true,
    when: 'wave == "R" or wave == "P"',
    expr: 'g * cos(theta) + a_Z',
  },
  p_BW: {
    label: t('Inertial pressure of the liquid', '液体による慣性圧力'),
    unit: 'kN/m²',
    basis: KR_BULK,
    expr: [
      { when: 'wave == "H"', expr: 'rho_L * (a_Z * (z_top - z) + a_X * dx_B)' },
      { when: 'wave == "F"', expr: '0', basis: BULK_COMMENTARY },
      { when: firstIsUppermost, expr: 'rho_L * (a_Z * (z_1 - z) + a_Y * (y - y_1))' },
      { expr: 'rho_L * (a_Z * (z_2 - z) + a_Y * (y - y_2))' },
    ],
    signed: true,
  },
  p_B: {
    label: t('Liquid pressure', '液体による圧力'),
    unit: 'kN/m²',
    basis: KR_BULK,
    expr: 'max(p_BS + p_BW, opt(p_FT), 0)',
  },
};
