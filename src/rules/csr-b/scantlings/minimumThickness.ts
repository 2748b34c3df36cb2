import { type FormulaStep, t } from '../../../calc';
import { BULK_COMMENTARY } from '../../common/sources';

export const MINIMUM_THICKNESS: Omit<FormulaStep, 'expr' | 'basis'> = {
  label: t('Minimum net thickness', '最小ネット板厚'),
  unit: 'mm',
  scantling: 'net',
};

/** The least net thickness of a primary member's web. */
export const WEB_MINIMUM = {
  expr: '0.6 * sqrt(L)',
  basis: BULK_COMMENTARY,
  note: t(
    'The 2014 print takes L here as at most 300 m. The commentary has no such cap and asks for more, so it is followed.',
    '2014 年版は L の上限を 300 m としていますが、上限がなく要求値の大きい解説の算式によっています。',
  ),
} as const;
