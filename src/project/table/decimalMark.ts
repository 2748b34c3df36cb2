import { type DecimalMark, plainCharacters } from '../../calc/readNumber';
import type { Sheet, SheetRow } from './sheet';

/** How a file writes its numbers. */
export interface NumberStyle {
  /** Settles "1,234". */
  mark?: DecimalMark;
  /** Settles "1.234". */
  dot: 'decimal' | 'thousands' | 'ambiguous';
}

export const chosenStyle = (mark: DecimalMark): NumberStyle => ({ mark, dot: mark === '.' ? 'decimal' : 'thousands' });

/** One separator before three digits proves nothing. */
const ONE_GROUP = /^[1-9]\d{0,2}[.,]\d{3}$/;
const WHOLE_NUMBER = /^[^.,．，]*$/;
/** It adds nothing once the point is proved, as it is in the first row of most files. */
const PLAIN_NUMBER = /^[^.,．，]*(?:\.\d+)?$/;
const PROOFS = {
  point: /^[\d '’]*\.\d+$|^[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?$/,
  comma: /^[\d '’]*,\d+$/,
  dotGroups: /^[1-9]\d{0,2}(?:\.\d{3})+(?:,\d+)?$/,
};

/** Works out the style from the numbers in `columns` that can be read in one way only. */
export function findNumberStyle(sheet: Sheet, rows: readonly SheetRow[], columns: readonly number[]): NumberStyle {
  let [point, comma, dotGroups] = [false, false, false];
  for (const { cells } of rows) {
    for (const column of columns) {
      const cell = cells[column];
      if (typeof cell !== 'string' || cell.length > 100 || (point ? PLAIN_NUMBER : WHOLE_NUMBER).test(cell)) continue;
      const plain = /^[\d.,]+$/.test(cell);
      const digits = plain ? cell : (/^[+-]?\s*([\d.,'’ ]*\d)/.exec(plainCharacters(cell))?.[1] ?? '');
      if (ONE_GROUP.test(digits)) continue;
      if (PROOFS.point.test(digits)) point = true;
      else if (PROOFS.comma.test(digits)) comma = true;
      else if (PROOFS.dotGroups.test(digits)) [comma, dotGroups] = [true, true];
    }
  }
  if (point) return comma ? { dot: 'ambiguous' } : chosenStyle('.');
  if (comma) return { mark: ',', dot: dotGroups ? 'thousands' : 'ambiguous' };
  // Semicolons are the sign of a locale in which the dot marks thousands.
  return { dot: sheet.delimiter === ';' || sheet.localMark === ',' ? 'ambiguous' : 'decimal' };
}

const DOT_GROUP = /^([+-]?\s*[1-9]\d{0,2})\.(\d{3})(?![\d.,]|e[+-]?\d)/i;

/** The text and mark with which `readNumber` reads a cell as the style requires. */
export function inStyle(text: string, { mark, dot }: NumberStyle): [text: string, mark?: DecimalMark] {
  if (dot === 'decimal' || !/[.．。]/.test(text)) return [text, mark];
  return [dot === 'thousands' ? plainCharacters(text).replace(DOT_GROUP, '$1$2') : text, ','];
}
