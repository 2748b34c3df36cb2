import type { Job } from '../../../calc/evaluate/result';
import type { RawInputs } from '../../../calc/model/check';
import { type Text, t } from '../../../calc/text';
import { isBlocking } from '../../../hull/read/faults';
import { readSection } from '../../../hull/readSection';
import type { SectionCheck } from '../../../rules/hull/survey/contract';
import { ruleAdditions } from '../../../rules/hull/survey/corrosion';
import { withRows } from '../draft';

const TABLES = ['plates', 'stiffeners'] as const;

/** The section with the rule's corrosion addition in each row that it has one for, and what was done. */
export function withRuleCorrosion(
  section: RawInputs,
  check: SectionCheck,
  job: Job,
): { section?: RawInputs; report: Text } {
  // What is typed now is no obstacle, even a blank.
  const bare = TABLES.reduce((old, table) => withRows(old, table, (cells) => ({ ...cells, t_c: 0 })), section);
  const reading = readSection(bare);
  const fault = reading.faults.find(isBlocking);
  const additions = reading.ok && !fault && ruleAdditions(check, reading, job);
  if (!additions) {
    const { en, ja } = fault?.message ?? t('', '');
    return { report: t(`Mend the section first. ${en}`, `先に断面の誤りを修正してください。${ja}`) };
  }
  const counts = { changed: 0, lowered: 0, left: 0 };
  const filled = TABLES.reduce(
    (old, table) =>
      withRows(old, table, (cells, row) => {
        const t_c = additions[table][row];
        if (t_c === undefined) counts.left++;
        if (t_c === undefined || t_c === cells.t_c) return cells;
        counts.changed++;
        if (t_c < Number(cells.t_c)) counts.lowered++;
        return { ...cells, t_c };
      }),
    section,
  );
  const { changed, lowered, left } = counts;
  const rest =
    left > 0
      ? t(
          ` Rows left as they were, for want of a named space that the rule covers: ${left}.`,
          `${left} 行は、区画が未指定又は規則の対象外のため変更していません。`,
        )
      : t('', '');
  const report = t(
    `Corrosion additions changed: ${changed}, of which lowered: ${lowered}.${rest.en}`,
    `腐食予備厚を ${changed} 行で変更しました（うち減少 ${lowered} 行）。${rest.ja}`,
  );
  return { section: changed > 0 ? filled : undefined, report };
}
