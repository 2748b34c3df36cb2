import { planOf, tablePlansOf } from '../../calc/evaluate/plan';
import type { Text } from '../../calc/text';
import { isSectionCheck } from '../../rules/hull/survey/contract';
import type { ItemResult } from '../links';
import { surveysOf, type Trial } from './trials';

/** One criterion that was judged. Its id is the same in every trial. */
export interface Demand {
  id: string;
  label: Text;
  met: boolean;
  utilisation?: number;
}

/** An item's criteria, without advisories and without a section check's members. */
export function demandsOf({ item, check, result, members = [result] }: ItemResult): Demand[] {
  if (!check) return [];
  const plan = planOf(check, result.edition);
  const tables = isSectionCheck(check) ? [] : tablePlansOf(plan);
  const sheets = members.flatMap((one) => [
    { level: plan, sheet: one },
    ...tables.flatMap(({ rows, variable }) =>
      (one.tables[variable.key] ?? []).map((sheet) => ({ level: rows, sheet })),
    ),
  ]);
  return sheets.flatMap(({ level, sheet }, n) =>
    sheet.criteria.flatMap(({ index, met, utilisation }) => {
      const criterion = level.criteria[index]?.criterion;
      if (met === undefined || !criterion || criterion.advisory) return [];
      return { id: `${item.id} ${n} ${index}`, label: criterion.label, met, utilisation };
    }),
  );
}

/** A fail with no utilisation is short by an unknown amount. */
const UNKNOWN_RESERVE = 0.5;

function reserveOf({ met, utilisation }: Pick<Demand, 'met' | 'utilisation'>): number {
  if (!met) return utilisation && utilisation > 1 ? 1 / utilisation : UNKNOWN_RESERVE;
  return Math.max(1, 1 / Math.max(utilisation ?? 1, 0.1));
}

/** Capacity over demand for each criterion and each member named: it rises about in proportion to added steel. */
export function reservesOf(trial: Trial, names: readonly string[]): Map<string, number> {
  const members = surveysOf(trial).flatMap(({ item, survey }) =>
    survey.members
      .filter(({ name }) => names.includes(name))
      .map(({ name, verdict, eta }) => ({ id: `${item.id} ${name}`, met: verdict !== 'fail', utilisation: eta })),
  );
  return new Map([...trial.items.flatMap(demandsOf), ...members].map((one) => [one.id, reserveOf(one)]));
}
