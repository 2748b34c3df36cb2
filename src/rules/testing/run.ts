import { evaluate } from '../../calc/evaluate/evaluate';
import { planOf, tablePlansOf } from '../../calc/evaluate/plan';
import type { CheckResult, Job } from '../../calc/evaluate/result';
import { rowValues } from '../../calc/evaluate/rowValues';
import type { Check, RawInputs } from '../../calc/model/check';

/** Evaluates a check for a test. `rows` are those of its first table, `refused` the fields with a problem. */
export function run(check: Check, inputs: RawInputs, job: Omit<Job, 'inputs'> = {}) {
  const result = evaluate(check, { ...job, inputs });
  const tables = tablePlansOf(planOf(check, result.edition));
  const rowsOf = (key: string | undefined) => {
    const table = tables.find(({ variable }) => variable.key === key);
    const rows = result.tables[key ?? ''] ?? [];
    return table ? rows.map((row) => ({ ...rowValues(table.rows, row), name: row.name, status: row.status })) : [];
  };
  const refused = result.problems.map(({ column, input, step }) => column ?? input ?? step);
  return { ...result, rows: rowsOf(tables[0]?.variable.key), rowsOf, refused };
}

/** `run` on the check's example with some inputs changed. */
export const vary = (check: Check, inputs: RawInputs = {}, job: Omit<Job, 'inputs'> = {}) =>
  run(check, { ...check.example, ...inputs }, job);

export const BEFORE_EDITION = { edition: 'before' } as const;

export const advises = ({ advisories }: Pick<CheckResult, 'advisories'>, words: string): boolean =>
  advisories.some(({ en }) => en.includes(words));

/** Whether a warning, of the item or of one of its rows, has these words. */
export const warns = ({ warnings }: Pick<CheckResult, 'warnings'>, words: string): boolean =>
  warnings.some(({ message }) => message.en.includes(words));
