import { designPoint, type Edition, type Figure, type Point, type Series, t } from '../../calc';
import { byFormula, shipsOf } from './xgRegression';

export const xgFigure: Figure = {
  title: t('Centre of gravity against block coefficient', '方形係数と重心位置'),
  draw(scope) {
    const ships = scope.has('ships') ? shipsOf(scope) : [];
    const C_B = scope.num('C_B_LC');
    const ends = [Math.min, Math.max].map((pick, end) =>
      ships.reduce((found, [x]) => pick(found, x), pick(C_B, end ? 0.9 : 0.5)),
    );
    const formula = (edition: Edition) => ends.map((x): Point => [x, byFormula(scope, x, edition)]);
    const series: Series[] = [
      { name: t('Amended formula', '改正後の算式'), style: 'line', tone: 'primary', points: formula('amended') },
      { name: t('Former formula', '改正前の算式'), style: 'dashed', tone: 'muted', points: formula('before') },
    ];
    if (ships.length > 0)
      series.push({ name: t('Ships in the table', '表中の船'), style: 'points', tone: 'secondary', points: ships });
    if (scope.has('slope')) {
      const points = ends.map((x): Point => [x, scope.num('intercept') + scope.num('slope') * x]);
      series.push({ name: t('Fitted line', '回帰直線'), style: 'dashed', tone: 'secondary', points });
    }
    return {
      kind: 'chart',
      x: { title: t('Block coefficient C_B', '方形係数 C_B'), unit: '-' },
      y: { title: t('Centre of gravity x_G/L', '重心位置 x_G/L'), unit: '-', include: [0.44] },
      series: [...series, designPoint(C_B, scope.num('x_G') / scope.num('L'), t('This ship', '本船'))],
    };
  },
};
