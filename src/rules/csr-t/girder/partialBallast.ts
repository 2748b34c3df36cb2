import {
  atMost,
  choice,
  defineCheck,
  flag,
  MECHANICS,
  num,
  type Sign,
  type Steps,
  type Text,
  t,
  table,
} from '../../../calc';
import { NOTICE_2 } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { smallBesideLimit } from '../../common/unitSlips';
import { statesFigure } from './ballastFigure';
import { LETTERS, MOST_STATES_LISTED, stateRows, worstChange } from './ballastStates';
import { amendment, clause, manualClause } from './partialBallastClauses';

const withValues = { optional: 'not has(M_0)' };
const change = (unit: string, label: Text, symbol: string) =>
  num(unit, label, { ...withValues, signed: true, symbol, sign: unit === 'kNm' ? 'hogging-positive' : undefined });
const moments = { typical: [50000, 20000000] } as const;
const forces = { typical: [2000, 500000] } as const;

const EXTREMES = [
  ['M_hog', 'M', 1, t('Hogging moment', 'ホギングモーメント')],
  ['M_sag', 'M', -1, t('Sagging moment', 'サギングモーメント')],
  ['Q_pos', 'Q', 1, t('Positive shear force', '正のせん断力')],
  ['Q_neg', 'Q', -1, t('Negative shear force', '負のせん断力')],
] as const;

const SIGNS: Record<string, Sign> = { M_hog: 'hogging-positive', M_sag: 'sagging-positive' };

const PLANNED_TOO = t(
  'The planned condition is not one of the 2006 combinations, but it must be within the limits too.',
  '計画液位の状態は 2006 年版の組合せに含まれませんが、それ自体も許容値以内である必要があります。',
);

const extremeSteps: Steps = Object.fromEntries(
  EXTREMES.flatMap(([key, effect, sign, { en, ja }]) => {
    const common = { unit: effect === 'M' ? 'kNm' : 'kN', basis: MECHANICS, signed: true, sign: SIGNS[key] } as const;
    const signed = (expr: string) => (sign > 0 ? expr : `-(${expr})`);
    const [planned, worst] = [signed(`${effect}_0`), signed(`${effect}_0 + d${key}`)];
    const steps: Steps = {
      [`d${key}`]: {
        ...common,
        label: t(`${en}: worst change`, `${ja}：最も厳しい変化量`),
        symbol: `Δ${key}`,
        method: t('The sum of the worst state of each tank', '各タンクの最も厳しい状態の重ね合わせ'),
        compute: worstChange(effect, sign),
      },
      [key]: {
        ...common,
        label: t(`${en}: greatest`, `${ja}の最大値`),
        headline: true,
        expr: `max(0, ${worst})`,
        before: [{ expr: `max(0, ${planned}, ${worst})`, note: key === 'M_hog' ? PLANNED_TOO : undefined }],
      },
    };
    return Object.entries(steps);
  }),
);

export const partialBallast = defineCheck({
  id: 'csr-t.partial-ballast',
  title: t('Partly filled ballast tanks', 'バラストタンクの部分積載'),
  summary: t(
    'Lists the tank states to examine, and finds the worst still water moment and shear force at one section.',
    '検討すべきタンク状態を列挙し、1 つの断面での最も厳しい静水中曲げモーメントとせん断力を求めます。',
  ),
  topic: TOPICS.girder,
  clause,
  related: [manualClause],
  amendment,
  inputs: {
    condition: choice(
      t('Loading condition', '積付状態'),
      { ballast: t('Ballast', 'バラスト状態'), cargo: t('With cargo', '貨物積載状態') },
      { default: 'ballast' },
    ),
    sequential: flag(t('A step of sequential ballast exchange', 'シーケンシャル法によるバラスト水交換中'), {
      default: false,
    }),
    M_0: num('kNm', t('Moment as planned, hogging positive', '計画液位での曲げモーメント（ホギングが正）'), {
      sign: 'hogging-positive',
      level: 'static',
      optional: true,
      signed: true,
      group: t('Still water values at the section', '評価断面の静水中の値'),
      help: t('Leave blank to list the states only.', 'タンク状態の列挙のみの場合は空欄とします。'),
    }),
    Q_0: num('kN', t('Shear force as planned', '計画液位でのせん断力'), {
      level: 'static',
      ...withValues,
      signed: true,
    }),
    M_hog_perm: num('kNm', t('Permissible hogging moment', '許容ホギングモーメント'), {
      sign: 'hogging-positive',
      level: 'static',
      ...withValues,
      ...moments,
    }),
    M_sag_perm: num('kNm', t('Permissible sagging moment, as a magnitude', '許容サギングモーメント（絶対値）'), {
      sign: 'sagging-positive',
      level: 'static',
      ...withValues,
      ...moments,
    }),
    Q_pos_perm: num('kN', t('Permissible positive shear force', '正の許容せん断力'), { ...withValues, ...forces }),
    Q_neg_perm: num('kN', t('Permissible negative shear force, as a magnitude', '負の許容せん断力（絶対値）'), {
      ...withValues,
      ...forces,
    }),
    rows: table(
      t('Partly filled tanks', '部分積載するタンク'),
      {
        kind: choice(t('Kind', '種類'), { peak: t('Peak tank', '船首尾タンク'), other: t('Other', 'その他') }),
        dM_empty: change('kNm', t('Moment change if empty', '空にした場合のモーメント変化'), 'ΔM_E'),
        dM_full: change('kNm', t('Moment change if full', '満載にした場合のモーメント変化'), 'ΔM_F'),
        dQ_empty: change('kN', t('Shear change if empty', '空にした場合のせん断力変化'), 'ΔQ_E'),
        dQ_full: change('kN', t('Shear change if full', '満載にした場合のせん断力変化'), 'ΔQ_F'),
      },
      {
        help: t(
          'Changes from the planned condition with that tank alone altered, buoyancy included, as a loading computer gives them.',
          'そのタンクだけを変更したときの、計画状態からの変化量（浮力の変化を含む）を、積付計算機などで求めて入力します。',
        ),
      },
    ),
  },
  exclusions: [
    {
      when: 'amended and sequential',
      reason: t(
        'Sequential exchange is exempt. Submit the strength calculations for the steps just before and after each transfer (8/1.1.2.2).',
        'シーケンシャル法によるバラスト水交換には適用しません。各漲排水の直前及び直後の状態について縦強度計算等を提出してください（8/1.1.2.2）。',
      ),
    },
    {
      when: 'n == 0',
      reason: t(
        'With cargo, only partly filled peak tanks are varied, and there are none (8/1.1.2.6).',
        '貨物積載状態で対象となるのは部分積載する船首尾タンクのみで、該当するタンクがありません（8/1.1.2.6）。',
      ),
    },
  ],
  steps: {
    tanks: {
      label: t('Tanks to vary', '検討対象のタンク'),
      from: 'rows',
      show: ['kind', 'varied'],
      steps: {
        varied: {
          label: t('Level', '液位'),
          basis: NOTICE_2,
          outcomes: { yes: t('Varied', '変化させる'), no: t('Kept as planned', '計画液位のまま') },
          route: [{ when: 'condition == "ballast" or kind == "peak"', outcome: 'yes' }, { outcome: 'no' }],
        },
      },
    },
    n: {
      label: t('Number of tanks varied', '対象タンクの数'),
      unit: '-',
      basis: NOTICE_2,
      method: t('Counted in the table', '表中の該当数'),
      compute: (scope) => scope.rows('tanks').filter((tank) => tank.choice('varied') === 'yes').length,
    },
    N: {
      label: t('States to examine', '検討する組合せの数'),
      unit: '-',
      basis: NOTICE_2,
      headline: true,
      expr: '3^n',
      before: '2^n',
    },
    ...extremeSteps,
    states: {
      label: t('Tank states', 'タンク状態の組合せ'),
      when: `N <= ${MOST_STATES_LISTED}`,
      from: {
        columns: {
          dM: num('kNm', t('Moment change', 'モーメントの変化'), {
            sign: 'hogging-positive',
            signed: true,
            symbol: 'ΔM',
          }),
          dQ: num('kN', t('Shear change', 'せん断力の変化'), { signed: true, symbol: 'ΔQ' }),
        },
        basis: MECHANICS,
        method: LETTERS,
        rows: stateRows,
      },
      show: ['M', 'Q'],
      steps: {
        M: {
          label: t('Moment', '曲げモーメント'),
          unit: 'kNm',
          sign: 'hogging-positive',
          basis: MECHANICS,
          signed: true,
          expr: 'M_0 + dM',
        },
        Q: { label: t('Shear force', 'せん断力'), unit: 'kN', basis: MECHANICS, signed: true, expr: 'Q_0 + dQ' },
      },
    },
  },
  criteria: EXTREMES.map(([key, , , label]) => atMost(key, `${key}_perm`, { label, basis: NOTICE_2 })),
  advisories: [
    {
      when: 'has(M_0)',
      message: t(
        'Superposition leaves out how the waterplane changes. Confirm the worst states in the loading computer, at every section.',
        '重ね合わせでは水線面の変化を考慮していません。最も厳しい状態は、積付計算機で全断面について確認してください。',
      ),
    },
    {
      when: `N > ${MOST_STATES_LISTED}`,
      message: t(
        'The {N} states are too many to list. The worst values still cover them all.',
        '{N} 通りの組合せは多いため列挙しません。最大値は全ての組合せを考慮したものです。',
      ),
    },
  ],
  warnings: [
    smallBesideLimit('M_0', 'max(M_hog / M_hog_perm, M_sag / M_sag_perm)'),
    smallBesideLimit('Q_0', 'max(Q_pos / Q_pos_perm, Q_neg / Q_neg_perm)'),
  ],
  figures: [statesFigure],
  example: {
    condition: 'ballast',
    sequential: false,
    M_0: 2350000,
    Q_0: 21000,
    M_hog_perm: 2900000,
    M_sag_perm: 2300000,
    Q_pos_perm: 32000,
    Q_neg_perm: 32000,
    rows: [
      { name: 'F.P.T.', kind: 'peak', dM_empty: -420000, dM_full: 280000, dQ_empty: -3900, dQ_full: 2600 },
      { name: 'No.3 W.B.T.', kind: 'other', dM_empty: 150000, dM_full: -110000, dQ_empty: 5200, dQ_full: -4400 },
      { name: 'A.P.T.', kind: 'peak', dM_empty: -90000, dM_full: 85000, dQ_empty: 1100, dQ_full: -1000 },
    ],
  },
});
