import { t } from '../../../calc';
import { csrB } from '../../common/clauses';
import { COMMENTARY_AND_PRINT } from '../../common/sources';

export const additionClause = csrB('3/3/1.2', {
  title: t('Corrosion additions', '腐食予備厚'),
  summary: t(
    'Each side of a member has an addition for what it faces. The two are summed, rounded up to 0.5 mm, and given 0.5 mm in reserve. Members other than stiffeners get at least 2 mm. A plate in several environments takes the greatest total. Aluminium alloy gets none.',
    '部材の各面について腐食環境に応じた値を求め、その和を 0.5 mm 単位に切り上げて 0.5 mm を加えます。防撓材以外の部材は 2 mm 以上とします。複数の腐食環境にまたがる板には最大の値を用います。アルミニウム合金は 0 とします。',
  ),
  background: t(
    'The values estimate 25 years of wastage, from a probabilistic model fitted to several hundred thousand gaugings. They assume that ballast tanks and holds are coated, and hold for carbon steel only. The 0.5 mm reserve is the most that is expected to waste in the 2.5 years between surveys.',
    '数十万点の板厚計測値と確率論的な腐食進行モデルから推定した、25 年間の衰耗量に基づきます。バラストタンクと貨物倉の塗装を前提とし、対象は炭素鋼のみです。0.5 mm の加算は、検査間隔 2.5 年の間に見込まれる最大の衰耗量です。',
  ),
  source: COMMENTARY_AND_PRINT,
});

export const netClause = csrB('3/2/3', {
  title: t('Net scantling approach', 'ネット寸法手法'),
  summary: t(
    "The required net thickness is rounded to the nearest 0.5 mm and t_c is added; the owner's extra comes on top. Take off all of t_c for local scantlings, primary members of ships under 150 m and buckling capacity; take off half for the hull girder, FE stresses, ultimate strength and fatigue. Superstructures, deckhouses, rudders, forgings and castings are sized gross.",
    '要求ネット板厚を最も近い 0.5 mm 単位に丸めて t_c を加え、さらに船主による追加板厚を加えます。局部強度、150 m 未満の船舶の主要支持部材及び座屈耐力では t_c の全量を、縦強度、FE 応力、縦曲げ最終強度及び疲労では半分を差し引きます。船楼、甲板室、舵、鍛鋼品及び鋳鋼品はグロス寸法によります。',
  ),
  background: t(
    'One panel may waste to its limit, but a whole section does not do so at once, so global checks use the average loss of half. Fatigue uses the same half as the mean state over the life of the ship. Members sized by experience stay gross, as their formulas do not separate strength from wastage.',
    '個々のパネルは限度まで衰耗し得ますが、断面全体が同時にそうなることはないため、全体強度では平均的な衰耗量として半分を用います。疲労でも、使用期間の平均的な状態として同じ値を用います。経験式で決まる部材は強度分と腐食分を分けられないため、グロス寸法のままです。',
  ),
  source: COMMENTARY_AND_PRINT,
});
