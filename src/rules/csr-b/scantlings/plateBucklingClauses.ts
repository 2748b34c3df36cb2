import { t } from '../../../calc';
import { csrB } from '../../common/clauses';
import { COMMENTARY_AND_PRINT } from '../../common/sources';

export const clause = csrB('6/3/3', {
  title: t('Buckling of plate panels', 'パネルの座屈・最終強度'),
  summary: t(
    'The two membrane stresses and shear are each divided by the ultimate strength of the panel and combined in one interaction formula; each must also pass alone. Hull girder stresses are taken in two pairs, with 70 % of the one and all of the other. The net thickness is at least a hundredth of the short side.',
    '二方向の面内応力とせん断応力をそれぞれパネルの最終強度で割り、一つの相関式で判定します。各項も単独で 1 以下とします。ハルガーダ応力は、直応力とせん断応力の一方を 70 % とした 2 通りの組合せで評価します。ネット板厚は短辺の 1/100 以上とします。',
  ),
  background: t(
    'The method follows DIN 18800 and judges ultimate strength, not first buckling; lateral pressure is left out. With all κ equal to 1 the formula is the von Mises ellipse, and with one stress in tension it is well on the safe side. A panel pressed on its long edges may fail as a column: F weighs that in, and c_1 lessens it where girders hold the edges straight, or drops it for watertight bulkheads, which may take a permanent set. FE stresses include a Poisson effect that beam theory lacks, so it may be taken out to let one criterion serve both.',
    'DIN 18800 に基づき、初期座屈ではなく最終強度で判定します。面外荷重は考慮しません。κ がすべて 1 のときはミーゼスの降伏曲線に一致し、一方が引張の場合はかなり安全側です。長辺に圧縮を受けるパネルは柱として座屈することがあり、F がその重みです。桁により辺が直線に保たれる場合は c_1 でその影響を減らし、永久変形を許す水密隔壁では無視します。FE 応力には梁理論にないポアソン効果が含まれるため、同じ基準で評価できるよう、これを除くことが認められています。',
  ),
  source: COMMENTARY_AND_PRINT,
});
