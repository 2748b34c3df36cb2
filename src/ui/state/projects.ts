import { t } from '../../calc/text';
import { decodeText } from '../../project/decodeText';
import type { Entry } from '../../project/library';
import { checkFileSize } from '../../project/limits';
import { newId, type Project } from '../../project/project';
import { parseProject, writeProject } from '../../project/projectFile';
import { download } from '../download';
import { tr } from '../language';
import { go, PATHS } from '../route';
import { askForPersistence } from './durability';
import { causeOf, dismiss, type Notice, notify, notifyError } from './notices';
import { hold, library, publish, save, saveAgain, useStorage } from './persistence';
import { useWorkspace } from './workspace';

export const projectName = ({ name }: Project): string => name || tr('Untitled project', '名称未設定');

export const projectFileName = (project: Project): string => `${projectName(project)}.hullcheck.json`;

const isOpen = (id: string) => useStorage.getState().open?.id === id;

export function openProject(id: string): void {
  save();
  if (!isOpen(id)) hold(library.get(id));
  go(PATHS.overview);
}

/** Opens `project` as a new one, and returns its id. */
export function addProject(project: Project, path: string = PATHS.overview): string {
  save();
  const entry = library.put({ id: newId(), isUnexported: false, project });
  hold(entry);
  go(path);
  void askForPersistence();
  return entry.id;
}

export function duplicateProject({ project }: Entry): void {
  const name = projectName(project);
  const id = addProject({ ...project, name: tr(`${name} (copy)`, `${name}（コピー）`) });
  changeRecord(id, { isUnexported: true });
}

export function changeRecord(id: string, changes: Partial<Entry>): void {
  const entry = library.get(id);
  if (isOpen(id)) save(changes);
  else if (entry) library.put({ ...entry, ...changes });
  publish();
}

export const restoreProject = (id: string): void => changeRecord(id, { deletedAt: undefined });

export function deleteProject(id: string): void {
  changeRecord(id, { deletedAt: new Date().toISOString() });
  if (isOpen(id)) hold(undefined);
  notify({
    text: t('Project deleted.', 'プロジェクトを削除しました。'),
    action: { label: t('Restore', '復元'), run: () => restoreProject(id) },
  });
}

export function eraseRecord(id: string): void {
  if (library.get(id)?.tiedFile) import('./disk/ties').then(({ forgetTie }) => forgetTie(id), notifyError);
  library.erase(id);
  saveAgain();
}

export const markExported = (id: string): void =>
  changeRecord(id, { exportedAt: new Date().toISOString(), isUnexported: false });

export function exportProject(id = useStorage.getState().open?.id ?? ''): void {
  const project = isOpen(id) ? useWorkspace.getState().project : library.get(id)?.project;
  if (!project) return;
  download(writeProject(project), projectFileName(project), 'application/json');
  markExported(id);
}

let refusal: Notice | undefined;

/** Adds a project file, or the project that a report carries, beside the others. */
export async function importProject(file: File): Promise<void> {
  if (refusal) dismiss(refusal);
  try {
    checkFileSize(file.size);
    const bytes = new Uint8Array(await file.arrayBuffer());
    const { isPdf, projectFromPdf } = await import('../../project/pdfAttachment');
    const { text, doubt } = decodeText(isPdf(bytes) ? projectFromPdf(bytes) : bytes);
    addProject(parseProject(text));
    if (doubt) notify({ text: doubt, important: true });
  } catch (error) {
    const { en, ja } = causeOf(error);
    const text = t(`"${file.name}" was not opened. ${en}`, `「${file.name}」を開けませんでした。${ja}`);
    refusal = { text, important: true };
    notify(refusal);
  }
}
