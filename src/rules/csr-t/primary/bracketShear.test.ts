import { expect, test } from 'vitest';
import { vary } from '../../testing/run';
import { bracketShear } from './bracketShear';

const member = (changes) => vary(bracketShear, changes);

test('the areas at both sections', () => {
  const wanted = { A_req_A: 242.584147, A_req_B: 263.931552, A_web: 225, A_A: 256.25, A_B: 297.864016 };
  for (const [key, value] of Object.entries(wanted)) expect(member().values[key], key).toBeCloseTo(value, 5);
});

test('a web that is enough passes whatever section B is like', () => {
  const results = [1941, 1940].map((h_w) => member({ h_w, h_B: 500 }));
  expect(results.map(({ outcomes, status }) => [outcomes.route, status])).toEqual([
    ['web', 'pass'],
    ['bracket', 'fail'],
  ]);
});

test('any other bracket is not counted', () => {
  expect([1941, 1940].map((h_w) => member({ h_w, shallow: false }).status)).toEqual(['pass', 'fail']);
});

test('both further checks must pass', () => {
  expect([1941, 1940].map((h_A) => member({ h_A }).status)).toEqual(['pass', 'fail']);
  expect([1929, 1928].map((h_B) => member({ h_B }).status)).toEqual(['pass', 'fail']);
});

test('a level face plate adds nothing', () => {
  expect(member({ theta: 0 }).values.A_B).toBe(275);
});

test('the coefficient follows the load combination unless it is given', () => {
  for (const changes of [{ load: 'S' }, { load: '', C_t: 0.7 }])
    expect(member(changes).values.A_req_A).toBeCloseTo(294.566464, 5);
  expect(member({ load: '' }).refused).toEqual(['load']);
});

test('shear forces may be given directly', () => {
  const { values } = member({ source: 'force', Q_A: 4080, Q_B: 3750 });
  expect(values.A_req_A).toBeCloseTo(263.931552, 5);
  expect(values.A_req_B).toBeCloseTo(242.584147, 5);
});

test('with no thickness it gives the requirement alone', () => {
  expect(member({ t_w: '' })).toMatchObject({ status: 'info', values: { Q_A: 3750 } });
});

test('impossible geometry is refused', () => {
  expect([1800, 1799].map((h_A) => member({ h_A }).refused)).toEqual([[], ['h_A']]);
  expect([89, 90].map((theta) => member({ theta }).refused)).toEqual([[], ['theta']]);
});

test('an end takes no less than half the load', () => {
  expect([0.5, 0.38].map((f_shr) => member({ f_shr }).refused)).toEqual([[], ['f_shr']]);
});
