import { type FormulaStep, flag, MECHANICS, num, t } from '../../../calc';
import { pressure, spacingInMetres } from '../../common/quantities';
import { INTERPRETATIONS, KR_TANKER } from '../../common/sources';

export const designPressure = pressure(t('Design pressure', '設計圧力'), {
  help: t(
    'For one design load set. Each set that applies must pass.',
    '1 つの設計荷重条件での値です。該当する全ての条件を満足する必要があります。',
  ),
});

export const memberSpacing = spacingInMetres(t('Spacing of the members', '主要支持部材の心距'), { typical: [1, 8] });

export const modulusInput = { typical: [200, 500000] } as const;
export const areaInput = { typical: [5, 3000] } as const;
export const inertiaInput = { typical: [5000, 1e8] } as const;

const COEFFICIENTS = {
  C_s: t('Permissible bending stress coefficient', '許容曲げ応力係数'),
  C_t: t('Permissible shear stress coefficient', '許容せん断応力係数'),
};

export const coefficientInput = (key: keyof typeof COEFFICIENTS) =>
  num('-', COEFFICIENTS[key], {
    optional: true,
    replacesRule: true,
    max: 1,
    typical: [0.7, 0.85],
    help: t(
      'Leave blank for Table 8.2.10: 0.85 (S+D) or 0.70 (S).',
      '空欄の場合は表 8.2.10 により 0.85（S+D）又は 0.70（S）とします。',
    ),
  });

/** Reads the input `load`. */
export const coefficientStep = (key: keyof typeof COEFFICIENTS): FormulaStep => ({
  label: COEFFICIENTS[key],
  unit: '-',
  basis: KR_TANKER,
  expr: [{ when: 'load == "S+D"', expr: '0.85' }, { expr: '0.7' }],
});

export const shearYield: FormulaStep = {
  label: t('Shear yield stress', 'せん断降伏応力'),
  unit: 'N/mm²',
  basis: MECHANICS,
  expr: 'R_eH / sqrt(3)',
};

export const fePassed = flag(t('The cargo tank FE analysis passes', '貨物タンク FE 解析を満足している'), {
  default: false,
});

/** Reads the input `fe_passed`. */
export const feReduction: FormulaStep = {
  label: t('Reduction for a passed FE analysis', 'FE 解析を満足する場合の軽減係数'),
  unit: '-',
  basis: INTERPRETATIONS,
  expr: [{ when: 'fe_passed', expr: '0.85' }, { expr: '1' }],
};

export const INERTIA = t('Moment of inertia, net50', '断面二次モーメント（net50）');
