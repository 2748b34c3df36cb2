import { isoDate } from '../calc/evaluate/readField';
import { type CheckResult, type Status, worstOf } from '../calc/evaluate/result';
import { nearlyEqual } from '../calc/expression/functions';
import { type Catalogue, type Check, hasEditions, ruleSetOf } from '../calc/model/check';
import type { Edition } from '../calc/model/scope';
import { type FormulaChange, formulaChanges, type ValueChange, valueChanges } from '../calc/worked/editions';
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
    const differs =
      formulas.length + values.length > 0 || !nearlyEqual(before.utilisation ?? 0, after.utilisation ?? 0);
    const effect = before.status !== after.status ? 'flips' : differs ? 'changes' : 'none';
    const flippedMembers = flips?.map((pair) => ({
      name: pair.after.name,
      before: pair.before.status,
      after: pair.after.status,
    }));
    return [{ item, check, before, after, flippedMembers, effect, formulas, values }];
  });
  const rank = ({ effect, after }: Amendment) =>
    effect === 'flips' ? Number(after.status !== 'fail') : effect === 'changes' ? 2 : 3;
  return amendments.sort((a, b) => rank(a) - rank(b));
}

/** The edition for the ship's contract date, where the rule gives a date and the editions differ. */
export function suggestedEdition(check: Check, { ship }: Project): Edition | undefined {
  const contracted = isoDate(ship?.contract_date);
  const from = ruleSetOf(check).amendedFrom;
  if (!contracted || !from || !hasEditions(check)) return undefined;
  return contracted >= from ? 'amended' : 'before';
}
