import type { Variable } from '../../calc/evaluate/layout';
import { isComputed, type Sheet, VERDICTS, verdictOf } from '../../calc/evaluate/result';
import { valueText } from '../../calc/evaluate/sheet';
import { labelWidth } from '../../calc/figure/fitDrawing';
import { formatNumber } from '../../calc/format';
import type { Text } from '../../calc/text';
import type { ResultColumn } from '../../project/grid';
import { flat } from '../form/Options';
import { say, tr } from '../language';
import { StatusBadge, UtilisationBar } from '../widgets/badges';
import { Message, Sym, unitText, Words } from '../widgets/Words';
import type { Column } from './DataTable';

const NUMBER_WIDTH = 88;
export const WORDS_WIDTH = 150;

const MOST_MEASURED = 200;
const WIDEST_LETTER = 14;
const PADDING = 18;

/** Wide enough for the texts of the first rows, within bounds. */
export function widthFor<Row>(rows: readonly Row[], textOf: (row: Row) => string, least: number, most: number): number {
  // This runs at each keystroke, and most cells hold a short number.
  const long = rows
    .slice(0, MOST_MEASURED)
    .map(textOf)
    .filter(({ length }) => length * WIDEST_LETTER + PADDING > least);
  const widest = Math.max(0, ...[...new Set(long)].map(labelWidth));
  return Math.min(most, Math.max(least, Math.ceil(1.1 * widest) + PADDING));
}

/** A label has two lines above its symbol. */
export const numberWidth = (label: Text): number =>
  Math.min(132, Math.max(NUMBER_WIDTH, Math.ceil(labelWidth(say(label)) / 2) + 24));

/** A number's column is headed by its symbol and unit, under as much of its label as fits. */
export function headOf(label: Text, symbol?: string, unit?: string): Pick<Column, 'head' | 'title'> {
  const head = (
    <>
      <span className={symbol ? 'head-label clamped' : 'head-label'}>
        <Words text={label} />
      </span>
      {symbol && (
        <span>
          <Sym symbol={symbol} /> <small>{unitText(unit)}</small>
        </span>
      )}
    </>
  );
  return { head, title: flat(say(label)) };
}

const variableHead = ({ kind, label, symbol, unit }: Variable) =>
  headOf(label, kind === 'number' ? symbol : undefined, unit);

/** A result that can also be typed has two columns, which must not look alike. */
function resultHead(variable: Variable) {
  const { input, kind, symbol } = variable;
  if (!input || kind !== 'number') return variableHead(variable);
  const unit = unitText(variable.unit) && ` [${unitText(variable.unit)}]`;
  return headOf({ en: `${symbol} used${unit}`, ja: `${symbol} の採用値${unit}` });
}

/** A button, so the row can be chosen from the keyboard. */
export const nameColumn = (names: readonly string[]): Column => ({
  id: '(name)',
  head: tr('Name', '名称'),
  width: widthFor(names, String, 68, 220),
  className: 'pinned',
  sortBy: (row) => names[row],
  cell: (row) => (
    <button type="button" title={names[row]}>
      {names[row]}
    </button>
  ),
});

export const statusColumn = (rows: readonly Sheet[]): Column => ({
  id: '(status)',
  head: tr('Verdict', '判定'),
  width: rows.every((row) => isComputed(row) && verdictOf(row) !== 'incomplete') ? 92 : 156,
  sortBy: (row) => rows[row] && VERDICTS.indexOf(verdictOf(rows[row])),
  cell: (row) => rows[row] && <StatusBadge status={verdictOf(rows[row])} />,
});

export function utilisationColumn(rows: readonly Sheet[]): Column {
  const value = (row: number) => (rows[row] && isComputed(rows[row]) ? rows[row].utilisation : undefined);
  return {
    id: '(utilisation)',
    head: tr('Utilisation', '使用率'),
    width: 124,
    sortBy: value,
    cell: (row) => <UtilisationBar value={value(row)} fails={rows[row]?.status === 'fail'} />,
  };
}

const wordsCell = (text: Text) => (
  <span title={flat(say(text))}>
    <Message text={text} />
  </span>
);

export function variableColumn(variable: Variable, rows: readonly Sheet[]): Column {
  const isNumber = variable.kind === 'number';
  const value = (row: number) => rows[row]?.slots[variable.slot] ?? Number.NaN;
  return {
    id: variable.key,
    ...variableHead(variable),
    width: isNumber ? numberWidth(variable.label) : WORDS_WIDTH,
    className: isNumber ? 'number' : undefined,
    sortBy: (row) => (Number.isNaN(value(row)) ? undefined : value(row)),
    cell: (row) => (isNumber ? formatNumber(value(row)) : wordsCell(valueText(variable, value(row)))),
  };
}

export function resultColumn<Row extends Sheet>(column: ResultColumn<Row>, rows: readonly Row[]): Column {
  if (column.kind === 'status') return statusColumn(rows);
  if (column.kind === 'utilisation') return utilisationColumn(rows);
  const value = (row: number) => rows[row] && column.cell(rows[row]);
  const isNumber = column.kind === 'number';
  return {
    id: `→${column.key}`,
    ...(column.variable ? resultHead(column.variable) : headOf(column.label)),
    width: isNumber
      ? numberWidth(column.variable?.label ?? column.label)
      : column.kind === 'remarks'
        ? 260
        : WORDS_WIDTH,
    className: isNumber ? 'number computed' : 'computed',
    sortBy(row) {
      const cell = value(row);
      return typeof cell === 'object' ? say(cell) : cell;
    },
    cell(row) {
      const cell = value(row);
      return typeof cell === 'object' ? wordsCell(cell) : cell === undefined ? '' : formatNumber(cell);
    },
  };
}
