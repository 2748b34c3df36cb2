import {
  atLeast,
  axisOf,
  caption,
  defineCheck,
  dimension,
  drawing,
  type Figure,
  flag,
  offered,
  type Scope,
  t,
} from '../../../calc';
import { csrT } from '../../common/clauses';
import { metres } from '../../common/quantities';
import { guideLine, heavyLine } from '../../common/sketching';
import { NOTICE_2, NOTICE_AND_PRINT } from '../../common/sources';
import { TOPICS } from '../../common/topics';

const amendment = t(
  'The double bottom may be locally shallower if its overall strength is kept. The least depth of the centre girder is deleted.',
  '二重底の全体強度が損なわれなければ、深さを局所的に小さくしてよいことになりました。中心線桁板の深さの規定は削除されました。',
);

const clause = csrT('8/4.2', {
  title: t('Double bottom of the machinery space', '機関区域の二重底'),
  summary: t(
    'The machinery space generally has a double bottom with a centre girder, at least as deep as 5/3.2.1 requires in the cargo tank region. Where its depth differs from the next space, the inner bottom is sloped to keep the longitudinal material continuous.',
    '機関区域は一般に中心線桁板を有する二重底とし、深さは貨物タンク区域の要求値（5/3.2.1）以上とします。隣接区域と深さが異なる場合は、内底板を傾斜させて縦通部材の連続性を確保します。',
  ),
  source: NOTICE_AND_PRINT,
  change: amendment,
});

const depth = { typical: [0.4, 5] } as const;

/** A profile, with the depths to scale. */
function sketch(scope: Scope) {
  const d_req = scope.num('d_req');
  const d_db = scope.maybe('d_db') ?? d_req;
  const d_local = scope.maybe('d_local') ?? d_db;
  const x = (share: number) => 5 * d_req * share;
  return drawing(
    heavyLine([0, 0], [x(1), 0]),
    heavyLine([0, d_db], [x(0.3), d_db], [x(0.4), d_local], [x(0.7), d_local], [x(0.8), d_db], [x(1), d_db]),
    guideLine([0, d_req], [x(1), d_req]),
    dimension([0, 0], [0, d_req], 'd_req'),
    dimension([x(1), 0], [x(1), d_db], 'd_db', -16),
    ...(scope.has('d_local') ? [dimension([x(0.55), 0], [x(0.55), d_local], 'd_local', 0)] : []),
    caption([x(0.15), 1.2 * Math.max(d_db, d_req)], t('Inner bottom', '内底板')),
  );
}

const PLACES = {
  d_db: t('General', '一般部'),
  d_local: t('Recess', '局所部'),
  h_girder: t('Centre girder', '中心線桁板'),
};

const depthFigure: Figure = {
  title: t('Depths against the requirement', '二重底の深さと要求値'),
  draw(scope) {
    const places = Object.entries(PLACES).filter(
      ([key]) => scope.has(key) && (key !== 'h_girder' || scope.edition === 'before'),
    );
    const ticks = places.map(([, label], value) => ({ value, label }));
    return {
      kind: 'chart',
      x: { title: t('Place', '箇所'), unit: '-', ticks },
      y: { title: t('Depth', '深さ'), unit: 'm', include: [0] },
      series: [
        {
          name: t('This design', '本設計'),
          style: 'bars',
          tone: 'primary',
          points: places.map(([key], i) => [i, scope.num(key)]),
        },
      ],
      guides: [{ axis: 'y', value: scope.num('d_req'), name: axisOf(scope, 'd_req').title, tone: 'secondary' }],
    };
  },
};

export const machineryDoubleBottom = defineCheck({
  id: 'csr-t.machinery-double-bottom',
  title: t('Depth of the engine room double bottom', '機関区域の二重底の深さ'),
  summary: t(
    'The double bottom of the machinery space against the depth required in the cargo tank region.',
    '機関区域の二重底の深さを、貨物タンク区域の要求値と比較します。',
  ),
  topic: TOPICS.application,
  clause,
  amendment,
  inputs: {
    d_req: metres(t('Depth required in the cargo tank region', '貨物タンク区域で要求される深さ'), {
      min: 1,
      typical: [1, 3],
      help: t(
        'From 5/3.2.1 of your rule book: its formula could not be read in the sources.',
        '5/3.2.1 の算式は参照資料で判読できないため、お手元の規則から入力してください。',
      ),
    }),
    d_db: { ...offered(metres(t('General depth', '一般部の深さ'), depth), 0.05), optional: undefined },
    d_local: metres(t('Least depth at a local recess', '局所的に浅い箇所の深さ'), { ...depth, optional: true }),
    strength_kept: flag(t('Overall strength is shown to be kept', '二重底の全体強度が損なわれないことを確認済み'), {
      default: false,
      when: 'has(d_local)',
    }),
    h_girder: metres(t('Least depth of the centre girder', '中心線桁板の最小深さ'), {
      ...depth,
      optional: true,
      offered: true,
      help: t('Judged under the 2006 text only.', '2006 年版の場合のみ判定します。'),
    }),
  },
  steps: {
    recess: {
      label: t('Locally lesser depth', '局所的な深さの減少'),
      basis: NOTICE_2,
      outcomes: {
        none: t('None below the requirement', '要求値を下回る箇所はない'),
        accepted: t('May be accepted', '認められる'),
        refused: t('Not allowed', '認められない'),
      },
      route: [
        { when: 'not has(d_local) or d_local >= d_req', outcome: 'none' },
        { when: 'strength_kept', outcome: 'accepted' },
        { outcome: 'refused' },
      ],
      before: [{ when: 'not has(d_local) or d_local >= d_req', outcome: 'none' }, { outcome: 'refused' }],
    },
  },
  criteria: [
    atLeast('d_db', 'd_req', { label: t('General depth', '一般部の深さ'), basis: NOTICE_2 }),
    atLeast('d_local', 'd_req', {
      label: t('Depth at the recess', '局所的に浅い箇所の深さ'),
      basis: NOTICE_2,
      when: 'has(d_local) and recess != "accepted"',
    }),
    atLeast('h_girder', 'd_req', {
      label: t('Depth of the centre girder', '中心線桁板の深さ'),
      basis: NOTICE_2,
      when: 'not amended',
    }),
  ],
  advisories: [
    {
      when: 'recess == "accepted"',
      message: t(
        'The recess rests on your statement that overall strength is kept. That is not calculated here.',
        '局所的な深さの減少は、全体強度が保たれるという入力に基づいています。強度そのものは計算していません。',
      ),
    },
  ],
  figures: [depthFigure],
  sketch,
  example: { d_req: 2, d_db: 2.3, d_local: 1.6, strength_kept: true, h_girder: 1.6 },
});
