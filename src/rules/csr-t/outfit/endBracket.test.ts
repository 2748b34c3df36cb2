import { expect, test } from 'vitest';

import { BEFORE_EDITION, vary } from '../../testing/run';
import { endBracket } from './endBracket';

const at = (inputs, job) => vary(endBracket, inputs, job);

// Model-computed.
test.each([
  [{}, 9.46994, 566.396],
  [{ flanged: true }, 6.97996, 612.608],
  [{ R_bkt: 235 }, 10.96399, 526.392],
  [{ Z: 100 }, 6, 285.774],
  [{ Z: 2000 }, 13.5, 852.013],
  [{ Z: 2000, Z_2: 620 }, 9.46994, 566.396],
  [{ Z_2: 2000 }, 9.46994, 566.396],
])('%o gives a thickness of %d and an arm of %d', (inputs, t_bkt, l_bkt) => {
  const { values } = at({ h_stf: 100, ...inputs });
  expect(values.t_bkt).toBeCloseTo(t_bkt, 4);
  expect(values.l_bkt).toBeCloseTo(l_bkt, 2);
});

test.each([
  [true, false, 720, 720],
  [true, true, 720, 800],
  [false, false, 800, 800],
])('in line %s, offset %s: the depth asks for %d, and asked for %d', (in_line, offset, amended, before) => {
  const inputs = { h_stf: 400, in_line, offset };
  expect([at(inputs).values.l_bkt, at(inputs, BEFORE_EDITION).values.l_bkt]).toEqual([amended, before]);
});

test('a thicker bracket earns no shorter arm', () => {
  expect(at({ t_net: 20 }).values.l_bkt).toBeCloseTo(566.396, 2);
});

test('an entered minimum replaces the unverified formula, with a reminder', () => {
  const entered = at({ t_bkt: 10, R_stf: '', R_bkt: '' });
  expect([entered.status, entered.unverified.length, entered.advisories.length]).toEqual(['pass', 0, 1]);
  expect([at().unverified.length, at().advisories.length]).toEqual([1, 0]);
  expect([5.9, 6, 13.5, 13.6].map((t_bkt) => at({ t_bkt }).refused.length)).toEqual([1, 0, 0, 1]);
});

test.each([
  ['l_arm', 567, 566, {}],
  ['t_net', 9.5, 9.4, {}],
  ['h_bkt', 300, 299, {}],
  ['l_free', 300, 299, { in_line: false, lapped: true, l_arm: 600 }],
])('%s passes at %d and fails at %d', (key, enough, short, more) => {
  expect([enough, short].map((value) => at({ ...more, [key]: value }).status)).toEqual(['pass', 'fail']);
});

test('the thickness is judged after rounding', () => {
  expect([9.74, 9.75].map((t_bkt) => at({ t_bkt, t_net: 9.5 }).status)).toEqual(['pass', 'fail']);
  expect(at({ t_bkt: 9.3, t_net: 9.4 }).status).toBe('fail');
});

test('a question left blank does not drop its requirement', () => {
  expect(at({ at_primary: '', h_bkt: 299 }).status).toBe('fail');
  expect(at({ in_line: false, l_arm: 600, l_free: 299 }).status).toBe('fail');
});

test('a 2006 pass that needs an exactly aligned bracket says so', () => {
  expect([599, 600].map((l_arm) => at({ offset: '', l_arm }, BEFORE_EDITION).advisories.length)).toEqual([1, 0]);
});
