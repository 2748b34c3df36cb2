import { expect, test } from 'vitest';
import { near } from '../../testing/near';
import { BEFORE_EDITION, vary } from '../../testing/run';
import { forwardBottom } from './forwardBottom';

// Model-computed. To work a row out again, change the example so and take the formulas of 9/1/5.4 and 4/5/4.2.1 as
// the card prints them.
test.each([
  [{ x: 200 }, { p_SL: 844.864 }],
  [{ x: 180 }, { p_SL: 750.265 }],
  [{ x: 222 }, { p_SL: 844.864 }],
  [{ x: 100, V: '' }, { p_SL: 0.0 }],
  [{ T_BFP: 2 }, { p_SL: 1698.3 }],
  [{ T_BFP: 12 }, { p_SL: 0.0 }],
  [{ L: 140, x: 126, C_B: 0.7 }, { p_SL: 379.138 }],
  [{ L: 140, x: 137, C_B: 0.7 }, { p_SL: 254.048 }],
  [{ L: 150, x: 135 }, { p_SL: 484.95 }],
  [{ L: 151, x: 136 }, { p_SL: 492.782 }],
])('slamming pressure: %j', (inputs, expected) => {
  expect(vary(forwardBottom, inputs).values).toMatchObject(near(expected));
});

// Model-computed in the same way.
test.each([
  [{ p_SL: 900 }, { t_1: 6.46552, t_2: 8.46354, t_3: 7.69948 }],
  [
    { p_SL: 900, S: 1, l: 2 },
    { t_1: 4.31034, t_2: 7.39358, t_3: 7.69948 },
  ],
  [
    { p_SL: 900, S: 3, l: 4 },
    { t_1: 7.75862, t_2: 8.99385, t_3: 7.69948 },
  ],
  [
    { p_SL: 900, a: 0.6 },
    { t_1: 6.46552, t_2: 4.06885, t_3: 5.77461 },
  ],
  [
    { p_SL: 900, member: 'centre_girder' },
    { t_1: 6.46552, t_2: 8.46354, t_3: 11.821 },
  ],
  [
    { p_SL: 900, member: 'side_girder', a: 0.9 },
    { t_1: 6.46552, t_2: 7.81752, t_3: 7.09938 },
  ],
])('thicknesses: %j', (inputs, expected) => {
  expect(vary(forwardBottom, inputs).values).toMatchObject(near(expected));
});

test('the strengthening starts 0.2V√L from the fore end', () => {
  const at = (x) => vary(forwardBottom, { L: 225, V: 15, x });
  expect([179.9, 180].map((x) => at(x).status)).toEqual(['not-applicable', 'pass']);
  expect(at(225.1).refused).toEqual(['x']);
});

test('the earlier text took the spacing in place of the span', () => {
  const inputs = { p_SL: 900, S: 1, l: 2, l_spacing: 2.5 };
  expect(vary(forwardBottom, inputs).values.t_1).toBeCloseTo((900 * 2) / 417.6, 9);
  expect(vary(forwardBottom, inputs, BEFORE_EDITION).values.t_1).toBeCloseTo((900 * 2.5) / 417.6, 9);
  expect(vary(forwardBottom, { ...inputs, l_spacing: '' }, BEFORE_EDITION).values.A).toBe(2);
});

test('a floor rests on nothing unverified', () => {
  expect(vary(forwardBottom, { p_SL: 900 }).unverified).toEqual([]);
  expect(vary(forwardBottom).unverified).toEqual([]);
  expect(vary(forwardBottom, { p_SL: 900, member: 'side_girder' }).unverified).not.toEqual([]);
});

// 0.6√222 = 8.94 and 0.7√222 = 10.43.
test.each([
  ['the slam', { member: 'centre_girder' }, 12],
  ['the minimum in the cargo area', {}, 9],
  ['the minimum in the fore part', { region: 'fore' }, 10.5],
  ['the greater minimum, where no part is chosen', { region: '' }, 10.5],
])('%s sets the thickness', (_, inputs, least) => {
  const statuses = [least, least - 0.1].map((t_net) => vary(forwardBottom, { ...inputs, t_net }).status);
  expect(statuses).toEqual(['pass', 'fail']);
});

test('a web is not judged without the length that sets its minimum', () => {
  expect(vary(forwardBottom, { p_SL: 900, L: '' }).refused).toEqual(['L']);
  expect(vary(forwardBottom, { p_SL: 900, L: '', t_net: '' }).status).toBe('info');
});
