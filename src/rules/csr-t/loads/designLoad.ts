import { choice, defineCheck, greatestOf, largestMagnitudeOf, MECHANICS, num, t } from '../../../calc';
import { only } from '../../common/conditions';
import { caseBars } from '../../common/loadFigures';
import { aboveBase, acrossShip, belowDepth, depthLimit, withinBreadth } from '../../common/loadInputs';
import { UR_S11 } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { largeForShip } from '../../common/unitSlips';
import { UNDER_150_M } from '../scope';
import { caseClause, dynamicTankClause, greenSeaClause, loadSetClause } from './clauses';
import { designCaseSteps, STIFFENED } from './designSteps';
import {
  leastMomentsTaken,
  stillWaterCriteria,
  stillWaterInputs,
  stillWaterSteps,
  waveMomentSteps,
} from './girderSteps';
import {
  AFRAMAX,
  amidships,
  ballastDraught,
  ballastDraughtLimit,
  bilgeKeel,
  deepBallast,
  pointInputs,
  shipInputs,
  station,
} from './inputs';
import { conditionTable, IN_TANK, loadSetRows, ON_DECK, ON_SHELL } from './loadSets';
import { bilgeRadius, greenSeaFactors, onShell } from './seaSteps';
import { tankSketch } from './tankSketch';
import {
  densityRaised,
  floodingSteps,
  floodLevel,
  NO_SLOSHING,
  shallowFlooding,
  TANKS,
  tankLimits,
  tankOf,
} from './tankSteps';

const tank = tankOf('side_2');
const inertia = { typical: [20, 8000], scantling: 'net50' } as const;

export const designLoad = defineCheck({
  id: 'csr-t.design-load',
  title: t('Design loads at a point', '設計荷重'),
  summary: t(
    'Pressure and hull girder stress at one point amidships, in every design load set and dynamic load case. Link its table to the plate and stiffener checks.',
    '船体中央部の任意の点について、全ての設計荷重条件と動的荷重ケースの圧力及びハルガーダ応力を求めます。結果の表は板及び防撓材のチェックにリンクできます。',
  ),
  topic: TOPICS.loads,
  clause: loadSetClause,
  related: [caseClause, dynamicTankClause],
  inputs: {
    ...shipInputs,
    bilge_keel: bilgeKeel,
    ...pointInputs,
    x: station,
    side_1: choice(t('Side 1', '面 1'), {
      sea: t('Sea', '海水'),
      deck: t('Weather, on deck', '暴露甲板'),
      none: t('Another space, empty', '他の区画（空）'),
    }),
    side_2: choice(t('Side 2', '面 2'), { ...TANKS, none: t('Void or dry space', '空所又は乾燥区画') }),
    r_b: { ...bilgeRadius, when: ON_SHELL },
    z_F: { ...floodLevel, when: `not (${ON_SHELL})` },
    stiffener: choice(
      t('Longitudinal at this point', 'この点の縦通防撓材'),
      { none: t('None', 'なし'), side_2: t('On side 2', '面 2 の側'), side_1: t('On side 1', '面 1 の側') },
      { default: 'none' },
    ),
    ...only(STIFFENED, {
      y_f: acrossShip(t('Its flange from the centreline', '面材外面の船体中心線からの距離')),
      z_f: aboveBase(t('Its flange above the baseline', '面材外面の基線からの高さ')),
    }),
    ...only(IN_TANK, { ...tank.inputs, z_top: { ...tank.inputs.z_top, group: t('Tank', 'タンク') } }),
    T_bal: { ...ballastDraught, when: `${IN_TANK} and side_2 != "cargo"` },
    I_y: num('m⁴', t('Moment of inertia for vertical bending', '水平中性軸まわりの断面二次モーメント'), {
      ...inertia,
      group: t('Hull girder, net50', 'ハルガーダ（net50）'),
    }),
    I_z: num('m⁴', t('Moment of inertia for horizontal bending', '垂直中性軸まわりの断面二次モーメント'), inertia),
    z_n: num('m', t('Neutral axis above the baseline', '中性軸の基線からの高さ'), {
      typical: [3, 25],
      scantling: 'net50',
    }),
    ...stillWaterInputs,
  },
  exclusions: [UNDER_150_M],
  limits: [
    depthLimit,
    belowDepth('z_n'),
    ballastDraughtLimit,
    amidships,
    withinBreadth('y'),
    onShell(ON_SHELL),
    ...tankLimits,
    {
      require: `not (${ON_SHELL} and side_2 == "cargo")`,
      input: 'side_2',
      message: t(
        'In a double hull tanker no cargo tank borders the sea.',
        '二重船殻油タンカーでは、貨物油タンクは外板に接しません。',
      ),
    },
    {
      require: `not (${STIFFENED}) or (y_f - y)^2 + (z_f - z)^2 <= 2^2`,
      input: 'z_f',
      message: t(
        'The flange lies more than 2 m from the load point.',
        '面材の位置が荷重計算点から 2 m 以上離れています。',
      ),
    },
  ],
  warnings: [shallowFlooding, deepBallast, largeForShip('I_y', 'I_y > 0.0035 * B * D^3')],
  steps: {
    ...waveMomentSteps,
    ...stillWaterSteps,
    sigma_C: {
      label: t('Compressive stress for buckling', '座屈評価に用いる圧縮応力'),
      unit: 'N/mm²',
      basis: UR_S11,
      sign: 'compression-positive',

      expr: [
        { when: 'z >= z_n', expr: '(M_SW_sag + M_WV_sag) * (z - z_n) / I_y * 10^-3' },
        { expr: '(M_SW_hog + M_WV_hog) * (z_n - z) / I_y * 10^-3' },
      ],
    },
    ...only(IN_TANK, tank.steps),
    ...only(`not (${ON_SHELL})`, floodingSteps),
    ...only(ON_DECK, { ...greenSeaFactors, f_d1: { ...greenSeaFactors.f_d1, clause: greenSeaClause } }),
    conditions: { ...conditionTable, clause: loadSetClause },
    cases: {
      label: t('Each load case', '各荷重ケース'),
      from: loadSetRows,
      show: ['load', 'P_ex', 'P_in', 'p', 'sigma_X', 'p_side', 'sigma_L'],
      steps: designCaseSteps,
    },
    p: {
      label: t('Greatest pressure', '圧力の最大値'),
      symbol: 'P',
      unit: 'kN/m²',
      basis: MECHANICS,
      sign: 'magnitude',

      headline: true,
      ...greatestOf('cases', 'p'),
    },
    sigma_X: {
      label: t('Largest hull girder stress, tension positive', '絶対値が最大のハルガーダ応力（引張が正）'),
      symbol: 'σ_hg',
      unit: 'N/mm²',
      basis: MECHANICS,
      signed: true,
      sign: 'tension-positive',

      headline: true,
      ...largestMagnitudeOf('cases', 'sigma_X'),
    },
  },
  governing: ['p'],
  criteria: stillWaterCriteria,
  advisories: [
    leastMomentsTaken,
    densityRaised,
    { ...NO_SLOSHING, when: IN_TANK },
    {
      when: 'side_1 == "none"',
      message: t(
        'Only side 2 is loaded. The space on side 1 needs design loads of its own, and the member must pass both.',
        '面 2 の側の荷重のみです。面 1 の側の区画についても設計荷重を求め、両方に適合することを確認してください。',
      ),
    },
  ],
  figures: [
    caseBars('p', t('Pressure by load case', '荷重ケースごとの圧力')),
    caseBars('sigma_X', t('Hull girder stress by load case', '荷重ケースごとのハルガーダ応力')),
  ],
  sketch: tankSketch,
  example: {
    ...AFRAMAX,
    y: 9.82,
    z: 0,
    side_1: 'sea',
    side_2: 'ballast',
    stiffener: 'side_2',
    y_f: 9.82,
    z_f: 0.445,
    z_top: 21.088,
    y_1: 18.7,
    y_2: 21,
    y_G: 15.02,
    z_G: 6,
    l_T: 29.3,
    place: 'side',
    d_AP: 0.76,
    T_bal: 7,
    I_y: 343.5,
    I_z: 1063,
    z_n: 9.31,
  },
});
