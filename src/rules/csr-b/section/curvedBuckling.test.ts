import { expect, test } from 'vitest';
import { vary } from '../../testing/run';
import { curvedBuckling } from './curvedBuckling';

// Model-computed: for the example with these changes, K, λ and κ of each case of 6/3 Table 3, then their interaction.
// Together they take every arm of each K and κ.
test.each([
  [2550, 1600, 15, true, 150, 40, 220, 0.67511],
  [2550, 1600, 15, false, 150, 40, 220, 0.8483],
  [2550, 1600, 12, true, 200, 40, 220, 1.10304],
  [2550, 1600, 15, true, -150, 120, 0, 0.71352],
  [800, 400, 25, false, 150, 40, 220, 0.423],
  [2550, 8000, 12, false, 30, 20, 5, 0.76386],
  [2550, 8000, 12, true, 30, 20, 5, 0.32681],
  [2550, 20000, 10, false, 10, 10, 1, 0.90995],
  [6000, 400, 20, false, 150, 40, 220, 0.46217],
  [24000, 400, 25, false, 150, 40, 100, 0.43069],
])('d = %d, R = %d, t = %d, single %s, σ = %d', (d, R, t_net, single_field, sigma_x, tau, p, eta) => {
  const { values, status } = vary(curvedBuckling, { d, R, t_net, single_field, sigma_x, tau, p });
  expect(values.eta).toBeCloseTo(eta, 4);
  expect(status).toBe(eta <= 1 ? 'pass' : 'fail');
});

test('the two shear factors meet', () => {
  const at = (by) => vary(curvedBuckling, { d: 8.7 * 400 * 4 * by, R: 400, t_net: 25 }).values.K_tau;
  expect(at(1.0001) / at(0.9999)).toBeCloseTo(1, 1);
});

test('it holds up to a radius of 2500 thicknesses', () => {
  expect([25000, 25001].map((R) => vary(curvedBuckling, { R, t_net: 10 }).refused)).toEqual([[], ['R']]);
});
