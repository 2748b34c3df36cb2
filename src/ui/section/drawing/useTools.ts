import { useState } from 'react';
import { pointAt } from '../../../hull/geometry/path';
import { JOIN_TOLERANCE, type SectionGeometry } from '../../../hull/geometry/types';
import { distance, type Point } from '../../../hull/plane';
import { SHORTEST_PLATE } from '../../../hull/read/rows';
import { tr } from '../../language';
import { type RowPlace, rowsOf, withoutRow } from '../draft';
import type { CanvasTool } from '../SectionCanvas';
import { changeSection } from '../shownSection';
import { canSplit, givenPlate, rounded, withPlate, withPointMoved, withSeam } from './plateEdits';
import { endAt, plateEnds, seamAt, snap } from './snap';

export type Mode = 'select' | 'draw' | 'split';

/** An arrow key moves a point this far, m. */
const KEY_STEP = 0.05;
/** More points than this would hide the drawing. */
const MOST_HANDLES = 600;

interface Options {
  geometry: SectionGeometry;
  mode: Mode;
  onMode(mode: Mode): void;
  /** Points to line up with, such as the corners of the ship. */
  guides: readonly Point[];
  selected?: RowPlace;
  onSelect(place: RowPlace | undefined): void;
}

function useDrawing({ geometry, guides, onMode, onSelect }: Options) {
  const [last, setLast] = useState<Point>();
  const [hover, setHover] = useState<Point>();
  const lineUpWith = last ? [last, ...guides] : guides;

  /** The same point twice ends the run of plates. */
  function addPoint(point: Point): void {
    const ends = last !== undefined && distance(last, point) < SHORTEST_PLATE;
    setLast(ends ? undefined : point);
    if (!last || ends) return;
    changeSection((old) => {
      onSelect({ table: 'plates', row: rowsOf(old, 'plates').length });
      return withPlate(old, last, point, tr('Plate', '板'));
    });
  }
  const endRun = () => setLast(undefined);
  const tool: CanvasTool = {
    hint: last
      ? tr(
          'Click the plate’s other end. Esc, or the same point again: end this run.',
          '板の終点をクリック　Esc・同じ点を再度クリック：連続入力を終了',
        )
      : tr('Click where a plate begins. Esc: stop drawing.', '板の始点をクリック　Esc：作図を終了'),
    aim: hover,
    ghosts: last ? [[last, hover ?? last]] : [],
    handles: last ? [last] : [],
    onHover: (spot) => setHover(spot && snap(geometry, spot, lineUpWith)),
    onTap: (spot) => addPoint(snap(geometry, spot, lineUpWith)),
    keys: { Escape: last ? endRun : () => onMode('select'), Enter: endRun },
  };
  return { tool, addPoint, endRun, isRunning: last !== undefined };
}

function useSplitting({ geometry, onMode, onSelect }: Options): CanvasTool {
  const [aim, setAim] = useState<Point>();
  return {
    hint: tr('Click a plate where its seam is. Esc: stop.', '板の継目の位置をクリック　Esc：終了'),
    aim,
    onHover(spot) {
      const seam = spot && seamAt(geometry, spot);
      setAim(seam && canSplit(seam.plate, seam.along) ? rounded(pointAt(seam.plate.path, seam.along)) : undefined);
    },
    onTap(spot) {
      const seam = seamAt(geometry, spot);
      if (!seam || !canSplit(seam.plate, seam.along)) return;
      changeSection((old) => withSeam(old, seam.plate.row, seam.along));
      onSelect({ table: 'plates', row: seam.plate.row + 1 });
    },
    keys: { Escape: () => onMode('select') },
  };
}

function useSelecting({ geometry, guides, selected, onSelect }: Options): CanvasTool {
  const [move, setMove] = useState<{ from: Point; to: Point }>();
  const path = selected?.table === 'plates' ? givenPlate(geometry, selected.row)?.path : undefined;
  const ends = plateEnds(geometry);

  function drop(): void {
    setMove(undefined);
    if (move && distance(move.from, move.to) > 0) changeSection((old) => withPointMoved(old, move.from, move.to));
  }
  const pointer = {
    handles: ends.length <= MOST_HANDLES ? ends : [],
    grab(spot) {
      const from = endAt(geometry, spot);
      if (from) setMove({ from, to: from });
      return from !== undefined;
    },
    onDrag: (spot) => setMove((old) => old && { ...old, to: snap(geometry, spot, [old.from, ...guides], old.from) }),
    onDrop: (isMeant) => (isMeant ? drop() : setMove(undefined)),
  } satisfies Partial<CanvasTool>;

  if (move) {
    const { from, to } = move;
    const step = (y: number, z: number) => () => {
      const next = rounded({ y: to.y + y * KEY_STEP, z: to.z + z * KEY_STEP });
      if (!geometry.symmetric || next.y >= 0) setMove({ from, to: next });
    };
    const isHeld = (end: Point) => distance(end, from) <= JOIN_TOLERANCE;
    const others = geometry.plates.flatMap(({ mirrored, path: { start, end } }) =>
      mirrored ? [] : isHeld(start) ? [end] : isHeld(end) ? [start] : [],
    );
    return {
      ...pointer,
      hint: tr(
        'Arrow keys: move the point. Enter: put it there. Esc: leave it.',
        '矢印キー：点を移動　Enter：確定　Esc：取り消し',
      ),
      aim: to,
      ghosts: others.map((other) => [other, to]),
      keys: {
        ArrowLeft: step(-1, 0),
        ArrowRight: step(1, 0),
        ArrowUp: step(0, 1),
        ArrowDown: step(0, -1),
        Enter: drop,
        Escape: () => setMove(undefined),
      },
    };
  }
  const lift = (end?: Point) => end && (() => setMove({ from: end, to: end }));
  const remove = (place: RowPlace) => () => {
    changeSection((old) => withoutRow(old, place));
    onSelect(undefined);
  };
  return {
    ...pointer,
    hint: tr(
      'Click, PgUp, PgDn: select a plate, longitudinals or a space. Drag a point, or press 1 or 2, to move it.',
      'クリック・PgUp・PgDn：板・防撓材・空間を選択　点をドラッグ（又は 1・2 キー）：点を移動',
    ),
    keys: { 1: lift(path?.start), 2: lift(path?.end), Delete: selected && remove(selected) },
  };
}

/** What the pointer and the keys do on the drawing in each mode. */
export function useTools(options: Options) {
  const { tool, ...drawing } = useDrawing(options);
  const tools: Record<Mode, CanvasTool> = { draw: tool, split: useSplitting(options), select: useSelecting(options) };
  return { tool: tools[options.mode], ...drawing };
}
