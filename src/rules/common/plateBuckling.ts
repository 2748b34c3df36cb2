import { type Basis, type Formula, type FormulaStep, type Steps, t } from '../../calc';

/** Every string is a key or a number, but `c_1`, `scale` and `when`, which may be any expression. */
export interface BucklingCase {
  /** Ends the keys of the steps: K_x, lambda_x … */
  suffix: string;
  /** The key of the reduction factor. */
  factor: string;
  /** Rule text in CSR-T; a sister rule elsewhere. */
  basis: Basis;
  when?: string;
  sigma_E?: string;
  R_eH?: string;
  alpha?: string;
  /** The edge stress ratio; uniform compression if not given. */
  psi?: string;
  /** Multiplies K: an edge restraint factor, or the opening factor of case 6. */
  scale?: string;
}

type Arms = Exclude<Formula, string>;

export const referenceStress = (thickness: string, breadth: string, basis: Basis): FormulaStep => ({
  label: t('Reference elastic buckling stress', '参照応力'),
  unit: 'N/mm²',
  basis,
  expr: `0.9 * E * (${thickness} / ${breadth})^2`,
});

/** What all cases share. The first of the arms of K is the one for ψ = 1. */
function common(number: number, options: BucklingCase, K: Arms, hasPsi = true) {
  const { suffix, basis, when, scale, psi, R_eH = 'R_eH', sigma_E = 'sigma_E' } = options;
  const step = (en: string, ja: string, expr: Formula): FormulaStep => ({
    label: t(`${en}, case ${number}`, `${ja}（ケース ${number}）`),
    unit: '-',
    basis,
    when,
    expr,
  });
  const arms = hasPsi && !psi ? K.slice(0, 1).map(({ expr }) => ({ expr })) : K;
  const steps: Steps = {
    [`K_${suffix}`]: step(
      'Buckling factor',
      '座屈係数',
      arms.map((arm) => (scale ? { ...arm, expr: `(${scale}) * (${arm.expr})` } : arm)),
    ),
    [`lambda_${suffix}`]: step('Slenderness', '細長比', `sqrt(${R_eH} / (K_${suffix} * ${sigma_E}))`),
  };
  const factor = (expr: Formula): Steps => ({ [options.factor]: step('Reduction factor', '軽減係数', expr) });
  return { step, steps, factor, lambda: `lambda_${suffix}` };
}

function limitSlenderness(step: ReturnType<typeof common>['step'], { suffix, psi = '1' }: BucklingCase): Steps {
  const c = `c_${suffix}`;
  return {
    [c]: step('Coefficient', '係数', `min(1.25 - 0.12 * ${psi}, 1.25)`),
    [`lambda_c_${suffix}`]: step('Limiting slenderness', '限界細長比', `${c} / 2 * (1 + sqrt(1 - 0.88 / ${c}))`),
  };
}

/** Case 1: stress along the long side. */
export function longitudinalBuckling(options: BucklingCase): Steps {
  const { suffix, psi = '1' } = options;
  const { step, steps, factor, lambda } = common(1, options, [
    { when: `${psi} >= 0`, expr: `8.4 / (${psi} + 1.1)` },
    { when: `${psi} > -1`, expr: `7.63 - ${psi} * (6.26 - 10 * ${psi})` },
    { expr: `5.975 * (1 - ${psi})^2` },
  ]);
  return {
    ...steps,
    ...limitSlenderness(step, options),
    ...factor([
      { when: `${lambda} <= lambda_c_${suffix}`, expr: '1' },
      { expr: `c_${suffix} * (1 / ${lambda} - 0.22 / ${lambda}^2)` },
    ]),
  };
}

/** Case 2: stress along the short side. It holds for α ≥ 1 and c_1 ≥ 0. */
export function transverseBuckling(options: BucklingCase & { c_1: string }): Steps {
  const { suffix, psi = '1', alpha = 'alpha', c_1 } = options;
  const G = `(1 + 1 / ${alpha}^2)^2`;
  const partlyTension = (X: string) => `${G} * 2.1 * (1 + ${psi}) / 1.1 - ${psi} / ${alpha}^2 * (${X} - 10 * ${psi})`;
  const u = `((1 - ${psi}) / ${alpha})`;
  const { step, steps, factor, lambda } = common(2, options, [
    { when: `${psi} >= 0`, expr: `${G} * 2.1 / (${psi} + 1.1)` },
    { when: `${psi} > -1 and ${alpha} <= 1.5`, expr: partlyTension('13.9') },
    { when: `${psi} > -1`, expr: partlyTension(`5.87 + 1.87 * ${alpha}^2 + 8.6 / ${alpha}^2`) },
    { when: `${alpha} <= 3 * (1 - ${psi}) / 4`, expr: `5.975 * ${u}^2` },
    { expr: `3.9675 * ${u}^2 + 0.5375 * ${u}^4 + 1.87` },
  ]);
  const [c, R, T, H, F] = ['c', 'R', 'T', 'H', 'F'].map((name) => `${name}_${suffix}`);
  const term = (expr: Formula) => step('Auxiliary term', '補助係数', expr);
  return {
    ...steps,
    ...limitSlenderness(step, options),
    [`${R}`]: term([
      { when: `${lambda} < lambda_c_${suffix}`, expr: `${lambda} * (1 - ${lambda} / ${c})` },
      { expr: '0.22' },
    ]),
    [`${T}`]: term(`${lambda} + 14 / (15 * ${lambda}) + 1 / 3`),
    [`${H}`]: term(`max(${R}, ${lambda} - 2 * ${lambda} / (${c} * (${T} + sqrt(${T}^2 - 4))))`),
    [`${F}`]: term(`max(0, (${c_1}) * (1 - (K_${suffix} / 0.91 - 1) / clamp(${lambda}^2 - 0.5, 1, 3)))`),
    ...factor(`${c} * (1 / ${lambda} - (${R} + ${F}^2 * (${H} - ${R})) / ${lambda}^2)`),
  };
}

/** Case 3 (the stress peaks at the supported edge) or case 4 (at the free edge), as IACS UR S11A draws them. */
export function freeEdgeBuckling(number: 3 | 4, options: BucklingCase): Steps {
  const { psi = '1', alpha = 'alpha' } = options;
  const base = `(0.425 + 1 / ${alpha}^2)`;
  const peakAtSupport = [
    { when: `${psi} >= 0`, expr: `4 * ${base} / (3 * ${psi} + 1)` },
    { when: `${psi} > -1`, expr: `4 * ${base} * (1 + ${psi}) - 5 * ${psi} * (1 - 3.42 * ${psi})` },
  ];
  const peakAtFreeEdge = [{ when: `${psi} >= -1`, expr: `${base} * (3 - ${psi}) / 2` }];
  const { steps, factor, lambda } = common(number, options, number === 3 ? peakAtSupport : peakAtFreeEdge);
  return { ...steps, ...factor([{ when: `${lambda} <= 0.7`, expr: '1' }, { expr: `1 / (${lambda}^2 + 0.51)` }]) };
}

/** Case 5; or case 6, with `scale` = (1 − d_a/a)(1 − d_b/b). */
export function shearBuckling(number: 5 | 6, options: BucklingCase): Steps {
  const { alpha = 'alpha' } = options;
  const K = [
    { when: `${alpha} >= 1`, expr: `sqrt(3) * (5.34 + 4 / ${alpha}^2)` },
    { expr: `sqrt(3) * (4 + 5.34 / ${alpha}^2)` },
  ];
  const { steps, factor, lambda } = common(number, options, K, false);
  return { ...steps, ...factor([{ when: `${lambda} <= 0.84`, expr: '1' }, { expr: `0.84 / ${lambda}` }]) };
}
