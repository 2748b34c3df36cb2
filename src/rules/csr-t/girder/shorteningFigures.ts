import {
  arrow,
  axisOf,
  box,
  designPoint,
  dimension,
  drawing,
  type Figure,
  type Point,
  type Scope,
  type Series,
  solid,
  spread,
  t,
} from '../../../calc';
import { profileOutline } from '../../../hull/profile';
import { heavyLine } from '../../common/sketching';
import { grossProfile } from './shorteningElement';
import { MODES } from './shorteningModes';

const TONES = ['primary', 'secondary', 'tertiary'] as const;

export const curvesFigure: Figure = {
  title: t('Curve of each mode', '各座屈モードの応力－ひずみ曲線'),
  draw(scope) {
    const epsilon = scope.num('epsilon');
    // The curves peak at or before the yield strain, so that point is always taken.
    const strains = [...spread(Math.min(0.02, epsilon), Math.max(3, epsilon), 50), 1, epsilon].sort((a, b) => a - b);
    const states = strains.map((strain) => scope.vary({ epsilon: strain }));
    const pointsOf = (key: string) => strains.map((strain, i): Point => [strain, states[i]?.maybe(key) ?? Number.NaN]);
    const modes = Object.entries(MODES)
      .filter(([mode]) => states.at(-1)?.has(`sigma_${mode}`))
      .map(
        ([mode, name], i): Series => ({
          name,
          style: 'line',
          tone: TONES[i] ?? 'primary',
          points: pointsOf(`sigma_${mode}`),
        }),
      );
    return {
      kind: 'chart',
      x: { title: t('Relative strain ε', '相対ひずみ ε'), unit: '-', include: [0] },
      y: { ...axisOf(scope, 'sigma'), include: [0] },
      series: [
        { name: t('Elastic-plastic', '弾完全塑性'), style: 'dashed', tone: 'muted', points: pointsOf('sigma_EP') },
        ...modes,
        designPoint(epsilon, scope.num('sigma')),
      ],
    };
  },
};

function stiffenerSketch(scope: Scope) {
  const size = grossProfile(scope);
  const [half, t_p] = [scope.num('s') / 2, scope.num('t_p')];
  const outline = profileOutline(size).map(({ y, z }): Point => [y, z]);
  const across = outline.map(([y]) => y);
  const [left, right, top] = [Math.min(...across), Math.max(...across), size.h_w + (size.t_f ?? 0)];
  return drawing(
    solid(box(-half, -t_p, 2 * half, t_p)),
    solid(outline),
    dimension([-half, -t_p], [half, -t_p], 's', -14),
    dimension([left, 0], [left, size.h_w], 'h_w', 20),
    arrow([0.3 * half, size.h_w / 2], [size.t_w / 2, size.h_w / 2], 't_w'),
    arrow([0.8 * half, 0.25 * half], [0.8 * half, 0], 't_p'),
    ...(size.b_f
      ? [dimension([left, top], [right, top], 'b_f', 12), arrow([right + 0.2 * half, top], [right, top], 't_f')]
      : []),
  );
}

export function elementSketch(scope: Scope) {
  const element = scope.choice('element');
  if (element === 'stiffener') return stiffenerSketch(scope);
  if (element === 'hard-corner') return drawing(heavyLine([-40, 0], [40, 0]), heavyLine([0, 0], [0, 40]));
  const [s, breadth] = [scope.num('s'), scope.num('breadth')];
  return drawing(
    solid(box(0, 0, breadth, s)),
    ...[0, s].map((y) => heavyLine([0, y], [breadth, y])),
    dimension([0, 0], [breadth, 0], 'b', -14),
    dimension([0, 0], [0, s], 's'),
    arrow([breadth / 2, 1.6 * s], [breadth / 2, s], 'σ'),
  );
}
