import { defineCheck, MECHANICS, type Steps, sweep, t } from '../../../calc';
import { cargoPressure } from './cargoPressure';
import { ORE_CARRIERS } from './motions';
import { holdSketch } from './sketches';

const LOW = 'h_1 < 0';
const SLOPE = 'tan(psi / 2)';

const heapSteps: Steps = {
  h_1: {
    label: t('Edge of the heap above the hopper', 'ビルジホッパ上端から貨物の裾までの高さ'),
    unit: 'm',
    basis: ORE_CARRIERS,
    signed: true,
    expr: `(M / rho_C + V_TS) / (B_H * l_H) - (B_H + b_IB) / (2 * B_H) * h_HPL - 3 / 16 * B_H * ${SLOPE}`,
    note: t('Below zero, the heap does not cover the hopper.', '負の場合、貨物はビルジホッパを覆いません。'),
  },
  B_2: {
    label: t('Breadth of the heap', '貨物の裾の幅'),
    unit: 'm',
    basis: ORE_CARRIERS,
    headline: true,
    expr: [
      {
        when: LOW,
        expr: `sqrt(((M / rho_C + V_TS) / l_H + h_HPL * b_IB^2 / (2 * (B_H - b_IB)) + B_H^2 / 16 * ${SLOPE}) / (h_HPL / (2 * (B_H - b_IB)) + ${SLOPE} / 4))`,
      },
      { expr: 'B_H' },
    ],
  },
  h_11: {
    label: t('Edge of the heap above the inner bottom', '内底板から貨物の裾までの高さ'),
    unit: 'm',
    basis: ORE_CARRIERS,
    expr: [{ when: LOW, expr: 'h_HPL * (B_2 - b_IB) / (B_H - b_IB)' }, { expr: 'h_HPL + h_1' }],
  },
  h_top: {
    label: t('Top of the heap above the inner bottom', '内底板から貨物の頂部までの高さ'),
    unit: 'm',
    basis: ORE_CARRIERS,
    headline: true,
    expr: `h_11 + (B_2 / 2 - B_H / 4) * ${SLOPE}`,
  },
};

export const lowHeap = defineCheck({
  ...cargoPressure,
  id: 'csr-b.low-heap',
  title: t('A heap that does not cover the hopper', 'ビルジホッパを覆わない貨物による圧力'),
  summary: t(
    'The shape and pressure of a small heap of heavy cargo, whose edges rest on the hopper.',
    '裾がビルジホッパ斜板上にある少量の重量貨物について、荷姿と圧力を求めます。',
  ),
  limits: [
    ...(cargoPressure.limits ?? []),
    {
      require: 'filling == "heap"',
      input: 'filling',
      message: t('This check is for a heap only.', 'このチェックは山形の荷姿のみを対象とします。'),
    },
    {
      require: 'b_IB < B_H and h_HPL > 0',
      input: 'h_HPL',
      message: t('This hold has no hopper.', 'この貨物倉にはビルジホッパがありません。'),
    },
    {
      require: 'B_2 >= max(b_IB, B_H / 2)',
      input: 'M',
      message: t(
        'So little cargo does not reach the hopper, or make a flat top of half the breadth. No shape is given for it.',
        '貨物が少なく、ビルジホッパに達しないか、倉幅の 1/2 の平坦部ができません。この場合の荷姿は規定されていません。',
      ),
    },
  ],
  steps: {
    ...heapSteps,
    ...cargoPressure.steps,
    h_C: {
      label: t('Height of the cargo at the point', '荷重計算点での貨物の高さ'),
      unit: 'm',
      basis: MECHANICS,
      expr: `h_top - (clamp(abs(y), B_H / 4, B_2 / 2) - B_H / 4) * ${SLOPE}`,
    },
  },
  advisories: [
    {
      when: LOW,
      message: t(
        "This shape is from guidance for ore carriers. CSR-B's own formula, which the other checks use, gives a slightly higher heap and pressure.",
        'この荷姿は鉱石運搬船の指針によります。他のチェックで用いる CSR-B 編の算式では、貨物の高さと圧力がやや大きくなります。',
      ),
    },
    { when: 'h_1 >= 0', message: t('This heap covers the hopper.', 'この貨物はビルジホッパを覆っています。') },
  ],
  // A small mass is what this check is for.
  warnings: cargoPressure.warnings?.filter(({ input }) => input !== 'M'),
  figures: [
    sweep('h_top', { title: t('Height of the heap against its mass', '貨物質量と貨物の高さ'), over: 'M' }),
    ...(cargoPressure.figures ?? []),
  ],
  sketch: (scope) => holdSketch(scope, scope.num('h_top')),
  example: { ...cargoPressure.example, M: 8000 },
});
