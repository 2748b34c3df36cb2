import { addTo, greatestBy, itemAt, sum } from '../lists';
import { boundsOf, distance, mirrorPoint, type Point, polygonProperties } from '../plane';
import type { Compartment } from '../section';
import type { Face } from './cells';
import { facesMirroredHalf } from './naming';
import {
  JOIN_TOLERANCE,
  type PlacedPlate,
  type SectionGeometry,
  type SectionRows,
  type Space,
  type Wall,
} from './types';

/** The least height of an air pipe above the freeboard deck, m (Load Line Convention). */
const AIR_PIPE_ABOVE_DECK = 0.76;
/** Plating this near the greatest breadth, as a share of it, is the ship's side. It takes in a rounded gunwale. */
const SIDE_ZONE = 0.03;

interface Chain {
  points: Point[];
  closed: boolean;
}

/** The stretch of a plate at a distance along it. */
export function wallAt({ walls }: SectionGeometry, plate: number, along: number): Wall {
  const own = itemAt(walls, plate);
  return own.find(({ to }) => along <= to) ?? itemAt(own, -1);
}

/** Whether the wall parts what lies on its two sides. */
export const isTight = ({ onCentreline, source }: PlacedPlate, { left, right }: Wall): boolean =>
  left.name !== right.name || left.name === undefined || (onCentreline && !source.nonTight);

/** The height of the top of the ship's side, m. */
export function deckAtSide({ plates, bounds }: Pick<SectionGeometry, 'plates' | 'bounds'>): number {
  const reach = SIDE_ZONE * (bounds.yMax - bounds.yMin);
  const isAtSide = ({ y }: Point) => y >= bounds.yMax - reach || y <= bounds.yMin + reach;
  const ofDeck = plates.flatMap(({ line, source }) => (source.role === 'deck' ? line.filter(isAtSide) : []));
  return boundsOf(ofDeck.length > 0 ? ofDeck : plates.flatMap(({ line }) => line.filter(isAtSide))).zMax;
}

export const topOf = ({ source, bounds }: Pick<Space, 'source' | 'bounds'>): number =>
  Math.max(source.z_top ?? 0, bounds.zMax);

/** With the hatchway up to `z_top`, m³. */
export function volumeOf(space: Space, length: number): number {
  const { outlines, bounds, area } = space;
  const top = boundsOf(outlines.flat().filter(({ z }) => z > bounds.zMax - JOIN_TOLERANCE));
  return (area + (topOf(space) - bounds.zMax) * (top.yMax - top.yMin)) * length;
}

/** The compartment, with an air pipe that would end below the deck led above it. */
function vented(space: Pick<Space, 'source' | 'bounds'>, deck: number): Compartment {
  const { source } = space;
  const belowDeck = deck - topOf(space);
  if (source.d_AP === undefined || source.d_AP >= belowDeck - JOIN_TOLERANCE) return source;
  return { ...source, d_AP: +(belowDeck + AIR_PIPE_ABOVE_DECK).toFixed(3) };
}

type Plating = Pick<SectionGeometry, 'plates' | 'walls' | 'bounds'>;

function boundariesByName({ plates, walls }: Plating, faces: readonly Face[]): Map<string, Face[]> {
  const boundaries = new Map<string, Face[]>();
  for (const face of faces) {
    const plate = itemAt(plates, face.plate);
    const wall = itemAt(itemAt(walls, face.plate), face.wall);
    const { name } = wall[face.side];
    if (name === undefined || !isTight(plate, wall)) continue;
    if (!plate.onCentreline || !facesMirroredHalf(plate, face.side)) addTo(boundaries, name, face);
  }
  return boundaries;
}

function chainsOf(walls: readonly Face[]): Chain[] {
  const leaving = new Map<number, Face[]>();
  for (const wall of walls) addTo(leaving, wall.from, wall);
  const reached = new Set(walls.map((wall) => wall.to));
  const chains: Chain[] = [];
  // Open chains are followed from their heads, before the closed ones.
  for (const { from } of [...walls.filter((wall) => !reached.has(wall.from)), ...walls]) {
    const points: Point[] = [];
    let at = from;
    for (let wall = leaving.get(at)?.pop(); wall; wall = leaving.get(at)?.pop()) {
      points.push(...wall.points.slice(points.length > 0 ? 1 : 0));
      at = wall.to;
    }
    if (points.length > 0) chains.push({ points, closed: at === from });
  }
  return chains;
}

/** One outline from open chains, each followed by the one that starts nearest. */
function bridge(open: Point[][]): Point[][] {
  const outline = open.pop();
  if (!outline) return [];
  while (open.length > 0) {
    const end = itemAt(outline, -1);
    const nearest = greatestBy(open, (points) => -distance(end, itemAt(points, 0)));
    open.splice(open.indexOf(nearest), 1);
    for (const point of nearest) outline.push(point);
  }
  return [outline];
}

function measure(outlines: Point[][]): Pick<Space, 'outlines' | 'bounds' | 'area' | 'centroid'> {
  const parts = outlines.map(polygonProperties);
  const area = sum(parts, (part) => part.area);
  const mean = (axis: keyof Point) => (area === 0 ? 0 : sum(parts, (part) => part.area * part.centroid[axis]) / area);
  return { outlines, bounds: boundsOf(outlines.flat()), area, centroid: { y: mean('y'), z: mean('z') } };
}

const opensOnCentreline = ({ points, closed }: Chain): boolean =>
  !closed && [itemAt(points, 0), itemAt(points, -1)].some(({ y }) => Math.abs(y) <= JOIN_TOLERANCE);

/** A compartment that no cell is named after has no space. */
export function findSpaces(rows: SectionRows, plating: Plating, faces: readonly Face[]): Space[] {
  const wallsOf = boundariesByName(plating, faces);
  const plateOf = ({ plate }: Face) => itemAt(plating.plates, plate);
  const deck = deckAtSide(plating);
  return (rows.compartments ?? []).flatMap((source, row): Space[] => {
    const walls = source && wallsOf.get(source.name);
    if (!walls) return [];
    wallsOf.delete(source.name);
    const given = chainsOf(walls.filter((wall) => !plateOf(wall).mirrored));
    const spansCentreline = rows.symmetric && given.some(opensOnCentreline);
    const chains = spansCentreline ? chainsOf(walls.filter((wall) => !plateOf(wall).onCentreline)) : given;
    const pointsOf = (closed: boolean) => chains.filter((chain) => chain.closed === closed).map(({ points }) => points);
    const outlines = [...pointsOf(true), ...bridge(pointsOf(false))];
    const enclosed = chains.length > 0 && chains.every((chain) => chain.closed);
    const size = measure(outlines);
    const space = {
      row,
      mirrored: false,
      source: vented({ source, ...size }, deck),
      spansCentreline,
      enclosed,
      ...size,
    };
    if (!rows.symmetric || spansCentreline) return [space];
    return [
      space,
      { ...space, mirrored: true, ...measure(outlines.map((points) => points.map(mirrorPoint).reverse())) },
    ];
  });
}
