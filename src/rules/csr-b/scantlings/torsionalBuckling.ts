import { type Steps, t, type Warning } from '../../../calc';
import { csrB } from '../../common/clauses';
import { BULK_COMMENTARY, COMMENTARY_AND_PRINT, KR_BULK, UR_S11A } from '../../common/sources';
import { elasticTorsionSteps, torsionReductionSteps } from '../../common/torsionalBuckling';

export const torsionClause = csrB('6/3/4.3', {
  title: t('Torsional buckling of stiffeners', '防撓材の捩り座屈'),
  summary: t(
    'A compressed longitudinal must not trip: its axial stress is held to the yield stress times a reduction factor, found from the elastic torsional buckling stress.',
    '圧縮を受ける縦通防撓材が倒れないよう、軸応力を、弾性捩り座屈応力から求めた軽減係数と降伏応力の積以下とします。',
  ),
  background: t(
    'The elastic stress adds warping stiffness to St Venant stiffness, about the foot of the web. ε is the restraint that the plate gives through the web: 1 means none. The reduction factor is a column curve of DIN 18800.',
    '弾性座屈応力は、ウェブの付根まわりの曲げ捩り剛性とサンブナンの捩り剛性から求めます。ε はウェブを介した板の拘束の度合いで、1 は拘束がないことを表します。軽減係数は DIN 18800 の柱の座屈曲線によります。',
  ),
  source: COMMENTARY_AND_PRINT,
});

/** Follows the net profile, with s and l in mm. */
export const torsionSteps: Steps = {
  ...elasticTorsionSteps({ clause: torsionClause, basis: UR_S11A, stress: BULK_COMMENTARY }),
  ...torsionReductionSteps({
    factor: 'kappa_T',
    basis: KR_BULK,
    slenderness: BULK_COMMENTARY,
    curveNote: t(
      'The commentary names curve b of DIN 18800, whose constant is 0.34 and which gives a lower κ_T. Check the 0.21 in your rule book.',
      '解説は DIN 18800 の曲線 b としており、その定数は 0.34 で、κ_T はより小さくなります。0.21 はお手元の規則で確認してください。',
    ),
  }),
  S_T: {
    label: t('Safety factor for torsion', '捩り座屈の安全率'),
    unit: '-',
    basis: KR_BULK,
    expr: [{ when: 'location == "local"', expr: '1.1' }, { expr: '1' }],
    note: t(
      'The 1.15 on hold boundaries is for lateral buckling only.',
      '貨物倉の境界の 1.15 は、面外座屈にのみ適用します。',
    ),
  },
  eta_T: {
    label: t('Torsional utilisation', '捩り座屈の使用率'),
    unit: '-',
    basis: BULK_COMMENTARY,
    headline: true,
    expr: 'sigma_a * S_T / (kappa_T * R_eH)',
  },
};

/** Follows `torsionSteps`. It is not judged. */
export const commentaryCurveSteps: Steps = {
  Phi_b: {
    label: t('Column curve term, by the commentary', '座屈曲線の係数（解説による場合）'),
    unit: '-',
    basis: BULK_COMMENTARY,
    when: 'lambda_T > 0.2',
    expr: '0.5 * (1 + 0.34 * (lambda_T - 0.2) + lambda_T^2)',
  },
  eta_T_b: {
    label: t('Torsional utilisation, by the commentary', '捩り座屈の使用率（解説による場合）'),
    unit: '-',
    basis: BULK_COMMENTARY,
    when: 'lambda_T > 0.2',
    expr: 'sigma_a * S_T * (Phi_b + sqrt(Phi_b^2 - lambda_T^2)) / R_eH',
    note: t('For comparison only.', '比較のための参考値です。'),
  },
};

export const dependsOnCurve: Warning = {
  when: 'eta_T <= 1 and eta_T_b > 1',
  message: t(
    'The verdict depends on the constant 0.21 in κ_T. The commentary names curve b (0.34), on which torsional buckling fails. Check 6/3/4.3.1 in your rule book.',
    '判定は κ_T の定数 0.21 に左右されます。解説にある曲線 b（0.34）では捩り座屈が不適合となります。お手元の規則の 6/3/4.3.1 を確認してください。',
  ),
};
