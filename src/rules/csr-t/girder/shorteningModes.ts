import {
  type Basis,
  type Formula,
  type FormulaStep,
  MECHANICS,
  type Scope,
  type Steps,
  type Text,
  t,
} from '../../../calc';
import { KR_TANKER, NOTICE_2, UR_S11A } from '../../common/sources';
import { netHeight, PLATE, platedSection, STIFFENER, torsionalStress } from './shorteningElement';

const shortened = `${STIFFENER} and epsilon > 0`;
const flangedWeb = `${shortened} and type != "flat"`;
const flatWeb = `${shortened} and type == "flat"`;
const shortenedPlate = `${PLATE} and epsilon > 0`;
const STRESS = 'N/mm²';

const step = (label: Text, unit: string, basis: Basis, expr: Formula, when = shortened): FormulaStep => ({
  label,
  unit,
  basis,
  expr,
  when,
});

const ofSection = (label: Text, unit: string, compute: (scope: Scope) => number) => ({
  label,
  unit,
  basis: MECHANICS,
  when: shortened,
  method: t('From the net50 profile on a plate of breadth b_E1', '幅 b_E1 の取付け板を含む net50 断面による'),
  compute,
});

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
  return { ...step(label, STRESS, NOTICE_2, withFactor(''), when), before: withFactor('Phi * ') };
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
  beta_p: step(t('Plate slenderness', '板の細長比'), '-', KR_TANKER, 's / t_p_net * sqrt(epsilon * R_p / E)'),
  b_E: step(t('Effective breadth for strength', '強度上の有効幅'), 'mm', UR_S11A, reduced('beta_p', 's')),
  b_E1: step(t('Effective breadth for stiffness', '剛性上の有効幅'), 'mm', UR_S11A, [
    { when: 'beta_p > 1', expr: 's / beta_p' },
    { expr: 's' },
  ]),
  sigma_CP: step(
    t('Ultimate stress of the plating', '取付け板の最終強度'),
    STRESS,
    KR_TANKER,
    reduced('beta_p', 'R_p'),
  ),
  I_E: ofSection(t('Moment of inertia', '断面二次モーメント'), 'cm⁴', (scope) => platedSection(scope).I),
  l_pE: ofSection(
    t("Neutral axis to the plate's outer face", '中性軸から板の外面まで'),
    'mm',
    (scope) => 10 * platedSection(scope).NA,
  ),
  l_sE: ofSection(
    t('Neutral axis to the top of the stiffener', '中性軸から防撓材の頂部まで'),
    'mm',
    (scope) => 10 * (netHeight(scope) - platedSection(scope).NA) + scope.num('t_p_net'),
  ),
  A_E: step(t('Area with plate b_E', '幅 b_E の板を含む断面積'), 'cm²', KR_TANKER, 'A_s + b_E * t_p_net / 100'),
  A_pE: step(t('Area of plate b_E1', '幅 b_E1 の板の断面積'), 'cm²', KR_TANKER, 'b_E1 * t_p_net / 100'),
  R_B: step(
    t('Equivalent yield stress in bending', '曲げに対する等価降伏応力'),
    STRESS,
    KR_TANKER,
    '(R_p * A_pE * l_pE + R_s * A_s * l_sE) / (A_pE * l_pE + A_s * l_sE)',
  ),
  sigma_E1: step(
    t('Euler column stress', '柱のオイラー座屈応力'),
    STRESS,
    UR_S11A,
    'pi^2 * E * I_E / (A_E * l^2) * 10^-4',
  ),
  sigma_C1: critical(t('Critical column stress', '柱座屈の限界応力'), 'sigma_E1', 'R_B'),
  sigma_CR1: step(MODES.CR1, STRESS, NOTICE_2, 'Phi * sigma_C1 * A_E / (A_s + A_p)'),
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
  sigma_CR2: step(MODES.CR2, STRESS, NOTICE_2, withPlating('A_s * sigma_C2')),
  beta_w: step(
    t('Web slenderness', 'ウェブの細長比'),
    '-',
    KR_TANKER,
    'd_w / t_w_net * sqrt(epsilon * R_s / E)',
    flangedWeb,
  ),
  d_eff: step(t('Effective web depth', 'ウェブの有効深さ'), 'mm', KR_TANKER, reduced('beta_w', 'd_w'), flangedWeb),
  sigma_CR3: step(MODES.CR3, STRESS, KR_TANKER, withPlating('(d_eff * t_w_net / 100 + A_f) * R_s'), flangedWeb),
  sigma_E4: step(
    t('Elastic stress of the flat bar', '平鋼の弾性座屈応力'),
    STRESS,
    UR_S11A,
    '160000 * (t_w_net / d_w)^2',
    flatWeb,
  ),
  sigma_C4: critical(t('Critical stress of the flat bar', '平鋼の限界応力'), 'sigma_E4', 'R_s', flatWeb),
  sigma_CR4: step(MODES.CR4, STRESS, NOTICE_2, withPlating('A_s * sigma_C4'), flatWeb),
};

const LENGTHWISE = t(
  'The panel is narrower than its frame spacing, which σ_CR5 does not cover. It is taken as plating between longitudinals.',
  'パネルの幅が心距より小さく、σ_CR5 の対象外です。縦通防撓材間の板として扱います。',
);

export const plateModes: Steps = {
  beta: step(
    t('Panel slenderness', 'パネルの細長比'),
    '-',
    KR_TANKER,
    'min(s, breadth) / t_p_net * sqrt(epsilon * R_p / E)',
    shortenedPlate,
  ),
  C_5: {
    ...step(
      t('Share of yield that the panel carries', '降伏応力に対する耐荷率'),
      '-',
      NOTICE_2,
      [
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
      shortenedPlate,
    ),
    signed: true,
  },
  sigma_CR5: step(
    MODES.CR5,
    STRESS,
    NOTICE_2,
    [{ when: 'C_5 < 0', expr: '0', basis: MECHANICS }, { expr: 'Phi * R_p * min(1, C_5)' }],
    shortenedPlate,
  ),
};
