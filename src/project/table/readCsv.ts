import Papa from 'papaparse';
import { readNumber } from '../../calc/readNumber';
import { t, UserError } from '../../calc/text';
import { checkFileSize, MAX_COLUMNS } from '../limits';
import { unguardFormula } from './formulaGuard';
import { type Delimiter, RowCollector, type Sheet } from './sheet';

const SEPARATOR_LINE = /^"?sep=([,;\t|])"?[,;\t ]*(?:\n|$)/i;
const SAMPLE_LENGTH = 50_000;

/** The first lines that hold anything, with their quoted cells masked. */
const sampleLines = (text: string): string[] =>
  text
    .trimStart()
    .slice(0, SAMPLE_LENGTH)
    .replace(/(?<=^|[,;\t])"[^"]*(?:""[^"]*)*"/gm, 'x')
    .split('\n')
    .filter((line) => /[^\s,;]/.test(line));

/** Commas also occur in numbers and titles, so a tab or semicolon wins if it runs through most of the table. */
function outranksComma(delimiter: Delimiter, lines: string[]): boolean {
  const linesWith = (mark: string) => lines.filter((line) => line.includes(mark)).length;
  const commas = (line = '') => line.split(',').length - 1;
  const first = lines.findIndex((line) => line.includes(delimiter));
  const belowCommaHeader = commas(lines[first - 1]) > 0 && commas(lines[first - 1]) === commas(lines[first]);
  return linesWith(delimiter) > linesWith(',') / 2 && !belowCommaHeader;
}

function findDelimiter(text: string): Delimiter {
  const lines = sampleLines(text);
  const found = (['\t', ';', '|'] as const).find((delimiter) => outranksComma(delimiter, lines));
  if (found) return found;
  const withCommas = lines.filter((line) => line.includes(','));
  const isOneColumn = withCommas.length > 0 && withCommas.every((line) => readNumber(line, '-', ',').kind === 'number');
  return isOneColumn ? '\t' : ',';
}

const brokenQuote = (row: number) =>
  new UserError(
    t(
      `Row ${row}: a cell opens with a quotation mark (") that is not closed properly. Close it, and double any quotation mark inside the cell.`,
      `${row} 行目：引用符（"）で始まるセルが正しく閉じられていません。引用符を閉じ、セル内の引用符は 2 つ重ねてください。`,
    ),
  );

const FENCE = /^ {0,3}(?:`{3,}|~{3,})[\w-]* *$/m;

/** Keeps what a Markdown code fence encloses, on its own line numbers. Text that holds several is kept whole. */
function withoutFence(text: string): string {
  if (!text.includes('```') && !text.includes('~~~')) return text;
  const [before = '', inside, after = '', more] = text.split(FENCE, 4);
  const isProse = (part: string) => !/\d\s*[,;\t|]|[,;\t|]\s*\d|"/.test(part);
  if (inside === undefined || more !== undefined || !isProse(before) || !isProse(after)) return text;
  return before.replace(/[^\n]/g, '') + inside;
}

/** Splits delimited text into cells. */
export function readCsv(content: string, chosen?: Delimiter): Sheet {
  const whole = withoutFence(content.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n'));
  const declared = SEPARATOR_LINE.exec(whole);
  const text = whole.slice(declared?.[0].length);
  const delimiter = chosen ?? (declared?.[1] as Delimiter | undefined) ?? findDelimiter(text);
  const collector = new RowCollector();
  let number = declared ? 1 : 0;
  let columns = 0;
  const hasGuards = text.includes("'");
  // The parser accepts spaces after a closing quote only if a line end follows.
  Papa.parse<string[]>(text.endsWith('\n') ? text : `${text}\n`, {
    delimiter,
    newline: '\n',
    // Fast mode splits the whole text before the first row can be counted.
    fastMode: false,
    step: ({ data, errors }) => {
      number++;
      if (errors.length > 0) throw brokenQuote(number);
      columns = Math.max(columns, data.length);
      collector.add(number, hasGuards ? data.map(unguardFormula) : data);
    },
  });
  // The parser gives one more row for the nothing after the last line end.
  return { rows: collector.rows, delimiter, extent: { rows: number - 1, columns: Math.min(columns, MAX_COLUMNS) } };
}

/** Reads a paste from a spreadsheet, which is split at tabs, or pasted CSV. */
export function sheetFromText(text: string, delimiter?: Delimiter): Sheet {
  checkFileSize(text.length);
  return readCsv(text, delimiter ?? (text.includes('\t') ? '\t' : undefined));
}
