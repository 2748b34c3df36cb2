import { type Language, type Text, t } from '../../calc/text';
import { sectionIn } from '../../hull/templates/names';
import type { Project } from '../project';
import { PRINCIPAL, section } from './aframaxSection';
import { link, type SampleItem, sampleProject, strakeLink } from './compose';
import { strakeOf } from './midship';

// A crude oil tanker of about 107,000 dwt with six pairs of cargo tanks.
const AT_SEA = { M_SW_hog: 2_500_000, M_SW_sag: 2_100_000, Q_SW: 74_000 };
const IN_HARBOUR = { M_SW_hog_P: 3_150_000, M_SW_sag_P: 2_650_000, Q_SW_P: 84_000 };
const ship = {
  ...PRINCIPAL,
  L_LL: 235.6,
  C_B: 0.83,
  V: 15,
  ship_type: 'oil-tanker',
  contract_date: '2010-06-15',
  T_bal: 7,
  ...AT_SEA,
  ...IN_HARBOUR,
};

const deck = strakeOf(section, 'Deck');
const bottom = strakeOf(section, 'Bottom');
const bottomNet = bottom.t - bottom.t_c;

const girderItems: SampleItem[] = [
  {
    id: 'application',
    check: 'csr-t.applicability',
    name: t('Application of the rules', '規則の適用'),
    inputs: { ship_type: 'oil', conversion: 'none', GM_full: 4.8, GM_ballast: 13.1 },
  },
  {
    id: 'properties',
    check: 'hull.properties',
    name: t('Midship section properties', '中央横断面の断面性能'),
    inputs: {},
  },
  {
    id: 'members',
    check: 'csr-t.section-check',
    name: t('Midship section, every member', '中央横断面 全部材'),
    inputs: { t_Delta: 2 },
  },
  {
    id: 'ultimate',
    check: 'csr-t.ultimate',
    name: t('Ultimate strength amidships', '縦曲げ最終強度 船体中央'),
    inputs: { M_SW_full: 1_450_000 },
  },
  {
    id: 'ballast',
    check: 'csr-t.partial-ballast',
    name: t('Normal ballast, arrival', 'ノーマルバラスト 入港状態'),
    inputs: {
      M_0: 1_880_000,
      Q_0: 38_000,
      M_hog_perm: 'M_SW_hog',
      M_sag_perm: link('ultimate', 'M_SW_sag'),
      Q_pos_perm: 'Q_SW',
      Q_neg_perm: 'Q_SW',
      rows: [
        { name: 'F.P.T.', kind: 'peak', dM_empty: -310_000, dM_full: 240_000, dQ_empty: -3900, dQ_full: 3000 },
        { name: 'No.3 W.B.T.', kind: 'other', dM_empty: 190_000, dM_full: -130_000, dQ_empty: 5200, dQ_full: -3600 },
        { name: 'A.P.T.', kind: 'peak', dM_empty: -90_000, dM_full: 85_000, dQ_empty: 1100, dQ_full: -1000 },
      ],
    },
  },
];

const bottomPlate = (block: number, x_aft: number, x_fore: number, t_net: number) => ({
  name: `BS-${block}`,
  x_aft,
  x_fore,
  breadth: 3.2,
  t_net,
});

const taperItem: SampleItem = {
  id: 'bottom-taper',
  check: 'csr-t.taper',
  name: t('Bottom shell, strake C, taper', '船底外板 C 条 板厚漸減'),
  inputs: {
    x_bulkhead: 11.2,
    t_m: strakeLink('members', 'Bottom', 't_m'),
    t_end_aft: 11.5,
    t_end_fore: 11.5,
    rows: [
      bottomPlate(1, 11.2, 27, 12),
      bottomPlate(2, 27, 43, 12.5),
      bottomPlate(3, 43, 59.8, 13),
      bottomPlate(4, 59.8, 76.6, bottomNet),
      bottomPlate(5, 76.6, 160.6, bottomNet),
      bottomPlate(6, 160.6, 177.4, bottomNet),
      bottomPlate(7, 177.4, 194.2, 13),
      bottomPlate(8, 194.2, 210.6, 12.5),
    ],
  },
};

const cargoTank = {
  tank: 'cargo',
  z_top: 'D + 0.8',
  y_1: 0,
  y_2: 18.7,
  y_G: 9.16,
  z_G: 12,
  l_T: 29.3,
  place: 'side',
  P_PV: 0.25,
};

const tankItems: SampleItem[] = [
  {
    id: 'deck-pressure',
    check: 'csr-t.tank-pressure',
    name: t('No. 3 cargo tank, pressure under the deck', 'No.3 貨物油タンク 甲板下面の圧力'),
    inputs: { ...cargoTank, y: 9.35, z: 'D + 0.44' },
  },
  {
    id: 'deck-transverse',
    check: 'csr-t.deck-transverse',
    name: t('Deck transverse, Fr. 71, cargo at sea', '甲板横桁 Fr. 71 航海中の貨物荷重'),
    inputs: {
      P: link('deck-pressure', 'p'),
      load: 'S+D',
      S: deck.span,
      l_bdg: 16.2,
      l_shr: 15.4,
      R_eH: 315,
      // Sized for green sea, which is about twice this load.
      Z: 52_000,
      A: 380,
      t_w: 15,
      t_f: 26,
      t_w_req: 10,
      t_f_req: 19,
      h_w: 2300,
      tank: 'centreline',
      b_tk: 18.7,
      I: 7_500_000,
      I_req: 1_900_000,
    },
  },
  {
    id: 'bulkhead-pressure',
    check: 'csr-t.tank-pressure',
    name: t('No. 3 cargo tank, pressure at the top of the stool', 'No.3 貨物油タンク スツール上端の圧力'),
    inputs: { ...cargoTank, y: 18.7, z: 5.7 },
  },
  {
    id: 'corrugation',
    check: 'csr-t.plate',
    name: t('Corrugated bulkhead, Fr. 75, lowest strake', '波形隔壁 Fr. 75 最下段の板'),
    inputs: { member: 'corrugation', s: 1200, R_eH: 315, load_cases: link('bulkhead-pressure', 'cases'), t_net: 19 },
  },
];

const deckItems: SampleItem[] = [
  {
    id: 'deck-element',
    check: 'csr-t.load-shortening',
    name: t('Deck longitudinal L12, collapse curve', '甲板縦通梁 L12 応力－ひずみ曲線'),
    inputs: {
      element: 'stiffener',
      epsilon: 0.9,
      s: deck.spacing,
      l: deck.span,
      t_p: deck.t,
      t_corr: deck.t_c,
      R_p: deck.R_eH,
      R_s: deck.R_eH,
      ...deck.profile,
    },
  },
];

const primaryItems: SampleItem[] = [
  {
    id: 'stringer-shear',
    check: 'csr-t.psm-bracket-shear',
    name: t('No. 2 horizontal girder, Fr. 68, end shear', 'No.2 水平桁 Fr. 68 端部のせん断'),
    inputs: { h_w: 2800, t_w: 13.5, R_eH: 315, P: 135, S: 5.1, f_shr: 0.5, l_shr_A: 14.6, load: 'S+D' },
  },
  {
    id: 'inclined-web',
    check: 'csr-t.psm-section',
    name: t('Web frame on the knuckled inner side, Fr. 92', '内殻ナックル部のウェブ Fr. 92'),
    inputs: {
      h_w: 1800,
      t_w: 12.5,
      t_corr: 3,
      phi_w: 66,
      A_req: 188,
      b_p: 2400,
      t_p: 15,
      b_f: 300,
      t_f: 20,
      Z_req: 17_000,
    },
  },
  {
    id: 'floor-opening',
    check: 'csr-t.web-opening',
    name: t('Floor, Fr. 71, manhole', '肋板 Fr. 71 マンホール'),
    inputs: {
      h: 2300,
      h_0: 800,
      l_0: 500,
      t_w: '15 - 3 / 2',
      t_net: '15 - 3',
      A_s: 180,
      tau_elem: 24,
      R_eH: 315,
      a: 816,
      b: 2300,
      load: 'S+D',
      rows: [
        { name: 'P1', a_p: 816, b_p: 750, sigma_av: 26 },
        { name: 'P2', a_p: 816, b_p: 750, sigma_av: 14 },
      ],
    },
  },
];

const weld = (name: Text, t_p: number, location: string, secondary: boolean, l_leg: number) => ({
  name,
  t_p,
  location,
  secondary,
  l_leg,
});

const detailItems: SampleItem[] = [
  {
    id: 'bulkhead-stiffener',
    check: 'csr-t.bulb-section',
    name: t('Bulkhead stiffener, Fr. 68, upper span', '横隔壁防撓材 Fr. 68 上部スパン'),
    inputs: { profile: 'HP320x12', t_corr: 2.5, b_p: 815, t_p: 13, Z_req: 650 },
  },
  {
    id: 'stiffener-bracket',
    check: 'csr-t.end-bracket',
    name: t('Bulkhead stiffener, Fr. 68, end bracket', '横隔壁防撓材 Fr. 68 端部ブラケット'),
    inputs: {
      Z: link('bulkhead-stiffener', 'Z_req'),
      h_stf: link('bulkhead-stiffener', 'h_stf'),
      R_stf: 315,
      R_bkt: 315,
      in_line: true,
      offset: true,
      l_arm: 600,
      h_bkt: 600,
      t_net: 10.5,
    },
  },
  {
    id: 'side-connection',
    check: 'csr-t.fatigue-class',
    name: t('Side longitudinal L45 at web, fatigue class', '船側縦通防撓材 L45 貫通部 疲労等級'),
    inputs: { id: 'ID32', location: 'side', z: 19.3, T_full: 13.6, h_WL: 6.2 },
  },
  {
    id: 'fatigue-density',
    check: 'csr-t.fatigue-density',
    name: t('Cargo density for fatigue', '疲労評価用の貨物密度'),
    inputs: { M_full: 92_000, M_sc: 104_000, V_cargo: 119_000, rho: 0.9 },
  },
  {
    id: 'heavy-cargo',
    check: 'csr-t.high-density-cargo',
    name: t('No. 3 cargo tank, part filling', 'No.3 貨物油タンク 部分積載'),
    inputs: { rho_appd: 1.025, h_tk: 'D + 0.8 - 2.3', rho_HL: 1.25, h: 15 },
  },
  {
    id: 'air-pipe',
    check: 'csr-t.air-pipe',
    name: t('Air pipe, fore peak tank', '空気管 船首倉'),
    inputs: {
      d: 216.3,
      t_grs: 8.2,
      R_eH: 245,
      x: '0.96 * L',
      h_deck: 'D + 2.8 - T_SC',
      h_pipe: 760,
      A_head: 1000,
      z_head: 930,
      h_bkt: 300,
      h_joint: 740,
    },
  },
  {
    id: 'welds',
    check: 'csr-t.weld-leg',
    name: t('Fillet weld schedule', '隅肉溶接 脚長一覧'),
    inputs: {},
    members: [
      weld(t('Deck longitudinal to deck', '甲板縦通梁と上甲板'), deck.profile.t_w, 'tank-top', false, 6.5),
      weld(t('Deck transverse to deck', '甲板横桁と上甲板'), 13, 'tank-top', false, 7),
      weld(t('Bottom longitudinal to shell', '船底縦通防撓材と外板'), 11.5, 'cargo', false, 6),
      weld(t('Floor to inner bottom', '肋板と内底板'), 15, 'cargo', false, 7),
      weld(t('Web stiffener to floor', 'ウェブ防撓材と肋板'), 12, 'cargo', true, 5.5),
      weld(t('Deckhouse stiffener to wall', '甲板室の防撓材と壁板'), 6.5, 'superstructure', false, 3.5),
    ],
  },
  {
    id: 'engine-room',
    check: 'csr-t.machinery-double-bottom',
    name: t('Engine room double bottom', '機関室二重底'),
    inputs: { d_req: 'min(B / 15, 2)', d_db: 2.3, d_local: 1.7, strength_kept: true, h_girder: 1.7 },
  },
];

export const aframax = (language: Language): Project =>
  sampleProject(
    {
      name: t('Aframax tanker', 'アフラマックス型タンカー'),
      hullNumber: 'HC-1071',
      ship,
      section: sectionIn(language, section),
      items: [...girderItems, taperItem, ...deckItems, ...tankItems, ...primaryItems, ...detailItems],
    },
    language,
  );
