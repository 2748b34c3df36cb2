import { MECHANICS, t, UNVERIFIED } from '../../../calc';
import type { TableStep } from '../../../calc/model/steps';
import { KR_BULK } from '../../common/sources';
import { AT_HATCH, NOT_AT_HATCH } from './fatigueInputs';
import { lowerGamma8 } from './snCurve';

const SHARES: readonly [when: string, below200: number, from200: number][] = [
  ['condition == "normal_ballast"', 0.15, 0.2],
  ['condition == "heavy_ballast"', 0.15, 0.3],
  ['notation == "BC-A" and condition == "alternate"', 0.1, 0.25],
  ['notation == "BC-A" and condition == "homogeneous"', 0.6, 0.25],
  ['notation != "BC-A"', 0.7, 0.5],
];

export const damageByCondition: TableStep = {
  label: t('Damage by loading condition', '積付状態ごとの疲労被害度'),
  from: 'rows',
  show: ['condition', 'alpha', 'dsigma_W', 'sigma_mean', 'sigma_m', 'f_mean', 'dsigma_E', 'D_j'],
  limits: [
    {
      require: 'not (has(condition) and has(notation)) or condition != "alternate" or notation == "BC-A"',
      input: 'condition',
      message: t('Alternate loading is considered for BC-A ships only.', '隔倉積状態を考慮するのは BC-A のみです。'),
    },
    {
      require: 'has(alpha)',
      input: 'notation',
      message: t('Choose the notation, or give α.', '船級符号への付記を選ぶか、α を入力してください。'),
    },
  ],
  steps: {
    alpha: {
      label: t('Share of the life', '積付状態の頻度'),
      unit: '-',
      basis: KR_BULK,
      expr: [
        { when: AT_HATCH, expr: '1' },
        ...SHARES.flatMap(([when, below200, from200]) => [
          { when: `${when} and L < 200`, expr: `${below200}` },
          { when, expr: `${from200}` },
        ]),
      ],
    },
    sigma_m: {
      label: t('Local mean stress', '局所平均応力'),
      unit: 'N/mm²',
      sign: 'tension-positive',
      basis: UNVERIFIED,
      signed: true,
      when: NOT_AT_HATCH,
      expr: [
        { when: 'dsigma_W == dsigma_W1 and sigma_mean == sigma_mean1', expr: 'sigma_m1' },
        { when: '0.24 * dsigma_W >= R_eH', expr: '-0.18 * dsigma_W' },
        { expr: 'max(-R_eH + 0.24 * dsigma_W, sigma_m1 - sigma_mean1 + sigma_mean)' },
      ],
    },
    f_mean: {
      label: t('Mean stress factor', '平均応力の修正係数'),
      unit: '-',
      basis: UNVERIFIED,
      expr: [
        { when: AT_HATCH, expr: '0.77', basis: KR_BULK },
        { expr: 'max(0.4, max(0, 0.5 + ln(N_R) / 4 * sigma_m / dsigma_W)^0.25)' },
      ],
    },
    dsigma_E: {
      label: t('Corrected equivalent notch stress range', '修正した等価ノッチ応力範囲'),
      unit: 'N/mm²',
      sign: 'magnitude',
      basis: MECHANICS,
      expr: 'f_coat * f_material * f_thick * K_f * f_mean * dsigma_W',
    },
    nu: {
      label: t('Knee in the stress distribution', '応力分布上の折れ点の位置'),
      unit: '-',
      basis: MECHANICS,
      expr: 'dsigma_q * ln(N_R) / dsigma_E',
    },
    Gamma_5: {
      label: t('Upper incomplete gamma function Γ(5, ν)', '第 2 種不完全ガンマ関数 Γ(5, ν)'),
      unit: '-',
      basis: MECHANICS,
      expr: '(nu^4 + 4 * nu^3 + 12 * nu^2 + 24 * nu + 24) * exp(-nu)',
    },
    gamma_8: {
      label: t('Lower incomplete gamma function γ(8, ν)', '第 1 種不完全ガンマ関数 γ(8, ν)'),
      unit: '-',
      basis: MECHANICS,
      method: t('The integral of x⁷ exp(−x) from 0 to ν', 'x⁷ exp(−x) の 0 から ν までの積分'),
      compute: (row) => lowerGamma8(row.num('nu')),
    },
    D_j: {
      label: t('Fatigue damage', '疲労被害度'),
      unit: '-',
      basis: UNVERIFIED,
      expr: 'alpha * N_L * dsigma_E^4 / (K * ln(N_R)^4) * (Gamma_5 + gamma_8 / nu^3)',
    },
  },
};
