import {
  atLeast,
  atMost,
  choice,
  defineCheck,
  MECHANICS,
  num,
  offered,
  sumOf,
  sweep,
  type Text,
  t,
  table,
} from '../../../calc';
import { particular } from '../../common/particulars';
import { metres, millimetres, thickness } from '../../common/quantities';
import { CORRIGENDA_5, KR_BULK, UR_S10 } from '../../common/sources';
import { steppedSweep } from '../../common/steppedSweep';
import { TOPICS } from '../../common/topics';
import { OUT_OF_SCOPE } from '../scope';
import { hornChange, hornClause, trunkClause } from './rudderClauses';
import { hornSketch } from './rudderSketches';

const horn = 'subject != "trunk"';
const one = 'subject == "one"';
const two = 'subject == "two"';
const trunk = 'subject == "trunk"';

const inertia = (label: Text) => num('m⁴', label, { when: two, typical: [0.0005, 2] });
const force = (label: Text) => num('kN', label, { when: two, signed: true, typical: [10, 20000] });
const compliance = { when: two, unit: 'm/kN', basis: UR_S10 };
const displacement = { when: two, unit: 'm', basis: CORRIGENDA_5, signed: true, headline: true } as const;
const ofTrunk = { when: trunk, basis: KR_BULK };

export const rudderHorn = defineCheck({
  id: 'csr-b.rudder-horn',
  title: t('Rudder horn and rudder trunk', 'ラダーホーンとラダートランク'),
  summary: t(
    'The flexibility of a rudder horn, for the beam model of the rudder; or the stress and weld radius of a rudder trunk.',
    '舵の梁モデルに用いるラダーホーンのたわみ性を求めます。ラダートランクの応力と溶接肩部の半径も判定できます。',
  ),
  topic: TOPICS.details,
  clause: hornClause,
  amendment: hornChange,
  inputs: {
    L: particular('L', { optional: true }),
    subject: choice(t('Support of the rudder', '舵の支持形式'), {
      one: t('Horn with one elastic support', 'ラダーホーン（1 点弾性支持）'),
      two: t('Horn with two elastic supports', 'ラダーホーン（2 点弾性支持）'),
      trunk: t('Rudder trunk', 'ラダートランク'),
    }),
    d: metres(t('Height of the horn, to the middle of the pintle', 'ホーンの高さ（ピントル中心まで）'), {
      when: horn,
      typical: [1, 15],
    }),
    e: metres(t('Torsion lever at half height', '捩りの腕（高さの中央）'), { when: horn, typical: [0.1, 5] }),
    F_T: num('m²', t('Mean area enclosed by the horn section', 'ホーン断面が囲む平均面積'), {
      when: horn,
      typical: [0.1, 10],
    }),
    rows: table(
      t('Plates round the mean section', '平均断面を構成する板'),
      { u_i: millimetres(t('Breadth', '板幅')), t_i: thickness(t('Thickness', '板厚'), { typical: [8, 250] }) },
      { when: horn },
    ),
    I_n: num('cm⁴', t('Moment of inertia at half height', '高さの中央での断面二次モーメント'), {
      when: one,
      optional: true,
      typical: [5e4, 2e8],
    }),
    lambda: metres(t('From the top of the horn to the upper bearing', 'ホーン上端から上部ベアリングまでの距離'), {
      when: two,
      min: 0,
      typical: [0.1, 10],
    }),
    J_1h: inertia(t('Moment of inertia above the upper bearing', '上部ベアリングより上の断面二次モーメント')),
    J_2h: inertia(t('Moment of inertia between the bearings', 'ベアリング間の断面二次モーメント')),
    B_1: force(t('Force at the lower bearing', '下部ベアリングの水平支持力')),
    B_2: force(t('Force at the upper bearing', '上部ベアリングの水平支持力')),
    sigma: num('N/mm²', t('Bending stress in the trunk', 'トランクの曲げ応力'), {
      sign: 'magnitude',
      when: trunk,
      typical: [2, 300],
    }),
    k: num('-', t('Material factor of the trunk', 'トランクの材料係数'), { when: trunk, min: 0.6, max: 1.5 }),
    D_1: millimetres(t('Stock diameter for torque and bending', '曲げを考慮した舵頭材の直径'), {
      when: trunk,
      typical: [80, 1500],
    }),
    r: offered(millimetres(t('Offered shoulder radius', '肩部の設計半径'), { when: trunk, typical: [10, 300] }), 1),
  },
  exclusions: OUT_OF_SCOPE,
  limits: [
    {
      require: 'lambda < d',
      input: 'lambda',
      message: t('Must be less than the height of the horn, {d} m.', 'ホーンの高さ {d} m 未満としてください。'),
    },
  ],
  steps: {
    plates: {
      label: t('Plates of the section', '断面を構成する板'),
      from: 'rows',
      when: horn,
      steps: {
        n_i: { label: t('Breadth to thickness', '幅厚比'), unit: '-', basis: CORRIGENDA_5, expr: 'u_i / t_i' },
      },
    },
    S_ut: {
      label: t('Sum of breadth to thickness', '幅厚比の合計'),
      symbol: 'Σ(u/t)',
      when: horn,
      unit: '-',
      basis: CORRIGENDA_5,
      ...sumOf('plates', 'n_i'),
    },
    f_t: {
      label: t('Unit displacement from torsion', '捩りによる単位変位量'),
      when: one,
      unit: 'm/kN',
      basis: CORRIGENDA_5,
      headline: true,
      expr: 'd * e^2 * S_ut / (3.14 * 10^8 * F_T^2)',
      before: 'd * e^2 * S_ut / (3.17 * 10^8 * F_T^2)',
    },
    f_b: {
      label: t('Unit displacement from bending', '曲げによる単位変位量'),
      when: 'has(I_n)',
      unit: 'm/kN',
      basis: KR_BULK,
      expr: '0.21 * d^3 / I_n',
    },
    Z: {
      label: t('Spring constant of the support', '支持部のばね定数'),
      when: 'has(I_n)',
      unit: 'kN/m',
      basis: UR_S10,
      headline: true,
      expr: '1 / (f_b + f_t)',
    },
    E_h: { label: t("Young's modulus", 'ヤング率'), when: two, unit: 'kN/m²', basis: MECHANICS, expr: '10^3 * E' },
    G: { label: t('Shear modulus', 'せん断弾性係数'), when: two, unit: 'kN/m²', basis: KR_BULK, expr: '7.92 * 10^7' },
    J_th: { ...compliance, label: t('Torsion constant', '捩り定数'), unit: 'm⁴', expr: '4 * F_T^2 / S_ut' },
    K_11: {
      ...compliance,
      label: t('Compliance at the upper bearing', '追従定数（上部）'),
      expr: '1.3 * lambda^3 / (3 * E_h * J_1h) + e^2 * lambda / (G * J_th)',
    },
    K_12: {
      ...compliance,
      label: t('Cross compliance', '追従定数（連成）'),
      expr: 'K_11 + 1.3 * lambda^2 * (d - lambda) / (2 * E_h * J_1h)',
    },
    K_22: {
      ...compliance,
      label: t('Compliance at the lower bearing', '追従定数（下部）'),
      expr: '1.3 * ((d^3 - (d - lambda)^3) / J_1h + (d - lambda)^3 / J_2h) / (3 * E_h) + e^2 * d / (G * J_th)',
      note: t('The terms in J_1h are gathered into one.', 'J_1h を含む項を 1 つにまとめて示しています。'),
    },
    y_1: {
      ...displacement,
      label: t('Displacement of the lower bearing', '下部ベアリングの水平変位'),
      expr: '-K_12 * B_2 - K_22 * B_1',
    },
    y_2: {
      ...displacement,
      label: t('Displacement of the upper bearing', '上部ベアリングの水平変位'),
      expr: '-K_11 * B_2 - K_12 * B_1',
    },
    k_T: {
      ...ofTrunk,
      label: t('Material factor that counts', '考慮する材料係数'),
      clause: trunkClause,
      unit: '-',
      expr: 'max(k, 0.7)',
    },
    sigma_a: {
      ...ofTrunk,
      label: t('Permissible bending stress', '許容曲げ応力'),
      unit: 'N/mm²',
      expr: '80 / k_T',
    },
    r_min: {
      ...ofTrunk,
      label: t('Least shoulder radius', '肩部の要求半径'),
      unit: 'mm',
      basis: CORRIGENDA_5,
      headline: true,
      expr: [{ when: 'sigma >= 40 / k_T', expr: '60' }, { expr: 'max(0.1 * D_1, 30)' }],
    },
  },
  criteria: [
    atMost('sigma', 'sigma_a', { ...ofTrunk, label: t('Bending stress in the trunk', 'トランクの曲げ応力') }),
    atLeast('r', 'r_min', { label: t('Shoulder radius', '肩部の半径'), when: trunk, basis: CORRIGENDA_5 }),
  ],
  advisories: [
    {
      when: trunk,
      message: t(
        'The equivalent stress of bending and shear must also stay within 0.35 R_eH (3.4.1). That is not checked here.',
        '曲げとせん断による等価応力も 0.35 R_eH 以下とする必要があります（3.4.1）が、本チェックでは判定しません。',
      ),
    },
    {
      when: 'sigma >= 40 / k_T and 0.1 * D_1 > 60',
      message: t(
        'At a lower stress the rule would ask for 0.1 D_1, which is more than 60 mm here. Make the radius as large as you can.',
        '応力がより低い場合の要求値 0.1 D_1 の方が 60 mm より大きくなります。半径はできるだけ大きくしてください。',
      ),
    },
  ],
  figures: [
    sweep('f_t', { title: t('Displacement from torsion against the lever', '捩りの腕と単位変位量'), over: 'e' }),
    sweep('y_1', { title: t('Displacement of the lower bearing', '下部ベアリングの水平変位'), over: 'B_1' }),
    steppedSweep('r_min', {
      title: t('Shoulder radius against stress', '曲げ応力と肩部の要求半径'),
      over: 'sigma',
      range: [5, 115],
      against: 'r',
    }),
  ],
  sketch: hornSketch,
  example: {
    subject: 'one',
    d: 5.2,
    e: 1.1,
    F_T: 1.6,
    rows: [
      { u_i: 2300, t_i: 60 },
      { u_i: 2300, t_i: 60 },
      { u_i: 500, t_i: 80 },
      { u_i: 850, t_i: 50 },
    ],
    I_n: 4.5e6,
    lambda: 1.5,
    J_1h: 0.07,
    J_2h: 0.04,

    k: 1,
    D_1: 420,
    r: 60,
  },
});
