import { type Language, t } from '../../calc/text';
import { sectionIn } from '../../hull/templates/names';
import type { Project } from '../project';
import { link, linked, type SampleItem, sampleProject } from './compose';
import { BALLAST_HOLD, ballastHold, HOLD, ORE, ORE_HOLD, oreHold, PRINCIPAL } from './kamsarmaxSections';
import { type Strake, strakeOf } from './midship';

// A BC-A ship of about 82,000 dwt with seven holds, of which the odd ones take ore.
const ship = {
  ...PRINCIPAL,
  L_LL: 223.4,
  C_B: 0.87,
  V: 14.5,
  ship_type: 'bulk-carrier',
  contract_date: '2012-09-14',
  T_NB: 6.5,
  T_HB: 8.5,
  Q_SW: 38_000,
  M_SW_hog_P: 3_000_000,
  M_SW_sag_P: 2_800_000,
  M_SW_hog_F: 2_300_000,
  M_SW_sag_F: 2_400_000,
  Q_SW_F: 48_000,
};

const { h_DB, hopperBreadth, hopperHeight } = HOLD;
const STOOLS = 400;

const bottom = strakeOf(oreHold, 'Bottom 2');
const tankTop = strakeOf(oreHold, 'Inner bottom 1');
const hopper = strakeOf(oreHold, 'Hopper');
const deck = strakeOf(oreHold, 'Deck');

const MIDSHIP = 'L / 2';
const stillWater = linked('girder-yield', 'M_SW_hog', 'M_SW_sag');
const hullGirder = { ...linked('properties', 'I_y', 'I_z', 'z_n'), ...stillWater };

const girderOf = (properties: string) => ({
  ...linked(properties, 'Z_deck', 'Z_bottom', 'I_y', 'R_eH_deck', 'R_eH_bottom', 'S', 'R_eH_side', 't_S'),
  ...linked('girder-loads', 'M_SW_hog', 'M_SW_sag'),
});

const allMembers = {
  ...stillWater,
  V_TS: STOOLS,
  M_GR: link('notation', 'X'),
  no_coils: true,
};

const panel = ({ spacing, span, R_eH }: Strake, loads: string) => ({
  s: spacing / 1000,
  l: span,
  R_eH,
  load_cases: link(loads, 'cases'),
});

const longitudinal = ({ profile, profile_t_c, t, t_c }: Strake) => ({
  ...profile,
  t_c: profile_t_c,
  t_p: t,
  t_c_p: t_c,
});

const girderItems: SampleItem[] = [
  {
    id: 'notation',
    check: 'csr-b.applicability',
    name: t('Class notation', '船級符号への付記'),
    inputs: { holds: 'typical', rho_max: ORE.density, loading: 'alternate', multi_port: true, X: 25 },
  },
  {
    id: 'motions',
    check: 'csr-b.accelerations',
    name: t('Motions and accelerations, full load', '船体運動と加速度 満載状態'),
    inputs: { x: MIDSHIP, y: 0, z: 'D / 2' },
  },
  {
    id: 'sea-pressure',
    check: 'csr-b.sea-pressure',
    name: t('Sea pressure at the load waterline', '外圧 満載喫水線'),
    inputs: { x: MIDSHIP, y: 'B / 2', z: 'T_SC' },
  },
  {
    id: 'properties',
    check: 'hull.properties',
    name: t('Midship section properties', '中央横断面の断面性能'),
    inputs: {},
  },
  {
    id: 'girder-loads',
    check: 'csr-b.girder-loads',
    name: t('Hull girder loads amidships', 'ハルガーダ荷重 船体中央'),
    inputs: { x: MIDSHIP },
  },
  {
    id: 'girder-yield',
    check: 'csr-b.girder-yield',
    name: t('Longitudinal strength amidships', '縦強度 船体中央'),
    inputs: girderOf('properties'),
  },
  {
    id: 'permissible',
    check: 'csr-b.permissible-loads',
    name: t('Permissible still water loads', '許容静水中荷重'),
    inputs: {},
  },
  {
    id: 'ultimate',
    check: 'csr-b.ultimate',
    name: t('Ultimate strength amidships', '縦曲げ最終強度 船体中央'),
    inputs: stillWater,
  },
  {
    id: 'members',
    check: 'csr-b.section-check',
    name: t('Midship section, all members', '中央横断面 全部材'),
    inputs: { ...allMembers, empty_hold: false },
  },
  {
    id: 'ballast-hold',
    check: 'csr-b.section-check',
    name: t('Ballast hold, all members', 'バラスト兼用倉 全部材'),
    section: BALLAST_HOLD,
    inputs: { ...allMembers, l_B: 7.2 },
  },
  {
    id: 'ballast-properties',
    check: 'hull.properties',
    name: t('Ballast hold, section properties', 'バラスト兼用倉 断面性能'),
    section: BALLAST_HOLD,
    inputs: {},
  },
  {
    id: 'ballast-yield',
    check: 'csr-b.girder-yield',
    name: t('Ballast hold, longitudinal strength', 'バラスト兼用倉 縦強度'),
    inputs: girderOf('ballast-properties'),
  },
  {
    id: 'ballast-ultimate',
    check: 'csr-b.ultimate',
    name: t('Ballast hold, ultimate strength', 'バラスト兼用倉 縦曲げ最終強度'),
    section: BALLAST_HOLD,
    inputs: stillWater,
  },
];

const chainItems: SampleItem[] = [
  {
    id: 'bottom-loads',
    check: 'csr-b.design-load',
    name: t('Loads on the bottom, full load', '設計荷重 船底 満載状態'),
    inputs: { x: MIDSHIP, y: 6.56, z: 0, side_1: 'sea', side_2: 'none', ...hullGirder },
  },
  {
    id: 'bottom-plate',
    check: 'csr-b.plate',
    name: t('Bottom plate, strake B', '船底外板 B 条'),
    inputs: { member: 'bottom', framing: 'longitudinal', ...panel(bottom, 'bottom-loads'), t_net: bottom.t_net },
  },
  {
    id: 'bottom-longitudinal',
    check: 'csr-b.stiffener',
    name: t('Bottom longitudinal L8', '船底縦通防撓材 L8'),
    inputs: { ...panel(bottom, 'bottom-loads'), ...longitudinal(bottom), t_p_req: link('bottom-plate', 't_req') },
  },
  {
    id: 'bottom-buckling',
    check: 'csr-b.plate-buckling',
    name: t('Bottom plate, strake B, buckling', '船底外板 B 条 座屈'),
    inputs: {
      a: link('bottom-plate', 'l'),
      b: link('bottom-plate', 's'),
      ...linked('bottom-plate', 'R_eH'),
      t_net: bottom.t_net,
      edges: 'flanged',
      source: 'girder',
      sigma_x: link('bottom-loads', 'sigma_C'),
      tau: 25,
    },
  },
  {
    id: 'ore-loads',
    check: 'csr-b.design-load',
    name: t('Loads on the inner bottom, ore in No. 5 hold', '設計荷重 内底板 No.5 貨物倉 鉱石積付'),
    inputs: {
      x: '0.42 * L',
      y: 3.28,
      z: h_DB,
      side_1: 'cargo',
      side_2: 'none',
      M: ORE.mass,
      rho_C: ORE.density,
      psi: ORE.reposeAngle,
      l_H: 25.5,
      B_H: 'B',
      b_IB: `B - 2 * ${hopperBreadth}`,
      h_DB,
      h_HPL: hopperHeight - h_DB,
      V_TS: STOOLS,
      alpha: 0,
      ...hullGirder,
    },
  },
  {
    id: 'inner-bottom',
    check: 'csr-b.plate',
    name: t('Inner bottom plate, No. 5 hold', '内底板 No.5 貨物倉'),
    inputs: { member: 'inner_bottom', framing: 'longitudinal', ...panel(tankTop, 'ore-loads'), t_net: tankTop.t_net },
  },
  {
    id: 'inner-bottom-longitudinal',
    check: 'csr-b.stiffener',
    name: t('Inner bottom longitudinal L4', '内底縦通防撓材 L4'),
    inputs: { ...panel(tankTop, 'ore-loads'), ...longitudinal(tankTop), t_p_req: link('inner-bottom', 't_req') },
  },
];

const gauging = (en: string, ja: string, { t: t_as_built, t_c }: Strake, loss: number) => ({
  name: t(en, ja),
  t_as_built,
  t_c,
  t_gauged: +(t_as_built - loss).toFixed(1),
});

const detailItems: SampleItem[] = [
  {
    id: 'bulkhead',
    check: 'csr-b.flooded-bulkhead',
    name: t('Corrugated bulkhead, No. 5 hold flooded', '波形横隔壁 No.5 貨物倉 浸水時'),
    inputs: {
      h_DB,
      h_LS: 3,
      l: 13,
      a: 0.9,
      c: 1.05,
      phi: 70,
      R_eH: 355,
      t_f_LE: 16,
      t_w_LE: 16,
      t_f_M: 14,
      t_w_M: 14,
      t_f_U: 12,
      t_w_U: 12,
      foremost: false,
      cargoes: [
        {
          name: t('Ore, alternate', '鉱石 隔倉積'),
          loading: 'alternate',
          rho_C: ORE.density,
          h_C: 9.6,
          psi: ORE.reposeAngle,
        },
        { name: t('Cement, alternate', 'セメント 隔倉積'), loading: 'alternate', rho_C: 1.5, h_C: 18, psi: 25 },
      ],
    },
  },
  {
    id: 'frame-bracket',
    check: 'csr-b.frame-radius',
    name: t('Side frame lower bracket, Fr. 112', '倉内肋骨 下部ブラケット Fr. 112'),
    inputs: { b_f: 150, t_f: 14, t_c: 4.5, r: 400 },
  },
  {
    id: 'welds',
    check: 'csr-b.fillet-weld',
    name: t('Fillet welds, No. 5 hold', '隅肉溶接 No.5 貨物倉'),
    inputs: {},
    members: [
      { name: t('Side frame to shell', '倉内肋骨と外板'), category: 'F1', t: 13, t_c: 4.5, leg: 8 },
      { name: t('Floor to inner bottom', '肋板と内底板'), category: 'F2', t: 14, t_c: 3, leg: 6.5 },
      { name: t('Floor to bottom', '肋板と船底外板'), category: 'F2', t: 14, t_c: 3, leg: 6.5 },
      { name: t('Floor to hopper girder', '肋板とホッパ下の側桁板'), category: 'F1', t: 14, t_c: 3, leg: 8 },
      { name: t('Bottom longitudinal to shell', '船底縦通防撓材と外板'), category: 'F3', t: 12, t_c: 3, leg: 5.5 },
      { name: t('Deck longitudinal to deck', '甲板縦通梁と上甲板'), category: 'F3', t: 15, t_c: 4, leg: 6 },
    ],
  },
  {
    id: 'fatigue',
    check: 'csr-b.fatigue',
    name: t('Side longitudinal at web, Fr. 111, fatigue', '船側縦通防撓材 Fr. 111 貫通部 疲労'),
    inputs: {
      R_eH: 315,
      t: 14,
      notation: 'BC-A',
      rows: [
        { condition: 'homogeneous', dsigma_W: 185, sigma_mean: -55 },
        { condition: 'alternate', dsigma_W: 172, sigma_mean: -25 },
        { condition: 'normal_ballast', dsigma_W: 160, sigma_mean: 75 },
        { condition: 'heavy_ballast', dsigma_W: 188, sigma_mean: 20 },
      ],
    },
  },
  {
    id: 'gauging',
    check: 'csr-b.renewal',
    name: t('Gauging at the second special survey, Fr. 112', '板厚計測 第 2 回定期検査 Fr. 112'),
    inputs: {
      rows: [
        gauging('Upper deck, port', '上甲板 左舷', deck, 1.1),
        gauging('Upper deck, starboard', '上甲板 右舷', deck, 1.4),
        gauging('Hopper, port', 'ホッパ斜板 左舷', hopper, 2.6),
        gauging('Hopper, starboard', 'ホッパ斜板 右舷', hopper, 3.1),
        gauging('Inner bottom', '内底板', tankTop, 3.4),
        gauging('Bottom, strake B', '船底外板 B 条', bottom, 0.6),
      ],
      Z_deck_built: link('properties', 'Z_deck_gross'),
      Z_deck: 21.8,
      Z_bottom_built: link('properties', 'Z_bottom_gross'),
      Z_bottom: 29.6,
    },
  },
];

export const kamsarmax = (language: Language): Project =>
  sampleProject(
    {
      name: t('Kamsarmax bulk carrier', 'カムサマックス型ばら積貨物船'),
      hullNumber: 'HC-8201',
      ship,
      section: { ...sectionIn(language, oreHold), name: ORE_HOLD[language] },
      moreSections: [{ ...sectionIn(language, ballastHold), name: BALLAST_HOLD[language] }],
      items: [...girderItems, ...chainItems, ...detailItems],
    },
    language,
  );
