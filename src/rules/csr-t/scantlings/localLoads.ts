import { type Advisory, choice, type Limit, MECHANICS, type Scope, type Step, type Text, t } from '../../../calc';
import { greatestBy } from '../../../hull/lists';
import { pressure, stress } from '../../common/quantities';
import { PRESSURE, STRESS } from '../loads/designSteps';
import { COMBINATION, COMBINATIONS } from '../loads/inputs';

export const SINGLE_LOAD = 'not has(load_cases)';
export const TABLE_OF_LOADS = 'has(load_cases)';

export const LOAD_CASES = t('Load cases', '荷重ケース');
export const LOAD_CASES_HELP = t(
  'Link this to the design loads, or leave it empty and give one load. Every design load set must pass.',
  '設計荷重の表にリンクするか、空欄のまま荷重を 1 組入力します。全ての設計荷重条件に適合する必要があります。',
);

export const combination = choice(COMBINATION, COMBINATIONS);
export const lateralPressure = pressure(PRESSURE, { min: 0, symbol: 'P', sign: 'magnitude' });
export const girderStress = stress(STRESS, { symbol: 'σ_hg', sign: 'tension-positive' });

export const EACH_CASE = { label: t('Each load case', '各荷重ケース'), from: 'load_cases', when: TABLE_OF_LOADS };

/** A case that leaves no permissible stress is worse than any other. */
const governingRow = (scope: Scope, demand: string, coefficient: string): Scope =>
  greatestBy(scope.rows('cases'), (row) => row.maybe(demand) ?? 1e12 * (1 - row.num(coefficient)));

/** Makes steps that take a value from the row of `cases` with the greatest `demand`, so that the card works it through. */
export const ofGoverningCase =
  (demand: string, coefficient: string) =>
  (key: string, step: { label: Text; unit: string; symbol?: string }): Step => ({
    label: step.label,
    unit: step.unit,
    symbol: step.symbol,
    basis: MECHANICS,
    signed: true,
    when: TABLE_OF_LOADS,
    method: t('Of the load case that asks for most', '要求値が最大となる荷重ケースの値'),
    compute(scope) {
      const row = governingRow(scope, demand, coefficient);
      return { value: row.num(key), tag: row.name };
    },
  });

export const STRESS_LEFT = t('The hull girder stress leaves some strength', 'ハルガーダ応力を除いた許容応力が残る');

export const noPressure: Advisory = {
  when: 'has(p) and p == 0',
  message: t(
    'No pressure acts, so only the minimum scantlings are judged. Check the loads.',
    '圧力が 0 のため、最小寸法のみを判定しています。荷重を確認してください。',
  ),
};

export const oneLoadOnly: Advisory = {
  when: `has(p) and ${SINGLE_LOAD}`,
  message: t(
    'One load is judged. The member must pass every design load set that applies to it.',
    '1 組の荷重のみを判定しています。該当する全ての設計荷重条件に適合する必要があります。',
  ),
};

/** The spacing is in mm, the span in m. */
export const spanExceedsSpacing: Limit = {
  require: 'not has(s) or 1000 * l >= s',
  input: 'l',
  message: t('Must be no shorter than the spacing, {s} mm.', '心距 {s} mm 以上の長さとしてください。'),
};
