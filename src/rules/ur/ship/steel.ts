import { type FormulaStep, type Limit, num, type Text, t } from '../../../calc';
import { materialClause } from './clauses';
import { S4 } from './sources';

/** By yield stress. */
export const MATERIAL_FACTORS: Readonly<Record<number, number>> = { 235: 1, 315: 0.78, 355: 0.72, 390: 0.68 };

export const tabledFactor = (R_eH: string) =>
  Object.entries(MATERIAL_FACTORS).map(([grade, k]) => ({ when: `${R_eH} == ${grade}`, expr: `${k}` }));

const isTabled = (R_eH: string) =>
  `(${tabledFactor(R_eH)
    .map(({ when }) => when)
    .join(' or ')})`;

export const OTHER_STEEL_HELP = t(
  'UR S4 gives k for 235, 315, 355 and 390 N/mm² only. Enter the value that your society accepts.',
  '統一規則 S4 に k の規定があるのは 235、315、355、390 N/mm² のみです。船級協会が認める値を入力してください。',
);

/** The material factor `k` of the steel `R_eH`: from UR S4, or else an input of the same key. */
export function steelFactor(k = 'k', R_eH = 'R_eH', label: Text = t('Material factor', '材料係数')) {
  const step: FormulaStep = {
    label,
    unit: '-',
    basis: S4,
    clause: materialClause,
    expr: tabledFactor(R_eH),
  };
  // A smaller factor would let the nominal yield stress 235/k exceed the real one.
  const limit: Limit = {
    require: `${isTabled(R_eH)} or ${k} >= 235 / ${R_eH}`,
    input: k,
    message: t('Must be at least 235 over the yield stress.', '235 を降伏応力で除した値以上としてください。'),
  };
  const input = num('-', label, { when: `not ${isTabled(R_eH)}`, help: OTHER_STEEL_HELP, typical: [0.6, 1] });
  return { input, step, limit };
}
