import type { DecimalMark } from '../calc/readNumber';

function usesComma(locale?: string): boolean {
  try {
    return (1.5).toLocaleString(locale).includes(',');
  } catch {
    // Some systems report a tag that is no locale, such as "en-US@posix".
    return false;
  }
}

/** The decimal mark of the browser's language or region, whatever language the app is shown in. */
export const localDecimalMark = (): DecimalMark =>
  usesComma(globalThis.navigator?.language) || usesComma() ? ',' : '.';
