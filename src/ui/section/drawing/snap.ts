import { nearestOn, pointAt } from '../../../hull/geometry/path';
import { JOIN_TOLERANCE, type PlacedPlate, type SectionGeometry } from '../../../hull/geometry/types';
import { itemAt } from '../../../hull/lists';
import { distance, type Point } from '../../../hull/plane';
import { roundStep, type Spot } from '../viewport';
import { rounded } from './plateEdits';

/** In pixels: how far a point or a line pulls, and the least step of the grid. */
const PULL = 8;
const GRID = 4;

function nearest<T>(items: readonly T[], gapOf: (item: T) => number, reach: number): T | undefined {
  let best: { item: T; gap: number } | undefined;
  for (const item of items) {
    const gap = gapOf(item);
    if (gap <= reach && (!best || gap < best.gap)) best = { item, gap };
  }
  return best?.item;
}

export const gridStep = (scale: number): number => Math.max(0.001, roundStep(GRID / scale));
const onGrid = (value: number, scale: number): number => Math.round(value / gridStep(scale)) * gridStep(scale);

const given = ({ plates }: SectionGeometry) => plates.filter(({ mirrored }) => !mirrored);

export const plateEnds = (geometry: SectionGeometry): Point[] =>
  given(geometry).flatMap(({ path }) => [path.start, path.end]);

/** The mirrored half of a symmetric section stands for the given one. */
const inGivenHalf = ({ symmetric }: SectionGeometry, { y, z }: Point): Point => ({ y: symmetric ? Math.abs(y) : y, z });

/** The plate end under the pointer. */
export const endAt = (geometry: SectionGeometry, { point, scale }: Spot): Point | undefined =>
  nearest(plateEnds(geometry), (end) => distance(end, point), PULL / scale);

/** The place on a plate under the pointer: at a joint or a longitudinal if one is near, or else a round distance along it. */
export function seamAt(
  geometry: SectionGeometry,
  { point, scale }: Spot,
): { plate: PlacedPlate; along: number } | undefined {
  const at = inGivenHalf(geometry, point);
  const plate = nearest(given(geometry), ({ path }) => nearestOn(path, at).gap, PULL / scale);
  if (!plate) return undefined;
  const index = geometry.plates.indexOf(plate);
  const { along } = nearestOn(plate.path, at);
  const joints = itemAt(geometry.walls, index)
    .slice(1)
    .map(({ from }) => from);
  return { plate, along: nearest(joints, (joint) => Math.abs(joint - along), PULL / scale) ?? onGrid(along, scale) };
}

/** Where a straight plate meets the line on which one coordinate has a value. */
function meeting({ path }: PlacedPlate, axis: keyof Point, value: number): Point[] {
  const share = (value - path.start[axis]) / (path.end[axis] - path.start[axis]);
  return path.curvature === 0 && share >= 0 && share <= 1 ? [pointAt(path, share * path.length)] : [];
}

/**
 * The point that is meant: a plate's end; else on a plate; else in line with other points, or on the grid.
 * `guides` are further points to line up with, the first of them foremost. What ends at `moving` pulls nothing.
 */
export function snap(
  geometry: SectionGeometry,
  { point, scale }: Spot,
  guides: readonly Point[],
  moving?: Point,
): Point {
  const at = inGivenHalf(geometry, point);
  const reach = PULL / scale;
  const stays = (end: Point) => !moving || distance(end, moving) > JOIN_TOLERANCE;
  const ends = plateEnds(geometry).filter(stays);
  const end = nearest(ends, (one) => distance(one, at), reach);
  if (end) return end;

  const lineUp = (axis: keyof Point) => {
    const among = (points: readonly Point[]) => nearest(points, (one) => Math.abs(one[axis] - at[axis]), reach)?.[axis];
    return among(guides.slice(0, 1)) ?? among([...ends, ...guides, { y: 0, z: 0 }]);
  };
  const lined = { y: lineUp('y'), z: lineUp('z') };
  const free = { y: lined.y ?? onGrid(at.y, scale), z: lined.z ?? onGrid(at.z, scale) };
  const fixed = given(geometry).filter(({ path }) => stays(path.start) && stays(path.end));
  const plate = nearest(fixed, ({ path }) => nearestOn(path, at).gap, reach);
  if (!plate) return rounded(free);
  const axes = (['y', 'z'] as const).toSorted(
    (a, b) => Number(lined[a] === undefined) - Number(lined[b] === undefined),
  );
  const met = axes.flatMap((axis) => meeting(plate, axis, free[axis])).find((one) => distance(one, at) <= 2 * reach);
  return rounded(met ?? pointAt(plate.path, nearestOn(plate.path, at).along));
}
