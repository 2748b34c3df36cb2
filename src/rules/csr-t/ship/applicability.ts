import {
  choice,
  defineCheck,
  designPoint,
  type Figure,
  flag,
  holds,
  num,
  offered,
  type Text,
  t,
  UNVERIFIED,
} from '../../../calc';
import { contractDate, particular } from '../../common/particulars';
import { INTERPRETATIONS } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { CI_T7 } from '../interpretationClauses';

const EXCLUDED_TYPES = {
  'ore-oil': t('Ore/oil carrier', '鉱石／油兼用船'),
  obo: t('Ore/bulk/oil carrier', '鉱石／ばら積貨物／油兼用船'),
  chemical: t('Chemical tanker with no MARPOL oil certificate', 'MARPOL の油の証書を持たないケミカルタンカー'),
  asphalt: t('Asphalt carrier', 'アスファルト運搬船'),
  fpso: t('FPSO or FSO', 'FPSO、FSO'),
  independent: t('Oil in independent tanks only', '独立タンクにのみ油を積載する船舶'),
};

const USUAL_RANGE = [
  { test: 'r_LB > 5', label: t('L/B in the usual range', 'L/B が一般的な範囲内') },
  { test: 'r_BD < 2.5', label: t('B/D in the usual range', 'B/D が一般的な範囲内') },
  { test: 'C_B > 0.7', label: t('C_B in the usual range', 'C_B が一般的な範囲内') },
  { test: 'GM_full < 0.12 * B', label: t('Full load GM in the usual range', '均等満載状態の GM が一般的な範囲内') },
  { test: 'GM_ballast < 0.33 * B', label: t('Ballast GM in the usual range', 'バラスト状態の GM が一般的な範囲内') },
];

const olderShip = 'contract_date <= "2006-04-01"';
const standard = 'application == "standard"';
const metacentricHeight = (label: Text) => offered(num('m', label, { typical: [0.15, 30] }));

const NOVEL = t(
  'A novel design must be shown to be at least as safe as the rules require (3/4.1.2).',
  '新設計は、規則と同等以上の構造安全性を有することを証明する必要があります（3/4.1.2）。',
);
const RESTRICTED = t(
  'Restricted service is dealt with in Fig. PR1, which is missing from the source. Ask the Society.',
  '航路制限のある船舶の取扱いは図 PR1 によりますが、参照資料に含まれていません。船級協会に確認してください。',
);
const UNUSUAL = t(
  'The load formulas were made for ships of usual proportions. The Society decides how they apply to this one.',
  '荷重算式は一般的な主要目の船舶を対象としています。本船への適用方法は船級協会が決定します。',
);
const HARMONISED = t(
  'Contracts from 2015-07-01 fall under the harmonised CSR, which Hullcheck does not cover. That date is unverified.',
  '2015 年 7 月 1 日以降の建造契約船には調和 CSR が適用され、Hullcheck の対象外です。この日付は未照合です。',
);
const superseded = 'contract_date >= "2015-07-01"';
const unusual = `not (${USUAL_RANGE.map(({ test }) => test).join(' and ')})`;

const proportionsFigure: Figure = {
  title: t('Proportions against the usual range', '主要寸法比と一般的な範囲'),
  draw(scope) {
    const [r_LB, r_BD] = [scope.num('r_LB'), scope.num('r_BD')];
    const [from, to] = [Math.min(4, r_LB), Math.max(8, r_LB)];
    return {
      kind: 'chart',
      x: { title: t('Length over breadth L/B', '長さと幅の比 L/B'), unit: '-', include: [from, to] },
      y: { title: t('Breadth over depth B/D', '幅と深さの比 B/D'), unit: '-', include: [1, 3] },
      series: [
        {
          name: t('Limit: usual ships lie below and to the right', '限界（右下が一般的な範囲）'),
          style: 'dashed',
          tone: 'secondary',
          points: [
            [5, Math.min(1, r_BD)],
            [5, 2.5],
            [to, 2.5],
          ],
        },
        designPoint(r_LB, r_BD),
      ],
    };
  },
};

export const applicability = defineCheck({
  id: 'csr-t.applicability',
  title: t('Does CSR-T apply?', 'CSR-T の適用判定'),
  summary: t(
    'Whether the rules apply to a ship by its type, length and contract date, and whether it must be referred to the Society.',
    '船種、長さ、建造契約日から規則の適用の有無を判定し、船級協会の判断が必要かどうかを示します。',
  ),
  topic: TOPICS.application,
  clause: CI_T7,
  inputs: {
    ship_type: choice(t('Type of ship', '船舶の種類'), {
      oil: t('Oil tanker with integral tanks', '一体型タンクを有する油タンカー'),
      'oil-chemical': t('Chemical tanker with a MARPOL oil certificate', 'MARPOL の油の証書を持つケミカルタンカー'),
      ...EXCLUDED_TYPES,
    }),
    L: particular('L'),
    contract_date: {
      ...contractDate,
      help: t('For a conversion, that of the original ship.', '改造船では改造前の建造契約日とします。'),
    },
    conversion: choice(t('Conversion to an oil tanker', '油タンカーへの改造'), {
      none: t('None: built as a tanker', 'なし（タンカーとして建造）'),
      part: t('Part of the cargo region', '貨物区域の一部を改造'),
      whole: t('The whole cargo region', '全貨物区域を改造'),
    }),
    novel: flag(t('A novel design or unusual structure', '新設計又は特殊な構造形式である'), { default: false }),
    restricted: flag(t('Restricted service', '航路制限がある'), { default: false }),
    B: particular('B', { group: t('Proportions', '主要目') }),
    D: particular('D'),
    C_B: particular('C_B'),
    GM_full: metacentricHeight(t('GM in homogeneous full load', '均等満載状態の GM')),
    GM_ballast: metacentricHeight(t('GM in ballast', 'バラスト状態の GM')),
  },
  exclusions: [
    ...Object.entries(EXCLUDED_TYPES).map(([type, { en, ja }]) => ({
      when: `ship_type == "${type}"`,
      reason: t(`CSR-T does not apply to this type: ${en}.`, `${ja} には CSR-T は適用されません。`),
    })),
    {
      when: 'L < 150',
      reason: t(
        'CSR-T applies from L = 150 m; this ship is {L} m.',
        'CSR-T の適用は L = 150 m 以上です（本船は {L} m）。',
      ),
    },
    {
      when: 'conversion == "none" and contract_date < "2006-04-01"',
      reason: t('The ship was contracted before 2006-04-01.', '建造契約日が 2006 年 4 月 1 日より前です。'),
    },
    {
      when: `conversion == "part" and ${olderShip}`,
      reason: t(
        'A ship contracted by 2006-04-01 is exempt on conversion, unless its whole cargo region is converted.',
        '2006 年 4 月 1 日以前の建造契約船の改造は、全貨物区域を改造する場合を除き、適用が免除されます。',
      ),
    },
  ],
  steps: {
    extent: {
      label: t('Extent of application', '適用範囲'),
      basis: INTERPRETATIONS,
      outcomes: { ship: t('The whole ship', '船舶全体'), cargo: t('The cargo region only', '貨物区域のみ') },
      route: [
        {
          when: `conversion == "whole" and ${olderShip}`,
          outcome: 'cargo',
          note: t('The rest of an older ship stays exempt.', '既存船の貨物区域以外には適用しません。'),
        },
        {
          when: 'conversion != "none"',
          outcome: 'ship',
          note: t(
            'Only ships contracted by 2006-04-01 are exempt on conversion.',
            '改造の免除は 2006 年 4 月 1 日以前の建造契約船に限られます。',
          ),
        },
        {
          outcome: 'ship',
          note: t(
            'An oil tanker of 150 m or more, contracted from 2006-04-01.',
            '2006 年 4 月 1 日以降に建造契約された、長さ 150 m 以上の油タンカーです。',
          ),
        },
      ],
    },
    r_LB: {
      label: t('Length over breadth', '長さと幅の比'),
      unit: '-',
      basis: INTERPRETATIONS,
      headline: true,
      expr: 'L / B',
    },
    r_BD: {
      label: t('Breadth over depth', '幅と深さの比'),
      unit: '-',
      basis: INTERPRETATIONS,
      headline: true,
      expr: 'B / D',
    },
    application: {
      label: t('How the rules apply', '適用方法'),
      basis: INTERPRETATIONS,
      outcomes: {
        standard: t('As they stand', '規則をそのまま適用'),
        refer: t('Refer to the Society', '船級協会の判断による'),
        harmonised: t('The harmonised CSR applies instead', '調和 CSR を適用'),
      },
      route: [
        { when: superseded, outcome: 'harmonised', basis: UNVERIFIED, note: HARMONISED },
        { when: 'novel', outcome: 'refer', note: NOVEL },
        { when: 'restricted', outcome: 'refer', note: RESTRICTED },
        { when: unusual, outcome: 'refer', note: UNUSUAL },
        { outcome: 'standard' },
      ],
    },
  },
  // A referral is not a fail, so it leaves the item with no verdict and an advisory.
  criteria: [
    holds(standard, {
      label: t('The rules apply as they stand', '規則をそのまま適用できる'),
      basis: INTERPRETATIONS,
      when: standard,
    }),
    ...USUAL_RANGE.map(({ test, label }) => holds(test, { label, basis: INTERPRETATIONS, advisory: true })),
  ],
  advisories: [
    { when: superseded, message: HARMONISED },
    { when: 'novel', message: NOVEL },
    { when: 'restricted', message: RESTRICTED },
    { when: unusual, message: UNUSUAL },
  ],
  figures: [proportionsFigure],
  example: {
    ship_type: 'oil',
    L: 234,
    contract_date: '2010-06-15',
    conversion: 'none',
    novel: false,
    restricted: false,
    B: 42,
    D: 21.2,
    C_B: 0.83,
    GM_full: 4.6,
    GM_ballast: 12.5,
  },
});
