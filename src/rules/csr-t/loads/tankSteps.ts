import {
  type Advisory,
  choice,
  type FormulaStep,
  flag,
  type Limit,
  num,
  type Scope,
  type Steps,
  t,
  UNVERIFIED,
  type Warning,
} from '../../../calc';
import { aboveBase, acrossShip, withinBreadth } from '../../common/loadInputs';
import { density, metres } from '../../common/quantities';
import { KR_TANKER } from '../../common/sources';
import { KR_LNG } from '../bases';
import { staticTankClause } from './clauses';
import type { TankPlace } from './loadCases';

export const TANKS = {
  cargo: t('Cargo oil tank', '貨物油タンク'),
  ballast: t('Ballast tank', 'バラストタンク'),
  other: t('Tank for another liquid', 'その他の液体のタンク'),
};

const FLOOD_LEVEL = t('Damaged waterline above the baseline', '損傷時の水線の基線からの高さ');

export const floodLevel = {
  ...aboveBase(FLOOD_LEVEL),
  typical: [8, 40],
  seldomZero: true,
  optional: true,
  help: t(
    'The deepest, from the damage stability calculation. Blank: the freeboard deck.',
    '損傷時復原性計算による最も深い平衡水線です。空欄の場合は乾舷甲板とします。',
  ),
} as const;

export const shallowFlooding: Warning = {
  when: 'z_F < T_SC',
  input: 'z_F',
  message: t(
    'Lies below the intact waterline, {T_SC} m. Give the deepest damaged waterline, from the baseline.',
    '非損傷時の喫水 {T_SC} m より低い値です。最も深い損傷時の水線を、基線からの高さで入力してください。',
  ),
};

export const floodingSteps = {
  z_F: { label: FLOOD_LEVEL, unit: 'm', basis: KR_TANKER, expr: 'D' },
  P_fl: {
    label: t('Pressure when flooded', '浸水時の圧力'),
    unit: 'kN/m²',
    level: 'static',
    basis: KR_LNG,
    expr: '1.025 * g * max(z_F - z, 0)',
  },
} satisfies Steps;

/** A tank's inputs and steps. `kind` is the key of the choice among `TANKS`. */
export function tankOf(kind: string) {
  const cargo = `${kind} == "cargo"`;
  const ballast = `${kind} == "ballast"`;
  const flowThrough = `${ballast} and flow_through`;

  const inputs = {
    z_top: aboveBase(t('Tank top above the baseline', 'タンク頂部の基線からの高さ')),
    y_1: {
      ...acrossShip(t('One end of the tank top, from the centreline', 'タンク頂板の一端の船体中心線からの距離')),
      help: t(
        'The tank top is the plating that roofs its highest part, camber included. Port is positive.',
        'タンク頂板は、タンクの最も高い部分を覆う板（キャンバを含む）とします。左舷が正です。',
      ),
    },
    y_2: acrossShip(t('Its other end', 'タンク頂板の他端の船体中心線からの距離')),
    y_G: acrossShip(t('Centre of gravity from the centreline', '重心の船体中心線からの距離')),
    z_G: aboveBase(t('Centre of gravity above the baseline', '重心の基線からの高さ')),
    l_T: metres(t('Length of the tank', 'タンクの長さ'), { symbol: 'l_tk', typical: [2, 90] }),
    place: choice(t('Place of the tank', 'タンクの位置'), {
      side: t('To one side', '片舷'),
      centre: t('Across the centreline', '船体中心線をまたぐ'),
      double_bottom: t('Across the centreline, in the double bottom', '船体中心線をまたぐ二重底タンク'),
    }),
    rho_L: density(t('Density of the liquid', '液体の密度'), {
      default: 1.025,
      defaultBasis: KR_TANKER,
      typical: [0.6, 2.2],
    }),
    d_AP: metres(t('Air pipe above the tank top', 'タンク頂部から空気管上端までの高さ'), {
      min: 0,
      typical: [0.3, 35],
      optional: cargo,
    }),
    P_PV: num('bar', t('Relief valve setting', '逃し弁の設定圧力'), {
      min: 0,
      typical: [0.05, 2],
      optional: `not (${cargo})`,
    }),
    flow_through: flag(t('Ballast is exchanged by flow-through', 'フロースルー法でバラスト水を交換する'), {
      default: true,
      when: ballast,
    }),
  };

  const steps = {
    rho: {
      label: t('Design density', '設計密度'),
      clause: staticTankClause,
      unit: 't/m³',
      basis: KR_TANKER,
      expr: 'max(rho_L, 1.025)',
    },
    z_air: {
      label: t('Top of the air pipe', '空気管上端の基線からの高さ'),
      unit: 'm',
      basis: KR_TANKER,
      when: `not (${cargo}) or has(d_AP)`,
      expr: 'max(z_top + max(d_AP, 0.76), D + 0.76)',
    },
    P_v: {
      label: t('Pressure of the relief valve', '逃し弁による圧力'),
      unit: 'kN/m²',
      basis: KR_TANKER,
      expr: [{ when: `${cargo} or (has(P_PV) and P_PV > 0)`, expr: 'max(100 * P_PV, 25)' }, { expr: '0' }],
    },
    P_tk: {
      label: t('Head to the tank top', 'タンク頂部までの水頭による圧力'),
      unit: 'kN/m²',
      level: 'static',
      basis: KR_LNG,
      expr: 'rho * g * (z_top - z)',
    },
    P_air: {
      label: t('Head to the top of the air pipe', '空気管上端までの水頭による圧力'),
      unit: 'kN/m²',
      level: 'static',
      basis: KR_LNG,
      when: `not (${cargo})`,
      expr: '1.025 * g * (z_air - z)',
    },
    P_test: {
      label: t('Test pressure', '水圧試験時の圧力'),
      unit: 'kN/m²',
      level: 'static',
      basis: UNVERIFIED,
      expr: 'max(1.025 * g * (max(z_top + 2.4, opt(z_air)) - z), 1.025 * g * (z_top - z) + P_v)',
    },
    P_S: {
      label: t('Tank pressure, S', 'タンク内圧（S）'),
      unit: 'kN/m²',
      level: 'static',
      basis: KR_TANKER,

      expr: [
        { when: cargo, expr: 'max(P_test, P_tk + P_v)' },
        { when: ballast, expr: 'max(P_test, P_air + 25)' },
        { expr: 'max(P_test, P_air)' },
      ],
    },
    P_0: {
      label: t('Static part of the pressure at sea', '航海中の圧力の静的成分'),
      unit: 'kN/m²',
      level: 'static',
      basis: KR_TANKER,
      expr: [{ when: cargo, expr: 'P_tk + P_v - 25' }, { when: flowThrough, expr: 'P_air + 25' }, { expr: 'P_tk' }],
    },
    z_0: {
      label: t('Height of the reference point', '基準点の高さ'),
      unit: 'm',
      basis: KR_TANKER,
      expr: [{ when: flowThrough, expr: 'z_air' }, { expr: 'z_top' }],
    },
    u_t: {
      label: t('Ullage factor, transverse', 'アレージの係数（左右方向）'),
      unit: '-',
      basis: KR_TANKER,
      expr: [{ when: cargo, expr: '0.67' }, { expr: '1' }],
    },
    u_l: {
      label: t('Ullage factor, longitudinal', 'アレージの係数（前後方向）'),
      unit: '-',
      basis: KR_TANKER,
      expr: [{ when: cargo, expr: '0.62' }, { expr: '1' }],
    },
  } satisfies Steps;

  return { inputs, steps };
}

const belowTop = (key: string): Limit => ({
  require: `${key} <= z_top`,
  input: key,
  message: t('Lies above the tank top, {z_top} m.', 'タンク頂部 {z_top} m より上の位置です。'),
});

/** They hold wherever the tank's inputs are shown. */
export const tankLimits: Limit[] = [
  belowTop('z'),
  belowTop('z_G'),
  ...['y_1', 'y_2', 'y_G'].map(withinBreadth),
  {
    require: 'place != "side" or (y_G != 0 and y_G * y >= 0 and y_G * (y_1 + y_2) > 0)',
    input: 'y_G',
    message: t(
      'The centre, the top and the load point of a side tank must lie on the same side of the ship.',
      '片舷のタンクでは、重心、頂板、荷重計算点を同じ舷としてください。',
    ),
  } satisfies Limit,
].map((limit) => ({ ...limit, require: `not has(z_top) or (${limit.require})` }));

export const densityRaised: Advisory = {
  when: 'has(rho_L) and rho_L < 1.025',
  message: t(
    'The density of {rho_L} t/m³ is raised to 1.025 t/m³, the least that the rule takes.',
    '密度 {rho_L} t/m³ は、規則の下限値 1.025 t/m³ に引き上げて計算しています。',
  ),
};

export function tankPlace(scope: Scope): TankPlace {
  const place = scope.choice('place');
  if (place !== 'side') return place as TankPlace;
  return scope.num('y_G') > 0 ? 'port' : 'starboard';
}

const inertia = (y_0: string) =>
  `f_beta * rho * (f_v * a_v * (z_0 - z) + u_t * f_t * a_t * (${y_0} - y) + u_l * abs(f_l) * a_l * l_T)`;

/** For a row of the load case table. */
export const dynamicTankPressure: FormulaStep = {
  label: t('Dynamic tank pressure', 'タンクの動的圧力'),
  unit: 'kN/m²',
  basis: KR_LNG,
  signed: true,
  expr: [{ when: 'f_t > 0', expr: inertia('max(y_1, y_2)') }, { expr: inertia('min(y_1, y_2)') }],
  note: t(
    'Taken at the end of the tank where the longitudinal part is greatest.',
    '前後方向の成分が最大となるタンク端部で評価します。',
  ),
};

export const TANK_PRESSURE = t('Tank pressure', 'タンク内圧');
export const STATIC_AND_INERTIA = 'max(P_0 + P_dyn, 0)';

export const NO_SLOSHING: Advisory = {
  message: t(
    'Sloshing (7/4.2, 8/6.2) is not included. It can govern high in a cargo tank.',
    'スロッシング（7/4.2、8/6.2）は含みません。貨物油タンクの上部では支配的となることがあります。',
  ),
};
