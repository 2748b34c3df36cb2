import { expect, test } from 'vitest';
import { expectValues } from '../../testing/expectValues';
import { BEFORE_EDITION, vary } from '../../testing/run';
import { tankPressure } from './tankPressure';

const doubleBottom = { z_top: 1.8, z_2: 1.8, z_G: 0.9, z: 0 };

test.each([
  [
    'topside tank',
    {},
    {
      p_H1: 111.022,
      p_H2: 72.641,
      p_F1: 64.1525,
      p_F2: 64.1525,
      p_R1: 139.853,
      p_R2: 44.4266,
      p_P1: 115.028,
      p_P2: 41.1737,
      p: 139.853,
      p_R1S: 58.7358,
    },
  ],
  [
    'hopper tank, whose uppermost corner changes with the heel',
    { z_top: 6, d_AP: 14.8, l_T: 25.8, y_1: 0, z_1: 1.8, y_2: 16.13, z_2: 6, y_G: 10, z_G: 1.6, y: 8, z: 0 },
    { p_R1: 166.423, p_R2: 142.544, p_P1: 142.681, p_P2: 126.8 },
  ],
  ['least static pressure', { z: 20 }, { p_F1: 25.0, p_R2: 25.0 }],
  [
    'no least pressure in direct strength',
    { z: 20, assessment: 'direct', x: 120 },
    { p_F1: 9.85415, p_H1: 37.3783, p_H2: 19.2357 },
  ],
  ['safety valve', { P_PV: 0.25 }, { p_F1: 85.3315 }],
  ['fuel oil', { rho_L: 0.9 }, { p_H1: 97.4831 }],
  ['flow-through', { flow_through: true }, { p_F1: 92.9735, p_R1: 139.853 }],
  ['fatigue', { assessment: 'fatigue', flow_through: true }, { p_F1: 60.3315, p_H1: 83.8096 }],
  ['hatch cover', { member: 'hatch-cover', z: 20.6, y: 7.5 }, { p_F1: 0.0, p_H1: 24.9113, p: 50.3767 }],
  ['flooded', { condition: 'flooded', z_F: 20 }, { p_H1: 64.6613, p_F1: 54.2983, p: 68.0856 }],
  ['least flooding head', { condition: 'flooded', z_F: 20, z: 19.5 }, { p: 23.544 }],
  ['least flooding head below 120 m', { condition: 'flooded', z_F: 20, z: 19.5, L: 110, x_G: 50 }, { p: 21.582 }],
])('gives the model-computed values: %s', (_, inputs, values) => expectValues(vary(tankPressure, inputs), values));

test.each([
  ['z', { z: 20.6 }, { z: 20.7 }],
  ['z_2', { z_2: 20.6 }, { z_2: 21 }],
  ['l_T', { l_T: 221 }, { l_T: 222 }],
  ['d_AP', { ...doubleBottom, d_AP: 12.7 }, { ...doubleBottom, d_AP: 12.6 }],
  ['z', { condition: 'testing', z_ST: 14.6 }, { condition: 'testing', z_ST: 14 }],
])('holds %s to its limit', (key, within, beyond) => {
  expect(vary(tankPressure, within).problems).toEqual([]);
  expect(vary(tankPressure, beyond).refused).toContain(key);
});

test('testing pressure is 10 kN/m² for each metre of head', () => {
  expectValues(vary(tankPressure, { condition: 'testing', z_ST: 23 }), { p: 84 });
});

test('flooding spares the shell, and the inner bottom is told of the conflict', () => {
  const flooded = (member) => vary(tankPressure, { condition: 'flooded', z_F: 20, member });
  expect(flooded('shell').status).toBe('not-applicable');
  expect(flooded('inner-bottom').advisories).toHaveLength(1);
});

test('at the ends, the tank pressure counts only since the amendment', () => {
  const atEnd = (p_sea, job) => vary(tankPressure, { member: 'shell', p_sea }, job);
  expectValues(atEnd(40), { p_end: 139.853 });
  expectValues(atEnd(400), { p_end: 400 });
  expectValues(atEnd(40, BEFORE_EDITION), { p_end: 40 });
});

test.each([
  ['d_AP', { ...doubleBottom, d_AP: 18.2 }, { ...doubleBottom, d_AP: 18 }],
  ['rho_L', { rho_L: 1.025 }, { rho_L: 1 }],
  ['member', { member: 'hatch-cover', z: 20 }, { member: 'hatch-cover', z: 19.9 }],
  ['z_F', { condition: 'flooded', z_F: 14.4, z: 2 }, { condition: 'flooded', z_F: 14.3, z: 2 }],
  ['z_ST', { condition: 'testing', z_ST: 14.4, z: 0 }, { condition: 'testing', z_ST: 2.4, z: 0 }],
])('questions %s', (key, sound, slip) => {
  const warned = (inputs) => vary(tankPressure, inputs).warnings.map(({ input }) => input);
  expect(warned(sound)).not.toContain(key);
  expect(warned(slip)).toContain(key);
});
