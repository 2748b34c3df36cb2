import { axisOf, choice, type Fields, type Figure, num, type Scope, type Steps, same, t } from '../../../calc';
import { nearlyEqual } from '../../../calc/expression/functions';
import { labelled } from '../../../calc/text';
import { addTo, greatestBy } from '../../../hull/lists';
import { toneOf } from '../../common/loadFigures';
import { BULK_COMMENTARY } from '../../common/sources';
import { WAVES } from '../loads/waves';
import { notchStressClause } from './clauses';
import { damageByCondition } from './damageByCondition';
import { fatigue } from './fatigue';
import { CONDITIONS } from './fatigueInputs';

// From a table step `ranges`, with a row for each loading condition and wave, on to the damage.

export const FATIGUE_WAVES = {
  ...WAVES,
  RS: t('R, from starboard', 'R（右舷が波上側）'),
  PS: t('P, from starboard', 'P（右舷が波上側）'),
};

/** The load case at the crest (1) or the trough (2) of a wave, such as R1S. */
export const caseOf = (wave: string, half: 1 | 2): string => `${wave[0]}${half}${wave.slice(1)}`;

export const conditionColumn = choice(t('Loading condition', '積付状態'), CONDITIONS);
export const waveColumn = choice(t('Design wave', '等価設計波'), FATIGUE_WAVES);
export const RANGE = { label: t('Hot spot stress range', 'ホットスポット応力範囲'), unit: 'N/mm²' };
export const MEAN = {
  label: t('Hot spot mean stress', 'ホットスポット平均応力'),
  unit: 'N/mm²',
  signed: true,
  sign: 'tension-positive',
} as const;

export function byCondition(rows: readonly Scope[]): Map<string, Scope[]> {
  const groups = new Map<string, Scope[]>();
  for (const row of rows) addTo(groups, row.choice('condition'), row);
  return groups;
}

const columns: Fields = {
  condition: conditionColumn,
  wave: waveColumn,
  dsigma_W: num('N/mm²', RANGE.label),
  sigma_mean: num('N/mm²', MEAN.label, { signed: true, sign: 'tension-positive' }),
};

// Our own thresholds: a range within this share of the greatest, and a mean higher by this share of the range.
const NEARLY = 0.95;
const FAR_HIGHER = 0.25;

/** Of equal ranges, the higher mean does more damage. */
function predominantOf(scope: Scope, condition: string, rows: readonly Scope[]): Scope {
  const rangeOf = (row: Scope) => row.num('dsigma_W');
  const meanOf = (row: Scope) => row.num('sigma_mean');
  const range = Math.max(...rows.map(rangeOf));
  const chosen = greatestBy(
    rows.filter((row) => nearlyEqual(rangeOf(row), range)),
    meanOf,
  );
  if (rows.some((row) => rangeOf(row) >= NEARLY * range && meanOf(row) > meanOf(chosen) + FAR_HIGHER * range)) {
    const message = t(
      'Another wave has nearly the greatest range, and a far higher mean. A small change of the stresses would raise the damage sharply.',
      '応力範囲がほぼ同じで平均応力がはるかに高い設計波があります。応力のわずかな変化で疲労被害度が大きく増加します。',
    );
    scope.warn({ message: labelled(CONDITIONS[condition as keyof typeof CONDITIONS], message) });
  }
  return chosen;
}

const from = {
  columns,
  basis: BULK_COMMENTARY,
  method: t('In each loading condition, the wave with the greatest range', '各積付状態で応力範囲が最大となる設計波'),
  rows: (scope: Scope) =>
    [...byCondition(scope.rows('ranges'))].map(([condition, rows]) => {
      const row = predominantOf(scope, condition, rows);
      return {
        name: condition,
        condition,
        wave: row.choice('wave'),
        dsigma_W: row.num('dsigma_W'),
        sigma_mean: row.num('sigma_mean'),
      };
    }),
};

export const damageSteps: Steps = {
  rows: {
    label: t('Predominant load cases', '支配的な荷重ケース'),
    clause: notchStressClause,
    from,
    show: ['wave', 'dsigma_W', 'sigma_mean'],
    linkable: ['dsigma_W', 'sigma_mean'],
    steps: {},
  },
  ...fatigue.steps,
  conditions: {
    ...damageByCondition,
    from,
    show: ['alpha', 'dsigma_W', 'sigma_mean', 'sigma_m', 'f_mean', 'dsigma_E', 'D_j'],
  },
};

export const everyCondition = (input: string) => ({
  require: 'abs(alpha_sum - 1) <= 0.001',
  input,
  message: t(
    'These loading conditions make up {alpha_sum} of the life, not all of it. List every one that the notation has.',
    '入力した積付状態の頻度の合計が 1 ではなく {alpha_sum} です。付記符号に応じたすべての積付状態を入力してください。',
  ),
});

export const rangeFigure: Figure = {
  title: t('Stress range by design wave', '設計波ごとの応力範囲'),
  draw(scope) {
    const rows = scope.rows('ranges');
    const waves = Object.keys(FATIGUE_WAVES).filter((wave) => rows.some((row) => row.choice('wave') === wave));
    const [first] = rows;
    if (!first) return undefined;
    return {
      kind: 'chart',
      x: { title: waveColumn.label, unit: '-', ticks: waves.map((wave, value) => ({ value, label: same(wave) })) },
      y: { ...axisOf(first, 'dsigma_W'), include: [0] },
      series: [...byCondition(rows)].map(([condition, own], n) => ({
        name: CONDITIONS[condition as keyof typeof CONDITIONS],
        style: 'bars',
        tone: toneOf(n),
        points: own.map((row) => [waves.indexOf(row.choice('wave')), row.num('dsigma_W')]),
      })),
    };
  },
};
