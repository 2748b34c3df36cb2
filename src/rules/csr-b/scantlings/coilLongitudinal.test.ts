import { expect, test } from 'vitest';
import { near } from '../../testing/near';
import { vary, warns } from '../../testing/run';
import { coilLongitudinal } from './coilLongitudinal';
import { steelCoil } from './steelCoil';

test('the mass on the span follows from the stowage', () => {
  expect(vary(coilLongitudinal).values.F).toBe((15000 * 2 * 5) / 3);
  expect(vary(coilLongitudinal, { n_1: 1, key_coil: true }).values.F).toBeCloseTo((1.4 * 15000 * 5) / 3);
});

test('one load point takes the whole span as its lever, and only the plate needs its breadth', () => {
  const stowage = { n_3: 2, n_2: '', l: 1, l_S: 2 };
  expect(vary(coilLongitudinal, stowage).values).toMatchObject({ n_2: 1, K_3: 1 });
  expect(vary(steelCoil, stowage).refused).toEqual(['l_prime']);
  expect(vary(steelCoil, { ...stowage, l_prime: 0.15 }).values).toMatchObject({ n_2: 1, l_prime: 0.15 });
});

test('a span just over a bound of the table takes one more point, and beyond ten it is refused', () => {
  expect([2.4, 2.41].map((l) => vary(coilLongitudinal, { n_3: 2, l_S: 2, l }).values.n_2)).toEqual([2, 3]);
  expect(vary(coilLongitudinal, { n_3: 5, l_S: 1, l: 2.4 }).values.n_2).toBe(10);
  expect(vary(coilLongitudinal, { n_3: 5, l_S: 1, l: 2.41 }).refused).toEqual(['l_S']);
  expect(vary(coilLongitudinal, { n_3: 6 }).refused).toEqual(['n_3']);
});

test('fewer load points than the table gives are warned of', () => {
  expect([4, 5].map((n_2) => warns(vary(coilLongitudinal, { n_2 }), 'Table 3 gives 5'))).toEqual([true, false]);
});

test('the modulus and the shear area each decide', () => {
  // The example has 631.8 cm³ for 434.6, and 27 cm² for 19.13: shear gives out first, at 21,171 kg a coil.
  expect([21100, 21200].map((W) => vary(coilLongitudinal, { W }).status)).toEqual(['pass', 'fail']);
  const stressed = vary(coilLongitudinal, { sigma_X: -190 });
  expect(stressed.values).toMatchObject(near({ A_sh_req: 19.1296, lambda_S: 0.556749 }));
  expect(stressed.status).toBe('fail');
});
