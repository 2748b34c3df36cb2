import { type Step, type Text, t } from '../../../calc';
import { KR_BULK } from '../../common/sources';

export type Tabled = readonly (readonly [x: number, y: number])[];

export const tabled = (xs: readonly number[], ys: readonly number[]): Tabled =>
  xs.map((x, i) => [x, ys[i] ?? Number.NaN]);

/** Linear between the points, and level beyond the first and the last. */
export function interpolate(points: Tabled, x: number): number {
  const next = points.findIndex(([at]) => at >= x);
  const [from, to] = next < 0 ? [undefined, points.at(-1)] : [points[next - 1], points[next]];
  if (!from || !to) return to?.[1] ?? Number.NaN;
  return from[1] + ((to[1] - from[1]) * (x - from[0])) / (to[0] - from[0]);
}

/** A coefficient read from a table of the rule at the ratio in the step `ratio`. */
export const coefficient = (label: Text, ratio: string, points: Tabled): Step => ({
  label,
  unit: '-',
  basis: KR_BULK,

  method: t('From the table, by linear interpolation', '表の値を直線補間'),
  compute: (scope) => interpolate(points, scope.num(ratio)),
});
