import {
  atMost,
  choice,
  defineCheck,
  type Figure,
  greatestOf,
  MECHANICS,
  num,
  type Point,
  same,
  t,
  table,
} from '../../../calc';
import { hullSteel, materialFactor } from '../../common/material';
import { particular } from '../../common/particulars';
import { stress, yieldStress } from '../../common/quantities';
import { BULK_COMMENTARY, KR_BULK } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { FROM_150_M, OUT_OF_SCOPE } from '../scope';
import { amendment, clause, fineClause } from './feAcceptanceClauses';

const MOST_DRAWN = 100;
const MOST_NAMED = 8;
const UTILISATION = t('Utilisation', '使用率');
const EQUIVALENT = t('Von Mises or axial stress', 'ミーゼス応力又は軸応力');
const component = { optional: 'has(sigma_vm) and not (has(sigma_x) or has(sigma_y) or has(tau))', typical: undefined };

const rankingFigure: Figure = {
  title: t(`The most highly used elements (up to ${MOST_DRAWN})`, `使用率の高い要素（上位 ${MOST_DRAWN} 個まで）`),
  draw(scope) {
    const ranked = scope
      .rows('elements')
      .map((row) => ({ eta: row.num('eta'), failed: row.failed, name: row.name }))
      .sort((a, b) => b.eta - a.eta)
      .slice(0, MOST_DRAWN);
    const named = ranked.length <= MOST_NAMED;
    const style = named ? 'bars' : 'points';
    const points = (failing: boolean) =>
      ranked.flatMap(({ eta, failed }, i): Point[] => (failed === failing ? [[i + 1, eta]] : []));
    return {
      kind: 'chart',
      x: named
        ? {
            title: t('Element', '要素'),
            unit: '-',
            ticks: ranked.map(({ name }, i) => ({ value: i + 1, label: same(name) })),
          }
        : { title: t('Rank', '順位'), unit: '-', include: [0] },
      y: { title: UTILISATION, unit: '-', include: [0] },
      series: [
        { name: t('Pass', '適合'), style, tone: 'pass', points: points(false) } as const,
        { name: t('Fail', '不適合'), style, tone: 'fail', points: points(true) } as const,
      ].filter((series) => series.points.length > 0),
      guides: [{ axis: 'y', value: 1, name: t('Limit', '限界値'), tone: 'secondary' }],
    };
  },
};

export const feAcceptance = defineCheck({
  id: 'csr-b.fe-acceptance',
  title: t('FE stress acceptance', '直接強度計算の応力評価'),
  summary: t(
    'Judges a pasted table of element stresses against the yield limits for a coarse or a fine mesh.',
    '貼り付けた要素応力の表を、貨物倉解析又は詳細メッシュの許容応力で判定します。',
  ),
  topic: TOPICS.buckling,
  clause,
  related: [fineClause],
  amendment,
  inputs: {
    L: particular('L', { optional: true }),
    mesh: choice(
      t('Model', '解析モデル'),
      {
        coarse: t('Cargo hold model', '貨物倉モデル'),
        orthotropic: t('Cargo hold model with orthotropic elements', '異方性要素を含む貨物倉モデル'),
        fine: t('Fine mesh, a quarter of the spacing', '詳細メッシュ（心距の 1/4）'),
      },
      { default: 'coarse' },
    ),
    R_eH: yieldStress({ optional: true, help: t('For the rows that give none.', '降伏応力のない行に用います。') }),
    M_SW: num('kNm', t('Permissible still water moment', '許容静水中縦曲げモーメント'), {
      level: 'static',
      optional: true,
      signed: true,
      help: t(
        'Only to show the moment for the homogeneous condition.',
        '均等積状態に用いるモーメントを表示する場合に入力します。',
      ),
    }),
    rows: table(
      t('Elements', '要素'),
      {
        sigma_x: stress(t('Normal stress in x', 'x 方向の直応力'), { sign: 'tension-positive', ...component }),
        sigma_y: stress(t('Normal stress in y', 'y 方向の直応力'), { sign: 'tension-positive', ...component }),
        tau: stress(t('Shear stress', 'せん断応力'), { level: 'strength', ...component }),
        sigma_vm: stress(EQUIVALENT, { sign: 'magnitude', optional: true, typical: undefined }),
        R_eH: yieldStress({ optional: true }),
      },
      {
        help: t(
          'Give the three components, or the von Mises stress, or the axial stress of a line element. With both, the greater counts.',
          '応力 3 成分、ミーゼス応力、又は線要素の軸応力を入力します。両方ある場合は大きい方で判定します。',
        ),
      },
    ),
  },
  governing: ['eta_max'],
  exclusions: [...OUT_OF_SCOPE, ...FROM_150_M],
  limits: [hullSteel()],
  steps: {
    M_SW_homogeneous: {
      label: t('Still water moment for the homogeneous condition', '均等積状態の静水中縦曲げモーメント'),
      symbol: 'M_SW,H',
      unit: 'kNm',
      level: 'static',
      basis: BULK_COMMENTARY,
      when: 'has(M_SW)',
      expr: '0.5 * M_SW',
    },
    R_eH_0: {
      label: t('Yield stress of the rows that give none', '降伏応力のない行に用いる値'),
      symbol: 'R_eH0',
      unit: 'N/mm²',
      basis: MECHANICS,
      when: 'has(R_eH)',
      expr: 'R_eH',
    },
    elements: {
      label: t('Each element', '各要素'),
      from: 'rows',
      show: ['sigma_eq', 'R_eH', 'sigma_allow', 'eta'],
      limits: [
        {
          require: 'has(R_eH)',
          input: 'R_eH',
          message: t(
            'Give the yield stress here, or for the whole table.',
            'この行又は表全体の降伏応力を入力してください。',
          ),
        },
        hullSteel(),
      ],
      steps: {
        R_eH: {
          label: t('Yield stress', '降伏応力'),
          unit: 'N/mm²',
          basis: MECHANICS,
          when: 'has(R_eH_0)',
          expr: 'R_eH_0',
        },
        k: materialFactor(),
        sigma_c: {
          label: t('Von Mises stress from the components', '応力成分によるミーゼス応力'),
          unit: 'N/mm²',
          sign: 'magnitude',
          basis: MECHANICS,
          when: 'has(sigma_x) and has(sigma_y) and has(tau)',
          expr: 'sqrt(sigma_x^2 - sigma_x * sigma_y + sigma_y^2 + 3 * tau^2)',
        },
        sigma_eq: {
          label: t('Reference stress', '評価応力'),
          unit: 'N/mm²',
          basis: KR_BULK,
          expr: [{ when: 'has(sigma_vm)', expr: 'max(abs(sigma_vm), opt(sigma_c))' }, { expr: 'sigma_c' }],
        },
        sigma_allow: {
          label: t('Permissible stress', '許容応力'),
          unit: 'N/mm²',
          basis: KR_BULK,
          expr: [
            { when: 'mesh == "fine"', expr: '280 / k' },
            { when: 'mesh == "orthotropic"', expr: '205 / k' },
            { expr: '235 / k' },
          ],
        },
        eta: { label: UTILISATION, unit: '-', basis: MECHANICS, expr: 'sigma_eq / sigma_allow' },
      },
      criteria: [atMost('sigma_eq', 'sigma_allow', { label: t('Element stress', '要素応力'), basis: KR_BULK })],
    },
    eta_max: {
      label: t('Greatest utilisation', '最大使用率'),
      unit: '-',
      basis: MECHANICS,
      headline: true,
      ...greatestOf('elements', 'eta'),
    },
  },
  advisories: [
    {
      when: '(mesh == "coarse" and eta_max > 0.95) or (mesh == "orthotropic" and eta_max > 0.85)',
      message: t(
        'Details listed in 7/3 need a fine mesh analysis where the utilisation exceeds 0.95, or 0.85 with orthotropic elements.',
        '7 章 3 節に定める箇所で使用率が 0.95（異方性要素では 0.85）を超える場合は、詳細メッシュ解析が必要です。',
      ),
    },
    {
      when: 'amended',
      message: t(
        'Primary members must also meet 6/4/4 (pillars). That, buckling and the deflection of the double bottom are not checked here.',
        '主要支持部材は 6/4/4（梁柱）も満たす必要があります。この要件、座屈及び二重底のたわみは、ここでは判定していません。',
      ),
    },
    {
      when: 'not amended',
      message: t(
        'Primary members of BC-A and BC-B ships must also meet 6/4/4 (pillars). That, buckling and the deflection of the double bottom are not checked here.',
        'BC-A 船及び BC-B 船の主要支持部材は 6/4/4（梁柱）も満たす必要があります。この要件、座屈及び二重底のたわみは、ここでは判定していません。',
      ),
    },
  ],
  warnings: [
    {
      when: 'eta_max < 0.15',
      input: 'rows',
      message: t(
        'No element reaches more than {eta_max} of its limit. Check that the stresses are in N/mm², not in kgf/mm² or GPa.',
        'どの要素も使用率が {eta_max} 以下です。応力の単位が kgf/mm² や GPa ではなく N/mm² であることを確認してください。',
      ),
    },
  ],
  figures: [rankingFigure],
  example: {
    L: 222,
    R_eH: 315,
    rows: [
      { name: '10231', sigma_x: -182, sigma_y: -64, tau: 48 },
      { name: '10488', sigma_x: 205, sigma_y: -71, tau: 62 },
      { name: '20417', sigma_x: 35, sigma_y: 58, tau: 112, R_eH: 235 },
      { name: '31052', sigma_vm: 268, R_eH: 355 },
      { name: '40120', sigma_vm: -154 },
    ],
  },
});
