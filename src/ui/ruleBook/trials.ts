import { useEffect, useRef, useState } from 'react';
import { isCorrection } from '../../calc/book/book';
import type { Project } from '../../project/project';
import type { Effect } from '../../project/ruleBook/effects';
import type { BookEntry } from '../../project/ruleBook/entries';
import type { Reliance } from '../../project/ruleBook/reliance';
import type { Answer, Request } from './ruleBook.worker';

const REDRAW_MS = 400;

function startWorker(onAnswer: (answer: Answer) => void) {
  const worker = new Worker(new URL('./ruleBook.worker.ts', import.meta.url), { type: 'module' });
  worker.onmessage = ({ data }: MessageEvent<Answer>) => onAnswer(data);
  worker.onerror = ({ message }) => onAnswer({ error: message || 'The worker did not start' });
  return { ask: (request: Request) => worker.postMessage(request), stop: () => worker.terminate() };
}

export interface Trials {
  /** By claim; absent until the project has been traced. */
  reliances?: ReadonlyMap<string, Reliance>;
  error?: string;
  /** The project as it was tried. */
  of?: Project;
}

/** All that the values depend on. A confirmation changes none, so it starts no new trials. */
const groundsOf = ({ ruleBook = [], ...rest }: Project): unknown[] => [
  ...Object.values(rest),
  ...ruleBook.filter(isCorrection),
];

const isSame = (a: readonly unknown[], b: readonly unknown[]) =>
  a.length === b.length && a.every((one, n) => one === b[n]);

let finished: { grounds: unknown[]; trials: Trials } | undefined;

/** What the project rests on, filling in as the trials go on off the page's thread. */
export function useReliances(project: Project): Trials & { isOutdated: boolean } {
  const [tried, setTried] = useState(project);
  if (!isSame(groundsOf(tried), groundsOf(project))) setTried(project);
  const [trials, setTrials] = useState<Trials>({});

  useEffect(() => {
    const grounds = groundsOf(tried);
    if (finished && isSame(finished.grounds, grounds)) return setTrials({ ...finished.trials, of: tried });
    const found = new Map<string, Reliance>();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const show = () => {
      timer = undefined;
      const now = { reliances: new Map(found), of: tried };
      if ([...found.values()].every(({ untried }) => untried.length === 0)) finished = { grounds, trials: now };
      setTrials(now);
    };
    const worker = startWorker(({ reliances = [], error }) => {
      if (error) return setTrials({ error });
      const delay = found.size === 0 ? 0 : REDRAW_MS;
      for (const reliance of reliances) found.set(reliance.id, reliance);
      timer ??= setTimeout(show, delay);
    });
    worker.ask({ project: tried });
    return () => {
      clearTimeout(timer);
      worker.stop();
    };
  }, [tried]);
  return { ...trials, isOutdated: trials.of !== tried };
}

export type Outcome = Pick<Answer, 'error'> & { effects?: Effect[] };

/** The effects of `entries` on the project; nothing while they are being worked out. Keep `entries` memoised. */
export function useEffects(project: Project, entries: readonly BookEntry[] | undefined): Outcome | undefined {
  const [known, setKnown] = useState<{ project: Project; entries: typeof entries; outcome: Outcome }>();
  const request = useRef<(wanted: typeof entries) => void>(undefined);

  useEffect(() => {
    let wanted: typeof entries;
    let running: typeof entries;
    // One at a time, so that what is typed meanwhile gives way to the latest.
    const next = () => {
      if (running || !wanted) return;
      running = wanted;
      wanted = undefined;
      worker.ask({ project, entries: running });
    };
    const worker = startWorker((outcome) => {
      setKnown({ project, entries: running, outcome });
      running = undefined;
      next();
    });
    request.current = (latest) => {
      wanted = latest;
      next();
    };
    return worker.stop;
  }, [project]);

  useEffect(() => {
    if (project) request.current?.(entries);
  }, [project, entries]);
  return entries && known?.entries === entries && known.project === project ? known.outcome : undefined;
}
