import { expect, test } from 'vitest';
import { BEFORE_EDITION, run, vary, warns } from '../../testing/run';
import { stool } from './stool';

test('a lower stool is required from 150 m, and an upper one advised', () => {
  const bare = { d: 1, lower: 'none', upper: 'none' };
  expect(run(stool, { ...bare, L: 149.9 })).toMatchObject({ status: 'info', advisories: [] });
  expect(run(stool, { ...bare, L: 150 }).status).toBe('fail');
  expect(run(stool, { ...bare, L: 190 }).status).toBe('fail');
  expect(vary(stool, { upper: 'none' }).status).toBe('pass');
  expect(vary(stool, { upper: 'none' }).advisories).toHaveLength(1);
});

test.each([
  ['b_base', 2.75],
  ['b_top', 2.2],
  ['t_bottom', 14.5],
  ['R_eH_bottom', 315],
  ['t_side', 11.2],
])('%s is at least %d', (key, least) => {
  expect(vary(stool, { [key]: least }).status).toBe('pass');
  expect(vary(stool, { [key]: least - 0.01 }).status).toBe('fail');
});

test.each([
  [{ h_lower: 3.3 }, { h_lower: 3.29 }],
  [{ h_upper: 2.2 }, { h_upper: 2.19 }],
  [{ h_upper: 3.3 }, { h_upper: 3.31 }],
  [{ b_bottom: 1.25 }, { b_bottom: 1.3 }],
  [
    { upper: 'rectangular', l_0: '', h_upper: 2.2, b_top: 1 },
    { upper: 'rectangular', l_0: '', h_upper: 2.21 },
  ],
])('%o is usual, and %o gets an advisory', (usual, unusual) => {
  expect(vary(stool, usual)).toMatchObject({ status: 'pass', advisories: [] });
  expect(vary(stool, unusual).status).toBe('pass');
  expect(vary(stool, unusual).advisories).toHaveLength(1);
});

test.each([
  ['weld_corrugation', 'deep', 'fail', 'fail'],
  ['weld_side', 'deep', 'fail', 'pass'],
  ['weld_side', 'fillet', 'fail', 'fail'],
  ['weld_base', 'deep', 'pass', 'pass'],
  ['weld_base', 'fillet', 'fail', 'fail'],
])('%s as %s: before %s, amended %s', (key, weld, before, amended) => {
  const inputs = { weld_side: 'full', [key]: weld };
  expect(vary(stool, inputs, BEFORE_EDITION).status).toBe(before);
  expect(vary(stool, inputs).status).toBe(amended);
});

test.each([
  ['sloped', 3.3, 12.3],
  ['sloped', 3.8, 12.8],
  ['rectangular', 2.2, 12.3],
  ['rectangular', 3.2, 13.3],
])('a %s stool %d m deep leaves a span of %d m', (upper, h_CL, l_C) => {
  expect(vary(stool, { upper, h_CL }).values.l_C).toBeCloseTo(l_C, 9);
  expect(vary(stool, { upper, h_CL }, BEFORE_EDITION).values.l_C).toBe(12.3);
});

test('plating is not judged without what it is compared with, nor in a weaker steel', () => {
  expect(vary(stool, { t_bhd_req: '' }).refused).toEqual(['t_bhd_req']);
  expect(vary(stool, { R_eH_side: 235 }).refused).toEqual(['R_eH_side']);
  expect(run(stool, { L: 222, d: 1, lower: 'fitted', upper: 'sloped', b_base: 2.5 }).status).toBe('pass');
});

// With d = 1.1 m the stools count as at least 3.3 m and 2.2 m high.
test.each([
  [{ h_lower: 1.5, h_upper: 1 }, 12.3 - 1.8 - 1.2],
  [{ h_lower: 3.3, h_upper: 2.2 }, 12.3],
  [{ h_lower: '', h_upper: 1 }, 12.3 - 1.2],
  [{ h_upper: '', h_CL: 2 }, 12.3 - 0.2],
  [{ lower: 'none', h_upper: 2 }, 12.3 - 0.2],
])('before the corrigenda, %j leaves a span of %d m', (inputs, l_C) => {
  const former = vary(stool, inputs, BEFORE_EDITION);
  expect(former.values.l_C).toBeCloseTo(l_C, 9);
  expect(warns(former, 'not on the safe side')).toBe(l_C < 12.3);
  expect(vary(stool, inputs).values.l_C).toBe(12.3);
});

test('stools that would leave no span are refused', () => {
  expect(vary(stool, { h_lower: 0.3, l_0: 2.9 }, BEFORE_EDITION).refused).toEqual(['l_0']);
});
