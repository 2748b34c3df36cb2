import { expect, test } from 'vitest';
import { atLeast, holds, table } from '..';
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
