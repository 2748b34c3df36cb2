import { type Step, type Steps, t, UNVERIFIED } from '../../../calc';
import { BULK_COMMENTARY, UR_S11 } from '../../common/sources';
import { hogging, sagging, stillWaterMoment, waveMoments, waveShears } from '../../common/waveLoads';
import { stillWaterClause, waveLoadClause } from './clauses';

const WAVE_RULE = { basis: UR_S11, clause: waveLoadClause, factor: 'f_p' };
export const waveMomentSteps = waveMoments(WAVE_RULE);
export const waveShearSteps = waveShears(WAVE_RULE);

export const horizontalMoment = {
  label: t('Horizontal wave moment', '波浪中水平曲げモーメント'),
  unit: 'kNm',
  basis: UNVERIFIED,
  expr: '(0.3 + L / 2000) * F_M * f_p * C * L^2 * T_LC * C_B1',
};

const HOG = t('Still water moment, hogging', '静水中縦曲げモーメント（ホギング）');
const SAG = t('Still water moment, sagging', '静水中縦曲げモーメント（サギング）');

const permissible = {
  optional: true,
  help: t(
    "The permissible moment at this section, as a magnitude. Blank: the rule's preliminary value amidships.",
    'この断面の許容値を絶対値で入力します。空欄の場合は、初期設計用の規則算式による中央部の値を用います。',
  ),
} as const;

export const stillWaterInputs = {
  M_SW_hog: { ...stillWaterMoment(HOG, 'hogging-positive'), ...permissible },
  M_SW_sag: { ...stillWaterMoment(SAG, 'sagging-positive'), ...permissible },
};

const capacity = '175 * C * L^2 * B * (C_B1 + 0.7) / 1000';
const note = t(
  'A preliminary value amidships. The figure that reduces it towards the ends is not in the sources, so it is kept along the whole length.',
  '初期設計用の中央部の値です。船首尾に向けて低減する分布図は資料にないため、全長にわたりこの値とします。',
);

export const stillWaterSteps: Steps = {
  M_SW_hog: {
    label: HOG,
    unit: 'kNm',
    sign: 'hogging-positive',
    level: 'static',
    basis: UNVERIFIED,
    expr: `${capacity} - ${hogging('')}`,
    clause: stillWaterClause,
    note,
  },
  M_SW_sag: {
    label: SAG,
    unit: 'kNm',
    sign: 'sagging-positive',
    level: 'static',
    basis: UNVERIFIED,
    expr: `${capacity} - ${sagging('')}`,
    note,
  },
};

export const CONDITIONS = {
  intact: t('Intact', '非損傷状態'),
  flooded: t('Flooded', '浸水状態'),
  harbour: t('Harbour', '港内状態'),
};

/** For a row with a column `condition`. */
export const conditionFactor = {
  label: t('Share of the wave load', '波浪荷重の係数'),
  unit: '-',
  basis: BULK_COMMENTARY,
  expr: [
    { when: 'condition == "flooded"', expr: '0.8' },
    { when: 'condition == "harbour"', expr: '0.4' },
    { expr: '1' },
  ],
};

/** For a row of the load case table. */
export const caseMoment: Step = {
  label: t('Vertical wave moment, hogging positive', '波浪中縦曲げモーメント（ホギングが正）'),
  unit: 'kNm',
  sign: 'hogging-positive',
  basis: BULK_COMMENTARY,
  expr: [{ when: 'C_WV >= 0', expr: 'C_WV * M_WV_hog' }, { expr: 'C_WV * M_WV_sag' }],
  signed: true,
};
