import { arrow, box, type Drawing, dimension, drawing, line, type Scope, solid } from '../../../calc';
import { shell } from '../../common/hullSketches';
import { dot, guideLine, measure } from '../../common/sketching';

export function stressSketch(scope: Scope): Drawing {
  const B = scope.num('B');
  const y = scope.num('y');
  const z = scope.num('z');
  const z_n = scope.num('z_n');
  const z_deck = scope.num('z_deck');
  const away = y > 0 ? -1 : 1;
  const side = (away * B) / 2;
  return drawing(
    line(shell(B, z_deck), { width: 2 }),
    guideLine([-B / 2, z_n], [B / 2, z_n]),
    dimension([side, 0], [side, z_deck], 'z_deck', -away * 22),
    dimension([0, 0], [0, z_n], 'z_n', 0),
    ...measure([y, z_n], [y, z], 'V_A', z > z_n ? away * 20 : -away * 20),
    dot([y, z], B),
  );
}

/** A piece of the plate seen edge on, with the part that the shear force correction takes. */
export function shearSketch(scope: Scope): Drawing {
  const thickness = scope.num('t_net50');
  const deduction = scope.num('t_Delta');
  const height = 3 * thickness;
  return drawing(
    solid(box(0, 0, thickness, height)),
    solid(box(0, 0, deduction, height), { fill: 'water' }),
    dimension([0, height], [thickness, height], 't_net50'),
    ...measure([0, 0], [deduction, 0], 't_Δ', -16),
    arrow([1.6 * thickness, 0.2 * height], [1.6 * thickness, 0.8 * height], 'Q q_v'),
  );
}
