import { type Chart, type Drawing, type Figure, type Scope, type Series, type Text, type Tone, t } from '../../calc';
import type { SectionGeometry } from '../../hull/geometry/types';
import { itemAt } from '../../hull/lists';
import { type Condition, elementStates } from '../../hull/ultimate/elementStates';
import type { Bending, CurvePoint } from '../../hull/ultimate/momentCurvature';
import { BENDINGS, type Collapse, type CollapseMethod, collapseOf } from './collapse';
import { girderOf } from './projectSection';
import { neutralAxis, plating, profile } from './sectionShapes';

export const CONDITIONS: Record<Condition, { tone: Tone; name: Text }> = {
  elastic: { tone: 'muted', name: t('Elastic', '弾性') },
  'yielded-tension': { tone: 'primary', name: t('Yielded in tension', '引張降伏') },
  'yielded-compression': { tone: 'warn', name: t('Yielded in compression', '圧縮降伏') },
  buckled: { tone: 'fail', name: t('Buckled', '座屈') },
};

const TONES = { hog: 'primary', sag: 'secondary' } as const;
const CURVATURE = { title: t('Curvature χ', '曲率 χ'), unit: '1/km', include: [0] };

export function stateDrawing(geometry: SectionGeometry, collapse: Collapse, bending: Bending, at: CurvePoint): Drawing {
  const states = elementStates(collapse.elements, bending, at, collapse.variant);
  const shapes = collapse.elements.flatMap(({ lines, stiffener }, index) => {
    const { tone } = CONDITIONS[itemAt(states, index).condition];
    const web = stiffener === undefined ? [] : [profile(itemAt(geometry.stiffeners, stiffener).outline, tone)];
    return [...lines.map((points) => plating(points, tone)), ...web];
  });
  return { kind: 'drawing', shapes: [...shapes, ...neutralAxis(geometry, at.z_n)], legend: Object.values(CONDITIONS) };
}

const path = (collapse: Collapse, bending: Bending, key: 'M' | 'z_n'): Series => ({
  name: BENDINGS[bending],
  style: 'line',
  tone: TONES[bending],
  points: collapse[bending].points.map((point) => [1000 * point.chi, point[key]]),
});

function peakOf(collapse: Collapse, bending: Bending): CurvePoint[] {
  const curve = collapse[bending];
  return curve.outcome === 'peak' ? [itemAt(curve.points, curve.peak)] : [];
}

export const marker = (name: Text, points: readonly CurvePoint[], key: 'M' | 'z_n' = 'M'): Series => ({
  name,
  style: 'marker',
  tone: 'design',
  points: points.map((point) => [1000 * point.chi, point[key]]),
});

export const momentChart = (collapse: Collapse, bendings: readonly Bending[], marked: Series): Chart => ({
  kind: 'chart',
  x: CURVATURE,
  y: { title: t('Bending moment M', '曲げモーメント M'), unit: 'kNm', include: [0] },
  series: [...bendings.map((bending) => path(collapse, bending, 'M')), marked],
});

/** `demands` names the steps that hold the factored moments of each bending that the rule judges. */
export function collapseFigures(rule: CollapseMethod, demands: Partial<Record<Bending, readonly string[]>>): Figure[] {
  const bendings = Object.keys(demands) as Bending[];
  const peaks = (collapse: Collapse, key: 'M' | 'z_n') =>
    marker(
      t('Ultimate moment', '最終強度'),
      bendings.flatMap((bending) => peakOf(collapse, bending)),
      key,
    );
  const demandLine = (scope: Scope, bending: Bending) => {
    const moments = (demands[bending] ?? []).flatMap((key) => scope.maybe(key) ?? []);
    if (moments.length === 0) return [];
    const { en, ja } = BENDINGS[bending];
    const name = t(`${en}: γ_R × demand`, `${ja}：γ_R × 作用モーメント`);
    return [{ axis: 'y' as const, value: scope.num('gamma_R') * Math.max(...moments), name, tone: TONES[bending] }];
  };
  return [
    {
      title: t('Moment and curvature', '曲げモーメント－曲率曲線'),
      draw(scope) {
        const collapse = collapseOf(scope, rule);
        const guides = bendings.flatMap((bending) => demandLine(scope, bending));
        return { ...momentChart(collapse, bendings, peaks(collapse, 'M')), guides };
      },
    },
    {
      title: t('Path of the neutral axis', '中性軸の移動'),
      draw(scope) {
        const collapse = collapseOf(scope, rule);
        return {
          kind: 'chart',
          x: CURVATURE,
          y: { title: t('Neutral axis above the baseline', '中性軸の基線からの高さ'), unit: 'm' },
          series: [...bendings.map((bending) => path(collapse, bending, 'z_n')), peaks(collapse, 'z_n')],
        };
      },
    },
    ...bendings.map((bending) => ({
      title: t(`${BENDINGS[bending].en}: elements at the peak`, `${BENDINGS[bending].ja}：最終強度時の要素の状態`),
      draw(scope: Scope) {
        const collapse = collapseOf(scope, rule);
        const [peak] = peakOf(collapse, bending);
        return peak && stateDrawing(girderOf(scope).geometry, collapse, bending, peak);
      },
    })),
  ];
}
