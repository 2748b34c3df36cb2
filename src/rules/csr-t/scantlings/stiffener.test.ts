import { expect, test } from 'vitest';
import { planOf } from '../../../calc/evaluate/plan';
import { expectValues } from '../../testing/expectValues';
import { vary } from '../../testing/run';
import { stiffener } from './stiffener';

const OPEN = { tight: false, load: undefined, p: undefined, p_side: undefined, sigma_X: undefined };
const unmet = (inputs) =>
  vary(stiffener, inputs)
    .criteria.filter(({ met }) => met === false)
    .map(({ index }) => planOf(stiffener).criteria[index].criterion.label.en);

// Table 8.2.5 with σ_hg/R_eH = 0.4 or 0.05.
test.each([
  ['S+D', 126, 'stiffener', 0.6],
  ['S+D', -126, 'plate', 0.6],
  ['S+D', 126, 'plate', 0.9],
  ['S+D', -126, 'stiffener', 0.9],
  ['S+D', 15.75, 'stiffener', 0.9],
  ['S', -126, 'plate', 0.45],
  ['S', -15.75, 'plate', 0.75],
  ['S', 126, 'plate', 0.75],
  ['A', 126, 'stiffener', 0.9],
])('under %s at %d N/mm², pressed on the %s: C_s = %d', (load, sigma_X, p_side, C_s) => {
  const Z_req = (236.9 * 812 * 4.2 ** 2) / (12 * C_s * 315);
  expectValues(vary(stiffener, { load, sigma_X, p_side }), { C_s, Z_req });
});

test('the offered section, as three rectangles: 812 × 14.5, 450 × 8.5 and 150 × 19', () => {
  expectValues(vary(stiffener), { Z: 1756.347, I_80: 58617.24, I_req: 5441.852, d_shr: 486.5 });
  expectValues(vary(stiffener, { phi_w: 75 }), { Z: 1756.347 });
  expectValues(vary(stiffener, { phi_w: 60 }), { Z: 1756.347 * 0.866025, d_shr: 486.5 * 0.866025 });
  expect([10.9, 11].map((t_p) => vary(stiffener, { t_p }).values.b_p)).toEqual([600, 812]);
  expect([242, 243].map((p) => unmet({ p }))).toEqual([[], ['Section modulus']]);
});

test('the web in shear, level and upright', () => {
  const perFactor = (236.9 * 812 * (4.2 - 0.406) * Math.sqrt(3)) / (486.5 * 315);
  expectValues(vary(stiffener), { t_w_shear: (0.5 / 0.9) * perFactor });
  expectValues(vary(stiffener, { member: 'vertical', load: 'S', sigma_X: undefined }), {
    t_w_shear: (0.7 / 0.75) * perFactor,
    Z_req: (236.9 * 812 * 4.2 ** 2) / (10 * 0.75 * 315),
    I_req: (5441.852 * 0.72) / 1.43,
  });
  // Over 1.5 m the web needs 0.5 p × 812 × 1.094 × √3/(486.5 × 0.9 × 315) = p/179.3 mm, and has 8.5.
  expect([1560, 1580].map((p) => unmet({ l: 1.5, p }))).toEqual([[], ['Web in shear']]);
});

test('a stiffener counts as at most 1.35 times as strong as its plate', () => {
  expectValues(vary(stiffener, { R_eH: 355, R_eH_p: 235 }), { R_s: 317.25, I_req: (5441.852 * 235) / 315 });
});

test('a hull girder stress at yield fails any profile', () => {
  expect(unmet({ sigma_X: 315, p: 1 })).toEqual(['The hull girder stress leaves some strength']);
});

// In mild steel, with 3 mm to come off.
test.each([
  ['Minimum web thickness', { h_w: 200, t_w: 9 }, { t_w: 8.9 }],
  ['Minimum flange thickness', { h_w: 200, b_f: 100, t_f: 9 }, { t_f: 8.9 }],
  ['Web slenderness', { h_w: 600, t_w: 11 }, { t_w: 10.9 }],
  ['Web slenderness', { type: 'flat', h_w: 220, t_w: 13 }, { t_w: 12.9 }],
  ['Web slenderness', { type: 'bulb', h_w: 410, t_w: 13 }, { t_w: 12.9 }],
  ['Flange slenderness', { b_f: 240, t_f: 13 }, { t_f: 12.9 }],
  ['Flange slenderness', { type: 'angle', t_w: 12, b_f: 126, t_f: 13 }, { t_f: 12.9 }],
  ['Flange breadth', { b_f: 112.5 }, { b_f: 112 }],
  ['Moment of inertia', { l: 15.9 }, { l: 16 }],
])('%s: %o is just enough', (label, enough, less) => {
  const mild = { ...OPEN, R_eH: 235, R_eH_p: 235, ...enough };
  expect([unmet(mild), unmet({ ...mild, ...less })]).toEqual([[], [label]]);
});

test('the minimum is 1 mm more on a tight plate', () => {
  expect([{}, OPEN].map((inputs) => vary(stiffener, inputs).values.t_w_min)).toEqual([7, 6]);
});
