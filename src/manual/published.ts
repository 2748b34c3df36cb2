import { spread } from '../calc';
import { evaluate } from '../calc/evaluate/evaluate';
import { plateBuckling } from '../rules/csr-b/scantlings/plateBuckling';
import { loadShortening } from '../rules/csr-t/girder/loadShortening';
import collapseTests from './fixtures/panel-collapse-tests.json';
import puls from './fixtures/puls-panels.json';

/** A published value beside ours; NaN where the check refused the case. */
export interface Pair {
  theirs: number;
  ours: number;
}

const STRAINS = spread(0.2, 2, 91);

/** Each test's collapse stress, and the peak of its load-end shortening curve. */
export const collapsePairs = (): Pair[] =>
  collapseTests.panels.map(({ name: _, span, collapse, ...panel }) => {
    const inputs = { ...panel, element: 'stiffener', l: span / 1000, t_corr: 0 };
    const stresses = STRAINS.map(
      (epsilon) => evaluate(loadShortening, { inputs: { ...inputs, epsilon } }).values.sigma ?? Number.NaN,
    );
    return { theirs: collapse, ours: Math.max(...stresses) };
  });

/** The usage factor as PULS defines it: the load over the same load scaled until the panel just fails. */
export function usageFactor({ sigma_x, sigma_y, tau, ...panel }: Omit<(typeof puls.panels)[number], 'puls'>): number {
  let low = 0.01;
  let high = 10;
  while (high - low > 1e-6) {
    const usage = (low + high) / 2;
    const inputs = { ...panel, sigma_x: sigma_x / usage, sigma_y: sigma_y / usage, tau: tau / usage };
    const { values } = evaluate(plateBuckling, { inputs });
    const worst = Math.max(...['eta', 'u_x', 'u_y', 'u_tau'].map((key) => values[key] ?? Number.NaN));
    if (Number.isNaN(worst)) return Number.NaN;
    if (worst > 1) low = usage;
    else high = usage;
  }
  return high;
}

export const pulsPairs = (): Pair[] =>
  puls.panels.map(({ puls: theirs, ...panel }) => ({ theirs, ours: usageFactor(panel) }));

/** Of ours over theirs. The scatter is the standard deviation over the mean. */
export function ratioStatistics(pairs: readonly Pair[]) {
  const ratios = pairs.map(({ ours, theirs }) => ours / theirs);
  const meanOf = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;
  const mean = meanOf(ratios);
  const scatter = Math.sqrt(meanOf(ratios.map((ratio) => (ratio - mean) ** 2))) / mean;
  return { mean, scatter, least: Math.min(...ratios), greatest: Math.max(...ratios) };
}
