import { expect, test } from 'vitest';
import { expectValues } from '../../testing/expectValues';
import { BEFORE_EDITION, vary } from '../../testing/run';
import { plateBuckling } from './plateBuckling';
import { stiffenerBuckling } from './stiffenerBuckling';

// Model-computed apart from this code: the panels by Table 10.3.1, cases 1, 2 (c_1 = 1 − 1/α) and 5;
// the longitudinal as three rectangles, by the beam-column and torsion formulas of UR S11A with w_0 = s/250.

test('a panel in compression and in shear', () => {
  expectValues(vary(plateBuckling), { C_x: 0.792453, eta: 0.667407, C_tau: 1 });
  expectValues(vary(plateBuckling, { psi_x: 0.5 }), { C_x: 0.92328 });
  expectValues(vary(plateBuckling, { framing: 'transverse' }), { C_y: 0.294493, eta: 1.795928 });
  expectValues(vary(plateBuckling, { t_net: 10, tau: -100 }), { C_tau: 0.773874, eta_tau: 0.710526 });
});

test.each([
  [{ height: 'upper' }, 'sigma_x', 0.792453 * 315],
  [{ height: 'lower' }, 'sigma_x', 0.9 * 0.792453 * 315],
  [{ sigma_x: 220 }, 'tau', (0.95 * 315) / Math.sqrt(3)],
])('with %o, %s may reach %d, whatever the other stress', (inputs, key, limit) => {
  const statusAt = (share) => vary(plateBuckling, { ...inputs, [key]: share * limit }).status;
  expect([0.999, 1.001].map(statusAt)).toEqual(['pass', 'fail']);
});

test('near the neutral axis the stress is 30/k, and even', () => {
  expectValues(vary(plateBuckling, { sigma_x: 10, psi_x: -1 }), { sigma_a: 30 / 0.78, C_x: 0.792453 });
  expectValues(vary(stiffenerBuckling, { sigma_x: 0, R_eH: 235 }), { sigma_a: 30 });
});

test.each([plateBuckling, stiffenerBuckling])('$id refuses a stress typed with tension positive', (check) => {
  expect(vary(check, { sigma_x: -200 }).refused).toEqual(['sigma_x']);
});

test('a longitudinal as a column and in torsion', () => {
  expectValues(vary(stiffenerBuckling), {
    b_eff: 667.505,
    sigma_b: 18.3158,
    eta: 0.708939,
    sigma_ET: 658.934,
    eta_T: 0.764079,
  });
});

test('the amendment shortens the span for shear lag', () => {
  expectValues(vary(stiffenerBuckling, { l: 3000 }), { b_eff: 562.92, eta: 0.705033 });
  expectValues(vary(stiffenerBuckling, { l: 3000 }, BEFORE_EDITION), { b_eff: 667.505, eta: 0.704349 });
});

test.each([
  ['upper', 1],
  ['lower', 0.9],
])('a longitudinal in the %s half may reach %d in either mode', (height, allowed) => {
  const limit = (allowed * 205) / 0.764079;
  const statusAt = (share) => vary(stiffenerBuckling, { height, sigma_x: share * limit }).status;
  expect([0.999, 1.001].map(statusAt)).toEqual(['pass', 'fail']);
  expect(
    vary(stiffenerBuckling, { height })
      .criteria.slice(0, 2)
      .map((one) => one.limit),
  ).toEqual([allowed, allowed]);
});

test('a longitudinal past its elastic limit fails', () => {
  const result = vary(stiffenerBuckling, { l: 20000 });
  expect([result.status, result.values.eta]).toEqual(['fail', undefined]);
});
