import type { RawInputs } from '../../../calc/model/check';
import { pointAt } from '../../../hull/geometry/path';
import { ROUNDING } from '../../../hull/geometry/placement';
import { JOIN_TOLERANCE, type PlacedPlate, type SectionGeometry } from '../../../hull/geometry/types';
import { itemAt } from '../../../hull/lists';
import { distance, type Point } from '../../../hull/plane';
import { nameIn } from '../../../hull/read/cells';
import { SHORTEST_PLATE } from '../../../hull/read/rows';
import { SIDES, type StiffenerRow } from '../../../hull/section';
import { firstFree, withChanges } from '../../../project/project';
import { readingOf } from '../../../rules/hull/projectSection';
import { namesIn, rowsOf, withRowAdded, withRows } from '../draft';

/** The scantlings of the first plate and of new longitudinals, there to be typed over. */
const FIRST_PLATE = { t: 15, t_c: 3, R_eH: 235, framing: 'longitudinal', span: 3 };
const FIRST_PROFILE = { type: 'tee', h_w: 300, t_w: 12, b_f: 120, t_f: 16, t_c: 3 };
const WIDEST_SPACING = 800;

const millimetres = (metres: number): number => Math.round(metres * 1000);
/** To the millimetre. */
export const rounded = ({ y, z }: Point): Point => ({ y: millimetres(y) / 1000 + 0, z: millimetres(z) / 1000 + 0 });

const asStart = ({ y, z }: Point) => ({ y1: y, z1: z });
const asEnd = ({ y, z }: Point) => ({ y2: y, z2: z });
const pick = (cells: RawInputs, keys: readonly string[]) =>
  Object.fromEntries(Object.entries(cells).filter(([key]) => keys.includes(key)));

export const givenPlate = ({ plates }: SectionGeometry, row: number): PlacedPlate | undefined =>
  plates.find((plate) => plate.row === row && !plate.mirrored);

/** Adds a plate with the scantlings of the last one. It is called `stem` and a number. */
export function withPlate(section: RawInputs, from: Point, to: Point, stem: string): RawInputs {
  const plates = rowsOf(section, 'plates');
  const name = firstFree(new Set(namesIn(section, 'plates')), `${stem} ${plates.length + 1}`);
  const steel = { ...FIRST_PLATE, ...pick(plates.at(-1) ?? {}, Object.keys(FIRST_PLATE)) };
  return withRowAdded(section, 'plates', { name, ...asStart(rounded(from)), ...asEnd(rounded(to)), ...steel });
}

/** The rows of stiffeners that could be read, by their place in the table. */
const stiffenerRows = ({ stiffeners }: SectionGeometry): Map<number, StiffenerRow> =>
  new Map(stiffeners.map(({ row, source }) => [row, source]));

/** Moves every plate end at a point. Longitudinals keep their distance from the end that stays, where they can. */
export function withPointMoved(section: RawInputs, from: Point, to: Point): RawInputs {
  const before = readingOf(section).geometry;
  const isMoved = (end?: Point) => end !== undefined && distance(end, from) <= JOIN_TOLERANCE;
  const moved = withRows(section, 'plates', (cells, row) => {
    const path = givenPlate(before, row)?.path;
    if (isMoved(path?.start)) return { ...cells, ...asStart(rounded(to)) };
    return isMoved(path?.end) ? { ...cells, ...asEnd(rounded(to)) } : cells;
  });
  const after = readingOf(moved).geometry;
  const growth = new Map(
    before.plates
      .filter(({ mirrored, path }) => !mirrored && isMoved(path.start))
      .map(({ row, source, path }) => [source.name, (givenPlate(after, row)?.path ?? path).length - path.length]),
  );
  const rows = stiffenerRows(before);
  return withRows(moved, 'stiffeners', (cells, row) => {
    const source = rows.get(row);
    const by = millimetres(growth.get(source?.plate ?? '') ?? 0);
    return source && by !== 0 && source.first + by >= 0 ? { ...cells, first: source.first + by } : cells;
  });
}

export const canSplit = ({ path }: PlacedPlate, along: number): boolean =>
  Math.min(along, path.length - along) >= SHORTEST_PLATE + ROUNDING;

/** A side that was typed is cleared on a part that faces other spaces altogether. */
function sidesOfPart(geometry: SectionGeometry, plate: PlacedPlate, from: number, to: number): RawInputs {
  const walls = itemAt(geometry.walls, geometry.plates.indexOf(plate));
  const own = walls.filter((wall) => Math.min(wall.to, to) - Math.max(wall.from, from) > JOIN_TOLERANCE);
  const left = SIDES.filter((side) => {
    const isFaced = (wall: (typeof walls)[number]) => wall[side].name === plate.source[side];
    return walls.some(isFaced) && !own.some(isFaced);
  });
  return Object.fromEntries(left.map((side) => [side, undefined]));
}

/** Cuts a plate in two at a distance along it. Every longitudinal stays where it is; one on the seam goes with the second. */
export function withSeam(section: RawInputs, row: number, along: number): RawInputs {
  const { geometry } = readingOf(section);
  const plate = givenPlate(geometry, row);
  if (!plate || !canSplit(plate, along)) return section;
  const { path, source } = plate;
  const seam = rounded(pointAt(path, along));
  const name = firstFree(new Set(namesIn(section, 'plates')), source.name);
  const split = withRows(section, 'plates', (cells, index) =>
    index === row
      ? [
          withChanges(cells, { ...asEnd(seam), ...sidesOfPart(geometry, plate, 0, along) }),
          withChanges(cells, { name, ...asStart(seam), ...sidesOfPart(geometry, plate, along, path.length) }),
        ]
      : cells,
  );
  const rows = stiffenerRows(geometry);
  const at = millimetres(along);
  const stiffened = withRows(split, 'stiffeners', (cells, index) => {
    const one = rows.get(index);
    if (one?.plate !== source.name) return cells;
    const { first, spacing, count } = one;
    const before = first >= at ? 0 : Math.min(count, Math.ceil((at - first) / (spacing || Number.MIN_VALUE)));
    const beyond = { ...cells, plate: name, first: first + before * spacing - at, count: count - before };
    return [{ ...cells, count: before }, beyond].filter((part) => part.count > 0);
  });
  // Frames go by their lowest plate.
  return withRows(stiffened, 'frames', (cells) =>
    nameIn(cells.plate) === source.name && path.end.z < path.start.z ? { ...cells, plate: name } : cells,
  );
}

/** Spreads longitudinals like the last ones over each bare stretch of a plate, on the side that is inside the hull. */
export function withLongitudinals(section: RawInputs, row: number): RawInputs {
  const { geometry } = readingOf(section);
  const plate = givenPlate(geometry, row);
  if (!plate) return section;
  const index = geometry.plates.indexOf(plate);
  const last = rowsOf(section, 'stiffeners').at(-1);
  const size = last ? pick(last, [...Object.keys(FIRST_PROFILE), 'profile']) : FIRST_PROFILE;
  const taken = geometry.stiffeners.filter((one) => one.plate === index).map(({ along }) => along);
  // An enclosed space comes before a hold, and a hold before the outside.
  const shelter = (cell?: number) => (cell === undefined ? 0 : geometry.cells[cell]?.open ? 1 : 2);
  return itemAt(geometry.walls, index).reduce((changed, { from, to, left, right }) => {
    const breadth = millimetres(to - from);
    const bays = Math.ceil(breadth / WIDEST_SPACING);
    if (bays < 2 || taken.some((along) => along > from && along < to)) return changed;
    const spacing = Math.round(breadth / bays);
    const lean = shelter(left.cell) - shelter(right.cell) || plate.path.start.y - plate.path.end.y;
    return withRowAdded(changed, 'stiffeners', {
      plate: plate.source.name,
      first: millimetres(from) + spacing,
      spacing,
      count: bays - 1,
      side: lean < 0 ? 'right' : 'left',
      ...size,
      R_eH: plate.source.R_eH,
    });
  }, section);
}
