import { arrow, box, dimension, drawing, type Point, type Scope, solid } from '../../calc';
import { findBulb } from '../../hull/bulbCatalogue';
import { type ProfileType, profileOutline } from '../../hull/profile';

/** The gross section to scale, on a short piece of its plate. */
export function profileSketch(scope: Scope) {
  const type = scope.choice('type') as ProfileType;
  const [h_w, t_w, t_p] = [scope.num('h_w'), scope.num('t_w'), scope.num('t_p')];
  const flange = type === 'tee' || type === 'angle' ? { b_f: scope.num('b_f'), t_f: scope.num('t_f') } : undefined;
  const rolled = scope.has('profile') ? findBulb(scope.choice('profile')) : undefined;
  const outline = profileOutline({ type, h_w, t_w, ...flange }, rolled).map(({ y, z }): Point => [y, z]);
  const across = outline.map(([y]) => y);
  const [left, right] = [Math.min(...across), Math.max(...across)];
  const [half, gap] = [Math.max(0.8 * h_w, right), 0.25 * h_w];
  const top = h_w + (flange?.t_f ?? 0);
  return drawing(
    solid(box(-half, -t_p, 2 * half, t_p)),
    solid(outline),
    dimension([left, 0], [left, h_w], 'h_w', 24),
    arrow([t_w / 2 + gap, h_w / 2], [t_w / 2, h_w / 2], 't_w'),
    arrow([0.75 * half, gap], [0.75 * half, 0], 't_p'),
    ...(flange
      ? [
          dimension([left, top], [right, top], 'b_f'),
          arrow([right + gap, (h_w + top) / 2], [right, (h_w + top) / 2], 't_f'),
        ]
      : []),
  );
}
