import { isCorrection, ruled, rulingOf } from '../book/book';
import { nearlyEqual } from '../expression/functions';
import { CannotCompute } from '../model/scope';
import type { Computed, FunctionStep } from '../model/steps';
import { type Text, t, UserError } from '../text';
import { type Backing, type Mark, markOnce, restOn, tellOnce } from './findings';
import type { Bound, Layout } from './layout';
import { isLoad } from './linked';
import { rowMark } from './marks';
import type { ArmPlan, ValuePlan } from './plan';
import { isBlank, readField, readQuantity } from './readField';
import { own, shipLookup } from './readInputs';
import { isLink, type Sheet, type StepResult } from './result';
import { blanksOf, fill, lacking, named } from './sheet';
import { Absent, type Run, SheetScope } from './sheetScope';

/** The blank inputs for lack of which a step has no value. */
type Needs = string[];

const OUT_OF_RANGE = t(
  'has no value for these inputs: they are outside the range of its formula.',
  'を計算できません。入力値が算式の適用範囲を外れています。',
);

export function noValue(name: Text, step?: string): CannotCompute {
  return new CannotCompute({ step, message: t(`${name.en} ${OUT_OF_RANGE.en}`, `${name.ja} ${OUT_OF_RANGE.ja}`) });
}

/** Whether a condition holds, or what it lacks. One that fails on present values stops the check. */
export function tell(condition: Bound | undefined, sheet: Sheet, name: Text): boolean | Needs {
  if (!condition) return true;
  const value = condition.run(sheet.slots);
  if (!Number.isNaN(value)) {
    return (
      (condition.droppable.length > 0 && blanksOf({ reads: [], droppable: condition.droppable }, sheet)) || value === 1
    );
  }
  const needs = lacking(condition, sheet);
  if (!needs) throw noValue(name);
  return needs;
}

/** What a step gave, and the claim that it rests on. */
interface Worked {
  done: StepResult;
  backing: Backing;
}

function fromArms({ variable, arms, step }: ValuePlan, sheet: Sheet, run: Run): Worked | Needs {
  for (let arm = 0; arm < arms.length; arm++) {
    const planned = arms[arm] as ArmPlan;
    const { when, gives, basis, note, original } = planned;
    const taken = tell(when, sheet, variable.label);
    if (taken !== true) {
      // A branch that the user's condition turns away is a branch that the result depends on.
      if (planned.isRerouted) restOn(run.result, planned);
      if (taken === false) continue;
      return taken;
    }
    const needs = typeof gives === 'object' && lacking(gives, sheet);
    if (needs) return needs;
    const value = typeof gives === 'number' ? gives : gives.run(sheet.slots);
    if (original && value <= 0 && !('signed' in step) && original.run(sheet.slots) > 0) warnOfSign(planned.mark, run);
    return { done: { key: variable.key, value, basis, arm, note }, backing: planned };
  }
  throw noValue(named(variable), variable.key);
}

function warnOfSign({ id, en, ja }: Mark, { result }: Run): void {
  const message = t(
    `The user's formula for ${en} gives zero or less, where the check's own gives a positive value.`,
    `${ja} の訂正式が 0 以下の値を与えています（本来の算式では正の値です）。`,
  );
  tellOnce(result.warnings, { id, message });
}

/** A function's basis may be known only once it has run, so the rule book is looked up here. */
function fromFunction(plan: ValuePlan, step: FunctionStep, scope: SheetScope, sheet: Sheet, run: Run): Worked | Needs {
  const { key } = plan.variable;
  try {
    const given = step.compute(scope);
    if (plan.arms.length > 0) return fromArms(plan, sheet, run);
    const {
      value,
      tag,
      note,
      row,
      basis = step.basis,
    }: Computed = typeof given === 'number' ? { value: given } : given;
    if (tag) sheet.tags = { ...sheet.tags, [key]: tag };
    const { mark } = plan.method ?? plan;
    const own = { basis, mark: row === undefined ? mark : rowMark(mark, row, value) };
    const ruling = rulingOf(run.result.job.book, own.mark.id);
    const backing = ruling && !isCorrection(ruling) ? ruled(own, ruling) : own;
    return { done: { key, value: value * (ruling?.factor ?? 1), basis: backing.basis, note }, backing };
  } catch (error) {
    if (error instanceof Absent) return error.needs;
    throw error;
  }
}

function readOverride(raw: unknown, { variable, step }: ValuePlan, computed: number, run: Run): number {
  const lookup = shipLookup(run.result.job);
  try {
    if ('outcomes' in step) {
      return readField(raw, { kind: 'choice', label: step.label, options: step.outcomes }, variable.options, lookup);
    }
    const value = readQuantity(raw, step.unit, lookup);
    if (value > 0 || computed <= 0 || step.signed) return value;
    throw new UserError(t('Must be greater than 0.', '0 より大きい値を入力してください。'));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const [name, cause] = [named(variable), error.text];
    const message = t(`Override of ${name.en}: ${cause.en}`, `${name.ja} の上書き値：${cause.ja}`);
    throw new CannotCompute({ step: variable.key, message });
  }
}

/** What a step gives, or lacks; nothing where it does not apply. */
function workOut(plan: ValuePlan, layout: Layout, sheet: Sheet, run: Run): Worked | Needs | undefined {
  const { variable, computed } = plan;
  const applies = tell(plan.when, sheet, variable.label);
  if (applies !== true) return applies || undefined;
  if (computed) return fromFunction(plan, computed, new SheetScope(run, layout, sheet), sheet, run);
  return fromArms(plan, sheet, run);
}

function warnOfLesserLoad({ variable, mark }: ValuePlan, sheet: Sheet, { result }: Run): void {
  const { en, ja } = named(variable);
  const message = t(
    `${en} is typed, and is less than the value that the check works out. Clear it to use that.`,
    `${ja} の入力値が計算値より小さくなっています。空欄にすると計算値を用います。`,
  );
  tellOnce(result.warnings, { id: `lesser:${mark.id}`, message, places: sheet === result ? undefined : [sheet.name] });
}

/** Shows an input that was typed in place of the rule's value as an override of its step. */
function noteReplacement(plan: ValuePlan, layout: Layout, sheet: Sheet, run: Run): void {
  const { key, slot, input } = plan.variable;
  if (input?.kind !== 'number' || !input.replacesRule || isLink(own(run.result.job.inputs, key))) return;
  const byRule = workOut(plan, layout, sheet, run);
  if (!byRule) return;
  const value = sheet.slots[slot] as number;
  const replaced = Array.isArray(byRule) ? Number.NaN : byRule.done.value;
  if (nearlyEqual(value, replaced)) return;
  sheet.steps.push({ key, value, basis: plan.step.basis, replaced, typed: true });
  markOnce(run.result.overridden, plan.mark);
  if (isLoad(plan.variable) && Math.abs(value) < Math.abs(replaced)) warnOfLesserLoad(plan, sheet, run);
}

export function runStep(plan: ValuePlan, layout: Layout, sheet: Sheet, run: Run, override: unknown): void {
  const { variable, step } = plan;
  if (variable.input) {
    if (!Number.isNaN(sheet.slots[variable.slot])) {
      noteReplacement(plan, layout, sheet, run);
      return;
    }
    if (sheet.needs?.[variable.slot]) sheet.needs = { ...sheet.needs, [variable.slot]: undefined };
  }
  const worked = workOut(plan, layout, sheet, run);
  if (!worked) return;

  let done = Array.isArray(worked) ? undefined : worked.done;
  if (!isBlank(override)) {
    const replaced = done?.value ?? Number.NaN;
    done = {
      key: variable.key,
      basis: step.basis,
      ...done,
      value: readOverride(override, plan, replaced, run),
      replaced,
    };
    delete sheet.tags?.[variable.key];
    markOnce(run.result.overridden, plan.mark);
  } else if (Array.isArray(worked)) {
    sheet.needs = { ...sheet.needs, [variable.slot]: worked };
    return;
  } else {
    done = worked.done;
    if (!Number.isFinite(done.value)) throw noValue(named(variable), variable.key);
    restOn(run.result, worked.backing);
  }

  sheet.slots[variable.slot] = done.value + 0;
  if (run.result.job.brief && done.replaced === undefined) return;
  if (done.note && !plan.computed) done.note = fill(done.note, layout, sheet.slots);
  sheet.steps.push(done);
}
