import { CannotCompute, formatNumber, type Scope, t } from '../../../calc';

/** Centroids this close along the span, in mm, lie in one line across the flange. */
const SAME_LEVEL = 1;

interface Level {
  z: number;
  /** The mean across the flange, compression positive. */
  sigma: number;
  thicknesses: number[];
}

type End = 'lower' | 'upper';

function groupLevels(scope: Scope): Level[] {
  const groups: Scope[][] = [];
  for (const element of scope.rows('elements').toSorted((a, b) => a.num('z') - b.num('z'))) {
    const group = groups.at(-1);
    if (group?.[0] && element.num('z') - group[0].num('z') <= SAME_LEVEL) group.push(element);
    else groups.push([element]);
  }
  const mean = (group: Scope[], key: string) => group.reduce((sum, row) => sum + row.num(key), 0) / group.length;
  return groups.map((group) => ({
    z: mean(group, 'z'),
    sigma: mean(group, 'sigma_c'),
    thicknesses: [...new Set(group.map((row) => row.num('t_net')))],
  }));
}

/** The lines of elements across the flange, from the lower end. */
export const levelsOf = (scope: Scope) => scope.once('levels', () => groupLevels(scope));

/** The levels either side of s/2 from one end. `outer` is missing where no centroid is nearer the end. */
function around(scope: Scope, end: End) {
  const [half, l_c] = [scope.num('s') / 2, scope.num('l_c')];
  const fromEnd = (level: Level) => (end === 'lower' ? level.z : l_c - level.z);
  const levels = levelsOf(scope).toSorted((a, b) => fromEnd(a) - fromEnd(b));
  const inZone = levels.filter((level) => fromEnd(level) < half);
  const inner = levels[inZone.length];
  if (!inner || fromEnd(inner) > l_c - half) {
    const message = t(
      'At least one centroid must lie s/2 or more from both ends.',
      '両端から s/2 以上離れた要素中心が 1 点以上必要です。',
    );
    throw new CannotCompute({ input: 'rows', message });
  }
  return { half, fromEnd, inZone, inner, outer: inZone.at(-1) };
}

export function stressAtHalfBreadth(scope: Scope, end: End) {
  const { half, fromEnd, inner, outer } = around(scope, end);
  const at = ({ z, sigma }: Level) => `${formatNumber(sigma)} N/mm² (z = ${formatNumber(z, 5)} mm)`;
  if (!outer)
    return { value: inner.sigma, note: t(`Nearest centroid: ${at(inner)}`, `最も近い要素中心：${at(inner)}`) };
  const share = (half - fromEnd(outer)) / (fromEnd(inner) - fromEnd(outer));
  return {
    value: outer.sigma + share * (inner.sigma - outer.sigma),
    note: t(`Between ${at(outer)} and ${at(inner)}`, `${at(outer)} と ${at(inner)} の間で補間`),
  };
}

/** The greater distance from an end to the centroid nearest it. */
export function endGap(scope: Scope): number {
  const levels = levelsOf(scope);
  return Math.max(levels[0]?.z ?? 0, scope.num('l_c') - (levels.at(-1)?.z ?? 0));
}

/** The level beyond an end zone, where its elements may reach back to s/2. */
function reachingBack(scope: Scope, end: End): Level | undefined {
  const { half, fromEnd, inZone, inner, outer } = around(scope, end);
  // Elements run on from the end, each centred between its edges. With rows left out, the midpoint is the safer edge.
  const edge = inZone.reduce((start, level) => 2 * fromEnd(level) - start, 0);
  return outer && Math.min(edge, (fromEnd(outer) + fromEnd(inner)) / 2) <= half ? inner : undefined;
}

/** Each thickness with the greatest stress used anywhere in it. */
export function thicknessRows(scope: Scope) {
  const [half, l_c] = [scope.num('s') / 2, scope.num('l_c')];
  const [lower, upper] = [scope.num('sigma_lower'), scope.num('sigma_upper')];
  const [afterLower, beforeUpper] = [reachingBack(scope, 'lower'), reachingBack(scope, 'upper')];
  const greatest = new Map<number, number>();
  for (const level of levelsOf(scope)) {
    const used = [level.z < half ? lower : level.z > l_c - half ? upper : level.sigma];
    if (level === afterLower) used.push(lower);
    if (level === beforeUpper) used.push(upper);
    for (const t_net of level.thicknesses) greatest.set(t_net, Math.max(greatest.get(t_net) ?? 0, ...used));
  }
  return [...greatest].map(([t_net, sigma_max]) => ({ name: `${t_net} mm`, t_net, sigma_max }));
}
