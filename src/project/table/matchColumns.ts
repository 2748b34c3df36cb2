import { readNumber } from '../../calc/readNumber';
import { t, UserError } from '../../calc/text';
import { NO_UNIT, unitFactor } from '../../calc/units';
import { HEADER_SEARCH_ROWS } from '../limits';
import type { ColumnSpec, MatchedColumn, TableMatch } from './columns';
import { Fit, type HeadingReading, headingReader, unitCell } from './headings';
import { isBlank, type Sheet, type SheetRow, seenAt, standingText } from './sheet';
import { addSheetUnits, hasLabelledUnit, holdsNumber } from './sheetUnits';
import { statedUnits } from './unitWords';

type ReadHeading = (heading: string) => HeadingReading | undefined;

const MOST_ROWS_OF_UNITS = 3;

const width = (rows: readonly SheetRow[]): number =>
  rows.reduce((most, { cells }) => Math.max(most, cells.findLastIndex((cell) => !isBlank(cell)) + 1), 0);

/** The index of the first row that names the most columns, or -1. */
function findHeader(rows: readonly SheetRow[], read: ReadHeading): number {
  const scores = rows.slice(0, HEADER_SEARCH_ROWS).map(({ cells }) => {
    const readings = cells.flatMap((cell) => read(standingText(cell)) ?? []);
    const named = new Set(readings.map(({ specs }) => specs[0]));
    // The half ranks a real heading above a title that merely starts like one.
    return named.size + (readings.some(({ fit }) => fit !== Fit.unknownUnit) ? 0.5 : 0);
  });
  const best = Math.max(0, ...scores);
  return best > 0 ? scores.indexOf(best) : -1;
}

function matchHeadings(headings: string[], read: ReadHeading): MatchedColumn[] {
  const readings = headings.map(read);
  // A guess gives way to a surer heading: beside "s", the column "S" is something else.
  const isTaken = (spec: ColumnSpec, fit: number) =>
    fit >= Fit.otherCase &&
    readings.some(
      (other) =>
        other?.specs.length === 1 &&
        other.specs[0] === spec &&
        (fit === Fit.otherCase ? other.fit === Fit.exact : other.fit < fit),
    );
  return headings.map((heading, index) => {
    const { specs = [], fit = Fit.exact, unit } = readings[index] ?? {};
    const [spec, ...others] = specs.filter((candidate) => !isTaken(candidate, fit));
    if (!spec) return { heading };
    const found = others.length > 0 ? { candidates: [spec, ...others].map(({ key }) => key) } : { key: spec.key };
    return { heading, ...found, ...(unit && spec.kind === 'number' && { unit }) };
  });
}

/** The units in a row beside the header, if it is a row of units or a second header; otherwise undefined. */
function unitsInRow(
  row: SheetRow | undefined,
  columns: MatchedColumn[],
  specs: readonly ColumnSpec[],
  read: ReadHeading,
) {
  if (!row) return undefined;
  let isHeader = false;
  const units: (string | undefined)[] = [];
  for (const [index, { key, candidates }] of columns.entries()) {
    const spec = specs.find((candidate) => candidate.key === (key ?? candidates?.[0]));
    const text = standingText(seenAt(row, index));
    if (spec?.kind !== 'number' || text === '') continue;
    const [stated, more] = statedUnits(text);
    // A sentence on its own speaks of the whole table.
    if (stated && row.cells.filter((cell) => !isBlank(cell)).length === 1) return undefined;
    const { unit, sure } = stated && !more ? { unit: stated, sure: true } : unitCell(text);
    if (readNumber(unit).kind === 'number' || /^[+-]?[\d.,]+(?![\d.,/])/.test(unit)) return undefined;
    const again = sure && unitFactor(unit, spec.unit ?? '') !== undefined ? undefined : read(text);
    const repeats = again?.specs.includes(spec) === true;
    isHeader ||= sure || repeats;
    units[index] = repeats ? again?.unit : unit;
  }
  return isHeader ? units : undefined;
}

function addUnits(columns: MatchedColumn[], units: (string | undefined)[] = []): void {
  for (const [index, column] of columns.entries()) {
    const unit = units[index];
    // A dash gives no unit, like a blank.
    if (!unit || unitFactor(unit, NO_UNIT) === 1 || (column.unit && unitFactor(unit, column.unit) === 1)) continue;
    // Two units that disagree are kept together, which converts to nothing and so is reported.
    column.unit = column.unit ? `${column.unit} ≠ ${unit}` : unit;
  }
}

/** Finds the header, unless `headerRow` gives it, and matches its columns. See `matchProblems` for what is left to mend. */
export function matchColumns(sheet: Sheet, specs: readonly ColumnSpec[], headerRow?: number): TableMatch {
  const { rows } = sheet;
  const read = headingReader(specs);
  const at = headerRow === undefined ? findHeader(rows, read) : rows.findIndex(({ number }) => number === headerRow);
  const header = rows[at];
  if (!header) {
    if (headerRow !== undefined) throw new UserError(t(`Row ${headerRow} is empty.`, `${headerRow} 行目は空です。`));
    return matchByPosition(sheet, []);
  }
  const headings = Array.from({ length: width(rows.slice(at)) }, (_, index) => standingText(header.cells[index]));
  const columns = matchHeadings(headings, read);
  let dataIndex = at + 1;
  for (; dataIndex <= at + MOST_ROWS_OF_UNITS; dataIndex++) {
    const units = unitsInRow(rows[dataIndex], columns, specs, read);
    // A row of plain words may stand between the header and its units.
    const leadsToUnits = () =>
      !rows[dataIndex]?.cells.some((cell) => holdsNumber(cell) || /\d/.test(standingText(cell))) &&
      !rows[dataIndex]?.cells.some((cell) => statedUnits(standingText(cell)).length > 0) &&
      unitsInRow(rows[dataIndex + 1], columns, specs, read);
    if (!units && !leadsToUnits()) break;
    addUnits(columns, units);
  }
  // Above the header stand group titles too, so only what is surely a unit counts.
  const above = rows[at - 1];
  const unitsAbove = above && !hasLabelledUnit(above) ? unitsInRow(above, columns, specs, read) : undefined;
  addUnits(
    columns,
    unitsAbove?.map((unit) => (unit && unitCell(unit).sure ? unit : undefined)),
  );
  const firstDataRow = (rows[dataIndex - 1] ?? header).number + 1;
  const noteRows = addSheetUnits(sheet, header.number, firstDataRow, columns, specs);
  return { headerRow: header.number, firstDataRow, noteRows, columns };
}

/** For a paste with no header: the columns are `specs`, in order. */
export function matchByPosition(sheet: Sheet, specs: readonly ColumnSpec[]): TableMatch {
  const columns = Array.from({ length: sheet.extent?.columns ?? width(sheet.rows) }, (_, index): MatchedColumn => {
    const spec = specs[index];
    return spec ? { heading: '', key: spec.key } : { heading: '' };
  });
  return { firstDataRow: 1, columns };
}
