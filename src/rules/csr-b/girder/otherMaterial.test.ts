import { expect, test } from 'vitest';
import { near } from '../../testing/near';
import { vary } from '../../testing/run';
import { otherMaterial } from './otherMaterial';

// Half the modulus of steel, so 2 m² count as 1 m². N = (4 × 9 + 19)/5 = 11 m; I = 250 + 4 × 2² + 8² + 6²/12 = 333 m⁴.
const member = { E_M: 103000, A_M: 2, z: 19, h: 6 };
const hull = { A_steel: 4, z_steel: 9, I_steel: 250 };
const sigma_1 = (0.5 * 4394.17 * 11) / 333;

test('area and stress go by the ratio of the moduli', () => {
  const result = vary(otherMaterial, { ...hull, rows: [member] });
  expect(result.values).toMatchObject(near({ N: 11, I_y: 333, Z_deck: 37, Z_bottom: 333 / 11 }));
  expect(result.rowsOf('stresses')).toMatchObject([near({ sigma_1 })]);
});

test('the stress is judged against the one that the user permits', () => {
  const statusAt = (sigma_perm) => vary(otherMaterial, { ...hull, rows: [{ ...member, sigma_perm }] }).status;
  expect([sigma_1 + 0.1, sigma_1 - 0.1, ''].map(statusAt)).toEqual(['pass', 'fail', 'info']);
});
