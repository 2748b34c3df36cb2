import { atLeast, atMost, defineCheck, holds, MECHANICS, sweep, t, UNVERIFIED } from '../../../calc';
import { csrT } from '../../common/clauses';
import {
  AXIAL_LOAD,
  axialForce,
  elasticSupportSteps,
  LEAST_IMPERFECTION,
  PLATE_INERTIA,
  STABLE,
  shearLagFactor,
} from '../../common/columnBuckling';
import { LOADS } from '../../common/labels';
import { longSide } from '../../common/limits';
import { profileInputs, profileLimits, withAttachedPlate } from '../../common/netProfile';
import { particular } from '../../common/particulars';
import { longitudinalBuckling, referenceStress } from '../../common/plateBuckling';
import { profileSketch } from '../../common/profileSketch';
import { millimetres, yieldStress } from '../../common/quantities';
import { DOCUMENTS, KR_TANKER, NOTICE_2, UR_S11A } from '../../common/sources';
import { TOPICS } from '../../common/topics';
import { elasticTorsionSteps, torsionReductionSteps } from '../../common/torsionalBuckling';
import { belowLeastAddition } from '../scantlings/corrosionInputs';
import { netProfile } from '../scantlings/stiffener';
import { UNDER_150_M } from '../scope';
import { tabledSteel } from '../steel';
import { effectiveBreadth } from './effectiveBreadth';
import { compression, designCompression, girderBucklingClause, height } from './girderBuckling';

const columnClause = csrT('10/3.3.2', {
  title: t('Column buckling of stiffeners', '防撓材の柱座屈'),
  summary: t(
    'The stiffener with its effective plate is a slightly bowed column. Its axial stress, plus the bending stress that the bow brings, is compared with the yield stress. With no pressure it may bow either way, so the lesser modulus counts.',
    '防撓材を有効幅の板とともに、初期たわみのある柱として扱います。軸応力に、たわみによる曲げ応力を加えた値を降伏応力と比較します。面外圧力がない場合はどちら側にもたわみ得るため、小さい方の断面係数を用います。',
  ),
  source: DOCUMENTS.krTanker,
});

const torsionClause = csrT('10/3.3.3', {
  title: t('Torsional buckling of stiffeners', '防撓材の捩り座屈'),
  summary: t(
    'A compressed longitudinal must not trip. Its axial stress is compared with the yield stress times a coefficient, found from the elastic torsional buckling stress between tripping supports.',
    '圧縮を受ける縦通防撓材が倒れないよう、軸応力を、倒れ止め間の弾性捩り座屈応力から求めた係数と降伏応力の積と比較します。',
  ),
  source: DOCUMENTS.krTanker,
});

export const stiffenerBuckling = defineCheck({
  id: 'csr-t.stiffener-buckling',
  title: t('Buckling of a longitudinal', '縦通防撓材の座屈'),
  summary: t(
    'Column and torsional buckling of a continuous longitudinal under hull girder compression.',
    'ハルガーダの圧縮応力を受ける連続した縦通防撓材の柱座屈と捩り座屈を判定します。',
  ),
  topic: TOPICS.buckling,
  clause: girderBucklingClause,
  amendment: effectiveBreadth.amendment,
  inputs: {
    L: particular('L', { optional: true }),
    s: millimetres(t('Spacing', '心距'), { typical: [150, 2500] }),
    l: millimetres(t('Span', 'スパン'), { typical: [300, 30000] }),
    R_eH: yieldStress({ help: t('The lesser of stiffener and plate.', '防撓材と取付け板の小さい方の値とします。') }),
    height,
    sigma_x: { ...compression, group: LOADS },
    ...profileInputs(),
  },
  governing: ['sigma_x'],
  exclusions: [UNDER_150_M],
  limits: [tabledSteel, longSide('l', 's', 'mm'), ...profileLimits],
  steps: {
    ...designCompression,
    ...netProfile,
    sigma_E: { ...referenceStress('t_p_net', 's', KR_TANKER), clause: effectiveBreadth.clause },
    ...longitudinalBuckling({ suffix: 'x', factor: 'C_x', basis: KR_TANKER }),
    u: {
      label: t('Effective span over spacing', '有効スパンと心距の比'),
      unit: '-',
      basis: NOTICE_2,
      expr: '0.6 * l / s',
      before: 'l / s',
    },
    chi_s: shearLagFactor,
    b_eff: { label: t('Effective breadth', '有効幅'), unit: 'mm', basis: UR_S11A, expr: 'min(C_x, chi_s) * s' },
    ...withAttachedPlate('b_eff'),
    sigma_x_l: { ...axialForce(UR_S11A), clause: columnClause },
    p_z: {
      label: t('Equivalent lateral load', '等価面外荷重'),
      unit: 'N/mm²',
      basis: UR_S11A,
      expr: `t_p_net / s * ${AXIAL_LOAD}`,
    },
    ...elasticSupportSteps(UR_S11A),
    w_0: { label: t('Assumed imperfection', '初期たわみ'), unit: 'mm', basis: UNVERIFIED, expr: LEAST_IMPERFECTION },
    M_0: {
      label: t('Moment from the deflection', 'たわみによる曲げモーメント'),
      unit: 'Nmm',
      basis: UR_S11A,
      when: STABLE,
      expr: 'F * p_z * w_0 / (c_f - p_z)',
    },
    sigma_b: {
      label: t('Bending stress', '曲げ応力'),
      unit: 'N/mm²',
      basis: UR_S11A,
      when: STABLE,
      expr: 'M_0 / (10^3 * min(Z_flange, Z_plate))',
    },
    eta: {
      label: t('Utilisation as a column', '柱座屈の使用係数'),
      unit: '-',
      basis: UNVERIFIED,
      when: STABLE,
      headline: true,
      expr: '(sigma_a + sigma_b) / R_eH',
    },
    ...elasticTorsionSteps({ clause: torsionClause, basis: UR_S11A }),
    ...torsionReductionSteps({ factor: 'C_T', basis: UNVERIFIED, slenderness: MECHANICS }),
    eta_T: {
      label: t('Utilisation in torsion', '捩り座屈の使用係数'),
      unit: '-',
      basis: UNVERIFIED,
      headline: true,
      expr: 'sigma_a / (C_T * R_eH)',
    },
  },
  criteria: [
    atMost('eta', 'eta_allow', { label: t('Column buckling', '柱座屈'), basis: KR_TANKER, when: STABLE }),
    atMost('eta_T', 'eta_allow', { label: t('Torsional buckling', '捩り座屈'), basis: KR_TANKER }),
    holds(STABLE, { label: t('Elastic stability', '弾性安定'), basis: UR_S11A, clause: columnClause }),
    atLeast('I', PLATE_INERTIA, {
      label: t('Stiffer than the plate alone', '板単体以上の剛性'),
      basis: UNVERIFIED,
      clause: columnClause,
    }),
  ],
  warnings: belowLeastAddition,
  figures: [
    sweep('eta', {
      title: t('Utilisation as a column against axial stress', '軸応力と柱座屈の使用係数'),
      over: 'sigma_x',
      range: (scope) => [0, scope.num('R_eH')],
      against: 'eta_allow',
    }),
    sweep('eta_T', {
      title: t('Utilisation in torsion against span', 'スパンと捩り座屈の使用係数'),
      over: 'l',
      against: 'eta_allow',
    }),
  ],
  sketch: profileSketch,
  example: {
    L: 234,
    s: 850,
    l: 4200,
    R_eH: 315,
    height: 'upper',
    sigma_x: 205,
    type: 'tee',
    h_w: 300,
    t_w: 13,
    b_f: 125,
    t_f: 18,
    t_c: 4,
    t_p: 19,
    t_c_p: 4,
  },
});
