import type { Bound, Layout, Variable } from '../evaluate/layout';
import { isTablePlan, type SheetPlan, type ValuePlan } from '../evaluate/plan';
import type { CriterionResult, Sheet } from '../evaluate/result';
import type { Slots } from '../expression/compile';
import { nearlyEqual } from '../expression/functions';
import { childrenOf, type Expr } from '../expression/tree';

/** The parts of an expression, less the losing arguments if it is a min or max. */
export function winningParts(expr: Expr, layout: Layout, slots: Slots): Expr[] {
  if (expr.type !== 'call' || (expr.name !== 'min' && expr.name !== 'max')) return childrenOf(expr);
  const run = (part: Expr) => layout.bind('', part).run(slots);
  const value = (part: Expr) =>
    part.type === 'symbol' && part.droppable ? slots[layout.slotOf(part.name)] : run(part);
  return expr.args.filter((part) => nearlyEqual(value(part) as number, run(expr)));
}

/** The variables that a formula reads; with `winnersOnly`, less those in the losing arguments of a min or max. */
function readsOf(expr: Expr, layout: Layout, slots: Slots, winnersOnly: boolean): Variable[] {
  if (expr.type === 'symbol') return [layout.find(expr.name)].filter((variable) => !!variable);
  const parts = winnersOnly ? winningParts(expr, layout, slots) : childrenOf(expr);
  return parts.flatMap((part) => readsOf(part, layout, slots, winnersOnly));
}

/** The criteria that fail or are still open, and the one that comes closest to failing. */
function decisive(criteria: readonly CriterionResult[], plan: SheetPlan): CriterionResult[] {
  const binding = criteria.filter(({ index }) => !plan.criteria[index]?.criterion.advisory);
  const highest = Math.max(...binding.flatMap(({ utilisation }) => utilisation ?? []));
  return criteria.filter(({ met, utilisation }) => !met || (utilisation ?? Number.NEGATIVE_INFINITY) >= highest);
}

/**
 * The steps that the verdict turns on, or the main results where nothing is judged. The others are the losers of a
 * min or max, and those that serve only a criterion with more to spare. In doubt, a step governs.
 */
export function governingSteps(plan: SheetPlan, sheet: Sheet): Set<Variable> {
  const done = new Map(sheet.steps.map((step) => [step.key, step]));
  const worked = plan.steps.filter((step): step is ValuePlan => !isTablePlan(step) && done.has(step.variable.key));

  /** All that the given formulas and results rest on. */
  function traced(formulas: readonly (Bound | undefined)[], results: readonly ValuePlan[], winnersOnly: boolean) {
    const found = new Set(results.map(({ variable }) => variable));
    const follow = (bound: Bound | number | undefined) => {
      if (typeof bound !== 'object') return;
      for (const variable of readsOf(bound.expr, plan.layout, sheet.slots, winnersOnly)) found.add(variable);
    };
    formulas.forEach(follow);
    // What a table or a typed function reads cannot be seen, so it may be any step above it.
    let isOpaque = false;
    for (const step of plan.steps.toReversed()) {
      if (isOpaque) found.add(step.variable);
      const result = done.get(step.variable.key);
      if (isTablePlan(step)) isOpaque ||= !Number.isNaN(sheet.slots[step.variable.slot]);
      else if (result && result.replaced === undefined && found.has(step.variable)) {
        isOpaque ||= result.arm === undefined;
        for (const { when } of step.arms.slice(0, (result.arm ?? -1) + 1)) follow(when);
        follow(step.arms[result.arm ?? -1]?.gives);
      }
    }
    return found;
  }

  const testsOf = (criteria: readonly CriterionResult[]) => criteria.map(({ index }) => plan.criteria[index]?.test);
  const judged = traced(testsOf(sheet.criteria), [], false);
  const isRead = ({ variable }: ValuePlan) =>
    worked.some(({ arms }) =>
      arms.some(({ gives }) => typeof gives === 'object' && [...gives.reads, ...gives.droppable].includes(variable)),
    );
  const results = worked.filter(
    (one) =>
      'outcomes' in one.step ||
      done.get(one.variable.key)?.replaced !== undefined ||
      (!judged.has(one.variable) && (one.step.headline || (sheet.criteria.length === 0 && !isRead(one)))),
  );
  return traced(testsOf(decisive(sheet.criteria, plan)), results, true);
}
