import { expect, test } from 'vitest';
import { vary } from '../../testing/run';
import { cargoPressure } from './cargoPressure';
import { lowHeap } from './lowHeap';

const { B_H, b_IB, h_HPL, l_H, V_TS, rho_C } = lowHeap.example;

test.each([6000, 8000, 11000, 21000])('the heap of %d t has the volume of its cargo', (M) => {
  const strips = 400;
  let area = 0;
  for (let n = 0.5; n < strips; n++) {
    const y = (n * B_H) / 2 / strips;
    const floor = Math.max(0, (h_HPL * (2 * y - b_IB)) / (B_H - b_IB));
    area += (Math.max(0, vary(lowHeap, { M, y }).values.h_C - floor) * B_H) / strips;
  }
  expect(((area * l_H - V_TS) * rho_C) / M).toBeCloseTo(1, 3);
});

test('it bears less than the rule’s own shape, and the same once the hopper is covered', () => {
  const ratio = (M) => vary(lowHeap, { M }).values.p / vary(cargoPressure, { M }).values.p;
  expect(ratio(6000)).toBeLessThan(0.98);
  expect(ratio(21000)).toBeCloseTo(1, 9);
});

test('a heap that does not reach the hopper, or a hold without one, is refused', () => {
  expect(vary(lowHeap, { M: 500 }).refused).toEqual(['M']);
  expect(vary(lowHeap, { h_HPL: 0 }).refused).toEqual(['h_HPL']);
});
