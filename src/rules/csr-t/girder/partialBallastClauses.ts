import { t } from '../../../calc';
import { csrT } from '../../common/clauses';
import { DOCUMENTS } from '../../common/sources';

export const amendment = t(
  'Each partly filled tank is examined empty, full and at its planned level, in every combination: 3ⁿ states in place of 2ⁿ. Sequential ballast exchange is exempt.',
  '部分積載するタンクは、空、満載に加えて計画液位も含む全ての組合せ（2 の n 乗通りから 3 の n 乗通り）を検討することになりました。シーケンシャル法のバラスト水交換は適用外です。',
);

export const clause = csrT('8/1.1.2.5', {
  title: t('Partly filled ballast tanks', 'バラストタンクの部分積載'),
  summary: t(
    'A design condition may have partly filled ballast tanks only if the hull is strong enough at any level in them. The combinations that show this count for still water moment and shear force, but not for trim or propeller immersion. In cargo conditions only the peak tanks are varied (8/1.1.2.6).',
    'バラストタンクを部分積載する状態は、どの液位でも強度を満足する場合に限り設計積付状態とできます。その確認に用いる組合せは静水中曲げモーメントとせん断力の設計条件となりますが、トリムとプロペラ没水の要件は適用しません。貨物積載状態では船首尾タンクのみが対象です（8/1.1.2.6）。',
  ),
  source: DOCUMENTS.notice2,
  change: amendment,
});

export const manualClause = csrT('8/1.1.2.2', {
  title: t('Conditions in the loading manual', 'ローディングマニュアルの積付状態'),
  summary: t(
    'The loading manual holds the conditions on which the scantlings are approved, those during ballast exchange among them.',
    'ローディングマニュアルには、バラスト交換作業中の状態を含め、構造寸法の承認の基準となる積付状態を記載します。',
  ),
  source: DOCUMENTS.notice2,
  change: t(
    'Longitudinal strength calculations are submitted for the steps just before and just after each filling or discharge.',
    'バラストの漲水又は排水の直前及び直後の中間状態について、縦強度計算等の提出が必要になりました。',
  ),
});
