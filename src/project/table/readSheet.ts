import { t, UserError } from '../../calc/text';
import { decodeText, type Encoding, startsWith } from '../decodeText';
import { checkFileSize } from '../limits';
import type { ColumnSpec } from './columns';
import { matchColumns } from './matchColumns';
import { readCsv } from './readCsv';
import { type Delimiter, notATable, type Sheet } from './sheet';

/** Each is worked out from the file when left out. */
export interface SheetOptions {
  encoding?: Encoding;
  delimiter?: Delimiter;
  /** By default, the first visible worksheet that holds anything. */
  worksheet?: string;
  /** With these, a cover or notes sheet is passed over for the first worksheet that has a header. */
  columns?: readonly ColumnSpec[];
}

async function readByContent(bytes: Uint8Array, options: SheetOptions): Promise<Sheet> {
  if (startsWith(bytes, 0x50, 0x4b, 3, 4)) {
    const { worksheet, columns } = options;
    const hasHeader = (sheet: Sheet) =>
      !columns || matchColumns(sheet, columns).columns.filter(({ key, candidates }) => key ?? candidates).length > 1;
    return (await import('./xlsx/readXlsx')).readXlsx(bytes, worksheet, hasHeader);
  }
  if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
    throw notATable('an old .xls workbook or one with a password', '旧形式（.xls）又はパスワード付きのブック');
  }
  if (startsWith(bytes, 0x25, 0x50, 0x44, 0x46)) throw notATable('a PDF', 'PDF ファイル');
  const { text, encoding, doubt } = decodeText(bytes, options.encoding);
  if (/^\s*<(?:\?xml|!doctype|html|table)/i.test(text)) throw notATable('HTML or XML', 'HTML 又は XML ファイル');
  const { rows, delimiter } = readCsv(text, options.delimiter);
  return { rows, delimiter, encoding, encodingDoubt: doubt };
}

/** Reads a CSV or xlsx file, told apart by content rather than by name. */
export async function readSheet(bytes: Uint8Array, options: SheetOptions = {}): Promise<Sheet> {
  checkFileSize(bytes.length);
  const sheet = await readByContent(bytes, options);
  if (sheet.rows.length === 0) throw new UserError(t('The table is empty.', '表にデータがありません。'));
  return sheet;
}
