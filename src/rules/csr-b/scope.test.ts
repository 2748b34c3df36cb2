import { expect, test } from 'vitest';
import { loadCatalogue } from '../catalogue';
import { vary } from '../testing/run';
import { contextFor } from '../testing/variations';

const checks = [...(await loadCatalogue()).values()].filter(({ id, heavy }) => id.startsWith('csr-b.') && !heavy);

const FROM_150_M = [
  'csr-b.fe-acceptance',
  'csr-b.fatigue',
  'csr-b.fatigue-stresses',
  'csr-b.fatigue-longitudinal',
  'csr-b.hatch-corner',
];

test.each(checks.map((check) => [check.id, check]))('%s keeps to the lengths that the rule covers', (id, check) => {
  // Other inputs of the example may not suit another length, so only the reason is looked at.
  const isExcluded = (L) => /in length/.test(vary(check, { L }, { context: contextFor(check) }).reason?.en ?? '');
  const [from, to] = [FROM_150_M.includes(id) ? 150 : 90, id === 'csr-b.floor' ? 150 : 350];
  expect([from - 0.1, from, to - 0.1, to].map(isExcluded)).toEqual([true, false, false, true]);
});
