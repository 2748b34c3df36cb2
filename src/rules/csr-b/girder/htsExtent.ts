import {
  atLeast,
  box,
  type Chart,
  type Drawing,
  defineCheck,
  dimension,
  drawing,
  type Figure,
  line,
  MECHANICS,
  num,
  offered,
  type Point,
  type Scope,
  solid,
  t,
} from '../../../calc';
import { metres } from '../../common/quantities';
import { measure } from '../../common/sketching';
import { BULK_COMMENTARY, CORRIGENDA_5, KR_BULK, UR_S11 } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { stillWaterInputs, stillWaterWarnings } from '../loads/girderSteps';
import { particulars } from '../loads/inputs';
import { OUT_OF_SCOPE } from '../scope';
import * as girder from './bending';
import { clause } from './htsExtentClauses';

const DECK_HEIGHT = t('Strength deck above the baseline', '強力甲板の基線からの高さ');
const extent = { min: 0, typical: [0.1, 20] } as const;

const stressOverDepth: Figure = {
  title: t('Bending stress over the depth', '曲げ応力の深さ方向分布'),
  draw(scope): Chart {
    const [z_n, sigma_0, V_HB, V_HD] = [scope.num('z_n'), scope.num('sigma_0'), scope.num('V_HB'), scope.num('V_HD')];
    const top = z_n + scope.num('V_D');
    const name = t('Higher strength steel', '高張力鋼');
    const bands = [
      { from: 0, to: V_HB, name },
      { from: top - V_HD, to: top, name },
    ];
    const stress = t('Bending stress', '曲げ応力');
    const points: Point[] = [
      [0, scope.num('sigma_B')],
      [z_n, 0],
      [top, scope.num('sigma_D')],
    ];
    return {
      kind: 'chart',
      x: { title: t('Above the baseline', '基線からの高さ'), unit: 'm' },
      y: { title: stress, unit: 'N/mm²', include: [0] },
      series: [
        { name: stress, style: 'line', tone: 'primary', points },
        { name: t('Bottom and deck', '船底及び甲板'), style: 'marker', tone: 'design', points: points.toSpliced(1, 1) },
      ],
      bands: bands.filter(({ from, to }) => to > from),
      guides: [{ axis: 'y', value: sigma_0, name: t('Mild steel', '軟鋼の許容応力'), tone: 'secondary' }],
    };
  },
};

function sketch(scope: Scope): Drawing {
  const [B, z_n, V_HB, V_HD] = [scope.num('B'), scope.num('z_n'), scope.num('V_HB'), scope.num('V_HD')];
  const top = z_n + scope.num('V_D');
  return drawing(
    solid(box(0, 0, B, V_HB), { tone: 'muted' }),
    solid(box(0, top - V_HD, B, V_HD), { tone: 'muted' }),
    solid(box(0, 0, B, scope.num('z_D')), { fill: undefined, width: 2 }),
    line(
      [0, B].map((y): Point => [y, z_n]),
      { tone: 'muted', dashed: true },
    ),
    dimension([0, 0], [0, z_n], 'z_n', 18),
    dimension([0, z_n], [0, top], 'V_D', 18),
    ...measure([B, 0], [B, V_HB], 'V_HB', -18),
    ...measure([B, top - V_HD], [B, top], 'V_HD', -18),
  );
}

export const htsExtent = defineCheck({
  id: 'csr-b.hts-extent',
  title: t('Extent of higher strength steel', '高張力鋼の使用範囲'),
  summary: t(
    'How far up from the bottom, and down from the deck, the higher strength steel must reach.',
    '高張力鋼を船底から上方、及び甲板から下方へどこまで使用する必要があるかを求めます。',
  ),
  topic: TOPICS.girder,
  clause,
  amendment: clause.change,
  inputs: {
    ...particulars('L', 'B', 'D', 'C_B'),
    x: girder.station,
    ...girder.sectionInputs,
    z_n: num('m', t('Neutral axis above the baseline', '中性軸の基線からの高さ'), { typical: [1, 25] }),
    z_D: metres(DECK_HEIGHT, {
      optional: true,
      typical: [2, 45],
      help: t('Blank: the depth.', '空欄の場合は船の深さとします。'),
    }),
    M_SW_hog: { ...stillWaterInputs.M_SW_hog, group: t('Still water moments', '静水中縦曲げモーメント') },
    M_SW_sag: stillWaterInputs.M_SW_sag,
    ...girder.floodingInputs,
    h_B: offered(
      metres(t('Offered extent above the baseline', '基線から上方の使用範囲（設計値）'), {
        ...extent,
        group: t('Higher strength steel', '高張力鋼'),
      }),
      0.05,
    ),
    h_D: offered(metres(t('Offered extent below the deck line', '甲板の線から下方の使用範囲（設計値）'), extent), 0.05),
  },
  exclusions: OUT_OF_SCOPE,
  limits: [
    girder.stationLimit,
    {
      require: 'z_n < z_D',
      input: 'z_n',
      message: t('Must lie below the deck, {z_D} m.', '甲板の高さ {z_D} m 未満としてください。'),
    },
  ],
  steps: {
    ...girder.momentSteps,
    M_I: {
      label: t('Total moment, intact', '非損傷状態の縦曲げモーメント'),
      unit: 'kNm',
      sign: 'magnitude',
      basis: KR_BULK,
      expr: 'max(M_SW_hog + M_WV_hog, M_SW_sag + M_WV_sag)',
      clause: girder.stressClause,
    },
    M_F: {
      label: t('Total moment, flooded', '浸水状態の縦曲げモーメント'),
      unit: 'kNm',
      sign: 'magnitude',
      basis: BULK_COMMENTARY,
      expr: 'max(M_SW_hog_F + 0.8 * M_WV_hog, M_SW_sag_F + 0.8 * M_WV_sag)',
      when: 'has(M_SW_hog_F)',
    },
    M: {
      label: t('Greatest total moment', '縦曲げモーメントの最大値'),
      unit: 'kNm',
      sign: 'magnitude',
      basis: CORRIGENDA_5,
      expr: 'max(M_I, opt(M_F))',
      clause,
      before: 'M_I',
    },
    sigma_B: {
      label: t('Stress at bottom', '船底の応力'),
      unit: 'N/mm²',
      sign: 'magnitude',
      basis: UR_S11,
      expr: 'M / (1000 * Z_bottom)',
    },
    sigma_D: {
      label: t('Stress at deck', '甲板の応力'),
      unit: 'N/mm²',
      sign: 'magnitude',
      basis: UR_S11,
      expr: 'M / (1000 * Z_deck)',
    },
    sigma_0: { ...girder.mildSteelAllowable, note: t('This is k σ_ALL.', 'k σ_ALL に当たる値です。') },
    z_D: { label: DECK_HEIGHT, unit: 'm', basis: MECHANICS, expr: 'D' },
    V_D: {
      label: t('From the neutral axis to the deck line', '中性軸から甲板の線までの距離'),
      unit: 'm',
      basis: MECHANICS,
      expr: 'I_y / Z_deck',
    },
    V_HB: {
      label: t('Extent above the baseline', '基線から上方の範囲'),
      unit: 'm',
      basis: CORRIGENDA_5,
      expr: [{ when: 'sigma_B <= sigma_0', expr: '0' }, { expr: '(sigma_B - sigma_0) / (sigma_B + sigma_D) * z_D' }],
      headline: true,
    },
    V_HD: {
      label: t('Extent below the deck line', '甲板の線から下方の範囲'),
      unit: 'm',
      basis: CORRIGENDA_5,
      expr: [
        { when: 'sigma_D <= sigma_0', expr: '0' },
        { expr: '(sigma_D - sigma_0) / (sigma_B + sigma_D) * (z_n + V_D)' },
      ],
      headline: true,
    },
  },
  criteria: [
    atLeast('h_B', 'V_HB', { label: t('Extent at bottom', '船底側の範囲'), basis: CORRIGENDA_5 }),
    atLeast('h_D', 'V_HD', { label: t('Extent at deck', '甲板側の範囲'), basis: CORRIGENDA_5 }),
  ],
  warnings: [
    ...stillWaterWarnings('', '_F'),
    ...girder.sectionWarnings,
    {
      when: 'abs(z_n + V_D - z_D) > 0.15 * z_D',
      input: 'I_y',
      message: t(
        'I_y, Z_deck and z_n put the deck {V_D} m above the neutral axis, which does not fit its height of {z_D} m.',
        'I_y、Z_deck 及び z_n からは甲板が中性軸の {V_D} m 上方となり、甲板の高さ {z_D} m と合いません。',
      ),
    },
  ],
  figures: [stressOverDepth],
  sketch,
  example: { ...girder.EXAMPLE, D: 20, z_n: 8.6, h_B: 1.8, h_D: 3 },
});
