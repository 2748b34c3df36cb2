import {
  arc,
  arrow,
  atMost,
  axisOf,
  curve,
  defineCheck,
  designPoint,
  dimension,
  drawing,
  type Figure,
  flag,
  type Scope,
  t,
} from '../../../calc';
import { csrT } from '../../common/clauses';
import { millimetres, thickness } from '../../common/quantities';
import { guideLine, heavyLine } from '../../common/sketching';
import { KR_TANKER, NOTICE_2, NOTICE_AND_PRINT } from '../../common/sources';
import { TOPICS } from '../../common/topics';

const amendment = t(
  'The limit on s_a and s_b where there are no intermediate brackets, the greater of R/3 and 50t, is deleted.',
  '中間ブラケットがない場合の s_a、s_b の上限（R/3 と 50t の大きい方）が削除されました。',
);

const clause = csrT('8/2.3.1.2', {
  title: t('Longitudinals beside an unstiffened bilge', 'ビルジ部で縦通防撓材を省略する場合の配置'),
  summary: t(
    'Where the bilge has no longitudinals, one is fitted on the bottom and one on the side close to where the curve starts: generally within a third of the spacing.',
    'ビルジ部の縦通防撓材を省略する場合、湾曲部が始まる位置の近くの船底と船側に縦通防撓材を配置します。その距離は一般に心距の 1/3 以内とします。',
  ),
  source: NOTICE_AND_PRINT,
  change: amendment,
});

const distance = { min: 0, typical: [10, 1000] } as const;
const spacing = { typical: [300, 1500] } as const;
const unbracketed = 'not amended and not brackets';
const oldTextOnly = { when: 'not brackets', optional: 'amended' };
const limit = { unit: 'mm', basis: KR_TANKER, headline: true } as const;

function sketch(scope: Scope) {
  const [a, b, s_a, s_b] = [scope.num('a'), scope.num('b'), scope.num('s_a'), scope.num('s_b')];
  const R = scope.maybe('R') ?? 2 * s_a;
  const web = 0.45 * s_a;
  return drawing(
    heavyLine([-a - 1.4 * s_a, 0], ...arc([0, R], R, -90, 0), [R, R + b + 1.4 * s_b]),
    ...[a, a + s_a].map((y) => heavyLine([-y, 0], [-y, web])),
    ...[b, b + s_b].map((z) => heavyLine([R, R + z], [R - web, R + z])),
    guideLine([0, 0], [0, R], [R, R]),
    arrow([0, R], [R * Math.SQRT1_2, R * (1 - Math.SQRT1_2)], 'R'),
    dimension([-a, 0], [0, 0], 'a', -12),
    dimension([-a - s_a, 0], [-a, 0], 's_a', -30),
    dimension([R, R], [R, R + b], 'b', -12),
    dimension([R, R + b], [R, R + b + s_b], 's_b', -34),
  );
}

const distanceFigure: Figure = {
  title: t('Distance from the turn of bilge against spacing', '心距と湾曲部の端からの距離'),
  draw(scope) {
    const [s_a, s_b, s_max] = [scope.num('s_a'), scope.num('s_b'), scope.maybe('s_max')];
    const ends = [0.7 * Math.min(s_a, s_b), 1.3 * Math.max(s_a, s_b)];
    return {
      kind: 'chart',
      x: { title: t('Spacing s_a, s_b', '心距 s_a、s_b'), unit: 'mm' },
      y: { title: t('Distance a, b', '距離 a、b'), unit: 'mm' },
      series: [
        {
          name: t('Upper limit', '上限'),
          style: 'dashed',
          tone: 'secondary',
          points: curve(scope, 'a_max', 's_a', ends),
        },
        designPoint(s_a, scope.num('a'), t('Bottom', '船底')),
        { ...designPoint(s_b, scope.num('b'), t('Side', '船側')), tone: 'primary' },
      ],
      guides: s_max ? [{ axis: 'x', value: s_max, name: axisOf(scope, 's_max').title, tone: 'muted' }] : [],
    };
  },
};

export const bilgeLongitudinals = defineCheck({
  id: 'csr-t.bilge-longitudinals',
  title: t('Longitudinals beside the bilge', 'ビルジ部に隣接する縦通防撓材'),
  summary: t(
    'How close to the turn of bilge the nearest longitudinals should lie, where the bilge has none.',
    'ビルジ部の縦通防撓材を省略する場合に、湾曲部の端から最寄りの縦通防撓材までの距離を確認します。',
  ),
  topic: TOPICS.application,
  clause,
  amendment,
  inputs: {
    a: millimetres(
      t('Lower turn of bilge to the nearest longitudinal', '湾曲部の下端から最寄りの船底縦通防撓材まで'),
      distance,
    ),
    s_a: millimetres(
      t('Spacing of the two nearest bottom longitudinals', '最寄りの船底縦通防撓材 2 本の心距'),
      spacing,
    ),
    b: millimetres(
      t('Upper turn of bilge to the nearest longitudinal', '湾曲部の上端から最寄りの船側縦通防撓材まで'),
      distance,
    ),
    s_b: millimetres(t('Spacing of the two nearest side longitudinals', '最寄りの船側縦通防撓材 2 本の心距'), spacing),
    brackets: flag(t('Intermediate brackets between transverses', '横桁間に中間ブラケットがある'), {
      default: false,
      group: t('For the 2006 text', '2006 年版で用いる項目'),
    }),
    R: millimetres(t('Bilge radius', 'ビルジ半径'), { ...oldTextOnly, typical: [500, 6000] }),
    t: thickness(t('Shell thickness', '外板の板厚'), {
      ...oldTextOnly,
      help: t(
        'The text does not say gross or net. Net is on the safe side.',
        '規則はグロスかネットかを定めていません。ネット板厚とすれば安全側です。',
      ),
    }),
  },
  steps: {
    a_max: {
      ...limit,
      label: t('Greatest distance on the bottom', '船底の距離の上限'),
      expr: 's_a / 3',
      note: t(
        'The Japanese text measures s_a and s_b from the turn of bilge to the second longitudinal, which allows larger a and b. The spacing of the English text is used.',
        '和文は s_a、s_b を湾曲部の端から 2 本目の縦通防撓材までの距離としており、その場合 a、b の上限は大きくなります。ここでは英文に従い心距を用います。',
      ),
    },
    b_max: { ...limit, label: t('Greatest distance on the side', '船側の距離の上限'), expr: 's_b / 3' },
    s_max: {
      ...limit,
      basis: NOTICE_2,
      label: t('Greatest spacing without brackets', '中間ブラケットがない場合の心距の上限'),
      when: unbracketed,
      expr: 'max(R / 3, 50 * t)',
      note: t(
        'As the Japanese text measures them, a + s_a and b + s_b would be held to this.',
        '和文の定義による場合は、a + s_a 及び b + s_b をこの値以下とすることになります。',
      ),
    },
  },
  criteria: [
    atMost('a', 'a_max', { label: t('Distance on the bottom', '船底の距離'), basis: NOTICE_2, advisory: true }),
    atMost('b', 'b_max', { label: t('Distance on the side', '船側の距離'), basis: NOTICE_2, advisory: true }),
    atMost('s_a', 's_max', { label: t('Bottom spacing', '船底縦通防撓材の心距'), basis: NOTICE_2, when: unbracketed }),
    atMost('s_b', 's_max', { label: t('Side spacing', '船側縦通防撓材の心距'), basis: NOTICE_2, when: unbracketed }),
  ],
  advisories: [
    {
      when: 'max(s_a, s_b) <= s_max and max(a + s_a, b + s_b) > s_max',
      message: t(
        'The Japanese text measures from the turn of bilge to the second longitudinal. Read that way, the limit of {s_max} mm is not met: ask the Society.',
        '和文どおり湾曲部の端から 2 本目の縦通防撓材まで測ると、上限 {s_max} mm を超えます。船級協会に確認してください。',
      ),
    },
  ],
  figures: [distanceFigure],
  sketch,
  example: { a: 250, s_a: 840, b: 260, s_b: 820, brackets: false, R: 2200, t: 16 },
});
