import type { Language } from '../../calc/text';
import { NO_UNIT } from '../../calc/units';
import type { ColumnSpec } from './columns';
import { guardFormula } from './formulaGuard';

/** Give numbers as numbers: text that starts with a sign is guarded as text. */
export type OutputRow = readonly (string | number | boolean | undefined)[];

/** Headings such as "Face plate breadth b_f [mm]", which `matchColumns` recognises. */
export function templateHeader(specs: readonly ColumnSpec[], language: Language): string[] {
  return specs.map(({ key, label, unit }) => {
    const name = label[language].toLowerCase() === key.toLowerCase() ? key : `${label[language]} ${key}`;
    return unit && unit !== NO_UNIT ? `${name} [${unit}]` : name;
  });
}

function csvCell(value: OutputRow[number] = ''): string {
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  if (typeof value === 'number') return String(value);
  const text = guardFormula(value);
  return /[",;|\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Save it as UTF-8. Without the byte-order mark, Japanese Excel would read it as Shift_JIS. */
export const toCsv = (header: readonly string[], rows: readonly OutputRow[]): string =>
  `\ufeff${[header, ...rows].map((row) => `${row.map(csvCell).join(',')}\r\n`).join('')}`;

const escapeCharacter = (character: string) =>
  `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;

/** In xlsx, _x000D_ stands for a character; so that text, and what XML cannot hold, are escaped in the same way. */
function escapeForXlsx(text: string): string {
  // The writer keeps its strings in a plain object, and would lose a name such as "constructor".
  if (text in Object.prototype) return text.replace(/./, escapeCharacter);
  return text.replace(/_(?=x[\da-fA-F]{4})|[^\t\n -~\xa0-\ufdcf\ufdf0-\ufffc]/g, escapeCharacter);
}

function xlsxCell(value: OutputRow[number]) {
  if (value === undefined || value === '') return null;
  if (typeof value === 'boolean' || (typeof value === 'number' && Number.isFinite(value))) return value;
  // The text format keeps "=1+1" and "1-2" as text even after the cell is edited.
  return { type: String, value: escapeForXlsx(String(value)), format: '@' };
}

const columnWidth = (heading: string) =>
  Math.min(50, Math.max(12, heading.replace(/[\u3000-\uffef]/g, '..').length + 2));

export const XLSX_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

export interface OutputSheet {
  name?: string;
  header: readonly string[];
  rows: readonly OutputRow[];
}

export async function toWorkbook(sheets: readonly OutputSheet[]): Promise<Uint8Array<ArrayBuffer>> {
  const { default: writeXlsxFile } = await import('write-excel-file/universal');
  const written = sheets.map(({ name, header, rows }) => ({
    sheet: name,
    data: [
      header.map((heading) => ({ value: escapeForXlsx(heading), fontWeight: 'bold' as const })),
      ...rows.map((row) => Array.from(row, xlsxCell)),
    ],
    columns: header.map((heading) => ({ width: columnWidth(heading) })),
    stickyRowsCount: 1,
  }));
  return new Uint8Array(await (await writeXlsxFile(written).toBlob()).arrayBuffer());
}

export const toXlsx = (header: OutputSheet['header'], rows: OutputSheet['rows']) => toWorkbook([{ header, rows }]);
