import { notifyError } from '../notices';
import { useStorage } from '../persistence';

export const canTieFiles = (): boolean => 'showSaveFilePicker' in window;

export const loadTiedFiles = () => import('./tiedFile');

/** Loads the saving of files once a project that is tied to one is open. */
export function watchForTiedFiles(): void {
  const loadIfTied = () => {
    if (!useStorage.getState().open?.tiedFile) return;
    stop();
    loadTiedFiles().then(({ keepSaving }) => keepSaving(), notifyError);
  };
  const stop = useStorage.subscribe(loadIfTied);
  loadIfTied();
}
