import { needsMending } from '../../calc/evaluate/result';
import type { Catalogue } from '../../calc/model/check';
import type { Section } from '../../hull/section';
import { isSectionCheck } from '../../rules/hull/survey/contract';
import { type Survey, type SurveyLimits, surveyIn } from '../../rules/hull/survey/survey';
import type { Surveyor } from '../../rules/hull/survey/surveyor';
import { byVerdict, type MemberVerdict } from '../../rules/hull/survey/verdicts';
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

export type Focus = Pick<SurveyLimits, 'sizelessOnly'> & { only: readonly string[] };

export const trialOf = (section: Section, items: ItemResult[]): Trial => ({
  section,
  items,
  passes: !items.some(({ result }) => needsMending(result.status)),
});

export const linksTo = (from: Item, to: Item): boolean =>
  linksOf(from).some(({ link }) => link === to.id || link === to.name);

/** `items`, and all that `belongs` brings in after them. */
export function closure(all: readonly Item[], items: readonly Item[], belongs: (other: Item, to: Item) => boolean) {
  const found = new Set(items);
  for (const item of found) for (const other of all) if (belongs(other, item)) found.add(other);
  return all.filter((item) => found.has(item));
}

const surveyors = new WeakMap<Survey, Surveyor>();

export class Trials {
  constructor(
    private readonly project: Project,
    private readonly index: number,
    private readonly catalogue: Catalogue,
    private readonly binding: readonly Item[],
    private readonly onTrial: () => void,
  ) {}

  /** With `focus`, a section check judges a part alone: a fail is then sure, but a pass is not. */
  run(section: Section, focus?: Focus, wanted = this.binding): Trial {
    const items = closure(this.project.items, wanted, (source, item) => linksTo(item, source));
    const isLinked = (tables: RegExp) => items.some((item) => linksOf(item).some(({ key }) => tables.test(key)));
    const limits: SurveyLimits = {
      surveyors,
      withoutList: !isLinked(/^(strakes|longitudinals|frames)\b/),
      ...(!isLinked(/^(strakes|longitudinals|frames|members|eta_max)\b/) && focus),
    };
    const project = { ...replaceSection(this.project, this.index, section), items };
    const worked = new ProjectEvaluator({ context: { limits } }).evaluate(project, this.catalogue).items;
    this.onTrial();
    return trialOf(
      section,
      worked.filter(({ item }) => wanted.includes(item)),
    );
  }
}

export const surveysOf = ({ items }: Pick<Trial, 'items'>) =>
  items.flatMap(({ item, check, result }) => {
    const survey = surveyIn(result);
    const surveyor = survey && surveyors.get(survey);
    return surveyor && isSectionCheck(check) ? { item, check, survey, surveyor } : [];
  });

/** The worst first. */
export const failingIn = (trial: Trial): MemberVerdict[] =>
  surveysOf(trial)
    .flatMap(({ survey }) => survey.members.filter(({ verdict }) => verdict === 'fail'))
    .sort(byVerdict);

/** Of members in order, the name of the first in each row of the list. */
export const worstOfEachRow = (members: readonly MemberVerdict[]): string[] =>
  [...new Set(members.map(({ group }) => group))].flatMap(
    (row) => members.find(({ group }) => group === row)?.name ?? [],
  );
