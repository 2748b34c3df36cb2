import { type DerivedRow, type Scope, t } from '../../../calc';

/** Five tanks in three states each. A longer list is of no use to a reader. */
export const MOST_STATES_LISTED = 243;

export const LETTERS = t(
  'One letter a tank, in the order of the table: E empty, F full, P as planned',
  '表の順に 1 タンク 1 文字で表示（E：空、F：満載、P：計画液位）',
);

type Effect = 'M' | 'Q';

/** A tank's states, each with what it adds to the planned condition. A tank that is not varied has one. */
function statesOf(tank: Scope) {
  const state = (letter: string, suffix: string) => ({
    letter,
    M: tank.maybe(`dM_${suffix}`) ?? Number.NaN,
    Q: tank.maybe(`dQ_${suffix}`) ?? Number.NaN,
  });
  const planned = { letter: 'P', M: 0, Q: 0 };
  if (tank.choice('varied') === 'no') return [planned];
  return [state('E', 'empty'), state('F', 'full'), ...(tank.edition === 'amended' ? [planned] : [])];
}

/** Every combination, named by one letter a tank. */
export function stateRows(scope: Scope): DerivedRow[] {
  let rows = [{ name: '', M: 0, Q: 0 }];
  for (const tank of scope.rows('tanks')) {
    const states = statesOf(tank);
    rows = rows.flatMap(({ name, M, Q }) => states.map((s) => ({ name: name + s.letter, M: M + s.M, Q: Q + s.Q })));
  }
  return rows.map(({ name, M, Q }) => (scope.has('M_0') ? { name, dM: M, dQ: Q } : { name }));
}

/** The effects add up, so the worst combination takes the worst state of each tank: no search is needed. */
export const worstChange = (effect: Effect, sign: 1 | -1) => (scope: Scope) => {
  // Without the planned value the step is skipped.
  scope.num(`${effect}_0`);
  const worst = scope
    .rows('tanks')
    .map((tank) => statesOf(tank).reduce((best, state) => (sign * state[effect] > sign * best[effect] ? state : best)));
  const tag = worst.map(({ letter }) => letter).join('');
  const value = worst.reduce((sum, state) => sum + state[effect], 0);
  return { value, tag, note: LETTERS };
};
