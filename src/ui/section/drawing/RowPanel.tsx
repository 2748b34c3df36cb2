import { joinTexts, t } from '../../../calc/text';
import type { PlacedPlate, SectionGeometry } from '../../../hull/geometry/types';
import { itemAt } from '../../../hull/lists';
import type { SectionFault } from '../../../hull/readSection';
import { SIDES, type Side } from '../../../hull/section';
import { TABLE_LABELS } from '../../../project/sectionColumns';
import { say, tr } from '../../language';
import { Button, IconButton } from '../../widgets/Button';
import { type RowPlace, rowsOf, withoutRow } from '../draft';
import { spaceTitle } from '../shapes';
import { changeSection } from '../shownSection';
import { MeasureForm } from './MeasureForm';
import { canSplit, givenPlate, withLongitudinals, withSeam } from './plateEdits';
import { RowFields } from './RowFields';

const SCANTLINGS_FIRST = ['name', 'role', 't', 't_c', 'R_eH', 'framing', 'span', 'radius'];

interface Props {
  section: unknown;
  geometry: SectionGeometry;
  faults: readonly SectionFault[];
  place: RowPlace;
  onSelect(place: RowPlace | undefined): void;
}

function PlateTools({ plate, geometry, onSelect }: Pick<Props, 'geometry' | 'onSelect'> & { plate: PlacedPlate }) {
  const { row, path } = plate;
  const walls = itemAt(geometry.walls, geometry.plates.indexOf(plate));
  const faces = (side: Side) => say(joinTexts([...new Set(walls.map((wall) => wall[side].name))].map(spaceTitle)));
  const breadth = Math.round(1000 * path.length);
  const stiffen = () =>
    changeSection((old) => {
      const changed = withLongitudinals(old, row);
      if (changed !== old) onSelect({ table: 'stiffeners', row: rowsOf(old, 'stiffeners').length });
      return changed;
    });
  const split = ([at = 0]: number[]) => {
    if (!canSplit(plate, at / 1000))
      return t(
        `The seam must lie within the plate’s ${breadth} mm.`,
        `継目は板の幅 ${breadth} mm の内側としてください。`,
      );
    changeSection((old) => withSeam(old, row, at / 1000));
  };
  return (
    <>
      <p className="note">
        {tr(
          `${breadth} mm wide. Left: ${faces('left')}. Right: ${faces('right')}.`,
          `幅 ${breadth} mm　左側：${faces('left')}　右側：${faces('right')}`,
        )}
      </p>
      <MeasureForm
        labels={[tr('Seam from point 1, mm', '始点から継目まで（mm）')]}
        unit="mm"
        action={tr('Split', '分割')}
        onSubmit={split}
      >
        <Button icon="plus" disabled={plate.source.framing !== 'longitudinal'} onClick={stiffen}>
          {tr('Add longitudinals', '縦通防撓材を追加')}
        </Button>
      </MeasureForm>
    </>
  );
}

/** Edits the row that was picked on the drawing. */
export function RowPanel({ section, geometry, faults, place, onSelect }: Props) {
  const { table, row } = place;
  if (row >= rowsOf(section, table).length) return null;
  const plate = table === 'plates' ? givenPlate(geometry, row) : undefined;
  const layout = table === 'plates' && {
    first: SCANTLINGS_FIRST,
    rare: plate?.onCentreline ? SIDES : [...SIDES, 'nonTight'],
  };
  const remove = () => {
    changeSection((old) => withoutRow(old, place));
    onSelect(undefined);
  };
  return (
    <section className="selection" aria-label={tr('Selection', '選択中の項目')}>
      <header className="row">
        <h2>{tr(`${TABLE_LABELS[table].en}, row ${row + 1}`, `${TABLE_LABELS[table].ja} ${row + 1} 行目`)}</h2>
        <span className="spacer" />
        <IconButton icon="trash" label={tr('Delete the selection', '選択中の項目を削除')} onClick={remove} />
        <IconButton icon="cross" label={tr('Select nothing', '選択を解除')} onClick={() => onSelect(undefined)} />
      </header>
      {plate && <PlateTools key={row} plate={plate} geometry={geometry} onSelect={onSelect} />}
      <RowFields section={section} faults={faults} table={table} row={row} {...layout} />
    </section>
  );
}
