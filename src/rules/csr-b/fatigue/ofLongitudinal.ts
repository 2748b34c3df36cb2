import { arrow, defineCheck, drawing, MECHANICS, num, type Scope, type Steps, type Text, t } from '../../../calc';
import type { Longitudinal } from '../../../hull/members';
import { profileOf, profileProperties, withPlate } from '../../../hull/profile';
import { dot, heavyLine, measure } from '../../common/sketching';
import { BULK_COMMENTARY, KR_BULK } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { memberName } from '../../hull/survey';
import { nearAnEnd, position } from '../section/waveSteps';
import { longitudinalClause } from './clauses';
import { fatigue } from './fatigue';
import { CONDITIONS, detailInputs, repeatedIn, weldedEnd } from './fatigueInputs';
import { DISPLACEMENT, longitudinalInputs, MODULUS, SPAN, SPLASH } from './longitudinalInputs';
import { LOAD_CHECKS, longitudinalOf, nominalLoads } from './nominalLoads';
import { conditionColumn, damageSteps, everyCondition, MEAN, RANGE, rangeFigure, waveColumn } from './predominant';

const drawn = (read: (one: Longitudinal) => number) => ({
  basis: MECHANICS,
  method: t('From the section', '断面から求める'),
  compute(scope: Scope) {
    const { one } = longitudinalOf(scope);
    return { value: read(one), tag: memberName(one) };
  },
});

const net50 = ({ source }: Longitudinal) => profileOf(source, source.t_c / 2);

/** A fifth of the span, as for strength: the rule's breadth for fatigue could not be read. */
const modulusOf = (one: Longitudinal) =>
  withPlate(profileProperties(net50(one)), 1000 * Math.min(one.spacing, one.span / 5), one.plate.t - one.plate.t_c / 2)
    .Z_flange;

const memberSteps: Steps = {
  x: { label: position.label, unit: 'm', basis: MECHANICS, expr: '0.5 * L' },
  s: { label: t('Spacing', '心距'), unit: 'm', ...drawn(({ spacing }) => spacing) },
  l: { label: SPAN, unit: 'm', ...drawn(({ span }) => span) },
  R_eH: { label: detailInputs.R_eH.label, unit: 'N/mm²', ...drawn(({ source }) => source.R_eH) },
  t: {
    label: t('Thickness of a tee’s or angle’s flange (net50)', 'T 型鋼・山形鋼の面材の板厚（net50）'),
    unit: 'mm',
    ...drawn((one) => (one.source.type === 'tee' || one.source.type === 'angle' ? net50(one).t_f : 0)),
  },
  w: {
    label: MODULUS,
    unit: 'cm³',
    scantling: 'net50',
    ...drawn(modulusOf),
    note: t(
      "With the attached plate as for strength. The rule's breadth for fatigue could not be read.",
      '取付け板の有効幅は強度評価と同じとしています。疲労強度評価に対する規則の算式は確認できていません。',
    ),
  },
  n_tank: {
    label: t(
      'Ballast tanks or ballast holds that it stands in',
      '縦通防撓材のあるバラストタンク又はバラスト兼用倉の数',
    ),
    unit: '-',
    basis: MECHANICS,
    method: t('From the section', '断面から求める'),
    compute(scope) {
      const { kind, ballastHold } = longitudinalOf(scope).space?.source ?? { kind: 'ballast' };
      return Number(kind === 'ballast' || kind === 'fuel' || !!ballastHold);
    },
  },
  detail: {
    label: detailInputs.detail.label,
    basis: KR_BULK,
    outcomes: detailInputs.detail.options,
    route: [{ when: 't > 0', outcome: 'flanged_stiffener' }, { outcome: 'flat_or_bulb' }],
  },
  space: {
    label: detailInputs.space.label,
    basis: KR_BULK,
    outcomes: detailInputs.space.options,
    route: [{ when: 'n_tank > 0', outcome: 'tank' }, { outcome: 'dry' }],
  },
  sigma_p: {
    label: t('Hot spot stress for a pressure of 1 kN/m²', '圧力 1 kN/m² 当たりのホットスポット応力'),
    unit: 'N/mm²',
    basis: MECHANICS,
    expr: 'K_gl * K_s * s * l^2 * (1 - 6 * x_f / l + 6 * x_f^2 / l^2) * 10^3 / (12 * w)',
    note: t(
      'A clamped beam near its end. Pressure on the side of the longitudinal puts its face plate in tension there.',
      '両端固定梁の端部付近の応力です。防撓材側からの圧力は、端部の面材に引張を生じます。',
    ),
  },
};

const signed = (unit: string, label: Text) => num(unit, label, { signed: true });

const inHalf = (half: 1 | 2) => ({
  [`sigma_G${half}`]: signed(
    'N/mm²',
    t(`Hull girder wave stress in case ${half}`, `ケース ${half} の波浪によるハルガーダ応力`),
  ),
  [`p_W${half}`]: signed('kN/m²', t(`Wave pressure in case ${half}`, `ケース ${half} の波浪変動圧`)),
  [`p_I${half}`]: signed('kN/m²', t(`Inertial pressure in case ${half}`, `ケース ${half} の慣性圧力`)),
});

const hotSpot = (half: 1 | 2) => ({
  label: t(`Hot spot stress from the wave in case ${half}`, `ケース ${half} の波浪によるホットスポット応力`),
  unit: 'N/mm²',
  basis: BULK_COMMENTARY,
  signed: true as const,
  expr: `K_gh * sigma_G${half} + sigma_p * (C_NE * p_W${half} + p_I${half})`,
});

function sketch() {
  return drawing(
    heavyLine([-1, 0], [9, 0]),
    heavyLine([-1, 1], [9, 1]),
    ...[0, 8].flatMap((x) => [heavyLine([x, 0], [x, 3]), heavyLine([x, 2.2], [x + (x ? -1.2 : 1.2), 1])]),
    dot([1.2, 1], 10),
    ...measure([0.6, 0], [7.4, 0], 'l', -16),
    ...measure([0.6, 2.6], [1.2, 2.6], 'x_f', 10),
    arrow([4, 2.6], [4, 1.1], 'p > 0'),
  );
}

export const fatigueOfLongitudinal = defineCheck({
  id: 'csr-b.fatigue-longitudinal',
  title: t('Fatigue of a longitudinal of the section', '断面の縦通防撓材の疲労被害度'),
  summary: t(
    'The damage at the end connection of one longitudinal, with its nominal stresses from the hull girder, sea, ballast and cargo loads.',
    'ハルガーダ荷重、外圧、バラスト及び貨物の圧力から公称応力を求め、縦通防撓材の端部結合の累積疲労被害度を評価します。',
  ),
  topic: TOPICS.fatigue,
  clause: longitudinalClause,
  level: 'fatigue',
  section: 'required',
  subchecks: LOAD_CHECKS,
  inputs: longitudinalInputs,
  governing: ['w'],
  rowLabels: CONDITIONS,
  exclusions: fatigue.exclusions,
  validate: repeatedIn('loadings'),
  limits: [
    weldedEnd,
    {
      require: 'x_f <= 0.15 * l',
      input: 'x_f',
      message: t('Must not exceed 15 % of the span.', 'スパンの 15 % 以下としてください。'),
    },
    everyCondition('loadings'),
  ],
  steps: {
    ...memberSteps,
    ranges: {
      label: t('Range and mean in each wave', '各設計波の応力範囲と平均応力'),
      from: {
        columns: {
          condition: conditionColumn,
          wave: waveColumn,
          ...inHalf(1),
          ...inHalf(2),
          sigma_GS: signed('N/mm²', t('Hull girder stress in still water', '静水中のハルガーダ応力')),
          p_S: signed('kN/m²', t('Pressure in still water', '静水中の圧力')),
          C_NE: num('-', SPLASH, { min: 0 }),
          dsigma_d: num('N/mm²', DISPLACEMENT, { min: 0 }),
        },
        basis: MECHANICS,
        method: t(
          'From the load checks at f_p = 0.5. Tension is positive, and so is pressure on the side of the longitudinal',
          '各荷重のチェック（f_p = 0.5）による。引張及び防撓材側からの圧力が正',
        ),
        rows: nominalLoads,
      },
      show: ['condition', 'wave', 'sigma_1', 'sigma_2', 'dsigma_W', 'sigma_mean'],
      steps: {
        sigma_1: hotSpot(1),
        sigma_2: hotSpot(2),
        dsigma_W: { ...RANGE, basis: BULK_COMMENTARY, expr: 'abs(sigma_1 - sigma_2) + dsigma_d' },
        sigma_mean: { ...MEAN, basis: BULK_COMMENTARY, expr: 'K_gh * sigma_GS + sigma_p * p_S' },
      },
    },
    ...damageSteps,
  },
  criteria: fatigue.criteria,
  warnings: [nearAnEnd],
  figures: [rangeFigure, ...(fatigue.figures ?? [])],
  sketch,
  example: {
    L: 222,
    B: 32.26,
    D: 20,
    T_SC: 14.4,
    C_B: 0.87,
    V: 14.5,
    y: 6.44,
    z: 0,
    K_gh: 1.28,
    K_gl: 1.4,
    K_s: 1,
    at_bulkhead: false,
    notation: 'BC-A',
    V_TS: 400,
    loadings: [
      { condition: 'homogeneous', M_SW: -8e5 },
      { condition: 'alternate', M_SW: 1.6e6 },
      { condition: 'normal_ballast', T_LC: 6.5, M_SW: 1.6e6 },
      { condition: 'heavy_ballast', T_LC: 8.5, M_SW: -1.4e6 },
    ],
  },
});
