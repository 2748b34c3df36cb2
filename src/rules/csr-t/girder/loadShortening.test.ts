import { expect, test } from 'vitest';
import { elementStress, modeStresses } from '../../../hull/loadShortening';
import { profileOf } from '../../../hull/profile';
import { BEFORE_EDITION, vary } from '../../testing/run';
import { loadShortening } from './loadShortening';

const at = (inputs, job) => vary(loadShortening, inputs, job);
const STRAINS = [-2, -0.5, 0, 0.02, 0.15, 0.3, 0.8, 1, 1.5, 4];
const VARIANTS = [
  ['amended', 'plain'],
  ['before', 'edge-in-bracket'],
];

/** The printed formulas against the curves that the section solver follows. */
function expectAgreement(inputs, element) {
  for (const [edition, variant] of VARIANTS) {
    for (const epsilon of STRAINS) {
      const { values, outcomes } = at({ ...inputs, epsilon }, { edition });
      for (const { mode, sigma } of modeStresses(element, epsilon, variant)) {
        expect(values[mode === 'elastic-plastic' ? 'sigma_EP' : `sigma_${mode}`], `${mode} at ${epsilon}`).toBeCloseTo(
          sigma,
          8,
        );
      }
      const lowest = elementStress(element, epsilon, variant);
      expect(values.sigma).toBeCloseTo(lowest.sigma, 8);
      expect(outcomes.mode).toBe(lowest.mode);
    }
  }
}

test.each([
  [{ type: 'tee', h_w: 300, t_w: 12, b_f: 120, t_f: 16 }, 4.8, 'CR1'],
  [{ type: 'tee', h_w: 700, t_w: 9, b_f: 300, t_f: 25 }, 2.4, 'CR3'],
  [{ type: 'tee', h_w: 500, t_w: 14, b_f: 80, t_f: 14 }, 5, 'CR2'],
  [{ type: 'angle', h_w: 100, t_w: 9, b_f: 75, t_f: 9 }, 6, 'CR1'],
  [{ type: 'bulb', h_w: 240, t_w: 11 }, 4, 'CR1'],
  [{ type: 'flat', h_w: 400, t_w: 12 }, 0.8, 'CR4'],
])('%o over %d m agrees with the solver, and fails by %s', (size, l, mode) => {
  const inputs = { ...size, l, R_s: 355, t_corr_p: 3 };
  expectAgreement(inputs, { kind: 'stiffener', s: 850, t_p: 15.5, R_p: 315, R_s: 355, l, profile: profileOf(size, 2) });
  expect(at({ ...inputs, epsilon: 1.5 }).outcomes.mode).toBe(mode);
});

test.each([3400, 900, 850, 600])('a panel %d mm broad agrees with the solver', (breadth) => {
  expectAgreement({ element: 'plate', breadth }, { kind: 'plate', s: 850, breadth, t_p: 15, R_p: 315 });
});

test('a hard corner is elastic, then plastic', () => {
  expect([-2, 0.5, 2].map((epsilon) => at({ element: 'hard-corner', epsilon }).values.sigma)).toEqual([
    -315, 157.5, 315,
  ]);
});

// Model-computed.
test('the amendment lowers the curve below the yield strain only', () => {
  const column = (epsilon, job) => at({ epsilon }, job).values.sigma_CR1;
  expect(column(0.8)).toBeCloseTo(204.6799, 3);
  expect(column(0.8, BEFORE_EDITION)).toBeCloseTo(207.3981, 3);
  for (const job of [{}, BEFORE_EDITION]) expect(column(2, job)).toBeCloseTo(188.3403, 3);
  expect(at({ element: 'plate', breadth: 3400, epsilon: 1 }).values.sigma).toBeCloseTo(94.1422, 3);
});

test('a negative bracket is taken as zero, with an advisory', () => {
  const square = (epsilon) => at({ element: 'plate', breadth: 850, epsilon });
  expect([square(0.06).values.sigma, square(0.06).advisories.length, square(0.07).advisories.length]).toEqual([
    0, 1, 0,
  ]);
});

test.each([
  ['t_p', 2.1, 2],
  ['t_w', 2.1, 2],
  ['t_f', 2.1, 2],
  ['b_f', 17, 16],
])('%s may be %d but not %d', (key, good, bad) => {
  expect([good, bad].map((value) => at({ [key]: value }).refused)).toEqual([[], [key]]);
});

test('corrosion may not eat the flange of a small bulb', () => {
  expect([9, 9.1].map((t_corr) => at({ type: 'bulb', h_w: 60, t_corr }).refused)).toEqual([[], ['t_corr']]);
});

test('only a bulb must be 60 mm high', () => {
  const refused = (type, h_w) => at({ type, h_w }).refused;
  expect([refused('bulb', 60), refused('bulb', 59), refused('flat', 26)]).toEqual([[], ['h_w'], []]);
});
