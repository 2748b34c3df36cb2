import {
  arrow,
  box,
  caption,
  dimension,
  drawing,
  type Figure,
  line,
  type Point,
  type Scope,
  solid,
  t,
} from '../../../calc';
import type { BulbShape } from '../../../hull/bulbCatalogue';
import { bulbOutline } from '../../../hull/bulbOutline';
import { guideLine } from '../../common/sketching';
import { chosenBulb } from './bulbTables';

const outlineOf = (bulb: BulbShape, t_corr = 0) => bulbOutline(bulb, t_corr).map(({ y, z }): Point => [y, z]);

/** The gross bulb on a short piece of its plate. */
export function bulbSketch(scope: Scope) {
  const bulb = chosenBulb(scope);
  const [half, face, gap] = [0.8 * bulb.h, bulb.t / 2, 0.2 * bulb.h];
  const t_p = scope.maybe('t_p');
  const plate = (depth: number) => [
    solid(box(-half, -depth, 2 * half, depth)),
    dimension([-half, -depth], [half, -depth], 'b_p', -16),
    arrow([0.7 * half, gap], [0.7 * half, 0], 't_p'),
  ];
  return drawing(
    solid(outlineOf(bulb)),
    dimension([-face, 0], [-face, bulb.h], 'h_stf', 24),
    arrow([face + gap, bulb.h / 2], [face, bulb.h / 2], 't_w'),
    ...(t_p ? plate(t_p) : []),
  );
}

export const netBulbFigure: Figure = {
  title: t('Net section and neutral axes', 'ネット断面と中性軸'),
  draw(scope) {
    const bulb = chosenBulb(scope);
    const loss = scope.edition === 'amended' ? scope.num('t_corr') : 0;
    const [foot, half] = [loss / 2, 0.5 * bulb.h];
    const gross = outlineOf(bulb);
    const axis = (z: number, label: string) => [
      guideLine([-half, z], [half, z]),
      caption([1.04 * half, z], label, 'start'),
    ];
    const t_p = scope.maybe('t_p_net');
    const plate = (depth: number) => [
      solid(box(-half, foot - depth, 2 * half, depth)),
      ...axis(foot - depth + scope.num('NA_tot'), 'NA_tot'),
    ];
    return {
      ...drawing(
        solid(outlineOf(bulb, loss)),
        line([...gross, ...gross.slice(0, 1)], { tone: 'secondary' }),
        ...axis(foot + scope.num('NA_net'), 'NA_net'),
        ...(t_p ? plate(t_p) : []),
      ),
      legend: [{ tone: 'secondary', name: t('Gross outline', 'グロス断面の輪郭') }],
    };
  },
};
