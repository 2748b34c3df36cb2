import {
  type Advisory,
  choice,
  type FormulaStep,
  greatestOf,
  type Limit,
  leastOf,
  type Meaning,
  type Steps,
  t,
} from '../../calc';
import { INTERPRETATIONS, KR_TANKER } from '../common/sources';

export const loadCombination = choice(t('Load combination', '荷重の組合せ'), {
  'S+D': t('S+D: static and dynamic', 'S+D（静的＋動的）'),
  S: t('S: static', 'S（静的）'),
});

export const signConvention = choice(
  t('Sign of the element stresses', '要素応力の符号'),
  { compression: t('Compression is positive', '圧縮が正'), tension: t('Tension is positive', '引張が正') },
  {
    optional: true,
    help: t(
      'Needed if any stress is negative. Most FE programs print tension as positive.',
      '負の応力がある場合は必須です。多くの FE プログラムは引張を正として出力します。',
    ),
  },
);

export const ELEMENT_SIGN: Meaning['sign'] = {
  by: 'sign',
  cases: { '': 'compression-positive', compression: 'compression-positive', tension: 'tension-positive' },
};

/** The extremes of the column `sigma_c` in the table `elements`. */
export const stressExtremes = (step: Pick<FormulaStep, 'unit' | 'basis' | 'when' | 'signed'>): Steps => ({
  sigma_peak: {
    ...step,
    label: t('Greatest element compression', '要素の最大圧縮応力'),
    sign: 'compression-positive',
    ...greatestOf('elements', 'sigma_c'),
  },
  sigma_least: {
    ...step,
    label: t('Least element compression', '要素の最小圧縮応力'),
    sign: 'compression-positive',
    ...leastOf('elements', 'sigma_c'),
  },
});

// These three read `stressExtremes`.
const MOSTLY_TENSION = '-sigma_least > sigma_peak';

export const noCompression = {
  when: 'sigma_peak <= 0 and (has(sign) or sigma_least >= 0)',
  reason: t(
    'Nothing is in compression. If that is unexpected, check the sign of the element stresses.',
    '圧縮応力が生じていません。想定と異なる場合は、要素応力の符号を確認してください。',
  ),
};

/** Output with tension positive, read the other way round, would hide the compression. */
export const signIsKnown: Limit = {
  require: 'has(sign) or sigma_least >= 0',
  input: 'sign',
  message: t(
    'Some stresses are negative. Choose which sign is compression.',
    '負の応力があります。どちらの符号が圧縮かを選んでください。',
  ),
};

export const mostlyTension: Advisory = {
  when: MOSTLY_TENSION,
  message: t(
    'The greatest stress is tensile. Check the sign of the element stresses.',
    '最大の応力が引張です。要素応力の符号を確認してください。',
  ),
};

/** The column `sigma` with compression positive. */
export const compressiveStress: FormulaStep = {
  label: t('Compressive stress', '圧縮応力'),
  unit: 'N/mm²',
  sign: 'compression-positive',
  signed: true,
  basis: INTERPRETATIONS,
  expr: [{ when: 'has(sign) and sign == "tension"', expr: '-sigma' }, { expr: 'sigma' }],
};

/** `eta_perm` of a corrugation, from the input `load` and a condition for having a lower stool. */
export function corrugationLimit(hasStool: string): Steps {
  return {
    eta_0: {
      label: t('Utilisation of Table 9.2.2', '表 9.2.2 の使用係数'),
      unit: '-',
      basis: INTERPRETATIONS,
      expr: [{ when: 'load == "S+D"', expr: '0.9' }, { expr: '0.72' }],
    },
    eta_perm: {
      label: t('Permissible utilisation', '許容使用係数'),
      unit: '-',
      basis: INTERPRETATIONS,
      expr: [
        { when: hasStool, expr: 'eta_0' },
        {
          expr: '0.9 * eta_0',
          basis: KR_TANKER,
          note: t(
            '10 % lower with no lower stool (9/2.2.5.5). This is in the print of about 2014 but not in CI-T1, so it may be a later change.',
            '下部スツールがない場合は 10 % 減じます（9/2.2.5.5）。2014 年頃の版にある規定で CI-T1 にはなく、後の改正の可能性があります。',
          ),
        },
      ],
    },
  };
}
