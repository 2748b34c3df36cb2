import { useDeferredValue, useMemo, useState } from 'react';
import { t } from '../../calc/text';
import { cellFinder } from '../../hull/geometry/naming';
import { type Bounds, boundsOf, type Point } from '../../hull/plane';
import type { ShipSize } from '../../hull/read/shipFaults';
import type { SectionTable } from '../../hull/section';
import { say, tr } from '../language';
import { useWorkspace } from '../state/workspace';
import { Button } from '../widgets/Button';
import { useSettled } from '../widgets/hooks';
import { idOf, placeOf, type RowPlace, rowsOf } from './draft';
import { MeasureForm } from './drawing/MeasureForm';
import { RowPanel } from './drawing/RowPanel';
import { SpacePanel } from './drawing/SpacePanel';
import { pointIn } from './drawing/spaceEdits';
import { type Mode, useTools } from './drawing/useTools';
import { SectionDrawing } from './SectionDrawing';
import { SectionSummary, survey } from './SectionSummary';
import { SectionTables } from './SectionTables';
import { cellIdOf, cellOfId } from './shapes';

const MODES = {
  select: { icon: 'pointer', label: t('Select', '選択') },
  draw: { icon: 'pencil', label: t('Draw plates', '板を描く') },
  split: { icon: 'seam', label: t('Split at a seam', '継目で分割') },
} as const;

/** The sheet to draw on while the ship has no breadth and depth, m. */
const BLANK_SHEET = { B: 20, D: 10 };

interface Selection {
  table: SectionTable;
  row?: number;
  /** A point in the space that is selected. */
  space?: Point;
  /** It was picked outside its table, so it is edited beside the drawing. */
  picked?: true;
}

function useShipSize(): ShipSize {
  const values = useWorkspace(({ evaluation }) => evaluation?.ship.values);
  return useMemo(() => {
    const [L, B, D] = ['L', 'B', 'D'].map((key) => (typeof values?.[key] === 'number' ? values[key] : undefined));
    return { L, B, D };
  }, [values]);
}

const cornersOf = ({ B = BLANK_SHEET.B, D = BLANK_SHEET.D }: ShipSize): Point[] => [
  { y: B / 2, z: D },
  { y: -B / 2, z: 0 },
];

/** The tables follow each keystroke; the drawing and the properties follow once the typing pauses. */
export function SectionEditor({ section }: { section: unknown }) {
  const drawn = useDeferredValue(useSettled(section, 100));
  const ship = useShipSize();
  const { geometry, faults, properties } = useMemo(() => survey(drawn, ship), [drawn, ship]);
  const isEmpty = rowsOf(section, 'plates').length === 0;
  const [{ table, row, space, picked }, select] = useState<Selection>({ table: 'plates' });
  // The sheet stands still while plates are drawn on it.
  const [{ mode, sheet }, setMode] = useState<{ mode: Mode; sheet?: Bounds }>(
    isEmpty ? { mode: 'draw', sheet: boundsOf(cornersOf(ship)) } : { mode: 'select' },
  );

  const place = row === undefined ? undefined : { table, row };
  const pick = (one?: RowPlace) => select((old) => (one ? { ...one, picked: true } : { table: old.table }));
  const guides = ship.B !== undefined && ship.D !== undefined ? cornersOf(ship) : [];
  const { tool, addPoint, endRun, isRunning } = useTools({
    geometry,
    mode,
    onMode,
    guides,
    selected: place,
    onSelect: pick,
  });

  function onMode(next: Mode): void {
    endRun();
    const points = [...geometry.plates.flatMap(({ line }) => line), ...(isEmpty ? cornersOf(ship) : guides)];
    setMode({ mode: next, sheet: next === 'draw' ? boundsOf(points) : undefined });
  }
  function pickId(id?: string): void {
    const clicked = geometry.cells[cellOfId(id) ?? -1];
    if (clicked) select((old) => ({ table: old.table, space: pointIn(clicked, geometry.symmetric) }));
    else pick(placeOf(id));
  }
  const typePoint = ([y = 0, z = 0]: number[]) => {
    if (geometry.symmetric && y < 0)
      return t('A symmetric section is given for y ≥ 0.', '左右対称の断面は y ≥ 0 の側を入力します。');
    addPoint({ y, z });
  };
  const cellIndex = space && cellFinder(geometry.cells)(space);
  const cell = geometry.cells[cellIndex ?? -1];

  const modeButtons = (Object.keys(MODES) as Mode[]).map((one) => (
    <Button key={one} icon={MODES[one].icon} aria-pressed={one === mode} onClick={() => onMode(one)}>
      {say(MODES[one].label)}
    </Button>
  ));
  return (
    <>
      <div className="section-view">
        <section className="card">
          <SectionDrawing
            geometry={geometry}
            faults={faults}
            z_n={properties?.net50.z_n}
            selected={cellIndex === undefined ? place && idOf(place) : cellIdOf(cellIndex)}
            onSelect={pickId}
            tool={tool}
            bounds={sheet}
            guides={mode === 'draw' ? guides : undefined}
          >
            {modeButtons}
          </SectionDrawing>
        </section>
        <div className="card section-summary" aria-busy={drawn !== section}>
          {mode === 'draw' && (
            <MeasureForm labels={['y (m)', 'z (m)']} unit="m" action={tr('Add point', '点を追加')} onSubmit={typePoint}>
              {isRunning && <Button onClick={endRun}>{tr('End this run', '連続入力を終了')}</Button>}
            </MeasureForm>
          )}
          {picked && place && (
            <RowPanel section={section} geometry={geometry} faults={faults} place={place} onSelect={pick} />
          )}
          {space && cell && (
            <SpacePanel
              key={cellIndex}
              section={section}
              geometry={geometry}
              faults={faults}
              cell={cell}
              at={space}
              onClose={() => pick()}
            />
          )}
          <SectionSummary
            geometry={geometry}
            faults={faults}
            properties={properties}
            onFault={(fault) => select({ table: fault.table ?? table, row: fault.row, picked: true })}
            onCell={(index) => {
              onMode('select');
              pickId(cellIdOf(index));
            }}
          />
        </div>
      </div>
      <SectionTables
        section={section}
        faults={faults}
        table={table}
        onTable={(other) => select({ table: other })}
        selected={row}
        onSelect={(one) => select((old) => (old.table === one.table && old.row === one.row ? old : one))}
      />
    </>
  );
}
