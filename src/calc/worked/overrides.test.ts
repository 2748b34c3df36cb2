import { expect, test } from 'vitest';
import { plate, strake } from '../testChecks';
import { overrideTarget, rowOverrideTarget } from './overrides';

const check = { ...strake, subchecks: [plate] };

test.each([
  ['k', 'k', undefined],
  ['plates.No. 2 deck.t_req', 't_req', 'Plates (No. 2 deck)'],
  ['plates.3.t_req', 't_req', 'Plates (row 3)'],
  ['test.plate:t_req', 't_req', 'Test (all members)'],
  ['test.plate:t_req@Deck L1.2', 't_req', 'Test (Deck L1.2)'],
  ['plates.3.gone', undefined, undefined],
  ['test.other:t_req', undefined, undefined],
])('the override %s', (key, step, place) => {
  const found = overrideTarget(check, key);
  expect([found?.variable.key, found?.place?.en]).toEqual([step, place]);
});

test('a typed row is known by the input that holds it', () => {
  expect(rowOverrideTarget(check, 'rows', 'Deck', 't_req').place.en).toBe('Plates (Deck)');
});
