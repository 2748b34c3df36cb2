import type { RawInputs } from '../../calc/model/check';
import { type Language, type Text, t } from '../../calc/text';
import { sectionFrom } from '../../hull/templates/catalogue';
import { containerShip } from '../../hull/templates/containerShip';
import { sectionIn } from '../../hull/templates/names';
import type { Project } from '../project';
import { link, linked, memberLink, panelLinks, type SampleItem, sampleProject } from './compose';

// About 9,000 TEU, with 16 rows in the holds and continuous hatch coamings.
const ship = {
  L: 286,
  L_LL: 288.4,
  B: 45.6,
  D: 24.6,
  T_SC: 14.5,
  C_B: 0.66,
  V: 22,
  ship_type: 'container-ship',
  contract_date: '2026-02-09',
  M_SW_hog: 5_200_000,
  M_SW_sag: 300_000,
  Q_SW: 70_000,
};

const STRENGTH = 'longitudinal-strength';
const HULL_FORM = { C_W: 0.84, A_DK: 2150, A_WL: 1250, z_f: 13.5 };
const hullForm = linked(STRENGTH, ...Object.keys(HULL_FORM));

const GIRDER = {
  z_n: '0.45 * D',
  f_D: 1.25,
  f_B: 1.05,
  z_n_real: link(STRENGTH, 'z_n'),
  ...linked(STRENGTH, 'I_y', 'I_z'),
  M_V: link(STRENGTH, 'M'),
  M_H: 3_100_000,
};

/** The stress at a panel with horizontal bending, and the panel under pressure. */
function platingAt(id: string, name: Text, [plate, panel]: [string, string], P: string): SampleItem[] {
  const point: RawInputs = { y: memberLink(STRENGTH, plate, panel, 'y'), z: memberLink(STRENGTH, plate, panel, 'z') };
  return [
    {
      id: `${id}-stress`,
      check: 'part-c.girder-stress',
      name: t(`Hull girder stress, ${name.en.toLowerCase()}`, `ハルガーダ応力 ${name.ja}`),
      inputs: { ...point, ...GIRDER },
    },
    {
      id,
      check: 'part-c.plate',
      name,
      inputs: {
        framing: 'longitudinal',
        ...panelLinks(STRENGTH, plate, panel),
        sigma_BM: link(`${id}-stress`, 'sigma_BM'),
        P,
      },
    },
  ];
}

const station = (name: Text, share: number, M_SW_hog: number, I_y: number) => ({
  name,
  x: `${share} * L`,
  M_SW_hog,
  I_y,
});

const items: SampleItem[] = [
  {
    id: STRENGTH,
    check: 'ur.s11a-section',
    name: t('Longitudinal strength amidships', '船体中央部の縦強度'),
    inputs: HULL_FORM,
  },
  {
    id: 'loads',
    check: 'ur.s11a-loads',
    name: t('Hull girder loads amidships', '船体中央部のハルガーダ荷重'),
    inputs: { ...hullForm, ...linked(STRENGTH, 'I_y') },
  },
  {
    id: 'stiffness',
    check: 'ur.s11a-loads',
    name: t('Stiffness along the ship', '船長方向の各断面の剛性'),
    inputs: { ...hullForm, M_SW_sag: 300_000 },
    members: [
      station(t('Engine room front', '機関室前端'), 0.25, 3_700_000, 470),
      station(t('No. 6 hold', 'No.6 貨物倉'), 0.35, 5_000_000, 570),
      station(t('Bridge front', '船橋前端'), 0.65, 4_600_000, 540),
      station(t('No. 2 hold', 'No.2 貨物倉'), 0.75, 3_200_000, 410),
    ],
  },
  {
    id: 'harbour',
    check: 'part-c.container-harbour',
    name: t('Hull girder in harbour', '港内状態の縦強度'),
    inputs: {
      condition: 'harbour',
      M_S: 7_400_000,
      F_S: 105_000,
      ...linked(STRENGTH, 'Z_deck', 'k_deck', 'Z_bottom', 'k_bottom', 'Z_coaming', 'k_coaming', 'q_v', 'k_shear'),
      t_net: link(STRENGTH, 't_shear'),
    },
  },
  {
    id: 'insert',
    check: 'ur.s11a-plate-buckling',
    name: t('Bottom panel beside the sea chest', 'シーチェスト横の船底パネル'),
    inputs: {
      a: 3200,
      b: 1490,
      t_net: 17.5,
      R_eH: 315,
      framing: 'longitudinal',
      edges: 'tee',
      t_w_net: 9.5,
      sigma_HG: memberLink(STRENGTH, 'Bottom 4', 'P3', 'sigma_C'),
      tau: 25,
    },
  },
  {
    id: 'centre-of-gravity',
    check: 'part-c.xg',
    name: t('Centre of gravity, full load', '重心位置 満載状態'),
    inputs: { C_B_LC: 'C_B' },
  },
  ...platingAt('bottom-plate', t('Bottom plate', '船底外板'), ['Bottom 2', 'P3'], '1.025 * g * T_SC + 45'),
  ...platingAt('side-plate', t('Side shell', '船側外板'), ['Side 1', 'P2'], '1.025 * g * (T_SC - 5.4) + 75'),
  ...platingAt('inner-side', t('Inner side', '内殻縦通隔壁'), ['Inner side 1', 'P1'], '1.025 * g * (D - 4.6)'),
];

export const containerShipSample = (language: Language): Project =>
  sampleProject(
    {
      name: t('Container ship', 'コンテナ船'),
      hullNumber: 'HC-9001',
      ship,
      section: sectionIn(language, sectionFrom(containerShip)),
      items,
    },
    language,
  );
