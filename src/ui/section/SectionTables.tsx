import type { SectionFault } from '../../hull/readSection';
import { SECTION_TABLES, type SectionTable } from '../../hull/section';
import { TABLE_LABELS } from '../../project/sectionColumns';
import { templateHeader } from '../../project/table/writeTable';
import { textOf } from '../form/typed';
import { language, say, tr } from '../language';
import { EditableTable } from '../table/EditableTable';
import { Button } from '../widgets/Button';
import { Icon } from '../widgets/Icon';
import { CorrosionButtons } from './CorrosionButtons';
import { fieldsOf, type RowPlace, rowsOf } from './draft';
import { changeSection } from './shownSection';
import { useRowEdits } from './useRowEdits';

interface Props {
  section: unknown;
  faults: readonly SectionFault[];
  table: SectionTable;
  onTable(table: SectionTable): void;
  selected?: number;
  onSelect(place: RowPlace): void;
}

const exported = (cell: unknown) => (typeof cell === 'number' || typeof cell === 'boolean' ? cell : textOf(cell));

export function SectionTables({ section, faults, table, onTable, selected, onSelect }: Props) {
  const { rows, specs, notes, onChange } = useRowEdits(section, table, faults);
  return (
    <div className="section-tables">
      <div className="row tight">
        {SECTION_TABLES.map((one) => (
          <Button key={one} aria-pressed={one === table} onClick={() => onTable(one)}>
            {say(TABLE_LABELS[one])} ({rowsOf(section, one).length})
            {faults.some((fault) => fault.table === one) && <Icon name="warning" />}
          </Button>
        ))}
        <span className="spacer" />
        <CorrosionButtons />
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
      />
    </div>
  );
}
