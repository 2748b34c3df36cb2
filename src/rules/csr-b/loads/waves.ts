import { type FormulaStep, type Limit, MECHANICS, type Steps, t } from '../../../calc';
import { DRAUGHT } from '../../common/loadInputs';
import { BULK_COMMENTARY } from '../../common/sources';
import { waveCoefficientStep } from '../../common/waveLoads';

export const WAVES = {
  H: t('H: head sea', 'H：向波'),
  F: t('F: following sea', 'F：追波'),
  R: t('R: greatest roll', 'R：ロール最大'),
  P: t('P: greatest pressure', 'P：波浪変動圧最大'),
};
export type Wave = keyof typeof WAVES;
export const WAVE_KEYS = Object.keys(WAVES) as Wave[];

export const WAVE_LENGTHS: Record<Wave, string> = {
  H: '0.6 * (1 + f_T) * L',
  F: '0.6 * (1 + 2 * f_T / 3) * L',
  R: 'g * T_R^2 / (2 * pi)',
  P: '(0.2 + 0.4 * f_T) * L',
};

export const waveLength = (wave: Wave): FormulaStep => ({
  label: t(`Length of wave ${wave}`, `設計波 ${wave} の波長`),
  unit: 'm',
  basis: BULK_COMMENTARY,
  expr: WAVE_LENGTHS[wave],
});

export const waveLengthLimit = (lambda: string): Limit => ({
  require: `L + ${lambda} > 125`,
  input: 'T_LC',
  message: t(
    'The wave height formula needs L + λ > 125 m. A short ship at a light draught lies outside it.',
    '波高の算式は L + λ > 125 m の範囲でのみ成り立ちます。短い船の浅い喫水はこの範囲を外れます。',
  ),
});

export const waveCoefficient = waveCoefficientStep(BULK_COMMENTARY);

export const PROBABILITY = t('Probability factor', '超過確率レベル係数');

export const probabilityFactor = {
  label: PROBABILITY,
  unit: '-',
  basis: BULK_COMMENTARY,
  expr: [{ when: 'assessment == "fatigue"', expr: '0.5' }, { expr: '1' }],
};

export const draughtSteps: Steps = {
  T_LC: { label: DRAUGHT, unit: 'm', basis: MECHANICS, expr: 'T_SC' },
  f_T: { label: t('Draught ratio', '喫水比'), unit: '-', basis: BULK_COMMENTARY, expr: 'T_LC / T_SC' },
};
