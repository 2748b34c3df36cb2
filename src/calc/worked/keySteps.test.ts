import { expect, test } from 'vitest';
import { atLeast, defineCheck, greatestOf, MECHANICS, num, offered, sumOf, t, table } from '..';
import { evaluate } from '../evaluate/evaluate';
import { keySteps } from './keySteps';

const label = t('Value', '値');
const step = (expr, more = {}) => ({ label, unit: 'mm', basis: MECHANICS, expr, ...more });
const given = (more) => ({ label, unit: 'mm', basis: MECHANICS, ...more });

const plate = defineCheck({
  id: 'test.plate',
  inputs: {
    L: num('m', label),
    t: offered(num('mm', label)),
    rows: table(label, { p: num('kN/m²', label) }),
  },
  steps: {
    k: step('L / 100'),
    cases: { label, from: 'rows', steps: { t_p: step('2 * k * p / 4') } },
    t_load: given(greatestOf('cases', 't_p')),
    t_sum: given({ ...sumOf('cases', 't_p'), headline: true }),
    t_min: step('5 + 3 * L / 100'),
    t_req: step('max(opt(t_load), t_min)'),
  },
  criteria: [atLeast('t', 't_req', { label, basis: MECHANICS })],
});

const stepsFor = (pressures, inputs = { t: 20 }, overrides = undefined) => {
  const rows = pressures.map((p, i) => ({ name: `C${i + 1}`, p }));
  const result = evaluate(plate, { inputs: { L: 100, rows, ...inputs }, overrides });
  return keySteps(plate, result).map(({ step, row }) => [step.variable.key, step.value, row].join(' ').trim());
};

test('it follows the arm and the row that govern, as far as a formula', () => {
  expect(stepsFor([10, 30, 20]).slice(0, 2)).toEqual(['t_p 15 C2', 't_load 15 C2']);
  expect(stepsFor([10, 30, 20])).toHaveLength(3);
  expect(stepsFor([10, 12])).toEqual(['t_min 8', 't_req 8']);
});

test('it does not look behind an overridden step', () => {
  expect(stepsFor([30], { t: 20 }, { t_req: 9 })).toEqual(['t_p 15 C1', 't_req 9']);
  expect(stepsFor([30], { t: 20 }, { t_load: 9, t_sum: 1 })).toEqual(['t_load 9', 't_sum 1', 't_req 9']);
});

test('with nothing judged it follows the main result, a sum, to its greatest term', () => {
  expect(stepsFor([10, 30, 20], {})).toEqual(['t_p 15 C2']);
});

test('an item that cannot be computed has none', () => {
  expect(stepsFor([10], { L: 'long' })).toEqual([]);
});
