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

/** The inputs of the member's worst job of that check, as the section now stands. */
export function followedJob(check: SectionCheck, result: CheckResult, key: string): Subjob | undefined {
  const survey = surveyIn(result);
  const [, checkId, requirement, name] = /^([\w.-]+):(\w+):(.+)$/s.exec(key) ?? [];
  if (!survey || !name) return undefined;
  const surveyor = surveyors.get(survey) ?? surveyorOf(check, survey);
  surveyors.set(survey, surveyor);
  const member = surveyor.members.find((one) => memberName(one) === name);
  const jobs = member ? worstJobsOf(surveyor, member) : [];
  const job = jobs.find((one) => one.requirement === requirement && one.job.check.id === checkId)?.job;
  return job && { check: job.check.id, inputs: job.inputs, name };
}
