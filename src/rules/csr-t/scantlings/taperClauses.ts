import { t } from '../../../calc';
import { csrT } from '../../common/clauses';
import { DOCUMENTS } from '../../common/sources';

export const clause = csrT('CI-T8', {
  title: t('Taper of scantlings outside 0.4L amidships', '中央部 0.4L 間以外の部材寸法の漸減'),
  summary: t(
    'Deck and shell plating thins along a straight line from the midship requirement at the ends of 0.4L to the end requirement at the aft peak bulkhead and at 0.1L aft of the F.P. Each plate is judged at its mid-length, on net thickness. Where the end needs more than midships, the midship value holds in between.',
    '甲板及び外板の板厚は、中央部 0.4L の端での中央部要求値から、船尾隔壁及び船首垂線の 0.1L 後方での要求値まで直線的に漸減させます。各板は長さの中央で、ネット板厚により判定します。端部の要求値の方が大きい場合、その間は中央部の値とします。',
  ),
  background: t(
    'The rule asked for a gradual taper without saying how. t_m and t_end take in minimum thickness, local pressure and quay contact. They leave out hull girder shear, buckling, tug contact, sea chests, the stern frame, superstructure ends, local deep tanks (midship ballast and peak tanks do count), sloshing, slamming and bow impact: these are added after the taper. The line is not corrected for local spacing or steel grade.',
    '規則は漸減を求めるだけで手順を定めていなかったため、この解釈が作られました。t_m と t_end には最小板厚、局部圧力、接岸接触の要件を含めます。ハルガーダせん断、座屈、タグ接触、シーチェスト、船尾フレーム、船楼端部、局所的な深水タンク（中央部のバラストタンクと船首尾タンクは含める）、スロッシング、スラミング、船首衝撃は含めず、漸減の後に考慮します。局部的な心距や鋼種による補正は行いません。',
  ),
  source: DOCUMENTS.interpretations,
  dates: t(
    'Applies where the first key plans are submitted on or after 2010-01-01.',
    '最初の承認用図面（キープラン）の提出が 2010 年 1 月 1 日以降の船舶に適用。',
  ),
});

export const buttClause = csrT('6/5.2.2', {
  title: t('Difference in thickness at a butt', '突合せ継手の板厚差'),
  summary: t(
    'CI-T8 refers to this clause for the step in thickness between plates that butt. The check lists each step in net thickness and does not judge it: compare the as-built step with your rule book.',
    'CI-T8 は、突合せ継手の板厚差についてこの規定を参照しています。本チェックはネット板厚の差を示すだけで判定はしません。建造板厚の差をお手元の規則で確認してください。',
  ),
  source: DOCUMENTS.interpretations,
});
