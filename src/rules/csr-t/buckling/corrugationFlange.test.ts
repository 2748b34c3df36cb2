import { expect, test } from 'vitest';
import { advises, vary } from '../../testing/run';
import { corrugationFlange } from './corrugationFlange';

// Model-computed capacities of a 1000 mm flange at 315 N/mm².
const CAPACITY = { 18: 0.797288 * 315, 14: 0.652888 * 315 };

const flange = (elements, changes) =>
  vary(corrugationFlange, {
    l_c: 4000,
    rows: elements.map(([z, sigma, t_net = 18]) => ({ z, sigma, t_net })),
    ...changes,
  });
const even = (sigma, changes) =>
  flange(
    [
      [500, sigma],
      [2000, sigma],
      [3500, sigma],
    ],
    changes,
  );
const used = (result) => Object.fromEntries(result.rowsOf('plates').map((row) => [row.t_net, row.sigma_max]));

test('stresses are averaged across the flange, never along it', () => {
  const result = flange([
    [500, 50],
    [2000, 200],
    [2000.8, 100],
    [2002, 10],
    [3500, 50],
  ]);
  expect(used(result)).toEqual({ 18: 150 });
  expect(result.values.eta).toBeCloseTo(150 / CAPACITY[18], 5);
});

test('each end takes the stress at s/2, in any order of rows', () => {
  const result = flange([
    [3900, 300],
    [200, 260],
    [3100, 100],
    [800, 140],
  ]);
  expect(result.values).toMatchObject({ sigma_lower: 200, sigma_upper: 200 });
  expect(used(result)).toEqual({ 18: 200 });
});

test('a stress that rises away from the end is not lowered', () => {
  expect(
    used(
      flange([
        [200, 50],
        [800, 170],
        [3500, 20],
      ]),
    ),
  ).toEqual({ 18: 170 });
});

test('each thickness is judged with its own greatest stress', () => {
  const result = flange([
    [500, 200],
    [1500, 190],
    [2500, 180, 14],
    [3500, 90, 14],
  ]);
  expect(used(result)).toEqual({ 18: 200, 14: 180 });
  expect(result.values.eta).toBeCloseTo(180 / CAPACITY[14], 5);
  expect(result.governing).toBe('14 mm');
});

test('a thinner plate takes the stress at s/2 only if it reaches back to there', () => {
  expect(
    used(
      flange([
        [200, 260],
        [800, 140, 14],
        [3500, 10, 14],
      ]),
    ),
  ).toEqual({ 18: 200, 14: 200 });
  expect(
    used(
      flange([
        [300, 260],
        [900, 140, 14],
        [3500, 10, 14],
      ]),
    ),
  ).toEqual({ 18: 220, 14: 140 });
});

test.each([
  ['S+D', true, 0.9],
  ['S', true, 0.72],
  ['S+D', false, 0.81],
  ['S', false, 0.648],
])('%s with lower stool %s permits %d', (load, lower_stool, limit) => {
  const status = (by) => even(by * limit * CAPACITY[18], { load, lower_stool }).status;
  expect([status(0.999), status(1.001)]).toEqual(['pass', 'fail']);
});

test('a pass that rests on the lower stool says so', () => {
  expect([0.8, 0.82, 0.91].map((eta) => advises(even(eta * CAPACITY[18]), 'only with a lower stool'))).toEqual([
    false,
    true,
    false,
  ]);
});

test('the sign of the stresses is respected, and a likely slip is pointed out', () => {
  expect(even(-240, { sign: 'tension' }).status).toBe('fail');
  expect(even(-240).status).toBe('not-applicable');
  expect(
    [-100, -101].map((sigma) =>
      advises(
        flange([
          [500, sigma],
          [3500, 100],
        ]),
        'Check the sign',
      ),
    ),
  ).toEqual([false, true]);
});

test('a table that stops short of an end is pointed out', () => {
  expect(
    [3500, 3499].map((z) =>
      advises(
        flange([
          [500, 100],
          [z, 100],
        ]),
        'short of an end',
      ),
    ),
  ).toEqual([false, true]);
});

test('impossible geometry is refused', () => {
  expect(
    [4000, 4001].map(
      (z) =>
        flange([
          [2000, 100],
          [z, 100],
        ]).refused,
    ),
  ).toEqual([[], ['z']]);
  expect([1000, 1001].map((l_c) => flange([[500, 100]], { l_c }).refused)).toEqual([['l_c'], []]);
  expect(
    flange([
      [200, 100],
      [3800, 100],
    ]).refused,
  ).toEqual(['rows']);
});

test('negative stresses are not judged until their sign is chosen', () => {
  const mixed = (sigma) =>
    flange(
      [
        [500, sigma],
        [3500, 100],
      ],
      { sign: '' },
    );
  expect([mixed(0).status, mixed(-1).refused]).toEqual(['pass', ['sign']]);
  expect([even(-240, { sign: '' }).refused, even(0, { sign: '' }).status]).toEqual([['sign'], 'not-applicable']);
});
