import { CannotCompute, type Problem } from '../model/scope';
import type { DerivedRow } from '../model/steps';
import { type Text, t } from '../text';
import { restOn, tellOnce } from './findings';
import { count, judge } from './judge';
import { plainStepsOf, tryPlainStep } from './plainSteps';
import { type GuardPlan, isTablePlan, type SheetPlan, type TablePlan } from './plan';
import { isRecord, own } from './readInputs';
import type { Job, Sheet } from './result';
import { noValue, runStep, tell } from './runStep';
import { blankSheet, fill, lacking, named } from './sheet';
import { Absent, Halt, type Run, SheetScope } from './sheetScope';

export class NotApplicable {
  constructor(readonly reason: Text) {}
}

export function testGuards(guards: readonly GuardPlan[] | undefined, plan: SheetPlan, sheet: Sheet): void {
  let problems: Problem[] | undefined;
  for (const { test, exclusion, message, input } of guards ?? []) {
    const value = test.run(sheet.slots);
    if (exclusion && value === 1) throw new NotApplicable(fill(message, plan.layout, sheet.slots));
    if (exclusion || value === 1 || (Number.isNaN(value) && lacking(test, sheet))) continue;
    problems = [...(problems ?? []), { input, message: fill(message, plan.layout, sheet.slots) }];
  }
  if (problems) throw new CannotCompute(...problems);
}

function derivedSheet(cells: DerivedRow, index: number, { rows, step }: TablePlan, parent: Sheet): Sheet {
  const row = blankSheet(cells.name ?? String(index + 1), parent.slots.slice());
  row.needs = parent.needs;
  row.complete = cells.complete !== false;
  for (const { variable } of rows.inputs) {
    const cell = cells[variable.key];
    if (cell === undefined) continue;
    const value = typeof cell === 'string' ? rows.layout.codeOf(variable.key, cell) : Number(cell);
    if (!Number.isFinite(value)) throw noValue(named(variable));
    row.slots[variable.slot] = value + 0;
  }
  for (const key of (typeof step.from === 'object' && step.from.words) || []) {
    if (typeof cells[key] === 'string') row.words = { ...row.words, [key]: cells[key] };
  }
  return row;
}

function startRows(table: TablePlan, plan: SheetPlan, sheet: Sheet, run: Run): Sheet[] {
  const { from } = table.step;
  if (typeof from !== 'string') {
    const rows = from.rows(new SheetScope(run, plan.layout, sheet));
    if (table.origin) restOn(run.result, table.origin);
    return rows.map((cells, index) => derivedSheet(cells, index, table, sheet));
  }
  return (run.result.tables[from] ?? []).map((read) => {
    const row = blankSheet(read.name, sheet.slots.slice());
    for (const { variable } of table.rows.inputs) row.slots[variable.slot] = read.slots[variable.slot] as number;
    row.status = read.status;
    row.tags = read.tags;
    if (sheet.needs || read.needs) row.needs = { ...sheet.needs, ...read.needs };
    return row;
  });
}

type OverrideOf = (key: string) => unknown;

function rowOverrides(table: TablePlan, row: Sheet, index: number, job: Job): OverrideOf | undefined {
  const { from } = table.step;
  const inputRows = typeof from === 'string' ? own(job.inputs, from) : undefined;
  const kept: unknown = Array.isArray(inputRows) ? inputRows[index]?.overrides : undefined;
  if (!kept && !job.overrides) return undefined;
  return (key) =>
    (isRecord(kept) ? own(kept, key) : undefined) ??
    (job.overrides && own(job.overrides, `${table.variable.key}.${row.name}.${key}`));
}

function runRow(table: TablePlan, row: Sheet, index: number, run: Run): void {
  const { from } = table.step;
  const { job, problems } = run.result;
  try {
    runSheet(table.rows, row, run, rowOverrides(table, row, index, job), rowPlace(table, row, index));
  } catch (error) {
    if (!(error instanceof CannotCompute)) throw error;
    row.status = 'cannot-compute';
    for (const problem of error.problems) {
      const isColumn = table.rows.inputs.some(({ variable }) => variable.key === problem.input);
      const { en, ja } = problem.message;
      if (typeof from === 'string' && (isColumn || !problem.input)) {
        problems.push({ message: problem.message, input: from, row: index, column: problem.input });
      } else {
        const message = t(`${row.name}: ${en}`, `${row.name}：${ja}`);
        problems.push({ ...problem, input: isColumn ? undefined : problem.input, message });
      }
    }
  }
}

/** Only an offered value may be left out of a pass, for a row as for the whole check. */
const lacksRequirement = ({ criteria, layout }: SheetPlan, row: Sheet): boolean =>
  row.criteria.some(
    ({ index, met, needs = [] }) =>
      met === undefined &&
      !criteria[index]?.criterion.advisory &&
      !needs.some((key) => layout.find(key)?.input?.offered),
  );

function runTable(table: TablePlan, plan: SheetPlan, sheet: Sheet, run: Run): void {
  const { variable } = table;
  let applies = tell(table.when, sheet, variable.label);
  let rows: Sheet[] = [];
  try {
    if (applies === true) rows = startRows(table, plan, sheet, run);
  } catch (error) {
    if (!(error instanceof Absent)) throw error;
    applies = error.needs;
  }
  if (Array.isArray(applies)) {
    const slots = [variable, ...table.published.map(({ to }) => to)].map(({ slot }) => [slot, applies]);
    sheet.needs = { ...sheet.needs, ...Object.fromEntries(slots) };
  }
  if (rows.length === 0) return;

  run.result.tables[variable.key] = rows;
  sheet.slots[variable.slot] = rows.length;
  rows.forEach((row, index) => {
    if (row.status !== 'cannot-compute') runRow(table, row, index, run);
    if (row.status === 'pass' || row.status === 'fail') count(sheet, row.status === 'pass', row.utilisation);
    if (row.status === 'pass' && lacksRequirement(table.rows, row)) row.status = 'info';
  });
  if (run.result.problems.length > 0) throw new Halt();
  for (const { row: name, from, to } of table.published) {
    const row = rows.find((candidate) => candidate.name === name);
    sheet.slots[to.slot] = row?.slots[from.slot] ?? Number.NaN;
    const needs = row?.needs?.[from.slot];
    if (needs) sheet.needs = { ...sheet.needs, [to.slot]: needs };
    sheet.tags = { ...sheet.tags, [to.key]: name };
  }
}

/** Where a remark of a sheet belongs, given its id and the input that it names. */
type Place = (id: string, input: string | undefined) => Omit<Problem, 'message'>;

function rowPlace({ step: { from }, rows, variable }: TablePlan, row: Sheet, index: number): Place {
  return (id, input) =>
    typeof from === 'string' && rows.inputs.some((column) => column.variable.key === input)
      ? { input: from, row: index, column: input }
      : { id: `${variable.key}:${id}`, places: [row.name] };
}

/** Gives whether any holds. */
function tellRemarks(remarks: SheetPlan['warnings'], list: Problem[], plan: SheetPlan, sheet: Sheet, place: Place) {
  let holds = false;
  for (const { id, when, message, input, unusual } of remarks) {
    if (when && when.run(sheet.slots) !== 1) continue;
    tellOnce(list, {
      message: fill(message, plan.layout, sheet.slots),
      ...place(id, input),
      ...(unusual && { unusual }),
    });
    holds = true;
  }
  return holds;
}

export function runSheet(
  plan: SheetPlan,
  sheet: Sheet,
  run: Run,
  overrideOf: OverrideOf | undefined,
  place: Place = (id, input) => ({ id, input }),
): void {
  testGuards(plan.guards[0], plan, sheet);
  const plainSteps = run.result.job.brief && !overrideOf ? plainStepsOf(plan) : undefined;
  for (let index = 0; index < plan.steps.length; index++) {
    const plain = plainSteps?.[index];
    if (!plain || !tryPlainStep(plain, sheet, run.result)) {
      const step = plan.steps[index] as SheetPlan['steps'][number];
      if (isTablePlan(step)) runTable(step, plan, sheet, run);
      else runStep(step, plan.layout, sheet, run, overrideOf?.(step.variable.key));
    }
    const guards = plan.guards[index + 1];
    if (guards?.length) testGuards(guards, plan, sheet);
  }
  judge(plan, sheet, run.result);
  tellRemarks(plan.warnings, run.result.warnings, plan, sheet, place);
  if (tellRemarks(plan.omissions, run.result.omissions, plan, sheet, place)) sheet.complete = false;
}
