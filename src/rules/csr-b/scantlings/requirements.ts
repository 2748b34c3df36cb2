import { t } from '../../../calc';

export const REQUIRED_MODULUS = {
  label: t('Required net section modulus', '要求ネット断面係数'),
  unit: 'cm³',
  scantling: 'net',
  headline: true,
} as const;

export const REQUIRED_SHEAR_AREA = {
  label: t('Required net shear area', '要求ネットせん断面積'),
  unit: 'cm²',
  scantling: 'net',
  headline: true,
} as const;
