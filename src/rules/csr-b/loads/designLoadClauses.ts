import { t } from '../../../calc';
import { csrB } from '../../common/clauses';
import { DOCUMENTS } from '../../common/sources';

export const clause = csrB('6/1/1.3, 3.1.5', {
  title: t('Pressure and hull girder stress for local strength', '局部強度に用いる圧力の組合せとハルガーダ応力'),
  summary: t(
    'An inner boundary is loaded from each side in turn, the other being empty. The shell takes the sea alone, and a liquid inside it less the sea. The hull girder stress of the same load case goes with the pressure: H1 and F1 with the sagging still water moment, H2 and F2 with the hogging one, R and P with whichever is worse.',
    '内部の境界には、反対側を空として各側の圧力を別々に作用させます。外板には、外圧のみの場合と、液体の内圧から外圧を差し引いた場合を考慮します。圧力には同じ荷重ケースのハルガーダ応力を組み合わせます。静水中縦曲げモーメントは、H1・F1 ではサギング、H2・F2 ではホギング、R と P では厳しい方とします。',
  ),
  background: t(
    'In full load the ballast tanks are empty, so the sea acts on the shell alone. In ballast the sea outside relieves the tank. The worse of the conditions sets the scantling.',
    '満載状態ではバラストタンクが空のため、外板には外圧のみが作用します。バラスト状態では外圧がタンクの内圧を軽減します。部材寸法は厳しい方の状態で決まります。',
  ),
  source: DOCUMENTS.krBulk,
});
