import { describe, expect, test } from 'vitest';
import { expectValues } from '../../testing/expectValues';
import { advises, vary, warns } from '../../testing/run';
import { cargoPressure } from './cargoPressure';

// The reference heights come from integrating the section of the hold numerically.
test.each([
  [
    'inner bottom under the flat top',
    {},
    { h_C: 9.9352, p_C_H1: 405.062, p_C_H2: 187.558, p_C_F1: 292.393, p_C_R1: 342.123, p_C_P2: 182.478, p: 405.062 },
  ],
  [
    'hopper under the slope',
    { y: 14, z: 4, alpha: 43.5 },
    { h_C: 8.06391, p_C_H1: 176.332, p_C_H2: 82.8473, p_C_F1: 125.673, p_C_R1: 181.443, p_C_P2: 58.5229, p: 192.822 },
  ],
  [
    'side of a full hold',
    { filling: 'level', M: 12500, rho_C: 1, V_C: 12500, y: 16.13, z: 9, alpha: 90 },
    { h_C: 15.9076, p_C_H1: 51.4675, p_C_H2: 24.3714, p_C_F1: 36.4258, p_C_R1: 57.5795, p_C_P2: 14.4364, p: 58.4153 },
  ],
  [
    'topside plating',
    { filling: 'level', M: 12500, rho_C: 1, V_C: 12500, y: 13, z: 16, topside: true },
    { p_C_F1: 0.0, p_C_R1: 13.1806, p_C_R2: 0.0, p_C_H1: 1.49362 },
  ],
  ['direct strength', { assessment: 'direct', x: 104 }, { p_C_H1: 394.465, p_C_H2: 190.322 }],
])('gives the model-computed values: %s', (_, inputs, values) => expectValues(vary(cargoPressure, inputs), values));

test.each([
  ['b_IB', { b_IB: 32.26 }, { b_IB: 33 }],
  ['B_H', {}, { B_H: 33 }],
  ['l_H', { l_H: 221 }, { l_H: 222 }],
  ['M', { rho_C: 1.25 }, { rho_C: 1.2 }],
  ['x', { assessment: 'direct', x: 127 }, { assessment: 'direct', x: 129 }],
])('holds %s to its limit', (key, within, beyond) => {
  expect(vary(cargoPressure, within).problems).toEqual([]);
  expect(vary(cargoPressure, beyond).refused).toContain(key);
});

test('nothing presses above the heap', () => {
  expect(vary(cargoPressure, { y: 16.13, z: 12, alpha: 90 }).values.p).toBe(0);
});

test('a heap that leaves the hopper bare is taken no lower than it is', () => {
  expect(vary(cargoPressure, { M: 6000 }).values.h_C).toBeGreaterThanOrEqual(3.7007);
});

const warned = (inputs) => vary(cargoPressure, inputs).warnings.map(({ input }) => input);

describe('a full hold of light cargo', () => {
  const hold = { filling: 'level', l_H: 25.5, b_IB: 22.96, h_HPL: 4.5, V_TS: 400, M: 10000 };
  const full = (inputs) => vary(cargoPressure, { ...hold, ...inputs });
  // (13083 + 400)/(32.26 × 25.5) + 9.3 × 4.5/64.52 m of cargo at 1 t/m³.
  const filled = { h_C: 17.038753, p_CS: 9.81 * 17.038753, rho_C1: 1 };

  test.each([{ rho_C: 1, V_C: 13083 }, { rho_C: 10000 / 13083 }, { rho_C: 1, M: 13083 }])(
    'is filled at 1 t/m³: %j',
    (inputs) => {
      expectValues(full(inputs), filled);
    },
  );

  test('says that the density was raised, which it is from 150 m', () => {
    const light = (L) => full({ rho_C: 0.76, L, x_G: 70 });
    expect([light(150), light(149)].map((result) => [result.values.rho_C1, warns(result, 'Raised')])).toEqual([
      [1, true],
      [0.76, false],
    ]);
  });

  test.each([222, 149])('is no lighter than its mass over its volume, at L = %d m', (L) => {
    expectValues(full({ rho_C: 1, M: 15000, V_C: 12500, L, x_G: 70 }), { rho_C1: 1.2 });
  });

  // The surface reaches 0.9 D with 12,393 m³.
  test('is taken up to the deck where its mass cannot fill it', () => {
    for (const M of [21, 10000, 12390]) {
      expectValues(full({ rho_C: 1, M }), { h_C: 18.2, z_G: 10.9 });
      expect(warned({ ...hold, rho_C: 1, M })).toContain('V_C');
    }
    const nearlyFull = full({ rho_C: 1, M: 12400 });
    expect([nearlyFull.values.h_C < 16.3, nearlyFull.warnings, advises(nearlyFull, 'real volume')]).toEqual([
      true,
      [],
      true,
    ]);
  });

  test('is questioned where a heavy cargo leaves it half empty', () => {
    expect([12000, 13000].map((M) => warned({ ...hold, rho_C: 1.15, M }))).toEqual([['filling'], []]);
  });
});

test.each([
  ['M', { M: 5400 }, { M: 5200 }],
  ['M', {}, { M: 2100 }],
  ['M', { l_H: 58, M: 12000 }, { l_H: 58, M: 11000 }],
  ['topside', { topside: true, z: 6 }, { topside: true, z: 5.9 }],
  ['weather', { weather: 'port', y: 0 }, { weather: 'port' }],
])('questions %s', (key, sound, slip) => {
  expect([warned(sound), warned(slip)]).toEqual([[], [key]]);
});
