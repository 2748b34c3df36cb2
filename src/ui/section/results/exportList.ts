import { type CheckResult, STATUS_LABELS, verdictOf } from '../../../calc/evaluate/result';
import type { Check } from '../../../calc/model/check';
import { remarksOf } from '../../../calc/worked/remarks';
import { type OutputSheet, toWorkbook, XLSX_TYPE } from '../../../project/table/writeTable';
import { LABELS, LIST_METHOD } from '../../../rules/hull/survey/labels';
import { type ShownTable, shownVerdict } from '../../../rules/hull/survey/shownList';
import { download } from '../../download';
import { say, tr } from '../../language';

const sheetOf = ({ title, nameLabel, columns, rows }: ShownTable): OutputSheet => ({
  name: say(title),
  header: [
    say(nameLabel),
    say(LABELS.verdict),
    ...columns.map(({ label, unit }) => (unit ? `${say(label)} [${unit}]` : say(label))),
    say(LABELS.eta),
  ],
  rows: rows.map(({ row, cells }) => {
    const verdict = shownVerdict(row);
    return [
      row.name,
      say(typeof verdict === 'string' ? STATUS_LABELS[verdict] : verdict),
      ...cells.map((cell) => (typeof cell === 'object' ? say(cell) : cell)),
      row.eta,
    ];
  }),
});

/** A sheet for each table of the list, and one for what must be said beside it. */
export async function exportList(check: Check, result: CheckResult, tables: readonly ShownTable[]): Promise<void> {
  const remarks: OutputSheet = {
    name: tr('Remarks', '備考'),
    header: [`${check.id}: ${say(check.title)}`],
    rows: [STATUS_LABELS[verdictOf(result)], LIST_METHOD, ...remarksOf(check, result)].map((text) => [say(text)]),
  };
  download(await toWorkbook([...tables.map(sheetOf), remarks]), `${say(LABELS.list)}.xlsx`, XLSX_TYPE);
}
