import { readDate } from '../../calc/readDate';
import { readNumber } from '../../calc/readNumber';
import { type Text, t } from '../../calc/text';
import { isKnownUnit, NO_UNIT, scale, unitFactor } from '../../calc/units';
import { type ColumnSpec, shortened } from './columns';
import { inStyle, type NumberStyle } from './decimalMark';
import { tidy, withoutFootnote } from './headings';
import { type Cell, type CellFault, cellText } from './sheet';

export type Value = number | string | boolean;

/** A value, the reason why there is none, or undefined for a blank. */
export type Reading = Value | Text | undefined;
export type CellReader = (cell: Cell) => Reading;

const quoted = (cell: Cell, en: string, ja: string): Text => {
  const text = shortened(cellText(cell));
  return t(`"${text}" ${en}`, `「${text}」${ja}`);
};

const FAULTS: Record<CellFault, [en: string, ja: string]> = {
  error: ['is a spreadsheet error.', 'は表計算のエラー値です。'],
  uncalculated: [
    'is a formula with no saved result. Open the workbook in Excel and save it again.',
    'は計算結果が保存されていない数式です。Excel で開いて保存し直してください。',
  ],
  struck: ['is struck through. Replace or delete it.', 'には取り消し線が付いています。書き換えるか削除してください。'],
  hidden: [
    'is in the cell, but its format hides it. Show it or delete it.',
    'が入力されていますが、書式により表示されていません。表示するか削除してください。',
  ],
  small: [
    'is set as a superscript or subscript, like a footnote mark.',
    'は上付き又は下付きのため、注記の記号と区別できません。',
  ],
  conditional: [
    'may be shown as another value by conditional formatting. Remove the number format from that rule.',
    'は条件付き書式により別の値として表示されることがあります。そのルールから表示形式を外してください。',
  ],
};

function converted(cell: Cell, value: number, unit: string, target: string): Reading {
  const factor = unitFactor(unit, target);
  if (factor !== undefined) return scale(value, factor);
  return isKnownUnit(unit)
    ? quoted(
        cell,
        `is in ${unit}, which cannot be converted to ${target}.`,
        `の ${unit} は ${target} に換算できません。`,
      )
    : quoted(cell, `is shown with "${unit}", which is not a known unit.`, `の「${unit}」は認識できない単位です。`);
}

function numberReader(target: string, unit: string, style: NumberStyle): CellReader {
  const factor = unitFactor(unit, target) ?? Number.NaN;
  const read: CellReader = (cell) => {
    if (typeof cell === 'number') return scale(cell, factor);
    if (typeof cell === 'object' && cell.kind === 'date') {
      return quoted(
        cell,
        'is a date, not a number. Check the format of the cell.',
        'は数値ではなく日付です。セルの書式を確認してください。',
      );
    }
    if (typeof cell === 'object' && cell.kind === 'quantity') {
      // Drawings write a thickness as t12 or 12t.
      return converted(cell, cell.value, cell.unit === 't' && target === 'mm' ? unit : cell.unit, target);
    }
    if (typeof cell === 'object' && cell.kind === 'formatted') {
      return quoted(
        cell,
        `is how the cell's format shows ${cell.stored}. Give it a plain number format.`,
        `は ${cell.stored} を表示形式で変えたものです。表示形式を標準にしてください。`,
      );
    }
    const [text, mark] = inStyle(cellText(cell), style);
    const reading = readNumber(text, unit, mark);
    if (reading.kind === 'number') return scale(reading.value, factor);
    if (reading.kind === 'blank') return undefined;
    if (reading.kind === 'error') return reading.message;
    return /\d/.test(text) && withoutFootnote(text) !== text
      ? quoted(
          cell,
          'has a footnote mark or a power. Leave the number alone in the cell.',
          'には注記の記号又は指数が付いています。セルには数値だけを入力してください。',
        )
      : quoted(cell, 'is not a number.', 'は数値として読めません。');
  };
  return (cell) => {
    const value = read(cell);
    return typeof value === 'number' && !Number.isFinite(value)
      ? quoted(cell, 'is too large.', 'は大きすぎます。')
      : value;
  };
}

const folded = (text: string) =>
  tidy(text)
    .toLowerCase()
    .replace(/[\s_]|(?<=\p{L})-/gu, '');

function choiceReader(options: ColumnSpec['options'] = []): CellReader {
  const values = options.map(({ value }) => value);
  const names = options.map(({ value, label }) => ({
    value,
    labels: [label.en, label.ja],
    loose: [value, label.en, label.ja].map(folded),
  }));
  return (cell) => {
    const text = cellText(cell);
    if (values.includes(text)) return text;
    const exact = names.filter(({ labels }) => labels.includes(text));
    const name = folded(text);
    const found = (exact.length > 0 ? exact : names.filter(({ loose }) => loose.includes(name))).map(
      ({ value }) => value,
    );
    if (found.length === 1) return found[0];
    return found.length > 1
      ? quoted(cell, `could mean ${found.join(' or ')}.`, `は ${found.join('、')} のどれか判別できません。`)
      : quoted(cell, `is not one of: ${values.join(', ')}.`, `は選択肢（${values.join('、')}）にありません。`);
  };
}

const YES = new Set('true yes y 1 はい 有 有り あり ○ 〇 ◯ ✓ ✔'.split(' '));
const NO = new Set('false no n 0 いいえ 無 無し なし × ✕ ✗'.split(' '));

const readFlag: CellReader = (cell) => {
  const word = folded(cellText(cell));
  if (YES.has(word) || NO.has(word)) return YES.has(word);
  return quoted(cell, 'is neither yes nor no.', 'は「はい」「いいえ」のどちらとも読めません。');
};

/** Makes the reader for one column's cells, whose numbers are in `unit`. */
export function cellReader(spec: ColumnSpec, unit: string | undefined, style: NumberStyle): CellReader {
  const target = spec.unit ?? NO_UNIT;
  const read = {
    number: () => numberReader(target, unit || target, style),
    choice: () => choiceReader(spec.options),
    flag: () => readFlag,
    date: (): CellReader => (cell) => readDate(cellText(cell)),
    text: (): CellReader => cellText,
  }[spec.kind]();
  return (cell) => {
    if (typeof cell === 'string') return cell.trim() === '' ? undefined : read(cell);
    if (typeof cell === 'object' && cell.kind === 'unreadable') return quoted(cell, ...FAULTS[cell.fault]);
    return read(cell);
  };
}
