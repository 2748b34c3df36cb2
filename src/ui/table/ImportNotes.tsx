import { type ColumnSpec, type RowProblem, readingNotes, type Sheet, type TableMatch } from '../../project/table';
import { say, tr } from '../language';

interface Props {
  sheet: Sheet;
  match: TableMatch;
  /** The table's columns. */
  shown: readonly ColumnSpec[];
  problems: readonly RowProblem[];
}

const MOST_LISTED = 100;

/** The bad cells, and all else in which the import will differ from the file. */
export function ImportNotes({ sheet, match, shown, problems }: Props) {
  const given = new Set(match.columns.map(({ key }) => key));
  const lacking = shown.flatMap(({ key }) => (key === 'name' || given.has(key) ? [] : [key]));
  return (
    <>
      {problems.length > 0 && (
        <div className="callout warn" role="alert">
          <b>
            {tr(
              `Cells to mend after import: ${problems.length}.`,
              `読み込み後に修正が必要なセル：${problems.length} 件。`,
            )}
          </b>{' '}
          {tr(
            'They are marked "?" in the table. The other rows are read as usual.',
            '表には「?」を付けて取り込みます。他の行は通常どおり読み込みます。',
          )}
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, from the keyboard too */}
          <ul className="bad-cells" tabIndex={0}>
            {problems.slice(0, MOST_LISTED).map(({ message }) => (
              <li key={message.en}>{say(message)}</li>
            ))}
            {problems.length > MOST_LISTED && <li>…</li>}
          </ul>
        </div>
      )}
      <div>
        {readingNotes(sheet, match).map((note) => (
          <p key={note.en} className={note === sheet.encodingDoubt ? 'warning' : 'note'}>
            {say(note)}
          </p>
        ))}
        {match.headerRow !== undefined && lacking.length > 0 && (
          <p className="note">
            {tr(`No column gives: ${lacking.join(', ')}.`, `対応する列がない入力項目：${lacking.join('、')}`)}
          </p>
        )}
      </div>
    </>
  );
}
