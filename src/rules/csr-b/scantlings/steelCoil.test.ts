import { expect, test } from 'vitest';
import { near } from '../../testing/near';
import { vary } from '../../testing/run';
import { steelCoil } from './steelCoil';

// Model-computed. To work a row out again, change the example so and take F = K_S W n_1 n_2/n_3, K_2 and K_1 as the
// card prints them, and t = K_1 √((g + a_Z) F/(λ_P R_Y)).
test.each([
  [{ n_1: 2 }, { t: 16.4043 }],
  [{ key_coil: true }, { t: 16.4043 }],
  [{ n_1: 1, key_coil: true }, { t: 13.7248 }],
  [{ n_1: 1, key_coil: false }, { t: 11.5996 }],
  [{ n_2: 2, n_3: 2 }, { t: 14.4303 }],
  [{ n_2: 7, n_3: 5 }, { t: 15.5318 }],
  [{ n_2: 1, l_prime: 0.15 }, { t: 8.16892 }],
  [{ l_prime: 2.4 }, { t: 16.0682 }],
  [{ sigma_X: -110 }, { t: 16.4043 }],
  [{ sigma_X: 0 }, { t: 15.3273 }],
])('thickness: %j', (inputs, expected) => {
  expect(vary(steelCoil, inputs).values).toMatchObject(near(expected));
});

test('the verdict', () => {
  expect([16.5, 16.4].map((t_net) => vary(steelCoil, { t_net }).status)).toEqual(['pass', 'fail']);
});

test('a stowage outside the formula is refused', () => {
  expect(vary(steelCoil, { n_2: 10, n_3: 5, l_S: 1.2 }).values.l_prime).toBeCloseTo(2.4, 9);
  expect(vary(steelCoil, { n_2: 11 }).refused).toEqual(['n_2']);
  expect(vary(steelCoil, { n_3: 6 }).refused).toEqual(['n_3']);
  for (const inputs of [{ n_2: 1 }, { n_2: 6 }, { l_prime: 2.41 }, { l_prime: 0.04 }])
    expect(vary(steelCoil, inputs).refused).toEqual(['l_prime']);
});
