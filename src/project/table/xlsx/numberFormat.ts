import { scale } from '../../../calc/units';
import { type Cell, unreadable } from '../sheet';

/** One of the parts of a format code between semicolons. */
interface Section {
  applies?(value: number): boolean;
  /** What is written before and after the digits, or round the text. */
  before: string;
  after: string;
  /** The placeholders, such as "#,##0.0" or "@". Without any, the value does not show. */
  digits: string;
  /** The decimals shown, where their number is fixed. */
  decimals?: number;
  /** Each comma after the digits divides what is shown by 1000. */
  thousands: number;
  isPercent: boolean;
  isDate: boolean;
  isColoured: boolean;
  /** Words or marks stand between the digits. */
  isBroken: boolean;
}

export interface NumberFormat {
  numbers: Section[];
  text?: Section;
}

const TOKENS = /"[^"]*"?|[\\_*].|\[[^\]]*\]|General|G\/標準|\.?[0#?](?:[0#?.,]|e[+-]| ?\/ ?\d*| (?=[0#?]))*|./gisu;
const COMPARISONS: Partial<Record<string, (a: number, b: number) => boolean>> = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '=': (a, b) => a === b,
  '<>': (a, b) => a !== b,
};

function readSection(tokens: readonly string[]): Section {
  const flags = { isPercent: false, isDate: false, isColoured: false, isBroken: false };
  const section: Section = { before: '', after: '', digits: '', thousands: 0, ...flags };
  const write = (words: string) => {
    section[section.digits ? 'after' : 'before'] += words;
  };
  for (const token of tokens) {
    const [, operator = '', limit] = /^\[([<>=]+)(.*)\]$/.exec(token) ?? [];
    if (operator) section.applies = (value) => COMPARISONS[operator]?.(value, Number(limit)) ?? false;
    else if (/^(?:[ymdhs]|\[(?:h+|m+|s+)\])$/i.test(token)) section.isDate = true;
    else if (token.startsWith('[$')) write(token.slice(2, -1).replace(/-[^-]*$|-x-.*/, ''));
    else if (token.startsWith('[')) section.isColoured ||= !/^\[(?:DBNum|NatNum)/i.test(token);
    else if (/^["\\]/.test(token)) write(token.replace(/^\\(.)$|^"([^"]*)"?$/su, '$1$2'));
    else if (/^[_*]./su.test(token)) write(' ');
    else if (/^(?:\.?[0#?]|General$|G\/標準|@)/i.test(token)) {
      section.isBroken ||= /\S/.test(section.after);
      section.digits += token;
    } else if (token === ',' && section.digits) section.digits += token;
    else {
      section.isPercent ||= token === '%';
      write(token);
    }
  }
  const { digits } = section;
  section.thousands = /,+(?=\.|$)/.exec(digits)?.[0].length ?? 0;
  if (/^[0#?.,]+$/.test(digits)) section.decimals = /\.([0#?]*)/.exec(digits)?.[1]?.length ?? 0;
  return { ...section, before: section.before.trimStart(), after: section.after.trimEnd() };
}

/** Undefined for the format that shows every value as it is. */
export function readFormat(code: string): NumberFormat | undefined {
  if (/^(?:General|@|)$/i.test(code)) return undefined;
  const parts: string[][] = [[]];
  for (const token of code.slice(0, 255).match(TOKENS) ?? []) {
    if (token === ';') parts.push([]);
    else parts.at(-1)?.push(token);
  }
  const sections = parts.map(readSection);
  const text = sections[3] ?? sections.find(({ digits }) => digits === '@');
  return { numbers: sections.length > 1 ? sections.filter((section) => section !== text) : sections, text };
}

const BUILT_IN: Partial<Record<number, string>> = {
  1: '0',
  2: '0.00',
  3: '#,##0',
  4: '#,##0.00',
  9: '0%',
  10: '0.00%',
  37: '#,##0',
  38: '#,##0',
  39: '#,##0.00',
  40: '#,##0.00',
};

/** The built-in formats of ECMA-376, as far as they bear on the value; 27–36 and 50–58 are the East Asian dates. */
export function builtInCode(id: number): string {
  const within = (first: number, last: number) => id >= first && id <= last;
  return within(14, 22) || within(27, 36) || within(45, 47) || within(50, 58) ? 'yyyy-mm-dd' : (BUILT_IN[id] ?? '');
}

/** The section that shows `value`, and whether the minus sign is left to that section to write. */
function sectionFor(value: number, { numbers }: NumberFormat): { section?: Section; ownsSign: boolean } {
  const [first, second, third] = numbers;
  if (first?.applies || second?.applies) {
    const isNegativePart = (section: Section) => section === second && third && !section.applies;
    const section = numbers.find((one) => one.applies?.(value) ?? (!isNegativePart(one) || value < 0));
    return { section, ownsSign: value < 0 && !!section && /[-−▲△(]/.test(section.before) };
  }
  if (value < 0 && second) return { section: second, ownsSign: true };
  return { section: (value === 0 && third) || first, ownsSign: false };
}

export const isDateFormat = (format: NumberFormat, value: number): boolean =>
  sectionFor(value, format).section?.isDate ?? false;

/** Whether the sheet shows fewer decimals than `value` has. */
export function showsRounded(format: NumberFormat, value: number): boolean {
  const { decimals, isPercent, thousands = 0 } = sectionFor(value, format).section ?? {};
  if (decimals === undefined) return false;
  const steps = (value * (isPercent ? 100 : 1) * 10 ** decimals) / 1000 ** thousands;
  return Math.abs(steps - Math.round(steps)) > 1e-6;
}

/** What drawings put before a size: "t=", a pitch, a diameter, a yield point. */
const LABEL = /^(?:[\p{L}_]+ ?[=＝:]|[@＠φΦØø⌀+]|PL\.?|YP)\s*/u;
const MINUS = /^[-−▲△(]\s*/;

/** A number as its format shows it, with all its digits. */
export function formattedNumber(value: number, format: NumberFormat): Cell {
  const { section, ownsSign } = sectionFor(value, format);
  if (!section) return value;
  const { before, after, digits, thousands, isPercent, isColoured, isBroken } = section;
  if (!digits || (value === 0 && /^[#?,.]+$/.test(digits))) {
    const words = (before + after).trim();
    // Accounting formats write zero as a dash.
    if (value === 0 && /^[-−–—－0.]+$/.test(words)) return 0;
    if (!words) return unreadable('hidden', String(value));
    return { kind: 'formatted', text: words, stored: value };
  }
  if (!before && !after && !thousands && !isBroken && (!ownsSign || isColoured)) return value;

  const size = scale(Math.abs(value), (isPercent ? 100 : 1) / 1000 ** thousands);
  const text = `${value < 0 && !ownsSign ? '-' : ''}${before}${size}${after}`;
  const lead = before.replace(LABEL, '');
  const hasMinus = ownsSign && MINUS.test(lead);
  const prefix = (hasMinus ? lead.replace(MINUS, '') : lead).trim();
  const suffix = (hasMinus && lead.startsWith('(') ? after.replace(')', '') : after).trim();
  const unit = (prefix || suffix).replace(/^[([（](.*)[)\]）]$/, '$1');
  const losesSign = ownsSign && !hasMinus && !isColoured;
  if (isBroken || losesSign || (prefix && suffix) || /^[-−▲△\d.,]/.test(unit) || (thousands && !unit)) {
    return { kind: 'formatted', text, stored: value };
  }
  return unit ? { kind: 'quantity', text, value: value < 0 ? -size : size, unit } : value;
}

export function formattedText(text: string, { text: section }: NumberFormat): Cell {
  if (!section) return text;
  const shown = section.before + (section.digits ? text : '') + section.after;
  return shown === '' && text.trim() !== '' ? unreadable('hidden', text) : shown;
}
