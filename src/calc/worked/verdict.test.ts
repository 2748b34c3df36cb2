import { expect, test } from 'vitest';
import { atLeast, holds, offered, table } from '..';
import { evaluate } from '../evaluate/evaluate';
import { shownUtilisation, verdictOf } from '../evaluate/result';
import { mm, plate, RULE, strake, testCheck } from '../testChecks';
import { verdictCriteria } from './verdict';

test('the worst row is the worst, not the first, also of a yes-or-no criterion and with no capacity', () => {
  const check = testCheck({
    inputs: { rows: table(RULE.label, { t: mm({ min: 0 }) }) },
    steps: {
      plates: {
        label: RULE.label,
        from: 'rows',
        steps: {},
        criteria: [holds('t == 10', RULE), atLeast('t', '10', RULE)],
      },
    },
  });
  const worst = (...sizes) =>
    verdictCriteria(check, evaluate(check, { inputs: { rows: sizes.map((t) => ({ t })) } })).map(({ row }) => row.name);
  expect(worst(9, 5, 8)).toEqual(['2', '2']);
  expect(worst(9, 5, 0)[1]).toBe('3');
});

test('a fail shows no utilisation under 1', () => {
  const check = testCheck({ ...plate, criteria: [...plate.criteria, holds('s == 700', RULE)] });
  const shown = (s, t) => shownUtilisation(evaluate(check, { inputs: { s, t } }));
  expect([shown(800, 10), shown(800, 5), shown(700, 10)]).toEqual([undefined, 1.6, 0.7]);
});

test('a table with a row that offers nothing is incomplete', () => {
  const verdict = (second) => verdictOf(evaluate(strake, { inputs: { rows: [{ s: 800, t: 9 }, second] } }));
  expect([verdict({ s: 800 }), verdict({ s: 800, t: 9 })]).toEqual(['incomplete', 'pass']);
});

const offers = { t: offered(mm()), h: offered(mm()) };

test('a row that passes on part of its criteria is incomplete', () => {
  const criteria = [atLeast('t', '8', RULE), atLeast('h', '8', RULE)];
  const check = testCheck({
    inputs: { rows: table(RULE.label, offers) },
    steps: { plates: { label: RULE.label, from: 'rows', steps: {}, criteria } },
  });
  const { tables } = evaluate(check, { inputs: { rows: [{ t: 9 }, { t: 9, h: 9 }] } });
  expect(tables.plates.map(verdictOf)).toEqual(['incomplete', 'pass']);
});

test('meeting a yes-or-no criterion is info with nothing offered, and incomplete with something', () => {
  const criteria = [holds('s == 1', RULE), holds('t == 8', RULE), atLeast('h', '8', RULE)];
  const check = testCheck({ inputs: { s: mm(), ...offers }, criteria });
  expect([{ s: 1 }, { s: 1, t: 8 }, { s: 2 }].map((inputs) => verdictOf(evaluate(check, { inputs })))).toEqual([
    'info',
    'incomplete',
    'fail',
  ]);
});
