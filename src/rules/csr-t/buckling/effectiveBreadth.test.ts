import { expect, test } from 'vitest';

import { BEFORE_EDITION, vary } from '../../testing/run';
import { effectiveBreadth } from './effectiveBreadth';

const at = (inputs, job) => vary(effectiveBreadth, { s: 1000, l_stf: 5, C_x: 1, ...inputs }, job);

test('fixed ends shorten the span in the amended text only', () => {
  expect(at({ ends: 'fixed' }).values.b_eff).toBeCloseTo(809.8, 6);
  expect(at({ ends: 'simple' }).values.b_eff).toBeCloseTo(960.4, 6);
  expect(at({ ends: 'fixed' }, BEFORE_EDITION).values.b_eff).toBeCloseTo(960.4, 6);
});

test('shear lag never adds breadth, and plate buckling may govern', () => {
  expect(at({ ends: 'simple', l_stf: 9 }).values.chi_s).toBe(1);
  expect(at({ C_x: 0.7 }).values.b_eff).toBe(700);
});

test('a blank C_x is the mean of both panels', () => {
  const { values } = at({ s: 850, C_x: '', t_1: 12, t_2: 25 });
  // Model-computed.
  expect(values.C_x1).toBeCloseTo(0.657402, 6);
  expect(values.C_x2).toBe(1);
  expect(values.C_x).toBeCloseTo(0.828701, 6);
});

test('the breadth used is judged, on a formula marked unverified', () => {
  expect([809, 810].map((b_used) => at({ b_used }).status)).toEqual(['pass', 'fail']);
  expect(at().unverified.length).toBeGreaterThan(0);
});

test('a span shorter than the spacing, or C_x above 1, is refused', () => {
  expect([1, 0.99].map((l_stf) => at({ l_stf }).refused)).toEqual([[], ['l_stf']]);
  expect(at({ C_x: 1.01 }).refused).toEqual(['C_x']);
});
