import { describe, expect, test } from 'vitest';
import { boxWithBulkhead, boxWithBulkheadResults } from '../fixtures/boxWithBulkhead';
import { box, geometryOf } from '../fixtures/shapes';
import { sectionProperties } from '../properties';
import { sectionFrom, TEMPLATES } from '../templates/catalogue';
import { elementStates } from './elementStates';
import { solveSmithPlainly } from './referenceSolver';
import { ultimateStrength } from './ultimateStrength';

const solve = (section, options) => ultimateStrength(geometryOf(section), options);
const expectWithin = (share, value, expected) => expect(Math.abs(value / expected - 1)).toBeLessThan(share);
const BENDINGS = ['hog', 'sag'];

test('a stiffened box has its model-computed values', () => {
  const { hog, sag, warnings } = solve(boxWithBulkhead);
  expectWithin(0.002, hog.M_U, boxWithBulkheadResults.M_U_hog);
  expectWithin(0.002, sag.M_U, boxWithBulkheadResults.M_U_sag);
  expect(sag.points[sag.peak].M).toBe(sag.M_U);
  expect(sag.points).toHaveLength(301);
  expect(warnings).toEqual([]);
});

test('χ_F is three times the yield curvature, of the deck for CSR-B and here of the bottom for CSR-T', () => {
  const { z_n } = boxWithBulkheadResults;
  expectWithin(1e-4, solve(boxWithBulkhead).chi_F, (3 * 315) / 206_000 / (9.6 - z_n));
  expectWithin(1e-4, solve(boxWithBulkhead, { yieldMoment: 'greater' }).chi_F, (3 * 315) / 206_000 / z_n);
});

describe.each([
  ['stiffened box', boxWithBulkhead],
  ...TEMPLATES.map((template) => [template.id, sectionFrom(template)]),
])('%s', (_, section) => {
  const result = solve(section);
  const net50 = sectionProperties(geometryOf(section));

  test('the initial slope is EI', () => {
    for (const { M, chi, z_n } of BENDINGS.map((bending) => result[bending].points[1])) {
      expectWithin(0.005, M / chi, 206e6 * net50.I_y);
      expectWithin(0.002, z_n, net50.z_n);
    }
  });

  test('turning it upside down swaps hogging and sagging', () => {
    const inverted = solve({
      symmetric: true,
      plates: section.plates.map((one) => ({
        ...one,
        z1: 30 - one.z1,
        z2: 30 - one.z2,
        role: undefined,
        left: undefined,
        right: undefined,
      })),
      stiffeners: section.stiffeners.map((row) => ({ ...row, side: row.side === 'left' ? 'right' : 'left' })),
    });
    expectWithin(0.002, inverted.hog.M_U, result.sag.M_U);
    expectWithin(0.002, inverted.sag.M_U, result.hog.M_U);
  });

  test('halving the step changes little', () => {
    const finer = solve(section, { steps: 600 });
    for (const bending of BENDINGS) expectWithin(0.002, finer[bending].M_U, result[bending].M_U);
  });

  test.each(['plain', 'edge-in-bracket'])('the plain solver gives the same curve, %s', (variant) => {
    const options = { steps: 30, variant };
    const [fast, plain] = [solve(section, options), solveSmithPlainly(result.elements, net50, options)];
    for (const bending of BENDINGS) {
      // Where the section snaps through at its peak, two axes balance, and the plain solver may jump a step sooner.
      const { points } = plain[bending];
      const stepsSooner = fast[bending].points.length - points.length;
      expect([0, 1]).toContain(stepsSooner);
      expectWithin(0.002, fast[bending].M_U, plain[bending].M_U);
      for (const [step, { M }] of points.slice(0, points.length - stepsSooner).entries())
        if (step > 0) expectWithin(0.002, fast[bending].points[step].M, M);
    }
  });

  test('the element states at the peak balance, and give its moment', () => {
    const point = result.sag.points[result.sag.peak];
    const forces = elementStates(result.elements, 'sag', point).map(
      ({ sigma }, index) => 1e3 * sigma * result.elements[index].area,
    );
    expect(Math.abs(forces.reduce((a, b) => a + b)) / (315e3 * net50.A)).toBeLessThan(0.001);
    expectWithin(
      0.002,
      forces.reduce((M, force, index) => M + force * (result.elements[index].z - point.z_n), 0),
      point.M,
    );
  });
});

test('stocky elements reach the plastic moment, and the lack of a peak is reported', () => {
  const stocky = {
    symmetric: true,
    plates: boxWithBulkhead.plates.map((one) => ({ ...one, t: 140, span: 0.1 })),
    stiffeners: boxWithBulkhead.stiffeners.map((row) => ({ ...row, type: 'flat', h_w: 200, t_w: 140 })),
  };
  const result = solve(stocky);
  for (const bending of BENDINGS) {
    const curve = result[bending];
    expectWithin(0.005, curve.M_U ?? curve.M_reached, sectionProperties(geometryOf(stocky)).M_p);
    expect(curve.points.at(-1).chi).toBeGreaterThan(result.chi_F);
  }
  const solid = solve(box({ t: 200 }));
  expect(solid.sag).toMatchObject({ outcome: 'no-peak' });
  expect(solid.sag).not.toHaveProperty('M_U');
  expectWithin(0.005, solid.sag.M_reached, 235e3 * 0.2 * 40);
});

test('a failed force balance gives no capacity', () => {
  const { sag } = solve(boxWithBulkhead, { maxIterations: 1 });
  expect(sag.outcome).toBe('no-convergence');
  expect(sag).not.toHaveProperty('M_U');
});

test('a thinner deck lowers the sagging capacity', () => {
  const thinned = structuredClone(boxWithBulkhead);
  thinned.plates[2].t = 11;
  expect(solve(thinned).sag.M_U).toBeLessThan(0.9 * boxWithBulkheadResults.M_U_sag);
});

test('nearly square panels are warned of, by name', () => {
  const [warning] = solve(box({ framing: 'transverse', span: 3.5 })).warnings;
  expect(warning.en).toMatch(/panels of side are nearly square/);
});

test('in sagging the deck buckles and its corners yield; in hogging it yields in tension', () => {
  const result = solve(boxWithBulkhead);
  const deck = (bending, step, kind) => {
    const states = elementStates(result.elements, bending, result[bending].points[step]);
    return [
      ...new Set(
        states
          .filter((_, n) => result.elements[n].z > 9.4 && result.elements[n].curve.kind === kind)
          .map((state) => state.condition),
      ),
    ];
  };
  expect(deck('sag', 0, 'stiffener')).toEqual(['elastic']);
  expect(deck('sag', 40, 'stiffener')).toEqual(['elastic']);
  expect(deck('sag', 200, 'stiffener')).toEqual(['buckled']);
  expect(deck('sag', 200, 'hard-corner')).toEqual(['yielded-compression']);
  expect(deck('hog', 115, 'stiffener')).toEqual(['yielded-tension']);
});
