import { useRef } from 'react';
import type { RawInputs } from '../../calc/model/check';
import { nameIn } from '../../hull/read/cells';
import type { SectionFault } from '../../hull/readSection';
import type { SectionTable } from '../../hull/section';
import { columnsOf, TABLE_LABELS } from '../../project/sectionColumns';
import { templateHeader } from '../../project/table/writeTable';
import { textOf } from '../form/typed';
import { language, say, tr } from '../language';
import { EditableTable } from '../table/EditableTable';
import { Button } from '../widgets/Button';
import { Icon } from '../widgets/Icon';
import { fieldsOf, isOwnName, namesIn, type RowPlace, rowsOf, TABLES, withReferences } from './draft';
import { changeSection } from './shownSection';

interface Props {
  section: unknown;
  faults: readonly SectionFault[];
  table: SectionTable;
  onTable(table: SectionTable): void;
  selected?: number;
  onSelect(place: RowPlace): void;
}

const exported = (cell: unknown) => (typeof cell === 'number' || typeof cell === 'boolean' ? cell : textOf(cell));

/** On a low screen the table is short, so that a row picked on the drawing comes into view with it. */
const rowsInView = () => Math.min(8, Math.max(4.4, (innerHeight - 636) / 30));

export function SectionTables({ section, faults, table, onTable, selected, onSelect }: Props) {
  const [rows, specs] = [rowsOf(section, table), columnsOf(table, (other) => namesIn(section, other))];
  // While a name is blank or another row's, what refers to the row keeps the last name that was its own.
  const lastOwn = useRef<{ cell: string; name: string }>(undefined);

  const followRename = (changed: RawInputs, row: number): RawInputs => {
    const cell = `${table} ${row}`;
    const [before, to] = [nameIn(rows[row]?.name), nameIn(rowsOf(changed, table)[row]?.name)];
    if (before && isOwnName(section, table, before)) lastOwn.current = { cell, name: before };
    const from = lastOwn.current?.cell === cell ? lastOwn.current.name : undefined;
    if (!from || !to || !isOwnName(changed, table, to) || isOwnName(changed, table, from)) return changed;
    return withReferences(changed, table, from, to);
  };
  const onChange = (changedRows: readonly RawInputs[], cell?: string) => {
    const [row, key] = cell?.split(' ') ?? [];
    if (key !== 'name') lastOwn.current = undefined;
    changeSection((old) => {
      const changed = { ...old, [table]: changedRows };
      return key === 'name' ? followRename(changed, Number(row)) : changed;
    }, cell && `${table} ${cell}`);
  };
  const notes = (row: number) =>
    faults
      .filter((fault) => fault.table === table && fault.row === row)
      .map(({ message, field, code, severity }) => ({
        message,
        column: field ?? specs[0]?.key,
        blank: code === 'blank' || undefined,
        isWarning: severity === 'warning',
      }));

  return (
    <div className="section-tables">
      <div className="row tight">
        {TABLES.map((one) => (
          <Button key={one} aria-pressed={one === table} onClick={() => onTable(one)}>
            {say(TABLE_LABELS[one])} ({rowsOf(section, one).length})
            {faults.some((fault) => fault.table === one) && <Icon name="warning" />}
          </Button>
        ))}
        <span className="spacer" />
        <label className="option">
          <input
            type="checkbox"
            checked={fieldsOf(section).symmetric === true}
            onChange={({ target }) => changeSection((old) => ({ ...old, symmetric: target.checked }))}
          />
          {tr('Symmetric: enter y ≥ 0 only', '左右対称（y ≥ 0 の側のみ入力）')}
        </label>
      </div>
      <EditableTable
        key={table}
        label={TABLE_LABELS[table]}
        specs={specs}
        rows={rows}
        notes={notes}
        notesNameRows
        onChange={onChange}
        selected={selected}
        onSelect={(row) => onSelect({ table, row })}
        fileName={say(TABLE_LABELS[table])}
        output={() => ({
          header: templateHeader(specs, language()),
          rows: rows.map((row) => specs.map(({ key }) => exported(row[key]))),
        })}
        mostRows={rowsInView()}
      />
    </div>
  );
}
