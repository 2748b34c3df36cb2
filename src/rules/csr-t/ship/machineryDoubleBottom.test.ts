import { expect, test } from 'vitest';

import { BEFORE_EDITION, vary } from '../../testing/run';
import { machineryDoubleBottom } from './machineryDoubleBottom';

const both = (inputs) =>
  [{}, BEFORE_EDITION].map((job) => vary(machineryDoubleBottom, { d_local: '', h_girder: 2, ...inputs }, job).status);

test.each([
  [{ d_db: 2 }, 'pass', 'pass'],
  [{ d_db: 1.99 }, 'fail', 'fail'],
  [{ d_db: 1.99, d_local: 1.6, strength_kept: true }, 'fail', 'fail'],
  [{ d_local: 2, strength_kept: false }, 'pass', 'pass'],
  [{ d_local: 1.99, strength_kept: false }, 'fail', 'fail'],
  [{ d_local: 1.99, strength_kept: true }, 'pass', 'fail'],
  [{ h_girder: '' }, 'pass', 'pass'],
  [{ h_girder: 1.99 }, 'pass', 'fail'],
])('%o: %s, and %s before', (inputs, amended, before) => {
  expect(both(inputs)).toEqual([amended, before]);
});

test('an accepted recess says what it rests on', () => {
  expect([1.6, 2].map((d_local) => vary(machineryDoubleBottom, { d_local }).advisories.length)).toEqual([1, 0]);
});

test('no requirement is under 1 m', () => {
  expect([1, 0.99].map((d_req) => vary(machineryDoubleBottom, { d_req }).refused)).toEqual([[], ['d_req']]);
});
