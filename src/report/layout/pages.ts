import { itemAt } from '../../hull/lists';
import { at, type Box, type Mark, shrunk } from './marks';
import { BODY_HEIGHT, BODY_WIDTH, PAGE } from './theme';

/** A place that links and bookmarks lead to. */
export interface Anchor {
  id: string;
  title: string;
  /** The id of the bookmark under which it stands. */
  parent?: string;
}

/** A strip of the page's width, which is split only if it says how. */
export interface Block extends Box {
  /** Space above it, dropped at the top of a page. */
  gap?: number;
  /** Stays on one page with the next block. */
  keep?: boolean;
  /** Drawn first where this block opens a page: a table's header. */
  header?: Box;
  anchor?: Anchor;
  /** Opens a new page where less than this height is left. */
  room?: number;
  /** The running header of the pages that open from here on. */
  title?: string;
  /** Itself in parts, the first no higher than `room`; or nothing where that is too little. */
  divide?(room: number): Block[] | undefined;
}

/** Starts on a new page. */
export interface Part {
  /** For the running header. The cover has none. */
  title?: string;
  blocks: readonly Block[];
}

export interface Page {
  title?: string;
  marks: Mark[];
  anchors: (Anchor & { y: number })[];
}

/** A longer run of kept blocks is split where it falls, as moving it would leave too much paper blank. */
const LONGEST_KEPT = 0.7 * BODY_HEIGHT;
/** No block is divided for less room than this. */
const LEAST_PART = 70;

export const spaced = (gap: number, blocks: readonly Block[]): Block[] =>
  blocks.map((block, i) => (i === 0 ? { ...block, gap } : block));

/** Keeps the blocks on one page; with `withNext`, also with what follows. */
export const together = (blocks: readonly Block[], withNext = false): Block[] =>
  blocks.map((block, i) => ({ ...block, keep: withNext || i < blocks.length - 1 }));

function keptHeight(blocks: readonly Block[], from: number): number {
  let height = 0;
  for (let i = from; height <= LONGEST_KEPT; i++) {
    const block = blocks[i];
    height += (block?.divide?.(LEAST_PART)?.[0]?.height ?? block?.height ?? 0) + (block?.gap ?? 0);
    if (!block?.keep) return height;
  }
  return 0;
}

function partsToFit(block: Block, left: number): Block[] | undefined {
  const room = left - (block.gap ?? 0);
  return block.height > room && room >= LEAST_PART ? block.divide?.(room) : undefined;
}

export function paginate({ title: opening, blocks: given }: Part): Page[] {
  let title = opening;
  let page: Page = { title, marks: [], anchors: [] };
  const pages = [page];
  let y = 0;
  const place = (box: Box) => {
    const fitted = shrunk(box, BODY_WIDTH + 0.01, BODY_HEIGHT - y + 0.01);
    page.marks.push(at(PAGE.left, PAGE.top + y, fitted));
    y += fitted.height;
  };
  const blocks = [...given];
  for (let i = 0; i < blocks.length; i++) {
    const whole = itemAt(blocks, i);
    // What cannot start here opens the next page, which it may overrun too.
    const parts = partsToFit(whole, BODY_HEIGHT - y) ?? partsToFit(whole, BODY_HEIGHT);
    if (parts) blocks.splice(i, 1, ...parts);
    const block = itemAt(blocks, i);
    const gap = block.gap ?? 0;
    const needed = Math.max(gap + block.height, block.room ?? 0, blocks[i - 1]?.keep ? 0 : keptHeight(blocks, i));
    title = block.title ?? title;
    if (y > 0 && y + needed > BODY_HEIGHT) {
      page = { title, marks: [], anchors: [] };
      pages.push(page);
      y = 0;
      if (block.header) place(block.header);
    } else if (y > 0) y += gap;
    if (block.anchor) page.anchors.push({ ...block.anchor, y: PAGE.top + y });
    place(block);
  }
  return pages;
}
