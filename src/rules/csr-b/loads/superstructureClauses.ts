import { t } from '../../../calc';
import { csrB } from '../../common/clauses';
import { DOCUMENTS } from '../../common/sources';

export const pressureClause = csrB('4/5/3', {
  title: t('Pressure on superstructures and deckhouses', '船楼及び甲板室の外圧'),
  summary: t(
    'Decks take the exposed deck pressure; sides and end walls have formulas of their own, which this check does not work out. An exposed wheelhouse top, and walls from the fourth tier up, have one least pressure.',
    '甲板には暴露甲板の外圧を用います。側面と端部隔壁には別の算式がありますが、本チェックでは計算しません。暴露した操舵室の頂板と第 4 層以上の壁には、共通の最小圧力があります。',
  ),
  background: t('The wall pressures follow UR S3.', '壁の圧力は UR S3 に基づきます。'),
  change: t(
    'The least pressure rose from 2.5 to 12.5 kN/m².',
    '最小圧力が 2.5 kN/m² から 12.5 kN/m² に改められました。',
  ),
  source: DOCUMENTS.corrigenda5,
});

export const kindClause = csrB('9/4/1.1', {
  title: t('Effective superstructures and long deckhouses', '有効な船楼と長い甲板室'),
  summary: t(
    'A superstructure is non-effective if it stands outside 0.4L amidships or is shorter than 0.15L or 12 m. A deckhouse within 0.4L that is longer than both 0.2L and 12 m is long, and its strength needs special consideration.',
    '中央部 0.4L 間の外にある船楼、又は 0.15L 若しくは 12 m より短い船楼は、有効でない船楼です。中央部 0.4L 間にあり 0.2L と 12 m の両方を超える甲板室は長い甲板室で、強度を特別に考慮します。',
  ),
  change: t('"Effective superstructure" is now defined, as any other.', '「有効な船楼」の定義が追加されました。'),
  source: DOCUMENTS.corrigenda5,
});

export const sheerClause = csrB('6/1/2.5.3, 2.5.4', {
  title: t('Sheer strake at the ends of a superstructure', '船楼端部の舷側厚板'),
  summary: t(
    'The sheer strake is thickened for about B/6 each way from the end. Effective superstructure: by 40 % (at most 4.5 mm) within 0.5L amidships, by 30 % (2.5 mm) outside. Non-effective: by 15 % (4.5 mm) within 0.6L.',
    '船楼端部の前後それぞれ約 B/6 の範囲で舷側厚板を増厚します。有効な船楼では、端部が中央部 0.5L 間にあれば 40 %（4.5 mm まで）、その外では 30 %（2.5 mm まで）です。有効でない船楼では、0.6L 間で 15 %（4.5 mm まで）です。',
  ),
  change: t(
    '"Long" and "short" superstructures became "effective" and "non-effective". The amounts are the same.',
    '「長い船楼」「短い船楼」が「有効な船楼」「有効でない船楼」に改められました。増厚量は変わりません。',
  ),
  source: DOCUMENTS.corrigenda5,
});
