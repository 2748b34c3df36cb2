import type { DecimalMark } from '../../calc/readNumber';
import { type Text, t } from '../../calc/text';
import { NO_UNIT, unitFactor } from '../../calc/units';
import { columnLetter } from './sheet';

/** A column that a table may have. */
export interface ColumnSpec {
  key: string;
  kind: 'number' | 'choice' | 'flag' | 'date' | 'text';
  unit?: string;
  label: Text;
  aliases?: readonly string[];
  /** The column must be there, and a blank in it is a problem. */
  required?: boolean;
  options?: readonly { value: string; label: Text }[];
}

export interface MatchedColumn {
  heading: string;
  /** Without a key the column is not read. */
  key?: string;
  /** The unit of the file's values, where the file gives one. */
  unit?: string;
  /** The title, group heading or note from which `unit` is taken. */
  unitSource?: string;
  /** The index of a column that gives the unit row by row. */
  unitColumn?: number;
  /** The keys that an ambiguous heading could mean. Set `key`, or clear this to skip the column. */
  candidates?: string[];
}

/** How a sheet is to be read: plain data, for a preview to correct. Rows are numbered as in the file. */
export interface TableMatch {
  headerRow?: number;
  firstDataRow: number;
  /** Rows among the data that are notes on its units. */
  noteRows?: number[];
  /** One for each column of the sheet, in order. */
  columns: MatchedColumn[];
  /** The user's word on the decimal mark. Without it, the file's own numbers decide. */
  decimalMark?: DecimalMark;
}

/** "C (t_c)", or "C" where there is no heading. */
export const columnName = (index: number, heading = ''): string =>
  heading ? `${columnLetter(index)} (${shortened(heading)})` : columnLetter(index);

export const shortened = (text: string): string =>
  text.length > 60 ? `${text.slice(0, 60).replace(/[\ud800-\udbff]$/, '')}…` : text;

/** The names of the columns that will not be read. */
export const unmatchedColumns = (match: TableMatch, isEmpty = (_index: number) => false): string[] =>
  match.columns.flatMap(({ key, heading }, index) =>
    key === undefined && match.columns[index - 1]?.unitColumn !== index && (heading || !isEmpty(index))
      ? [columnName(index, heading)]
      : [],
  );

function columnProblems(column: MatchedColumn, index: number, spec?: ColumnSpec): Text[] {
  const { heading, key, unit, unitSource, candidates } = column;
  const name = columnName(index, heading);
  if (key === undefined && candidates?.length) {
    return [
      t(
        `Column ${name} is ambiguous: it could be ${candidates.join(' or ')}. Head it with the exact key.`,
        `列 ${name} は ${candidates.join('、')} のどれか判別できません。見出しを正確なキーにしてください。`,
      ),
    ];
  }
  const target = spec?.unit ?? NO_UNIT;
  if (spec?.kind !== 'number' || !unit || unitFactor(unit, target) !== undefined) return [];
  if (unitSource) {
    const [en, ja] = unit.endsWith('?')
      ? [`"${unitSource}" leaves its unit in doubt`, `「${unitSource}」からは単位を特定できません`]
      : [
          `"${unit}" in "${unitSource}" is not a unit that converts to ${target}`,
          `「${unitSource}」の「${unit}」は ${target} に換算できる単位ではありません`,
        ];
    return [
      t(
        `Column ${name}: ${en}. Give the column its own unit, as in "${key} [${target}]".`,
        `列 ${name}：${ja}。「${key} [${target}]」のように、列ごとに単位を指定してください。`,
      ),
    ];
  }
  return [
    target === NO_UNIT
      ? t(
          `Column ${name}: ${key} has no unit, but "${unit}" is given.`,
          `列 ${name}：${key} は無次元ですが、単位「${unit}」が指定されています。`,
        )
      : t(
          `Column ${name}: "${unit}" is not a unit that converts to ${target}.`,
          `列 ${name}：「${unit}」は ${target} に換算できる単位ではありません。`,
        ),
  ];
}

function specProblems({ key, label, required }: ColumnSpec, { columns }: TableMatch): Text[] {
  const names = columns.flatMap((column, index) => (column.key === key ? [columnName(index, column.heading)] : []));
  if (names.length > 1) {
    return [
      t(
        `Duplicate columns: ${names.join(' and ')} each give ${key}. Keep one.`,
        `列 ${names.join('、')} が重複しています（${key}）。1 列だけにしてください。`,
      ),
    ];
  }
  if (!required || names.length > 0 || columns.some((column) => !column.key && column.candidates?.includes(key)))
    return [];
  return [t(`There is no column for ${key} (${label.en}).`, `${key}（${label.ja}）の列がありません。`)];
}

/** What must be mended before the rows can be read. Ask again after each correction. */
export function matchProblems(match: TableMatch, specs: readonly ColumnSpec[]): Text[] {
  if (match.columns.every(({ key, candidates }) => key === undefined && !candidates?.length)) {
    const keys = specs.map(({ key }) => key).join(', ');
    return [
      t(
        `No header row was found. The columns should be headed with these keys or their labels: ${keys}.`,
        `見出し行が見つかりません。各列の見出しを次のキー又はその項目名にしてください：${keys}`,
      ),
    ];
  }
  return [
    ...match.columns.flatMap((column, index) =>
      columnProblems(
        column,
        index,
        specs.find(({ key }) => key === column.key),
      ),
    ),
    ...specs.flatMap((spec) => specProblems(spec, match)),
  ];
}
