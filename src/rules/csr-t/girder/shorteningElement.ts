import { choice, type Input, type Limit, MECHANICS, num, type Scope, type Steps, type Text, t } from '../../../calc';
import {
  type ProfileSize,
  type ProfileType,
  profileOf,
  profileProperties,
  torsionalBuckling,
  withPlate,
} from '../../../hull/profile';
import { exceeds } from '../../common/limits';
import { PROFILE_TYPES } from '../../common/profiles';
import { corrosion, millimetres, spanInMetres, thickness, yieldStress } from '../../common/quantities';
import { KR_TANKER, UR_S11A } from '../../common/sources';
import { plateCorrosion, plateCorrosionStep, steelRemains } from '../scantlings/corrosionInputs';

export const STIFFENER = 'element == "stiffener"';
export const PLATE = 'element == "plate"';
const BUCKLES = 'element != "hard-corner"';
const stiffener = { when: STIFFENER };
const flanged = { when: `${STIFFENER} and (type == "tee" or type == "angle")` };

export const elementInputs: Record<string, Input> = {
  element: choice(t('Element', '要素'), {
    stiffener: t('Longitudinal with its plating', '縦通防撓材と取付け板'),
    plate: t('Transversely stiffened plate', '横方向に防撓された板'),
    'hard-corner': t('Hard corner', 'ハードコーナー'),
  }),
  epsilon: num('-', t('Strain over yield strain, compression positive', '相対ひずみ（圧縮が正）'), {
    signed: true,
    default: 1,
    min: -20,
    max: 20,
    typical: [0.05, 6],
  }),
  t_corr: corrosion(t('Corrosion addition', '腐食予備厚'), { when: BUCKLES }),
  R_p: { ...yieldStress(), label: t('Yield stress of the plate', '板の降伏応力'), group: t('Plate', '板') },
  s: millimetres(t('Stiffener or frame spacing', '防撓材の心距'), { when: BUCKLES, typical: [300, 1500] }),
  breadth: millimetres(t('Full breadth of the panel', '板パネルの全幅'), {
    when: PLATE,
    symbol: 'b',
    typical: [300, 20000],
  }),
  t_p: thickness(t('Gross plate thickness', '板のグロス板厚'), { scantling: 'gross', when: BUCKLES }),
  t_corr_p: plateCorrosion(STIFFENER),
  type: choice(t('Profile', '断面形状'), PROFILE_TYPES, { ...stiffener, group: t('Stiffener', '防撓材') }),
  h_w: millimetres(t('Web height (bulb: overall height)', 'ウェブの高さ（バルブプレートは全高）'), {
    ...stiffener,

    typical: [80, 1500],
  }),
  t_w: thickness(t('Gross web thickness', 'ウェブのグロス板厚'), { scantling: 'gross', ...stiffener }),
  b_f: millimetres(t('Flange breadth', '面材の幅'), { ...flanged, typical: [30, 800] }),
  t_f: thickness(t('Gross flange thickness', '面材のグロス板厚'), { scantling: 'gross', ...flanged }),
  R_s: { ...yieldStress(stiffener), label: t('Yield stress of the stiffener', '防撓材の降伏応力') },
  l: spanInMetres(t('Span between primary members', '主要支持部材間のスパン'), stiffener),
};

export const elementLimits: Limit[] = [
  steelRemains('t_p_net', 't_p'),
  steelRemains('t_w_net', 't_w'),
  steelRemains('t_f - 0.5 * t_corr', 't_f'),
  { ...steelRemains('A_f', 't_corr'), require: 'type != "bulb" or A_f > 0' },
  exceeds('h_w', 't_w'),
  {
    require: 'type != "bulb" or h_w >= 60',
    input: 'h_w',
    message: t('A bulb flat must be at least 60 mm high.', 'バルブプレートの高さは 60 mm 以上としてください。'),
  },
  exceeds('b_f', 't_f'),
];

export const grossProfile = (scope: Scope): ProfileSize => ({
  type: scope.choice('type') as ProfileType,
  h_w: scope.num('h_w'),
  t_w: scope.num('t_w'),
  b_f: scope.maybe('b_f'),
  t_f: scope.maybe('t_f'),
});

const netProfile = (scope: Scope) => profileOf(grossProfile(scope), scope.num('t_corr') / 2);

/** With the plate breadth b_E1. */
export const platedSection = (scope: Scope) =>
  withPlate(profileProperties(netProfile(scope)), scope.num('b_E1'), scope.num('t_p_net'));

export const netHeight = (scope: Scope) => profileProperties(netProfile(scope)).height;

export const torsionalStress = (scope: Scope) =>
  torsionalBuckling(netProfile(scope), 1000 * scope.num('l'), scope.num('s'), scope.num('t_p_net')).sigma_ET;

const ofProfile = (label: Text, unit: string, read: (profile: ReturnType<typeof netProfile>) => number) => ({
  label,
  unit,
  basis: MECHANICS,
  when: STIFFENER,
  method: t(
    'From the net50 profile; a bulb is its equivalent angle',
    'net50 断面による（バルブプレートは等価な山形鋼）',
  ),
  compute: (scope: Scope) => ({
    value: read(netProfile(scope)),
    basis: scope.choice('type') === 'bulb' ? UR_S11A : undefined,
  }),
});

export const elementSteps: Steps = {
  t_corr_p: plateCorrosionStep(STIFFENER),
  t_p_net: {
    unit: 'mm',
    scantling: 'net50',
    label: t('Net50 plate thickness', '板の net50 板厚'),
    basis: KR_TANKER,
    when: BUCKLES,
    expr: [{ when: STIFFENER, expr: 't_p - 0.5 * t_corr_p' }, { expr: 't_p - 0.5 * t_corr' }],
  },
  t_w_net: {
    unit: 'mm',
    scantling: 'net50',
    label: t('Net50 web thickness', 'ウェブの net50 板厚'),
    basis: KR_TANKER,
    when: STIFFENER,
    expr: 't_w - 0.5 * t_corr',
  },
  d_w: ofProfile(t('Web depth under the flange', '面材を除くウェブ深さ'), 'mm', ({ h_w }) => h_w),
  A_f: ofProfile(t('Flange area', '面材の断面積'), 'cm²', ({ b_f, t_f }) => (b_f * t_f) / 100),
  A_s: {
    unit: 'cm²',
    scantling: 'net50',
    label: t('Area of the stiffener', '防撓材の断面積'),
    basis: KR_TANKER,
    when: STIFFENER,
    expr: 'd_w * t_w_net / 100 + A_f',
  },
  A_p: {
    unit: 'cm²',
    scantling: 'net50',
    label: t('Area of the plating', '取付け板の断面積'),
    basis: KR_TANKER,
    when: STIFFENER,
    expr: 's * t_p_net / 100',
  },
  R_A: {
    label: t('Equivalent yield stress', '等価降伏応力'),
    unit: 'N/mm²',
    basis: KR_TANKER,
    expr: [{ when: STIFFENER, expr: '(R_p * A_p + R_s * A_s) / (A_p + A_s)' }, { expr: 'R_p' }],
  },
  Phi: {
    label: t('Edge function', '端部関数'),
    unit: '-',
    basis: KR_TANKER,
    signed: true,
    expr: 'clamp(epsilon, -1, 1)',
  },
};
