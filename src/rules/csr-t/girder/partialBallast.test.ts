import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BEFORE_EDITION, run, vary } from '../../testing/run';
import { partialBallast } from './partialBallast';

const at = (inputs, job) => vary(partialBallast, inputs, job);
const tank = (dM_empty, dM_full, dQ_empty = 0, dQ_full = 0) => ({
  kind: 'other',
  dM_empty,
  dM_full,
  dQ_empty,
  dQ_full,
});
const statesOf = (result) => result.rowsOf('states').map(({ name }) => name);

test('two tanks have nine states, and had four', () => {
  const inputs = { rows: [{ kind: 'peak' }, { kind: 'other' }] };
  expect(statesOf(run(partialBallast, inputs))).toEqual(['EE', 'EF', 'EP', 'FE', 'FF', 'FP', 'PE', 'PF', 'PP']);
  expect(statesOf(run(partialBallast, inputs, BEFORE_EDITION))).toEqual(['EE', 'EF', 'FE', 'FF']);
  expect(run(partialBallast, inputs).status).toBe('info');
});

test('the worst state of each tank is added, and named', () => {
  expect(at().values).toMatchObject({ N: 27, M_hog: 2865000, M_sag: 0, Q_pos: 29900, Q_neg: 0 });
  expect(at().tags).toMatchObject({ dM_hog: 'FEF', dM_sag: 'EFE', dQ_pos: 'FEE' });
});

test('a tank that is worst at its planned level counts in the amended text', () => {
  const inputs = { M_0: 1000, rows: [tank(-30, -20), tank(-50, 70)] };
  expect([at(inputs).values.M_hog, at(inputs, BEFORE_EDITION).values.M_hog]).toEqual([1070, 1050]);
  expect(at({ M_0: 1000, rows: [tank(-30, -20)] }, BEFORE_EDITION).values.M_hog).toBe(1000);
});

test('the extremes are those of the full list of states', () => {
  const change = fc.integer({ min: -900, max: 900 });
  const tanks = fc.array(fc.tuple(change, change, change, change), { minLength: 1, maxLength: 4 });
  const agree = (changes) => {
    const result = at({ M_0: 100, Q_0: -50, rows: changes.map((four) => tank(...four)) });
    const greatest = (key, sign) => Math.max(0, ...result.rowsOf('states').map((state) => sign * state[key]));
    expect(result.values).toMatchObject({
      M_hog: greatest('M', 1),
      M_sag: greatest('M', -1),
      Q_pos: greatest('Q', 1),
      Q_neg: greatest('Q', -1),
    });
  };
  fc.assert(fc.property(tanks, agree), { seed: 8112, numRuns: 30 });
});

test.each([
  ['M_hog_perm', 2865000, {}],
  ['M_sag_perm', 2620000, { M_0: -2000000, M_sag_perm: 3000000 }],
  ['Q_pos_perm', 29900, {}],
  ['Q_neg_perm', 29300, { Q_0: -20000 }],
])('%s must reach %d', (key, value, more) => {
  expect([value, value - 1].map((limit) => at({ ...more, [key]: limit }).status)).toEqual(['pass', 'fail']);
});

test('with cargo only the peak tanks are varied', () => {
  expect(at({ condition: 'cargo' }).values).toMatchObject({ N: 9, M_hog: 2715000 });
  expect(statesOf(at({ condition: 'cargo' }, BEFORE_EDITION))).toEqual(['EPE', 'EPF', 'FPE', 'FPF']);
  expect(at({ condition: 'cargo', rows: [tank(1, 2)] }).status).toBe('not-applicable');
});

test('sequential exchange is exempt in the amended text only', () => {
  const inputs = { sequential: true };
  expect([at(inputs).status, at(inputs, BEFORE_EDITION).status]).toEqual(['not-applicable', 'pass']);
});

test('beyond five tanks the list is left out, but all are still judged', () => {
  const many = (count) => at({ M_0: 0, rows: Array(count).fill(tank(-10, 10)) });
  expect([5, 6].map((count) => statesOf(many(count)).length)).toEqual([243, 0]);
  expect(many(30).values.M_hog).toBe(300);
});

test('a tank with a missing contribution stops the check', () => {
  expect(at({ rows: [tank('', 10)] }).refused).toEqual(['dM_empty']);
});
