import { arc, box, caption, dimension, drawing, line, type Point, type Scope, type Shape, solid } from '../../../calc';
import { heavyLine } from '../../common/sketching';

/** The web seen from the side, to the right of the section. */
const openings: Shape[] = [
  solid(box(110, 0, 110, 100)),
  heavyLine([110, 0], [220, 0]),
  heavyLine([110, 100], [220, 100]),
  line(arc([180, 58], 22, 0, 360, 14)),
  line(arc([140, 22], 6, 0, 360)),
  dimension([180, 72], [180, 100], 'h_n4', 0),
  dimension([180, 44], [180, 0], 'h_n3', 0),
  dimension([140, 0], [140, 16], 'h_n1', 0),
  dimension([144, 26.5], [166, 47], 'h_n2', 0),
];

/** Not to scale, but for the angle. */
export function psmSketch(scope: Scope) {
  const phi = scope.num('phi_w');
  const [cos, sin] = [Math.cos((phi * Math.PI) / 180), Math.sin((phi * Math.PI) / 180)];
  const top: Point = [90 * cos, 90 * sin];
  const [dx, dy] = scope.has('face') && scope.choice('face') === 'parallel' ? [18, 0] : [18 * sin, -18 * cos];
  const [left, right]: [Point, Point] = [
    [top[0] - dx, top[1] - dy],
    [top[0] + dx, top[1] + dy],
  ];
  return drawing(
    heavyLine([-55, 0], [55, 0]),
    heavyLine([0, 0], top),
    heavyLine(left, right),
    line(arc([0, 0], 20, 0, phi), { tone: 'primary' }),
    caption([22, 13], 'φ_w', 'start'),
    dimension([0, 0], top, 'h_w', 34),
    dimension(left, right, 'b_f', 10),
    dimension([-55, 0], [55, 0], 'b_p', -12),
    ...(scope.flag('opening') ? openings : []),
  );
}
