import { type Steps, t } from '../../../calc';
import { only } from '../../common/conditions';
import { KR_TANKER } from '../../common/sources';
import { ONLY_IN_BULK_PROGRAM } from '../bases';
import { caseMomentSteps } from './girderSteps';
import { AT_SEA, FLOODED, STATIC } from './inputs';
import { GREEN_SEA_ACTS, ON_SHELL, TANK_IS_FULL } from './loadSets';
import { caseWaveSteps, greenSeaPressure, SEA_PRESSURE, STATIC_AND_WAVE, staticSeaPressure } from './seaSteps';
import { dynamicTankPressure, STATIC_AND_INERTIA, TANK_PRESSURE } from './tankSteps';

export const PRESSURE = t('Lateral pressure', '面外圧力');
export const STRESS = t('Hull girder stress, tension positive', 'ハルガーダ応力（引張が正）');
export const FLANGE_STRESS = t('Hull girder stress at the flange', '面材位置のハルガーダ応力');
export const PRESSED_SIDE = t('The pressure acts on', '圧力の作用する側');
export const PRESSED_SIDES = {
  plate: t('The side away from the stiffener', '防撓材と反対側'),
  stiffener: t("The stiffener's side", '防撓材側'),
};

export const STIFFENED = 'stiffener != "none"';

const pressureSteps = {
  P_hys: { ...staticSeaPressure, when: ON_SHELL },
  ...only(`${ON_SHELL} and ${AT_SEA}`, caseWaveSteps),
  P_dk: { ...greenSeaPressure, when: GREEN_SEA_ACTS },
  P_ex: {
    label: SEA_PRESSURE,
    unit: 'kN/m²',
    basis: KR_TANKER,
    expr: [
      { when: `${ON_SHELL} and ${AT_SEA}`, expr: STATIC_AND_WAVE },
      { when: ON_SHELL, expr: 'P_hys' },
      { when: GREEN_SEA_ACTS, expr: 'P_dk' },
      { expr: '0' },
    ],
  },
  P_dyn: { ...dynamicTankPressure, when: `${TANK_IS_FULL} and ${AT_SEA}` },
  P_in: {
    label: TANK_PRESSURE,
    unit: 'kN/m²',
    basis: KR_TANKER,
    expr: [
      { when: `${TANK_IS_FULL} and ${AT_SEA}`, expr: STATIC_AND_INERTIA },
      { when: TANK_IS_FULL, expr: 'P_S' },
      { when: FLOODED, expr: 'P_fl' },
      { expr: '0' },
    ],
  },
  p: {
    label: PRESSURE,
    symbol: 'P',
    unit: 'kN/m²',
    basis: KR_TANKER,
    sign: 'magnitude',

    expr: 'abs(P_in - P_ex)',
  },
} satisfies Steps;

const stressAt = (moment: string, y: string, z: string) => [
  { when: AT_SEA, expr: `(${moment} * (${z} - z_n) / I_y - M_h * ${y} / I_z) * 10^-3` },
  { when: STATIC, expr: `${moment} * (${z} - z_n) / I_y * 10^-3` },
  { expr: '0', basis: KR_TANKER },
];

const stress = {
  unit: 'N/mm²',
  ...ONLY_IN_BULK_PROGRAM,
  signed: true,
  sign: 'tension-positive',
} as const;
const moment = {
  unit: 'kNm',
  basis: KR_TANKER,
  signed: true,
  sign: 'hogging-positive',
  when: `not (${FLOODED})`,
} as const;

const plateSteps = {
  M_v: {
    label: t('Vertical moment for the plate', '板に用いる縦曲げモーメント'),
    ...moment,
    expr: [
      { when: `${AT_SEA} and f_mv >= 0`, expr: 'M_SW_hog + M_wv' },
      { when: AT_SEA, expr: '-M_SW_sag + M_wv' },
      { when: 'M_SW_hog_P >= M_SW_sag_P', expr: 'M_SW_hog_P' },
      { expr: '-M_SW_sag_P' },
    ],
  },
  sigma_X: { label: STRESS, symbol: 'σ_hg', ...stress, expr: stressAt('M_v', 'y', 'z') },
} satisfies Steps;

const TAKES_HOGGING = '(p_side == "plate" and z_f < z_n or p_side == "stiffener" and z_f >= z_n)';

const stiffenerSteps = {
  p_side: {
    label: PRESSED_SIDE,
    basis: KR_TANKER,
    outcomes: PRESSED_SIDES,
    route: [
      { when: 'stiffener == "side_2" and P_in > P_ex or stiffener == "side_1" and P_in < P_ex', outcome: 'stiffener' },
      { outcome: 'plate' },
    ],
  },
  M_L: {
    label: t('Vertical moment for the longitudinal', '縦通防撓材に用いる縦曲げモーメント'),
    ...moment,
    expr: [
      { when: `${AT_SEA} and ${TAKES_HOGGING}`, expr: 'M_SW_hog + M_wv' },
      { when: AT_SEA, expr: '-M_SW_sag + M_wv' },
      { when: TAKES_HOGGING, expr: 'M_SW_hog_P' },
      { expr: '-M_SW_sag_P' },
    ],
  },
  sigma_L: { label: FLANGE_STRESS, ...stress, expr: stressAt('M_L', 'y_f', 'z_f') },
} satisfies Steps;

/** The steps of one design load set in one load case. */
export const designCaseSteps: Steps = {
  ...pressureSteps,
  ...only(AT_SEA, caseMomentSteps),
  ...plateSteps,
  ...only(STIFFENED, stiffenerSteps),
};
