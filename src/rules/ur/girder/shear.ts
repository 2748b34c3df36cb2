import { atMost, defineCheck, num, sweep, t } from '../../../calc';
import { PLATE_STEP, thickness, yieldStress } from '../../common/quantities';
import { TOPICS } from '../../common/topics';
import { SMALL_TOTAL_SHEAR } from '../../common/unitSlips';
import { s11ScopeClause } from '../ship/clauses';
import { memberScopeInputs, OUTSIDE_S11 } from '../ship/scope';
import { S11 } from '../ship/sources';
import { steelFactor } from '../ship/steel';
import { shearClause } from './clauses';

const steel = steelFactor();

export const SHEAR_FLOW = t('Shear flow per unit shear force', '単位せん断力当たりのせん断流');

export const shear = defineCheck({
  id: 'ur.s11-shear',
  title: t('Girder shear, S11', 'ハルガーダのせん断（S11）'),
  summary: t(
    'The shear stress in one plate of the side shell or a longitudinal bulkhead, against the 110/k of UR S11.',
    '船側外板又は縦通隔壁板のせん断応力を、統一規則 S11 の許容値 110/k と比較します。',
  ),
  topic: TOPICS.girder,
  clause: shearClause,
  related: [s11ScopeClause],
  inputs: {
    ...memberScopeInputs,
    Q: num('kN', t('Still water and wave shear force', '静水中せん断力と波浪せん断力の和'), {
      min: 0,
      sign: 'magnitude',
      level: 'total',
      typical: [1e3, 5e5],
      group: t('Plate', '板'),
    }),
    q_v: num('1/m', SHEAR_FLOW, {
      min: 0,
      max: 1,
      typical: [2e-4, 1],
      seldomZero: true,
      help: t(
        'For the side of a ship without longitudinal bulkheads it is 0.5 S/I (S11.4.2).',
        '縦通隔壁のない船舶の船側外板では 0.5 S/I です（S11.4.2）。',
      ),
    }),
    t_p: thickness(t('Gross thickness', 'グロス板厚'), { scantling: 'gross', sizeStep: PLATE_STEP }),
    R_eH: yieldStress(),
    k: steel.input,
  },
  exclusions: OUTSIDE_S11,
  limits: [steel.limit],
  steps: {
    k: steel.step,
    tau: {
      label: t('Shear stress', 'せん断応力'),
      unit: 'N/mm²',
      basis: S11,
      clause: shearClause,
      sign: 'magnitude',
      scantling: 'gross',
      headline: true,
      expr: 'Q * q_v / t_p',
    },
    tau_ALL: { label: t('Permissible shear stress', '許容せん断応力'), unit: 'N/mm²', basis: S11, expr: '110 / k' },
  },
  criteria: [atMost('tau', 'tau_ALL', { label: t('Shear stress', 'せん断応力'), basis: S11 })],
  warnings: [SMALL_TOTAL_SHEAR],
  figures: [
    sweep('tau', { title: t('Shear stress against thickness', '板厚とせん断応力'), over: 't_p', against: 'tau_ALL' }),
  ],
  example: { Q: 32000, q_v: 0.04, t_p: 14, R_eH: 235 },
});
