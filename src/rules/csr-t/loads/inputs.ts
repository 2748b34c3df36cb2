import { choice, type FormulaStep, flag, type Limit, MECHANICS, num, t, type Warning } from '../../../calc';
import { aboveBase, acrossShip, alongShip, LOAD_POINT } from '../../common/loadInputs';
import { particular } from '../../common/particulars';
import { shipDraught } from '../../common/shipLoads';

/** The particulars of the examples. */
export const AFRAMAX = { L: 234, B: 42, D: 21, T_SC: 14.9, C_B: 0.83, V: 15 };

export const shipInputs = {
  L: particular('L', { max: 500 }),
  B: particular('B'),
  D: particular('D'),
  T_SC: particular('T_SC'),
  C_B: particular('C_B'),
  V: particular('V'),
};

const STATION = t('Section from the aft end of L', '断面の位置（L の後端から）');

export const station = {
  ...alongShip(STATION),
  optional: true,
  help: t('From 0.4L to 0.6L. Blank: amidships.', '0.4L から 0.6L の範囲とします。空欄の場合は船体中央です。'),
} as const;

export const stationStep: FormulaStep = { label: STATION, unit: 'm', basis: MECHANICS, expr: '0.5 * L' };

export const amidships: Limit = {
  require: 'x >= 0.4 * L and x <= 0.6 * L',
  input: 'x',
  message: t(
    'Only sections from 0.4L to 0.6L are covered (L = {L} m).',
    '対象は 0.4L から 0.6L までの断面です（L = {L} m）。',
  ),
};

export const ballastDraught = shipDraught(
  num('m', t('Least design ballast draught', '最小設計バラスト喫水'), {
    typical: [3, 15],
    help: t(
      'Amidships, in any ballast condition, ballast exchange included.',
      'バラスト水交換中を含む全てのバラスト状態のうち、船体中央で最も浅い喫水です。',
    ),
  }),
);

export const ballastDraughtLimit: Limit = {
  require: 'not has(T_bal) or T_bal < T_SC',
  input: 'T_bal',
  message: t('Must be less than the scantling draught, {T_SC} m.', '構造用喫水 {T_SC} m 未満としてください。'),
};

/** A deep draught relieves the ballast tanks and shortens the contact zone. */
export const deepBallast: Warning = {
  when: 'has(T_bal) and T_bal > 0.65 * T_SC',
  input: 'T_bal',
  message: t(
    '{T_bal} m is deep for the least ballast draught, which is usually under half of T_SC.',
    '{T_bal} m は最小バラスト喫水としては深すぎます。通常は T_SC の半分以下です。',
  ),
};

export const bilgeKeel = flag(t('Bilge keel fitted', 'ビルジキールあり'), { default: true });

export const LOADING = t('Loading condition', '積付状態');
export const LOADINGS = {
  full: t('Full load, at T_SC', '満載（T_SC）'),
  part: t('Part load, at 0.6T_SC', '部分積載（0.6T_SC）'),
  ballast: t('Ballast, at T_bal', 'バラスト（T_bal）'),
};
export type Loading = keyof typeof LOADINGS;

export const loadingInputs = {
  loading: choice(LOADING, LOADINGS, { default: 'full', group: LOADING }),
  T_bal: { ...ballastDraught, when: 'loading == "ballast"' },
  bilge_keel: bilgeKeel,
};

export const pointInputs = { y: { ...acrossShip(), group: LOAD_POINT }, z: aboveBase() };

export const COMBINATION = t('Load combination', '荷重の組合せ');
export const COMBINATIONS = {
  'S+D': t('S+D: at sea', 'S+D（航海中）'),
  S: t('S: harbour or test', 'S（港内・水圧試験）'),
  A: t('A: flooded', 'A（浸水）'),
};
export type Combination = keyof typeof COMBINATIONS;

/** Of a pressure, by the choice `load`. */
export const LEVEL_OF_LOAD = {
  by: 'load',
  cases: { 'S+D': 'total', S: 'strength', A: 'strength', '': 'strength' },
} as const;

export const AT_SEA = 'load == "S+D"';
export const STATIC = 'load == "S"';
export const FLOODED = 'load == "A"';
