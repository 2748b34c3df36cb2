import { type Cell, cellText, unreadable } from '../sheet';
import { formattedNumber, formattedText, isDateFormat } from './numberFormat';
import { type RichText, unescapeText, visibleText } from './richText';
import type { CellStyle, Styles } from './styles';

/** What the cells of every worksheet refer to. */
export interface Workbook {
  strings: RichText[];
  styles: Styles;
  countsFrom1904: boolean;
  /** Its writer left the formulas for Excel to work out, and saved 0 or nothing as their results. */
  awaitsCalculation: boolean;
}

export interface StoredCell {
  type: string;
  style: CellStyle;
  value?: string;
  inline?: RichText;
  formula?: string;
}

const DAY_MS = 86_400_000;

function numberCell(stored: string, { format, font, isInvisible }: CellStyle, countsFrom1904: boolean): Cell {
  const value = Number(stored);
  if (!Number.isFinite(value)) return unreadable('error', stored);
  if (isInvisible) return unreadable('hidden', stored);
  if (font.position) return unreadable('small', stored);
  if (!format) return value;
  if (!isDateFormat(format, value)) return formattedNumber(value, format);
  const date = new Date((countsFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30)) + value * DAY_MS);
  return Number.isNaN(date.getTime())
    ? unreadable('error', stored)
    : { kind: 'date', text: date.toISOString().slice(0, 10) };
}

function textCell(rich: RichText, { format, font }: CellStyle): Cell {
  const text = visibleText(rich, font);
  return format && typeof text === 'string' && text !== '' ? formattedText(text, format) : text;
}

function isUncalculated({ type, value }: StoredCell, { awaitsCalculation }: Workbook): boolean {
  if (value === undefined) return true;
  // A formula may well give empty text, but never an empty number.
  if (value.trim() === '') return type !== 'str' || awaitsCalculation;
  return awaitsCalculation && type !== 's' && Number(value) === 0;
}

export function toCell(stored: StoredCell, workbook: Workbook): Cell {
  const { type, style, value = '', inline, formula } = stored;
  if (type === 'e') return unreadable('error', value || '#N/A');
  if (inline !== undefined && (type === 'inlineStr' || value === '')) return textCell(inline, style);
  if (formula !== undefined && isUncalculated(stored, workbook)) return unreadable('uncalculated', `=${formula}`);
  if (value.trim() === '') return '';
  let cell: Cell;
  if (type === 'n') cell = numberCell(value, style, workbook.countsFrom1904);
  else if (type === 'b') cell = value === '1' || value === 'true';
  else if (type === 'd') cell = { kind: 'date', text: value.slice(0, 10) };
  else {
    const text = type === 's' ? workbook.strings[Number(value)] : unescapeText(value);
    return text === undefined ? unreadable('error', '#REF!') : textCell(text, style);
  }
  return style.font.isStruck ? unreadable('struck', cellText(cell)) : cell;
}
