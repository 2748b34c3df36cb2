import { t } from '../../../calc';
import { csrB } from '../../common/clauses';
import { DOCUMENTS, readIn } from '../../common/sources';

export const clause = csrB('6/4/2.3.1', {
  title: t('Web thickness of floors, L < 150 m', '実体肋板のネットウェブ板厚（L < 150 m）'),
  summary: t(
    'A solid floor in the double bottom takes the greatest of three thicknesses: for shear, against shear buckling and against compressive buckling. The shear grows towards the hopper and falls towards the bulkheads, and is held level over the middle half of the breadth and of the length. A direct analysis may be accepted instead.',
    '二重底の実体肋板は、せん断強度、せん断座屈及び圧縮座屈に対する 3 つの板厚の最大値以上とします。せん断力はホッパに近いほど大きく、横隔壁に近いほど小さくなり、幅と長さの中央 1/2 の範囲では一定とします。直接強度計算によることも認められます。',
  ),
  background: t(
    'The double bottom works as a grillage. C_2 is the share that the floors carry, and falls as the hold gets shorter for its breadth and the girders take more.',
    '二重底は格子構造として働きます。C_2 は肋板の分担を表し、貨物倉が幅に比べて短いほど縦桁の分担が増えるため小さくなります。',
  ),
  change: t(
    "Near the centreline, |y| was to be taken as b'/4; this is corrected to B'_DB/4. Both editions are worked with B'_DB/4.",
    "船体中心線付近で用いる |y| の値が b'/4 から B'_DB/4 に訂正されました。改正前後とも B'_DB/4 で計算します。",
  ),
  source: readIn(DOCUMENTS.corrigenda5, DOCUMENTS.krBulk),
});
