import { describe, expect, test } from 'vitest';
import { evaluate } from '../calc/evaluate/evaluate';
import { planOf, tablePlansOf } from '../calc/evaluate/plan';
import { isComputed } from '../calc/evaluate/result';
import { clausesOf } from '../calc/model/check';
import { EDITIONS } from '../calc/model/scope';
import { drawnFigures, drawnSketch } from '../calc/worked/figures';
import { workedCards, workedRow } from '../calc/worked/steps';
import { advisoriesOf, headlineVariables, unjudgedTexts, verdictCriteria } from '../calc/worked/verdict';
import { catalogueOf, loadCatalogue } from './catalogue';
import { RULE_SETS } from './common/ruleSets';
import worked from './fixtures/worked-cases.json';
import { reread } from './testing/reread';
import { run } from './testing/run';
import { contextFor, variationsOf } from './testing/variations';

const checks = [...(await loadCatalogue()).values()];

function* objectsIn(value, seen = new Set()) {
  if (typeof value !== 'object' || value === null || seen.has(value)) return;
  seen.add(value);
  yield value;
  for (const child of Object.values(value)) yield* objectsIn(child, seen);
}

const stepsOf = ({ steps }) => Object.values(steps).flatMap((step) => ('from' in step ? stepsOf(step) : [step]));
const fieldsOf = (inputs) =>
  Object.values(inputs).flatMap((input) => (input.columns ? fieldsOf(input.columns) : [input]));
const linesOf = (check, result) =>
  workedCards(check, result)
    .flatMap((card) => card.lines)
    .flatMap((line) =>
      line.kind === 'step' ? [line] : line.rows.slice(0, 8).flatMap((row) => workedRow(line.plan, row)),
    );

test('loading refuses a repeated id and a foreign prefix', () => {
  const load = (...ids) => catalogueOf([{ id: 'csr-b', checks: ids.map((id) => ({ id })) }]);
  expect(load('csr-b.plate', 'csr-b.floor').size).toBe(2);
  expect(() => load('csr-b.plate', 'csr-b.plate')).toThrow('Two checks have the id "csr-b.plate"');
  expect(() => load('csr-bc.plate')).toThrow('is not of the rule set "csr-b"');
});

test('each check has its rule set, and each clause has one page', () => {
  const clauses = [...new Set(checks.flatMap(clausesOf))].map((clause) => clause.id);
  expect(clauses.filter((id, i) => clauses.indexOf(id) !== i)).toEqual([]);
  expect(checks.filter((check) => !RULE_SETS.some(({ id }) => check.id.startsWith(`${id}.`)))).toEqual([]);
});

describe.each(checks.map((check) => [check.id, check]))('%s', (id, check) => {
  const context = contextFor(check);
  const results = () =>
    EDITIONS.flatMap((edition) =>
      variationsOf(check, 60).map((inputs) => evaluate(check, { inputs, edition, context })),
    );

  test('has a clause, units, bases and a result to show', () => {
    expect(check.clause.number.en).not.toBe('');
    for (const clause of clausesOf(check)) expect(clause.summary.en && clause.source.en, clause.id).toBeTruthy();
    for (const field of fieldsOf(check.inputs))
      if (field.kind === 'number') expect(field.unit, field.label.en).toBeTruthy();
    for (const step of stepsOf(check)) {
      expect(step.outcomes ?? step.unit, step.label.en).toBeTruthy();
      expect(['rule-text', 'cross-checked', 'sister-rule', 'mechanics', 'unverified']).toContain(step.basis.kind);
      if (/rule/.test(step.basis.kind)) expect(step.basis.source, step.label.en).toBeTruthy();
    }
    const plan = planOf(check);
    expect(headlineVariables(plan).length + tablePlansOf(plan).length + plan.criteria.length).toBeGreaterThan(0);
  });

  test('speaks both languages', () => {
    const texts = [...objectsIn(check)].filter((value) => typeof value.en === 'string' || typeof value.ja === 'string');
    for (const { en, ja } of texts) {
      expect(en && ja, en ?? ja).toBeTruthy();
      expect(en).not.toMatch(/[ぁ-んァ-ヶ一-龠]/);
      const isProse = /(^|[\s(])[A-Za-z][a-z]{3,} [a-z]{2,}(?![_\w])/.test(ja.replace('Rule Change', ''));
      if (isProse) expect(ja, en).toMatch(/[ぁ-んァ-ヶ一-龠]/);
      expect(ja.match(/\{\w+\}/g)?.toSorted(), en).toEqual(en.match(/\{\w+\}/g)?.toSorted());
    }
    for (const { ja } of [check.title, check.summary]) expect(ja).toMatch(/[ぁ-んァ-ヶ一-龠]/);
  });

  test.each(EDITIONS)('works its example, with figures, in the %s edition', (edition) => {
    const result = evaluate(check, { inputs: check.example, edition, context });
    expect(result.problems).toEqual([]);
    expect(result.warnings).toEqual([]);
    if (edition === 'amended') expect(isComputed(result)).toBe(true);
    if (check.sketch) expect(drawnSketch(check, result).shapes.length).toBeGreaterThan(0);
    if (edition === 'amended' && check.figures) expect(drawnFigures(check, result).length).toBeGreaterThan(0);
  });

  test('says so if its editions differ', () => {
    const outcome = (inputs, edition) => {
      const { status, values, outcomes, rows } = run(check, inputs, { edition, context });
      return { status, values, outcomes, rows };
    };
    if (check.amendment) expect(check.amendment.en.length).toBeGreaterThan(10);
    else
      for (const inputs of variationsOf(check, 20))
        expect(outcome(inputs, 'before')).toEqual(outcome(inputs, 'amended'));
  });

  test('every printed substitution gives the computed value', () => {
    const lines = results().flatMap((result) => linesOf(check, result));
    expect(lines.length).toBeGreaterThan(0);
    for (const { substitution, formula, value, variable } of lines) {
      const printed = substitution ?? (formula && !JSON.stringify(formula).includes('"symbol"') && formula);
      if (printed)
        expect(Math.abs(reread(printed) - value), variable.key).toBeLessThanOrEqual(6e-4 * Math.abs(value) + 1e-9);
    }
  });

  test('gives finite values or names the field, and prints whatever it gives', () => {
    results().forEach((result, n) => {
      const inputs = JSON.stringify(result.job.inputs);
      expect(Object.values(result.values).every(Number.isFinite), inputs).toBe(true);
      expect(
        result.problems.filter((problem) => /Could not be judged|has no value/.test(problem.message.en)),
        inputs,
      ).toEqual([]);
      const printed = [verdictCriteria(check, result), advisoriesOf(check, result), unjudgedTexts(check, result)];
      expect(JSON.stringify(printed), inputs).not.toMatch(/NaN|Infinity|\(blank: \)/);
      if (n % 12 > 0) return;
      const drawn = [...drawnFigures(check, result).map(({ content }) => content), drawnSketch(check, result)];
      for (const { shapes = [], series = [] } of drawn.filter(Boolean)) {
        expect(JSON.stringify(shapes), inputs).not.toContain('null');
        const points = series.flatMap(({ points }) => points);
        expect(
          points.filter(([x, y]) => !Number.isFinite(x) || Math.abs(y) === Infinity),
          inputs,
        ).toEqual([]);
      }
    });
  });

  test('never passes with a blank, text, zero or negative value where one is not allowed', () => {
    const { visible } = evaluate(check, { inputs: check.example, context });
    const outcome = (key, value) => evaluate(check, { inputs: { ...check.example, [key]: value }, context });
    for (const key of visible) {
      const input = check.inputs[key];
      const positive = input.kind === 'number' && !input.signed && (input.min ?? 1) > 0 && (input.above ?? 0) >= 0;
      const bad = [
        'wide',
        ...(positive ? [0, -1] : []),
        ...(input.optional || input.default !== undefined ? [] : ['']),
      ];
      for (const value of bad) {
        const { status, problems } = outcome(key, value);
        expect([status, problems.some((problem) => problem.input === key)], `${key} = ${value}`).toEqual([
          'cannot-compute',
          true,
        ]);
      }
    }
    expect(evaluate(check, { inputs: {} }).status).not.toBe('pass');
  });

  const cases = [...worked.cases, ...worked.section_cases].filter((known) => known.check === id);
  test.each(cases)('agrees with the worked case ($edition)', ({ inputs, edition, tolerance, expect: wanted }) => {
    const result = run(check, inputs, { edition, context: { section: worked.section } });
    const agree = (actual, values) => {
      for (const [key, value] of Object.entries(values))
        expect(Math.abs(actual[key] / value - 1), key).toBeLessThanOrEqual(tolerance);
    };
    expect(result.problems).toEqual([]);
    agree(result.values, wanted.values);
    for (const [i, row] of (wanted.rows ?? []).entries()) agree(result.rows[i], row);
    if (wanted.status) expect(result.status).toBe(wanted.status);
  });
});
