import { choice, type Formula, type Text, t } from '../../../calc';

/** The rows of the table in S11.5.2.1, lightest first. */
const DEDUCTIONS = {
  none: t('None', 'なし'),
  low: t('5 %, from 0.5 to 1 mm', '5 %（0.5～1 mm）'),
  medium: t('10 %, from 2 to 3 mm', '10 %（2～3 mm）'),
  high: t('15 %, from 2 to 4 mm', '15 %（2～4 mm）'),
};
export type Deduction = keyof typeof DEDUCTIONS;

export const DEDUCTION_HELP = t(
  '5 %: in a dry bulk hold, or steeper than 25° with ballast or liquid cargo on one side. 10 %: flatter with it on one side, or steeper with it on both. 15 %: flatter with it on both.',
  '5 %：ばら積貨物倉、又は片面がバラスト・液体貨物に接する傾斜 25° 超の面。10 %：片面が接する傾斜 25° 未満の面、又は両面が接する傾斜 25° 超の面。15 %：両面が接する傾斜 25° 未満の面。',
);

export const deduction = (label: Text, options: Parameters<typeof choice>[2]) => choice(label, DEDUCTIONS, options);

/** The gross `thickness` less the deduction that the choice `row` names. */
export const afterDeduction = (thickness: string, row: string): Formula => [
  { when: `${row} == "low"`, expr: `${thickness} - clamp(0.05 * ${thickness}, 0.5, 1)` },
  { when: `${row} == "medium"`, expr: `${thickness} - clamp(0.1 * ${thickness}, 2, 3)` },
  { when: `${row} == "high"`, expr: `${thickness} - clamp(0.15 * ${thickness}, 2, 4)` },
  { expr: thickness },
];

/** Of a surface at `slope` degrees with ballast or liquid cargo on `wetSides` sides. The table skips 25°: it counts as flat. */
export function deductionFor(slope: number, wetSides: number, inBulkHold: boolean): Deduction {
  const isFlat = slope <= 25 + 1e-6;
  if (wetSides === 2) return isFlat ? 'high' : 'medium';
  if (wetSides === 1) return isFlat ? 'medium' : 'low';
  return inBulkHold ? 'low' : 'none';
}

/** The Johnson-Ostenfeld correction of S11.5.3. */
export const critical = (elastic: string, yielding: string): Formula => [
  { when: `${elastic} <= ${yielding} / 2`, expr: elastic },
  { expr: `${yielding} * (1 - ${yielding} / (4 * ${elastic}))` },
];
