import { planFor } from '../book/applyBook';
import type { Variable } from '../evaluate/layout';
import { isTablePlan, type SheetPlan, tablePlansOf, type ValuePlan } from '../evaluate/plan';
import { type CheckResult, isComputed, type Sheet } from '../evaluate/result';
import { type Expr, nodesOf } from '../expression/tree';
import type { Check } from '../model/check';
import { type WorkedStep, workedRow } from './steps';
import { governedVariable, governingCriterion, headlineVariables } from './verdict';

const MOST_STEPS = 6;
const MOST_FORMULAS = 3;

/** The check's own steps, or those of one row. */
interface Place {
  plan: SheetPlan;
  sheet: Sheet;
}

interface Lead extends Place {
  key: string;
}

export interface KeyStep {
  step: WorkedStep;
  /** The name of the row in which it was worked, or of the case that it picked. */
  row?: string;
}

/** The expression with each min and max reduced to the argument that wins. */
function decisive(expr: Expr, place: Place): Expr[] {
  if (expr.type !== 'call') return [expr];
  const value = (part: Expr) => place.plan.layout.bind('', part).run(place.sheet.slots);
  if (expr.name !== 'min' && expr.name !== 'max') return expr.args.flatMap((arg) => decisive(arg, place));
  const winner = expr.args.find((arg) => value(arg) === value(expr));
  return winner ? decisive(winner, place) : [];
}

/** Picking, rounding, adding up or one product says little by itself, so the reader wants what went into it. */
function isFormula(nodes: readonly Expr[]): boolean {
  return nodes.filter((node) => node.type === 'arithmetic' && node.op !== '+' && node.op !== '-').length > 1;
}

function nodesBehind({ arms }: ValuePlan, place: Place, key: string): Expr[] {
  const done = place.sheet.steps.find((step) => step.key === key);
  const gives = done?.replaced === undefined ? arms[done?.arm ?? -1]?.gives : undefined;
  return typeof gives === 'object' ? decisive(gives.expr, place).flatMap(nodesOf) : [];
}

/** The row that an extreme was taken from, or that adds most to a sum. */
function rowBehind({ computed, variable }: ValuePlan, whole: Place, result: CheckResult): Lead[] {
  const { table = '', key = '' } = computed?.over ?? {};
  const plan = tablePlansOf(whole.plan).find((one) => one.variable.key === table)?.rows;
  const rows = result.tables[table] ?? [];
  if (!plan || result.steps.find((step) => step.key === variable.key)?.replaced !== undefined) return [];
  const cell = ({ slots }: Sheet) => slots[plan.layout.slotOf(key)] ?? 0;
  const sheet =
    rows.find((row) => cell(row) === result.slots[variable.slot]) ?? rows.toSorted((a, b) => cell(b) - cell(a))[0];
  return sheet ? [{ plan, sheet, key }] : [];
}

function firstLeads(check: Check, whole: Place, result: CheckResult): Lead[] {
  const source = governingCriterion(check, result)?.source;
  if (source) return source.test.reads.map(({ key }) => ({ plan: source.plan, sheet: source.sheet, key }));
  const results: Variable[] = [governedVariable(check, result) ?? [], headlineVariables(whole.plan)].flat();
  return results.filter(({ kind }) => kind === 'number').map(({ key }) => ({ ...whole, key }));
}

const stepIn = ({ steps }: SheetPlan, key: string) =>
  steps.find((step): step is ValuePlan => !isTablePlan(step) && step.variable.key === key);

/**
 * The few steps that say most about a result, in the order of calculation: those that the governing criterion compares,
 * or else the main results, each followed back as far as a formula of substance.
 */
export function keySteps(check: Check, result: CheckResult): KeyStep[] {
  if (!isComputed(result)) return [];
  const whole: Place = { plan: planFor(check, result), sheet: result };
  const leads = firstLeads(check, whole, result);
  const found = new Map<number, KeyStep>();
  let formulas = 0;
  for (const { key, ...within } of leads) {
    if (found.size >= MOST_STEPS || formulas >= MOST_FORMULAS) break;
    const place = stepIn(within.plan, key) ? within : whole;
    const planned = stepIn(place.plan, key);
    const step = workedRow({ rows: place.plan }, place.sheet).find(({ variable }) => variable.key === key);
    if (!planned || !step || found.has(step.variable.slot)) continue;
    const nodes = nodesBehind(planned, place, key);
    const isCopy = step.formula && !step.substitution && !step.replaced;
    if (!isCopy)
      found.set(step.variable.slot, { step, row: place.plan === whole.plan ? result.tags?.[key] : place.sheet.name });
    if (isFormula(nodes)) formulas++;
    else {
      const names = nodes.flatMap((node) => (node.type === 'symbol' ? node.name : []));
      leads.push(...names.map((name) => ({ ...place, key: name })), ...rowBehind(planned, whole, result));
    }
  }
  return [...found].sort(([a], [b]) => a - b).map(([, step]) => step);
}
