import type { Bounds, Point } from '../../hull/plane';

/** The point in the middle of the drawing, and pixels per metre. */
export interface View extends Point {
  scale: number;
}

export interface Size {
  width: number;
  height: number;
}

/** From the top left corner of the drawing. */
export type Pixel = readonly [x: number, y: number];

/** Where the pointer is, with the pixels per metre. */
export interface Spot {
  point: Point;
  scale: number;
}

const MARGIN = 32;
const [LEAST_SCALE, GREATEST_SCALE] = [0.2, 5000];
const LEAST_TICK_GAP = 46;

const limited = (scale: number) => Math.min(GREATEST_SCALE, Math.max(LEAST_SCALE, scale));

export function fitted({ yMin, yMax, zMin, zMax }: Bounds, { width, height }: Size): View {
  const fit = (room: number, extent: number) => (room - 2 * MARGIN) / Math.max(extent, 1);
  const scale = limited(Math.min(fit(width, yMax - yMin), fit(height, zMax - zMin)));
  return { y: (yMin + yMax) / 2, z: (zMin + zMax) / 2, scale };
}

export const toPixel = (view: View, { width, height }: Size, { y, z }: Point): Pixel => [
  width / 2 + (y - view.y) * view.scale,
  height / 2 - (z - view.z) * view.scale,
];

export const toPoint = (view: View, { width, height }: Size, [x, y]: Pixel): Point => ({
  y: view.y + (x - width / 2) / view.scale,
  z: view.z - (y - height / 2) / view.scale,
});

/** Zooms by `factor`, and brings what was under `from` to `to`. */
export function moved(view: View, size: Size, from: Pixel, to: Pixel, factor = 1): View {
  const scale = limited(view.scale * factor);
  const held = toPoint(view, size, from);
  const offset = toPoint({ y: 0, z: 0, scale }, size, to);
  return { y: held.y - offset.y, z: held.z - offset.z, scale };
}

/** The least of 1, 2 or 5 times a power of ten that is not less than `least`. */
export function roundStep(least: number): number {
  const decade = 10 ** Math.floor(Math.log10(least));
  return decade * ([1, 2, 5].find((times) => times * decade >= least) ?? 10);
}

/** Round values between two coordinates, far enough apart to be labelled. */
export function ticks(from: number, to: number, scale: number): number[] {
  const step = roundStep(LEAST_TICK_GAP / scale);
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, i) => +((first + i) * step).toFixed(4));
}
