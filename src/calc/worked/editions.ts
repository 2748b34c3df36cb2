import type { Variable } from '../evaluate/layout';
import { planOf, tablePlansOf } from '../evaluate/plan';
import { type CheckResult, isComputed, type Sheet } from '../evaluate/result';
import { valueText } from '../evaluate/sheet';
import { nearlyEqual } from '../expression/functions';
import { digitsToTellApart } from '../format';
import type { Check } from '../model/check';
import { markChanges } from '../notation/changes';
import type { Notation } from '../notation/notation';
import type { Text } from '../text';
import { type WorkedStep, workedCards, workedRow } from './steps';
import { headlineVariables, type PrintedCriterion, verdictCriteria } from './verdict';

/** A step's formula in each edition, the leaves that differ marked. A side is absent where the step is. */
export interface FormulaChange {
  variable: Variable;
  before?: Notation;
  after?: Notation;
}

export interface ValueChange {
  variable: Variable;
  /** The row's name, where it is a table's value. */
  row?: string;
  /** Without their unit. */
  before: Text;
  after: Text;
  percent?: number;
}

/** A side is absent where that edition has no such criterion. */
export interface CriterionChange {
  label: Text;
  before?: PrintedCriterion;
  after?: PrintedCriterion;
}

const MOST_ROWS = 12;

/** The check's steps, and those of the first row of each table. */
const stepsOf = (check: Check, result: CheckResult): WorkedStep[] =>
  workedCards(check, result)
    .flatMap(({ lines }) => lines)
    .flatMap((line) =>
      line.kind === 'step' ? [line] : line.rows.slice(0, 1).flatMap((row) => workedRow(line.plan, row)),
    );

export function formulaChanges(check: Check, before: CheckResult, after: CheckResult): FormulaChange[] {
  if (!isComputed(before) || !isComputed(after)) return [];
  const [old, now] = [stepsOf(check, before), stepsOf(check, after)];
  const inEdition = (steps: WorkedStep[], { slot }: Variable) => steps.find(({ variable }) => variable.slot === slot);
  const variables = [...now, ...old.filter(({ variable }) => !inEdition(now, variable))].map(
    ({ variable }) => variable,
  );
  return variables.flatMap((variable) => {
    const [a, b] = [inEdition(old, variable)?.formula, inEdition(now, variable)?.formula];
    const nothing: Notation = { type: 'row', items: [] };
    return markChanges(a ?? nothing, b ?? nothing) ? [{ variable, before: a, after: b }] : [];
  });
}

function changesIn(variables: readonly Variable[], before: Sheet | undefined, after: Sheet | undefined, row?: string) {
  return variables.flatMap((variable): ValueChange[] => {
    const [a = Number.NaN, b = Number.NaN] = [before?.slots[variable.slot], after?.slots[variable.slot]];
    if (Object.is(a, b) || nearlyEqual(a, b)) return [];
    const digits = Number.isNaN(a + b) ? undefined : digitsToTellApart(a, b);
    const percent = variable.kind === 'number' ? (100 * (b - a)) / Math.abs(a) : Number.NaN;
    const change = { variable, row, before: valueText(variable, a, digits), after: valueText(variable, b, digits) };
    return [Number.isFinite(percent) ? { ...change, percent } : change];
  });
}

/** The main results that differ; or, where none does, any result that does. */
export function valueChanges(check: Check, before: CheckResult, after: CheckResult): ValueChange[] {
  const plan = planOf(check);
  const [old, now] = [before, after].map((result) => (isComputed(result) ? result : undefined));
  const among = (pick: (level: typeof plan) => Variable[]) => [
    ...changesIn(pick(plan), old, now),
    ...tablePlansOf(plan).flatMap(({ variable: { key }, rows }) =>
      (now?.tables[key] ?? [])
        .flatMap((row, i) => {
          const former = old?.tables[key]?.[i];
          return former?.name === row.name ? changesIn(pick(rows), former, row, row.name) : [];
        })
        .slice(0, MOST_ROWS),
    ),
  ];
  const main = among(headlineVariables);
  return main.length > 0
    ? main
    : among(({ layout }) => layout.own.filter(({ step, kind }) => step && kind !== 'table'));
}

/** The criteria that are met in one edition and not in the other, or are not met where they exist in only one. */
export function criterionChanges(check: Check, former: CheckResult, amended: CheckResult): CriterionChange[] {
  const [old, now] = [verdictCriteria(check, former), verdictCriteria(check, amended)];
  const labels = new Map([...old, ...now].map(({ label }) => [label.en, label]));
  return [...labels.values()].flatMap((label) => {
    const [before, after] = [old, now].map((criteria) => {
      const alike = criteria.filter((criterion) => criterion.label.en === label.en);
      const shown = alike.find(({ met }) => met === false) ?? alike[0];
      return shown && { ...shown, source: undefined };
    });
    return (before?.met === false) === (after?.met === false) ? [] : [{ label, before, after }];
  });
}

export const formatPercent = (percent: number): string =>
  `${percent < 0 ? '−' : '+'}${Math.abs(percent).toFixed(Math.abs(percent) < 0.05 ? 3 : 1)} %`;
