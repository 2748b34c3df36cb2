import { noFindings } from '../../../calc/evaluate/findings';
import type { Worked } from './contract';

const SHED = { ...noFindings(), tables: {}, visible: [], needs: undefined };

/**
 * A job that is never shown, once its findings are carried up: its verdict and its values. A survey keeps over a
 * thousand, and moving them whole would be a large part of its time.
 */
export function gistOf(worked: Worked): Worked {
  const { job, result } = worked;
  if (!result.job.brief) return worked;
  return { job, result: { ...result, ...SHED, criteria: result.status === 'fail' ? result.criteria : [] } };
}
