import { defineCheck, MECHANICS, num, t } from '../../../calc';
import { draughtLimit, withinBreadth, withinLength } from '../../common/loadInputs';
import { BULK_COMMENTARY } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { designLoad } from '../loads/designLoad';
import { caseMoment, horizontalMoment, waveMomentSteps } from '../loads/girderSteps';
import { draught, motionInputs, particulars, pointInputs } from '../loads/inputs';
import { ALL_CASES, CASE_TABLE } from '../loads/loadCases';
import { draughtSteps, PROBABILITY, waveCoefficient } from '../loads/waves';
import { hotSpotClause } from './clauses';

const { I_y, I_z, z_n } = designLoad.inputs;
const tension = { unit: 'N/mm²', basis: MECHANICS, signed: true, sign: 'tension-positive' } as const;

export const hullGirderInputs = {
  I_y: { ...I_y, when: undefined },
  I_z: { ...I_z, when: undefined },
  z_n: { ...z_n, when: undefined },
};

export const conditionMoment = num(
  'kNm',
  t('Still water moment, hogging positive', '静水中縦曲げモーメント（ホギングが正）'),
  {
    signed: true,
    sign: 'hogging-positive',
    level: 'static',
    typical: [2e4, 2e7],
  },
);

/** Nested in the checks of fatigue stresses. */
export const girderStress = defineCheck({
  id: 'csr-b.fatigue-girder-stress',
  title: t('Hull girder stress for fatigue', '疲労強度評価に用いるハルガーダ応力'),
  summary: t(
    'The nominal stress at a point, in still water and in each load case.',
    '静水中及び各荷重ケースの公称応力を求めます。',
  ),
  topic: TOPICS.fatigue,
  clause: hotSpotClause,
  level: 'fatigue',
  inputs: {
    ...particulars('L', 'B', 'T_SC', 'C_B'),
    T_LC: draught,
    weather: motionInputs.weather,
    ...pointInputs,
    ...hullGirderInputs,
    M_SW: conditionMoment,
  },
  limits: [draughtLimit, withinLength('x'), withinBreadth('y')],
  steps: {
    ...draughtSteps,
    C: waveCoefficient,
    f_p: { label: PROBABILITY, unit: '-', basis: BULK_COMMENTARY, expr: '0.5' },
    ...waveMomentSteps,
    M_WH: horizontalMoment,
    sigma_GS: {
      label: t('Stress in still water', '静水中の応力'),
      ...tension,
      level: 'static',
      expr: 'M_SW * (z - z_n) / (1000 * I_y)',
    },
    cases: {
      ...CASE_TABLE,
      publish: { rows: ALL_CASES, keys: ['sigma_GW'] },
      steps: {
        M_V: caseMoment,
        sigma_GW: {
          label: t('Stress from the wave moments', '波浪中曲げモーメントによる応力'),
          ...tension,
          expr: '(M_V * (z - z_n) / I_y - C_WH * M_WH * y / I_z) / 1000',
        },
      },
    },
  },
  example: { L: 222, B: 32.26, T_SC: 14.4, C_B: 0.87, x: 111, y: 16, z: 5, I_y: 260, I_z: 560, z_n: 8.6, M_SW: -8e5 },
});
