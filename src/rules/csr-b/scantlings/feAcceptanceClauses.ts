import { t } from '../../../calc';
import { csrB } from '../../common/clauses';
import { COMMENTARY_AND_PRINT } from '../../common/sources';

export const amendment = t(
  'Primary members of all ships from 150 m must now also meet 6/4/4 (pillars); before, only those of BC-A and BC-B ships did. The stress limits are unchanged.',
  '150 m 以上のすべての船舶の主要支持部材に 6/4/4（梁柱）も適用されることになりました。改正前は BC-A 船と BC-B 船のみでした。許容応力は変わりません。',
);

export const clause = csrB('7/2/3.2', {
  title: t('Yielding in the cargo hold analysis', '貨物倉解析の降伏強度評価'),
  summary: t(
    'The von Mises stress at the centre of a plate element, or the axial stress of a line element, is at most 235/k; in a model with orthotropic elements, 205/k. Where openings are not modelled, the shear stress is first raised for them. The homogeneous condition is analysed with half of the permissible still water moment (4/7/4.2).',
    '板要素の中心のミーゼス応力又は線要素の軸応力を 235/k 以下（異方性要素を含むモデルでは 205/k 以下）とします。開口をモデル化しない場合は、その分せん断応力を割り増します。均等積状態は、許容静水中縦曲げモーメントの 50 % で解析します（4/7/4.2）。',
  ),
  background: t(
    'The model has half of the corrosion addition taken off, as the average wastage of a whole hold. The limit for orthotropic elements follows the societies that had used them.',
    'モデルは、貨物倉全体の平均的な衰耗量として腐食予備厚の半分を控除したものです。異方性要素の許容値は、その使用実績のある船級協会の基準を参考にしています。',
  ),
  change: amendment,
  source: COMMENTARY_AND_PRINT,
});

export const fineClause = csrB('7/3/3.1', {
  title: t('Detailed stress assessment', '詳細応力評価'),
  summary: t(
    'Listed details whose stress exceeds 95 % of the coarse mesh limit (85 % with orthotropic elements) are analysed again with elements of a quarter of the stiffener spacing. There the limit is 280/k.',
    '所定の箇所のうち、応力が貨物倉解析の許容値の 95 %（異方性要素では 85 %）を超えるものは、防撓材心距の 1/4 の要素で再解析します。その許容応力は 280/k です。',
  ),
  background: t(
    'In trial ships the fine mesh gave about 1.2 times the stress of the coarse one, so the limit was raised by as much.',
    '試計算では詳細メッシュの応力が粗いメッシュの約 1.2 倍となったため、許容応力も同じ比率で引き上げられました。',
  ),
  source: COMMENTARY_AND_PRINT,
});
