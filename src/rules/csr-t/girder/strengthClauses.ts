import { t } from '../../../calc';
import { csrT } from '../../common/clauses';
import { DOCUMENTS } from '../../common/sources';

const source = DOCUMENTS.krTanker;

export const bendingClause = csrT('8/1.2', {
  title: t('Hull girder bending strength', 'ハルガーダの曲げ強度'),
  summary: t(
    'The net50 section needs a least moment of inertia, and at the deck at side and the keel a least section modulus. There the stress may reach 190/k at sea, and 143/k in harbour with no wave, in hogging and in sagging.',
    'net50 断面には断面二次モーメントの最小値があり、船側における甲板と平板竜骨の位置には断面係数の最小値があります。これらの位置の応力は、ホギング、サギングとも、航海中で 190/k 以下、波浪のない港内で 143/k 以下とします。',
  ),
  source,
});

export const ownSteelClause = csrT('8/1.6.3', {
  title: t('Vertical extent of higher strength steel', '高張力鋼の使用範囲'),
  summary: t(
    'Higher strength steel must reach from the deck or keel to where the stress has fallen to what the next steel permits. So each member is held to the permissible stress of its own steel. The rule asks this at sea; here it is asked in harbour too.',
    '高張力鋼は、甲板又は平板竜骨から、応力が次の鋼材の許容応力まで下がる位置まで使用する必要があります。すなわち、各部材の応力をその鋼材の許容応力以下とします。規則の要求は航海中についてですが、ここでは港内についても判定します。',
  ),
  source,
});

export const shearClause = csrT('8/1.3', {
  title: t('Hull girder shear strength', 'ハルガーダのせん断強度'),
  summary: t(
    'In every plate the shear stress on net50 thickness may reach 120/k at sea and 105/k in harbour. A bulkhead between cargo tanks also carries load from the double bottom, for which it loses a thickness t_Δ. That is greatest at a transverse bulkhead, and more is lost at its stringers.',
    '全ての板について、net50 板厚でのせん断応力を航海中で 120/k 以下、港内で 105/k 以下とします。貨物油タンク間の縦通隔壁は二重底からの荷重も受けるため、板厚から t_Δ を控除します。t_Δ は横隔壁の位置で最大となり、水平桁の位置ではさらに控除が必要です。',
  ),
  background: t(
    'The formulas for t_Δ (8/1.3.3, 1.3.4) could not be read, so it is an input. The shear flow is found for the whole section by thin-walled beam theory.',
    't_Δ の算式（8/1.3.3、1.3.4）は判読できなかったため、入力値としています。せん断流は、薄肉梁理論により断面全体について求めます。',
  ),
  source,
});
