import { t } from '../../../calc';
import { unified } from '../../common/clauses';
import { TEXTS } from '../ship/sources';

export const s11WaveClause = unified('S11.2.2', {
  title: t('Wave bending moment and shear force', '波浪中縦曲げモーメント及び波浪せん断力'),
  summary: t(
    'The moment is greatest from 0.4 L to 0.65 L and falls in straight lines to the ends. The shear force peaks near the quarter points. The block coefficient is taken as at least 0.6.',
    '曲げモーメントは 0.4 L～0.65 L で最大となり、船首尾端に向けて直線的に減少します。せん断力は船の長さの 1/4 点付近で最大となります。方形係数は 0.6 以上とします。',
  ),
  source: TEXTS.S11,
});

export const s11aMomentClause = unified('S11A.2.3.2', {
  title: t('Wave bending moment of a container ship', 'コンテナ船の波浪中縦曲げモーメント'),
  summary: t(
    'A linear moment from the length, breadth and waterplane, times a non-linear factor for hogging and another for sagging. Bow flare raises the sagging one. Hogging is greatest from 0.35 L to 0.55 L, and sagging from 0.35 L to 0.6 L.',
    '長さ、幅及び水線面積係数による線形のモーメントに、ホギングとサギングそれぞれの非線形係数を乗じます。船首フレアが大きいほどサギングが増します。ホギングは 0.35 L～0.55 L、サギングは 0.35 L～0.6 L で最大となります。',
  ),
  background: t(
    'The wave parameter C is 1 at a reference length and less on either side of it. That length differs for the moment and the shear force (S11A.2.3.1).',
    '波浪係数 C は基準長さで 1 となり、それより短くても長くても小さくなります。基準長さは曲げモーメントとせん断力で異なります（S11A.2.3.1）。',
  ),
  source: TEXTS.S11A,
});

export const s11aShearClause = unified('S11A.2.3.3', {
  title: t('Wave shear force of a container ship', 'コンテナ船の波浪せん断力'),
  summary: t(
    'Five values, for the aft and fore bodies in hogging and sagging and for amidships, are joined by straight lines. The positive and negative curves break at different points, and the negative one does not vanish at the aft end.',
    '船尾部・船首部のホギング時とサギング時、及び中央部の 5 つの値を直線で結びます。正側と負側では折れ点の位置が異なり、負側は船尾端でも 0 になりません。',
  ),
  source: TEXTS.S11A,
});

export const s11aCaseClause = unified('S11A.2.4', {
  title: t('Hogging and sagging load cases', 'ホギング及びサギングの荷重ケース'),
  summary: t(
    'Hogging adds the greatest still water moment to the hogging wave moment, and sagging the least to the sagging one. Hogging takes the positive shear forces up to 0.5 L and the negative ones forward of it; sagging takes the reverse.',
    'ホギングでは最大の、サギングでは最小の静水中縦曲げモーメントを波浪中縦曲げモーメントと組み合わせます。せん断力は、ホギングでは 0.5 L 以下で正側、それより船首側で負側を用い、サギングではその逆とします。',
  ),
  source: TEXTS.S11A,
});

export const stiffnessClause = unified('S11A.3.2', {
  title: t('Stiffness of the hull girder', 'ハルガーダの剛性'),
  summary: t(
    'The moment of inertia, with half the corrosion addition taken off, must be at least 1.55 L times the total moment × 10⁻⁷, in hogging and in sagging.',
    '腐食予備厚の 1/2 を差し引いた断面二次モーメントを、ホギングとサギングの双方について、1.55 L × 全曲げモーメント × 10⁻⁷ 以上とします。',
  ),
  source: TEXTS.S11A,
});
