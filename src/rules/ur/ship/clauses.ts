import { t } from '../../../calc';
import { unified } from '../../common/clauses';
import { TEXTS } from './sources';

export const s11ScopeClause = unified('S11.1', {
  title: t('Application of UR S11', '統一規則 S11 の適用'),
  summary: t(
    'Steel ships of 90 m and more in unrestricted service, other than CSR bulk carriers and oil tankers, and container ships under UR S11A. The society may ask for more where L/B ≤ 5, B/D ≥ 2.5, L ≥ 500 m or C_B < 0.6, and for large deck openings, large flare, heated cargoes or an unusual design.',
    '航路を制限しない長さ 90 m 以上の鋼船に適用します。CSR 適用のばら積貨物船及び油タンカー、並びに S11A 適用のコンテナ船は除きます。L/B ≤ 5、B/D ≥ 2.5、L ≥ 500 m、C_B < 0.6 の船舶や、大きな甲板開口、大きなフレア、加熱貨物、特殊な設計の船舶には、船級協会が追加の検討を求めることがあります。',
  ),
  source: TEXTS.S11,
  dates: t(
    'Rev.10 applies to ships contracted on or after 2022-01-01.',
    'Rev.10 は 2022 年 1 月 1 日以降の建造契約船に適用します。',
  ),
});

export const s11aScopeClause = unified('S11A.1.1', {
  title: t('Application of UR S11A', '統一規則 S11A の適用'),
  summary: t(
    'Steel container ships of 90 m and more in unrestricted service, and ships that mainly carry containers. The wave loads hold for L up to 500 m, L/B from 5 to 9, B/T from 2 to 6 and C_B from 0.55 to 0.9. The criteria apply from 0.2 L to 0.75 L; elsewhere the society sets them.',
    '航路を制限しない長さ 90 m 以上の鋼製コンテナ船、及び主としてコンテナを運搬する船舶に適用します。波浪荷重の適用範囲は、L が 500 m 以下、L/B が 5～9、B/T が 2～6、C_B が 0.55～0.9 です。判定基準は 0.2 L～0.75 L の範囲に適用し、それ以外は船級協会が定めます。',
  ),
  source: TEXTS.S11A,
  dates: t('Applies to ships contracted on or after 2016-07-01.', '2016 年 7 月 1 日以降の建造契約船に適用します。'),
});

export const materialClause = unified('S4', {
  title: t('Material factor', '材料係数'),
  summary: t(
    'k is 0.78, 0.72 and 0.68 for yield stresses of 315, 355 and 390 N/mm². For 390 steel it may be 0.66 where a fatigue assessment is made to the society’s rules: override k to use that. No other steel has a factor here, so its k is an input.',
    '降伏応力 315、355、390 N/mm² の鋼材の k は 0.78、0.72、0.68 です。390 鋼は、船級協会の規則による疲労強度評価を行う場合 0.66 にできます（k を上書きしてください）。その他の鋼材には規定がないため、k を入力します。',
  ),
  source: TEXTS.S4,
});
