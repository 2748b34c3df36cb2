import { t } from '../../../calc/text';
import { checkFileSize } from '../../../project/limits';
import { readProject, writeProject } from '../../../project/projectFile';
import { safeFileName } from '../../download';
import { tr } from '../../language';
import { notify, notifyError } from '../notices';
import { library, onEditSaved, save, useStorage } from '../persistence';
import { addProject, changeRecord, markExported, projectFileName, projectName } from '../projects';
import { type DiskFault, useDiskFaults } from './faults';
import { type FileHandle, forgetTie, keepTie, type Tie, tieOf } from './ties';

declare function showSaveFilePicker(options: object): Promise<FileHandle>;
declare function showOpenFilePicker(options: object): Promise<FileHandle[]>;

const PAUSE_MS = 600;
const WRITING = { mode: 'readwrite' } as const;
const types = [{ description: 'Hullcheck', accept: { 'application/json': ['.json'] } }];

const setFault = (id: string, fault?: DiskFault) => useDiskFaults.setState({ [id]: fault });

/** `overwrite` is the user's word that whatever the file holds may go. */
async function write(id: string, overwrite: boolean): Promise<DiskFault | undefined> {
  const tie = await tieOf(id);
  if (!library.get(id)?.tiedFile) return undefined;
  if (!tie) return 'missing';
  const { handle } = tie;
  if (((await handle.queryPermission?.(WRITING)) ?? 'granted') !== 'granted') return 'permission';
  const onDisk = await (await handle.getFile()).text();
  const entry = library.get(id);
  if (!entry) return undefined;
  const text = writeProject(entry.project);
  if (!overwrite && onDisk !== tie.text && onDisk !== text) return 'changed';
  const isUpToDate = onDisk === text || (!overwrite && text === tie.opensAs);
  if (!isUpToDate) {
    const stream = await handle.createWritable();
    await stream.write(text);
    await stream.close();
  }
  if (!isUpToDate || onDisk !== tie.text) await keepTie(id, { handle, text });
  save();
  const now = library.get(id);
  if (now && (overwrite || now.isUnexported) && writeProject(now.project) === text) markExported(id);
  return undefined;
}

let writesUnderWay = 0;

/** Brings the file up to date, unless it was changed from outside. Tabs take turns. */
async function saveToFile(id: string, overwrite = false): Promise<void> {
  writesUnderWay++;
  try {
    setFault(id, await navigator.locks.request('hullcheck:disk', () => write(id, overwrite)));
  } catch (error) {
    const { name } = error as Error;
    setFault(id, name === 'NotFoundError' ? 'missing' : name === 'NotAllowedError' ? 'permission' : 'failed');
  } finally {
    writesUnderWay--;
  }
}

export function overwriteFile(id: string): Promise<void> {
  save();
  return saveToFile(id, true);
}

export async function resumeSaving(id: string): Promise<void> {
  await (await tieOf(id))?.handle.requestPermission?.(WRITING).catch(() => {});
  await saveToFile(id);
}

export async function untie(id: string): Promise<void> {
  const isBehind = !!useDiskFaults.getState()[id];
  changeRecord(id, { tiedFile: undefined, ...(isBehind && { isUnexported: true }) });
  setFault(id);
  await forgetTie(id);
}

/** A file belongs to one project, so another that had it lets go. */
async function tie(id: string, made: Tie): Promise<void> {
  const { handle } = made;
  for (const other of library.list().entries.filter((entry) => entry.tiedFile && entry.id !== id)) {
    if (await (await tieOf(other.id))?.handle.isSameEntry?.(handle)) await untie(other.id);
  }
  await keepTie(id, made);
  changeRecord(id, { tiedFile: handle.name });
}

/** Closing the picker is no fault. */
const report = (error: unknown) => void ((error as Error).name === 'AbortError' || notifyError(error));

export async function tieToNewFile(id: string): Promise<void> {
  try {
    save();
    const project = library.get(id)?.project;
    if (!project) return;
    const handle = await showSaveFilePicker({ suggestedName: safeFileName(projectFileName(project)), types });
    // The picker has asked before replacing a file.
    await tie(id, { handle, text: await (await handle.getFile()).text() });
    await saveToFile(id, true);
  } catch (error) {
    report(error);
  }
}

async function openTied(handle: FileHandle): Promise<void> {
  const file = await handle.getFile();
  checkFileSize(file.size);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const project = readProject(bytes);
  const id = addProject(project);
  await tie(id, { handle, text: new TextDecoder().decode(bytes), opensAs: writeProject(project) });
  await resumeSaving(id);
}

export async function openFromFile(): Promise<void> {
  try {
    const [handle] = await showOpenFilePicker({ types });
    if (handle) await openTied(handle);
  } catch (error) {
    report(error);
  }
}

/** Opens what the file now holds, and keeps the browser's version beside it. */
export async function takeFileVersion(id: string): Promise<void> {
  try {
    const handle = (await tieOf(id))?.handle;
    if (!handle) return setFault(id, 'missing');
    await openTied(handle);
    await untie(id);
    const project = library.get(id)?.project;
    if (!project) return;
    const name = tr(`${projectName(project)} (conflict copy)`, `${projectName(project)}（競合コピー）`);
    changeRecord(id, { project: { ...project, name }, isUnexported: true });
    notify({ text: t(`Your version is kept as "${name}".`, `ブラウザ側の内容は「${name}」として残しました。`) });
  } catch (error) {
    report(error);
  }
}

/** Only the tab that makes an edit writes it, and only the one in front looks for changes from outside. */
export function keepSaving(): void {
  const waiting = new Set<string>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const flush = () => {
    clearTimeout(timer);
    timer = undefined;
    for (const id of waiting) void saveToFile(id);
    waiting.clear();
  };
  const lookAtOpen = () => {
    const { open } = useStorage.getState();
    if (open?.tiedFile) void saveToFile(open.id);
  };
  onEditSaved(({ id, tiedFile }) => {
    if (!tiedFile) return;
    waiting.add(id);
    timer ??= setTimeout(flush, PAUSE_MS);
  });
  useStorage.subscribe(({ open }, before) => open?.id !== before.open?.id && lookAtOpen());
  addEventListener('focus', lookAtOpen);
  addEventListener('blur', flush);
  addEventListener('beforeunload', (event) => {
    flush();
    if (writesUnderWay > 0) event.preventDefault();
  });
  lookAtOpen();
}
