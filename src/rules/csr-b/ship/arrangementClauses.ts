import { t } from '../../../calc';
import { csrB } from '../../common/clauses';
import { COMMENTARY_AND_PRINT, DOCUMENTS, readIn } from '../../common/sources';

const source = COMMENTARY_AND_PRINT;

export const arrangementClause = csrB('3/6', {
  title: t('Principles of structural arrangement', '構造配置原則'),
  summary: t(
    'This section sets how the hull is laid out before any member is sized: continuity, framing systems, mixed steels and the details of each part. The check covers the limits on framing, butts, inclined stiffeners, attachments, bilge keels and side frames, and no others.',
    '部材寸法の前提となる構造の連続性、構造様式、異なる鋼材の併用及び各部の詳細を定める節です。本チェックが扱うのは、二重底の構造様式、板厚差、傾斜した防撓材、付加物、ビルジキール及び倉内肋骨に関する制限のみです。',
  ),
  source,
});

export const doubleBottomClause = csrB('3/6/4.2.3, 6.1.2', {
  title: t('Framing and struts in the double bottom', '二重底の構造様式と支材'),
  summary: t(
    'From 120 m the double bottom is framed longitudinally in the cargo area, and its stiffeners may not rest on struts.',
    '長さ 120 m 以上の船舶では、貨物倉区域の二重底を縦式構造とし、防撓材を支材（ストラット）で支持することは認められません。',
  ),
  background: t(
    'ClassNK Part C only recommended longitudinal framing, from 90 m. Struts were ruled out at the request of shipowners.',
    '鋼船規則 C 編は 90 m 以上の船舶に縦式構造を推奨するだけでした。支材の禁止は船主の要望によるものです。',
  ),
  source,
});

export const buttClause = csrB('3/6/2.2.5', {
  title: t('Step in thickness between plates', '板の継手の板厚差'),
  summary: t(
    'In the direction of load, the step in as-built thickness at a butt is limited to half of the thicker plate. A larger change needs a plate of middle thickness between the two, and a taper on the thicker one.',
    '荷重を伝える方向の突合せ継手では、建造板厚の差を厚い方の板の 50 % までに制限します。それ以上の差がある場合は中間板を挿入し、厚い方の板にテーパーを付けます。',
  ),
  source,
});

export const angleClause = csrB('3/6/4.4.2', {
  title: t('Stiffeners not square to their plating', '取付け板と垂直でない防撓材'),
  summary: t(
    'From 75° a stiffener counts as upright. From 50° to 75° its section modulus is reduced for the angle. Below 50° it needs tripping brackets, and its modulus is found by direct calculation.',
    '取り付け角度が 75 度以上なら垂直とみなし、50 度以上 75 度未満では断面係数を角度に応じて修正します。50 度未満ではトリッピングブラケットを設け、断面係数は直接計算で求めます。',
  ),
  background: t(
    'Above 75° the loss of modulus is small enough to ignore. The direct calculation is the reading of the commentary; the rule does not spell it out.',
    '75 度を超える範囲では断面係数の差が小さいため無視します。直接計算によることは解説の見解で、規則本文には明記されていません。',
  ),
  source,
});

export const attachmentClause = csrB('3/6/2.3', {
  title: t('Attachments to higher strength steel', '高張力鋼との結合'),
  summary: t(
    'A hatch side coaming, or a sniped stiffener on a hull girder member, is made of steel as strong as the member that carries it.',
    'ハッチサイドコーミングや、縦強度部材に付く両端スニップの防撓材は、取り付け先の部材と同じ強度の鋼材とします。',
  ),
  background: t(
    'Such members are not counted in the hull girder, but they stretch with it and so take its stress.',
    'これらは縦強度に算入されませんが、船体とともに伸縮して縦曲げ応力を受けるためです。',
  ),
  source,
});

export const bilgeKeelClause = csrB('3/6/6.5.2', {
  title: t('Steel of the bilge keel', 'ビルジキールの鋼材'),
  summary: t(
    'A bilge keel and its ground bar have the yield stress of the bilge strake. A keel longer than 0.15L also has its grade.',
    'ビルジキールとその当て板は、ビルジ外板と同じ降伏応力の鋼材とします。長さが 0.15L を超えるビルジキールは、グレードも同じとします。',
  ),
  background: t(
    'Many owners asked for protection against damage at the ends of bilge keels. The 0.15L follows the treatment of long hatch side coamings in IACS UR S6.',
    'ビルジキール端部の損傷防止を求める意見が船主から多く寄せられたことによります。0.15L は、IACS UR S6 の長いハッチサイドコーミングの扱いに合わせた値です。',
  ),
  source,
});

export const gradeChange = t(
  'Grade D/DH was required of the whole lower bracket of a hold frame. It is now required of its web only.',
  '倉内肋骨の下部ブラケット全体に要求されていた D/DH 級鋼が、そのウェブのみの要求になりました。',
);

export const gradeClause = csrB('3/1/2.3', {
  title: t('Steel grade at the foot of a single side', '単船側構造の下部の鋼材グレード'),
  summary: t(
    'On single side BC-A and BC-B ships, grade D/DH or better is needed for the webs of the lower frame brackets, and for each shell strake that comes within 0.125 of the frame span above or below the top of the hopper. Grades go by as-built thickness; the general material classes apply as well.',
    '単船側構造の BC-A 船及び BC-B 船では、倉内肋骨下部ブラケットのウェブと、船側外板とホッパ斜板の交点から上下に肋骨スパンの 0.125 倍の範囲にかかる外板を D/DH 級鋼以上とします。グレードは建造板厚で決め、一般の使用区分も併せて適用します。',
  ),
  background: t(
    'The classes come from IACS UR S6. This addition answers SOLAS regulation XII/6.5.3: a crack in a weld must not be able to run at once through the side.',
    '使用区分は IACS UR S6 によります。この追加要件は、溶接部の亀裂が瞬時に伝播しないことを求める SOLAS 条約 XII 章 6.5.3 規則に対応するものです。',
  ),
  source: readIn(DOCUMENTS.corrigenda5, source),
  change: gradeChange,
});
