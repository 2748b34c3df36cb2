import { detachedNested, type Inherited, type Scope } from '../../../calc';
import type { CheckResult } from '../../../calc/evaluate/result';
import type { Section } from '../../../hull/section';
import { soundSection } from '../projectSection';
import type { Member, SectionCheck, SectionRules } from './contract';
import { corrodedSection } from './corrosion';
import { groupName, memberName } from './members';
import { type ScantlingList, scantlingList } from './scantlingList';
import { Surveyor } from './surveyor';
import { judgeMember, type MemberVerdict } from './verdicts';

/** Kept in a result's details, also where open members keep it from a verdict. */
export interface Survey {
  /** With the rule's corrosion additions. */
  section: Section;
  settings: unknown;
  inherited: Inherited;
  /** In the order of the surveyor's. */
  members: MemberVerdict[];
  list?: ScantlingList;
}

/** A sizer's `limits` in the job's context, to save time. No project file can set them. */
export interface SurveyLimits {
  withoutList?: boolean;
  /** Only these members and rows of the list are judged, so a pass says nothing of the others. */
  only?: readonly string[];
  /** Only the requirements on which a member's own size has no bearing. */
  sizelessOnly?: boolean;
  /** Filled with the surveyors, whose loads then serve for further sizes. */
  surveyors?: WeakMap<Survey, Surveyor>;
}

function omitUnjudged(scope: Scope, surveyor: Surveyor, members: readonly Member[]): void {
  for (const member of members) {
    for (const { unjudged } of surveyor.outcomesOf(member)) {
      if (unjudged) scope.omit({ message: unjudged.message, input: unjudged.input, places: [memberName(member)] });
    }
  }
}

export const surveyOf = (scope: Scope, rules: SectionRules): Survey =>
  scope.once('survey', () => {
    const sound = corrodedSection(scope, rules.corrosion);
    const settings = rules.settings(scope);
    const { withoutList, only, sizelessOnly, surveyors } = (scope.context.limits ?? {}) as SurveyLimits;
    const wanted = Object.entries(rules.requirements).filter(([, { sizeless }]) => sizeless || !sizelessOnly);
    const surveyor = new Surveyor(
      { ...rules, requirements: Object.fromEntries(wanted) },
      sound,
      settings,
      scope.nested,
    );
    const judged = surveyor.members.filter(
      (one) => !only || only.includes(groupName(one)) || only.includes(memberName(one)),
    );
    // One requirement at a time runs the same checks back to back, which is quicker than member by member.
    for (const [requirement] of wanted) for (const member of judged) surveyor.outcomeOf(member, requirement);
    const members = judged.map((member) => judgeMember(surveyor, member));
    omitUnjudged(scope, surveyor, judged);
    const list = withoutList ? undefined : scantlingList(surveyor, members);
    const survey = { section: sound.section, settings, inherited: scope.nested.inherited, members, list };
    surveyors?.set(survey, surveyor);
    return survey;
  });

export const surveyIn = ({ details }: CheckResult): Survey | undefined => details.survey as Survey | undefined;

/** Takes up a finished survey, to show a member's workings or to try other sizes. It works only what it is asked. */
export const surveyorOf = ({ rules }: SectionCheck, { section, settings, inherited }: Survey): Surveyor =>
  new Surveyor(rules, soundSection(section), settings, detachedNested(inherited));
