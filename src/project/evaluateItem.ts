import { emptyResult, evaluate } from '../calc/evaluate/evaluate';
import { markOnce } from '../calc/evaluate/findings';
import { isBlank } from '../calc/evaluate/readField';
import { isRecord } from '../calc/evaluate/readInputs';
import { type CheckResult, type Job, worstOf } from '../calc/evaluate/result';
import type { Check, RawInputs } from '../calc/model/check';
import { type Text, t } from '../calc/text';
import { MAX_PROJECT_ROWS, TOO_MUCH_WORK } from './limits';

export const refusal = (check: string, job: Job, message: Text): CheckResult => emptyResult(check, job, [{ message }]);

/** A fault in one check's code must not stop the other items. */
export function evaluateSafely(check: Check, job: Job): CheckResult {
  try {
    return evaluate(check, job);
  } catch (error) {
    return refusal(check.id, job, t(`Internal error: ${error}`, `内部エラー：${error}`));
  }
}

/** A member's blank cells take the item's values. */
export function memberJob(job: Job, member: RawInputs): Job {
  const inputs: Record<string, unknown> = { ...job.inputs };
  for (const key of Object.keys(member)) if (key !== '__proto__' && !isBlank(member[key])) inputs[key] = member[key];
  return {
    ...job,
    inputs,
    overrides: isRecord(member.overrides) ? { ...job.overrides, ...member.overrides } : job.overrides,
  };
}

export const memberName = ({ name }: RawInputs, index: number): string =>
  isBlank(name) ? String(index + 1) : String(name);

/** A list's verdict rests on every member, so it is flagged with what is unverified or overridden in any. */
function withFlagsOfAll(worst: CheckResult, results: readonly CheckResult[]): CheckResult {
  const [unverified, overridden] = [[...worst.unverified], [...worst.overridden]];
  for (const result of results) {
    for (const text of result.unverified) markOnce(unverified, text);
    for (const text of result.overridden) markOnce(overridden, text);
  }
  const isSame = unverified.length === worst.unverified.length && overridden.length === worst.overridden.length;
  return isSame ? worst : { ...worst, unverified, overridden };
}

/** `known` holds the results for this job, so editing one member works out only that one. */
export function evaluateMembers(
  check: Check,
  job: Job,
  members: readonly RawInputs[],
  known: WeakMap<RawInputs, CheckResult>,
) {
  const tables = [...Object.values(job.inputs), ...Object.values(job.links ?? {}).map((to) => 'rows' in to && to.rows)];
  if (tables.some((rows) => Array.isArray(rows) && rows.length * members.length > MAX_PROJECT_ROWS)) {
    const result = refusal(check.id, job, TOO_MUCH_WORK);
    return { result, members: members.map((member, index) => ({ ...result, name: memberName(member, index) })) };
  }
  const results = members.map((member, index) => {
    const result = known.get(member) ?? evaluateSafely(check, memberJob(job, member));
    known.set(member, result);
    const name = memberName(member, index);
    if (result.name === '') result.name = name;
    return result.name === name ? result : { ...result, name };
  });
  const worst = worstOf(results);
  const result = worst
    ? withFlagsOfAll(worst, results)
    : refusal(check.id, job, t('The list has no members.', 'リストに部材がありません。'));
  return { result, members: results };
}
