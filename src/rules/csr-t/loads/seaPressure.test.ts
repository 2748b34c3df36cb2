import { expect, test } from 'vitest';
import { expectRounded } from '../../testing/expectRounded';
import { vary } from '../../testing/run';
import { seaPressure } from './seaPressure';

// The envelopes of the Aframax are model-computed from the formulas, apart from this code. The rest follows from them.

const caseAt = (name, inputs) => vary(seaPressure, inputs).rows.find((row) => row.name === name);

test.each([
  ['full', ['25.9', '18.8', '71.9', '86.7', '104.1', '145.2']],
  ['ballast', ['36.5', '16.6', '89.0', '82.3', '104.1', '109.7']],
])('the envelopes in %s', (loading, [P_1_ctr, P_2_ctr, P_1_bilge, P_2_bilge, P_1_WL, P_2_WL]) => {
  expectRounded(vary(seaPressure, { loading }).values, { P_1_ctr, P_2_ctr, P_1_bilge, P_2_bilge, P_1_WL, P_2_WL });
});

test.each([
  ['the bottom', { y: 10.5, z: 0 }, (0.9 * 25.9 + 86.7) / 2],
  ['the side', { y: 21, z: 7.45 }, (86.7 + 145.2) / 2],
  ['the lee side', { y: -21, z: 7.45 }, (0.4 * (86.7 + 145.2)) / 2],
  ['the bilge', { y: 20.72, z: 1.05, r_b: 2.1 }, (0.09 * 25.9 + 0.9 * 86.7 + 86.7 + (2.1 / 14.9) * 58.5) / 2],
  ['the freeboard', { y: 21, z: 18.9 }, 145.2 - 40],
])('the wave pressure on %s in case 7b', (_, point, P_wv) => {
  expectRounded(caseAt('LC7b', point), { P_wv: P_wv.toFixed(1) });
});

test('no pressure is negative, in a trough or above the crest', () => {
  expect(caseAt('LC-7b', { y: 21, z: 14 }).p).toBe(0);
  expect(caseAt('LC1', { y: 21, z: 20 }).P_wv).toBe(0);
  expect(vary(seaPressure, { y: 21, z: 16 }).values.P_hys).toBe(0);
});

test('green sea, and its floor at a deep draught in the case of greatest pressure only', () => {
  const deck = { surface: 'deck', z: 21 };
  expectRounded(vary(seaPressure, { ...deck, y: 0 }).values, { p: '47.9' });
  expectRounded(vary(seaPressure, { ...deck, y: 21 }).values, { p: '67.3' });
  const high = { ...deck, D: 30, y: 21 };
  expect([caseAt('LC7b', high).p, caseAt('LC6b', high).p]).toEqual([34.3, 0]);
  expect(caseAt('LC7b', { ...high, loading: 'part' }).p).toBe(0);
});

test('a point inside the hull is refused', () => expect(vary(seaPressure, { y: 8, z: 9 }).refused).toEqual(['y']));
