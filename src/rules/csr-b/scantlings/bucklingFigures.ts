import { arrow, axisOf, designPoint, type Figure, type Point, type Scope, spread, t } from '../../../calc';
import { panel } from '../../common/panelSketch';

const HALVINGS = 11;

const holdsUnder = (scope: Scope | undefined) =>
  !!scope && ['eta', 'u_x', 'u_y', 'u_tau'].every((key) => scope.num(key) <= 1);

/**
 * The check's own limit, found along rays from the origin. With one normal stress, it is drawn against shear.
 * FE stresses are drawn as corrected: the correction starts abruptly, and would tear the curve.
 */
export const interactionFigure: Figure = {
  title: t('Interaction curve (compression positive)', '相関曲線（圧縮が正）'),
  draw(scope) {
    const [inX, inY] = [scope.num('sigma_x') !== 0, scope.num('sigma_y') !== 0];
    const biaxial = inX && inY;
    const [x, y] = biaxial ? ['sigma_x', 'sigma_y'] : [inY ? 'sigma_y' : 'sigma_x', 'tau'];
    const corrected = scope.choice('source') === 'fe';
    const shown = (key: string) => (corrected && key !== 'tau' ? `${key}_d` : key);
    const held = corrected ? { source: 'given' } : {};
    const reach = 1.5 * scope.num('R_eH');
    const points = spread(0, biaxial ? 2 * Math.PI : Math.PI, biaxial ? 73 : 37).map((angle): Point => {
      const at = (radius: number): Point => [radius * Math.cos(angle), radius * Math.sin(angle)];
      let radius = 0;
      for (let i = 1; i <= HALVINGS; i++) {
        const [first, second] = at(radius + reach / 2 ** i);
        if (holdsUnder(scope.vary({ ...held, [x]: first, [y]: second }))) radius += reach / 2 ** i;
      }
      return at(radius);
    });
    return {
      kind: 'chart',
      x: axisOf(scope, shown(x)),
      y: axisOf(scope, shown(y)),
      series: [
        {
          name: biaxial ? t('Limit at this shear stress', 'このせん断応力での限界') : t('Limit', '限界値'),
          style: 'line',
          tone: 'primary',
          points,
        },
        designPoint(scope.num(shown(x)), biaxial ? scope.num(shown(y)) : Math.abs(scope.num(y))),
      ],
    };
  },
};

export function bucklingSketch(scope: Scope) {
  const plate = panel(scope.num('a'), scope.num('b'), ['a', 'b']);
  return plate.with(
    ...plate.along('σ_x'),
    ...plate.across('σ_y'),
    arrow([0.6 * plate.w, -0.15], [plate.w, -0.15], 'τ'),
  );
}
