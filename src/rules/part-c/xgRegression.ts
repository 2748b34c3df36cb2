import { type Edition, MECHANICS, type Point, type Scope, type Step, type Steps, type Text, t } from '../../calc';

export const shipsOf = (scope: Scope): Point[] =>
  scope.rows('ships').map((ship) => [ship.num('C_B'), ship.num('x_G_ratio')]);
const mean = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** x_G/L by an edition's formula, as the check itself works it out. */
export const byFormula = (scope: Scope, C_B_LC: number, edition: Edition) =>
  (scope.vary({ C_B_LC, rows: [], ships: [] }, edition)?.num('x_G_rule') ?? Number.NaN) / scope.num('L');

function covariance(scope: Scope, i: 0 | 1, j: 0 | 1): number {
  const ships = shipsOf(scope);
  // Measured from the first ship, so that equal values give exactly zero.
  const deviations = (axis: 0 | 1) => {
    const shifted = ships.map((ship) => ship[axis] - (ships[0]?.[axis] ?? 0));
    const centre = mean(shifted);
    return shifted.map((value) => value - centre);
  };
  const [a, b] = [deviations(i), deviations(j)];
  return mean(a.map((value, n) => value * (b[n] ?? 0)));
}

const MEAN = t('The mean over your ships', '実績船の平均値');
const PRODUCT = t('The mean product of the deviations from the mean', '平均値からの偏差の積の平均');

const rmsError = (edition: Edition, label: Text): Step => ({
  label,
  method: t('Root mean square of the error in x_G/L', 'x_G/L の誤差の二乗平均平方根'),
  compute: (scope) =>
    Math.sqrt(mean(shipsOf(scope).map(([C_B, ratio]) => (byFormula(scope, C_B, edition) - ratio) ** 2))),
  unit: '-',
  basis: MECHANICS,
  signed: true,
  when: 'has(ships)',
});

const fitted = { unit: '-', basis: MECHANICS, signed: true, when: 'has(ships) and s_CC > 0' } as const;

export const regressionSteps: Steps = {
  C_B_mean: {
    label: t('Mean block coefficient', '方形係数の平均'),
    method: MEAN,
    compute: (s) => mean(shipsOf(s).map(([x]) => x)),
    unit: '-',
    basis: MECHANICS,
    signed: true,
    when: 'has(ships)',
  },
  xi_mean: {
    label: t('Mean x_G/L', 'x_G/L の平均'),
    method: MEAN,
    compute: (s) => mean(shipsOf(s).map(([, y]) => y)),
    unit: '-',
    basis: MECHANICS,
    signed: true,
    when: 'has(ships)',
  },
  s_CC: {
    label: t('Variance of C_B', 'C_B の分散'),
    method: PRODUCT,
    compute: (s) => covariance(s, 0, 0),
    unit: '-',
    basis: MECHANICS,
    signed: true,
    when: 'has(ships)',
  },
  s_xx: {
    label: t('Variance of x_G/L', 'x_G/L の分散'),
    method: PRODUCT,
    compute: (s) => covariance(s, 1, 1),
    unit: '-',
    basis: MECHANICS,
    signed: true,
    when: 'has(ships)',
  },
  s_Cx: {
    label: t('Covariance', '共分散'),
    method: PRODUCT,
    compute: (s) => covariance(s, 0, 1),
    unit: '-',
    basis: MECHANICS,
    signed: true,
    when: 'has(ships)',
  },
  slope: { ...fitted, label: t('Slope of the fitted line', '回帰直線の傾き'), symbol: 'a_1', expr: 's_Cx / s_CC' },
  intercept: {
    ...fitted,
    label: t('Intercept of the fitted line', '回帰直線の切片'),
    symbol: 'a_0',
    expr: 'xi_mean - slope * C_B_mean',
  },
  R2: {
    ...fitted,
    label: t('Coefficient of determination', '決定係数'),
    symbol: 'R²',
    when: `${fitted.when} and s_xx > 0`,
    expr: 's_Cx^2 / (s_CC * s_xx)',
  },
  rms_amended: rmsError('amended', t('RMS error of the amended formula', '改正後の算式の RMS 誤差')),
  rms_before: rmsError('before', t('RMS error of the former formula', '改正前の算式の RMS 誤差')),
};
