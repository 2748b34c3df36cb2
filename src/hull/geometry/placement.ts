import { findBulb } from '../bulbCatalogue';
import { addTo } from '../lists';
import { boundsOf, mirrorPoint, type Point } from '../plane';
import { profileOutline } from '../profile';
import type { Plate, StiffenerRow } from '../section';
import { arcPath, mirrorPath, move, normalAt, pointAt, polyline, straightPath, tangentAt } from './path';
import type { PlacedPlate, PlacedStiffener, SectionRows } from './types';

/** Lengths that differ by less are the same, m. */
export const ROUNDING = 0.001;

/** Plating that turns by more makes a hard corner. The margin keeps a drawn 30° from counting through rounding. */
export const KNUCKLE = Math.PI / 6 + 1e-6;

const endsOf = ({ y1, z1, y2, z2 }: Plate): [Point, Point] => [
  { y: y1, z: z1 },
  { y: y2, z: z2 },
];

/** The plates as given, then their mirror images. */
export function placePlates({ symmetric, plates, stiffeners }: SectionRows): PlacedPlate[] {
  const { yMin, yMax, zMin, zMax } = boundsOf(plates.flatMap((plate) => (plate ? endsOf(plate) : [])));
  const middle = { y: symmetric ? 0 : (yMin + yMax) / 2, z: (zMin + zMax) / 2 };
  const stiffened = new Set(stiffeners.map((row) => row?.plate));
  const given = plates.flatMap((source, row): PlacedPlate[] => {
    if (!source) return [];
    const { radius } = source;
    const path = radius ? arcPath(...endsOf(source), radius, middle) : straightPath(...endsOf(source));
    const line = polyline(path);
    const onCentreline = symmetric && line.every(({ y }) => Math.abs(y) < ROUNDING);
    const sweep = Math.abs(path.curvature) * path.length;
    const roundedCorner = !stiffened.has(source.name) && (sweep > KNUCKLE || (sweep > 0 && source.role === 'bilge'));
    return [{ row, mirrored: false, source, path, line, onCentreline, roundedCorner }];
  });
  const images = given
    .filter((plate) => symmetric && !plate.onCentreline)
    .map((plate) => {
      const [path, line] = [mirrorPath(plate.path), plate.line.map(mirrorPoint)];
      return { ...plate, mirrored: true, path, line };
    });
  return [...given, ...images];
}

/** Distance along its plate, m. */
export const stiffenerStation = (row: StiffenerRow, ordinal: number): number =>
  (row.first + ordinal * row.spacing) / 1000;

function toeDirection(tangent: Point, root: Point): Point {
  const level = Math.abs(tangent.z) < 0.1;
  const forwards = level ? tangent.y * root.y >= 0 : tangent.z < 0;
  return forwards ? tangent : { y: -tangent.y, z: -tangent.z };
}

/** Leaves out those beyond the end of their plate. One that stands on the centreline has no mirror image. */
export function placeStiffeners(rows: SectionRows['stiffeners'], plates: readonly PlacedPlate[]): PlacedStiffener[] {
  const rowsByPlate = new Map<string, { source: StiffenerRow; row: number }[]>();
  rows.forEach((source, row) => {
    if (source) addTo(rowsByPlate, source.plate, { source, row });
  });
  const ownerOfName = new Map(plates.toReversed().map((plate) => [plate.source.name, plate.row]));
  const placed: PlacedStiffener[] = [];
  plates.forEach(({ path, mirrored, source: { name, t }, row: plateRow }, plate) => {
    if (ownerOfName.get(name) !== plateRow) return;
    for (const { source, row } of rowsByPlate.get(name) ?? []) {
      const shape = profileOutline(source, source.profile ? findBulb(source.profile) : undefined);
      const towards = (source.side === 'left') === mirrored ? -1 : 1;
      for (let ordinal = 0; ordinal < source.count; ordinal++) {
        const station = stiffenerStation(source, ordinal);
        if (station > path.length + ROUNDING) break;
        const along = Math.min(station, path.length);
        const root = pointAt(path, along);
        if (mirrored && Math.abs(root.y) < ROUNDING) continue;
        const web = move({ y: 0, z: 0 }, normalAt(path, along), towards);
        const toe = toeDirection(tangentAt(path, along), root);
        const outline = shape.map(({ y, z }) => move(move(root, web, (t / 2 + z) / 1000), toe, y / 1000));
        placed.push({ row, ordinal, mirrored, source, plate, along, root, web, toe, outline });
      }
    }
  });
  return placed;
}
