import { sisterRule, t } from '../../../calc';
import { csrB } from '../../common/clauses';
import { COMMENTARY_AND_PRINT, readIn } from '../../common/sources';

export const UR_S18 = sisterRule('IACS UR S18');
const source = readIn(COMMENTARY_AND_PRINT, t('IACS UR S18 Rev.10', 'IACS UR S18 Rev.10'));

export const holdFloodingClause = csrB('4/6/3.3', {
  title: t('Flooding loads on a corrugated bulkhead', '浸水時に波形横隔壁に作用する荷重'),
  summary: t(
    'Each hold is flooded in turn, to a level set by the depth of the ship. The bulkhead takes the water together with the cargo in that hold, and also the water alone. In homogeneous loading, 80 % of the pressure of the dry cargo next door is set against it.',
    '各貨物倉が単独で、船の深さに応じた水位まで浸水するものとします。隔壁には、浸水と倉内の貨物を合わせた荷重のほか、浸水のみの荷重も考慮します。均等積状態では、隣の貨物倉の貨物圧力の 80 % を差し引きます。',
  ),
  background: t(
    'The clause takes in IACS UR S18 whole. The cargo is levelled and bears as active earth pressure; under water its solid part is buoyed up.',
    'IACS UR S18 を全面的に取り入れた規定です。貨物は水平に均して主働土圧として作用させ、水中にある部分には実質部の浮力を考慮します。',
  ),
  source,
});

export const corrugationPlateClause = csrB('6/1/3.2.3', {
  title: t('Thickness of flooded corrugations', '浸水状態に対する波形隔壁の板厚'),
  summary: t(
    'Flange and web each need a net thickness for the pressure at the foot of their strake. If the narrower is the thinner, the wider must make up for it. The lower part reaches at least 15 % of the span, and the upper part at most 30 %.',
    '面材とウェブには、各板の下端の圧力に対するネット板厚が必要です。幅の狭い方が薄い場合は、広い方でこれを補います。下部はスパンの 15 % 以上、上部は 30 % 以下の範囲とします。',
  ),
  source,
});

export const corrugationClause = csrB('6/2/3.6', {
  title: t('Bending and shear of flooded corrugations', '浸水状態に対する波形隔壁の曲げ強度とせん断強度'),
  summary: t(
    'The moment F l/8 may take 95 % of the capacity made up of half that of the lower end and all that of mid-span. The shear force 0.8F at the lower end may neither yield nor buckle the web. A slender compression flange counts in part, and so does a web with no bracket under it.',
    '曲げモーメント F l/8 は、下端の耐力の 1/2 とスパン中央の耐力の和の 95 % 以下とします。下端のせん断力 0.8F に対しては、ウェブが降伏も座屈もしないものとします。幅の広い圧縮側面材と、下方をブラケットで支持されないウェブは、その一部のみを有効とします。',
  ),
  background: t(
    'It is the collapse of a beam that is clamped at its foot and pinned at its head. The bulkhead need only survive, so the whole yield stress is allowed.',
    '下端固定・上端支持の梁の崩壊を考えた算式です。浸水時は耐えればよいため、降伏応力まで許容します。',
  ),
  source,
});
