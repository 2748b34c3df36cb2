import { same, type Text, t } from '../text';

/** The last two come from the user's rule book, and never from a check. */
export type BasisKind =
  'rule-text' | 'cross-checked' | 'sister-rule' | 'mechanics' | 'unverified' | 'confirmed' | 'corrected';

/** How well a formula is backed, and the text in which it was read. */
export interface Basis {
  kind: BasisKind;
  source?: Text;
}

export const ruleText = (source: Text): Basis => ({ kind: 'rule-text', source });
/** Not read in the rule, but equal to `program`, an independent program of that rule. */
export const crossChecked = (program: Text): Basis => ({ kind: 'cross-checked', source: program });
export const sisterRule = (name: string): Basis => ({ kind: 'sister-rule', source: same(name) });
export const MECHANICS: Basis = { kind: 'mechanics' };
export const UNVERIFIED: Basis = { kind: 'unverified' };

export const BASIS_LABELS: Record<BasisKind, Text> = {
  'rule-text': t('Rule text', '規則本文'),
  'cross-checked': t('Cross-checked', '他プログラムと一致'),
  'sister-rule': t('Sister rule', '関連規則'),
  mechanics: t('Mechanics', '力学・モデル化'),
  unverified: t('Unverified', '未照合'),
  confirmed: t('Confirmed by the user', '使用者が照合済み'),
  corrected: t("User's formula", '使用者による訂正式'),
};

export const BASIS_MEANINGS: Record<BasisKind, Text> = {
  'rule-text': t('Read in a text of this rule or its commentary.', 'この規則の本文又は解説で確認した内容です。'),
  'cross-checked': t(
    'Not read in the rule, but equal to an independent program of that rule.',
    '規則本文では確認していませんが、同じ規則を実装した別のプログラムと結果が一致します。',
  ),
  'sister-rule': t('Read only in a related rule.', '関連する別の規則でのみ確認した内容です。'),
  mechanics: t(
    'Beam or plate theory, or a stated modelling choice.',
    '梁・板の理論、又は本ツールが定めたモデル化によります。',
  ),
  unverified: t(
    'Model-recalled and not compared with any rule text. Check it against your rule book.',
    'AI モデルの記憶によるもので、規則本文と照合していません。お手元の規則で確認してください。',
  ),
  confirmed: t(
    'A user found it to agree with their copy of the rule.',
    '使用者が手元の規則と照合し、一致することを確認した内容です。',
  ),
  corrected: t(
    "A user typed it from their copy of the rule, in place of Hullcheck's own.",
    '使用者が手元の規則に基づいて入力し、Hullcheck の算式に代えて用いている算式です。',
  ),
};
