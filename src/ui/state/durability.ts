import { create } from 'zustand';
import { t } from '../../calc/text';
import { hasUnexportedEdits } from '../../project/library';
import { go, PATHS } from '../route';
import { notify } from './notices';
import { library, useStorage } from './persistence';

const REMIND_AFTER_MS = 30 * 60_000;

/** `isPersistent` is the browser's promise not to clear the site's storage by itself. Absent until it has answered. */
export const useDurability = create<{ isPersistent?: boolean }>(() => ({}));

async function learn(question: 'persisted' | 'persist'): Promise<void> {
  const answer = await navigator.storage?.[question]?.().catch(() => false);
  useDurability.setState({ isPersistent: answer === true });
}

export const askForPersistence = (): Promise<void> => learn('persist');

function remind(savedBefore: number): void {
  if (useDurability.getState().isPersistent) return;
  const { length: count } = library
    .list()
    .entries.filter(
      (entry) => !entry.deletedAt && hasUnexportedEdits(entry) && Date.parse(entry.savedAt ?? '') <= savedBefore,
    );
  if (count === 0) return;
  notify({
    important: true,
    text: t(
      `${count === 1 ? 'A project has' : `${count} projects have`} edits that were never exported, and this browser may erase them.`,
      `書き出していない変更のあるプロジェクトが ${count} 件あります。ブラウザにより消去されるおそれがあります。`,
    ),
    action: { label: t('Show projects', 'プロジェクト一覧'), run: () => go(PATHS.projects) },
  });
}

/** Reminds of edits left from an earlier visit, and again after each half hour's work that was not exported. */
export async function watchDurability(): Promise<void> {
  let reminder: ReturnType<typeof setTimeout> | undefined;
  useStorage.subscribe(({ open }) => {
    if (open?.isUnexported) {
      reminder ??= setTimeout(() => {
        reminder = undefined;
        remind(Date.now());
      }, REMIND_AFTER_MS);
    } else {
      clearTimeout(reminder);
      reminder = undefined;
    }
  });
  await learn('persisted');
  remind(Date.now() - REMIND_AFTER_MS);
}
