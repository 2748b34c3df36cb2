import { describeProblem } from '../../calc/evaluate/describe';
import { type CheckResult, shownUtilisation, type Verdict, verdictOf } from '../../calc/evaluate/result';
import { nearlyEqual } from '../../calc/expression/functions';
import type { Catalogue } from '../../calc/model/check';
import type { Text } from '../../calc/text';
import { valueChanges } from '../../calc/worked/editions';
import { ProjectEvaluator } from '../evaluateProject';
import type { ItemResult } from '../links';
import type { Project } from '../project';
import { type BookEntry, withEntries } from './entries';

const MOST_VALUES = 3;

interface Standing {
  verdict: Verdict;
  utilisation?: number;
}

/** What new entries do to one item. It is plain data, for a worker to give. */
export interface Effect {
  itemId: string;
  before: Standing;
  after: Standing;
  values: { symbol: string; unit: string; before: Text; after: Text }[];
  /** Of a list: how many members get another verdict. */
  flippedMembers: number;
  /** Why an item that could be computed no longer can. */
  fault?: Text;
  warnings: Text[];
}

const standingOf = (result: CheckResult): Standing => ({
  verdict: verdictOf(result),
  utilisation: shownUtilisation(result),
});

const flippedMembers = (before: ItemResult, after: ItemResult): number =>
  (after.members ?? []).filter(({ status }, n) => status !== before.members?.[n]?.status).length;

function effectOn(before: ItemResult, after: ItemResult): Effect[] {
  const { item, check, result, members = [result] } = after;
  if (!check || result === before.result) return [];
  const former = before.members ?? [before.result];
  const [problem] =
    members.find(({ status }, n) => status === 'cannot-compute' && former[n]?.status !== status)?.problems ?? [];
  const effect: Effect = {
    itemId: item.id,
    before: standingOf(before.result),
    after: standingOf(result),
    values: (result.name === before.result.name && !problem ? valueChanges(check, before.result, result) : [])
      .filter(({ row }) => row === undefined)
      .slice(0, MOST_VALUES)
      .map(({ variable: { symbol, unit }, before, after }) => ({ symbol, unit, before, after })),
    flippedMembers: flippedMembers(before, after),
    fault: problem && describeProblem(check, problem),
    warnings: result.warnings
      .filter(({ id }) => id !== undefined && !before.result.warnings.some((old) => old.id === id))
      .map((warning) => describeProblem(check, warning)),
  };
  const isSame =
    effect.before.verdict === effect.after.verdict &&
    nearlyEqual(before.result.utilisation ?? 0, result.utilisation ?? 0) &&
    effect.values.length + effect.flippedMembers + effect.warnings.length === 0;
  return isSame && !problem ? [] : [effect];
}

/** Gives the effects of one set of entries after another, working out only the items that each touches. */
export function effectFinder(project: Project, catalogue: Catalogue): (added: readonly BookEntry[]) => Effect[] {
  const evaluator = new ProjectEvaluator();
  const { items } = evaluator.evaluate(project, catalogue);
  return (added) =>
    evaluator
      .evaluate({ ...project, ruleBook: withEntries(project.ruleBook, added) }, catalogue)
      .items.flatMap((after, n) => effectOn(items[n] ?? after, after));
}
