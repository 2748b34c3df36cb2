import { caption, type Drawing, drawing, line, type Point, type Scope } from '../../../calc';
import { sectionSketch } from '../../common/hullSketches';
import { dot } from '../../common/sketching';

/** The section with what the inputs tell of the tank: its top and its centre of gravity. */
export function tankSketch(scope: Scope): Drawing {
  const section = sectionSketch(scope);
  if (!scope.has('z_top')) return section;
  const B = scope.num('B');
  const top = ['y_1', 'y_2'].map((key): Point => [scope.num(key), scope.num('z_top')]);
  const centre: Point = [scope.num('y_G'), scope.num('z_G')];
  return drawing(
    ...section.shapes,
    line(top, { tone: 'primary', width: 4 }),
    caption([(scope.num('y_1') + scope.num('y_2')) / 2, scope.num('z_top') + B / 20], 'y_1 – y_2, z_top', 'middle'),
    dot(centre, B),
    caption([centre[0] - B / 30, centre[1]], 'G', 'end'),
  );
}
