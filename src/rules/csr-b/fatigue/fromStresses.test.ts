import { expect, test } from 'vitest';
import { near } from '../../testing/near';
import { vary } from '../../testing/run';
import { fatigue } from './fatigue';
import { fatigueFromStresses } from './fromStresses';

const { stresses } = fatigueFromStresses.example;

test('each condition takes its wave of greatest range, with that wave’s mean, on to the damage', () => {
  const rows = [
    { condition: 'homogeneous', dsigma_W: 185, sigma_mean: -57.5 },
    { condition: 'alternate', dsigma_W: 170, sigma_mean: -25 },
    { condition: 'normal_ballast', dsigma_W: 160, sigma_mean: 75 },
    { condition: 'heavy_ballast', dsigma_W: 185, sigma_mean: 22.5 },
  ];
  const result = vary(fatigueFromStresses);
  expect(result.rowsOf('rows')).toMatchObject(rows);
  expect(result.rowsOf('rows').map(({ wave }) => wave)).toEqual(['H', 'H', 'R', 'R']);
  expect(result.values.damage).toBe(vary(fatigue, { detail: 'primary', t: 18, rows }).values.damage);
});

test('superposition adds half the wave moments to the range, and the still water moment to the mean', () => {
  // UR S11 amidships, and the horizontal moment at full draught, of which case R1 takes 0.2.
  const MOMENTS = { hog: 2644170, sag: 2762540, horizontal: 2553150 };
  const girder = { B: 32.26, T_SC: 14.4, C_B: 0.87, x: 111, y: 14, z: 3.6, I_y: 250, I_z: 560, z_n: 8.6 };
  const loaded = stresses.map((row) => ({ ...row, T_LC: 14.4, M_SW: 1e6 }));
  const [H, , R] = vary(fatigueFromStresses, { method: 'superposition', ...girder, stresses: loaded }).rowsOf('ranges');
  const vertical = (0.5 * (MOMENTS.hog + MOMENTS.sag) * 5) / 250000;
  expect(H).toMatchObject(near({ dsigma_W: 185 - vertical, sigma_mean: -57.5 - 20 }));
  expect(R).toMatchObject(near({ dsigma_W: 65 + (0.2 * MOMENTS.horizontal * 14) / 560000 }));
});

test('a wave that is left out makes it incomplete, and a condition that is left out is refused', () => {
  const { complete, omissions } = vary(fatigueFromStresses, { stresses: stresses.slice(1) });
  expect([complete, omissions[0].message.en]).toEqual([false, 'Homogeneous: no stresses are given for wave H.']);
  expect(vary(fatigueFromStresses, { stresses: stresses.slice(4) }).refused).toEqual(['stresses']);
});

test('a greater range fails it', () => {
  const doubled = stresses.map((row) => ({ ...row, sigma_2: 2 * row.sigma_2 - row.sigma_1 }));
  expect(vary(fatigueFromStresses, { stresses: doubled }).status).toBe('fail');
});

function inBallast(H, F) {
  const given = (row) => (row.condition === 'normal_ballast' && { H, F }[row.wave]) || [row.sigma_1, row.sigma_2];
  const result = vary(fatigueFromStresses, {
    stresses: stresses.map((row) => ({ ...row, sigma_1: given(row)[0], sigma_2: given(row)[1] })),
  });
  return [result.rowsOf('rows')[2].wave, result.warnings.some(({ message }) => message.en.includes('far higher mean'))];
}

test.each([
  [
    [-260, 0],
    [0, 260],
    ['F', false],
  ],
  [
    [0, 260],
    [-260, 0],
    ['H', false],
  ],
  [
    [-260, 0],
    [0, 248],
    ['H', true],
  ],
  [
    [-260, 0],
    [0, 246],
    ['H', false],
  ],
  [
    [-260, 0],
    [-189, 61],
    ['H', true],
  ],
  [
    [-260, 0],
    [-191, 59],
    ['H', false],
  ],
])('equal ranges go by the mean, and nearly equal ones are warned of: %j, %j', (H, F, expected) => {
  expect(inBallast(H, F)).toEqual(expected);
});
