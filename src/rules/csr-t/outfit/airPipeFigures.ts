import { arrow, box, dimension, drawing, type Figure, type Point, type Scope, solid, spread, t } from '../../../calc';
import { heavyLine, plating } from '../../common/sketching';

export const pipeStressFigure: Figure = {
  title: t('Bending stress up the pipe', '管の高さ方向の曲げ応力'),
  draw(scope) {
    const limit = scope.num('sigma_perm');
    // The check gives the stress in the bare pipe at any height by putting its joint there.
    const bare = spread(1, scope.num('h_pipe'), 21).map(
      (z): Point => [z, scope.vary({ h_joint: z })?.maybe('sigma_joint') ?? Number.NaN],
    );
    const raised = ['bkt', 'joint'].filter((name) => scope.has(`h_${name}`));
    const judged: Point[] = [
      [0, scope.num('sigma_deck')],
      ...raised.map((name): Point => [scope.num(`h_${name}`), scope.num(`sigma_${name}`)]),
    ];
    return {
      kind: 'chart',
      x: { title: t('Height above the deck', '甲板からの高さ'), unit: 'mm', include: [0] },
      y: { title: t('Bending stress', '曲げ応力'), unit: 'N/mm²', include: [0] },
      series: [
        { name: t('Pipe alone', '管のみ'), style: 'line', tone: 'primary', points: bare },
        { name: t('Sections judged', '評価断面'), style: 'marker', tone: 'design', points: judged },
      ],
      guides: [{ axis: 'y', value: limit, name: t('Permissible', '許容応力'), tone: 'secondary' }],
    };
  },
};

/** Not to scale. */
export function pipeSketch(scope: Scope) {
  const brackets = [
    ...[-1, 1].map((side) => plating([10 * side, 0], [26 * side, 0], [10 * side, 32])),
    dimension([26, 0], [26, 32], 'h_bkt', -12),
  ];
  const joint = [heavyLine([-15, 62], [15, 62]), dimension([26, 0], [26, 62], 'h_joint', -58)];
  return drawing(
    heavyLine([-45, 0], [45, 0]),
    solid(box(-10, 0, 20, 76)),
    solid(box(-20, 76, 40, 30)),
    ...(scope.has('h_bkt') ? brackets : []),
    ...(scope.has('h_joint') ? joint : []),
    dimension([-10, 0], [10, 0], 'd', -12),
    dimension([-26, 0], [-26, 76], 'h_pipe', 12),
    dimension([-26, 0], [-26, 91], 'z_head', 62),
    arrow([45, 91], [20, 91], 'F_head'),
  );
}
