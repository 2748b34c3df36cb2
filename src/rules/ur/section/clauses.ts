import { t } from '../../../calc';
import { unified } from '../../common/clauses';
import { readIn } from '../../common/sources';
import { TEXTS } from '../ship/sources';

export const s11SectionClause = unified('S11', {
  title: t('Longitudinal strength standard', '縦強度基準'),
  summary: t(
    'The gross section is judged for modulus and inertia, and each plate for shear. Each panel and longitudinal is judged for buckling: in hogging (HOG) below the neutral axis, and in sagging (SAG) above it, with the greater shear force of either sign. The corrosion additions entered play no part in the verdict.',
    'グロス断面について断面係数と断面二次モーメントを、各板についてせん断応力を判定します。各板パネルと縦通防撓材の座屈は、中性軸より下方ではホギング（HOG）、上方ではサギング（SAG）で、正負のうち大きい方のせん断力とともに判定します。入力した腐食予備厚は判定に用いません。',
  ),
  background: t(
    'Where the UR is silent, Hullcheck chooses as follows. A plate, a web and a flange each take the deduction for their own slope and spaces; any cargo hold counts as carrying dry bulk. A panel that crosses a seam is judged at each thickness over its whole breadth. A longitudinal takes the thinner and the weaker of the plates beside it. Curved panels and free edges take their factors from UR S11A.',
    'S11 に規定のない点は、次のとおり扱います。板、ウェブ及び面材は、それぞれの傾斜と接する区画による控除量を用い、貨物倉は全てばら積貨物を積むものとします。板継ぎをまたぐパネルは、各板厚について全幅で判定します。縦通防撓材の取付け板は、両側のうち薄い方の板厚と低い方の降伏応力とします。曲面パネルと自由縁の係数は S11A によります。',
  ),
  source: readIn(TEXTS.S11, TEXTS.S4, TEXTS.S5, TEXTS.S7),
});

export const s11aSectionClause = unified('S11A', {
  title: t('Longitudinal strength standard for container ships', 'コンテナ船の縦強度基準'),
  summary: t(
    'The section takes the corrosion additions of the UR, whatever was entered. It is judged in hogging (HOG) and sagging (SAG) for stiffness, for yield in bending and shear at every member, for the buckling of every panel and longitudinal, and from 150 m for ultimate strength.',
    '断面には、入力値によらず S11A の腐食予備厚を用います。ホギング（HOG）とサギング（SAG）について、剛性、全部材の曲げ及びせん断による降伏、全ての板パネルと縦通防撓材の座屈、並びに長さ 150 m 以上では縦曲げ最終強度を判定します。',
  ),
  background: t(
    'Where the UR is silent, Hullcheck chooses as follows. Longitudinals are continuous. Their static pressure is that of the sea at the scantling draught or of a full tank, each with nothing against it, and their shear stress is the greatest in the panels beside them. Other plating on a panel’s edge adds nothing to F_long. A free edge takes the cases of Table 2 that need the society’s agreement, which are weaker than simple support. The ultimate moment has not been compared with a collapse test of a whole girder.',
    'S11A に規定のない点は、次のとおり扱います。縦通防撓材は連続とします。その静圧は、構造用喫水での海水圧又は満載タンクの圧力とし、反対側の圧力は差し引きません。せん断応力は両側のパネルの最大値とします。パネルの辺が他の板で支持される場合、F_long の割増しは行いません。自由縁には、表 2 のうち船級協会の同意を要するケース（単純支持より低強度）を用います。最終強度の計算は、ハルガーダ全体の崩壊実験とは比較していません。',
  ),
  source: readIn(TEXTS.S11A, TEXTS.S4),
});
