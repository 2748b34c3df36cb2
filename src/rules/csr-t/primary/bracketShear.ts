import {
  atLeast,
  caption,
  choice,
  defineCheck,
  dimension,
  drawing,
  type Figure,
  type FormulaStep,
  flag,
  MECHANICS,
  num,
  type Point,
  sweep,
  t,
} from '../../../calc';
import { millimetres, offeredThickness, spanInMetres, yieldStress } from '../../common/quantities';
import { guideLine, heavyLine, plating } from '../../common/sketching';
import { INTERPRETATIONS } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { loadCombination } from '../feInputs';
import { CI_T4 } from '../interpretationClauses';
import { LEVEL_OF_LOAD } from '../loads/inputs';
import { coefficientInput, coefficientStep, designPressure, memberSpacing, shearYield } from './primaryMember';

const fromPressure = 'source == "pressure"';
const fromForces = 'source == "force"';
const withBracket = 'route == "bracket"';
const depth = { typical: [200, 10000] } as const;
const force = { typical: [20, 50000] } as const;

const SECTIONS = [
  { area: 'A_web', required: 'A_req_A', label: t('Section A, web', '断面 A（ウェブ）') },
  { area: 'A_A', required: 'A_req_A', label: t('A with bracket', 'A（ブラケット含む）') },
  { area: 'A_B', required: 'A_req_B', label: t('Section B', '断面 B') },
];

const forceLabel = (section: string) => t(`Shear force at section ${section}`, `断面 ${section} のせん断力`);

const shearForce = (section: string): FormulaStep => ({
  label: forceLabel(section),
  unit: 'kN',
  basis: MECHANICS,
  expr: `f_shr * P * S * l_shr_${section}`,
});

const requiredArea = (section: string): FormulaStep => ({
  label: t(`Required shear area at section ${section}`, `断面 ${section} の要求せん断面積`),
  unit: 'cm²',
  scantling: 'net50',
  basis: MECHANICS,
  headline: true,
  expr: `10 * Q_${section} / (C_t * tau_yd)`,
});

const areasFigure: Figure = {
  title: t('Shear area at each section', '各断面のせん断面積'),
  draw(scope) {
    const sections = SECTIONS.filter(({ area }, i) => i === 0 || scope.has(area));
    const points = (key: 'area' | 'required') => sections.map((section, i): Point => [i, scope.num(section[key])]);
    return {
      kind: 'chart',
      x: { title: t('Section', '断面'), unit: '-', ticks: sections.map(({ label }, value) => ({ value, label })) },
      y: { title: t('Shear area, net50', 'せん断面積（net50）'), unit: 'cm²', include: [0] },
      series: [
        { name: t('Offered', '設計値'), style: 'bars', tone: 'primary', points: points('area') },
        { name: t('Required', '要求値'), style: 'marker', tone: 'secondary', points: points('required') },
      ],
    };
  },
};

const sketch = () =>
  drawing(
    plating([0, 0], [100, 0], [100, 20], [70, 20], [0, 41]),
    heavyLine([0, 46], [0, 0], [100, 0]),
    heavyLine([0, 41], [70, 20], [100, 20]),
    guideLine([0, 20], [70, 20]),
    dimension([20, 0], [20, 35], 'h_B', 0),
    dimension([45, 0], [45, 27.5], 'h_A', 0),
    dimension([88, 0], [88, 20], 'h_w', 0),
    caption([20, 39], 'B'),
    caption([45, 31.5], 'A'),
    caption([53, 22], 'θ'),
    caption([80, 24], 'A_f'),
    dimension([45, 0], [100, 0], 'l_shr,A / 2', -12),
    dimension([20, 0], [100, 0], 'l_shr,B / 2', -32),
    caption([100, 42], t('Positions assumed', '断面位置は推定'), 'end'),
  );

export const bracketShear = defineCheck({
  id: 'csr-t.psm-bracket-shear',
  title: t('Primary member: shear at the end bracket', '主要支持部材：端部ブラケット部のせん断'),
  summary: t(
    'Shear area at the end of the shear span, with the two further checks that a curved or shallow bracket allows.',
    'せん断スパン端部のせん断面積を評価します。円弧状又は浅いブラケットでは、二つの追加チェックによることができます。',
  ),
  topic: TOPICS.primary,
  clause: CI_T4,
  inputs: {
    h_w: millimetres(t('Shear depth at A, without the bracket', '断面 A のせん断高さ（ブラケットを除く）'), {
      ...depth,
      help: t(
        'Deduct openings and slots from every shear depth. For a web at less than 75° to the plating, multiply by sin φ_w (4/2.5.1.2).',
        'せん断高さは全て開口やスロットを控除した値とします。ウェブと取付け板の角度が 75° 未満の場合は sin φ_w を乗じます（4/2.5.1.2）。',
      ),
    }),
    t_w: offeredThickness(t('Web thickness, net50', 'ウェブの板厚（net50）'), {
      scantling: 'net50',
      help: t(
        'If the bracket is thinner than the web, give its thickness.',
        'ブラケットがウェブより薄い場合は、その板厚を入力します。',
      ),
    }),
    R_eH: yieldStress({ symbol: 'σ_yd' }),
    shallow: flag(t('The bracket is curved or shallow', '円弧状又は浅いブラケットである'), {
      default: false,
      group: t('Bracket', 'ブラケット'),
    }),
    h_A: millimetres(t('Shear depth at A, with the bracket', '断面 A のせん断高さ（ブラケットを含む）'), {
      ...depth,
      when: 'shallow',
    }),
    h_B: millimetres(t('Shear depth at B, with the bracket', '断面 B のせん断高さ（ブラケットを含む）'), {
      ...depth,
      when: 'shallow',
    }),
    A_f: num('cm²', t('Face plate area at B, net50', '断面 B の面材の断面積（net50）'), {
      scantling: 'net50',
      min: 0,
      typical: [5, 600],
      help: t(
        'Only a continuous face plate counts (4/2.5.1.4); otherwise enter 0.',
        '算入できるのは連続した面材のみです（4/2.5.1.4）。それ以外は 0 とします。',
      ),
      when: 'shallow',
    }),
    theta: num('°', t('Slope of the face plate at B', '断面 B での面材の傾斜角'), {
      min: 0,
      below: 90,
      typical: [2, 60],
      when: 'shallow',
    }),
    source: choice(
      t('Load given as', '荷重の与え方'),
      { pressure: t('Uniform pressure', '一様圧力'), force: t('Shear forces', 'せん断力') },
      {
        default: 'pressure',
        group: t('Load', '荷重'),
        help: t(
          'Give the forces where the member has its own formula in 8/2.6.',
          '8/2.6 に部材固有の算式がある場合は、せん断力を入力します。',
        ),
      },
    ),
    P: { ...designPressure, level: LEVEL_OF_LOAD, when: fromPressure },
    S: { ...memberSpacing, when: fromPressure },
    f_shr: num('-', t('Shear force factor', 'せん断力係数'), {
      min: 0.5,
      max: 1,
      when: fromPressure,
      help: t(
        'Table 8.7.1: 0.63 at a fixed end if the other is pinned; otherwise 0.5, at the pinned end too (note 4).',
        '表 8.7.1：他端が単純支持の固定端では 0.63、それ以外は単純支持端も含めて 0.5（備考 4）。',
      ),
    }),
    l_shr_A: spanInMetres(t('Shear span to section A', '断面 A までのせん断スパン'), { when: fromPressure }),
    l_shr_B: spanInMetres(t('Shear span to section B', '断面 B までのせん断スパン'), {
      when: `${fromPressure} and shallow`,
    }),
    Q_A: num('kN', forceLabel('A'), { ...force, when: fromForces }),
    Q_B: num('kN', forceLabel('B'), { ...force, when: `${fromForces} and shallow` }),
    load: { ...loadCombination, optional: 'has(C_t)' },
    C_t: coefficientInput('C_t'),
  },
  limits: [
    {
      require: 'h_A >= h_w',
      input: 'h_A',
      message: t(
        'Must be at least the depth without the bracket, {h_w} mm.',
        'ブラケットを除く高さ {h_w} mm 以上としてください。',
      ),
    },
  ],
  steps: {
    C_t: coefficientStep('C_t'),
    tau_yd: shearYield,
    Q_A: shearForce('A'),
    A_req_A: requiredArea('A'),
    A_web: {
      label: t('Shear area of the web alone', 'ウェブのみのせん断面積'),
      unit: 'cm²',
      scantling: 'net50',
      basis: INTERPRETATIONS,
      expr: '0.01 * h_w * t_w',
    },
    route: {
      label: t('Sections to judge', '判定する断面'),
      basis: INTERPRETATIONS,
      outcomes: {
        web: t('A, on the web alone', '断面 A（ウェブのみ）'),
        bracket: t('A and B, with the bracket', '断面 A 及び B（ブラケットを含む）'),
      },
      route: [
        {
          when: 'A_web >= A_req_A',
          outcome: 'web',
          note: t(
            'The web is enough, so no further check is needed.',
            'ウェブのみで満足するため、追加のチェックは不要です。',
          ),
        },
        {
          when: 'shallow',
          outcome: 'bracket',
          note: t(
            'The web alone is not enough. Both further checks must pass.',
            'ウェブのみでは不足するため、二つの追加チェックを共に満足する必要があります。',
          ),
        },
        {
          outcome: 'web',
          note: t(
            'Only a curved or shallow bracket may be counted.',
            '算入できるのは円弧状又は浅いブラケットのみです。',
          ),
        },
      ],
    },
    A_A: {
      label: t('Shear area at A, with the bracket', '断面 A のせん断面積（ブラケットを含む）'),
      unit: 'cm²',
      scantling: 'net50',
      basis: INTERPRETATIONS,
      when: withBracket,
      expr: '0.01 * h_A * t_w',
    },
    Q_B: { ...shearForce('B'), when: withBracket },
    A_req_B: { ...requiredArea('B'), when: withBracket },
    A_B: {
      label: t('Shear area at B', '断面 B の有効せん断面積'),
      unit: 'cm²',
      scantling: 'net50',
      basis: INTERPRETATIONS,
      when: withBracket,
      expr: '0.01 * h_B * t_w + 1.3 * A_f * sin(2 * theta) * sin(theta)',
      note: t(
        'Fig. PR1, which places section B, is missing from the source. Take its position from your rule book.',
        '断面 B の位置を示す図 PR1 は参照資料に含まれていません。位置はお手元の規則で確認してください。',
      ),
    },
  },
  criteria: SECTIONS.map(({ area, required, label }, i) =>
    atLeast(area, required, { label, basis: INTERPRETATIONS, when: i === 0 ? 'route == "web"' : withBracket }),
  ),
  figures: [
    areasFigure,
    sweep('A_B', {
      title: t('What the sloping face plate adds', '面材の傾斜角と有効せん断面積'),
      over: 'theta',
      range: [0, 60],
      against: 'A_req_B',
    }),
  ],
  sketch,
  example: {
    h_w: 1800,
    t_w: 12.5,
    R_eH: 315,
    shallow: true,
    h_A: 2050,
    h_B: 2200,
    A_f: 80,
    theta: 20,
    source: 'pressure',
    P: 150,
    S: 4,
    f_shr: 0.5,
    l_shr_A: 12.5,
    l_shr_B: 13.6,
    load: 'S+D',
  },
});
