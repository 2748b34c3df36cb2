import {
  CannotCompute,
  flag,
  formatNumber,
  type Limit,
  num,
  type Scope,
  type Steps,
  t,
  UNVERIFIED,
} from '../../../calc';
import { nearlyEqual } from '../../../calc/expression/functions';
import { LOADS } from '../../common/labels';
import { metres, stress } from '../../common/quantities';
import { BULK_PROGRAM, KR_BULK } from '../../common/sources';

/**
 * By n_3, the distance from a dunnage to the first, second … one after it, in coil lengths.
 * Table 3 counts the load points on a span with these, and Table 4 gives their spread.
 */
const REACH: Readonly<Record<number, readonly number[]>> = {
  2: [0.5, 1.2, 1.7, 2.4, 2.9, 3.6, 4.1, 4.8, 5.3, 6],
  3: [0.33, 0.67, 1.2, 1.53, 1.87, 2.4, 2.73, 3.07, 3.6, 3.93],
  4: [0.25, 0.5, 0.75, 1.2, 1.45, 1.7, 1.95, 2.4, 2.65, 2.9],
  5: [0.2, 0.4, 0.6, 0.8, 1.2, 1.4, 1.6, 1.8, 2, 2.4],
};

const POINTS = t('Load points on one panel', '1 パネル当たりの荷重点の数');
const SPREAD = t('Distance between the outermost load points', '両端の荷重点間の距離');
export const COIL_MASS = t('Mass on one panel', '1 パネルが負担する質量');
export const PITCH_AND_ROLL = t(
  'The load follows the commentary. The 2014 print also brings in the roll and pitch angles, in a formula that could not be read.',
  '荷重は解説によります。2014 年版はロール角とピッチ角も用いますが、その算式は確認できていません。',
);
const count = { integer: true, min: 1 } as const;

export const stowageInputs = {
  W: num('kg', t('Mass of one coil', 'コイル 1 個の質量'), { typical: [1000, 60000], group: t('Stowage', '積付け') }),
  n_1: num('-', t('Number of tiers', '積付け段数'), { ...count, typical: [1, 4] }),
  key_coil: flag(t('With a key coil', 'キーコイルあり'), { when: 'n_1 == 1', default: true }),
  n_3: num('-', t('Dunnages under one coil', 'コイル 1 個を支えるダンネージの数'), count),
  n_2: num('-', POINTS, {
    ...count,
    optional: 'n_3 > 1',
    replacesRule: true,
    help: t('Leave blank to work it out from the length of a coil.', '空欄の場合はコイルの長さから求めます。'),
  }),
  l_prime: metres(SPREAD, {
    symbol: "l'",
    optional: 'not has(n_2) or (n_2 > 1 and n_3 > 1)',
    replacesRule: true,
    typical: [0.05, 6],
    help: t(
      'With one load point, the breadth of the dunnage. Otherwise leave it blank to take it from the table.',
      '荷重点が 1 つの場合はダンネージの幅とします。それ以外は、空欄とすると表から求めます。',
    ),
  }),
  l_S: metres(t('Length of a coil', 'コイルの長さ'), { typical: [0.5, 3], when: 'not has(l_prime) or not has(n_2)' }),
};

export const coilLoadInputs = {
  a_Z: num('m/s²', t('Vertical acceleration', '上下方向加速度'), {
    min: 0,
    typical: [0.5, 15],
    seldomZero: true,
    level: 'strength',
    group: LOADS,
    help: t('Of a load case in which it adds to gravity.', '重力と同じ向きに荷重を増す荷重ケースの値とします。'),
  }),
  sigma_X: stress(t('Hull girder stress', 'ハルガーダ応力'), { sign: 'tension-positive', level: 'strength' }),
};

const atMostCovered = (input: string, most: number): Limit => ({
  require: `${input} <= ${most}`,
  input,
  message: t(
    `Must be ${most} or less. Above that the rule has another formula, which could not be read.`,
    `${most} 以下としてください。これを超える場合の規則の算式は確認できていません。`,
  ),
});

export const stowageLimits = [atMostCovered('n_2', 10), atMostCovered('n_3', 5)];

/** Zero beyond the table. */
function tabledPoints(scope: Scope): number {
  const lengths = scope.num('l') / scope.num('l_S');
  return 1 + (REACH[scope.num('n_3')] ?? []).findIndex((reach) => reach > lengths || nearlyEqual(reach, lengths));
}

function loadPoints(scope: Scope): number {
  const points = tabledPoints(scope);
  if (points > 0) return points;
  const l = formatNumber(scope.num('l'));
  const message = t(
    `More than 10 load points fall on a span of ${l} m. The rule then has another formula, which could not be read.`,
    `スパン ${l} m 上の荷重点が 10 を超えます。この場合の規則の算式は確認できていません。`,
  );
  throw new CannotCompute({ input: 'l_S', message });
}

function spreadOfPoints(scope: Scope): number {
  const n_2 = scope.num('n_2');
  const tabled = tabledPoints(scope);
  if (tabled > n_2)
    scope.warn({
      input: 'n_2',
      message: t(`Table 3 gives ${tabled} load points for these coils.`, `表 3 による荷重点の数は ${tabled} です。`),
    });
  return (REACH[scope.num('n_3')]?.[n_2 - 2] ?? Number.NaN) * scope.num('l_S');
}

/** Reads the span `l`. */
export const stowageSteps: Steps = {
  n_2: {
    label: POINTS,
    unit: '-',
    basis: BULK_PROGRAM,
    when: 'n_3 > 1',
    method: t('Table 3, by n_3 and l/l_S', '表 3 の n_3、l/l_S に応じた値'),
    compute: loadPoints,
  },
  l_prime: {
    label: SPREAD,
    unit: 'm',
    basis: KR_BULK,
    when: 'n_2 > 1 and n_3 > 1',
    method: t('Table 4, by n_2 and n_3, times l_S', '表 4 の n_2、n_3 に応じた値 × l_S'),
    compute: spreadOfPoints,
  },
  K_S: {
    label: t('Key coil factor', 'キーコイルの係数'),
    unit: '-',
    basis: KR_BULK,
    expr: [{ when: 'n_1 == 1 and key_coil', expr: '1.4' }, { expr: '1' }],
  },
  F: { label: COIL_MASS, unit: 'kg', basis: UNVERIFIED, expr: 'K_S * W * n_1 * n_2 / n_3' },
};
