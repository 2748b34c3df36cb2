import { t } from '../../../calc';
import { csrT } from '../../common/clauses';
import { DOCUMENTS } from '../../common/sources';

const source = DOCUMENTS.krTanker;

export const stillWaterClause = csrT('7/2.1', {
  title: t('Still water moments and shear forces', '静水中縦曲げモーメント及びせん断力'),
  summary: t(
    "The designer sets permissible values for sea and for harbour. They must cover every loading condition and reach the rule's least values, and those for harbour must reach those for sea. The least shear force holds at the transverse bulkheads between cargo tanks.",
    '設計者は、航海中と港内のそれぞれについて許容値を定めます。許容値は全ての積付状態の値と規則の最小値を下回ってはならず、港内の値は航海中の値以上とします。せん断力の最小値は、貨物油タンク間の横隔壁の位置に適用します。',
  ),
  background: t(
    'The least hogging moment is what the minimum section modulus can carry beside the wave moment. In sagging 85 % of that remainder is taken.',
    'ホギングの最小値は、最小断面係数が負担できるモーメントから波浪中縦曲げモーメントを差し引いた残りです。サギングでは、その残りの 85 % とします。',
  ),
  source,
});

export const waveLoadClause = csrT('7/3.4', {
  title: t('Wave loads on the hull girder', '波浪によるハルガーダ荷重'),
  summary: t(
    'The vertical and horizontal wave moments and the wave shear force, each the greatest to be expected once in 10⁸ waves. From 0.4L to 0.6L none of them changes along the ship.',
    '超過確率 10⁻⁸ に対応する波浪中縦曲げモーメント、水平曲げモーメント及びせん断力です。0.4L から 0.6L の間では、いずれも船長方向に一定です。',
  ),
  source,
});

export const motionClause = csrT('7/3.1, 3.2', {
  title: t('Roll and pitch', 'ロール及びピッチ'),
  summary: t(
    'The rule fixes the metacentric height and the radius of gyration for three conditions: full load, part load at 0.6T_SC, and ballast. They give the period and angle of roll. Angles are in radians.',
    '満載、0.6T_SC の部分積載、バラストの 3 状態についてメタセンタ高さと環動半径が定められており、これらからロールの周期と角度を求めます。角度の単位はラジアンです。',
  ),
  source,
});

export const accelerationClause = csrT('7/3.3', {
  title: t('Envelope accelerations', '加速度の包絡値'),
  summary: t(
    'The vertical, transverse and longitudinal accelerations over all headings. The last two include the part of gravity that roll and pitch bring. They do not act together: each dynamic load case takes a share of each.',
    '全ての波向きを考慮した上下、左右、前後方向の加速度です。左右と前後には、ロールとピッチによる重力の成分を含みます。これらは同時には生じず、動的荷重ケースごとに係数を乗じて用います。',
  ),
  source,
});

export const caseClause = csrT('7/6.3, 6.5', {
  title: t('Dynamic load cases', '動的荷重ケース'),
  summary: t(
    'Eleven cases each bring one response to its envelope value, with the shares of the others that act at that moment. Cases 1 to 3 are head seas, 4 oblique and 5 to 7 beam seas; a and b are mirror images. Each is also taken with every factor reversed, and is then named with a minus sign, as LC-7b.',
    '11 のケースは、それぞれ 1 つの応答が包絡値に達する瞬間を表し、同時に作用する他の荷重を係数で与えます。ケース 1～3 は向波、4 は斜波、5～7 は横波で、a と b は左右対称です。全ての係数の符号を反転したケースも評価し、LC-7b のように負号を付けて表します。',
  ),
  source,
});

export const wavePressureClause = csrT('7/3.5.2', {
  title: t('Dynamic wave pressure', '波浪変動圧'),
  summary: t(
    'The envelope is the greater of two pressures, P_1 and P_2. A load case takes a share of it at the centreline, the bilge and the waterline, and the pressure runs straight between them. Above the waterline it falls by 10 kN/m² a metre. Static and dynamic pressure together are never negative.',
    '包絡値は P_1 と P_2 の大きい方とします。各荷重ケースでは、船体中心線、ビルジ、喫水線の 3 点で包絡値に係数を乗じ、その間を直線で補間します。喫水線より上では 1 m につき 10 kN/m² 減少します。静水圧との和は負になりません。',
  ),
  background: t(
    'The formulas of P_1 and P_2 could not be read, only their lists of symbols. Were both 20 % higher, the bottom of an Aframax would need under 2.5 % more, its upper side up to 10 % more plate and 23 % more modulus, and its deck up to 35 % more modulus.',
    'P_1 と P_2 は記号の定義のみ確認でき、算式は判読できませんでした。両者が 20 % 大きい場合、アフラマックス型の要求値は、船底で 2.5 % 未満、船側上部の板厚で最大 10 %、同断面係数で最大 23 %、甲板の断面係数で最大 35 % 増加します。',
  ),
  source,
});

export const greenSeaClause = csrT('7/6.3.6.2', {
  title: t('Green sea on the weather deck', '暴露甲板の青波荷重'),
  summary: t(
    'What is left of the wave pressure at the waterline after rising through the freeboard. At a deep draught it is at least 34.3 kN/m² in the case that brings the waterline pressure to its peak.',
    '喫水線の波浪変動圧から乾舷分の水頭を差し引いて求めます。深い喫水で喫水線の圧力が最大となるケースでは、34.3 kN/m² 以上とします。',
  ),
  source,
});

export const staticTankClause = csrT('7/2.2.3', {
  title: t('Static tank pressures', 'タンクの静的圧力'),
  summary: t(
    'The head to the top of the tank, to the top of its air pipe, under test, and when flooded. No liquid is taken as lighter than sea water. An air pipe ends at least 0.76 m above both the tank and the deck at side, and a relief valve counts as set to 25 kN/m² at least.',
    'タンク頂部まで、空気管上端まで、水圧試験時、及び浸水時の水頭による圧力です。液体の密度は海水以上とします。空気管の上端はタンク頂部及び船側における甲板から 0.76 m 以上とし、逃し弁の設定圧力は 25 kN/m² 以上として扱います。',
  ),
  source,
});

export const dynamicTankClause = csrT('7/6.3.7', {
  title: t('Dynamic tank pressure', 'タンクの動的圧力'),
  summary: t(
    "Each acceleration, taken at the tank's centre of gravity, acts on the liquid between the load point and a reference point at the top of the tank. The ullage of a cargo tank lessens the two horizontal parts. Sloshing is a separate requirement.",
    'タンク重心での各方向の加速度が、荷重計算点とタンク頂部の基準点との間の液体に作用するものとします。貨物油タンクでは、アレージを考慮して水平 2 方向の成分を減じます。スロッシングは別の規定によります。',
  ),
  source,
});

export const loadSetClause = csrT(t('Table 8.2.7', '表 8.2.7'), {
  title: t('Design load sets', '設計荷重条件'),
  summary: t(
    'A design load set (DLS) pairs a pressure with a draught and a load combination. The shell takes the sea (1, 2) and ballast less the sea (7, 8); the deck takes green sea (1); other boundaries take cargo (3, 4), ballast or another liquid (5, 6) and flooding (11), from one side at a time. Sets 1, 3, 5 and 7 are at sea (S+D), in 22 dynamic load cases (LC). The even ones are in harbour or under test (S).',
    '設計荷重条件（DLS）は、圧力、喫水、荷重の組合せを 1 組としたものです。外板には海水圧（1、2）とバラスト圧から海水圧を引いた差圧（7、8）、甲板には青波（1）、その他の境界には貨物（3、4）、バラスト又は他の液体（5、6）及び浸水（11）を片側ずつ作用させます。1、3、5、7 は航海中（S+D）で 22 の動的荷重ケース（LC）について、偶数の条件は港内又は水圧試験時（S）について評価します。',
  ),
  background: t(
    'A plate takes the still water moment that adds to the wave moment of the case. A longitudinal takes the one that adds to its own bending stress at the flange, whichever way the wave bends the ship.',
    '板には、そのケースの波浪中縦曲げモーメントと同じ向きの静水中縦曲げモーメントを用います。縦通防撓材には、波浪の向きによらず、面材の局部曲げ応力に加算される向きのものを用います。',
  ),
  source,
});
