import { t } from '../../../calc';
import { csrB } from '../../common/clauses';
import { COMMENTARY_AND_PRINT, DOCUMENTS } from '../../common/sources';

export const assessmentClause = csrB('8/2', {
  title: t('Fatigue strength assessment', '疲労強度評価'),
  summary: t(
    'On ships of 150 m and above, the details of the cargo area must last 25 years in the North Atlantic. The damage from wave loads, summed over the loading conditions, may not exceed 1. Vibration, low-cycle loads and slamming are not covered.',
    '長さ 150 m 以上の船舶では、貨物区域の構造詳細に北大西洋で 25 年の疲労寿命が求められます。波浪荷重による疲労被害度を積付状態ごとに求め、その合計を 1 以下とします。振動、低サイクル荷重、スラミングは対象外です。',
  ),
  background: t(
    'Hulls crack in other places than bridges and offshore structures do, chiefly because of mean stress, so the rule corrects for it. The limit of 1 has no safety factor of its own: the margin lies in the S–N curve, which is two standard deviations below the mean.',
    '船体の疲労損傷は橋梁や海洋構造物と傾向が異なり、その主因が平均応力であるため、本規則は平均応力の影響を補正します。基準値 1 に安全率はなく、平均から 2 標準偏差下げた S-N 線図に余裕が含まれています。',
  ),
  source: DOCUMENTS.bulkCommentary,
});

export const notchStressClause = csrB('8/2/2', {
  title: t('Equivalent notch stress range', '等価ノッチ応力範囲'),
  summary: t(
    'In each loading condition the load case with the greatest stress range is used. That range is corrected for the local mean stress and multiplied by a notch factor for the kind of joint. The condition with the highest tension is called condition 1.',
    '各積付状態で応力範囲が最大の荷重ケースを用い、局所平均応力による修正と、継手の種類に応じた疲労ノッチ係数を考慮します。引張側の最大応力が最も大きい積付状態を「状態 1」とします。',
  ),
  background: t(
    'The local mean stress is the structural mean stress plus the residual stress. Where the peak passes yield, the residual stress shakes down. Condition 1 sets how far, and the other conditions are measured from it. The mean stress factor follows MIL-HDBK. The notch factor lets one S–N curve serve both welds and parent metal.',
    '局所平均応力は構造的な平均応力と残留応力の和です。最大応力が降伏応力を超えると残留応力はシェイクダウンし、その量は状態 1 で決まるため、他の積付状態は状態 1 を基準に評価します。平均応力の修正係数は MIL-HDBK の手法に倣っています。ノッチ係数により、溶接部と母材を 1 本の S-N 線図で評価できます。',
  ),
  source: DOCUMENTS.bulkCommentary,
});

export const damageClause = csrB('8/2/3', {
  title: t('Calculation of fatigue damage', '疲労被害度計算'),
  summary: t(
    'The notch stress range is corrected for corrosion, steel strength and thickness. Stress ranges are taken to be exponentially distributed, and the damage follows from Miner’s rule for the share of the life spent in each loading condition.',
    'ノッチ応力範囲を腐食環境、材料強度及び板厚で修正します。応力範囲の長期分布を指数分布とし、各積付状態の頻度に応じた疲労被害度を線形累積被害則で求めます。',
  ),
  background: t(
    'The S–N curve is the UK HSE B curve for parent metal, with Haibach’s flatter slope for small ranges. Corrosion halves the life; the factors assume that the coating lasts 20 of the 25 years, or 22 in milder spaces. Time in port and in calm water leaves 85 % of the life. The shares of the loading conditions came from a survey of shipowners.',
    'S-N 線図は UK HSE の母材用 B 線図で、小さい応力範囲には Haibach 則を用います。腐食環境では寿命が半減するものとし、塗装の有効期間を 25 年中 20 年（腐食しにくい区画は 22 年）として係数を定めています。停泊と静穏海域の航海を除いた 85 % を有効とし、積付状態の頻度は船会社へのアンケートによります。',
  ),
  source: DOCUMENTS.bulkCommentary,
});

export const hatchCornerChange = t(
  'The term b/(1.23 l_CD + 0.8b) in K_gh became 2b/(1.23 l_CD + 1.6b), which raises the hot spot stress.',
  'K_gh の算式中の b/(1.23 l_CD + 0.8b) が 2b/(1.23 l_CD + 1.6b) に改められ、ホットスポット応力が大きくなりました。',
);

export const hatchCornerClause = csrB('8/5/3.1.1', {
  title: t('Hot spot stress range at a hatch corner', 'ハッチコーナーのホットスポット応力範囲'),
  summary: t(
    'The nominal stress range from wave torsion is multiplied by a stress concentration factor of at least 1. The factor falls as the corner’s radius grows, and is lower for an ellipse drawn out along the stress.',
    '波浪捩りモーメントによる公称応力範囲に、1 以上の応力集中係数を乗じます。係数はコーナーの径が大きいほど、また応力方向に長い楕円ほど小さくなります。',
  ),
  background: t(
    'Oblique seas twist the open hull and bend the cross decks. That governs the stress at hatch corners, so no other wave is considered for them.',
    '斜め波による船体の捩りでクロスデッキが曲げられ、これがハッチコーナーの応力を支配します。このため、ハッチコーナーでは斜め波のみを考慮します。',
  ),
  source: DOCUMENTS.corrigenda5,
  change: hatchCornerChange,
});

export const hotSpotClause = csrB('8/3', {
  title: t('Hot spot stress range and mean stress', 'ホットスポット応力範囲と平均応力'),
  summary: t(
    'Each design wave is applied at its crest and its trough. The difference between the two hot spot stresses is the range, and their average the mean. If the model carries only the local loads, beam stresses from the wave moments are added to each, and that of the still water moment to the mean.',
    '各設計波について、波の山と谷の 2 状態を考えます。ホットスポット応力の差を応力範囲、平均を平均応力とします。モデルに局部荷重のみを負荷した場合は、各状態に波浪中曲げモーメントによる梁理論の応力を、平均応力に静水中縦曲げモーメントによる応力を加えます。',
  ),
  background: t(
    'In primary members the hull girder stress is hardly concentrated, so its factor is 1.0.',
    '主要部材ではハルガーダ応力の応力集中率が 1.0 に近いため、これを 1.0 とします。',
  ),
  source: DOCUMENTS.bulkCommentary,
});

export const longitudinalClause = csrB('8/4/2.3, 3.3', {
  title: t('Hot spot stresses of a longitudinal by beam theory', '簡易手法による縦通防撓材のホットスポット応力'),
  summary: t(
    'Nominal stresses at the face plate, from hull girder bending and from the pressure on either side, are each multiplied by the stress concentration factors of the end connection, and added with their signs. The mean stress is that in still water. At a bulkhead or stool, the displacement of the next web adds to the range.',
    'ハルガーダの曲げと両側の圧力による面材の公称応力に、端部結合の応力集中係数をそれぞれ乗じ、符号を考慮して重ね合わせます。平均応力は静水中の応力とします。横隔壁又はスツールの位置では、隣の横桁との相対変位による応力を加えます。',
  ),
  background: t(
    'The factors for typical connections came from FE analyses. An unsymmetric profile twists under pressure, which K_s allows for. Near the waterline or a liquid surface the pressure cannot go negative, so the rule reduces its range there.',
    '代表的な継手の応力集中係数は FE 解析によります。非対称断面は圧力で横倒れするため、K_s でこれを考慮します。喫水線や液面の付近では負圧が生じないため、規則は圧力の変動範囲を修正します。',
  ),
  source: COMMENTARY_AND_PRINT,
});
