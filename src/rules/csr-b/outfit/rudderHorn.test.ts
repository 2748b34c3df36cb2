import { expect, test } from 'vitest';
import { BEFORE_EDITION, run, vary } from '../../testing/run';
import { rudderHorn } from './rudderHorn';

// Reference values are model-computed, apart from this code, with the compliances written out as in IACS UR S10.

const two = { subject: 'two', B_1: 1800, B_2: -400 };

test('one support, in both editions', () => {
  expect(vary(rudderHorn).values.f_t * 1e7).toBeCloseTo(7.820905, 5);
  expect(vary(rudderHorn, {}, BEFORE_EDITION).values.f_t * 1e7).toBeCloseTo(7.746891, 5);
  expect(vary(rudderHorn).values.Z).toBeCloseTo(136169.34, 1);
  expect(vary(rudderHorn, { I_n: '' }).status).toBe('info');
});

test('two supports', () => {
  const { values } = vary(rudderHorn, two);
  const wanted = { K_11: 3.250307e-7, K_12: 7.002908e-7, K_22: 6.142193e-6, y_1: -0.01077583, y_2: -0.001130511 };
  for (const [key, value] of Object.entries(wanted)) expect(values[key] / value, key).toBeCloseTo(1, 5);
  expect(vary(rudderHorn, { ...two, lambda: 5.2 }).refused).toEqual(['lambda']);
});

test('with the upper bearing at the top, two supports are as stiff as one', () => {
  const { K_22 } = vary(rudderHorn, { ...two, lambda: 0, J_2h: 0.045 }).values;
  expect(K_22 * vary(rudderHorn).values.Z).toBeCloseTo(1, 2);
});

const trunk = (inputs) => run(rudderHorn, { subject: 'trunk', k: 1, D_1: 420, sigma: 30, ...inputs });

test.each([
  [{ sigma: 40 }, 60],
  [{ sigma: 39.9 }, 42],
  [{ D_1: 290 }, 30],
  [{ sigma: 50, k: 0.78 }, 42],
  [{ sigma: 58, k: 0.68 }, 60],
])('the shoulder of a trunk with %o needs %d mm', (inputs, r) => {
  expect(trunk({ ...inputs, r }).status).toBe('pass');
  expect(trunk({ ...inputs, r: r - 0.1 }).status).toBe('fail');
});

test('the stress in a trunk is at most 80/k, with k no less than 0.7', () => {
  expect(trunk({ sigma: 80 }).status).toBe('pass');
  expect(trunk({ sigma: 80.1 }).status).toBe('fail');
  expect(trunk({ sigma: 114.2, k: 0.68 }).status).toBe('pass');
  expect(trunk({ sigma: 114.3, k: 0.68 }).status).toBe('fail');
});

test('a thick stock is told that 60 mm is less than its radius at a low stress', () => {
  expect(trunk({ sigma: 50, D_1: 600 }).advisories).toMatchObject([{ en: expect.stringContaining('0.35 R_eH') }]);
  expect(trunk({ sigma: 50, D_1: 610 }).advisories).toHaveLength(2);
});
