import { choice, defineCheck, flag, MECHANICS, type Steps, sweep, t } from '../../../calc';
import { oneOf } from '../../common/conditions';
import { LOADS } from '../../common/labels';
import { casesFigure } from '../../common/loadFigures';
import { hullSteel } from '../../common/material';
import { profileInputs, profileLimits } from '../../common/netProfile';
import { particular } from '../../common/particulars';
import { profileSketch } from '../../common/profileSketch';
import { pressure, spacingInMetres, spanInMetres, yieldStress } from '../../common/quantities';
import { BULK_COMMENTARY, BULK_PROGRAM, KR_BULK } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { PRESSURE_CONDITIONS } from '../loads/inputs';
import { OUT_OF_SCOPE } from '../scope';
import {
  EACH_CASE,
  flooded,
  floodedBoundary,
  floodingFactor,
  governingCase,
  governingPressure,
  loadInputs,
  noPressure,
  slightCases,
} from './loadCases';
import { offeredStiffener, strengthCriteria, webAngle, webAngleLimit } from './offeredStiffener';
import {
  LONGITUDINAL_STRESS_FACTOR,
  STRESS_FACTOR,
  singleStressBeyondSteel,
  steelSteps,
  stressBelowYield,
  stressBeyondSteel,
} from './permissibleStress';
import { slightPlateCorrosion } from './profile';
import { webStiffenerClause, yieldClause } from './stiffenerClauses';
import { dependsOnPlate, plateRequired, proportionCriteria, proportionSteps } from './stiffenerProportions';

const upright = oneOf('member', ['vertical', 'side_frame']);
const testing = 'condition == "testing"';
const slamming = 'condition == "slamming"';
const stressed = `member == "longitudinal" and ${oneOf('condition', ['intact', 'flooded'])}`;
const atEnds = { min: 0, when: `${upright} and not has(load_cases)` };

/** Worked for each load case, then for the governing ones. */
const demand = (bending: string, shear: string, headline?: true): Steps => ({
  lambda_S: {
    ...STRESS_FACTOR,
    when: `not (${slamming})`,
    expr: [
      { when: 'has(sigma_X)', expr: LONGITUDINAL_STRESS_FACTOR },
      { when: testing, expr: '1.05', basis: BULK_COMMENTARY },

      { expr: '0.9', basis: KR_BULK },
    ],
  },
  w_req: {
    label: t('Required net section modulus', '要求ネット断面係数'),
    unit: 'cm³',
    scantling: 'net',
    basis: BULK_COMMENTARY,
    headline,
    expr: [
      { when: flooded, expr: `${bending} * s * l^2 * 10^3 / (m * min(1, alpha * lambda_S) * R_Y)`, basis: KR_BULK },
      { when: slamming, expr: `C_S * ${bending} * s * l^2 * 10^3 / (m * R_eH)`, basis: BULK_PROGRAM },
      { expr: `${bending} * s * l^2 * 10^3 / (m * lambda_S * R_Y)` },
    ],
  },
  A_sh_req: {
    label: t('Required net shear area', '要求ネットせん断面積'),
    unit: 'cm²',
    scantling: 'net',
    basis: BULK_COMMENTARY,
    headline,
    expr: [
      { when: slamming, expr: `5 * sqrt(3) * ${shear} * s * (l - 0.5 * s) / (R_eH * sin(phi))`, basis: BULK_PROGRAM },
      { when: 'phi < 75', expr: `5 * ${shear} * s * l / (tau_a * sin(phi))`, basis: MECHANICS },
      { expr: `5 * ${shear} * s * l / tau_a` },
    ],
  },
});

export const stiffener = defineCheck({
  id: 'csr-b.stiffener',
  title: t('Stiffeners', '防撓材の寸法'),
  summary: t(
    'The net modulus, shear area, web thickness and proportions of a flat bar, tee, angle or bulb. Takes one load or a table of load cases.',
    '平鋼、T 型鋼、山形鋼又はバルブプレートのネット断面係数、せん断面積、ウェブ板厚及び寸法比を判定します。荷重は 1 組でも、荷重ケースの表でも入力できます。',
  ),
  topic: TOPICS.plating,
  clause: yieldClause,
  inputs: {
    L: particular('L', { optional: 'not has(type)' }),
    member: choice(
      t('Member', '部材'),
      {
        longitudinal: t('Longitudinal of the hull girder', '縦強度に寄与する縦通防撓材'),
        horizontal: t('Other horizontal stiffener', 'その他の水平防撓材'),
        vertical: t('Vertical stiffener', '垂直防撓材'),
        side_frame: t('Side frame of a single side ship', '単船側構造の倉内肋骨'),
      },
      { default: 'longitudinal' },
    ),
    foremost_hold: flag(t('In the foremost hold', '最前部の貨物倉にある'), {
      when: 'member == "side_frame"',
      default: true,
    }),
    s: spacingInMetres(t('Spacing', '心距')),
    l: spanInMetres(t('Span', 'スパン'), {
      help: t(
        'Both ends must be clamped. The formulas do not hold for sniped or simply supported ends.',
        '両端固定の防撓材が対象です。スニップ端や単純支持には適用できません。',
      ),
    }),
    phi: webAngle,
    R_eH: yieldStress(),
    condition: choice(
      t('Condition', '状態'),
      { ...PRESSURE_CONDITIONS, slamming: t('Bottom slamming', '船首船底スラミング') },
      { default: 'intact', group: LOADS },
    ),
    boundary: floodedBoundary(),
    intermediate: flag(t('Intermediate longitudinals are fitted', '中間防撓材あり'), { when: slamming, default: true }),
    ...loadInputs(stressed),
    p_U: pressure(t('Pressure at the upper end', '上端の圧力'), atEnds),
    p_L: pressure(t('Pressure at the lower end', '下端の圧力'), atEnds),
    p_inertial: pressure(t('Inertial pressure of the liquid at f_p = 0.5', '液体の慣性圧力（f_p = 0.5）'), {
      optional: true,
      help: t(
        'Only for the load on a web stiffener in a ballast tank.',
        'バラストタンク内のウェブ防撓材の荷重を求める場合に入力します。',
      ),
    }),
    ...profileInputs(true),
    t_p_req: plateRequired,
  },
  governing: ['eta', 'p', 'sigma_X'],
  exclusions: OUT_OF_SCOPE,
  limits: [
    hullSteel(),
    webAngleLimit,
    {
      require: 'l > 0.5 * s',
      input: 'l',
      message: t('Must be more than half of the spacing.', '心距の 1/2 より大きい値としてください。'),
    },
    stressBelowYield,
    ...profileLimits,
  ],
  steps: {
    ...steelSteps,
    m: {
      label: t('Bending moment factor', '曲げモーメント係数'),
      unit: '-',
      basis: BULK_COMMENTARY,
      expr: [{ when: `${flooded} or ${slamming}`, expr: '16' }, { when: upright, expr: '10' }, { expr: '12' }],
    },
    tau_a: {
      label: t('Permissible shear stress', '許容せん断応力'),
      unit: 'N/mm²',
      basis: BULK_COMMENTARY,
      expr: [{ when: testing, expr: '1.05 * R_Y / sqrt(3)' }, { expr: 'R_Y / sqrt(3)' }],
    },
    alpha: floodingFactor,
    C_S: {
      label: t('Load patch factor', '荷重面積による割増係数'),
      unit: '-',
      basis: KR_BULK,
      when: slamming,
      expr: [{ when: 'intermediate', expr: '1.3' }, { expr: '1' }],
    },
    cases: {
      ...EACH_CASE,
      steps: demand('abs(p)', 'abs(p)'),
      limits: [stressBelowYield],
      warnings: [stressBeyondSteel],
    },
    ...governingCase('w_req', stressed),
    p_shear: governingPressure('A_sh_req', t('Greatest pressure of any case', '全ケース中の最大圧力')),
    p_w: {
      label: t('Pressure for bending', '曲げに用いる圧力'),
      unit: 'kN/m²',
      basis: BULK_COMMENTARY,
      expr: [{ when: 'has(p_U)', expr: 'max(p, (p_U + p_L) / 2)' }, { expr: 'p' }],
    },
    ...demand('p_w', 'max(p_w, opt(p_shear))', true),
    ...offeredStiffener,
    // Bending and shear may be worst in different cases. The verdict names the one that is nearer its limit.
    eta: {
      label: t('Strength utilisation', '強度の使用率'),
      unit: '-',
      basis: MECHANICS,
      when: 'has(load_cases) and has(type)',
      method: t('The greater of w_req/w and A_sh_req/A_sh', 'w_req/w と A_sh_req/A_sh の大きい方'),
      compute(scope) {
        const [bending, shear] = [scope.num('w_req') / scope.num('w'), scope.num('A_sh_req') / scope.num('A_sh')];
        return { value: Math.max(bending, shear), tag: scope.tag(shear > bending ? 'p_shear' : 'p') };
      },
    },
    ...proportionSteps,
    W: {
      label: t('Load at the end of a web stiffener', 'ウェブ防撓材の端部の荷重'),
      clause: webStiffenerClause,
      unit: 'N',
      basis: KR_BULK,
      when: 'has(p_inertial)',
      expr: '1000 * (l - 0.5 * s) * s * p_inertial',
      note: t('The stress that it causes is not checked here.', 'この荷重による応力は、ここでは判定していません。'),
    },
  },
  criteria: [...strengthCriteria(BULK_COMMENTARY), ...proportionCriteria],
  advisories: [
    { ...noPressure, when: 'A_sh_req == 0' },
    {
      when: slamming,
      message: t(
        'The welded connection needs twice the required shear area (9/1/5.3.2).',
        '溶接部の面積は、要求せん断面積の 2 倍以上が必要です（9/1/5.3.2）。',
      ),
    },
    {
      when: 'member == "side_frame"',
      message: t(
        'Side frames and their brackets must also meet 6/2/3.3, which has a check of its own. The modulus and shear area shown are those for a frame in a ballast hold.',
        '倉内肋骨とそのブラケットは 6/2/3.3 も満たす必要があり、別のチェックがあります。表示の断面係数とせん断面積は、バラスト兼用倉の肋骨に対する要件です。',
      ),
    },
    {
      when: `${upright} and has(load_cases)`,
      message: t(
        "Each case's pressure must be the greater of that at mid-span and the mean of the two ends.",
        '各ケースの圧力は、スパン中央の値と両端の平均値の大きい方としてください。',
      ),
    },
  ],
  warnings: [singleStressBeyondSteel, slightCases, slightPlateCorrosion, dependsOnPlate],
  figures: [
    casesFigure('w_req', 'w'),
    sweep('w_req', { title: t('Required modulus against span', 'スパンと要求断面係数'), over: 'l', against: 'w' }),
  ],
  sketch: profileSketch,
  example: {
    L: 222,
    s: 0.85,
    l: 2.55,
    R_eH: 315,
    p: 220,
    sigma_X: 150,
    type: 'bulb',
    profile: 'HP300x12',
    t_c: 3,
    t_p: 17,
    t_c_p: 3,
    t_p_req: 13.5,
  },
});
