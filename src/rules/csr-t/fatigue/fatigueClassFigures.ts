import {
  caption,
  designPoint,
  dimension,
  drawing,
  type Figure,
  line,
  type Point,
  type Scope,
  type Series,
  type Shape,
  same,
  t,
} from '../../../calc';
import { guideLine, through } from '../../common/sketching';

/** Table C.1.6: S³N = K_2 up to 10⁷ cycles, where the stress range is S_q, and a slope of 5 beyond. */
export const SN_CURVES = {
  E: { K_2: 1.04e12, S_q: 47 },
  F: { K_2: 0.63e12, S_q: 39.8 },
  F2: { K_2: 0.43e12, S_q: 35 },
  G: { K_2: 0.25e12, S_q: 29.2 },
};

const TONES = ['primary', 'secondary', 'tertiary', 'quaternary'] as const;

export const snFigure: Figure = {
  title: t('S-N curve of the class', '適用する S-N 曲線'),
  draw: (scope) => ({
    kind: 'chart',
    x: { title: t('Cycles to failure N', '破断繰返し数 N'), unit: '-', log: true },
    y: { title: t('Stress range S', '応力変動幅 S'), unit: 'N/mm²', log: true },
    series: [
      ...Object.entries(SN_CURVES).map(
        ([name, { K_2, S_q }], i): Series => ({
          name: same(name),
          style: name === scope.choice('sn_class') ? 'line' : 'dashed',
          tone: TONES[i] ?? 'muted',
          points: through([2e6, Math.cbrt(K_2 / 2e6)], [1e7, S_q], [1e8, S_q * 0.1 ** 0.2]),
        }),
      ),
      designPoint(1e7, scope.num('S_q'), same('S_q')),
    ],
  }),
};

/** A schematic half section of depth 100, with the plating that needs a collar or an improved cut-out marked. */
export function zoneSketch(scope: Scope) {
  const level = (key: string, otherwise: number) =>
    scope.has(key) ? (100 * scope.num(key)) / scope.num('D') : otherwise;
  const sideTop = Math.min(100, level('z_side', 82));
  const zone = (...points: Point[]): Shape => line(points, { tone: 'secondary', width: 4 });
  const innerBottom = through([0, 11], [75, 11], [92, 28]);
  const place = (x: number) => [dimension([x, 0], [x, level('z', 0)], 'z', x < 100 ? 40 : -16)];
  return {
    ...drawing(
      line(through([0, 103], [105, 100], [105, 0], [0, 0])),
      line([...innerBottom, [92, 100]]),
      zone([0, 0], [105, 0], [105, sideTop]),
      zone([92, 28], [92, 90]),
      ...(scope.edition === 'amended' ? [zone(...innerBottom)] : []),
      guideLine([0, -4], [0, 108]),
      guideLine([66, 90], [105, 90]),
      caption([64, 90], '0.9D', 'end'),
      dimension([105, 0], [105, 100], 'D', -46),
      ...(scope.has('z') ? place(scope.choice('location') === 'side' ? 105 : 92) : []),
    ),
    legend: [
      { tone: 'secondary', name: t('Collar or improved cut-out', 'カラー又は改良スロットが必要な範囲') } as const,
    ],
  };
}
