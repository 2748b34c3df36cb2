import { atLeast, choice, defineCheck, flag, greatestOf, holds, MECHANICS, num, sweep, t, table } from '../../../calc';
import { only } from '../../common/conditions';
import { LOADS } from '../../common/labels';
import { casesFigure } from '../../common/loadFigures';
import { flanged, netProfileSteps, profileInputs, profileLimits, withAttachedPlate } from '../../common/netProfile';
import { particular } from '../../common/particulars';
import { profileSketch } from '../../common/profileSketch';
import { millimetres, spanInMetres, yieldStress } from '../../common/quantities';
import { KR_TANKER } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { KR_LNG } from '../bases';
import { FLANGE_STRESS, PRESSED_SIDE, PRESSED_SIDES } from '../loads/designSteps';
import { LEVEL_OF_LOAD } from '../loads/inputs';
import { UNDER_150_M } from '../scope';
import { belowLeastAddition } from './corrosionInputs';
import { netProfileClause, stiffenerClause } from './localClauses';
import {
  combination,
  EACH_CASE,
  girderStress,
  LOAD_CASES,
  LOAD_CASES_HELP,
  lateralPressure,
  noPressure,
  ofGoverningCase,
  oneLoadOnly,
  SINGLE_LOAD,
  STRESS_LEFT,
  spanExceedsSpacing,
  TABLE_OF_LOADS,
} from './localLoads';
import {
  BENDING_COEFFICIENT,
  bendingCoefficientArms,
  requiredModulus,
  shearCoefficient,
  shearThickness,
} from './stiffenerDemand';
import { proportionCriteria, proportionSteps } from './stiffenerProportions';

export const netProfile = netProfileSteps(KR_TANKER, netProfileClause);

const STRESSED = 'tight and member == "longitudinal"';
const UPRIGHT = 'member == "vertical"';
const pressedSide = choice(PRESSED_SIDE, PRESSED_SIDES, { when: STRESSED });
const flangeStress = { ...girderStress, label: FLANGE_STRESS, when: STRESSED };
const governing = ofGoverningCase('Z_req', 'C_s');

export const stiffener = defineCheck({
  id: 'csr-t.stiffener',
  title: t('Stiffeners', '防撓材の寸法'),
  summary: t(
    'Section modulus, web thickness and proportions of a longitudinal or other stiffener with fixed ends, in the cargo tank region.',
    '貨物タンク区域の両端固着の縦通防撓材その他の防撓材について、断面係数、ウェブ板厚及び寸法比を判定します。',
  ),
  topic: TOPICS.plating,
  clause: stiffenerClause,
  inputs: {
    L: particular('L'),
    member: choice(
      t('Member', '部材'),
      {
        longitudinal: t('Longitudinal', '縦通防撓材'),
        horizontal: t('Level, but no hull girder member', '縦強度部材以外の水平防撓材'),
        vertical: t('Upright', '垂直防撓材'),
      },
      { default: 'longitudinal' },
    ),
    tight: flag(t('Its plate is tight', '取付け板が水密である'), { default: true }),
    s: millimetres(t('Spacing', '心距'), { typical: [150, 2500] }),
    l: spanInMetres(t('Span', 'スパン')),
    phi_w: num('°', t('Angle between web and plate', 'ウェブと取付け板のなす角'), {
      default: 90,
      min: 50,
      max: 90,
      when: 'tight',
    }),
    R_eH: yieldStress(),
    R_eH_p: { ...yieldStress(), label: t('Yield stress of the plate', '板の降伏応力') },
    load_cases: table(
      LOAD_CASES,
      {
        load: combination,
        p: { ...lateralPressure, typical: undefined },
        p_side: pressedSide,
        sigma_L: { ...flangeStress, typical: undefined },
      },
      { optional: true, when: 'tight', group: LOADS, help: LOAD_CASES_HELP },
    ),
    ...only(`tight and ${SINGLE_LOAD}`, {
      load: combination,
      p: { ...lateralPressure, level: LEVEL_OF_LOAD },
      p_side: pressedSide,
      sigma_X: { ...flangeStress, help: t('Tension is positive.', '引張が正です。') },
    }),
    ...profileInputs(true),
  },
  governing: ['p'],
  exclusions: [UNDER_150_M],
  limits: [spanExceedsSpacing, ...profileLimits],
  steps: {
    ...netProfile,
    ...only('tight', {
      b_p: {
        label: t('Breadth of the attached plate', '取付け板の有効幅'),
        unit: 'mm',
        basis: KR_TANKER,
        expr: [{ when: 't_p_net < 8', expr: 'min(s, 600)' }, { expr: 's' }],
      },
      ...withAttachedPlate('b_p'),
      f_phi: {
        label: t('Factor for a leaning web', 'ウェブの傾斜による係数'),
        symbol: 'f_φ',
        unit: '-',
        basis: KR_TANKER,
        expr: [{ when: 'phi_w >= 75', expr: '1' }, { expr: 'sin(phi_w)' }],
      },
      Z: {
        label: t('Offered net section modulus', '設計ネット断面係数'),
        unit: 'cm³',
        basis: MECHANICS,
        scantling: 'net',
        headline: true,
        expr: 'f_phi * min(Z_flange, Z_plate)',
      },
      d_shr: {
        label: t('Effective shear depth', '有効せん断深さ'),
        unit: 'mm',
        basis: KR_LNG,
        expr: [{ when: flanged, expr: 'f_phi * (h_w + t_f + t_p_net)' }, { expr: 'f_phi * (h_w + t_p_net)' }],
      },
      R_s: {
        label: t('Yield stress that counts', '計算に用いる降伏応力'),
        clause: stiffenerClause,
        symbol: 'σ_yd',
        unit: 'N/mm²',
        basis: KR_TANKER,
        expr: 'min(R_eH, 1.35 * R_eH_p)',
      },
      f_bdg: {
        label: t('Bending moment factor', '曲げモーメント係数'),
        unit: '-',
        basis: KR_TANKER,
        expr: [{ when: UPRIGHT, expr: '10' }, { expr: '12' }],
      },
      f_shr: {
        label: t('Shear force factor', 'せん断力係数'),
        unit: '-',
        basis: KR_TANKER,
        expr: [{ when: UPRIGHT, expr: '0.7' }, { expr: '0.5' }],
      },
      l_shr: {
        label: t('Effective shear span', '有効せん断スパン'),
        unit: 'm',
        basis: KR_TANKER,
        expr: 'l - s / 2000',
      },
    }),
    cases: {
      ...EACH_CASE,
      steps: {
        C_s: { ...BENDING_COEFFICIENT, expr: bendingCoefficientArms('sigma_L') },
        Z_req: requiredModulus,
        C_t: shearCoefficient,
        t_w_shear: shearThickness,
      },
    },
    p: governing('p', lateralPressure),
    sigma_X: { ...governing('sigma_L', flangeStress), when: `${TABLE_OF_LOADS} and ${STRESSED}` },
    C_case: governing('C_s', { ...BENDING_COEFFICIENT, symbol: 'C_s,case' }),
    C_s: {
      ...BENDING_COEFFICIENT,
      when: 'tight',
      expr: [{ when: TABLE_OF_LOADS, expr: 'C_case' }, ...bendingCoefficientArms('sigma_X')],
    },
    Z_req: { ...requiredModulus, headline: true },
    ...only(`tight and ${SINGLE_LOAD}`, { C_t: shearCoefficient, t_w_shear: shearThickness }),
    t_w_cases: {
      label: shearThickness.label,
      symbol: 't_w,shear',
      unit: 'mm',
      basis: MECHANICS,
      scantling: 'net',
      when: TABLE_OF_LOADS,
      ...greatestOf('cases', 't_w_shear'),
    },
    t_w_req: {
      label: t('Required net web thickness', 'ウェブの要求ネット板厚'),
      unit: 'mm',
      basis: KR_TANKER,
      scantling: 'net',
      when: 'tight',
      expr: [{ when: TABLE_OF_LOADS, expr: 'roundTo(t_w_cases, 0.5)' }, { expr: 'roundTo(t_w_shear, 0.5)' }],
    },
    ...proportionSteps,
  },
  criteria: [
    atLeast('Z', 'Z_req', { label: t('Section modulus', '断面係数'), basis: KR_TANKER, when: 'tight and C_s > 0' }),
    holds('not (C_s <= 0)', { label: STRESS_LEFT, basis: KR_TANKER, when: `${STRESSED} and (has(type) or C_s <= 0)` }),
    atLeast('t_w_net', 't_w_req', { label: t('Web in shear', 'ウェブのせん断'), basis: KR_TANKER, when: 'tight' }),
    ...proportionCriteria,
  ],
  warnings: belowLeastAddition,
  advisories: [noPressure, oneLoadOnly],
  figures: [
    casesFigure('Z_req', 'Z'),
    sweep('Z_req', { title: t('Required modulus against span', 'スパンと要求断面係数'), over: 'l', against: 'Z' }),
  ],
  sketch: profileSketch,
  example: {
    L: 234,
    s: 812,
    l: 4.2,
    R_eH: 315,
    R_eH_p: 315,
    load: 'S+D',
    p: 236.9,
    p_side: 'stiffener',
    sigma_X: 150.1,
    type: 'tee',
    h_w: 450,
    t_w: 11.5,
    b_f: 150,
    t_f: 22,
    t_c: 3,
    t_p: 17.5,
    t_c_p: 3,
  },
});
