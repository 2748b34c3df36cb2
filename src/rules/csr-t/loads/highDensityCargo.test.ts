import { expect, test } from 'vitest';
import { run } from '../../testing/run';
import { highDensityCargo } from './highDensityCargo';

const tank = (changes) => run(highDensityCargo, { rho_appd: 1.025, h_tk: 20, rho_HL: 2.05, ...changes });
const manual = (...rows) => run(highDensityCargo, { rho_appd: 1.025, rows });

test.each([
  [2.05, 10],
  [1.25, 16.4],
  [1.025, 20],
  [0.85, 20],
])('a cargo of %d t/m³ may be filled to %d m', (rho_HL, h_HL) => {
  expect(tank({ rho_HL }).values.h_HL).toBeCloseTo(h_HL, 9);
});

test('the planned filling is judged against the limit', () => {
  expect([undefined, 10, 10.01].map((h) => tank({ h }).status)).toEqual(['info', 'pass', 'fail']);
  expect([20, 20.1].map((h) => tank({ h }).refused)).toEqual([[], ['h']]);
});

test('the FE density is that of the planned filling, or else of the limit', () => {
  expect(tank({ h: 8 }).values.rho_FE).toBeCloseTo(0.82, 9);
  expect(tank().values.rho_FE).toBeCloseTo(1.025, 9);
});

test('each tank of the table has its own limit and verdict', () => {
  const result = manual({ h_tk: 20, rho_HL: 2.05, h: 10 }, { h_tk: 10, rho_HL: 2.05, h: 5.1 }, { h_tk: 10, rho_HL: 1 });
  expect(result.rows.map(({ h_HL, status }) => [h_HL, status])).toEqual([
    [10, 'pass'],
    [5, 'fail'],
    [10, 'info'],
  ]);
  expect(result.status).toBe('fail');
  expect(manual({ h_tk: 10, rho_HL: 1, h: 11 }).refused).toEqual(['h']);
});

test('it needs one tank or a table', () => {
  expect(manual().refused).toEqual(['h_tk', 'rho_HL']);
});

test('the follow-ups are listed only for a dense cargo', () => {
  expect([1.025, 1.03].map((rho_HL) => tank({ rho_HL }).advisories.length)).toEqual([0, 3]);
});
