import type { RawInputs } from '../../calc/model/check';
import { type Language, type Text, t } from '../../calc/text';
import { sectionFrom } from '../../hull/templates/catalogue';
import { generalCargoShip } from '../../hull/templates/generalCargo';
import { sectionIn } from '../../hull/templates/names';
import type { Project } from '../project';
import { link, linked, memberLink, panelLinks, type SampleItem, sampleProject } from './compose';

// A tween-decker of about 13,000 dwt with two holds. Frames are 700 mm apart, with floors and webs at every third.
const ship = {
  L: 115,
  L_LL: 116.2,
  B: 19.6,
  D: 14,
  T_SC: 9.4,
  C_B: 0.77,
  V: 13.5,
  ship_type: 'general-cargo',
  contract_date: '2026-03-16',
  M_SW_hog: 260_000,
  M_SW_sag: 190_000,
  Q_SW: 14_000,
};

const drawn = sectionFrom(generalCargoShip);

// The lower side shell meets UR S11, but is too thin for the sea pressure, so that there is something to size.
const section = {
  ...drawn,
  plates: drawn.plates.map((plate) => (plate.name === 'Side' ? { ...plate, t: 12.5 } : plate)),
};

const MADE_UP_SHIPS = [
  { C_B: 0.62, x_G_ratio: 0.482 },
  { C_B: 0.68, x_G_ratio: 0.494 },
  { C_B: 0.73, x_G_ratio: 0.493 },
  { C_B: 0.8, x_G_ratio: 0.511 },
  { C_B: 0.85, x_G_ratio: 0.512 },
].map((ship, n) => ({ name: t(`Made-up ship ${n + 1}`, `架空の船 ${n + 1}`), ...ship }));

const STRENGTH = 'longitudinal-strength';

const GIRDER = {
  z_n: '0.4 * D',
  f_D: 0.9,
  f_B: 0.65,
  z_n_real: link('properties', 'z_n'),
  ...linked('properties', 'I_y', 'I_z'),
  M_V: link(STRENGTH, 'M'),
  M_H: 230_000,
};

/** The girder is entered at the bottom; the other points follow it. */
const stressAt = (id: string, name: Text, point: RawInputs): SampleItem => ({
  id,
  check: 'part-c.girder-stress',
  name,
  inputs: { ...point, ...(id === 'bottom-stress' ? GIRDER : linked('bottom-stress', ...Object.keys(GIRDER))) },
});

const plate = (id: string, name: Text, stress: string, inputs: RawInputs): SampleItem => ({
  id,
  check: 'part-c.plate',
  name,
  inputs: { framing: 'longitudinal', sigma_BM: link(stress, 'sigma_BM'), ...inputs },
});

const doubleBottomInBallast = {
  force: 'estimated',
  ship_type: 'general_cargo',
  loading: 'ballast',
  governs: 'external',
  P_in: 0,
  d: 1.4,
  sigma_Y: 235,
  a: 1400,
  b: 700,
  panel: 'plain',
};

const bulkheadStrake = (letter: string, lowerEdge: number, t_net: number) => ({
  name: t(`Strake ${letter}`, `${letter} 条`),
  P: Math.round(1.025 * 9.81 * (ship.D - lowerEdge)),
  t_net,
});

const items: SampleItem[] = [
  {
    id: 'properties',
    check: 'hull.properties',
    name: t('Midship section properties', '中央横断面の断面性能'),
    inputs: {},
  },
  {
    id: STRENGTH,
    check: 'ur.s11-section',
    name: t('Longitudinal strength amidships', '船体中央部の縦強度'),
    inputs: { frame_type: 'flanged' },
  },
  {
    id: 'centre-of-gravity',
    check: 'part-c.xg',
    name: t('Centre of gravity, full load (beside made-up ships)', '重心位置 満載状態（架空の船と比較）'),
    inputs: { C_B_LC: 'C_B', ships: MADE_UP_SHIPS },
  },
  stressAt('bottom-stress', t('Hull girder stress, bottom', 'ハルガーダ応力 船底'), { y: 4.2, z: 0 }),
  stressAt('tank-top-stress', t('Hull girder stress, inner bottom', 'ハルガーダ応力 内底板'), { y: 4.2, z: 1.4 }),
  stressAt('side-stress', t('Hull girder stress, side', 'ハルガーダ応力 船側'), { y: 'B / 2', z: 3.2 }),
  stressAt('deck-stress', t('Hull girder stress, upper deck', 'ハルガーダ応力 上甲板'), { y: 8.4, z: 'D' }),
  {
    id: 'keel',
    check: 'part-c.plate',
    name: t('Keel plate', '平板竜骨'),
    inputs: {
      framing: 'longitudinal',
      ...panelLinks(STRENGTH, 'Keel', 'P1'),
      // Beside the centreline, horizontal bending adds next to nothing.
      sigma_BM: memberLink(STRENGTH, 'Keel', 'P1', 'sigma_V'),
      P: '1.025 * g * T_SC + 28',
    },
  },
  plate('bottom-plate', t('Bottom plate, strake B', '船底外板 B 条'), 'bottom-stress', {
    ...panelLinks(STRENGTH, 'Bottom 1', 'P4'),
    P: '1.025 * g * T_SC + 28',
  }),
  plate(
    'bracketed-plate',
    t('Bottom plate between brackets, Fr. 66–68', '船底外板 ブラケット間 Fr. 66–68'),
    'bottom-stress',
    {
      a: 700,
      b: 700,
      sigma_Y: 235,
      P: link('bottom-plate', 'P'),
      t_net: 9.5,
    },
  ),
  plate('inner-bottom', t('Inner bottom plate, No. 2 hold', '内底板 No.2 貨物倉'), 'tank-top-stress', {
    ...panelLinks(STRENGTH, 'Inner bottom 1', 'P6'),
    P: 185,
  }),
  plate('side-plate', t('Side shell, strake F', '船側外板 F 条'), 'side-stress', {
    framing: 'transverse',
    ...panelLinks(STRENGTH, 'Side', 'P1'),
    P: '1.025 * g * (T_SC - 3.2) + 52',
  }),
  plate('deck-plate', t('Upper deck stringer plate', '上甲板 梁上側板'), 'deck-stress', {
    ...panelLinks(STRENGTH, 'Deck', 'P2'),
    P: 34.3,
  }),
  {
    id: 'bulkhead',
    check: 'part-c.plate',
    name: t('Watertight bulkhead plating, Fr. 92', '水密隔壁板 Fr. 92'),
    inputs: { framing: 'none', condition: 'flooded', a: 2400, b: 700, sigma_Y: 235 },
    members: [
      bulkheadStrake('A', 1.4, 8.5),
      bulkheadStrake('B', 3.4, 8),
      bulkheadStrake('C', 5.4, 7),
      bulkheadStrake('D', 7.4, 6.5),
      bulkheadStrake('E', 9.4, 6),
      bulkheadStrake('F', 11.7, 6),
    ],
  },
  {
    id: 'midship-floor',
    check: 'part-c.double-hull-girder',
    name: t('Floor, Fr. 63 (No. 2 hold)', '実体肋板 Fr. 63（No.2 貨物倉）'),
    inputs: {
      ...doubleBottomInBallast,
      member: 'floor',
      S: 2.1,
      B_mid: 'B',
      B_max: 'B',
      P_exw: 22,
      P_HM2: 19,
      t_net: 10,
    },
  },
  {
    id: 'forward-floor',
    check: 'part-c.double-hull-girder',
    name: t('Floor, Fr. 120 (No. 1 hold)', '実体肋板 Fr. 120（No.1 貨物倉）'),
    inputs: {
      ...doubleBottomInBallast,
      member: 'floor',
      S: 2.1,
      B_mid: 16.4,
      B_max: 'B',
      P_exw: 12,
      P_HM2: 24,
      t_net: 9,
    },
  },
  {
    id: 'web-frame',
    check: 'part-c.web-frame',
    name: t('Web frame, Fr. 63', 'ウェブフレーム Fr. 63'),
    inputs: {
      load: 'sea',
      decks: 2,
      S: 2.1,
      rows: [
        { name: t('Lower hold', '下部貨物倉'), l: 7.6, I: 260_000, P_1: 128, P_2: 64 },
        { name: t('Tween deck', '甲板間'), l: 5, I: 110_000, P_1: 64, P_2: 14 },
      ],
    },
  },
  {
    id: 'hold-frame',
    check: 'part-c.side-frame',
    name: t('Hold frame, Fr. 64', '倉内肋骨 Fr. 64'),
    inputs: { decks: 2, tier: 'lowest' },
  },
  {
    id: 'hold-bulkheads',
    check: 'part-c.hold-bulkheads',
    name: t('Hold bulkhead arrangement', '倉内隔壁の配置'),
    inputs: { stability: 'met' },
  },
];

export const generalCargo = (language: Language): Project =>
  sampleProject(
    {
      name: t('General cargo ship', '一般貨物船'),
      hullNumber: 'HC-1301',
      ship,
      section: sectionIn(language, section),
      items,
    },
    language,
  );
