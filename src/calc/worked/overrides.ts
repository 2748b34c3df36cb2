import type { Variable } from '../evaluate/layout';
import { planOf, tablePlansOf } from '../evaluate/plan';
import { named } from '../evaluate/sheet';
import type { Check } from '../model/check';
import { same, type Text, t } from '../text';
import { rowLabel } from './rowLabel';

/** What an override replaces. */
export interface OverrideTarget {
  variable: Variable;
  name: Text;
  /** The table and row, or the subcheck and member. It may hold the user's text. */
  place?: Text;
}

const target = (variable: Variable | undefined, place?: Text): OverrideTarget | undefined =>
  variable && { variable, name: named(variable), place };

const within = (whole: Text, part: Text): Text => t(`${whole.en} (${part.en})`, `${whole.ja}（${part.ja}）`);

/** A step of one row. The table is named by its own key, or by that of the input that it works through. */
export function rowOverrideTarget(check: Check, table: string, row: string, key: string): OverrideTarget | undefined {
  const plan = tablePlansOf(planOf(check)).find(
    ({ variable, step, rows }) => (variable.key === table || step.from === table) && rows.layout.find(key),
  );
  return (
    plan && target(plan.rows.layout.find(key), within(plan.step.label, rowLabel(row, check.rowLabels) ?? same(row)))
  );
}

/** Reads `step`, `table.row.step`, `subcheck:step` and `subcheck:step@member`. Nothing, where it names no step. */
export function overrideTarget(check: Check, key: string): OverrideTarget | undefined {
  const [, id, step = '', member] = /^([\w.-]+):(\w+)(?:@(.+))?$/s.exec(key) ?? [];
  const subcheck = check.subchecks?.find((one) => one.id === id);
  if (subcheck) {
    const members = member === undefined ? t('all members', '全部材') : same(member);
    return target(planOf(subcheck).layout.find(step), within(subcheck.title, members));
  }
  const [, table, row = '', column = ''] = /^(\w+)\.(.+)\.(\w+)$/s.exec(key) ?? [];
  return table ? rowOverrideTarget(check, table, row, column) : target(planOf(check).layout.find(key));
}
