import type { Variable } from '../calc/evaluate/layout';
import { isoDate } from '../calc/evaluate/readField';
import { type CheckResult, type Status, worstOf } from '../calc/evaluate/result';
import { nearlyEqual } from '../calc/expression/functions';
import { type Catalogue, type Check, hasEditions, ruleSetOf } from '../calc/model/check';
import type { Edition } from '../calc/model/scope';
import {
  type CriterionChange,
  criterionChanges,
  type FormulaChange,
  formulaChanges,
  type ValueChange,
  valueChanges,
} from '../calc/worked/editions';
import { evaluateProject } from './evaluateProject';
import type { Item, Project } from './project';

export interface Amendment {
  item: Item;
  check: Check;
  /** For a list, both are of one member: the first that flips, or else the worst or the first that changes. */
  before: CheckResult;
  after: CheckResult;
  /** For a list: the members whose verdict flips. */
  flippedMembers?: { name: string; before: Status; after: Status }[];
  effect: 'flips' | 'changes' | 'none';
  criteria: CriterionChange[];
  formulas: FormulaChange[];
  values: ValueChange[];
}

/** Each item with the whole project in the former and in the amended rules. Flips come first, new fails foremost. */
export function amendmentsOf(project: Project, catalogue: Catalogue): Amendment[] {
  const former = evaluateProject(project, catalogue, 'before').items;
  const amendments = evaluateProject(project, catalogue, 'amended').items.flatMap((now, index): Amendment[] => {
    const { item, check } = now;
    const old = former[index];
    if (!check || !old) return [];
    const pairs = now.members?.map((after, i) => ({ before: old.members?.[i] ?? after, after }));
    const flips = pairs?.filter(({ before, after }) => before.status !== after.status);
    const worstMember = worstOf(now.members ?? []);
    const worst = pairs?.find(({ after }) => after === worstMember);
    const shown =
      flips?.find(({ after }) => after.status === 'fail') ??
      flips?.[0] ??
      [worst, ...(pairs ?? [])].find((pair) => pair && valueChanges(check, pair.before, pair.after).length > 0) ??
      worst;
    const { before, after } = shown ?? { before: old.result, after: now.result };
    const [formulas, values] = [formulaChanges(check, before, after), valueChanges(check, before, after)];
    const criteria = criterionChanges(check, before, after);
    const differs =
      criteria.length + formulas.length + values.length > 0 ||
      !nearlyEqual(before.utilisation ?? 0, after.utilisation ?? 0);
    const effect = before.status !== after.status ? 'flips' : differs ? 'changes' : 'none';
    const flippedMembers = flips?.map((pair) => ({
      name: pair.after.name,
      before: pair.before.status,
      after: pair.after.status,
    }));
    return [{ item, check, before, after, flippedMembers, effect, criteria, formulas, values }];
  });
  const rank = ({ effect, after }: Amendment) =>
    effect === 'flips' ? Number(after.status !== 'fail') : effect === 'changes' ? 2 : 3;
  return amendments.sort((a, b) => rank(a) - rank(b));
}

function outcomeOf(result: CheckResult) {
  const { edition, name, status, complete, utilisation, warnings, unverified, corrected, overridden } = result;
  const cause = result.reason ?? result.problems[0]?.message;
  return { edition, name, status, complete, utilisation, cause, warnings, unverified, corrected, overridden };
}

/** An amendment as small, plain data, which a worker can hand to the page. */
export interface Comparison extends Omit<Amendment, 'item' | 'check' | 'before' | 'after'> {
  itemId: string;
  before: ReturnType<typeof outcomeOf>;
  after: ReturnType<typeof outcomeOf>;
}

/** A variable's declaration may hold functions. */
const undeclared = <T extends { variable: Variable }>(change: T): T => ({
  ...change,
  variable: { ...change.variable, input: undefined, step: undefined, meaning: {} },
});

export const comparisonsOf = (project: Project, catalogue: Catalogue): Comparison[] =>
  amendmentsOf(project, catalogue).map(({ item, check: _, before, after, formulas, values, ...rest }) => ({
    ...rest,
    itemId: item.id,
    before: outcomeOf(before),
    after: outcomeOf(after),
    formulas: formulas.map(undeclared),
    values: values.map(undeclared),
  }));

/** The edition for the ship's contract date, where the rule gives a date and the editions differ. */
export function suggestedEdition(check: Check, { ship }: Project): Edition | undefined {
  const contracted = isoDate(ship?.contract_date);
  const from = ruleSetOf(check).amendedFrom;
  if (!contracted || !from || !hasEditions(check)) return undefined;
  return contracted >= from ? 'amended' : 'before';
}
