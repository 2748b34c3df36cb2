import { at, type Box, greatest, stack, total } from './marks';
import type { Block } from './pages';
import { BODY_WIDTH } from './theme';

export const COLUMN_GAP = 16;
export const columnWidth = (count: number): number => (BODY_WIDTH - (count - 1) * COLUMN_GAP) / count;
export const HALF_WIDTH = columnWidth(2);

const heightOf = (blocks: readonly Block[]) => total(blocks, ({ height, gap = 0 }) => height + gap);

/** The blocks in runs that stay in one column. */
function runsOf(blocks: readonly Block[]): Block[][] {
  const runs: Block[][] = [];
  blocks.forEach((block, i) => {
    if (!blocks[i - 1]?.keep) runs.push([]);
    runs.at(-1)?.push(block);
  });
  return runs;
}

/** Fills `count` columns of this height with the runs from `from` on, and says which is the first left over. */
function filled(runs: readonly Block[][], from: number, count: number, height: number) {
  const columns: Block[][] = [];
  let used = Infinity;
  let next = from;
  for (let run = runs[next]; run; run = runs[++next]) {
    if (used + heightOf(run) > height) {
      const header = run[0]?.header;
      used = (header?.height ?? 0) - (run[0]?.gap ?? 0);
      if (columns.length === count || used + heightOf(run) > height) break;
      columns.push(header ? [header] : []);
    }
    columns.at(-1)?.push(...run);
    used += heightOf(run);
  }
  return { columns, next };
}

const spacer = (height: number): Box => ({ width: 0, height, marks: [] });

function band(columns: readonly Block[][], count: number): Block {
  const boxes = columns.map((column) =>
    stack(column.flatMap((block, i) => (i > 0 && block.gap ? [spacer(block.gap), block] : [block]))),
  );
  const marks = boxes.map((box, i) => at(i * (columnWidth(count) + COLUMN_GAP), 0, box));
  return { width: BODY_WIDTH, height: greatest(boxes, (box) => box.height), marks, gap: 6 };
}

function balanced(runs: readonly Block[][], from: number, count: number): Block[] {
  if (from >= runs.length) return [];
  let height = total(runs.slice(from), heightOf) / count;
  while (filled(runs, from, count, height).next < runs.length) height += 3;
  const divide = (room: number) => {
    const { columns, next } = filled(runs, from, count, room);
    return next > from ? [band(columns, count), ...balanced(runs, next, count)] : undefined;
  };
  return [{ ...band(filled(runs, from, count, height).columns, count), divide }];
}

/** Sets narrow blocks in `count` columns of like height. A block's `header` heads each column that it opens. */
export const inColumns = (blocks: readonly Block[], count = 2): Block[] => balanced(runsOf(blocks), 0, count);
