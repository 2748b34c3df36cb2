import {
  atLeast,
  axisOf,
  caption,
  choice,
  defineCheck,
  designPoint,
  dimension,
  drawing,
  type Figure,
  flag,
  num,
  offered,
  type Scope,
  same,
  t,
} from '../../../calc';
import { contractDate, particular } from '../../common/particulars';
import { density } from '../../common/quantities';
import { BULK_COMMENTARY, CORRIGENDA_5, KR_BULK } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { OUT_OF_SCOPE } from '../scope';
import { densityChange, grabNotationClause, notationClause, scopeClause, speedClause } from './applicabilityClauses';
import { holdSection } from './holdSection';

const REQUIRED = t('Required', '必要');
const NOT_REQUIRED = t('Not required', '不要');
const large = 'L >= 150';
const heavyCargo = '(notation == "BC-A" or notation == "BC-B")';

const scopeFigure: Figure = {
  title: t('The ship within the scope of CSR-B', 'CSR-B 編の適用範囲と本船'),
  draw: (scope) => ({
    kind: 'chart',
    x: { ...axisOf(scope, 'L'), include: [50, 400] },
    y: { ...axisOf(scope, 'L_B'), include: [4, 8] },
    series: [
      {
        name: t('Limit of CSR-B', 'CSR-B 編の適用限界'),
        style: 'line',
        tone: 'primary',
        points: [
          [90, Math.max(8, scope.num('L_B'))],
          [90, 5],
          [350, 5],
          [350, Math.max(8, scope.num('L_B'))],
        ],
      },
      designPoint(scope.num('L'), scope.num('L_B')),
    ],
    bands: [{ from: 150, to: 350, name: t('BC notation, direct strength, fatigue', 'BC 付記・直接強度計算・疲労') }],
  }),
};

function sketch(scope: Scope) {
  const [B, D] = [scope.num('B'), scope.num('D')];
  return drawing(
    ...holdSection(B, D),
    caption([0, 0.5 * D], t('Cargo hold', '貨物倉')),
    dimension([-B / 2, 0], [B / 2, 0], 'B', -16),
    dimension([B / 2, 0], [B / 2, D], 'D', -16),
  );
}

export const applicability = defineCheck({
  id: 'csr-b.applicability',
  title: t('Application and class notations', '適用と船級符号への付記'),
  summary: t(
    'Whether CSR-B covers the ship, and which notations, remarks and analyses she then needs.',
    'CSR-B 編の適用の有無と、必要な付記、注記及び強度評価を判定します。',
  ),
  topic: TOPICS.application,
  clause: scopeClause,
  related: [speedClause],
  amendment: densityChange,
  inputs: {
    L: particular('L'),
    B: particular('B'),
    D: particular('D'),
    C_B: particular('C_B'),
    contract_date: { ...contractDate, optional: true },
    holds: choice(t('Construction of the holds', '貨物倉の構造'), {
      typical: t('Double bottom, topside and hopper tanks', '二重底、トップサイドタンク及びビルジホッパタンクあり'),
      hybrid: t('Hybrid: both tanks in at least one hold', 'ハイブリッド構造（1 倉以上に両タンクあり）'),
      other: t('No such hold, or an ore or combination carrier', '該当する貨物倉なし、又は鉱石運搬船・兼用船'),
    }),
    rho_max: density(t('Maximum design cargo density', '設計最大貨物密度'), {
      when: large,
      group: t('Design loading', '設計積付状態'),
    }),
    loading: choice(
      t('Heavy cargo at the deepest draught', '最大喫水での重量貨物の積付'),
      {
        alternate: t('Named holds may be empty', '指定した貨物倉を空倉にできる'),
        homogeneous: t('All holds are loaded', '全貨物倉に積載する'),
      },
      { when: `${large} and rho_max >= 1` },
    ),
    multi_port: flag(t('Designed for loading and unloading in several ports', '多港積荷・揚荷に対して設計している'), {
      when: large,
      default: false,
    }),
    X: offered(num('t', t('Mass of the empty grab', '空のグラブの質量'), { typical: [5, 60] }), 1),
  },
  exclusions: [
    ...OUT_OF_SCOPE,
    {
      when: 'holds == "other"',
      reason: t(
        'CSR-B needs a double bottom and at least one hold with topside and hopper tanks. It leaves out ore and combination carriers.',
        'CSR-B 編は、二重底を有し、トップサイドタンクとビルジホッパタンクを備えた貨物倉が 1 倉以上ある船舶が対象です。鉱石運搬船及び兼用船には適用しません。',
      ),
    },
    {
      when: 'L / B <= 5',
      reason: t('CSR-B applies where L/B is greater than 5.', 'CSR-B 編は、L/B が 5 を超える船舶に適用します。'),
    },
    {
      when: 'B / D >= 2.5',
      reason: t('CSR-B applies where B/D is less than 2.5.', 'CSR-B 編は、B/D が 2.5 未満の船舶に適用します。'),
    },
    {
      when: 'C_B < 0.6',
      reason: t('CSR-B applies where C_B is 0.6 or more.', 'CSR-B 編は、C_B が 0.6 以上の船舶に適用します。'),
    },
    {
      when: 'contract_date < "2006-04-01"',
      reason: t(
        'CSR-B applies to ships contracted on or after 2006-04-01.',
        'CSR-B 編は、2006 年 4 月 1 日以降の建造契約船に適用します。',
      ),
    },
  ],
  steps: {
    L_B: { label: t('Length to breadth', '長さ幅比'), symbol: 'L/B', unit: '-', basis: KR_BULK, expr: 'L / B' },
    B_D: { label: t('Breadth to depth', '幅深さ比'), symbol: 'B/D', unit: '-', basis: KR_BULK, expr: 'B / D' },
    analyses: {
      label: t('Direct strength, fatigue and ultimate strength', '直接強度計算、疲労強度及び縦曲げ最終強度の評価'),
      basis: BULK_COMMENTARY,
      outcomes: { required: REQUIRED, none: NOT_REQUIRED },
      route: [{ when: large, outcome: 'required' }, { outcome: 'none' }],
    },
    notation: {
      label: t('Notation', '船級符号への付記'),
      clause: notationClause,
      basis: KR_BULK,
      outcomes: { 'BC-A': same('BC-A'), 'BC-B': same('BC-B'), 'BC-C': same('BC-C'), none: t('None', 'なし') },
      route: [
        { when: 'L < 150', outcome: 'none' },
        { when: 'rho_max < 1', outcome: 'BC-C' },
        { when: 'loading == "alternate"', outcome: 'BC-A' },
        { outcome: 'BC-B' },
      ],
    },
    density_remark: {
      label: t('Remark of the maximum cargo density', '最大貨物密度の注記'),
      when: heavyCargo,
      basis: CORRIGENDA_5,
      outcomes: { required: REQUIRED, none: NOT_REQUIRED },
      route: [{ when: 'rho_max < 3', outcome: 'required' }, { outcome: 'none' }],
      before: [{ when: 'rho_max <= 3', outcome: 'required' }, { outcome: 'none' }],
    },
    no_MP: {
      label: t('Notation "no MP"', '「no MP」の付記'),
      when: large,
      basis: CORRIGENDA_5,
      outcomes: { required: REQUIRED, none: NOT_REQUIRED },
      route: [{ when: 'multi_port', outcome: 'none' }, { outcome: 'required' }],
    },
    empty_holds_remark: {
      label: t('Remark of the holds that may be empty', '空倉とする貨物倉の組合せの注記'),
      when: large,
      basis: CORRIGENDA_5,
      outcomes: { required: REQUIRED, none: NOT_REQUIRED },
      route: [{ when: 'notation == "BC-A"', outcome: 'required' }, { outcome: 'none' }],
    },
    grab: {
      label: t('Notation GRAB [X]', '付記 GRAB [X]'),
      clause: grabNotationClause,
      basis: BULK_COMMENTARY,
      outcomes: { required: REQUIRED, voluntary: t('Voluntary', '任意') },
      route: [{ when: heavyCargo, outcome: 'required' }, { outcome: 'voluntary' }],
    },
    X_min: {
      label: t('Least mass of the grab', 'グラブの最小質量'),
      unit: 't',
      when: 'grab == "required" or has(X)',
      basis: BULK_COMMENTARY,
      headline: true,
      expr: '20',
    },
  },
  criteria: [
    atLeast('X', 'X_min', { label: t('Mass of the grab', 'グラブの質量'), when: 'has(X_min)', basis: BULK_COMMENTARY }),
  ],
  advisories: [
    {
      when: 'contract_date >= "2015-07-01"',
      message: t(
        'For tankers the harmonised CSR took over with contracts from 2015-07-01. Our CSR-B sources give no end date: ask your class society which rule applies.',
        'タンカーでは 2015 年 7 月 1 日以降の建造契約船から調和 CSR が適用されています。参照した CSR-B 編の資料には適用終了日の記載がないため、適用規則を船級協会に確認してください。',
      ),
    },
  ],
  figures: [scopeFigure],
  sketch,
  example: {
    L: 222,
    B: 32.26,
    D: 20,
    C_B: 0.87,
    holds: 'typical',
    rho_max: 3,
    loading: 'alternate',
    multi_port: true,
    X: 20,
  },
});
