import {
  atMost,
  choice,
  defineCheck,
  flag,
  type Limit,
  MECHANICS,
  num,
  sisterRule,
  sumOf,
  t,
  table,
} from '../../../calc';
import { millimetres, spanInMetres, stress, thickness, yieldStress } from '../../common/quantities';
import { INTERPRETATIONS, KR_TANKER } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import {
  compressiveStress,
  corrugationLimit,
  ELEMENT_SIGN,
  loadCombination,
  mostlyTension,
  noCompression,
  signConvention,
  signIsKnown,
  stressExtremes,
} from '../feInputs';
import { CI_T1 } from '../interpretationClauses';
import { columnFigure, unitSketch } from './corrugationFigures';

const UR_S35 = sisterRule('IACS UR S35');
const vertical = 'orientation == "vertical"';
const fromElements = 'source == "elements"';
const weakest = t(
  'Gross less half the corrosion addition, where the corrugation is weakest in the span.',
  'スパン内で座屈強度が最も小さい箇所の、腐食予備厚の半分を控除した板厚です。',
);
const supports = { stool: t('Stool', 'スツール'), other: t('No stool', 'スツールなし') };
const ofElements = { unit: 'N/mm²', basis: MECHANICS, when: fromElements, signed: true } as const;

const onlyIfVertical = (input: string, option: string): Limit => ({
  require: `${vertical} or ${input} != "${option}"`,
  input,
  message: t('This option is for vertical corrugations only.', 'この選択肢は垂直波形にのみ使用できます。'),
});

const fixity = (n: 1 | 2) => ({
  label: n === 1 ? t('Fixity of end 1', '端部 1 の拘束条件') : t('Fixity of end 2', '端部 2 の拘束条件'),
  basis: INTERPRETATIONS,
  outcomes: { fixed: t('Fixed', '固定'), pinned: t('Pinned', '単純支持') },
});

const byStool = (n: 1 | 2) => [
  {
    when: `end_${n} == "stool" and b_stool_${n} > 2 * d`,
    outcome: 'fixed',
    note: t(
      'The stool is wider than twice the corrugation depth.',
      'スツールの幅がコルゲート深さの 2 倍を超えています。',
    ),
  },
  {
    outcome: 'pinned',
    note: t(
      'No stool wider than twice the corrugation depth.',
      'コルゲート深さの 2 倍を超える幅のスツールがありません。',
    ),
  },
];

export const corrugationColumn = defineCheck({
  id: 'csr-t.corrugation-column',
  title: t('Corrugated bulkhead: column buckling', '波形隔壁：柱座屈'),
  summary: t(
    'Overall buckling of one corrugation (half flange, web, half flange) under axial compression.',
    '軸圧縮を受ける波形 1 単位（フランジ半幅＋ウェブ＋フランジ半幅）の全体座屈を評価します。',
  ),
  topic: TOPICS.buckling,
  clause: CI_T1,
  inputs: {
    orientation: choice(t('Corrugations', '波形の向き'), {
      horizontal: t('Horizontal', '水平'),
      vertical: t('Vertical', '垂直'),
    }),
    local_load: flag(t('Under a local vertical load, such as a crane', '局所的な上下荷重（クレーン等）を受ける'), {
      when: vertical,
      default: true,
    }),
    lower_stool: flag(t('The bulkhead has a lower stool', '下部スツールがある'), {
      when: `not (${vertical})`,
      default: false,
    }),
    l: spanInMetres(t('Unsupported length', '支持点間の長さ'), { group: t('Corrugation', 'コルゲート') }),
    b_f: millimetres(t('Flange breadth', 'フランジの幅'), { typical: [200, 3000] }),
    b_w: millimetres(t('Web breadth, along its slope', 'ウェブの幅（傾斜に沿う）'), { typical: [200, 3000] }),
    d: millimetres(t('Corrugation depth', 'コルゲート深さ'), { typical: [150, 3000] }),
    t_f: thickness(t('Flange thickness, net50', 'フランジの板厚（net50）'), { scantling: 'net50', help: weakest }),
    t_w: thickness(t('Web thickness, net50', 'ウェブの板厚（net50）'), { scantling: 'net50', help: weakest }),
    R_eH: yieldStress({ symbol: 'σ_yd' }),
    end_1: choice(
      t('End 1 (the lower end, if vertical)', '端部 1（垂直波形では下端）'),
      { ...supports, bottom: t('Directly on the inner bottom', '内底板に直接結合') },
      { group: t('Ends', '端部') },
    ),
    b_stool_1: millimetres(t('Stool width at end 1', '端部 1 のスツールの幅'), { when: 'end_1 == "stool"' }),
    end_2: choice(t('End 2', '端部 2'), supports),
    b_stool_2: millimetres(t('Stool width at end 2', '端部 2 のスツールの幅'), { when: 'end_2 == "stool"' }),
    load: { ...loadCombination, group: t('Load', '荷重') },
    source: choice(t('Axial load given as', '軸荷重の与え方'), {
      elements: t('FE element stresses', 'FE 要素応力'),
      mean: t('Mean FE stress', 'FE 応力の平均値'),
      force: t('Force (local vertical load)', '圧縮荷重（局所的な上下荷重）'),
    }),
    sigma_mean: num('N/mm²', t('Mean compressive stress', '平均圧縮応力'), {
      sign: 'compression-positive',
      when: 'source == "mean"',
      typical: [1, 400],
      help: t(
        'Weighted by area over the unit and its whole length, with tension as zero.',
        '波形 1 単位の全長にわたる面積重み付け平均（引張は 0）です。',
      ),
    }),
    F: num('kN', t('Compressive force on one unit', '波形 1 単位に作用する圧縮荷重'), {
      sign: 'compression-positive',
      when: 'source == "force"',
      typical: [10, 30000],
    }),
    sign: { ...signConvention, when: fromElements },
    rows: table(
      t('Elements of the unit, over its whole length', '波形 1 単位の全長の要素'),
      {
        A_e: num('mm²', t('Element area', '要素の面積'), { typical: [1000, 1e7] }),
        sigma: stress(t('Membrane stress parallel to the knuckle', 'ナックルに平行な膜応力'), { sign: ELEMENT_SIGN }),
      },
      { when: fromElements },
    ),
  },
  exclusions: [
    {
      when: `${vertical} and not local_load`,
      reason: t(
        'Vertical corrugations need this check only under local vertical loads.',
        '垂直波形では、局所的な上下荷重が作用する場合にのみ要求されます。',
      ),
    },
    noCompression,
  ],
  limits: [
    signIsKnown,
    {
      require: 'b_w >= d',
      input: 'b_w',
      message: t('Must be at least the depth, {d} mm.', 'コルゲート深さ {d} mm 以上としてください。'),
    },
    onlyIfVertical('end_1', 'bottom'),
    onlyIfVertical('source', 'force'),
  ],
  steps: {
    A: {
      label: t('Area of the unit', '波形 1 単位の断面積'),
      unit: 'cm²',
      scantling: 'net50',
      basis: MECHANICS,
      expr: '(b_f * t_f + b_w * t_w) * 10^-2',
    },
    I: {
      label: t('Moment of inertia of the unit', '波形 1 単位の断面二次モーメント'),
      unit: 'cm⁴',
      scantling: 'net50',
      basis: MECHANICS,
      expr: 'd^2 * (3 * b_f * t_f + b_w * t_w) / 12 * 10^-4',
    },
    elements: {
      label: t('Elements', '要素'),
      from: 'rows',
      when: fromElements,
      steps: {
        sigma_c: compressiveStress,
        W: {
          label: t('Stress times area', '応力×面積'),
          unit: 'N',
          basis: KR_TANKER,
          expr: 'max(sigma_c, 0) * A_e',
          note: t('Tension counts as zero (D/5.3.2.1).', '引張応力は 0 とします（D/5.3.2.1）。'),
        },
      },
    },
    ...stressExtremes(ofElements),
    W_sum: {
      label: t('Sum of stress times area', '応力×面積の合計'),
      unit: 'N',
      basis: MECHANICS,
      when: fromElements,
      ...sumOf('elements', 'W'),
    },
    A_sum: {
      label: t('Sum of element areas', '要素面積の合計'),
      unit: 'mm²',
      basis: MECHANICS,
      when: fromElements,
      ...sumOf('elements', 'A_e'),
    },
    sigma_av: {
      label: t('Mean axial stress', '平均軸圧縮応力'),
      unit: 'N/mm²',
      sign: 'compression-positive',
      basis: INTERPRETATIONS,
      expr: [
        { when: fromElements, expr: 'W_sum / A_sum' },
        { when: 'source == "force"', expr: '10 * F / A' },
        { expr: 'sigma_mean' },
      ],
    },
    fixity_1: {
      ...fixity(1),
      route: [
        {
          when: 'end_1 == "bottom"',
          outcome: 'fixed',
          note: t(
            'CI-T1 lets an end on the inner bottom count as fixed. 10/3.5.2.2 itself names only a wide stool.',
            'CI-T1 は内底板に直接結合する端部を固定とみなします。10/3.5.2.2 自体は幅の広いスツールのみを挙げています。',
          ),
        },
        ...byStool(1),
      ],
    },
    fixity_2: { ...fixity(2), route: byStool(2) },
    f_end: {
      label: t('End constraint factor', '端部拘束係数'),
      unit: '-',
      basis: KR_TANKER,
      expr: [
        { when: 'fixity_1 == "fixed" and fixity_2 == "fixed"', expr: '4' },
        { when: 'fixity_1 == "fixed" or fixity_2 == "fixed"', expr: '2' },
        { expr: '1' },
      ],
    },
    sigma_E: {
      label: t('Elastic column buckling stress', '弾性柱座屈応力'),
      unit: 'N/mm²',
      basis: UR_S35,
      expr: 'pi^2 * E * f_end * I / (A * l^2) * 10^-4',
      note: t('The torsional modes need not be checked.', '捩り座屈を考慮する必要はありません。'),
    },
    sigma_cr: {
      label: t('Critical buckling stress', '限界座屈応力'),
      unit: 'N/mm²',
      basis: UR_S35,
      headline: true,
      expr: [{ when: 'sigma_E <= 0.5 * R_eH', expr: 'sigma_E' }, { expr: 'R_eH * (1 - R_eH / (4 * sigma_E))' }],
    },
    eta: {
      label: t('Utilisation factor', '使用係数'),
      unit: '-',
      basis: INTERPRETATIONS,
      headline: true,
      expr: 'sigma_av / sigma_cr',
    },
    ...corrugationLimit(`${vertical} and end_1 == "stool" or not (${vertical}) and lower_stool`),
    eta_pinned: {
      label: t('Utilisation with end 1 pinned', '端部 1 をピン支持とした場合の使用係数'),
      unit: '-',
      basis: MECHANICS,
      when: 'end_1 == "bottom"',
      method: t(
        'The same check with no stool at end 1. For comparison only',
        '端部 1 をスツールなしとして同じ計算を行った参考値',
      ),
      compute: (scope) => scope.vary({ end_1: 'other' })?.num('eta') ?? Number.NaN,
    },
  },
  criteria: [atMost('eta', 'eta_perm', { label: t('Column buckling', '柱座屈'), basis: INTERPRETATIONS })],
  advisories: [mostlyTension],
  warnings: [
    {
      when: 'eta <= eta_perm and eta_pinned > eta_perm',
      input: 'end_1',
      message: t(
        'The verdict depends on CI-T1, which lets an end on the inner bottom count as fixed. By 10/3.5.2.2 alone it is pinned, and fails.',
        '判定は、内底板上の端部を固定とみなす CI-T1 に左右されます。10/3.5.2.2 のみによるとピン支持となり、不適合です。',
      ),
    },
  ],
  figures: [columnFigure],
  sketch: unitSketch,
  example: {
    orientation: 'vertical',
    local_load: true,
    l: 14,
    b_f: 900,
    b_w: 1000,
    d: 800,
    t_f: 16,
    t_w: 14,
    R_eH: 315,
    end_1: 'stool',
    b_stool_1: 2000,
    end_2: 'other',
    load: 'S+D',
    source: 'elements',
    sign: 'compression',
    rows: [
      [3.6e6, 182],
      [3.6e6, 146],
      [4e6, 151],
      [4e6, 163],
      [3.6e6, 128],
      [3.6e6, 174],
    ].map(([A_e, sigma]) => ({ A_e, sigma })),
  },
});
