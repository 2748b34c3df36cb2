import { expect, test } from 'vitest';
import { vary } from '../../testing/run';
import { taper } from './taper';

const ship = { L: 200, x_bulkhead: 10, t_m: 17, t_end_aft: 12, t_end_fore: 13 };
const plate = (x, more) => ({ x_aft: x - 2, x_fore: x + 2, breadth: 3, t_net: 20, ...more });
const at = (x, more, changes) => vary(taper, { ...ship, ...changes, rows: [plate(x, more)] });

test.each([
  [4, 12],
  [10, 12],
  [35, 14.5],
  [59, 16.9],
  [60, 17],
  [140, 17],
  [141, 16.9],
  [179, 13.1],
  [180, 13],
  [195, 13],
])('at x = %d the line gives %d', (x, t_int) => {
  expect(at(x).rows[0].t_int).toBeCloseTo(t_int, 9);
});

test('a thicker end does not taper, and holds from its reference point', () => {
  const thick = { t_end_aft: 19, t_end_fore: 18 };
  expect([10, 11, 179, 180].map((x) => at(x, {}, thick).rows[0].t_int)).toEqual([19, 17, 17, 18]);
});

test('a superstructure end extends the midship thickness', () => {
  const limits = { x_mid_aft: 50, x_mid_fore: 160 };
  expect([30, 52, 158, 170].map((x) => at(x, {}, limits).rows[0].t_int)).toEqual([14.5, 17, 17, 15]);
  expect(at(30, {}, { x_mid_aft: 60.1 }).refused).toEqual(['x_mid_aft']);
  for (const x_mid_fore of [139.9, 180]) expect(at(30, {}, { x_mid_fore }).refused).toEqual(['x_mid_fore']);
  expect(at(30, {}, { x_mid_aft: 60, x_mid_fore: 140 }).status).toBe('pass');
});

test('it is judged on the rounded thickness, ties upwards', () => {
  expect(at(32.4, { t_net: 14 }).rows[0]).toMatchObject({ t_req: 14, status: 'pass' });
  expect(at(32.5, { t_net: 14 }).rows[0]).toMatchObject({ t_req: 14.5, status: 'fail' });
});

test('a local requirement counts only where it is greater', () => {
  expect([14, 16].map((t_local) => at(35, { t_local }).rows[0].t_req)).toEqual([14.5, 16]);
});

test('a plate shorter than its breadth gets an advisory, not a fail', () => {
  const advisories = (breadth) => at(35, { breadth }).tables.plates[0].advisories.length;
  expect([advisories(4), advisories(4.1), at(35, { breadth: 4.1 }).status]).toEqual([0, 1, 'pass']);
});

test('plates may butt in any order, but not overlap', () => {
  const strake = (...rows) => vary(taper, { ...ship, rows });
  expect(strake(plate(24, { t_net: 18 }), plate(20), plate(40)).rowsOf('butts')).toMatchObject([{ x_butt: 22, dt: 2 }]);
  expect(strake(plate(20), plate(23.9)).problems).toMatchObject([{ row: 1, column: 'x_aft' }]);
  expect(strake(plate(20, { x_fore: 90 }), plate(30), plate(50)).problems).toHaveLength(2);
});

test('impossible positions are refused', () => {
  expect(at(30, { x_fore: 28 }).refused).toEqual(['x_fore']);
  expect([at(218).status, at(219).refused]).toEqual(['pass', ['x_fore']]);
  expect([at(-18).status, at(-19).refused]).toEqual(['pass', ['x_aft']]);
  expect([at(30, {}, { x_bulkhead: 59 }).status, at(30, {}, { x_bulkhead: 60 }).refused]).toEqual([
    'pass',
    ['x_bulkhead'],
  ]);
  expect(at(30, { t_net: '' }).refused).toEqual(['t_net']);
});

test('a thinner plate that reaches into the midship part is pointed out', () => {
  const advisories = ([x_aft, x_fore, t_net]) => at(0, { x_aft, x_fore, t_net }).tables.plates[0].advisories.length;
  const plates = [
    [44, 60, 16.5],
    [44, 61, 16.5],
    [44, 61, 17],
    [140, 156, 16.5],
    [139, 156, 16.5],
  ];
  expect(plates.map(advisories)).toEqual([0, 1, 0, 0, 1]);
});
