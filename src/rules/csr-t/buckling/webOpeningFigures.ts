import {
  arc,
  axisOf,
  caption,
  designPoint,
  dimension,
  drawing,
  type Figure,
  line,
  type Point,
  type Scope,
  type Series,
  solid,
  type Text,
  type Tone,
  t,
} from '../../../calc';
import { guideLine, heavyLine } from '../../common/sketching';

const border = (name: Text, tone: Tone, ratio: number, g_0: number): Series => {
  const points: Point[] = [
    [0, g_0],
    [ratio, g_0],
    [ratio, 1],
  ];
  return { name, style: 'dashed', tone, points };
};

export const modellingFigure: Figure = {
  title: t('Modelling by Table B.2.2', '表 B.2.2 によるモデル化'),
  draw: (scope) => ({
    kind: 'chart',
    x: {
      title: t('Opening height over web depth h_0/h', '開口の高さとウェブ深さの比 h_0/h'),
      unit: '-',
      include: [0, 0.7],
    },
    y: { ...axisOf(scope, 'g_0'), include: [1, 2.2] },
    series: [
      border(t('Beyond this, thin the web', 'この外側は板厚を修正'), 'primary', 0.35, 1.2),
      border(t('Beyond this, model the opening', 'この外側は形状をモデル化'), 'secondary', 0.5, 2),
      designPoint(scope.num('h_0') / scope.num('h'), scope.num('g_0')),
    ],
  }),
};

export function openingSketch(scope: Scope) {
  const [h, h_0, l_0] = [scope.num('h'), scope.num('h_0'), scope.num('l_0')];
  const [x, y] = [Math.max(scope.maybe('a') ?? 0, 1.4 * l_0, h) / 2, h / 2];
  const stiffened = scope.flag('stiffened');
  const edges = [-h_0 / 2, h_0 / 2].map((level) => (stiffened ? heavyLine : guideLine)([-x, level], [x, level]));
  return drawing(
    ...[1, -1].map((side) =>
      solid([[x, 0], ...arc([0, 0], l_0 / 2, 0, 180 * side, h_0 / 2), [-x, 0], [-x, side * y], [x, side * y]], {
        tone: 'steel',
      }),
    ),
    ...edges,
    line(arc([0, 0], l_0 / 2, 0, 360, h_0 / 2), { width: 2 }),
    ...[-y, y].map((level) => heavyLine([-1.15 * x, level], [1.15 * x, level])),
    dimension([-l_0 / 2, 0], [l_0 / 2, 0], 'l_0', 0),
    dimension([x, -h_0 / 2], [x, h_0 / 2], 'h_0', -16),
    dimension([-1.15 * x, -y], [-1.15 * x, y], stiffened ? 'h' : 'h, b'),
    dimension([-x, y], [x, y], stiffened ? 'a_p' : 'a, a_p'),
    dimension([x, h_0 / 2], [x, y], 'b_p', -16),
    caption([0, (h + h_0) / 4], 'P1'),
    caption([0, -(h + h_0) / 4], 'P2'),
  );
}
