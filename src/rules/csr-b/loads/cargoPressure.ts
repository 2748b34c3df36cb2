import { defineCheck, greatestOf, MECHANICS, sweep, t } from '../../../calc';
import { caseBars } from '../../common/loadFigures';
import { alongShip, depthLimit, draughtLimit, withinBreadth, withinLength } from '../../common/loadInputs';
import { TOPICS } from '../../common/topics';
import { OUT_OF_SCOPE } from '../scope';
import { cargoLimits, cargoWarnings, volumeFromMass } from './cargoGuards';
import { cargoInputs, cargoSteps, caseCargoSteps } from './cargoSteps';
import { cargoClause, combinationClause } from './clauses';
import * as inputs from './inputs';
import { LEVEL_OF_ASSESSMENT } from './level';
import { ALL_CASES, CASE_TABLE } from './loadCases';
import { caseAccelerations, horizontalSteps, rollLimit, rollSteps, rollWarnings, verticalSteps } from './motions';
import { holdSketch } from './sketches';
import { draughtSteps, probabilityFactor } from './waves';

export const cargoPressure = defineCheck({
  id: 'csr-b.cargo-pressure',
  title: t('Pressure of dry bulk cargo', 'ばら積貨物による圧力'),
  summary: t(
    'The shape of the cargo in a hold, and its static and inertial pressure at one point in every load case.',
    '貨物倉内の荷姿と、任意の点における静圧及び慣性圧力を荷重ケースごとに求めます。',
  ),
  topic: TOPICS.loads,
  level: LEVEL_OF_ASSESSMENT,
  clause: cargoClause,
  inputs: {
    ...inputs.particulars('L', 'B', 'D', 'T_SC', 'C_B', 'V'),
    assessment: inputs.assessment,
    ...inputs.motionInputs,
    ...cargoInputs,
    x_G: alongShip(t('Middle of the hold from the aft end', '貨物倉の中央の位置（L の後端から）')),
    ...inputs.sectionPointInputs,
  },
  exclusions: OUT_OF_SCOPE,
  limits: [
    draughtLimit,
    depthLimit,
    ...['x', 'x_G'].map(withinLength),
    withinBreadth('y'),
    inputs.withinCompartment('l_H'),
    rollLimit,
    ...cargoLimits,
  ],
  steps: {
    ...draughtSteps,
    f_p: probabilityFactor,
    ...cargoSteps,
    ...rollSteps,
    ...verticalSteps('x_G', 'y_G'),
    ...horizontalSteps('z_G'),
    cases: {
      ...CASE_TABLE,
      clause: combinationClause,
      show: ['a_X', 'a_Y', 'a_Z', 'p_CW', 'p_C'],
      publish: { rows: ALL_CASES, keys: ['p_C'] },
      steps: { ...caseAccelerations, ...caseCargoSteps },
    },
    p: {
      label: t('Greatest cargo pressure', '貨物による圧力の最大値'),
      unit: 'kN/m²',
      basis: MECHANICS,
      headline: true,
      ...greatestOf('cases', 'p_C'),
    },
  },
  governing: ['p'],
  advisories: [volumeFromMass],
  warnings: [...rollWarnings, ...cargoWarnings, inputs.oneWeatherSide],
  figures: [
    caseBars('p_C', t('Cargo pressure by load case', '荷重ケースごとの貨物による圧力')),
    sweep('p', {
      title: t('Pressure against height, for this panel slope', '圧力の高さ方向分布（同じ傾斜のパネル）'),
      over: 'z',
      range: (scope) => [scope.num('h_DB'), scope.num('D')],
    }),
  ],
  sketch: holdSketch,
  example: {
    ...inputs.KAMSARMAX,
    M: 21000,
    rho_C: 3,
    psi: 35,
    l_H: 25.8,
    B_H: 32.26,
    b_IB: 23.4,
    h_DB: 1.8,
    h_HPL: 4.2,
    V_TS: 260,
    alpha: 0,
    x_G: 115,
    y: 4,
    z: 1.8,
  },
});
