import { type Book, type Correction, isCorrection, type Signature } from '../../calc/book/book';
import { type Claim, claimsOf, findClaim } from '../../calc/book/claims';
import { type Check, withSubchecks } from '../../calc/model/check';
import type { Problem } from '../../calc/model/scope';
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

const claimsByCheck = new WeakMap<Check, Map<string, Claim>>();

/** The entries that hold in a check or its subchecks, and those made for them that have lapsed. */
export function entriesOf(check: Check, entries: readonly BookEntry[] = []): Record<'holding' | 'lapsed', BookEntry[]> {
  if (entries.length === 0) return { holding: [], lapsed: [] };
  const claims = claimsByCheck.get(check) ?? claimsOf([check]);
  claimsByCheck.set(check, claims);
  const ids = withSubchecks(check).map(({ id }) => id);
  return {
    holding: entries.filter((entry) => claimOf(entry, claims)),
    lapsed: entries.filter((entry) => !claimOf(entry, claims) && entry.checks.some((id) => ids.includes(id))),
  };
}

function lapseWarning(entry: BookEntry): Problem {
  const key = keyOf(entry);
  const message = t(
    `The rule book's correction of "${key}" has lapsed, as this release has changed that formula. The release's own is used: compare it with the rule again.`,
    `規則照合での「${key}」の訂正は、この版で算式が変更されたため失効しました。この版の算式を用いています。規則と再度照合してください。`,
  );
  return { id: `lapsed:${entry.id}`, message, selfContained: true };
}

/** The part of a job that comes from the rule book. */
export function bookJob({ holding, lapsed }: ReturnType<typeof entriesOf>): { book?: Book; warnings?: Problem[] } {
  // Field by field: nothing else in a file may reach the calculation.
  const rulings = holding.map(({ id, name, edition, date, formula, condition }) => [
    id,
    { name, edition, date, formula, condition },
  ]);
  const warnings = lapsed.filter(isCorrection).map(lapseWarning);
  return { ...(rulings.length > 0 && { book: Object.fromEntries(rulings) }), ...(warnings.length > 0 && { warnings }) };
}
