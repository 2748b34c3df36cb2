import {
  atMost,
  flag,
  greatestOf,
  type Input,
  type Limit,
  MECHANICS,
  num,
  type Steps,
  t,
  table,
  UNVERIFIED,
  type Warning,
} from '../../../calc';
import { withinWeb } from '../../common/limits';
import {
  freeEdgeBuckling,
  longitudinalBuckling,
  referenceStress,
  shearBuckling,
  transverseBuckling,
} from '../../common/plateBuckling';
import { millimetres, stress, thickness, yieldStress } from '../../common/quantities';
import { INTERPRETATIONS, KR_TANKER } from '../../common/sources';
import { loadCombination } from '../feInputs';
import { PASTED, panelMeans } from './webOpeningElements';

const unlessJudged = 'not has(rows)';
const aroundOpening = 'not stiffened and has(rows)';
const ratio = { unit: '-', basis: KR_TANKER };
const whenEdge = (edge: string) => ({ basis: KR_TANKER, when: `edges == "${edge}"` });

export const panelInputs: Record<string, Input> = {
  t_net: thickness(t('Net web thickness', 'ウェブのネット板厚'), {
    scantling: 'net',
    group: t('Buckling', '座屈'),
    optional: unlessJudged,
    help: t('With the full corrosion addition taken off.', '腐食予備厚の全量を控除した板厚です。'),
  }),
  R_eH: yieldStress({ symbol: 'σ_yd', optional: unlessJudged }),
  a: millimetres(t('Length of the panel round the opening', '開口を含むパネルの長さ'), {
    when: 'not stiffened',
    optional: unlessJudged,
  }),
  b: millimetres(t('Depth of the panel round the opening', '開口を含むパネルの深さ'), {
    when: 'not stiffened',
    optional: unlessJudged,
  }),
  load: { ...loadCombination, optional: `${unlessJudged} or has(eta_perm)` },
  eta_perm: num('-', t('Permissible utilisation', '許容使用係数'), {
    optional: true,
    replacesRule: true,
    max: 1,
    help: t(
      'Leave blank for Table 9.2.2: 1.0 (S+D) or 0.8 (S).',
      '空欄の場合は表 9.2.2 により 1.0（S+D）又は 0.8（S）とします。',
    ),
  }),
  rows: table(
    t('Panels beside the opening (P1, P2 …)', '開口に隣接するパネル（P1、P2 …）'),
    {
      a_p: millimetres(t('Length along the member', '部材方向の長さ'), {
        help: t(
          'The figures of Table 10.3.3 could not be read. Beside a free edge, the full length between stiffeners is on the safe side.',
          '表 10.3.3 の図は判読できませんでした。遊辺に接するパネルでは、防撓材間の全長とすれば安全側です。',
        ),
      }),
      b_p: millimetres(t('Depth', '深さ')),
      sigma_av: num('N/mm²', t('Mean compression (0 if in tension)', '平均圧縮応力（引張は 0）'), {
        optional: PASTED,
        replacesRule: true,
        sign: 'compression-positive',
        min: 0,
        typical: [0.01, 500],
      }),
      bounded: flag(t('Stiffened all round (P3)', '周囲を防撓されたパネル（P3）'), {
        when: 'not stiffened',
        default: false,
      }),
      tau_p: stress(t('Mean element shear stress', '平均要素せん断応力'), {
        optional: PASTED,
        replacesRule: true,
        level: 'strength',
        when: 'stiffened or bounded',
      }),
    },
    { optional: true, offered: true },
  ),
};

const caseSixRange = (opening: string, panel: string): Limit => ({
  require: `${unlessJudged} or ${opening} <= 0.7 * ${panel}`,
  input: opening,
  message: t(
    `Case 6 holds only for ${opening}/${panel} ≤ 0.7. Beyond that the rule has no criterion for shear buckling: use another engineering method, or stiffen the edges.`,
    `ケース 6 の適用範囲は ${opening}/${panel} ≤ 0.7 です。これを超える場合、規則にせん断座屈の基準はありません。他の工学手法によるか、遊辺を補強してください。`,
  ),
});

export const panelLimits: Limit[] = [
  caseSixRange('l_0', 'a'),
  caseSixRange('h_0', 'b'),
  withinWeb('b', 'h'),
  {
    require: 't_net <= t_w',
    input: 't_net',
    message: t('Must not exceed the net50 thickness, {t_w} mm.', 'net50 板厚 {t_w} mm 以下としてください。'),
  },
];

const ofOnePanel: Steps = {
  edges: {
    label: t('Buckling case in compression', '圧縮座屈のケース'),
    basis: KR_TANKER,
    outcomes: {
      free: t('Cases 3 and 4: one free edge', 'ケース 3・4（1 辺自由）'),
      along: t('Case 1: stress along the long side', 'ケース 1（長辺方向の圧縮）'),
      across: t('Case 2: stress along the short side', 'ケース 2（短辺方向の圧縮）'),
    },
    route: [
      {
        when: 'not stiffened and not bounded',
        outcome: 'free',
        basis: INTERPRETATIONS,
        note: t(
          'The mean stress is taken as uniform (ψ = 1), for which cases 3 and 4 agree.',
          '平均応力を一様圧縮（ψ = 1）とします。このときケース 3 と 4 は一致します。',
        ),
      },
      { when: 'a_p >= b_p', outcome: 'along' },
      { outcome: 'across' },
    ],
  },
  l_a: {
    label: t('Reference breadth', '基準とする辺の長さ'),
    unit: 'mm',
    basis: KR_TANKER,
    expr: [{ when: 'edges == "across"', expr: 'a_p' }, { expr: 'b_p' }],
  },
  alpha: {
    ...ratio,
    label: t('Aspect ratio', 'アスペクト比'),
    expr: [{ when: 'edges == "across"', expr: 'b_p / a_p' }, { expr: 'a_p / b_p' }],
  },
  sigma_E: referenceStress('t_net', 'l_a', KR_TANKER),
  ...freeEdgeBuckling(3, { ...whenEdge('free'), suffix: 'f', factor: 'C_f' }),
  ...longitudinalBuckling({ ...whenEdge('along'), suffix: 'x', factor: 'C_x' }),
  ...transverseBuckling({ ...whenEdge('across'), suffix: 'y', factor: 'C_y', c_1: '1 - 1 / alpha' }),
  ...shearBuckling(5, { basis: KR_TANKER, when: 'edges != "free"', suffix: '5', factor: 'C_5' }),
  C: {
    ...ratio,
    label: t('Reduction factor in compression', '圧縮に対する軽減係数'),
    expr: [{ when: 'edges == "free"', expr: 'C_f' }, { when: 'edges == "along"', expr: 'C_x' }, { expr: 'C_y' }],
  },
  C_tau: {
    ...ratio,
    symbol: 'C_τ',
    label: t('Reduction factor in shear', 'せん断に対する軽減係数'),
    expr: [{ when: 'edges == "free"', expr: 'C_6' }, { expr: 'C_5' }],
  },
  tau_av: {
    label: t('Corrected mean shear stress', '修正後の平均せん断応力'),
    unit: 'N/mm²',
    basis: INTERPRETATIONS,
    expr: [
      { when: 'edges == "free"', expr: 'abs(tau_cor)' },
      { when: 'stiffened', expr: 'f_cor * abs(tau_p)' },
      {
        expr: 'max(f_cor, 1) * abs(tau_p)',
        basis: MECHANICS,
        note: t(
          'Only the elements of P3 in line with the opening need correcting. Raising all of them is on the safe side.',
          'P3 で修正が必要なのは開口位置の断面の要素のみですが、安全側として全体を割り増します。',
        ),
      },
    ],
  },
  eta_sigma: {
    unit: '-',
    basis: MECHANICS,
    symbol: 'η_σ',
    label: t('Utilisation in compression', '圧縮の使用係数'),
    expr: 'sigma_av / (C * R_eH)',
  },
  eta_tau: {
    unit: '-',
    basis: MECHANICS,
    symbol: 'η_τ',
    label: t('Utilisation in shear', 'せん断の使用係数'),
    expr: 'sqrt(3) * tau_av / (C_tau * R_eH)',
  },
  eta_c: {
    label: t('Combined utilisation', '組合せの使用係数'),
    unit: '-',
    basis: UNVERIFIED,
    expr: 'eta_sigma^(1 + C^4) + eta_tau^(1 + C * C_tau^2)',
    note: t(
      '10/3.4.1.1 combines the two stresses with two exponents, but its formula could not be read.',
      '10/3.4.1.1 は二つの指数で圧縮とせん断を組み合わせますが、算式は判読できませんでした。',
    ),
  },
  eta_p: {
    label: t('Utilisation of the panel', 'パネルの使用係数'),
    unit: '-',
    basis: MECHANICS,
    expr: 'max(eta_c, eta_sigma, eta_tau)',
    note: t(
      'As the exponents are unverified, each stress must also pass by itself. That is our choice, on the safe side.',
      '指数が未照合のため、本ツールの判断で安全側に、各応力単独でも判定します。',
    ),
  },
};

/** Reads `f_cor` and `tau_cor`, the shear correction. */
export const panelSteps: Steps = {
  eta_perm: {
    ...ratio,
    label: t('Permissible utilisation', '許容使用係数'),
    expr: [{ when: 'load == "S+D"', expr: '1' }, { expr: '0.8' }],
  },
  n_free: {
    label: t('Panels along a free edge', '遊辺に接するパネルの数'),
    unit: '-',
    basis: MECHANICS,
    when: aroundOpening,
    method: t('Those that are not stiffened all round', '周囲を防撓されていないパネルの数'),
    compute: (scope) => scope.rows('rows').filter((panel) => !panel.flag('bounded')).length,
  },
  alpha_6: {
    ...ratio,
    label: t('Aspect ratio of the whole panel', 'パネル全体のアスペクト比'),
    when: aroundOpening,
    expr: 'a / b',
  },
  sigma_E6: { ...referenceStress('t_net', 'b', KR_TANKER), when: aroundOpening },
  ...shearBuckling(6, {
    suffix: '6',
    factor: 'C_6',
    basis: KR_TANKER,
    when: aroundOpening,
    alpha: 'alpha_6',
    sigma_E: 'sigma_E6',
    scale: '(1 - l_0 / a) * (1 - h_0 / b)',
  }),
  panels: {
    label: t('Panels', '各パネルの座屈評価'),
    from: 'rows',
    when: 'rows > 0',
    show: ['sigma_av', 'tau_av', 'C', 'C_tau', 'eta_sigma', 'eta_tau', 'eta_c'],
    limits: [withinWeb('b_p', 'h')],
    steps: { ...panelMeans, ...ofOnePanel },
    criteria: [atMost('eta_p', 'eta_perm', { label: t('Web buckling', 'ウェブの座屈'), basis: KR_TANKER })],
  },
  eta: {
    ...ratio,
    label: t('Greatest buckling utilisation', '座屈使用係数の最大値'),
    headline: true,
    ...greatestOf('panels', 'eta_p'),
  },
};

export const noFreePanel: Warning = {
  when: 'n_free == 0',
  input: 'rows',
  message: t(
    'The opening has free edges, but no panel lies along one, so cases 3, 4 and 6 are not judged. Add P1 and P2, without ticking "Stiffened all round".',
    '開口に遊辺がありますが、遊辺に接するパネルがないため、ケース 3、4 及び 6 は未判定です。P1、P2 を「周囲を防撓されたパネル」とせずに追加してください。',
  ),
};
