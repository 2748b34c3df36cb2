import { designPoint, type Figure, type Point, type Text, t } from '../../../calc';

export const statesFigure: Figure = {
  title: t('Tank states against the permissible values', '各タンク状態と許容値'),
  draw(scope) {
    const [hog, sag] = [scope.num('M_hog_perm'), -scope.num('M_sag_perm')];
    const [up, down] = [scope.num('Q_pos_perm'), -scope.num('Q_neg_perm')];
    const points = scope.rows('states').map((row): Point => [row.num('M'), row.num('Q')]);
    const isWithin = ([M, Q]: Point) => M <= hog && M >= sag && Q <= up && Q >= down;
    const [within, beyond] = [points.filter(isWithin), points.filter((point) => !isWithin(point))];
    const matters = (planned: string, axis: 0 | 1) => (limit: number) =>
      limit < 0 === scope.num(planned) < 0 || points.some((point) => point[axis] / limit > 1);
    const guide = (axis: 'x' | 'y', name: Text) => (value: number) =>
      ({ axis, value, name, tone: 'secondary' }) as const;
    return {
      kind: 'chart',
      x: { title: t('Still water bending moment', '静水中縦曲げモーメント'), unit: 'kNm' },
      y: { title: t('Still water shear force', '静水中せん断力'), unit: 'kN' },
      series: [
        ...(within.length
          ? [{ name: t('Within', '許容値内'), style: 'points', tone: 'pass', points: within } as const]
          : []),
        ...(beyond.length
          ? [{ name: t('Beyond', '許容値超過'), style: 'points', tone: 'fail', points: beyond } as const]
          : []),
        designPoint(scope.num('M_0'), scope.num('Q_0'), t('As planned', '計画液位')),
      ],
      // The nearer limit of each pair and any that is passed, so that the states fill the chart.
      guides: [
        ...[hog, sag].filter(matters('M_0', 0)).map(guide('x', t('Permissible moment', '許容モーメント'))),
        ...[up, down].filter(matters('Q_0', 1)).map(guide('y', t('Permissible shear', '許容せん断力'))),
      ],
    };
  },
};
