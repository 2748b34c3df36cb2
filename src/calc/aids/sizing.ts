import { evaluate, ifPresent } from '../evaluate/evaluate';
import { planOf, tablePlansOf } from '../evaluate/plan';
import { isRecord } from '../evaluate/readInputs';
import { type CheckResult, isComputed, type Job, type Sheet } from '../evaluate/result';
import { roundTo } from '../expression/functions';
import type { Check, RawInputs } from '../model/check';
import type { Input, SizeCandidate } from '../model/inputs';

/** The inputs to change. */
export interface Sizing extends SizeCandidate {
  /** False where this is the best that the input can do, and other criteria still fail. */
  passes: boolean;
}

/** A value can pass in a narrow window only, so this many steps are tried one by one before leaping. */
const SINGLE_STEPS = 240;
const MOST_STEPS = 1e9;

export function canSize(input: Input): boolean {
  if (input.kind === 'table') return Object.values(input.columns).some(canSize);
  return input.kind === 'number' ? !!input.sizeStep : input.kind === 'choice' && !!input.sizes;
}

function failures(check: Check, result: CheckResult): number {
  if (!isComputed(result) || result.status === 'info') return Infinity;
  const plan = planOf(check, result.edition);
  const count = (level: typeof plan, { criteria }: Sheet) =>
    criteria.filter(({ index, met }) => met === false && !level.criteria[index]?.criterion.advisory).length;
  return tablePlansOf(plan)
    .flatMap(({ variable, rows }) => (result.tables[variable.key] ?? []).map((row) => count(rows, row)))
    .reduce((sum, n) => sum + n, count(plan, result));
}

/** The first candidate with the fewest failures; none where the candidates make no difference to a fail. */
function firstBest<T>(candidates: readonly T[], score: (candidate: T) => number) {
  let best: { index: number; score: number } | undefined;
  let worst = 0;
  for (const [index, candidate] of candidates.entries()) {
    const found = score(candidate);
    if (found === Infinity) continue;
    worst = Math.max(worst, found);
    if (!best || found < best.score) best = { index, score: found };
    if (found === 0) break;
  }
  return best && (best.score === 0 || best.score < worst) ? best : undefined;
}

function sizeNumber(key: string, step: number, score: (inputs: RawInputs) => number): Sizing | undefined {
  const inputsAt = (steps: number) => ({ [key]: roundTo(steps * step, step) });
  const ladder = [1];
  for (let n = 2; n < MOST_STEPS; n = n < SINGLE_STEPS ? n + 1 : Math.ceil(n * 1.1)) ladder.push(n);
  const best = firstBest(ladder, (n) => score(inputsAt(n)));
  if (!best) return undefined;
  let [low, high] = [ladder[best.index - 1] ?? 0, ladder[best.index] ?? 1];
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (score(inputsAt(middle)) <= best.score) high = middle;
    else low = middle;
  }
  return { inputs: inputsAt(high), passes: score(inputsAt(high)) === 0 };
}

/** Sizes every row at once: each keeps the first value at which it passes. */
function sizeColumn(check: Check, job: Job, key: string, column: string, step: number): Sizing | undefined {
  const given = job.inputs[key];
  const table = tablePlansOf(planOf(check, job.edition)).find((plan) => plan.step.from === key)?.variable.key;
  if (!Array.isArray(given) || !given.every(isRecord) || !table) return undefined;
  const found: (number | undefined)[] = given.map(() => undefined);
  const resultWith = (rows: unknown[]) => evaluate(check, { ...job, inputs: { ...job.inputs, [key]: rows } });
  for (let n = 1; n <= SINGLE_STEPS && found.includes(undefined); n++) {
    const value = roundTo(n * step, step);
    const trial = resultWith(given.map((row, i) => ({ ...row, [column]: found[i] ?? value })));
    trial.tables[table]?.forEach((row, i) => {
      if (row.status === 'pass') found[i] ??= value;
    });
  }
  if (found.every((value) => value === undefined)) return undefined;
  const rows = given.map((row, i) => ({ ...row, [column]: found[i] ?? row[column] }));
  return { inputs: { [key]: rows }, passes: resultWith(rows).status === 'pass' };
}

/** The least value, lightest option or least column of `key` that passes. */
export function size(check: Check, job: Job, key: string): Sizing | undefined {
  const input = check.inputs[key];
  const score = (inputs: RawInputs) =>
    failures(check, evaluate(check, { ...job, inputs: { ...job.inputs, ...inputs } }));
  if (input?.kind === 'number' && input.sizeStep) {
    // A hidden field is ignored, so its least step would always seem to pass.
    const isHidden = input.when !== undefined && !evaluate(check, job).visible.includes(key);
    return isHidden ? undefined : sizeNumber(key, input.sizeStep, score);
  }
  if (input?.kind === 'choice' && input.sizes) {
    const { options, also, ofOwnShape } = input.sizes;
    const candidates: SizeCandidate[] =
      (ofOwnShape && ifPresent(check, evaluate(check, job), ofOwnShape)) ??
      options.map((option) => ({ inputs: { ...also, [key]: option } }));
    const best = firstBest(candidates, ({ inputs }) => score(inputs));
    const chosen = best && candidates[best.index];
    return chosen && { ...chosen, passes: best.score === 0 };
  }
  for (const [column, field] of Object.entries(input?.kind === 'table' ? input.columns : {})) {
    if (field.kind === 'number' && field.sizeStep) return sizeColumn(check, job, key, column, field.sizeStep);
  }
  return undefined;
}
