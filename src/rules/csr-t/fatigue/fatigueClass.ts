import { choice, defineCheck, flag, holds, MECHANICS, same, t } from '../../../calc';
import { particular } from '../../common/particulars';
import { metres } from '../../common/quantities';
import { KR_TANKER, NOTICE_2 } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { amendment, clause } from './fatigueClassClauses';
import { SN_CURVES, snFigure, zoneSketch } from './fatigueClassFigures';

const IDS = [25, 26, 27, 28, 29, 30, 31, 32];
const open = 'id == "ID32"';
const unstiffened = `(id == "ID31" or ${open})`;
const pointA = `not ${unstiffened} and point == "A"`;
const classFAtA = '(id == "ID26" or id == "ID29" or id == "ID30")';
const collarEdge = `id == "ID31" or id != "ID32" and point == "B"`;
const hasHeight = '(location == "side" or location == "inner-hull" or location == "other")';
const wetted = `${unstiffened} and location == "side"`;
const belowLimit = 'location == "side" and z <= z_side or location == "inner-hull" and z <= z_01D';

const unnamedIn2006 = '(location == "hopper" or location == "inner-bottom")';

const NO_UPGRADE = t(
  'Note 1 of the table allows one class more where the attachment is 150 mm long or less. That is not taken here.',
  '表の備考 (1) は取付け長さが 150 mm 以下の場合に 1 級上げることを認めていますが、ここでは考慮していません。',
);

const collaredRoute = [
  { when: `${pointA} and ${classFAtA} and not edge`, outcome: 'F', basis: KR_TANKER, note: NO_UPGRADE },
  { when: `${pointA} and not ${classFAtA} and edge`, outcome: 'G', basis: KR_TANKER, note: NO_UPGRADE },
  { when: pointA, outcome: 'F2', basis: KR_TANKER, note: NO_UPGRADE },
  { when: 'id != "ID32" and loading == "axial"', outcome: 'F' },
  { when: 'id != "ID32"', outcome: 'F2' },
];

const ofCurve = (key: 'K_2' | 'S_q') =>
  Object.entries(SN_CURVES).map(([name, curve]) => ({ when: `sn_class == "${name}"`, expr: String(curve[key]) }));

export const fatigueClass = defineCheck({
  id: 'csr-t.fatigue-class',
  title: t('Fatigue class of a longitudinal’s connection', '縦通防撓材の接続部の疲労等級'),
  summary: t(
    'The S-N class of connections ID 25 to 32, and where a collar or an improved cut-out is needed.',
    'ID 25～32 の接続部の S-N 曲線の等級と、カラー又は改良スロットの要否を判定します。',
  ),
  topic: TOPICS.fatigue,
  level: 'fatigue',
  clause,
  amendment,
  inputs: {
    id: choice(
      t('Connection type', '接続部の種類'),
      Object.fromEntries(IDS.map((id) => [`ID${id}`, same(`ID ${id}`)])),
      {
        help: t(
          'Identify it from the drawings of Table C.1.7 in your rule book.',
          'お手元の規則の表 C.1.7 の図から選んでください。',
        ),
      },
    ),
    point: choice(t('Critical location', '重要部位'), { A: same('A'), B: same('B') }, { when: `not ${unstiffened}` }),
    edge: flag(
      t('Flat bar, or under 8 mm from attachment to flange edge', '平鋼、又は取付け物から面材の縁まで 8 mm 未満'),
      {
        when: pointA,
        help: t('Either lowers the class by one.', '該当する場合は等級を 1 つ下げます。'),
      },
    ),
    cutout: flag(t('Cut-out as Fig. C.1.11, or proved equal', 'スロットは図 C.1.11 の形状又は同等'), {
      default: false,
      when: open,
    }),
    girder_life: flag(
      t('Class F gives 25 years on hull girder load alone', 'ハルガーダ荷重のみでは F 級で 25 年を満足'),
      {
        default: false,
        when: open,
        help: t('Counts under the 2006 text only.', '2006 年版の場合のみ考慮します。'),
      },
    ),
    location: choice(
      t('Longitudinal on', '防撓材の位置'),
      {
        deck: t('Strength deck', '強力甲板'),
        side: t('Side shell', '船側外板'),
        'inner-hull': t('Inner hull', '内殻縦通隔壁'),
        hopper: t('Hopper', 'ビルジホッパ'),
        'inner-bottom': t('Inner bottom', '内底板'),
        bottom: t('Bottom shell', '船底外板'),
        other: t('Another bulkhead or girder', 'その他の縦通隔壁・桁'),
      },
      { group: t('Position', '位置') },
    ),
    z: metres(t('Height above the baseline', '基線からの高さ'), { when: hasHeight, min: 0, typical: [0.3, 45] }),
    D: particular('D', { when: hasHeight }),
    T_full: metres(t('Full load design draught', '計画満載喫水'), { when: wetted, typical: [5, 30] }),
    h_WL: metres(t('Wetted height above the waterline (Fig. C.1.1)', '波浪を受ける範囲の喫水線上の高さ（図 C.1.1）'), {
      when: wetted,
      typical: [0.5, 15],
    }),
    axial: flag(t('Axial load is shown to dominate', '軸荷重が支配的であることを確認済み'), {
      default: false,
      when: collarEdge,
      help: t(
        'Not needed on deck or within 0.1D of it.',
        '甲板及び甲板端部下 0.1D 以内では選択しなくても軸荷重が支配的とみなします。',
      ),
    }),
  },
  limits: [
    {
      require: 'z <= 1.1 * D',
      input: 'z',
      message: t('Lies above the deck (D = {D} m).', '甲板より上の位置です（D = {D} m）。'),
    },
    {
      require: 'T_full < D',
      input: 'T_full',
      message: t('Must be less than D = {D} m.', 'D = {D} m 未満としてください。'),
    },
  ],
  steps: {
    z_01D: {
      label: t('0.1D below the deck edge', '甲板端部下 0.1D の高さ'),
      symbol: 'z_0.1D',
      unit: 'm',
      basis: NOTICE_2,
      when: hasHeight,
      expr: 'D - 0.1 * D',
    },
    z_side: {
      label: t('Top of the zone on the side', '船側の対象範囲の上端'),
      unit: 'm',
      basis: NOTICE_2,
      when: wetted,
      expr: 'min(T_full + h_WL, z_01D)',
      before: 'T_full + h_WL',
    },
    zone: {
      label: t('Watertight collar or improved cut-out', '水密カラー又は改良スロット'),
      basis: NOTICE_2,
      when: unstiffened,
      outcomes: { needed: t('Needed', '必要'), free: t('Not needed', '不要') },
      route: [
        { when: 'location == "bottom" or location == "hopper" or location == "inner-bottom"', outcome: 'needed' },
        { when: belowLimit, outcome: 'needed' },
        { outcome: 'free' },
      ],
      before: [
        { when: 'location == "bottom"', outcome: 'needed' },
        { when: belowLimit, outcome: 'needed' },
        { when: unnamedIn2006, outcome: 'free', basis: MECHANICS },
        { outcome: 'free' },
      ],
    },
    loading: {
      label: t('Dominant load', '支配的な荷重'),
      basis: NOTICE_2,
      when: collarEdge,
      outcomes: { axial: t('Axial', '軸荷重'), combined: t('Axial and lateral', '軸荷重と横荷重') },
      route: [
        { when: `location == "deck" or ${hasHeight} and z >= z_01D`, outcome: 'axial' },
        { when: 'axial', outcome: 'axial' },
        { outcome: 'combined' },
      ],
    },
    sn_class: {
      label: t('S-N class', 'S-N 曲線の等級'),
      basis: NOTICE_2,
      outcomes: Object.fromEntries(Object.keys(SN_CURVES).map((name) => [name, t(`Class ${name}`, `${name} 級`)])),
      route: [...collaredRoute, { when: 'location == "deck"', outcome: 'F' }, { outcome: 'E' }],
      before: [
        ...collaredRoute,
        { when: 'zone == "needed" and cutout', outcome: 'E' },
        { when: 'zone == "free" and girder_life', outcome: 'E' },
        { outcome: 'F' },
      ],
    },
    K_2: { label: t('Constant of the S-N curve', 'S-N 曲線の定数'), unit: '-', basis: KR_TANKER, expr: ofCurve('K_2') },
    S_q: {
      label: t('Stress range at ten million cycles', '繰返し数 1000 万回での応力変動幅'),
      unit: 'N/mm²',
      sign: 'magnitude',
      basis: KR_TANKER,
      headline: true,
      expr: ofCurve('S_q'),
    },
  },
  criteria: [
    holds('id == "ID31" or cutout', {
      label: t('Watertight collar or improved cut-out fitted', '水密カラー又は改良スロットの採用'),
      basis: NOTICE_2,
      when: `${unstiffened} and zone == "needed"`,
    }),
  ],
  advisories: [
    {
      when: `not amended and ${open} and not cutout and ${unnamedIn2006}`,
      message: t(
        'The 2006 text does not name the hopper or inner bottom. If the Society counts them as inner hull, a collar or an improved cut-out is needed.',
        '2006 年版はビルジホッパと内底板を明記していません。船級協会が内殻材に含める場合は、カラー又は改良スロットが必要です。',
      ),
    },
  ],
  figures: [snFigure],
  sketch: zoneSketch,
  example: { id: 'ID32', cutout: false, girder_life: false, location: 'side', z: 19.4, D: 21, T_full: 13.6, h_WL: 6.2 },
});
