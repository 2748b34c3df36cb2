import { arrow, box, dimension, drawing, line, type Shape, solid } from '../../calc';

/** A panel in plan with its long side level. A very long one is drawn shortened. */
export function panel(long: number, short: number, names: readonly [long: string, short: string]) {
  const [w, h] = [Math.min(long / short, 4), 1];
  const stiffener = (y: number) =>
    line(
      [
        [0, y],
        [w, y],
      ],
      { width: 3 },
    );
  const shapes: Shape[] = [
    solid(box(0, 0, w, h)),
    stiffener(0),
    stiffener(h),
    dimension([0, h], [w, h], names[0]),
    dimension([0.85 * w, 0], [0.85 * w, h], names[1], 0),
  ];
  const along = (label: string) => [arrow([-0.7, h / 2], [0, h / 2], label), arrow([w + 0.7, h / 2], [w, h / 2])];
  const across = (label: string) => [arrow([w / 4, -0.5], [w / 4, 0], label), arrow([w / 4, h + 0.5], [w / 4, h])];
  return { w, along, across, with: (...more: Shape[]) => drawing(...shapes, ...more) };
}
