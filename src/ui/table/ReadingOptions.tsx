import type { DecimalMark } from '../../calc/readNumber';
import { ENCODING_NAMES, ENCODINGS, type Encoding } from '../../project/decodeText';
import {
  type ColumnSpec,
  matchByPosition,
  matchColumns,
  type Sheet,
  type SheetOptions,
  type TableMatch,
} from '../../project/table';
import type { Delimiter } from '../../project/table/sheet';
import { say, tr } from '../language';

interface Props {
  sheet: Sheet;
  chosen: SheetOptions;
  match: TableMatch;
  specs: readonly ColumnSpec[];
  positions: readonly ColumnSpec[];
  onOptions(options: SheetOptions): void;
  onMatch(match: TableMatch): void;
}

const HEADER_CHOICES = 20;

function Select({
  label,
  value,
  options,
  onPick,
}: {
  label: string;
  value: string;
  options: readonly (readonly [string, string])[];
  onPick(value: string): void;
}) {
  return (
    <label className="option">
      {label}
      <select value={value} onChange={({ target }) => onPick(target.value)}>
        {options.map(([option, name]) => (
          <option key={option} value={option}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}

const named = (values: readonly (string | number)[]) => values.map((value) => [String(value), String(value)] as const);

/** What was worked out about the file, for the user to correct. */
export function ReadingOptions({ sheet, chosen, match, specs, positions, onOptions, onMatch }: Props) {
  const { worksheets = [], worksheet = '', encoding, delimiter } = sheet;
  const headerRows = new Set(
    [...sheet.rows.slice(0, HEADER_CHOICES).map(({ number }) => number), match.headerRow ?? []].flat(),
  );
  return (
    <div className="row">
      {worksheets.length > 1 && (
        <Select
          label={tr('Worksheet', 'シート')}
          value={chosen.worksheet ?? worksheet}
          options={named(worksheets)}
          onPick={(name) => onOptions({ worksheet: name })}
        />
      )}
      {encoding && (
        <Select
          label={tr('Encoding', '文字コード')}
          value={chosen.encoding ?? encoding}
          options={ENCODINGS.map((name) => [name, say(ENCODING_NAMES[name])])}
          onPick={(name) => onOptions({ encoding: name as Encoding })}
        />
      )}
      {delimiter && (
        <Select
          label={tr('Separator', '区切り文字')}
          value={chosen.delimiter ?? delimiter}
          options={[
            ['\t', tr('Tab', 'タブ')],
            [',', tr('Comma', 'コンマ')],
            [';', tr('Semicolon', 'セミコロン')],
            ['|', '|'],
          ]}
          onPick={(mark) => onOptions({ delimiter: mark as Delimiter })}
        />
      )}
      <Select
        label={tr('Header row', '見出し行')}
        value={String(match.headerRow ?? '')}
        options={[['', tr('None', 'なし')], ...named([...headerRows])]}
        onPick={(row) =>
          onMatch(row === '' ? matchByPosition(sheet, positions) : matchColumns(sheet, specs, Number(row)))
        }
      />
      <Select
        label={tr('Decimal mark', '小数点')}
        value={match.decimalMark ?? ''}
        options={[
          ['', tr('From the numbers', '自動判別')],
          ['.', '12.5'],
          [',', '12,5'],
        ]}
        onPick={(mark) => onMatch({ ...match, decimalMark: (mark || undefined) as DecimalMark | undefined })}
      />
    </div>
  );
}
