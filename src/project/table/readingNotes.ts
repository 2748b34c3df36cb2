import { type Text, t } from '../../calc/text';
import { columnName, type TableMatch, unmatchedColumns } from './columns';
import { isBlank, type Sheet } from './sheet';

const MOST_NAMED = 20;

function note(en: string, ja: string, things: readonly (string | number)[]): Text[] {
  const named = [...things.slice(0, MOST_NAMED), ...(things.length > MOST_NAMED ? [`… (${things.length})`] : [])];
  return things.length > 0 ? [t(`${en}: ${named.join(', ')}.`, `${ja}：${named.join('、')}`)] : [];
}

/** Where what is read differs from what the user sees in the file. Hidden rows are read, since one of them may fail. */
export function readingNotes(sheet: Sheet, match: TableMatch): Text[] {
  const {
    rows,
    encodingDoubt,
    hiddenColumns = [],
    roundedColumns = [],
    struckRanges = [],
    worksheet,
    worksheets = [],
  } = sheet;
  const { columns } = match;
  const namesOfRead = (indices: readonly number[]) =>
    indices.filter((index) => columns[index]?.key).map((index) => columnName(index, columns[index]?.heading));
  const isEmpty = (index: number) =>
    rows.every(({ number, cells }) => number < match.firstDataRow || isBlank(cells[index]));
  const sources = new Set(columns.flatMap(({ key, unitSource }) => (key && unitSource) || []));
  return [
    ...(encodingDoubt ? [encodingDoubt] : []),
    ...[...sources].flatMap((source) =>
      note(
        `These columns take their unit from "${source}"`,
        `次の列の単位は「${source}」によります`,
        namesOfRead(columns.flatMap(({ unitSource }, index) => (unitSource === source ? [index] : []))),
      ),
    ),
    ...note('These columns are not read', '次の列は読み込みません', unmatchedColumns(match, isEmpty)),
    ...note(
      'These rows are hidden in the workbook, and are read too',
      '次の行は非表示ですが、読み込みます',
      rows.filter(({ hidden }) => hidden).map(({ number }) => number),
    ),
    ...note(
      'These columns are hidden in the workbook, and are read too',
      '次の列は非表示ですが、読み込みます',
      namesOfRead(hiddenColumns),
    ),
    ...note(
      'These columns show rounded numbers, which are read with all their digits',
      '次の列は丸めて表示されていますが、丸める前の値を読み込みます',
      namesOfRead(roundedColumns),
    ),
    ...note(
      'Conditional formatting may strike these cells through, and they are read all the same',
      '次のセルには条件付き書式で取り消し線が付くことがありますが、読み込みます',
      struckRanges,
    ),
    ...note(
      `Only the worksheet "${worksheet}" is read, not`,
      `シート「${worksheet}」だけを読み込みます。読み込まないシート`,
      worksheets.filter((name) => name !== worksheet),
    ),
  ];
}
