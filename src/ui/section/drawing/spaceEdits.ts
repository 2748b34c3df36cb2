import type { RawInputs } from '../../../calc/model/check';
import { roomInside } from '../../../hull/geometry/inside';
import { cellFinder } from '../../../hull/geometry/naming';
import type { Cell, SectionGeometry } from '../../../hull/geometry/types';
import { itemAt } from '../../../hull/lists';
import { mirrorPoint, type Point } from '../../../hull/plane';
import { type CompartmentKind, SIDES } from '../../../hull/section';
import { firstFree, withChanges } from '../../../project/project';
import { readingOf } from '../../../rules/hull/projectSection';
import { namesIn, withRowAdded, withRows } from '../draft';
import { rounded } from './plateEdits';

/** A point in a cell or, in the mirrored half of a symmetric section, in its image. */
export function pointIn({ outline }: Cell, symmetric: boolean): Point | undefined {
  const place = symmetric
    ? (roomInside([outline], 0) ?? roomInside([outline.map(mirrorPoint)], 0))
    : roomInside([outline]);
  return place && rounded(place.at);
}

function withMark(section: RawInputs, { cells, symmetric }: SectionGeometry, cell: number, compartment: string) {
  return withRowAdded(section, 'spaces', { compartment, ...pointIn(itemAt(cells, cell), symmetric) });
}

/**
 * Says which compartment the space round a point is. What its plates said of that side is cleared, and any other space
 * along them keeps its name by a mark of its own.
 */
export function withSpaceNamed(section: RawInputs, at: Point, compartment: string): RawInputs {
  const { geometry } = readingOf(section);
  const { plates, walls, cells } = geometry;
  const cell = cellFinder(cells)(at);
  if (cell === undefined) return section;
  const cleared = new Map<number, RawInputs>();
  const others = new Set<number | undefined>();
  plates.forEach(({ mirrored, onCentreline, source, row }, index) => {
    for (const side of mirrored ? [] : SIDES) {
      const along = itemAt(walls, index).map((wall) => wall[side].cell);
      if (!along.includes(cell) || (source[side] === undefined && !onCentreline)) continue;
      const sides = onCentreline ? SIDES : [side];
      cleared.set(row, { ...cleared.get(row), ...Object.fromEntries(sides.map((one) => [one, undefined])) });
      for (const other of along) others.add(other);
    }
  });
  let changed = withRows(section, 'plates', (row, index) => withChanges(row, cleared.get(index) ?? {}));
  changed = withRows(changed, 'spaces', (row, index) => (itemAt(cells, cell).marks.includes(index) ? [] : row));
  for (const [index, { name, marks }] of cells.entries()) {
    if (others.has(index) && index !== cell && name !== undefined && marks.length === 0)
      changed = withMark(changed, geometry, index, name);
  }
  return withMark(changed, geometry, cell, compartment);
}

/** Makes the space round a point a new compartment, called `name` or, if that is taken, `name` and a number. */
export function withNewCompartment(section: RawInputs, at: Point, kind: CompartmentKind, name: string): RawInputs {
  const free = firstFree(new Set(namesIn(section, 'compartments')), name);
  return withSpaceNamed(withRowAdded(section, 'compartments', { name: free, kind }), at, free);
}
