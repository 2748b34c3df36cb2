import { t } from '../../../calc';
import { csrB } from '../../common/clauses';
import { DOCUMENTS } from '../../common/sources';

export const clause = csrB('13/2/3.2.2', {
  title: t('Renewal for general corrosion', '局部腐食以外の腐食に関する切替え基準'),
  summary: t(
    'A member is renewed once it has lost more than its corrosion addition and any extra that the owner added. Within 0.5 mm of that it is substantially corroded, and is coated or else gauged every year. Pitting, grooving and edge corrosion have their own limits (3.2.3), which this check does not cover.',
    '腐食予備厚と船主による追加板厚を超えて衰耗した部材は切り替えます。その限度まで 0.5 mm 未満となった部材は「著しい腐食」とし、塗装などで防食するか、年次検査ごとに板厚を計測します。点食、溝状腐食、端部腐食には別の基準（3.2.3）があり、本チェックでは扱いません。',
  ),
  background: t(
    'The renewal thickness is the net thickness on which the ship was designed, so design and survey share one limit. The 0.5 mm is the wastage expected in the 2.5 years between surveys.',
    '切替え板厚は設計に用いたネット板厚に相当し、設計と検査が同じ限度を共有します。0.5 mm は、検査間隔 2.5 年の間に進む腐食量です。',
  ),
  source: DOCUMENTS.bulkCommentary,
});

export const girderClause = csrB('13/2/3.3', {
  title: t('Loss of hull girder modulus', '船体横断面係数の許容衰耗限度'),
  summary: t(
    'The section modulus of the hull girder may not fall by 10 % or more. The rule also treats the deck, bottom and neutral axis zones in detail; our source does not give those limits, and they are not checked.',
    '船体横断面係数の 10 % 以上の減少は認められません。規則には甲板区域、船底区域及び中性軸近傍の詳細な扱いもありますが、参照資料に限度の記載がないため判定しません。',
  ),
  source: DOCUMENTS.bulkCommentary,
});
