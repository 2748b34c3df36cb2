/** A point in the plane of a cross-section: y to the right, z up. */
export interface Point {
  y: number;
  z: number;
}

export interface Bounds {
  yMin: number;
  yMax: number;
  zMin: number;
  zMax: number;
}

export const distance = (a: Point, b: Point): number => Math.sqrt((b.y - a.y) ** 2 + (b.z - a.z) ** 2);

/** Written 0 − y so that the centreline stays +0. */
export const mirrorPoint = ({ y, z }: Point): Point => ({ y: 0 - y, z });

/** All zero for no points. */
export function boundsOf(points: readonly Point[]): Bounds {
  const [first = { y: 0, z: 0 }] = points;
  const bounds = { yMin: first.y, yMax: first.y, zMin: first.z, zMax: first.z };
  for (const { y, z } of points) {
    bounds.yMin = Math.min(bounds.yMin, y);
    bounds.yMax = Math.max(bounds.yMax, y);
    bounds.zMin = Math.min(bounds.zMin, z);
    bounds.zMax = Math.max(bounds.zMax, z);
  }
  return bounds;
}

/** Each item with the one after it. */
export function neighbours<T>(items: readonly T[]): [T, T][] {
  const pairs: [T, T][] = [];
  items.forEach((item, index) => {
    const next = items[index + 1];
    if (next !== undefined) pairs.push([item, next]);
  });
  return pairs;
}

/** Area (negative when clockwise), centroid, and second moment about the horizontal axis through the centroid. */
export function polygonProperties(outline: readonly Point[]): { area: number; centroid: Point; inertia: number } {
  let [area, momentY, momentZ, second] = [0, 0, 0, 0];
  for (const [a, b] of neighbours([...outline, ...outline.slice(0, 1)])) {
    const cross = a.y * b.z - b.y * a.z;
    area += cross / 2;
    momentY += (cross * (a.y + b.y)) / 6;
    momentZ += (cross * (a.z + b.z)) / 6;
    second += (cross * (a.z ** 2 + a.z * b.z + b.z ** 2)) / 12;
  }
  const centroid = area === 0 ? (outline[0] ?? { y: 0, z: 0 }) : { y: momentY / area, z: momentZ / area };
  return { area, centroid, inertia: second - area * centroid.z ** 2 };
}

/** Where the level line at `z` crosses a closed outline, from left to right. */
export function crossingsAt(outline: readonly Point[], z: number): number[] {
  return neighbours([...outline, ...outline.slice(0, 1)])
    .filter(([a, b]) => a.z > z !== b.z > z)
    .map(([a, b]) => a.y + ((z - a.z) * (b.y - a.y)) / (b.z - a.z))
    .sort((a, b) => a - b);
}

export const encloses = (outline: readonly Point[], { y, z }: Point): boolean =>
  crossingsAt(outline, z).filter((crossing) => crossing > y).length % 2 === 1;
