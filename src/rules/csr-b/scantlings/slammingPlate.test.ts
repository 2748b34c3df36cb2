import { expect, test } from 'vitest';
import { near } from '../../testing/near';
import { vary } from '../../testing/run';
import { slammingPlate } from './slammingPlate';

// 15.8 × 0.7 × √(500/315) = 13.9343 mm.
const given = { p_SL: 500 };

test('the rounded thickness decides', () => {
  expect([14, 13.9].map((t_net) => vary(slammingPlate, { ...given, t_net }).status)).toEqual(['pass', 'fail']);
});

test('curvature lowers the thickness', () => {
  expect(vary(slammingPlate, { ...given, r: 3.5 }).values).toMatchObject(near({ t: 0.9 * 13.9343 }));
});

test('aft of the strengthened bottom it does not apply', () => {
  // 222 − 0.2 × 14.5 × √222 = 178.79 m.
  expect([178.7, 178.9].map((x) => vary(slammingPlate, { x }).status)).toEqual(['not-applicable', 'pass']);
});
