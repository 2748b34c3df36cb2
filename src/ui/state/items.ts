import { isBlank } from '../../calc/evaluate/readField';
import type { Check, RawInputs } from '../../calc/model/check';
import { t } from '../../calc/text';
import { suggestedEdition } from '../../project/amendments';
import { emptyProject, freeName, type Item, newId, replaceItem, withChanges } from '../../project/project';
import { withItemOn } from '../../project/sections';
import { language, say, tr } from '../language';
import { go, PATHS } from '../route';
import { dismiss, notify, useNotices } from './notices';
import { addProject } from './projects';
import { edit, undo, useWorkspace } from './workspace';

export const UNDO = { label: t('Undo', '元に戻す'), run: undo };

// After any further change, a notice's Undo would take back something other than what it names.
useWorkspace.subscribe(({ project }, before) => {
  if (project !== before.project)
    useNotices
      .getState()
      .notices.filter(({ action }) => action === UNDO)
      .forEach(dismiss);
});

export function changeItem(id: string, change: (item: Item) => Item, field?: string): void {
  edit((project) => replaceItem(project, id, change), field && `${id} ${field}`);
}

export function changeInputs(id: string, changes: RawInputs, field?: string): void {
  changeItem(id, (item) => ({ ...item, inputs: withChanges(item.inputs, changes) }), field);
}

/** `section` is the place of the one that it is to use. */
export function addItem(check: Check, inputs: RawInputs = {}, section?: number): void {
  const id = newId();
  if (!useWorkspace.getState().project) addProject(emptyProject(tr('New project', '新規プロジェクト')), PATHS.item(id));
  edit((project) => {
    const [name, edition] = [freeName(project, say(check.title)), suggestedEdition(check, project) ?? 'amended'];
    const added = { ...project, items: [...project.items, { id, check: check.id, name, edition, inputs }] };
    return section === undefined ? added : withItemOn(added, id, section, language());
  });
  go(PATHS.item(id));
}

export function duplicateItem(item: Item): void {
  const id = newId();
  edit((project) => {
    const copy = { ...item, id, name: freeName(project, item.name || item.check) };
    return { ...project, items: project.items.toSpliced(project.items.indexOf(item) + 1, 0, copy) };
  });
  go(PATHS.item(id));
}

export function deleteItem({ id }: Item): void {
  go(PATHS.overview);
  edit((project) => ({ ...project, items: project.items.filter((item) => item.id !== id) }));
  notify({ text: t('Item deleted.', '項目を削除しました。'), action: UNDO });
}

/** The example comes whole, so it may bring particulars that are not this ship's; the user is told which. */
export function fillExample(item: Item, check: Check): void {
  const ship = useWorkspace.getState().evaluation?.ship.values ?? {};
  const isShips = (key: string) => check.inputs[key]?.particular && !isBlank(ship[key]);
  const entries = Object.entries(check.example).filter(([key, value]) => !isShips(key) || ship[key] !== value);
  changeItem(item.id, (old) => ({ ...old, inputs: Object.fromEntries(entries), overrides: undefined }));
  const own = entries.flatMap(([key]) => (isShips(key) ? [key] : [])).join(', ');
  const [en, ja] = own
    ? [
        ` It has its own ${own}; clear them to use the ship's.`,
        `${own} は例題の値です。空欄にすると主要目の値を使います。`,
      ]
    : ['', ''];
  notify({ text: t(`Example filled in.${en}`, `例題を入力しました。${ja}`), action: UNDO });
}
