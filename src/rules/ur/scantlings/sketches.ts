import type { Scope } from '../../../calc';
import { panel } from '../../common/panelSketch';

export function panelSketch(scope: Scope) {
  const plate = panel(scope.num('a'), scope.num('b'), ['a', 'b']);
  return plate.with(...(scope.choice('framing') === 'longitudinal' ? plate.along : plate.across)('σ_HG'));
}
