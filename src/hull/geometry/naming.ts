import { addTo, greatestBy, itemAt } from '../lists';
import { boundsOf, encloses, mirrorPoint, neighbours, type Point } from '../plane';
import { type CompartmentKind, isOutside, type Side } from '../section';
import { type Face, findRings, isLookingUp, outlineOf, type Ring } from './cells';
import type { Junctions } from './junctions';
import { normalAt } from './path';
import { pointBounds, spatialIndex } from './spatialIndex';
import type { Cell, PlacedPlate, SectionRows, Wall } from './types';

/** A compartment of these kinds may be open at a hatch. */
export const mayBeOpen = (kind: CompartmentKind | undefined): boolean =>
  kind === 'cargo-hold' || kind === 'container-hold' || kind === 'dry';

/** Whether a side of a plate looks into the mirrored half of a symmetric section. */
export function facesMirroredHalf(plate: PlacedPlate, side: Side): boolean {
  return plate.onCentreline ? normalAt(plate.path, 0).y > 0 !== (side === 'left') : plate.mirrored;
}

/** What the plate's own row says lies on that side. Both sides of a centreline plate face the same. */
export function typedName(plate: PlacedPlate, side: Side): string | undefined {
  const { left, right } = plate.source;
  if (plate.onCentreline) return facesMirroredHalf(plate, 'left') ? (right ?? left) : (left ?? right);
  return (side === 'left') === plate.mirrored ? right : left;
}

/** Finds the cell that holds a point. */
export function cellFinder(cells: readonly Pick<Cell, 'outline'>[]): (point: Point) => number | undefined {
  const near = spatialIndex([...cells.entries()], ([, { outline }]) => boundsOf(outline));
  return (point) => near(pointBounds(point), 0).find(([, { outline }]) => encloses(outline, point))?.[0];
}

function cellsWithMarks(rings: readonly Ring[], { spaces = [], symmetric }: SectionRows): Cell[] {
  const cells = rings.map(({ kind, faces }): Cell => ({ outline: outlineOf(faces), open: kind === 'open', marks: [] }));
  if (spaces.length === 0) return cells;
  const cellAt = cellFinder(cells);
  spaces.forEach((mark, row) => {
    if (!mark) return;
    for (const index of new Set([mark, ...(symmetric ? [mirrorPoint(mark)] : [])].map(cellAt))) {
      const cell = cells[index ?? -1];
      if (!cell) continue;
      cell.name ??= mark.compartment;
      cell.marks.push(row);
    }
  });
  return cells;
}

/** The name typed on most of a room's girth. A plate that runs on past other rooms counts only where no other speaks. */
function commonestName(
  faces: readonly Face[],
  nameOn: (face: Face) => string | undefined,
  runsOn: (face: Face) => boolean,
): string | undefined {
  const named = faces.filter(nameOn);
  const own = named.filter((face) => !runsOn(face));
  const girths = new Map<string | undefined, number>();
  for (const face of own.length > 0 ? own : named)
    girths.set(nameOn(face), (girths.get(nameOn(face)) ?? 0) + face.length);
  return named.length > 0 ? greatestBy([...girths], ([, girth]) => girth)[0] : undefined;
}

/** Finds the rooms, names each from its mark or else from its plates, and says what each stretch of plating faces. */
export function nameCells(
  rows: SectionRows,
  plates: readonly PlacedPlate[],
  junctions: Junctions,
): { cells: Cell[]; walls: Wall[][]; faces: Face[] } {
  const nameOn = ({ plate, side }: Face) => typedName(itemAt(plates, plate), side);
  const rings = findRings(plates, junctions, (face) => !isOutside(nameOn(face) ?? 'sea'));
  const rooms = rings.filter(({ kind }) => kind !== 'outside');
  const cells = cellsWithMarks(rooms, rows);

  const sideKey = ({ plate, side }: Face) => 2 * plate + (side === 'left' ? 0 : 1);
  const ringsBeside = new Map<number, Ring[]>();
  for (const ring of rings) for (const key of new Set(ring.faces.map(sideKey))) addTo(ringsBeside, key, ring);
  const runsOn = (face: Face) => (ringsBeside.get(sideKey(face))?.length ?? 0) > 1;
  cells.forEach((cell, index) => {
    cell.name ??= commonestName(itemAt(rooms, index).faces, nameOn, runsOn);
  });

  const closed = new Set(cells.map(({ open, name }) => (open ? undefined : name)));
  const underHatch = new Set(
    rows.compartments?.flatMap((one) => (one && mayBeOpen(one.kind) && !closed.has(one.name) ? one.name : [])),
  );
  function facing(face: Face, cell?: Cell): string | undefined {
    const typed = nameOn(face);
    const isCoaming = itemAt(plates, face.plate).source.role === 'coaming';
    const found = cell ? cell.name : isLookingUp(face) || isCoaming ? 'atmosphere' : 'sea';
    if (typed === undefined || found === undefined) return found;
    if (isOutside(typed) && (isOutside(found) || (isCoaming && cell?.open))) return typed;
    // No plate parts a 'tween deck from the hold under its hatch.
    return cell?.open && cell.marks.length === 0 && underHatch.has(typed) && underHatch.has(found) ? typed : found;
  }

  const walls = junctions.stops.map((stops) =>
    neighbours(stops).map(([a, b]): Wall => ({ from: a.along, to: b.along, left: {}, right: {} })),
  );
  const cellOf = new Map(rooms.map((ring, index) => [ring, index]));
  for (const ring of rings) {
    const cell = cellOf.get(ring);
    for (const face of ring.faces)
      itemAt(itemAt(walls, face.plate), face.wall)[face.side] = { name: facing(face, cells[cell ?? -1]), cell };
  }
  return { cells, walls, faces: rings.flatMap(({ faces }) => faces) };
}
