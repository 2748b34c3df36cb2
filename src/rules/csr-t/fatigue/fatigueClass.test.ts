import { expect, test } from 'vitest';

import { BEFORE_EDITION, vary } from '../../testing/run';
import { fatigueClass } from './fatigueClass';

const both = (inputs, read) =>
  [{}, BEFORE_EDITION].map((job) => read(vary(fatigueClass, { D: 20, T_full: 13, h_WL: 4, ...inputs }, job)));
const classes = (inputs) => both(inputs, ({ outcomes }) => outcomes.sn_class);

test.each([
  [25, 'F2', 'G'],
  [26, 'F', 'F2'],
  [27, 'F2', 'G'],
  [28, 'F2', 'G'],
  [29, 'F', 'F2'],
  [30, 'F', 'F2'],
])('point A of ID %d is %s even on deck, or %s at an edge', (id, tabled, lowered) => {
  const inputs = { id: `ID${id}`, point: 'A', location: 'deck' };
  expect(classes({ ...inputs, edge: false })).toEqual([tabled, tabled]);
  expect(classes({ ...inputs, edge: true })).toEqual([lowered, lowered]);
  expect(vary(fatigueClass, inputs).refused).toEqual(['edge']);
});

test.each(['ID25', 'ID30', 'ID31'])('the collar of %s is F under axial load, else F2', (id) => {
  const at = (inputs) => classes({ id, point: 'B', ...inputs }).join();
  expect([at({ location: 'deck' }), at({ z: 18 }), at({ location: 'bottom', axial: true })]).toEqual([
    'F,F',
    'F,F',
    'F,F',
  ]);
  expect([at({ z: 17.9 }), at({ location: 'bottom' })]).toEqual(['F2,F2', 'F2,F2']);
});

test.each([
  [{ location: 'side', z: 17 }, 'fail', 'fail'],
  [{ location: 'side', z: 17.1 }, 'info', 'info'],
  [{ location: 'side', z: 18, h_WL: 6 }, 'fail', 'fail'],
  [{ location: 'side', z: 18.1, h_WL: 6 }, 'info', 'fail'],
  [{ location: 'inner-hull', z: 18 }, 'fail', 'fail'],
  [{ location: 'inner-hull', z: 18.1 }, 'info', 'info'],
  [{ location: 'bottom' }, 'fail', 'fail'],
  [{ location: 'hopper' }, 'fail', 'info'],
  [{ location: 'inner-bottom' }, 'fail', 'info'],
  [{ location: 'deck' }, 'info', 'info'],
  [{ location: 'other', z: 5 }, 'info', 'info'],
  [{ location: 'bottom', cutout: true }, 'pass', 'pass'],
  [{ location: 'bottom', id: 'ID31' }, 'pass', 'pass'],
  [{ location: 'bottom', id: 'ID30', point: 'B' }, 'info', 'info'],
])('a connection at %o: %s, and %s before', (inputs, amended, before) => {
  expect(both(inputs, ({ status }) => status)).toEqual([amended, before]);
});

test.each([
  [{ location: 'deck' }, 'F', 'F'],
  [{ location: 'deck', girder_life: true }, 'F', 'E'],
  [{ location: 'deck', cutout: true }, 'F', 'F'],
  [{ location: 'other', z: 5 }, 'E', 'F'],
  [{ location: 'bottom', cutout: true }, 'E', 'E'],
  [{ location: 'bottom', girder_life: true }, 'E', 'F'],
])('ID 32 at %o is %s, and was %s', (inputs, amended, before) => {
  expect(classes(inputs)).toEqual([amended, before]);
});

test('the class brings its S-N curve', () => {
  expect(both({ location: 'other', z: 5 }, ({ values }) => [values.K_2, values.S_q])).toEqual([
    [1.04e12, 47],
    [0.63e12, 39.8],
  ]);
});

test('heights outside the hull are refused', () => {
  expect([22, 22.1].map((z) => vary(fatigueClass, { D: 20, z }).refused)).toEqual([[], ['z']]);
  expect([19.9, 20].map((T_full) => vary(fatigueClass, { D: 20, T_full }).refused)).toEqual([[], ['T_full']]);
});

test('the silence of the 2006 text on hopper and inner bottom is pointed out', () => {
  const warnings = (inputs) => both(inputs, ({ advisories }) => advisories.length);
  for (const location of ['hopper', 'inner-bottom']) expect(warnings({ location })).toEqual([0, 1]);
  expect(warnings({ location: 'hopper', cutout: true })).toEqual([0, 0]);
});
