import { type Limit, type Steps, t, UNVERIFIED } from '../../../calc';
import { materialFactor, nominalYield } from '../../common/material';
import { BULK_COMMENTARY } from '../../common/sources';

export const steelSteps: Steps = { k: materialFactor(), R_Y: nominalYield };

export const stressBelowYield: Limit = {
  require: 'not has(sigma_X) or abs(sigma_X) < R_Y',
  input: 'sigma_X',
  message: t(
    'Hull girder stress alone yields the member: |σ_X| must be less than R_Y = {R_Y} N/mm².',
    'ハルガーダ応力だけで降伏します。|σ_X| は R_Y = {R_Y} N/mm² 未満としてください。',
  ),
};

export const plateStressFactor = (n: number): string => `min(0.9, 0.95 - ${n} * abs(sigma_X) / R_Y)`;

export const LONGITUDINAL_STRESS_FACTOR = 'min(0.9, 1.2 * (1 - 0.85 * abs(sigma_X) / R_Y))';

export const STRESS_FACTOR = {
  label: t('Permissible stress factor', '許容応力係数'),
  unit: '-',
  basis: UNVERIFIED,
} as const;

export const permissibleShear = {
  label: t('Permissible shear stress', '許容せん断応力'),
  unit: 'N/mm²',
  basis: BULK_COMMENTARY,
  expr: 'R_Y / sqrt(3)',
};
