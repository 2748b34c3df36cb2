import { addTo, greatestBy, itemAt } from '../lists';
import { boundsOf, neighbours, type Point, polygonProperties } from '../plane';
import type { Side } from '../section';
import type { Junctions } from './junctions';
import { normalAt, polyline, tangentAt } from './path';
import { JOIN_TOLERANCE, type PlacedPlate } from './types';

/** One side of a plate between two joints, walked with the room that it faces on the left. */
export interface Face {
  plate: number;
  /** Its place among the plate's walls. */
  wall: number;
  side: Side;
  /** Joints. */
  from: number;
  to: number;
  points: Point[];
  length: number;
  /** The part of its unit normal that points up. */
  upward: number;
}

/** The faces round a room. An open one is a well in the outside of the hull, such as a hold under its hatch. */
export interface Ring {
  kind: 'closed' | 'open' | 'outside';
  faces: Face[];
}

/** A well no deeper than this, or than a quarter of the section, is deck behind a bulwark or coaming, m. */
const SHALLOW = 1.5;
const LEAST_AREA = 1e-6;
/** Orders an arc and the straight plate that is tangent to it, m. */
const LOOK_AHEAD = 1e-3;

export const isLookingUp = ({ upward }: Face): boolean => upward > Math.SQRT1_2;

export const outlineOf = (faces: readonly Face[]): Point[] => faces.flatMap(({ points }) => points);

interface Turn {
  face: Face;
  /** The direction in which it leaves its first joint. */
  angle: number;
}

/** The two faces of each wall are neighbours in the list, the left one first. */
function turnsOf(plates: readonly PlacedPlate[], { stops }: Junctions): Turn[] {
  return plates.flatMap(({ path }, plate) =>
    neighbours(itemAt(stops, plate)).flatMap(([a, b], wall): Turn[] => {
      const points = polyline(path, a.along, b.along);
      const upward = normalAt(path, (a.along + b.along) / 2).z;
      const shared = { plate, wall, length: b.along - a.along };
      const forwards = tangentAt(path, a.along + LOOK_AHEAD);
      const backwards = tangentAt(path, b.along - LOOK_AHEAD);
      return [
        {
          face: { side: 'left', from: a.joint, to: b.joint, points, upward, ...shared },
          angle: Math.atan2(forwards.z, forwards.y),
        },
        {
          face: { side: 'right', from: b.joint, to: a.joint, points: points.toReversed(), upward: -upward, ...shared },
          angle: Math.atan2(-backwards.z, -backwards.y),
        },
      ];
    }),
  );
}

/** Follows each face by the sharpest turn to the left, until it comes round again. */
function traceLoops(turns: readonly Turn[]): Face[][] {
  const leaving = new Map<number, number[]>();
  for (const [index, { face }] of turns.entries()) addTo(leaving, face.from, index);
  const next: number[] = [];
  for (const fan of leaving.values()) {
    fan.sort((a, b) => itemAt(turns, a).angle - itemAt(turns, b).angle);
    for (const [place, index] of fan.entries()) next[index ^ 1] = itemAt(fan, place - 1);
  }
  const taken = new Uint8Array(turns.length);
  return turns.flatMap((_, first) => {
    const loop: Face[] = [];
    for (let index = first; !taken[index]; index = itemAt(next, index)) {
      taken[index] = 1;
      loop.push(itemAt(turns, index).face);
    }
    return loop.length > 0 ? [loop] : [];
  });
}

const startHeight = ({ points }: Face): number => itemAt(points, 0).z;
const endHeight = ({ points }: Face): number => itemAt(points, -1).z;
const lowest = (face: Face): number => Math.min(startHeight(face), endHeight(face));

/** The loop, begun under the keel. */
function fromKeel(loop: readonly Face[]): Face[] {
  const keel = greatestBy(loop, (face) => -lowest(face) - JOIN_TOLERANCE * face.upward);
  const first = loop.indexOf(keel) + (endHeight(keel) < startHeight(keel) ? 1 : 0);
  return [...loop.slice(first), ...loop.slice(0, first)];
}

/** The stretches of a walk round the hull in which rain would stand, each with the height of its brim. */
function puddlesOf(walk: readonly Face[]): { first: number; end: number; brim: number }[] {
  const highestAhead: number[] = [];
  for (let index = walk.length - 1; index >= 0; index--)
    highestAhead[index] = Math.max(endHeight(itemAt(walk, index)), highestAhead[index + 1] ?? -Infinity);
  const puddles: ReturnType<typeof puddlesOf> = [];
  let highestBehind = -Infinity;
  let wasUnder = false;
  walk.forEach((face, index) => {
    highestBehind = Math.max(highestBehind, startHeight(face));
    const brim = Math.min(highestBehind, itemAt(highestAhead, index));
    const endsUnder = endHeight(face) < brim - JOIN_TOLERANCE;
    if (wasUnder) itemAt(puddles, -1).end = index + 1;
    else if (endsUnder) puddles.push({ first: index, end: index + 1, brim });
    wasUnder = endsUnder;
  });
  return puddles;
}

/** Parts a walk round the hull into its wells and what is left. */
function wellsAndOutside(loop: readonly Face[], isInside: (face: Face) => boolean): Ring[] {
  const walk = fromKeel(loop);
  const { zMin, zMax } = boundsOf(outlineOf(walk));
  const shallow = Math.min(SHALLOW, (zMax - zMin) / 4);
  const inWells = new Set<Face>();
  const isOverhang = (face?: Face) => face !== undefined && face.upward < -Math.SQRT1_2 && !inWells.has(face);
  const wells = puddlesOf(walk).flatMap(({ first, end, brim }): Ring[] => {
    // The underside of a level deck lies at the brim itself.
    while (isOverhang(walk[first - 1])) first--;
    while (isOverhang(walk[end])) end++;
    const puddle = walk.slice(first, end);
    const isWithin = (face: Face) => lowest(face) < brim - shallow || isInside(face);
    if (!puddle.some(isWithin)) return [];
    const head = puddle.findIndex(isWithin);
    const tail = puddle.findLastIndex(isWithin);
    const deckBefore = puddle.findLastIndex((face, index) => index < head && isLookingUp(face));
    const deckAfter = puddle.findIndex((face, index) => index > tail && isLookingUp(face));
    const faces = puddle.slice(deckBefore + 1, deckAfter < 0 ? undefined : deckAfter);
    for (const face of faces) inWells.add(face);
    return [{ kind: 'open', faces }];
  });
  return [...wells, { kind: 'outside', faces: walk.filter((face) => !inWells.has(face)) }];
}

/** The rooms into which the plates part the plane. `isInside` tells the faces that are said to be in a compartment. */
export function findRings(
  plates: readonly PlacedPlate[],
  junctions: Junctions,
  isInside: (face: Face) => boolean,
): Ring[] {
  return traceLoops(turnsOf(plates, junctions)).flatMap((faces): Ring[] =>
    polygonProperties(outlineOf(faces)).area > LEAST_AREA
      ? [{ kind: 'closed', faces }]
      : wellsAndOutside(faces, isInside),
  );
}
