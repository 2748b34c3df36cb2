import { isTablePlan, type SheetPlan } from '../evaluate/plan';

/** The keys in view before each step of a sheet, and last those that its criteria see. */
export function viewsOf(plan: SheetPlan, outer: ReadonlySet<string> = new Set(['g', 'E', 'amended'])): Set<string>[] {
  // A row's own name hides the one above the table.
  const keys = new Set([...outer].filter((key) => !plan.layout.own.some((variable) => variable.key === key)));
  for (const { variable } of plan.inputs) if (!variable.step || variable.kind === 'table') keys.add(variable.key);
  const views = plan.steps.map((step) => {
    const before = new Set(keys);
    keys.add(step.variable.key);
    if (isTablePlan(step)) for (const { to } of step.published) keys.add(to.key);
    return before;
  });
  return [...views, keys];
}
