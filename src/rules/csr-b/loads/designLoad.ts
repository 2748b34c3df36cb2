import {
  choice,
  defineCheck,
  flag,
  greatestOf,
  largestMagnitudeOf,
  MECHANICS,
  num,
  type Scope,
  t,
} from '../../../calc';
import { only } from '../../common/conditions';
import { caseBars } from '../../common/loadFigures';
import {
  aboveBase,
  acrossShip,
  alongShip,
  belowDepth,
  depthLimit,
  draughtLimit,
  withinBreadth,
  withinLength,
} from '../../common/loadInputs';
import { BULK_COMMENTARY, BULK_PROGRAM, KR_BULK } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { OUT_OF_SCOPE } from '../scope';
import { cargoLimits, cargoWarnings, volumeFromMass } from './cargoGuards';
import { CENTRE_Y, CENTRE_Z, cargoInputs, cargoSteps, caseCargoSteps } from './cargoSteps';
import { combinationClause, motionClause } from './clauses';
import { clause } from './designLoadClauses';
import {
  caseMoment,
  horizontalMoment,
  largeInertia,
  stillWaterInputs,
  stillWaterSteps,
  stillWaterWarnings,
  waveMomentSteps,
} from './girderSteps';
import * as inputs from './inputs';
import { CASE_TABLE, HEAD_OR_FOLLOWING } from './loadCases';
import { caseAccelerations, horizontalSteps, rollLimit, rollSteps, rollWarnings, verticalSteps } from './motions';
import { caseSeaSteps, deckInputs, narrowingAdvisory, seaLimits, seaSteps, waterlineBreadth } from './seaSteps';
import { holdSketch, tankSketch } from './sketches';
import { caseTankSteps, tankInputs, tankLimits, tankSteps, tankWarnings } from './tankSteps';
import { draughtSteps, probabilityFactor, waveCoefficient } from './waves';

const INSIDE = {
  ballast: t('Ballast tank or ballast hold', 'バラストタンク又はバラスト兼用倉'),
  fuel: t('Fuel, oil or fresh water tank', '燃料油・潤滑油・清水タンク'),
  cargo: t('Dry bulk cargo', 'ばら積貨物'),
  none: t('Nothing', '荷重なし'),
};

const either = (contents: string) => `(side_1 == "${contents}" or side_2 == "${contents}")`;
const [SHELL, DECK] = ['side_1 == "sea"', 'side_1 == "deck"'];
const TANK_FULL = `(${either('fuel')} or (${either('ballast')} and ${inputs.IN_BALLAST}))`;
const HOLD_LOADED = `${either('cargo')} and ${inputs.LADEN}`;

// Steps test for an input that only a loaded compartment has, which is quicker than the conditions above.
const [TANK, CARGO] = ['has(z_top)', 'has(M)'];
const MOVING = `${TANK} or ${CARGO}`;
const TANK_EMPTY = `${either('ballast')} and not ${TANK}`;
const HOLD_EMPTY = `${either('cargo')} and not ${CARGO}`;
const PRESSED = `${TANK} or (has(p_CS) and p_CS > 0) or ((${SHELL} or ${DECK}) and p > 0)`;

const CENTRE_X = t('Middle of the hold or tank from the aft end', '貨物倉又はタンクの中央の位置（L の後端から）');
const PRESSURE = t('Design lateral pressure', '設計面外圧力');
const STRESS = t('Hull girder stress, tension positive', 'ハルガーダ応力（引張が正）');

const inertia = (label: typeof PRESSURE) => num('m⁴', label, { scantling: 'net50', typical: [1, 10000] });
const stressFrom = (moment: string) => `((${moment}) * (z - z_n) / I_y - C_WH * M_WH * y / I_z) / 1000`;

/** `opposed` says that the wave moment has the other sign than `M_SW`. */
const bending = (M_SW: string, opposed: string) => [
  {
    when: opposed,
    expr: stressFrom(`${M_SW} + C_WV * min(M_WV_hog, M_WV_sag)`),
    basis: MECHANICS,
    note: t(
      'Whether the hogging or the sagging wave moment relieves the still water moment cannot be told. The lesser relief is taken.',
      '静水中縦曲げモーメントを打ち消す側にホギングとサギングのどちらの波浪中縦曲げモーメントを用いるかは判断できないため、小さい方を採ります。',
    ),
  },
  { expr: stressFrom(`${M_SW} + M_V`) },
];

function greatestCompression(scope: Scope) {
  let [value, tag] = [0, ''];
  for (const row of scope.rows('cases')) {
    const compression = -Math.min(row.maybe('sigma_hog') ?? 0, row.maybe('sigma_sag') ?? 0);
    if (compression > value) [value, tag] = [compression, row.name];
  }
  return { value, tag };
}

export const designLoad = defineCheck({
  id: 'csr-b.design-load',
  title: t('Design pressure and stress at a point', '荷重計算点の設計圧力とハルガーダ応力'),
  summary: t(
    'The lateral pressure and hull girder stress on a plate or stiffener in every load case of one loading condition. Link its table, or its two governing values, to a scantling check.',
    '1 つの積付状態について、板又は防撓材に作用する面外圧力とハルガーダ応力を荷重ケースごとに求めます。表又は 2 つの最大値を部材寸法のチェックにリンクして使います。',
  ),
  topic: TOPICS.loads,
  clause,
  related: [motionClause, combinationClause],
  inputs: {
    ...inputs.particulars('L', 'B', 'D', 'T_SC', 'C_B', 'V'),
    ...inputs.pointInputs,
    z: {
      ...inputs.pointInputs.z,
      help: t(
        'The lower edge of a plate panel (6/1/1.5); the mid-span of a stiffener (6/2/1.4).',
        '板はパネルの下端（6/1/1.5）、防撓材はスパン中央（6/2/1.4）とします。',
      ),
    },
    side_1: choice(t('On one side', '一方の側'), {
      sea: t('Sea (shell)', '海水（外板）'),
      deck: t('Weather (exposed deck)', '暴露部（暴露甲板）'),
      ...INSIDE,
    }),
    side_2: choice(t('On the other side', '反対側'), INSIDE, {
      help: t(
        'A void double side beside heavy cargo counts as a ballast tank (3/6/7.2).',
        '重量貨物を積む貨物倉に隣接する二重船側部は、空所でもバラストタンクとみなします（3/6/7.2）。',
      ),
    }),
    B_i: { ...waterlineBreadth, when: `${SHELL} or ${DECK}` },
    ...only(DECK, deckInputs),
    ...inputs.motionInputs,
    ...only(HOLD_LOADED, cargoInputs),
    ...only(TANK_FULL, { ...tankInputs, y_G: acrossShip(CENTRE_Y), z_G: aboveBase(CENTRE_Z) }),
    x_G: {
      ...alongShip(CENTRE_X),
      when: `${TANK_FULL} or ${HOLD_LOADED}`,
      optional: true,
      help: t('Blank: at the load point.', '空欄の場合は荷重計算点の位置とします。'),
    },
    longitudinal: flag(t('The member takes hull girder bending', '縦強度に寄与する部材'), {
      default: true,
      group: t('Hull girder (net50)', 'ハルガーダ（net50）'),
    }),
    ...only('longitudinal', {
      I_y: inertia(t('Moment of inertia for vertical bending', '水平中性軸まわりの断面二次モーメント')),
      I_z: inertia(t('Moment of inertia for horizontal bending', '垂直中性軸まわりの断面二次モーメント')),
      z_n: num('m', t('Neutral axis above the baseline', '中性軸の基線からの高さ'), { typical: [1, 25] }),
      ...stillWaterInputs,
    }),
  },
  exclusions: OUT_OF_SCOPE,
  limits: [
    {
      require: [
        ...['ballast', 'cargo', 'fuel'].map((kind) => `(side_1 != "${kind}" or side_2 != "${kind}")`),
        `not (${either('fuel')} and (${either('ballast')} or ${either('cargo')}))`,
      ].join(' and '),
      input: 'side_2',
      message: t(
        'Each compartment is loaded alone. Choose "Nothing" here, and give the other one an item of its own.',
        '各区画は単独で載荷します。ここでは「荷重なし」を選び、もう一方の区画は別の項目で評価してください。',
      ),
    },
    belowDepth('z_n'),
    {
      // A member linked to this would otherwise pass on next to no load.
      require: `not (${TANK_EMPTY} or ${HOLD_EMPTY}) or ${PRESSED}`,
      input: 'loading',
      message: t(
        'The tank or hold is empty in this loading condition, and nothing else bears on the point. Choose a condition that fills it.',
        'この積付状態ではタンク又は貨物倉が空で、荷重計算点にはほかの荷重も作用しません。その区画に積載する積付状態を選んでください。',
      ),
    },
    draughtLimit,
    depthLimit,
    ...['x', 'x_G'].map(withinLength),
    ...['y', 'y_G'].map(withinBreadth),
    rollLimit,
    ...seaLimits,
    ...cargoLimits,
    ...tankLimits,
  ],
  steps: {
    assessment: {
      label: inputs.ASSESSMENT,
      basis: KR_BULK,
      outcomes: inputs.ASSESSMENTS,
      route: [{ outcome: 'local' }],
    },
    ...draughtSteps,
    C: waveCoefficient,
    f_p: probabilityFactor,
    ...only(CARGO, cargoSteps),
    ...only(TANK, tankSteps),
    ...rollSteps,
    ...only(MOVING, {
      x_G: { label: CENTRE_X, unit: 'm', basis: MECHANICS, expr: 'x' },
      ...verticalSteps('x_G', 'y_G'),
      ...horizontalSteps('z_G'),
    }),
    ...seaSteps(SHELL, DECK),
    ...only('longitudinal', { ...waveMomentSteps, M_WH: horizontalMoment, ...stillWaterSteps }),
    cases: {
      ...CASE_TABLE,
      clause,
      show: ['p_sea', 'p_D', 'p_B', 'p_C', 'p', 'sigma_hog', 'sigma_sag', 'sigma_X'],
      steps: {
        ...caseSeaSteps(SHELL, DECK),
        ...only(MOVING, caseAccelerations),
        ...only(CARGO, caseCargoSteps),
        ...only(TANK, caseTankSteps),
        p: {
          label: PRESSURE,
          unit: 'kN/m²',
          basis: BULK_COMMENTARY,
          expr: [
            { when: `${SHELL} and ${TANK}`, expr: 'max(p_sea, p_B - p_sea)' },
            { expr: 'max(opt(p_sea), opt(p_D), opt(p_B), opt(p_C), 0)' },
          ],
        },
        ...only('longitudinal', {
          M_V: caseMoment,
          sigma_hog: {
            label: t('Stress with the hogging still water moment', '静水中ホギングと組み合わせた応力'),
            unit: 'N/mm²',
            sign: 'tension-positive',
            basis: BULK_PROGRAM,
            expr: bending('M_SW_hog', 'C_WV < 0'),
            signed: true,
            when: `s_LC < 0 or not ${HEAD_OR_FOLLOWING}`,
          },
          sigma_sag: {
            label: t('Stress with the sagging still water moment', '静水中サギングと組み合わせた応力'),
            unit: 'N/mm²',
            sign: 'tension-positive',
            basis: BULK_PROGRAM,
            expr: bending('-M_SW_sag', 'C_WV > 0'),
            signed: true,
            when: `s_LC > 0 or not ${HEAD_OR_FOLLOWING}`,
          },
        }),
        sigma_X: {
          label: STRESS,
          unit: 'N/mm²',
          sign: 'tension-positive',
          basis: KR_BULK,
          expr: [
            { when: 'not longitudinal', expr: '0' },
            { when: 'not has(sigma_sag)', expr: 'sigma_hog' },
            { when: 'has(sigma_hog) and abs(sigma_hog) > abs(sigma_sag)', expr: 'sigma_hog' },
            { expr: 'sigma_sag' },
          ],
          signed: true,
        },
      },
    },
    p: { label: PRESSURE, unit: 'kN/m²', basis: MECHANICS, headline: true, ...greatestOf('cases', 'p') },
    sigma_X: {
      label: STRESS,
      unit: 'N/mm²',
      sign: 'tension-positive',
      basis: MECHANICS,
      headline: true,
      signed: true,
      ...largestMagnitudeOf('cases', 'sigma_X'),
    },
    sigma_C: {
      label: t('Greatest compressive stress, for buckling', '最大圧縮応力（座屈評価用）'),
      unit: 'N/mm²',
      sign: 'compression-positive',
      basis: MECHANICS,
      when: 'longitudinal',
      method: t('The greatest compression in the table, as a positive number', '表中の最大の圧縮応力（正の値で表示）'),
      compute: greatestCompression,
    },
  },
  governing: ['p'],
  advisories: [
    {
      when: TANK_EMPTY,
      message: t(
        'The ballast tank is empty in this loading condition. Check the ballast conditions too.',
        'この積付状態ではバラストタンクは空です。バラスト状態も評価してください。',
      ),
    },
    {
      when: `(${either('cargo')} or ${SHELL} or ${DECK}) and ${inputs.IN_BALLAST}`,
      message: t(
        'Cargo and the deepest draught come only with full load. Check that condition too.',
        '貨物の圧力と最大喫水での外圧は満載状態で生じます。満載状態も評価してください。',
      ),
    },
    narrowingAdvisory,
    volumeFromMass,
  ],
  warnings: [
    ...rollWarnings,
    ...cargoWarnings,
    ...tankWarnings,
    ...stillWaterWarnings(''),
    largeInertia('I_y', 6),
    largeInertia('I_z', 20),
    inputs.oneWeatherSide,
  ],
  figures: [
    caseBars('p', t('Lateral pressure by load case', '荷重ケースごとの面外圧力')),
    caseBars('sigma_X', t('Hull girder stress by load case', '荷重ケースごとのハルガーダ応力')),
  ],
  sketch: (scope) => (scope.has('M') ? holdSketch(scope) : tankSketch(scope)),
  example: {
    ...inputs.KAMSARMAX,
    x: 111,
    y: 8,
    z: 0,
    side_1: 'sea',
    side_2: 'ballast',
    I_y: 260,
    I_z: 560,
    z_n: 8.6,
    M_SW_hog: 1.75e6,
    M_SW_sag: 1.6e6,
  },
});
