import { at, type Box, greatest, stack, total } from './marks';
import type { Block } from './pages';
import { BODY_HEIGHT, BODY_WIDTH } from './theme';

export const COLUMN_GAP = 16;
export const columnWidth = (count: number): number => (BODY_WIDTH - (count - 1) * COLUMN_GAP) / count;
export const HALF_WIDTH = columnWidth(2);

/** Columns are never split, so taller ones would leave too much of a page blank. */
const TALLEST = 0.5 * BODY_HEIGHT;

const heightOf = ({ height, gap = 0 }: Block) => height + gap;

/** Fills columns of this height, one after the other. */
function filled(blocks: readonly Block[], height: number): Block[][] {
  const columns: Block[][] = [];
  let used = Infinity;
  blocks.forEach((block, i) => {
    if (used + heightOf(block) > height && !blocks[i - 1]?.keep) {
      columns.push(block.header ? [block.header] : []);
      used = block.header?.height ?? 0;
    }
    columns.at(-1)?.push(block);
    used += heightOf(block);
  });
  return columns;
}

const spacer = (height: number): Box => ({ width: 0, height, marks: [] });
const piled = (column: readonly Block[]): Box =>
  stack(column.flatMap((block, i) => (i > 0 && block.gap ? [spacer(block.gap), block] : [block])));

/** Sets narrow blocks in `count` columns of like height. A block's `header` heads each column that it opens. */
export function inColumns(blocks: readonly Block[], count = 2): Block[] {
  const whole = total(blocks, heightOf);
  const bands = Math.ceil(whole / (count * TALLEST));
  if (bands === 0) return [];
  let height = whole / (count * bands);
  while (filled(blocks, height).length > count * bands) height += 3;
  const columns = filled(blocks, height).map(piled);
  return Array.from({ length: Math.ceil(columns.length / count) }, (_, band) => {
    const boxes = columns.slice(band * count, (band + 1) * count);
    const marks = boxes.map((box, i) => at(i * (columnWidth(count) + COLUMN_GAP), 0, box));
    return { width: BODY_WIDTH, height: greatest(boxes, (box) => box.height), marks, gap: 6 };
  });
}
