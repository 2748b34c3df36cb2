import { nearlyEqual } from '../expression/functions';
import { CannotCompute } from '../model/scope';
import type { FunctionStep } from '../model/steps';
import { type Text, t, UserError } from '../text';
import { markOnce } from './findings';
import type { Bound, Layout } from './layout';
import type { ValuePlan } from './plan';
import { isBlank, readField, readQuantity } from './readField';
import { own, shipLookup } from './readInputs';
import { isLink, type Sheet, type StepResult } from './result';
import { fill, lacking, named } from './sheet';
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
    return (condition.droppable.length > 0 && lacking({ ...condition, reads: [] }, sheet)) || value === 1;
  }
  const needs = lacking(condition, sheet);
  if (!needs) throw noValue(name);
  return needs;
}

function fromArms({ variable, arms }: ValuePlan, sheet: Sheet): StepResult | Needs {
  for (let arm = 0; arm < arms.length; arm++) {
    const { when, gives, basis, note } = arms[arm] as (typeof arms)[number];
    const taken = tell(when, sheet, variable.label);
    if (taken === false) continue;
    if (taken !== true) return taken;
    if (typeof gives === 'number') return { key: variable.key, value: gives, basis, arm, note };
    return lacking(gives, sheet) ?? { key: variable.key, value: gives.run(sheet.slots), basis, arm, note };
  }
  throw noValue(named(variable), variable.key);
}

function fromFunction(key: string, step: FunctionStep, scope: SheetScope, sheet: Sheet): StepResult | Needs {
  try {
    const computed = step.compute(scope);
    if (typeof computed === 'number') return { key, value: computed, basis: step.basis };
    if (computed.tag) sheet.tags = { ...sheet.tags, [key]: computed.tag };
    return { key, value: computed.value, basis: computed.basis ?? step.basis, note: computed.note };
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
function workOut(plan: ValuePlan, layout: Layout, sheet: Sheet, run: Run): StepResult | Needs | undefined {
  const { variable, step } = plan;
  const applies = tell(plan.when, sheet, variable.label);
  if (applies !== true) return applies || undefined;
  if ('compute' in step) return fromFunction(variable.key, step, new SheetScope(run, layout, sheet), sheet);
  return fromArms(plan, sheet);
}

/** Shows an input that was typed in place of the rule's value as an override of its step. */
function noteReplacement(plan: ValuePlan, layout: Layout, sheet: Sheet, run: Run): void {
  const { key, slot, input } = plan.variable;
  if (input?.kind !== 'number' || !input.replacesRule || isLink(own(run.result.job.inputs, key))) return;
  const byRule = workOut(plan, layout, sheet, run);
  if (!byRule) return;
  const value = sheet.slots[slot] as number;
  const replaced = Array.isArray(byRule) ? Number.NaN : byRule.value;
  if (nearlyEqual(value, replaced)) return;
  sheet.steps.push({ key, value, basis: plan.step.basis, replaced });
  markOnce(run.result.overridden, plan.mark);
}

export function runStep(plan: ValuePlan, layout: Layout, sheet: Sheet, run: Run, override: unknown): void {
  const { variable, step } = plan;
  if (variable.input) {
    if (!Number.isNaN(sheet.slots[variable.slot])) {
      noteReplacement(plan, layout, sheet, run);
      return;
    }
    delete sheet.needs?.[variable.slot];
  }
  let worked = workOut(plan, layout, sheet, run);
  if (!worked) return;

  if (!isBlank(override)) {
    const replaced = Array.isArray(worked) ? Number.NaN : worked.value;
    const rest = Array.isArray(worked) ? { key: variable.key, basis: step.basis } : worked;
    worked = { ...rest, value: readOverride(override, plan, replaced, run), replaced };
    delete sheet.tags?.[variable.key];
    markOnce(run.result.overridden, plan.mark);
  } else if (Array.isArray(worked)) {
    sheet.needs = { ...sheet.needs, [variable.slot]: worked };
    return;
  } else if (!Number.isFinite(worked.value)) throw noValue(named(variable), variable.key);
  else if (worked.basis.kind === 'unverified')
    markOnce(run.result.unverified, (plan.arms[worked.arm ?? -1] ?? plan).mark);

  sheet.slots[variable.slot] = worked.value + 0;
  if (worked.note && !('compute' in step)) worked.note = fill(worked.note, layout, sheet.slots);
  sheet.steps.push(worked);
}
