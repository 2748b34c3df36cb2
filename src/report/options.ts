import { type Language, type Text, t } from '../calc/text';

export const DETAILS = {
  summary: t('Summary', '要約版'),
  full: t('Full calculation', '詳細版'),
  verdicts: t('Verdicts only', '判定一覧のみ'),
} satisfies Record<string, Text>;

export interface ReportOptions {
  language: Language;
  detail: keyof typeof DETAILS;
  /** The items to show; all of them by default. The attached project is always whole. */
  itemIds?: readonly string[];
  /** Adds the chapter that compares the editions. */
  amendments: boolean;
  /** Leaves the project file out, for a report that goes to a third party. */
  withoutProject?: boolean;
}
