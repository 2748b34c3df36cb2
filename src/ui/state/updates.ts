import { t } from '../../calc/text';
import { dismiss, type Notice, notify } from './notices';
import { save } from './persistence';
import { isMissingScript, useStaleTab } from './staleTab';

/** Keeps the app for offline use. A newer version waits until the user asks for it, in this very tab. */
export async function watchForUpdates(): Promise<void> {
  addEventListener('vite:preloadError', ({ payload }) => {
    if (isMissingScript(payload)) useStaleTab.setState(({ cause = 'missing-script' }) => ({ cause }));
  });
  const registration = await navigator.serviceWorker?.register('./sw.js');
  if (!registration) return;

  const reload = () => {
    save();
    if (!registration.waiting) return location.reload();
    navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
    registration.waiting.postMessage({ type: 'SKIP_WAITING' });
  };
  const offer: Notice = {
    important: true,
    text: t('A new version of Hullcheck is ready.', 'Hullcheck の新しいバージョンを利用できます。'),
    action: { label: t('Update and reload', '更新して再読み込み'), run: reload },
  };
  const announce = () => registration.waiting && navigator.serviceWorker.controller && notify(offer);
  // Another tab has taken the update, and the new worker has cleared away the scripts that this one has yet to load.
  let controller = navigator.serviceWorker.controller;
  navigator.serviceWorker.addEventListener('controllerchange', () => {
    if (controller) useStaleTab.setState({ cause: 'updated' });
    controller = navigator.serviceWorker.controller;
    dismiss(offer);
  });
  const watchInstalling = () => registration.installing?.addEventListener('statechange', announce);
  registration.addEventListener('updatefound', watchInstalling);
  watchInstalling();
  announce();
  // A tab may stay open for weeks, and the browser looks for an update only when a page loads.
  document.addEventListener('visibilitychange', () => {
    if (!document.hidden && navigator.onLine) registration.update().catch(() => {});
  });
}
