import { expect, test } from 'vitest';
import {
  averageYield,
  bucklingModes,
  effectiveShare,
  elementStress,
  johnsonOstenfeld,
  modeStresses,
  plateTerms,
  reachesFloor,
} from './loadShortening';

const PROFILES = {
  tee: { type: 'tee', h_w: 400, t_w: 10, b_f: 120, t_f: 15 },
  angle: { type: 'angle', h_w: 250, t_w: 9, b_f: 90, t_f: 14 },
  flat: { type: 'flat', h_w: 250, t_w: 10, b_f: 0, t_f: 0 },
};
const stiffener = (type) => ({ kind: 'stiffener', s: 800, t_p: 14, R_p: 315, R_s: 355, l: 4, profile: PROFILES[type] });
const plate = (breadth) => ({ kind: 'plate', s: 800, breadth, t_p: 16, R_p: 206 });

// Model-computed from the formulas of CSR-T App A/2.3, which csr-t.load-shortening prints: CR1, CR2, and CR3 or CR4.
test.each([
  ['tee', 0.1, 'plain', [33.926, 32.617, 32.865]],
  ['tee', 0.25, 'plain', [84.475, 80.617, 82.162]],
  ['tee', 0.8, 'plain', [233.647, 216.023, 228.389]],
  ['tee', 0.8, 'edge-in-bracket', [234.86, 219.187, 228.389]],
  ['tee', 1, 'plain', [278.174, 253.407, 269.917]],
  ['tee', 3, 'plain', [208.742, 152.774, 193.641]],
  ['tee', 12, 'plain', [112.263, 68.355, 123.1]],
  ['angle', 0.1, 'plain', [33.562, 32.371, 32.454]],
  ['angle', 0.25, 'plain', [82.805, 80.617, 81.136]],
  ['angle', 0.8, 'plain', [216.715, 218.412, 223.727]],
  ['angle', 0.8, 'edge-in-bracket', [220.017, 219.475, 223.727]],
  ['angle', 1, 'plain', [253.085, 257.86, 266.164]],
  ['angle', 3, 'plain', [160.745, 179.212, 193.979]],
  ['angle', 12, 'plain', [42.332, 82.714, 121.451]],
  ['flat', 0.1, 'plain', [33.365, 31.995, 32.005]],
  ['flat', 0.25, 'plain', [81.02, 79.109, 79.171]],
  ['flat', 0.8, 'plain', [198.145, 204.272, 204.91]],
  ['flat', 0.8, 'edge-in-bracket', [204.832, 207.274, 207.785]],
  ['flat', 1, 'plain', [225.994, 236.16, 237.156]],
  ['flat', 3, 'plain', [111.504, 143.129, 143.791]],
  ['flat', 12, 'plain', [22.426, 73.209, 73.375]],
])('%s at ε = %d, %s', (type, epsilon, variant, expected) => {
  const stresses = modeStresses(stiffener(type), epsilon, variant);
  expect(stresses.map(({ mode }) => mode)).toEqual(['CR1', 'CR2', type === 'flat' ? 'CR4' : 'CR3']);
  expect(stresses.map(({ mode }) => mode)).toEqual(bucklingModes(stiffener(type)));
  for (const [index, { sigma }] of stresses.entries()) expect(sigma).toBeCloseTo(expected[index], 2);
  expect(elementStress(stiffener(type), epsilon, variant).sigma).toBeCloseTo(Math.min(...expected), 2);
});

test('tension is elastic-plastic at the yield stress averaged by area', () => {
  const R_A = (315 * 11_200 + 355 * 2500) / 13_700;
  expect(averageYield(stiffener('flat'))).toBeCloseTo(R_A);
  expect(elementStress(stiffener('flat'), -0.5).sigma).toBeCloseTo(-R_A / 2);
  expect(elementStress(stiffener('flat'), -4)).toEqual({ mode: 'elastic-plastic', sigma: expect.closeTo(-R_A) });
  expect(elementStress(plate(4000), 0).sigma).toBe(0);
});

test('a hard corner is elastic-plastic both ways', () => {
  const stresses = [-2, -0.5, 0.5, 2].map((epsilon) => elementStress({ kind: 'hard-corner', R_p: 300 }, epsilon).sigma);
  expect(stresses).toEqual([-300, -150, 150, 300]);
});

test('plating is fully effective up to β = 1.25', () => {
  expect([1.2, 1.25].map(effectiveShare)).toEqual([1, 1]);
  expect(effectiveShare(2.5)).toBeCloseTo(0.7);
});

test('the Johnson–Ostenfeld correction starts at σ_E = Rε/2, and had Φ in it before', () => {
  expect(johnsonOstenfeld(70, 300, 0.5, 'plain')).toBe(140);
  expect(johnsonOstenfeld(150, 300, 0.5, 'plain')).toBe(225);
  expect(johnsonOstenfeld(150, 300, 0.5, 'edge-in-bracket')).toBe(262.5);
  expect(johnsonOstenfeld(600, 300, 2, 'edge-in-bracket')).toBe(225);
});

// For these plates β² = 2.5ε.
test('CR5 follows its bracket, held to 1', () => {
  expect(plateTerms(plate(4000), 1.6).CR5).toBeCloseTo(206 * (0.2 * 0.8125 + 0.08 * 1.5625));
  expect(plateTerms(plate(4000), 0.1).CR5).toBeCloseTo(20.6);
});

test('CR5 is floored at 0 for nearly square panels', () => {
  expect(plateTerms(plate(800), 0.1)).toMatchObject({ bracket: expect.closeTo(-0.5), floored: true, CR5: 0 });
  expect([0.66, 0.7, 1].map((q) => reachesFloor(plate(800 / q)))).toEqual([false, true, true]);
});

test('a panel narrower than its frame spacing buckles over its breadth', () => {
  expect(plateTerms(plate(400), 10).CR5).toBeCloseTo(206 * 0.7);
  expect(reachesFloor(plate(400))).toBe(false);
});
