import { type Drawing, defineCheck, dimension, MECHANICS, type Scope, type Step, type Steps } from '../../calc';
import { Absent } from '../../calc/evaluate/sheetScope';
import { type Text, t } from '../../calc/text';
import type { Scantlings } from '../../hull/geometry/bars';
import { type SectionProperties, sectionProperties } from '../../hull/properties';
import { sideScantlings, yieldingFirst } from '../../hull/steelZones';
import { hullMethod } from '../common/clauses';
import { TOPICS } from '../common/topics';
import { girderOf } from './projectSection';
import { neutralAxis, plating, profile } from './sectionShapes';

const source = t('Beam theory', '梁理論');

const netClause = hullMethod('net50', {
  title: t('Section properties on net50 scantlings', 'net50 寸法による断面性能'),
  summary: t(
    'Half the corrosion addition comes off every thickness. Plates are thin rectangles, with no deduction where they meet. Non-effective plates and their longitudinals are left out.',
    'すべての板厚から腐食予備厚の半分を控除します。板は薄い長方形とし、交差部の重複は控除しません。縦強度に算入しない板とその縦通防撓材は除きます。',
  ),
  background: t(
    'A whole section does not waste as fast as its worst plate, so the hull girder keeps half the addition.',
    '断面全体の衰耗は個々の板の最大衰耗より小さいため、ハルガーダでは腐食予備厚の半分だけを控除します。',
  ),
  source,
});

const grossClause = hullMethod(t('Gross', 'グロス'), {
  title: t('Section properties on gross scantlings', 'グロス寸法による断面性能'),
  summary: t(
    'The same sums with the thicknesses as given. The mass is that of all longitudinal steel, effective or not.',
    '入力した板厚のまま同じ計算を行います。質量は、縦強度への算入の有無によらず、すべての縦通部材の合計です。',
  ),
  source,
});

type Key = keyof SectionProperties;
type Row = readonly [unit: string, label: Text, method: Text];

const PLATING_THERE = t('Of the plating at that height', 'その高さの板の値');
const ROWS = {
  A: ['m²', t('Area', '断面積'), t('Sum over the effective members', '有効な部材の合計')],
  z_n: ['m', t('Neutral axis above the baseline', '中性軸の基線からの高さ'), t('Centroid of the area', '断面の図心')],
  I_y: [
    'm⁴',
    t('Moment of inertia for vertical bending', '水平中性軸まわりの断面二次モーメント'),
    t('About the horizontal axis through the centroid', '図心を通る水平軸まわりの合計'),
  ],
  I_z: [
    'm⁴',
    t('Moment of inertia for horizontal bending', '垂直中性軸まわりの断面二次モーメント'),
    t('About the vertical axis through the centroid', '図心を通る垂直軸まわりの合計'),
  ],
  S: [
    'm³',
    t('First moment above the neutral axis', '中性軸より上方の断面一次モーメント'),
    t('Sum of area times lever', '面積と中性軸からの距離の積の合計'),
  ],
  M_p: [
    'kNm',
    t('Fully plastic moment', '全塑性モーメント'),
    t('Every member at its yield stress, with no buckling', '座屈を考えず、全部材が降伏応力に達した状態'),
  ],
  z_deck: [
    'm',
    t('Height of the deck fibre', '甲板側の評価位置の高さ'),
    t('The strength deck at side, or else the highest effective plating', '船側における強力甲板、又は最も高い有効な板'),
  ],
  z_bottom: [
    'm',
    t('Height of the bottom fibre', '船底側の評価位置の高さ'),
    t('The lowest effective plating', '最も低い有効な板'),
  ],
  R_eH_deck: ['N/mm²', t('Yield stress at deck', '甲板の降伏応力'), PLATING_THERE],
  R_eH_bottom: ['N/mm²', t('Yield stress at bottom', '船底の降伏応力'), PLATING_THERE],
  mass: ['t/m', t('Mass per metre', '単位長さ当たりの質量'), t('All longitudinal steel', 'すべての縦通部材の合計')],
} as const satisfies Partial<Record<Key, Row>>;

const propertiesOf = (scope: Scope, scantlings: Scantlings): SectionProperties =>
  scope.once(scantlings, () => sectionProperties(girderOf(scope).geometry, scantlings));

/** `read` gives the properties of another section than the one drawn, such as that with a rule's corrosion. */
export function propertyStep(key: keyof typeof ROWS, scantlings: Scantlings = 'net50', read = propertiesOf): Step {
  const [unit, label, method] = ROWS[key];
  return {
    label,
    unit,
    method,
    basis: MECHANICS,
    scantling: unit === 'm' || unit === 'N/mm²' ? undefined : scantlings,
    compute: (scope) => read(scope, scantlings)[key],
  };
}

const WEAKER_STEEL = t(
  'Steel weaker than that of the deck or bottom lies so near it that it yields first. A check of deck and bottom alone does not cover it: check every member of the section.',
  '甲板又は船底より低強度の鋼材がその近くにあり、先に降伏します。甲板と船底だけの評価では不十分です。断面の全部材チェックを行ってください。',
);

function deckSteel(scope: Scope): number {
  const net50 = propertiesOf(scope, 'net50');
  const places = yieldingFirst(girderOf(scope).geometry, net50);
  if (places.length > 0) scope.warn({ message: WEAKER_STEEL, places });
  return net50.R_eH_deck;
}

/** A value that only some sections have. */
function ifAny(value: number | undefined): number {
  if (value === undefined) throw new Absent([]);
  return value;
}

const SIDE_STEPS: Steps = {
  R_eH_side: {
    label: t('Least yield stress of the sides', '船側部の降伏応力（最小値）'),
    unit: 'N/mm²',
    basis: MECHANICS,
    method: t('Of the side shell, the sheer strake and any inner side', '船側外板、舷側厚板及び内殻縦通隔壁の最小値'),
    compute: (scope) => ifAny(sideScantlings(girderOf(scope).geometry)?.R_eH_side),
  },
  t_S: {
    label: t('Least net50 thickness of the side shell', '船側外板の最小板厚（net50）'),
    unit: 'mm',
    scantling: 'net50',
    basis: MECHANICS,
    method: t('Of the side shell and the sheer strake', '船側外板及び舷側厚板の最小値'),
    compute: (scope) => ifAny(sideScantlings(girderOf(scope).geometry)?.t_S),
  },
  x: {
    label: t('Section from the aft end', '断面の位置（L の後端から）'),
    unit: 'm',
    basis: MECHANICS,
    method: t('As given with the section', '断面に入力した位置'),
    compute: (scope) => ifAny(girderOf(scope).section.x),
  },
};

const gross = ({ en, ja }: Text) => t(`${en}, gross`, `${ja}（グロス）`);
const grossStep = (key: keyof typeof ROWS): Step => ({ ...propertyStep(key, 'gross'), label: gross(ROWS[key][1]) });
const netSteps = (...keys: (keyof typeof ROWS)[]): Steps =>
  Object.fromEntries(keys.map((key) => [key, propertyStep(key)]));

const AT_DECK = t('Section modulus at deck', '甲板の断面係数');
const AT_BOTTOM = t('Section modulus at bottom', '船底の断面係数');

const headline = { headline: true } as const;

function drawSection(scope: Scope): Drawing {
  const { geometry } = girderOf(scope);
  const [z_n, y] = [scope.num('z_n'), geometry.bounds.yMax];
  const toneOf = (plate: number) => (geometry.plates[plate]?.source.nonEffective ? 'muted' : 'ink');
  return {
    kind: 'drawing',
    shapes: [
      ...geometry.plates.map((plate, index) => plating(plate.line, toneOf(index))),
      ...geometry.stiffeners.map(({ outline, plate }) => profile(outline, toneOf(plate))),
      ...neutralAxis(geometry, z_n),
      dimension([y, 0], [y, z_n], 'z_n', -20),
    ],
    legend: [
      { tone: 'ink', name: t('Effective', '縦強度に算入') },
      { tone: 'muted', name: t('Not effective', '算入しない') },
    ],
  };
}

export const properties = defineCheck({
  id: 'hull.properties',
  title: t('Section properties', '中央横断面の断面性能'),
  summary: t(
    "Area, neutral axis, inertia and moduli of the project's midship section, net50 and gross. Other checks take them by link.",
    'プロジェクトの中央横断面について、断面積、中性軸、断面二次モーメント、断面係数を net50 とグロスで求めます。他のチェックからリンクして使えます。',
  ),
  topic: TOPICS.section,
  clause: netClause,
  section: 'required',
  inputs: {},
  steps: {
    A: propertyStep('A'),
    z_n: { ...propertyStep('z_n'), ...headline },
    I_y: { ...propertyStep('I_y'), ...headline },
    ...netSteps('I_z', 'z_deck', 'z_bottom'),
    Z_deck: {
      label: AT_DECK,
      unit: 'm³',
      scantling: 'net50',
      basis: MECHANICS,
      expr: 'I_y / (z_deck - z_n)',
      ...headline,
    },
    Z_bottom: {
      label: AT_BOTTOM,
      unit: 'm³',
      scantling: 'net50',
      basis: MECHANICS,
      expr: 'I_y / (z_n - z_bottom)',
      ...headline,
    },
    R_eH_deck: { ...propertyStep('R_eH_deck'), compute: deckSteel },
    ...netSteps('R_eH_bottom', 'S', 'M_p'),
    ...SIDE_STEPS,
    A_gross: { ...grossStep('A'), clause: grossClause },
    z_n_gross: grossStep('z_n'),
    I_y_gross: grossStep('I_y'),
    I_z_gross: grossStep('I_z'),
    Z_deck_gross: {
      label: gross(AT_DECK),
      unit: 'm³',
      scantling: 'gross',
      basis: MECHANICS,
      expr: 'I_y_gross / (z_deck - z_n_gross)',
    },
    Z_bottom_gross: {
      label: gross(AT_BOTTOM),
      unit: 'm³',
      scantling: 'gross',
      basis: MECHANICS,
      expr: 'I_y_gross / (z_n_gross - z_bottom)',
    },
    S_gross: grossStep('S'),
    M_p_gross: grossStep('M_p'),
    mass: { ...propertyStep('mass', 'gross'), ...headline },
  },
  figures: [{ title: t('The section and its neutral axis', '横断面と中性軸'), draw: drawSection }],
  example: {},
});
