import { type Step, type Steps, t, UNVERIFIED, type Warning } from '../../../calc';
import { shipLoad } from '../../common/shipLoads';
import { BULK_COMMENTARY, BULK_PROGRAM, UR_S11 } from '../../common/sources';
import { largeForShip, smallBesideWave } from '../../common/unitSlips';
import { hogging, sagging, stillWaterMoment, waveMoments, waveShears } from '../../common/waveLoads';
import { stillWaterClause, waveLoadClause } from './clauses';

const WAVE_RULE = { basis: UR_S11, clause: waveLoadClause, factor: 'f_p' };
export const waveMomentSteps = waveMoments(WAVE_RULE);
export const waveShearSteps = waveShears(WAVE_RULE);

export const horizontalMoment = {
  label: t('Horizontal wave moment', '波浪中水平曲げモーメント'),
  unit: 'kNm',
  basis: BULK_PROGRAM,
  expr: '(0.3 + L / 2000) * F_M * f_p * C * L^2 * T_LC * C_B1',
};

const HOG = t('Still water moment, hogging', '静水中縦曲げモーメント（ホギング）');
const SAG = t('Still water moment, sagging', '静水中縦曲げモーメント（サギング）');

const permissible = {
  optional: true,
  help: t(
    "The permissible moment at this section, as a magnitude. Blank: the ship's, or else the rule's preliminary value.",
    'この断面の許容値を絶対値で入力します。空欄の場合は主要目の値、それもなければ初期設計用の規則算式による値を用います。',
  ),
} as const;

export const stillWaterInputs = {
  M_SW_hog: { ...shipLoad(stillWaterMoment(HOG, 'hogging-positive')), ...permissible },
  M_SW_sag: { ...shipLoad(stillWaterMoment(SAG, 'sagging-positive')), ...permissible },
};

const capacity = '175 * C * L^2 * B * (C_B1 + 0.7) / 1000';
const note = t(
  'A preliminary value. Use the permissible moment once it is known.',
  '初期設計用の値です。許容値が決まれば、その値を用いてください。',
);

export const preliminaryMoments = {
  F_SW: {
    label: t('Distribution factor for still water bending', '静水中縦曲げモーメントの分布係数'),
    clause: stillWaterClause,
    unit: '-',
    basis: BULK_PROGRAM,
    expr: 'min(1, 0.2 + 0.8 * min(x, L - x) / (0.3 * L))',
  },
  M_SW_hog: {
    label: HOG,
    unit: 'kNm',
    sign: 'hogging-positive',
    level: 'static',
    basis: UNVERIFIED,
    expr: `F_SW * (${capacity} - ${hogging('')})`,
    note,
  },
  M_SW_sag: {
    label: SAG,
    unit: 'kNm',
    sign: 'sagging-positive',
    level: 'static',
    basis: UNVERIFIED,
    expr: `F_SW * (${capacity} - ${sagging('')})`,
    note,
  },
} satisfies Steps;

/** For a check with `stillWaterInputs`. */
export const stillWaterSteps: Steps = {
  ...preliminaryMoments,
  F_SW: { ...preliminaryMoments.F_SW, when: 'not has(M_SW_hog) or not has(M_SW_sag)' },
};

/** For the moments whose keys end in each suffix: '', '_F' or '_P'. */
export const stillWaterWarnings = (...suffixes: string[]): Warning[] =>
  suffixes.flatMap((suffix) =>
    ['hog', 'sag'].map((sense) => smallBesideWave(`M_SW_${sense}${suffix}`, `M_WV_${sense}`)),
  );

/** The least section modulus of a ship in mild steel, m³, as a yardstick. */
export const LEAST_MODULUS = '0.9 * C * L^2 * B * (C_B1 + 0.7) / 10^6';

export const largeInertia = (input: string, times: number): Warning =>
  largeForShip(input, `${input} > ${times} * 0.03 * L * ${LEAST_MODULUS}`);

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
