import {
  arrow,
  atLeast,
  box,
  choice,
  defineCheck,
  dimension,
  drawing,
  type Figure,
  flag,
  MECHANICS,
  offered,
  type Point,
  type Scope,
  same,
  solid,
  t,
} from '../../../calc';
import { csrT } from '../../common/clauses';
import { oneOf } from '../../common/conditions';
import { DESIGN } from '../../common/labels';
import { particular } from '../../common/particulars';
import { PLATE_STEP, thickness } from '../../common/quantities';
import { DOCUMENTS, KR_TANKER } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { UNDER_150_M } from '../scope';

const clause = csrT('6/3.2, 12/1.4.2', {
  title: t('Corrosion additions', '腐食予備厚'),
  summary: t(
    'Each face has a wastage allowance by what it meets. Their sum is rounded up to 0.5 mm, and 0.5 mm is added for the wastage between two surveys. The top of a tank is its upper 3 m, measured parallel to the deck, and counts only under a weather deck.',
    '各面に、接する環境に応じた衰耗許容量があります。両面の和を 0.5 mm 単位に切り上げ、検査間の衰耗に備える 0.5 mm を加えます。タンク頂部とは甲板に平行に測った上部 3 m の範囲で、暴露甲板を頂板とするタンクにのみ適用します。',
  ),
  background: t(
    'The whole addition comes off for local scantlings and buckling capacity, and half of it for hull girder stress (6/3.3).',
    '局部寸法と座屈強度には腐食予備厚の全量を、ハルガーダ応力にはその半分を控除します（6/3.3）。',
  ),
  source: DOCUMENTS.krTanker,
});

/** Table 12.1.2: the allowance of one face, mm, and that of a primary member's face plate where it differs. */
const SURFACES = {
  ballast_top: { wastage: 1.7, facePlate: 2, label: t('Ballast tank, top 3 m', 'バラストタンク（頂部 3 m）') },
  ballast: { wastage: 1.2, facePlate: 1.5, label: t('Ballast tank, elsewhere', 'バラストタンク（その他）') },
  cargo_top: { wastage: 1.7, label: t('Cargo tank, top 3 m', '貨物油タンク（頂部 3 m）') },
  cargo_bottom: { wastage: 2.1, label: t('Cargo tank, inner bottom plating', '貨物油タンク（内底板）') },
  cargo: { wastage: 1, facePlate: 1.4, label: t('Cargo tank, elsewhere', '貨物油タンク（その他）') },
  weather_deck: { wastage: 1.7, label: t('Weather deck plating', '暴露甲板') },
  atmosphere: { wastage: 1, label: t('Atmosphere, elsewhere', '大気（その他）') },
  sea: { wastage: 1, label: t('Sea', '海水') },
  sea_contact: { wastage: 1.5, label: t('Sea, in the quay contact zone', '海水（接岸接触範囲）') },
  oil_top: { wastage: 1, label: t('Fuel, lube oil or fresh water tank, top', '燃料油・潤滑油・清水タンク（頂板）') },
  oil: {
    wastage: 0.7,
    label: t('Fuel, lube oil or fresh water tank, elsewhere', '燃料油・潤滑油・清水タンク（その他）'),
  },
  void: { wastage: 0.7, label: t('Void space', '空所') },
  dry: { wastage: 0.5, label: t('Dry space', '乾燥区画') },
};
export type Surface = keyof typeof SURFACES;

const OPTIONS = Object.fromEntries(Object.entries(SURFACES).map(([key, { label }]) => [key, label]));
const BALLAST: Surface[] = ['ballast_top', 'ballast'];
const PLATE = 'member == "plate"';

const partsBallastFrom = (others: Surface[]) =>
  `${oneOf('surface_1', BALLAST)} and ${oneOf('surface_2', others)} or ${oneOf('surface_2', BALLAST)} and ${oneOf('surface_1', others)}`;

function allowance(scope: Scope, key: string): number {
  const surface = SURFACES[scope.choice(key) as Surface];
  return scope.choice('member') === 'face_plate' && 'facePlate' in surface ? surface.facePlate : surface.wastage;
}

const LOOKED_UP = { unit: 'mm', basis: KR_TANKER, method: t('From Table 12.1.2', '表 12.1.2 による') };

/** The layers of the gross thickness, with the core drawn thin where none is given. */
function sketch(scope: Scope) {
  const first = scope.num('t_c1');
  const second = scope.num('t_c2');
  const core = scope.maybe('t_net') ?? 10;
  const width = 2 * (core + first + second);
  const top = core + first;
  return drawing(
    solid(box(0, 0, width, core)),
    solid(box(0, core, width, first), { fill: 'water' }),
    solid(box(0, -second, width, second), { fill: 'water' }),
    dimension([0, 0], [0, core], 't_net'),
    arrow([width / 2, top + core / 3], [width / 2, top], 't_1'),
    arrow([width / 2, -second - core / 3], [width / 2, -second], 't_2'),
  );
}

const PARTS = { t_c1: 't_1', t_c2: 't_2', t_heat: 't_heat', t_sum: 't_was', t_c: 't_c' };

const partsFigure: Figure = {
  title: t('From the allowances to the addition', '衰耗許容量と腐食予備厚'),
  draw: (scope) => ({
    kind: 'chart',
    x: {
      title: t('Part', '内訳'),
      unit: '-',
      ticks: Object.values(PARTS).map((symbol, value) => ({ value, label: same(symbol) })),
    },
    y: { title: t('Thickness', '板厚'), unit: 'mm', include: [0] },
    series: [
      {
        name: t('Thickness', '板厚'),
        style: 'bars',
        tone: 'primary',
        points: Object.keys(PARTS).map((key, index): Point => [index, scope.num(key)]),
      },
    ],
  }),
};

export const corrosionAddition = defineCheck({
  id: 'csr-t.corrosion',
  title: t('Corrosion addition', '腐食予備厚'),
  summary: t(
    'The corrosion addition of a plate or stiffener from what its faces meet, and the gross thickness that follows.',
    '板又は防撓材の両面の環境から腐食予備厚を求め、要求グロス板厚を計算します。',
  ),
  topic: TOPICS.plating,
  clause,
  inputs: {
    L: particular('L', { optional: true }),
    member: choice(
      t('Member', '部材'),
      {
        plate: t('Plate or web of a primary member', '板又は主要支持部材のウェブ'),
        stiffener: t('Stiffener', '防撓材'),
        face_plate: t('Face plate of a primary member', '主要支持部材の面材'),
      },
      { default: 'plate' },
    ),
    surface_1: choice(t('Side 1', '面 1'), OPTIONS),
    surface_2: choice(t('Side 2', '面 2'), OPTIONS, { when: PLATE }),
    heated: flag(t('On the boundary of a heated tank', '加熱タンクとの境界にある'), {
      default: false,
      help: t(
        'Between ballast and a cargo tank with any means of heating; for a plate, also heated fuel.',
        'バラストタンクと、加熱設備をもつ貨物油タンクとの境界です。板では加熱燃料油タンクとの境界も含みます。',
      ),
    }),
    t_net: thickness(t('Required net thickness', '要求ネット板厚'), {
      optional: 'not has(t_as_built)',
      scantling: 'net',
      group: DESIGN,
    }),
    t_as_built: offered(
      thickness(t("Offered gross thickness, less any owner's extra", '設計グロス板厚（船主追加分を除く）'), {
        scantling: 'gross',
      }),
      PLATE_STEP,
    ),
  },
  exclusions: [UNDER_150_M],
  steps: {
    t_c1: {
      label: t('Wastage allowance of side 1', '面 1 の衰耗許容量'),
      symbol: 't_1',
      ...LOOKED_UP,
      compute: (scope) => allowance(scope, 'surface_1'),
    },
    t_c2: {
      label: t('Wastage allowance of side 2', '面 2 の衰耗許容量'),
      symbol: 't_2',
      ...LOOKED_UP,
      compute: (scope) => allowance(scope, scope.choice('member') === 'plate' ? 'surface_2' : 'surface_1'),
    },
    t_heat: {
      label: t('Allowance for heat', '加熱による割増し'),
      unit: 'mm',
      basis: KR_TANKER,
      expr: [
        { when: `heated and ${PLATE} and (${partsBallastFrom(['cargo_top', 'cargo_bottom', 'cargo'])})`, expr: '0.5' },
        { when: `heated and ${PLATE} and (${partsBallastFrom(['oil_top', 'oil'])})`, expr: '0.7' },
        { when: `heated and member == "stiffener" and ${oneOf('surface_1', BALLAST)}`, expr: '2 * 0.3' },
        { expr: '0' },
      ],
    },
    t_sum: {
      label: t('Wastage allowance', '衰耗許容量'),
      symbol: 't_was',
      unit: 'mm',
      basis: KR_TANKER,
      expr: [
        { when: `surface_1 == "dry" and (not (${PLATE}) or surface_2 == "dry")`, expr: 'max(t_c1 + t_c2, 1)' },
        { expr: 'max(ceilTo(t_c1 + t_c2 + t_heat, 0.5), 1.5)' },
      ],
    },
    t_c: {
      label: t('Corrosion addition', '腐食予備厚'),
      unit: 'mm',
      basis: KR_TANKER,
      headline: true,
      expr: 't_sum + 0.5',
    },
    t_gross: {
      label: t('Required gross thickness', '要求グロス板厚'),
      unit: 'mm',
      basis: KR_TANKER,
      scantling: 'gross',
      headline: true,
      expr: 'roundTo(t_net, 0.5) + t_c',
    },
    t_net_offered: {
      label: t('Offered net thickness', '設計ネット板厚'),
      unit: 'mm',
      basis: MECHANICS,
      scantling: 'net',
      expr: 't_as_built - t_c',
    },
    t_net50: {
      label: t('Offered thickness for the hull girder', 'ハルガーダに用いる設計板厚（net50）'),
      unit: 'mm',
      basis: KR_TANKER,
      scantling: 'net50',
      expr: 't_as_built - 0.5 * t_c',
    },
  },
  criteria: [atLeast('t_as_built', 't_gross', { label: t('Gross thickness', 'グロス板厚'), basis: KR_TANKER })],
  figures: [partsFigure],
  sketch,
  example: { L: 234, surface_1: 'cargo_bottom', surface_2: 'ballast', t_net: 13, t_as_built: 17 },
});
