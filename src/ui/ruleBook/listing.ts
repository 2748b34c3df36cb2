import { type Claim, findClaim } from '../../calc/book/claims';
import { citation } from '../../calc/model/clause';
import { type BookEntry, claimOf } from '../../project/ruleBook/entries';
import { BASES_BY_DOUBT, byUrgency, type Reliance } from '../../project/ruleBook/reliance';
import { findable, search } from '../../rules/search';
import type { Listed } from './ClaimRow';

// A scope is one of these, or the id of an item.
export const WHOLE_PROJECT = '';
export const ALL_RULES = '(all)';

export const basisOf = ({ claim, reliance }: Listed) => (reliance?.basis ?? claim.basis).kind;

/** What the project rests on, the most urgent first; then, for all rules, the rest. */
export function listing(
  claims: ReadonlyMap<string, Claim>,
  reliances: ReadonlyMap<string, Reliance>,
  ruleBook: readonly BookEntry[],
  scope: string,
  query: string,
): Listed[] {
  const entries = new Map(ruleBook.filter((entry) => claimOf(entry, claims)).map((entry) => [entry.id, entry]));
  const used = [...reliances.values()]
    .filter(({ itemIds }) => scope === WHOLE_PROJECT || scope === ALL_RULES || itemIds.includes(scope))
    .sort(byUrgency)
    .map(({ id }) => id);
  const doubt = ({ basis }: Claim) => BASES_BY_DOUBT.indexOf(basis.kind);
  const others = [...(scope === ALL_RULES ? claims.values() : [])]
    .filter(({ basis }) => basis.kind !== 'rule-text')
    .sort((a, b) => doubt(a) - doubt(b))
    .map(({ id }) => id);
  const ids = new Set([...used, ...others, ...(scope === ALL_RULES ? entries.keys() : [])]);
  const listed = [...ids].flatMap((id): Listed[] => {
    const claim = findClaim(claims, id);
    return claim ? [{ claim, reliance: reliances.get(id), entry: entries.get(id) }] : [];
  });
  if (query.trim() === '') return listed;
  const index = listed.map((one) => {
    const { name, variable, clause, uses } = one.claim;
    return findable(one, [
      name,
      variable?.key,
      citation(clause),
      ...uses.flatMap(({ check }) => [check.id, check.title]),
    ]);
  });
  return search(index, query);
}
