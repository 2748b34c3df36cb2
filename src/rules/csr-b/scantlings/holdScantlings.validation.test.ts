import { test } from 'vitest';
import { expectValues } from '../../testing/expectValues';
import { vary } from '../../testing/run';
import { coilLongitudinal } from './coilLongitudinal';
import { floodedBulkhead } from './floodedBulkhead';
import { sideFrame } from './sideFrame';
import { slammingPlate } from './slammingPlate';
import { steelCoil } from './steelCoil';

// The values come from running an independent program of CSR-B: W. Jeong's Excel add-in of 2010,
// github.com/wjeongx/cls_hull_design, bak/pyQt5_study/CSRBC.cs. It is given R_Y to five figures.

const GRADES = { 235: 235, 301.28: 315, 326.39: 355 };

test.each([
  [235, 0.8, 2.4, 1, 500, 1.0, 18.43733],
  [315, 0.7, 2.8, 1, 720, 1.0, 16.72115],
  [315, 0.45, 1.6, 1.3, 640, 1.0, 11.55516],
  [355, 0.82, 1.2, 1.3, 430, 0.8283868, 13.46777],
])('slamming, 9/1/5.2: R_eH %d, s %d, l %d', (R_eH, s, l, C_S, p_SL, c_a, t) => {
  const { values } = vary(slammingPlate, { R_eH, s, l, intermediate: C_S > 1, p_SL });
  expectValues({ values }, { C_S, c_a, t });
});

test.each([
  ['BC-A', 301.28, 7.6, 0.86, 48, 72, 1038.714],
  ['BC-B', 301.28, 7.6, 0.86, 48, 72, 890.3261],
  ['BC-C', 235, 5.2, 0.8, 26, 58, 347.953],
  ['BC-A', 326.39, 9.4, 0.92, 62, 80, 1856.754],
])('side frame, 6/2/3.3.1: %s, R_Y %d, l %d', (notation, R_Y, l, s, p_S, p_W, w) => {
  const p = p_S + p_W;
  const { values } = vary(sideFrame, { alternate: notation === 'BC-A', R_eH: GRADES[R_Y], l, s, p, p_U: p, p_L: p });
  expectValues({ values }, { w_req: w });
});

test.each([
  [2, 2.4, 1.5, 3.0, 1.8],
  [2, 2.4, 2, 2.0, 1.0],
  [2, 3.2, 1.05, 6.0, 3.045],
  [3, 2.4, 1.5, 5.0, 2.295],
  [3, 1.6, 1.8, 3.0, 1.206],
  [3, 3.2, 0.85, 10.0, 3.06],
  [4, 2.55, 1.2, 8.0, 2.34],
  [4, 1.5, 2, 3.0, 1.0],
  [4, 2.8, 1, 10.0, 2.65],
  [5, 2.4, 1.6, 7.0, 2.24],
  [5, 1.6, 2, 4.0, 1.2],
  [5, 2.7, 1.2, 10.0, 2.4],
])('load points, 6/1 Table 3: n_3 %d, l %d, l_S %d', (n_3, l, l_S, n_2, l_prime) => {
  for (const check of [steelCoil, coilLongitudinal])
    expectValues(vary(check, { n_3, l, l_S, n_2: '' }), { n_2, l_prime });
});

test.each([
  [2, 2.4, 2.2, 3.1, 28000, 301.28, 110, 90, 2.0, 1.1, 1.895833, 0.827589, 343.5654, 10.3907],
  [3, 2.4, 1.5, 3.5, 50000, 301.28, 110, 90, 5.0, 2.295, 1.302703, 0.827589, 434.6288, 19.12971],
  [4, 2.8, 1.3, 2.4, 40000, 326.39, 60, 90, 8.0, 2.535, 1.816394, 0.9, 377.4995, 12.95894],
  [5, 2.7, 1.2, 4.2, 60000, 235, 140, 70, 10.0, 2.4, 1.830864, 0.5923404, 1382.026, 32.96601],
])(
  'longitudinal under coils, 6/2/2.5: n_3 %d, l %d',
  (n_3, l, l_S, a_Z, F, R_Y, sigma_X, phi, n_2, l_prime, K_3, lambda_S, w_req, A_sh_req) => {
    const { values } = vary(coilLongitudinal, { n_3, l, l_S, a_Z, F, R_eH: GRADES[R_Y], sigma_X, phi });
    expectValues({ values }, { n_2, l_prime, K_3, lambda_S, w_req, A_sh_req });
  },
);

test.each([
  [{ loading: 'alternate', rho_C: 3, h_C: 7.5, psi: 35, perm: 0.3 }, 18, 5, 156.8099],
  [{ loading: 'alternate', rho_C: 3, h_C: 7.5, psi: 35, perm: 0.3 }, 18, 12, 60.3315],
  [{ loading: 'homogeneous', rho_C: 3, h_C: 4.8, psi: 35, perm: 0.3 }, 18, 4.5, 135.0899],
  [{ loading: 'homogeneous', rho_C: 1, h_C: 17.5, psi: 25, perm: 0.5 }, 18, 6, 106.7677],
  [{ loading: 'alternate', rho_C: 1.3, h_C: 17, psi: 25, perm: 0.3 }, 16, 8, 113.4882],
  [{ loading: 'empty' }, 18, 6, 120.663],
])('flooded bulkhead, 4/6/3.3: %j', (cargo, z_F, z, p) => {
  const { rows } = vary(floodedBulkhead, { cargoes: [cargo], z_F, h_DB: 1.8, h_LS: z - 1.8, l: 20 - z });
  expectValues({ values: rows.at(-1) }, { p_LE: p });
});
