import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectRounded } from '../../testing/expectRounded';
import { vary } from '../../testing/run';
import { plate } from '../scantlings/plate';
import { stiffener } from '../scantlings/stiffener';
import { designLoad } from './designLoad';

const casesOf = (inputs = {}) => vary(designLoad, inputs).rowsOf('cases');
const linkedTo = (check, inputs, design = {}) => {
  const columns = Object.keys(check.inputs.load_cases.columns);
  const rows = casesOf(inputs).map((row) => Object.fromEntries(['name', ...columns].map((key) => [key, row[key]])));
  return vary(check, {
    load_cases: rows,
    load: undefined,
    p: undefined,
    p_side: undefined,
    sigma_X: undefined,
    ...design,
  });
};

// The bottom of the Aframax at y = 9.82 m, model-computed from the formulas, apart from this code.
test.each([
  ['DLS1 LC1', '171.6', '-166.6', '0.786', '10.68', '-158.6', '0.497', '1310'],
  ['DLS1 LC7b', '202.8', '76.2', '0.929', '10.68', '-38.5', '0.878', '875'],
  ['DLS2', '149.8', '-82.7', '0.769', '10.09', '-78.8', '0.600', '946'],
  ['DLS7 LC2', '236.9', '157.7', '0.800', '12.44', '150.1', '0.523', '1715'],
  ['DLS8', '207.2', '-82.7', '0.769', '11.87', '60.1', '0.659', '1191'],
])('%s, through the plate and the longitudinal', (name, p, sigma_X, C_a, t_pressure, sigma_L, C_s, Z_req) => {
  const named = (rows) => rows.find((row) => row.name === name);
  expectRounded(named(casesOf()), { p, sigma_X, sigma_L });
  expectRounded(named(linkedTo(plate, {}).rows), { C_a, t_pressure });
  expectRounded(named(linkedTo(stiffener, {}).rows), { C_s, Z_req });
});

test('what that bottom needs, with flow-through and without', () => {
  const tee = { h_w: 425, t_f: 20 };
  const plating = linkedTo(plate, {});
  const longitudinal = linkedTo(stiffener, {}, tee);
  expectRounded(plating.values, { t_req: '12.50', t_min: '11.52', p: '236.9', sigma_X: '157.7' });
  expectRounded(longitudinal.values, { Z_req: '1715', Z: '1517', t_w_cases: '5.1', sigma_X: '150.1' });
  expect([plating.governing, longitudinal.governing, longitudinal.status]).toEqual(['DLS7 LC2', 'DLS7 LC2', 'fail']);
  const sequential = linkedTo(stiffener, { flow_through: false }, tee);
  expect([Math.round(sequential.values.Z_req / 10), sequential.status]).toEqual([147, 'pass']);
});

const atDeck = { y: 20, z: 21, y_f: 20, z_f: 20.7, P_PV: 0.25 };

test.each([
  ['sea', 'ballast', '1,2,7,8'],
  ['sea', 'none', '1,2'],
  ['deck', 'cargo', '1,3,4,11'],
  ['deck', 'other', '1,5,6,11'],
  ['none', 'cargo', '3,4,11'],
  ['none', 'ballast', '5,6,11'],
  ['none', 'none', '11'],
])('between %s and %s the sets are %s', (side_1, side_2, sets) => {
  const rows = casesOf({ ...(side_1 !== 'sea' && atDeck), side_1, side_2 });
  expect([...new Set(rows.map(({ set }) => set))].join()).toBe(sets);
  for (const { set } of rows) expect(rows.filter((row) => row.set === set)).toHaveLength(set % 2 && set < 11 ? 22 : 1);
});

test('above the neutral axis a longitudinal takes sagging under green sea, and hogging under its tank', () => {
  const rows = casesOf({ ...atDeck, side_1: 'deck' });
  const named = (name) => rows.find((row) => row.name === name);
  expect([named('DLS1 LC7b').p_side, named('DLS6').p_side]).toEqual(['plate', 'stiffener']);
  expectRounded(named('DLS1 LC7b'), { M_L: (-1863413 - 0.24 * 3953239).toFixed(0) });
  expectRounded(named('DLS6'), { sigma_L: ((3051.546 * (20.7 - 9.31)) / 343.5).toFixed(2) });
  expect(named('DLS11')).toMatchObject({ load: 'A', sigma_X: 0, sigma_L: 0 });
});

test('a longitudinal outside the tank is pressed from its plate', () => {
  const sides = casesOf({ side_1: 'none', stiffener: 'side_1' }).map(({ p_side }) => p_side);
  expect(new Set(sides)).toEqual(new Set(['plate']));
});

test('a positive horizontal moment compresses the port side; in harbour a plate takes the greater moment', () => {
  const side = { y: 21, z: 9.31, stiffener: 'none' };
  expectRounded(
    casesOf(side).find(({ name }) => name === 'DLS1 LC4a'),
    { sigma_X: ((-2884.165 * 21) / 1063).toFixed(2) },
  );
  expect(casesOf({ M_SW_sag_P: 3.5e6 }).find(({ name }) => name === 'DLS2').M_v).toBe(-3.5e6);
});

test('the stress for buckling is that of hogging below the neutral axis and of sagging above', () => {
  expectRounded(vary(designLoad).values, { sigma_C: '166.6' });
  const above = vary(designLoad, { ...atDeck, side_1: 'deck' }).values;
  expectRounded(above, { sigma_C: ((5816.652 * (21 - 9.31)) / 343.5).toFixed(1) });
});

test('port and starboard mirror, a for b', () => {
  const share = fc.integer({ min: 1, max: 100 }).map((n) => n / 100);
  const faces = fc.constantFrom(['sea', 'ballast'], ['deck', 'cargo'], ['none', 'cargo'], ['none', 'other']);
  const mirrored = fc.property(faces, share, fc.constantFrom('side', 'centre'), ([side_1, side_2], along, place) => {
    const y = side_1 === 'sea' ? 21 : 21 * along;
    const z = side_1 === 'deck' ? 21 : 21 * along;
    const on = (way) => ({ side_1, side_2, place, P_PV: 0.25, z, z_f: z, y: way * y, y_f: way * (y - 0.4) });
    const starboard = casesOf({ ...on(-1), y_1: -18.7, y_2: -21, y_G: -15.02 });
    for (const row of casesOf(on(1))) {
      const twin = starboard.find(({ name }) => name === row.name.replace(/[ab]$/, (end) => (end === 'a' ? 'b' : 'a')));
      for (const key of ['p', 'sigma_X', 'sigma_L']) expect(twin[key], `${row.name} ${key}`).toBeCloseTo(row[key], 9);
    }
    expect(starboard.length).toBeGreaterThan(23);
  });
  fc.assert(mirrored, { seed: 16, numRuns: 25 });
});

test.each([
  [{ side_2: 'cargo', P_PV: 0.25 }, 'side_2'],
  [{ z_f: 445 / 100 }, 'z_f'],
  [{ z_n: 21 }, 'z_n'],
])('%o is refused', (inputs, key) => expect(vary(designLoad, inputs).refused).toEqual([key]));

test('a still water moment typed in MNm fails', () => expect(vary(designLoad, { M_SW_hog: 2500 }).status).toBe('fail'));
