import { planFor } from '../book/applyBook';
import type { Variable } from '../evaluate/layout';
import { isTablePlan, type SheetPlan, tablePlansOf, type ValuePlan } from '../evaluate/plan';
import { type CheckResult, isComputed, type Sheet } from '../evaluate/result';
import type { Expr } from '../expression/tree';
import type { Check } from '../model/check';
import { winningParts } from './governing';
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
  /** It leads to the governing criterion, and not just to a main result. */
  governs: boolean;
}

/** Every node of a formula that is not in a losing argument of a min or max. */
const decisiveNodes = (expr: Expr, place: Place): Expr[] => [
  expr,
  ...winningParts(expr, place.plan.layout, place.sheet.slots).flatMap((part) => decisiveNodes(part, place)),
];

/** Picking, rounding, adding up or one product says little by itself, so the reader wants what went into it. */
function isFormula(nodes: readonly Expr[]): boolean {
  return nodes.filter((node) => node.type === 'arithmetic' && node.op !== '+' && node.op !== '-').length > 1;
}

function nodesBehind({ arms }: ValuePlan, place: Place, key: string): Expr[] {
  const done = place.sheet.steps.find((step) => step.key === key);
  const gives = done?.replaced === undefined ? arms[done?.arm ?? -1]?.gives : undefined;
  return typeof gives === 'object' ? decisiveNodes(gives.expr, place) : [];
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

const leadsIn = (nodes: readonly Expr[], place: Place): Lead[] =>
  nodes.flatMap((node) => (node.type === 'symbol' ? { plan: place.plan, sheet: place.sheet, key: node.name } : []));

const stepIn = ({ steps }: SheetPlan, key: string) =>
  steps.find((step): step is ValuePlan => !isTablePlan(step) && step.variable.key === key);

/**
 * The few steps that say most about a result, in the order of calculation: those that the governing criterion compares,
 * each followed back as far as a formula of substance. Where that finds none, the main results are followed too.
 */
export function keySteps(check: Check, result: CheckResult): KeyStep[] {
  if (!isComputed(result)) return [];
  const whole: Place = { plan: planFor(check, result), sheet: result };
  const found = new Map<number, KeyStep>();
  const seen = new Set<Variable>();
  let formulas = 0;

  // Breadth first: `leads` grows as it is read.
  function follow(leads: Lead[], governs: boolean, most = MOST_FORMULAS) {
    for (const { key, ...within } of leads) {
      if (found.size >= MOST_STEPS || formulas >= most) break;
      const place = stepIn(within.plan, key) ? within : whole;
      const planned = stepIn(place.plan, key);
      if (!planned || seen.has(planned.variable)) continue;
      seen.add(planned.variable);
      const step = workedRow({ rows: place.plan }, place.sheet).find(({ variable }) => variable.key === key);
      if (!step) continue;
      const row = place.plan === whole.plan ? result.tags?.[key] : place.sheet.name;
      const isTelling = step.substitution || step.replaced || (governs && step.method);
      if (isTelling) found.set(step.variable.slot, { step, row, governs });
      const nodes = nodesBehind(planned, place, key);
      if (isFormula(nodes)) formulas++;
      else leads.push(...leadsIn(nodes, place), ...rowBehind(planned, whole, result));
    }
  }

  const source = governingCriterion(check, result)?.source;
  if (source) follow(leadsIn(decisiveNodes(source.test.expr, source), source), true);
  const results = [governedVariable(check, result) ?? [], headlineVariables(whole.plan)].flat();
  const leads = results.filter(({ kind }) => kind === 'number').map(({ key }) => ({ ...whole, key }));
  if (formulas === 0) follow(source ? leads.slice(0, 1) : leads, false, source && 1);
  return [...found].sort(([a], [b]) => a - b).map(([, step]) => step);
}
