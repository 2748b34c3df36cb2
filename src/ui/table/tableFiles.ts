import { templateHeader, toCsv, toXlsx, XLSX_TYPE } from '../../project/table/writeTable';
import { download } from '../download';
import { language, tr } from '../language';
import type { EditableTableProps } from './EditableTable';

export async function writeTable(kind: 'xlsx' | 'csv' | 'template', { specs, output, fileName }: EditableTableProps) {
  const table = kind === 'template' ? { header: templateHeader(specs, language()), rows: [] } : output?.();
  if (!table) return;
  const { header, rows } = table;
  const name = kind === 'template' ? tr(`${fileName} template`, `${fileName} ひな形`) : fileName;
  if (kind === 'csv') download(toCsv(header, rows), `${name}.csv`, 'text/csv');
  else download(await toXlsx(header, rows), `${name}.xlsx`, XLSX_TYPE);
}
