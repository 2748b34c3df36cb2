import { defineCheck, MECHANICS, num, type Steps, sumOf, t, table } from '../../calc';
import { partC } from '../common/clauses';
import { particular } from '../common/particulars';
import { PART_C_COMMENTARY } from '../common/sources';
import { TOPICS } from '../common/topics';
import { xgFigure } from './xgFigure';
import { regressionSteps } from './xgRegression';

const amendment = t(
  'The simple formula was x_G = 0.45 L for every hull form. It now moves forward with the block coefficient.',
  '簡易算式は船型によらず x_G = 0.45 L でしたが、改正後は方形係数が大きいほど前方になります。',
);

const clause = partC(t('Pt 1 4.2.4.1', '1 編 4.2.4.1'), {
  title: t('Longitudinal centre of gravity', '船長方向の重心位置'),
  summary: t(
    'The loads for local strength, primary members, hold analysis and fatigue need the position of the centre of gravity along the ship. It is taken from the weight distribution of the loading condition, or from a simple formula.',
    '局部強度、主要支持構造、貨物倉解析及び疲労の荷重計算には、船長方向の重心位置を使います。積付状態の重量分布から求めた値か、簡易算式の値を用います。',
  ),
  background: t(
    'With 0.45 L, the head sea pressure near the bow strayed from direct load analysis. Of the particulars studied, the block coefficient followed x_G/L best, and the new formula is the regression line. Forward pressures fall; those amidships hardly change.',
    '0.45 L では、向波の波浪変動圧が船首付近で直接荷重解析とずれていました。主要目のうち x_G/L との相関が最も良い方形係数で回帰したものが新しい算式です。船首側の圧力は下がり、中央部はほぼ変わりません。',
  ),
  change: amendment,
});

const weighed = 'has(rows)';

const weightSteps: Steps = {
  weights: {
    label: t('Weight distribution', '重量分布'),
    from: 'rows',
    steps: {
      M: { label: t('Moment of the weight', 'モーメント'), unit: 't·m', basis: MECHANICS, signed: true, expr: 'W * x' },
    },
  },
  W_sum: { label: t('Total weight', '総重量'), unit: 't', basis: MECHANICS, when: weighed, ...sumOf('weights', 'W') },
  M_sum: {
    label: t('Total moment', 'モーメントの合計'),
    unit: 't·m',
    basis: MECHANICS,
    when: weighed,
    ...sumOf('weights', 'M'),
  },
};

export const xg = defineCheck({
  id: 'part-c.xg',
  title: t('Longitudinal centre of gravity', '船長方向の重心位置'),
  summary: t(
    'x_G by the simple formula or from your weights, and how both formulas fit your own ships.',
    '簡易算式又は重量分布から x_G を求め、新旧の算式を自社の実績船と比較します。',
  ),
  topic: TOPICS.loads,
  clause,
  amendment,
  inputs: {
    L: particular('L', { help: t('L_C in Part C.', 'C 編の L_C です。') }),
    C_B_LC: num('-', t('Block coefficient in the loading condition', '考慮する積付状態の方形係数'), {
      max: 1,
      typical: [0.4, 0.95],
    }),
    rows: table(
      t('Weight distribution', '重量分布'),
      {
        W: num('t', t('Weight', '重量')),
        x: num('m', t('Position from the aft end of the rule length', 'L の後端からの位置'), { signed: true }),
      },
      { optional: true, help: t('If given, it replaces the formula.', '入力すると、簡易算式の代わりに使います。') },
    ),
    ships: table(
      t('Your own ships', '実績船'),
      {
        C_B: num('-', t('Block coefficient', '方形係数'), { max: 1 }),
        x_G_ratio: num('-', t('Centre of gravity over length', '重心位置と船の長さの比'), { symbol: 'ξ_G', below: 1 }),
      },
      { optional: true, help: t('ξ_G = x_G/L. For comparison only.', 'ξ_G = x_G/L。比較のみに使います。') },
    ),
  },
  limits: [
    {
      require: 'x_G > 0 and x_G < L',
      input: 'rows',
      message: t(
        'The centre of gravity, {x_G} m, lies outside the ship’s length.',
        '重心位置 {x_G} m が船の長さの範囲外です。',
      ),
    },
  ],
  steps: {
    x_G_rule: {
      label: t('By the simple formula', '簡易算式による重心位置'),
      unit: 'm',
      basis: PART_C_COMMENTARY,
      expr: '(0.36 + 0.2 * C_B_LC) * L',
      before: '0.45 * L',
    },
    ...weightSteps,
    x_G: {
      label: t('Centre of gravity', '重心位置'),
      unit: 'm',
      basis: PART_C_COMMENTARY,
      headline: true,
      expr: [{ when: weighed, expr: 'M_sum / W_sum' }, { expr: 'x_G_rule' }],
    },
    ...regressionSteps,
  },
  advisories: [
    {
      when: 'has(ships) and not has(slope)',
      message: t(
        'A line can be fitted only to ships of at least two block coefficients.',
        '回帰直線を求めるには、方形係数の異なる船が 2 隻以上必要です。',
      ),
    },
  ],
  figures: [xgFigure],
  example: { L: 180, C_B_LC: 0.8 },
});
