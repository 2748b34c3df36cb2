import { joinTexts, type Text, t, UserError } from '../../calc/text';
import { MAX_ROWS, tooMany } from '../limits';
import { type ColumnSpec, columnName, type MatchedColumn, matchProblems, type TableMatch } from './columns';
import { chosenStyle, findNumberStyle } from './decimalMark';
import type { Value } from './readCell';
import { columnReader } from './readColumn';
import { type Cell, cellText, isBlank, type Sheet, seenAt } from './sheet';

export interface RowProblem {
  /** The row's number in the file. */
  row: number;
  /** The index of the row in `TableRows.rows`. */
  index: number;
  /** The column's index in the sheet and its key; absent where the whole row is at fault. */
  column?: number;
  key?: string;
  /** It names the row and the column. */
  message: Text;
}

export interface TableRows {
  /** Numbers are in the units of the specs. Blank cells are absent; a bad cell holds its text after `UNREAD_MARK`. */
  rows: Record<string, Value>[];
  rowNumbers: number[];
  problems: RowProblem[];
}

/** Keeps a bad cell from passing later as a number in another unit, or as an expression (a date is a subtraction). */
const UNREAD_MARK = '? ';

const BLANK = t('a value is required.', '値を入力してください。');
const TOO_MANY_CELLS = t(
  'there are more cells than the header has. Put quotation marks round any value that holds the separator, such as a decimal comma.',
  '見出しよりセルが多くなっています。小数点のコンマなど、区切り文字を含む値は引用符で囲んでください。',
);

/** Dashes alone are no data: they draw a line, or fill a row of units where there are none. */
const DASHES = /^[-−–—－ー=:+]*$/;
const isRuled = (cells: Cell[]) => cells.every((cell) => DASHES.test(cellText(cell)));

const TOTAL = /^(?:(?:sub|grand )?totals?|sum|[合小総]\s*計)[:：]?$/i;
const TOTAL_ROW = t(
  'this looks like a total, not data. Delete the row or rename it.',
  '合計の行と思われます。行を削除するか、名称を変えてください。',
);

const otherOrder = (row: number) =>
  t(
    `row ${row} is a header with its columns in another order. Split the table.`,
    `${row} 行目の見出しで列の順序が変わっています。表を分けてください。`,
  );

const located = (row: number, cause: Text, column?: string): Text =>
  column
    ? t(`Row ${row}, column ${column}: ${cause.en}`, `${row} 行目、列 ${column}：${cause.ja}`)
    : t(`Row ${row}: ${cause.en}`, `${row} 行目：${cause.ja}`);

/** Makes a test for rows whose cells have slipped to the right, as they do after an unquoted decimal comma. */
function slipTest(
  { delimiter }: Sheet,
  header: Cell[] | undefined,
  numberColumns: number[],
): (cells: Cell[]) => boolean {
  if (!delimiter || !header) return () => false;
  const headed = header.findLastIndex((cell) => !isBlank(cell)) + 1;
  const maySplitNumber = (cells: Cell[]) =>
    delimiter === ',' &&
    numberColumns.some(
      (at) => /^[+-]?\d+$/.test(cellText(cells[at])) && /^(?:\d+|\d{3}\.\d+)$/.test(String(cells[at + 1])),
    );
  return (cells) => {
    if (cells.length <= headed) return false;
    const filled = cells.findLastIndex((cell) => !isBlank(cell)) + 1;
    if (filled > header.length) return true;
    // A blank last column or a trailing comma in the header can hide the slip.
    return (cells.length > header.length || filled > headed) && maySplitNumber(cells);
  };
}

/** Converts the rows of data. It throws if the match still has problems. */
export function readRows(sheet: Sheet, match: TableMatch, specs: readonly ColumnSpec[]): TableRows {
  const unmended = matchProblems(match, specs);
  if (unmended.length > 0) throw new UserError(joinTexts(unmended, '\n', '\n'));
  const noteRows = new Set(match.noteRows);
  const data = sheet.rows.filter(({ number }) => number >= match.firstDataRow && !noteRows.has(number));
  if (data.length > MAX_ROWS) throw tooMany('rows');

  const specOf = ({ key }: MatchedColumn) => specs.find((spec) => spec.key === key);
  const numberColumns = match.columns.flatMap((column, at) => (specOf(column)?.kind === 'number' ? [at] : []));
  const style = match.decimalMark ? chosenStyle(match.decimalMark) : findNumberStyle(sheet, data, numberColumns);
  const columns = match.columns.flatMap((column, at) => {
    const spec = specOf(column);
    if (!spec) return [];
    const { key, kind, required } = spec;
    const { heading, unit } = column;
    const unitTag = unit && unit !== spec.unit ? ` [${unit}]` : '';
    const read = columnReader(spec, column, match, style);
    return [{ key, kind, required, at, heading, unitTag, name: columnName(at, heading || key), read }];
  });
  const hasSlipped = slipTest(sheet, sheet.rows.find(({ number }) => number === match.headerRow)?.cells, numberColumns);
  const repeatsHeader = (cells: Cell[]) =>
    numberColumns.length > 0 && columns.every(({ at, heading }) => cellText(cells[at]) === heading);

  const headings = new Set(columns.flatMap(({ heading }) => heading || []));
  const movesColumns = (cells: Cell[]) =>
    cells.filter((cell) => headings.has(cellText(cell))).length > 1 &&
    columns.some(
      ({ at, heading }) =>
        cellText(cells[at]) !== heading && cells.some((cell) => heading && cellText(cell) === heading),
    );
  let reordered: Text | undefined;

  const result: TableRows = { rows: [], rowNumbers: [], problems: [] };
  for (const line of data) {
    const { number: row, cells } = line;
    const first = cellText(cells.find((cell) => !isBlank(cell)));
    const isEmpty = columns.every(({ at }) => isBlank(seenAt(line, at)));
    if (isEmpty || (DASHES.test(first) && isRuled(cells))) continue;
    if (repeatsHeader(cells)) {
      reordered = undefined;
      continue;
    }
    const index = result.rows.length;
    const values: Record<string, Value> = {};
    const fault = reordered ?? (hasSlipped(cells) ? TOO_MANY_CELLS : TOTAL.test(first) && TOTAL_ROW);
    if (fault) result.problems.push({ row, index, message: located(row, fault) });
    for (const { key, kind, required, at, unitTag, name, read } of columns) {
      const cell = seenAt(line, at);
      const reading = read(cell, line);
      if (typeof reading === 'object' || (fault && kind !== 'text' && reading !== undefined)) {
        values[key] = `${UNREAD_MARK}${cellText(cell)}${unitTag}`;
      } else if (reading !== undefined) values[key] = reading;
      const cause = reading ?? (required ? BLANK : undefined);
      if (typeof cause === 'object' && !fault) {
        result.problems.push({ row, index, column: at, key, message: located(row, cause, name) });
      }
    }
    if (result.problems.at(-1)?.row === row && movesColumns(cells)) reordered = otherOrder(row);
    result.rows.push(values);
    result.rowNumbers.push(row);
  }
  return result;
}
