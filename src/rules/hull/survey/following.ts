import { nestedKey } from '../../../calc/evaluate/nested';
import type { CheckResult } from '../../../calc/evaluate/result';
import type { RawInputs, Subjob } from '../../../calc/model/check';
import type { SectionCheck } from './contract';
import { memberName } from './members';
import { type Survey, surveyIn, surveyorOf } from './survey';
import type { Surveyor } from './surveyor';
import { worstJobsOf } from './verdicts';

/** The key of a link by which an item follows one check of one member. */
export const memberKey = (checkId: string, requirement: string, name: string): string =>
  `${checkId}:${requirement}:${name}`;

// Many items may follow one section.
const surveyors = new WeakMap<Survey, Surveyor>();

/** Its job also holds those of every other subcheck. A row's override ends in the key of its step. */
function overridesUsedBy({ check, job, overridden }: CheckResult): RawInputs {
  const isUsed = (key: string) => overridden.some(({ id }) => id === nestedKey(check, key.split('.').at(-1) ?? ''));
  return Object.fromEntries(Object.entries(job.overrides ?? {}).filter(([key]) => isUsed(key)));
}

/** The inputs and overrides of the member's worst job of that check, as the section now stands. */
export function followedJob(check: SectionCheck, result: CheckResult, key: string): Subjob | undefined {
  const survey = surveyIn(result);
  const [, checkId, requirement, name] = /^([\w.-]+):(\w+):(.+)$/s.exec(key) ?? [];
  if (!survey || !name) return undefined;
  const surveyor = surveyors.get(survey) ?? surveyorOf(check, survey);
  surveyors.set(survey, surveyor);
  const member = surveyor.members.find((one) => memberName(one) === name);
  const jobs = member ? worstJobsOf(surveyor, member) : [];
  const worked = jobs.find((one) => one.requirement === requirement && one.job.check.id === checkId);
  if (!worked) return undefined;
  const {
    check: { id },
    inputs,
  } = worked.job;
  const others = new Set(survey.members.map((one) => one.name).filter((other) => other !== name));
  const omissions = result.omissions.filter(
    ({ places }) => !places?.length || places.some((place) => !others.has(place)),
  );
  return {
    check: id,
    name,
    inputs,
    overrides: overridesUsedBy(worked.result),
    edition: worked.result.edition,
    omissions,
  };
}
