import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { plateBuckling } from '../rules/csr-b/scantlings/plateBuckling';
import { run } from '../rules/testing/run';
import { collapsePairs, pulsPairs, ratioStatistics, usageFactor } from './published';
import { scatterPlots } from './scatterPlots';

// These hold the figures that docs/validation.md states. Each fixture gives its source in full.

// Source: S. E. Rutherford, Lloyd's Register report HSR 82/26/R2 (1984), second-hand from rthill24/MS-Thesis.
test('the load-end shortening curves peak about 10 % above 24 collapse tests', () => {
  const pairs = collapsePairs();
  const { mean, scatter, least, greatest } = ratioStatistics(pairs);
  expect(pairs).toHaveLength(24);
  expect([mean, scatter, least, greatest].map((value) => value.toFixed(2))).toEqual(['1.10', '0.08', '0.90', '1.26']);
});

// Source: DNV PULS usage factors in A. A. Nyhus's ANYstructure, ship_section_example.txt.
test('plate buckling gives about the usage factor of PULS on 23 panels', () => {
  const pairs = pulsPairs();
  const { mean, scatter, least, greatest } = ratioStatistics(pairs);
  expect(pairs).toHaveLength(23);
  expect([mean, scatter, least, greatest].map((value) => value.toFixed(2))).toEqual(['1.03', '0.11', '0.90', '1.40']);
});

test('the usage factor of a stocky panel is its von Mises stress over yield', () => {
  const panel = { a: 2400, b: 800, t_net: 60, R_eH: 315, edges: 'sniped', y_load: 'extreme' };
  expect(usageFactor({ ...panel, sigma_x: 120, sigma_y: 0, tau: 50 })).toBeCloseTo(
    Math.sqrt(120 ** 2 + 3 * 50 ** 2) / 315,
    5,
  );
});

// Source: SDC Verifier's plate buckling benchmark, which gives 0.567 by the harmonised interaction.
test.each([
  ['direct', '1.21', '0.14'],
  ['bending', '0.89', '0.25'],
])('with σ_y from %s loads, the whole check gives SDC Verifier’s plate %s', (y_load, eta, kappa_y) => {
  const plate = { a: 3400, b: 1350, t_net: 12, R_eH: 235, sigma_x: 37.14, sigma_y: 25.12, tau: 16.34, y_load };
  const { values, status } = run(plateBuckling, plate);
  expect([values.eta.toFixed(2), values.kappa_y.toFixed(2), status]).toEqual([eta, kappa_y, 'fail']);
});

test('the plots are current; `npm run plots` writes them', () => {
  for (const [path, svg] of Object.entries(scatterPlots())) {
    expect(readFileSync(path, 'utf8').replaceAll('\r\n', '\n'), path).toBe(svg);
  }
});
