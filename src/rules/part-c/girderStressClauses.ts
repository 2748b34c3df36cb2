import { t } from '../../calc';
import { partC } from '../common/clauses';

export const amendment = t(
  'The simplified method is new. Before it, the stress always came from the real section properties.',
  '簡易計算法が新設されました。改正前は、常に実際の断面性能から応力を求める必要がありました。',
);

export const clause = partC(t('Pt 1 App. C1 1.4', '1 編 付録 C1 1.4'), {
  title: t('Simplified hull girder stress', 'ハルガーダ応力の簡易計算'),
  summary: t(
    'In early design, the hull girder stress for local and primary member checks may come from an assumed neutral axis and assumed shares f_D and f_B of 190 N/mm². It covers the maximum load condition only. Final scantlings need the real section properties.',
    '初期検討では、局部強度と主要支持構造の評価に使うハルガーダ応力を、仮定した中性軸位置と、190 N/mm² に対する縦強度上の余裕度 f_D、f_B から求められます。対象は最大荷重状態のみで、最終的な寸法決定には実際の断面性能を用います。',
  ),
  background: t(
    'Stress needs scantlings and scantlings need stress, so design had become a loop. The method brings back the approach of the rules before 2022, with their 6 kgf/mm² at the side for horizontal bending. C_MH stops growing below a breadth of 20 m. Of the real sections compared, only one, at 0.96 L, exceeded it.',
    '応力と部材寸法が互いに依存し、繰り返し検討が必要になっていたため、全面改正前の C 編の考え方を準用しました。水平曲げ応力は船側で 6 kgf/mm² とし、C_MH は船幅 20 m で頭打ちとします。比較した実船の断面のうち、C_MH を超えたのは 0.96 L の船首部断面のみです。',
  ),
  change: amendment,
});
