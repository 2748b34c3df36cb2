import { COLUMN_GAP, columnWidth, inColumns } from './columns';
import { at, type Box, greatest, type Mark, rectangle, rule, stack, total } from './marks';
import type { Block } from './pages';
import type { Align, Paragraph } from './paragraph';
import { BODY_WIDTH, COLOUR, SIZE } from './theme';
import type { Content, Typesetter } from './typesetter';

export interface Column {
  heading?: Content;
  align?: Align;
  /** Of its content, in points. Without it, the column fits what it holds. */
  width?: number;
  /** Left out where no row has anything in it. */
  optional?: true;
}

export interface Row {
  cells: readonly Content[];
  fill?: string;
  /** The anchor to which a click on the row leads. */
  link?: string;
}

const PADDING = { x: 3, y: 2.2, dense: 0.9 };
/** Text narrower than this is never wrapped; a word longer than `LONGEST_WORD` may be split. */
const UNWRAPPED = 56;
const LONGEST_WORD = 130;
/** In a compact table, so that the eye can follow a row. */
const COMPACT = { spare: 34, column: 200 };
/** A row with more lines than this may run on to the next page. */
const LINES_TOGETHER = 12;
/** A narrow table is folded into at most so many parts side by side, each of at least so many rows. */
const FOLD = { parts: 3, rows: 4 };

interface Measured extends Column {
  index: number;
  least: number;
  natural: number;
  /** Left of its text, beyond the padding. */
  inset: number;
}

function measure(column: Column, index: number, cells: readonly Paragraph[], previous?: Column): Measured {
  const needed = (cell: Paragraph) =>
    cell.width <= UNWRAPPED ? cell.width : Math.min(LONGEST_WORD, Math.max(UNWRAPPED, cell.longestWord()));
  const least = column.width ?? greatest(cells, needed);
  const natural = column.width ?? greatest(cells, ({ width }) => width);
  // Words would else run into the figures before them.
  const inset = previous?.align === 'end' && column.align !== 'end' ? 4 : 0;
  const margins = inset + 2 * PADDING.x;
  return { ...column, index, inset, least: least + margins, natural: natural + margins };
}

/** Columns too many for the page go into further tables of like width, each led by the first column again. */
function splitColumns(columns: readonly Measured[]): Measured[][] {
  const [first, ...rest] = columns;
  if (!first) return [];
  const needed = total(rest, ({ least }) => least);
  const room = BODY_WIDTH - first.least;
  const share = needed / Math.ceil(needed / room);
  const groups = [[first]];
  let used = 0;
  for (const column of rest) {
    if (used > share || used + column.least > room) {
      groups.push([first]);
      used = 0;
    }
    groups.at(-1)?.push(column);
    used += column.least;
  }
  return groups;
}

/** The widest columns give way first. Spare room is shared among the columns that have no set width. */
function widthsOf(columns: readonly Measured[], compact: boolean, whole: number): number[] {
  const cappedAt = (cap: number) => columns.map(({ least, natural }) => Math.max(least, Math.min(natural, cap)));
  let cap = compact ? COMPACT.column : whole;
  while (cap > 0 && total(cappedAt(cap), Number) > whole) cap--;
  const widths = cappedAt(cap);
  const flexible = columns.filter(({ width }) => width === undefined).length;
  const spare = Math.min(compact ? COMPACT.spare : Infinity, (whole - total(widths, Number)) / flexible);
  return widths.map((width, i) => (columns[i]?.width === undefined ? width + spare : width));
}

interface Grid {
  columns: readonly Measured[];
  widths: readonly number[];
  width: number;
  /** Above and below a row's text. */
  padding: number;
}

function strips({ columns, widths, width, padding }: Grid, cells: readonly Paragraph[], row: Row) {
  const lines = columns.map(
    ({ index, align, inset }, i) => cells[index]?.lines((widths[i] ?? 0) - inset - 2 * PADDING.x, align) ?? [],
  );
  const count = Math.max(1, Math.ceil(greatest(lines, ({ length }) => length) / LINES_TOGETHER));
  return Array.from({ length: count }, (_, n): Box => {
    const boxes = lines.map((cell) => stack(cell.slice(n * LINES_TOGETHER, (n + 1) * LINES_TOGETHER)));
    const [top, isLast] = [n === 0 ? padding : 0, n === count - 1];
    const height = top + greatest(boxes, (box) => box.height) + (isLast ? padding : 0);
    const marks: Mark[] = row.fill ? [rectangle(0, 0.2, width, height - 0.2, { fill: row.fill })] : [];
    let x = PADDING.x;
    boxes.forEach((box, i) => {
      marks.push(at(x + (columns[i]?.inset ?? 0), top, box));
      x += widths[i] ?? 0;
    });
    if (isLast) marks.push(rule(0, height, width, COLOUR.hairline));
    if (row.link) marks.push({ type: 'link', width, height, target: row.link });
    return { width, height, marks };
  });
}

interface Look {
  size?: number;
  /** Its rows stand close. */
  dense?: boolean;
  /** Dense, with its columns close too; and folded where it is long and narrow. */
  compact?: boolean;
}

function foldsOf(columns: readonly Measured[], rowCount: number): number {
  const beside = (BODY_WIDTH + COLUMN_GAP) / (total(columns, ({ natural }) => natural) + COLUMN_GAP);
  return Math.max(1, Math.floor(Math.min(FOLD.parts, beside, rowCount / FOLD.rows)));
}

/** A table of the page's width. Its header is repeated on every page that it reaches. */
export function table(
  type: Typesetter,
  columns: readonly Column[],
  rows: readonly Row[],
  { size = SIZE.table, compact = false, dense = compact }: Look = {},
): Block[] {
  if (rows.length === 0) return [];
  const headings = columns.map(({ heading }) =>
    type.paragraph(heading, { size, face: 'bold', colour: COLOUR.heading }),
  );
  const body = rows.map(({ cells }) => cells.map((cell) => type.paragraph(cell, { size })));
  const measured = columns.map((column, i) =>
    measure(
      column,
      i,
      [headings, ...body].flatMap((cells) => cells[i] ?? []),
      columns[i - 1],
    ),
  );
  const used = measured.filter(({ optional, index }) => !optional || body.some((cells) => cells[index]?.width));
  return splitColumns(used).flatMap((group, n) => {
    const folds = compact ? foldsOf(group, rows.length) : 1;
    const width = columnWidth(folds);
    const widths = widthsOf(group, compact, width);
    const grid = { columns: group, widths, width, padding: dense ? PADDING.dense : PADDING.y };
    const titles = stack(
      columns.some(({ heading }) => heading) ? strips(grid, headings, { cells: [], fill: COLOUR.shade }) : [],
    );
    const header = { ...titles, marks: [...titles.marks, rule(0, 0, width, COLOUR.rule, 0.6)] };
    const lines = rows.flatMap((row, i) => strips(grid, body[i] ?? [], row));
    const blocks = [
      { ...header, gap: n === 0 ? 4 : 9, keep: true },
      ...lines.map((line, i) => ({
        ...line,
        header,
        keep: i < lines.length - 1 && (i === 0 || i === lines.length - 2),
      })),
    ];
    return folds > 1 ? inColumns(blocks, folds) : blocks;
  });
}
