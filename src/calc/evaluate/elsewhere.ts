import { formatNumber } from '../format';
import type { Problem, Scope } from '../model/scope';
import { type Text, t } from '../text';
import { isLoad, type LinkOrigin } from './linked';
import type { FieldsPlan } from './plan';
import { own } from './readInputs';
import { type CheckResult, isLink, linkId } from './result';

/** Lengths that differ by less are the same, m. */
const SAME_LENGTH = 0.01;

const differ = (a: number, b: number) => Math.abs(a - b) >= SAME_LENGTH;

/** The hull girder loads are the same throughout the middle fifth of the length. */
export const isSamePosition = (a: number, b: number, L: number): boolean =>
  !differ(a, b) || [a, b].every((x) => Math.abs(x / L - 0.5) <= 0.1 + 1e-9);

function doubtOf({ from, workedFor = {} }: LinkOrigin, scope: Scope): Text | undefined {
  const [L = Number.NaN, x] = ['L', 'x'].map((key) => (scope.declares(key) ? scope.maybe(key) : undefined));
  const other = (key: string, there: number, here: number) => {
    const [a, b] = [there, here].map((value) => `${key} = ${formatNumber(value)} m`);
    return t(
      `The linked load of "${from}" is for ${a}, but this item has ${b}.`,
      `リンク先「${from}」の荷重は ${a} のものですが、この項目は ${b} です。`,
    );
  };
  if (workedFor.L !== undefined && differ(workedFor.L, L)) return other('L', workedFor.L, L);
  if (workedFor.x === undefined || x === undefined || isSamePosition(workedFor.x, x, L)) return undefined;
  return other('x', workedFor.x, x);
}

/** Warns of the linked loads that were worked out for another ship, or for another position along it. */
export function loadsFromElsewhere({ inputs }: FieldsPlan, { job, visible }: CheckResult, scope: Scope): Problem[] {
  return inputs.flatMap(({ variable, columns }) => {
    const link = own(job.inputs, variable.key);
    const linked = isLink(link) && visible.includes(variable.key) ? job.links?.[linkId(link)] : undefined;
    if (!linked || 'error' in linked || !(columns?.layout.own ?? [variable]).some(isLoad)) return [];
    const message = doubtOf(linked, scope);
    return message ? { id: `elsewhere:${message.en}`, message, input: variable.key } : [];
  });
}
