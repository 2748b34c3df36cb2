import { atLeast, type Criterion, type Steps, type Text, t } from '../../../calc';
import { S7, S11 } from '../ship/sources';
import { steelFactor } from '../ship/steel';
import { bendingClause, minimumClause } from './clauses';

/** The 0.4 L amidships, where UR S11 sets the criteria. */
export const AMIDSHIPS = 'x >= 0.3 * L and x <= 0.7 * L';

export const BEYOND_AMIDSHIPS = {
  when: `not (${AMIDSHIPS})`,
  message: t(
    'Bending and buckling strength: outside 0.3 L to 0.7 L the society sets the criteria (S11.3.2).',
    '曲げ強度及び座屈強度：0.3 L～0.7 L の範囲外の判定基準は船級協会が定めます（S11.3.2）。',
  ),
};

const DECK = t('deck', '甲板');
const BOTTOM = t('bottom', '船底');
const at = (place: Text, en: string, ja: string) => t(`${en}, ${place.en}`, `${ja}（${place.ja}）`);

export const deckSteel = steelFactor('k_D', 'R_eH_deck', at(DECK, 'Material factor', '材料係数'));
export const bottomSteel = steelFactor('k_B', 'R_eH_bottom', at(BOTTOM, 'Material factor', '材料係数'));

const fibreSteps = (end: 'D' | 'B', Z: string, place: Text): Steps => ({
  [`sigma_${end}`]: {
    label: at(place, 'Bending stress', '曲げ応力'),
    unit: 'N/mm²',
    basis: S11,
    clause: bendingClause,
    sign: 'magnitude',
    scantling: 'gross',
    expr: `M / ${Z} * 10^-3`,
  },
  [`sigma_ALL_${end}`]: {
    label: at(place, 'Permissible stress', '許容応力'),
    unit: 'N/mm²',
    basis: S11,
    when: AMIDSHIPS,
    expr: `175 / k_${end}`,
  },
  [`Z_req_${end}`]: {
    label: at(place, 'Required modulus', '要求断面係数'),
    unit: 'm³',
    basis: S11,
    when: AMIDSHIPS,
    scantling: 'gross',
    headline: true,
    expr: `M / sigma_ALL_${end} * 10^-3`,
  },
});

const leastModulus = (end: 'D' | 'B', place: Text): Steps => ({
  [`Z_min_${end}`]: {
    label: at(place, 'Minimum modulus', '最小断面係数'),
    unit: 'm³',
    basis: S7,
    clause: minimumClause,
    when: AMIDSHIPS,
    scantling: 'gross',
    expr: `C * L^2 * B * (C_B1 + 0.7) * k_${end} * 10^-6`,
  },
});

/** Follows the total moments, the gross `Z_deck` and `Z_bottom`, and `k_D` and `k_B`. */
export const bendingSteps: Steps = {
  M: {
    label: t('The greater total moment', '全縦曲げモーメントの大きい方'),
    unit: 'kNm',
    basis: S11,
    clause: bendingClause,
    sign: 'magnitude',
    expr: 'max(M_hog, M_sag)',
  },
  ...fibreSteps('D', 'Z_deck', DECK),
  ...fibreSteps('B', 'Z_bottom', BOTTOM),
  I_min: {
    label: t('Required moment of inertia', '要求断面二次モーメント'),
    unit: 'm⁴',
    basis: S11,
    when: AMIDSHIPS,
    scantling: 'gross',
    expr: '3 * C * L^3 * B * (C_B1 + 0.7) * 10^-8',
  },
  ...leastModulus('D', DECK),
  ...leastModulus('B', BOTTOM),
};

const byMoment = { basis: S11, clause: bendingClause, when: AMIDSHIPS };
const byMinimum = { basis: S7, clause: minimumClause, when: AMIDSHIPS };

export const bendingCriteria: Criterion[] = [
  atLeast('Z_deck', 'Z_req_D', { label: at(DECK, 'Modulus', '断面係数'), ...byMoment }),
  atLeast('Z_bottom', 'Z_req_B', { label: at(BOTTOM, 'Modulus', '断面係数'), ...byMoment }),
  atLeast('Z_deck', 'Z_min_D', { label: at(DECK, 'Minimum modulus', '最小断面係数'), ...byMinimum }),
  atLeast('Z_bottom', 'Z_min_B', { label: at(BOTTOM, 'Minimum modulus', '最小断面係数'), ...byMinimum }),
  atLeast('I_y', 'I_min', { label: t('Moment of inertia', '断面二次モーメント'), ...byMoment }),
];
