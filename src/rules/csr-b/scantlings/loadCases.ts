import {
  type Advisory,
  choice,
  type FormulaStep,
  MECHANICS,
  type Scope,
  type Step,
  type Steps,
  t,
  table,
  type Warning,
} from '../../../calc';
import { pressure, stress } from '../../common/quantities';
import { KR_BULK } from '../../common/sources';

const PRESSURE = t('Lateral pressure', '面外圧力');
const STRESS = t('Hull girder stress', 'ハルガーダ応力');

export const flooded = 'condition == "flooded"';

export const floodedBoundary = (when = flooded) =>
  choice(
    t('Boundary', '境界の種類'),
    { collision: t('Collision bulkhead', '船首隔壁'), other: t('Other watertight boundary', 'その他の水密境界') },
    { when },
  );

export const floodingFactor: FormulaStep = {
  label: t('Flooding factor', '浸水時の係数'),
  unit: '-',
  basis: KR_BULK,
  when: 'has(boundary)',
  expr: [{ when: 'boundary == "collision"', expr: '0.95' }, { expr: '1.15' }],
};

/** One pressure and stress, or a table of them. `stressed` says where the stress matters. */
export const loadInputs = (stressed: string) => ({
  load_cases: table(
    t('Load cases', '荷重ケース'),
    {
      p: pressure(PRESSURE, { signed: true, typical: undefined }),
      sigma_X: stress(STRESS, { sign: 'tension-positive', when: stressed, typical: undefined }),
    },
    {
      optional: true,
      help: t(
        'Link this to the design loads, or leave it empty and give one pressure and stress. Tension is positive; pressure counts from either side.',
        '設計荷重の表にリンクするか、空欄のまま圧力と応力を 1 組入力します。応力は引張が正で、圧力は向きによらず絶対値を用います。',
      ),
    },
  ),
  p: pressure(PRESSURE, { min: 0, when: 'not has(load_cases)' }),
  sigma_X: stress(STRESS, { sign: 'tension-positive', when: `${stressed} and not has(load_cases)` }),
});

export const noPressure: Advisory = {
  when: 'p == 0',
  message: t(
    'No pressure acts, so only the minimum scantlings are judged. Check the loads and the loading condition.',
    '圧力が 0 のため、最小寸法のみを判定しています。荷重と積付状態を確認してください。',
  ),
};

/** A row of load cases may well be near zero, but not the one that governs. */
export const slightCases: Warning = {
  when: 'has(load_cases) and p > 0 and p < 1',
  input: 'load_cases',
  message: t(
    'The governing pressure is only {p} kN/m². Check its unit.',
    '決定ケースの圧力が {p} kN/m² しかありません。単位を確認してください。',
  ),
};

export const EACH_CASE = { label: t('Each load case', '各荷重ケース'), from: 'load_cases', when: 'has(load_cases)' };

const worstCase = (scope: Scope, demand: string): Scope =>
  scope.rows('cases').reduce((worst, row) => (row.num(demand) > worst.num(demand) ? row : worst));

const METHOD = t('Of the load case that asks for most', '要求値が最大となる荷重ケースの値');

function ofCase(row: Scope, value: number) {
  const tag = row.name;
  return { value, tag };
}

/** The pressure of the row of `cases` with the greatest `demand`. */
export const governingPressure = (demand: string, label = PRESSURE): Step => ({
  label,
  unit: 'kN/m²',
  basis: MECHANICS,
  when: 'has(load_cases)',
  method: METHOD,
  compute(scope) {
    const row = worstCase(scope, demand);
    return ofCase(row, Math.abs(row.num('p')));
  },
});

/** Puts the worst case's pressure and stress in place of the single ones, so the card works that case through. */
export const governingCase = (demand: string, stressed: string): Steps => ({
  p: governingPressure(demand),
  sigma_X: {
    label: STRESS,
    unit: 'N/mm²',
    sign: 'tension-positive',
    basis: MECHANICS,
    signed: true,
    when: `has(load_cases) and ${stressed}`,
    method: METHOD,
    compute(scope) {
      const row = worstCase(scope, demand);
      return { value: row.num('sigma_X'), tag: row.name };
    },
  },
});
