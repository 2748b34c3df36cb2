import { arrow, atLeast, defineCheck, drawing, flag, type Scope, t } from '../../../calc';
import { csrB } from '../../common/clauses';
import { DESIGN, NET_THICKNESS } from '../../common/labels';
import { longSide } from '../../common/limits';
import { withinLength } from '../../common/loadInputs';
import { roundedThickness } from '../../common/material';
import { metres, offeredThickness, spacingInMetres, spanInMetres, yieldStress } from '../../common/quantities';
import { heavyLine, measure } from '../../common/sketching';
import { BULK_PROGRAM, DOCUMENTS, KR_BULK, readIn } from '../../common/sources';
import { steppedSweep } from '../../common/steppedSweep';
import { TOPICS } from '../../common/topics';
import { OUT_OF_SCOPE } from '../scope';
import { curvatureLimit, panelFactors } from './panelFactors';
import { aftOfTheExtent, loadPatchFactor, noSlamming, slammingFigure, slammingInputs, slammingSteps } from './slamming';

const clause = csrB('9/1/5.2', {
  title: t('Bottom plating under slamming', 'スラミングに対する船首船底外板'),
  summary: t(
    'The flat bottom forward needs a net thickness for the slamming pressure, on top of the ordinary plating check. Where intermediate longitudinals halve the panels, the pressure is raised by 30 %.',
    '船首船底の平坦部の外板には、通常の板厚の要件に加えて、スラミング圧に対するネット板厚が必要です。中間防撓材でパネルを分割する場合は、圧力を 30 % 割り増します。',
  ),
  background: t(
    'It is the ordinary plating formula with the whole yield stress allowed, since hull girder stress is small forward. A slam bears harder on a small area, which C_S allows for.',
    '船首部はハルガーダ応力が小さいため、通常の板厚算式で降伏応力まで許容した形です。スラミング圧は作用面積が小さいほど高くなり、C_S でこれを考慮します。',
  ),
  source: readIn(DOCUMENTS.krBulk, DOCUMENTS.bulkProgram),
});

/** The bottom in section, with three longitudinals. */
function sketch(scope: Scope) {
  const depthAt = (y: number) => (scope.flag('intermediate') && y === 1 ? 0.25 : 0.45);
  return drawing(
    heavyLine([-0.4, 0], [2.4, 0]),
    ...[0, 1, 2].map((y) => heavyLine([y, 0], [y, depthAt(y)], [y + 0.12, depthAt(y)])),
    ...measure([0, 0.45], [1, 0.45], 's', 14),
    ...[0.2, 0.6, 1, 1.4, 1.8].map((y) => arrow([y, -0.4], [y, 0], y === 1 ? 'p_SL' : undefined)),
  );
}

export const slammingPlate = defineCheck({
  id: 'csr-b.slamming-plate',
  title: t('Forward bottom plating', '船首船底部の外板'),
  summary: t(
    'The net thickness of the flat bottom forward under slamming, with the pressure given or worked out.',
    '船底スラミングを受ける船首船底外板の要求ネット板厚を求めます。圧力は入力することも計算することもできます。',
  ),
  topic: TOPICS.plating,
  clause,
  inputs: {
    s: spacingInMetres(t('Short side of the panel', 'パネルの短辺')),
    l: spanInMetres(t('Long side of the panel', 'パネルの長辺')),
    r: metres(t('Radius of curvature', '曲率半径'), {
      optional: true,
      help: t('Across the short side. Blank for a flat panel.', '短辺方向の曲率半径。平板では空欄とします。'),
    }),
    intermediate: flag(t('Intermediate longitudinals are fitted', '中間防撓材あり'), { default: true }),
    R_eH: yieldStress(),
    ...slammingInputs,
    t_net: offeredThickness(undefined, { group: DESIGN, scantling: 'net' }),
  },
  exclusions: [...OUT_OF_SCOPE, aftOfTheExtent],
  limits: [longSide('l', 's', 'm'), curvatureLimit, withinLength('x')],
  steps: {
    ...slammingSteps,
    C_S: { ...loadPatchFactor, clause },
    ...panelFactors,
    t: {
      label: t('Thickness for slamming', 'スラミング圧に対する板厚'),
      unit: 'mm',
      basis: BULK_PROGRAM,
      scantling: 'net',
      expr: '15.8 * c_a * c_r * s * sqrt(C_S * p_SL / R_eH)',
    },
    t_req: { ...roundedThickness('t', KR_BULK), scantling: 'net' },
  },
  criteria: [atLeast('t_net', 't_req', { label: NET_THICKNESS, basis: KR_BULK })],
  warnings: [noSlamming],
  advisories: [
    {
      message: t(
        'The minimum thickness and the sea and tank pressures are judged by the plating check.',
        '最小板厚、並びに外圧及びタンク内圧に対する要件は、板部材のチェックで判定してください。',
      ),
    },
  ],
  figures: [
    steppedSweep('t_req', {
      title: t('Required thickness against spacing', '心距と要求板厚'),
      over: 's',
      against: 't_net',
    }),
    slammingFigure,
  ],
  sketch,
  example: {
    L: 222,
    V: 14.5,
    C_B: 0.87,
    x: 205,
    T_BFP: 5.5,
    s: 0.7,
    l: 2.4,
    intermediate: false,
    R_eH: 315,
    t_net: 19,
  },
});
