/** The parts of the File System Access API that only Chromium has. */
export type FileHandle = FileSystemFileHandle &
  Partial<
    Record<'queryPermission' | 'requestPermission', (options: { mode: 'readwrite' }) => Promise<PermissionState>>
  >;

export interface Tie {
  handle: FileHandle;
  /** What the file held when the app last wrote or read it. Anything else is a change from outside. */
  text: string;
  /** How the app would write the file that it opened. That file is left as it is until there is an edit. */
  opensAs?: string;
}

const STORE = 'ties';
/** Those that the database would not take. They last as long as the tab. */
const unstored = new Map<string, Tie>();

/** A file's handle cannot be put in local storage, so it is kept in IndexedDB, for all tabs. */
function inStore<T>(use: (store: IDBObjectStore) => IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open('hullcheck', 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    opening.onerror = () => reject(opening.error);
    opening.onsuccess = () => {
      try {
        const transaction = opening.result.transaction(STORE, 'readwrite');
        const request = use(transaction.objectStore(STORE));
        transaction.oncomplete = () => resolve(request.result);
        transaction.onabort = () => reject(transaction.error);
      } catch (error) {
        reject(error);
      }
      opening.result.close();
    };
  });
}

export const tieOf = async (id: string): Promise<Tie | undefined> =>
  unstored.get(id) ?? inStore<Tie | undefined>((store) => store.get(id)).catch(() => undefined);

export async function keepTie(id: string, tie: Tie): Promise<void> {
  try {
    await inStore((store) => store.put(tie, id));
    unstored.delete(id);
  } catch {
    unstored.set(id, tie);
  }
}

export async function forgetTie(id: string): Promise<void> {
  unstored.delete(id);
  await inStore((store) => store.delete(id)).catch(() => {});
}
