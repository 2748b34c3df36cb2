import type { DecimalMark } from '../../calc/readNumber';
import { type Text, t, UserError } from '../../calc/text';
import type { Encoding } from '../decodeText';
import { HEADER_SEARCH_ROWS, MAX_CELLS, MAX_COLUMNS, MAX_ROWS, tooMany } from '../limits';

/** Why what a cell holds cannot be taken for what it shows. */
export type CellFault = 'error' | 'uncalculated' | 'struck' | 'hidden' | 'small' | 'conditional';

/** An xlsx cell that is more than its plain value. `text` is what to show for it. */
type SpecialCell =
  | { kind: 'date'; text: string }
  /** A number whose format shows a unit, or a per cent sign. */
  | { kind: 'quantity'; text: string; value: number; unit: string }
  /** A number that its format shows as something else. That will do for a name. */
  | { kind: 'formatted'; text: string; stored: number }
  | { kind: 'unreadable'; text: string; fault: CellFault };

export const unreadable = (fault: CellFault, text: string): SpecialCell => ({ kind: 'unreadable', text, fault });

/** A blank cell is ''. */
export type Cell = string | number | boolean | SpecialCell;

export interface SheetRow {
  /** The row's number in the file, from 1. */
  number: number;
  cells: Cell[];
  /** Hidden or filtered out in the workbook. It is read all the same. */
  hidden?: true;
  /** Cells merged across columns. The value stands in the left one. */
  spans?: { left: number; right: number }[];
}

export type Delimiter = ',' | ';' | '\t' | '|';

export interface Sheet {
  /** Empty rows are left out. */
  rows: SheetRow[];
  /** The indices of columns hidden in the workbook. */
  hiddenColumns?: number[];
  /** The indices of columns in which a number shows fewer digits than it has. */
  roundedColumns?: number[];
  /** Where conditional formatting may strike cells through. */
  struckRanges?: string[];
  /** The paragraphs of the text boxes that float over the worksheet, and of the printed page's header and footer. */
  captions?: string[];
  delimiter?: Delimiter;
  encoding?: Encoding;
  /** Says so if the encoding is no more than a guess. */
  encodingDoubt?: Text;
  /** The size of a paste, with the blank cells at its end. */
  extent?: { rows: number; columns: number };
  /** The decimal mark of the user's locale, for numbers that prove none. */
  localMark?: DecimalMark;
  /** The worksheet that was read, and all that the workbook has. */
  worksheet?: string;
  worksheets?: string[];
}

export const cellText = (cell: Cell = ''): string => (typeof cell === 'object' ? cell.text : String(cell).trim());

export const isBlank = (cell: Cell = ''): boolean => typeof cell === 'string' && cell.trim() === '';

/** The text of a heading or a note. One that is struck through says nothing. */
export const standingText = (cell: Cell = ''): string =>
  typeof cell === 'object' && cell.kind === 'unreadable' && cell.fault === 'struck' ? '' : cellText(cell);

/** The cell that a person sees in a column, which may be merged in from the left. */
export function seenAt({ cells, spans }: SheetRow, column: number): Cell {
  return cells[spans ? leftOfSpan(spans, column) : column] ?? '';
}

const leftOfSpan = (spans: NonNullable<SheetRow['spans']>, column: number) =>
  spans.find(({ left, right }) => left < column && column <= right)?.left ?? column;

export const notATable = (en: string, ja: string): UserError =>
  new UserError(
    t(
      `This is ${en}, which cannot be read as a table. Save it as xlsx or CSV.`,
      `${ja}は表として読み込めません。xlsx 又は CSV 形式で保存してください。`,
    ),
  );

/** 0 is "A" and 26 is "AA". */
export const columnLetter = (index: number): string =>
  (index >= 26 ? columnLetter(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));

/** The last row of an Excel worksheet. */
const LAST_ROW_NUMBER = 1_048_576;

/** Gathers rows as they are parsed, and stops the parse as soon as a limit is passed. */
export class RowCollector {
  readonly rows: SheetRow[] = [];
  private cellCount = 0;

  add(number: number, cells: Cell[], hidden = false): void {
    if (number > LAST_ROW_NUMBER + 1) throw tooMany('rows');
    const width = cells.findLastIndex((cell) => !isBlank(cell)) + 1;
    if (width === 0) return;
    if (width > MAX_COLUMNS) throw tooMany('columns');
    if (number >= LAST_ROW_NUMBER || this.rows.length > MAX_ROWS + HEADER_SEARCH_ROWS) throw tooMany('rows');
    const kept = cells.length > MAX_COLUMNS ? cells.slice(0, width) : cells;
    this.count(kept.length);
    this.rows.push(hidden ? { number, cells: kept, hidden } : { number, cells: kept });
  }

  count(cells: number): void {
    this.cellCount += cells;
    if (this.cellCount > MAX_CELLS) throw tooMany('cells');
  }
}
