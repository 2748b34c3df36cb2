import { type Limit, type Steps, t, type Warning } from '../../../calc';
import { materialFactor, nominalYield } from '../../common/material';
import { BULK_COMMENTARY, BULK_PROGRAM } from '../../common/sources';

export const steelSteps: Steps = { k: materialFactor(), R_Y: nominalYield };

export const stressBelowYield: Limit = {
  require: 'not has(sigma_X) or abs(sigma_X) < R_Y',
  input: 'sigma_X',
  message: t(
    'Hull girder stress alone yields the member: |σ_X| must be less than R_Y = {R_Y} N/mm².',
    'ハルガーダ応力だけで降伏します。|σ_X| は R_Y = {R_Y} N/mm² 未満としてください。',
  ),
};

export const stressBeyondSteel: Warning = {
  when: 'abs(sigma_X) > 190 / k',
  input: 'sigma_X',
  unusual: true,
  message: t(
    'More than the hull girder stress that this steel permits, 190/k (5/1/3.1). Unless the excess comes from horizontal bending or from a height above the deck at side, the member fails that rule, whatever its size.',
    'この鋼材に許容されるハルガーダ応力 190/k（5/1/3.1）を超えています。超過分が水平曲げ又は船側の甲板より上方の位置によるものでなければ、部材寸法によらず、その規定に不適合となります。',
  ),
};

/** For a check whose table of load cases warns for itself. */
export const singleStressBeyondSteel: Warning = {
  ...stressBeyondSteel,
  when: `not has(load_cases) and ${stressBeyondSteel.when}`,
};

export const plateStressFactor = (n: number): string => `min(0.9, 0.95 - ${n} * abs(sigma_X) / R_Y)`;

export const LONGITUDINAL_STRESS_FACTOR = 'min(0.9, 1.2 * (1 - 0.85 * abs(sigma_X) / R_Y))';

export const STRESS_FACTOR = {
  label: t('Permissible stress factor', '許容応力係数'),
  unit: '-',
  basis: BULK_PROGRAM,
} as const;

export const permissibleShear = {
  label: t('Permissible shear stress', '許容せん断応力'),
  unit: 'N/mm²',
  basis: BULK_COMMENTARY,
  expr: 'R_Y / sqrt(3)',
};
