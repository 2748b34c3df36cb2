import { atMost, choice, defineCheck, type Figure, type Limit, sweep, t } from '../../../calc';
import { only } from '../../common/conditions';
import { longSide } from '../../common/limits';
import { flanged, profileInputs, shapeLimits } from '../../common/netProfile';
import { profileSketch } from '../../common/profileSketch';
import { PLATE_STEP, thickness, yieldStress } from '../../common/quantities';
import { TOPICS } from '../../common/topics';
import { s11ScopeClause } from '../ship/clauses';
import { memberScopeInputs, OUTSIDE_S11 } from '../ship/scope';
import { S11 } from '../ship/sources';
import { steelFactor } from '../ship/steel';
import { s11BucklingClause } from './clauses';
import { afterDeduction, DEDUCTION_HELP, deduction } from './deductions';
import { longitudinalSteps } from './elasticLongitudinal';
import { plateSteps } from './elasticPlate';
import {
  curvatureInputs,
  edgeRatio,
  enteredAsTension,
  girderStress,
  panelInputs,
  shearStress,
  stiffenerSpacing,
  stiffenerSpan,
} from './inputs';
import { panelSketch } from './sketches';

const PLATE = 'member == "plate"';
const LONGITUDINAL = 'member == "longitudinal"';

const steel = steelFactor();
const { type, profile, h_w, t_w, b_f, t_f } = profileInputs();

const outlastsDeduction = (gross: string): Limit => ({
  require: `not has(${gross}_net) or ${gross}_net > 0`,
  input: gross,
  message: t('Must be greater than its standard deduction.', '標準控除量より大きい値としてください。'),
});

const forMember = (member: string, figure: Figure): Figure => ({
  ...figure,
  draw: (scope) => (scope.choice('member') === member ? figure.draw(scope) : undefined),
});

export const FRAME_TYPES = {
  flat: t('Flat bars', '平鋼'),
  bulb: t('Bulb flats', 'バルブプレート'),
  flanged: t('Angles or tees', '山形鋼・T 型鋼'),
  girder: t('Floors or deep girders', '肋板又は深い桁'),
};

export const elasticBuckling = defineCheck({
  id: 'ur.s11-buckling',
  title: t('Buckling, S11', '座屈（S11）'),
  summary: t(
    'The buckling of one plate panel or longitudinal to UR S11, from its gross scantlings and the standard deductions.',
    '板パネル又は縦通防撓材の座屈を、グロス寸法と標準控除量から統一規則 S11 により判定します。',
  ),
  topic: TOPICS.buckling,
  clause: s11BucklingClause,
  related: [s11ScopeClause],
  inputs: {
    ...memberScopeInputs,
    member: choice(
      t('Member', '部材'),
      { plate: t('Plate panel', '板パネル'), longitudinal: t('Longitudinal', '縦通防撓材') },
      { group: t('Member', '部材') },
    ),
    t_p: thickness(t('Gross plate thickness', '板のグロス板厚'), { scantling: 'gross', sizeStep: PLATE_STEP }),
    deduct_p: deduction(t('Standard deduction of the plate', '板の標準控除量'), { help: DEDUCTION_HELP }),
    R_eH: yieldStress({
      help: t(
        'For a longitudinal, the lesser of its own and its plate’s.',
        '縦通防撓材では、取付け板と比べて小さい方の値とします。',
      ),
    }),
    k: steel.input,
    ...only(PLATE, { ...panelInputs, ...curvatureInputs }),
    edges: choice(t('Transverse members on its edges', 'パネル周辺の横部材'), FRAME_TYPES, {
      when: `${PLATE} and framing == "transverse" and not free_edge`,
    }),
    ...only(LONGITUDINAL, {
      s: stiffenerSpacing,
      l: stiffenerSpan,
      type: { ...type, group: undefined },
      profile,
      h_w,
      t_w,
      b_f,
      t_f,
      deduct_w: deduction(t('Standard deduction of the web', 'ウェブの標準控除量'), {}),
      deduct_f: deduction(t('Standard deduction of the flange', '面材の標準控除量'), { when: 'type != "flat"' }),
    }),
    sigma_HG: { ...girderStress, scantling: 'gross' },
    psi: { ...edgeRatio, when: `${PLATE} and not free_edge` },
    tau: { ...shearStress, scantling: 'gross', default: 0, when: PLATE },
  },
  governing: ['sigma_HG', 'tau'],
  exclusions: OUTSIDE_S11,
  limits: [steel.limit, longSide('a', 'b', 'mm'), ...shapeLimits, ...['t_p', 't_w', 't_f'].map(outlastsDeduction)],
  steps: {
    k: steel.step,
    sigma_a: {
      label: t('Working stress, at least 30/k', '作用応力（30/k 以上とする）'),
      unit: 'N/mm²',
      basis: S11,
      clause: s11BucklingClause,
      sign: 'compression-positive',
      expr: 'max(sigma_HG, 30 / k)',
    },
    t_p_net: {
      label: t('Net thickness of the plate', '板のネット板厚'),
      unit: 'mm',
      basis: S11,
      expr: afterDeduction('t_p', 'deduct_p'),
    },
    ...only(PLATE, plateSteps),
    ...only(LONGITUDINAL, longitudinalSteps),
    eta: {
      label: t('Utilisation', '使用率'),
      unit: '-',
      basis: S11,
      headline: true,
      expr: [
        { when: PLATE, expr: 'max(sigma_a / sigma_c, abs(tau) / tau_c)' },
        { expr: 'sigma_a * max(1.1 / sigma_c_column, 1.1 / sigma_c_torsion, 1 / sigma_c_web)' },
      ],
    },
  },
  criteria: [
    atMost('sigma_a', 'sigma_c', { label: t('Buckling in compression', '圧縮座屈'), basis: S11, when: PLATE }),
    atMost('abs(tau)', 'tau_c', { label: t('Buckling in shear', 'せん断座屈'), basis: S11, when: PLATE }),
    atMost('1.1 * sigma_a', 'sigma_c_column', {
      label: t('Column buckling', '柱座屈'),
      basis: S11,
      when: LONGITUDINAL,
    }),
    atMost('1.1 * sigma_a', 'sigma_c_torsion', {
      label: t('Torsional buckling', '捩り座屈'),
      basis: S11,
      when: LONGITUDINAL,
    }),
    atMost('sigma_a', 'sigma_c_web', {
      label: t('Buckling of the web', 'ウェブの座屈'),
      basis: S11,
      when: LONGITUDINAL,
    }),
    atMost('flange_ratio', '15', {
      label: t('Proportions of the flange', '面材の寸法比'),
      basis: S11,
      when: `${LONGITUDINAL} and ${flanged}`,
    }),
  ],
  warnings: [enteredAsTension('sigma_HG')],
  figures: [
    forMember(
      'plate',
      sweep('eta', { title: t('Utilisation against thickness', '板厚と使用率'), over: 't_p', against: 1 }),
    ),
    forMember(
      'longitudinal',
      sweep('eta', { title: t('Utilisation against span', 'スパンと使用率'), over: 'l', against: 1 }),
    ),
  ],
  sketch: (scope) => (scope.choice('member') === 'plate' ? panelSketch(scope) : profileSketch(scope)),
  example: {
    member: 'plate',
    a: 2400,
    b: 800,
    t_p: 16,
    deduct_p: 'medium',
    R_eH: 315,
    framing: 'longitudinal',
    sigma_HG: 170,
    tau: 35,
  },
});
