import type { Check } from '../model/check';
import type { Problem } from '../model/scope';
import { joinTexts, type Text, t } from '../text';
import type { Variable } from './layout';
import { planOf, type SheetPlan, tablePlansOf } from './plan';
import { type CheckResult, isComputed, type Sheet } from './result';
import { named } from './sheet';

export interface Unjudged {
  id: string;
  label: Text;
  advisory: boolean;
  /** The blank inputs for lack of which it was not judged. */
  needs: Variable[];
  /** The number of rows, where it is a table's criterion. */
  rows?: number;
}

/** A value worked out from a table can lack one of its cells. */
const findColumn = (plan: SheetPlan, key: string): Variable | undefined =>
  plan.inputs.map(({ columns }) => columns?.layout.find(key)).find((column) => column !== undefined);

/** The criteria that apply but were not judged. */
export function unjudgedOf(plan: SheetPlan, result: CheckResult): Unjudged[] {
  const found = new Map<string, Unjudged>();
  const add = (level: SheetPlan, index: number, keys: string[], inRow: boolean) => {
    const planned = level.criteria[index];
    if (!planned) return;
    const { criterion, mark } = planned;
    const id = `${mark.id}\n${keys}`;
    const needs = keys.flatMap((key) => level.layout.find(key) ?? findColumn(plan, key) ?? []);
    const entry = found.get(id) ?? { id, label: criterion.label, advisory: !!criterion.advisory, needs };
    if (inRow) entry.rows = (entry.rows ?? 0) + 1;
    found.set(id, entry);
  };
  const collect = (level: SheetPlan, sheet: Sheet) => {
    for (const { index, met, needs } of sheet.criteria) {
      if (met === undefined) add(level, index, needs ?? [], sheet !== result);
    }
  };
  collect(plan, result);
  for (const { variable, rows } of tablePlansOf(plan)) {
    for (const row of result.tables[variable.key] ?? []) collect(rows, row);
    const needs = result.needs?.[variable.slot];
    if (needs) for (const index of rows.criteria.keys()) add(rows, index, needs, false);
  }
  return [...found.values()];
}

export function describeUnjudged({ label, needs, rows }: Unjudged): Text {
  const blanks = joinTexts(needs.map(named));
  const count = rows ? t(`; rows: ${rows}`, `、${rows} 行`) : t('', '');
  return t(`${label.en} (blank: ${blanks.en}${count.en})`, `${label.ja}（未入力：${blanks.ja}${count.ja}）`);
}

/** The unjudged criteria that keep a result from being complete, as omissions of whatever uses it. */
export const unmetNeeds = (check: Check, result: CheckResult): Problem[] =>
  result.complete || !isComputed(result)
    ? []
    : unjudgedOf(planOf(check, result.edition), result)
        .filter(({ advisory }) => !advisory)
        .map((unjudged) => ({ id: unjudged.id, message: describeUnjudged(unjudged) }));
