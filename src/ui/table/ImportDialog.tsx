import { useEffect, useMemo, useState } from 'react';
import { isBlank } from '../../calc/evaluate/readField';
import type { RawInputs } from '../../calc/model/check';
import { type Text, t } from '../../calc/text';
import { checkFileSize, MAX_ROWS, tooMany } from '../../project/limits';
import {
  type ColumnSpec,
  readRows,
  readSheet,
  type Sheet,
  type SheetOptions,
  type TableMatch,
  type TableRows,
} from '../../project/table';
import { say, tr } from '../language';
import { localDecimalMark } from '../localDecimalMark';
import { UNDO } from '../state/items';
import { causeOf, notify } from '../state/notices';
import { useWorkspace } from '../state/workspace';
import { Button } from '../widgets/Button';
import { Dialog } from '../widgets/Dialog';
import { ImportNotes } from './ImportNotes';
import { firstMatch, laidOver, pastedSheet } from './importing';
import { MatchPreview } from './MatchPreview';
import { ReadingOptions } from './ReadingOptions';

export type TableSource = ({ file: File } | { text: string }) & {
  /** What the columns are taken for, in order, where there is no header. */
  positions: readonly ColumnSpec[];
  /** The row into which it was pasted, and those shown under it. */
  targets?: readonly number[];
};

interface Props {
  source: TableSource;
  specs: readonly ColumnSpec[];
  rows: readonly RawInputs[];
  onChange(rows: readonly RawInputs[]): void;
  onClose(): void;
}

async function sheetOf(source: TableSource, options: SheetOptions): Promise<Sheet | undefined> {
  const localMark = localDecimalMark();
  if ('text' in source) {
    // Blank cells pasted onto a row clear it.
    if (source.text.trim() === '' && !source.targets?.length) return undefined;
    return { ...pastedSheet(source.text, options.columns ?? [], options.delimiter), localMark };
  }
  checkFileSize(source.file.size);
  return { ...(await readSheet(new Uint8Array(await source.file.arrayBuffer()), options)), localMark };
}

function readingOf(sheet: Sheet, match: TableMatch, specs: readonly ColumnSpec[]): { read?: TableRows; fault?: Text } {
  if (match.columns.every(({ key, candidates }) => !key && !candidates?.length)) {
    return {
      fault: t(
        'No heading was recognised. Choose what each column holds, or pick another header row.',
        '見出しを認識できませんでした。各列の項目を選ぶか、見出し行を変更してください。',
      ),
    };
  }
  try {
    return { read: readRows(sheet, match, specs) };
  } catch (error) {
    return { fault: causeOf(error) };
  }
}

export default function ImportDialog({ source: given, specs: allSpecs, rows, onChange, onClose }: Props) {
  // A missing column or cell can be typed in afterwards, so nothing is required here.
  const [specs] = useState(() => allSpecs.map((spec) => ({ ...spec, required: false })));
  const [source, setSource] = useState(given);
  const [options, setOptions] = useState<SheetOptions>({ columns: specs });
  const [{ sheet, match, error }, setState] = useState<{ sheet?: Sheet; match?: TableMatch; error?: Text }>({});
  const [isTooLong, setTooLong] = useState(false);

  useEffect(() => {
    let isCurrent = true;
    sheetOf(source, options)
      .then((sheet) => isCurrent && setState({ sheet, match: sheet && firstMatch(sheet, specs, source.positions) }))
      // The last sheet stays, so that a wrong choice of worksheet or encoding can be taken back.
      .catch((cause) => isCurrent && setState((last) => ({ ...last, error: causeOf(cause) })));
    return () => {
      isCurrent = false;
    };
  }, [source, options, specs]);

  const { read, fault } = useMemo(
    () => (sheet && match && !error ? readingOf(sheet, match, specs) : { fault: error }),
    [sheet, match, error, specs],
  );
  const found = read?.rows ?? [];
  const kept = useMemo(() => rows.filter((row) => !Object.values(row).every(isBlank)), [rows]);
  const isTyping = 'text' in given && given.text === '';
  const onMatch = (changed: TableMatch) => setState({ sheet, match: changed, error });

  const apply = (changed: readonly RawInputs[]) => {
    if (changed.length > MAX_ROWS) return setTooLong(true);
    const before = useWorkspace.getState().project;
    onChange(changed);
    onClose();
    if (useWorkspace.getState().project === before) return;
    notify({ text: t(`Rows read: ${found.length}.`, `${found.length} 行を読み込みました。`), action: UNDO });
  };
  const action = (label: string, changed: () => readonly RawInputs[], isMain: boolean, canClear = false) => (
    <Button
      look={isMain ? 'primary' : undefined}
      autoFocus={isMain && !isTyping}
      disabled={!read || (found.length === 0 && !canClear)}
      onClick={() => apply(changed())}
    >
      {label}
    </Button>
  );
  const counted = found.length === 1 ? '1 row' : `${found.length} rows`;
  const { targets = [] } = source;
  const from = (targets[0] ?? 0) + 1;
  const goesOver = targets.length > 0 && match?.headerRow === undefined;
  const actions =
    match &&
    (kept.length === 0 ? (
      action(tr(`Import ${counted}`, `${found.length} 行を読み込む`), () => found, true)
    ) : (
      <>
        {action(tr('Replace all rows', '全行を置き換える'), () => found, false)}
        {action(tr(`Add ${counted}`, `${found.length} 行を追加`), () => [...kept, ...found], !goesOver)}
        {targets.length > 0 &&
          action(
            tr(`Paste over, from row ${from}`, `${from} 行目から上書き`),
            () => (read ? laidOver(rows, targets, read, match, sheet?.extent?.rows) : rows),
            goesOver,
            true,
          )}
      </>
    ));
  const refusal = fault ?? (isTooLong ? tooMany('rows').text : undefined);

  return (
    <Dialog
      wide
      title={'file' in source ? source.file.name : tr('Paste from a spreadsheet', '表計算ソフトから貼り付け')}
      onClose={onClose}
      actions={actions}
    >
      {isTyping && (
        <textarea
          data-first
          rows={sheet ? 2 : 6}
          aria-label={tr('Pasted cells', '貼り付けるセル')}
          placeholder={tr(
            'Paste the cells here, with or without their header (Ctrl+V).',
            'ここにセルを貼り付けてください（Ctrl+V）。見出し行はあってもなくてもかまいません。',
          )}
          onChange={({ target }) => setSource({ ...given, text: target.value })}
        />
      )}
      {!isTyping && !sheet && !error && <p className="muted">{tr('Reading…', '読み込み中…')}</p>}
      {sheet && match && (
        <ReadingOptions
          sheet={sheet}
          chosen={options}
          match={match}
          specs={specs}
          positions={source.positions}
          onOptions={(more) => setOptions({ ...options, ...more })}
          onMatch={onMatch}
        />
      )}
      {sheet && match && !error && (
        <MatchPreview sheet={sheet} match={match} specs={specs} problems={read?.problems ?? []} onMatch={onMatch} />
      )}
      {refusal && (
        <p className="callout error" role="alert">
          {say(refusal)}
        </p>
      )}
      {sheet && match && read && (
        <ImportNotes sheet={sheet} match={match} shown={source.positions} problems={read.problems} />
      )}
    </Dialog>
  );
}
