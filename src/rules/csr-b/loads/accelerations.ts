import { defineCheck, largestMagnitudeOf, MECHANICS, type Step, same, type Text, t } from '../../../calc';
import { sectionSketch } from '../../common/hullSketches';
import { alongLength, caseBars } from '../../common/loadFigures';
import { depthLimit, draughtLimit, withinBreadth, withinLength } from '../../common/loadInputs';
import { TOPICS } from '../../common/topics';
import { OUT_OF_SCOPE } from '../scope';
import { accelerationClause, combinationClause, motionClause } from './clauses';
import { assessment, KAMSARMAX, motionInputs, oneWeatherSide, particulars, pointInputs } from './inputs';
import { ALL_CASES, CASE_TABLE } from './loadCases';
import { caseAccelerations, horizontalSteps, rollLimit, rollSteps, rollWarnings, verticalSteps } from './motions';
import { draughtSteps, probabilityFactor } from './waves';

const largest = (key: string, label: Text): Step => ({
  label,
  unit: 'm/s²',
  basis: MECHANICS,
  headline: true,
  ...largestMagnitudeOf('cases', key),
  compute(scope) {
    // Case 2 mirrors case 1, so the positive one of the pair is named.
    const row = scope.rows('cases').reduce((a, b) => (b.num(key) > a.num(key) ? b : a));
    return { value: row.num(key), tag: row.name, note: t(`Governed by: ${row.name}`, `決定ケース：${row.name}`) };
  },
});

export const accelerations = defineCheck({
  id: 'csr-b.accelerations',
  title: t('Ship motions and accelerations', '船体運動及び加速度'),
  summary: t(
    'Roll, pitch and heave, and the accelerations at one point in every load case.',
    'ロール、ピッチ、上下揺と、任意の点における各荷重ケースの加速度を求めます。',
  ),
  topic: TOPICS.loads,
  clause: motionClause,
  related: [accelerationClause],
  inputs: { ...particulars('L', 'B', 'D', 'T_SC', 'C_B', 'V'), assessment, ...motionInputs, ...pointInputs },
  exclusions: OUT_OF_SCOPE,
  limits: [draughtLimit, depthLimit, rollLimit, withinLength('x'), withinBreadth('y')],
  steps: {
    ...draughtSteps,
    f_p: probabilityFactor,
    ...rollSteps,
    ...verticalSteps('x', 'y'),
    ...horizontalSteps('z'),
    cases: {
      ...CASE_TABLE,
      clause: combinationClause,
      show: ['a_X', 'a_Y', 'a_Z'],
      publish: { rows: ALL_CASES, keys: ['a_X', 'a_Y', 'a_Z'] },
      steps: caseAccelerations,
    },
    a_X: largest('a_X', t('Greatest longitudinal acceleration', '前後方向加速度の最大値')),
    a_Y: largest('a_Y', t('Greatest transverse acceleration', '左右方向加速度の最大値')),
    a_Z: largest('a_Z', t('Greatest vertical acceleration', '上下方向加速度の最大値')),
  },
  governing: ['a_Z'],
  warnings: [...rollWarnings, oneWeatherSide],
  figures: [
    alongLength(
      t('Vertical acceleration along the ship', '上下方向加速度の船長方向分布'),
      t('Vertical acceleration', '上下方向加速度'),
      ['H1', 'R1', 'P1'].map((name) => ({ key: `a_Z_${name}`, name: same(name) })),
    ),
    caseBars('a_Y', t('Transverse acceleration by load case', '荷重ケースごとの左右方向加速度')),
  ],
  sketch: sectionSketch,
  example: { ...KAMSARMAX, x: 160, y: 8, z: 14 },
});
