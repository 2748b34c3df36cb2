import { expect, test } from 'vitest';
import { near } from '../../testing/near';
import { vary } from '../../testing/run';
import { modulusTaper } from './modulusTaper';

// UR S11 amidships; at 0.2L half of it acts.
const M_WV_hog = 0.19 * (10.75 - 0.66 ** 1.5) * 234 ** 2 * 42 * 0.83;

test.each([
  [{}, { sigma_sea: 165 / 0.78, Z_req: ((1.7e6 + M_WV_hog / 2) * 0.78) / 165000, Z_taper: 19.9 }],
  [{ x: 187.2 }, { sigma_harbour: 124 / 0.78, Z_taper: 19.9 }],
  [{ x: 10 }, { sigma_sea: 140 / 0.78, Z_req: (2.2e6 * 0.78) / 105000, Z_taper: 14 }],
  [{ x: 117 }, { sigma_sea: 190 / 0.78, sigma_harbour: 143 / 0.78, Z_taper: 25.8 }],
  [{ Z_min_m: 28 }, { Z_m: 28, Z_taper: 21 }],
  [{ Z_end: 30 }, { Z_taper: 25.8 }],
])('%j', (inputs, expected) => {
  expect(vary(modulusTaper, inputs).values).toMatchObject(near(expected));
});

test('the moments decide outside 0.4L, where the taper only advises; inside, the midship modulus is kept', () => {
  // The moments need 16.79 m³.
  expect([16.8, 16.7].map((Z) => vary(modulusTaper, { Z }).status)).toEqual(['pass', 'fail']);
  expect([19.8, 20].map((Z) => vary(modulusTaper, { Z }).criteria.some(({ met }) => met === false))).toEqual([
    true,
    false,
  ]);
  expect([19.8, 20].map((Z) => vary(modulusTaper, { Z }).complete)).toEqual([false, true]);
  const moments = { M_SW_hog: 2.5e6, M_SW_sag: 1.9e6, M_SW_hog_P: 3.1e6, M_SW_sag_P: 2.4e6 };
  expect([70, 70.3].map((x) => vary(modulusTaper, { ...moments, x, Z: 25 }).status)).toEqual(['pass', 'fail']);
});

// 7/2.1.2: 171 C L² B (C_B + 0.7)/1000 less the wave moment amidships, times f_sw.
const LEAST_HOG = (M_WV_hog / (0.19 * 0.83)) * (0.171 * 1.53 - 0.19 * 0.83);
const LEAST_SAG = 0.85 * (M_WV_hog / (0.19 * 0.83)) * (0.171 - 0.11) * 1.53;

test.each([
  [11.7, 0.075],
  [23.4, 0.15],
  [46.8, 0.575],
  [117, 1],
  [187.2, 0.575],
  [222.3, 0.075],
])('at x = %d m the least moments are %d of those amidships', (x, f_sw) => {
  const least = { M_min_hog: f_sw * LEAST_HOG, M_min_sag: f_sw * LEAST_SAG };
  expect(vary(modulusTaper, { x }).values).toMatchObject(near(least));
});

test.each([
  ['M_SW_hog', 0.575 * LEAST_HOG],
  ['M_SW_sag', 0.575 * LEAST_SAG],
  ['M_SW_hog_P', 1.25 * 0.575 * LEAST_HOG],
  ['M_SW_sag_P', 1.25 * 0.575 * LEAST_SAG],
])('%s under its least value fails', (key, least) => {
  expect([1.001, 0.999].map((by) => vary(modulusTaper, { [key]: by * least }).status)).toEqual(['pass', 'fail']);
});
