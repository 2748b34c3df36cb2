import { expect, test } from 'vitest';
import { evaluate } from '../calc/evaluate/evaluate';
import { loadCatalogue } from './catalogue';

const catalogue = await loadCatalogue();
const worked = (id, inputs, job) => {
  const check = catalogue.get(id);
  return evaluate(check, { inputs: { ...check.example, ...inputs }, ...job });
};
const isWarned = (...given) => worked(...given).warnings.some(({ id }) => id === 'unloaded');

test.each([
  ['ur.s11-buckling', ['sigma_HG', 'tau']],
  ['ur.s11a-plate-buckling', ['sigma_HG', 'tau']],
  ['ur.s11a-stiffener-buckling', ['sigma_x', 'tau', 'p']],
  ['ur.s11a-yield', ['sigma_HG']],
  ['csr-b.plate-buckling', ['sigma_x', 'sigma_y', 'tau']],
  ['csr-b.floor', ['p']],
  ['csr-t.plate', ['p', 'sigma_X']],
  ['csr-t.stiffener-buckling', ['sigma_x']],
])('%s warns of a pass under no load, and not under some', (id, keys) => {
  const zeros = Object.fromEntries(keys.map((key) => [key, 0]));
  expect([worked(id, zeros).status, isWarned(id, zeros)]).toEqual(['pass', true]);
  expect(isWarned(id, { ...zeros, [keys[0]]: 20 })).toBe(false);
  expect(isWarned(id, zeros, { nested: true })).toBe(false);
});

test('a table of load cases counts by its cells', () => {
  const cases = (...pressures) => ({ p: '', sigma_X: '', load_cases: pressures.map((p) => ({ p, sigma_X: 0 })) });
  expect([cases(0, 0), cases(0, 50)].map((inputs) => isWarned('csr-b.plate', inputs))).toEqual([true, false]);
});

test('a fail, or a zero that is warned of at its field, needs no more', () => {
  expect(isWarned('csr-b.plate', { p: 0, sigma_X: 0, t_net: 5 })).toBe(false);
  const told = worked('ur.s11a-loads', { M_SW_hog: 0, M_SW_sag: 0 }).warnings;
  expect(told.length).toBeGreaterThan(0);
  expect(told.map(({ id }) => id)).not.toContain('unloaded');
});
