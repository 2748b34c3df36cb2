import { compile } from '../expression/compile';
import { parseUserExpression } from '../expression/parse';
import { namesIn } from '../expression/tree';
import { formatNumber, formatQuantity } from '../format';
import type { ChoiceInput, Field, NumberInput } from '../model/inputs';
import { readDate } from '../readDate';
import { plainCharacters, readNumber } from '../readNumber';
import { joinTexts, type Text, t, UserError } from '../text';
import { scale, siblingUnits, unitFactor } from '../units';
import { dateCode } from './layout';

export const isBlank = (raw: unknown): boolean =>
  raw === undefined || raw === null || (typeof raw === 'string' && raw.trim() === '');

/** Gives the value of a symbol in a user's expression, or nothing where the symbol is unknown. */
export type Lookup = (name: string) => number | undefined;

const USER_CONSTANTS = new Map([
  ['pi', Math.PI],
  ['g', 9.81],
]);

/** A number, typed with or without a unit, or an expression. Throws a UserError. */
export function readQuantity(raw: unknown, unit: string, lookup: Lookup): number {
  if (typeof raw === 'number' && Number.isFinite(raw)) return raw;
  if (typeof raw !== 'string') throw new UserError(t('Enter a number.', '数値を入力してください。'));
  const reading = readNumber(raw, unit);
  if (reading.kind === 'number') return reading.value;
  if (reading.kind === 'error') throw new UserError(reading.message);

  const source = plainCharacters(raw).replace(/^=/, '').replaceAll('×', '*').replaceAll('÷', '/');
  if (/^\d{4}([-/])\d\d?\1\d\d?$/.test(source)) {
    throw new UserError(t(`"${source}" is a date, not a number.`, `「${source}」は日付です。数値を入力してください。`));
  }
  const expr = parseUserExpression(source);
  const names = namesIn(expr);
  const slots = names.map((name) => {
    const value = lookup(name) ?? USER_CONSTANTS.get(name);
    if (value !== undefined) return value;
    throw new UserError(
      t(
        `"${name}" is not a number or a symbol that has a value.`,
        `「${name}」は数値でも、値のある記号でもありません。`,
      ),
    );
  });
  const value = compile(expr, { slotOf: (name) => names.indexOf(name), codeOf: () => Number.NaN })(slots);
  if (Number.isFinite(value)) return value;
  throw new UserError(t(`"${source}" has no finite value.`, `「${source}」は有限の値になりません。`));
}

function boundsOf(input: NumberInput) {
  const { min, max, below, signed } = input;
  return { min, max, below, above: input.above ?? (min === undefined && !signed ? 0 : undefined) };
}

/** The allowed values, in words; nothing where any number will do. */
export function rangeOf(input: NumberInput): Text | undefined {
  const { min, above, max, below } = boundsOf(input);
  const q = (value: number) => formatQuantity(value, input.unit, 8);
  const parts = [
    above !== undefined && t(`greater than ${q(above)}`, `${q(above)} 超`),
    min !== undefined && t(`at least ${q(min)}`, `${q(min)} 以上`),
    below !== undefined && t(`less than ${q(below)}`, `${q(below)} 未満`),
    max !== undefined && t(`at most ${q(max)}`, `${q(max)} 以下`),
  ].filter((part) => !!part);
  return parts.length > 0 ? joinTexts(parts, ' and ', '、') : undefined;
}

export function checkRange(input: NumberInput, value: number): number {
  const { min = -Infinity, above = -Infinity, max = Infinity, below = Infinity } = boundsOf(input);
  if (value < min || value <= above || value > max || value >= below) {
    const range = rangeOf(input);
    throw new UserError(t(`Must be ${range?.en}.`, `${range?.ja}の値を入力してください。`));
  }
  if (input.integer && !Number.isInteger(value)) {
    throw new UserError(t('Must be a whole number.', '整数を入力してください。'));
  }
  return value;
}

/** A warning for an unlikely size, with the unit in which it would be likely. */
export const implausibility = ({ typical, unit, seldomZero }: NumberInput, value: number): Text | undefined =>
  !typical || (value === 0 && !seldomZero) || isWithin(typical, value) ? undefined : unlikely(value, unit, typical);

function unlikely(value: number, unit: string, typical: readonly [number, number]): Text {
  const [given, range] = [
    formatQuantity(value, unit, 8),
    `${formatNumber(typical[0])}–${formatQuantity(typical[1], unit)}`,
  ];
  const unusual = t(`${given} is unusual (typically ${range}).`, `${given} は通常の範囲（${range}）を外れています。`);
  const likely = siblingUnits(unit).filter((other) => isWithin(typical, scale(value, unitFactor(other, unit) ?? 1)));
  // Drawings use millimetres and metres; centimetres are the last guess.
  const other = likely.find((name) => name !== 'cm') ?? likely[0];
  if (!other) return unusual;
  const meant = formatQuantity(value, other, 8);
  return t(`${unusual.en} Did you mean ${meant}?`, `${unusual.ja}${meant} の誤りではありませんか。`);
}

const isWithin = (range: readonly [number, number], value: number) =>
  Math.abs(value) >= range[0] && Math.abs(value) <= range[1];

function readChoice(raw: unknown, input: ChoiceInput, options: readonly string[]): number {
  const exact = typeof raw === 'object' ? -1 : options.indexOf(String(raw));
  if (exact >= 0) return exact;
  const loosely = (words: string) => plainCharacters(words).toLowerCase();
  const typed = typeof raw === 'string' ? loosely(raw) : undefined;
  const matches = options.filter((option) =>
    [option, ...Object.values(input.options[option] ?? {})].some((words) => loosely(words) === typed),
  );
  if (matches.length === 1) return options.indexOf(matches[0] ?? '');
  const list = `${options.slice(0, 12).join(', ')}${options.length > 12 ? ' …' : ''}`;
  const shown = JSON.stringify(raw).slice(0, 60);
  throw new UserError(t(`${shown} is not one of: ${list}.`, `${shown} は選択肢（${list}）にありません。`));
}

function readFlag(raw: unknown): number {
  if (typeof raw === 'boolean') return Number(raw);
  const word = typeof raw === 'object' ? '' : String(raw).trim().toLowerCase();
  if (['true', 'yes', '1'].includes(word)) return 1;
  if (['false', 'no', '0'].includes(word)) return 0;
  throw new UserError(t('Must be true or false.', '「はい」（true）か「いいえ」（false）を指定してください。'));
}

const dateText = (raw: unknown): string => (typeof raw === 'object' ? JSON.stringify(raw) : String(raw));

/** Every row of a list asks for the same contract date. */
let lastRead: { raw: unknown; iso?: string } | undefined;

/** YYYY-MM-DD, or nothing where it is no such day. */
export function isoDate(raw: unknown): string | undefined {
  if (raw === undefined) return undefined;
  if (lastRead?.raw !== raw) {
    const date = readDate(dateText(raw));
    lastRead = { raw, iso: typeof date === 'string' ? date : undefined };
  }
  return lastRead?.iso;
}

/** The number that a field's slot holds. Throws a UserError. */
export function readField(raw: unknown, field: Field, options: readonly string[], lookup: Lookup): number {
  if (field.kind === 'number') return checkRange(field, readQuantity(raw, field.unit, lookup));
  if (field.kind === 'choice') return readChoice(raw, field, options);
  if (field.kind === 'flag') return readFlag(raw);
  const iso = readDate(dateText(raw));
  if (typeof iso !== 'string') throw new UserError(iso);
  return dateCode(iso);
}
