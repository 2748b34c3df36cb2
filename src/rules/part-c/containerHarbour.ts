import {
  choice,
  defineCheck,
  type Figure,
  holds,
  MECHANICS,
  type NumberOptions,
  num,
  offered,
  type Steps,
  type Text,
  t,
  UNVERIFIED,
} from '../../calc';
import { offeredThickness } from '../common/quantities';
import { PART_C_COMMENTARY, UR_S11A } from '../common/sources';
import { TOPICS } from '../common/topics';
import { smallBesideLimit } from '../common/unitSlips';
import { amendment, clause } from './containerHarbourClauses';

const AT_SEA = 'condition == "sea"';
const IN_HARBOUR = 'condition == "harbour"';

const POINTS = [
  { key: 'deck', name: t('Deck', '甲板'), when: undefined },
  { key: 'bottom', name: t('Bottom', '船底'), when: undefined },
  { key: 'coaming', name: t('Coaming top', 'コーミング頂部'), when: 'has(Z_coaming)' },
] as const;

const at = ({ en, ja }: Text, place: Text) => t(`${en}, ${place.en.toLowerCase()}`, `${ja}（${place.ja}）`);

const STEELS = t(
  '1.0, 0.78, 0.72 and 0.68 for yield stresses of 235, 315, 355 and 390 N/mm².',
  '降伏応力 235、315、355、390 N/mm² に対し、それぞれ 1.0、0.78、0.72、0.68 です。',
);

const steelFactor = (place: Text, options: NumberOptions) =>
  num('-', at(t('Material factor', '材料係数'), place), { min: 0.6, max: 1, typical: [0.68, 1], ...options });

const pointInputs = POINTS.flatMap(({ key, name, when }) => [
  [
    `Z_${key}`,
    num('m³', at(t('Net section modulus', 'ネット断面係数'), name), {
      scantling: 'net50',
      max: 1000,
      typical: [0.5, 200],
      optional: when && true,
    }),
  ],
  [`k_${key}`, steelFactor(name, { when, help: key === 'deck' ? STEELS : undefined })],
]);

const safetyFactor = (label: Text, atSea: number, kept: number) => ({
  label,
  unit: '-',
  basis: UR_S11A,
  expr: [
    { when: AT_SEA, expr: `${atSea}` },
    {
      expr: `${atSea} / ${kept}`,
      basis: UNVERIFIED,
      note: t(
        'Derived from the margin that the commentary states. The rule may print a rounded value.',
        '解説に示された低減率から求めた値です。規則では丸めた値の可能性があります。',
      ),
    },
  ],
});

const withWaves = (still: string, wave: string) => [
  { when: AT_SEA, expr: `abs(${still} + ${wave})`, basis: UR_S11A },
  { expr: `abs(${still})` },
];

const stressStep = { unit: 'N/mm²', basis: UR_S11A };

const pointSteps: Steps = Object.fromEntries(
  POINTS.flatMap(({ key, name, when }) => [
    [
      `sigma_${key}`,
      {
        ...stressStep,
        sign: 'magnitude',
        when,
        label: at(t('Bending stress', '曲げ応力'), name),
        expr: `M / Z_${key} * 10^-3`,
      },
    ],
    [
      `sigma_perm_${key}`,
      {
        ...stressStep,
        when,
        label: at(t('Permissible stress', '許容応力'), name),
        expr: `235 / (k_${key} * gamma_2M)`,
      },
    ],
  ]),
);

const SHEAR = t('Shear (√3 τ)', 'せん断（√3 τ）');

const stressFigure: Figure = {
  title: t('Stress against permissible stress', '応力と許容応力'),
  draw(scope) {
    const places = [...POINTS, { key: 'shear', name: SHEAR }].filter(({ key }) => scope.has(`sigma_perm_${key}`));
    const values = (prefix: string) =>
      places.flatMap(({ key }, x) => (scope.has(prefix + key) ? [[x, scope.num(prefix + key)] as const] : []));
    return {
      kind: 'chart',
      x: {
        title: t('Position', '位置'),
        unit: '-',
        ticks: places.map(({ name }, value) => ({ value, label: name })),
      },
      y: { title: t('Equivalent stress', '等価応力'), unit: 'N/mm²', include: [0] },
      series: [
        { name: t('This design', '本設計'), style: 'bars', tone: 'primary', points: values('sigma_') },
        { name: t('Permissible', '許容応力'), style: 'marker', tone: 'secondary', points: values('sigma_perm_') },
      ],
    };
  },
};

const SIGNED = t('With its sign; hogging is positive.', '符号付きで入力します（ホギングが正）。');
const moment = { signed: true, sign: 'hogging-positive', typical: [5e3, 4e7], help: SIGNED } as const;
const force = { signed: true, typical: [200, 5e5] } as const;

export const containerHarbour = defineCheck({
  id: 'part-c.container-harbour',
  title: t('Container ship hull girder in harbour', 'コンテナ船の港内状態の縦強度'),
  summary: t(
    'Hull girder bending and shear stress of a container ship in harbour or at sea, and the permissible harbour loads.',
    'コンテナ船の港内状態又は航海中の曲げ応力とせん断応力を評価し、港内の許容荷重を求めます。',
  ),
  topic: TOPICS.girder,
  clause,
  amendment,
  inputs: {
    condition: choice(t('Condition', '状態'), { harbour: t('In harbour', '港内状態'), sea: t('At sea', '航海中') }),
    M_S: offered(
      num('kNm', t('Still water bending moment', '静水中縦曲げモーメント'), {
        level: 'static',
        ...moment,
        group: t('Bending', '曲げ'),
      }),
    ),
    M_W: num('kNm', t('Wave bending moment', '波浪中垂直曲げモーメント'), {
      ...moment,
      when: `${AT_SEA} and has(M_S)`,
    }),
    ...Object.fromEntries(pointInputs),
    F_S: offered(
      num('kN', t('Still water shear force', '静水中せん断力'), {
        level: 'static',
        ...force,
        group: t('Shear', 'せん断'),
      }),
    ),
    F_W: num('kN', t('Wave shear force', '波浪せん断力'), { ...force, when: `${AT_SEA} and has(F_S)` }),
    q_v: num('1/m', t('Shear flow per unit shear force', '単位せん断力当たりのせん断流'), {
      min: 0.001,
      typical: [0.004, 0.2],
      optional: 'not has(F_S)',
      help: t(
        'In the plate assessed, per metre. For a single side it is the first moment over 2 I_y.',
        '評価する板の 1 m 当たりの値です。単船側では断面一次モーメントを 2 I_y で割った値になります。',
      ),
    }),
    k_shear: steelFactor(t('Plate in shear', 'せん断を受ける板'), { optional: 'not has(F_S)' }),
    t_net: offeredThickness(undefined, { scantling: 'net50' }),
  },
  exclusions: [
    {
      when: `not amended and ${IN_HARBOUR}`,
      reason: t(
        'Before the amendment, container ships had no criterion for the harbour condition.',
        '改正前は、コンテナ船の港内状態に対する基準がありません。',
      ),
    },
  ],
  steps: {
    gamma_2M: safetyFactor(t('Partial safety factor, bending', '部分安全係数（曲げ）'), 1.24, 0.85),
    M: {
      label: t('Bending moment', '曲げモーメント'),
      unit: 'kNm',
      basis: PART_C_COMMENTARY,
      sign: 'magnitude',
      expr: withWaves('M_S', 'M_W'),
    },
    ...pointSteps,
    M_perm: {
      label: t('Permissible harbour moment', '港内の許容曲げモーメント'),
      unit: 'kNm',
      basis: MECHANICS,
      headline: true,
      when: IN_HARBOUR,
      expr: [POINTS, POINTS.slice(0, 2)].map((points) => ({
        when: points.at(-1)?.when,
        expr: `min(${points.map(({ key }) => `sigma_perm_${key} * Z_${key}`).join(', ')}) * 10^3`,
      })),
    },
    gamma_2F: safetyFactor(t('Partial safety factor, shear', '部分安全係数（せん断）'), 1.13, 0.925),
    F: { label: t('Shear force', 'せん断力'), unit: 'kN', basis: PART_C_COMMENTARY, expr: withWaves('F_S', 'F_W') },
    tau: { ...stressStep, label: t('Shear stress', 'せん断応力'), expr: 'F * q_v / t_net' },
    sigma_shear: {
      ...stressStep,
      label: t('Equivalent stress in shear', 'せん断による等価応力'),
      expr: 'sqrt(3) * tau',
    },
    sigma_perm_shear: {
      ...stressStep,
      label: t('Permissible stress, shear', '許容応力（せん断）'),
      expr: '235 / (k_shear * gamma_2F)',
    },
    F_perm: {
      label: t('Permissible harbour shear force', '港内の許容せん断力'),
      unit: 'kN',
      basis: MECHANICS,
      headline: true,
      when: IN_HARBOUR,
      expr: 'sigma_perm_shear * t_net / (sqrt(3) * q_v)',
    },
  },
  criteria: [
    ...POINTS.map(({ key, name, when }) =>
      holds(`sigma_${key} < sigma_perm_${key}`, {
        label: at(t('Bending stress', '曲げ応力'), name),
        basis: UR_S11A,
        when,
      }),
    ),
    holds('sigma_shear < sigma_perm_shear', { label: t('Shear stress', 'せん断応力'), basis: UR_S11A }),
  ],
  advisories: [
    {
      when: 'not has(Z_coaming)',
      message: t(
        'The top of the hatch coaming is not assessed. Where the coaming is continuous, it often governs.',
        'ハッチコーミング頂部は評価していません。連続したコーミングでは、ここが支配的になることがよくあります。',
      ),
    },
    {
      when: AT_SEA,
      message: t(
        'This is one load case. Check both hogging and sagging.',
        'これは 1 つの荷重ケースの評価です。ホギングとサギングの両方を確認してください。',
      ),
    },
    {
      when: 'M_S * M_W < 0 or F_S * F_W < 0',
      message: t(
        'A still water load and its wave load have opposite signs and partly cancel. Check the signs.',
        '静水中荷重と波浪荷重の符号が逆で、打ち消し合っています。符号を確認してください。',
      ),
    },
  ],
  warnings: [
    smallBesideLimit('M_S', 'sigma_deck / sigma_perm_deck'),
    smallBesideLimit('F_S', 'sigma_shear / sigma_perm_shear'),
  ],
  figures: [stressFigure],
  example: {
    condition: 'harbour',
    M_S: 3.6e6,
    Z_deck: 22,
    k_deck: 0.72,
    Z_bottom: 28,
    k_bottom: 0.78,
    Z_coaming: 19,
    k_coaming: 0.68,
    F_S: 75000,
    q_v: 0.015,
    k_shear: 0.78,
    t_net: 12,
  },
});
