import { boundsOf, crossingsAt, neighbours, type Point } from '../plane';

/** The heights, as shares of the outline's, at which to look for room. */
const LEVELS = [0.7, 0.5, 0.3, 0.15, 0.05];

/**
 * A point well inside outlines and not left of `yFrom`, with the level breadth there. The centroid of an L-shaped
 * tank lies outside it, so this is the middle of the widest of a few level lines.
 */
export function roomInside(
  outlines: readonly (readonly Point[])[],
  yFrom = -Infinity,
): { at: Point; room: number } | undefined {
  const { zMin, zMax } = boundsOf(outlines.flat());
  const places = LEVELS.flatMap((share) => {
    const z = zMin + share * (zMax - zMin);
    const crossings = outlines.flatMap((outline) => crossingsAt(outline, z)).sort((a, b) => a - b);
    return neighbours(crossings).flatMap(([left, to], index) => {
      const from = Math.max(left, yFrom);
      return index % 2 === 0 && to > from ? { at: { y: (from + to) / 2, z }, room: to - from } : [];
    });
  });
  const widest = Math.max(...places.map(({ room }) => room));
  return places.find(({ room }) => room >= 0.7 * widest);
}
