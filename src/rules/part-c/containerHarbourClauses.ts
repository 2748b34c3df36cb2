import { t } from '../../calc';
import { partC } from '../common/clauses';

export const amendment = t(
  'Container ships had no permissible stress for the harbour condition. It is now set, 15 % lower than at sea in bending and 7.5 % lower in shear.',
  'コンテナ船には港内状態の許容応力がありませんでしたが、航海中より曲げで 15 %、せん断で 7.5 % 低い許容応力が追加されました。',
);

export const clause = partC(t('Pt 2-1 5.2.1.1', '2-1 編 5.2.1.1'), {
  title: t('Hull girder yield strength of container ships', 'コンテナ船の縦強度（降伏強度評価）'),
  summary: t(
    'Hull girder bending and shear stress are each held below a permissible stress, set by the partial safety factor γ_2. In harbour the wave moment and shear force are zero, and the permissible stress is lowered.',
    'ハルガーダの曲げ応力とせん断応力を、それぞれ部分安全係数 γ_2 で定まる許容応力に収めます。港内状態では波浪中の曲げモーメントとせん断力を 0 とし、許容応力を低減します。',
  ),
  background: t(
    'The harbour condition follows the method that Pt 1 Ch 5 uses for other ships. The commentary gives the two margins but not γ_2 itself, so the values at sea are those of IACS UR S11A. That text fails a stress equal to the limit, and so does this check.',
    '港内状態の評価は 1 編 5 章と同じ手法です。解説には低減率のみが示され γ_2 の値がないため、航海中の値は IACS UR S11A によります。同規則に合わせ、許容応力に等しい応力は不適合とします。',
  ),
  change: amendment,
});
