import { expect, test } from 'vitest';

import { BEFORE_EDITION, vary } from '../../testing/run';
import { fatigueDensity } from './fatigueDensity';

const at = (inputs, job) => vary(fatigueDensity, { V_cargo: 100000, M_full: 92000, M_sc: 99000, ...inputs }, job);

test('the density is that of the homogeneous load, but at least 0.9', () => {
  expect([89000, 90000, 91000].map((M_full) => at({ M_full }).values.rho_min)).toEqual([0.9, 0.9, 0.91]);
  expect([0.919, 0.92].map((rho) => at({ rho }).status)).toEqual(['fail', 'pass']);
});

test('each edition needs the cargo at its own draught', () => {
  expect([at({ M_sc: '' }).values.rho_min, at({ M_full: '' }, BEFORE_EDITION).values.rho_min]).toEqual([0.92, 0.99]);
  expect([at({ M_full: '' }).refused, at({ M_sc: '' }, BEFORE_EDITION).refused]).toEqual([['M_full'], ['M_sc']]);
});

test('the design draught carries no more than the scantling draught', () => {
  expect([99000, 99001].map((M_full) => at({ M_full }).refused)).toEqual([[], ['M_full']]);
});
