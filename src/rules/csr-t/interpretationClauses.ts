import { t } from '../../calc';
import { csrT } from '../common/clauses';
import { DOCUMENTS } from '../common/sources';

const from2008 = {
  source: DOCUMENTS.interpretations,
  dates: t('Applies from 2008-04-01.', '2008 年 4 月 1 日から適用。'),
};

export const CI_T1 = csrT('CI-T1', {
  ...from2008,
  title: t('Buckling of corrugated bulkheads', '波形隔壁の座屈評価'),
  summary: t(
    'Two modes are checked, for every corrugation in compression and every load case. A (10/3.5.2.1): the flange as a plate under uniform compression, with stresses averaged across it but never along it, and held at their value at s/2 near each end. B (10/3.5.2.2): one corrugation as a column, with the stress averaged over its whole length. B is needed for horizontal corrugations, and for vertical ones only under local vertical loads. Table 9.2.2 permits a utilisation of 0.9 (S+D) or 0.72 (S).',
    '圧縮を受ける全ての波形ユニットと全ての荷重ケースについて、二つの座屈モードを確認します。A（10/3.5.2.1）はフランジのパネル座屈で、応力は幅方向にのみ平均し、端部から s/2 以内は s/2 での値とします。B（10/3.5.2.2）は波形 1 単位の柱座屈で、応力は全長で平均します。B は水平波形では常に、垂直波形では局所的な上下荷重を受ける場合にのみ必要です。許容使用係数は表 9.2.2 により 0.9（S+D）又は 0.72（S）です。',
  ),
  background: t(
    'The advanced buckling method does not suit corrugations, and the rule did not say where to read FE stresses or how to average them. Stress across the knuckle, torsional buckling and bending from lateral pressure in the column mode may be ignored. The print of about 2014 lowers the permissible utilisation by 10 % where there is no lower stool (9/2.2.5.5), and counts tension as zero in a weighted mean (D/5.3.2.1). Either may be later than this interpretation.',
    '波形隔壁には高度座屈解析法が適さず、規則には FE 応力の評価位置や平均化の方法が示されていませんでした。ナックルに垂直な応力、捩り座屈、柱座屈での面外圧力による曲げは考慮不要です。2014 年頃の版は、下部スツールがない場合に許容使用係数を 10 % 減じ（9/2.2.5.5）、重み付け平均では引張応力を 0 とします（D/5.3.2.1）。いずれもこの解釈より後の改正の可能性があります。',
  ),
});

export const CI_T2 = csrT('CI-T2', {
  ...from2008,
  title: t('Filling limits for high density cargo', '高比重貨物積載時の積付け制限'),
  summary: t(
    'A cargo denser than that approved for a full tank is loaded only to the height that gives the same pressure on the tank bottom. The loading manual states these heights. Sloshing is assessed with the real density up to that height, and an added FE load case takes a full tank of the equivalent density.',
    '満載が承認された密度を超える貨物は、タンク底部の圧力が同じになる高さまでしか積めません。この高さはローディングマニュアルに記載します。スロッシングはその高さまで実際の密度で評価し、FE 解析の追加荷重ケースは等価な密度の満載状態とします。',
  ),
  background: t(
    'With the bottom pressure unchanged, local scantlings (8/2) need no further check. Part filling does raise sloshing loads (7/4). Fatigue is little affected: ballast governs low in the hull, and the top of a part-filled tank sees little cargo pressure.',
    '底部の圧力が変わらないため、局部寸法（8/2）の追加検討は不要です。一方、部分積載ではスロッシング荷重（7/4）が増えます。疲労への影響は小さく、これは船体下部ではバラスト状態が支配的で、部分積載時のタンク上部には貨物圧力がほとんど作用しないためです。',
  ),
});

export const CI_T3 = csrT('CI-T3', {
  ...from2008,
  title: t('Web openings in FE analysis', 'FE 解析における開口部の取扱い'),
  summary: t(
    'Table B.2.2 decides whether an opening is left out, stood in for by a thinner web, or cut into the model. Element shear stress is then corrected to the real shear area (B/2.7.2.4) unless all three conditions of B/2.7.2.5 hold. The web beside the opening is judged for buckling by 10/3.4, not by the advanced method. With free edges the cases are 3 and 4 for compression and 6 for shear; with stiffened edges only the outer panels are judged.',
    '開口を無視するか、板厚修正で表すか、形状をモデル化するかは表 B.2.2 で決まります。要素せん断応力は、B/2.7.2.5 の三条件を全て満たす場合を除き、実際のせん断面積に合わせて修正します（B/2.7.2.4）。開口周辺のウェブの座屈は、高度座屈解析法ではなく 10/3.4 で評価します。遊辺補強がなければ圧縮はケース 3 及び 4、せん断はケース 6 とし、補強があれば外側の小パネルのみを評価します。',
  ),
  background: t(
    'The thinner web gives the cargo tank model the right stiffness, not the local stress. Round a short opening the web deflects in shear, so it is thinned in proportion to the area lost; g_0 adds the bending beside a long one. The screening criteria of B/3.1.6 hold only for openings that are not modelled, so a modelled opening always needs a fine mesh.',
    '板厚修正の目的は貨物タンクモデルの剛性を合わせることで、局部応力を求めることではありません。短い開口ではせん断たわみが支配的なため断面積の欠損率に比例して板厚を減じ、長い開口では曲げたわみの影響を g_0 で加えます。B/3.1.6 のスクリーニング基準は開口をモデル化しない場合にのみ使えるため、モデル化した開口には詳細メッシュ解析が必須です。',
  ),
});

export const CI_T4 = csrT('CI-T4', {
  ...from2008,
  title: t('Shear at a curved or shallow bracket', '円弧状・浅いブラケット部のせん断チェック'),
  summary: t(
    'A primary member is first checked at section A, the end of its shear span (4/2.1.5), on the web alone. If that fails and the bracket is curved or shallow, it is still accepted where two checks both pass: section A with the bracket in its depth, and section B with its own shear span and the help of the sloping face plate (4/2.5.1.4).',
    '主要支持部材は、まずせん断スパン端部（4/2.1.5）の断面 A でブラケットを除いて確認します。満足しない場合でも、円弧状又は浅いブラケットであれば、ブラケットを含む断面 A と、自身のせん断スパン及び傾斜面材の効果（4/2.5.1.4）を考慮した断面 B が共に満足すれば適合とみなせます。',
  ),
  background: t(
    'The axial force in a sloping face plate has a component across the member, which takes part of the shear force from the web.',
    '傾斜した面材の軸力は部材に直角な成分を持つため、せん断力の一部を負担します。',
  ),
});

export const CI_T5 = csrT('CI-T5', {
  ...from2008,
  title: t('Equivalent inertia and stiffness', '等価な断面二次モーメント・剛性'),
  summary: t(
    'A primary member may be shallower than the rule depth (3/5.3.3.4) if it is as stiff as a notional member that just meets the rule in mild steel. A uniform member needs the same moment of inertia; one of varying section must deflect no more under the rule load. Every other requirement still applies.',
    '主要支持部材は、軟鋼で規則要求をちょうど満たす仮想部材と同等の剛性があれば、ウェブ深さを要求値より小さくできます（3/5.3.3.4）。一様断面では断面二次モーメントを、変断面では規則荷重による最大たわみを比較します。ウェブ深さ以外の要件は全て適用されます。',
  ),
  background: t(
    'The rule depth is there to limit deflection, so stiffness can stand in for it. The procedure follows earlier ABS practice.',
    'ウェブ深さの要件はたわみを抑えるためのものなので、剛性で代替できます。この手順は ABS の従来の取扱いに基づきます。',
  ),
});

export const CI_T6 = csrT('CI-T6', {
  ...from2008,
  title: t('Deck transverses above the deck', '甲板上に設置された甲板横桁'),
  summary: t(
    'The modulus and shear area come from the general beam formulas of 8/7, with fixed ends, or with a pinned-fixed model for the centreline end where the connection is not stiff. The moment may be lowered by 20 %, and both requirements to 85 % if the cargo tank FE analysis passes. They hold over the whole span. Minimum thickness (8/2.1.6), depth (8/2.6.4.1), inertia (8/2.6.4.2) and proportions (10/2.3) apply as well.',
    '断面係数とせん断面積は 8/7 の一般算式により、両端固定（荷重モデル A）として求めます。結合部が強固でない場合、船体中心線側は荷重モデル B とします。曲げモーメントは 20 % 減じてよく、貨物タンク FE 解析を満足すれば両要求値を 85 % まで減じられます。要求値は全長に適用します。最小板厚（8/2.1.6）、ウェブ深さ（8/2.6.4.1）、断面二次モーメント（8/2.6.4.2）、寸法要件（10/2.3）も適用されます。',
  ),
  background: t(
    '8/2.6.4.3 and 8/2.6.4.4 were made for transverses under the deck: they allow for moment carried over from the vertical webs and for shear from hull deformation, which do not hold above it. An FE analysis may replace 8/7 if patterns A1, A2, B1 and B2 are run at 1.0 T_sc instead of 0.9 T_sc, with a cargo density of 1.025 t/m³.',
    '8/2.6.4.3 及び 8/2.6.4.4 は甲板下の横桁を対象とし、立桁からの流入モーメントと船体変形によるせん断力を見込んでいるため、甲板上の横桁には使えません。積付けパターン A1、A2、B1、B2 の喫水を 0.9 T_sc から 1.0 T_sc に変え、貨物密度を 1.025 t/m³ とすれば、8/7 の代わりに FE 解析を使えます。',
  ),
});

export const CI_T7 = csrT('CI-T7', {
  source: DOCUMENTS.interpretations,
  dates: t('Applies from 2009-11-01.', '2009 年 11 月 1 日から適用。'),
  title: t('Application of the rules', 'タンカー CSR の適用'),
  summary: t(
    'The rules are mandatory for oil tankers with integral tanks, 150 m or more in length and contracted from 2006-04-01 (1/1.1.1.1). Combination carriers, chemical tankers with no oil certificate, asphalt carriers, FPSOs, FSOs and ships with independent tanks only are outside them. An older ship converted to a tanker is exempt, but for a cargo region that is converted whole. Novel designs (3/4.1.2) and unusual proportions go to the Society.',
    '一体型タンクを有する長さ 150 m 以上の油タンカーで、2006 年 4 月 1 日以降に建造契約されたものに適用されます（1/1.1.1.1）。兼用船、油の証書を持たないケミカルタンカー、アスファルト運搬船、FPSO、FSO、独立タンクのみの船舶は対象外です。既存船の改造は免除されますが、全貨物区域を改造する場合はその区域に適用されます。新設計（3/4.1.2）や一般的な範囲を外れる主要目は船級協会の判断によります。',
  ),
  background: t(
    'The load formulas were fitted to ships of usual form, trading in the North Atlantic all their life (2/3.1.7.1). The CSR notation follows from the rules applying; it is not for the yard or the owner to choose. Loading conditions beyond the standard draughts, moments and shear forces are to be specified and submitted.',
    '荷重算式は、一般的な船型の船舶が設計寿命を通じて北大西洋を航行するものとして定められています（2/3.1.7.1）。船級符号の付記 CSR は造船所や船主が任意に選ぶものではありません。標準の喫水、曲げモーメント、せん断力を超える積付状態は、仕様書に明記して船級協会に提出します。',
  ),
});
