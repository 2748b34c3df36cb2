import { type ClipboardEvent, lazy, type ReactNode, Suspense, useRef, useState } from 'react';
import type { RawInputs } from '../../calc/model/check';
import type { Text } from '../../calc/text';
import { withChanges } from '../../project/project';
import type { ColumnSpec } from '../../project/table/columns';
import type { OutputRow } from '../../project/table/writeTable';
import { say, tr } from '../language';
import { notifyError } from '../state/notices';
import { Button, FileButton, IconButton } from '../widgets/Button';
import { Message, Note, Words } from '../widgets/Words';
import { type Column, DataTable } from './DataTable';
import type { TableSource } from './ImportDialog';
import { type CellSource, inputColumn } from './inputColumn';

const ImportDialog = lazy(() => import('./ImportDialog'));

export interface EditableTableProps extends Omit<CellSource, 'change'> {
  id?: string;
  label: Text;
  help?: Text;
  /** Every column that a file may have. The first names the rows. */
  specs: readonly ColumnSpec[];
  /** The keys of the columns to show; all by default. */
  shown?: readonly string[];
  /** Result columns: the verdict stands before the inputs, the rest after them. */
  leading?: readonly Column[];
  trailing?: readonly Column[];
  /** Offers a filter for the rows that fail or cannot be computed. */
  isFailing?(row: number): boolean;
  /** Keystrokes in one `cell` are undone together. */
  onChange(rows: readonly RawInputs[], cell?: string): void;
  selected?: number;
  onSelect(row: number): void;
  fileName: string;
  /** The table as it is exported; none while its results are outdated. */
  output?(): { header: string[]; rows: OutputRow[] };
  mostRows?: number;
  /** The notes' messages say by themselves which row they are about. */
  notesNameRows?: boolean;
  /** More tools. */
  children?: ReactNode;
}

const FRAMES_TO_SCROLL = 10;

const isBlock = (text: string) => /[\t\n]/.test(text.replace(/\r?\n$/, ''));

/** A table that is typed in, pasted into from a spreadsheet, imported and exported. */
export function EditableTable(props: EditableTableProps) {
  const {
    id,
    label,
    specs,
    rows,
    shown,
    leading = [],
    trailing = [],
    isFailing,
    onChange,
    selected = -1,
    onSelect,
  } = props;
  const [onlyFailing, setOnlyFailing] = useState(false);
  const [source, setSource] = useState<TableSource>();
  const order = useRef<readonly number[]>([]);
  const change = (row: number, key: string, value: unknown) =>
    onChange(rows.with(row, withChanges(rows[row], { [key]: value })), `${row} ${key}`);
  const shownSpecs = specs.filter(({ key }, index) => index === 0 || (shown?.includes(key) ?? true));
  const [first, ...inputs] = shownSpecs.map((spec) => inputColumn(spec, { ...props, change }));
  // The verdict stays in view beside the name while a far column is edited.
  const pinned = leading.map((column) => (column.id === '(status)' ? { ...column, className: 'pinned' } : column));
  const columns = [...(first ? [{ ...first, className: 'editable pinned' }] : []), ...pinned, ...inputs, ...trailing];

  const card = useRef<HTMLElement>(null);
  const insert = (at: number, row: RawInputs) => {
    setOnlyFailing(false);
    onChange(rows.toSpliced(at, 0, row));
    onSelect(at);
    // The row is drawn only once it has scrolled into view.
    const focus = (tries: number) => {
      const cell = card.current?.querySelector<HTMLElement>(`[data-row="${at}"] input`);
      if (cell) cell.focus();
      else if (tries > 0) requestAnimationFrame(() => focus(tries - 1));
    };
    queueMicrotask(() => focus(FRAMES_TO_SCROLL));
  };
  const onPaste = (event: ClipboardEvent) => {
    const text = event.clipboardData.getData('text/plain');
    const cell = event.target as HTMLElement;
    if (!isBlock(text) || cell.closest('dialog')) return;
    event.preventDefault();
    const from = Math.max(
      0,
      shownSpecs.findIndex(({ key }) => key === cell.dataset.key),
    );
    const place = order.current.indexOf(Number(cell.closest('tr')?.dataset.row));
    setSource({ text, positions: shownSpecs.slice(from), targets: place < 0 ? [] : order.current.slice(place) });
  };
  const write = (kind: 'xlsx' | 'csv' | 'template') =>
    import('./tableFiles').then((files) => files.writeTable(kind, props)).catch(notifyError);
  const exportHint = tr('Export every row with its results', '全行を計算結果とともに書き出す');
  const failing = isFailing ? rows.reduce((sum, _, row) => sum + Number(isFailing(row)), 0) : 0;
  const chosen = rows[selected];
  const [note] = chosen ? props.notes(selected).filter(({ blank }) => !blank) : [];

  return (
    <section ref={card} className="card table-card" aria-label={say(label)} onPaste={onPaste}>
      <header>
        <h2>
          <Words text={label} /> <span className="muted">({rows.length})</span>
        </h2>
        <Button id={id} icon="plus" onClick={() => insert(rows.length, {})}>
          {tr('Add row', '行を追加')}
        </Button>
        <IconButton
          icon="copy"
          label={tr('Duplicate the row', '行を複製')}
          disabled={!chosen}
          onClick={() => chosen && insert(selected + 1, { ...chosen })}
        />
        <IconButton
          icon="trash"
          label={tr('Delete the row', '行を削除')}
          disabled={!chosen}
          onClick={() => onChange(rows.toSpliced(selected, 1))}
        />
        {isFailing && (
          <label className="option">
            <input type="checkbox" checked={onlyFailing} onChange={() => setOnlyFailing(!onlyFailing)} />
            {tr(`Failures only (${failing})`, `不適合・計算不可のみ（${failing}）`)}
          </label>
        )}
        {props.children}
        <span className="spacer" />
        <Button onClick={() => setSource({ text: '', positions: shownSpecs })}>{tr('Paste', '貼り付け')}</Button>
        <FileButton
          accept=".csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods"
          onFile={(file) => setSource({ file, positions: shownSpecs })}
        >
          {tr('Import', '読み込み')}
        </FileButton>
        <Button icon="download" title={exportHint} disabled={!props.output} onClick={() => write('xlsx')}>
          xlsx
        </Button>
        <Button icon="download" title={exportHint} disabled={!props.output} onClick={() => write('csv')}>
          CSV
        </Button>
        <Button
          look="quiet"
          title={tr('A blank xlsx file with these columns', 'この表の列を持つ空の xlsx ファイル')}
          onClick={() => write('template')}
        >
          {tr('Template', 'ひな形')}
        </Button>
      </header>
      {props.help && <Note text={props.help} />}
      <DataTable
        label={label}
        columns={columns}
        count={rows.length}
        filter={onlyFailing ? isFailing : undefined}
        selected={selected}
        onSelect={onSelect}
        mostRows={props.mostRows ?? 8}
        orderRef={order}
      />
      <p className={note ? (note.isWarning ? 'warning' : 'problem') : 'note'}>
        {note ? (
          <>
            {!props.notesNameRows && `${tr(`Row ${selected + 1}`, `${selected + 1} 行目`)} ${note.column ?? ''}: `}
            <Message text={note.message} />
          </>
        ) : (
          tr('Cells copied in Excel can be pasted straight in.', 'Excel でコピーしたセルをそのまま貼り付けできます。')
        )}
      </p>
      {source && (
        <Suspense>
          <ImportDialog
            source={source}
            specs={specs}
            rows={rows}
            onChange={onChange}
            onClose={() => setSource(undefined)}
          />
        </Suspense>
      )}
    </section>
  );
}
