import { defineCheck, sweep, t } from '../../../calc';
import { sectionSketch } from '../../common/hullSketches';
import { depthLimit, withinBreadth } from '../../common/loadInputs';
import { TOPICS } from '../../common/topics';
import { UNDER_150_M } from '../scope';
import { motionClause } from './clauses';
import {
  AFRAMAX,
  amidships,
  ballastDraughtLimit,
  deepBallast,
  loadingInputs,
  pointInputs,
  shipInputs,
  station,
  stationStep,
} from './inputs';
import { accelerationSteps, rollSteps } from './motions';

const atPoint = accelerationSteps('y', 'z');

export const accelerations = defineCheck({
  id: 'csr-t.accelerations',
  title: t('Ship motions and accelerations', '船体運動及び加速度'),
  summary: t(
    "Roll, pitch and the envelope accelerations at one point amidships, such as a tank's centre of gravity.",
    'ロール、ピッチと、船体中央部の任意の点（タンクの重心など）における加速度の包絡値を求めます。',
  ),
  topic: TOPICS.loads,
  clause: motionClause,
  inputs: { ...shipInputs, ...loadingInputs, ...pointInputs, x: station },
  exclusions: [UNDER_150_M],
  limits: [depthLimit, ballastDraughtLimit, amidships, withinBreadth('y')],
  warnings: [deepBallast],
  steps: {
    x: stationStep,
    ...rollSteps,
    ...atPoint,
    a_v: { ...atPoint.a_v, headline: true },
    a_t: { ...atPoint.a_t, headline: true },
    a_l: { ...atPoint.a_l, headline: true },
  },
  figures: [
    sweep('a_v', {
      title: t('Vertical acceleration across the ship', '上下方向加速度の船幅方向分布'),
      over: 'y',
      range: (scope) => [-scope.num('B') / 2, scope.num('B') / 2],
    }),
    sweep('a_t', {
      title: t('Transverse acceleration against height', '高さと左右方向加速度'),
      over: 'z',
      range: (scope) => [0, scope.num('D')],
    }),
  ],
  sketch: sectionSketch,
  example: { ...AFRAMAX, loading: 'part', T_bal: 7, y: 9.16, z: 12 },
});
