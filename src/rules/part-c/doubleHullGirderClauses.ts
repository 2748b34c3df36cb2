import { t } from '../../calc';
import { partC } from '../common/clauses';

export const amendment = t(
  'The safety factor falls from 1.2 to 1.1, and the ballast draught of general cargo ships from 0.7 to 0.6 T_SC. Where external pressure governs, the wave pressure is at least the HM-2 value at x_G. A container ship’s double bottom ends at a partial bulkhead. The breadth is the greatest in the assessed length, not that at mid-hold.',
  '安全率は 1.2 から 1.1 に、一般貨物船のバラスト喫水は 0.7 T_SC から 0.6 T_SC になりました。外圧が支配的な場合、波浪変動圧は x_G での HM-2 の値以上とします。コンテナ船の二重底の長さは部分隔壁までとし、二重底の幅は貨物倉中央の値から評価範囲内の最大値に改められました。',
);

export const clause = partC(t('Pt 1 7.3', '1 編 7.3'), {
  title: t('Girders of double hull structures', '二重船殻構造の桁部材'),
  summary: t(
    'The girders, floors, side stringers and side transverses of a double hull are assessed for bending, shear and shear buckling. The amendment revised the loads, the extent and the safety factor.',
    '二重船殻構造のガーダ、フロア、サイドストリンガ及びサイドトランスは、曲げ、せん断及びせん断座屈で評価します。改正では荷重、評価範囲及び安全率が見直されました。',
  ),
  background: t(
    'Before 2022 the safety factor was 1.0 for girders and 1.15 for floors. Part C raised it to 1.2 although its model is finer; 1.1 restores the balance. The new draught comes from a survey of real ships. The least wave pressure closes a dip at the nodes of the HM-1 and HM-2 waves. In trial calculations on 12 ships, most members as built met the new requirement.',
    '全面改正前の安全率はガーダ 1.0、フロア 1.15 でした。C 編では評価モデルの精度が上がった一方で 1.2 としていたため、バランスを考慮して 1.1 に改められました。喫水は実船の調査によります。波浪変動圧の最小値は、HM-1 と HM-2 の節点で圧力が小さくなることへの対策です。12 隻の試計算では、ほとんどの部材の実寸法が要求値を満たしました。',
  ),
  change: amendment,
});
