import {
  type Advisory,
  type Criterion,
  type FormulaStep,
  holds,
  MECHANICS,
  num,
  type Steps,
  type Text,
  t,
  UNVERIFIED,
} from '../../../calc';
import { shipLoad } from '../../common/shipLoads';
import { KR_TANKER, UR_S11 } from '../../common/sources';
import {
  hogging,
  sagging,
  stillWaterMoment,
  waveCoefficientStep,
  waveMoments,
  waveShears,
} from '../../common/waveLoads';
import { KR_CONTAINER, ONLY_IN_BULK_PROGRAM, ONLY_IN_HARMONISED_PROGRAM } from '../bases';
import { stillWaterClause, waveLoadClause } from './clauses';
import { stationStep } from './inputs';

const HOGGING = { sign: 'hogging-positive', level: 'static' } as const;
const SAGGING = { sign: 'sagging-positive', level: 'static' } as const;

export const waveCoefficient = waveCoefficientStep(UR_S11);

export const waveMomentSteps = {
  x: { ...stationStep, clause: waveLoadClause },
  C: waveCoefficient,
  ...waveMoments({ basis: UR_S11 }),
} satisfies Steps;

/** Amidships the positive and the negative force are equal. Follows `waveMomentSteps`. */
export const waveShearSteps = {
  F_Q_pos: {
    label: t('Distribution factor for shear', 'せん断力の分布係数'),
    symbol: 'f_q',
    unit: '-',
    basis: KR_TANKER,
    expr: '0.7',
  },
  Q_WV: {
    ...waveShears({ basis: UR_S11 }).Q_WV_pos,
    label: t('Wave shear force', '波浪せん断力'),
    sign: 'magnitude',
  },
} satisfies Steps;

export const horizontalMoment: FormulaStep = {
  label: t('Horizontal wave moment', '波浪中水平曲げモーメント'),
  unit: 'kNm',
  ...ONLY_IN_BULK_PROGRAM,

  expr: '(0.3 + L / 2000) * C * L^2 * T_LC * C_B',
};

const AT_SEA_HOG = t('Still water moment, hogging', '静水中縦曲げモーメント（ホギング）');
const AT_SEA_SAG = t('Still water moment, sagging', '静水中縦曲げモーメント（サギング）');
const HARBOUR_HOG = t('Still water moment in harbour, hogging', '港内状態の静水中縦曲げモーメント（ホギング）');
const HARBOUR_SAG = t('Still water moment in harbour, sagging', '港内状態の静水中縦曲げモーメント（サギング）');

const permissible = (label: Text) => ({ ...shipLoad(stillWaterMoment(label)), optional: true }) as const;

export const stillWaterInputs = {
  M_SW_hog: {
    ...permissible(AT_SEA_HOG),
    ...HOGGING,
    group: t('Permissible still water loads', '許容静水中荷重'),
    help: t(
      "Give each as a magnitude. A blank takes the ship's, or else the rule's least value.",
      'いずれも絶対値で入力します。空欄の場合は主要目の値、それもなければ規則の最小値を用います。',
    ),
  },
  M_SW_sag: { ...permissible(AT_SEA_SAG), ...SAGGING },
  M_SW_hog_P: { ...permissible(HARBOUR_HOG), ...HOGGING },
  M_SW_sag_P: { ...permissible(HARBOUR_SAG), ...SAGGING },
};

const MOMENTS = Object.keys(stillWaterInputs);
const given = (joint: string) => MOMENTS.map((key) => `has(${key})`).join(` ${joint} `);
const CAPACITY = '171 * C * L^2 * B * (C_B + 0.7) / 1000';

const leastMoments = (hog: string, sag: string) =>
  ({
    M_min_hog: {
      label: t('Least moment at sea, hogging', '航海中の最小値（ホギング）'),
      unit: 'kNm',
      ...ONLY_IN_HARMONISED_PROGRAM,
      ...HOGGING,
      expr: hog,
    },
    M_min_sag: {
      label: t('Least moment at sea, sagging', '航海中の最小値（サギング）'),
      unit: 'kNm',
      ...ONLY_IN_HARMONISED_PROGRAM,
      ...SAGGING,
      expr: sag,
    },
    f_P: {
      label: t('Least moment in harbour over that at sea', '港内と航海中の最小値の比'),
      unit: '-',
      basis: UNVERIFIED,
      expr: '1.25',
    },
  }) satisfies Steps;

/** At any `x`. Follows the wave moments. */
export const leastMomentsAlongShip: Steps = {
  f_sw: {
    label: t('Distribution factor for the least moments', '静水中縦曲げモーメントの最小値の分布係数'),
    clause: stillWaterClause,
    unit: '-',
    basis: KR_TANKER,
    expr: [
      { when: 'min(x, L - x) < 0.1 * L', expr: '1.5 * min(x, L - x) / L' },
      { expr: 'min(1, 0.15 + 0.85 * (min(x, L - x) - 0.1 * L) / (0.2 * L))' },
    ],
  },
  ...leastMoments(`f_sw * (${CAPACITY} - ${hogging('')})`, `0.85 * f_sw * (${CAPACITY} - ${sagging('')})`),
};

/** Follows `waveMomentSteps`. */
export const stillWaterSteps = {
  moments: {
    label: t('Still water moments', '静水中縦曲げモーメント'),
    clause: stillWaterClause,
    basis: MECHANICS,
    outcomes: {
      given: t("The designer's", '設計者の許容値'),
      partly: t("Partly the designer's, partly the rule's least", '一部は設計者の許容値、他は規則の最小値'),
      least: t("The rule's least", '規則の最小値'),
    },
    route: [{ when: given('and'), outcome: 'given' }, { when: given('or'), outcome: 'partly' }, { outcome: 'least' }],
  },
  ...leastMoments(`${CAPACITY} - M_WV_hog`, `0.85 * (${CAPACITY} - M_WV_sag)`),
  M_SW_hog: { label: AT_SEA_HOG, unit: 'kNm', basis: MECHANICS, ...HOGGING, expr: 'M_min_hog' },
  M_SW_sag: { label: AT_SEA_SAG, unit: 'kNm', basis: MECHANICS, ...SAGGING, expr: 'M_min_sag' },
  M_SW_hog_P: {
    label: HARBOUR_HOG,
    unit: 'kNm',
    basis: MECHANICS,
    ...HOGGING,
    expr: 'max(f_P * M_min_hog, M_SW_hog)',
  },
  M_SW_sag_P: {
    label: HARBOUR_SAG,
    unit: 'kNm',
    basis: MECHANICS,
    ...SAGGING,
    expr: 'max(f_P * M_min_sag, M_SW_sag)',
  },
} satisfies Steps;

/** A permissible load that just reaches its floor is no weakness of the ship, so it is given no utilisation. */
const reaches = (key: string, floor: string, label: Text): Criterion =>
  holds(`not (${key} < ${floor})`, { label, basis: KR_TANKER, clause: stillWaterClause });

export const leastMomentCriteria = [
  reaches('M_SW_hog', 'M_min_hog', t('Hogging at sea reaches the least value', '航海中のホギングが最小値以上')),
  reaches('M_SW_sag', 'M_min_sag', t('Sagging at sea reaches the least value', '航海中のサギングが最小値以上')),
  reaches(
    'M_SW_hog_P',
    'max(f_P * M_min_hog, M_SW_hog)',
    t('Hogging in harbour reaches the least value, and that at sea', '港内のホギングが最小値及び航海中の値以上'),
  ),
  reaches(
    'M_SW_sag_P',
    'max(f_P * M_min_sag, M_SW_sag)',
    t('Sagging in harbour reaches the least value, and that at sea', '港内のサギングが最小値及び航海中の値以上'),
  ),
];

export const stillWaterCriteria = leastMomentCriteria.map((one) => ({ ...one, when: 'moments != "least"' }));

export const leastMomentsTaken: Advisory = {
  when: 'moments != "given"',
  message: t(
    "A still water moment that is blank takes the rule's least value. The ship's loading conditions may need more.",
    '空欄の静水中縦曲げモーメントには規則の最小値を用いています。実際の積付状態では、これより大きい値が必要な場合があります。',
  ),
};

const HARBOUR_SHEAR = t('Still water shear force in harbour', '港内状態の静水中せん断力');
const shearForce = (label: Text) =>
  shipLoad(num('kN', label, { min: 0, typical: [5e3, 4e5], seldomZero: true, sign: 'magnitude', level: 'static' }));

export const shearInputs = {
  Q_SW: shearForce(t('Still water shear force, as a magnitude', '静水中せん断力（絶対値）')),
  Q_SW_P: {
    ...shearForce(HARBOUR_SHEAR),
    optional: true,
    help: t("Blank: the ship's, or else as at sea.", '空欄の場合は主要目の値、それもなければ航海中と同じ値とします。'),
  },
} as const;

export const harbourShear: FormulaStep = {
  label: HARBOUR_SHEAR,
  unit: 'kN',
  basis: MECHANICS,
  sign: 'magnitude',
  level: 'static',
  expr: 'Q_SW',
};

export const harbourShearCriterion = holds('not (Q_SW_P < Q_SW)', {
  label: t('The shear force in harbour reaches that at sea', '港内のせん断力が航海中の値以上'),
  basis: KR_TANKER,
  clause: stillWaterClause,
  when: 'has(Q_SW)',
});

/** For a row of the load case table. */
export const caseMomentSteps = {
  M_wv: {
    label: t('Vertical wave moment, hogging positive', '波浪中縦曲げモーメント（ホギングが正）'),
    unit: 'kNm',
    basis: KR_CONTAINER,
    signed: true,
    sign: 'hogging-positive',
    expr: [{ when: 'f_mv >= 0', expr: 'f_beta * f_mv * M_WV_hog' }, { expr: 'f_beta * f_mv * M_WV_sag' }],
  },
  M_h: {
    label: t('Horizontal moment, starboard in tension', '水平曲げモーメント（右舷引張が正）'),
    unit: 'kNm',
    basis: KR_CONTAINER,
    signed: true,
    expr: 'f_beta * f_mh * M_WH',
  },
} satisfies Steps;
