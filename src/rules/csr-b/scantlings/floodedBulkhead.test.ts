import { expect, test } from 'vitest';
import { near } from '../../testing/near';
import { vary } from '../../testing/run';
import { floodedBulkhead } from './floodedBulkhead';

// Model-computed from IACS UR S18 as it is printed: forces by its trapezoids, moduli from two flanges and a web.

test('the force of each case: water alone, cargo below and above the water, and homogeneous', () => {
  const { rows, values, governing } = vary(floodedBulkhead);
  expect(rows).toMatchObject([1103.01, 1264.4, 1502.01, 1101.78].map((F) => near({ F })));
  expect(values).toMatchObject(
    near({ M: (1502.01 * 13) / 8, tau: 67.6574, Z_LE: 9748.37, Z_M: 8671.57, Z_U: 6602.74 }),
  );
  expect(governing).toBe('2');
});

test('the water alone is judged even where the cargo asks for less', () => {
  const cargoes = [{ loading: 'homogeneous', rho_C: 1, h_C: 17, psi: 25 }];
  expect(vary(floodedBulkhead, { cargoes }).values).toMatchObject(near({ F: 1103.01 }));
});

test.each([
  [true, false, false, 20],
  [true, true, false, 19],
  [true, false, true, 19],
  [true, true, true, 18],
  [false, false, false, 18],
  [false, true, false, 17],
  [false, false, true, 17],
  [false, true, true, 16],
])('foremost %s, small type B %s, light cargo %s floods to %d m', (foremost, small_type_B, light_cargo, z_F) => {
  const cargoes = [{ loading: 'alternate', rho_C: 1.45, h_C: 17, psi: 25 }];
  expect(vary(floodedBulkhead, { foremost, small_type_B, light_cargo, cargoes }).values.z_F).toBeCloseTo(z_F);
});

test.each([
  [{}, 9222.77, 0.517611],
  [{ t_SH: 25 }, 9395.2, 0.514273],
  [{ foot: 'none' }, 7419.43, 0.561622],
  [{ foot: 'none', web_brackets: true }, 9748.37],
  [{ theta: 22.5 }, 8601.7, 0.530002],
  [{ theta: 50 }, 9748.37],
  [{ foot: 'gusset', s_GU: 0.35 }, 10495.6, 0.493945],
  // 9748.37 + 1000 (1201.61 − 0.5 × 1.25912 × 169.359)/355, which is less than the 13583 with the gussets.
  [{ foot: 'gusset', s_GU: 0.9 }, 12832.8],
])('the lower end: %j', (inputs, W_LE, eta_M) => {
  expect(vary(floodedBulkhead, inputs).values).toMatchObject(near(eta_M ? { W_LE, eta_M } : { W_LE }));
});

test('the wider plate makes up for a thin narrower one', () => {
  // At 175.845 kN/m² a strip needs 10.74562 mm for each metre of its width.
  const lower = (t_f_LE) => vary(floodedBulkhead, { t_f_LE }).rowsOf('parts')[0];
  expect(lower(18)).toMatchObject(near({ t_f_req: 0.9 * 10.74562, t_w_req: 1.05 * 10.74562 }));
  expect(lower(10)).toMatchObject(near({ t_w_req: Math.sqrt((440 * 1.05 ** 3 * 175.845) / 355 - 100) }));
});

test.each([
  [{}, 'pass'],
  [{ phi: 54.9, c: 1.2 }, 'fail'],
  [{ t_f_U: 13, t_w_U: 13 }, 'fail'],
  [{ t_w_LE: 11 }, 'fail'],
  [{ c: 0.72 }, 'pass'],
  [{ c: 0.55 }, 'fail'],
])('%j: %s', (inputs, status) => {
  expect(vary(floodedBulkhead, inputs).status).toBe(status);
});

test('the limits: 0.95 in bending, half the yield stress and τ_C in shear, 75 % of the middle modulus, and 55°', () => {
  const { criteria, values } = vary(floodedBulkhead);
  const limits = [0.95, 177.5, values.tau_C, 0.75 * values.W_M, 55];
  expect(criteria).toMatchObject(limits.map((limit) => near({ limit })));
});

test('a slender web buckles in shear elastically', () => {
  expect(vary(floodedBulkhead).values).toMatchObject(near({ tau_C: 204.959 * (1 - 204.959 / (4 * 345.434)) }));
  expect(vary(floodedBulkhead, { t_w_LE: 9 }).values).toMatchObject(near({ tau_C: 345.434 / 4 }));
});

test.each([
  [{ t_SH: 13.5 }, 2.5 * 0.9 * Math.sqrt(18 * 13.5)],
  [{ t_SH: 13.4 }, 0],
  [{ foot: 'gusset', s_GU: 0.9, h_G: 0.45 }, 7 * 0.45 * 18],
  [{ foot: 'gusset', s_GU: 0.9, h_G: 0.44 }, 0],
])('only effective plates add area, and others are warned of: %j', (inputs, A_add) => {
  const { values, warnings } = vary(floodedBulkhead, inputs);
  expect(values.A_add).toBeCloseTo(A_add, 9);
  expect(warnings.some(({ message }) => message.en.includes('not effective'))).toBe(A_add === 0);
});
