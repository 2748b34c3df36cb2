import {
  arc,
  atLeast,
  box,
  caption,
  defineCheck,
  dimension,
  drawing,
  line,
  offered,
  type Point,
  solid,
  sweep,
  t,
} from '../../../calc';
import { csrB } from '../../common/clauses';
import { particular } from '../../common/particulars';
import { corrosion, millimetres, thickness } from '../../common/quantities';
import { CORRIGENDA_5, DOCUMENTS } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { OUT_OF_SCOPE } from '../scope';

const amendment = t(
  'The factor rose from 0.3 to 0.4, so the least radius is a third larger. t_f is now said to be the net thickness.',
  '係数が 0.3 から 0.4 に改められ、要求曲率半径が 4/3 倍になりました。t_f がネット板厚であることも明記されました。',
);

export const sideFrameClause = csrB('3/6/8.3.1', {
  title: t('Side frames of a single side ship', '単船側構造の倉内肋骨'),
  summary: t(
    'A hold frame has a symmetric section, with its brackets built in and soft at the toes. Where it runs into a bracket, the face plate follows a curve of a least radius, with no knuckle, and its end is sniped. Below 190 m a mild steel frame may be asymmetric, with separate brackets.',
    '倉内肋骨は上下のブラケットと一体の対称断面とし、トウは滑らかな形状とします。面材はブラケットとの結合部でナックルとせず、所定の半径以上の曲線とし、端部はスニップとします。長さ 190 m 未満の船舶の軟鋼製肋骨に限り、別構造のブラケットを持つ非対称断面が認められます。',
  ),
  background: t(
    'The clause is IACS UR S12 restated for net scantlings. A curved face plate under axial stress bends across its width and sheds load; the wider and thinner it is, the gentler the curve must be.',
    'IACS UR S12 をネット寸法に合わせて取り入れた規定です。軸応力を受ける曲がった面材は幅方向にたわんで効きが落ちるため、幅が広く薄いほど緩やかな曲線が必要になります。',
  ),
  source: DOCUMENTS.corrigenda5,
  change: amendment,
});

/** The lower end of a frame, and a section through it. Not to scale. */
export function frameSketch() {
  const centre: Point = [6, 7];
  const face: Point[] = [[2, 11], ...arc(centre, 4, 180, 225), [5.4, 1.94]];
  return drawing(
    solid([[0, 11], ...face, [5.4, 1.4], [0, 5]]),
    line(face, { width: 3 }),
    line(box(0, 2, 0, 9), { width: 2 }),
    line(
      [
        [0, 5],
        [7.5, 0],
      ],
      { width: 2 },
    ),
    dimension(centre, arc(centre, 4, 205, 205)[0] ?? centre, 'r', 0),
    caption([-0.3, 8], t('Side shell', '船側外板'), 'end'),
    caption([5, 0.7], t('Hopper', 'ビルジホッパ'), 'end'),
    solid(box(10.85, 5, 0.3, 3.4)),
    solid(box(9.5, 8.4, 3, 0.6)),
    line(box(9, 5, 4, 0), { width: 2 }),
    dimension([9.5, 9], [12.5, 9], 'b_f'),
    dimension([12.5, 8.4], [12.5, 9], 't_f', -14),
  );
}

export const frameRadius = defineCheck({
  id: 'csr-b.frame-radius',
  title: t('Face plate radius of a side frame', '倉内肋骨の面材の曲率半径'),
  summary: t(
    'The least radius of the face plate where a hold frame runs into its end bracket.',
    '倉内肋骨と端部ブラケットの結合部における面材の最小曲率半径を求めます。',
  ),
  topic: TOPICS.details,
  clause: sideFrameClause,
  amendment,
  inputs: {
    L: particular('L', { optional: true }),
    b_f: millimetres(t('Breadth of the face plate', '面材の幅'), { typical: [50, 600] }),
    t_f: thickness(t('Net thickness of the face plate', '面材のネット板厚'), { scantling: 'net' }),
    t_c: corrosion(t('Corrosion addition', '腐食予備厚')),
    r: offered(millimetres(t('Offered radius', '設計曲率半径'), { typical: [50, 5000] }), 5),
  },
  exclusions: OUT_OF_SCOPE,
  steps: {
    r_min: {
      label: t('Least radius', '要求曲率半径'),
      unit: 'mm',
      basis: CORRIGENDA_5,
      headline: true,
      expr: '0.4 * b_f^2 / (t_f + t_c)',
      before: '0.3 * b_f^2 / (t_f + t_c)',
    },
  },
  criteria: [atLeast('r', 'r_min', { label: t('Radius of the face plate', '面材の曲率半径'), basis: CORRIGENDA_5 })],
  figures: [
    sweep('r_min', { title: t('Least radius against breadth', '面材の幅と要求曲率半径'), over: 'b_f', against: 'r' }),
  ],
  sketch: frameSketch,
  example: { b_f: 150, t_f: 14, t_c: 4, r: 550 },
});
