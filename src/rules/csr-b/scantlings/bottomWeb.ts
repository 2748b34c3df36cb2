import { atLeast, type Criterion, type FormulaStep, type Input, type Limit, num, type Steps, t } from '../../../calc';
import { NET_THICKNESS } from '../../common/labels';
import { hullSteel } from '../../common/material';
import { metres, spacingInMetres, yieldStress } from '../../common/quantities';
import { CORRIGENDA_5, KR_BULK } from '../../common/sources';
import { coefficient, tabled } from './interpolate';

// What the floors of the cargo area share with the floors and girders of the forward bottom.

export const PANEL_RATIOS = [0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.2, 1.4];
const SHEAR_BUCKLING = tabled(PANEL_RATIOS, [64, 38, 25, 19, 15, 12, 10, 9, 8, 7]);

const COEFFICIENT = t('Shear buckling coefficient', 'せん断座屈の係数');
const SHORT_SIDE = t('The lesser of S_1 and a', 'S_1 と a の小さい方');
export const SHEAR_STRESS = t('Permissible shear stress', '許容せん断応力');
export const FROM_RULE = t('Leave blank to take it from the rule.', '空欄の場合は規則から求めます。');

/** `spacingOptional` says where S_1 may be left out. */
export const webInputs = (spacingOptional: string): Record<string, Input> => ({
  d_0: metres(t('Depth of the web', 'ウェブの深さ'), { typical: [0.5, 5], group: t('Web', 'ウェブ') }),
  d_1: metres(t('Depth of the opening', '開口の深さ'), {
    min: 0,
    typical: [0.05, 3],
    help: t('0 where there is none.', '開口がない場合は 0 とします。'),
  }),
  a: metres(t('Depth of the web panel', 'ウェブパネルの深さ'), {
    typical: [0.2, 5],
    help: t(
      'd_0, or the greatest depth that horizontal stiffeners leave.',
      'd_0 とします。水平防撓材がある場合は、それで区切られる最大の深さとします。',
    ),
  }),
  S_1: spacingInMetres(t('Spacing of vertical stiffeners', '垂直防撓材の心距'), { optional: spacingOptional }),
  H: num('-', t('Factor for openings and slots', '開口・スロットの係数'), {
    min: 1,
    typical: [1, 3],
    help: t(
      '1 where all are reinforced. An unreinforced opening of major diameter φ in a floor gives 1 + 0.5φ/d_0. For other cases see your rule book.',
      'すべて補強されている場合は 1、肋板に長径 φ の補強のない開口がある場合は 1 + 0.5φ/d_0 です。その他の場合はお手元の規則によってください。',
    ),
  }),
  C_prime: num('-', COEFFICIENT, { symbol: "C'", optional: true, replacesRule: true, max: 64, help: FROM_RULE }),
  S_2: spacingInMetres(SHORT_SIDE, { optional: true, replacesRule: true, help: FROM_RULE }),
  R_eH: yieldStress(),
});

export const webLimits: Limit[] = [
  hullSteel(),
  {
    require: 'd_1 < d_0',
    input: 'd_1',
    message: t('Must be less than d_0 = {d_0} m.', 'd_0 = {d_0} m 未満としてください。'),
  },
  {
    require: 'a <= d_0',
    input: 'a',
    message: t('Must be at most d_0 = {d_0} m.', 'd_0 = {d_0} m 以下としてください。'),
  },
];

export const panelSteps = (ratio: FormulaStep['expr']): Steps => ({
  panel_ratio: {
    label: t('Proportion of the web panel', 'ウェブパネルの寸法比'),
    symbol: 'r',
    unit: '-',
    basis: KR_BULK,
    when: 'has(S_1)',
    expr: ratio,
  },
  C_prime: coefficient(COEFFICIENT, 'panel_ratio', SHEAR_BUCKLING),
  S_2: { label: SHORT_SIDE, unit: 'm', basis: KR_BULK, expr: 'min(S_1, a)' },
});

const required = (en: string, ja: string) =>
  ({ label: t(en, ja), unit: 'mm', scantling: 'net', basis: CORRIGENDA_5 }) as const;

export const FOR_SHEAR = required('Thickness for shear', 'せん断強度に対する板厚');
export const FOR_SHEAR_BUCKLING = {
  ...required('Thickness against shear buckling', 'せん断座屈に対する板厚'),
  expr: '1.75 * cbrt(H^2 * a^2 * tau_a * t_1 / C_prime)',
};
export const FOR_COMPRESSION = {
  ...required('Thickness against compressive buckling', '圧縮座屈に対する板厚'),
  expr: '8.5 * S_2 / sqrt(k)',
};
export const GREATEST = { ...required('Greatest of the three', '3 式の最大値'), expr: 'max(t_1, t_2, t_3)' };

export const webCriteria: Criterion[] = [atLeast('t_net', 't_req', { label: NET_THICKNESS, basis: CORRIGENDA_5 })];
