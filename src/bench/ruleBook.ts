import { claimsOf } from '../calc/book/claims';
import { evaluateProject } from '../project/evaluateProject';
import { entryFor } from '../project/ruleBook/entries';
import { reliancesOf } from '../project/ruleBook/reliance';
import { kamsarmax } from '../project/samples/kamsarmax';
import { loadCatalogue } from '../rules/catalogue';
import { type Finding, ms, time } from './measure';

const SIGNATURE = { name: 'Benchmark', edition: '1', date: '2026-01-01' };

export async function ruleBook(): Promise<Finding[]> {
  const catalogue = await loadCatalogue();
  const project = kamsarmax('en');
  const claims = [...claimsOf(catalogue.values()).values()].filter(({ basis }) => basis.kind !== 'rule-text');
  const confirmed = { ...project, ruleBook: claims.map((claim) => entryFor(claim, SIGNATURE)) };
  const plain = await time(3, () => evaluateProject(project, catalogue));
  const withBook = await time(3, () => evaluateProject(confirmed, catalogue));
  const listed = await time(3, () => reliancesOf(project, catalogue).next());
  return [
    {
      what: `The Kamsarmax sample with all ${claims.length} formulas confirmed`,
      measured: ms(withBook),
      baseline: `${ms(plain)} with no rule book`,
      target: 'Half as long again at most',
      met: withBook <= 1.5 * plain,
    },
    {
      what: 'Listing the formulas that it rests on',
      measured: ms(listed),
      baseline: `${ms(plain)} to work it out`,
      target: 'Twice as long at most',
      met: listed <= 2 * plain,
    },
  ];
}
