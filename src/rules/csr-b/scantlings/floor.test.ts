import { expect, test } from 'vitest';
import { near } from '../../testing/near';
import { vary } from '../../testing/run';
import { floor } from './floor';

// Model-computed. To work a row out again, change the example so, interpolate C_2 and C' in their tables, and take
// t_1, t_2 and t_3 of 6/4/2.3.1 as the card prints them.
test.each([
  [{ x: 70 }, { t_1: 9.60841, t_2: 7.58075, t_3: 6.375, t_req: 9.5 }],
  [{ x: 75.5 }, { t_1: 9.60841, t_2: 7.58075, t_3: 6.375, t_req: 9.5 }],
  [{ x: 76 }, { t_1: 9.3475, t_2: 7.5115, t_3: 6.375, t_req: 9.5 }],
  [{ x: 59 }, { t_1: 5.49052, t_2: 6.29071, t_3: 6.375, t_req: 7.0 }],
  [{ y: 0 }, { t_1: 5.44477, t_2: 6.27318, t_3: 6.375, t_req: 7.0 }],
  [{ y: 4.25 }, { t_1: 5.44477, t_2: 6.27318, t_3: 6.375, t_req: 7.0 }],
  [{ y: -8.5 }, { t_1: 10.8895, t_2: 7.90372, t_3: 6.375, t_req: 11.0 }],
  [{ B_DB_prime: 15 }, { t_1: 10.8895, t_2: 7.90372, t_3: 6.375, t_req: 11.0 }],
  [{ p: -95 }, { t_1: 9.60841, t_2: 7.58075, t_3: 6.375, t_req: 9.5 }],
  [{ p: 10 }, { t_1: 1.01141, t_2: 3.57935, t_3: 6.375, t_req: 7.0 }],
  [
    { p: 10, S_1: 1, a: 0.9 },
    { t_1: 1.01141, t_2: 2.93445, t_3: 7.65, t_req: 7.5 },
  ],
  [
    { d_1: 0.6, H: 1.2 },
    { t_1: 16.014, t_2: 10.1496, t_3: 6.375, t_req: 16.0 },
  ],
  [{ R_eH: 315 }, { t_1: 7.49456, t_2: 7.58075, t_3: 7.21827, t_req: 7.5 }],
  [{ l_DB: 45 }, { t_1: 10.1872, t_2: 7.73001, t_3: 6.375, t_req: 10.0 }],
  [{ l_DB: 10 }, { t_1: 7.21596, t_2: 6.89064, t_3: 6.375, t_req: 7.0 }],
  [{ S_1: 0.4 }, { t_1: 9.60841, t_2: 5.54156, t_3: 3.4, t_req: 9.5 }],
  [{ S_1: 2.4 }, { t_1: 9.60841, t_2: 11.5876, t_3: 12.75, t_req: 13.0 }],
  [
    { C_2: 0.4, tau_a: 100, C_prime: 12 },
    { t_1: 7.98, t_2: 9.29051, t_3: 6.375, t_req: 9.5 },
  ],
])('thicknesses: %j', (inputs, expected) => {
  expect(vary(floor, inputs).values).toMatchObject(near(expected));
});

test('it applies below 150 m', () => {
  expect([89, 149.9, 150].map((L) => vary(floor, { L }).status)).toEqual(['not-applicable', 'pass', 'not-applicable']);
});

test('the verdict', () => {
  expect([9.5, 9.4].map((t_net) => vary(floor, { t_net }).status)).toEqual(['pass', 'fail']);
});

test('a point outside the double bottom or an impossible web is refused', () => {
  for (const [key, value] of Object.entries({ x: 81.1, y: -8.6, d_1: 1.5, a: 1.6, H: 0.9, S_1: '' }))
    expect(vary(floor, { [key]: value }).refused).toEqual([key]);
});
