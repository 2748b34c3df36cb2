import { type CheckResult, needsMending } from '../../calc/evaluate/result';
import type { Catalogue } from '../../calc/model/check';
import { sum } from '../../hull/lists';
import type { Section } from '../../hull/section';
import { isSectionCheck } from '../../rules/hull/survey/contract';
import { type SurveyLimits, surveyIn } from '../../rules/hull/survey/survey';
import { ProjectEvaluator } from '../evaluateProject';
import { type ItemResult, linksOf } from '../links';
import type { Item, Project } from '../project';
import { replaceSection } from '../sections';

/** The items that a section must pass, worked out with trial sizes. */
export interface Trial {
  section: Section;
  items: ItemResult[];
  passes: boolean;
}

export const linksTo = (from: Item, to: Item): boolean =>
  linksOf(from).some(({ link }) => link === to.id || link === to.name);

/** `items`, and all that `belongs` brings in after them. */
export function closure(all: readonly Item[], items: readonly Item[], belongs: (other: Item, to: Item) => boolean) {
  const found = new Set(items);
  for (const item of found) for (const other of all) if (belongs(other, item)) found.add(other);
  return all.filter((item) => found.has(item));
}

export class Trials {
  constructor(
    private readonly project: Project,
    private readonly index: number,
    private readonly catalogue: Catalogue,
    private readonly binding: readonly Item[],
    private readonly onTrial: () => void,
  ) {}

  /** With `groups`, a section check judges those rows of its list alone: a fail is then sure, but a pass is not. */
  run(section: Section, groups?: readonly string[], wanted = this.binding): Trial {
    const items = closure(this.project.items, wanted, (source, item) => linksTo(item, source));
    const isLinked = (tables: RegExp) => items.some((item) => linksOf(item).some(({ key }) => tables.test(key)));
    const limits: SurveyLimits = {
      withoutList: !isLinked(/^(strakes|longitudinals|frames)\b/),
      groups: isLinked(/^(strakes|longitudinals|frames|members|eta_max)\b/) ? undefined : groups,
    };
    const project = { ...replaceSection(this.project, this.index, section), items };
    const worked = new ProjectEvaluator({ context: { limits } }).evaluate(project, this.catalogue).items;
    this.onTrial();
    const results = worked.filter(({ item }) => wanted.includes(item));
    return { section, items: results, passes: !results.some(({ result }) => needsMending(result.status)) };
  }
}

export const surveysOf = ({ items }: Pick<Trial, 'items'>) =>
  items.flatMap(({ check, result }) => {
    const survey = surveyIn(result);
    return survey && isSectionCheck(check) ? { check, survey } : [];
  });

/** A fail with no utilisation is past a limit by an unknown amount. */
const over = (utilisation = 2): number => Math.max(utilisation - 1, 1e-6);

function unmet(result: CheckResult, withRows: boolean): number {
  const sheets = [result, ...(withRows ? Object.values(result.tables).flat() : [])];
  const criteria = sheets.flatMap((sheet) => sheet.criteria).filter(({ met }) => met === false);
  return result.status === 'fail' ? sum(criteria, ({ utilisation }) => over(utilisation)) : 0;
}

/** How far a trial is from meeting the criteria of its items, and those of the members in `groups`. */
export function excessOf(trial: Trial, groups: readonly string[]): number {
  if (trial.items.some(({ result }) => result.status === 'cannot-compute')) return Number.POSITIVE_INFINITY;
  const failing = surveysOf(trial)
    .flatMap(({ survey }) => survey.members)
    .filter(({ verdict, group }) => verdict === 'fail' && groups.includes(group));
  const worst = groups.map((name) => failing.filter(({ group }) => group === name).map(({ eta }) => over(eta)));
  return (
    sum(trial.items, ({ check, result, members }) =>
      sum(members ?? [result], (one) => unmet(one, !isSectionCheck(check))),
    ) + sum(worst, (excesses) => Math.max(0, ...excesses))
  );
}
