import { atLeast, box, defineCheck, dimension, type Scope, solid, spread, t } from '../../../calc';
import { DESIGN, NET_THICKNESS } from '../../common/labels';
import { longSide } from '../../common/limits';
import { hullSteel, roundedThickness } from '../../common/material';
import { panel } from '../../common/panelSketch';
import { particular } from '../../common/particulars';
import { offeredThickness, spacingInMetres, spanInMetres, yieldStress } from '../../common/quantities';
import { BULK_PROGRAM, KR_BULK } from '../../common/sources';
import { steppedSweep } from '../../common/steppedSweep';
import { TOPICS } from '../../common/topics';
import { OUT_OF_SCOPE } from '../scope';
import { coilLoadInputs, PITCH_AND_ROLL, stowageInputs, stowageLimits, stowageSteps } from './coilStowage';
import { plateStressFactor, STRESS_FACTOR, steelSteps, stressBelowYield, stressBeyondSteel } from './permissibleStress';
import { coilClause } from './steelCoilClauses';

function sketch(scope: Scope) {
  const plate = panel(scope.num('l'), scope.num('s'), ['l', 's']);
  const length = (plate.w * scope.num('l_prime')) / scope.num('l');
  const [from, to] = [(plate.w - length) / 2, (plate.w + length) / 2];
  const points = scope.num('n_2') > 1 ? spread(from, to, scope.num('n_2')) : [plate.w / 2];
  return plate.with(
    ...points.map((x) => solid(box(x - 0.04, 0.35, 0.08, 0.3), { fill: 'warn' })),
    dimension([to, 0], [from, 0], "l'"),
  );
}

export const steelCoil = defineCheck({
  id: 'csr-b.steel-coil',
  title: t('Inner bottom under steel coils', 'スチールコイル積載時の内底板'),
  summary: t(
    'The net thickness of a longitudinally framed inner bottom that carries steel coils on dunnage.',
    'ダンネージ上にスチールコイルを積載する縦式構造の内底板の要求ネット板厚を求めます。',
  ),
  topic: TOPICS.plating,
  clause: coilClause,
  inputs: {
    L: particular('L', { optional: true }),
    s: spacingInMetres(t('Spacing of longitudinals', '縦通防撓材の心距')),
    l: spanInMetres(t('Spacing of floors', '肋板の心距')),
    R_eH: yieldStress(),
    ...stowageInputs,
    ...coilLoadInputs,
    t_net: offeredThickness(undefined, { scantling: 'net', group: DESIGN }),
  },
  governing: ['a_Z', 'sigma_X'],
  exclusions: OUT_OF_SCOPE,
  limits: [
    hullSteel(),
    longSide('l', 's', 'm'),
    ...stowageLimits,
    {
      require: 'has(l_prime)',
      input: 'l_prime',
      message: t(
        'One load point falls on the panel. Give the breadth of the dunnage.',
        '荷重点が 1 つです。ダンネージの幅を入力してください。',
      ),
    },
    stressBelowYield,
    {
      // As l′ vanishes, the rounded constants of K_1 drive it to zero, where the mechanism does not.
      require: 'l_prime >= 0.02 * l and l_prime <= l',
      input: 'l_prime',
      message: t(
        "l' = {l_prime} m must be from 2 % to 100 % of l = {l} m.",
        "l' = {l_prime} m は、l = {l} m の 2 % 以上 100 % 以下としてください。",
      ),
    },
  ],
  steps: {
    ...steelSteps,
    ...stowageSteps,
    K_2: {
      label: t('Hinge line factor', '関節線の係数'),
      unit: '-',
      basis: BULK_PROGRAM,
      expr: '-s / l + sqrt((s / l)^2 + 1.37 * (l / s)^2 * (1 - l_prime / l)^2 + 2.33)',
    },
    K_1: {
      label: t('Collapse factor', '崩壊機構の係数'),
      unit: '-',
      basis: BULK_PROGRAM,
      expr: 'sqrt((1.7 * s * l * K_2 - 0.73 * s^2 * K_2^2 - (l - l_prime)^2) / (2 * l_prime * (2 * s + 2 * l * K_2)))',
    },
    lambda_P: { ...STRESS_FACTOR, expr: plateStressFactor(0.45) },
    t: {
      label: t('Thickness for the coils', 'コイル荷重に対する板厚'),
      basis: BULK_PROGRAM,
      unit: 'mm',
      scantling: 'net',
      expr: 'K_1 * sqrt((g + a_Z) * F / (lambda_P * R_Y))',
      note: PITCH_AND_ROLL,
    },
    t_req: roundedThickness('t', KR_BULK),
  },
  criteria: [atLeast('t_net', 't_req', { label: NET_THICKNESS, basis: KR_BULK })],
  advisories: [
    {
      message: t(
        'Not checked here: the hopper and inner side plating under the coils (6/1/2.7.3). The longitudinals have a check of their own.',
        'コイル荷重に対するホッパ斜板・内殻（6/1/2.7.3）は、ここでは判定していません。縦通防撓材には別のチェックがあります。',
      ),
    },
  ],
  warnings: [stressBeyondSteel],
  figures: [
    steppedSweep('t_req', {
      title: t('Required thickness against coil mass', 'コイルの質量と要求板厚'),
      over: 'W',
      against: 't_net',
    }),
  ],
  sketch,
  example: {
    L: 180,
    s: 0.8,
    l: 2.4,
    R_eH: 315,
    W: 15000,
    n_1: 2,
    n_3: 3,
    n_2: 5,
    l_S: 1.5,
    a_Z: 3.5,
    sigma_X: 110,
    t_net: 17,
  },
});
