import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { vary } from '../../testing/run';
import { fatigue } from './fatigue';

const alone = (dsigma_W, sigma_mean, inputs = {}) =>
  vary(fatigue, { ...inputs, rows: [{ alpha: 1, dsigma_W, sigma_mean }] });

const atHatch = (dsigma_W) => vary(fatigue, { detail: 'hatch_corner', space: 'dry', rows: [{ dsigma_W }] });

const conditions = (...names) => names.map((condition) => ({ condition, dsigma_W: 150, sigma_mean: 0 }));

/** Miner's rule block by block, for exponential ranges that exceed `range` once in 10⁴ cycles. */
function minerSum(range, cycles) {
  const scale = range / Math.log(1e4);
  const width = scale / 400;
  let damage = 0;
  for (let low = 0; low < 50 * scale; low += width) {
    const count = cycles * (Math.exp(-low / scale) - Math.exp(-(low + width) / scale));
    const S = low + width / 2;
    damage += count / ((1.014e15 / 100.3 ** 4) * (100.3 / S) ** (S > 100.3 ? 4 : 7));
  }
  return damage;
}

describe('damage', () => {
  test.each([0.5, 20, 60, 110, 120, 250, 600, 5000])('equals a summed Miner’s rule at Δσ_W = %d', (range) => {
    const cycles = (0.85 * 25 * 365 * 86400) / (4 * Math.log10(222));
    const corrected = 1.03 * (1200 / 1280) * 0.77 * range;
    expect(atHatch(range).values.damage / minerSum(corrected, cycles)).toBeCloseTo(1, 4);
  });

  test('of the example agrees with a model-computed Miner’s sum', () => {
    const { values, status } = vary(fatigue);
    expect(values.damage).toBeCloseTo(0.896836, 5);
    expect(values.life).toBeCloseTo(25 / 0.896836, 3);
    expect(status).toBe('pass');
  });

  test('passes up to 1 and no further', () => {
    expect(vary(fatigue, {}, { overrides: { damage: 1 } }).status).toBe('pass');
    expect(vary(fatigue, {}, { overrides: { damage: 1.0001 } }).status).toBe('fail');
    expect(alone(260, 50).status).toBe('fail');
  });

  test('does not depend on the order of the rows, even where two peaks are equal', () => {
    const rows = [
      { alpha: 0.5, dsigma_W: 200, sigma_mean: 150 },
      { alpha: 0.5, dsigma_W: 100, sigma_mean: 200 },
    ];
    for (const order of [rows, rows.toReversed()]) expect(vary(fatigue, { rows: order }).values.dsigma_W1).toBe(100);
  });

  test('never falls as the mean stress rises', () => {
    const stresses = [fc.integer({ min: 20, max: 500 }), fc.integer({ min: -300, max: 300 })];
    const grows = (range, mean) => alone(range, mean + 10).values.damage >= alone(range, mean).values.damage;
    fc.assert(fc.property(...stresses, grows), { seed: 8, numRuns: 60 });
  });
});

describe('mean stress', () => {
  test.each([
    ['residual stress kept', 100, 50, 128.75],
    ['shaken down', 300, 100, 135],
    ['just short of full reversal', 1312, 0, 315 - 787.2],
    ['fully reversed', 1312.5, 0, -236.25],
  ])('in condition 1: %s', (_, range, mean, sigma_m) => {
    expect(alone(range, mean).rows[0].sigma_m).toBeCloseTo(sigma_m, 9);
  });

  test.each([
    ['measured from condition 1', 100, -50, 135 - 100 - 50],
    ['held by compressive yield', 100, -400, -291],
    ['just short of full reversal', 1312, -700, 314.88 - 315],
    ['fully reversed', 1312.5, -700, -236.25],
  ])('in another condition: %s', (_, dsigma_W, sigma_mean, sigma_m) => {
    const rows = [
      { alpha: 0.5, dsigma_W, sigma_mean },
      { alpha: 0.5, dsigma_W: 300, sigma_mean: 100 },
    ];
    expect(vary(fatigue, { rows }).rows[0].sigma_m).toBeCloseTo(sigma_m, 9);
  });

  test('f_mean is 0.5^0.25 at no mean stress, at least 0.4, and 0.77 at a hatch corner', () => {
    expect(alone(100, 0, { detail: 'primary' }).rows[0].f_mean).toBeCloseTo(0.840896, 6);
    expect(alone(100, -21, { detail: 'primary' }).rows[0].f_mean).toBe(0.4);
    expect(alone(100, -200).rows[0].f_mean).toBe(0.4);
    expect(atHatch(100).rows[0]).toMatchObject({ f_mean: 0.77, alpha: 1 });
  });
});

test.each([
  [{}, { K_f: 1.3, f_coat: 1.05, sigma_res: 78.75, f_thick: 1 }],
  [
    { joint: 'butt', space: 'dry' },
    { K_f: 1.25, f_coat: 1.03 },
  ],
  [
    { detail: 'primary', joint: 'unwelded' },
    { K_f: 1, sigma_res: 0 },
  ],
  [
    { detail: 'primary', t: 44 },
    { sigma_res: 0, f_thick: 2 ** 0.25 },
  ],
  [{ t: 44 }, { f_thick: 2 ** 0.25 }],
  [
    { t: 22, R_eH: 235 },
    { f_thick: 1, f_material: 1 },
  ],
  [
    { detail: 'flat_or_bulb', t: 44 },
    { f_thick: 1, sigma_res: 78.75 },
  ],
  [
    { K_f: 1.1, f_coat: 1, sigma_res: 0 },
    { K_f: 1.1, f_coat: 1, sigma_res: 0 },
  ],
])('factors for %j', (inputs, factors) => {
  expect(vary(fatigue, inputs).values).toMatchObject(factors);
});

describe('shares of the life', () => {
  const three = conditions('homogeneous', 'normal_ballast', 'heavy_ballast');

  test.each([
    ['BC-A', 199.9, [0.6, 0.15, 0.15, 0.1]],
    ['BC-A', 200, [0.25, 0.2, 0.3, 0.25]],
    ['BC-B', 199.9, [0.7, 0.15, 0.15]],
    ['BC-C', 200, [0.5, 0.2, 0.3]],
  ])('%s, L = %d m', (notation, L, shares) => {
    const rows = notation === 'BC-A' ? [...three, ...conditions('alternate')] : three;
    expect(vary(fatigue, { notation, L, rows }).rows.map((row) => row.alpha)).toEqual(shares);
  });

  test('a missing, repeated or foreign condition is refused', () => {
    expect(vary(fatigue, { rows: three }).refused).toEqual(['rows']);
    expect(vary(fatigue, { notation: 'BC-B' }).refused).toEqual(['condition']);
    const twice = conditions('homogeneous', 'normal_ballast', 'normal_ballast');
    expect(vary(fatigue, { notation: 'BC-B', L: 180, rows: twice }).refused).toEqual(['condition']);
    expect(vary(fatigue, { detail: 'hatch_corner' }).refused).toEqual(['rows']);
  });

  test('the table needs the notation', () => {
    expect(new Set(vary(fatigue, { notation: '' }).refused)).toEqual(new Set(['notation']));
  });
});

test.each([
  [{ L: 149.9 }, false],
  [{ L: 150 }, true],
  [{ L: 349.9 }, true],
  [{ L: 350 }, false],
  [{ R_eH: 399 }, true],
  [{ R_eH: 400 }, false],
])('with %j it applies: %s', (inputs, applies) => {
  expect(vary(fatigue, inputs).status !== 'not-applicable').toBe(applies);
});

test.each([
  ['flanged_stiffener', ['joint']],
  ['flat_or_bulb', ['joint']],
  ['primary', []],
  ['hatch_corner', []],
])('a %s called unwelded is refused at %j', (detail, refused) => {
  const rows = [{ alpha: 1, dsigma_W: 100, sigma_mean: 0 }];
  expect(vary(fatigue, { detail, joint: 'unwelded', rows }).refused).toEqual(refused);
});
