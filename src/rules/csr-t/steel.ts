import { type FormulaStep, type Limit, t } from '../../calc';
import { neighbours } from '../../hull/plane';
import { KR_TANKER } from '../common/sources';

/** Table 6.1.1. */
const STEELS = [
  { grade: 235, k: 1 },
  { grade: 265, k: 0.93 },
  { grade: 315, k: 0.78 },
  { grade: 340, k: 0.74 },
  { grade: 355, k: 0.72 },
  { grade: 390, k: 0.68 },
];

/** The material factor k, linear between the steels of the table. Use it with `tabledSteel`. */
export const steelFactor = (R_eH = 'R_eH'): FormulaStep => ({
  label: t('Material factor', '材料係数'),
  unit: '-',
  basis: KR_TANKER,
  expr: [
    ...STEELS.map(({ grade, k }) => ({ when: `${R_eH} == ${grade}`, expr: `${k}` })),
    ...neighbours(STEELS).map(([low, high]) => ({
      when: `${R_eH} > ${low.grade} and ${R_eH} < ${high.grade}`,
      expr: `${low.k} - (${low.k} - ${high.k}) * (${R_eH} - ${low.grade}) / (${high.grade} - ${low.grade})`,
    })),
  ],
});

export const tabledSteel: Limit = {
  require: 'R_eH >= 235 and R_eH <= 390',
  input: 'R_eH',
  message: t(
    'The material factor is given from 235 to 390 N/mm² only.',
    '材料係数が規定されているのは 235～390 N/mm² の範囲のみです。',
  ),
};
