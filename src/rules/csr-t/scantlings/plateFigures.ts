import { arc, arrow, dimension, drawing, line, type Point, type Scope, t } from '../../../calc';
import { casesFigure } from '../../common/loadFigures';
import { panel } from '../../common/panelSketch';
import { steppedSweep } from '../../common/steppedSweep';

function bilgeSketch() {
  const onArc = (radius: number): Point => [radius * Math.SQRT1_2, -radius * Math.SQRT1_2];
  const longitudinal = (foot: Point, tip: Point) => line([foot, tip], { width: 2 });
  return drawing(
    line([[-0.9, -1], ...arc([0, 0], 1, -90, 0), [1, 0.7]], { width: 3 }),
    longitudinal([-0.4, -1], [-0.4, -0.75]),
    longitudinal([1, 0.4], [0.75, 0.4]),
    dimension([0, 0], onArc(1), 'r_0', 0),
    dimension([-0.4, -1], [0, -1], 'a', -16),
    dimension([1, 0], [1, 0.4], 'b', -16),
    arrow(onArc(1.5), onArc(1), 'P_ex'),
  );
}

export function plateSketch(scope: Scope) {
  if (scope.has('r_0')) return bilgeSketch();
  const s = scope.num('s');
  const plate = panel(1000 * (scope.maybe('l') ?? s), s, ['l', 's']);
  if (!scope.has('sigma_X')) return plate.with();
  return plate.with(...(scope.choice('framing') === 'transverse' ? plate.across : plate.along)('σ_hg'));
}

export const plateFigures = [
  casesFigure('t_pressure', 't_net'),
  steppedSweep('t_req', {
    title: t('Required thickness against spacing', '心距と要求板厚'),
    over: 's',
    against: 't_net',
  }),
  steppedSweep('t_req', {
    title: t('Required thickness against the spacing of brackets', 'ブラケットの心距と要求板厚'),
    over: 'S_t',
    against: 't_net',
  }),
];
