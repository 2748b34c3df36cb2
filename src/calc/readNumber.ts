import { type Text, t } from './text';
import { isKnownUnit, NO_UNIT, scale, unitFactor } from './units';

export type NumberReading =
  | { kind: 'blank' }
  | { kind: 'number'; value: number }
  /** It looks like a number, but cannot be read safely. */
  | { kind: 'error'; message: Text }
  /** Not a number; it may still be an expression. */
  | { kind: 'other' };

/** The decimal mark, where the surrounding file proves it. */
export type DecimalMark = '.' | ',';

/** Full-width characters become plain ones. Superscripts become powers first, or 10² would turn into 102. */
export const plainCharacters = (typed: string): string =>
  typed
    .replace(/[⁻⁰¹²³⁴-⁹]+/g, '^$&')
    .replace(/[①-⑳₀-₉¼-¾⅐-⅞]/g, '?')
    .replace(/[º˚]/g, '°')
    .normalize('NFKC')
    .replace(/^\s*[ー▲△](?=\s*[\d.,])|[−‐‑–—]/g, '-')
    .replace(/(?<=\d)。(?=\d)/g, '.')
    .replace(/(?<=\d)、(?=\d)/g, ',')
    .replace(/[\u200b\ufeff]/g, '')
    .trim();

const PLAIN = /^-?\d+(?:\.\d+)?$/;
/** Not one separator before three digits, so the same in every locale. */
const UNAMBIGUOUS = /^-?\d+(?:[.,]\d\d?)?$/;
const PARTS = /^([+-]?)\s*([\d.,]+(?:[ '’]\d{3}(?!\d)[\d.,]*)*)(e[+-]?\d+)?\s*(.*)$/is;
const ONE_GROUP = /^[1-9]\d{0,2}[.,]\d{3}$/;

/** A word straight after a number. An expression would need an operator between them. */
const UNIT_LIKE = /^(?!x\d)\p{L}[\p{L}\d/^·・]*$/u;

function unknownUnit(typedUnit: string, unit: string): NumberReading {
  const [en, ja] = unit === NO_UNIT ? ['', ''] : [` Give the value in ${unit}.`, `${unit} で入力してください。`];
  return {
    kind: 'error',
    message: t(`"${typedUnit}" is not a known unit.${en}`, `「${typedUnit}」は認識できない単位です。${ja}`),
  };
}

function ambiguous(digits: string): NumberReading {
  const [whole, fraction] = [digits.replace(/[.,]/, ''), digits.replace(',', '.')];
  return {
    kind: 'error',
    message: t(
      `"${digits}" could mean ${whole} or ${fraction}. Write ${whole}, or ${fraction}0 for the decimal.`,
      `「${digits}」は ${whole} とも ${fraction} とも読めます。${whole} 又は（小数なら）${fraction}0 と入力してください。`,
    ),
  };
}

/** Stored after a number such as 1.250 that was typed where the dot groups thousands, so that every reader refuses it. */
const DOUBT_MARK = ' (?)';
const DOT_GROUP = /(?<![\w.])[1-9]\d{0,2}\.\d{3}(?![\d.]|,\d|e[+-]?\d)/gi;

/** The first number that has a dot before three digits, unless another number shows that the dot is the decimal mark. */
function doubtfulGroup(typed: string): string | undefined {
  const text = plainCharacters(typed);
  return /\.\d/.test(text.replace(DOT_GROUP, '')) ? undefined : text.match(DOT_GROUP)?.[0];
}

/** What to store for text typed in a locale whose decimal mark is `localMark`. */
export const withDoubt = (typed: string, localMark: DecimalMark): string =>
  localMark === ',' && doubtfulGroup(typed) ? typed + DOUBT_MARK : typed;

export const withoutDoubt = (stored: string): string =>
  stored.endsWith(DOUBT_MARK) ? stored.slice(0, -DOUBT_MARK.length) : stored;

function withoutSeparators(digits: string, mark?: DecimalMark): string | undefined {
  if (ONE_GROUP.test(digits) && mark === '.') return digits.replace(',', '');
  if (/^(?:\d+[.,]?\d*|[.,]\d+)$/.test(digits)) return digits.replace(',', '.');
  const grouped = /^([1-9]\d{0,2}([., '’])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$/.exec(digits);
  return grouped ? `${grouped[1]?.replace(/\D/g, '')}.${grouped[3] ?? ''}` : undefined;
}

/** Reads a number as people type it, converting a trailing unit to `unit`. */
export function readNumber(typed: string, unit: string = NO_UNIT, mark?: DecimalMark): NumberReading {
  if (mark !== ',' && typed.length < 30 && PLAIN.test(typed)) return { kind: 'number', value: Number(typed) };
  if (typed.length < 30 && UNAMBIGUOUS.test(typed)) return { kind: 'number', value: Number(typed.replace(',', '.')) };
  const doubtful = typed.endsWith(DOUBT_MARK) && doubtfulGroup(typed);
  if (doubtful) return ambiguous(doubtful);
  const text = plainCharacters(typed);
  if (text === '') return { kind: 'blank' };
  const [, sign, digits, exponent = '', typedUnit = ''] = (text.length < 100 && PARTS.exec(text)) || [];
  // After an operator, the s of "2 * s" is a symbol, not seconds.
  if (digits === undefined || /^[-*^·・]|[*^]$/.test(typedUnit)) return { kind: 'other' };

  const factor = typedUnit === '' ? 1 : unitFactor(typedUnit, unit);
  if (factor === undefined) {
    if (!isKnownUnit(typedUnit)) return UNIT_LIKE.test(typedUnit) ? unknownUnit(typedUnit, unit) : { kind: 'other' };
    const message =
      unit === NO_UNIT
        ? t(`This value has no unit; remove "${typedUnit}".`, `無次元の値です。「${typedUnit}」を削除してください。`)
        : t(`"${typedUnit}" cannot be converted to ${unit}.`, `「${typedUnit}」は ${unit} に換算できません。`);
    return { kind: 'error', message };
  }
  // Nobody groups thousands before an exponent.
  if (!exponent && ONE_GROUP.test(digits) && (digits.includes(',') ? !mark : mark === ',')) return ambiguous(digits);

  const plain = withoutSeparators(digits, exponent ? undefined : mark);
  const value = plain === undefined ? Number.NaN : scale(Number(`${sign}${plain}${exponent}`), factor);
  if (Number.isFinite(value)) return { kind: 'number', value };
  return { kind: 'error', message: t(`"${text}" is not a number.`, `「${text}」は数値として読めません。`) };
}
