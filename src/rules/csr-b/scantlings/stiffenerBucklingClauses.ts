import { t } from '../../../calc';
import { csrB } from '../../common/clauses';
import { COMMENTARY_AND_PRINT } from '../../common/sources';

export const clause = csrB('6/3/4.2', {
  title: t('Lateral buckling of stiffeners', '防撓材の面外座屈'),
  summary: t(
    'The stiffener with its effective plate is a beam-column. Its axial stress, plus the bending stress from lateral pressure and from its own deflection, times a safety factor, must not exceed the yield stress. The factor is 1.15 on the boundaries of holds.',
    '防撓材を有効幅の板とともに梁・柱として扱います。軸応力に、面外圧力と自身のたわみによる曲げ応力を加え、安全率を乗じた値を降伏応力以下とします。貨物倉の境界では安全率を 1.15 とします。',
  ),
  background: t(
    'Axial stress, transverse stress and the shear that the plate cannot carry alone are each turned into a lateral load p_z on a bowed beam, whose stiffness is c_f; the moment grows without bound as p_z nears c_f. Pressure adds the mid-span moment of a clamped beam, or with sniped ends that of a simply supported one. The 1.15 answers the redundancy rule of SOLAS XII/6.5.3: a dented stiffener loses about 30 % of its strength, so each neighbour must carry 15 % more.',
    '軸応力、直角方向の応力及び板だけでは負担できないせん断応力を、初期たわみのある梁への等価な面外荷重 p_z に置き換えます。梁の剛性は c_f で、p_z が c_f に近づくとモーメントは限りなく増大します。圧力による分は両端固定梁（両端スニップでは単純支持梁）の中央のモーメントです。1.15 は SOLAS XII/6.5.3 の冗長性の要件によるもので、変形した防撓材の強度は約 30 % 低下するため、両隣がそれぞれ 15 % を余分に負担します。',
  ),
  source: COMMENTARY_AND_PRINT,
});

export const widthClause = csrB('6/3/5.1', {
  title: t('Effective width of plating for buckling', '座屈評価に用いる板の有効幅'),
  summary: t(
    'The plate that works with a stiffener is narrowed by its own buckling or by shear lag, whichever takes more. Shear lag depends on the span between points of zero moment: 0.6 of the span with fixed ends.',
    '防撓材とともに働く板の幅は、板自身の座屈とシアラグのうち影響の大きい方で決まります。シアラグはモーメントが 0 となる点の間の長さにより、両端固定ではスパンの 0.6 倍です。',
  ),
  source: COMMENTARY_AND_PRINT,
});
