import { type Chart, choice, defineCheck, type Figure, greatestOf, MECHANICS, num, spread, t } from '../../../calc';
import { only } from '../../common/conditions';
import { toneOf } from '../../common/loadFigures';
import { draughtLimit } from '../../common/loadInputs';
import { particular } from '../../common/particulars';
import { BULK_COMMENTARY } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { OUT_OF_SCOPE } from '../scope';
import { combinationClause, designWaveClause } from './clauses';
import { loadingInputs, particulars, stabilityInputs } from './inputs';
import { EIGHT_CASE_TABLE, FACTOR_KEYS } from './loadCases';
import { ROLL_PERIOD, rollPeriodSteps } from './motions';
import { draughtSteps, WAVE_KEYS, WAVE_LENGTHS, WAVES, type Wave, waveCoefficient, waveLengthLimit } from './waves';

const byWave = (values: Record<Wave, string | number>) =>
  WAVE_KEYS.map((wave) => ({ when: `wave == "${wave}"`, expr: `${values[wave]}` }));

const profiles: Figure = {
  title: t('The four waves, with a crest amidships', '4 つの設計波（船体中央が波の山）'),
  draw(scope): Chart {
    const L = scope.num('L');
    return {
      kind: 'chart',
      x: { title: t('Distance from the crest', '波の山からの距離'), unit: 'm' },
      y: { title: t('Wave elevation', '波面の高さ'), unit: 'm' },
      series: scope.rows('waves').map((wave, i) => ({
        name: WAVES[wave.name as Wave],
        style: 'line',
        tone: toneOf(i),
        points: spread(-0.75 * L, 0.75 * L, 91).map((x) => [
          x,
          (wave.num('H') / 2) * Math.cos((2 * Math.PI * x) / wave.num('lambda')),
        ]),
      })),
      bands: [{ from: -L / 2, to: L / 2, name: t('Length of the ship', '船の長さ') }],
    };
  },
};

export const designWaves = defineCheck({
  id: 'csr-b.design-waves',
  title: t('Design waves and load cases', '等価設計波と荷重ケース'),
  summary: t(
    'Length, period and height of the four equivalent design waves, and the combination factors of the eight load cases.',
    '4 つの等価設計波の波長・周期・波高と、8 つの荷重ケースの荷重組合せ係数を求めます。',
  ),
  topic: TOPICS.loads,
  clause: designWaveClause,
  inputs: {
    ...particulars('L', 'T_SC'),
    ...loadingInputs,
    T_R: num('s', ROLL_PERIOD, {
      optional: true,
      typical: [4, 35],
      help: t('Blank: worked out from k_r and GM.', '空欄の場合は k_r と GM から求めます。'),
    }),
    ...only('not has(T_R)', { B: particular('B'), ...stabilityInputs }),
  },
  exclusions: OUT_OF_SCOPE,
  limits: [draughtLimit],
  steps: {
    ...draughtSteps,
    C: waveCoefficient,
    ...only('has(B)', rollPeriodSteps),
    waves: {
      label: t('Design waves', '等価設計波'),
      clause: designWaveClause,
      from: {
        columns: { wave: choice(t('Design wave', '等価設計波'), WAVES) },
        basis: BULK_COMMENTARY,
        method: t('One wave for each leading load', '支配的な荷重成分ごとに 1 つの波'),
        rows: () => WAVE_KEYS.map((wave) => ({ name: wave, wave })),
      },
      show: ['chi', 'lambda', 'T_m', 'H_W', 'H_max', 'H'],
      publish: { rows: WAVE_KEYS, keys: ['lambda', 'T_m', 'H'] },
      limits: [waveLengthLimit('lambda')],
      steps: {
        chi: {
          label: t('Heading', '出会角'),
          unit: '°',
          basis: BULK_COMMENTARY,
          expr: byWave({ H: 180, F: 0, R: 90, P: 90 }),
        },
        lambda: { label: t('Wave length', '波長'), unit: 'm', basis: BULK_COMMENTARY, expr: byWave(WAVE_LENGTHS) },
        T_m: {
          label: t('Mean wave period', '平均波周期'),
          unit: 's',
          basis: BULK_COMMENTARY,
          expr: '0.85 * sqrt(2 * pi * lambda / g)',
        },
        H_W: {
          label: t('Significant wave height', '有義波高'),
          unit: 'm',
          basis: BULK_COMMENTARY,
          expr: '1.1 * C * sqrt((L + lambda - 125) / L)',
        },
        H_max: { label: t('Greatest wave height', '最大波高'), unit: 'm', basis: BULK_COMMENTARY, expr: '1.9 * H_W' },
        C_4: {
          label: t('Regular wave factor', '規則波高への修正係数'),
          unit: '-',
          basis: BULK_COMMENTARY,
          expr: byWave({ H: 0.65, F: 0.65, R: 0.42, P: 0.7 }),
        },
        C_5: {
          label: t('Non-linear and three-dimensional factor', '非線形影響及び 3 次元影響の修正係数'),
          unit: '-',
          basis: BULK_COMMENTARY,
          expr: byWave({ H: 0.9, F: 0.9, R: 0.8, P: 0.65 }),
        },
        H: {
          label: t('Design wave height', '規則波高'),
          unit: 'm',
          basis: BULK_COMMENTARY,
          expr: 'C_4 * C_5 * H_max',
          headline: true,
        },
      },
    },
    H: {
      label: t('Greatest design wave height', '規則波高の最大値'),
      unit: 'm',
      basis: MECHANICS,
      headline: true,
      ...greatestOf('waves', 'H'),
    },
    cases: { ...EIGHT_CASE_TABLE, clause: combinationClause, show: FACTOR_KEYS, steps: {} },
  },
  figures: [profiles],
  example: { L: 222, B: 32.26, T_SC: 14.4 },
});
