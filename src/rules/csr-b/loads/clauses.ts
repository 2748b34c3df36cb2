import { t } from '../../../calc';
import { csrB } from '../../common/clauses';
import { DOCUMENTS } from '../../common/sources';

const source = DOCUMENTS.bulkCommentary;

export const motionClause = csrB('4/2/2', {
  title: t('Ship motions', '船体運動'),
  summary: t(
    'Roll and pitch periods and angles, and the accelerations of heave, sway and surge. All are single amplitudes: the greatest in the life of the ship for strength (probability 10⁻⁸), and half of that for fatigue (10⁻⁴).',
    'ロールとピッチの周期・角度、及び上下揺・左右揺・前後揺の加速度を定めます。いずれも片振幅で、強度評価には一生のうちの最大値（超過確率 10⁻⁸）を、疲労評価にはその半分（10⁻⁴）を用います。',
  ),
  background: t(
    'The formulas come from the IACS working group on wave data and sea loads. The roll period is the natural period with added mass. The pitch period is that of the head wave in which pitch peaks, which is nearly the wave of greatest bending. Values from model tests or direct calculation may be accepted instead.',
    '算式は IACS の波浪データ・波浪荷重作業グループによるものです。ロール周期は付加質量を含む固有周期です。ピッチ周期はピッチが最大となる向波の周期で、縦曲げが最大となる波とほぼ一致します。模型試験や直接計算の値が認められることもあります。',
  ),
  source,
});

export const accelerationClause = csrB('4/2/3.2', {
  title: t('Accelerations at a point', '任意点の加速度'),
  summary: t(
    'In each load case, the components from roll, pitch, heave, sway, surge and the tilt of gravity are added with their load combination factors. For cargo and ballast they are taken at the centre of gravity of the hold or tank.',
    '荷重ケースごとに、ロール、ピッチ、上下揺、左右揺、前後揺及び重力の傾斜による成分を、荷重組合せ係数を掛けて合計します。貨物とバラストには、貨物倉又はタンクの重心での値を用います。',
  ),
  background: t('Yaw is left out because its share is small.', '船首揺の寄与は小さいため考慮しません。'),
  source,
});

export const stillWaterClause = csrB('4/3/2.2', {
  title: t('Still water bending moment', '静水中縦曲げモーメント'),
  summary: t(
    'The design moments are the greatest hogging and sagging moments of all loading conditions, or more if the designer chooses. A formula gives a first value at the preliminary stage.',
    '設計値は、全積付状態のうち最大のホギング及びサギングモーメント、又は設計者が定めるそれ以上の値です。初期設計の段階では簡易算式で推定できます。',
  ),
  background: t(
    'The formula is what the least section modulus of UR S7 can carry at the permissible stress of UR S11, less the wave moment.',
    '簡易算式は、UR S7 の最小断面係数が UR S11 の許容応力で負担できるモーメントから、波浪中縦曲げモーメントを差し引いたものです。',
  ),
  source,
});

export const waveLoadClause = csrB('4/3/3', {
  title: t('Hull girder wave loads', '波浪によるハルガーダ荷重'),
  summary: t(
    'Vertical bending moment, vertical shear force and horizontal bending moment along the ship, as magnitudes; the load case gives their signs. Flooded, 0.8 of the vertical loads apply; in harbour, 0.4.',
    '波浪中の縦曲げモーメント、せん断力及び水平曲げモーメントの船長方向分布を絶対値で定めます。符号は荷重ケースによります。縦曲げモーメントとせん断力は、浸水状態では 0.8 倍、港内状態では 0.4 倍とします。',
  ),
  background: t(
    'The vertical loads are those of UR S11: the greatest in 25 years. The factor 0.8 brings them down to the greatest in one year. Hogging and sagging differ because the response is not linear.',
    '縦曲げモーメントとせん断力は UR S11 によるもので、25 年間の最大値に相当します。係数 0.8 はこれを 1 年間の最大値に換算するものです。ホギングとサギングの違いは応答の非線形性によります。',
  ),
  source,
});

export const designWaveClause = csrB('4/4/1.2', {
  title: t('Equivalent design waves', '等価設計波'),
  summary: t(
    'Four regular waves stand for the worst seas: H and F for vertical bending in head and following seas, R for roll, and P for the pressure at the waterline.',
    '最も厳しい海象を 4 つの規則波で代表させます。H と F は向波・追波中の縦曲げ、R はロール、P は喫水線の波浪変動圧が最大となる波です。',
  ),
  background: t(
    'Each wave gives its own load the long-term extreme value for the North Atlantic. The formulas were compared with direct load analyses of 22 bulk carriers and 27 tankers. C_4 turns the highest irregular wave into a regular one; C_5 allows for non-linear and three-dimensional effects.',
    '各設計波は、支配的な荷重に北大西洋での長期予測値と同じ応答を生じさせます。算式は、ばら積貨物船 22 隻とタンカー 27 隻の直接荷重解析と比較されています。C_4 は最大波高を規則波高に換算する係数、C_5 は非線形影響と 3 次元影響の修正係数です。',
  ),
  source,
});

export const combinationClause = csrB('4/4/2.2', {
  title: t('Load cases and combination factors', '荷重ケースと荷重組合せ係数'),
  summary: t(
    'Each design wave gives two load cases, half a period apart: H1, H2, F1, F2, R1, R2, P1 and P2. Port is the weather side. Where structure or loading is not symmetric, R and P are repeated with the waves from starboard.',
    '各設計波から位相が半周期異なる 2 つの荷重ケースが得られます（H1、H2、F1、F2、R1、R2、P1、P2）。波上側は左舷です。構造又は積付が非対称の場合は、右舷を波上側とする R と P も評価します。',
  ),
  background: t(
    'A factor tells how much of its own extreme a load has reached at the instant when the leading load peaks. The factors come from series calculations in several loading conditions, which is why some depend on the draught.',
    '荷重組合せ係数は、支配的な荷重が最大となる瞬間に、他の荷重がそれぞれの最大値の何割に達しているかを表します。複数の積付状態でのシリーズ計算から定められたため、喫水に依存するものがあります。',
  ),
  source,
});

export const seaClause = csrB('4/5/1', {
  title: t('Sea pressure on side shell and bottom', '船側及び船底に作用する外圧'),
  summary: t(
    'Hydrostatic pressure plus the wave pressure of the load case, and never negative. Above the waterline, a positive waterline pressure falls off as a head of sea water.',
    '静水圧に各荷重ケースの波浪変動圧を加えたもので、負の値とはしません。喫水線より上では、喫水線での正の変動圧が海水の水頭に従って減少します。',
  ),
  background: t(
    'Each distribution is the pressure response in its design wave. Only head seas vary along the ship. In R the first term is the change of head from heel and the second comes from heave. The non-linear factors are 0.9 (H and F, from tank tests), 0.8 (R) and 0.65 (P).',
    '各分布は、それぞれの設計波中の圧力応答です。船長方向に変化するのは向波のみです。R の第 1 項は横傾斜による静水圧の変動、第 2 項は上下揺による変動です。非線形影響係数は 0.9（H と F、水槽試験による）、0.8（R）、0.65（P）です。',
  ),
  source,
});

export const deckClause = csrB('4/5/2', {
  title: t('Pressure on exposed decks', '暴露甲板上の外圧'),
  summary: t(
    'Green sea in H and F depends on the position along the ship; in R and P it follows the wave pressure at the deck edge. Deck cargo is taken with its vertical acceleration, and not at the same time as green sea. A breakwater earns no reduction.',
    'H と F の青波の圧力は船長方向の位置で決まり、R と P では甲板の船側位置の波浪変動圧によります。甲板上の積載物には上下加速度を考慮し、青波とは同時に作用させません。ウォーターブレーカによる軽減は認められません。',
  ),
  background: t(
    'The pressure in H and F is that of the Load Line Convention and UR S21, reduced for higher decks by φ.',
    'H と F の圧力は満載喫水線条約及び UR S21 によるもので、高い位置の甲板では係数 φ により軽減されます。',
  ),
  source,
});

export const cargoClause = csrB('4/6/1', {
  title: t('Pressure of dry bulk cargo', 'ばら積貨物による圧力'),
  summary: t(
    'Light cargo fills the hold and is taken as level. Heavy cargo forms a heap, flat over half the breadth and sloping at half the angle of repose. The pressure grows with the depth below that surface and falls as the panel gets steeper.',
    '貨物倉を満たす軽い貨物は、上面を水平とします。重い貨物は、幅の半分が水平で両側が安息角の半分で傾斜する荷姿とします。圧力はその上面からの深さに比例し、パネルが急傾斜になるほど小さくなります。',
  ),
  background: t(
    "K_C uses Jaky's earth pressure at rest, which fitted the tests better than Rankine's and lay on the safe side. Granular cargo barely follows horizontal acceleration, and tests gave the factor 0.25 for the tilt of gravity.",
    'K_C には Jaky の静止土圧係数を用います。Rankine の式より実験との相関が良く、安全側であったためです。粒状貨物は水平加速度の影響をほとんど受けず、重力の傾斜成分に対する係数 0.25 は実験から定められました。',
  ),
  source,
});

export const liquidClause = csrB('4/6/2', {
  title: t('Pressure of liquids', '液体による面外圧力'),
  summary: t(
    'The static head allows for the air pipe or a safety valve, and is at least 25 kN/m² for local strength. The inertial pressure grows with the distance from the point of the tank that is uppermost in the load case. Flow-through ballast exchange is a static case of its own.',
    '静圧には空気管の高さ又は安全弁の設定圧力を考慮し、局部強度では 25 kN/m² 以上とします。慣性圧力は、各荷重ケースでタンクの最も高くなる点からの距離に比例します。フロースルー法によるバラスト水交換は、別の静的なケースとして扱います。',
  ),
  background: t(
    'Head seas bring longitudinal and vertical acceleration, beam seas transverse and vertical. In following seas the ship hardly moves, so F has no inertial pressure.',
    '向波では前後と上下、横波では左右と上下の加速度を考慮します。追波では船体運動がほとんどないため、F に慣性圧力はありません。',
  ),
  source,
});

export const floodingClause = csrB('4/6/3.2.1', {
  title: t('Pressure in flooded condition', '浸水状態の面外圧力'),
  summary: t(
    'Boundaries of compartments that carry no liquid take a head up to the freeboard deck, or to the deepest damage waterline, with part of the vertical acceleration. The shell is exempt. Corrugated hold bulkheads and the double bottom have rules of their own, from UR S18 and S20.',
    '液体を積載しない区画の境界には、乾舷甲板（又は損傷時の最も深い水線）までの水頭に、上下加速度の一部を加味して考慮します。外板には適用しません。波形横隔壁と二重底には、UR S18 及び S20 に基づく別の規定があります。',
  ),
  source,
});

export const testingClause = csrB('4/6/4', {
  title: t('Testing pressure', '水圧試験時の圧力'),
  summary: t(
    'The static pressure under the test head, which depends on the kind of compartment.',
    '区画の種類に応じて定まる試験水頭による静水圧です。',
  ),
  source,
});

export const shipEndsClause = csrB('9/1/3.2.1, 9/2/2.2.1', {
  title: t('Lateral pressure in the fore and aft parts', '船首部及び船尾部の面外圧力'),
  summary: t(
    'The intact pressure for scantlings at the ends of the ship is the greatest of all load cases.',
    '船首部及び船尾部の部材寸法には、非損傷状態の全荷重ケースのうち最大の圧力を用います。',
  ),
  change: t(
    'It named the sea pressure only. It now names the sea pressure or the static and inertial pressure of liquid in a tank.',
    '改正前は外圧のみを規定していました。改正後は、外圧又はタンク内の液体の静圧・慣性圧力を用います。',
  ),
  source: DOCUMENTS.corrigenda5,
});
