import { defineCheck, MECHANICS, num, type Steps, t } from '../../calc';
import { particular } from '../common/particulars';
import { metres } from '../common/quantities';
import { PART_C_COMMENTARY } from '../common/sources';
import { TOPICS } from '../common/topics';
import { amendment, clause } from './girderStressClauses';
import { breadthFigure, depthFigure, sectionSketch } from './girderStressFigures';

const share = {
  max: 2,
  typical: [0.3, 1.5],
  help: t('The stress there over 190 N/mm².', 'その位置の応力を 190 N/mm² で割った値です。'),
} as const;
const inertia = { optional: true, typical: [1, 6000] } as const;
const moment = { optional: true, signed: true, typical: [5e3, 4e7] } as const;
const real = { unit: '-', basis: MECHANICS };

const realSteps: Steps = {
  f_D_real: {
    ...real,
    label: t('Real share at the deck', '実断面の余裕度（甲板）'),
    expr: 'abs(M_V) * (D - z_n_real) / (190 * I_y) * 10^-3',
  },
  f_B_real: {
    ...real,
    label: t('Real share at the bottom', '実断面の余裕度（船底）'),
    expr: 'abs(M_V) * z_n_real / (190 * I_y) * 10^-3',
  },
  sigma_V_real: {
    ...real,
    label: t('Real vertical bending stress', '実断面の垂直曲げ応力'),
    unit: 'N/mm²',
    sign: 'magnitude',
    expr: 'abs(M_V) * abs(z - z_n_real) / I_y * 10^-3',
  },
  C_MH_real: {
    ...real,
    label: t('Real horizontal bending coefficient', '実断面の水平曲げ応力係数'),
    unit: 'N/mm²/m',
    expr: 'abs(M_H) / I_z * 10^-3',
  },
};

const belowDeck = (input: string) => ({
  require: `${input} < D`,
  input,
  message: t('The neutral axis must lie below the deck, {D} m.', '中性軸は甲板（{D} m）より下にしてください。'),
});

const underrated = (key: string, symbol: string) => ({
  when: `amended and ${key}_real > ${key}`,
  message: t(
    `The real section gives ${symbol} = {${key}_real}, above the assumed {${key}}: the simplified stress is too low.`,
    `実断面では ${symbol} = {${key}_real} となり、仮定値 {${key}} を上回ります。簡易計算の応力は過小です。`,
  ),
});

export const girderStress = defineCheck({
  id: 'part-c.girder-stress',
  title: t('Simplified hull girder stress', 'ハルガーダ応力の簡易計算'),
  summary: t(
    'The hull girder stress at a point before the scantlings are known. Link σ_BM into the plate check.',
    '部材寸法が決まる前に、任意の点のハルガーダ応力を求めます。σ_BM は板の曲げ強度にリンクできます。',
  ),
  topic: TOPICS.girder,
  clause,
  amendment,
  inputs: {
    B: particular('B'),
    D: particular('D'),
    y: metres(t('Distance from the centreline', '船体中心線からの距離'), { signed: true, typical: [0.01, 40] }),
    z: metres(t('Height above the baseline', '基線からの高さ'), { min: 0, typical: [0.01, 50] }),
    z_n: metres(t('Assumed neutral axis height', '仮定する中性軸の高さ'), { group: t('Assumptions', '仮定値') }),
    f_D: num('-', t('Share used at the deck', '縦強度上の余裕度（甲板）'), share),
    f_B: num('-', t('Share used at the bottom', '縦強度上の余裕度（船底）'), share),
    c: num('-', t('Share of σ_V in beam seas', '横波での σ_V の組合せ係数'), {
      min: 0,
      max: 1,
      default: 1,
      defaultBasis: MECHANICS,
      help: t(
        'The commentary does not give it; 1 is on the safe side.',
        '解説に値の記載がありません。1 は安全側の値です。',
      ),
    }),
    z_n_real: metres(t('Real neutral axis height', '実断面の中性軸の高さ'), {
      optional: true,
      group: t('Real section, for comparison', '実断面（比較用）'),
      help: t('Link z_n, I_y and I_z from the section properties.', 'z_n、I_y、I_z は断面性能からリンクできます。'),
    }),
    I_y: num('m⁴', t('Net inertia about the horizontal axis', '水平軸まわりのネット断面二次モーメント'), {
      scantling: 'net50',
      ...inertia,
    }),
    I_z: num('m⁴', t('Net inertia about the vertical axis', '垂直軸まわりのネット断面二次モーメント'), {
      scantling: 'net50',
      ...inertia,
    }),
    M_V: num('kNm', t('Vertical bending moment', '垂直曲げモーメント'), {
      ...moment,
      sign: 'magnitude',
      help: t(
        'Still water plus wave; the greater of hogging and sagging.',
        '静水中と波浪中の和で、ホギングとサギングの大きい方です。',
      ),
    }),
    M_H: num('kNm', t('Horizontal wave bending moment', '波浪中水平曲げモーメント'), moment),
  },
  exclusions: [
    {
      when: 'not amended and not (has(z_n_real) and has(I_y) and has(I_z) and has(M_V) and has(M_H))',
      reason: t(
        'There was no simplified method before the amendment. Give the real section and both moments to get the stress.',
        '改正前には簡易計算法がありません。応力を求めるには、実断面の値と両方の曲げモーメントを入力してください。',
      ),
    },
  ],
  limits: [
    belowDeck('z_n'),
    belowDeck('z_n_real'),
    {
      require: 'abs(y) <= B / 2',
      input: 'y',
      message: t('The point lies outside the breadth, {B} m.', '評価点が船の幅（{B} m）の外にあります。'),
    },
  ],
  steps: {
    ...realSteps,
    sigma_V: {
      label: t('Vertical bending stress', '垂直曲げ応力'),
      unit: 'N/mm²',
      sign: 'magnitude',
      basis: MECHANICS,
      headline: true,
      expr: [
        { when: 'z >= z_n', expr: '190 * f_D * (z - z_n) / (D - z_n)' },
        { expr: '190 * f_B * (z_n - z) / z_n' },
      ].map((arm) => ({
        ...arm,
        note: t(
          'The commentary gives the 190 N/mm²; the straight line is beam theory.',
          '190 N/mm² は解説の値で、直線分布は梁理論によります。',
        ),
      })),
      before: 'sigma_V_real',
    },
    C_MH: {
      label: t('Horizontal bending coefficient', '水平曲げ応力係数'),
      unit: 'N/mm²/m',
      basis: PART_C_COMMENTARY,
      expr: '6 * g / (max(B, 20) / 2)',
      before: 'C_MH_real',
    },
    sigma_H: {
      label: t('Horizontal bending stress', '水平曲げ応力'),
      unit: 'N/mm²',
      sign: 'magnitude',
      basis: PART_C_COMMENTARY,
      expr: 'C_MH * abs(y)',
    },
    sigma_beam: {
      label: t('Stress in beam seas', '横波での応力'),
      unit: 'N/mm²',
      sign: 'magnitude',
      basis: PART_C_COMMENTARY,
      expr: 'max(sigma_H, c * sigma_V + sigma_H)',
    },
    sigma_BM: {
      label: t('Greatest hull girder stress', 'ハルガーダ応力の最大値'),
      unit: 'N/mm²',
      sign: 'magnitude',
      basis: MECHANICS,
      headline: true,
      expr: 'max(sigma_V, sigma_beam)',
      note: t(
        'Head and following seas take σ_V, beam seas σ_beam. The greater serves for any wave.',
        '縦波では σ_V、横波では σ_beam を用います。大きい方をとれば、どの波にも使えます。',
      ),
    },
  },
  advisories: [
    {
      when: 'amended',
      message: t(
        'For early design and the maximum load condition only. Final scantlings need the real section properties.',
        '初期検討の最大荷重状態に限ります。最終的な寸法決定には実際の断面性能を用いてください。',
      ),
    },
    underrated('f_D', 'f_D'),
    underrated('f_B', 'f_B'),
    underrated('sigma_V', 'σ_V'),
    underrated('C_MH', 'C_MH'),
    {
      when: 'z > D',
      message: t(
        'The point lies above the deck, so the line is extended. This suits only a continuous coaming or trunk.',
        '評価点が甲板より上にあるため、応力分布を外挿しています。連続したコーミングやトランクに限り有効です。',
      ),
    },
  ],
  figures: [depthFigure, breadthFigure],
  sketch: sectionSketch,
  example: {
    B: 32.2,
    D: 18,
    y: 10,
    z: 15,
    z_n: 7.8,
    f_D: 1,
    f_B: 0.8,
    z_n_real: 7.9,
    I_y: 190,
    I_z: 520,
    M_V: 3.4e6,
    M_H: 1.3e6,
  },
});
