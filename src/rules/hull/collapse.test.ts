import { expect, test } from 'vitest';
import { CannotCompute } from '../../calc';
import { curvatureRange } from '../../hull/ultimate/momentCurvature';
import { ultimate as bulk } from '../csr-b/section/ultimate';
import { ultimate as tanker } from '../csr-t/section/ultimate';
import worked from '../fixtures/worked-cases.json';
import { run } from '../testing/run';
import { capacityOf } from './collapse';

// Thickened, so that the box girder carries the waves of the shortest ship that the rules cover.
const context = { section: { ...worked.section, plates: worked.section.plates.map((plate) => ({ ...plate, t: 30 })) } };
const ship = { L: 150, B: 16, C_B: 0.6 };
const C_L2_B = (10.75 - 1.5 ** 1.5) * 150 ** 2 * 16;
const WAVE = { hog: 0.19 * C_L2_B * 0.6, sag: 0.11 * C_L2_B * 1.3 };
const still = { M_SW_hog: 0, M_SW_sag: 0, M_SW_hog_F: 0, M_SW_sag_F: 0 };
const { values } = run(bulk, {}, { context });

test.each(
  ['hog', 'sag'].flatMap((way) => [
    [way, '', 1],
    [way, '_F', 0.8],
    [way, '_P', 0.4],
  ]),
)('CSR-B on both sides of the limit: %s%s', (way, suffix, share) => {
  const limit = values[`M_U_${way}`] / 1.1 - 1.2 * share * WAVE[way];
  const at = (by) => run(bulk, { ...ship, ...still, [`M_SW_${way}${suffix}`]: limit * by }, { context }).status;
  expect([at(0.999), at(1.001)]).toEqual(['pass', 'fail']);
});

test.each([
  ['M_SW_sag', 1.2],
  ['M_SW_full', 1.3],
])('CSR-T on both sides of the limit: %s', (key, gamma) => {
  const limit = run(tanker, {}, { context }).values.M_U_sag / 1.1 - gamma * WAVE.sag;
  const at = (by) => run(tanker, { ...ship, M_SW_sag: 0, M_SW_full: 0, [key]: limit * by }, { context }).status;
  expect([at(0.999), at(1.001)]).toEqual(['pass', 'fail']);
});

test('a condition that lacks its moment keeps the check from passing', () => {
  expect(run(bulk, { ...ship, M_SW_hog: 0, M_SW_sag: 0 }, { context }).status).toBe('cannot-compute');
  expect(run(bulk, { ...ship, M_SW_hog: 0, M_SW_sag: 0, flooding: false }, { context }).status).toBe('pass');
  expect(run(tanker, { ...ship, M_SW_sag: 0 }, { context }).status).toBe('cannot-compute');
});

test('both apply from 150 m', () => {
  for (const check of [bulk, tanker]) {
    expect(run(check, { L: 149.9 }, { context }).status).toBe('not-applicable');
    expect(run(check, { L: 150 }, { context }).status).toBe('info');
  }
});

test('the earlier CSR-T text, with Φ below 1 in the buckling stress, gives higher moments before yield', () => {
  const moment = (edition) => run(tanker, {}, { context, edition }).details.collapse.sag.points[60].M;
  expect(moment('before')).toBeGreaterThan(moment('amended'));
});

test.each([
  { outcome: 'no-peak', M_reached: 1e6 },
  { outcome: 'no-convergence', chi: 1e-4 },
])('$outcome gives no capacity', (curve) =>
  expect(() => capacityOf({ bending: 'sag', points: [], ...curve })).toThrow(CannotCompute),
);

test('M_Y compares the yield moments of deck and bottom, not their moduli', () => {
  const net50 = { Z_deck: 20, R_eH_deck: 355, Z_bottom: 25, R_eH_bottom: 235, I_y: 200 };
  expect(curvatureRange(net50, 'lesser').M_Y).toBe(5_875_000);
  expect(curvatureRange(net50, 'greater').M_Y).toBe(7_100_000);
});

test('a wave moment of zero is refused', () => {
  expect(run(tanker, { ...ship, M_SW_sag: 0, M_SW_full: 0, M_WV_sag: 0 }, { context }).refused).toEqual(['M_WV_sag']);
});
