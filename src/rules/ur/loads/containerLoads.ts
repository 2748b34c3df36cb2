import { atLeast, defineCheck, num, offered, t } from '../../../calc';
import { stationSketch } from '../../common/hullSketches';
import { withinLength } from '../../common/loadInputs';
import { TOPICS } from '../../common/topics';
import { largeForShip } from '../../common/unitSlips';
import { s11aScopeClause } from '../ship/clauses';
import { OUTSIDE_S11A, S11A_RANGES, scopeInputs } from '../ship/scope';
import { S11A } from '../ship/sources';
import { s11aMomentClause } from './clauses';
import { containerMomentSteps, containerShearSteps } from './containerWaves';
import { loadFigures } from './figures';
import {
  ALWAYS_HOGGING,
  amidships,
  BEYOND_S11A,
  CONTAINER_SHIP,
  containerHull,
  containerLimits,
  containerTotals,
  leastInertia,
  ODD_HULL_FORM,
  position,
  SMALL_HOGGING,
  s11aStillWater,
  WITHIN_S11A,
} from './inputs';

export const containerLoads = defineCheck({
  id: 'ur.s11a-loads',
  title: t('Hull girder loads and stiffness of a container ship', 'コンテナ船のハルガーダ荷重と剛性'),
  summary: t(
    'The wave bending moments and shear forces of UR S11A at one section, and the moment of inertia that they call for.',
    '統一規則 S11A による任意の断面の波浪中縦曲げモーメントと波浪せん断力、及び要求断面二次モーメントを求めます。',
  ),
  topic: TOPICS.loads,
  clause: s11aMomentClause,
  related: [s11aScopeClause],
  inputs: {
    ...scopeInputs,
    ...containerHull,
    x: position,
    I_y: offered(
      num('m⁴', t('Moment of inertia, net50', '断面二次モーメント（net50）'), {
        typical: [5, 3000],
        scantling: 'net50',
      }),
    ),
    ...s11aStillWater,
  },
  exclusions: OUTSIDE_S11A,
  limits: [withinLength('x'), ...containerLimits],
  steps: {
    x: amidships,
    ...containerMomentSteps,
    M_WV_hog: { ...containerMomentSteps.M_WV_hog, headline: true },
    M_WV_sag: { ...containerMomentSteps.M_WV_sag, headline: true },
    ...containerShearSteps,
    ...containerTotals,
    I_min: { ...leastInertia, headline: true },
  },
  criteria: [atLeast('I_y', 'I_min', { label: t('Stiffness', '剛性'), basis: S11A, when: WITHIN_S11A })],
  warnings: [
    ...S11A_RANGES,
    ...ODD_HULL_FORM,
    ALWAYS_HOGGING,
    SMALL_HOGGING,
    largeForShip('I_y', `${WITHIN_S11A} and I_y > 6 * I_min`),
  ],
  omissions: [BEYOND_S11A],
  stations: true,
  figures: loadFigures(),
  sketch: stationSketch,
  example: { ...CONTAINER_SHIP, I_y: 620 },
});
