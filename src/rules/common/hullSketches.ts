import { arc, type Drawing, dimension, drawing, line, type Point, type Scope, type Shape, solid } from '../../calc';
import { dot, measure } from './sketching';

export const FAINT = { tone: 'muted', dashed: true } as const;

export const shell = (B: number, D: number): Point[] => [
  [-B / 2, D],
  ...arc([-B / 2 + B / 16, B / 16], B / 16, 180, 270),
  ...arc([B / 2 - B / 16, B / 16], B / 16, 270, 360),
  [B / 2, D],
  [-B / 2, D],
];

function loadPoint(scope: Scope): Shape[] {
  const [y, z] = [scope.num('y'), scope.num('z')];
  return [
    ...measure([0, z], [y, z], 'y', 0),
    ...measure([y, 0], [y, z], 'z', y > 0 ? -14 : 14),
    dot([y, z], scope.num('B')),
  ];
}

/** The section seen from ahead, so that port is on the right, with the waterline and the load point. */
export function sectionSketch(scope: Scope): Drawing {
  const B = scope.num('B');
  const D = scope.num('D');
  const draught = scope.declares('T_LC') ? 'T_LC' : 'T_SC';
  const T = scope.maybe(draught) ?? scope.num('T_SC');
  const waterline = (side: number) =>
    line(
      [0.5, 0.62].map((share) => [side * share * B, T] as const),
      { tone: 'tertiary', width: 2 },
    );
  const away = scope.num('y') > 0 ? -1 : 1;
  return drawing(
    line(shell(B, D), { width: 2 }),
    line(
      [0, 1.08 * D].map((z) => [0, z] as const),
      FAINT,
    ),
    waterline(-1),
    waterline(1),
    dimension([-B / 2, 0], [B / 2, 0], 'B', -20),
    dimension([(away * B) / 2, 0], [(away * B) / 2, T], draught, -away * 22),
    ...loadPoint(scope),
  );
}

/** The ship's side, `depth` high, with its length marked. */
export const profile = (L: number, depth: number): Shape[] => [
  solid([
    [0.04 * L, 0],
    [0.98 * L, 0],
    [1.01 * L, depth],
    [-0.01 * L, depth],
    [-0.01 * L, 0.6 * depth],
  ]),
  dimension([0, 0], [L, 0], 'L', -38),
];

export function stationSketch(scope: Scope): Drawing {
  const [L, x] = [scope.num('L'), scope.num('x')];
  return drawing(
    ...profile(L, L / 10),
    line(
      [0, L / 8].map((z) => [x, z] as const),
      { tone: 'design', width: 2 },
    ),
    ...measure([0, 0], [x, 0], 'x', -16),
  );
}
