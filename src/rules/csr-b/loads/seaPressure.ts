import {
  type Chart,
  choice,
  defineCheck,
  designPoint,
  type Figure,
  greatestOf,
  MECHANICS,
  num,
  type Series,
  same,
  spread,
  t,
} from '../../../calc';
import { only } from '../../common/conditions';
import { sectionSketch } from '../../common/hullSketches';
import { alongLength, caseBars, toneOf } from '../../common/loadFigures';
import { depthLimit, draughtLimit, withinBreadth, withinLength } from '../../common/loadInputs';
import { particular } from '../../common/particulars';
import { pressure } from '../../common/quantities';
import { BULK_COMMENTARY } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { OUT_OF_SCOPE } from '../scope';
import { combinationClause, seaClause } from './clauses';
import * as inputs from './inputs';
import { LEVEL_OF_ASSESSMENT } from './level';
import { ALL_CASES, CASE_TABLE, EIGHT_CASES } from './loadCases';
import { rollLimit, rollSteps, rollWarnings, verticalAcceleration, verticalSteps } from './motions';
import { caseSeaSteps, deckInputs, narrowingAdvisory, seaLimits, seaSteps, waterlineBreadth } from './seaSteps';
import { draughtSteps, probabilityFactor, waveCoefficient } from './waves';

const [SHELL, DECK] = ['surface == "shell"', 'surface == "deck"'];
const CARRIES = 'has(p_cargo) or has(m_U)';
const PRESSURE = t('Pressure', '圧力');

const girthFigure: Figure = {
  title: t(
    'Pressure round the girth of a box section, waves from port',
    'ガース方向の圧力分布（矩形断面、左舷が波上側）',
  ),
  draw(scope): Chart | undefined {
    if (scope.choice('surface') !== 'shell') return undefined;
    const [half, D, T, y, z] = [
      scope.num('B_i') / 2,
      scope.num('D'),
      scope.num('T_LC'),
      scope.num('y'),
      scope.num('z'),
    ];
    const port = [
      ...spread(half / 1000, half, 7).map((across) => [across, 0] as const),
      ...[...spread(0, T, 9), ...spread(T, D, 7)].map((up) => [half, up] as const),
    ];
    const girth = [...port.toReversed().map(([across, up]) => [-across, up] as const), ...port];
    const along = (across: number, up: number) => across + (across < 0 ? -up : up);
    const stations = girth.map(([y, z]) => ({ at: along(y, z), result: scope.vary({ y, z }) }));
    const lines = EIGHT_CASES.map(
      (name, i): Series => ({
        name: same(name),
        style: i % 2 ? 'dashed' : 'line',
        tone: toneOf(Math.floor(i / 2)),
        points: stations.map(({ at, result }) => [at, result?.maybe(`p_${name}`) ?? Number.NaN]),
      }),
    );
    return {
      kind: 'chart',
      x: { title: t('Girth from the keel, port positive', 'キールからのガース長さ（左舷が正）'), unit: 'm' },
      y: { title: PRESSURE, unit: 'kN/m²', include: [0] },
      series: [...lines, designPoint(along(y, z), scope.num('p'))],
      bands: [{ from: -half, to: half, name: t('Bottom', '船底') }],
    };
  },
};

export const seaPressure = defineCheck({
  id: 'csr-b.sea-pressure',
  title: t('Sea pressure on shell and deck', '外板及び暴露甲板の外圧'),
  summary: t(
    'Static and wave pressure at a point of the shell, or green sea and cargo on an exposed deck, in every load case.',
    '外板上の点の静水圧と波浪変動圧、又は暴露甲板上の青波と積載物の荷重を、荷重ケースごとに求めます。',
  ),
  topic: TOPICS.loads,
  level: LEVEL_OF_ASSESSMENT,
  clause: seaClause,
  inputs: {
    ...inputs.particulars('L', 'B', 'D', 'T_SC', 'C_B'),
    assessment: inputs.assessment,
    ...inputs.motionInputs,
    ...inputs.pointInputs,
    surface: choice(
      t('The point lies on', '荷重計算点の位置'),
      { shell: t('Bottom or side shell', '船底又は船側外板'), deck: t('An exposed deck', '暴露甲板') },
      { default: 'shell' },
    ),
    B_i: waterlineBreadth,
    ...only(DECK, {
      ...deckInputs,
      p_cargo: pressure(t('Distributed deck cargo', '甲板上の分布積載荷重'), { optional: true }),
      m_U: num('t', t('Mass of a unit load', '集中積載物の質量'), { optional: true, typical: [0.05, 1000] }),
      V: particular('V', { when: CARRIES }),
    }),
  },
  exclusions: [
    ...OUT_OF_SCOPE,
    {
      when: `${DECK} and assessment == "fatigue"`,
      reason: t('Deck pressures are not used for fatigue.', '暴露甲板上の外圧は疲労強度評価には適用しません。'),
    },
  ],
  limits: [draughtLimit, depthLimit, withinLength('x'), withinBreadth('y'), rollLimit, ...seaLimits],
  steps: {
    ...draughtSteps,
    C: waveCoefficient,
    f_p: probabilityFactor,
    ...rollSteps,
    ...only('has(V)', verticalSteps('x', 'y')),
    ...seaSteps(SHELL, DECK),
    p_SC: {
      label: t('Static pressure of the deck cargo', '甲板積載物による静圧'),
      unit: 'kN/m²',
      level: 'static',
      basis: BULK_COMMENTARY,
      expr: 'max(p_cargo, 10)',
      when: 'has(p_cargo)',
    },
    cases: {
      ...CASE_TABLE,
      clause: combinationClause,
      show: ['p_W', 'p_D', 'p_DC', 'F_U', 'p'],
      publish: { rows: ALL_CASES, keys: ['p'] },
      steps: {
        ...caseSeaSteps(SHELL, DECK),
        a_Z: { ...verticalAcceleration, when: 'has(V)' },
        p_DC: {
          label: t('Pressure of the deck cargo', '甲板積載物による圧力'),
          unit: 'kN/m²',
          basis: BULK_COMMENTARY,
          expr: 'p_SC * (1 + a_Z / g)',
          when: 'has(p_cargo)',
          signed: true,
        },
        F_U: {
          label: t('Force of the unit load', '集中積載物による力'),
          unit: 'kN',
          basis: BULK_COMMENTARY,
          expr: 'm_U * (g + a_Z)',
          when: 'has(m_U)',
          signed: true,
        },
        p: {
          label: PRESSURE,
          unit: 'kN/m²',
          basis: BULK_COMMENTARY,
          expr: [{ when: SHELL, expr: 'p_sea' }, { expr: 'max(p_D, opt(p_DC))' }],
        },
      },
    },
    p_W: {
      label: t('Greatest wave pressure', '波浪変動圧の最大値'),
      unit: 'kN/m²',
      basis: MECHANICS,
      when: SHELL,
      ...greatestOf('cases', 'p_W'),
    },
    F_U: {
      label: t('Greatest force of the unit load', '集中積載物による力の最大値'),
      unit: 'kN',
      basis: MECHANICS,
      headline: true,
      when: 'has(m_U)',
      ...greatestOf('cases', 'F_U'),
    },
    p: {
      label: t('Greatest pressure', '圧力の最大値'),
      unit: 'kN/m²',
      basis: MECHANICS,
      headline: true,
      ...greatestOf('cases', 'p'),
    },
  },
  governing: ['p'],
  advisories: [narrowingAdvisory],
  warnings: [...rollWarnings, inputs.oneWeatherSide],
  figures: [
    girthFigure,
    caseBars('p', t('Pressure by load case', '荷重ケースごとの圧力')),
    alongLength(t('Green sea along the ship', '青波による圧力の船長方向分布'), PRESSURE, [
      { key: 'p_GS', name: t('Cases H and F, before φ', '荷重ケース H、F（φ を乗じる前）') },
    ]),
  ],
  sketch: sectionSketch,
  example: { L: 222, B: 32.26, D: 20, T_SC: 14.4, C_B: 0.87, x: 111, y: 16.13, z: 9 },
});
