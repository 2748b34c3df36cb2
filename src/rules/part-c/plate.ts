import {
  arrow,
  atLeast,
  box,
  choice,
  defineCheck,
  dimension,
  drawing,
  MECHANICS,
  type Scope,
  solid,
  t,
  UNVERIFIED,
} from '../../calc';
import { longSide, nonZero } from '../common/limits';
import { millimetres, offeredThickness, pressure, stress, yieldStress } from '../common/quantities';
import { heavyLine } from '../common/sketching';
import { PART_C_COMMENTARY } from '../common/sources';
import { TOPICS } from '../common/topics';
import { amendment, clause } from './plateClauses';
import { aspectFigure, axialFigure } from './plateFigures';

function sketch(scope: Scope) {
  const b = scope.num('b');
  const a = Math.min(scope.num('a'), 4 * b);
  const framing = scope.choice('framing');
  const [w, h] = framing === 'transverse' ? [b, a] : [a, b];
  const reach = 0.35 * a;
  const across = framing === 'transverse';
  return drawing(
    solid(box(0, 0, w, h)),
    heavyLine([0, 0], across ? [0, h] : [w, 0]),
    heavyLine([w, h], across ? [w, 0] : [0, h]),
    dimension([0, h], [w, h], across ? 'b' : 'a'),
    dimension([w * 0.75, 0], [w * 0.75, h], across ? 'a' : 'b', 0),
    ...(framing === 'none' ? [] : [arrow([-reach, h / 2], [0, h / 2], 'σ_BM'), arrow([w + reach, h / 2], [w, h / 2])]),
  );
}

const inGirder = 'framing != "none"';

export const plate = defineCheck({
  id: 'part-c.plate',
  title: t('Plate bending', '板の曲げ強度'),
  summary: t(
    'The net thickness of a plate panel under lateral pressure and hull girder stress.',
    '面外圧力とハルガーダ応力を受ける板パネルの要求ネット板厚を求めます。',
  ),
  topic: TOPICS.plating,
  clause,
  amendment,
  inputs: {
    framing: choice(t('Framing', '防撓方式'), {
      longitudinal: t('Longitudinal framing', '縦式構造'),
      transverse: t('Transverse framing', '横式構造'),
      none: t('Not a hull girder member', '縦強度部材以外'),
    }),
    a: millimetres(t('Long side of the panel', 'パネルの長辺')),
    b: millimetres(t('Short side of the panel', 'パネルの短辺'), { typical: [150, 5000] }),
    sigma_Y: yieldStress(),
    condition: choice(
      t('Design load scenario', '設計荷重シナリオ'),
      { maximum: t('Maximum load condition', '最大荷重状態'), flooded: t('Flooded condition', '浸水状態') },
      { default: 'maximum', group: t('Loads', '荷重') },
    ),
    P: pressure(t('Lateral pressure', '面外圧力'), { signed: true }),
    sigma_BM: stress(t('Hull girder stress', 'ハルガーダ応力'), {
      sign: 'magnitude',
      when: inGirder,
      help: t(
        'Link it from the hull girder stress check. A section member’s σ_V can be linked too, but has no horizontal bending.',
        'ハルガーダ応力のチェックからリンクできます。断面の部材の σ_V もリンクできますが、水平曲げは含みません。',
      ),
    }),
    t_net: offeredThickness(undefined, { scantling: 'net', group: t('Design', '設計寸法') }),
  },
  limits: [
    longSide('a', 'b', 'mm'),
    nonZero('P'),
    {
      require: 'abs(sigma_BM) < sigma_Y',
      input: 'sigma_BM',
      message: t(
        'No thickness suffices: |σ_BM| must be less than the yield stress, {sigma_Y} N/mm².',
        'どの板厚でも満足できません。|σ_BM| は降伏応力 {sigma_Y} N/mm² 未満としてください。',
      ),
    },
  ],
  steps: {
    r: {
      label: t('Axial stress ratio', '軸応力比'),
      unit: '-',
      basis: MECHANICS,
      when: inGirder,
      expr: 'abs(sigma_BM) / sigma_Y',
    },
    q: {
      label: t('Exponent for the aspect ratio', 'アスペクト比による指数'),
      unit: '-',
      basis: UNVERIFIED,
      when: inGirder,
      expr: 'max(b / a, 0.5)',
    },
    C_a: {
      label: t('Axial force coefficient', '軸力影響係数'),
      unit: '-',
      basis: UNVERIFIED,
      expr: [
        { when: 'framing == "longitudinal"', expr: '(1 - r^2)^q' },
        { when: 'framing == "transverse"', expr: '1 - r^(2 * q)' },
        { expr: '1', basis: PART_C_COMMENTARY },
      ],
    },
    C_Aspect: {
      label: t('Aspect ratio coefficient', 'アスペクト比補正係数'),
      unit: '-',
      basis: UNVERIFIED,
      expr: [
        { when: `not amended and ${inGirder}`, expr: '1', basis: PART_C_COMMENTARY },
        { when: 'condition == "maximum"', expr: 'min(1, 1.07 - 0.28 * (b / a)^2)' },
        {
          expr: 'sqrt(1 / (1 + (b / a)^2))',
          note: t('This formula is only weakly recalled.', 'この算式は特に確度が低いものです。'),
        },
      ],
    },
    f_P: {
      label: t('Strength coefficient', '強度係数'),
      unit: '-',
      basis: UNVERIFIED,
      expr: [{ when: 'condition == "maximum"', expr: '12' }, { expr: '16' }],
    },
    C_Safety: { label: t('Safety factor', '安全率'), unit: '-', basis: UNVERIFIED, expr: '1' },
    t_req: {
      label: t('Required net thickness', '要求ネット板厚'),
      unit: 'mm',
      scantling: 'net',
      basis: UNVERIFIED,
      headline: true,
      expr: 'C_Safety * C_Aspect * sqrt(4 / (1.15 * C_a * sigma_Y)) * sqrt(abs(P) * b^2 * 10^-3 / f_P)',
    },
  },
  criteria: [atLeast('t_net', 't_req', { label: t('Net thickness', 'ネット板厚'), basis: PART_C_COMMENTARY })],
  figures: [aspectFigure, axialFigure],
  sketch,
  example: { framing: 'longitudinal', a: 1200, b: 800, sigma_Y: 315, P: 200, sigma_BM: 180, t_net: 12 },
});
