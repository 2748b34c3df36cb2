import { type Text, t } from './text';

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
/** The year before each era's first. */
const ERAS: Partial<Record<string, number>> = { 昭和: 1925, s: 1925, 平成: 1988, h: 1988, 令和: 2018, r: 2018 };

function isoDate(year: number, month: number, day: number): string[] {
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = date.getUTCFullYear() === year && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists && year >= 1900 && year <= 9999 ? [date.toISOString().slice(0, 10)] : [];
}

/** Every date, as YYYY-MM-DD, that the text could mean: two for 01/02/2024, none if it is not a date. */
function possibleDates(typed: string): string[] {
  if (typed.length > 40) return [];
  const text = typed
    .normalize('NFKC')
    .toLowerCase()
    .replace(/(?:(?<=\d)t| )\d\d?:\d\d.*$/, '')
    .replace(/\([日月火水木金土]\)|^\s*(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*/, '')
    .replace(/[−‐‑–—ー]/g, '-')
    .replace('元年', '1年')
    .replace(/[년월일]|付け?$/g, ' ')
    .replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3')
    .replace(/(?<=\d)(?:st|nd|rd|th)/, '');
  const parts = text.match(/\d+|[^\d\s,./年月日-]+/g) ?? [];
  const era = Object.hasOwn(ERAS, parts[0] ?? '') ? ERAS[parts.shift() ?? ''] : undefined;
  if (parts.length !== 3) return [];
  const named = parts.findIndex((part) => /\D/.test(part));
  const monthNumber = (name: string) => MONTHS.findIndex((month) => name.length >= 3 && month.startsWith(name)) + 1;
  const [a = 0, b = 0, c = 0] = parts.map((part) => (/\D/.test(part) ? monthNumber(part) : Number(part)));
  if (era !== undefined) return a >= 1 ? isoDate(era + a, b, c) : [];
  if (a >= 1000) return isoDate(a, b, c);
  if (c < 1000) return [];
  if (named === 0) return isoDate(c, a, b);
  if (named === 1 || a === b || text.includes('.')) return isoDate(c, b, a);
  return [...isoDate(c, b, a), ...isoDate(c, a, b)];
}

/** A date as people write it, as YYYY-MM-DD; or the reason why it is none. */
export function readDate(typed: string): string | Text {
  const [date, other] = possibleDates(typed);
  const shown = typed.trim().slice(0, 60);
  if (other) {
    return t(
      `"${shown}" could mean ${date} or ${other}. Write it as one of these.`,
      `「${shown}」は ${date} とも ${other} とも読めます。どちらかの形で入力してください。`,
    );
  }
  return (
    date ??
    t(
      `"${shown}" is not a date. Write it as YYYY-MM-DD.`,
      `「${shown}」は日付として読めません。YYYY-MM-DD の形で入力してください。`,
    )
  );
}
