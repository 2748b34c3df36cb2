import { expect, test } from 'vitest';
import { run } from '../../testing/run';
import { testHead } from './testHead';

test.each([
  [{ tank: 'double_bottom', z_top: 19, d_AP: 0.76, z_ml: 20 }, 20],
  [{ tank: 'double_bottom', z_top: 2, d_AP: 19, z_ml: 20 }, 21],
  [{ tank: 'hopper', z_top: 6, d_AP: 10, z_ml: 20 }, 20],
  [{ tank: 'hopper', z_top: 20, d_AP: 0.76, z_ml: 20 }, 22.4],
  [{ tank: 'other', z_top: 20, d_AP: 0.76 }, 22.4],
  [{ tank: 'other', z_top: 20, d_AP: 3 }, 23],
  [{ tank: 'other', z_top: 20, d_AP: 3, P_PV: 0.7 }, 27],
  [{ tank: 'hold', z_top: 21, d_AP: 0 }, 21.9],
  [{ tank: 'hold', z_top: 21, d_AP: 1.5 }, 22.5],
])('4/6 Table 2: %j is tested to %d m', (inputs, z_ST) => {
  expect(run(testHead, inputs).values.z_ST).toBeCloseTo(z_ST, 9);
});
