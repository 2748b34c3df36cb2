import { type FormulaStep, t } from '../../../calc';
import { KR_TANKER } from '../../common/sources';
import { KR_LNG } from '../bases';
import { FLOODED, STATIC } from '../loads/inputs';

// Each is worked for every load case, and for a single load.

/** `sigma` is the key of the hull girder stress. */
export function bendingCoefficientArms(sigma: string) {
  const adds = `(${sigma} > 0 and p_side == "stiffener" or ${sigma} < 0 and p_side == "plate")`;
  const stressed = `member == "longitudinal" and not (${FLOODED}) and ${adds}`;
  return [
    { when: `${stressed} and ${STATIC}`, expr: `min(0.85 - abs(${sigma}) / R_s, 0.75)`, basis: KR_LNG },
    { when: stressed, expr: `min(1 - abs(${sigma}) / R_s, 0.9)`, basis: KR_LNG },
    { when: STATIC, expr: '0.75' },
    { expr: '0.9' },
  ];
}

export const BENDING_COEFFICIENT = {
  label: t('Permissible bending stress coefficient', '許容曲げ応力係数'),
  unit: '-',
  basis: KR_TANKER,
  signed: true,
} as const;

export const requiredModulus: FormulaStep = {
  label: t('Required net section modulus', '要求ネット断面係数'),
  unit: 'cm³',
  basis: KR_LNG,
  scantling: 'net',
  when: 'has(C_s) and C_s > 0',
  expr: 'p * s * l^2 / (f_bdg * C_s * R_s)',
};

export const shearCoefficient: FormulaStep = {
  label: t('Permissible shear stress coefficient', '許容せん断応力係数'),
  unit: '-',
  basis: KR_TANKER,
  expr: [{ when: STATIC, expr: '0.75' }, { expr: '0.9' }],
};

export const shearThickness: FormulaStep = {
  label: t('Web thickness for shear', 'せん断に対するウェブ板厚'),
  unit: 'mm',
  basis: KR_LNG,
  scantling: 'net',
  expr: 'f_shr * p * s * l_shr / (d_shr * C_t * R_s / sqrt(3))',
};
