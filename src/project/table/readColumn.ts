import { type Text, t } from '../../calc/text';
import { isKnownUnit, NO_UNIT, unitFactor } from '../../calc/units';
import type { ColumnSpec, MatchedColumn, TableMatch } from './columns';
import type { NumberStyle } from './decimalMark';
import { unitCell } from './headings';
import { type CellReader, cellReader, type Reading } from './readCell';
import { type Cell, cellText, isBlank, type SheetRow, standingText } from './sheet';
import { endingUnits, isUnitLabel, mentionedUnits } from './unitWords';

type ColumnReader = (cell: Cell, row: SheetRow) => Reading;

const unitAt = ({ cells }: SheetRow, column: number) => unitCell(standingText(cells[column])).unit;

/** Reads each number in the unit that stands beside it. */
function withUnitBeside(read: CellReader, spec: ColumnSpec, at: number, style: NumberStyle): ColumnReader {
  const target = spec.unit ?? NO_UNIT;
  const readers = new Map<string, CellReader>([
    ['', read],
    [NO_UNIT, read],
  ]);
  const readerFor = (unit: string): CellReader => {
    if (unitFactor(unit, target) !== undefined) return cellReader(spec, unit, style);
    return () =>
      t(
        `"${unit}" beside it is not a unit that converts to ${target}.`,
        `隣のセルの「${unit}」は ${target} に換算できる単位ではありません。`,
      );
  };
  return (cell, row) => {
    const unit = isBlank(cell) ? '' : unitAt(row, at);
    const reader = readers.get(unit) ?? readerFor(unit);
    readers.set(unit, reader);
    return reader(cell);
  };
}

/** A table's only column headed "Unit" may be meant for more than its neighbour. */
function withUnitApart(read: CellReader, target: string, at: number): ColumnReader {
  return (cell, row) => {
    const unit = unitAt(row, at);
    if (isBlank(cell) || (unitFactor(unit, target) ?? 1) === 1) return read(cell);
    return t(
      `the row's unit "${unit}" may or may not be meant for this cell. Give the column its own unit.`,
      `行の単位「${unit}」がこのセルにも掛かるか判別できません。列ごとに単位を指定してください。`,
    );
  };
}

/** A second header further down may change the unit. The numbers under it are then not read in the first one. */
function untilUnitChanges(read: ColumnReader, unit: string): ColumnReader {
  let change: Text | undefined;
  return (cell, row) => {
    const reading = read(cell, row);
    if (typeof reading !== 'object') return reading === undefined ? undefined : (change ?? reading);
    const text = cellText(cell);
    const [other = unitCell(text).unit] = /^[+-]?[\d.,]/.test(text)
      ? ['']
      : [...endingUnits(text), ...mentionedUnits(text)];
    const factor = isKnownUnit(other) ? unitFactor(other, unit) : undefined;
    if (factor === 1) change = undefined;
    else if (factor !== undefined || (!isKnownUnit(other) && mentionedUnits(other).length > 0)) {
      change = t(
        `row ${row.number} changes the unit to ${other}. Keep to one unit in a column, or split the table.`,
        `${row.number} 行目で単位が ${other} に変わっています。列の単位をそろえるか、表を分けてください。`,
      );
    }
    return reading;
  };
}

/** Makes the reader for the cells of one column, to be given from the top down. */
export function columnReader(
  spec: ColumnSpec,
  column: MatchedColumn,
  match: TableMatch,
  style: NumberStyle,
): ColumnReader {
  const read = cellReader(spec, column.unit, style);
  const { kind, unit: target = NO_UNIT } = spec;
  if (kind !== 'number' || target === NO_UNIT) return read;
  if (column.unitColumn !== undefined) return withUnitBeside(read, spec, column.unitColumn, style);
  const labelled = match.columns.flatMap(({ key, heading }, index) => (!key && isUnitLabel(heading) ? [index] : []));
  const [apart] = labelled.length === 1 && !column.unit ? labelled : [];
  return untilUnitChanges(apart === undefined ? read : withUnitApart(read, target, apart), column.unit || target);
}
