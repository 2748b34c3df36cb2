import { atMost, defineCheck, type Limit, MECHANICS, num, type Steps, sisterRule, sweep, t } from '../../../calc';
import { aboveBase, acrossShip } from '../../common/loadInputs';
import { particular } from '../../common/particulars';
import { PLATE_STEP, thickness, yieldStress } from '../../common/quantities';
import { KR_TANKER } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { largeForShip, SMALL_TOTAL_SHEAR, smallForShip } from '../../common/unitSlips';
import { KR_LNG } from '../bases';
import { shearInputs } from '../loads/girderSteps';
import { UNDER_150_M } from '../scope';
import { steelFactor, tabledSteel } from '../steel';
import { shearSketch, stressSketch } from './memberSketches';
import { ownSteelClause, shearClause } from './strengthClauses';

export const UR_S5 = sisterRule('IACS UR S5');

export const TOTALS = {
  M: t('Greatest moment at sea, wave included', '航海中の縦曲げモーメントの最大値（波浪を含む）'),
  M_P: t('Greatest moment in harbour', '港内の縦曲げモーメントの最大値'),
  Q: t('Shear force at sea, wave included', '航海中のせん断力（波浪を含む）'),
};

const BENDING_AT_SEA = t('Bending stress at sea', '航海中の縦曲げ応力');
const BENDING_IN_HARBOUR = t('Bending stress in harbour', '港内の縦曲げ応力');
const SHEAR_AT_SEA = t('Shear stress at sea', '航海中のせん断応力');
const SHEAR_IN_HARBOUR = t('Shear stress in harbour', '港内のせん断応力');
const STRESS = { unit: 'N/mm²', basis: KR_LNG, sign: 'magnitude' } as const;

export const placeInputs = {
  y: { ...acrossShip(), typical: undefined },
  z: { ...aboveBase(), typical: undefined },
};

/** These and the shear steps follow the material factor `k`. */
export const bendingSteps = {
  V_A: {
    label: t('Distance from the neutral axis', '中性軸からの距離'),
    unit: 'm',
    basis: MECHANICS,
    expr: [
      { when: 'z <= z_deck', expr: 'abs(z - z_n)' },
      { expr: 'max(z_deck - z_n, (z - z_n) * (0.9 + 0.2 * abs(y) / B))', basis: UR_S5 },
    ],
  },
  sigma: { label: BENDING_AT_SEA, ...STRESS, expr: 'M * V_A / (1000 * I_y)' },
  sigma_P: { label: BENDING_IN_HARBOUR, ...STRESS, level: 'static', expr: 'M_P * V_A / (1000 * I_y)' },
} satisfies Steps;

export const bendingCriteria = [
  atMost('sigma', '190 / k', { label: BENDING_AT_SEA, basis: KR_TANKER, clause: ownSteelClause }),
  atMost('sigma_P', '143 / k', { label: BENDING_IN_HARBOUR, basis: MECHANICS, clause: ownSteelClause }),
];

export const shearPathInputs = {
  q_v: num('1/m', t('Shear flow for a unit shear force', '単位せん断力によるせん断流'), { min: 0, max: 1 }),
  t_net50: thickness(t('Thickness, net50', '板厚（net50）'), { scantling: 'net50', sizeStep: PLATE_STEP }),
  t_Delta: thickness(t('Deduction for a bulkhead between cargo tanks', '貨物油タンク間の縦通隔壁の板厚控除量'), {
    symbol: 't_Δ',
    min: 0,
    typical: [0.05, 12],
  }),
};

export const shearSteps = {
  tau: { label: SHEAR_AT_SEA, ...STRESS, expr: 'Q * q_v / (t_net50 - t_Delta)' },
  tau_P: { label: SHEAR_IN_HARBOUR, ...STRESS, level: 'static', expr: 'Q_SW_P * q_v / (t_net50 - t_Delta)' },
} satisfies Steps;

export const shearCriteria = [
  atMost('tau', '120 / k', { label: SHEAR_AT_SEA, basis: KR_TANKER, clause: shearClause }),
  atMost('tau_P', '105 / k', { label: SHEAR_IN_HARBOUR, basis: KR_TANKER, clause: shearClause }),
];

export const deductionLeavesSteel: Limit = {
  require: 'not has(t_net50) or t_Delta < t_net50',
  input: 't_Delta',
  message: t('Must be less than the thickness, {t_net50} mm.', '板厚 {t_net50} mm 未満としてください。'),
};

const moment = { typical: [2e5, 4e7], sign: 'magnitude' } as const;

export const memberStress = defineCheck({
  id: 'csr-t.member-stress',
  title: t('Hull girder stress of a member', '部材のハルガーダ応力'),
  summary: t(
    'The bending stress at one plate or longitudinal amidships, at sea and in harbour, against what its own steel permits.',
    '船体中央部の板又は縦通防撓材の位置の縦曲げ応力を、航海中と港内について、その部材の鋼材の許容応力と比較します。',
  ),
  topic: TOPICS.girder,
  clause: ownSteelClause,
  inputs: {
    L: particular('L', { optional: true }),
    B: particular('B'),
    M: num('kNm', TOTALS.M, { ...moment, level: 'total' }),
    M_P: num('kNm', TOTALS.M_P, { ...moment, level: 'static' }),
    I_y: num('m⁴', t('Moment of inertia for vertical bending', '水平中性軸まわりの断面二次モーメント'), {
      typical: [20, 8000],
      scantling: 'net50',
    }),
    z_n: num('m', t('Neutral axis above the baseline', '中性軸の基線からの高さ'), { typical: [3, 25] }),
    z_deck: num('m', t('Strength deck at side above the baseline', '船側における強力甲板の基線からの高さ'), {
      typical: [8, 45],
    }),
    ...placeInputs,
    R_eH: yieldStress(),
  },
  exclusions: [UNDER_150_M],
  limits: [
    tabledSteel,
    {
      require: 'z_n < z_deck',
      input: 'z_n',
      message: t('Must lie below the deck, {z_deck} m.', '甲板 {z_deck} m より下としてください。'),
    },
  ],
  steps: { k: steelFactor(), ...bendingSteps, sigma: { ...bendingSteps.sigma, headline: true } },
  criteria: bendingCriteria,
  warnings: [
    largeForShip('I_y', 'I_y > 0.0035 * B * z_deck^3'),
    // The moment that gives 40 N/mm² at the deck.
    smallForShip('M', '40000 * I_y / (z_deck - z_n)'),
  ],
  figures: [
    sweep('sigma', {
      title: t('Stress over the depth', '深さ方向の応力分布'),
      over: 'z',
      range: (scope) => [0, scope.num('z_deck')],
    }),
  ],
  sketch: stressSketch,
  example: { L: 234, B: 42, M: 6.15e6, M_P: 3.05e6, I_y: 343.5, z_n: 9.31, z_deck: 21, y: 21, z: 18, R_eH: 235 },
});

export const memberShear = defineCheck({
  id: 'csr-t.member-shear',
  title: t('Hull girder shear in a plate', '板のハルガーダせん断応力'),
  summary: t(
    'The shear stress in one plate from its shear flow, at sea and in harbour, against what its steel permits.',
    'せん断流から求めた板のせん断応力を、航海中と港内について、その鋼材の許容応力と比較します。',
  ),
  topic: TOPICS.girder,
  clause: shearClause,
  inputs: {
    L: particular('L', { optional: true }),
    Q: num('kN', TOTALS.Q, { typical: [1e4, 6e5], sign: 'magnitude', level: 'total' }),
    Q_SW_P: { ...shearInputs.Q_SW_P, optional: undefined, help: undefined },
    ...shearPathInputs,
    q_v: { ...shearPathInputs.q_v, typical: [2e-4, 1] },
    R_eH: yieldStress(),
  },
  exclusions: [UNDER_150_M],
  limits: [tabledSteel, deductionLeavesSteel],
  steps: { k: steelFactor(), ...shearSteps, tau: { ...shearSteps.tau, headline: true } },
  criteria: shearCriteria,
  warnings: [SMALL_TOTAL_SHEAR],
  figures: [sweep('tau', { title: t('Shear stress against thickness', '板厚とせん断応力'), over: 't_net50' })],
  sketch: shearSketch,
  example: { L: 234, Q: 106000, Q_SW_P: 83000, q_v: 0.0125, t_net50: 14.75, t_Delta: 2, R_eH: 315 },
});
