import {
  AMENDED,
  arrow,
  atLeast,
  BEFORE,
  box,
  choice,
  defineCheck,
  designPoint,
  dimension,
  drawing,
  type Edition,
  type Figure,
  flag,
  MECHANICS,
  num,
  offered,
  type Point,
  solid,
  t,
} from '../../../calc';
import { csrT } from '../../common/clauses';
import { thickness } from '../../common/quantities';
import { through } from '../../common/sketching';
import { DOCUMENTS, NOTICE_2 } from '../../common/sources';
import { TOPICS } from '../../common/topics';

const amendment = t(
  'Plate of exactly 6.5 mm now counts as thin. Secondary members in tanks may go down to 5.5 mm, and superstructures and deckhouses to 3.5 mm.',
  '板厚がちょうど 6.5 mm の場合は薄い側の区分となりました。また、二次部材は 5.5 mm、船楼及び甲板室は 3.5 mm まで減じてよいことになりました。',
);

const clause = csrT(t('Table 6.5.2', '表 6.5.2'), {
  title: t('Minimum leg length', '最小脚長'),
  summary: t(
    'No fillet weld may be smaller than the greatest of the minimums that apply to it: one for plate thickness and process, one for the top 3 m of a tank under the weather deck, and one for the rest of the cargo tank region. See also 6/5.9.3.',
    '隅肉溶接の脚長は、該当する最小値のうち最大のもの以上とします。最小値は、板厚と溶接方法、暴露甲板を頂板とするタンクの頂部 3 m、その他の貨物タンク区域について定められています。6/5.9.3 も参照してください。',
  ),
  source: DOCUMENTS.notice2,
  change: amendment,
});

const inTank = '(location == "tank-top" or location == "cargo")';
const deep = { when: 'process == "deep"', expr: '4' };
const byZone = [{ when: 'location == "tank-top"', expr: '6.5' }, { expr: '6' }];
const leg = { unit: 'mm', basis: NOTICE_2 };

const PLACES = Object.entries({
  'tank-top': t('Top 3 m of a tank', 'タンク頂部 3 m'),
  cargo: t('Cargo region', '貨物タンク区域'),
  other: t('Elsewhere', 'その他'),
  superstructure: t('Erections', '船楼・甲板室'),
});

const legFigure: Figure = {
  title: t('Minimum leg of this weld by location', '場所ごとの最小脚長'),
  draw(scope) {
    const legs = (edition: Edition) =>
      PLACES.map(([location], x): Point => [x, scope.vary({ location }, edition)?.num('l_min') ?? Number.NaN]);
    const here = PLACES.findIndex(([location]) => location === scope.choice('location'));
    return {
      kind: 'chart',
      x: { title: t('Location', '位置'), unit: '-', ticks: PLACES.map(([, label], value) => ({ value, label })) },
      y: { title: t('Leg length', '脚長'), unit: 'mm', include: [0] },
      series: [
        { name: BEFORE, style: 'bars', tone: 'muted', points: legs('before') },
        { name: AMENDED, style: 'bars', tone: 'primary', points: legs('amended') },
        designPoint(here, scope.maybe('l_leg') ?? scope.num('l_min')),
      ],
    };
  },
};

export const weldLeg = defineCheck({
  id: 'csr-t.weld-leg',
  title: t('Minimum leg of a fillet weld', '隅肉溶接の最小脚長'),
  summary: t(
    'The least leg length by plate thickness, process and location.',
    '板厚、溶接方法及び場所に応じた最小脚長を確認します。',
  ),
  topic: TOPICS.details,
  clause,
  amendment,
  inputs: {
    t_p: thickness(t('Gross plate thickness', '板のグロス板厚'), { scantling: 'gross' }),
    process: choice(
      t('Process', '溶接方法'),
      {
        ordinary: t('Manual or automatic', '手溶接又は自動溶接'),
        deep: t('Automatic deep penetration', '自動溶込み溶接'),
      },
      { default: 'ordinary' },
    ),
    location: choice(t('Location', '位置'), {
      'tank-top': t(
        'Within 3 m below a weather-deck top of a cargo or ballast tank',
        '暴露甲板を頂板とする貨物・バラストタンクのトップ下 3 m 以内',
      ),
      cargo: t('Elsewhere in the cargo tank region', 'その他の貨物タンク区域内'),
      superstructure: t(
        'Superstructure or deckhouse, outside the cargo tank region',
        '貨物タンク区域外の船楼又は甲板室',
      ),
      other: t('Anywhere else', 'その他の場所'),
    }),
    secondary: flag(t('Secondary member', '二次部材'), {
      default: false,
      when: inTank,
      help: t(
        'Such as a carling, a buckling stiffener or a tripping bracket.',
        'カーリング、座屈防止用の防撓材、トリッピングブラケットなど。',
      ),
    }),
    l_leg: offered(num('mm', t('Offered leg length', '設計脚長'), { typical: [2.5, 25] }), 0.5),
  },
  steps: {
    l_plate: {
      ...leg,
      label: t('Minimum for the plate thickness', '板厚による最小脚長'),
      expr: [
        { when: 'location == "superstructure"', expr: '3.5' },
        { when: 't_p <= 6.5', expr: '4' },
        deep,
        { expr: '4.5' },
      ],
      before: [
        { when: 't_p < 6.5', expr: '4' },
        deep,
        {
          when: 't_p == 6.5',
          expr: '4.5',
          basis: MECHANICS,
          note: t(
            'The 2006 table leaves out exactly 6.5 mm. It is taken as the thicker class.',
            '2006 年版の表は板厚 6.5 mm ちょうどを規定していないため、厚い側の区分としています。',
          ),
        },
        { expr: '4.5' },
      ],
    },
    l_zone: {
      ...leg,
      label: t('Minimum for the location', '場所による最小脚長'),
      when: inTank,
      expr: [{ when: 'secondary', expr: '5.5' }, ...byZone],
      before: byZone,
    },
    l_min: { ...leg, label: t('Minimum leg length', '最小脚長'), headline: true, expr: 'max(l_plate, opt(l_zone))' },
  },
  criteria: [atLeast('l_leg', 'l_min', { label: t('Leg length', '脚長'), basis: NOTICE_2 })],
  advisories: [
    {
      message: t(
        'This is the minimum only. The leg that Section 6/5 requires for strength may be greater.',
        '最小脚長のみの確認です。6/5 の強度上の要求脚長がこれを上回る場合があります。',
      ),
    },
  ],
  figures: [legFigure],
  sketch: () =>
    drawing(
      solid(box(-40, -12, 80, 12)),
      solid(box(-6, 0, 12, 45)),
      ...[-1, 1].map((side) => solid(through([6 * side, 0], [17 * side, 0], [6 * side, 11]), { fill: 'secondary' })),
      dimension([17, 0], [17, 11], 'l_leg', -22),
      arrow([-22, 32], [-6, 32], 't_p'),
    ),
  example: { t_p: 12, process: 'ordinary', location: 'cargo', secondary: true, l_leg: 5.5 },
});
