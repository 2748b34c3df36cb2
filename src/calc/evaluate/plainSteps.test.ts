import { expect, test } from 'vitest';
import { same, UNVERIFIED } from '..';
import { formula, mm, testCheck } from '../testChecks';
import { evaluate } from './evaluate';
import { planOf } from './plan';

const inputs = { a: mm(), x: mm({ optional: true }) };
const briefly = (steps, job = {}) => evaluate(testCheck({ inputs, steps }), { inputs: { a: 2 }, brief: true, ...job });
const lacked = ({ needs }) => Object.values(needs).length - 1;

test.each([
  ['a formula', formula('a + x')],
  ['a formula that would hide it', formula('x^0')],
  ['a power that comes to zero', formula('x^(a - 2)')],
  ['the condition of the step', formula('a', { when: 'x > 1' })],
  ['the condition of a branch', formula([{ when: 'x > 1', expr: '1' }, { expr: '2' }])],
])('a blank in %s leaves the step absent, with the blank to blame', (_, b) => {
  const result = briefly({ b });
  expect([result.values.b, lacked(result)]).toEqual([undefined, 1]);
});

test.each([
  ['a formula', formula('max(a, opt(b))')],
  ['the condition of the step', formula('a', { when: 'max(a, opt(b)) > 1' })],
  ['the condition of a branch', formula([{ when: 'max(a, opt(b)) > 5', expr: '1' }, { expr: '2' }])],
])('a step that lacks an input does not drop out of %s', (_, c) => {
  expect(briefly({ b: formula('10 * x'), c }).values.c).toBeUndefined();
});

test('a step that does not apply blames nothing', () => {
  const result = briefly({ b: formula('x', { when: 'a > 5' }) });
  expect([result.values.b, lacked(result)]).toEqual([undefined, 0]);
});

test.each([formula('a / (a - 2)'), formula([{ when: 'a > 5', expr: '1' }])])('no value stops the check', (b) => {
  expect(briefly({ b }).status).toBe('cannot-compute');
});

test('only the branch that is taken leaves its mark', () => {
  const b = formula([{ when: 'a > 5', expr: '1', basis: UNVERIFIED }, { expr: '2' }]);
  expect([2, 6].map((a) => briefly({ b }, { inputs: { a } }).unverified.length)).toEqual([0, 1]);
});

test('an override and a typed value stand', () => {
  expect(briefly({ b: formula('a') }, { overrides: { b: 7 } }).values.b).toBe(7);
  expect(briefly({ x: formula('a') }, { inputs: { a: 2, x: 9 } }).values.x).toBe(9);
});

test('the user’s corrections are used, marked and warned of', () => {
  const steps = { b: formula([{ when: 'a > 1', expr: 'a' }, { expr: '3 * a' }]) };
  const { id } = planOf(testCheck({ inputs, steps })).steps[0].arms[0].mark;
  const corrected = (how) => briefly(steps, { book: { [id]: { name: 'N', edition: 'E', date: 'D', ...how } } });
  const rerouted = corrected({ condition: 'a > 5' });
  expect([rerouted.values.b, rerouted.corrected.length]).toEqual([6, 1]);
  const negative = corrected({ formula: '1 - a' });
  expect([negative.values.b, negative.warnings.length]).toEqual([-1, 1]);
});

test('what one row lacks is not laid on the others', () => {
  const columns = { y: mm({ optional: true }) };
  const rows = () => [{ y: undefined }, { y: 1 }];
  const from = { columns, rows, basis: UNVERIFIED, method: same('Rows') };
  const steps = { b: formula('x', { when: 'not has(y)' }), c: formula('max(a, opt(b))') };
  const { tables } = briefly({ each: { label: same('Each'), from, steps } });
  expect(tables.each.map(({ slots }) => slots.at(-2))).toEqual([Number.NaN, 2]);
});
