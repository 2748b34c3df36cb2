import { t } from '../text';
import type { Scope } from './scope';
import type { FunctionStep } from './steps';

type Aggregate = Pick<FunctionStep, 'method' | 'compute' | 'over'>;

function extremeOf(table: string, key: string, rank: (value: number) => number) {
  return (scope: Scope) => {
    const cells = scope.rows(table).map((row) => ({ value: row.num(key), tag: row.name }));
    return cells.reduce((best, cell) => (rank(cell.value) > rank(best.value) ? cell : best));
  };
}

// Each is spread into a step. The extremes are tagged with the name of their row.

export const greatestOf = (table: string, key: string): Aggregate => ({
  method: t('The greatest in the table', '表中の最大値'),
  over: { table, key },
  compute: extremeOf(table, key, (value) => value),
});

export const leastOf = (table: string, key: string): Aggregate => ({
  method: t('The least in the table', '表中の最小値'),
  over: { table, key },
  compute: extremeOf(table, key, (value) => -value),
});

export const largestMagnitudeOf = (table: string, key: string): Aggregate => ({
  method: t('The largest in magnitude in the table', '表中で絶対値が最大のもの'),
  over: { table, key },
  compute: extremeOf(table, key, Math.abs),
});

export const sumOf = (table: string, key: string): Aggregate => ({
  method: t('The sum over the table', '表の合計'),
  over: { table, key },
  compute: (scope) => scope.rows(table).reduce((sum, row) => sum + row.num(key), 0),
});
