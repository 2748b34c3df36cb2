import { describe, expect, test } from 'vitest';
import { vary } from '../../testing/run';
import { equivalentStiffness } from './equivalentStiffness';

// Model-computed separately: face areas by bisection on the section, stepped beams by beam finite elements.

const member = (changes) => vary(equivalentStiffness, changes);
const uniform = (I, changes) => member({ member: 'uniform', I, ...changes });
const segments = (...rows) => rows.map(([l_seg, I_seg]) => ({ l_seg, I_seg }));
const I_REQ = 2276458.826;

describe('the notional member', () => {
  test.each([
    [{}, 11],
    [{ t_slender: 10 }, 12],
    [{ A_req: 234 }, 13],
  ])('with %o its web is %d mm', (changes, t_w) => {
    expect(member(changes).values.t_w).toBeCloseTo(t_w, 9);
  });

  test.each([
    ['the face governs', {}, 30.802461, I_REQ],
    ['there is no FE analysis', { fe_passed: false }, 47.508806, 2607782.3],
    ['the web alone is enough', { Z_req: 5000, R_eH: 235, fe_passed: false }, 0, 1616220.976],
    ['the plate governs', { b_eff: 300 }, 120.867848, 1757370.067],
  ])('where %s', (_, changes, A_f, I_req) => {
    const { values } = member(changes);
    expect(values.A_f).toBeCloseTo(A_f, 5);
    expect(values.I_req).toBeCloseTo(I_req, 2);
  });

  test('a modulus that no face plate can give is refused', () => {
    const narrow = { b_eff: 100, R_eH: 235, fe_passed: false };
    expect([14480, 14483].map((Z_req) => member({ ...narrow, Z_req }).refused)).toEqual([[], ['b_eff']]);
  });
});

test('a uniform member needs the inertia, and no load', () => {
  const unloaded = { l_bdg: '', end_1: '', end_2: '', P: '', S: '' };
  expect([2276459, 2276458, ''].map((I) => uniform(I, unloaded).status)).toEqual(['pass', 'fail', 'info']);
});

describe('deflection', () => {
  test.each([
    ['fixed', 'fixed', 1 / 384],
    ['fixed', 'pinned', 1 / 184.63],
    ['pinned', 'fixed', 1 / 184.63],
    ['pinned', 'pinned', 5 / 384],
  ])('a %s-%s beam agrees with the beam tables', (end_1, end_2, factor) => {
    const tabled = (factor * 240 * 14000 ** 4) / (206000 * 2e10);
    expect(uniform(2e6, { end_1, end_2 }).values.delta / tabled).toBeCloseTo(1, 3);
  });

  test.each([
    ['fixed', 'fixed', 6.263542, 3.587401],
    ['fixed', 'pinned', 12.537004, 6.536174],
    ['pinned', 'fixed', 14.921926, 9.347358],
    ['pinned', 'pinned', 36.599857, 21.150858],
  ])('a stepped %s-%s beam, under even and falling pressure', (end_1, end_2, even, falling) => {
    const beam = { end_1, end_2, rows: segments([4, 3e6], [10, 1.5e6]) };
    expect(member(beam).values.delta / even).toBeCloseTo(1, 3);
    expect(member({ ...beam, P_2: 10 }).values.delta / falling).toBeCloseTo(1, 3);
  });

  test('a varying member may deflect no more than the notional one', () => {
    const status = (I) => member({ rows: segments([3.33, I], [10.67, I]) }).status;
    expect([I_REQ + 1, I_REQ - 1].map(status)).toEqual(['pass', 'fail']);
  });

  test('stiff ends make up for a weak middle only where they are fixed', () => {
    expect([member().status, member({ end_1: 'pinned', end_2: 'pinned' }).status]).toEqual(['pass', 'fail']);
  });

  test('the segments must make up the span', () => {
    expect([13.98, 13.99, 14.01, 14.02].map((l_bdg) => member({ l_bdg }).refused)).toEqual([
      ['rows'],
      [],
      [],
      ['rows'],
    ]);
  });
});
