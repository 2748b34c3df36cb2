import {
  type Check,
  choice,
  greatestOf,
  MECHANICS,
  num,
  type Scope,
  type Steps,
  type Text,
  t,
  table,
} from '../../calc';
import { pressure, spacingInMetres, spanInMetres } from '../common/quantities';
import { continuousBeam, type Span } from './continuousBeam';

export const SEA = 'load == "sea"';
export const CANTILEVER = 'load == "cantilever"';
export const SINGLE = t('Each tier alone', '各層を単独の梁とする場合');
export const CONTINUOUS = t('Continuous beam', '連続梁とする場合');

const SPAN = spanInMetres(t('Span', 'スパン'));
const LABELS = {
  q_1: t('Line load, lower end', '下端の分布荷重'),
  q_2: t('Line load, upper end', '上端の分布荷重'),
  M_1: t('Moment, lower end', '下端のモーメント'),
  M_2: t('Moment, upper end', '上端のモーメント'),
};

export const beamInputs: Check['inputs'] = {
  rows: table(
    t('Tiers, from the bottom up', '各層（下から順）'),
    {
      l: SPAN,
      I: num('cm⁴', t('Moment of inertia', '断面二次モーメント'), { typical: [1e3, 1e8] }),
      P_1: pressure(t('Pressure, lower end', '下端の圧力'), { min: 0, when: SEA }),
      P_2: pressure(t('Pressure, upper end', '上端の圧力'), { min: 0, when: SEA }),
      M_c: num('kNm', t('Cantilever moment at the upper end', '上端の片持梁によるモーメント'), {
        signed: true,
        typical: [5, 50000],
        when: CANTILEVER,
      }),
    },
    {
      optional: true,
      group: t('Moments and shear forces', 'モーメントとせん断力'),
      help: t(
        'Give one row for each deck to compare the two models.',
        '甲板の層数と同じ行数を入力すると、2 つのモデルを比較します。',
      ),
    },
  ),
  S: spacingInMetres(t('Web frame spacing', 'ウェブフレームの心距'), { when: `${SEA} and has(rows)` }),
  top: choice(
    t('Top of the continuous beam', '連続梁の上端'),
    { supported: t('Supported', '支持'), fixed: t('Fixed', '固定') },
    { default: 'supported', when: `${SEA} and has(rows)` },
  ),
};

const byLoad = (sea: string, cantilever: string) => [{ when: SEA, expr: sea }, { expr: cantilever }];

const endForces: Steps = {
  F_1: {
    label: t('Shear force, lower end', '下端のせん断力'),
    unit: 'kN',
    expr: 'l * (2 * q_1 + q_2) / 6 + (M_2 - M_1) / l',
    basis: MECHANICS,
    signed: true,
  },
  F_2: {
    label: t('Shear force, upper end', '上端のせん断力'),
    unit: 'kN',
    expr: 'F_1 - l * (q_1 + q_2) / 2',
    basis: MECHANICS,
    signed: true,
  },
  M_end: {
    label: t('Greater end moment', '端部モーメントの大きい方'),
    unit: 'kNm',
    expr: 'max(abs(M_1), abs(M_2))',
    basis: MECHANICS,
    signed: true,
  },
  F_end: {
    label: t('Greater end shear force', '端部せん断力の大きい方'),
    unit: 'kN',
    expr: 'max(abs(F_1), abs(F_2))',
    basis: MECHANICS,
    signed: true,
  },
};

function continuousRows(scope: Scope) {
  const rows = scope.rows('single');
  const spans = rows.map(
    (row): Span => ({
      l: row.num('l'),
      I: row.num('I'),
      q_1: row.num('q_1'),
      q_2: row.num('q_2'),
      M_c: row.maybe('M_c') ?? 0,
    }),
  );
  const moments = continuousBeam(spans, scope.has('top') && scope.choice('top') === 'fixed');
  return spans.map(({ l, q_1, q_2 }, i) => ({ name: rows[i]?.name, l, q_1, q_2, ...moments[i] }));
}

const greatest = (model: string, name: Text): Steps => {
  const step = (en: string, ja: string, unit: string, key: string) => ({
    label: t(`${en}, ${name.en.toLowerCase()}`, `${ja}（${name.ja}）`),
    unit,
    basis: MECHANICS,
    when: 'has(rows)',
    ...greatestOf(model, key),
  });
  return {
    [`M_${model}`]: { ...step('Greatest end moment', '最大端部モーメント', 'kNm', 'M_end'), headline: true },
    [`F_${model}`]: step('Greatest shear force', '最大せん断力', 'kN', 'F_end'),
  };
};

const show = ['l', 'M_1', 'M_2', 'F_1', 'F_2'];

export const beamSteps: Steps = {
  single: {
    label: SINGLE,
    from: 'rows',
    show,
    note: t(
      'Beam theory, not the rule’s formulas. Under sea pressure both ends are fixed; under a cantilever the upper end is supported. A positive moment puts the face plate in tension.',
      '梁理論による値で、規則の算式ではありません。外圧に対しては両端固定、片持梁に対しては下端固定・上端支持とします。モーメントは面材側の引張を正とします。',
    ),
    steps: {
      q_1: { label: LABELS.q_1, unit: 'kN/m', expr: byLoad('P_1 * S', '0'), basis: MECHANICS, signed: true },
      q_2: { label: LABELS.q_2, unit: 'kN/m', expr: byLoad('P_2 * S', '0'), basis: MECHANICS, signed: true },
      M_1: {
        label: LABELS.M_1,
        unit: 'kNm',
        expr: byLoad('-(3 * q_1 + 2 * q_2) * l^2 / 60', 'M_c / 2'),
        basis: MECHANICS,
        signed: true,
      },
      M_2: {
        label: LABELS.M_2,
        unit: 'kNm',
        expr: byLoad('-(2 * q_1 + 3 * q_2) * l^2 / 60', '-M_c'),
        basis: MECHANICS,
        signed: true,
      },
      ...endForces,
    },
  },
  ...greatest('single', SINGLE),
  continuous: {
    label: CONTINUOUS,
    when: 'has(rows)',
    show,
    from: {
      columns: {
        l: SPAN,
        q_1: num('kN/m', LABELS.q_1),
        q_2: num('kN/m', LABELS.q_2),
        M_1: num('kNm', LABELS.M_1),
        M_2: num('kNm', LABELS.M_2),
      },
      basis: MECHANICS,
      method: t(
        'Slope-deflection method: fixed at the foot, supported at each deck',
        'たわみ角法（下端固定、各甲板位置で支持）',
      ),
      rows: continuousRows,
    },
    steps: endForces,
  },
  ...greatest('continuous', CONTINUOUS),
};
