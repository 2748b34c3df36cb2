import { expect, test } from 'vitest';
import { vary } from '../../testing/run';
import { corrugationColumn } from './corrugationColumn';

const column = (changes) => vary(corrugationColumn, { source: 'mean', sigma_mean: 100, ...changes });
const pinned = { end_1: 'other' };

test('the unit is half a flange, a web and half a flange', () => {
  const { A, I } = column().values;
  expect(A).toBeCloseTo(284, 9);
  expect(I).toBeCloseTo(305066.667, 2);
});

test.each([
  [pinned, 1, 1114.262],
  [{ b_stool_1: 1600 }, 1, 1114.262],
  [{ b_stool_1: 1601 }, 2, 2228.524],
  [{ end_1: 'bottom' }, 2, 2228.524],
  [{ ...pinned, end_2: 'stool', b_stool_2: 1601 }, 2, 2228.524],
  [{ end_2: 'stool', b_stool_2: 1600 }, 2, 2228.524],
  [{ end_2: 'stool', b_stool_2: 1601 }, 4, 4457.048],
])('the ends %o give f_end = %d', (ends, f_end, sigma_E) => {
  const { values } = column(ends);
  expect(values.f_end).toBe(f_end);
  expect(values.sigma_E).toBeCloseTo(sigma_E, 3);
});

test.each([
  [14, 292.737507],
  [37, 159.503298],
  [38, 151.243315],
])('at %d m the critical stress is %d', (l, sigma_cr) => {
  expect(column({ ...pinned, l }).values.sigma_cr).toBeCloseTo(sigma_cr, 5);
});

test('the mean is weighted by area, with tension as zero', () => {
  const rows = [
    { A_e: 3e5, sigma: 200 },
    { A_e: 1e5, sigma: -80 },
  ];
  expect(column({ source: 'elements', rows }).values.sigma_av).toBe(150);
  const flipped = column({ source: 'elements', rows, sign: 'tension' });
  expect([flipped.values.sigma_av, flipped.advisories.length]).toEqual([20, 1]);
  expect(column({ source: 'elements', rows: rows.slice(1) }).status).toBe('not-applicable');
});

test('a force is spread over the unit', () => {
  expect(column({ source: 'force', F: 2840 }).values.sigma_av).toBeCloseTo(100, 9);
});

test.each([
  [{ load: 'S+D' }, 0.9],
  [{ load: 'S' }, 0.72],
  [{ end_1: 'bottom' }, 0.81],
  [{ orientation: 'horizontal', lower_stool: true }, 0.9],
  [{ orientation: 'horizontal' }, 0.81],
])('%o permits %d', (changes, limit) => {
  const status = (by) => column({ ...changes, sigma_mean: by * limit * 303.868753 }).status;
  expect([status(0.999), status(1.001)]).toEqual(['pass', 'fail']);
});

test('vertical corrugations are checked only under a local load', () => {
  expect(['vertical', 'horizontal'].map((orientation) => column({ orientation, local_load: false }).status)).toEqual([
    'not-applicable',
    'pass',
  ]);
});

test('impossible choices are refused', () => {
  expect([800, 799].map((b_w) => column({ b_w }).refused)).toEqual([[], ['b_w']]);
  expect(column({ orientation: 'horizontal', end_1: 'bottom', source: 'force', F: 100 }).refused).toEqual([
    'end_1',
    'source',
  ]);
});

test('mostly negative stresses are not judged until their sign is chosen', () => {
  const rows = [-300, 20].map((sigma) => ({ A_e: 1e5, sigma }));
  expect(['', 'compression'].map((sign) => column({ source: 'elements', rows, sign }).refused)).toEqual([['sign'], []]);
});
