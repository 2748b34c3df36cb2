import { describe, expect, test } from 'vitest';
import { expectValues } from '../../testing/expectValues';
import { vary, warns } from '../../testing/run';
import { girder } from './girder';
import { shear } from './shear';
import { yielding } from './yielding';

// For the example, C = 10.75 − 1.6^1.5 = 8.72614 and C L² B = 3,762,713. So the wave moments are 543,336 kNm in
// hogging and 604,292 in sagging, the minimum modulus 5.49356 k m³, and the least inertia 23.0730 m⁴.

describe('modulus and inertia', () => {
  const LIGHT = { M_SW_hog: 100000, M_SW_sag: 100000 };

  test.each([
    ['Z_deck', (1063336 * 0.78) / 175000, {}],
    ['Z_bottom', 1063336 / 175000, {}],
    ['Z_bottom', 1204292 / 175000, { M_SW_sag: 600000 }],
    ['Z_deck', 5.49356 * 0.78, LIGHT],
    ['Z_bottom', 5.49356, LIGHT],
    ['I_y', 23.073, {}],
  ])('%s must be at least %d', (key, least, inputs) => {
    const statusAt = (share) => vary(girder, { ...inputs, [key]: share * least }).status;
    expect([0.9999, 1.0001].map(statusAt)).toEqual(['fail', 'pass']);
  });

  test.each([
    [41.9, false],
    [42, true],
    [98, true],
    [98.1, false],
  ])('a weak section at x = %d m is judged: %s', (x, judged) => {
    const { status, complete } = vary(girder, { x, Z_deck: 1 });
    expect([status, complete]).toEqual(judged ? ['fail', true] : ['info', false]);
  });

  test.each([
    ['L/B ≤ 5', { B: 27.9 }, { B: 28 }],
    ['B/D ≥ 2.5', { D: 8.9 }, { D: 8.8 }],
    ['L ≥ 500 m', { L: 499 }, { L: 500 }],
    ['C_B < 0.6', { C_B: 0.6 }, { C_B: 0.59 }],
    ['t·m', { M_SW_hog: 520000 }, { M_SW_hog: 53000 }],
    ['Rev.10', { contract_date: '2022-01-01' }, { contract_date: '2021-12-31' }],
  ])('a warning quotes "%s"', (words, within, beyond) => {
    expect([within, beyond].map((inputs) => warns(vary(girder, inputs), words))).toEqual([false, true]);
  });
});

test.each([
  [235, 110],
  [315, 110 / 0.78],
  [355, 110 / 0.72],
  [390, 110 / 0.68],
])('steel of %d N/mm² may carry a shear stress of %d', (R_eH, limit) => {
  const statusAt = (share) => vary(shear, { R_eH, q_v: 0.04, t_p: 10, Q: 250 * limit * share }).status;
  expect([1, 1.001].map(statusAt)).toEqual(['pass', 'fail']);
});

test('a steel that UR S4 does not table needs its own factor, and no other takes one', () => {
  expect([undefined, 0.5, 0.62].map((k) => vary(shear, { R_eH: 460, k }).refused)).toEqual([['k'], ['k'], []]);
  expectValues(vary(shear, { R_eH: 460, k: 0.62 }), { tau_ALL: 110 / 0.62 });
  expectValues(vary(shear, { R_eH: 235, k: 0.62 }), { tau_ALL: 110 });
});

test.each([
  ['bending', 'sigma_HG', -235 / (1.24 * 0.72)],
  ['shear', 'tau', -235 / (1.13 * 0.72 * Math.sqrt(3))],
])('under UR S11A a %s stress at its limit fails', (action, key, limit) => {
  const statusAt = (share) => vary(yielding, { action, [key]: share * limit }).status;
  expect([0.9999, 1].map(statusAt)).toEqual(['pass', 'fail']);
});
