import { expect, test } from 'vitest';
import { near } from '../../testing/near';
import { advises, vary } from '../../testing/run';
import { transverseBuckling } from './transverseBuckling';

// Model-computed: the beam-column of UR S11A with no axial stress, M_1 = p s l²/(8 c_s), w_1 = 5 p s l⁴/(384 E I c_s).
test.each([
  [{}, { p_z: 1.46179, c_f: 5.48773, w_1: 24.2161, M_1: 372552000, eta: 0.481544 }, 'pass'],
  [{ p: 60, p_side: 'stiffener' }, { eta: 0.716378 }, 'pass'],
  [{ ends: 'sniped' }, { c_f: 2.74387, w_1: 48.4321, M_1: 745104000 }, 'fail'],
])('%j', (inputs, expected, status) => {
  expect(vary(transverseBuckling, inputs)).toMatchObject({ status, values: near(expected) });
});

test('it fails outright once the equivalent load reaches the elastic support', () => {
  expect(vary(transverseBuckling, { sigma_y: 150, psi: 1, p: 0 }).status).toBe('fail');
});

test('tension is left out, and its sign questioned', () => {
  const result = vary(transverseBuckling, { sigma_y: -110 });
  expect(result.values.p_z).toBe(0);
  expect(advises(result, 'check the sign')).toBe(true);
});
