import { arrow, box, caption, dimension, drawing, type Figure, type Point, solid, type Text, t } from '../../../calc';
import { heavyLine, plating } from '../../common/sketching';

/** The centreline end's values are drawn over 0.2 of the span, as in the notes to Table 8.7.1. */
export const spanFigure = (key: 'Z' | 'A', span: string, title: Text, quantity: Text, unit: string): Figure => ({
  title,
  draw(scope) {
    const l = scope.num(span);
    const along = (side = Number.NaN, centre = Number.NaN): Point[] => [
      [0, side],
      [0.8 * l, side],
      [0.8 * l, centre],
      [l, centre],
    ];
    const required = along(scope.num(`${key}_side`), scope.num(`${key}_centre`));
    const own = along(scope.maybe(key), scope.maybe(`${key}_cl`));
    return {
      kind: 'chart',
      x: { title: t('Distance from the ship side end', '船側端からの距離'), unit: 'm' },
      y: { title: quantity, unit, include: [0] },
      bands: [{ from: 0.8 * l, to: l, name: t('Centreline end', '船体中心線側') }],
      series: [
        { name: t('Required', '要求値'), style: 'dashed', tone: 'secondary', points: required },
        ...(scope.has(`${key}_cl`)
          ? [{ name: t('Offered', '設計値'), style: 'line', tone: 'design', points: own } as const]
          : []),
      ],
    };
  },
});

export const deckTransverseSketch = () =>
  drawing(
    solid(box(0, 0, 100, 12)),
    plating([0, 0], [14, 0], [0, -12]),
    plating([100, 0], [86, 0], [100, -12]),
    heavyLine([0, -26], [0, 0], [100, 0], [100, -26]),
    heavyLine([0, 12], [100, 12]),
    ...[35, 65].map((x) => arrow([x, -10], [x, 0], 'P')),
    dimension([7, 12], [93, 12], 'l_bdg', 12),
    dimension([10, 12], [90, 12], 'l_shr', 32),
    dimension([100, 0], [100, 12], 'h_w', -14),
    dimension([0, -26], [100, -26], 'b_tk', -10),
    caption([2, -20], t('Ship side', '船側'), 'start'),
    caption([98, -20], t('Centreline', '船体中心線'), 'end'),
  );
