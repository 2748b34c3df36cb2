import { atLeast, choice, defineCheck, dimension, drawing, line, num, type Point, t, UNVERIFIED } from '../../../calc';
import { csrB } from '../../common/clauses';
import { DESIGN, NET_THICKNESS } from '../../common/labels';
import { hullSteel, materialFactor, roundedThickness } from '../../common/material';
import { particular } from '../../common/particulars';
import { metres, offeredThickness, spacingInMetres, yieldStress } from '../../common/quantities';
import { COMMENTARY_AND_PRINT, KR_BULK } from '../../common/sources';
import { steppedSweep } from '../../common/steppedSweep';
import { TOPICS } from '../../common/topics';
import { OUT_OF_SCOPE } from '../scope';

const clause = csrB('12/1', {
  title: t('The GRAB [X] notation', 'GRAB [X] の付記符号'),
  summary: t(
    'For grabs of up to X tonnes, empty, the inner bottom has a least net thickness. So do the hopper, lower stool, bulkheads and inner hull up to 3 m above its lowest point. Bilge wells are left out. The notation is required of BC-A and BC-B ships and optional for others, and X is at least 20.',
    '空の質量が X トン以下のグラブに対し、内底板と、その最下点から 3 m までのホッパ斜板、下部スツール、横隔壁及び内殻に最小ネット板厚を定めます。ビルジウェルは除きます。BC-A 船と BC-B 船には必須、その他の船舶には任意で、X は 20 以上とします。',
  ),
  background: t(
    "It answers SOLAS XII/6.5.1. The 20 t reflects the grabs that ports commonly use. The formula is a simple fit, in grab mass, steel and spacing, with Lloyd's Register's rule as its guide.",
    'SOLAS XII/6.5.1 に対応する規定です。20 トンは港湾で一般に使われるグラブを考慮した値です。算式は LR 規則を参考に、グラブの質量、材料及び心距で表した簡易式です。',
  ),
  source: COMMENTARY_AND_PRINT,
});

/** The corner of a hold in section, in m. */
function sketch() {
  const stiffener = (y: number) =>
    line([
      [y, 0],
      [y, -0.35],
    ]);
  const hold: Point[] = [
    [0, 0],
    [4.5, 0],
    [8.5, 4],
    [8.5, 5],
  ];
  return drawing(
    line(hold),
    line(
      [
        [0, 0],
        [4.5, 0],
        [7.5, 3],
      ],
      { width: 4, tone: 'primary' },
    ),
    ...[0.9, 1.8, 2.7, 3.6].map(stiffener),
    dimension([1.8, 0], [2.7, 0], 's'),
    dimension([6.3, 1.8], [6.3, 0], 'h', 0),
    dimension([7.5, 3], [7.5, 0], '3 m'),
    line(
      [
        [4.5, 0],
        [7.5, 0],
      ],
      { dashed: true },
    ),
  );
}

export const GRAB_OF_20_T = {
  require: 'M_GR >= 20',
  input: 'M_GR',
  message: t('The notation takes a grab of 20 t or more.', 'グラブの質量は 20 t 以上としてください。'),
};

export const grab = defineCheck({
  id: 'csr-b.grab',
  title: t('Plating struck by grabs', 'グラブ荷役に対する板厚'),
  summary: t(
    'The net thickness of the inner bottom and the lowest 3 m of the hold for the GRAB notation. It comes on top of the ordinary plating check.',
    'GRAB の付記符号に必要な、内底板と貨物倉の下部 3 m の板のネット板厚を求めます。通常の板厚の要件に加えて適用します。',
  ),
  topic: TOPICS.plating,
  clause,
  inputs: {
    L: particular('L', { optional: true }),
    member: choice(
      t('Member', '部材'),
      {
        inner_bottom: t('Inner bottom', '内底板'),
        hopper: t('Hopper sloping plate', 'ビルジホッパ斜板'),
        stool: t('Lower stool', '下部スツール'),
        wall: t('Transverse bulkhead or inner hull', '横隔壁又は内殻'),
      },
      { default: 'inner_bottom' },
    ),
    h: metres(t('Lower edge, above the lowest point of the inner bottom', '内底板の最下点から板の下端までの高さ'), {
      when: 'member != "inner_bottom"',
      min: 0,
      default: 0,
      typical: [0.05, 25],
    }),
    M_GR: num('t', t('Mass of the empty grab', '空のグラブの質量'), { typical: [20, 60] }),
    s: spacingInMetres(t('Spacing of stiffeners', '防撓材の心距')),
    R_eH: yieldStress(),
    t_net: offeredThickness(undefined, { scantling: 'net', group: DESIGN }),
  },
  exclusions: [
    ...OUT_OF_SCOPE,
    {
      when: 'has(h) and h > 3',
      reason: t(
        'The requirement ends 3 m above the lowest point of the inner bottom.',
        '適用範囲は、内底板の最下点から上方 3 m までです。',
      ),
    },
  ],
  limits: [hullSteel(), GRAB_OF_20_T],
  steps: {
    k: materialFactor(),
    t: {
      label: t('Thickness for the grab', 'グラブの衝撃に対する板厚'),
      symbol: 't_GR',
      unit: 'mm',
      scantling: 'net',
      basis: UNVERIFIED,
      expr: [
        { when: 'member == "inner_bottom"', expr: '0.28 * (M_GR + 50) * sqrt(s * k)' },
        { expr: '0.28 * (M_GR + 42) * sqrt(s * k)' },
      ],
    },
    t_req: roundedThickness('t', KR_BULK),
  },
  criteria: [atLeast('t_net', 't_req', { label: NET_THICKNESS, basis: KR_BULK })],
  figures: [
    steppedSweep('t_req', {
      title: t('Required thickness against grab mass', 'グラブの質量と要求板厚'),
      over: 'M_GR',
      range: [20, 45],
      against: 't_net',
    }),
  ],
  sketch,
  example: { L: 222, M_GR: 25, s: 0.85, R_eH: 315, t_net: 17.5 },
});
