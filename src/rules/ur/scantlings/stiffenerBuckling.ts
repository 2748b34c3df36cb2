import { atLeast, atMost, choice, defineCheck, holds, MECHANICS, type Scope, sweep, t } from '../../../calc';
import { only } from '../../common/conditions';
import { flat, profileInputs, profileLimits } from '../../common/netProfile';
import { profileSketch } from '../../common/profileSketch';
import { millimetres, pressure, yieldStress } from '../../common/quantities';
import { TOPICS } from '../../common/topics';
import { elasticTorsionSteps } from '../../common/torsionalBuckling';
import { s11aScopeClause } from '../ship/clauses';
import { memberScopeInputs, OUTSIDE_S11A } from '../ship/scope';
import { S11A } from '../ship/sources';
import { combinationClause, stiffenerClause, warpingClause } from './clauses';
import { enteredAsTension, girderStress, shearStress, stiffenerSpacing, stiffenerSpan } from './inputs';
import { MODES, modeSteps, STANDS_UP, supportSteps, warpingSteps } from './stiffenerCapacity';
import { corrodedProfile, EFFECTIVE_BREADTH, effectivePlating, withPlating } from './stiffenerSection';

const PLATE_YIELD = t('Yield stress of the plate', '板の降伏応力');

/** Where the effective web of a flat bar vanishes, nothing further can be worked out. */
const HAS_WEB = 'not has(t_w_red) or t_w_red > 0';
const SOLVED = 'has(eta_SI) and has(eta_PI)';

/** Where a fibre then yields under the pressure alone, its stress over its yield stress. */
function withFixedEnds(scope: Scope): number {
  const fixed = scope.vary({ ends: 'fixed' });
  if (!fixed) return Number.NaN;
  return fixed.maybe('eta') ?? Math.max(...MODES.map(({ key, R_eH }) => fixed.num(`sigma_0_${key}`) / fixed.num(R_eH)));
}

export const stiffenerBuckling = defineCheck({
  id: 'ur.s11a-stiffener-buckling',
  title: t('Stiffener buckling, S11A', '防撓材の座屈（S11A）'),
  summary: t(
    'The buckling of one longitudinal of a container ship, and of its stiffened panel, under hull girder stress and static pressure, to UR S11A.',
    'ハルガーダ応力と静圧を受けるコンテナ船の縦通防撓材及び防撓パネル全体の座屈を、統一規則 S11A により判定します。',
  ),
  topic: TOPICS.buckling,
  clause: stiffenerClause,
  related: [s11aScopeClause],
  inputs: {
    ...memberScopeInputs,
    ...profileInputs(),
    s: stiffenerSpacing,
    l: stiffenerSpan,
    ends: choice(t('Ends', '端部'), {
      fixed: t('Continuous, or fixed at both ends', '連続又は両端固着'),
      sniped: t('Sniped at both ends', '両端スニップ'),
    }),
    R_eH: { ...yieldStress(), label: t('Yield stress of the stiffener', '防撓材の降伏応力') },
    R_eH_p: {
      ...yieldStress({ optional: true, help: t('Blank: as the stiffener.', '空欄の場合は防撓材と同じとします。') }),
      label: PLATE_YIELD,
    },
    b_eff1: millimetres(EFFECTIVE_BREADTH, {
      optional: true,
      help: t(
        'Only where the two panels beside it differ: the mean of their C_x b.',
        '両側のパネルが異なる場合にのみ、それぞれの C_x b の平均を入力します。',
      ),
    }),
    sigma_x: {
      ...girderStress,
      scantling: 'net50',
      help: t('At its foot. Compression is positive.', '取付位置での値です。圧縮が正です。'),
    },
    tau: { ...shearStress, scantling: 'net50' },
    p: pressure(t('Static pressure', '静圧'), { min: 0, level: 'static' }),
    p_side: choice(t('Side on which it acts', '圧力が作用する側'), {
      plate: t('Plate side', '板側'),
      stiffener: t('Stiffener side', '防撓材側'),
    }),
  },
  governing: ['sigma_x', 'p', 'tau'],
  exclusions: OUTSIDE_S11A,
  limits: [
    ...profileLimits,
    {
      require: 'b_eff1 <= s',
      input: 'b_eff1',
      message: t('Must not exceed the spacing, {s} mm.', '心距 {s} mm 以下としてください。'),
    },
  ],
  steps: {
    ...corrodedProfile,
    R_eH_p: { label: PLATE_YIELD, unit: 'N/mm²', basis: MECHANICS, expr: 'R_eH' },
    ...effectivePlating,
    ...only(HAS_WEB, {
      ...withPlating,
      ...elasticTorsionSteps({ basis: S11A, clause: warpingClause, b_f: 'b_f_net' }),
      ...warpingSteps,
      ...supportSteps,
      ...modeSteps(MODES[0]),
      ...modeSteps(MODES[1]),
    }),
    eta: {
      label: t('Utilisation', '使用率'),
      unit: '-',
      basis: S11A,
      clause: combinationClause,
      when: SOLVED,
      headline: true,
      expr: 'max(eta_SI, eta_PI, eta_panel)',
    },
    eta_fixed: {
      label: t('Utilisation if its ends were fixed', '両端固着とした場合の使用率'),
      unit: '-',
      basis: MECHANICS,
      when: 'ends == "sniped" and has(eta)',
      method: t('The same check with fixed ends', '両端固着として同じ計算を行った値'),
      note: t(
        'The formulas can favour sniped ends. Freeing an end cannot strengthen a stiffener, so this must pass too.',
        '算式ではスニップ端の方が有利になる場合があります。端部の拘束をなくして強度が増すことはないため、この値も判定します。',
      ),
      compute: withFixedEnds,
    },
  },
  criteria: [
    atMost('eta', '1', { label: t('Buckling of the longitudinal', '縦通防撓材の座屈'), basis: S11A, when: SOLVED }),
    atMost('eta_fixed', '1', {
      label: t('Buckling with fixed ends', '両端固着とした場合の座屈'),
      basis: MECHANICS,
      when: 'has(eta_fixed)',
    }),
    atLeast('I', 'I_min', { label: t('Moment of inertia', '断面二次モーメント'), basis: S11A, when: HAS_WEB }),
    // Each of these is shown only where it leaves the utilisation without a value.
    holds('t_w_red > 0', {
      label: t('The flat bar keeps some effective web', '平鋼の有効ウェブ板厚が正である'),
      basis: MECHANICS,
      when: `${flat} and t_w_red <= 0`,
    }),
    holds(STANDS_UP, {
      label: t('It does not trip', '捩り座屈しない'),
      basis: MECHANICS,
      when: `has(sigma_ET) and not (${STANDS_UP})`,
    }),
    ...MODES.map(({ key, name, R_eH }) =>
      holds(`sigma_0_${key} < ${R_eH}`, {
        label: t(
          `The ${name.en} does not yield without hull girder load`,
          `ハルガーダ荷重なしで${name.ja}が降伏しない`,
        ),
        basis: MECHANICS,
        when: `has(sigma_0_${key}) and not has(eta_${key})`,
      }),
    ),
  ],
  warnings: [enteredAsTension('sigma_x')],
  figures: [sweep('eta', { title: t('Utilisation against span', 'スパンと使用率'), over: 'l', against: 1 })],
  sketch: profileSketch,
  example: {
    s: 840,
    l: 3200,
    ends: 'fixed',
    R_eH: 315,
    type: 'tee',
    h_w: 350,
    t_w: 12,
    b_f: 125,
    t_f: 16,
    t_c: 2.5,
    t_p: 20,
    t_c_p: 2.5,
    sigma_x: 190,
    tau: 30,
    p: 145,
    p_side: 'plate',
  },
});
