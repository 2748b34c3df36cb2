import { defineCheck, t } from '../../../calc';
import { stationSketch } from '../../common/hullSketches';
import { caseBars } from '../../common/loadFigures';
import { KR_TANKER } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { smallBesideWave } from '../../common/unitSlips';
import { UNDER_150_M } from '../scope';
import { caseClause, waveLoadClause } from './clauses';
import {
  caseMomentSteps,
  harbourShear,
  harbourShearCriterion,
  horizontalMoment,
  leastMomentsTaken,
  shearInputs,
  stillWaterCriteria,
  stillWaterInputs,
  stillWaterSteps,
  waveMomentSteps,
  waveShearSteps,
} from './girderSteps';
import { amidships, ballastDraughtLimit, type Loading, loadingInputs, shipInputs, station } from './inputs';
import { belowLeastShear, cargoTankInputs, leastShearSteps } from './leastShear';
import { CASE_METHOD, dynamicCases, headingColumn, momentColumns } from './loadCases';
import { rollSteps } from './motions';

const { L, B, T_SC, C_B } = shipInputs;

export const girderLoads = defineCheck({
  id: 'csr-t.girder-loads',
  title: t('Hull girder loads', 'ハルガーダ荷重'),
  summary: t(
    "Wave moments and shear force amidships, and the permissible still water loads against the rule's least values.",
    '船体中央部の波浪中曲げモーメントとせん断力を求め、静水中荷重の許容値を規則の最小値と比較します。',
  ),
  topic: TOPICS.loads,
  clause: waveLoadClause,
  inputs: {
    L,
    B,
    T_SC,
    C_B,
    x: station,
    loading: loadingInputs.loading,
    T_bal: loadingInputs.T_bal,
    ...stillWaterInputs,
    Q_SW: { ...shearInputs.Q_SW, optional: 'not has(Q_SW_P)' },
    Q_SW_P: shearInputs.Q_SW_P,
    ...cargoTankInputs,
  },
  exclusions: [UNDER_150_M],
  limits: [amidships, ballastDraughtLimit],
  steps: {
    ...waveMomentSteps,
    M_WV_hog: { ...waveMomentSteps.M_WV_hog, headline: true },
    M_WV_sag: { ...waveMomentSteps.M_WV_sag, headline: true },
    ...waveShearSteps,
    T_LC: { ...rollSteps.T_LC, clause: undefined },
    M_WH: { ...horizontalMoment, headline: true },
    ...stillWaterSteps,
    Q_SW_P: { ...harbourShear, when: 'has(Q_SW)' },
    ...leastShearSteps,
    cases: {
      label: t('Dynamic load cases', '動的荷重ケース'),
      clause: caseClause,
      from: {
        columns: { ...headingColumn, ...momentColumns },
        basis: KR_TANKER,
        method: CASE_METHOD,
        rows: (scope) => dynamicCases(scope.choice('loading') as Loading, 0),
      },
      steps: caseMomentSteps,
    },
  },
  criteria: [...stillWaterCriteria, harbourShearCriterion],
  warnings: [smallBesideWave('Q_SW', 'Q_WV')],
  advisories: [leastMomentsTaken, belowLeastShear],
  figures: [
    caseBars('M_wv', t('Vertical wave moment by load case', '荷重ケースごとの波浪中縦曲げモーメント')),
    caseBars('M_h', t('Horizontal wave moment by load case', '荷重ケースごとの波浪中水平曲げモーメント')),
  ],
  sketch: stationSketch,
  example: { L: 234, B: 42, T_SC: 14.9, C_B: 0.83, T_bal: 7, l_T: 29.3 },
});
