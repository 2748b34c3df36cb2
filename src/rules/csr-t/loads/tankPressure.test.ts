import { expect, test } from 'vitest';
import { expectRounded } from '../../testing/expectRounded';
import { expectValues } from '../../testing/expectValues';
import { advises, vary } from '../../testing/run';
import { tankPressure } from './tankPressure';

const SEA = 1.025 * 9.81;
const ballast = { tank: 'ballast', z_top: 21.088, y_1: 18.7, y_2: 21, y_G: 15.02, z_G: 6, d_AP: 0.76, P_PV: 0, z: 0 };
const head = SEA * 21.088;

test('the inner bottom of the Aframax, as model-computed apart from this code', () => {
  const result = vary(tankPressure);
  expectRounded(result.values, { p: '276.0', P_S: '221.1' });
  expect(result.governing).toBe('LC7b');
  expect(result.rows.slice(-2).map(({ load, p }) => [load, p])).toEqual([
    ['S', result.values.P_S],
    ['A', SEA * 18.7],
  ]);
});

test.each([
  ['cargo under a stiff valve', { P_PV: 0.7 }, { P_S: SEA * 19.5 + 70, P_0: SEA * 19.5 + 45 }],
  ['cargo under a light valve', { P_PV: 0.1 }, { P_S: SEA * 19.5 + 25, P_0: SEA * 19.5 }],
  ['cargo with a high overflow', { d_AP: 4 }, { P_S: SEA * 23.5 }],
  ['heavy cargo', { rho_L: 1.5 }, { P_S: 1.5 * 9.81 * 19.5 + 25, P_test: SEA * 19.5 + 25 }],
  ['flow-through', ballast, { P_S: head + SEA * 0.76 + 25, P_0: head + SEA * 0.76 + 25, z_0: 21.848 }],
  ['sequential exchange', { ...ballast, flow_through: false }, { P_S: head + SEA * 0.76 + 25, P_0: head, z_0: 21.088 }],
  ['ballast under a valve', { ...ballast, P_PV: 0.7 }, { P_S: head + 70 }],
  ['a short air pipe', { ...ballast, d_AP: 0.3 }, { z_air: 21.848 }],
  ['fuel', { ...ballast, tank: 'other' }, { P_S: head + SEA * 2.4, P_0: head }],
  ['a low tank', { ...ballast, tank: 'other', z_top: 2.3, z_G: 1 }, { P_S: SEA * 21.76, P_0: SEA * 2.3 }],
  ['a known damaged waterline', { z_F: 17.3 }, { P_fl: SEA * 15 }],
  ['a point above it', { z_F: 17.3, z: 18 }, { P_fl: 0 }],
])('%s', (_, inputs, wanted) => expectValues(vary(tankPressure, inputs), wanted));

test('the reference point is at the end of the tank top that the acceleration comes from', () => {
  const { rows, values } = vary(tankPressure, ballast);
  const { a_v, a_t } = values;
  const of = (name) => ({ values: rows.find((row) => row.name === name) });
  expectValues(of('LC5a'), { P_dyn: 0.8 * 1.025 * (0.1 * a_v * 21.848 + a_t * (21 - 9.82)) });
  expectValues(of('LC5b'), { P_dyn: 0.8 * 1.025 * (0.8 * a_v * 21.848 - a_t * (18.7 - 9.82)) });
  expect(Math.min(...vary(tankPressure, { z: 21.8, y: 0 }).rows.map(({ p }) => p))).toBe(0);
});

test('a light cargo counts as sea water, and that is said', () => {
  const light = vary(tankPressure, { rho_L: 0.85 });
  expect(light.values.p).toBe(vary(tankPressure).values.p);
  expect([light, vary(tankPressure)].map((result) => advises(result, 'raised'))).toEqual([true, false]);
});

test.each([
  [{ P_PV: undefined }, 'P_PV'],
  [{ ...ballast, d_AP: undefined }, 'd_AP'],
  [{ z: 22 }, 'z'],
  [{ y: -9.82 }, 'y_G'],
  [{ y_2: -18.7 }, 'y_G'],
])('%o is refused', (inputs, key) => expect(vary(tankPressure, inputs).refused).toEqual([key]));
