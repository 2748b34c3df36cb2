import { type Check, t, type Warning } from '../../../calc';
import { contractDate, particular, shipType } from '../../common/particulars';

type Exclusions = NonNullable<Check['exclusions']>;

export const scopeInputs = {
  ship_type: shipType,
  contract_date: { ...contractDate, optional: true },
} as const;

/** For a check of one member, which needs the ship only to tell whether the rule applies. */
export const memberScopeInputs = { L: particular('L', { optional: true }), ...scopeInputs };

const ofType = (type: string) => `has(ship_type) and ship_type == "${type}"`;

/** A ship with no contract date is taken as one being designed today. */
const contractedFrom = (date: string) => `(not has(contract_date) or contract_date >= "${date}")`;

const CSR_IN_FORCE = contractedFrom('2006-04-01');
const S11A_IN_FORCE = contractedFrom('2016-07-01');

export const OUTSIDE_S11: Exclusions = [
  {
    when: 'has(L) and L < 90',
    reason: t(
      'UR S11 applies to ships of 90 m in length and above.',
      '統一規則 S11 は、長さ 90 m 以上の船舶に適用します。',
    ),
  },
  {
    when: `${ofType('container-ship')} and ${S11A_IN_FORCE}`,
    reason: t(
      'A container ship contracted on or after 2016-07-01 comes under UR S11A, not S11.',
      '2016 年 7 月 1 日以降に建造契約されたコンテナ船には、S11 ではなく S11A を適用します。',
    ),
  },
  {
    when: `${ofType('bulk-carrier')} and ${CSR_IN_FORCE}`,
    reason: t(
      'UR S11 does not apply to CSR bulk carriers: 90 m and above, contracted on or after 2006-04-01. For a ship outside the CSR, such as an ore carrier, give the type as “Other”.',
      '統一規則 S11 は、CSR 適用のばら積貨物船（長さ 90 m 以上、2006 年 4 月 1 日以降の建造契約）には適用しません。鉱石運搬船など CSR 対象外の船舶は、種類を「その他」としてください。',
    ),
  },
  {
    when: `${ofType('oil-tanker')} and has(L) and L >= 150 and ${CSR_IN_FORCE}`,
    reason: t(
      'UR S11 does not apply to CSR oil tankers: 150 m and above, contracted on or after 2006-04-01.',
      '統一規則 S11 は、CSR 適用の油タンカー（長さ 150 m 以上、2006 年 4 月 1 日以降の建造契約）には適用しません。',
    ),
  },
];

export const OUTSIDE_S11A: Exclusions = [
  {
    when: 'has(L) and L < 90',
    reason: t(
      'UR S11A applies to ships of 90 m in length and above.',
      '統一規則 S11A は、長さ 90 m 以上の船舶に適用します。',
    ),
  },
  {
    when: 'has(ship_type) and ship_type != "container-ship"',
    reason: t(
      'UR S11A applies to container ships, and to ships that mainly carry containers. Other ships come under UR S11 or the CSR.',
      '統一規則 S11A は、コンテナ船及び主としてコンテナを運搬する船舶に適用します。その他の船舶には S11 又は CSR を適用します。',
    ),
  },
  {
    when: `not ${S11A_IN_FORCE}`,
    reason: t(
      'UR S11A applies to ships contracted on or after 2016-07-01. Earlier ones come under UR S11.',
      '統一規則 S11A は、2016 年 7 月 1 日以降の建造契約船に適用します。それ以前の船舶には S11 を適用します。',
    ),
  },
];

export const TYPE_UNKNOWN: Warning = {
  when: 'not has(ship_type)',
  input: 'ship_type',
  message: t(
    'Without it, nothing shows that this UR applies. Container ships come under UR S11A, CSR ships under neither, and others under UR S11.',
    '船種が未入力のため、この統一規則の適用を確認できません。コンテナ船には S11A、その他の船舶には S11 が適用され、CSR 適用船にはどちらも適用されません。',
  ),
};

const beyondS11 = (input: string, when: string, range: string): Warning => ({
  input,
  when,
  message: t(
    `This ship has ${range}, for which the society may ask for more than UR S11 does (S11.1).`,
    `本船は ${range} に該当し、船級協会が S11 に加えて特別な検討を求めることがあります（S11.1）。`,
  ),
});

export const S11_RANGES: Warning[] = [
  beyondS11('B', 'L / B <= 5', 'L/B ≤ 5'),
  beyondS11('D', 'has(D) and B / D >= 2.5', 'B/D ≥ 2.5'),
  beyondS11('L', 'L >= 500', 'L ≥ 500 m'),
  beyondS11('C_B', 'C_B < 0.6', 'C_B < 0.6'),
  {
    input: 'contract_date',
    when: `not ${contractedFrom('2022-01-01')}`,
    message: t(
      'This is Rev.10 of UR S11, for ships contracted on or after 2022-01-01. An earlier revision governs this ship.',
      '本チェックは S11 Rev.10（2022 年 1 月 1 日以降の建造契約船）によります。本船にはそれ以前の版が適用されます。',
    ),
  },
];

const beyondS11A = (input: string, when: string, range: string): Warning => ({
  input,
  when,
  message: t(
    `The wave loads of UR S11A hold for ${range} only. The society may ask for a direct calculation (S11A.1.1.2).`,
    `S11A の波浪荷重の適用範囲は ${range} です。船級協会が直接計算を求めることがあります（S11A.1.1.2）。`,
  ),
});

export const S11A_RANGES: Warning[] = [
  beyondS11A('L', 'L > 500', '90 m ≤ L ≤ 500 m'),
  beyondS11A('B', 'L / B < 5 or L / B > 9', '5 ≤ L/B ≤ 9'),
  beyondS11A('T_SC', 'B / T_SC < 2 or B / T_SC > 6', '2 ≤ B/T ≤ 6'),
  beyondS11A('C_B', 'C_B < 0.55 or C_B > 0.9', '0.55 ≤ C_B ≤ 0.9'),
];
