import * as z from 'zod/mini';
import { isRecord } from '../../calc/evaluate/readInputs';
import { t, UserError } from '../../calc/text';
import { decodeText } from '../decodeText';
import { FORMAT } from '../project';
import { bookEntriesSchema, checkShape, parseJson, restoreProject } from '../projectFile';
import { type BookEntry, withEntries } from './entries';

const BOOK_FORMAT = 'hullcheck-rule-book';
const BOOK_VERSION = 1;

export const writeRuleBook = (entries: readonly BookEntry[]): string =>
  `${JSON.stringify({ format: BOOK_FORMAT, version: BOOK_VERSION, entries }, undefined, 2)}\n`;

/** The entries of a rule book file, or of a project file. Of two for one claim, the later holds. */
export function readRuleBook(bytes: Uint8Array): BookEntry[] {
  const data = parseJson(decodeText(bytes).text);
  const { format, version } = isRecord(data) ? data : { format: undefined, version: undefined };
  if (format === FORMAT) return withEntries([], restoreProject(data).ruleBook ?? []);
  if (format !== BOOK_FORMAT) {
    throw new UserError(
      t(
        `This is not a Hullcheck rule book: it lacks "format": "${BOOK_FORMAT}".`,
        `Hullcheck の規則照合ファイルではありません（"format": "${BOOK_FORMAT}" がありません）。`,
      ),
    );
  }
  if (version !== BOOK_VERSION) {
    throw new UserError(
      t(
        `This Hullcheck reads rule books of version ${BOOK_VERSION} only. Update it.`,
        `この版が読める規則照合ファイルはバージョン ${BOOK_VERSION} のみです。アプリを更新してください。`,
      ),
    );
  }
  checkShape(z.object({ entries: bookEntriesSchema }), data);
  return withEntries([], (data as { entries: BookEntry[] }).entries);
}
