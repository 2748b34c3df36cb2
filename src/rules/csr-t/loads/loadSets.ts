import { choice, type DerivedRow, type FormulaStep, num, type Scope, t } from '../../../calc';
import { only } from '../../common/conditions';
import { KR_TANKER } from '../../common/sources';
import { horizontalMoment } from './girderSteps';
import { LOADING, LOADINGS, type Loading } from './inputs';
import {
  accelerationColumns,
  combinationColumn,
  dynamicCases,
  headingColumn,
  momentColumns,
  waveColumns,
} from './loadCases';
import { accelerationSteps, rollSteps } from './motions';
import { envelopeSteps } from './seaSteps';
import { tankPlace } from './tankSteps';

export const ON_SHELL = 'side_1 == "sea"';
export const ON_DECK = 'side_1 == "deck"';
export const IN_TANK = 'side_2 != "none"';

/** Of the sets at sea. The static set of each has the next number. */
const SEA_SET = 1;
const CARGO_SET = 3;
const LIQUID_SET = 5;
const SHELL_TANK_SET = 7;
const FLOODING_SET = 11;

const setColumn = { set: num('-', t('Design load set', '設計荷重条件'), { integer: true, symbol: 'DLS' }) };

function setsAtSea(scope: Scope): DerivedRow[] {
  const outside = scope.choice('side_1');
  const inside = scope.choice('side_2');
  const sets: { set: number; loading: Loading }[] = outside === 'none' ? [] : [{ set: SEA_SET, loading: 'full' }];
  if (inside === 'cargo') sets.push({ set: CARGO_SET, loading: 'part' });
  else if (inside !== 'none') sets.push({ set: outside === 'sea' ? SHELL_TANK_SET : LIQUID_SET, loading: 'ballast' });
  return sets.map((row) => ({ name: `DLS${row.set}`, ...row }));
}

const conditionSteps = {
  ...rollSteps,
  M_WH: horizontalMoment,
  ...only(`${ON_SHELL} or set == ${SEA_SET}`, envelopeSteps),
  ...only(`set != ${SEA_SET}`, accelerationSteps('y_G', 'z_G')),
};

/** What the load cases take from their loading condition. */
const ENVELOPES = ['T_LC', 'M_WH', 'P_1_WL', 'P_2_WL', 'P_e_ctr', 'P_e_bilge', 'P_e_WL', 'a_v', 'a_t', 'a_l'] as const;

export const conditionTable = {
  label: t('Envelope loads of each set at sea', '航海中の各設計荷重条件の包絡値'),
  from: {
    columns: { ...setColumn, loading: choice(LOADING, LOADINGS) },
    basis: KR_TANKER,
    method: t('Tables 8.2.7 and 8.2.8', '表 8.2.7 及び表 8.2.8 による'),
    rows: setsAtSea,
  },
  when: `side_1 != "none" or ${IN_TANK}`,
  show: ['loading', 'T_LC', 'theta', 'M_WH', 'P_e_ctr', 'P_e_bilge', 'P_e_WL', 'a_v', 'a_t', 'a_l'],
  steps: conditionSteps,
};

function casesOf(condition: Scope, scope: Scope): DerivedRow[] {
  const set = condition.num('set');
  const envelopes = Object.fromEntries(ENVELOPES.map((key) => [key, condition.maybe(key)]));
  const place = set === SEA_SET ? undefined : tankPlace(scope);
  const atSea = dynamicCases(condition.choice('loading') as Loading, scope.num('y'), place).map((factors) =>
    Object.assign(factors, envelopes, { name: `DLS${set} ${factors.name}`, set }),
  );
  if (set === SEA_SET && scope.choice('side_1') === 'deck') return atSea;
  const T_LC = (set === SEA_SET ? 1 : 0.25) * scope.num('T_SC');
  return [...atSea, { name: `DLS${set + 1}`, set: set + 1, load: 'S', T_LC }];
}

const columnOf = ({ unit, label }: FormulaStep) => num(unit, label, { signed: true, optional: true });

export const loadSetRows = {
  columns: {
    ...setColumn,
    ...combinationColumn,
    ...Object.fromEntries(ENVELOPES.map((key) => [key, columnOf(conditionSteps[key])])),
    ...headingColumn,
    ...momentColumns,
    ...accelerationColumns,
    ...waveColumns,
  },
  basis: KR_TANKER,
  method: t(
    'Table 8.2.7, with the factors of Tables 7.6.4 and 7.6.5',
    '表 8.2.7 による（組合せ係数は表 7.6.4 及び表 7.6.5）',
  ),
  rows(scope: Scope): DerivedRow[] {
    const intact = scope.has('conditions') ? scope.rows('conditions').flatMap((row) => casesOf(row, scope)) : [];
    if (scope.choice('side_1') === 'sea') return intact;
    return [...intact, { name: `DLS${FLOODING_SET}`, set: FLOODING_SET, load: 'A' }];
  },
};

/** In a row of the load cases: whether the tank is full. */
export const TANK_IS_FULL = `set >= ${CARGO_SET} and set < ${FLOODING_SET}`;
export const GREEN_SEA_ACTS = `${ON_DECK} and set == ${SEA_SET}`;
