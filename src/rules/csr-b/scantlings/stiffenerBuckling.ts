import { atLeast, atMost, defineCheck, holds, MECHANICS, type Scope, sweep, t, UNVERIFIED } from '../../../calc';
import {
  AXIAL_LOAD,
  axialForce,
  elasticSupportSteps,
  IS_LONG,
  LEAST_IMPERFECTION,
  PLATE_INERTIA,
  STABLE,
  shearLagFactor,
} from '../../common/columnBuckling';
import { longSide } from '../../common/limits';
import { profileLimits, withAttachedPlate } from '../../common/netProfile';
import { longitudinalBuckling, referenceStress } from '../../common/plateBuckling';
import { profileSketch } from '../../common/profileSketch';
import { BUCKLING_TABLE, BULK_COMMENTARY, KR_BULK, UR_S11A } from '../../common/sources';
import { MOSTLY_TENSION } from '../../common/tensionAdvisory';
import { TOPICS } from '../../common/topics';
import { OUT_OF_SCOPE } from '../scope';
import { netProfile, slightPlateCorrosion } from './profile';
import { clause, widthClause } from './stiffenerBucklingClauses';
import { stiffenerBucklingInputs } from './stiffenerBucklingInputs';
import { commentaryCurveSteps, dependsOnCurve, torsionClause, torsionSteps } from './torsionalBuckling';

const sniped = 'ends == "sniped"';
const onStiffener = 'p > 0 and p_side == "stiffener"';
const shearExcess = (m_1: number, m_2: number) =>
  `max(0, abs(tau) - t_p_net * sqrt(R_eH * E * (${m_1} / l^2 + ${m_2} / s^2)))`;
const unloadedStress = '(sigma_a + F * p_z * w_0 / (c_f - p_z) / (10^3 * min(Z_flange, Z_plate)))';
const CHANGE_OF_FACE = t(
  'With sniped ends the rule changes from the plate to the flange once M_1 exceeds M_0. η jumps there, even where the cause is more steel.',
  '両端スニップでは、M_1 が M_0 を超えると評価位置が取付け板側から面材側に変わります。寸法を増したことが原因でも、そこで η は不連続に増えます。',
);

function withFixedEnds(scope: Scope): number {
  const fixed = scope.vary({ ends: 'fixed' });
  return fixed ? (fixed.maybe('eta') ?? fixed.num('p_z') / fixed.num('c_f')) : Number.NaN;
}

export const stiffenerBuckling = defineCheck({
  id: 'csr-b.stiffener-buckling',
  title: t('Stiffener buckling', '防撓材の座屈'),
  summary: t(
    'Lateral and torsional buckling of a longitudinal under compression, shear and pressure.',
    '圧縮、せん断及び面外圧力を受ける縦通防撓材の面外座屈と捩り座屈を判定します。',
  ),
  topic: TOPICS.buckling,
  clause,
  inputs: stiffenerBucklingInputs,
  governing: ['sigma_x', 'p', 'tau'],
  exclusions: OUT_OF_SCOPE,
  limits: [longSide('l', 's', 'mm'), ...profileLimits],
  steps: {
    ...netProfile,
    sigma_E: { ...referenceStress('t_p_net', 's', KR_BULK), clause: widthClause },
    ...longitudinalBuckling({ suffix: 'x', factor: 'kappa_x', basis: BUCKLING_TABLE }),
    u: {
      unit: '-',
      basis: KR_BULK,
      label: t('Effective span over spacing', '有効スパンと心距の比'),
      expr: [{ when: sniped, expr: 'l / s' }, { expr: '0.6 * l / s' }],
    },
    chi_s: shearLagFactor,
    b_eff: {
      unit: 'mm',
      basis: UR_S11A,
      label: t('Effective width', '有効幅'),
      expr: 'min(kappa_x, chi_s) * s',
    },
    ...withAttachedPlate('b_eff'),
    sigma_a: {
      unit: 'N/mm²',
      sign: 'compression-positive',
      basis: KR_BULK,
      label: t('Axial compressive stress', '軸圧縮応力'),
      clause,
      expr: 'max(sigma_x, 0)',
    },
    sigma_x_l: axialForce(UR_S11A),
    tau_1: {
      unit: 'N/mm²',
      basis: UR_S11A,
      label: t('Shear beyond what the plate carries', '板の負担を超えるせん断応力'),
      expr: [{ when: IS_LONG, expr: shearExcess(1.47, 0.49) }, { expr: shearExcess(1.96, 0.37) }],
    },
    c_y: {
      unit: '-',
      basis: KR_BULK,
      label: t('Distribution factor of σ_y', 'σ_y の分布係数'),
      when: 'sigma_y > 0',
      expr: [{ when: 'psi >= 0', expr: '0.5 * (1 + psi)' }, { expr: '0.5 / (1 - psi)' }],
    },
    p_z: {
      unit: 'N/mm²',
      basis: UR_S11A,
      label: t('Equivalent lateral load', '等価面外荷重'),
      expr: [
        {
          when: 'sigma_y > 0',
          expr: `t_p_net / s * (${AXIAL_LOAD} + 2 * c_y * sigma_y + sqrt(2) * tau_1)`,
          basis: UNVERIFIED,
        },
        { expr: `t_p_net / s * (${AXIAL_LOAD} + sqrt(2) * tau_1)` },
      ],
    },
    ...elasticSupportSteps(UR_S11A, BULK_COMMENTARY),
    w_0: {
      unit: 'mm',
      basis: UNVERIFIED,
      label: t('Assumed imperfection', '初期たわみ'),
      expr: [
        {
          when: sniped,
          expr: `max(${LEAST_IMPERFECTION}, e_p)`,
          note: t(
            'Sniped ends load the stiffener off its neutral axis. A heavier one is further off, so it can make η worse.',
            'スニップ端では軸力が中性軸から偏心します。防撓材が大きいほど偏心も大きく、η が悪化することがあります。',
          ),
        },
        { expr: LEAST_IMPERFECTION },
      ],
    },
    w_1: {
      unit: 'mm',
      basis: BULK_COMMENTARY,
      label: t('Deflection under the pressure', '面外圧力によるたわみ'),
      expr: [
        { when: sniped, expr: '5 * p * s * l^4 / (384 * 10^7 * E * I)' },
        { expr: 'p * s * l^4 / (384 * 10^7 * E * I)' },
      ],
    },
    M_1: {
      unit: 'Nmm',
      basis: BULK_COMMENTARY,
      label: t('Moment from the pressure', '面外圧力による曲げモーメント'),
      expr: [
        {
          when: sniped,
          expr: 'p * s * l^2 / (8 * 10^3)',
          note: t(
            'Sniped ends take no moment, so the commentary’s values for simple supports are used for M_1 and w_1.',
            'スニップ端はモーメントを負担しないため、M_1 と w_1 には解説の両端単純支持の値を用います。',
          ),
        },
        { expr: 'p * s * l^2 / (24 * 10^3)' },
      ],
    },
    M_0: {
      unit: 'Nmm',
      basis: BULK_COMMENTARY,
      label: t('Moment from the deflection', 'たわみによる曲げモーメント'),
      when: STABLE,
      expr: [
        { when: `${sniped} and ${onStiffener}`, expr: 'F * p_z * abs(w_0 - w_1) / (c_f - p_z)', basis: KR_BULK },
        { expr: 'F * p_z * (w_0 + w_1) / (c_f - p_z)' },
      ],
    },
    Z: {
      unit: 'cm³',
      scantling: 'net',
      basis: KR_BULK,
      label: t('Modulus at the compressed face', '圧縮側の断面係数'),
      when: STABLE,
      expr: [
        { when: `${onStiffener} and not (${sniped})`, expr: 'Z_flange' },
        { when: `${onStiffener} and M_1 > M_0`, expr: 'Z_flange', note: CHANGE_OF_FACE },
        { when: onStiffener, expr: 'Z_plate', note: CHANGE_OF_FACE },
        { when: `p > 0 or ${sniped}`, expr: 'Z_plate' },
        { expr: 'min(Z_flange, Z_plate)' },
      ],
    },
    sigma_b: {
      unit: 'N/mm²',
      sign: 'magnitude',
      basis: UR_S11A,
      label: t('Bending stress', '曲げ応力'),
      when: STABLE,
      expr: '(M_0 + M_1) / (10^3 * Z)',
    },
    S: {
      unit: '-',
      basis: KR_BULK,
      label: t('Safety factor', '安全率'),
      expr: [{ when: 'location == "hold"', expr: '1.15' }, { when: 'location == "local"', expr: '1.1' }, { expr: '1' }],
    },
    eta_fixed: {
      label: t('Lateral utilisation with fixed ends', '両端固定とした場合の面外座屈の使用率'),
      unit: '-',
      basis: MECHANICS,
      when: sniped,
      method: t(
        'The same check with fixed ends; p_z/c_f if that is unstable',
        '両端固定として同じ計算を行った値（不安定となる場合は p_z/c_f）',
      ),
      note: t(
        'Freeing an end cannot strengthen a stiffener, so η is taken no lower than this.',
        '端部の拘束をなくして強度が増すことはないため、η はこの値以上とします。',
      ),
      compute: withFixedEnds,
    },
    eta: {
      unit: '-',
      basis: UNVERIFIED,
      label: t('Lateral utilisation', '面外座屈の使用率'),
      when: STABLE,
      headline: true,
      expr: [
        { when: sniped, expr: 'max((sigma_a + sigma_b) * S / R_eH, eta_fixed)' },
        { expr: '(sigma_a + sigma_b) * S / R_eH' },
      ],
    },
    ...torsionSteps,
    ...commentaryCurveSteps,
  },
  criteria: [
    atMost('eta', '1', { label: t('Lateral buckling', '面外座屈'), basis: MECHANICS, when: STABLE }),
    atMost('eta_T', '1', { label: t('Torsional buckling', '捩り座屈'), basis: BULK_COMMENTARY, clause: torsionClause }),
    holds(STABLE, { label: t('Elastic stability', '弾性安定'), basis: UR_S11A }),
    atLeast('I', PLATE_INERTIA, {
      label: t('Stiffer than the plate alone', '板単体以上の剛性'),
      basis: UNVERIFIED,
    }),
  ],
  advisories: [
    MOSTLY_TENSION,
    {
      when: `${STABLE} and p > 0 and not (${sniped}) and eta <= 1 and ${unloadedStress} * S > R_eH`,
      message: t(
        'With no pressure the same stresses would fail it, as the flange may then be the compressed face. Check the load cases in which the pressure is nil or on the other side.',
        '圧力がない場合は面材側が圧縮側となり得るため、同じ応力で不適合となります。圧力が 0 又は逆向きの荷重ケースも確認してください。',
      ),
    },
  ],
  warnings: [slightPlateCorrosion, dependsOnCurve],
  figures: [
    sweep('eta', {
      title: t('Lateral utilisation against axial stress', '軸応力と面外座屈の使用率'),
      over: 'sigma_x',
      range: (scope) => [0, scope.num('R_eH')],
      against: 1,
    }),
    sweep('eta_T', {
      title: t('Torsional utilisation against span', 'スパンと捩り座屈の使用率'),
      over: 'l',
      against: 1,
    }),
  ],
  sketch: profileSketch,
  example: {
    L: 222,
    location: 'hold',
    s: 850,
    l: 2550,
    ends: 'fixed',
    R_eH: 315,
    sigma_x: 150,
    tau: 40,
    p: 220,
    p_side: 'plate',
    type: 'tee',
    h_w: 300,
    t_w: 11,
    b_f: 100,
    t_f: 16,
    t_c: 3,
    t_p: 20,
    t_c_p: 5.5,
  },
});
