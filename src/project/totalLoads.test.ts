import { expect, test } from 'vitest';
import { loadCatalogue } from '../rules/catalogue';
import { evaluateProject } from './evaluateProject';

const catalogue = await loadCatalogue(['csr-t', 'ur']);
const itemOf = (id, check, inputs) => ({ id, name: id, check, inputs: { ...catalogue.get(check).example, ...inputs } });

function refusal(from, key, to, input, more) {
  const items = [itemOf('from', from, from === 'csr-t.girder-loads' ? { Q_SW: 74000 } : {})];
  items.push(itemOf('to', to, { [input]: { link: 'from', key }, ...more }));
  const { result } = evaluateProject({ name: 'Ship', ship: {}, items }, catalogue).items[1];
  return result.problems.map(({ message }) => message.en).join();
}

test.each([
  ['csr-t.tank-pressure', 'P_S', 'csr-t.plate', 'p'],
  ['csr-t.sea-pressure', 'P_hys', 'csr-t.stiffener', 'p'],
  ['csr-t.tank-pressure', 'P_S', 'csr-t.deck-transverse', 'P'],
  ['csr-t.tank-pressure', 'P_S', 'csr-t.psm-bracket-shear', 'P'],
])('the static pressure of %s (%s) serves %s in harbour, but not at sea', (from, key, to, input) => {
  expect(refusal(from, key, to, input, { load: 'S+D' })).toContain('static and dynamic together');
  expect(refusal(from, key, to, input, { load: 'S' })).toBe('');
  expect(refusal(from, 'p', to, input, { load: 'S+D' })).toBe('');
});

test.each([
  ['M_SW_hog', 'csr-t.member-stress', 'M'],
  ['Q_SW', 'csr-t.member-shear', 'Q'],
  ['Q_SW', 'ur.s11-shear', 'Q'],
])('the still water load %s is not the total that %s takes', (key, to, input) => {
  expect(refusal('csr-t.girder-loads', key, to, input)).toContain('static and dynamic together');
});
