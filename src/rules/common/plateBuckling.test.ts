import { describe, expect, test } from 'vitest';
import { MECHANICS, num, same } from '../../calc';
import { run } from '../testing/run';
import {
  freeEdgeBuckling,
  longitudinalBuckling,
  referenceStress,
  shearBuckling,
  transverseBuckling,
} from './plateBuckling';

// Expected factors are model-computed: K, then λ = √(R_eH/(K σ_E)), then the factor, by each case of CSR-T Table 10.3.1.

const options = { suffix: 'n', factor: 'C', basis: MECHANICS, psi: 'psi' };
const plate = { t: 10, b: 800, R_eH: 315, alpha: 3, psi: 1, c_1: 1, r: 1 };
const inputs = Object.fromEntries(Object.keys(plate).map((key) => [key, num('-', same(key), { signed: true })]));

const panel = (steps, changes) =>
  run(
    { id: 'panel', inputs, steps: { sigma_E: referenceStress('t', 'b', MECHANICS), ...steps } },
    { ...plate, ...changes },
  );

function expectFactors(steps, changes, K, C) {
  const { values } = panel(steps, changes);
  expect(values.K_n).toBeCloseTo(K, 5);
  expect(values.C).toBeCloseTo(C, 5);
}

test('the reference stress', () => {
  expect(panel({}).values.sigma_E).toBeCloseTo(28.96875, 9);
});

test.each([
  [10, 1, 4, 0.59391],
  [19.8, 1, 4, 0.998493],
  [19.9, 1, 4, 1],
  [10, 0.5, 5.25, 0.700468],
  [10, 0, 7.636364, 0.854396],
  [8, -0.01, 7.6936, 0.716625],
  [6, -0.5, 13.26, 0.707489],
  [5, -0.99, 23.6284, 0.77192],
  [5, -1, 23.9, 0.775483],
  [3, -2, 53.775, 0.711535],
])('case 1 at t = %d, ψ = %d', (t, psi, K, C) => {
  expectFactors(longitudinalBuckling(options), { t, psi }, K, C);
});

describe('case 2', () => {
  const steps = transverseBuckling({ ...options, c_1: 'c_1' });

  test.each([
    [10, 3, 0, 2.356902, 0.447794],
    [10, 3, -0.01, 2.359728, 0.448382],
    [8, 1.5, -0.5, 6.191582, 0.654374],
    [8, 1.51, -0.5, 6.121209, 0.651212],
    [8, 3, -0.99, 3.71468, 0.524356],
    [5, 1.5, -1, 10.622222, 0.550569],
    [5, 1.51, -1, 10.484431, 0.54742],
    [8, 4, -2, 4.271787, 0.557637],
  ])('K at t = %d, α = %d, ψ = %d', (t, alpha, psi, K, C) => {
    expectFactors(steps, { t, alpha, psi }, K, C);
  });

  test.each([
    ['λ_p² held to 3', { t: 10 }, 0.157781],
    ['λ_p² between its bounds', { t: 22 }, 0.543812],
    ['λ_p² held to 1', { t: 30 }, 0.771782],
    ['λ below λ_c', { t: 40 }, 0.901735],
    ['a stocky plate', { t: 120 }, 0.993169],
    ['bending', { c_1: 0.5 }, 0.303843],
    ['an extreme load case', { c_1: 0 }, 0.35253],
  ])('the factor with %s', (_, changes, C) => {
    expectFactors(steps, changes, 1.234568, C);
  });

  test('H is held to R', () => {
    const { values } = panel(steps, { t: 160, psi: 1 });
    expect(values.H_n).toBeCloseTo(0.1550396, 6);
  });

  test('F is held to 0, so a square plate agrees with case 1', () => {
    for (const each of [steps, longitudinalBuckling(options)]) expectFactors(each, { t: 15, alpha: 1 }, 4, 0.822277);
  });
});

test.each([
  [3, 12, 1, 0.675, 0.085492],
  [3, 12, 0, 2.7, 0.302411],
  [3, 12, -0.01, 2.72471, 0.304749],
  [3, 12, -0.5, 8.125, 0.694742],
  [3, 57, 1, 0.675, 0.99421],
  [3, 58, 1, 0.675, 1],
  [4, 12, 1, 0.675, 0.085492],
  [4, 12, 0, 1.0125, 0.125502],
  [4, 12, -1, 1.35, 0.16384],
])('case %d at t = %d, ψ = %d', (number, t, psi, K, C) => {
  expectFactors(freeEdgeBuckling(number, options), { t, psi, alpha: 2 }, K, C);
});

test.each([
  [3, -1],
  [4, -1.01],
])('case %d has no value at ψ = %d', (number, psi) => {
  expect(panel(freeEdgeBuckling(number, options), { psi }).status).toBe('cannot-compute');
});

test.each([
  [8, 3, 10.018952, 0.645045],
  [8, 1, 16.177355, 0.819658],
  [8, 0.99, 16.36515, 0.824402],
  [5, 0.5, 43.924808, 0.844139],
  [12.3, 3, 10.018952, 0.991757],
  [12.5, 3, 10.018952, 1],
])('case 5 at t = %d, α = %d', (t, alpha, K, C) => {
  expectFactors(shearBuckling(5, { ...options, psi: undefined }), { t, alpha }, K, C);
});

test('case 6 scales the buckling factor for the opening', () => {
  expectFactors(shearBuckling(6, { ...options, scale: '1 - r' }), { t: 8, r: 0.625 }, 3.757107, 0.395008);
});

test('with no stress ratio, compression is uniform', () => {
  const uniform = { ...options, psi: undefined };
  expectFactors(longitudinalBuckling(uniform), { psi: -1 }, 4, 0.59391);
  expectFactors(transverseBuckling({ ...uniform, c_1: '1' }), { psi: -1 }, 1.234568, 0.157781);
  expectFactors(freeEdgeBuckling(4, uniform), { psi: -1, t: 12, alpha: 2 }, 0.675, 0.085492);
});

test('a case whose condition is not met gives nothing', () => {
  const steps = longitudinalBuckling({ ...options, when: 't > 10' });
  expect([10, 11].map((t) => 'C' in panel(steps, { t }).values)).toEqual([false, true]);
});
