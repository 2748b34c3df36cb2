import { expect, test } from 'vitest';
import { expectValues } from '../../testing/expectValues';
import { vary, warns } from '../../testing/run';
import { containerLoads } from './containerLoads';

// Model-computed. To work one out again, interpolate between the corners of Figures 6 and 7 of UR S11A.

test.each([
  [0, 0.0, 0.0, 0.0, 22770.7],
  [0.05, 379372.0, 1199740.0, 20983.5, 45541.3],
  [0.12, 1102710.0, 2879370.0, 50360.4, 77420.2],
  [0.2, 2478560.0, 4798950.0, 62950.5, 91082.6],
  [0.33, 4714330.0, 7918260.0, 59714.4, 79406.9],
  [0.38, 5058300.0, 8398160.0, 54320.9, 59947.3],
  [0.45, 5058300.0, 8398160.0, 52163.5, 52163.5],
  [0.52, 5058300.0, 8398160.0, 52163.5, 55074.7],
  [0.58, 4603050.0, 8398160.0, 67013.2, 63808.2],
  [0.62, 3996050.0, 7978250.0, 86812.8, 66719.3],
  [0.7, 2782060.0, 6298620.0, 101663.0, 66719.3],
  [0.78, 1568070.0, 4618990.0, 101663.0, 58713.0],
  [0.82, 1138120.0, 3779170.0, 101663.0, 48037.9],
  [0.9, 632287.0, 2099540.0, 67775.0, 26687.7],
  [1, 0.0, 0.0, 0.0, 0.0],
])('the wave loads at %d L', (share, M_WV_hog, M_WV_sag, Q_WV_pos, Q_WV_neg) => {
  expectValues(vary(containerLoads, { x: 286 * share }), { M_WV_hog, M_WV_sag, Q_WV_pos, Q_WV_neg });
});

test('beyond the reference length, with both non-linear factors at their limits', () => {
  const result = vary(containerLoads, {
    L: 480,
    B: 60,
    T_SC: 22,
    C_B: 0.8,
    C_W: 0.95,
    A_DK: 4000,
    A_WL: 3900,
    z_f: 14,
  });
  expectValues(result, { f_NL_hog: 1.1, f_NL_sag: 1, M_WV_hog: 27144600.0, M_WV_sag: 24676900.0, Q_WV_pos: 137986.0 });
});

test('the greater total moment sets the inertia', () => {
  // 1.55 × 286 × (5,200,000 + 5,058,300) × 10⁻⁷ = 454.75, and with (3,000,000 + 8,398,160), 505.28.
  expect([454.7, 454.8].map((I_y) => vary(containerLoads, { I_y }).status)).toEqual(['fail', 'pass']);
  expectValues(vary(containerLoads, { M_SW_sag: 3e6 }), { I_min: 505.28 });
});

test.each([
  [0.199, false],
  [0.2, true],
  [0.75, true],
  [0.751, false],
])('stiffness at %d L is judged: %s', (share, judged) => {
  const { status, complete } = vary(containerLoads, { x: 286 * share });
  expect([status, complete]).toEqual(judged ? ['pass', true] : ['info', false]);
});

test.each([
  ['90 m ≤ L ≤ 500 m', { L: 500, B: 60 }, { L: 501, B: 60 }],
  ['5 ≤ L/B ≤ 9', { B: 57.2 }, { B: 57.3 }],
  ['5 ≤ L/B ≤ 9', { B: 31.8 }, { B: 31.7 }],
  ['2 ≤ B/T ≤ 6', { T_SC: 22.8 }, { T_SC: 22.9 }],
  ['2 ≤ B/T ≤ 6', { T_SC: 7.6 }, { T_SC: 7.5 }],
  ['0.55 ≤ C_B ≤ 0.9', { C_B: 0.55 }, { C_B: 0.54 }],
  ['0.55 ≤ C_B ≤ 0.9', { C_B: 0.9 }, { C_B: 0.91 }],
  ['t·m', { M_SW_hog: 5200000 }, { M_SW_hog: 530000 }],
  ['always hogs', { M_SW_sag: 0 }, { M_SW_sag: -600000 }],
])('a warning quotes "%s"', (words, within, beyond) => {
  expect([within, beyond].map((inputs) => warns(vary(containerLoads, inputs), words))).toEqual([false, true]);
});

test('a bow that narrows upwards, or a least moment above the greatest, is refused', () => {
  expect(vary(containerLoads, { A_DK: 1249 }).refused).toEqual(['A_DK']);
  expect(vary(containerLoads, { M_SW_sag: -5.3e6 }).refused).toEqual(['M_SW_sag']);
});
