import { type RuleSet, same, t } from '../../calc';

export const CSR_FROM = '2006-04-01';
export const HARMONISED_CSR_FROM = '2015-07-01';

const csrPeriod = (name: string): RuleSet['contractWarnings'] => [
  {
    from: HARMONISED_CSR_FROM,
    message: t(
      `The harmonised CSR, not ${name}, governs this ship: it was contracted on or after 2015-07-01. Hullcheck does not cover that rule. Confirm the date with your class society.`,
      `この船は 2015 年 7 月 1 日以降の建造契約船のため、${name} 編ではなく調和 CSR が適用されます。調和 CSR は Hullcheck の対象外です。適用日は船級協会に確認してください。`,
    ),
  },
  {
    before: CSR_FROM,
    message: t(
      `${name} does not govern this ship: it was contracted before 2006-04-01.`,
      `この船は 2006 年 4 月 1 日より前の建造契約船のため、${name} 編は適用されません。`,
    ),
  },
];

export const CSR_T: RuleSet = {
  id: 'csr-t',
  shortName: same('CSR-T'),
  name: t('Common Structural Rules for Double Hull Oil Tankers', '二重船殻油タンカーのための共通構造規則'),
  editions: {
    before: t('2006 text', '2006 年版'),
    amended: t('After Rule Change Notice No. 2', 'Rule Change Notice No.2 による改正後'),
  },
  contractWarnings: csrPeriod('CSR-T'),
  shipType: {
    type: 'oil-tanker',
    message: t(
      'CSR-T governs oil tankers only, but this ship is of another type.',
      'CSR-T 編は油タンカーにのみ適用されますが、本船は別の船種です。',
    ),
  },
};

export const CSR_B: RuleSet = {
  id: 'csr-b',
  shortName: same('CSR-B'),
  name: t('Common Structural Rules for Bulk Carriers', 'ばら積貨物船のための共通構造規則'),
  editions: {
    before: t('Before Corrigenda 5', 'Corrigenda 5 による改正前'),
    amended: t('After Corrigenda 5', 'Corrigenda 5 による改正後'),
  },
  contractWarnings: csrPeriod('CSR-B'),
  shipType: {
    type: 'bulk-carrier',
    message: t(
      'CSR-B governs bulk carriers only, but this ship is of another type.',
      'CSR-B 編はばら積貨物船にのみ適用されますが、本船は別の船種です。',
    ),
  },
};

export const PART_C: RuleSet = {
  id: 'part-c',
  shortName: t('Part C', 'C 編'),
  name: t('ClassNK Rules, Part C', '鋼船規則 C 編'),
  editions: {
    before: t('Before 2024 amendment 2', '2024 年改正 2 の改正前'),
    amended: t('After 2024 amendment 2', '2024 年改正 2 の改正後'),
  },
  amendedFrom: '2025-12-20',
};

const IN_FORCE = t('Text in force', '現行版');

export const UR: RuleSet = {
  id: 'ur',
  shortName: same('IACS UR'),
  name: t('IACS Unified Requirements S11 and S11A', 'IACS 統一規則 S11 及び S11A'),
  editions: { before: IN_FORCE, amended: IN_FORCE },
};

/** Not a rule: the mechanics of the hull girder, which every rule set draws on. */
export const HULL: RuleSet = {
  id: 'hull',
  shortName: t('Hull', '船体'),
  name: t('Hull girder mechanics', 'ハルガーダの断面計算'),
  editions: { before: t('Beam theory', '梁理論'), amended: t('Beam theory', '梁理論') },
};

export const RULE_SETS: readonly RuleSet[] = [CSR_T, CSR_B, PART_C, UR, HULL];
