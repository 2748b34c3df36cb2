import { type Book, isCorrection } from '../../../calc/book/book';
import { claimsOf } from '../../../calc/book/claims';
import type { Check } from '../../../calc/model/check';

/** Those that no other exceeds in both measures. Only they can govern a check that rises with both. */
export function frontOf<T>(all: readonly T[], first: (one: T) => number, second: (one: T) => number): T[] {
  let front: { one: T; a: number; b: number }[] = [];
  for (const one of all) {
    const a = first(one);
    const b = second(one);
    if (front.some((other) => other.a >= a && other.b >= b)) continue;
    front = front.filter((other) => other.a > a || other.b > b);
    front.push({ one, a, b });
  }
  return front.map(({ one }) => one);
}

export const everyCase: typeof frontOf = (all) => [...all];

/** Whether the user has replaced a formula of these checks, so that no short cut may rely on how they behave. */
export function isAnyCorrected(checks: readonly Check[], book: Book = {}): boolean {
  const corrected = Object.entries(book).filter(([, ruling]) => isCorrection(ruling));
  const claims = claimsOf(corrected.length > 0 ? checks : []);
  return corrected.some(([id]) => claims.has(id));
}
