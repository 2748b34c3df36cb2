import type { Comparison } from '../expression/tree';
import type { Check } from '../model/check';
import type { Criterion } from '../model/criteria';
import type { Input } from '../model/inputs';
import type { Edition } from '../model/scope';
import type { FunctionStep, Procedure, Step, TableStep, ValueStep, Warning } from '../model/steps';
import { oncePer } from '../oncePer';
import type { Text } from '../text';
import { NO_UNIT } from '../units';
import type { Backing, Mark } from './findings';
import { type Bound, Layout, type Variable } from './layout';
import { ownMark, sharedMark } from './marks';
import { named } from './sheet';
import { uniformInput } from './uniform';

export interface InputPlan {
  variable: Variable;
  input: Input;
  /** Among the inputs of its check or table. */
  position: number;
  when?: Bound;
  optionalWhen?: Bound;
  /** Of a default that is a figure of the rule. */
  fallback?: Backing & { factor?: number };
  /** Of a table. */
  columns?: FieldsPlan;
}

export interface FieldsPlan {
  layout: Layout;
  inputs: InputPlan[];
}

export interface ArmPlan extends Backing {
  when?: Bound;
  /** A formula, or the position of a decision's outcome. */
  gives: Bound | number;
  note?: Text;
  /** The check's own formula, where the user's takes its place. */
  original?: Bound;
  /** Its condition is the user's. */
  isRerouted?: boolean;
}

export interface ValuePlan {
  variable: Variable;
  step: ValueStep;
  /** The step again, if it is a typed function. */
  computed?: FunctionStep;
  when?: Bound;
  /** Empty for a typed function, unless the user's formula takes its place. */
  arms: ArmPlan[];
  method?: Backing;
  /** For an override. */
  mark: Mark;
}

export interface TablePlan {
  variable: Variable;
  step: TableStep;
  when?: Bound;
  /** Of rows that a function derives. */
  origin?: Backing;
  rows: SheetPlan;
  published: { row: string; from: Variable; to: Variable }[];
}

export interface CriterionPlan extends Backing {
  criterion: Criterion;
  when?: Bound;
  test: Bound;
  sides?: { op: Comparison; actual: Bound; limit: Bound; unit: string };
}

export interface GuardPlan {
  /** An exclusion stops the check where this holds; a limit where it does not. */
  test: Bound;
  exclusion: boolean;
  message: Text;
  input?: string;
}

interface RemarkPlan {
  id: string;
  when?: Bound;
  message: Text;
  input?: string;
  unusual?: true;
}

/** A check, or a table's rows, with every expression parsed and bound to slots. */
export interface SheetPlan extends FieldsPlan {
  steps: (ValuePlan | TablePlan)[];
  /** `guards[n]` are tested once `n` steps are done. */
  guards: GuardPlan[][];
  criteria: CriterionPlan[];
  advisories: RemarkPlan[];
  warnings: RemarkPlan[];
  omissions: RemarkPlan[];
}

export const isTablePlan = (plan: ValuePlan | TablePlan): plan is TablePlan => 'rows' in plan;

function planFields(layout: Layout, inputs: Readonly<Record<string, Input>>): InputPlan[] {
  const declared = Object.entries(inputs).map(([key, input]) => ({ input, variable: layout.addInput(key, input) }));
  return declared.map(({ input, variable }, position) => {
    const plan: InputPlan = {
      variable,
      input: uniformInput(input),
      position,
      when: layout.bindIf(input.when),
      optionalWhen: typeof input.optional === 'string' ? layout.bind(input.optional) : undefined,
      fallback: undefined,
      columns: undefined,
    };
    if (input.kind !== 'table' && input.defaultBasis) {
      const mark = ownMark(layout, variable.key, named(variable), `default ${input.default}`);
      plan.fallback = { basis: input.defaultBasis, mark };
    } else if (input.kind === 'table') {
      const rowLayout = layout.child();
      plan.columns = { layout: rowLayout, inputs: planFields(rowLayout, input.columns) };
    }
    return plan;
  });
}

function planArms(step: ValueStep, layout: Layout, edition: Edition): (Omit<ArmPlan, 'mark'> & { formula: string })[] {
  if ('compute' in step) return [];
  const body = (edition === 'before' && step.before) || ('route' in step ? step.route : step.expr);
  if (typeof body === 'string') return [{ gives: layout.bind(body), basis: step.basis, formula: body }];
  const outcomes = 'outcomes' in step ? Object.keys(step.outcomes) : [];
  return body.map((arm, n) => {
    if ('outcome' in arm && !outcomes.includes(arm.outcome)) throw new Error(`"${arm.outcome}" is not an outcome`);
    return {
      when: layout.bindIf(arm.when),
      gives: 'expr' in arm ? layout.bind(arm.expr) : outcomes.indexOf(arm.outcome),
      basis: arm.basis ?? step.basis,
      note: arm.note,
      // The branches above it are part of its meaning.
      formula: `${body
        .slice(0, n + 1)
        .map(({ when = 'else' }) => when)
        .join(';')}?${'expr' in arm ? arm.expr : arm.outcome}`,
    };
  });
}

/** A typed function is known by what its card says of it. */
const printed = (label: Text, method: Text) => `${label.en}: ${method.en}`;

function variableOf(key: string, step: ValueStep, layout: Layout): Variable {
  const given = layout.find(key);
  if (given?.input && layout.own.includes(given))
    return Object.assign(given, { step, meaning: { ...step, ...given.meaning } });
  const shape =
    'outcomes' in step
      ? ({ kind: 'choice', optionLabels: step.outcomes } as const)
      : ({ kind: 'number', unit: step.unit, meaning: step } as const);
  return layout.add({ key, label: step.label, step, ...shape });
}

function planValue(key: string, step: ValueStep, layout: Layout, edition: Edition): ValuePlan {
  const when = layout.bindIf(step.when);
  const bound = planArms(step, layout, edition);
  const variable = variableOf(key, step, layout);
  const name = named(variable);
  const arms = bound.map(({ when, gives, basis, note, formula }): ArmPlan => {
    // Two checks may well have the same bare number under the same key, for different reasons.
    const isConstant = bound.length === 1 && typeof gives === 'object' && gives.expr.type === 'number';
    return { when, gives, basis, note, mark: (isConstant ? ownMark : sharedMark)(layout, key, name, formula) };
  });
  const method =
    'method' in step
      ? { basis: step.basis, mark: sharedMark(layout, key, name, printed(step.label, step.method)) }
      : undefined;
  const computed = 'compute' in step ? step : undefined;
  return { variable, step, computed, when, arms, method, mark: ownMark(layout, key, name) };
}

function planTable(key: string, step: TableStep, parent: FieldsPlan, edition: Edition): TablePlan {
  const { layout } = parent;
  const rowLayout = layout.child();
  const { from } = step;
  const source = parent.inputs.find((input) => input.variable.key === from)?.columns;
  if (typeof from === 'string' && !source) throw new Error(`"${from}" is not an input table`);
  const inputs = typeof from === 'string' ? (source?.inputs ?? []) : planFields(rowLayout, from.columns);
  if (source) rowLayout.adopt(source.layout.own);
  const rows = planSheet(step, { layout: rowLayout, inputs }, edition);
  const when = layout.bindIf(step.when);
  const variable = layout.add({ key, kind: 'table', label: step.label, step });
  const published = (step.publish?.keys ?? []).flatMap((column) =>
    (step.publish?.rows ?? []).map((row) => {
      const { label, unit, symbol, meaning } = rowLayout.get(column);
      const to = layout.add({
        key: `${column}_${row}`,
        kind: 'number',
        label: { en: `${label.en} (${row})`, ja: `${label.ja}（${row}）` },
        symbol: `${symbol}_${row}`,
        unit,
        meaning,
      });
      return { row, from: rowLayout.get(column), to };
    }),
  );
  const origin =
    typeof from === 'string'
      ? undefined
      : { basis: from.basis, mark: sharedMark(layout, key, step.label, printed(step.label, from.method)) };
  return { variable, step, when, origin, rows, published };
}

export function sidesOf({ expr }: Bound, criterion: Criterion, layout: Layout): CriterionPlan['sides'] {
  if (expr.type !== 'compare' || expr.op === '==' || expr.op === '!=' || expr.right.type === 'string') return undefined;
  const lone = [expr.left, expr.right].find((side) => side.type === 'symbol');
  const unit = criterion.unit ?? (lone && layout.find(lone.name)?.unit) ?? NO_UNIT;
  return { op: expr.op, actual: layout.bind('', expr.left), limit: layout.bind('', expr.right), unit };
}

function planCriterion(criterion: Criterion, layout: Layout): CriterionPlan {
  const { basis, label, when } = criterion;
  const test = layout.bind(criterion.test);
  const mark = ownMark(layout, 'criterion', label, `${when ?? ''}?${criterion.test}`);
  return { criterion, basis, mark, test, when: layout.bindIf(when), sides: sidesOf(test, criterion, layout) };
}

function planSheet(procedure: Procedure & Pick<Check, 'exclusions'>, fields: FieldsPlan, edition: Edition): SheetPlan {
  const { layout } = fields;
  const plan = ([key, step]: [string, Step]) =>
    'from' in step ? planTable(key, step, fields, edition) : planValue(key, step, layout, edition);
  const steps = Object.entries(procedure.steps).map(plan);

  const guards: GuardPlan[][] = Array.from({ length: steps.length + 1 }, () => []);
  const schedule = (guard: GuardPlan) => {
    const used = [...guard.test.reads, ...guard.test.droppable, ...guard.test.probed];
    const last = steps.findLastIndex(
      (step) =>
        used.includes(step.variable) || (isTablePlan(step) && step.published.some(({ to }) => used.includes(to))),
    );
    guards[last + 1]?.push(guard);
  };
  for (const { when, reason } of procedure.exclusions ?? []) {
    schedule({ test: layout.bind(when), exclusion: true, message: reason });
  }
  for (const { require, message, input } of procedure.limits ?? []) {
    schedule({ test: layout.bind(require), exclusion: false, message, input: input && layout.get(input).key });
  }
  const remarks = (declared: readonly Warning[] = []) =>
    declared.map(({ when, message, input, unusual }, index) => ({
      id: `${index}:${when}`,
      unusual,
      when: layout.bindIf(when),
      message,
      input: input && layout.get(input).key,
    }));
  return {
    ...fields,
    steps,
    guards,
    criteria: (procedure.criteria ?? []).map((criterion) => planCriterion(criterion, layout)),
    advisories: remarks(procedure.advisories),
    warnings: remarks(procedure.warnings),
    omissions: remarks(procedure.omissions),
  };
}

const plans = { amended: new WeakMap<Check, SheetPlan>(), before: new WeakMap<Check, SheetPlan>() };

/** Throws where the declaration names an unknown symbol or option. */
export function planOf(check: Check, edition: Edition = 'amended'): SheetPlan {
  let plan = plans[edition].get(check);
  if (!plan) {
    const layout = Layout.root(check, edition === 'amended');
    plan = planSheet(check, { layout, inputs: planFields(layout, check.inputs) }, edition);
    plans[edition].set(check, plan);
  }
  return plan;
}

export const tablePlansOf = oncePer((plan: SheetPlan): readonly TablePlan[] => plan.steps.filter(isTablePlan));
