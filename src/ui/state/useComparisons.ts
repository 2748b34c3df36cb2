import { startTransition, useEffect, useState } from 'react';
import { type Comparison, comparisonsOf } from '../../project/amendments';
import type { Project } from '../../project/project';
import { useCatalogue } from './catalogue';

let last: { project: Project; comparisons: Comparison[] } | undefined;

/** The project in both editions, worked out off the page's thread; undefined until that of this very project is in. */
export function useComparisons(project: Project | undefined): readonly Comparison[] | undefined {
  const [done, setDone] = useState(last);
  useEffect(() => {
    if (!project || last?.project === project) return;
    const worker = new Worker(new URL('./amendments.worker.ts', import.meta.url), { type: 'module' });
    // Where the worker gives nothing, the page does the work itself.
    const finish = (given?: Comparison[]) => {
      worker.terminate();
      last = { project, comparisons: given ?? comparisonsOf(project, useCatalogue.getState().catalogue) };
      startTransition(() => setDone(last));
    };
    worker.onmessage = ({ data }: MessageEvent<Comparison[] | undefined>) => finish(data);
    worker.onerror = () => finish();
    worker.postMessage(project);
    return () => worker.terminate();
  }, [project]);
  return done?.project === project ? done?.comparisons : undefined;
}
