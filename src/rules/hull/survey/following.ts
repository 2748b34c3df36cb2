import { nestedKey } from '../../../calc/evaluate/nested';
import type { CheckResult } from '../../../calc/evaluate/result';
import type { Subjob } from '../../../calc/model/check';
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
  const { job, result: own } = worked;
  const given = Object.entries(own.job.overrides ?? {});
  const isUsed = (key: string) =>
    own.overridden.some(({ id }) => id === nestedKey(job.check.id, key.split('.').at(-1) ?? ''));
  const overrides = Object.fromEntries(given.filter(([key]) => isUsed(key)));
  return { check: job.check.id, inputs: job.inputs, overrides, edition: own.edition, name };
}
