import { type Basis, type Clause, type FormulaStep, num, type Sign, type Steps, t } from '../../calc';

/** A rule that takes its wave loads from IACS UR S11. */
interface WaveRule {
  basis: Basis;
  clause?: Clause;
  /** The key of a factor on every load, such as that of a probability level. */
  factor?: string;
}

const times = (factor?: string) => (factor ? `${factor} * ` : '');

export const waveCoefficientStep = (basis: Basis): FormulaStep => ({
  label: t('Wave coefficient', '波浪係数'),
  unit: '-',
  basis,
  expr: [
    { when: 'L <= 300', expr: '10.75 - ((300 - L) / 100)^1.5' },
    { when: 'L <= 350', expr: '10.75' },
    { expr: '10.75 - ((L - 350) / 150)^1.5' },
  ],
});

export const hogging = (factors: string) => `190 * ${factors}C * L^2 * B * C_B1 / 1000`;

export const sagging = (factors: string) => `110 * ${factors}C * L^2 * B * (C_B1 + 0.7) / 1000`;

/** Reads `L`, `B`, `C_B`, `x` and `C`. Both moments are magnitudes. */
export const waveMoments = ({ basis, clause, factor }: WaveRule) =>
  ({
    C_B1: {
      label: t('Block coefficient, at least 0.6', '方形係数（0.6 以上とする）'),
      unit: '-',
      basis,
      expr: 'max(C_B, 0.6)',
      clause,
    },
    F_M: {
      label: t('Distribution factor for bending', '曲げモーメントの分布係数'),
      unit: '-',
      basis,
      expr: [
        { when: 'x < 0.4 * L', expr: 'x / (0.4 * L)' },
        { when: 'x <= 0.65 * L', expr: '1' },
        { expr: '(L - x) / (0.35 * L)' },
      ],
    },
    M_WV_hog: {
      label: t('Wave moment, hogging', '波浪中縦曲げモーメント（ホギング）'),
      unit: 'kNm',
      sign: 'hogging-positive',
      basis,
      expr: hogging(`F_M * ${times(factor)}`),
    },
    M_WV_sag: {
      label: t('Wave moment, sagging', '波浪中縦曲げモーメント（サギング）'),
      unit: 'kNm',
      sign: 'sagging-positive',
      basis,
      expr: sagging(`F_M * ${times(factor)}`),
    },
  }) satisfies Steps;

const shearDistribution = (aft: string, fore: string) => [
  { when: 'x < 0.2 * L', expr: `${aft} * x / (0.2 * L)` },
  { when: 'x <= 0.3 * L', expr: aft },
  { when: 'x < 0.4 * L', expr: `0.7 + (${aft} - 0.7) * (4 - 10 * x / L)` },
  { when: 'x <= 0.6 * L', expr: '0.7' },
  { when: 'x < 0.7 * L', expr: `0.7 + (${fore} - 0.7) * (10 * x / L - 6)` },
  { when: 'x <= 0.85 * L', expr: fore },
  { expr: `${fore} * (L - x) / (0.15 * L)` },
];

const shear = (F_Q: string, factor?: string) => `30 * ${F_Q} * ${times(factor)}C * L * B * (C_B1 + 0.7) / 100`;

/** Follows `waveMoments`. Both forces are magnitudes. */
export const waveShears = ({ basis, factor }: WaveRule) =>
  ({
    A: {
      label: t('Ratio of hogging to sagging', 'ホギングとサギングの比'),
      unit: '-',
      basis,
      expr: '190 * C_B1 / (110 * (C_B1 + 0.7))',
    },
    F_Q_pos: {
      label: t('Distribution factor for positive shear', '正のせん断力の分布係数'),
      unit: '-',
      basis,
      expr: shearDistribution('0.92 * A', '1'),
    },
    F_Q_neg: {
      label: t('Distribution factor for negative shear', '負のせん断力の分布係数'),
      unit: '-',
      basis,
      expr: shearDistribution('0.92', 'A'),
    },
    Q_WV_pos: {
      label: t('Wave shear force, positive', '波浪せん断力（正）'),
      unit: 'kN',
      basis,
      expr: shear('F_Q_pos', factor),
    },
    Q_WV_neg: {
      label: t('Wave shear force, negative', '波浪せん断力（負）'),
      unit: 'kN',
      basis,
      expr: shear('F_Q_neg', factor),
    },
  }) satisfies Steps;

export const stillWaterMoment = (label: FormulaStep['label'], sign?: Sign) =>
  num('kNm', label, { level: 'static', sign, min: 0, typical: [2e4, 2e7], seldomZero: true });
