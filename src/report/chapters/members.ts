import { planOf } from '../../calc/evaluate/plan';
import { isBlank } from '../../calc/evaluate/readField';
import { type CheckResult, isComputed } from '../../calc/evaluate/result';
import type { Check } from '../../calc/model/check';
import { type Text, t } from '../../calc/text';
import { remarkLines, remarksByKind } from '../../calc/worked/remarks';
import { headlineVariables } from '../../calc/worked/verdict';
import type { Block } from '../layout/pages';
import { table } from '../layout/table';
import { joined } from '../layout/typesetter';
import { COMMA, firstOf, rowName, subheading } from './elements';
import { linkedCells } from './inputs';
import type { Entry, Report } from './report';
import { sheetTable } from './sheets';

const MOST_NAMES = 200;

/** A member that could not be computed shows its inputs alone. */
function withoutPartialResults(check: Check, member: CheckResult): CheckResult {
  if (isComputed(member)) return member;
  const slots = member.slots.slice();
  for (const { slot, step } of planOf(check, member.edition).layout.own) if (step) slots[slot] = Number.NaN;
  return { ...member, slots, steps: [] };
}

/** Unverified steps are left out, as they have a chapter of their own. */
export const briefRemarks = (check: Check, result: CheckResult): Text[] =>
  remarkLines({ ...remarksByKind(check, result), unverified: [] });

/** Each remark once, with the members to which it applies. */
export function memberRemarks(check: Check, members: readonly CheckResult[], mostNames: number) {
  const remarks = new Map<string, { text: Text; names: string[] }>();
  for (const member of members) {
    for (const text of briefRemarks(check, member)) {
      const remark = remarks.get(text.en) ?? { text, names: [] };
      remark.names.push(member.name);
      remarks.set(text.en, remark);
    }
  }
  return [...remarks.values()].map(({ text, names }) => ({
    text,
    who:
      names.length === members.length
        ? t('all members', '全部材')
        : joined(firstOf(names.map(rowName), mostNames), COMMA),
  }));
}

function remarksTable(report: Report, check: Check, members: readonly CheckResult[]): Block[] {
  const rows = memberRemarks(check, members, MOST_NAMES).map(({ text, who }) => ({ cells: [text, who] }));
  return table(report.type, [{ heading: t('Remark', '備考') }, { heading: t('Members', '該当部材') }], rows, {
    dense: true,
  });
}

/** A list: for every member, the inputs that members set, its main results and its verdict. */
export function memberBlocks(report: Report, check: Check, { item, result, members }: Entry): Block[] {
  if (!members?.length) return [];
  const plan = planOf(check, result.edition);
  const own = plan.inputs
    .map(({ variable }) => variable)
    .filter(({ key }) => item.members?.some((member) => !isBlank(member[key])));
  const variables = [...new Map([...own, ...headlineVariables(plan)].map((one) => [one.slot, one])).values()];
  const sheets = members.map((member) => withoutPartialResults(check, member));
  return [
    ...subheading(report, t('Members', '部材一覧')),
    ...sheetTable(report, { variables, sheets, typed: true, judged: true }),
    ...linkedCells(report, item.members, result),
    ...remarksTable(report, check, members),
  ];
}
