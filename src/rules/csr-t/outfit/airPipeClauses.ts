import { t } from '../../../calc';
import { csrT } from '../../common/clauses';
import { NOTICE_AND_PRINT } from '../../common/sources';

export const amendment = t(
  'The clause now covers air pipes only. Sounding pipes were taken out of it.',
  '適用対象が空気管のみとなり、測深管は除かれました。',
);

export const clause = csrT('11/1.3', {
  title: t('Air pipes', '空気管'),
  summary: t(
    'An exposed pipe needs a least wall thickness. On a low deck in the forward quarter of the ship it must also stand green water, with its bending stress below 80 % of yield at the penetration, at joints and at bracket toes. The Society’s machinery rules apply as well.',
    '暴露する管には最小管厚が定められています。船首から 0.25L 以内の低い甲板では青波荷重も考慮し、貫通部、継手及びブラケット先端の曲げ応力を降伏応力の 80 % 未満とします。C 編及び D 編の規定にも適合する必要があります。',
  ),
  background: t(
    'The pressure is the dynamic head of sea water crossing the deck at 13.5 m/s, times factors for shape, slamming (3.2) and shelter. A bulwark does not count as shelter.',
    '圧力は、甲板を 13.5 m/s で越える海水の動圧に、形状係数、スラミング係数（3.2）及び保護係数を乗じたものです。ブルワークは保護とみなしません。',
  ),
  source: NOTICE_AND_PRINT,
  change: amendment,
});
