import { atLeast, type Steps, sisterRule, t } from '../../../calc';
import { csrB } from '../../common/clauses';
import { only } from '../../common/conditions';
import { materialFactor } from '../../common/material';
import { yieldStress } from '../../common/quantities';
import { DOCUMENTS, KR_BULK, UR_S11 } from '../../common/sources';
import { LEAST_MODULUS } from '../loads/girderSteps';
import { stressClause } from './bending';

const minimumClause = csrB('5/1/4.2, 4.4', {
  title: t('Least section modulus and moment of inertia', '最小断面係数及び最小断面二次モーメント'),
  summary: t(
    'Whatever the still water moment, the midship section needs a least modulus at deck and bottom, kept over 0.4L, and a least moment of inertia. Higher strength steel lowers the modulus but not the inertia.',
    '静水中縦曲げモーメントによらず、中央断面には甲板と船底の最小断面係数（中央部 0.4L 間で維持）と最小断面二次モーメントが必要です。高張力鋼により断面係数は軽減できますが、断面二次モーメントは軽減できません。',
  ),
  background: t(
    'They are the earlier gross requirements multiplied by 0.9, for the net section.',
    '従来のグロス寸法の要求値を、ネット寸法に合わせて 0.9 倍したものです。',
  ),
  source: DOCUMENTS.bulkCommentary,
});

const AMIDSHIPS = 'x >= 0.3 * L and x <= 0.7 * L';
const UR_S7 = sisterRule('IACS UR S7');

export const flangeSteelInputs = {
  R_eH_deck: { ...yieldStress(), label: t('Yield stress at deck', '甲板の降伏応力') },
  R_eH_bottom: { ...yieldStress(), label: t('Yield stress at bottom', '船底の降伏応力') },
};

/** Reads `R_eH_deck` and `R_eH_bottom`. */
export const flangeSteelSteps: Steps = {
  k_D: {
    ...materialFactor('R_eH_deck'),
    label: t('Material factor at deck', '甲板の材料係数'),
    clause: stressClause,
  },
  k_B: { ...materialFactor('R_eH_bottom'), label: t('Material factor at bottom', '船底の材料係数') },
};

/** Follows the wave moments and `flangeSteelSteps`. */
export const leastSectionSteps: Steps = only(AMIDSHIPS, {
  Z_0: {
    label: t('Least modulus in mild steel', '軟鋼の場合の最小断面係数'),
    unit: 'm³',
    scantling: 'net50',
    basis: UR_S7,
    expr: LEAST_MODULUS,
    clause: minimumClause,
  },
  Z_min_D: {
    label: t('Least modulus at deck', '甲板の最小断面係数'),
    unit: 'm³',
    scantling: 'net50',
    basis: UR_S7,
    expr: 'k_D * Z_0',
  },
  Z_min_B: {
    label: t('Least modulus at bottom', '船底の最小断面係数'),
    unit: 'm³',
    scantling: 'net50',
    basis: UR_S7,
    expr: 'k_B * Z_0',
  },
  I_min: {
    label: t('Least moment of inertia', '最小断面二次モーメント'),
    unit: 'm⁴',
    scantling: 'net50',
    basis: UR_S11,
    expr: '0.03 * L * Z_0',
    note: t(
      'The rule asks this of the midship section. It is applied to any section within 0.4L.',
      '規則は中央断面に対する要求ですが、中央部 0.4L 間のすべての断面に適用します。',
    ),
  },
});

export const leastSectionCriteria = (
  [
    ['Z_deck', 'Z_min_D', t('Least modulus at deck', '甲板の最小断面係数')],
    ['Z_bottom', 'Z_min_B', t('Least modulus at bottom', '船底の最小断面係数')],
    ['I_y', 'I_min', t('Least moment of inertia', '最小断面二次モーメント')],
  ] as const
).map(([actual, least, label]) =>
  atLeast(actual, least, { label, basis: KR_BULK, clause: minimumClause, when: AMIDSHIPS }),
);
