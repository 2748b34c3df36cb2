import { expect, test } from 'vitest';
import { expectValues } from '../../testing/expectValues';
import { vary } from '../../testing/run';
import { deductionFor } from './deductions';
import { elasticBuckling } from './elasticBuckling';

// Model-computed. To work one out again, put its inputs into S11.5 of UR S11, with s and l in metres.

const LONGITUDINAL = {
  member: 'longitudinal',
  s: 800,
  l: 3200,
  type: 'tee',
  h_w: 250,
  t_w: 11,
  b_f: 100,
  t_f: 14,
  deduct_w: 'medium',
  deduct_f: 'high',
};

function expectVerdict(inputs, wanted) {
  const result = vary(elasticBuckling, inputs);
  expectValues(result, wanted);
  expect(result.status).toBe(wanted.eta <= 1 ? 'pass' : 'fail');
  expect(result.utilisation).toBeCloseTo(Math.max(wanted.eta, (result.values.flange_ratio ?? 0) / 15), 4);
}

test.each([
  ['elastic buckling', { t_p: 9 }, { sigma_c: 56.7788, tau_c: 82.1084, eta: 2.99408 }],
  ['shear governs', { sigma_HG: 50, tau: -160 }, { sigma_c: 205.777, tau_c: 156.689, eta: 1.02113 }],
  ['tension takes the floor 30/k', { sigma_HG: -100, tau: 0 }, { sigma_c: 205.777, tau_c: 156.689, eta: 0.186909 }],
  ['\u03c8 = 0.5', { psi: 0.5 }, { sigma_c: 231.782, tau_c: 156.689, eta: 0.733447 }],
  ['\u03c8 below 0 is taken as 0', { psi: -1 }, { sigma_c: 257.788, tau_c: 156.689, eta: 0.659457 }],
  [
    'transverse, flat',
    { framing: 'transverse', sigma_HG: 50, edges: 'flat' },
    { sigma_c: 73.6021, tau_c: 156.689, eta: 0.679329 },
  ],
  [
    'transverse, bulb',
    { framing: 'transverse', sigma_HG: 50, edges: 'bulb' },
    { sigma_c: 77.1069, tau_c: 156.689, eta: 0.64845 },
  ],
  [
    'transverse, flanged',
    { framing: 'transverse', sigma_HG: 50, edges: 'flanged' },
    { sigma_c: 84.8176, tau_c: 156.689, eta: 0.5895 },
  ],
  [
    'transverse, girder',
    { framing: 'transverse', sigma_HG: 50, edges: 'girder' },
    { sigma_c: 91.1264, tau_c: 156.689, eta: 0.548688 },
  ],
  ['a free long edge', { free_edge: true }, { sigma_c: 30.4397, tau_c: 59.3023, eta: 5.58481 }],
  [
    'a free short edge',
    { framing: 'transverse', sigma_HG: 50, free_edge: true },
    { sigma_c: 59.46, tau_c: 150.335, eta: 0.840902 },
  ],
  ['a bilge', { b: 2200, radius: 1400, single_field: true }, { sigma_c: 315.0, tau_c: 144.183, eta: 0.539683 }],
  ['a curve weaker than the flat panel', { radius: 30000 }, { sigma_c: 205.777, tau_c: 156.689, eta: 0.826138 }],
])('a plate: %s', (_, inputs, wanted) => expectVerdict(inputs, wanted));

test.each([
  ['a tee', {}, { k_p: 0.251481, m: 1.0, sigma_E_torsion: 538.946, eta: 0.695238 }],
  ['a long tee', { l: 9000 }, { k_p: 0.251481, m: 4.0, sigma_E_torsion: 458.836, eta: 1.02315 }],
  ['a short tee', { l: 1500 }, { k_p: 0.251481, m: 1.0, sigma_E_torsion: 615.546, eta: 0.680742 }],
  [
    'a slender web',
    { h_w: 600, b_f: 250, t_f: 20 },
    { k_p: 0.251481, m: 1.0, sigma_E_torsion: 760.531, eta: 0.976117 },
  ],
  [
    'a flat bar',
    { type: 'flat', h_w: 200, t_w: 16, b_f: undefined, t_f: undefined },
    { k_p: 0.251481, m: 5.0, sigma_E_torsion: 530.455, eta: 0.703262 },
  ],
  [
    'a flat bar on buckled plating',
    { type: 'flat', h_w: 200, t_w: 16, b_f: undefined, t_f: undefined, t_p: 10 },
    { k_p: 0.0, m: 1.0, sigma_E_torsion: 391.862, eta: 0.742958 },
  ],
  ['a tee on buckled plating', { t_p: 10 }, { k_p: 0.1, m: 1.0, sigma_E_torsion: 211.755, eta: 0.945142 }],
  [
    'a bulb',
    { type: 'bulb', b_f: undefined, t_f: undefined },
    { k_p: 0.251481, m: 2.0, sigma_E_torsion: 561.081, eta: 0.690576 },
  ],
  ['at the neutral axis', { sigma_HG: 0 }, { k_p: 0.830652, m: 2.0, sigma_E_torsion: 661.697, eta: 0.152454 }],
])('a longitudinal: %s', (_, inputs, wanted) => expectVerdict({ ...LONGITUDINAL, ...inputs }, wanted));

test.each([
  ['none', [8, 15, 25, 40]],
  ['low', [7.5, 14.25, 24, 39]],
  ['medium', [6, 13, 22.5, 37]],
  ['high', [6, 12.75, 21.25, 36]],
])('the %s deduction from 8, 15, 25 and 40 mm', (deduct_p, net) => {
  expect([8, 15, 25, 40].map((t_p) => vary(elasticBuckling, { t_p, deduct_p }).values.t_p_net)).toEqual(net);
});

test.each([
  [25, 2, false, 'high'],
  [26, 2, false, 'medium'],
  [25, 1, true, 'medium'],
  [26, 1, false, 'low'],
  [0, 0, true, 'low'],
  [0, 0, false, 'none'],
])('at %d° with %d wet sides (bulk hold: %s) the deduction is %s', (slope, wetSides, inHold, row) => {
  expect(deductionFor(slope, wetSides, inHold)).toBe(row);
});

test.each([
  ['tee', 420],
  ['angle', 210],
])('the flange of a 14 mm %s may be %d mm wide', (type, widest) => {
  const statusAt = (b_f) => vary(elasticBuckling, { ...LONGITUDINAL, type, b_f }).status;
  expect([widest, widest + 1].map(statusAt)).toEqual(['pass', 'fail']);
});

test('a plate that the deduction would consume is refused', () => {
  expect(vary(elasticBuckling, { t_p: 2 }).refused).toEqual(['t_p']);
});
