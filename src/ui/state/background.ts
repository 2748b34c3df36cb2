import type { CheckResult, Job } from '../../calc/evaluate/result';
import type { Check } from '../../calc/model/check';
import { evaluateSafely } from '../../project/evaluateItem';

interface Task {
  check: Check;
  job: Job;
  finish(result?: CheckResult): void;
}

const waiting = new Map<string, Task>();
let worker: Worker | undefined;
let isBusy = false;

function runNext(): void {
  const [next] = waiting;
  if (isBusy || !next) return;
  const [slot, { check, job, finish }] = next;
  waiting.delete(slot);
  isBusy = true;
  // Where the worker gives nothing, the page does the work itself: slow is better than outdated for good.
  const done = (result?: CheckResult) => {
    isBusy = false;
    finish(result ?? evaluateSafely(check, job));
    runNext();
  };
  worker ??= new Worker(new URL('./heavy.worker.ts', import.meta.url), { type: 'module' });
  worker.onmessage = ({ data }: MessageEvent<CheckResult | undefined>) => done(data);
  worker.onerror = () => {
    worker = undefined;
    done();
  };
  worker.postMessage({ id: check.id, job });
}

/** Works a check out off the page's thread. A job that is still waiting gives way to a newer one in its slot. */
export function runInBackground(slot: string, check: Check, job: Job): Promise<CheckResult | undefined> {
  return new Promise((finish) => {
    waiting.get(slot)?.finish();
    waiting.set(slot, { check, job, finish });
    setTimeout(runNext);
  });
}
