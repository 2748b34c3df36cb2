import { t } from '../../../calc';
import { unified } from '../../common/clauses';
import { TEXTS } from '../ship/sources';

export const s11BucklingClause = unified('S11.5', {
  title: t('Buckling strength', '座屈強度'),
  summary: t(
    'The critical stress of each plate panel and longitudinal must be at least its hull girder stress, which is taken as no less than 30/k. Column and torsional buckling need a margin of 1.1. Compression and shear are judged apart. Thicknesses lose a standard deduction that depends on the slope of the surface and on what lies against it.',
    '板パネル及び縦通防撓材の限界座屈応力を、ハルガーダ応力（30/k 以上とする）以上とします。柱座屈と捩り座屈には 1.1 の余裕を見込みます。圧縮とせん断は別々に判定します。板厚からは、面の傾斜と接する区画に応じた標準控除量を差し引きます。',
  ),
  background: t(
    'An elastic stress above half the yield stress is reduced by the Johnson-Ostenfeld parabola (S11.5.3).',
    '弾性座屈応力が降伏応力の 1/2 を超える場合は、ジョンソンの式で塑性修正します（S11.5.3）。',
  ),
  source: TEXTS.S11,
});

export const s11PlateClause = unified('S11.5.2.1', {
  title: t('Elastic buckling of plates', '板の弾性座屈'),
  summary: t(
    'A simply supported panel in compression, along or across its stiffeners, and in shear. A transversely framed panel gains 5 % to 30 % from the members on its edges.',
    '周辺単純支持のパネルについて、防撓材の方向又はこれに直角な方向の圧縮、及びせん断による弾性座屈応力を求めます。横式構造では、周辺の部材の拘束により 5～30 % 割り増します。',
  ),
  source: TEXTS.S11,
});

export const s11LongitudinalClause = unified('S11.5.2.2', {
  title: t('Elastic buckling of longitudinals', '縦通防撓材の弾性座屈'),
  summary: t(
    'Three modes: as a column with its plating, by twisting about its foot, and in the web. The plating restrains the twist less as it nears its own buckling stress. The outstand of a flange must not exceed 15 times its thickness as built.',
    '取付け板を含む柱座屈、付根まわりの捩り座屈、ウェブの座屈の 3 つを考慮します。取付け板による捩りの拘束は、板の応力がその座屈応力に近づくほど小さくなります。面材の張出し幅は、図面板厚の 15 倍以下とします。',
  ),
  source: TEXTS.S11,
});

export const combinationClause = unified('S11A.4', {
  title: t('Buckling strength of a container ship', 'コンテナ船の座屈強度'),
  summary: t(
    'Each panel and longitudinal is checked in two combinations: the whole bending stress with 70 % of the shear stress, and the reverse. The utilisation is the inverse of the factor on both stresses at which the member fails, and must not exceed 1.',
    '各板パネル及び縦通防撓材を、曲げ応力の全量とせん断応力の 70 %、及びその逆の 2 通りの組合せで評価します。使用率は、部材が限界状態に達するときの応力の倍率の逆数で、1 以下とします。',
  ),
  source: TEXTS.S11A,
});

export const panelClause = unified(t('S11A Annex 2, 2.1', 'S11A 附属書 2, 2.1'), {
  title: t('Buckling capacity of a plate panel', '板パネルの座屈強度'),
  summary: t(
    'The ultimate stresses in compression and in shear are the yield stress times a reduction factor. They interact with an exponent that falls as the panel gets more slender. Stiffeners that are fixed at both ends raise the buckling factor by F_long.',
    '圧縮及びせん断の最終座屈応力は、降伏応力に軽減係数を乗じたものです。両者の相関式の指数は、パネルが細長いほど小さくなります。両端固着の防撓材がある場合は、座屈係数を F_long で割り増します。',
  ),
  source: TEXTS.S11A,
});

export const curvedClause = unified(t('S11A Annex 2, 2.2', 'S11A 附属書 2, 2.2'), {
  title: t('Buckling capacity of a curved panel', '曲面パネルの座屈強度'),
  summary: t(
    'Up to a radius of 2,500 thicknesses, a curved panel has factors and an interaction formula of its own. It need not be taken as weaker than the same panel laid flat.',
    '半径が板厚の 2,500 倍以下の曲面パネルには、専用の係数と相関式を用います。平板に展開したパネルの強度を下回る必要はありません。',
  ),
  source: TEXTS.S11A,
});

export const idealisationClause = unified(t('S11A Annex 2, 4.3', 'S11A 附属書 2, 4.3'), {
  title: t('A longitudinal with its effective plating', '縦通防撓材と有効な取付け板'),
  summary: t(
    'The plating counts to the lesser of its breadth after buckling and its breadth after shear lag. A flat bar loses some web thickness as the plating buckles. A bulb flat is worked as an equivalent angle.',
    '取付け板の有効幅は、座屈を考慮した幅とシアラグを考慮した幅の小さい方とします。平鋼は、板の座屈に応じてウェブの板厚を減じます。バルブプレートは等価な山形鋼として扱います。',
  ),
  source: TEXTS.S11A,
});

export const stiffenerClause = unified(t('S11A Annex 2, 4.4', 'S11A 附属書 2, 4.4'), {
  title: t('Buckling capacity of a longitudinal', '縦通防撓材の座屈強度'),
  summary: t(
    'The axial, bending and warping stresses together may just reach the yield stress, at the flange (stiffener induced, SI) and at the plate (plate induced, PI). The bending comes from the static pressure and from an imperfection that the load magnifies. The stiffened panel as a whole fails when the nominal lateral load P_z reaches the elastic support c_f (Annex 2, 3).',
    '軸応力、曲げ応力及び反り応力の和が降伏応力に達する状態を、面材側（SI）と取付け板側（PI）について限界状態とします。曲げ応力は、静圧と、荷重により増幅される初期たわみによるものです。公称横荷重 P_z が弾性支持 c_f に達すると、防撓パネル全体が座屈します（附属書 2, 3）。',
  ),
  source: TEXTS.S11A,
});

export const warpingClause = unified(t('S11A Annex 2, 4.4.4', 'S11A 附属書 2, 4.4.4'), {
  title: t('Stress from twisting', '捩り変形による応力'),
  summary: t(
    'An initial tilt of the web, magnified as 0.4 times the yield stress nears the elastic torsional buckling stress, adds a stress at the edge of the flange.',
    'ウェブの初期の倒れは、降伏応力の 0.4 倍が弾性捩り座屈応力に近づくほど増幅され、面材の縁に応力を生じます。',
  ),
  source: TEXTS.S11A,
});
