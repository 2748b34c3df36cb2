import { expect, test } from 'vitest';
import { expectRounded } from '../../testing/expectRounded';
import { vary, warns } from '../../testing/run';
import { accelerations } from './accelerations';

// The figures of the Aframax are model-computed from the formulas, apart from this code.

test.each([
  [{ loading: 'full' }, { U_R: '15.06', theta: '0.373', U_P: '13.41', a_0: '0.3465', phi: '0.1476' }],
  [{ loading: 'part' }, { T_LC: '8.94', a_v: '3.63', a_t: '4.23', a_l: '0.91' }],
  [
    { loading: 'ballast', y: 15.02, z: 6 },
    { U_R: '11.68', theta: '0.409', U_P: '11.50', a_v: '4.05', a_t: '3.72', a_l: '0.82' },
  ],
])('the Aframax, %o', (inputs, wanted) => expectRounded(vary(accelerations, inputs).values, wanted));

test('with no bilge keel the ship rolls 1.2 times as far, and a speed under 10 kn counts as 10', () => {
  const of = (inputs) => vary(accelerations, inputs).values;
  expect(of({ bilge_keel: false }).theta / of({}).theta).toBeCloseTo(1.2, 12);
  expect(of({ V: 8 }).phi).toBe(of({ V: 10 }).phi);
});

test('the centre of rotation is no higher than half the depth', () => {
  expect(vary(accelerations, { loading: 'full' }).values.R).toBe(12 - 10.5);
  expect(vary(accelerations, { loading: 'ballast' }).values.R).toBe(12 - 5.25 - 3.5);
});

test('a deep ballast draught is warned of, and one at the load line refused', () => {
  const at = (T_bal) => vary(accelerations, { loading: 'ballast', T_bal });
  expect([9.6, 9.7].map((T_bal) => warns(at(T_bal), 'deep'))).toEqual([false, true]);
  expect(at(14.9).refused).toEqual(['T_bal']);
});
