import { type Scope, type Step, type Steps, t } from '../../../calc';
import { flat } from '../../common/netProfile';
import { S11A } from '../ship/sources';
import { type BeamColumn, fibreUtilisation, panelUtilisation } from './beamColumn';
import { stiffenerClause } from './clauses';
import { COMBINATIONS, type Combination } from './combinations';

const FIXED = 'ends == "fixed"';

/** Below this the formula of σ_w has no meaning: the longitudinal trips. */
export const STANDS_UP = 'sigma_ET > 0.4 * R_eH';

/** Follows `sigma_ET`. */
export const warpingSteps: Steps = {
  y_w: {
    label: t('From the centroid to the free edge of the flange', '図心から面材の自由縁までの距離'),
    unit: 'mm',
    basis: S11A,
    expr: [
      { when: flat, expr: 't_w_net / 2' },
      { when: 'type == "tee"', expr: 'b_f_net / 2' },
      { expr: 'b_f_net - (h * t_w_net^2 + t_f_net * b_f_net^2) / (2 * A_s)' },
    ],
  },
  Phi_0: { label: t('Initial tilt', '初期の倒れ'), unit: '-', basis: S11A, expr: 'l / h * 10^-3' },
  sigma_w: {
    label: t('Stress from twisting', '捩り変形による応力'),
    unit: 'N/mm²',
    basis: S11A,
    when: STANDS_UP,
    expr: [
      { when: flat, expr: 'E * y_w * h * Phi_0 * (pi / l)^2 * (1 / (1 - 0.4 * R_eH / sigma_ET) - 1)' },
      { expr: 'E * y_w * e_f * Phi_0 * (pi / l)^2 * (1 / (1 - 0.4 * R_eH / sigma_ET) - 1)' },
    ],
  },
};

function beamIn(scope: Scope, { normal, shear }: Combination): BeamColumn {
  return {
    P_x: normal * scope.num('P_x'),
    c_tau: (Math.SQRT2 * scope.num('t_p_net')) / scope.num('s'),
    tau: shear * Math.abs(scope.num('tau')),
    tau_0: scope.num('tau_0'),
    c_f: scope.num('c_f'),
  };
}

function worseCombination(utilisation: (combination: Combination) => number) {
  const [first, second] = COMBINATIONS.map(utilisation) as [number, number];
  const number = second > first ? 2 : 1;
  return {
    value: Math.max(first, second),
    note: t(`Combination ${number} governs.`, `組合せ ${number} で決まります。`),
  };
}

export const supportSteps: Steps = {
  sigma_a: {
    label: t('Effective axial stress', '有効軸応力'),
    unit: 'N/mm²',
    basis: S11A,
    clause: stiffenerClause,
    signed: true,
    expr: 'max(sigma_x, 0) * (s * t_p_net + A_s) / (b_eff1 * t_p_net + A_s)',
  },
  F_E: {
    label: t('Elastic buckling force', '弾性座屈荷重'),
    unit: 'N',
    basis: S11A,
    expr: '(pi / l)^2 * E * I * 10^4',
  },
  c_xa: {
    label: t('Factor for the aspect ratio', 'アスペクト比による係数'),
    unit: '-',
    basis: S11A,
    expr: [{ when: 'l >= 2 * s', expr: '(l / (2 * s) + 2 * s / l)^2' }, { expr: '(1 + (l / (2 * s))^2)^2' }],
  },
  c_p: {
    label: t('Share of the plating in the support', '弾性支持に対する板の寄与'),
    unit: '-',
    basis: S11A,
    expr: '1 / (1 + 0.91 / c_xa * (12 * I * 10^4 / (s * t_p_net^3) - 1))',
  },
  c_f: { label: t('Elastic support', '弾性支持'), unit: 'N/mm²', basis: S11A, expr: 'F_E * (pi / l)^2 * (1 + c_p)' },
  P_x: {
    label: t('Nominal lateral load from the axial stress', '軸応力による公称横荷重'),
    unit: 'N/mm²',
    basis: S11A,
    signed: true,
    expr: 't_p_net / s * max(sigma_x, 0) * (1 + A_s / (s * t_p_net)) * (pi * s / l)^2',
  },
  tau_0: {
    label: t('Shear stress that the plate bears alone', '板のみで負担できるせん断応力'),
    unit: 'N/mm²',
    basis: S11A,
    expr: [
      { when: 'l >= 2 * s', expr: 't_p_net * sqrt(R_eH_p * E * (1.47 / l^2 + 0.49 / s^2))' },
      { expr: 't_p_net * sqrt(R_eH_p * E * (1.96 / l^2 + 0.37 / s^2))' },
    ],
  },
  eta_panel: {
    label: t('Utilisation of the whole stiffened panel', '防撓パネル全体の使用率'),
    unit: '-',
    basis: S11A,
    method: t(
      '1/γ where P_z = γ P_x + √2 (t_p/s) max(0, γ τ − τ_0) reaches c_f',
      'P_z = γ P_x + √2 (t_p/s) max(0, γ τ − τ_0) が c_f に達するときの 1/γ',
    ),
    compute: (scope) => worseCombination((combination) => panelUtilisation(beamIn(scope, combination))),
  },
  C_PI: {
    label: t('Sign of the pressure at the plate', '取付け板側に対する圧力の符号'),
    unit: '-',
    basis: S11A,
    signed: true,
    expr: [{ when: 'p_side == "plate"', expr: '1' }, { expr: '-1' }],
    note: t('At the flange it is the opposite.', '面材側では逆の符号になります。'),
  },
  M_1: {
    label: t('Moment from the pressure', '面外圧力による曲げモーメント'),
    unit: 'Nmm',
    basis: S11A,
    signed: true,
    expr: [{ when: FIXED, expr: 'C_PI * p * s * l^2 / 24 * 10^-3' }, { expr: 'C_PI * p * s * l^2 / 8 * 10^-3' }],
  },
  w_1: {
    label: t('Deflection from the pressure', '圧力によるたわみ'),
    unit: 'mm',
    basis: S11A,
    signed: true,
    expr: [
      { when: FIXED, expr: 'C_PI * p * s * l^4 / (384 * E * I) * 10^-7' },
      { expr: 'C_PI * 5 * p * s * l^4 / (384 * E * I) * 10^-7' },
    ],
  },
};

/** The two fibres at which a longitudinal may yield. `sign` turns the plate's moments into theirs. */
export const MODES = [
  {
    key: 'SI',
    name: t('flange', '面材側'),
    Z: 'Z_flange',
    R_eH: 'R_eH',
    sign: '-',
    warping: ' + sigma_w',
    when: STANDS_UP,
  },
  { key: 'PI', name: t('plate', '取付け板側'), Z: 'Z_plate', R_eH: 'R_eH_p', sign: '', warping: '', when: undefined },
] as const;

export function modeSteps({ key, name, Z, R_eH, sign, warping, when }: (typeof MODES)[number]): Steps {
  const at = (en: string, ja: string) => t(`${en}, ${name.en}`, `${ja}（${name.ja}）`);
  const utilisation: Step = {
    label: at('Utilisation', '使用率'),
    unit: '-',
    basis: S11A,
    when: `has(sigma_0_${key}) and sigma_0_${key} < ${R_eH}`,
    method: t(
      `1/γ at the lowest root of γ σ_a + σ_m P_z/(c_f − P_z) + σ_0 = ${R_eH}`,
      `γ σ_a + σ_m P_z/(c_f − P_z) + σ_0 = ${R_eH} の最小の解による 1/γ`,
    ),
    compute: (scope) =>
      worseCombination((combination) =>
        fibreUtilisation(beamIn(scope, combination), {
          sigma_a: combination.normal * scope.num('sigma_a'),
          sigma_m: scope.num(`sigma_m_${key}`),
          sigma_0: scope.num(`sigma_0_${key}`),
          R_eH: scope.num(R_eH),
        }),
      ),
  };
  return {
    [`w_${key}`]: {
      label: at('Imperfection and deflection', '初期たわみと圧力によるたわみの和'),
      unit: 'mm',
      basis: S11A,
      signed: true,
      expr: [{ when: FIXED, expr: `l / 1000 ${sign || '+'} w_1` }, { expr: `${sign}(e_p + w_1)` }],
    },
    [`sigma_m_${key}`]: {
      label: at('Bending stress that the load magnifies', '荷重により増幅される曲げ応力'),
      unit: 'N/mm²',
      basis: S11A,
      signed: true,
      expr: `F_E * w_${key} / ${Z} * 10^-3`,
    },
    [`sigma_0_${key}`]: {
      label: at('Stress with no hull girder load', 'ハルガーダ荷重によらない応力'),
      unit: 'N/mm²',
      basis: S11A,
      when,
      signed: true,
      expr: `${sign}M_1 / ${Z} * 10^-3${warping}`,
    },
    [`eta_${key}`]: utilisation,
  };
}
