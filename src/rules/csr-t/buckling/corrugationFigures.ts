import {
  arrow,
  box,
  caption,
  designPoint,
  dimension,
  drawing,
  type Figure,
  type Point,
  type Scope,
  solid,
  sweep,
  t,
} from '../../../calc';
import { guideLine, heavyLine } from '../../common/sketching';
import { levelsOf } from './flangeStresses';

export const flangeFigure: Figure = {
  title: t('Flange stress along the span', 'スパン方向のフランジ応力'),
  draw(scope) {
    const [half, l_c] = [scope.num('s') / 2, scope.num('l_c')];
    const [lower, upper] = [scope.num('sigma_lower'), scope.num('sigma_upper')];
    const levels = levelsOf(scope);
    const inner = levels.filter(({ z }) => z >= half && z <= l_c - half).map(({ z, sigma }): Point => [z, sigma]);
    const limits = new Map(scope.rows('plates').map((row) => [row.num('t_net'), row.num('sigma_cr')]));
    const limit = levels.flatMap(({ z, thicknesses }, i): Point[] => {
      const [before, after] = [levels[i - 1], levels[i + 1]];
      const stress = scope.num('eta_perm') * (limits.get(Math.min(...thicknesses)) ?? Number.NaN);
      return [before ? (before.z + z) / 2 : 0, after ? (z + after.z) / 2 : l_c].map((x) => [x, stress]);
    });
    const raw = scope.rows('elements').map((row): Point => [row.num('z'), row.num('sigma_c')]);
    const used: Point[] = [[0, lower], [half, lower], ...inner, [l_c - half, upper], [l_c, upper]];
    const worst = scope.rows('plates').find((row) => row.num('eta_t') === scope.num('eta'));
    const governing = used.slice(1, -1).find(([, sigma]) => sigma === worst?.num('sigma_max'));
    const name = t('Within s/2 of an end', '端部から s/2 以内');
    return {
      kind: 'chart',
      x: { title: t('Distance from the lower end z', '下端からの距離 z'), unit: 'mm' },
      y: { title: t('Compressive stress', '圧縮応力'), unit: 'N/mm²', include: [0] },
      bands: [
        { from: 0, to: half, name },
        { from: l_c - half, to: l_c, name },
      ],
      series: [
        { name: t('Element stress', '要素応力'), style: 'points', tone: 'muted', points: raw },
        { name: t('As used', '評価に用いる応力'), style: 'line', tone: 'primary', points: used },
        { name: t('Permissible', '許容応力'), style: 'dashed', tone: 'secondary', points: limit },
        ...(governing ? [designPoint(...governing, t('Governing stress', '判定を決める応力'))] : []),
      ],
    };
  },
};

export const columnFigure = sweep('eta', {
  title: t('Utilisation against length', '支持点間の長さと使用係数'),
  over: 'l',
  // On into the elastic range, where the length begins to matter.
  range: (scope) => [
    0.5 * scope.num('l'),
    scope.num('l') * Math.max(1.5, Math.sqrt(scope.num('sigma_E') / (0.4 * scope.num('R_eH')))),
  ],
  against: 'eta_perm',
});

/** The flange lies on its side, with the lower end at the left. */
export const flangeSketch = () =>
  drawing(
    solid(box(0, 0, 100, 24)),
    heavyLine([0, 0], [100, 0]),
    heavyLine([0, 24], [100, 24]),
    ...[12, 88].map((x) => guideLine([x, 0], [x, 24])),
    solid(box(46, 12, 12, 12), { fill: 'water' }),
    dimension([0, 24], [12, 24], 's/2', 12),
    dimension([88, 24], [100, 24], 's/2', 12),
    dimension([0, 18], [52, 18], 'z', 0),
    dimension([74, 0], [74, 24], 's', 0),
    dimension([0, 0], [100, 0], 'l_c', -14),
    arrow([-14, 12], [0, 12], 'σ'),
    arrow([114, 12], [100, 12]),
    caption([14, 6], t('← lower end', '← 下端'), 'start'),
  );

export function unitSketch(scope: Scope) {
  const [b_f, b_w, d] = [scope.num('b_f'), scope.num('b_w'), scope.num('d')];
  const run = Math.sqrt(Math.max(0, b_w ** 2 - d ** 2));
  const [foot, head]: [Point, Point] = [
    [0, 0],
    [run, d],
  ];
  return drawing(
    guideLine([-b_f - run, d], [-b_f, 0], [-b_f / 2, 0]),
    guideLine([run + b_f / 2, d], [run + b_f, d], [2 * run + b_f, 0]),
    heavyLine([-b_f / 2, 0], foot, head, [run + b_f / 2, d]),
    dimension(head, [run + b_f, d], 'b_f'),
    dimension(foot, head, 'b_w'),
    dimension([2 * run + b_f, 0], [2 * run + b_f, d], 'd', -16),
    caption([-b_f / 4, -0.12 * d], 't_f'),
    caption([run / 2 + 0.1 * d, 0.45 * d], 't_w', 'start'),
  );
}
