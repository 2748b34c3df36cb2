import {
  choice,
  defineCheck,
  flag,
  MECHANICS,
  num,
  type Scope,
  type Step,
  same,
  type Text,
  t,
  table,
} from '../../../calc';
import { csrB } from '../../common/clauses';
import { only } from '../../common/conditions';
import { stationSketch } from '../../common/hullSketches';
import { caseBars } from '../../common/loadFigures';
import { aboveBase, acrossShip, alongShip, draughtLimit, withinBreadth, withinLength } from '../../common/loadInputs';
import { stress } from '../../common/quantities';
import { BULK_COMMENTARY, COMMENTARY_AND_PRINT, KR_BULK } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { caseMoment, horizontalMoment, waveMomentSteps, waveShearSteps } from '../loads/girderSteps';
import { draught, particulars } from '../loads/inputs';
import { EIGHT_CASE_TABLE, EIGHT_CASES } from '../loads/loadCases';
import { draughtSteps, PROBABILITY, waveCoefficient } from '../loads/waves';
import { OUT_OF_SCOPE } from '../scope';

const clause = csrB('7/2/2.5', {
  title: t('Hull girder loads in a hold model', 'ホールドモデルにおけるハルガーダ荷重の考慮'),
  summary: t(
    'A bending analysis brings the moments at the middle of the mid-hold to their targets, with no shear there. A shear analysis brings the shear force at a bulkhead to its target, with a reduced moment. Moments at the ends of the model make up what the local loads do not give. In a bending analysis the same may be done by adding beam stresses to the results.',
    '曲げモーメント解析では、評価対象倉の中央でモーメントを目標値に、せん断力を 0 に合わせます。せん断解析では、隔壁位置でせん断力を目標値に合わせ、低減したモーメントを組み合わせます。局部荷重で不足する分はモデル両端のモーメントで調整します（直接法）。曲げモーメント解析では、梁理論の応力を解析結果に重ね合わせることもできます（間接法）。',
  ),
  background: t(
    'The model is taken as a beam simply supported at its ends. In trials on a Capesize the two methods asked for plates within 0.5 mm of each other, so both were allowed.',
    'モデルは両端単純支持の梁として扱います。ケープサイズの試計算で両手法の所要板厚の差が 0.5 mm 以内であったため、どちらも認められました。',
  ),
  source: COMMENTARY_AND_PRINT,
});

const BENDING = 'analysis == "bending"';
const SHEAR = 'analysis == "shear"';
const ADDED = `${BENDING} and method == "superposition"`;
const DIRECT = `${SHEAR} or method == "direct"`;
const hogging = { signed: true, sign: 'hogging-positive' } as const;
const tension = { sign: 'tension-positive', level: 'strength' } as const;
const VERTICAL = t('Target vertical moment', '縦曲げモーメントの目標値');
const HORIZONTAL = t('Target horizontal moment', '水平曲げモーメントの目標値');
const LOCAL_VERTICAL = t('Vertical moment from the local loads', '局部荷重による縦曲げモーメント');
const LOCAL_HORIZONTAL = t('Horizontal moment from the local loads', '局部荷重による水平曲げモーメント');
const GRADIENT = t('Positive where the moment grows forward.', 'モーメントが船首側に向かって増える向きを正とします。');
const inertia = (label: Text) => num('m⁴', label, { typical: [1, 10000], scantling: 'net50' });

const ofChosenCase = (key: string) => ({
  unit: 'kNm',
  basis: KR_BULK,
  signed: true as const,
  headline: true as const,
  method: t('Of the chosen load case', '選択した荷重ケースの値'),
  compute(scope: Scope) {
    const tag = scope.choice('load_case');
    return {
      value:
        scope
          .rows('cases')
          .find(({ name }) => name === tag)
          ?.num(key) ?? Number.NaN,
      tag,
    };
  },
});

/** What is missing at the target, carried to one end along the shear force that is missing too. */
const endMoment = (label: Text, plane: 'V' | 'H', end: string): Step => ({
  label,
  unit: 'kNm',
  basis: MECHANICS,
  signed: true,
  when: DIRECT,
  expr:
    plane === 'V' ? `M_V_T - M_V_FEM + (Q_V_T - Q_V_FEM) * (${end} - x)` : `M_H_T - M_H_FEM - Q_H_FEM * (${end} - x)`,
});

export const feGirderLoads = defineCheck({
  id: 'csr-b.fe-girder-loads',
  title: t('Hull girder loads of an FE model', 'FE モデルのハルガーダ荷重'),
  summary: t(
    'The target moments and shear force of a hold model, and either the end moments that reach them or the stresses to add to its elements.',
    'ホールドモデルの曲げモーメントとせん断力の目標値を求め、これに合わせるための端部モーメント、又は要素に重ね合わせる応力を求めます。',
  ),
  topic: TOPICS.buckling,
  clause,
  inputs: {
    ...particulars('L', 'B', 'T_SC', 'C_B'),
    analysis: choice(
      t('Analysis', '解析の種類'),
      { bending: t('Bending moment analysis', '曲げモーメント解析'), shear: t('Shear force analysis', 'せん断解析') },
      { default: 'bending' },
    ),
    method: choice(
      t('Method', '手法'),
      {
        direct: t('Direct: end moments', '直接法（端部モーメント）'),
        superposition: t('Superposition of stresses', '間接法（応力の重ね合わせ）'),
      },
      { default: 'direct', when: BENDING },
    ),
    x: alongShip(
      t('Middle of the mid-hold, or the bulkhead, from the aft end', '評価対象倉の中央又は隔壁の位置（L の後端から）'),
    ),
    T_LC: { ...draught, group: t('Loading condition', '積付状態') },
    load_case: choice(t('Load case', '荷重ケース'), Object.fromEntries(EIGHT_CASES.map((name) => [name, same(name)]))),
    M_SW: num(
      'kNm',
      t('Permissible still water moment, hogging positive', '許容静水中縦曲げモーメント（ホギングが正）'),
      {
        ...hogging,
        level: 'static',
        typical: [2e4, 2e7],
        help: t(
          'Hogging or sagging, as 4/7 Table 2 asks for this case.',
          '4 章 7 節の表 2 により、ホギング又はサギングの値とします。',
        ),
      },
    ),
    homogeneous: flag(t('Homogeneous loading', '均等積状態'), { default: false }),
    Q_SW: num('kN', t('Still water shear force, with its sign', '静水中せん断力（符号付き）'), {
      signed: true,
      level: 'static',
      typical: [500, 5e5],
      when: SHEAR,
      help: GRADIENT,
    }),
    M_V_FEM: num('kNm', LOCAL_VERTICAL, {
      ...hogging,
      group: t('The model, as a simply supported beam', '両端単純支持の梁としたモデル'),
    }),
    M_H_FEM: num('kNm', LOCAL_HORIZONTAL, {
      signed: true,
      help: t('Positive with the starboard side in tension.', '右舷側が引張となる向きを正とします。'),
    }),
    ...only(DIRECT, {
      Q_V_FEM: num('kN', t('Vertical shear force from the local loads', '局部荷重による上下方向せん断力'), {
        signed: true,
        help: GRADIENT,
      }),
      Q_H_FEM: num('kN', t('Horizontal shear force from the local loads', '局部荷重による水平方向せん断力'), {
        signed: true,
        help: GRADIENT,
      }),
      x_aft: alongShip(t('Aft end of the model', 'モデルの後端の位置')),
      x_fore: alongShip(t('Fore end of the model', 'モデルの前端の位置')),
    }),
    ...only(ADDED, {
      I_y: inertia(t('Moment of inertia for vertical bending', '水平中性軸まわりの断面二次モーメント')),
      I_z: inertia(t('Moment of inertia for horizontal bending', '垂直中性軸まわりの断面二次モーメント')),
      z_n: num('m', t('Neutral axis above the baseline', '中性軸の基線からの高さ'), { typical: [1, 25] }),
      rows: table(
        t('Elements of longitudinal members', '縦通部材の要素'),
        {
          y: acrossShip(),
          z: aboveBase(),
          sigma_FE: stress(t('Longitudinal stress from the local loads', '局部荷重による船長方向の応力'), tension),
          M_V_e: num('kNm', LOCAL_VERTICAL, { ...hogging, optional: true }),
          M_H_e: num('kNm', LOCAL_HORIZONTAL, { signed: true, optional: true }),
        },
        {
          help: t(
            'Tension is positive. Give the moments at the section of an element that lies away from x.',
            '引張を正とします。x から離れた要素には、その断面でのモーメントを入力します。',
          ),
        },
      ),
    }),
  },
  exclusions: OUT_OF_SCOPE,
  limits: [
    draughtLimit,
    withinLength('x'),
    {
      require: 'x_aft < x and x < x_fore',
      input: 'x',
      message: t('Must lie between the ends of the model.', 'モデルの両端の間の位置としてください。'),
    },
    {
      require: `${BENDING} or load_case == "H1" or load_case == "H2" or load_case == "F1" or load_case == "F2"`,
      input: 'load_case',
      message: t('A shear analysis takes cases H and F only.', 'せん断解析は荷重ケース H 及び F のみが対象です。'),
    },
  ],
  steps: {
    ...draughtSteps,
    C: waveCoefficient,
    f_p: { label: PROBABILITY, unit: '-', basis: KR_BULK, expr: '1' },
    ...waveMomentSteps,
    M_WH: horizontalMoment,
    ...only(SHEAR, waveShearSteps),
    M_S: {
      label: t('Still water moment', '静水中縦曲げモーメント'),
      clause,
      unit: 'kNm',
      basis: BULK_COMMENTARY,
      ...hogging,
      expr: [{ when: 'homogeneous', expr: '0.5 * M_SW' }, { expr: 'M_SW' }],
    },
    cases: {
      ...EIGHT_CASE_TABLE,
      show: ['C_WV', 'C_WH', 'M_V', 'M_V_T', 'M_H_T'],
      steps: {
        M_V: caseMoment,
        M_V_T: {
          label: VERTICAL,
          unit: 'kNm',
          basis: KR_BULK,
          ...hogging,
          expr: [{ when: BENDING, expr: 'M_S + M_V' }, { expr: '0.8 * M_S + 0.65 * M_V' }],
        },
        M_H_T: {
          label: HORIZONTAL,
          unit: 'kNm',
          basis: KR_BULK,
          signed: true,
          expr: [{ when: BENDING, expr: 'C_WH * M_WH' }, { expr: '0' }],
        },
      },
    },
    M_V_T: { label: VERTICAL, ...ofChosenCase('M_V_T'), sign: 'hogging-positive' },
    M_H_T: { label: HORIZONTAL, ...ofChosenCase('M_H_T') },
    Q_V_T: {
      label: t('Target shear force', 'せん断力の目標値'),
      unit: 'kN',
      basis: KR_BULK,
      signed: true,
      headline: true,
      expr: [{ when: BENDING, expr: '0' }, { when: 'Q_SW >= 0', expr: 'Q_SW + Q_WV_pos' }, { expr: 'Q_SW - Q_WV_neg' }],
    },
    M_V_aft: {
      ...endMoment(t('Vertical moment to add at the aft end', '後端に加える縦曲げモーメント'), 'V', 'x_aft'),
      note: t(
        "These are bending moments in the hull, with the signs of the targets. Turn them to the model's axes: the two ends take opposite senses.",
        '目標値と同じ符号の定義による船体の曲げモーメントです。モデルの座標系に換算してください（両端で回転の向きが逆になります）。',
      ),
    },
    M_V_fore: endMoment(t('Vertical moment to add at the fore end', '前端に加える縦曲げモーメント'), 'V', 'x_fore'),
    M_H_aft: endMoment(t('Horizontal moment to add at the aft end', '後端に加える水平曲げモーメント'), 'H', 'x_aft'),
    M_H_fore: endMoment(t('Horizontal moment to add at the fore end', '前端に加える水平曲げモーメント'), 'H', 'x_fore'),
    elements: {
      label: t('Stresses with the hull girder added', 'ハルガーダ応力を重ね合わせた応力'),
      from: 'rows',
      when: ADDED,
      show: ['y', 'z', 'sigma_FE', 'sigma_HG', 'sigma_x'],
      limits: [withinBreadth('y')],
      steps: {
        M_V_e: { label: LOCAL_VERTICAL, unit: 'kNm', basis: MECHANICS, ...hogging, expr: 'M_V_FEM' },
        M_H_e: { label: LOCAL_HORIZONTAL, unit: 'kNm', basis: MECHANICS, signed: true, expr: 'M_H_FEM' },
        sigma_HG: {
          label: t('Stress to add', '重ね合わせる応力'),
          unit: 'N/mm²',
          basis: MECHANICS,
          signed: true,
          ...tension,
          expr: '((M_V_T - M_V_e) * (z - z_n) / I_y - (M_H_T - M_H_e) * y / I_z) / 1000',
        },
        sigma_x: {
          label: t('Longitudinal stress', '船長方向の応力'),
          unit: 'N/mm²',
          basis: BULK_COMMENTARY,
          signed: true,
          ...tension,
          expr: 'sigma_FE + sigma_HG',
        },
      },
    },
  },
  governing: ['M_V_T'],
  warnings: [
    {
      when: '(M_SW > 0 and (load_case == "H1" or load_case == "F1")) or (M_SW < 0 and (load_case == "H2" or load_case == "F2"))',
      input: 'M_SW',
      message: t(
        'The still water moment opposes the wave moment of this case. Hogging is positive: check the sign.',
        '静水中縦曲げモーメントが、このケースの波浪中縦曲げモーメントと逆向きです。ホギングが正です。符号を確認してください。',
      ),
    },
  ],
  figures: [
    caseBars(
      'M_V_T',
      t(
        'Target moment by load case, with this still water moment',
        '荷重ケースごとの目標値（同じ静水中縦曲げモーメントの場合）',
      ),
    ),
  ],
  sketch: stationSketch,
  example: {
    L: 222,
    B: 32.26,
    T_SC: 14.4,
    C_B: 0.87,
    x: 111,
    load_case: 'F2',
    M_SW: 1.75e6,
    M_V_FEM: 420000,
    M_H_FEM: 0,
    Q_V_FEM: 1500,
    Q_H_FEM: 0,
    x_aft: 72,
    x_fore: 150,
  },
});
