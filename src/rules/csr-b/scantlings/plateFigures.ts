import { arc, arrow, dimension, drawing, line, type Point, type Scope, t } from '../../../calc';
import { panel } from '../../common/panelSketch';
import { steppedSweep } from '../../common/steppedSweep';

export function plateSketch(scope: Scope) {
  if (scope.has('s_b')) {
    const bilge: Point[] = [[-0.8, -1], ...arc([0, 0], 1, -90, 0), [1, 0.4]];
    const onArc = (radius: number): Point => [radius * Math.SQRT1_2, -radius * Math.SQRT1_2];
    return drawing(line(bilge, { width: 3 }), dimension([0, 0], onArc(1), 'r', 0), arrow(onArc(1.5), onArc(1), 'p'));
  }
  const plate = panel(scope.num('l'), scope.num('s'), ['l', 's']);
  if (!scope.has('sigma_X')) return plate.with();
  return plate.with(...(scope.choice('framing') === 'transverse' ? plate.across : plate.along)('σ_X'));
}

export const spacingFigure = steppedSweep('t_req', {
  title: t('Required thickness against spacing', '心距と要求板厚'),
  over: 's',
  against: 't_net',
});

export const bilgeFigure = steppedSweep('t_req', {
  title: t('Required thickness against the spacing of brackets', 'ブラケットの心距と要求板厚'),
  over: 's_b',
  against: 't_net',
});
