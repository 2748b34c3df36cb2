import { t } from '../../../calc';
import { csrB } from '../../common/clauses';
import { COMMENTARY_AND_PRINT } from '../../common/sources';

export const yieldClause = csrB('6/2/3.2', {
  title: t('Section modulus and shear area of stiffeners', '防撓材の断面係数とせん断面積'),
  summary: t(
    'A single-span stiffener clamped at both ends needs a net section modulus and a net shear area for the pressure at mid-span. Hull girder stress lowers the permissible bending stress of longitudinals. Both are corrected where the web meets the plate at less than 75°. Stiffeners on the bottom and side shell are not checked flooded.',
    '両端固定の単一スパンの防撓材について、スパン中央の圧力に対するネット断面係数とネットせん断面積を定めます。縦通防撓材では、ハルガーダ応力に応じて許容曲げ応力が下がります。ウェブと取付け板のなす角が 75° 未満の場合は修正します。船底外板及び船側外板の防撓材には、浸水状態の規定を適用しません。',
  ),
  background: t(
    'm = 12 is the elastic end moment of a clamped beam under even load. A vertical stiffener has an uneven load, which is taken as even with m = 10. Flooding need only be survived, so the plastic moment, m = 16, is used; shear is unchanged, as it already takes the whole web to yield. Bottom slamming also uses the plastic moment, which matched the damage records. λ_S holds a margin of 1.1, and its stress term came from trial calculations. Testing allows 5 % more stress.',
    'm = 12 は等分布荷重を受ける両端固定梁の弾性端部モーメントです。垂直防撓材は不均一な荷重を等分布とみなし、m = 10 とします。浸水時は耐えればよいため塑性モーメント（m = 16）を用いますが、せん断はもともとウェブの全断面降伏を考えているため変わりません。船底スラミングでも、損傷実績との対応から塑性モーメントを用います。λ_S には 1.1 の余裕があり、応力の項は試計算によります。水圧試験時は許容応力を 5 % 割り増します。',
  ),
  source: COMMENTARY_AND_PRINT,
});

export const webStiffenerClause = csrB('6/2/4.1.3', {
  title: t('Ends of web stiffeners', 'ウェブ防撓材の端部'),
  summary: t(
    'In a ballast tank, a web stiffener welded to the face of a longitudinal with no bracket is checked for the stress at its end. The load is the inertial pressure of the liquid, at the fatigue level, on the area that the longitudinal carries. Only that load is worked out here: the stress needs dimensions from a figure that was not available.',
    'バラストタンク内で縦通防撓材の面材にブラケットなしで溶接されるウェブ防撓材は、端部の応力を評価します。荷重は、縦通防撓材の負担面積に作用する疲労レベルの液体の慣性圧力です。応力の算定には参照できなかった図の寸法が必要なため、ここでは荷重のみを求めます。',
  ),
  background: t(
    "It guards against fatigue cracks at the slots, and is ClassNK's earlier guidance reworked for the accelerations of this rule.",
    'スロット部の疲労損傷を防ぐための規定で、従来の NK の検査要領を本規則の加速度に合わせて見直したものです。',
  ),
  source: COMMENTARY_AND_PRINT,
});
