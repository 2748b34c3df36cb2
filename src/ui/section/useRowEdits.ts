import { useRef } from 'react';
import type { RawInputs } from '../../calc/model/check';
import { nameIn } from '../../hull/read/cells';
import { isBlocking, type SectionFault } from '../../hull/read/faults';
import type { SectionTable } from '../../hull/section';
import { columnsOf } from '../../project/sectionColumns';
import type { CellNote } from '../table/inputColumn';
import { isOwnName, namesIn, rowsOf, withReferences } from './draft';
import { changeSection } from './shownSection';

/** One table of the section: its columns and rows, the faults at its cells, and the way to change it. */
export function useRowEdits(section: unknown, table: SectionTable, faults: readonly SectionFault[]) {
  const rows = rowsOf(section, table);
  const specs = columnsOf(table, (other) => namesIn(section, other));
  // While a name is blank or another row's, what refers to the row keeps the last name that was its own.
  const lastOwn = useRef<{ cell: string; name: string }>(undefined);

  const followRename = (changed: RawInputs, row: number): RawInputs => {
    const cell = `${table} ${row}`;
    const before = nameIn(rows[row]?.name);
    const to = nameIn(rowsOf(changed, table)[row]?.name);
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
  const notes = (row: number): CellNote[] =>
    faults
      .filter((fault) => fault.table === table && fault.row === row)
      .map((fault) => ({
        message: fault.message,
        column: fault.field ?? specs[0]?.key,
        blank: fault.code === 'blank' || undefined,
        isWarning: !isBlocking(fault),
      }));
  return { rows, specs, notes, onChange };
}
