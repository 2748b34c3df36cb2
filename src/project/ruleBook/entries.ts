import { type Book, type Correction, isCorrection, type Signature } from '../../calc/book/book';
import { type Claim, claimsOf, findClaim } from '../../calc/book/claims';
import { type Check, withSubchecks } from '../../calc/model/check';
import type { Problem } from '../../calc/model/scope';
import { oncePer } from '../../calc/oncePer';
import { t } from '../../calc/text';
import { APP_VERSION } from '../about';

/** A confirmation or a correction, as files keep it. */
export interface BookEntry extends Signature, Correction {
  /** The claim's. */
  id: string;
  /** The checks that had the claim, by which an entry is still placed once it has lapsed. */
  checks: readonly string[];
  /** A typed function has no formula to tie an entry to, so its entries hold for one release. */
  release?: string;
}

const isTyped = ({ kind }: Claim) => kind === 'method' || kind === 'rows';

export const entryFor = (claim: Claim, signature: Signature, correction: Correction = {}): BookEntry => ({
  id: claim.id,
  checks: claim.uses.map(({ check }) => check.id),
  ...signature,
  ...correction,
  ...(isTyped(claim) && { release: APP_VERSION }),
});

/** The claim that an entry holds for; nothing where it has lapsed. */
export function claimOf({ id, release }: BookEntry, claims: ReadonlyMap<string, Claim>): Claim | undefined {
  const claim = findClaim(claims, id);
  return claim && (!isTyped(claim) || release === APP_VERSION) ? claim : undefined;
}

/** The step's key, which is all that is known of a lapsed entry's claim. */
export const keyOf = ({ id }: BookEntry): string => id.split(':')[1] ?? id;

/** `added` take the place of any entries for the same claims. */
export const withEntries = (entries: readonly BookEntry[] = [], added: readonly BookEntry[]): BookEntry[] => [
  ...new Map([...entries, ...added].map((entry) => [entry.id, entry])).values(),
];

const claimsOfCheck = oncePer((check: Check) => claimsOf([check]));

function lapseWarning(entry: BookEntry): Problem {
  const key = keyOf(entry);
  const message = t(
    `The rule book's correction of "${key}" has lapsed, as this release has changed that formula. The release's own is used: compare it with the rule again, and remove the lapsed entry.`,
    `規則照合での「${key}」の訂正は、この版で算式が変更されたため失効しました。この版の算式を用いています。規則と再度照合し、失効した記録を削除してください。`,
  );
  return { id: `lapsed:${entry.id}`, message, selfContained: true };
}

/** What a rule book means for one check and its subchecks. `book` and `warnings` go into its jobs. */
export interface BookPart {
  /** Those that hold, and those that were made for it and have lapsed. */
  entries: BookEntry[];
  book?: Book;
  warnings?: Problem[];
}

export function bookPart(check: Check, all: readonly BookEntry[] = []): BookPart {
  if (all.length === 0) return { entries: [] };
  const claims = claimsOfCheck(check);
  const ids = withSubchecks(check).map(({ id }) => id);
  const holding = all.filter((entry) => claimOf(entry, claims));
  const lapsed = all.filter((entry) => !claimOf(entry, claims) && entry.checks.some((id) => ids.includes(id)));
  // Field by field: nothing else in a file may reach the calculation.
  const rulings = holding.map(({ id, name, edition, date, formula, condition }) => [
    id,
    { name, edition, date, formula, condition },
  ]);
  return {
    entries: [...holding, ...lapsed],
    book: rulings.length > 0 ? Object.fromEntries(rulings) : undefined,
    warnings: lapsed.filter(isCorrection).map(lapseWarning),
  };
}
