import { choice, flag, MECHANICS, num, type Steps, t } from '../../../calc';
import { density, metres } from '../../common/quantities';
import { BULK_COMMENTARY, BULK_PROGRAM, KR_BULK } from '../../common/sources';
import { cargoClause } from './clauses';

import type { Inputs } from './inputs';
import { ORE_CARRIERS } from './motions';

export const LEVEL = 'filling == "level"';
/** At a density of 1.0 the mass no longer tells the volume of the hold, and this one is plainly too small. */
export const UNDERFILLED = `${LEVEL} and not has(V_C) and rho_C <= 1 and h_DB + h_0 < 0.9 * D`;

export const cargoInputs = {
  filling: choice(
    t('Cargo surface', '貨物の荷姿'),
    {
      heap: t('Heap: heavy cargo, below the deck', '山形（上甲板に達しない重い貨物）'),
      level: t('Level: light cargo, hold full', '水平（貨物倉を満たす軽い貨物）'),
    },
    { default: 'heap', group: t('Cargo and hold', '貨物と貨物倉') },
  ),
  M: num('t', t('Cargo mass in the hold', '貨物倉内の貨物質量'), { typical: [300, 80000] }),
  rho_C: density(t('Cargo density', '貨物密度'), {
    help: t(
      'From 150 m: 3.0 for a heap unless the designer states otherwise; for a full hold, mass over volume. It is then raised to 1.0 if it is less.',
      '長さ 150 m 以上の船舶では、山形の荷姿は設計者の指定がなければ 3.0、満倉は質量を容積で除した値とします（1.0 未満の場合は 1.0 に引き上げます）。',
    ),
  }),
  V_C: num('m³', t('Volume of the full hold', '満倉時の貨物倉の容積'), {
    when: LEVEL,
    optional: true,
    typical: [500, 40000],
    help: t(
      'To the top of the hatch coaming. Blank: mass over density.',
      'ハッチコーミング上端までの容積です。空欄の場合は質量を密度で除した値とします。',
    ),
  }),
  psi: num('°', t('Angle of repose', '安息角'), {
    default: 30,
    defaultBasis: KR_BULK,
    below: 90,
    typical: [15, 50],
    help: t('30° in general, 35° for iron ore, 25° for cement.', '一般に 30°、鉄鉱石は 35°、セメントは 25° です。'),
  }),
  l_H: metres(t('Length of the hold', '貨物倉の長さ'), { typical: [8, 60] }),
  B_H: metres(t('Mean breadth of the hold', '貨物倉の平均幅'), { typical: [4, 80] }),
  b_IB: metres(t('Breadth of the inner bottom', '内底板の幅'), { typical: [3, 80] }),
  h_DB: metres(t('Height of the double bottom', '二重底の高さ'), { typical: [0.6, 5] }),
  h_HPL: metres(t('Height of the hopper above the inner bottom', '内底板からビルジホッパ上端までの高さ'), {
    min: 0,
    typical: [0.5, 15],
  }),
  V_TS: num('m³', t('Volume of the lower stools in the hold', '貨物倉内の下部スツールの容積'), {
    min: 0,
    typical: [5, 3000],
  }),
  topside: flag(t('Topside tank, deck or sloping upper stool', 'トップサイドタンク、上甲板又は上部スツール斜板'), {
    default: false,
  }),
  alpha: num('°', t('Slope of the panel from the horizontal', 'パネルと水平面のなす角'), {
    min: 0,
    max: 90,
    when: 'not topside',
  }),
} satisfies Inputs;

export const CENTRE_Y = t('Centre of gravity from the centreline', '重心の船体中心線からの距離');
export const CENTRE_Z = t('Centre of gravity above the baseline', '重心の基線からの高さ');

const levelled = (volume: string) => `(${volume} + V_TS) / (B_H * l_H) + (B_H - b_IB) * h_HPL / (2 * B_H)`;

/** The cargo's surface and centre of gravity, and its pressure in still water. */
export const cargoSteps: Steps = {
  rho_C1: {
    label: t('Cargo density used', '計算に用いる貨物密度'),
    clause: cargoClause,
    unit: 't/m³',
    basis: KR_BULK,
    expr: [
      { when: 'has(V_C) and L >= 150', expr: 'max(rho_C, M / V_C, 1)' },
      { when: 'has(V_C)', expr: 'max(rho_C, M / V_C)' },
      { when: `${LEVEL} and L >= 150`, expr: 'max(rho_C, 1)' },
      { expr: 'rho_C' },
    ],
  },
  h_0: {
    label: t('Height of the cargo if level', '均した場合の貨物の高さ'),
    unit: 'm',
    basis: MECHANICS,
    expr: [{ when: 'has(V_C)', expr: levelled('V_C') }, { expr: levelled('M / rho_C') }],
    note: t(
      'From the volume, in a hold of constant section. If the cargo does not cover the hopper, this is a little high.',
      '断面一定の貨物倉として体積から求めます。貨物がビルジホッパを覆わない場合は、やや高め（安全側）になります。',
    ),
  },
  h_C: {
    label: t('Height of the cargo at the point', '荷重計算点での貨物の高さ'),
    unit: 'm',
    basis: MECHANICS,
    expr: [
      {
        when: UNDERFILLED,
        expr: 'D - h_DB',
        note: t(
          'The hold is full and its volume is not known, so the cargo is taken up to the deck.',
          '満倉ですが容積が不明のため、貨物上面を上甲板の高さとします。',
        ),
      },
      { when: LEVEL, expr: 'h_0' },
      { expr: 'h_0 + (clamp(B_H / 2 - abs(y), 0, B_H / 4) - 3 * B_H / 16) * tan(psi / 2)' },
    ],
  },
  h: {
    label: t('Depth below the cargo surface', '貨物上面からの深さ'),
    unit: 'm',
    basis: BULK_COMMENTARY,
    expr: 'max(h_C + h_DB - z, 0)',
  },
  K_C: {
    label: t('Earth pressure coefficient', '見かけの静止土圧係数'),
    unit: '-',
    basis: BULK_COMMENTARY,
    expr: [
      { when: 'topside', expr: '0', basis: BULK_PROGRAM },
      { expr: 'cos(alpha)^2 + (1 - sin(psi)) * sin(alpha)^2' },
    ],
  },
  p_CS: {
    label: t('Cargo pressure in still water', '静水中の貨物圧力'),
    unit: 'kN/m²',
    level: 'static',
    basis: ORE_CARRIERS,
    expr: 'rho_C1 * g * K_C * h',
  },
  y_G: { label: CENTRE_Y, unit: 'm', basis: MECHANICS, expr: '0', signed: true },
  z_G: {
    label: CENTRE_Z,
    unit: 'm',
    basis: MECHANICS,
    expr: [{ when: LEVEL, expr: 'h_DB + h_C / 2' }, { expr: 'h_DB + h_0 / 2' }],
  },
};

const note = t(
  'The commentary applies 0.25 to the gravity terms g sin Φ and g sin θ alone; here it takes the whole acceleration.',
  '解説では 0.25 を重力の傾斜成分 g sin Φ、g sin θ のみに乗じていますが、ここでは加速度全体に乗じます。',
);

const ABOVE_LEVEL = {
  basis: MECHANICS,
  note: t(
    'Whether this acts above the level surface of a full hold cannot be told: another program takes 0. The more demanding reading is kept.',
    '満倉時の等価な貨物上面より上にこの圧力が作用するかは判断できません（他のプログラムは 0 としています）。厳しい方の解釈を採ります。',
  ),
};

/** For a row of the load case table, after `caseAccelerations`. */
export const caseCargoSteps: Steps = {
  dx_C: {
    label: t('Forward of the centre of gravity', '重心から前方への距離'),
    unit: 'm',
    basis: KR_BULK,
    expr: [{ when: 'assessment == "direct"', expr: 'x - x_G' }, { expr: 's_LC * 0.25 * l_H' }],
    signed: true,
    symbol: 'Δx',
    when: 'wave == "H"',
  },
  p_CW: {
    label: t('Inertial pressure of the cargo', '貨物による慣性圧力'),
    unit: 'kN/m²',
    basis: BULK_PROGRAM,
    expr: [
      {
        when: 'filling == "heap" and z > h_C + h_DB',
        expr: '0',
        basis: MECHANICS,
        note: t('The point lies above the heap.', '荷重計算点は貨物上面より上にあります。'),
      },
      { when: 'wave == "F"', expr: '0', basis: BULK_COMMENTARY },
      { when: 'wave == "H" and z > h_C + h_DB', expr: 'rho_C1 * 0.25 * a_X * dx_C', ...ABOVE_LEVEL },
      { when: 'z > h_C + h_DB', expr: 'rho_C1 * 0.25 * a_Y * (y - y_G)', ...ABOVE_LEVEL },
      { when: 'wave == "H"', expr: 'rho_C1 * (0.25 * a_X * dx_C + K_C * a_Z * h)', note },
      { expr: 'rho_C1 * (0.25 * a_Y * (y - y_G) + K_C * a_Z * h)', note },
    ],
    signed: true,
  },
  p_C: { label: t('Cargo pressure', '貨物による圧力'), unit: 'kN/m²', basis: KR_BULK, expr: 'max(p_CS + p_CW, 0)' },
};
