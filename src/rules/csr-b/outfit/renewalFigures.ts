import { box, designPoint, dimension, drawing, type Figure, type Point, type Series, solid, t } from '../../../calc';

export const OUTCOMES = {
  renew: t('Renew', '切替え'),
  substantial: t('Substantial corrosion', '著しい腐食'),
  acceptable: t('Acceptable', '許容範囲内'),
};

const TONES = { renew: 'fail', substantial: 'warn', acceptable: 'pass' } as const;
const KEYS = ['renew', 'substantial', 'acceptable'] as const;
const READINGS = { title: t('Number of readings', '計測点数'), unit: '-' };

export const outcomeFigure: Figure = {
  title: t('Readings by outcome', '判定別の計測点数'),
  draw: (scope) => ({
    kind: 'chart',
    x: { title: t('Outcome', '判定'), unit: '-', ticks: KEYS.map((key, value) => ({ value, label: OUTCOMES[key] })) },
    y: READINGS,
    series: KEYS.map((key, i) => ({
      name: OUTCOMES[key],
      style: 'bars',
      tone: TONES[key],
      points: [[i, scope.num(`n_${key}`)]],
    })),
  }),
};

/** The width of the band of substantial corrosion, so that no bar holds two outcomes. */
const BIN = 0.5;
const OUTERMOST_BIN = 20;

/** A histogram, so that the chart is as light for 10,000 readings as for ten. */
export const marginFigure: Figure = {
  title: t('Margin over the renewal thickness', '切替え板厚に対する余裕の分布'),
  draw(scope) {
    const counts = new Map([-1, 0, 1].map((bin) => [bin, 0]));
    for (const row of scope.rows('gaugings')) {
      const exact = Math.floor(row.num('margin') / BIN + 1e-9);
      const bin = Math.max(-OUTERMOST_BIN, Math.min(exact, OUTERMOST_BIN));
      counts.set(bin, (counts.get(bin) ?? 0) + 1);
    }
    const series = KEYS.map(
      (key, i): Series => ({
        name: OUTCOMES[key],
        style: 'bars',
        tone: TONES[key],
        points: [...counts]
          .filter(([bin]) => Math.sign(bin) === i - 1)
          .map(([bin, n]): Point => [(bin + 0.5) * BIN, n]),
      }),
    );
    return {
      kind: 'chart',
      x: { title: t('Gauged less renewal thickness', '計測板厚 − 切替え板厚'), unit: 'mm' },
      y: READINGS,
      series: [...series, designPoint(scope.num('margin_min'), 0, t('Worst reading', '余裕が最小の計測点'))],
    };
  },
};

/** A plate as built, in its layers, beside the same plate worn. Not to scale. */
export const renewalSketch = () =>
  drawing(
    solid(box(0, 0, 6, 5)),
    solid(box(0, 5, 6, 2.4), { fill: 'warn' }),
    solid(box(0, 7.4, 6, 1.4), { fill: 'pass' }),
    dimension([0, 0], [0, 8.8], 't_built', 12),
    dimension([6, 0], [6, 5], 't_renewal', -10),
    dimension([6, 5], [6, 7.4], 't_c', -10),
    dimension([6, 7.4], [6, 8.8], 't_extra', -10),
    solid([
      [13, 0],
      [18, 0],
      [18, 6.2],
      [16.8, 6.5],
      [15.5, 6],
      [14.2, 6.4],
      [13, 6.2],
    ]),
    dimension([18, 0], [18, 6.2], 't_gauged', -10),
  );
