import { isLink } from '../../calc/evaluate/result';
import { withDoubt, withoutDoubt } from '../../calc/readNumber';
import { localDecimalMark } from '../localDecimalMark';

/** What a field shows for a stored value. */
export function textOf(raw: unknown): string {
  if (raw === undefined || raw === null || isLink(raw)) return '';
  return typeof raw === 'object' ? JSON.stringify(raw) : withoutDoubt(String(raw));
}

/** What is stored for a field's text: a number where that loses nothing, or else the text as it was typed. */
export function storedOf(text: string, kind: string): unknown {
  if (text === '') return undefined;
  if (kind === 'flag' && (text === 'true' || text === 'false')) return text === 'true';
  if (kind !== 'number') return text;
  const kept = withDoubt(text, localDecimalMark());
  const value = Number(kept);
  return Number.isFinite(value) && String(value) === kept ? value : kept;
}
