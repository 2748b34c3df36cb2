import type { Language } from '../calc/text';

export interface ReportOptions {
  language: Language;
  detail: 'summary' | 'full';
  /** The items to show; all of them by default. The attached project is always whole. */
  itemIds?: readonly string[];
  /** Adds the chapter that compares the editions. */
  amendments: boolean;
  /** Leaves the project file out, for a report that goes to a third party. */
  withoutProject?: boolean;
}
