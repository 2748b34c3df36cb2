import { expect, test } from 'vitest';
import { expectValues } from '../../testing/expectValues';
import { vary } from '../../testing/run';
import { plateBuckling } from './plateBuckling';

// Model-computed from the formulas of UR S11A Annex 2. To work one out again, raise γ from zero in small steps
// until the limit state is met: η is 1/γ.

test.each([
  ['a stocky panel', { t_net: 30 }, { K: 4.04444, sigma_c: 315.0, tau_c: 181.865, eta: 0.629527 }],
  ['\u03c8 = 0.3', { psi: 0.3, t_net: 11 }, { K: 7.35237, sigma_c: 267.425, tau_c: 151.684, eta: 0.780579 }],
  ['\u03c8 = \u22120.5', { psi: -0.5, t_net: 8 }, { K: 17.238, sigma_c: 298.468, tau_c: 110.315, eta: 0.777417 }],
  ['\u03c8 = \u22121.5', { psi: -1.5, t_net: 5 }, { K: 48.5469, sigma_c: 308.948, tau_c: 68.9471, eta: 0.948234 }],
  ['flat bars', { edges: 'flat' }, { K: 4.07464, sigma_c: 282.066, tau_c: 181.865, eta: 0.711561 }],
  ['bulbs', { edges: 'bulb' }, { K: 4.22391, sigma_c: 285.674, tau_c: 181.865, eta: 0.703383 }],
  [
    'angles thicker than the plate',
    { edges: 'angle', t_w_net: 20 },
    { K: 5.6, sigma_c: 314.138, tau_c: 181.865, eta: 0.645646 },
  ],
  ['girders', { edges: 'girder' }, { K: 5.6, sigma_c: 314.138, tau_c: 181.865, eta: 0.645646 }],
  [
    'unlike edges',
    { edges_2: 'angle', t_w_net_2: 15 },
    { K: 4.61574, sigma_c: 294.607, tau_c: 181.865, eta: 0.684019 },
  ],
  ['shear governs', { sigma_HG: 40, tau: -120, t_net: 9 }, { K: 5.2, sigma_c: 183.802, tau_c: 124.105, eta: 1.01254 }],
  ['tension', { sigma_HG: -190 }, { K: 4.22391, sigma_c: 285.674, tau_c: 181.865, eta: 0.247436 }],
  [
    'transverse framing',
    { framing: 'transverse', t_net: 11 },
    { K: 1.14256, sigma_c: 75.9069, tau_c: 151.684, eta: 2.54019 },
  ],
  ['a free long edge', { free_edge: true }, { K: 0.493906, sigma_c: 37.4897, tau_c: 95.2893, eta: 5.09596 }],
  [
    'a stocky free edge',
    { free_edge: true, t_net: 80 },
    { K: 0.493906, sigma_c: 315.0, tau_c: 181.865, eta: 0.613724 },
  ],
  [
    'a free short edge',
    { free_edge: true, framing: 'transverse', t_net: 11 },
    { K: 1.02929, sigma_c: 31.2028, tau_c: 137.564, eta: 6.11637 },
  ],
  [
    'a tight curve',
    { edges: 'sniped', b: 2600, radius: 500, t_net: 45 },
    { K: 4.0, sigma_c: 244.093, tau_c: 181.865, eta: 0.640904 },
  ],
  ['a bilge', { edges: 'sniped', b: 2600, radius: 4000 }, { K: 4.0, sigma_c: 108.106, tau_c: 92.9415, eta: 1.20073 }],
  [
    'a gentle curve',
    { edges: 'sniped', b: 2600, radius: 12000, t_net: 12 },
    { K: 4.0, sigma_c: 75.9372, tau_c: 63.7313, eta: 2.81761 },
  ],
  [
    'a gentler curve',
    { edges: 'sniped', b: 2600, radius: 20000, t_net: 10 },
    { K: 4.0, sigma_c: 63.8288, tau_c: 53.1094, eta: 3.40942 },
  ],
  [
    'a long cylinder',
    { edges: 'sniped', b: 2600, radius: 300, a: 20000, t_net: 10 },
    { K: 4.0, sigma_c: 63.8288, tau_c: 43.7175, eta: 0.728188 },
  ],
  [
    'a curve weaker than the flat panel',
    { radius: 30000 },
    { K: 4.22391, sigma_c: 285.674, tau_c: 181.865, eta: 0.703383 },
  ],
  [
    'a curved transverse panel',
    { framing: 'transverse', t_net: 11, radius: 2000 },
    { K: 1.14256, sigma_c: 75.9069, tau_c: 151.684, eta: 1.01947 },
  ],
  [
    '2,500 thicknesses',
    { edges: 'sniped', b: 2600, radius: 25000, t_net: 10, single_field: true },
    { K: 4.0, sigma_c: 63.8288, tau_c: 53.1094, eta: 3.40942 },
  ],
  [
    'just flatter',
    { edges: 'sniped', b: 2600, radius: 25010, t_net: 10, single_field: true },
    { K: 4.0, sigma_c: 63.8288, tau_c: 53.1094, eta: 3.40942 },
  ],
])('%s', (_, inputs, wanted) => {
  const result = vary(plateBuckling, inputs);
  expectValues(result, wanted);
  expect(result.status).toBe(wanted.eta <= 1 ? 'pass' : 'fail');
});

test.each([
  [3, 1, 1.23457],
  [3, 0.4, 1.70135],
  [8, 0.4, 1.31421],
  [30, 0, 1.00197],
  [10, -0.2, 1.45453],
  [40, -0.2, 1.00155],
  [5, -0.2, 1.83381],
  [2.5, -0.3, 2.94701],
  [4, -0.8, 2.63201],
  [2, -0.6, 4.70345],
  [1.4, -0.2, 5.28759],
  [1.2, -0.4, 8.30515],
  [2, -1.4, 8.68619],
  [1.1, -0.7, 14.1335],
  [2, -3, 23.888],
])('case 2 with α = %d and ψ = %d', (alpha, psi, K) => {
  expectValues(vary(plateBuckling, { framing: 'transverse', a: 800 * alpha, b: 800, psi }), { K });
});

test('an unloaded curved panel passes', () => {
  expect(vary(plateBuckling, { radius: 4000, sigma_HG: 0, tau: 0 })).toMatchObject({ status: 'pass', utilisation: 0 });
});
