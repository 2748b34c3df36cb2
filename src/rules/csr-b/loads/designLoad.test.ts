import { expect, test } from 'vitest';
import { expectValues } from '../../testing/expectValues';
import { vary } from '../../testing/run';
import { designLoad } from './designLoad';

const tank = { z_top: 6, l_T: 25.8, y_1: 0, z_1: 1.8, y_2: 16.13, z_2: 6, y_G: 10, z_G: 1.6 };
const ore = { rho_C: 3, psi: 35, l_H: 25.8, B_H: 32.26, b_IB: 23.4, h_DB: 1.8, h_HPL: 4.2, V_TS: 260 };

test.each([
  ['bottom in full load: the sea alone', {}, { p: 196.789, sigma_X: -145.346, sigma_C: 145.346 }],
  [
    'bottom in ballast: the tank less the sea',
    { loading: 'normal-ballast', T_LC: 7, ...tank, d_AP: 14.8 },
    { p: 208.858 },
  ],
  [
    'inner bottom under cargo',
    { M: 21000, ...ore, alpha: 0, side_1: 'cargo', z: 1.8 },
    { p: 408.792, sigma_X: -114.924, sigma_C: 114.924 },
  ],
  [
    'inner bottom over ballast',
    { loading: 'heavy-ballast', T_LC: 8.5, ...tank, d_AP: 14.8, side_1: 'cargo', z: 1.8, x_G: 120 },
    { p: 216.05 },
  ],
  [
    'single side: cargo is not relieved by the sea',
    { M: 45000, ...ore, alpha: 90, side_2: 'cargo', y: 16.13, z: 7 },
    { p: 228.382 },
  ],
  [
    'side at the neutral axis: horizontal bending',
    { side_2: 'none', y: 16.13, z: 8.6 },
    { p: 184.017, sigma_X: -14.708, sigma_C: 14.708 },
  ],
  [
    'starboard side, port weather only',
    { side_2: 'none', y: -16.13, z: 10, weather: 'port' },
    { p: 137.89, sigma_X: 24.131, sigma_C: 23.4906 },
  ],
  [
    'deck, with preliminary moments',
    { side_1: 'deck', side_2: 'none', L_LL: 224, z: 20, M_SW_hog: undefined, M_SW_sag: undefined },
    { p: 37.411, sigma_X: -192.702, sigma_C: 192.702 },
  ],
  ['near the end', { x: 12, y: 3, B_i: 14 }, { p: 228.989, sigma_X: -69.7037, sigma_C: 69.7037 }],
])('gives the model-computed values: %s', (_, inputs, values) => expectValues(vary(designLoad, inputs), values));

test.each([
  ['side_2', { side_1: 'sea' }, { side_1: 'ballast' }],
  ['z_n', { z_n: 19 }, { z_n: 20 }],
])('holds %s to its limit', (key, within, beyond) => {
  expect(vary(designLoad, within).problems).toEqual([]);
  expect(vary(designLoad, beyond).refused).toContain(key);
});

test('H1 and F1 take the sagging still water moment only, H2 and F2 the hogging one', () => {
  const rows = vary(designLoad, { weather: 'port' }).rows;
  const having = (key) => rows.filter((row) => row[key] !== undefined).map((row) => row.name);
  expect(having('sigma_sag')).toEqual(['H1', 'F1', 'R1', 'R2', 'P1', 'P2']);
  expect(having('sigma_hog')).toEqual(['H2', 'F2', 'R1', 'R2', 'P1', 'P2']);
});

test('names the governing cases', () => {
  expect(vary(designLoad).tags).toMatchObject({ p: 'H1', sigma_X: 'H2', sigma_C: 'H2' });
});

test('a transverse member has no hull girder stress, and needs no section', () => {
  expect(vary(designLoad, { longitudinal: false, I_y: undefined }).values.sigma_X).toBe(0);
});

test.each([
  ['an empty tank', { side_1: 'none' }],
  ['an empty hold', { side_1: 'cargo', side_2: 'none', loading: 'normal-ballast', T_LC: 7 }],
  ['an empty tank above the cargo', { ...ore, M: 21000, side_1: 'cargo', topside: true, z: 17 }],
  [
    'an empty tank over a full hold',
    { ...ore, M: 11000, rho_C: 0.8, filling: 'level', side_1: 'cargo', topside: true, z: 17 },
  ],
  ['an empty tank above the waves', { T_LC: 5, y: 16.13, z: 20 }],
])('gives no load to link from %s', (_, inputs) => {
  expect(vary(designLoad, inputs)).toMatchObject({ status: 'cannot-compute', refused: ['loading'], values: {} });
});

test('says that the tank is empty where the sea still gives a load', () => {
  expect(vary(designLoad).advisories[0].en).toMatch(/empty/);
});

test('a member with nothing on either side still gets its hull girder stress', () => {
  expectValues(vary(designLoad, { side_1: 'none', side_2: 'none' }), { p: 0, sigma_X: -145.346 });
});

test("follows the ship's draught", () => {
  expectValues(vary(designLoad, { T_SC: undefined }, { ship: { T_SC: 12 } }), { T_LC: 12, p: 172.657 });
});

const inBallast = { loading: 'normal-ballast', T_LC: 7, ...tank };
const laden = { M: 21000, ...ore, alpha: 0, side_1: 'cargo', z: 1.8 };

test.each([
  ['d_AP', { ...inBallast, d_AP: 0.76 }],
  ['l_H', { ...laden, l_H: 255 }],
])('refuses an impossible %s', (key, inputs) => {
  expect(vary(designLoad, inputs).refused).toEqual([key]);
});

test.each([
  ['M', { ...laden, M: 2100 }],
  ['d_AP', { ...inBallast, d_AP: 10 }],
  ['I_y', { I_y: 2600 }],
  ['I_z', { I_z: 5600 }],
  ['M_SW_sag', { M_SW_sag: 1.6e5 }],
])('questions %s', (key, inputs) => {
  expect(vary(designLoad, inputs).warnings.map(({ input }) => input)).toEqual([key]);
});

test('the shell of a full tank still takes the sea alone, where that is more', () => {
  const { rows } = vary(designLoad, { ...inBallast, T_LC: 14, d_AP: 14.8 });
  expect(rows.some(({ p, p_sea, p_B }) => p === p_sea && p_B > p_sea)).toBe(true);
});

test('a preliminary moment falls to 0.6 of itself at 0.15 L, and a given one is kept', () => {
  const at = (x) => vary(designLoad, { x, M_SW_sag: undefined }).values;
  expect(at(33.3).M_SW_sag / at(111).M_SW_sag).toBeCloseTo(0.6, 9);
  expect(at(33.3).M_SW_hog).toBe(1.75e6);
});
