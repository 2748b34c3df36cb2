import { atMost, defineCheck, MECHANICS, num, sisterRule, sweep, t } from '../../../calc';
import { aboveBase, acrossShip } from '../../common/loadInputs';
import { hullSteel, materialFactor } from '../../common/material';
import { particular } from '../../common/particulars';
import { yieldStress } from '../../common/quantities';
import { BULK_COMMENTARY, KR_BULK } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { mildSteelAllowable, sectionInputs, station, stationLimit, stressClause } from '../girder/bending';
import { OUT_OF_SCOPE } from '../scope';

const STRESS = t('Hull girder stress', 'ハルガーダ応力');

export const memberStress = defineCheck({
  id: 'csr-b.member-stress',
  title: t('Hull girder stress of a member', '部材のハルガーダ応力'),
  summary: t(
    'The bending stress at one plate or longitudinal, against what its own steel permits. Use it for steel that is weaker than that of the deck or bottom.',
    '板又は縦通防撓材の位置の縦曲げ応力を、その部材の鋼材の許容応力と比較します。甲板や船底より低強度の鋼材の確認に使います。',
  ),
  topic: TOPICS.girder,
  clause: stressClause,
  inputs: {
    L: particular('L'),
    B: particular('B'),
    x: station,
    M: num(
      'kNm',
      t('Still water and wave moment together, as a magnitude', '静水中と波浪中の縦曲げモーメントの和（絶対値）'),
      {
        typical: [2e4, 3e7],
        sign: 'magnitude',
        level: 'strength',
      },
    ),
    M_F: num('kNm', t('The same in the flooded condition', '浸水状態における同上の和（絶対値）'), {
      typical: [2e4, 3e7],
      sign: 'magnitude',
      level: 'strength',
      optional: true,
      help: t(
        'For BC-A and BC-B ships. It matters only above the deck at side, if M is the greatest of all conditions.',
        'BC-A 及び BC-B の船舶で入力します。M が全状態の最大値であれば、船側の甲板より上方でのみ影響します。',
      ),
    }),
    I_y: { ...sectionInputs.I_y, scantling: 'net50', group: t('Section (net50)', '横断面（net50）') },
    z_n: num('m', t('Neutral axis above the baseline', '中性軸の基線からの高さ'), { typical: [1, 25] }),
    z_deck: num('m', t('Strength deck at side above the baseline', '船側における強力甲板の基線からの高さ'), {
      typical: [3, 45],
    }),
    y: { ...acrossShip(), typical: undefined, group: t('Member', '部材') },
    z: { ...aboveBase(), typical: undefined },
    R_eH: yieldStress(),
  },
  exclusions: OUT_OF_SCOPE,
  limits: [
    stationLimit,
    hullSteel(),
    {
      require: 'z_n < z_deck',
      input: 'z_n',
      message: t('Must lie below the deck, {z_deck} m.', '甲板 {z_deck} m より下としてください。'),
    },
  ],
  steps: {
    x: { label: station.label, unit: 'm', basis: MECHANICS, expr: '0.5 * L' },
    k: materialFactor(),
    sigma_0: mildSteelAllowable,
    sigma_ALL: {
      label: t('Permissible stress', '許容応力'),
      unit: 'N/mm²',
      basis: BULK_COMMENTARY,
      headline: true,
      expr: 'sigma_0 / k',
    },
    V_A: {
      label: t('Distance from the neutral axis', '中性軸からの距離'),
      unit: 'm',
      basis: MECHANICS,
      expr: [
        { when: 'z <= z_deck', expr: 'abs(z - z_n)' },
        {
          expr: 'max(z_deck - z_n, (z - z_n) * (0.9 + 0.2 * abs(y) / B))',
          basis: sisterRule('IACS UR S5'),
          note: t(
            'Above the deck at side, as for a continuous trunk or coaming: 5/1/2.1.2 takes the true height only below that level.',
            '船側の甲板より上方は、連続したトランク又はコーミングと同様に扱います。5/1/2.1.2 が実際の高さを用いるのは、それより下方に限られます。',
          ),
        },
      ],
    },
    sigma: {
      label: STRESS,
      unit: 'N/mm²',
      basis: MECHANICS,
      headline: true,
      sign: 'magnitude',
      level: 'strength',
      expr: [
        {
          when: 'has(M_F) and M_F * abs(z - z_n) > M * V_A',
          expr: 'M_F * abs(z - z_n) / (1000 * I_y)',
          note: t(
            'The flooded condition governs. 5/1/2.1.3 asks for its stress at any point, so the true height is taken.',
            '浸水状態が支配的です。5/1/2.1.3 は任意の点の応力を求めるものとしているため、実際の高さを用います。',
          ),
        },
        { expr: 'M * V_A / (1000 * I_y)' },
      ],
    },
  },
  criteria: [atMost('sigma', 'sigma_ALL', { label: STRESS, basis: KR_BULK })],
  figures: [
    sweep('sigma', {
      title: t('Stress over the depth', '深さ方向の応力分布'),
      over: 'z',
      range: (scope) => [0, Math.max(scope.num('z'), scope.num('z_deck'))],
      against: 'sigma_ALL',
    }),
  ],
  example: { L: 222, B: 32.26, M: 4.4e6, I_y: 260, z_n: 8.6, z_deck: 20, y: 16.13, z: 18.3, R_eH: 235 },
});
