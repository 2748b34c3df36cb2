import { t } from '../../../calc';
import { csrT } from '../../common/clauses';
import { DOCUMENTS } from '../../common/sources';

const source = DOCUMENTS.krTanker;

export const platePressureClause = csrT(t('Table 8.2.4', '表 8.2.4'), {
  title: t('Plating under lateral pressure', '面外圧力を受ける板の板厚'),
  summary: t(
    'The net thickness grows with the spacing and the root of the pressure, and is the greatest of all design load sets. Hull girder stress lowers the permissible stress, twice as fast under transverse framing. Static loads (AC1) are allowed less stress than loads at sea (AC2). A corrugation takes its own coefficients (8/2.5.6.4).',
    '要求ネット板厚は心距と圧力の平方根に比例し、全ての設計荷重条件のうちの最大値とします。ハルガーダ応力が大きいほど許容応力は下がり、横式構造ではその影響が 2 倍になります。静的荷重（AC1）の許容応力は、航海中の荷重（AC2）より低い値です。波形隔壁には別の係数を用います（8/2.5.6.4）。',
  ),
  source,
});

export const minimumClause = csrT('8/2.1.5, 2.1.6', {
  title: t('Minimum net thickness in the cargo tank region', '貨物タンク区域の最小ネット板厚'),
  summary: t(
    'Plating, stiffeners and the webs of girders each have a least net thickness that grows with the length of the ship, up to 300 m. A tight girder or stringer is also a tank boundary, and must meet both figures.',
    '板、防撓材及び桁のウェブには、船の長さ（300 m まで）に応じた最小ネット板厚があります。水密の桁はタンクの境界でもあるため、両方の値を満足する必要があります。',
  ),
  source,
});

export const shellClause = csrT('8/2.2', {
  title: t('Keel, bilge and quay contact', '平板竜骨、ビルジ外板及び接岸接触範囲'),
  summary: t(
    'The keel has a least breadth. The bilge is no thinner than the bottom and side beside it need be; without longitudinals it must also stand the sea pressure as an arch, and so must flat plating that reaches more than a quarter of a spacing past the last longitudinal. The side has a further minimum where it may touch a quay: from 0.3 m below the least ballast draught to 0.25T_SC, and at least 2.2 m, above the scantling draught.',
    '平板竜骨には最小幅があります。ビルジ外板は、隣接する船底外板及び船側外板の要求板厚以上とします。縦通防撓材がない場合はアーチとして海水圧に耐える板厚も必要で、最寄りの縦通防撓材から心距の 1/4 を超えて張り出す平板部も同様です。船側外板のうち岸壁に接触し得る範囲（最小バラスト喫水の 0.3 m 下から、構造用喫水の上方 0.25T_SC（2.2 m 以上）まで）には、別の最小板厚があります。',
  ),
  source,
});

export const proportionClause = csrT('10/2.2', {
  title: t('Proportions of plates and stiffeners', '板及び防撓材の寸法比'),
  summary: t(
    'Plates, webs and flanges each have a limit on breadth over net thickness, which tightens with the yield stress. A flange is at least a quarter as broad as its web is deep. A stiffener with 80 % of its plate needs a least moment of inertia.',
    '板、ウェブ及び面材には幅とネット板厚の比の制限があり、降伏応力が高いほど厳しくなります。面材の幅はウェブ深さの 1/4 以上とします。防撓材には、心距の 80 % の取付け板を含めた断面二次モーメントの最小値があります。',
  ),
  source,
});

export const stiffenerClause = csrT(t('Tables 8.2.5, 8.2.6', '表 8.2.5、8.2.6'), {
  title: t('Stiffeners under lateral pressure', '面外圧力を受ける防撓材'),
  summary: t(
    'The section modulus and the web thickness are those of a beam with fixed ends, and the greatest of all design load sets. Hull girder stress lowers the permissible stress only where it adds to the bending stress in the flange at the ends: tension with pressure on the stiffener’s side, or compression with pressure on the other.',
    '断面係数とウェブ板厚は両端固定梁として求め、全ての設計荷重条件のうちの最大値とします。ハルガーダ応力により許容応力が下がるのは、端部の面材の曲げ応力に加算される場合、すなわち引張で圧力が防撓材側から作用するか、圧縮で反対側から作用する場合のみです。',
  ),
  background: t(
    'The rule lets equal neighbours be sized as a group (3/5.2.1.3), and end brackets shorten the span. Neither is used here.',
    '規則では、同じ寸法の隣接する防撓材をまとめて評価すること（3/5.2.1.3）や、端部ブラケットによるスパンの低減が認められていますが、ここではいずれも用いません。',
  ),
  source,
});

export const netProfileClause = csrT('6/3.3.3', {
  title: t('Net properties of a stiffener', '防撓材のネット断面性能'),
  summary: t(
    'The whole corrosion addition comes off the web, the flange and the attached plate; depth and breadth stay as built. A bulb is worked here as an equivalent angle.',
    'ウェブ、面材及び取付け板から腐食予備厚の全量を控除し、深さと幅は建造寸法のままとします。ここではバルブプレートを等価な山形鋼として扱います。',
  ),
  source,
});
