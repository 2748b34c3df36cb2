import { STATUS_LABELS, verdictOf } from '../calc/evaluate/result';
import type { Check } from '../calc/model/check';
import { joinTexts, type Language, t } from '../calc/text';
import { remarkLines, remarksByKind } from '../calc/worked/remarks';
import { exportTable, resultColumns, tableResults } from '../project/grid';
import { type OutputRow, toCsv, toXlsx } from '../project/table';
import { writeOutput } from './files';
import type { Judged } from './judged';
import type { TableFile } from './tableFile';

const WHOLE_TABLE = t('Whole table', '表全体');

/** Gathers the file's rows with their results, for `--out`. */
export class ResultsFile {
  private header: readonly string[] = [];
  private readonly rows: OutputRow[] = [];

  constructor(
    private readonly check: Check,
    private readonly file: TableFile,
    private readonly language: Language,
  ) {}

  *recording(items: Iterable<Judged>): Generator<Judged> {
    const { check, file, language } = this;
    const { header, row } = exportTable(file.specs, resultColumns(check, 'all'), language);
    this.header = header;
    for (const item of items) {
      if (file.table) this.addTable(item);
      else this.rows.push(row(item.result.job.inputs, item.result).with(-1, this.remarks(item)));
      yield item;
    }
  }

  async save(path: string): Promise<void> {
    await writeOutput(path, await (/\.csv$/i.test(path) ? toCsv : toXlsx)(this.header, this.rows));
  }

  private remarks({ check, result, describe }: Judged): string {
    return joinTexts(remarkLines(remarksByKind(check, result, describe)), ' | ', ' | ')[this.language];
  }

  /** Rows can all pass where the whole does not, so its verdict stands beside each. */
  private addTable(item: Judged): void {
    const { check, file, language } = this;
    const { result } = item;
    const { rows, columns } = tableResults(check, result, file.table, 'all', item.describe);
    const { header, row } = exportTable(file.specs, columns, language);
    const general = {
      ...result,
      problems: result.problems.filter((problem) => problem.row === undefined),
      warnings: result.warnings.filter((warning) => warning.row === undefined),
    };
    const whole = [STATUS_LABELS[verdictOf(result)][language], this.remarks({ ...item, result: general })];
    const verdict = whole.filter(Boolean).join(' | ');
    this.header = [...header, WHOLE_TABLE[language]];
    for (const [index, cells] of file.rows.entries()) this.rows.push([...row(cells, rows[index] ?? result), verdict]);
  }
}
