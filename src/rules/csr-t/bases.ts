import { sisterRule, t, UNVERIFIED } from '../../calc';

// Most formulas of the print are lost images. Where its list of symbols fits a related rule, that rule gives the form.
export const KR_CONTAINER = sisterRule('KR Rules Part 14');
export const KR_LNG = sisterRule('KR Rules Part 15');

// Each is spread into a step. A program of another rule confirms nothing.
export const ONLY_IN_BULK_PROGRAM = {
  basis: UNVERIFIED,
  note: t(
    "Seen only in W. Jeong's program, which is for bulk carriers.",
    'W. Jeong による計算プログラム（ばら積貨物船用）でのみ確認した算式です。',
  ),
};

export const ONLY_IN_HARMONISED_PROGRAM = {
  basis: UNVERIFIED,
  note: t(
    "Seen only in K. Rekoumis's program, which is for the harmonised rules.",
    'K. Rekoumis による計算プログラム（調和 CSR 用）でのみ確認した算式です。',
  ),
};
