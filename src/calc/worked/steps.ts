import { planFor } from '../book/applyBook';
import type { Variable } from '../evaluate/layout';
import { isTablePlan, type SheetPlan, type TablePlan, type ValuePlan } from '../evaluate/plan';
import { type CheckResult, type Sheet, type StepResult, worstOf } from '../evaluate/result';
import { fill, valueText } from '../evaluate/sheet';
import { DISPLAY_DIGITS, significant } from '../format';
import type { Basis } from '../model/basis';
import type { Check } from '../model/check';
import type { Clause } from '../model/clause';
import { type Notation, operator, plainText, row, symbolNotation } from '../notation/notation';
import { numberNotation } from '../notation/print';
import type { Text } from '../text';
import { factsOf, reasonOf } from './facts';
import { isLoneValue, substituted, symbolic } from './formula';
import { governingSteps } from './governing';

/** One line of a card, ready to print. */
export interface WorkedStep {
  kind: 'step';
  variable: Variable;
  label: Text;
  basis: Basis;
  value: number;
  formula?: Notation;
  substitution?: Notation;
  /** In place of a formula, for a typed function. */
  method?: Text;
  /** In place of a number, for a decision. */
  outcome?: Text;
  /** Why this arm or outcome was taken. */
  facts: Notation[];
  notes: Text[];
  /** Where the user overrode it: what the step itself gave. */
  replaced?: Text;
  typed?: true;
  /** The verdict or a main result turns on it. The others may be folded to their value. */
  governs: boolean;
}

export interface WorkedTable {
  kind: 'table';
  key: string;
  label: Text;
  plan: TablePlan;
  columns: Variable[];
  rows: Sheet[];
  /** The row to work through: the worst, or else the governing case. Its steps lack those that the check works again. */
  lead?: { row: Sheet; steps: WorkedStep[] };
  /** How its rows were derived, where they are not the user's. */
  origin?: { method: Text; basis: Basis };
  note?: Text;
}

export interface Card {
  clause: Clause;
  lines: (WorkedStep | WorkedTable)[];
}

function workStep(
  { variable, step, arms }: ValuePlan,
  done: StepResult,
  plan: SheetPlan,
  { slots }: Sheet,
  governing: ReadonlySet<Variable>,
): WorkedStep {
  const gives = arms[done.arm ?? -1]?.gives;
  const bound = typeof gives === 'object' ? gives : undefined;
  const tested = arms.slice(0, (done.arm ?? -1) + 1).map((arm) => arm.when);
  const formula = bound && symbolic(bound, slots);
  const isWorked = bound && done.replaced === undefined && bound.reads.length + bound.droppable.length > 0;
  return {
    kind: 'step',
    variable,
    label: step.label,
    basis: done.basis,
    value: done.value,
    formula,
    substitution: isWorked && !isLoneValue(bound) ? substituted(bound, slots) : undefined,
    method: 'method' in step && !bound ? step.method : undefined,
    outcome: 'outcomes' in step ? valueText(variable, done.value) : undefined,
    facts: ('outcomes' in step ? factsOf : reasonOf)(tested, plan.layout, slots),
    notes: [done.note, done.basis.kind !== 'corrected' && step.note && fill(step.note, plan.layout, slots)].filter(
      (note) => !!note,
    ),
    replaced: done.replaced === undefined ? undefined : valueText(variable, done.replaced),
    typed: done.typed,
    governs: governing.has(variable),
  };
}

function leadOf(plan: TablePlan, rows: Sheet[], result: CheckResult): WorkedTable['lead'] {
  const tags = [result.governing, ...Object.values(result.tags ?? {})];
  const tagged = tags.map((tag) => rows.find(({ name }) => name === tag)).find((one) => !!one);
  const worst = worstOf(rows);
  const row = worst?.status === 'info' ? (tagged ?? worst) : worst;
  const isWorkedAgain = ({ variable, value, replaced }: WorkedStep) =>
    !replaced &&
    row === tagged &&
    result.steps.some(
      (own) => own.key === variable.key && own.value === value && own.arm !== undefined && own.replaced === undefined,
    );
  return row && { row, steps: workedRow(plan, row).filter((step) => !isWorkedAgain(step)) };
}

function workTable(plan: TablePlan, rows: Sheet[], result: CheckResult): WorkedTable {
  const { variable, step } = plan;
  const { layout } = plan.rows;
  const columns = (step.show?.map((key) => layout.get(key)) ?? layout.own).filter(({ slot }) =>
    rows.some(({ slots }) => !Number.isNaN(slots[slot])),
  );
  const origin = typeof step.from === 'string' ? undefined : { ...step.from, ...plan.origin };
  const lead = leadOf(plan, rows, result);
  return { kind: 'table', key: variable.key, label: step.label, plan, columns, rows, lead, origin, note: step.note };
}

/** The steps of one row of a table. */
export function workedRow({ rows: plan }: Pick<TablePlan, 'rows'>, sheet: Sheet): WorkedStep[] {
  const governing = governingSteps(plan, sheet);
  return plan.steps.flatMap((step) => {
    const done = sheet.steps.find(({ key }) => key === step.variable.key);
    return done && !isTablePlan(step) ? [workStep(step, done, plan, sheet, governing)] : [];
  });
}

/** The check worked through: a card for each clause, in the order of calculation. */
export function workedCards(check: Check, result: CheckResult): Card[] {
  const plan = planFor(check, result);
  const governing = governingSteps(plan, result);
  const cards: Card[] = [];
  let { clause } = check;
  for (const step of plan.steps) {
    clause = step.step.clause ?? clause;
    const done = result.steps.find(({ key }) => key === step.variable.key);
    const rows = isTablePlan(step) && step.step.show?.length === 0 ? undefined : result.tables[step.variable.key];
    const line = isTablePlan(step)
      ? rows && workTable(step, rows, result)
      : done && workStep(step, done, plan, result, governing);
    if (!line) continue;
    if (cards.at(-1)?.clause !== clause) cards.push({ clause, lines: [] });
    cards.at(-1)?.lines.push(line);
  }
  return cards;
}

/** symbol = result, for a step that is folded. */
export const answerOf = (step: WorkedStep): Notation[] =>
  equationOf({ ...step, formula: undefined, substitution: undefined });

/** symbol, = formula, = numbers, = result: the parts between which a line may break. A repeat is left out. */
export function equationOf({ variable, formula, substitution, value, replaced }: WorkedStep): Notation[] {
  const result = numberNotation(significant(value, DISPLAY_DIGITS));
  const sides = (replaced ? [result] : [formula, substitution, result]).filter((side) => !!side);
  const distinct = sides.filter((side, i) => plainText(side) !== (sides[i + 1] && plainText(sides[i + 1] ?? side)));
  return [symbolNotation(variable.symbol), ...distinct.map((side) => row(operator('='), side))];
}
