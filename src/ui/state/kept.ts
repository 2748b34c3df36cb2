import { useCallback, useState } from 'react';
import { useRoute } from '../route';

const kept = new Map<string, unknown>();

useRoute.subscribe(({ path }, before) => path !== before.path && kept.clear());

/** Like `useState`, but it lasts until the user leaves the page: a change of language mounts the page afresh. */
export function useKept<T>(name: string, initial: T): [T, (value: T) => void] {
  const [value, setValue] = useState(() => (kept.has(name) ? (kept.get(name) as T) : initial));
  const keep = useCallback(
    (next: T) => {
      kept.set(name, next);
      setValue(next);
    },
    [name],
  );
  return [value, keep];
}
