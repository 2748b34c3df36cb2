import { expect, test } from 'vitest';
import { vary } from '../../testing/run';
import { memberStress } from './memberStress';

// M/I = 4.4e6 / 260 / 1000 = 16.923 N/mm² for each metre from the neutral axis, which is at 8.6 m.
const at = (inputs) => vary(memberStress, inputs);

test('mild steel may carry 190 N/mm², which is reached 11.227 m from the neutral axis', () => {
  expect([at({ z: 19.82 }).status, at({ z: 19.83 }).status]).toEqual(['pass', 'fail']);
  expect(at({ z: 19.83, R_eH: 315 }).values.sigma_ALL).toBeCloseTo(190 / 0.78, 9);
  expect(at({ z: 0 }).values.sigma).toBeCloseTo(16.923 * 8.6, 2);
  expect(at({ x: 20 }).values.sigma_ALL).toBe(130);
});

test('above the deck at side the lever is that of a coaming, and never less than the deck’s', () => {
  expect(at({ y: -8.065, z: 22 }).values.V_A).toBeCloseTo(13.4 * 0.95, 9);
  expect(at({ y: 0, z: 20.6 }).values.V_A).toBeCloseTo(11.4, 9);
});

test('the flooded moment acts at the true height', () => {
  // At the crown, 12 m from the neutral axis, against the deck's 11.4 m: it governs from 4.4e6 × 11.4 / 12 = 4.18e6.
  const sigma = (M_F) => at({ y: 0, z: 20.6, M_F }).values.sigma;
  expect(sigma(4.17e6)).toBeCloseTo((4.4e6 * 11.4) / 260e3, 9);
  expect(sigma(4.19e6)).toBeCloseTo((4.19e6 * 12) / 260e3, 9);
});
