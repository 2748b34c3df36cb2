import { followedBy } from '../../calc/evaluate/followed';
import type { InputPlan } from '../../calc/evaluate/plan';
import { isBlank } from '../../calc/evaluate/readField';
import { own } from '../../calc/evaluate/readInputs';
import { type CheckResult, isLink, type Link } from '../../calc/evaluate/result';
import { valueText } from '../../calc/evaluate/sheet';
import { DISPLAY_DIGITS, formatNumber, formatQuantity } from '../../calc/format';
import { readNumber } from '../../calc/readNumber';
import type { Text } from '../../calc/text';
import { shipCheck } from '../../project/ship';
import { say, tr } from '../language';
import { textOf } from './typed';

/** All that a field shows. It is compared shallowly, so a keystroke redraws only the fields that it changes. */
export interface FieldState {
  text: string;
  /** What applies while the field is blank. */
  placeholder: string;
  /** How the text was understood, where that is not plain to see. */
  reading?: string;
  link?: Link;
  problem?: Text;
  isMissing: boolean;
  warning?: Text;
}

const READING_DIGITS = 7;

function placeholderOf({ variable, input }: InputPlan, result: CheckResult): string {
  const followed = own(followedBy(result)?.inputs, variable.key);
  if (!isBlank(followed) && input.kind !== 'table') {
    const code = input.kind === 'choice' ? variable.options.indexOf(String(followed)) : Number(followed);
    const shown = say(valueText(variable, code, DISPLAY_DIGITS));
    return tr(`${shown} (section)`, `${shown}（断面）`);
  }
  const fromShip = input.particular ? own(result.job.ship, variable.key) : undefined;
  if (!isBlank(fromShip)) {
    const option = own(variable.optionLabels, String(fromShip)) as Text | undefined;
    const words = option ? say(option) : textOf(fromShip);
    const shown = typeof fromShip === 'number' ? formatNumber(fromShip, READING_DIGITS) : words;
    return tr(`${shown} (ship)`, `${shown}（主要目）`);
  }
  if (input.kind !== 'table' && input.default !== undefined) {
    const code = input.kind === 'choice' ? variable.options.indexOf(input.default) : Number(input.default);
    const shown = say(valueText(variable, code, READING_DIGITS));
    return tr(`${shown} (default)`, `${shown}（既定）`);
  }
  if (variable.step) {
    const value = result.values[variable.key];
    return value === undefined
      ? tr('auto', '自動')
      : tr(`${formatNumber(value)} (auto)`, `${formatNumber(value)}（自動）`);
  }
  if (input.kind === 'date') return 'YYYY-MM-DD';
  return input.optional === true && !input.offered && result.check !== shipCheck.id ? tr('optional', '任意') : '';
}

function readingOf({ variable }: InputPlan, raw: unknown, result: CheckResult): string | undefined {
  const value = result.slots[variable.slot] ?? Number.NaN;
  if (variable.kind !== 'number' || isBlank(raw) || Number.isNaN(value) || Number(raw) === value) return undefined;
  const isPlain = typeof raw === 'string' && readNumber(raw, variable.unit).kind === 'number';
  const tag = result.tags?.[variable.key];
  return `= ${formatQuantity(value, variable.unit, isPlain ? READING_DIGITS : 5)}${tag ? ` (${tag})` : ''}`;
}

export function fieldState(plan: InputPlan, raw: unknown, result: CheckResult): FieldState {
  const { key } = plan.variable;
  const isHere = ({ input, row }: { input?: string; row?: number }) => input === key && row === undefined;
  const problem = result.problems.find(isHere);
  return {
    text: textOf(raw),
    placeholder: placeholderOf(plan, result),
    reading: readingOf(plan, raw, result),
    link: isLink(raw) ? raw : undefined,
    problem: problem?.message,
    isMissing: !!problem?.blank,
    warning: result.warnings.find(isHere)?.message,
  };
}
