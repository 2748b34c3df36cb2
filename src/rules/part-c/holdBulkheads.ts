import {
  arrow,
  box,
  caption,
  choice,
  defineCheck,
  type Figure,
  type Point,
  type Shape,
  solid,
  type Text,
  t,
} from '../../calc';
import { particular } from '../common/particulars';
import { PART_C_COMMENTARY } from '../common/sources';
import { TOPICS } from '../common/topics';
import { amendment, clause } from './holdBulkheadsClauses';

const [YES, NO] = [t('Yes', 'はい'), t('No', 'いいえ')];
const NOT_MET = 'stability == "not_met"';
const DOMESTIC = 'voyage == "domestic" and L_LL >= 80';

const routeTo = (outcome: string) => [
  { when: 'stability == "met"', outcome: 'stability' },
  { when: DOMESTIC, outcome },
  { outcome: 'unknown' },
];

const routeFigure: Figure = {
  title: t('The path taken', '判定の流れ'),
  draw(scope) {
    const applies = scope.choice('applies');
    const isKnown = applies === 'annex' || applies === 'chapter_2';
    const node = ([x, y]: Point, label: Text, taken: boolean): Shape[] => [
      solid(box(x - 5, y - 0.7, 10, 1.4), { fill: undefined, tone: taken ? 'design' : 'muted', width: taken ? 3 : 1 }),
      caption([x, y], label),
    ];
    const down = (y: number, label: Text) => [
      arrow([0, y - 0.7], [0, y - 2.3]),
      caption([0.3, y - 1.5], label, 'start'),
    ];
    const across = (y: number, label: Text) => [arrow([5, y], [7.5, y]), caption([6.25, y + 0.5], label)];
    const rule =
      scope.edition === 'amended'
        ? t('Annex 1.1 An1.3.1', '附属書 1.1 An1.3.1')
        : t('2.2.1.4-2, -3', '2.2.1.4-2.、-3.');
    return {
      kind: 'drawing',
      shapes: [
        ...node([0, 6], t('Meets Pt 1 2.3?', '1 編 2.3 を満足'), true),
        ...across(6, YES),
        ...node([12.5, 6], t('2.2.1.4-1', '2.2.1.4-1.'), applies === 'stability'),
        ...down(6, NO),
        ...node([0, 3], t('Domestic, L_LL ≥ 80 m?', '非国際航海、L_LL ≥ 80 m'), applies !== 'stability'),
        ...across(3, YES),
        ...node([12.5, 3], rule, isKnown),
        ...down(3, NO),
        ...node([0, 0], t('See the rule', '規則を参照'), applies === 'unknown'),
      ],
      legend: [{ tone: 'design', name: t('This ship', '本船') }],
    };
  },
};

export const holdBulkheads = defineCheck({
  id: 'part-c.hold-bulkheads',
  title: t('Hold bulkheads: which clause applies', '倉内隔壁の適用規定'),
  summary: t(
    'Tells which requirements govern the arrangement of hold bulkheads.',
    '倉内隔壁の配置にどの規定を適用するかを判定します。',
  ),
  topic: TOPICS.application,
  clause,
  amendment,
  inputs: {
    stability: choice(t('Damage stability of Pt 1 2.3', '1 編 2.3 の損傷時復原性要件'), {
      met: t('Applies, and is fully met', '適用され、全て満足する'),
      not_met: t('Not fully met, or not applied', '一部を満足しない、又は適用されない'),
    }),
    voyage: choice(
      t('Voyages', '航海の種類'),
      {
        international: t('International', '国際航海に従事する'),
        domestic: t('Not international', '国際航海に従事しない'),
      },
      { when: NOT_MET },
    ),
    L_LL: particular('L_LL', { when: 'voyage == "domestic"', help: t('L_f in Part C.', 'C 編の L_f です。') }),
    registry: choice(
      t('Flag', '船籍'),
      { japan: t('Japanese', '日本籍'), other: t('Another flag', '外国籍') },
      { when: 'voyage == "domestic"' },
    ),
  },
  steps: {
    applies: {
      label: t('Arrangement of hold bulkheads', '倉内隔壁の配置'),
      basis: PART_C_COMMENTARY,
      outcomes: {
        stability: t('Pt 1 2.2.1.4-1: by damage stability', '1 編 2.2.1.4-1.（損傷時復原性による）'),
        chapter_2: t('Pt 1 2.2.1.4-2 and -3', '1 編 2.2.1.4-2. 及び -3.'),
        annex: t('Pt 1 Annex 1.1 An1.3.1', '1 編 附属書 1.1 An1.3.1'),
        unknown: t('Not settled by our sources', '参照資料からは判定できません'),
      },
      route: routeTo('annex'),
      before: routeTo('chapter_2'),
    },
    measures: {
      label: t('Alternative measures', '損傷時復原性要件の代替措置'),
      basis: PART_C_COMMENTARY,
      when: `${NOT_MET} and ${DOMESTIC} and registry == "japan"`,
      outcomes: {
        annex: t('Flooding alarms and a damage control plan, by Annex 1.1', '浸水警報装置及び損傷制御図（附属書 1.1）'),
        table_An4: t(
          'Flooding alarms and a damage control plan, by Annex 1.1 Table An4',
          '浸水警報装置及び損傷制御図（附属書 1.1 表 An4）',
        ),
      },
      route: [{ outcome: 'table_An4' }],
      before: [{ outcome: 'annex' }],
    },
  },
  advisories: [
    {
      when: 'applies == "unknown"',
      message: t(
        'The commentary shows this case only in figures that our copy lacks. Read Pt 1 2.2.1.4 and 2.3.1.1: this result does not mean that nothing is required.',
        'この場合の扱いは解説の図にのみ示されており、参照資料にはその図がありません。要件がないという意味ではないため、1 編 2.2.1.4 及び 2.3.1.1 を確認してください。',
      ),
    },
  ],
  figures: [routeFigure],
  example: { stability: 'not_met', voyage: 'domestic', L_LL: 96, registry: 'japan' },
});
