import { crossChecked, ruleText, sisterRule, type Text, t } from '../../calc';
import { joinTexts } from '../../calc/text';

/** The texts in which formulas were read. */
export const DOCUMENTS = {
  interpretations: t('IACS Common Interpretations CI-T1 to CI-T8', 'IACS 共通解釈 CI-T1～CI-T8'),
  notice2: t('ClassNK Part CSR-T, Rule Change Notice No. 2', '鋼船規則 CSR-T 編 Rule Change Notice No.2'),
  corrigenda5: t('ClassNK Part CSR-B, Corrigenda 5', '鋼船規則 CSR-B 編 Corrigenda 5'),
  bulkCommentary: t(
    'Commentary on Part CSR-B, ClassNK journal No. 276 (2006)',
    '鋼船規則 CSR-B 編の解説（日本海事協会会誌 No.276、2006 年）',
  ),
  partCCommentary: t('Commentary on Part C, 2024 amendment 2', '鋼船規則 C 編 2024 年改正 2 の解説'),
  krBulk: t(
    'Korean Register Rules Part 11 (CSR-B, print of about 2014)',
    '韓国船級 規則第 11 編（CSR-B、2014 年頃の版）',
  ),
  bulkProgram: t("W. Jeong's program of CSR-B (2010)", 'W. Jeong による CSR-B の計算プログラム（2010 年）'),
  krTanker: t(
    'Korean Register Rules Part 12 (CSR-T, print of about 2014)',
    '韓国船級 規則第 12 編（CSR-T、2014 年頃の版）',
  ),
};

/** The source line of a clause that draws on several documents. */
export const readIn = (...documents: Text[]): Text => joinTexts(documents, '; ', '；');

export const COMMENTARY_AND_PRINT = readIn(DOCUMENTS.bulkCommentary, DOCUMENTS.krBulk);
export const NOTICE_AND_PRINT = readIn(DOCUMENTS.notice2, DOCUMENTS.krTanker);

export const INTERPRETATIONS = ruleText(DOCUMENTS.interpretations);
export const NOTICE_2 = ruleText(DOCUMENTS.notice2);
export const CORRIGENDA_5 = ruleText(DOCUMENTS.corrigenda5);
export const BULK_COMMENTARY = ruleText(DOCUMENTS.bulkCommentary);
export const PART_C_COMMENTARY = ruleText(DOCUMENTS.partCCommentary);
export const KR_BULK = ruleText(DOCUMENTS.krBulk);
export const BULK_PROGRAM = crossChecked(DOCUMENTS.bulkProgram);
export const KR_TANKER = ruleText(DOCUMENTS.krTanker);
export const UR_S11 = sisterRule('IACS UR S11');
export const UR_S11A = sisterRule('IACS UR S11A');
export const UR_S10 = sisterRule('IACS UR S10');

/** The plate buckling cases, for the rules whose own table is not among the sources. */
export const BUCKLING_TABLE = sisterRule('CSR-T Table 10.3.1');
