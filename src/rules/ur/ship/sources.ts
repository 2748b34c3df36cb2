import { ruleText, t } from '../../../calc';

/** Each was read whole, in the page images of its PDF. */
export const TEXTS = {
  S4: t('IACS UR S4, Rev.4 (April 2017)', 'IACS 統一規則 S4 Rev.4（2017 年 4 月）'),
  S5: t('IACS UR S5, Rev.1 Corr.1 (June 2019)', 'IACS 統一規則 S5 Rev.1 Corr.1（2019 年 6 月）'),
  S7: t('IACS UR S7, Rev.4 (May 2010)', 'IACS 統一規則 S7 Rev.4（2010 年 5 月）'),
  S11: t('IACS UR S11, Rev.10 (December 2020)', 'IACS 統一規則 S11 Rev.10（2020 年 12 月）'),
  S11A: t('IACS UR S11A (June 2015)', 'IACS 統一規則 S11A（2015 年 6 月）'),
};

export const S4 = ruleText(TEXTS.S4);
export const S5 = ruleText(TEXTS.S5);
export const S7 = ruleText(TEXTS.S7);
export const S11 = ruleText(TEXTS.S11);
export const S11A = ruleText(TEXTS.S11A);
