import { expect, test } from 'vitest';
import { run, vary } from '../../testing/run';
import { applicability } from './applicability';

const ship = (changes) => vary(applicability, { L: 240, B: 40, D: 20, ...changes });

test.each(['ore-oil', 'obo', 'chemical', 'asphalt', 'fpso', 'independent'])(
  'the type %s is outside the rules, whatever else is blank',
  (ship_type) => {
    expect(run(applicability, { ship_type }).status).toBe('not-applicable');
  },
);

test.each(['oil', 'oil-chemical'])('they apply to the type %s', (ship_type) => {
  expect(ship({ ship_type })).toMatchObject({ status: 'pass', advisories: [], unverified: [] });
});

test('they apply from 150 m', () => {
  const small = { B: 25, GM_full: 2, GM_ballast: 6 };
  expect([149.9, 150].map((L) => ship({ ...small, L }).status)).toEqual(['not-applicable', 'pass']);
});

test.each([
  ['none', '2006-03-31', undefined],
  ['none', '2006-04-01', 'ship'],
  ['part', '2006-04-01', undefined],
  ['part', '2006-04-02', 'ship'],
  ['whole', '1995-01-01', 'cargo'],
  ['whole', '2006-04-01', 'cargo'],
  ['whole', '2006-04-02', 'ship'],
])('conversion %s, contracted on %s: %s', (conversion, contract_date, extent) => {
  const { status, outcomes } = ship({ conversion, contract_date });
  expect([status, outcomes.extent]).toEqual([extent ? 'pass' : 'not-applicable', extent]);
});

test.each([
  ['L', 200.1, 200],
  ['D', 16.1, 16],
  ['C_B', 0.701, 0.7],
  ['GM_full', 4.79, 4.8],
  ['GM_ballast', 13.19, 13.2],
  ['novel', false, true],
  ['restricted', false, true],
])('%s = %s is usual, and %s goes to the Society', (key, usual, unusual) => {
  expect(ship({ [key]: usual }).status).toBe('pass');
  const referred = ship({ [key]: unusual });
  expect([referred.status, referred.outcomes.application]).toEqual(['info', 'refer']);
  expect(referred.advisories).not.toEqual([]);
});

test('there is no pass without both metacentric heights, but a known referral still shows', () => {
  expect(ship({ GM_ballast: '' }).status).toBe('info');
  expect(ship({ GM_ballast: '', C_B: 0.65 }).outcomes.application).toBe('refer');
});

test('a ship under the harmonised rules does not pass', () => {
  expect(ship({ contract_date: '2015-06-30' }).status).toBe('pass');
  const later = ship({ contract_date: '2015-07-01' });
  expect([later.status, later.outcomes.application, later.unverified.length]).toEqual(['info', 'harmonised', 1]);
});
