import { t } from '../../../calc';
import { csrB } from '../../common/clauses';
import { DOCUMENTS } from '../../common/sources';

export const clause = csrB('5/1/4.5.1', {
  title: t('Vertical extent of higher strength steel', '高張力鋼の使用範囲'),
  summary: t(
    'Where the section modulus relies on higher strength steel, every longitudinal member must be of that steel up from the baseline, or down from the deck, to the level at which the bending stress has fallen to what mild steel may carry.',
    '断面係数の算定に高張力鋼の材料係数を用いる場合、基線から上方又は甲板から下方へ、曲げ応力が軟鋼の許容応力まで下がる位置までの縦強度部材をすべてその高張力鋼とします。',
  ),
  background: t(
    'Bending stress varies in a straight line over the depth, and k σ_ALL is the permissible stress of mild steel whatever k is.',
    '曲げ応力は深さ方向に直線的に変化します。k σ_ALL は、k の値によらず軟鋼の許容応力です。',
  ),
  change: t(
    'The stresses were those of 2.1.2, the intact condition. They are now those of all of 2.1, which takes in the flooded condition of BC-A and BC-B ships.',
    '応力の参照先が 2.1.2（非損傷状態）から 2.1 全体に改められ、BC-A 船及び BC-B 船の浸水状態も含まれることになりました。',
  ),
  source: DOCUMENTS.corrigenda5,
});
