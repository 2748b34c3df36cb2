import { atLeast, defineCheck, flag, MECHANICS, num, sweep, t } from '../../../calc';
import { longSide } from '../../common/limits';
import { particular } from '../../common/particulars';
import { metres, offeredThickness, spacingInMetres, thickness } from '../../common/quantities';
import { CORRIGENDA_5 } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { OUT_OF_SCOPE } from '../scope';
import { plateChange, plateClause } from './rudderClauses';
import { bladeArea, forceInputs, forceSteps } from './rudderForce';
import { rudderSketch } from './rudderSketches';
import { stockCriteria, stockInputs, stockLimits, stockSteps } from './rudderStock';

const beta = 'sqrt(1.1 - 0.5 * (a / b)^2)';

export const rudder = defineCheck({
  id: 'csr-b.rudder',
  title: t('Rudder plating and stock', '舵板と舵頭材'),
  summary: t(
    'The rudder force, the gross thickness of the plating and, if wanted, the torque and the diameter of the stock.',
    '舵力と舵板のグロス板厚を求めます。舵トルクと舵頭材の直径も計算できます。',
  ),
  topic: TOPICS.details,
  clause: plateClause,
  amendment: plateChange,
  inputs: {
    L: particular('L', { optional: true }),
    T: metres(t('Draught', '喫水'), {
      typical: [3, 30],
      help: t("Type T_SC to follow the ship's scantling draught.", 'T_SC と入力すると、構造用喫水に連動します。'),
    }),
    A: bladeArea(t('Area of the blade', '舵面積')),
    stock: flag(t('Check the stock as well', '舵頭材も判定する'), { default: false }),
    ...forceInputs,
    a: spacingInMetres(t('Short side of the panel', 'パネルの短辺'), { group: t('Rudder plating', '舵板') }),
    b: spacingInMetres(t('Long side of the panel', 'パネルの長辺')),
    k: num('-', t('Material factor of the plating', '舵板の材料係数'), {
      min: 0.6,
      max: 1.5,
      help: t(
        '1.0, 0.78, 0.72 and 0.68 for hull steel of 235, 315, 355 and 390 N/mm².',
        '降伏応力 235、315、355、390 N/mm² の圧延鋼材で、それぞれ 1.0、0.78、0.72、0.68 です。',
      ),
    }),
    t_shell: thickness(t('Gross thickness required of the shell aft', '船体後部の外板の要求グロス板厚'), {
      scantling: 'gross',
      optional: 'not has(t_gross)',
      help: t('By Chapter 9, Section 2. Needed to judge the plating.', '9 章 2 節による値で、舵板の判定に必要です。'),
    }),
    t_gross: offeredThickness(t('Offered gross thickness', '設計グロス板厚'), { scantling: 'gross' }),
    ...stockInputs,
  },
  exclusions: OUT_OF_SCOPE,
  limits: [
    longSide('b', 'a', 'm'),
    {
      require: 'A_t >= A',
      input: 'A_t',
      message: t('Must be at least the blade area, {A} m².', '舵面積 {A} m² 以上としてください。'),
    },
    ...stockLimits,
  ],
  steps: {
    ...forceSteps,
    p_R: {
      label: t('Pressure on the plating', '舵板に働く圧力'),
      clause: plateClause,
      unit: 'kN/m²',
      basis: CORRIGENDA_5,
      expr: '10 * T + C_R / (10^3 * A)',
    },
    beta: {
      label: t('Aspect factor', 'アスペクト比の係数'),
      unit: '-',
      basis: CORRIGENDA_5,
      expr: [{ when: 'b / a >= 2.5', expr: `min(${beta}, 1)` }, { expr: beta }],
      before: [
        {
          expr: '1',
          basis: MECHANICS,
          note: t(
            'The old text allowed for the aspect ratio by Chapter 3, which our sources do not show. No reduction is taken.',
            '改正前は 3 章に基づきアスペクト比を考慮できましたが、その内容は参照資料にないため軽減しません。',
          ),
        },
      ],
    },
    t_P: {
      label: t('Thickness for the pressure', '面外圧力に対する板厚'),
      unit: 'mm',
      scantling: 'gross',
      basis: CORRIGENDA_5,
      expr: '1.74 * a * beta * sqrt(p_R * k) + 2.5',
    },
    t_req: {
      label: t('Required gross thickness', '要求グロス板厚'),
      unit: 'mm',
      scantling: 'gross',
      basis: CORRIGENDA_5,
      headline: true,
      expr: [
        { when: 'has(t_shell)', expr: 'max(t_P, t_shell)' },
        {
          expr: 't_P',
          note: t(
            'The plating must also be as thick as the shell aft, which is not entered.',
            '船体後部の外板の板厚以上とする必要もありますが、その値は未入力です。',
          ),
        },
      ],
    },
    ...stockSteps,
  },
  criteria: [
    atLeast('t_gross', 't_req', { label: t('Thickness of the plating', '舵板の板厚'), basis: CORRIGENDA_5 }),
    ...stockCriteria,
  ],
  advisories: [
    {
      when: 'r_ahead < 0',
      message: t(
        'Ahead, the centre of pressure lies forward of the stock: the rudder is overbalanced, and the least lever may understate its torque.',
        '前進時の圧力中心が舵頭材より前方にあります（過平衡）。腕の下限値ではトルクを過小評価するおそれがあります。',
      ),
    },
  ],
  figures: [
    sweep('t_req', {
      title: t('Required thickness against the long side', 'パネルの長辺と要求板厚'),
      over: 'b',
      range: (scope) => [scope.num('a'), 3 * scope.num('a')],
      against: 't_gross',
    }),
    sweep('D_1', {
      title: t('Required stock diameter against speed', '速力と舵頭材の要求直径'),
      over: 'V',
      against: 'D_stock',
    }),
  ],
  sketch: rudderSketch,
  example: {
    T: 14.4,
    A: 42,
    stock: true,
    V: 14.5,
    h: 9,
    A_t: 50,
    profile: 'naca',
    position: 'jet',
    a: 0.7,
    b: 0.9,
    k: 1,
    t_shell: 15,
    t_gross: 17.5,
    blade: 'semi-spade',
    c: 4.7,
    A_f: 9,
    A_1: 18,
    c_1: 3.8,
    A_1f: 0,
    c_2: 5.6,
    A_2f: 7,
    M_b: 600000,
    R_eH: 280,
    R_m: 520,
    D_stock: 430,
  },
});
