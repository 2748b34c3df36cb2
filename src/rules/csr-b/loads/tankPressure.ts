import {
  choice,
  defineCheck,
  greatestOf,
  MECHANICS,
  type Scope,
  sisterRule,
  sweep,
  t,
  UNVERIFIED,
  type Warning,
} from '../../../calc';
import { only } from '../../common/conditions';
import { caseBars } from '../../common/loadFigures';
import {
  aboveBase,
  acrossShip,
  alongShip,
  depthLimit,
  draughtLimit,
  withinBreadth,
  withinLength,
} from '../../common/loadInputs';
import { pressure } from '../../common/quantities';
import { BULK_COMMENTARY, CORRIGENDA_5, KR_BULK } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { OUT_OF_SCOPE } from '../scope';
import { CENTRE_Y, CENTRE_Z } from './cargoSteps';
import { combinationClause, floodingClause, liquidClause, shipEndsClause, testingClause } from './clauses';
import * as inputs from './inputs';
import { LEVEL_OF_ASSESSMENT } from './level';
import { ALL_CASES, CASE_TABLE } from './loadCases';
import { caseAccelerations, horizontalSteps, rollLimit, rollSteps, rollWarnings, verticalSteps } from './motions';
import { tankSketch } from './sketches';
import { caseTankSteps, tankInputs, tankLimits, tankSteps, tankWarnings } from './tankSteps';
import { draughtSteps, probabilityFactor } from './waves';

const INTACT = 'condition == "intact"';
const FLOODED = 'condition == "flooded"';
const TESTING = 'condition == "testing"';
const AT_SEA = `not (${TESTING})`;
const PRESSURE = t('Pressure', '圧力');

const liquidLevel = (scope: Scope) => scope.maybe('z_top') ?? scope.maybe('z_F') ?? scope.num('z_ST');

const headUnderWater = (input: string): Warning => ({
  when: `${input} < T_SC`,
  input,
  message: t(
    'Lies below the waterline, {T_SC} m. Measure it from the baseline.',
    '喫水線（{T_SC} m）より下の位置です。基線からの高さを入力してください。',
  ),
});

export const tankPressure = defineCheck({
  id: 'csr-b.tank-pressure',
  title: t('Pressure of ballast, flooding and testing', 'バラスト・浸水・水圧試験による圧力'),
  summary: t(
    'Static and inertial pressure at a point of a tank or ballast hold in every load case, or the pressure from flooding or a tank test.',
    'タンク又はバラスト兼用倉内の点の静圧と慣性圧力を荷重ケースごとに求めます。浸水時と水圧試験時の圧力も求められます。',
  ),
  topic: TOPICS.loads,
  level: LEVEL_OF_ASSESSMENT,
  clause: liquidClause,
  amendment: shipEndsClause.change,
  inputs: {
    ...inputs.particulars('L', 'B', 'D', 'T_SC', 'C_B', 'V'),
    condition: choice(t('Condition', '状態'), inputs.PRESSURE_CONDITIONS, { default: 'intact' }),
    member: choice(
      t('Member', '部材'),
      {
        boundary: t('Bulkhead, deck or other boundary', '隔壁、甲板その他の境界'),
        shell: t('Bottom or side shell', '船底又は船側外板'),
        'inner-bottom': t('Inner bottom', '内底板'),
        'hatch-cover': t('Hatch cover of a ballast hold', 'バラスト兼用倉のハッチカバー'),
      },
      { default: 'boundary', when: AT_SEA },
    ),
    p_sea: pressure(t('Sea pressure, if in the fore or aft part', '外圧（船首部・船尾部の場合）'), {
      min: 0,
      optional: true,
      when: `${INTACT} and member == "shell"`,
    }),
    ...only(AT_SEA, { assessment: inputs.assessment, ...inputs.motionInputs }),
    ...only(INTACT, tankInputs),
    z_F: {
      ...aboveBase(t('Flooding level above the baseline', '浸水面の基線からの高さ')),
      when: FLOODED,
      help: t(
        'The freeboard deck at side, or the deepest waterline from damage stability.',
        '船側での乾舷甲板の高さ、又は損傷時復原性計算による最も深い水線とします。',
      ),
    },
    z_ST: { ...aboveBase(t('Test head above the baseline', '試験水頭の基線からの高さ')), when: TESTING },
    ...only(AT_SEA, {
      x_G: alongShip(t('Centre of gravity from the aft end', '重心の L の後端からの距離')),
      y_G: acrossShip(CENTRE_Y),
      z_G: aboveBase(CENTRE_Z),
    }),
    ...inputs.sectionPointInputs,
  },
  exclusions: [
    ...OUT_OF_SCOPE,
    {
      when: `${FLOODED} and member == "shell"`,
      reason: t(
        'The flooding pressure does not apply to bottom or side shell.',
        '浸水時の圧力は、船底外板及び船側外板には適用しません。',
      ),
    },
  ],
  limits: [
    draughtLimit,
    depthLimit,
    ...['x', 'x_G'].map(withinLength),
    ...['y', 'y_G'].map(withinBreadth),
    inputs.withinCompartment('l_T'),
    rollLimit,
    ...tankLimits,
    {
      require: 'z <= z_ST',
      input: 'z',
      message: t('Lies above the test head, {z_ST} m.', '試験水頭 {z_ST} m より上の位置です。'),
    },
  ],
  steps: {
    ...only(AT_SEA, {
      ...draughtSteps,
      f_p: probabilityFactor,
      ...rollSteps,
      ...verticalSteps('x_G', 'y_G'),
      ...horizontalSteps('z_G'),
    }),
    ...only(INTACT, tankSteps),
    d_0: {
      label: t('Least flooding head', '浸水時の最小水頭'),
      unit: 'm',
      basis: KR_BULK,
      expr: 'min(0.02 * L, 2.4)',
      clause: floodingClause,
      when: FLOODED,
    },
    p_ST: {
      label: t('Testing pressure', '水圧試験時の圧力'),
      unit: 'kN/m²',
      basis: sisterRule('IACS CSR (2019), Pt 1 4/6/7.1.1'),
      expr: '10 * (z_ST - z)',
      clause: testingClause,
      when: TESTING,
    },
    cases: {
      ...CASE_TABLE,
      clause: combinationClause,
      when: AT_SEA,
      show: ['a_X', 'a_Y', 'a_Z', 'p_BW', 'p'],
      publish: { rows: ALL_CASES, keys: ['p'] },
      steps: {
        ...caseAccelerations,
        ...only(INTACT, caseTankSteps),
        p: {
          label: PRESSURE,
          unit: 'kN/m²',
          basis: KR_BULK,
          expr: [
            { when: FLOODED, expr: 'max(1.025 * g * (1 + 0.6 * a_Z / g) * (z_F - z), g * d_0)', basis: UNVERIFIED },
            {
              when: 'member == "hatch-cover"',
              expr: 'max(0.9 * p_BW, 0)',
              basis: BULK_COMMENTARY,
              note: t(
                'The vents in the coaming relieve the cover of static pressure.',
                'コーミングの通風口により、ハッチカバーに静圧は作用しません。',
              ),
            },
            { expr: 'p_B' },
          ],
        },
      },
    },
    p: {
      label: t('Greatest internal pressure', '内圧の最大値'),
      unit: 'kN/m²',
      basis: MECHANICS,
      headline: true,
      method: t('The greatest in the table, or the testing pressure', '表中の最大値、又は水圧試験時の圧力'),
      compute: (scope) => scope.maybe('p_ST') ?? greatestOf('cases', 'p').compute(scope),
    },
    p_end: {
      label: t('Pressure for the fore or aft part', '船首部・船尾部の面外圧力'),
      unit: 'kN/m²',
      basis: CORRIGENDA_5,
      expr: 'max(p_sea, p)',
      clause: shipEndsClause,
      before: 'p_sea',
      when: 'has(p_sea)',
      headline: true,
    },
  },
  governing: ['p'],
  advisories: [
    {
      when: `${FLOODED} and member == "inner-bottom"`,
      message: t(
        'The commentary exempts the inner bottom from flooding pressure; the later rule text does not. It is applied, on the safe side.',
        '解説は内底板を浸水時の圧力の対象外としていますが、後年の規則本文では除外されていません。安全側として適用します。',
      ),
    },
  ],
  warnings: [
    ...rollWarnings,
    ...tankWarnings,
    inputs.oneWeatherSide,
    ...['z_F', 'z_ST'].map(headUnderWater),
    {
      when: `${INTACT} and member == "hatch-cover" and z < D`,
      input: 'member',
      message: t(
        'A hatch cover takes no static pressure, but the point lies below the deck.',
        'ハッチカバーには静圧が作用しませんが、荷重計算点は上甲板より下にあります。',
      ),
    },
  ],
  figures: [
    caseBars('p', t('Pressure by load case', '荷重ケースごとの圧力')),
    sweep('p', {
      title: t('Pressure against height', '圧力の高さ方向分布'),
      over: 'z',
      range: (scope) => [0, liquidLevel(scope)],
    }),
  ],
  sketch: tankSketch,
  example: {
    ...inputs.KAMSARMAX,
    loading: 'normal-ballast',
    T_LC: 7,
    z_top: 20.6,
    d_AP: 0.76,
    flow_through: false,
    l_T: 25.8,
    y_1: 7.5,
    y_2: 16.13,
    z_2: 20,
    x_G: 115,
    y_G: 13,
    z_G: 18.2,
    y: 16.13,
    z: 14.6,
  },
});
