import { expect, test } from 'vitest';
import { near } from '../../testing/near';
import { vary } from '../../testing/run';
import { otherMaterial } from './otherMaterial';

// Half the modulus of steel, so 2 m² count as 1 m². N = (4 × 9 + 19)/5 = 11 m; I = 250 + 4 × 2² + 8² + 6²/12 = 333 m⁴.
const member = { E_M: 103000, A_M: 2, z: 19, h: 6 };
const hull = { A_steel: 4, z_steel: 9, I_steel: 250, flooding: false };
const sigma_1 = (0.5 * 4394.17 * 11) / 333;

test('area and stress go by the ratio of the moduli', () => {
  const result = vary(otherMaterial, { ...hull, rows: [member] });
  expect(result.values).toMatchObject(near({ N: 11, I_y: 333, Z_deck: 37, Z_bottom: 333 / 11 }));
  expect(result.rowsOf('stresses')).toMatchObject([near({ sigma_1 })]);
});

test('the stress is judged against the one that the user permits', () => {
  const statusAt = (sigma_perm) => vary(otherMaterial, { ...hull, rows: [{ ...member, sigma_perm }] }).status;
  expect([sigma_1 + 0.1, sigma_1 - 0.1, ''].map(statusAt)).toEqual(['pass', 'fail', 'pass']);
  expect(vary(otherMaterial, { ...hull, rows: [member] }).complete).toBe(false);
});

// The wave moments of UR S11 are 2,644,170 kNm hogging and 2,762,540 kNm sagging.
const statusWith = (inputs) =>
  vary(otherMaterial, { ...hull, rows: [{ ...member, sigma_perm: 400 }], ...inputs }).status;

test.each([
  ['bottom', {}, ((190 / 0.78) * 333e3) / 11],
  ['deck', { R_eH_deck: 235, R_eH_bottom: 355 }, 190 * 37e3],
])('the steel at %s is held to its own permissible stress, intact and flooded', (_, steels, M) => {
  const intact = (by) => statusWith({ ...steels, M_SW_hog: by * M - 2644170 });
  const flooded = (by) => statusWith({ ...steels, flooding: true, M_SW_sag_F: by * M - 0.8 * 2762540 });
  expect([intact(0.999), intact(1.001), flooded(0.999), flooded(1.001)]).toEqual(['pass', 'fail', 'pass', 'fail']);
});
