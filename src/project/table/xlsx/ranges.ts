import { MAX_COLUMNS, tooMany } from '../../limits';
import { type Cell, cellText, type RowCollector, type SheetRow, unreadable } from '../sheet';
import { formattedNumber } from './numberFormat';
import type { CellStyle } from './styles';

/** Rows by their numbers, columns by their indices. */
export interface Range {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

/** "C7" gives 2. */
export function columnIndex(reference: string): number {
  let column = 0;
  for (let index = 0; reference.charCodeAt(index) >= 65; index++) {
    column = column * 26 + (reference.charCodeAt(index) & 31);
  }
  if (column === 0) throw new Error('A cell reference has no column');
  return column - 1;
}

/** "C7:D9", "C7", "C:D" or "7:9". */
export function readRange(reference: string): Range {
  const [first = '', last = first] = reference.replaceAll('$', '').split(':');
  const row = (corner: string, open: number) => Number(/\d+/.exec(corner)?.[0] ?? open);
  const column = (corner: string, open: number) => (/^\d/.test(corner) ? open : columnIndex(corner));
  const right = Math.min(column(last, MAX_COLUMNS), MAX_COLUMNS - 1);
  return { top: row(first, 1), bottom: row(last, Infinity), left: column(first, 0), right };
}

export function place(cells: Cell[], column: number, cell: Cell): void {
  if (column >= MAX_COLUMNS) throw tooMany('columns');
  while (cells.length < column) cells.push('');
  cells[column] = cell;
}

/** Each row's share of the work counts against the limit on cells, so overlapping ranges cannot run on for ever. */
function* rowsIn(collector: RowCollector, { top, bottom, left, right }: Range): Generator<SheetRow> {
  const { rows } = collector;
  let low = 0;
  for (let high = rows.length; low < high; ) {
    const middle = (low + high) >> 1;
    if ((rows[middle]?.number ?? 0) < top) low = middle + 1;
    else high = middle;
  }
  for (let row = rows[low]; row && row.number <= bottom; row = rows[++low]) {
    collector.count(Math.max(1, left - row.cells.length, Math.min(right, row.cells.length) - left));
    yield row;
  }
}

/** A merged cell belongs to each of its rows and columns. What LibreOffice keeps underneath it does not show. */
export function mergeCells(collector: RowCollector, range: Range): void {
  const { top, left, right } = range;
  let shown: Cell = '';
  for (const row of rowsIn(collector, range)) {
    if (row.number === top) shown = row.cells[left] ?? '';
    row.cells.fill('', left, right + 1);
    if (shown === '') continue;
    place(row.cells, left, shown);
    if (right > left) row.spans = [...(row.spans ?? []), { left, right }];
  }
}

function changeCells(collector: RowCollector, range: Range, change: (cell: Cell) => Cell): void {
  for (const { cells } of rowsIn(collector, range)) {
    for (let column = range.left; column <= range.right && column < cells.length; column++) {
      cells[column] = change(cells[column] ?? '');
    }
  }
}

/** Only the first cell of an array formula holds the formula; the others hold its placeholder alone. */
export function markUncalculated(collector: RowCollector, range: Range, formula: string): void {
  changeCells(collector, range, (cell) => (cell === 0 ? unreadable('uncalculated', `=${formula}`) : cell));
}

/** The conditions are formulas, which are not worked out here, so a number that they could show as another is refused. */
export function markConditional(collector: RowCollector, range: Range, { format }: CellStyle): void {
  if (!format) return;
  changeCells(collector, range, (cell) => {
    const value = typeof cell === 'object' && cell.kind === 'quantity' ? cell.value : cell;
    if (typeof value !== 'number') return cell;
    return cellText(formattedNumber(value, format)) === cellText(cell)
      ? cell
      : unreadable('conditional', cellText(cell));
  });
}
