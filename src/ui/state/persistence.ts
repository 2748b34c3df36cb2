import { create } from 'zustand';
import { t } from '../../calc/text';
import { type Entry, Library, RECORD_PREFIX, type StorageFault } from '../../project/library';
import { tr } from '../language';
import { notify } from './notices';
import { changeSettings, useSettings } from './settings';
import { showProject, useWorkspace } from './workspace';

/** Long enough to let a keystroke paint first. Leaving the page saves at once. */
const SAVE_DELAY_MS = 40;
/** A large project is saved less often, so that saving takes about a twentieth of the time spent typing. */
const PAUSE_PER_SAVE = 20;
const LONGEST_DELAY_MS = 2000;
const TAB_KEY = 'hullcheck:open';

export const library = new Library(
  () => localStorage,
  (name) => tr(`${name} (conflict copy)`, `${name}（競合コピー）`),
);

/** `changes` counts the writes to the library, for the pages that list it. */
export const useStorage = create<{ open?: Entry; fault?: StorageFault; changes: number }>(() => ({ changes: 0 }));

let timer: ReturnType<typeof setTimeout> | undefined;
let delayMs = SAVE_DELAY_MS;
let editListener: ((saved: Entry) => void) | undefined;

/** Tells of each edit that this tab has stored, unlike those that it follows from other tabs. */
export function onEditSaved(listener: (saved: Entry) => void): void {
  editListener = listener;
}

export function publish(open = useStorage.getState().open): void {
  useStorage.setState(({ changes }) => ({ open, fault: library.fault, changes: changes + 1 }));
}

/** Each tab reopens its own project after a reload; a new tab opens the last one used. */
function remember(id: string): void {
  changeSettings({ lastProject: id });
  try {
    sessionStorage.setItem(TAB_KEY, id);
  } catch {
    // Storage is blocked, which the banner says.
  }
}

function remembered(): string | undefined {
  try {
    return sessionStorage.getItem(TAB_KEY) ?? useSettings.getState().lastProject;
  } catch {
    return undefined;
  }
}

export function hold(entry: Entry | undefined): void {
  useStorage.setState({ open: entry });
  showProject(entry?.project);
  if (entry) remember(entry.id);
  publish();
}

function holdConflictCopy(copy: Entry): void {
  hold(copy);
  notify({
    important: true,
    text: t(
      'The stored project was changed elsewhere at the same time. Both versions are kept; this tab now holds the conflict copy.',
      '保存済みのプロジェクトが別のタブなどで同時に変更されました。両方の内容を保存し、このタブでは競合コピーを開いています。',
    ),
  });
}

/** Stores the open project, if it or its record has changed. */
export function save(changes?: Partial<Entry>): void {
  clearTimeout(timer);
  timer = undefined;
  const [{ open }, { project }] = [useStorage.getState(), useWorkspace.getState()];
  if (!open || !project || (project === open.project && !changes)) return;
  const isEdited = project !== open.project;
  const began = performance.now();
  const saved = library.put({ ...open, ...(isEdited && { isUnexported: true }), ...changes, project });
  delayMs = Math.min(LONGEST_DELAY_MS, SAVE_DELAY_MS + PAUSE_PER_SAVE * (performance.now() - began));
  if (saved.id === open.id) publish(saved);
  else holdConflictCopy(saved);
  if (isEdited) editListener?.(saved);
}

/** Stores what is held in memory alone, now that there may be room. */
export function saveAgain(): void {
  const { open } = useStorage.getState();
  library.retry(open?.id);
  save(open && library.isUnsaved(open.id) ? {} : undefined);
  publish();
}

function followOtherTabs(): void {
  saveAgain();
  const { open } = useStorage.getState();
  const now = open && library.reconcile(open);
  if (!now || now === open) publish();
  else if (now.id !== open.id) holdConflictCopy(now);
  else if (now.deletedAt) {
    hold(undefined);
    notify({ text: t('The project was deleted in another tab.', 'プロジェクトが別のタブで削除されました。') });
  } else if (JSON.stringify(now.project) === JSON.stringify(open.project)) publish({ ...now, project: open.project });
  // The undo history goes, or undoing here would take back the other tab's work.
  else hold(now);
}

export function startPersistence(): void {
  const last = library.get(remembered() ?? '');
  hold(last?.deletedAt ? undefined : last);
  useWorkspace.subscribe(({ project }, before) => {
    if (project !== before.project) timer ??= setTimeout(save, delayMs);
  });
  addEventListener('storage', ({ key }) => (key === null || key.startsWith(RECORD_PREFIX)) && followOtherTabs());
  // A page that comes back from the browser's history has missed those events.
  addEventListener('pageshow', ({ persisted }) => persisted && followOtherTabs());
  for (const leaving of ['blur', 'hashchange', 'pagehide']) addEventListener(leaving, () => save());
  document.addEventListener('visibilitychange', () => save());
  addEventListener('beforeunload', (event) => {
    save();
    if (library.hasUnsaved) event.preventDefault();
  });
}
