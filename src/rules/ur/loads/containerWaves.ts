import { type Formula, type Steps, t } from '../../../calc';
import { S11A } from '../ship/sources';
import { s11aMomentClause, s11aShearClause } from './clauses';

const waveParameter = (L_ref: string): Formula => [
  { when: `L <= ${L_ref}`, expr: `1 - 1.5 * (1 - sqrt(L / ${L_ref}))^2.2` },
  { expr: `1 - 0.45 * (sqrt(L / ${L_ref}) - 1)^1.7` },
];

/** Straight lines through the corners of a figure, each a share of L and the value there. */
function throughCorners(...corners: [at: number, value: string][]): Formula {
  return corners.slice(1).map(([to, end], index) => {
    const [from, start] = corners[index] as [number, string];
    const run = +(to - from).toFixed(2);
    const when = to < 1 ? `x <= ${to} * L` : undefined;
    const share = from === 0 ? `x / (${run} * L)` : `(x / L - ${from}) / ${run}`;
    if (start === end) return { when, expr: end };
    if (start === '0') return { when, expr: `${end} * ${share}` };
    if (end === '0') return { when, expr: `${start} * (1 - x / L) / ${run}` };
    return { when, expr: `${start} + (${end} - ${start}) * ${share}` };
  });
}

export const containerMomentSteps = {
  L_ref_M: {
    label: t('Reference length for the moment', '曲げモーメントの基準長さ'),
    unit: 'm',
    basis: S11A,
    clause: s11aMomentClause,
    expr: '315 * C_W^-1.3',
  },
  C_M: {
    label: t('Wave parameter for the moment', '曲げモーメントの波浪係数'),
    unit: '-',
    basis: S11A,
    expr: waveParameter('L_ref_M'),
  },
  f_R: { label: t('Factor for the operational profile', '運航状態に関する係数'), unit: '-', basis: S11A, expr: '0.85' },
  f_Bow: {
    label: t('Bow flare coefficient', '船首フレア形状係数'),
    unit: '-',
    basis: S11A,
    expr: '(A_DK - A_WL) / (0.2 * L * z_f)',
  },
  f_NL_hog: {
    label: t('Non-linear factor, hogging', '非線形係数（ホギング）'),
    unit: '-',
    basis: S11A,
    expr: 'min(0.3 * C_B / C_W * sqrt(T_SC), 1.1)',
  },
  f_NL_sag: {
    label: t('Non-linear factor, sagging', '非線形係数（サギング）'),
    unit: '-',
    basis: S11A,
    expr: 'max(4.5 * (1 + 0.2 * f_Bow) / (C_W * sqrt(C_B) * L^0.3), 1)',
  },
  M_W_hog: {
    label: t('Greatest wave moment, hogging', '波浪中縦曲げモーメントの最大値（ホギング）'),
    unit: 'kNm',
    basis: S11A,
    expr: '1.5 * f_R * L^3 * C_M * C_W * (B / L)^0.8 * f_NL_hog',
  },
  M_W_sag: {
    label: t('Greatest wave moment, sagging', '波浪中縦曲げモーメントの最大値（サギング）'),
    unit: 'kNm',
    basis: S11A,
    expr: '1.5 * f_R * L^3 * C_M * C_W * (B / L)^0.8 * f_NL_sag',
  },
  F_M_hog: {
    label: t('Distribution factor, hogging', '分布係数（ホギング）'),
    unit: '-',
    basis: S11A,
    expr: throughCorners([0, '0'], [0.1, '0.15'], [0.35, '1'], [0.55, '1'], [0.8, '0.25'], [1, '0']),
  },
  F_M_sag: {
    label: t('Distribution factor, sagging', '分布係数（サギング）'),
    unit: '-',
    basis: S11A,
    expr: throughCorners([0, '0'], [0.35, '1'], [0.6, '1'], [1, '0']),
  },
  M_WV_hog: {
    label: t('Wave moment, hogging', '波浪中縦曲げモーメント（ホギング）'),
    unit: 'kNm',
    basis: S11A,
    sign: 'hogging-positive',
    expr: 'F_M_hog * M_W_hog',
  },
  M_WV_sag: {
    label: t('Wave moment, sagging', '波浪中縦曲げモーメント（サギング）'),
    unit: 'kNm',
    basis: S11A,
    sign: 'sagging-positive',
    expr: 'F_M_sag * M_W_sag',
  },
} satisfies Steps;

/** Follows the moments. All forces are magnitudes. */
export const containerShearSteps = {
  L_ref_Q: {
    label: t('Reference length for the shear force', 'せん断力の基準長さ'),
    unit: 'm',
    basis: S11A,
    clause: s11aShearClause,
    expr: '330 * C_W^-1.3',
  },
  C_Q: {
    label: t('Wave parameter for the shear force', 'せん断力の波浪係数'),
    unit: '-',
    basis: S11A,
    expr: waveParameter('L_ref_Q'),
  },
  F_0: {
    label: t('Term common to the five forces', '5 つのせん断力に共通する項'),
    unit: 'kN',
    basis: S11A,
    expr: 'f_R * L^2 * C_Q * C_W * (B / L)^0.8',
  },
  F_aft_hog: {
    label: t('Aft body, hogging', '船尾部（ホギング）'),
    unit: 'kN',
    basis: S11A,
    expr: '5.2 * F_0 * (0.3 + 0.7 * f_NL_hog)',
  },
  F_fore_hog: {
    label: t('Fore body, hogging', '船首部（ホギング）'),
    unit: 'kN',
    basis: S11A,
    expr: '5.7 * F_0 * f_NL_hog',
  },
  F_aft_sag: {
    label: t('Aft body, sagging', '船尾部（サギング）'),
    unit: 'kN',
    basis: S11A,
    expr: '5.2 * F_0 * (0.3 + 0.7 * f_NL_sag)',
  },
  F_fore_sag: {
    label: t('Fore body, sagging', '船首部（サギング）'),
    unit: 'kN',
    basis: S11A,
    expr: '5.7 * F_0 * (0.25 + 0.75 * f_NL_sag)',
  },
  F_mid: { label: t('Amidships', '船体中央部'), unit: 'kN', basis: S11A, expr: '4 * F_0' },
  Q_WV_pos: {
    label: t('Wave shear force, positive', '波浪せん断力（正）'),
    unit: 'kN',
    basis: S11A,
    sign: 'magnitude',
    expr: throughCorners(
      [0, '0'],
      [0.15, 'F_aft_hog'],
      [0.3, 'F_aft_hog'],
      [0.4, 'F_mid'],
      [0.55, 'F_mid'],
      [0.65, 'F_fore_sag'],
      [0.85, 'F_fore_sag'],
      [1, '0'],
    ),
  },
  Q_WV_neg: {
    label: t('Wave shear force, negative', '波浪せん断力（負）'),
    unit: 'kN',
    basis: S11A,
    sign: 'magnitude',
    expr: throughCorners(
      [0, '0.25 * F_aft_sag'],
      [0.15, 'F_aft_sag'],
      [0.3, 'F_aft_sag'],
      [0.4, 'F_mid'],
      [0.5, 'F_mid'],
      [0.6, 'F_fore_hog'],
      [0.75, 'F_fore_hog'],
      [1, '0'],
    ),
  },
} satisfies Steps;
