import type { RawInputs } from '../model/check';
import type { Problem } from '../model/scope';
import { joinTexts, t } from '../text';
import type { FieldsPlan, InputPlan } from './plan';
import { isBlank } from './readField';
import { own } from './readInputs';
import { type CheckResult, needsMending } from './result';
import { named } from './sheet';

function otherSettings({ input, variable }: InputPlan): unknown[] {
  if (input.kind === 'flag' && input.default !== undefined) return [!input.default];
  if (input.kind !== 'choice' || input.default === undefined) return [];
  return variable.options.filter((option) => option !== input.default);
}

const isValue = ({ input }: InputPlan) => input.kind === 'number' || input.kind === 'table';

/**
 * A value can be given and yet go unread, because the choice that calls for it was left at its default.
 * Where the item would not pass with that value read, the choice has to be made.
 */
export function choicesNeeded(
  { inputs }: FieldsPlan,
  { job, visible }: CheckResult,
  evaluateWith: (changed: RawInputs) => CheckResult,
): Problem[] {
  if (visible.length === inputs.length) return [];
  const isGiven = ({ variable }: InputPlan) => !isBlank(own(job.inputs, variable.key));
  const unread = inputs.filter(
    (plan) => plan.when && isValue(plan) && !visible.includes(plan.variable.key) && isGiven(plan),
  );
  if (unread.length === 0) return [];
  return inputs.flatMap((choice) => {
    const { key, slot } = choice.variable;
    const behind = unread.filter(({ when }) => when?.reads.some((read) => read.slot === slot));
    if (behind.length === 0 || isGiven(choice) || !visible.includes(key)) return [];
    const telling = otherSettings(choice)
      .map((setting) => evaluateWith({ [key]: setting }))
      .filter(({ status }) => needsMending(status))
      .flatMap((other) => behind.filter(({ variable }) => other.visible.includes(variable.key)));
    if (telling.length === 0) return [];
    const { en, ja } = joinTexts([...new Set(telling)].map(({ variable }) => named(variable)));
    const message = t(
      `Choose a value. The default leaves out what is given for: ${en}.`,
      `選択してください。既定値のままでは、次の入力値が使われません：${ja}`,
    );
    return [{ input: key, message }];
  });
}
