import { t } from '../../../calc';
import { csrB } from '../../common/clauses';
import { COMMENTARY_AND_PRINT } from '../../common/sources';

export const clause = csrB('6/2/2.2, 2.3', {
  title: t('Web thickness and proportions of stiffeners', '防撓材のウェブ板厚と寸法比'),
  summary: t(
    'A web has a least net thickness from the length of the ship, is at least 40 % of the plate that the rule requires, and is less than twice the plate that is fitted. Side frames have their own minimum. Flat bars, tees and angles have limits on slenderness; none is given for bulbs.',
    'ウェブのネット板厚は、船の長さによる最小値以上、取付け板の要求ネット板厚の 40 % 以上、かつ取付け板の設計ネット板厚の 2 倍未満とします。倉内肋骨には別の最小値があります。平鋼、T 型鋼及び山形鋼には寸法比の制限がありますが、バルブプレートにはありません。',
  ),
  background: t(
    "The minimum suits the angles used in the ballast tanks of Handysize ships, and the 40 % keeps stiffener and plate in balance. The side frame minimum and the limits for tees and angles are IACS UR S12 made net, without its cap of 200 m on L. The flat bar's 20 is the net form of an older gross limit of 15.",
    '最小板厚はハンディサイズのバラストタンクに使われる形鋼を考慮した値で、40 % は取付け板との釣合いのためです。倉内肋骨の最小板厚と T 型鋼・山形鋼の寸法比は IACS UR S12 をネット寸法に直したもので、L の上限 200 m は撤廃されました。平鋼の 20 は、従来のグロス寸法での 15 に相当します。',
  ),
  source: COMMENTARY_AND_PRINT,
});
