import { type Text, t } from '../calc/text';
import { NUMBER_FIELDS } from '../hull/read/rows';
import { COMPARTMENT_LABELS, OUTSIDE_LABELS, ROLE_LABELS, type SectionTable } from '../hull/section';
import type { ColumnSpec } from './table/columns';

export const TABLE_LABELS: Record<SectionTable, Text> = {
  plates: t('Plates', '板'),
  stiffeners: t('Stiffeners', '防撓材'),
  frames: t('Side frames', '倉内肋骨'),
  compartments: t('Compartments', '区画'),
  spaces: t('Spaces', '空間'),
};

export const PROFILE_LABELS = {
  flat: t('Flat bar', '平鋼'),
  tee: t('Tee', 'T 形鋼'),
  angle: t('Angle', '山形鋼'),
  bulb: t('Bulb flat', 'バルブプレート'),
};

const number = (key: keyof typeof NUMBER_FIELDS, en: string, ja: string): ColumnSpec => ({
  key,
  kind: 'number',
  unit: NUMBER_FIELDS[key].unit,
  label: t(en, ja),
});

const flag = (key: string, en: string, ja: string): ColumnSpec => ({ key, kind: 'flag', label: t(en, ja) });

const choice = (key: string, label: Text, options: Readonly<Record<string, Text>>): ColumnSpec => ({
  key,
  kind: Object.keys(options).length > 0 ? 'choice' : 'text',
  label,
  options: Object.entries(options).map(([value, name]) => ({ value, label: name })),
});

const NAME: ColumnSpec = { key: 'name', kind: 'text', label: t('Name', '名称') };
const CORROSION = number('t_c', 'Corrosion addition', '腐食予備厚');
const YIELD = number('R_eH', 'Yield stress', '降伏応力');

const LOCKED = flag('locked', 'Locked against sizing', '寸法を固定（自動調整しない）');

const plateColumns = (faces: Record<string, Text>): ColumnSpec[] => [
  NAME,
  number('y1', 'Point 1', '始点'),
  number('z1', 'Point 1', '始点'),
  number('y2', 'Point 2', '終点'),
  number('z2', 'Point 2', '終点'),
  number('t', 'Gross thickness', 'グロス板厚'),
  CORROSION,
  YIELD,
  choice('framing', t('Framing', '構造様式'), {
    longitudinal: t('Longitudinal', '縦式'),
    transverse: t('Transverse', '横式'),
  }),
  number('span', 'Web/frame spacing', '横桁・肋骨の心距'),
  number('radius', 'Radius', '半径'),
  choice('role', t('Role', '部材の種類'), ROLE_LABELS),
  choice('left', t('On its left, going from 1 to 2', '始点から見て左側'), faces),
  choice('right', t('On its right, going from 1 to 2', '始点から見て右側'), faces),
  flag('nonEffective', 'Non-effective', '縦強度に不算入'),
  flag('nonTight', 'Non-tight on the centreline', '中心線上の非水密板'),
  LOCKED,
];

const PROFILE_COLUMNS: ColumnSpec[] = [
  choice('type', t('Type', '形状'), PROFILE_LABELS),
  number('h_w', 'Web height', 'ウェブの高さ'),
  number('t_w', 'Web thickness', 'ウェブの厚さ'),
  number('b_f', 'Flange breadth', '面材の幅'),
  number('t_f', 'Flange thickness', '面材の厚さ'),
  CORROSION,
  YIELD,
  {
    key: 'profile',
    kind: 'text',
    label: t('Catalogue bulb, such as HP300x12', 'バルブプレートの呼称（例：HP300x12）'),
  },
];

const stiffenerColumns = (plates: Record<string, Text>): ColumnSpec[] => [
  choice('plate', t('Plate', '取付け板'), plates),
  number('first', 'From point 1', '始点からの距離'),
  number('spacing', 'Spacing', '心距'),
  number('count', 'Number', '本数'),
  choice('side', t('Side, going from 1 to 2', '取付け側（始点から見て）'), {
    left: t('Left', '左'),
    right: t('Right', '右'),
  }),
  ...PROFILE_COLUMNS,
  LOCKED,
];

const frameColumns = (plates: Record<string, Text>): ColumnSpec[] => [
  choice('plate', t('Lowest plate', '最下部の取付け板'), plates),
  ...PROFILE_COLUMNS,
  number('h_LB', 'Lower bracket depth', '下部ブラケットの深さ'),
  number('t_LB', 'Lower bracket thickness', '下部ブラケットの厚さ'),
  number('h_UB', 'Upper bracket depth', '上部ブラケットの深さ'),
  number('t_UB', 'Upper bracket thickness', '上部ブラケットの厚さ'),
];

const COMPARTMENT_COLUMNS: ColumnSpec[] = [
  NAME,
  choice('kind', t('Kind', '種類'), COMPARTMENT_LABELS),
  number('length', 'Length', '長さ'),
  number('density', 'Density', '密度'),
  number('z_top', 'Top, if higher', '頂部の高さ'),
  number('d_AP', 'Air pipe height', '空気管の高さ'),
  number('P_PV', 'Relief valve', '逃し弁の設定圧力'),
  number('cargoMass', 'Cargo mass', '貨物質量'),
  number('reposeAngle', 'Angle of repose', '安息角'),
  flag('ballastHold', 'Ballast hold', 'バラスト兼用倉'),
  flag('flowThrough', 'Flow-through (blank: yes)', 'フロースルー法（空欄：あり）'),
  flag('heated', 'Heated', '加熱あり'),
  flag('woodenCeiling', 'Wooden ceiling', '木製内張り'),
];

const spaceColumns = (faces: Record<string, Text>): ColumnSpec[] => [
  choice('compartment', t('Compartment', '区画'), faces),
  number('y', 'A point inside', '内部の点'),
  number('z', 'A point inside', '内部の点'),
];

/** The section's own fields, beside its tables. */
export const SECTION_FIELDS: ColumnSpec[] = [
  { ...NAME, label: t('Name, by which an item’s "section" refers to it', '名称（項目の「section」で指定）') },
  number('x', 'Position from the aft end of L', '断面の位置（L の後端から）'),
  { ...flag('symmetric', 'Only y ≥ 0 is given', '左右対称（y ≥ 0 の側のみ入力）'), required: true },
];

/** A column that refers to another table offers that table's names. */
export function columnsOf(table: SectionTable, namesIn: (table: SectionTable) => string[]): ColumnSpec[] {
  const named = (other: SectionTable) => Object.fromEntries(namesIn(other).map((name) => [name, t(name, name)]));
  const faces = () => ({ ...named('compartments'), ...OUTSIDE_LABELS });
  if (table === 'plates') return plateColumns(faces());
  if (table === 'frames') return frameColumns(named('plates'));
  if (table === 'spaces') return spaceColumns(faces());
  return table === 'stiffeners' ? stiffenerColumns(named('plates')) : COMPARTMENT_COLUMNS;
}
