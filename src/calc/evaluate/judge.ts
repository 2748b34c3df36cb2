import { compare } from '../expression/compile';
import { type Text, t } from '../text';
import { restOn } from './findings';
import type { Bound } from './layout';
import type { CriterionPlan, SheetPlan } from './plan';
import type { CheckResult, CriterionResult, Sheet } from './result';
import { noValue, tell } from './runStep';
import { fill, lacking } from './sheet';

function sideOf(side: Bound, sheet: Sheet, name: Text): number | undefined {
  if (lacking(side, sheet)) return undefined;
  const value = side.run(sheet.slots);
  if (!Number.isFinite(value)) throw noValue(name);
  return value;
}

/** Fills in what can be told of a criterion that applies. */
function weigh({ criterion, test, sides }: CriterionPlan, sheet: Sheet, judged: CriterionResult): void {
  if (!sides) {
    const met = tell(test, sheet, criterion.label);
    if (Array.isArray(met)) judged.needs = met;
    else judged.met = met;
    return;
  }
  const actual = sideOf(sides.actual, sheet, criterion.label);
  const limit = sideOf(sides.limit, sheet, criterion.label);
  judged.actual = actual;
  judged.limit = limit;
  if (actual === undefined || limit === undefined) {
    judged.needs = lacking(test, sheet);
    return;
  }
  const isLeast = sides.op === '>' || sides.op === '>=';
  const demand = isLeast ? limit : actual;
  const capacity = isLeast ? actual : limit;
  judged.met = compare(sides.op, actual, limit);
  judged.utilisation = capacity > 0 ? Math.max(0, demand / capacity) : undefined;
}

function judgeOne(plan: CriterionPlan, index: number, sheet: Sheet): CriterionResult | undefined {
  const applies = tell(plan.when, sheet, plan.criterion.label);
  if (applies === false) return undefined;
  const judged = {
    index,
    met: undefined,
    actual: undefined,
    limit: undefined,
    utilisation: undefined,
    needs: undefined,
  };
  if (applies !== true) return { ...judged, needs: applies };
  weigh(plan, sheet, judged);
  return judged;
}

/** Folds a criterion's or a row's verdict into the sheet's. */
export function count(sheet: Sheet, met: boolean, utilisation: number | undefined): void {
  if (!met) sheet.status = 'fail';
  else if (sheet.status === 'info') sheet.status = 'pass';
  if (utilisation !== undefined && utilisation > (sheet.utilisation ?? -1)) sheet.utilisation = utilisation;
}

export function judge(plan: SheetPlan, sheet: Sheet, result: CheckResult): void {
  plan.criteria.forEach((planned, index) => {
    const judged = judgeOne(planned, index, sheet);
    if (!judged) return;
    const { label, advisory } = planned.criterion;
    sheet.criteria.push(judged);
    if (judged.met === undefined) {
      sheet.complete &&= !!advisory;
      return;
    }
    restOn(result, planned);
    if (!advisory) count(sheet, judged.met, judged.utilisation);
    else if (!judged.met) {
      sheet.advisories.push(t(`Recommendation not met: ${label.en}`, `推奨事項を満たしていません：${label.ja}`));
    }
  });
  if (result.job.brief) return;
  for (const { when, message } of plan.advisories) {
    if (!when || when.run(sheet.slots) === 1) sheet.advisories.push(fill(message, plan.layout, sheet.slots));
  }
}
