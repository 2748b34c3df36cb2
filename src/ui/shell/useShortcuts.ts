import { useEffect } from 'react';
import { redo, undo } from '../state/workspace';

export const SEARCH_ID = 'search';

function onKey(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
  const key = event.key.toLowerCase();
  // Text that is no part of the project keeps the browser's own undo.
  const isOwnText = event.target instanceof Element && event.target.closest('dialog, [type=search], [data-draft]');
  if (key === 'k') document.getElementById(SEARCH_ID)?.focus();
  else if (isOwnText) return;
  else if (key === 'y' || (key === 'z' && event.shiftKey)) redo();
  else if (key === 'z') undo();
  else return;
  event.preventDefault();
}

export function useShortcuts(): void {
  useEffect(() => {
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);
}
