import { choice, defineCheck, MECHANICS, type Scope, sweep, t } from '../../../calc';
import { greatestBy } from '../../../hull/lists';
import { caseBars } from '../../common/loadFigures';
import { depthLimit, withinBreadth } from '../../common/loadInputs';
import { KR_TANKER } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { UNDER_150_M } from '../scope';
import { caseClause, dynamicTankClause, staticTankClause } from './clauses';
import {
  AFRAMAX,
  AT_SEA,
  amidships,
  ballastDraught,
  ballastDraughtLimit,
  bilgeKeel,
  deepBallast,
  LOADING,
  LOADINGS,
  type Loading,
  pointInputs,
  STATIC,
  shipInputs,
  station,
  stationStep,
} from './inputs';
import { accelerationColumns, CASE_METHOD, combinationColumn, dynamicCases, headingColumn } from './loadCases';
import { accelerationSteps, rollSteps } from './motions';
import { tankSketch } from './tankSketch';
import {
  densityRaised,
  dynamicTankPressure,
  floodingSteps,
  floodLevel,
  NO_SLOSHING,
  STATIC_AND_INERTIA,
  shallowFlooding,
  TANK_PRESSURE,
  TANKS,
  tankLimits,
  tankOf,
  tankPlace,
} from './tankSteps';

const tank = tankOf('tank');

function greatestAtSea(scope: Scope) {
  const atSea = scope.rows('cases').filter((row) => row.choice('load') === 'S+D');
  const worst = greatestBy(atSea, (row) => row.num('p'));
  return { value: worst.num('p'), tag: worst.name };
}

export const tankPressure = defineCheck({
  id: 'csr-t.tank-pressure',
  title: t('Tank pressure', 'タンク内圧'),
  summary: t(
    'The pressure at one point of a cargo, ballast or other tank amidships: at sea in every dynamic load case, in harbour or under test, and flooded.',
    '船体中央部の貨物油タンク、バラストタンク等の任意の点の圧力を、航海中の全ての動的荷重ケース、港内・水圧試験時及び浸水時について求めます。',
  ),
  topic: TOPICS.loads,
  clause: staticTankClause,
  related: [caseClause],
  inputs: {
    ...shipInputs,
    bilge_keel: bilgeKeel,
    tank: choice(t('Kind of tank', 'タンクの種類'), TANKS, { group: t('Tank', 'タンク') }),
    T_bal: { ...ballastDraught, when: 'tank != "cargo"' },
    ...tank.inputs,
    z_F: floodLevel,
    ...pointInputs,
    x: station,
  },
  exclusions: [UNDER_150_M],
  limits: [depthLimit, ballastDraughtLimit, amidships, withinBreadth('y'), ...tankLimits],
  warnings: [shallowFlooding, deepBallast],
  steps: {
    x: stationStep,
    ...tank.steps,
    P_S: { ...tank.steps.P_S, headline: true },
    ...floodingSteps,
    loading: {
      label: LOADING,
      basis: KR_TANKER,
      outcomes: LOADINGS,
      route: [{ when: 'tank == "cargo"', outcome: 'part' }, { outcome: 'ballast' }],
    },
    ...rollSteps,
    ...accelerationSteps('y_G', 'z_G'),
    cases: {
      label: t('Each load case', '各荷重ケース'),
      clause: dynamicTankClause,
      from: {
        columns: { ...combinationColumn, ...headingColumn, ...accelerationColumns },
        basis: KR_TANKER,
        method: CASE_METHOD,
        rows: (scope) => [
          ...dynamicCases(scope.choice('loading') as Loading, scope.num('y'), tankPlace(scope)),
          { name: 'S', load: 'S' },
          { name: 'A', load: 'A' },
        ],
      },
      steps: {
        P_dyn: { ...dynamicTankPressure, when: AT_SEA },
        p: {
          label: TANK_PRESSURE,
          symbol: 'P_in',
          unit: 'kN/m²',
          basis: KR_TANKER,

          expr: [{ when: AT_SEA, expr: STATIC_AND_INERTIA }, { when: STATIC, expr: 'P_S' }, { expr: 'P_fl' }],
        },
      },
    },
    p: {
      label: t('Greatest tank pressure, S+D', 'タンク内圧の最大値（S+D）'),
      symbol: 'P_in',
      unit: 'kN/m²',
      basis: MECHANICS,

      headline: true,
      method: t('The greatest of the dynamic load cases', '動的荷重ケースのうちの最大値'),
      compute: greatestAtSea,
    },
  },
  governing: ['p'],
  advisories: [densityRaised, NO_SLOSHING],
  figures: [
    caseBars('p', t('Pressure by load case', '荷重ケースごとの圧力')),
    sweep('p', {
      title: t('Greatest pressure at sea against height', '高さと航海中の圧力の最大値'),
      over: 'z',
      range: (scope) => [0, scope.num('z_top')],
    }),
  ],
  sketch: tankSketch,
  example: {
    ...AFRAMAX,
    tank: 'cargo',
    T_bal: 7,
    z_top: 21.8,
    y_1: 0,
    y_2: 18.7,
    y_G: 9.16,
    z_G: 12,
    l_T: 29.3,
    place: 'side',
    P_PV: 0.25,
    y: 9.82,
    z: 2.3,
  },
});
