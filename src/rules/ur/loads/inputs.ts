import { type FormulaStep, type Input, type Limit, MECHANICS, num, type Steps, t, type Warning } from '../../../calc';
import { particular } from '../../common/particulars';
import { metres } from '../../common/quantities';
import { shipLoad } from '../../common/shipLoads';
import { smallBesideWave } from '../../common/unitSlips';
import { S11A } from '../ship/sources';
import { s11aCaseClause, stiffnessClause } from './clauses';

const POSITION = t('Section from the aft end', '断面の位置（L の後端から）');

export const position = num('m', POSITION, {
  min: 0,
  optional: true,
  group: t('Section', '断面'),
  help: t('Blank: amidships.', '空欄の場合は船体中央とします。'),
});

export const sectionPosition = {
  ...position,
  help: t(
    'Blank: the section’s position, or else amidships.',
    '空欄の場合は断面の位置（未入力なら船体中央）とします。',
  ),
};

export const amidships: FormulaStep = { label: POSITION, unit: 'm', basis: MECHANICS, expr: '0.5 * L' };

const STILL_WATER = t('Permissible still water loads at this section', 'この断面の許容静水中荷重');
const SAG = t('Still water moment, sagging', '静水中縦曲げモーメント（サギング）');

const M_SW_hog = shipLoad(
  num('kNm', t('Still water moment, hogging', '静水中縦曲げモーメント（ホギング）'), {
    min: 0,
    typical: [2e4, 2e7],
    seldomZero: true,
    sign: 'hogging-positive',
    level: 'static',
    group: STILL_WATER,
  }),
);

export const s11StillWater = {
  M_SW_hog,
  M_SW_sag: shipLoad(
    num('kNm', SAG, {
      min: 0,
      typical: [5e3, 2e7],
      seldomZero: true,
      sign: 'sagging-positive',
      level: 'static',
      help: t(
        'As a magnitude. For a ship that always hogs, UR S11 leaves the sagging moment to special consideration.',
        '絶対値を入力します。常にホギングとなる船舶のサギングモーメントは、S11 では個別に検討することとされています。',
      ),
    }),
  ),
};

export const s11aStillWater = {
  M_SW_hog,
  M_SW_sag: shipLoad(
    num('kNm', SAG, {
      signed: true,
      typical: [5e3, 2e7],
      sign: 'sagging-positive',
      level: 'static',
      help: t(
        'Sagging is positive here. For a ship that always hogs, enter its least hogging moment with a minus sign.',
        'ここではサギングが正です。常にホギングとなる船舶では、最小のホギングモーメントを負の値で入力します。',
      ),
    }),
  ),
};

export const ALWAYS_HOGGING: Warning = {
  when: 'M_SW_sag < 0',
  input: 'M_SW_sag',
  message: t(
    'A negative value means that the ship always hogs, and lowers the sagging load. If the ship can sag, enter that moment as a positive number.',
    '負の値は常にホギングであることを意味し、サギング荷重を小さくします。サギングになり得る船舶では、その値を正で入力してください。',
  ),
};

/** A container ship's sagging moment is often small, so only its hogging one can show a slip of the unit. */
export const SMALL_HOGGING = smallBesideWave('M_SW_hog', 'M_WV_hog');
export const SMALL_MOMENTS = [SMALL_HOGGING, smallBesideWave('M_SW_sag', 'M_WV_sag')];
export const SMALL_SHEARS = [smallBesideWave('Q_SW', 'Q_WV_pos'), smallBesideWave('Q_SW_neg', 'Q_WV_neg')];

export const stillWaterShear = {
  Q_SW: shipLoad(
    num('kN', t('Still water shear force, positive', '静水中せん断力（正）'), {
      min: 0,
      typical: [1e3, 3e5],
      level: 'static',
      seldomZero: true,
    }),
  ),
  Q_SW_neg: num('kN', t('Still water shear force, negative', '静水中せん断力（負）'), {
    min: 0,
    optional: true,
    typical: [1e3, 3e5],
    level: 'static',
    seldomZero: true,
    help: t(
      'As a magnitude. Blank: the same as the positive one.',
      '絶対値を入力します。空欄の場合は正側と同じとします。',
    ),
  }),
};

/** The shear force of each sign, as magnitudes. */
export const totalShearSteps = (basis: FormulaStep['basis']): Steps => ({
  Q_SW_neg: { label: stillWaterShear.Q_SW_neg.label, unit: 'kN', basis: MECHANICS, level: 'static', expr: 'Q_SW' },
  Q_pos: { label: t('Total shear force, positive', '全せん断力（正）'), unit: 'kN', basis, expr: 'Q_SW + Q_WV_pos' },
  Q_neg: {
    label: t('Total shear force, negative', '全せん断力（負）'),
    unit: 'kN',
    basis,
    expr: 'Q_SW_neg + Q_WV_neg',
  },
});

export const containerHull = {
  L: particular('L'),
  B: particular('B'),
  T_SC: particular('T_SC'),
  C_B: particular('C_B'),
  C_W: num('-', t('Waterplane coefficient', '水線面積係数'), {
    max: 1,
    typical: [0.65, 0.98],
    help: t(
      'The waterplane area at the scantling draught, over L × B.',
      '構造用喫水における水線面積を L × B で除した値です。',
    ),
  }),
  A_DK: num('m²', t('Plan area of the uppermost deck', '最上層甲板の水平投影面積'), {
    typical: [100, 6000],
    group: t('Bow, forward of 0.8 L', '船首部（0.8 L より前方）'),
    help: t('With the forecastle deck, but no bulwark.', '船首楼甲板を含み、ブルワークは除きます。'),
  }),
  A_WL: num('m²', t('Waterplane area at the scantling draught', '構造用喫水における水線面積'), { typical: [50, 5000] }),
  z_f: metres(
    t('Height of that deck above the waterline, at the fore end', '船首端における喫水線から同甲板までの高さ'),
    {
      typical: [2, 30],
    },
  ),
} satisfies Record<string, Input>;

export const containerLimits: Limit[] = [
  {
    require: 'A_DK >= A_WL',
    input: 'A_DK',
    message: t('Must be at least the waterplane area, {A_WL} m².', '水線面積 {A_WL} m² 以上としてください。'),
  },
  {
    require: 'M_SW_hog + M_SW_sag >= 0',
    input: 'M_SW_sag',
    message: t(
      'The least hogging moment cannot exceed the greatest, {M_SW_hog} kNm.',
      'ホギングモーメントの最小値が最大値 {M_SW_hog} kNm を超えています。',
    ),
  },
];

/** Each is more likely a slip than a hull, and lowers the sagging load. */
export const ODD_HULL_FORM: Warning[] = [
  {
    when: 'C_W < C_B',
    input: 'C_W',
    message: t(
      'Less than the block coefficient, {C_B}. Check both.',
      '方形係数 {C_B} より小さい値です。両方の値を確認してください。',
    ),
  },
  {
    when: 'A_WL > 0.2 * L * B',
    input: 'A_WL',
    message: t(
      'More than 0.2 L × B. Count only the part forward of 0.8 L.',
      '0.2L × B を超えています。0.8L より前方の部分のみを入力してください。',
    ),
  },
  {
    when: 'A_DK < 1.1 * A_WL',
    input: 'A_DK',
    message: t(
      'Hardly more than the waterplane area, so the bow has next to no flare. Check both.',
      '水線面積とほぼ同じで、船首フレアがほとんどないことになります。両方の値を確認してください。',
    ),
  },
  {
    when: 'z_f > 1.6 * T_SC',
    input: 'z_f',
    message: t(
      'Very high for this draught. Measure it from the waterline, not from the baseline.',
      '喫水に対して非常に大きい値です。基線からではなく、喫水線からの高さを入力してください。',
    ),
  },
];

export const totalMomentSteps = (basis: FormulaStep['basis'], clause: FormulaStep['clause']) =>
  ({
    M_hog: {
      label: t('Total moment, hogging', '全縦曲げモーメント（ホギング）'),
      unit: 'kNm',
      basis,
      clause,
      sign: 'hogging-positive',
      expr: 'M_SW_hog + M_WV_hog',
    },
    M_sag: {
      label: t('Total moment, sagging', '全縦曲げモーメント（サギング）'),
      unit: 'kNm',
      basis,
      sign: 'sagging-positive',
      signed: true,
      expr: 'M_SW_sag + M_WV_sag',
    },
  }) satisfies Steps;

export const containerTotals = totalMomentSteps(S11A, s11aCaseClause);

export const leastInertia: FormulaStep = {
  label: t('Required moment of inertia', '要求断面二次モーメント'),
  unit: 'm⁴',
  basis: S11A,
  clause: stiffnessClause,
  scantling: 'net50',
  expr: '1.55 * L * max(M_hog, abs(M_sag)) * 10^-7',
};

/** Where UR S11A sets the criteria. */
export const WITHIN_S11A = 'x >= 0.2 * L and x <= 0.75 * L';

export const BEYOND_S11A = {
  when: `not (${WITHIN_S11A})`,
  message: t(
    'The strength of this section: outside 0.2 L to 0.75 L the society sets the criteria (S11A.1.1.3).',
    'この断面の強度：0.2 L～0.75 L の範囲外の判定基準は船級協会が定めます（S11A.1.1.3）。',
  ),
};

export const CONTAINER_SHIP = {
  L: 286,
  B: 45.6,
  T_SC: 14.5,
  C_B: 0.66,
  C_W: 0.84,
  A_DK: 2150,
  A_WL: 1250,
  z_f: 13.5,
  M_SW_hog: 5.2e6,
  M_SW_sag: 3e5,
};
