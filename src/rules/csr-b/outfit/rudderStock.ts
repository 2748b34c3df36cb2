import {
  atLeast,
  type Criterion,
  choice,
  type Fields,
  holds,
  type Limit,
  MECHANICS,
  num,
  offered,
  type Steps,
  type Text,
  t,
} from '../../../calc';
import { metres, millimetres, yieldStress } from '../../common/quantities';
import { BULK_COMMENTARY, KR_BULK, UR_S10 } from '../../common/sources';
import { stockClause, torqueClause } from './rudderClauses';
import { bladeArea } from './rudderForce';

const whole = 'stock and blade != "semi-spade"';
const balanced = 'stock and blade == "balanced"';
const split = 'stock and blade == "semi-spade"';

const breadth = (label: Text, when: string) => metres(label, { when, typical: [0.8, 12] });
const areaAhead = (label: Text, when: string) => num('m²', label, { when, min: 0, typical: [0.1, 50] });

export const stockInputs: Fields = {
  blade: choice(
    t('Type of rudder', '舵の形式'),
    {
      balanced: t('Balanced', '平衡舵'),
      unbalanced: t('Unbalanced', '不平衡舵'),
      'semi-spade': t('Semi-spade, with a horn', 'セミスペード型（ラダーホーン付き）'),
    },
    { when: 'stock', group: t('Rudder stock', '舵頭材') },
  ),
  c: breadth(t('Mean breadth of the blade', '舵の平均幅'), whole),
  A_f: areaAhead(t('Area ahead of the stock', '舵頭材中心より前方の面積'), balanced),
  A_1: bladeArea(t('Area of the part behind the horn', 'ホーン後方の部分の面積'), split),
  c_1: breadth(t('Mean breadth behind the horn', 'ホーン後方の部分の平均幅'), split),
  A_1f: areaAhead(t('Of that part, the area ahead of the stock', 'ホーン後方の部分の前方面積'), split),
  c_2: breadth(t('Mean breadth below the horn', 'ホーン下方の部分の平均幅'), split),
  A_2f: areaAhead(t('Below the horn, the area ahead of the stock', 'ホーン下方の部分の前方面積'), split),
  M_b: num('Nm', t('Bending moment at the neck bearing', 'ネックベアリングでの曲げモーメント'), {
    when: 'stock',
    min: 0,
    typical: [1e4, 3e7],
    help: t(
      'From the beam model of rudder and stock. 0 where the stock takes torque alone.',
      '舵と舵頭材の梁モデルから求めます。トルクのみを受ける箇所では 0 とします。',
    ),
  }),
  R_eH: {
    ...yieldStress({ when: 'stock', typical: [180, 700] }),
    label: t('Yield stress of the stock', '舵頭材の降伏応力'),
  },
  R_m: num('N/mm²', t('Tensile strength of the stock', '舵頭材の引張強さ'), {
    when: 'stock',
    max: 1500,
    typical: [350, 1000],
  }),
  D_stock: offered(millimetres(t('Offered diameter', '設計直径'), { when: 'stock', typical: [80, 1500] }), 5),
};

const within = (part: string, area: string): Limit => ({
  require: `${part} < ${area}`,
  input: part,
  message: t(`Must be less than ${area} = {${area}} m².`, `${area} = {${area}} m² 未満としてください。`),
});

export const stockLimits: Limit[] = [
  within('A_f', 'A'),
  within('A_1', 'A'),
  within('A_1f', 'A_1'),
  within('A_2f', 'A_2'),
  {
    require: 'R_m > R_eH',
    input: 'R_m',
    message: t('Must be greater than the yield stress.', '降伏応力より大きい値を入力してください。'),
  },
];

const ratio = { when: 'stock', unit: '-', basis: KR_BULK };
const torque = { when: 'stock', unit: 'Nm', basis: UR_S10 };
const lever = { unit: 'm', basis: UR_S10, signed: true } as const;

/** The mean lever of the two parts, weighted by area. */
const splitLever = (behindHorn: number, alpha: string) =>
  `(A_1 * c_1 * (${behindHorn} - A_1f / A_1) + A_2 * c_2 * (${alpha} - A_2f / A_2)) / A`;

export const stockSteps: Steps = {
  alpha_ahead: {
    ...ratio,
    label: t('Centre of pressure, ahead', '圧力中心の係数（前進）'),
    clause: torqueClause,
    expr: [
      {
        when: 'profile == "high-lift"',
        expr: '0.4',
        note: t("For use where the maker's value is not known.", 'メーカーの値が不明な場合に用いる値です。'),
      },
      { expr: '0.33' },
    ],
  },
  alpha_astern: {
    ...ratio,
    label: t('Centre of pressure, astern', '圧力中心の係数（後進）'),
    expr: [
      {
        when: 'profile == "hollow"',
        expr: '0.75',
        note: t('IACS UR S10 has 0.66 for every profile.', 'IACS UR S10 では、断面形状によらず 0.66 です。'),
      },
      { expr: '0.66' },
    ],
  },
  k_bc: {
    ...ratio,
    label: t('Balance', 'バランス比'),
    when: whole,
    expr: [
      { when: 'blade == "unbalanced"', expr: '0.08', basis: BULK_COMMENTARY },
      { expr: 'A_f / A', basis: UR_S10 },
    ],
  },
  A_2: {
    label: t('Area below the horn', 'ホーン下方の部分の面積'),
    when: split,
    unit: 'm²',
    basis: MECHANICS,
    expr: 'A - A_1',
  },
  r_min: {
    ...lever,
    label: t('Least lever, ahead', '腕の下限（前進）'),
    when: 'stock',
    expr: [{ when: whole, expr: '0.1 * c' }, { expr: '0.1 * (A_1 * c_1 + A_2 * c_2) / A' }],
  },
  r_ahead: {
    ...lever,
    label: t('Lever, ahead', '腕（前進）'),
    when: 'stock',
    expr: [{ when: whole, expr: 'c * (alpha_ahead - k_bc)' }, { expr: splitLever(0.25, 'alpha_ahead') }],
  },
  r_astern: {
    ...lever,
    label: t('Lever, astern', '腕（後進）'),
    when: 'stock',
    expr: [{ when: whole, expr: 'c * (alpha_astern - k_bc)' }, { expr: splitLever(0.55, 'alpha_astern') }],
  },
  Q_R_ahead: {
    ...torque,
    label: t('Rudder torque, ahead', '舵トルク（前進）'),
    expr: 'C_R_ahead * max(r_ahead, r_min)',
  },
  Q_R_astern: { ...torque, label: t('Rudder torque, astern', '舵トルク（後進）'), expr: 'C_R_astern * r_astern' },
  Q_R: { ...torque, label: t('Rudder torque', '舵トルク'), expr: 'max(Q_R_ahead, Q_R_astern)' },
  R_r: {
    label: t('Yield stress that counts', '計算に用いる降伏応力'),
    clause: stockClause,
    when: 'stock',
    unit: 'N/mm²',
    basis: KR_BULK,
    expr: 'min(R_eH, 0.7 * R_m, 450)',
  },
  k_r: {
    ...ratio,
    label: t('Material factor of the stock', '舵頭材の材料係数'),
    basis: UR_S10,
    expr: [{ when: 'R_r > 235', expr: '(235 / R_r)^0.75' }, { expr: '235 / R_r' }],
  },
  D_t: {
    label: t('Diameter for torque alone', 'トルクのみに対する直径'),
    when: 'stock',
    unit: 'mm',
    basis: UR_S10,
    expr: '4.2 * cbrt(Q_R * k_r)',
  },
  D_1: {
    label: t('Required diameter', '要求直径'),
    when: 'stock',
    unit: 'mm',
    basis: UR_S10,
    headline: true,
    expr: 'D_t * (1 + 4 / 3 * (M_b / Q_R)^2)^(1 / 6)',
  },
};

export const stockCriteria: Criterion[] = [
  atLeast('D_stock', 'D_1', { label: t('Diameter of the stock', '舵頭材の直径'), when: 'stock', basis: UR_S10 }),
  holds('R_eH >= 200 and R_m >= 400 and R_m <= 900', {
    label: t('Strength of the stock steel', '舵頭材の材料強度の範囲'),
    when: 'stock',
    basis: KR_BULK,
    advisory: true,
  }),
];
