import {
  arc,
  arrow,
  axisOf,
  box,
  caption,
  type Drawing,
  designPoint,
  dimension,
  drawing,
  type Figure,
  line,
  type Point,
  type Scope,
  solid,
  sweep,
  type Text,
  t,
} from '../../../calc';
import { frameSketch } from './frameRadius';
import { holdSection } from './holdSection';

const LIMIT = t('Limit', '限界値');

function buttSketch(scope: Scope) {
  const [t_1, t_2] = [scope.num('t_1'), scope.num('t_2')];
  const reach = 3 * Math.max(t_1, t_2);
  return drawing(
    solid(box(-reach, 0, reach, t_1)),
    solid(box(0, 0, reach, t_2)),
    dimension([-reach, 0], [-reach, t_1], 't_1'),
    dimension([reach, 0], [reach, t_2], 't_2', -16),
  );
}

function angleSketch(scope: Scope) {
  const phi = scope.num('phi');
  const toward = (length: number, angle: number): Point => arc([0, 0], length, angle, angle)[0] ?? [0, 0];
  const [tip, across] = [toward(10, phi), toward(2, phi + 90)];
  return drawing(
    line(box(-6, 0, 16, 0), { width: 3 }),
    line([[0, 0], tip, [tip[0] + across[0], tip[1] + across[1]]], { width: 3 }),
    line(arc([0, 0], 4, 0, phi), { tone: 'primary' }),
    caption(toward(5.2, phi / 2), 'φ'),
  );
}

const keelSketch = () =>
  drawing(
    solid([
      [0, 14],
      [0, 8],
      [8, 0],
      [92, 0],
      [100, 14],
    ]),
    line(box(35, 2, 30, 0), { width: 4, tone: 'primary' }),
    dimension([35, 2], [65, 2], 'l_keel', 10),
    dimension([0, 0], [100, 0], 'L', -16),
  );

const sideSketch = () =>
  drawing(
    ...holdSection(32, 20),
    line(box(16, 5.4, 0, 2), { width: 5, tone: 'primary' }),
    dimension([16, 6.4], [16, 14.4], 'l', 24),
    dimension([16, 6.4], [16, 7.4], 'z_D', -14),
    dimension([-16, 6.4], [-16, 9], 'z_strake', 14),
    line(box(-16, 9, 0, 3), { width: 5, tone: 'secondary' }),
  );

const pointedAt = (from: Point, to: Point, name: Text) => () => drawing(...holdSection(32, 20), arrow(from, to, name));

const SKETCHES: Readonly<Record<string, (scope: Scope) => Drawing>> = {
  'double-bottom': pointedAt([0, 8], [4, 1], t('Double bottom', '二重底')),
  butt: buttSketch,
  'stiffener-angle': angleSketch,
  attachment: pointedAt([2, 14], [7, 20.6], t('Hatch side coaming', 'ハッチサイドコーミング')),
  'bilge-keel': keelSketch,
  'side-grade': sideSketch,
  'side-frame': frameSketch,
};

export const arrangementSketch = (scope: Scope): Drawing => SKETCHES[scope.choice('subject')]?.(scope) ?? drawing();

/** The design against a limit that is a straight line through the origin. */
const proportional = (title: Text, x: string, y: string, slopes: readonly number[]): Figure => ({
  title,
  draw(scope) {
    const [atX, atY] = [scope.num(x), scope.num(y)];
    const end = 1.5 * atX;
    return {
      kind: 'chart',
      x: axisOf(scope, x),
      y: axisOf(scope, y),
      series: [
        {
          name: LIMIT,
          style: 'line',
          tone: 'primary',
          points: slopes.flatMap((slope): Point[] => [
            [0, 0],
            [end, slope * end],
            [end, Number.NaN],
          ]),
        },
        designPoint(atX, atY),
      ],
    };
  },
});

const lengthFigure: Figure = {
  title: t('Length from which the restriction applies', '制限が適用される船の長さ'),
  draw(scope) {
    const from = scope.has('bottom_rule') ? 120 : scope.has('frame_rule') ? 190 : undefined;
    if (from === undefined) return undefined;
    const L = scope.num('L');
    return {
      kind: 'chart',
      x: axisOf(scope, 'L'),
      y: {
        title: t('Restriction', '制限'),
        unit: '-',
        include: [-0.5, 1.5],
        ticks: [
          { value: 0, label: t('No', 'いいえ') },
          { value: 1, label: t('Yes', 'はい') },
        ],
      },
      series: [
        {
          name:
            from === 120
              ? t('Longitudinal framing, no struts', '縦式構造・支材不可')
              : t('Symmetric frames only', '対称断面の肋骨のみ'),
          style: 'line',
          tone: 'primary',
          points: [
            [90, 0],
            [from, 0],
            [from, 1],
            [350, 1],
          ],
        },
        designPoint(L, L >= from ? 1 : 0),
      ],
    };
  },
};

export const arrangementFigures: Figure[] = [
  lengthFigure,
  proportional(
    t('Thicknesses that may butt: between the lines', '突合せできる板厚の範囲（2 直線の間）'),
    't_1',
    't_2',
    [0.5, 2],
  ),
  sweep('f_phi', {
    title: t('Section modulus against the angle', '取り付け角度と断面係数'),
    over: 'phi',
    range: [50, 90],
  }),
  proportional(t('Yield stress: on or above the line', '降伏応力（直線以上で適合）'), 'R_eH_parent', 'R_eH', [1]),
  proportional(
    t('The grade must match above the line', 'グレードの一致が必要な範囲（直線より上）'),
    'L',
    'l_keel',
    [0.15],
  ),
  proportional(t('Grade D/DH is needed up to the line', 'D/DH 級鋼が必要な範囲（直線以下）'), 'l', 'z_strake', [0.125]),
];
