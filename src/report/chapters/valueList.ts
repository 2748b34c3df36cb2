import type { Variable } from '../../calc/evaluate/layout';
import { HALF_WIDTH } from '../layout/columns';
import { at, greatest, rectangle, rule, stack } from '../layout/marks';
import type { Block } from '../layout/pages';
import { COLOUR, SIZE } from '../layout/theme';
import { type Content, muted } from '../layout/typesetter';
import { symbolOf } from './elements';
import type { Report } from './report';

const PADDING = { x: 3, y: 0.9 };
const ROOM = HALF_WIDTH - 2 * PADDING.x;
const STYLE = { size: SIZE.note };
/** A longer entry may run on into the next column. */
const LINES_TOGETHER = 8;
/** Of a list in one column. */
const LEAST_LINES = 3;

/** A name at the left and its value at the right, or the name alone across the width. */
export interface Pair {
  name: Content;
  value?: Content;
}

export const equated = (report: Report, variable: Variable, value: Content): Content => {
  const symbol = symbolOf(report, variable, 8.8);
  return symbol ? [symbol, muted('\u00a0=\u00a0'), value] : value;
};

function pairBlocks({ type }: Report, pair: Pair): Block[] {
  const name = type.paragraph(pair.name, STYLE);
  const value = type.paragraph(pair.value, STYLE);
  const valueWidth = Math.min(value.width, Math.max(0.55 * ROOM, ROOM - 8 - name.width));
  const sides = [name.lines(pair.value ? ROOM - valueWidth - 8 : ROOM), value.lines(valueWidth, 'end')];
  const count = Math.ceil(greatest(sides, ({ length }) => length) / LINES_TOGETHER);
  return Array.from({ length: count }, (_, n) => {
    const boxes = sides.map((lines) => stack(lines.slice(n * LINES_TOGETHER, (n + 1) * LINES_TOGETHER)));
    const height = greatest(boxes, (box) => box.height) + 2 * PADDING.y;
    const marks = boxes.map((box, i) => at(PADDING.x + i * (ROOM - valueWidth), PADDING.y, box));
    return { width: HALF_WIDTH, height, marks: [...marks, rule(0, height, HALF_WIDTH, COLOUR.hairline)] };
  });
}

/** Half the page wide, to be set in columns. Its title heads each column that it reaches. */
export function valueList(report: Report, title: Content, pairs: readonly Pair[]): Block[] {
  if (pairs.length === 0) return [];
  const words = report.type.box(title, ROOM, { ...STYLE, face: 'bold', colour: COLOUR.heading });
  const height = words.height + 2 * PADDING.y;
  const marks = [
    rectangle(0, 0, HALF_WIDTH, height, { fill: COLOUR.shade }),
    rule(0, 0, HALF_WIDTH, COLOUR.rule, 0.6),
    at(PADDING.x, PADDING.y, words),
  ];
  const header = { width: HALF_WIDTH, height, marks };
  const lines = pairs.flatMap((pair) => pairBlocks(report, pair));
  const isKept = (i: number) => i < lines.length - 1 && (i < LEAST_LINES - 1 || i >= lines.length - LEAST_LINES);
  return [{ ...header, gap: 5, keep: true }, ...lines.map((line, i) => ({ ...line, header, keep: isKept(i) }))];
}
