import { type FormulaStep, type Limit, num, type Text, t } from '../../../calc';
import { materialFactor } from '../../common/material';
import { materialClause } from './clauses';
import { S4 } from './sources';

export const TABLED_STEELS = [235, 315, 355, 390];

const isTabled = (R_eH: string) => `(${TABLED_STEELS.map((grade) => `${R_eH} == ${grade}`).join(' or ')})`;

export const OTHER_STEEL_HELP = t(
  'UR S4 gives k for 235, 315, 355 and 390 N/mm² only. Enter the value that your society accepts.',
  '統一規則 S4 に k の規定があるのは 235、315、355、390 N/mm² のみです。船級協会が認める値を入力してください。',
);

/** The material factor `k` of the steel `R_eH`: from UR S4, or else an input of the same key. */
export function steelFactor(k = 'k', R_eH = 'R_eH', label: Text = materialFactor().label) {
  const { expr } = materialFactor(R_eH);
  const step: FormulaStep = {
    label,
    unit: '-',
    basis: S4,
    clause: materialClause,
    expr: typeof expr === 'string' ? expr : expr.map(({ when, expr }) => ({ when, expr })),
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
