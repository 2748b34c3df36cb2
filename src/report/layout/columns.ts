import { at, type Box, greatest, stack, total } from './marks';
import type { Block } from './pages';
import { BODY_WIDTH } from './theme';

export const COLUMN_GAP = 16;
export const columnWidth = (count: number): number => (BODY_WIDTH - (count - 1) * COLUMN_GAP) / count;
export const HALF_WIDTH = columnWidth(2);

/** Runs on either side of a page break, so that a figure does not stand alone. */
const LEAST_LEFT = 4;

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

/** Fills `count` columns of this height, and says how many of the runs they hold. */
function filled(runs: readonly Block[][], count: number, height: number): { columns: Block[][]; held: number } {
  const columns: Block[][] = [];
  let used = Infinity;
  for (const [held, run] of runs.entries()) {
    if (used + heightOf(run) > height) {
      const header = run[0]?.header;
      used = (header?.height ?? 0) - (run[0]?.gap ?? 0);
      if (columns.length === count || used + heightOf(run) > height) return { columns, held };
      columns.push(header ? [header] : []);
    }
    columns.at(-1)?.push(...run);
    used += heightOf(run);
  }
  return { columns, held: runs.length };
}

const spacer = (height: number): Box => ({ width: 0, height, marks: [] });

function band(columns: readonly Block[][], count: number): Block {
  const boxes = columns.map((column) =>
    stack(column.flatMap((block, i) => (i > 0 && block.gap ? [spacer(block.gap), block] : [block]))),
  );
  const marks = boxes.map((box, i) => at(i * (columnWidth(count) + COLUMN_GAP), 0, box));
  return { width: BODY_WIDTH, height: greatest(boxes, (box) => box.height), marks, gap: 6 };
}

/** The columns of least height that hold all of `runs`; `most` is known to be enough. */
function evened(runs: readonly Block[][], count: number, most = Infinity): Block {
  let height = total(runs, heightOf) / count;
  while (filled(runs, count, height).held < runs.length) height += 3;
  return band(filled(runs, count, Math.min(height, most)).columns, count);
}

function dividable(runs: readonly Block[][], count: number): Block[] {
  if (runs.length === 0) return [];
  const divide = (room: number) => {
    const fitting = Math.min(filled(runs, count, room).held, runs.length - LEAST_LEFT);
    if (fitting < LEAST_LEFT) return undefined;
    return [evened(runs.slice(0, fitting), count, room), ...dividable(runs.slice(fitting), count)];
  };
  return [{ ...evened(runs, count), divide }];
}

/** Sets narrow blocks in `count` columns of like height. A block's `header` heads each column that it opens. */
export const inColumns = (blocks: readonly Block[], count = 2): Block[] => dividable(runsOf(blocks), count);
