import { compare } from '../expression/compile';
import { t } from '../text';
import { restOn } from './findings';
import type { Bound } from './layout';
import type { CriterionPlan, SheetPlan } from './plan';
import type { CheckResult, CriterionResult, Sheet } from './result';
import { noValue, tell } from './runStep';
import { fill, lacking } from './sheet';

function judgeOne({ criterion, when, test, sides }: CriterionPlan, index: number, sheet: Sheet) {
  const applies = tell(when, sheet, criterion.label);
  if (applies === false) return undefined;
  if (applies !== true) return { index, needs: applies };
  if (!sides) {
    const met = tell(test, sheet, criterion.label);
    return Array.isArray(met) ? { index, needs: met } : { index, met };
  }

  const sideOf = (side: Bound) => {
    if (lacking(side, sheet)) return undefined;
    const value = side.run(sheet.slots);
    if (!Number.isFinite(value)) throw noValue(criterion.label);
    return value;
  };
  const actual = sideOf(sides.actual);
  const limit = sideOf(sides.limit);
  if (actual === undefined || limit === undefined) return { index, actual, limit, needs: lacking(test, sheet) };
  const isLeast = sides.op.startsWith('>');
  const demand = isLeast ? limit : actual;
  const capacity = isLeast ? actual : limit;
  const utilisation = capacity > 0 ? Math.max(0, demand / capacity) : undefined;
  return { index, met: compare(sides.op, actual, limit), actual, limit, utilisation };
}

/** Folds a criterion's or a row's verdict into the sheet's. */
export function count(sheet: Sheet, met: boolean, utilisation: number | undefined): void {
  if (!met) sheet.status = 'fail';
  else if (sheet.status === 'info') sheet.status = 'pass';
  if (utilisation !== undefined && utilisation > (sheet.utilisation ?? -1)) sheet.utilisation = utilisation;
}

export function judge(plan: SheetPlan, sheet: Sheet, result: CheckResult): void {
  plan.criteria.forEach((planned, index) => {
    const judged: CriterionResult | undefined = judgeOne(planned, index, sheet);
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
  for (const { when, message } of plan.advisories) {
    if (!when || when.run(sheet.slots) === 1) sheet.advisories.push(fill(message, plan.layout, sheet.slots));
  }
}
