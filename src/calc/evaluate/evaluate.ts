import { planFor } from '../book/applyBook';
import type { Check, RawInputs } from '../model/check';
import { CannotCompute, type Problem, type Scope } from '../model/scope';
import { t } from '../text';
import { contractWarnings } from './contract';
import { withPlaces } from './describe';
import { loadsFromElsewhere } from './elsewhere';
import { type Findings, noFindings, tellOnce } from './findings';
import { withFollowedOverrides } from './followed';
import { type Inherited, inheritedFrom, Nested } from './nested';
import type { FieldsPlan, SheetPlan } from './plan';
import { own, readInputs } from './readInputs';
import { type CheckResult, isComputed, type Job, type Sheet } from './result';
import { NotApplicable, runSheet, testGuards } from './runSheet';
import { Absent, Halt, type Run, SheetScope } from './sheetScope';
import { slotValues } from './slotValues';
import { unfitParticulars } from './unfitParticulars';
import { type Unjudged, unjudgedOf } from './unjudged';
import { unloadedPass } from './unloaded';
import { choicesNeeded } from './unusedInputs';
import { unusedOverrides } from './unusedOverrides';

/** A result with nothing worked out: the start of an evaluation, or the whole of one that cannot start. */
export const emptyResult = (check: string, job: Job, problems: Problem[] = []): CheckResult => ({
  name: '',
  slots: [],
  steps: [],
  criteria: [],
  advisories: [],
  status: problems.length > 0 ? 'cannot-compute' : 'info',
  check,
  edition: job.edition ?? 'amended',
  job,
  values: {},
  outcomes: {},
  tables: {},
  problems,
  complete: false,
  warnings: [],
  omissions: [],
  visible: [],
  unverified: [],
  overridden: [],
  confirmed: [],
  corrected: [],
  details: {},
  utilisation: undefined,
  tags: undefined,
  needs: undefined,
  governing: undefined,
});

function runOf(check: Check, result: CheckResult, findings: Findings): Run {
  const { job } = result;
  let nested: Nested | undefined;
  return {
    plan: planFor(check, result),
    result,
    findings,
    nested: () => (nested ??= new Nested(evaluate, inheritedFrom(check, result), findings, check.subchecks ?? [])),
    vary(inputs, edition = result.edition) {
      const varied = evaluate(check, { ...job, edition, inputs: { ...job.inputs, ...inputs } });
      return isComputed(varied) ? scopeOf(check, varied) : undefined;
    },
  };
}

export function scopeOf(check: Check, result: CheckResult): SheetScope {
  const run = runOf(check, result, noFindings());
  return new SheetScope(run, run.plan.layout, result);
}

/** Reads from a finished result; gives nothing where a value that is read is absent. */
export function ifPresent<T>(check: Check, result: CheckResult, read: (scope: Scope) => T): T | undefined {
  try {
    return isComputed(result) ? read(scopeOf(check, result)) : undefined;
  } catch (error) {
    if (error instanceof Absent) return undefined;
    throw error;
  }
}

/** Only an offered value may be left out of a pass. A requirement that lacks an input might be the one that fails. */
function problemsWithPass(plan: SheetPlan, unjudged: readonly Unjudged[]): Problem[] {
  return unjudged
    .filter(({ needs }) => !needs.some(({ input }) => input?.offered))
    .flatMap(({ label, needs }): Problem[] => {
      if (needs.length === 0)
        return [{ message: t(`Could not be judged: ${label.en}`, `判定できません：${label.ja}`) }];
      return needs.map((variable) => {
        const isOwn = plan.layout.own.includes(variable);
        const [en, ja] = isOwn ? ['Needed', ''] : [`${variable.key} is needed`, ` ${variable.key} が`];
        const message = t(`${en} to judge: ${label.en}`, `「${label.ja}」の判定に${ja}必要です。`);
        return { input: isOwn ? variable.key : undefined, message };
      });
    });
}

/** With no value of the design to judge, meeting a yes-or-no condition is no verdict on it. */
const isAnyOffered = ({ inputs }: FieldsPlan, result: CheckResult, sheets: readonly Sheet[] = [result]): boolean =>
  inputs.some(
    ({ input, variable, columns }) =>
      (input.offered && sheets.some(({ slots }) => !Number.isNaN(slots[variable.slot]))) ||
      (columns && isAnyOffered(columns, result, result.tables[variable.key] ?? [])),
  );

function work(check: Check, run: Run): void {
  const { plan, result } = run;
  if (plan.faults?.length) throw new CannotCompute(...plan.faults);
  if (result.problems.some((problem) => problem.row === undefined)) {
    // A ship outside the rule is told so at once. An invalid input proves nothing about that.
    if (result.problems.every((problem) => problem.blank)) testGuards(plan.guards[0], plan, result);
    else
      testGuards(
        plan.guards[0]?.filter((guard) => !guard.exclusion),
        plan,
        result,
      );
    return;
  }
  // With bad cells only, the good rows of a table are still worked out.
  if (result.problems.length === 0 && check.validate) {
    testGuards(plan.guards[0], plan, result);
    result.problems = check.validate(new SheetScope(run, plan.layout, result));
    if (result.problems.length > 0) return;
  }
  const { overrides } = result.job;
  runSheet(plan, result, run, overrides && ((key) => own(overrides, key)));
  const vital = result.omissions.filter((omission) => omission.vital);
  if (vital.length > 0 && result.status !== 'fail') {
    result.omissions = result.omissions.filter((omission) => !omission.vital);
    throw new CannotCompute(...vital.map(({ message, places }) => ({ message: withPlaces(message, places) })));
  }
  if (!result.job.nested) {
    const scope = new SheetScope(run, plan.layout, result);
    for (const warning of [
      ...contractWarnings(check, result),
      ...loadsFromElsewhere(plan, result, scope),
      ...unloadedPass(plan, result),
      ...(result.job.warnings ?? []),
    ])
      tellOnce(result.warnings, warning);
    result.warnings = result.warnings.concat(unusedOverrides(plan, result));
    for (const omission of unfitParticulars(plan, result, scope)) tellOnce(result.omissions, omission);
  }
  const unjudged = unjudgedOf(plan, result).filter(({ advisory }) => !advisory);
  result.complete = unjudged.length === 0 && result.omissions.length === 0;
  if (result.status !== 'pass') return;
  const evaluateWith = (changed: RawInputs) =>
    evaluate(check, { ...result.job, inputs: { ...result.job.inputs, ...changed } });
  result.problems.push(...problemsWithPass(plan, unjudged), ...choicesNeeded(plan, result, evaluateWith));
  if (unjudged.length > 0 && result.utilisation === undefined && !isAnyOffered(plan, result)) result.status = 'info';
}

function publish(check: Check, plan: SheetPlan, result: CheckResult): void {
  const { brief } = result.job;
  if (brief) result.values = slotValues(plan.layout, result.slots);
  for (const { key, slot, kind, options, step } of plan.layout.own) {
    if (brief && kind === 'number') continue;
    const value = result.slots[slot] as number;
    if (Number.isNaN(value)) continue;
    if (kind === 'number') result.values[key] = value;
    else if (kind === 'choice' && step) result.outcomes[key] = options[value] ?? '';
  }
  result.governing = check.governing?.map((key) => result.tags?.[key]).find((tag) => tag !== undefined);
}

/** Works a check out. Bad input never throws: it gives `cannot-compute` with its problems. */
export function evaluate(check: Check, job: Job): CheckResult {
  const result = emptyResult(check.id, job.links ? withFollowedOverrides(job, check.id) : job);
  const run = runOf(check, result, result);
  result.slots = run.plan.layout.initial.slice();
  readInputs(run.plan, result);
  try {
    work(check, run);
  } catch (error) {
    if (error instanceof NotApplicable) {
      return Object.assign(result, {
        status: 'not-applicable',
        reason: error.reason,
        problems: [],
        complete: true,
        utilisation: undefined,
      });
    }
    if (error instanceof CannotCompute) result.problems = result.problems.concat(error.problems);
    else if (!(error instanceof Halt)) throw error;
  }
  if (result.problems.length === 0) publish(check, run.plan, result);
  else Object.assign(result, { status: 'cannot-compute', complete: false, utilisation: undefined, criteria: [] });
  return result;
}

/** For work outside an evaluation, such as sizing or showing one member's cards. */
export const detachedNested = (inherited: Inherited): Nested => new Nested(evaluate, inherited, noFindings());
