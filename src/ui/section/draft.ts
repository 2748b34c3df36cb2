import type { RawInputs } from '../../calc/model/check';
import { isRecord, nameIn } from '../../hull/read/cells';
import { isOutside, SECTION_TABLES, type SectionTable } from '../../hull/section';
import { withChanges } from '../../project/project';

// The section as it is stored, which may hold anything. An edit leaves all that it does not touch as it was.

export interface RowPlace {
  table: SectionTable;
  row: number;
}

/** The cells that hold the name of a plate or a compartment. A row that `belongs` is deleted with what it names. */
const REFERENCES: readonly { to: SectionTable; table: SectionTable; key: string; belongs?: true }[] = [
  { to: 'plates', table: 'stiffeners', key: 'plate', belongs: true },
  { to: 'plates', table: 'frames', key: 'plate', belongs: true },
  { to: 'compartments', table: 'plates', key: 'left' },
  { to: 'compartments', table: 'plates', key: 'right' },
  { to: 'compartments', table: 'spaces', key: 'compartment', belongs: true },
];

export const idOf = ({ table, row }: RowPlace): string => `${table} ${row}`;

export function placeOf(id: string | undefined): RowPlace | undefined {
  const [name, row] = id?.split(' ') ?? [];
  const table = SECTION_TABLES.find((known) => known === name);
  return table && { table, row: Number(row) };
}

export const fieldsOf = (section: unknown): RawInputs => (isRecord(section) ? section : {});

export function rowsOf(section: unknown, table: SectionTable): RawInputs[] {
  const rows = fieldsOf(section)[table];
  return Array.isArray(rows) ? rows.map(fieldsOf) : [];
}

export const namesIn = (section: unknown, table: SectionTable): string[] =>
  rowsOf(section, table).flatMap(({ name }) => nameIn(name) ?? []);

/** Whether the name stands for exactly one row. */
export const isOwnName = (section: unknown, table: SectionTable, name: string): boolean =>
  !(table === 'compartments' && isOutside(name)) &&
  namesIn(section, table).filter((other) => other === name).length === 1;

/** Each row is replaced by those that `change` gives. A table that is not there stays away. */
export function withRows(
  section: RawInputs,
  table: SectionTable,
  change: (cells: RawInputs, row: number) => RawInputs | RawInputs[],
): RawInputs {
  return Array.isArray(section[table]) ? { ...section, [table]: rowsOf(section, table).flatMap(change) } : section;
}

export const withRowAdded = (section: RawInputs, table: SectionTable, cells: RawInputs): RawInputs => ({
  ...section,
  [table]: [...rowsOf(section, table), cells],
});

/** Points the rows that refer to a plate or a compartment at its new name, or at nothing. */
export function withReferences(
  section: RawInputs,
  named: SectionTable,
  from: string,
  to: string | undefined,
): RawInputs {
  return REFERENCES.filter((reference) => reference.to === named).reduce(
    (changed, { table, key, belongs }) =>
      withRows(changed, table, (cells) => {
        if (nameIn(cells[key]) !== from) return cells;
        return to === undefined && belongs ? [] : withChanges(cells, { [key]: to });
      }),
    section,
  );
}

/** A plate goes with its stiffeners and frames, and a compartment leaves its spaces without a name. */
export function withoutRow(section: RawInputs, { table, row }: RowPlace): RawInputs {
  const name = nameIn(rowsOf(section, table)[row]?.name);
  const rest = withRows(section, table, (cells, index) => (index === row ? [] : cells));
  return name !== undefined && isOwnName(section, table, name) ? withReferences(rest, table, name, undefined) : rest;
}
