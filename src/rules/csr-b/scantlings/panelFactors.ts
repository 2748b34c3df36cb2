import { type Limit, type Steps, t } from '../../../calc';
import { BULK_COMMENTARY, BULK_PROGRAM } from '../../common/sources';

/** For a panel `s` by `l`, curved across its short side where `r` is given. */
export const panelFactors: Steps = {
  c_a: {
    label: t('Aspect ratio factor', 'アスペクト比による修正係数'),
    unit: '-',
    basis: BULK_PROGRAM,
    expr: 'min(1, 1.21 * sqrt(1 + 0.33 * (s / l)^2) - 0.69 * s / l)',
    note: t(
      'The commentary confirms 1.0 from an aspect ratio of 3, and about 0.7 for a square.',
      'アスペクト比 3 以上で 1.0、正方形で約 0.7 となることは解説で確認できます。',
    ),
  },
  c_r: {
    label: t('Curvature factor', '曲率による修正係数'),
    unit: '-',
    basis: BULK_COMMENTARY,
    expr: [{ when: 'has(r)', expr: 'max(0.4, 1 - 0.5 * s / r)', basis: BULK_PROGRAM }, { expr: '1' }],
  },
};

export const curvatureLimit: Limit = {
  require: 'not has(s) or not has(r) or s <= 2 * r',
  input: 'r',
  message: t('Must be at least half of the short side.', '短辺の 1/2 以上としてください。'),
};
