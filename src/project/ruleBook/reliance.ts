import { EVERY_CLAIM, type Ruling } from '../../calc/book/book';
import { type Claim, claimsOf, findClaim } from '../../calc/book/claims';
import type { Basis, BasisKind } from '../../calc/model/basis';
import type { Catalogue } from '../../calc/model/check';
import { ProjectEvaluator } from '../evaluateProject';
import { type ItemResult, linksOf } from '../links';
import type { Item, Project } from '../project';

const FACTORS = [0.9, 1.1];
const UNSIGNED: Ruling = { name: '', edition: '', date: '' };

/** The least backed first. */
export const BASES_BY_DOUBT: readonly BasisKind[] = [
  'unverified',
  'sister-rule',
  'cross-checked',
  'mechanics',
  'rule-text',
];

/** How a project depends on one claim. It is plain data, for a worker to give. */
export interface Reliance {
  id: string;
  /** As it is without the user's entry, for these inputs. */
  basis: Basis;
  itemIds: string[];
  /** The items that go from pass to fail or back, when its value is moved by 10 % either way. */
  flips: string[];
  /** The most that this moves a utilisation. */
  shift: number;
  /** The items on which it has yet to be tried. */
  untried: string[];
}

/** A decision, a list of rows or a yes-or-no criterion has no value to move. */
export const canBeMoved = ({ kind, formula, variable }: Claim): boolean =>
  kind === 'criterion'
    ? formula?.expr.type === 'compare' && /[<>]/.test(formula.expr.op)
    : kind !== 'decision' && variable?.kind === 'number';

/** These items, and all that they draw on. */
function withSources(items: readonly Item[], ids: readonly string[]): Item[] {
  const needed = new Set(items.filter(({ id }) => ids.includes(id)));
  for (const item of needed) {
    for (const { link } of linksOf(item))
      for (const other of items) if (other.id === link || other.name === link) needed.add(other);
  }
  return items.filter((item) => needed.has(item));
}

const isFlip = (before: ItemResult, after: ItemResult): boolean =>
  (after.members ?? [after.result]).some(({ status }, n) => {
    const statuses = [status, (before.members?.[n] ?? before.result).status];
    return statuses.includes('pass') && statuses.includes('fail');
  });

function traced(items: readonly ItemResult[], claims: ReadonlyMap<string, Claim>): Reliance[] {
  const found = new Map<string, Reliance>();
  for (const { item, result } of items) {
    for (const { id, was } of [...result.confirmed, ...result.corrected]) {
      const claim = findClaim(claims, id);
      if (!claim || !was) continue;
      const reliance = found.get(id) ?? { id, basis: was, itemIds: [], flips: [], shift: 0, untried: [] };
      if (BASES_BY_DOUBT.indexOf(was.kind) < BASES_BY_DOUBT.indexOf(reliance.basis.kind)) reliance.basis = was;
      reliance.itemIds.push(item.id);
      if (canBeMoved(claim) && result.status !== 'info') reliance.untried.push(item.id);
      found.set(id, reliance);
    }
  }
  return [...found.values()].sort(
    (a, b) => BASES_BY_DOUBT.indexOf(a.basis.kind) - BASES_BY_DOUBT.indexOf(b.basis.kind),
  );
}

/**
 * Yields every claim that the project rests on and that is not rule text; then each again as it is tried at ±10 %.
 * Heavy checks come last, so that the rest is soon in order.
 */
export function* reliancesOf(project: Project, catalogue: Catalogue): Generator<Reliance[]> {
  const tracer = new ProjectEvaluator({ trial: (book) => ({ ...book, [EVERY_CLAIM]: UNSIGNED }) });
  const { items } = tracer.evaluate(project, catalogue);
  const baseline = new Map(items.map((one) => [one.item.id, one]));
  const reliances = traced(items, claimsOf(items.flatMap(({ check }) => check ?? [])));
  yield reliances;

  for (const heavy of [false, true]) {
    for (const reliance of reliances) {
      const { id, untried } = reliance;
      const due = untried.filter((itemId) => !!baseline.get(itemId)?.check?.heavy === heavy);
      if (due.length === 0) continue;
      const part = { ...project, items: withSources(project.items, due) };
      for (const factor of FACTORS) {
        const evaluator = new ProjectEvaluator({
          trial: (book) => ({ ...book, [id]: { ...UNSIGNED, ...book?.[id], factor } }),
        });
        for (const after of evaluator.evaluate(part, catalogue).items) {
          const before = baseline.get(after.item.id) ?? after;
          if (isFlip(before, after) && !reliance.flips.includes(after.item.id)) reliance.flips.push(after.item.id);
          const shift = Math.abs((after.result.utilisation ?? Number.NaN) - (before.result.utilisation ?? Number.NaN));
          if (shift > reliance.shift) reliance.shift = shift;
        }
      }
      reliance.untried = untried.filter((itemId) => !due.includes(itemId));
      yield [reliance];
    }
  }
}

/** Those that could flip a verdict first; then the least backed, and those that move a utilisation most. */
export const byUrgency = (a: Reliance, b: Reliance): number =>
  Number(b.flips.length > 0) - Number(a.flips.length > 0) ||
  BASES_BY_DOUBT.indexOf(a.basis.kind) - BASES_BY_DOUBT.indexOf(b.basis.kind) ||
  b.flips.length - a.flips.length ||
  b.shift - a.shift;
