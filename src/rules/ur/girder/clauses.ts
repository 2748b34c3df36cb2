import { t } from '../../../calc';
import { unified } from '../../common/clauses';
import { TEXTS } from '../ship/sources';

export const bendingClause = unified('S11.3', {
  title: t('Bending strength', '曲げ強度'),
  summary: t(
    'Within 0.4 L amidships, the gross modulus must hold the still water and wave moments together to a stress of 175/k, and the moment of inertia must be at least 3 C L³ B (C_B + 0.7) cm⁴. Outside that part the society sets the strength.',
    '船体中央部 0.4 L 間では、静水中と波浪中の縦曲げモーメントの和による応力が 175/k 以下となるグロス断面係数とし、断面二次モーメントを 3 C L³ B (C_B + 0.7) cm⁴ 以上とします。その範囲外の強度は船級協会が定めます。',
  ),
  background: t(
    'The scantlings are gross, so the figures differ from those of the CSR, which ask 190/k and 90 % of the minimum modulus of a net section. The inertia is asked for at the midship point; it is judged here throughout 0.4 L.',
    'グロス寸法による規定のため、ネット断面に 190/k と最小断面係数の 90 % を要求する CSR とは数値が異なります。断面二次モーメントは船体中央での要求ですが、ここでは 0.4 L 間の全域で判定します。',
  ),
  source: TEXTS.S11,
});

export const minimumClause = unified('S7', {
  title: t('Minimum midship section modulus', '中央横断面の最小断面係数'),
  summary: t(
    'Whatever its still water moments, a new ship needs a modulus of C L² B (C_B + 0.7) k cm³ at deck and keel, kept up over 0.4 L amidships. The reductions for ships in service and for protected tanks are not taken here.',
    '静水中縦曲げモーメントにかかわらず、新造船の甲板及び船底の断面係数は C L² B (C_B + 0.7) k cm³ 以上とし、船体中央部 0.4 L 間で維持します。就航船及び防食されたタンクに対する軽減は、ここでは考慮しません。',
  ),
  source: TEXTS.S7,
});

export const modulusClause = unified('S5', {
  title: t('How the section modulus is worked out', '断面係数の算定方法'),
  summary: t(
    'All continuous longitudinal members count, less large openings (over 2.5 m long or 1.2 m wide). The moduli are taken at the base line and at the deck line at side. Where a continuous trunk or coaming is counted, the deck modulus is taken at y (0.9 + 0.2 x/B) if that is further: y is the height of its top above the neutral axis, and x its distance from the centreline.',
    '連続する全ての縦通部材を算入し、大きな開口（長さ 2.5 m 又は幅 1.2 m を超えるもの）は控除します。断面係数は基線及び船側の甲板線で求めます。連続するトランク又はハッチコーミングを算入する場合、y (0.9 + 0.2 x/B) が甲板線までの距離より大きければ、甲板の断面係数はその距離で求めます。y は中性軸から頂部までの高さ、x は船体中心線からの距離です。',
  ),
  source: TEXTS.S5,
});

export const shearClause = unified('S11.4', {
  title: t('Shear strength', 'せん断強度'),
  summary: t(
    'The shear stress from the still water and wave shear forces together must not exceed 110/k. It is found here from the shear flow of the gross section, which S11.4.1 allows where the society approves the method.',
    '静水中と波浪中のせん断力の和によるせん断応力を 110/k 以下とします。ここではグロス断面のせん断流から求めます。S11.4.1 は、船級協会が承認する直接計算を認めています。',
  ),
  source: TEXTS.S11,
});

export const netClause = unified('S11A.1.3', {
  title: t('Corrosion addition and net scantlings', '腐食予備厚及びネット寸法'),
  summary: t(
    'The addition is 0.5 mm plus an amount for each side: 1.0 for sea, weather, ballast and container holds, 0 for accommodation, and 0.5 for the rest. A stiffener goes by the space at its foot. Half of it comes off for section properties and ultimate strength, and all of it for buckling capacity. It comes off every face, so a flange also gets narrower.',
    '腐食予備厚は、0.5 mm に各面の値を加えたものです。各面の値は、海水、大気、バラストタンク及びコンテナ倉で 1.0、居住区で 0、その他で 0.5 です。防撓材は取付位置の区画によります。断面性能と最終強度ではその 1/2 を、座屈強度では全量を差し引きます。全ての面から差し引くため、面材の幅も減少します。',
  ),
  source: TEXTS.S11A,
});

export const yieldClause = unified('S11A.3.3', {
  title: t('Yield strength', '降伏強度'),
  summary: t(
    'The bending stress must be less than 235/(1.24 k) at the bottom, the deck, the top of the coaming and each change of steel. Separately, √3 times the shear stress must be less than 235/(1.13 k).',
    '船底、甲板、ハッチコーミング頂部及び鋼材の変わる位置で、曲げ応力を 235/(1.24 k) 未満とします。これとは別に、せん断応力の √3 倍を 235/(1.13 k) 未満とします。',
  ),
  source: TEXTS.S11A,
});

export const ultimateClause = unified('S11A.5', {
  title: t('Hull girder ultimate strength', 'ハルガーダの縦曲げ最終強度'),
  summary: t(
    'From 150 m in length, the still water moment plus 1.2 times the wave moment must not exceed the ultimate moment over 1.05. In hogging it is divided by a further 1.15, for the bending of the double bottom. The ultimate moment is the peak of the incremental-iterative method of Annex 3.',
    '長さ 150 m 以上の船舶では、静水中縦曲げモーメントと波浪中縦曲げモーメントの 1.2 倍との和を、最終強度を 1.05 で除した値以下とします。ホギングでは、二重底の曲げの影響としてさらに 1.15 で除します。最終強度は附属書 3 の増分反復法によるピーク値です。',
  ),
  source: TEXTS.S11A,
});
