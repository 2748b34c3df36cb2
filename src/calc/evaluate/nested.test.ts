import { expect, test } from 'vitest';
import { detachedNested, MECHANICS, same, table, UNVERIFIED } from '..';
import { formula, mm, plate, testCheck } from '../testChecks';
import { unjudgedTexts } from '../worked/verdict';
import { describeProblem } from './describe';
import { evaluate, scopeOf } from './evaluate';

const computing = (compute) => ({ label: same('Sum'), unit: 'mm', basis: MECHANICS, method: same('Sum'), compute });
const told = (check, list) => list.map((problem) => describeProblem(check, problem).en);

const factor = formula('1 + 1', { basis: UNVERIFIED });
const inner = testCheck({
  ...plate,
  id: 'test.inner',
  inputs: { ...plate.inputs, h: mm({ offered: true, optional: true }) },
  steps: { k: factor, t_req: formula('k * s / 200', { before: 'k * s / 250' }) },
  criteria: [...plate.criteria, { test: 'h >= 100', label: same('Height'), basis: MECHANICS }],
});
const outerOf = (members, options = {}) =>
  testCheck({
    subchecks: [inner],
    steps: {
      k: factor,
      sum: computing(({ nested }) =>
        members.reduce(
          (sum, inputs, n) => sum + nested.evaluate(inner, inputs, { place: `P${n}`, ...options }).values.t_req,
          0,
        ),
      ),
    },
  });
const sound = { s: 1000, t: 12, h: 200 };

test('the edition and overrides go down', () => {
  const sum = (job) => evaluate(outerOf([sound]), { inputs: {}, ...job }).values.sum;
  expect([sum({}), sum({ edition: 'before' }), sum({ overrides: { k: 3 } })]).toEqual([10, 8, 15]);
  const addressed = evaluate(outerOf([sound]), { inputs: {}, overrides: { 'test.inner:t_req': 7 } });
  expect([addressed.values.sum, addressed.warnings, addressed.overridden.length]).toEqual([7, [], 1]);
  expect(evaluate(outerOf([sound]), { inputs: {}, overrides: { 'test.inner:typo': 7 } }).warnings).toHaveLength(1);
});

test('a step of the same key but another formula keeps its value', () => {
  const outer = outerOf([sound]);
  const other = { ...outer, steps: { ...outer.steps, k: formula('5') } };
  expect(evaluate(other, { inputs: {}, overrides: { k: 3 } }).values.sum).toBe(10);
});

test('warnings, unjudged criteria and unverified formulas come up, each once', () => {
  const outer = outerOf([{ ...sound, s: 10 }, { ...sound, s: 20 }, { s: 1000, t: 12 }, { s: 1000 }]);
  const result = evaluate(outer, { inputs: {} });
  expect(told(outer, result.warnings)).toEqual([expect.stringMatching(/Size s: 10 mm is unusual.*\(P0, P1\)$/)]);
  expect(told(outer, result.omissions)).toEqual(['Test: Height (blank: Size h) (P2)']);
  expect([result.complete, result.unverified.length]).toEqual([false, 1]);
  expect(evaluate(outerOf([{ ...sound, s: 10 }], { derived: ['s'] }), { inputs: {} })).toMatchObject({
    warnings: [],
    complete: true,
  });
});

test('a subcheck must be declared', () => {
  expect(() => evaluate({ ...outerOf([sound]), subchecks: [] }, { inputs: {} })).toThrow('not among the subchecks');
});

test('what is handed down is plain data', () => {
  const outer = outerOf([sound]);
  const { inherited } = scopeOf(outer, evaluate(outer, { inputs: {}, edition: 'before', overrides: { k: 3 } })).nested;
  expect(detachedNested(structuredClone(inherited)).attempt(inner, sound).values.t_req).toBe(12);
});

test('a typed function warns and omits, but not once the result stands', () => {
  const compute = (scope) => {
    scope.warn({ message: same('Odd') });
    scope.warn({ message: same('Odd') });
    scope.omit({ message: same('Brackets'), places: ['B1'] });
    return 1;
  };
  const check = testCheck({ ...plate, steps: { ...plate.steps, n: computing(compute) } });
  const result = evaluate(check, { inputs: { s: 800, t: 9 } });
  scopeOf(check, result).warn({ message: same('Late') });
  expect([result.status, result.complete, told(check, result.warnings)]).toEqual(['pass', false, ['Odd']]);
  expect(unjudgedTexts(check, result)).toEqual([{ en: 'Brackets (B1)', ja: 'Brackets（B1）' }]);
});

test('declared warnings and omissions hold where their conditions do', () => {
  const wide = { when: 's > 900', message: same('{s} is wide'), input: 's' };
  const check = testCheck({ ...plate, warnings: [wide], omissions: [{ when: 's > 950', message: same('Edges') }] });
  const at = (s) => evaluate(check, { inputs: { s, t: 12 } });
  expect([at(900), at(901), at(951)].map((result) => [told(check, result.warnings), result.complete])).toEqual([
    [[], true],
    [['Size s: 901 is wide'], true],
    [['Size s: 951 is wide'], false],
  ]);
  const rows = testCheck({
    inputs: { rows: table(same('Rows'), { s: mm() }) },
    steps: { plates: { label: same('Plates'), from: 'rows', steps: {}, warnings: [wide] } },
  });
  expect(evaluate(rows, { inputs: { rows: [{ s: 1 }, { s: 999 }] } }).warnings).toMatchObject([
    { input: 'rows', row: 1, column: 's' },
  ]);
});
