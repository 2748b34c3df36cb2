import {
  atLeast,
  atMost,
  axisOf,
  box,
  choice,
  curve,
  defineCheck,
  designPoint,
  dimension,
  drawing,
  type Figure,
  flag,
  offered,
  type Scope,
  type Series,
  same,
  solid,
  spread,
  t,
} from '../../../calc';
import { particular } from '../../common/particulars';
import { corrosion, millimetres, offeredThickness, thickness } from '../../common/quantities';
import { CORRIGENDA_5, KR_BULK } from '../../common/sources';
import { steppedSweep } from '../../common/steppedSweep';
import { TOPICS } from '../../common/topics';
import { OUT_OF_SCOPE } from '../scope';
import { amendment, clause } from './filletWeldClauses';

const CATEGORIES = {
  F0: same('F0'),
  F1: same('F1'),
  F2: same('F2'),
  F3: same('F3'),
  F4: t('F4 (intermittent)', 'F4（断続溶接）'),
};

/** The slope of the leg against thickness: up to 10 mm, up to 20 mm, and above. */
const SLOPES = [
  ['(weld == "F1" or weld == "F4")', 0.5, 0.4, 0.3],
  ['weld == "F2"', 0.4, 0.3, 0.2],
  ['weld == "F3"', 0.3, 0.2, 0.1],
] as const;

const intermittent = 'category == "F4" and not continuous';
const inPlaceOfIntermittent = (replacement: string) => [
  { when: 'category == "F4" and continuous', outcome: replacement, basis: CORRIGENDA_5 },
  ...Object.keys(CATEGORIES).map((outcome) => ({ when: `category == "${outcome}"`, outcome })),
];

const categoriesFigure: Figure = {
  title: t('The categories compared', '溶接の種類ごとの脚長'),
  draw(scope) {
    const plates = spread(5, Math.max(30, Math.ceil(scope.num('t') / 10) * 10), 46);
    const tones = ['quaternary', 'primary', 'secondary', 'tertiary'] as const;
    const series = tones.map((tone, n): Series => {
      const varied = scope.vary({ category: `F${n}` });
      const points = varied ? curve(varied, 'leg_0', 't', plates) : [];
      return { name: same(n === 1 ? 'F1, F4' : `F${n}`), style: 'line', tone, points };
    });
    return {
      kind: 'chart',
      x: axisOf(scope, 't'),
      y: { ...axisOf(scope, 'leg_0'), include: [0] },
      series: [...series, designPoint(scope.num('t'), scope.num('leg_0'))],
    };
  },
};

function sketch(scope: Scope) {
  const [half, leg] = [scope.num('t') / 2, scope.maybe('leg') ?? scope.num('leg_req')];
  const reach = 2 * half + 2 * leg;
  return drawing(
    solid(box(-1.4 * reach, -2 * half, 2.8 * reach, 2 * half)),
    solid(box(-half, 0, 2 * half, reach)),
    ...[-1, 1].map((side) =>
      solid(
        [
          [side * half, 0],
          [side * (half + leg), 0],
          [side * half, leg],
        ],
        { fill: 'primary' },
      ),
    ),
    dimension([-half, reach], [half, reach], 't', 12),
    dimension([half + leg, 0], [half + leg, leg], 'l', -14),
  );
}

export const filletWeld = defineCheck({
  id: 'csr-b.fillet-weld',
  title: t('Leg of a fillet weld', '隅肉溶接の脚長'),
  summary: t(
    'The leg of a square tee joint from its category, plate thickness and corrosion addition.',
    '溶接の種類、板厚及び腐食予備厚から、直角な T 継手の要求脚長を求めます。',
  ),
  topic: TOPICS.details,
  clause,
  amendment,
  inputs: {
    L: particular('L', { optional: true }),
    category: choice(t('Category', '溶接の種類'), CATEGORIES, {
      help: t(
        'From Table 2 of the rule. For example: F0 unbracketed ends; F1 watertight boundaries and end brackets; F2 primary member webs clear of their ends; F3 bottom longitudinals; F4 most other stiffeners.',
        '規則の表 2 によります。例：F0 はブラケットのない端部、F1 は水密板の周囲と端部ブラケット、F2 は主要支持部材のウェブ（端部以外）、F3 は船底縦通防撓材、F4 はその他の多くの防撓材。',
      ),
    }),
    continuous: flag(t('Welded double continuous instead', '両面連続溶接で代用する'), {
      when: 'category == "F4"',
      default: false,
    }),
    t: thickness(t('As-built thickness of the abutting plate', '取り付ける板の建造板厚'), {
      scantling: 'gross',
      min: 2,
    }),
    t_c: corrosion(t('Corrosion addition of the member', '部材の腐食予備厚')),
    leg: offeredThickness(t('Offered leg', '設計脚長'), { symbol: 'l', typical: [2, 40] }),
    l_weld: offered(millimetres(t('Length of each weld', '溶接長さ'), { when: intermittent })),
    pitch: offered(millimetres(t('Pitch', 'ピッチ'), { when: intermittent, symbol: 'p' })),
  },
  exclusions: OUT_OF_SCOPE,
  limits: [
    {
      require: 't <= 50',
      input: 't',
      message: t('The table covers plates up to 50 mm.', '表の適用範囲は板厚 50 mm 以下です。'),
    },
  ],
  steps: {
    weld: {
      label: t('Category that sets the leg', '脚長に用いる種類'),
      basis: KR_BULK,
      outcomes: CATEGORIES,
      route: inPlaceOfIntermittent('F3'),
      before: inPlaceOfIntermittent('F2'),
    },
    leg_0: {
      label: t('Leg from the table', '表による脚長'),
      symbol: 'l_0',
      unit: 'mm',
      basis: KR_BULK,
      expr: [
        { when: 'weld == "F0"', expr: '0.7 * t' },
        ...SLOPES.flatMap(([category, thin, medium, thick]) => [
          { when: `${category} and t <= 10`, expr: `${thin} * t + 1` },
          { when: `${category} and t < 20`, expr: `${medium} * t + 2` },
          { when: category, expr: `${thick} * t + 4` },
        ]),
      ],
    },
    dleg: {
      label: t('Adjustment for corrosion', '腐食予備厚による修正'),
      symbol: 'Δl',
      unit: 'mm',
      basis: CORRIGENDA_5,
      signed: true,
      expr: [
        { when: 't_c > 5', expr: '1' },
        { when: 't_c > 4', expr: '0.5' },
        { when: 't_c > 3', expr: '0' },
        { expr: '-0.5' },
      ],
    },
    leg_req: {
      label: t('Required leg', '要求脚長'),
      symbol: 'l_req',
      unit: 'mm',
      basis: CORRIGENDA_5,
      headline: true,
      expr: [
        {
          expr: 'roundTo(leg_0 + dleg, 0.5)',
          note: t(
            'Rounding a tie upwards is our choice, on the safe side.',
            '中間値は本ツールの判断で安全側に切り上げます。',
          ),
        },
      ],
      before: 'leg_0 + dleg',
    },
  },
  criteria: [
    atLeast('leg', 'leg_req', { label: t('Leg', '脚長'), basis: KR_BULK }),
    atLeast('l_weld', '75', { label: t('Length of each weld', '溶接長さ'), when: intermittent, basis: KR_BULK }),
    atMost('pitch', '300', { label: t('Pitch', 'ピッチ'), when: intermittent, basis: KR_BULK }),
  ],
  figures: [
    steppedSweep('leg_req', {
      title: t('Required leg against thickness', '板厚と要求脚長'),
      over: 't',
      range: [6, 30],
      against: 'leg',
    }),
    categoriesFigure,
  ],
  sketch,
  example: { category: 'F2', t: 14, t_c: 4.5, leg: 6.5 },
});
