import type { Problem, Scope } from '../model/scope';
import type { FieldsPlan } from './plan';
import { isBlank } from './readField';
import { own } from './readInputs';
import type { CheckResult } from './result';

/** The particulars that were taken from the ship, but do not hold for this item. Each reason is given once. */
export function unfitParticulars({ inputs }: FieldsPlan, { job, visible }: CheckResult, scope: Scope): Problem[] {
  if (!inputs.some(({ input }) => input.shipsValueUnfit)) return [];
  return inputs.flatMap(({ input, variable: { key } }) => {
    if (!input.shipsValueUnfit || !visible.includes(key) || isBlank(own(job.ship, key))) return [];
    const message = isBlank(own(job.inputs, key)) && input.shipsValueUnfit(scope);
    return message ? { id: `unfit:${message.en}`, message, selfContained: true } : [];
  });
}
