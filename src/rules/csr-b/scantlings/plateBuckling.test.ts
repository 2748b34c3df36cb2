import { expect, test } from 'vitest';
import { size } from '../../../calc/aids/sizing';
import { near } from '../../testing/near';
import { vary, warns } from '../../testing/run';
import { plateBuckling } from './plateBuckling';

// Model-computed. To work a row out again, change the example so, correct FE stresses for the Poisson effect, take κ_x,
// κ_y (with F_1 on its K) and κ_τ from cases 1, 2 and 5 of 6/3 Table 2, and put them in the interaction of 6/3/3.
test.each([
  [{ source: 'given' }, { eta: 1.19996 }],
  [{ source: 'fe' }, { eta: 0.820766 }],
  [{ sigma_y: 48 }, { eta: 1.03288 }],
  [{ sigma_y: 49 }, { eta: 0.687118 }],
  [{ sigma_x: 20 }, { eta: 0.683375 }],
  [{ sigma_y: -70 }, { eta: 0.777255 }],
  [{ sigma_x: -160 }, { eta: 1.00621 }],
  [{ sigma_x: -160, sigma_y: -70 }, { eta: 0.242882 }],
  [{ tau: -40 }, { eta: 0.820766 }],
  [{ y_load: 'direct' }, { eta: 0.923733 }],
  [{ y_load: 'extreme' }, { eta: 0.770516 }],
  [{ a: 850 }, { eta: 0.62694 }],
  [{ local_only: true }, { eta: 0.928953 }],
  [{ edges: 'sniped' }, { eta: 0.84812 }],
  [{ edges: 'flat' }, { eta: 0.833737 }],
  [{ edges: 'flanged' }, { eta: 0.79617 }],
  [{ edges: 'girder' }, { eta: 0.778463 }],
  [{ psi_x: 0, psi_y: 0.5 }, { eta: 0.449266 }],
  [{ t_net: 9, psi_x: -0.5 }, { eta: 0.91219 }],
  [{ t_net: 45 }, { eta: 0.258915 }],
  [{ source: 'girder', sigma_y: 0 }, { eta: 0.583458 }],
  [{ source: 'girder', sigma_x: 60, sigma_y: 0, tau: 130 }, { eta: 0.635652 }],
  [{ source: 'girder', sigma_x: 0, y_load: 'extreme' }, { eta: 0.589057 }],
])('interaction: %j', (inputs, expected) => {
  expect(vary(plateBuckling, inputs).values).toMatchObject(near(expected));
});

const stocky = { t_net: 60, source: 'given', y_load: 'extreme', tau: 0 };

test('a stocky panel gives the von Mises ellipse', () => {
  const { values } = vary(plateBuckling, { ...stocky, sigma_x: 200, sigma_y: 100, tau: 50 });
  expect(values.eta).toBeCloseTo((200 ** 2 + 100 ** 2 - 200 * 100 + 3 * 50 ** 2) / 315 ** 2, 9);
});

test('each stress must also pass alone', () => {
  const biaxial = (sigma_x) => vary(plateBuckling, { ...stocky, sigma_x, sigma_y: 160 });
  expect(biaxial(315).status).toBe('pass');
  expect(biaxial(316).values.eta).toBeLessThan(1);
  expect(biaxial(316).status).toBe('fail');
});

test('the interaction fails just above 1', () => {
  const inShear = (tau) => vary(plateBuckling, { ...stocky, sigma_x: 252, sigma_y: 0, tau }).status;
  expect([109.1, 109.2].map(inShear)).toEqual(['pass', 'fail']);
});

test('the plate is at least b/100, and a is the long side', () => {
  const unloaded = (t_net) => vary(plateBuckling, { t_net, sigma_x: 0, sigma_y: 0, tau: 0 }).status;
  expect([8.5, 8.4].map(unloaded)).toEqual(['pass', 'fail']);
  expect(vary(plateBuckling, { a: 849 }).refused).toEqual(['a']);
});

test('"Size it" finds the least plate', () => {
  expect(size(plateBuckling, { inputs: plateBuckling.example }, 't_net')).toEqual({
    inputs: { t_net: 13.0 },
    passes: true,
  });
});

test.each(['flat', 'bulb', 'flanged', 'girder'])('%s edges leave K = 4 in case 1', (edges) => {
  const panel = { edges, t_net: 12, source: 'girder', sigma_x: 220, sigma_y: 0, tau: 0 };
  expect(vary(plateBuckling, panel)).toMatchObject({ status: 'fail', values: near({ K_x: 4, eta: 1.074458 }) });
});

// With no σ_y the stocky panel has (280² + 3τ²)/315², which passes 1 at τ = 83.3.
test('warns where the pass rests on keeping a small FE stress', () => {
  const results = [83, 84].map((tau) =>
    vary(plateBuckling, { ...stocky, source: 'fe', sigma_x: 280, sigma_y: 80, tau }),
  );
  expect(results.map((result) => [result.status, warns(result, '2014 print')])).toEqual([
    ['pass', false],
    ['pass', true],
  ]);
});
