import { choice, defineCheck, greatestOf, MECHANICS, sweep, t } from '../../../calc';
import { only } from '../../common/conditions';
import { sectionSketch } from '../../common/hullSketches';
import { caseBars } from '../../common/loadFigures';
import { depthLimit, withinBreadth } from '../../common/loadInputs';
import { KR_TANKER } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { UNDER_150_M } from '../scope';
import { caseClause, greenSeaClause, wavePressureClause } from './clauses';
import { waveCoefficient } from './girderSteps';
import {
  AFRAMAX,
  amidships,
  ballastDraughtLimit,
  deepBallast,
  type Loading,
  loadingInputs,
  pointInputs,
  shipInputs,
  station,
} from './inputs';
import { CASE_METHOD, dynamicCases, waveColumns } from './loadCases';
import { rollSteps } from './motions';
import {
  bilgeRadius,
  caseWaveSteps,
  envelopeSteps,
  greenSeaFactors,
  greenSeaPressure,
  onShell,
  SEA_PRESSURE,
  STATIC_AND_WAVE,
  staticSeaPressure,
} from './seaSteps';

const SHELL = 'surface == "shell"';
const DECK = 'surface == "deck"';
const { V: _speed, ...hullInputs } = shipInputs;
const { V: _exampleSpeed, ...HULL } = AFRAMAX;

export const seaPressure = defineCheck({
  id: 'csr-t.sea-pressure',
  title: t('Sea pressure', '外圧'),
  summary: t(
    'Static and wave pressure at one point of the shell amidships, or green sea on the deck, in every dynamic load case.',
    '船体中央部の外板上の点の静水圧と波浪変動圧、又は甲板の青波荷重を、全ての動的荷重ケースについて求めます。',
  ),
  topic: TOPICS.loads,
  clause: wavePressureClause,
  inputs: {
    ...hullInputs,
    ...loadingInputs,
    ...pointInputs,
    x: station,
    surface: choice(
      t('The point is on', '荷重計算点の位置'),
      { shell: t('The shell', '外板'), deck: t('The weather deck', '暴露甲板') },
      { default: 'shell' },
    ),
    r_b: { ...bilgeRadius, when: SHELL },
  },
  exclusions: [UNDER_150_M],
  limits: [
    depthLimit,
    ballastDraughtLimit,
    { ...amidships, require: `not has(x) or (${amidships.require})` },
    withinBreadth('y'),
    onShell(SHELL),
  ],
  warnings: [deepBallast],
  steps: {
    ...rollSteps,
    C: waveCoefficient,
    ...envelopeSteps,
    P_hys: { ...staticSeaPressure, when: SHELL, headline: true },
    ...only(DECK, { ...greenSeaFactors, f_d1: { ...greenSeaFactors.f_d1, clause: greenSeaClause } }),
    cases: {
      label: t('Dynamic load cases', '動的荷重ケース'),
      clause: caseClause,
      from: {
        columns: waveColumns,
        basis: KR_TANKER,
        method: CASE_METHOD,
        rows: (scope) => dynamicCases(scope.choice('loading') as Loading, scope.num('y')),
      },
      show: ['f_ctr', 'f_bilge', 'f_WL', 'P_wv', 'p'],
      steps: {
        ...only(SHELL, caseWaveSteps),
        P_dk: { ...greenSeaPressure, when: DECK },
        p: {
          label: SEA_PRESSURE,
          symbol: 'P_ex',
          unit: 'kN/m²',
          basis: KR_TANKER,

          expr: [{ when: SHELL, expr: STATIC_AND_WAVE }, { expr: 'P_dk' }],
        },
      },
    },
    p: {
      label: t('Greatest sea pressure, S+D', '海水圧の最大値（S+D）'),
      symbol: 'P_ex',
      unit: 'kN/m²',
      basis: MECHANICS,

      headline: true,
      ...greatestOf('cases', 'p'),
    },
  },
  governing: ['p'],
  figures: [
    caseBars('p', t('Pressure by load case', '荷重ケースごとの圧力')),
    sweep('p', {
      title: t('Greatest pressure across the ship', '圧力の最大値の船幅方向分布'),
      over: 'y',
      range: (scope) => [-scope.num('B') / 2, scope.num('B') / 2],
    }),
  ],
  sketch: sectionSketch,
  example: { ...HULL, T_bal: 7, y: 9.82, z: 0 },
});
