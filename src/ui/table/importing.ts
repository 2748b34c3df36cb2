import type { RawInputs } from '../../calc/model/check';
import { withChanges } from '../../project/project';
import {
  type ColumnSpec,
  cellText,
  matchByPosition,
  matchColumns,
  type Sheet,
  type SheetRow,
  sheetFromText,
  type TableMatch,
  type TableRows,
} from '../../project/table';
import { tidy, unitCell } from '../../project/table/headings';
import type { Delimiter } from '../../project/table/sheet';
import { addSheetUnits, holdsNumber } from '../../project/table/sheetUnits';

const hasNumber = ({ cells }: SheetRow) => cells.some(holdsNumber);

const filledCells = ({ cells }: SheetRow) => cells.filter((cell) => cellText(cell) !== '').length;

const namedColumns = ({ columns }: TableMatch) => columns.filter(({ key, candidates }) => key ?? candidates).length;

/** Cells copied from one column hold no tab, and their commas are their own. Only a header shows that a paste is CSV. */
export function pastedSheet(text: string, specs: readonly ColumnSpec[], delimiter?: Delimiter): Sheet {
  if (delimiter || text.includes('\t')) return sheetFromText(text, delimiter);
  const split = sheetFromText(text);
  const match = matchColumns(split, specs);
  const [first] = split.rows;
  const headsNumbers =
    first &&
    first.number === match.headerRow &&
    filledCells(first) > 1 &&
    !hasNumber(first) &&
    split.rows.some(hasNumber);
  if (namedColumns(match) > 1 || headsNumbers) return split;
  return sheetFromText(text, '\t');
}

/** How the preview starts. Only cells with no headings at all are read by their position. */
export function firstMatch(sheet: Sheet, specs: readonly ColumnSpec[], positions: readonly ColumnSpec[]): TableMatch {
  const found = matchColumns(sheet, specs);
  const header = sheet.rows.find(({ number }) => number === found.headerRow);
  // In a pasted column of names, "P" for port heads nothing.
  const isName =
    found.columns.length === 1 &&
    positions[0]?.kind === 'text' &&
    !sheet.rows.some(hasNumber) &&
    found.columns[0]?.key !== positions[0].key;
  // A member called "L" does not make its row a header.
  if (header && !isName && (namedColumns(found) > 1 || !hasNumber(header))) return found;
  const aboveNumbers = sheet.rows.slice(0, Math.max(0, sheet.rows.findIndex(hasNumber)));
  const [widest] = aboveNumbers.toSorted((a, b) => filledCells(b) - filledCells(a));
  return widest && filledCells(widest) > 1
    ? matchColumns(sheet, specs, widest.number)
    : matchByPosition(sheet, positions);
}

const sureUnit = (text: string): string | undefined => {
  const { unit, sure } = unitCell(text);
  return (sure && unit) || undefined;
};

/** The unit that a heading ends with, or that stands under or over it. */
function unitNear({ rows }: Sheet, { headerRow, columns }: TableMatch, index: number): string | undefined {
  const at = rows.findIndex(({ number }) => number === headerRow);
  if (at < 0) return undefined;
  const heading = tidy(columns[index]?.heading ?? '');
  const endings = [/.([([][^()[\]]*[)\]])$/, /[ ,](\S+)$/, /[/_](\w{2,})$/].map((form) => form.exec(heading)?.[1]);
  const beside = [rows[at + 1], rows[at - 1]].map((row) => row && cellText(row.cells[index]));
  return [...endings, ...beside].map((text) => text && sureUnit(text)).find(Boolean);
}

/** Reads the column `at` as `spec`, in the unit that the file gives it. The column that had `spec` is freed. */
export function withColumn(
  sheet: Sheet,
  match: TableMatch,
  specs: readonly ColumnSpec[],
  at: number,
  key?: string,
): TableMatch {
  const spec = specs.find((one) => one.key === key);
  const columns = match.columns.map((column, index) => {
    if (index !== at) return spec && column.key === spec.key ? { ...column, key: undefined } : column;
    const own = column.unitSource ? undefined : column.unit;
    const unit = spec?.kind === 'number' ? (own ?? unitNear(sheet, match, at)) : undefined;
    return { heading: column.heading, key: spec?.key, unit };
  });
  const first = sheet.rows.find(({ number }) => number >= match.firstDataRow);
  const isUnitRow = first && !hasNumber(first) && columns[at]?.unit && sureUnit(cellText(first.cells[at]));
  const firstDataRow = isUnitRow ? first.number + 1 : match.firstDataRow;
  if (match.headerRow === undefined) return { ...match, columns, firstDataRow };
  const titled = columns.map((column) => ({ ...column }));
  const noteRows = addSheetUnits(sheet, match.headerRow, firstDataRow, titled, specs);
  return { ...match, columns: titled, firstDataRow, noteRows };
}

/**
 * Lays each line on its own row of `targets`, and those left over on new rows. An empty line clears its row's
 * cells, as in a spreadsheet: skipping it would give every later value to the wrong member.
 */
export function laidOver(
  old: readonly RawInputs[],
  targets: readonly number[],
  { rows, rowNumbers }: TableRows,
  { columns, firstDataRow }: TableMatch,
  lastRow = rowNumbers.at(-1) ?? 0,
): RawInputs[] {
  const blanks = Object.fromEntries(columns.flatMap(({ key }) => (key ? [[key, undefined]] : [])));
  const byLine = new Map(rows.map((row, i) => [(rowNumbers[i] ?? 0) - firstDataRow, row]));
  const laid = [...old];
  for (let line = 0; line <= lastRow - firstDataRow; line++) {
    const [at, row] = [targets[line], byLine.get(line)];
    if (at !== undefined) laid[at] = withChanges(old[at], { ...blanks, ...row });
    else if (row) laid.push(row);
  }
  return laid;
}
