import { choice, type Fields, type FormulaStep, num, type Steps, type Text, t } from '../../../calc';
import { particular } from '../../common/particulars';
import { metres } from '../../common/quantities';
import { KR_BULK, UR_S10 } from '../../common/sources';
import { forceClause } from './rudderClauses';

export const bladeArea = (label: Text, when?: string) => num('m²', label, { when, typical: [1, 150] });

const PROFILES = {
  naca: { name: t('NACA-00 or Göttingen', 'NACA-00 系・ゲッチンゲン型'), ahead: 1.1, astern: 0.8 },
  flat: { name: t('Flat side', 'フラットサイド型'), ahead: 1.1, astern: 0.9 },
  mixed: { name: t('Mixed, such as HSVA', '混合型（HSVA など）'), ahead: 1.21, astern: 0.9 },
  hollow: { name: t('Hollow', 'ホロー型'), ahead: 1.35, astern: 0.9 },
  'high-lift': { name: t('High lift', '高揚力舵'), ahead: 1.7, astern: 1.3 },
  'fish-tail': { name: t('Fish tail', 'フィッシュテール型'), ahead: 1.4, astern: 0.8 },
};

const asked = { when: 'not has(C_R)' };

export const forceInputs: Fields = {
  C_R: num('N', t('Rudder force', '舵力'), {
    when: 'not stock',
    optional: true,
    replacesRule: true,
    typical: [5e4, 1e7],
    group: t('Rudder force', '舵力'),
    help: t('Leave it blank to have it worked out.', '空欄にすると、舵の要目から計算します。'),
  }),
  V: particular('V', asked),
  V_astern: num('kn', t('Greatest astern speed', '最大後進速力'), { ...asked, optional: true, typical: [2, 20] }),
  h: metres(t('Mean height of the blade', '舵の平均高さ'), { ...asked, typical: [1.5, 20] }),
  A_t: bladeArea(t('Area of blade and horn together', '舵とラダーホーンの合計面積'), asked.when),
  profile: choice(
    t('Profile', '断面形状'),
    Object.fromEntries(Object.entries(PROFILES).map(([key, { name }]) => [key, name])),
    asked,
  ),
  position: choice(
    t('Place of the rudder', '舵の位置'),
    {
      jet: t('In the propeller jet', 'プロペラ後流の中'),
      outside: t('Outside the propeller jet', 'プロペラ後流の外'),
      nozzle: t('Behind a propeller nozzle', 'プロペラノズルの後方'),
    },
    asked,
  ),
};

const worked = { when: 'has(profile)', basis: KR_BULK };

const profileFactor = (way: 'ahead' | 'astern', label: Text): FormulaStep => ({
  ...worked,
  label,
  unit: '-',
  expr: Object.entries(PROFILES).map(([key, row]) => ({ when: `profile == "${key}"`, expr: String(row[way]) })),
});

export const forceSteps: Steps = {
  V_0: {
    ...worked,
    label: t('Speed ahead', '前進速力'),
    clause: forceClause,
    unit: 'kn',
    expr: [{ when: 'V < 10', expr: '(V + 20) / 3', basis: UR_S10 }, { expr: 'V' }],
  },
  V_a: { ...worked, label: t('Speed astern', '後進速力'), unit: 'kn', expr: 'max(0.5 * V_0, opt(V_astern))' },
  K_1: {
    ...worked,
    label: t('Aspect ratio factor', 'アスペクト比による修正係数'),
    unit: '-',
    basis: UR_S10,
    expr: '(min(h^2 / A_t, 2) + 2) / 3',
  },
  K_2_ahead: profileFactor('ahead', t('Profile factor, ahead', '断面形状による係数（前進）')),
  K_2_astern: profileFactor('astern', t('Profile factor, astern', '断面形状による係数（後進）')),
  K_3: {
    ...worked,
    label: t('Factor for the place', '舵の位置による係数'),
    unit: '-',
    expr: [
      { when: 'position == "outside"', expr: '0.8' },
      { when: 'position == "nozzle"', expr: '1.15' },
      { expr: '1' },
    ],
  },
  C_R_ahead: {
    ...worked,
    label: t('Rudder force, ahead', '舵力（前進）'),
    unit: 'N',
    basis: UR_S10,
    expr: '132 * A * V_0^2 * K_1 * K_2_ahead * K_3',
    note: t(
      'CSR-B has a further factor for thrust. It is 1.0 unless the class society sets another.',
      'CSR-B 編には推力による係数もありますが、船級協会が別に定めない限り 1.0 です。',
    ),
  },
  C_R_astern: {
    ...worked,
    label: t('Rudder force, astern', '舵力（後進）'),
    unit: 'N',
    basis: UR_S10,
    expr: '132 * A * V_a^2 * K_1 * K_2_astern * K_3',
  },
  C_R: { label: t('Rudder force', '舵力'), unit: 'N', basis: UR_S10, expr: 'max(C_R_ahead, C_R_astern)' },
};
