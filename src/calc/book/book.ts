import type { Backing } from '../evaluate/findings';
import { t } from '../text';

/** Who compared a formula with which copy of the rule, and when. All three are the user's text. */
export interface Signature {
  name: string;
  edition: string;
  date: string;
}

export interface Correction {
  /** In place of a step's formula, or of a criterion's test. */
  formula?: string;
  /** In place of the condition under which a branch is taken. */
  condition?: string;
}

/** What the user says of one claim. With no correction, it confirms the claim. */
export interface Ruling extends Signature, Correction {
  /** Scales the claim's value, to see whether a verdict depends on it. */
  factor?: number;
}

/** By the id of a claim. It is plain data, and part of a job. */
export type Book = Readonly<Record<string, Ruling>>;

/** A ruling under this id holds for each claim that has none. Results then list every claim that they rest on. */
export const EVERY_CLAIM = '*';

export const isCorrection = ({ formula, condition }: Correction): boolean =>
  formula !== undefined || condition !== undefined;

export const rulingOf = (book: Book | undefined, id: string): Ruling | undefined => book?.[id] ?? book?.[EVERY_CLAIM];

/** Quotation marks keep an underscore from being drawn as a subscript. */
const asTyped = (words: string) => (words.includes('_') ? `"${words}"` : words);

export function signatureText({ name, edition, date }: Signature) {
  const [who, copy, when] = [name, edition, date].map(asTyped);
  return t(`${who} (${copy}, ${when})`, `${who}（${copy}、${when}）`);
}

/** Rule text needs no confirming, and stays what it is unless it is corrected. */
export function ruled(backing: Backing, ruling: Ruling | undefined): Backing {
  const { basis, mark } = backing;
  if (!ruling || (basis.kind === 'rule-text' && !isCorrection(ruling))) return backing;
  const source = signatureText(ruling);
  return {
    basis: { kind: isCorrection(ruling) ? 'corrected' : 'confirmed', source },
    mark: { ...mark, signed: source, was: basis },
  };
}
