import { caption, type Drawing, dimension, drawing, line, type Point, type Scope, solid } from '../../../calc';
import { FAINT, sectionSketch, shell } from '../../common/hullSketches';
import { dot, measure } from '../../common/sketching';

/** The cargo's surface from one side of the hold to the other, cut off where it meets the hopper. */
function cargoOutline(scope: Scope, top?: number): Point[] {
  const [B_H, b_IB, h_DB, h_HPL] = [scope.num('B_H'), scope.num('b_IB'), scope.num('h_DB'), scope.num('h_HPL')];
  const slope = scope.choice('filling') === 'heap' ? Math.tan((scope.num('psi') * Math.PI) / 360) : 0;
  const crest = top ?? scope.num('h_0') + (B_H / 16) * slope;
  const surface = (y: number) => crest - Math.max(0, y - B_H / 4) * slope;
  const floor = (y: number) => (y <= b_IB / 2 ? 0 : (h_HPL * (2 * y - b_IB)) / (B_H - b_IB));
  const ys = [...Array.from({ length: 41 }, (_, i) => (i * B_H) / 80), b_IB / 2].sort((a, b) => a - b);
  const covered = ys.filter((y) => surface(y) >= floor(y));
  const half: Point[] = [
    ...covered.map((y): Point => [y, h_DB + surface(y)]),
    ...covered.toReversed().map((y): Point => [y, h_DB + floor(y)]),
  ];
  return [...half, ...half.toReversed().map(([y, z]): Point => [-y, z])];
}

/** `top` is the height of the cargo on the centreline, where it is not that of the rule's own shape. */
export function holdSketch(scope: Scope, top?: number): Drawing {
  const [B, D, B_H, b_IB] = [scope.num('B'), scope.num('D'), scope.num('B_H'), scope.num('b_IB')];
  const [h_DB, h_HPL, y] = [scope.num('h_DB'), scope.num('h_HPL'), scope.num('y')];
  const side = (s: number): Point[] => [
    [(s * B_H) / 2, D],
    [(s * B_H) / 2, h_DB + h_HPL],
    [(s * b_IB) / 2, h_DB],
  ];
  const away = y > 0 ? -1 : 1;
  const edge = (z: number): Point => [(away * B) / 2, z];
  return drawing(
    solid(cargoOutline(scope, top), { tone: 'muted' }),
    line(shell(B, D), { width: 2 }),
    line([...side(-1), ...side(1).toReversed()], { width: 2 }),
    dimension([-B_H / 2, D], [B_H / 2, D], 'B_H', 16),
    dimension([-b_IB / 2, 0], [b_IB / 2, 0], 'b_IB', -18),
    dimension(edge(0), edge(h_DB), 'h_DB', -away * 20),
    ...measure(edge(h_DB), edge(h_DB + h_HPL), 'h_HPL', -away * 20),
    ...measure([y, h_DB], [y, h_DB + scope.num('h_C')], 'h_C', 0),
    dot([y, scope.num('z')], B),
  );
}

/** A schematic topside tank, since the inputs do not give the tank's shape. */
export function tankSketch(scope: Scope): Drawing {
  if (!scope.has('z_top')) return sectionSketch(scope);
  const [inboard, outboard, centre]: [Point, Point, Point] = [
    [3, 10],
    [12, 9.3],
    [9.3, 7.9],
  ];
  const path = (...points: Point[]) => points;
  return drawing(
    solid(path(inboard, outboard, [12, 4], [3, 9]), { fill: 'water', width: 2 }),
    line(path([12, 4], [12, 1], [11, 0], [0, 0]), { width: 2 }),
    line(path([0, 0], [0, 12]), FAINT),
    line(path([0, 10], [12, 10]), FAINT),
    line(path([7, 9.7], [7, 12.2], [7.6, 12.2], [7.6, 11.8]), { width: 2 }),
    dimension([7, 10], [7, 12.2], 'd_AP', 14),
    dimension([0, 0], [0, 10], 'z_top', 16),
    dimension([0, 7.9], centre, 'y_G', -22),
    dimension([12, 0], [12, 7.9], 'z_G', -18),
    ...[inboard, outboard, centre].map((at) => dot(at, 14)),
    caption([2.6, 10.8], '1', 'end'),
    caption([12.5, 9.9], '2', 'start'),
    caption([9.8, 7.9], 'G', 'start'),
  );
}
