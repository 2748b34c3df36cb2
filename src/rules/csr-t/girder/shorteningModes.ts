import { type Formula, type FormulaStep, MECHANICS, type Steps, type Text, t } from '../../../calc';
import { KR_TANKER, NOTICE_2, UR_S11A } from '../../common/sources';
import { netHeight, PLATE, platedSection, STIFFENER, torsionalStress } from './shorteningElement';

const shortened = `${STIFFENER} and epsilon > 0`;
const flangedWeb = `${shortened} and type != "flat"`;
const flatWeb = `${shortened} and type == "flat"`;
const shortenedPlate = `${PLATE} and epsilon > 0`;
const STRESS = 'N/mm²';

const effectiveShare = (beta: string) => `(2.25 / ${beta} - 1.25 / ${beta}^2)`;
const reduced = (beta: string, whole: string): Formula => [
  { when: `${beta} > 1.25`, expr: `${effectiveShare(beta)} * ${whole}` },
  { expr: whole },
];

/** The Johnson–Ostenfeld correction of the elastic stress `sigma_E`. */
function critical(label: Text, sigma_E: string, R: string, when = shortened): FormulaStep {
  const withFactor = (factor: string): Formula => [
    { when: `${sigma_E} <= ${R} * epsilon / 2`, expr: `${sigma_E} / epsilon` },
    { expr: `${R} * (1 - ${factor}${R} * epsilon / (4 * ${sigma_E}))` },
  ];
  return { label, unit: STRESS, basis: NOTICE_2, expr: withFactor(''), when, before: withFactor('Phi * ') };
}

const withPlating = (force: string) => `Phi * (${force} + A_p * sigma_CP) / (A_s + A_p)`;

export const MODES = {
  CR1: t('Beam column buckling', '柱座屈'),
  CR2: t('Torsional buckling', '捩り座屈'),
  CR3: t('Buckling of a flanged web', '面材付きウェブの局部座屈'),
  CR4: t('Buckling of a flat bar', '平鋼の局部座屈'),
  CR5: t('Buckling of transversely stiffened plate', '横方向に防撓された板の座屈'),
};

export const stiffenerModes: Steps = {
  beta_p: {
    label: t('Plate slenderness', '板の細長比'),
    unit: '-',
    basis: KR_TANKER,
    expr: 's / t_p_net * sqrt(epsilon * R_p / E)',
    when: shortened,
  },
  b_E: {
    label: t('Effective breadth for strength', '強度上の有効幅'),
    unit: 'mm',
    basis: UR_S11A,
    expr: reduced('beta_p', 's'),
    when: shortened,
  },
  b_E1: {
    label: t('Effective breadth for stiffness', '剛性上の有効幅'),
    unit: 'mm',
    basis: UR_S11A,
    expr: [{ when: 'beta_p > 1', expr: 's / beta_p' }, { expr: 's' }],
    when: shortened,
  },
  sigma_CP: {
    label: t('Ultimate stress of the plating', '取付け板の最終強度'),
    unit: STRESS,
    sign: 'compression-positive',
    basis: KR_TANKER,
    expr: reduced('beta_p', 'R_p'),
    when: shortened,
  },
  I_E: {
    label: t('Moment of inertia', '断面二次モーメント'),
    unit: 'cm⁴',
    scantling: 'net50',
    basis: MECHANICS,
    when: shortened,
    method: t('From the net50 profile on a plate of breadth b_E1', '幅 b_E1 の取付け板を含む net50 断面による'),
    compute: (scope) => platedSection(scope).I,
  },
  l_pE: {
    label: t("Neutral axis to the plate's outer face", '中性軸から板の外面まで'),
    unit: 'mm',
    basis: MECHANICS,
    when: shortened,
    method: t('From the net50 profile on a plate of breadth b_E1', '幅 b_E1 の取付け板を含む net50 断面による'),
    compute: (scope) => 10 * platedSection(scope).NA,
  },
  l_sE: {
    label: t('Neutral axis to the top of the stiffener', '中性軸から防撓材の頂部まで'),
    unit: 'mm',
    basis: MECHANICS,
    when: shortened,
    method: t('From the net50 profile on a plate of breadth b_E1', '幅 b_E1 の取付け板を含む net50 断面による'),
    compute: (scope) => 10 * (netHeight(scope) - platedSection(scope).NA) + scope.num('t_p_net'),
  },
  A_E: {
    label: t('Area with plate b_E', '幅 b_E の板を含む断面積'),
    unit: 'cm²',
    scantling: 'net50',
    basis: KR_TANKER,
    expr: 'A_s + b_E * t_p_net / 100',
    when: shortened,
  },
  A_pE: {
    label: t('Area of plate b_E1', '幅 b_E1 の板の断面積'),
    unit: 'cm²',
    scantling: 'net50',
    basis: KR_TANKER,
    expr: 'b_E1 * t_p_net / 100',
    when: shortened,
  },
  R_B: {
    label: t('Equivalent yield stress in bending', '曲げに対する等価降伏応力'),
    unit: STRESS,
    basis: KR_TANKER,
    expr: '(R_p * A_pE * l_pE + R_s * A_s * l_sE) / (A_pE * l_pE + A_s * l_sE)',
    when: shortened,
  },
  sigma_E1: {
    label: t('Euler column stress', '柱のオイラー座屈応力'),
    unit: STRESS,
    basis: UR_S11A,
    expr: 'pi^2 * E * I_E / (A_E * l^2) * 10^-4',
    when: shortened,
  },
  sigma_C1: critical(t('Critical column stress', '柱座屈の限界応力'), 'sigma_E1', 'R_B'),
  sigma_CR1: {
    label: MODES.CR1,
    unit: STRESS,
    sign: 'compression-positive',
    basis: NOTICE_2,
    expr: 'Phi * sigma_C1 * A_E / (A_s + A_p)',
    when: shortened,
  },
  sigma_E2: {
    label: t('Elastic torsional buckling stress', '弾性捩り座屈応力'),
    unit: STRESS,
    basis: UR_S11A,
    when: shortened,
    method: t(
      'σ_ET of the net50 profile over the span l, with the restraint of the plate',
      '支点間距離 l と板による拘束を考慮した、net50 断面の σ_ET',
    ),
    compute: torsionalStress,
  },
  sigma_C2: critical(t('Critical torsional stress', '捩り座屈の限界応力'), 'sigma_E2', 'R_s'),
  sigma_CR2: {
    label: MODES.CR2,
    unit: STRESS,
    sign: 'compression-positive',
    basis: NOTICE_2,
    expr: withPlating('A_s * sigma_C2'),
    when: shortened,
  },
  beta_w: {
    label: t('Web slenderness', 'ウェブの細長比'),
    unit: '-',
    basis: KR_TANKER,
    expr: 'd_w / t_w_net * sqrt(epsilon * R_s / E)',
    when: flangedWeb,
  },
  d_eff: {
    label: t('Effective web depth', 'ウェブの有効深さ'),
    unit: 'mm',
    basis: KR_TANKER,
    expr: reduced('beta_w', 'd_w'),
    when: flangedWeb,
  },
  sigma_CR3: {
    label: MODES.CR3,
    unit: STRESS,
    sign: 'compression-positive',
    basis: KR_TANKER,
    expr: withPlating('(d_eff * t_w_net / 100 + A_f) * R_s'),
    when: flangedWeb,
  },
  sigma_E4: {
    label: t('Elastic stress of the flat bar', '平鋼の弾性座屈応力'),
    unit: STRESS,
    basis: UR_S11A,
    expr: '160000 * (t_w_net / d_w)^2',
    when: flatWeb,
  },
  sigma_C4: critical(t('Critical stress of the flat bar', '平鋼の限界応力'), 'sigma_E4', 'R_s', flatWeb),
  sigma_CR4: {
    label: MODES.CR4,
    unit: STRESS,
    sign: 'compression-positive',
    basis: NOTICE_2,
    expr: withPlating('A_s * sigma_C4'),
    when: flatWeb,
  },
};

const LENGTHWISE = t(
  'The panel is narrower than its frame spacing, which σ_CR5 does not cover. It is taken as plating between longitudinals.',
  'パネルの幅が心距より小さく、σ_CR5 の対象外です。縦通防撓材間の板として扱います。',
);

export const plateModes: Steps = {
  beta: {
    label: t('Panel slenderness', 'パネルの細長比'),
    unit: '-',
    basis: KR_TANKER,
    expr: 'min(s, breadth) / t_p_net * sqrt(epsilon * R_p / E)',
    when: shortenedPlate,
  },
  C_5: {
    label: t('Share of yield that the panel carries', '降伏応力に対する耐荷率'),
    unit: '-',
    basis: NOTICE_2,
    expr: [
      {
        when: 'breadth >= s',
        expr: `s / breadth * ${effectiveShare('beta')} + 0.1 * (1 - s / breadth) * (1 + 1 / beta^2)^2`,
        note: t(
          'The notice reprints this formula, but its change cannot be read. One form serves both editions.',
          'この算式は改正で再掲されていますが、変更点は判読できません。改正前後とも同じ式を用います。',
        ),
      },
      { when: 'beta > 1.25', expr: effectiveShare('beta'), basis: MECHANICS, note: LENGTHWISE },
      { expr: '1', basis: MECHANICS, note: LENGTHWISE },
    ],
    when: shortenedPlate,
    signed: true,
  },
  sigma_CR5: {
    label: MODES.CR5,
    unit: STRESS,
    sign: 'compression-positive',
    basis: NOTICE_2,
    expr: [{ when: 'C_5 < 0', expr: '0', basis: MECHANICS }, { expr: 'Phi * R_p * min(1, C_5)' }],
    when: shortenedPlate,
  },
};
