import { arrow, defineCheck, drawing, num, type Scope, spread, sweep, t } from '../../../calc';
import { csrB } from '../../common/clauses';
import { hullSteel } from '../../common/material';
import { profileInputs, profileLimits } from '../../common/netProfile';
import { particular } from '../../common/particulars';
import { spacingInMetres, spanInMetres, yieldStress } from '../../common/quantities';
import { heavyLine, measure } from '../../common/sketching';
import { BULK_PROGRAM, COMMENTARY_AND_PRINT, DOCUMENTS, KR_BULK, readIn } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { OUT_OF_SCOPE } from '../scope';
import { COIL_MASS, coilLoadInputs, PITCH_AND_ROLL, stowageInputs, stowageLimits, stowageSteps } from './coilStowage';
import { offeredStiffener, strengthCriteria, webAngle, webAngleLimit } from './offeredStiffener';
import {
  LONGITUDINAL_STRESS_FACTOR,
  permissibleShear,
  STRESS_FACTOR,
  steelSteps,
  stressBelowYield,
} from './permissibleStress';
import { REQUIRED_MODULUS, REQUIRED_SHEAR_AREA } from './requirements';
import { coilClause } from './steelCoilClauses';

const clause = csrB('6/2/2.5', {
  title: t('Longitudinals loaded by steel coils', 'スチールコイルを積載する船舶の縦通防撓材'),
  summary: t(
    'An inner bottom longitudinal carries the coils at the points where the dunnage crosses it. It needs a net section modulus and shear area for their mass under the vertical acceleration, on top of the ordinary stiffener check.',
    '内底縦通防撓材は、ダンネージと交差する点でコイルを支えます。通常の防撓材の要件に加えて、コイルの質量と上下加速度に対するネット断面係数とせん断面積が必要です。',
  ),
  background: t(
    'It is the end moment of a clamped beam under equal point loads, evenly spaced about its middle. K_3 is the span for one load, and tends to two thirds of it as the loads spread over the whole span.',
    'スパン中央に対して等間隔に並ぶ集中荷重を受ける両端固定梁の、端部モーメントに基づく算式です。K_3 は荷重点が 1 つのときスパンに等しく、荷重が全長に分布するにつれてその 2/3 に近づきます。',
  ),
  source: readIn(COMMENTARY_AND_PRINT, DOCUMENTS.bulkProgram),
});

function sketch(scope: Scope) {
  const l = scope.num('l');
  const n_2 = scope.num('n_2');
  const half = n_2 > 1 ? scope.num('l_prime') / 2 : 0;
  const points = n_2 > 1 ? spread(l / 2 - half, l / 2 + half, n_2) : [l / 2];
  return drawing(
    heavyLine([0, 0], [l, 0]),
    heavyLine([0, -l / 12], [l, -l / 12]),
    ...[0, l].map((x) => heavyLine([x, 0], [x, -l / 4])),
    ...points.map((x) => arrow([x, l / 7], [x, 0])),
    ...measure([l / 2 - half, l / 7], [l / 2 + half, l / 7], "l'", 14),
    ...measure([0, -l / 4], [l, -l / 4], 'l', -14),
  );
}

export const coilLongitudinal = defineCheck({
  id: 'csr-b.coil-longitudinal',
  title: t('Inner bottom longitudinals under steel coils', 'スチールコイル積載時の内底縦通防撓材'),
  summary: t(
    'The net modulus and shear area of an inner bottom longitudinal that carries steel coils, with the load points worked out from the stowage.',
    'スチールコイルを積載する内底縦通防撓材のネット断面係数とせん断面積を判定します。荷重点は積付けから求めます。',
  ),
  topic: TOPICS.plating,
  clause,
  related: [coilClause],
  inputs: {
    L: particular('L', { optional: true }),
    s: spacingInMetres(t('Spacing of longitudinals', '縦通防撓材の心距')),
    l: spanInMetres(t('Spacing of floors', '肋板の心距')),
    phi: webAngle,
    R_eH: yieldStress(),
    ...stowageInputs,
    F: num('kg', COIL_MASS, {
      optional: true,
      replacesRule: true,
      typical: [1000, 300000],
      help: t('Leave blank to work it out by an unverified formula.', '空欄の場合は未照合の算式で求めます。'),
    }),
    ...coilLoadInputs,
    ...profileInputs(true),
  },
  governing: ['a_Z', 'sigma_X'],
  exclusions: OUT_OF_SCOPE,
  limits: [
    hullSteel(),
    webAngleLimit,
    ...stowageLimits,
    {
      require: 'l_prime <= l',
      input: 'l_prime',
      message: t("l' = {l_prime} m must not exceed l = {l} m.", "l' = {l_prime} m は、l = {l} m 以下としてください。"),
    },
    stressBelowYield,
    ...profileLimits,
  ],
  steps: {
    ...steelSteps,
    ...stowageSteps,
    K_3: {
      label: t('Lever of the load points', '荷重点の配置による係数'),
      unit: 'm',
      basis: BULK_PROGRAM,
      expr: [{ when: 'n_2 == 1', expr: 'l' }, { expr: 'l - (n_2 + 1) / (3 * (n_2 - 1)) * l_prime^2 / l' }],
    },
    lambda_S: { ...STRESS_FACTOR, basis: BULK_PROGRAM, expr: LONGITUDINAL_STRESS_FACTOR },
    w_req: {
      ...REQUIRED_MODULUS,
      basis: BULK_PROGRAM,
      expr: 'K_3 * (g + a_Z) * F / (8 * lambda_S * R_Y)',
      note: PITCH_AND_ROLL,
    },
    tau_a: permissibleShear,
    A_sh_req: {
      ...REQUIRED_SHEAR_AREA,
      basis: BULK_PROGRAM,
      expr: [
        { when: 'phi < 75', expr: '5 * (g + a_Z) * F / (1000 * tau_a * sin(phi))' },
        { expr: '5 * (g + a_Z) * F / (1000 * tau_a)' },
      ],
    },
    ...offeredStiffener,
  },
  criteria: strengthCriteria(KR_BULK),
  advisories: [
    {
      message: t(
        'Not checked here: longitudinals on the hopper and inner side under the coils (6/2/2.5.3).',
        'コイル荷重に対するホッパ斜板・内殻の縦通防撓材（6/2/2.5.3）は、ここでは判定していません。',
      ),
    },
  ],
  figures: [
    sweep('w_req', {
      title: t('Required modulus against coil mass', 'コイルの質量と要求断面係数'),
      over: 'W',
      against: 'w',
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
    l_S: 1.5,
    a_Z: 3.5,
    sigma_X: 110,
    type: 'tee',
    h_w: 300,
    t_w: 12,
    b_f: 100,
    t_f: 16,
    t_c: 3,
    t_p: 22.5,
    t_c_p: 5.5,
  },
});
