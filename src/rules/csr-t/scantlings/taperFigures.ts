import { caption, dimension, drawing, type Figure, type Point, type Scope, solid, t } from '../../../calc';
import { guideLine } from '../../common/sketching';
import { meet, plateSpans } from './taperPlates';

/** The line is straight between its corners, so the check is asked for a sliver of plate either side of each. */
function taperLine(scope: Scope): Point[] {
  const corners = ['x_bulkhead', 'x_mid_aft', 'x_mid_fore', 'x_end_fore'].map((key) => scope.num(key));
  const xs = [-0.002, ...corners.flatMap((x) => [x - 0.001, x + 0.001]), scope.num('L')];
  const rows = xs.map((x) => ({ x_aft: x - 1e-4, x_fore: x + 1e-4, breadth: 1, t_net: 10 }));
  const slivers = scope.vary({ rows })?.rows('plates') ?? [];
  return slivers.map((sliver) => [Math.max(0, sliver.num('x')), sliver.num('t_int')]);
}

export const taperFigure: Figure = {
  title: t('Taper line and offered plates', '漸減線と設計板厚'),
  draw(scope) {
    const plates = plateSpans(scope, 'plates');
    const steps = plates.flatMap(({ aft, fore, t_net }, i): Point[] => [
      [aft, t_net],
      [fore, t_net],
      ...(meet(fore, plates[i + 1]?.aft) ? [] : [[fore, Number.NaN] as const]),
    ]);
    const required = plates.map(({ row }): Point => [row.num('x'), row.num('t_req')]);
    const failing = plates.filter(({ row }) => row.failed).map(({ row, t_net }): Point => [row.num('x'), t_net]);
    const L = scope.num('L');
    return {
      kind: 'chart',
      x: { title: t('Distance from the aft end of the rule length', 'L の後端からの距離'), unit: 'm' },
      y: { title: t('Net thickness', 'ネット板厚'), unit: 'mm' },
      bands: [{ from: 0.3 * L, to: 0.7 * L, name: t('0.4L amidships', '中央部 0.4L') }],
      series: [
        { name: t('Taper line', '漸減線'), style: 'dashed', tone: 'secondary', points: taperLine(scope) },
        { name: t('Offered thickness', '設計板厚'), style: 'line', tone: 'primary', points: steps },
        { name: t('Required, rounded', '要求板厚（丸め後）'), style: 'points', tone: 'secondary', points: required },
        { name: t('Failing plate', '不適合の板'), style: 'marker', tone: 'fail', points: failing },
      ],
    };
  },
};

export function taperSketch() {
  return drawing(
    solid([
      [0, 14],
      [0, 8],
      [7, 5],
      [9, 0],
      [96, 0],
      [100, 4],
      [99, 8],
      [102, 14],
    ]),
    ...[14, 30, 70, 90].map((x) => guideLine([x, 0], [x, 14])),
    dimension([0, 14], [14, 14], 'x_bulkhead', 12),
    dimension([30, 14], [70, 14], '0.4L', 12),
    dimension([90, 14], [100, 14], '0.1L', 12),
    dimension([0, 0], [100, 0], 'L', -14),
    caption([15, 7], 't_end,aft', 'start'),
    caption([50, 7], 't_m'),
    caption([89, 7], 't_end,fore', 'end'),
  );
}
