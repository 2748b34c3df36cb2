import { expect, test } from 'vitest';

import { BEFORE_EDITION, vary } from '../../testing/run';
import { bilgeLongitudinals } from './bilgeLongitudinals';

const before = (inputs) => vary(bilgeLongitudinals, inputs, BEFORE_EDITION);

test.each(['a', 'b'])('%s beyond a third of the spacing is an advisory, not a fail', (key) => {
  const at = (value) => vary(bilgeLongitudinals, { [key]: value, [`s_${key}`]: 900 });
  expect([at(300).advisories.length, at(301).advisories.length, at(301).status]).toEqual([0, 1, 'info']);
});

test('the 2006 text limits the spacing to the greater of R/3 and 50t', () => {
  expect([2100, 2700].map((R) => before({ R }).values.s_max)).toEqual([800, 900]);
  const spaced = (s_a, s_b) => before({ s_a, s_b }).status;
  expect([spaced(800, 800), spaced(801, 800), spaced(800, 801)]).toEqual(['pass', 'fail', 'fail']);
});

test('that limit is gone with brackets, and in the amended text', () => {
  const wide = { s_a: 1200, R: '', t: '' };
  expect([before({ ...wide, brackets: true }).status, vary(bilgeLongitudinals, wide).status]).toEqual(['info', 'info']);
  expect(before(wide).refused).toEqual(['R', 't']);
});

test('a 2006 pass that the Japanese wording would fail says so', () => {
  const warnings = (changes) => before({ a: 100, b: 100, s_a: 700, s_b: 700, ...changes }).advisories.length;
  expect([{}, { a: 101 }, { b: 101 }, { s_a: 801 }].map(warnings)).toEqual([0, 1, 1, 0]);
});
