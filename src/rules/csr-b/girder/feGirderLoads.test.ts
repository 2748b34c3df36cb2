import { expect, test } from 'vitest';
import { near } from '../../testing/near';
import { vary, warns } from '../../testing/run';
import { feGirderLoads } from './feGirderLoads';

// By UR S11 for the example ship amidships, with C = 10.06112. The horizontal moment is that of full draught.
const WAVE = { hog: 2644170, sag: 2762540, horizontal: 2553150, shear: 0.3 * 0.7 * 10.06112 * 222 * 32.26 * 1.57 };

test.each([
  [{}, { M_V_T: 1.75e6 + WAVE.hog, Q_V_T: 0 }],
  [{ load_case: 'H1', M_SW: -1.6e6, homogeneous: true }, { M_V_T: -0.8e6 - WAVE.sag }],
  [{ load_case: 'R1' }, { M_V_T: 1.75e6, M_H_T: 0.2 * WAVE.horizontal }],
  [
    { analysis: 'shear', Q_SW: 50000 },
    { M_V_T: 1.4e6 + 0.65 * WAVE.hog, Q_V_T: 50000 + WAVE.shear },
  ],
  [{ analysis: 'shear', Q_SW: -50000 }, { Q_V_T: -50000 - WAVE.shear }],
])('targets: %j', (inputs, expected) => {
  expect(vary(feGirderLoads, inputs).values).toMatchObject(near(expected));
});

test('the end moments, joined by a straight line, bring the model to its targets', () => {
  const cases = [
    { analysis: 'shear', Q_SW: 50000, x: 98 },
    { load_case: 'R2', M_H_FEM: 9000, Q_H_FEM: 700, x: 105 },
  ];
  for (const inputs of cases) {
    const { values } = vary(feGirderLoads, inputs);
    for (const plane of ['V', 'H']) {
      const shear = (values[`M_${plane}_fore`] - values[`M_${plane}_aft`]) / 78;
      const moment = values[`M_${plane}_aft`] + shear * (inputs.x - 72);
      expect(shear + values[`Q_${plane}_FEM`]).toBeCloseTo(values[`Q_${plane}_T`] ?? 0, 3);
      expect(moment + values[`M_${plane}_FEM`]).toBeCloseTo(values[`M_${plane}_T`], 3);
    }
  }
});

test('superposition adds the stress of what the local loads do not give', () => {
  const rows = [
    { y: 10, z: 18.6, sigma_FE: 20 },
    { y: 0, z: 0, sigma_FE: -60, M_V_e: 450000 },
  ];
  const inputs = { method: 'superposition', load_case: 'R1', I_y: 260, I_z: 560, z_n: 8.6, rows };
  expect(vary(feGirderLoads, inputs).rowsOf('elements')).toMatchObject([
    near({ sigma_x: 20 + 13300 / 260 - (2 * WAVE.horizontal) / 560000 }),
    near({ sigma_x: -60 - (1300 * 8.6) / 260 }),
  ]);
});

test('a beam sea is refused for shear, and a moment against the wave is questioned', () => {
  expect(vary(feGirderLoads, { analysis: 'shear', Q_SW: 50000, load_case: 'P1' }).refused).toEqual(['load_case']);
  expect(['H1', 'H2'].map((load_case) => warns(vary(feGirderLoads, { load_case }), 'opposes'))).toEqual([true, false]);
});
