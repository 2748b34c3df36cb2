import { t } from '../../calc';
import { partC } from '../common/clauses';

export const amendment = t(
  'C_Aspect was 1 for hull girder members. It now applies to them as well, so a panel that is nearly square may be thinner.',
  '縦強度部材では C_Aspect = 1 としていましたが、改正後は縦強度部材にも適用します。正方形に近いパネルほど要求板厚が減ります。',
);

export const clause = partC(t('Pt 1 6.3.2.1', '1 編 6.3.2.1'), {
  title: t('Bending strength of plates', '板の曲げ強度'),
  summary: t(
    'A plate under lateral pressure needs a thickness that grows with its short side and the root of the pressure. C_a adds to it where hull girder stress takes part of the yield strength; C_Aspect takes from it where the short edges help to carry the load.',
    '面外圧力を受ける板の要求板厚は、短辺の長さと圧力の平方根に比例します。ハルガーダ応力による強度低下を軸力影響係数 C_a で、短辺側の支持による強度上昇をアスペクト比補正係数 C_Aspect で考慮します。',
  ),
  background: t(
    'C_Aspect comes from the theory of a clamped plate under pressure alone, and was first kept from members under axial stress. Elasto-plastic FE analyses, judged on permanent deflection, showed that using both factors is still on the safe side and follows the results more closely. The commentary prints none of the formulas, so those here are unverified.',
    'C_Aspect は圧力のみを受ける周辺固定板の理論に基づくため、当初は軸力を受ける部材には使われませんでした。残留たわみで判定した弾塑性 FE 解析により、両係数を併用しても安全側で、解析結果の傾向にもより近いことが確認されています。解説には算式が載っていないため、本ツールの算式は未照合です。',
  ),
  change: amendment,
});
