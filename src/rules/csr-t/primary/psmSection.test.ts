import { expect, test } from 'vitest';

import { BEFORE_EDITION, vary } from '../../testing/run';
import { psmSection } from './psmSection';

const at = (inputs, job) => vary(psmSection, { opening: false, ...inputs }, job);

test('the angle counts below 75°, and only in the amended text', () => {
  expect([90, 75].map((phi_w) => at({ phi_w }).values.A_w)).toEqual([225, 225]);
  expect(at({ phi_w: 74.9 }).values.A_w).toBeCloseTo(217.231, 3);
  expect(at({ phi_w: 30 }, BEFORE_EDITION).values.A_w).toBe(225);
  expect(at({ phi_w: 91 }).refused).toEqual(['phi_w']);
});

test.each([
  [{ h_n3: 700, h_n4: 500 }, 1200],
  [{ h_n3: 1400, h_n4: 500 }, 1800],
  [{ h_n3: 700, h_n4: 500, h_n1: 200, h_n2: 400 }, 1100],
  [{ h_n3: 700, h_n4: 500, h_n1: 400, h_n2: 400 }, 1200],
  [{ h_n3: 1400, h_n4: 500, h_n1: 900, h_n2: 900 }, 1800],
])('the shortest path across %o is %d mm', (depths, h_n) => {
  expect(at({ opening: true, ...depths }).values.h_n).toBe(h_n);
});

// Model-computed, by integrating the three parts as polygons.
test.each([
  [75, 'square', 3264062, 25330.98],
  [65, 'square', 2685355, 21436.18],
  [65, 'parallel', 2685233, 22950.75],
])('at %d° with the face plate %s, I = %d and Z = %d', (phi_w, face, I, Z) => {
  const { values } = at({ phi_w, face });
  expect(values.I / I).toBeCloseTo(1, 6);
  expect(values.Z / Z).toBeCloseTo(1, 6);
});

test('the 2006 modulus is that of an upright web', () => {
  expect(at({ phi_w: 65 }, BEFORE_EDITION).values.Z).toBeCloseTo(25330.98, 1);
});

test('turned upside down, a girder has the same least modulus', () => {
  expect(at({ phi_w: 90, b_p: 400, t_p: 22, b_f: 2400, t_f: 16 }).values.Z).toBeCloseTo(25330.98, 1);
});

test('area and modulus are judged', () => {
  expect([225, 225.1].map((A_req) => at({ phi_w: 90, A_req }).status)).toEqual(['pass', 'fail']);
  expect([21436, 21437].map((Z_req) => at({ Z_req }).status)).toEqual(['pass', 'fail']);
  expect([at({ A_req: '' }).status, at({ Z_req: '' }).status]).toEqual(['pass', 'pass']);
  expect(at({ b_p: '' }).refused).toEqual(['b_p']);
});

test('impossible geometry is refused', () => {
  for (const key of ['t_w', 't_p', 't_f']) {
    expect([1.6, 1.5].map((value) => at({ [key]: value }).refused)).toEqual([[], [key]]);
  }
  expect([1800, 1801].map((h_n3) => at({ opening: true, h_n3 }).refused)).toEqual([[], ['h_n3']]);
  expect(at({ opening: true, h_n3: 0, h_n4: 0 }).refused).toEqual(['h_n4']);
  expect(at({ opening: true, h_n1: 100 }).refused).toEqual(['h_n2']);
});

test('a shear verdict on the whole web says so', () => {
  expect(['', true].map((opening) => at({ opening }).advisories.length)).toEqual([1, 0]);
});
