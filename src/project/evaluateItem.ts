import { emptyResult, evaluate } from '../calc/evaluate/evaluate';
import { carryMarks, type Mark, noFindings } from '../calc/evaluate/findings';
import { isBlank } from '../calc/evaluate/readField';
import { isRecord } from '../calc/evaluate/readInputs';
import { type CheckResult, type Job, worstOf } from '../calc/evaluate/result';
import { unmetNeeds } from '../calc/evaluate/unjudged';
import type { Check, RawInputs } from '../calc/model/check';
import type { Problem } from '../calc/model/scope';
import { type Text, t } from '../calc/text';
import { MAX_PROJECT_ROWS, TOO_MUCH_WORK } from './limits';

const NOT_COMPUTED = t('Members that cannot be computed', '計算できない部材');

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

/** Each warning or omission once, with the members for which it holds, unless that is all of them. */
function gathered(results: readonly CheckResult[], listOf: (result: CheckResult) => readonly Problem[]): Problem[] {
  const groups = new Map<string, Problem & { places: string[] }>();
  for (const result of results) {
    for (const problem of listOf(result)) {
      const { id, input, row, column, unusual, message } = problem;
      const key = `${id ?? (unusual || message.en)} ${input} ${row} ${column}`;
      const group = groups.get(key) ?? { ...problem, places: [] };
      group.places.push(result.name);
      groups.set(key, group);
    }
  }
  return [...groups.values()].map((group) =>
    group.places.length === results.length ? { ...group, places: [] } : group,
  );
}

const needs = new WeakMap<CheckResult, Problem[]>();

/** A list's verdict rests on every member, so it has the findings of all. */
function withFindingsOfAll(check: Check, worst: CheckResult, results: readonly CheckResult[]): CheckResult {
  const omissionsOf = (result: CheckResult) => {
    // The worst member's own criteria are listed with the verdict.
    if (result.complete || result === worst || worst.status === 'info') return result.omissions;
    const all = needs.get(result) ?? [...result.omissions, ...unmetNeeds(check, result)];
    needs.set(result, all);
    return all;
  };
  const findings = {
    ...noFindings(),
    warnings: gathered(results, ({ warnings }) => warnings),
    omissions: gathered(results, omissionsOf),
  };
  const seen = new Set<Mark>();
  for (const result of [worst, ...results]) carryMarks(result, findings, seen);
  const open = results.filter(({ status }) => status === 'cannot-compute').map(({ name }) => name);
  if (open.length > 0) findings.omissions.push({ message: NOT_COMPUTED, places: open });
  return { ...worst, ...findings, complete: results.every(({ complete }) => complete) };
}

function isTooMuchWork(job: Job, members: readonly RawInputs[]): boolean {
  const tables = [...Object.values(job.inputs), ...Object.values(job.links ?? {}).map((to) => 'rows' in to && to.rows)];
  return tables.some((rows) => Array.isArray(rows) && rows.length * members.length > MAX_PROJECT_ROWS);
}

/** Fills `known` a member at a time, so that the caller can pause between them. */
export function* workingMembers(
  check: Check,
  job: Job,
  members: readonly RawInputs[],
  known: WeakMap<RawInputs, CheckResult>,
): Generator<void> {
  if (isTooMuchWork(job, members)) return;
  for (const member of members) {
    if (!known.has(member)) known.set(member, evaluateSafely(check, memberJob(job, member)));
    yield;
  }
}

/** `known` holds the results for this job, so editing one member works out only that one. */
export function evaluateMembers(
  check: Check,
  job: Job,
  members: readonly RawInputs[],
  known: WeakMap<RawInputs, CheckResult>,
) {
  if (isTooMuchWork(job, members)) {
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
    ? withFindingsOfAll(check, worst, results)
    : refusal(check.id, job, t('The list has no members.', 'リストに部材がありません。'));
  return { result, members: results };
}
