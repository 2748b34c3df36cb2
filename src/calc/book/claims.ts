import type { Backing } from '../evaluate/findings';
import type { Bound, Variable } from '../evaluate/layout';
import { ROW_SEPARATOR } from '../evaluate/marks';
import { type FieldsPlan, isTablePlan, planOf, type SheetPlan, type ValuePlan } from '../evaluate/plan';
import { valueText } from '../evaluate/sheet';
import type { Basis } from '../model/basis';
import { type Check, withSubchecks } from '../model/check';
import type { Clause } from '../model/clause';
import { EDITIONS } from '../model/scope';
import { oncePer } from '../oncePer';
import { type Text, t } from '../text';
import type { Correction } from './book';
import { bindCorrection, type Position } from './correction';
import { viewsOf } from './positions';

/** One thing that checks take to be the rule, and that a user can compare with their copy of it. */
export interface Claim {
  /** It spells the formula out, so it changes when the formula does. */
  id: string;
  /** A branch of a formula or of a decision; a typed function; rows that one derives; a criterion; a default. */
  kind: 'formula' | 'decision' | 'method' | 'rows' | 'criterion' | 'default';
  name: Text;
  basis: Basis;
  clause: Clause;
  variable?: Variable;
  formula?: Bound;
  condition?: Bound;
  /** The conditions of the branches above it, none of which may hold. */
  otherwise?: Bound[];
  /** A method, an outcome or a default. */
  words?: Text;
  /** Each check that has it, and where. */
  uses: (Position & { check: Check })[];
}

type Found = Omit<Claim, 'uses'> & { position: Position };

const backed = ({ mark: { id, en, ja }, basis }: Backing) => ({ id, name: { en, ja }, basis });

function inDefaults({ inputs, layout }: FieldsPlan, clause: Clause): Found[] {
  return inputs.flatMap(({ columns, fallback, input, variable }): Found[] => {
    if (columns) return inDefaults(columns, clause);
    if (!fallback || input.kind === 'table') return [];
    const code = input.kind === 'choice' ? variable.options.indexOf(input.default ?? '') : Number(input.default);
    const position = { layout, inView: new Set<string>() };
    return [{ ...backed(fallback), kind: 'default', clause, variable, words: valueText(variable, code), position }];
  });
}

function inStep({ variable, step, arms, method }: ValuePlan, clause: Clause, position: Position): Found[] {
  const common = { clause, variable, position };
  if (method && 'method' in step) return [{ ...backed(method), ...common, kind: 'method', words: step.method }];
  return arms.map((arm, n) => ({
    ...backed(arm),
    ...common,
    ...(typeof arm.gives === 'number'
      ? { kind: 'decision', words: valueText(variable, arm.gives) }
      : { kind: 'formula', formula: arm.gives }),
    condition: arm.when,
    otherwise: arms.slice(0, n).flatMap(({ when }) => when ?? []),
  }));
}

function inSheet(plan: SheetPlan, first: Clause, outer?: ReadonlySet<string>): Found[] {
  const views = viewsOf(plan, outer);
  const at = (index: number): Position => ({ layout: plan.layout, inView: views.at(index) ?? new Set() });
  let clause = first;
  const ofSteps = plan.steps.flatMap((one, n): Found[] => {
    clause = one.step.clause ?? clause;
    if (!isTablePlan(one)) return inStep(one, clause, at(n));
    const { origin, step } = one;
    const rows = inSheet(one.rows, clause, at(n).inView);
    if (!origin || typeof step.from === 'string') return rows;
    return [{ ...backed(origin), kind: 'rows', clause, words: step.from.method, position: at(n) }, ...rows];
  });
  const ofCriteria = plan.criteria.map(
    (one): Found => ({
      ...backed(one),
      kind: 'criterion',
      clause: one.criterion.clause ?? first,
      formula: one.test,
      position: at(-1),
    }),
  );
  return [...ofSteps, ...ofCriteria];
}

const found = oncePer((check: Check): Found[] =>
  EDITIONS.map((edition) => planOf(check, edition)).flatMap((plan) => [
    ...inDefaults(plan, check.clause),
    ...inSheet(plan, check.clause),
  ]),
);

/** Every claim of these checks and of their subchecks, in either edition, each once. Rule text is among them. */
export function claimsOf(checks: Iterable<Check>): Map<string, Claim> {
  const claims = new Map<string, Claim>();
  for (const check of new Set([...checks].flatMap(withSubchecks))) {
    for (const { position, ...one } of found(check)) {
      const known = claims.get(one.id);
      // One formula may be read in the rule for one check, and not for another.
      const claim = known && known.basis.kind !== 'rule-text' ? known : { ...one, uses: known?.uses ?? [] };
      if (!claim.uses.some((use) => use.check === check)) claim.uses.push({ ...position, check });
      claims.set(one.id, claim);
    }
  }
  return claims;
}

/** The claim of this id. One for a row of a catalogue is made from that of its look-up. */
export function findClaim(claims: ReadonlyMap<string, Claim>, id: string): Claim | undefined {
  const [stem = '', row] = id.split(ROW_SEPARATOR);
  const claim = claims.get(stem);
  return claim && row !== undefined
    ? {
        ...claim,
        id,
        kind: 'rows',
        name: t(`${claim.name.en} (${row})`, `${claim.name.ja}（${row}）`),
        basis: { kind: 'unverified' },
        words: claim.words,
      }
    : claim;
}

/** Which parts of a claim can be typed anew. */
export const correctable = ({ kind, condition }: Claim): Record<keyof Correction, boolean> => ({
  formula: kind === 'formula' || kind === 'criterion' || kind === 'method',
  condition: !!condition,
});

/** The claim as corrected. Throws a UserError unless the correction can be read in every check that has the claim. */
export function withCorrection(claim: Claim, { formula, condition }: Correction): Claim {
  const may = correctable(claim);
  const bind = (source: string, kind: 'number' | 'condition') =>
    claim.uses.map((use) => bindCorrection(source, kind, use))[0];
  const typed = formula !== undefined &&
    may.formula && { formula: bind(formula, claim.kind === 'criterion' ? 'condition' : 'number'), words: undefined };
  return {
    ...claim,
    ...typed,
    ...(condition !== undefined && may.condition && { condition: bind(condition, 'condition') }),
  };
}

/** The symbols that a correction may use. */
export function symbolsFor({ uses }: Claim): Variable[] {
  const [first] = uses;
  const keys = [...(first?.inView ?? [])].filter((key) => uses.every(({ inView }) => inView.has(key)));
  return keys.flatMap((key) => first?.layout.find(key) ?? []).filter(({ kind }) => kind !== 'table');
}
