import { expect, test } from 'vitest';
import { advises, BEFORE_EDITION, run, vary } from '../../testing/run';
import { airPipe } from './airPipe';

const at = (inputs, job) => vary(airPipe, inputs, job);

test.each([
  [60, 6],
  [80, 6],
  [97, 6.5],
  [148, 8],
  // 80A, 100A and 125A, as in Table 1 of IACS UR S27.
  [89.1, 6.3],
  [114.3, 7],
  [139.8, 7.8],
  [165, 8.5],
  [300, 8.5],
])('a pipe of %d mm needs a wall of %d mm', (d, t_min) => {
  expect([t_min, t_min - 0.01].map((t_grs) => at({ d, t_grs, x: 100 }).status)).toEqual(['pass', 'fail']);
});

test.each([
  [{ L: 200, x: 150, h_deck: 19.9 }, 'yes'],
  [{ L: 200, x: 149.9, h_deck: 5 }, 'no'],
  [{ L: 200, x: 190, h_deck: 20 }, 'no'],
  [{ L: 320, x: 300, h_deck: 21.9 }, 'yes'],
  [{ L: 320, x: 300, h_deck: 22 }, 'no'],
  [{ x: '' }, 'assumed'],
  [{ h_deck: '' }, 'assumed'],
  [{ x: '', h_deck: '', L: '' }, 'assumed'],
])('green water at %o: %s', (inputs, outcome) => {
  const { outcomes, values } = at(inputs);
  expect([outcomes.green_sea, 'P_pipe' in values]).toEqual([outcome, outcome !== 'no']);
});

// Model-computed.
test.each([
  [{}, 'P_head', 388.557],
  [{ head: 'cylinder' }, 'P_head', 239.112],
  [{ sheltered: true }, 'P_pipe', 104.6115],
  [{}, 'Z_net', 261.112],
  [{}, 'sigma_deck', 194.9034],
  [{ Z_deck: 500 }, 'sigma_deck', 101.7832],
  [{}, 'sigma_bkt', 120.9096],
  [{}, 'sigma_joint', 32.5394],
])('%o gives %s = %d', (inputs, key, value) => {
  expect(at(inputs).values[key]).toBeCloseTo(value, 3);
});

test('the stress must be below 0.8 of yield, not equal to it', () => {
  const status = (sigma_deck) => at({ R_eH: 250 }, { overrides: { sigma_deck } }).status;
  expect([status(199.9), status(200)]).toEqual(['pass', 'fail']);
});

test('brackets relieve the penetration, but not their toes or a joint', () => {
  const braced = { t_grs: 8.5, Z_deck: 900 };
  expect([at({ t_grs: 8.5 }).status, at(braced).status]).toEqual(['fail', 'pass']);
  expect([at({ ...braced, h_bkt: 100 }).status, at({ ...braced, h_joint: 100 }).status]).toEqual(['fail', 'fail']);
});

test('under green water, the wall alone gives no pass', () => {
  const wall = { d: 114.3, t_grs: 8 };
  expect(run(airPipe, wall).refused.toSorted()).toEqual(['A_head', 'R_eH', 'h_pipe', 'z_head']);
  expect(run(airPipe, { ...wall, x: 100, L: 234 }).status).toBe('pass');
});

test('sounding pipes were covered before the amendment only', () => {
  const pipe = { pipe: 'sounding' };
  expect([at(pipe).status, at(pipe, BEFORE_EDITION).status]).toEqual(['not-applicable', 'pass']);
});

test.each([
  ['t_grs', 2.1, 2],
  ['t_grs', 108, 108.15],
  ['x', 257, 258],
  ['x', -23, -24],
  ['z_head', 760, 759],
  ['h_bkt', 760, 761],
  ['h_joint', 760, 761],
])('%s may be %d but not %d', (key, good, bad) => {
  expect([good, bad].map((value) => at({ [key]: value }).refused)).toEqual([[], [key]]);
});

test('a pipe of standard height that fails the calculation is told of the table', () => {
  const told = (inputs) => advises(at(inputs), 'accepted by that table');
  expect([{}, { t_grs: 8.5 }, { t_grs: 8.5, h_pipe: 800 }].map(told)).toEqual([false, true, false]);
});
