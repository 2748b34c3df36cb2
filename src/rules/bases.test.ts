import { expect, test } from 'vitest';
import { loadCatalogue } from './catalogue';
import { vary } from './testing/run';

const catalogue = await loadCatalogue();

/** The basis that a step took, in the check itself or in any row of its tables. */
function kindsOf(id, inputs, key) {
  const result = vary(catalogue.get(id), inputs);
  const steps = [result, ...Object.values(result.tables).flat()].flatMap((sheet) => sheet.steps);
  return [...new Set(steps.filter((step) => step.key === key).map(({ basis }) => basis.kind))];
}

const fatigue = { assessment: 'fatigue' };
const inBallast = { loading: 'normal-ballast', T_LC: 7 };

// Only what program.validation.test.ts compares may be called cross-checked.
test.each([
  ['csr-b.accelerations', {}, 'T_R Phi alpha_P R a_sway a_surge a_pitch_x a_pitch_z', 'cross-checked'],
  ['csr-b.sea-pressure', {}, 'p_HF_H p_HF_F p_P k_l p_heel p_heave', 'cross-checked'],
  ['csr-b.sea-pressure', {}, 'k_p', 'rule-text'],
  ['csr-b.sea-pressure', { assessment: 'direct' }, 'k_p', 'cross-checked'],
  ['csr-b.sea-pressure', { ...fatigue, ...inBallast }, 'k_p', 'cross-checked'],
  ['csr-b.sea-pressure', fatigue, 'k_p', 'unverified'],
  ['csr-b.tank-pressure', { flow_through: true }, 'p_BS p_FT g_B', 'cross-checked'],
  ['csr-b.tank-pressure', fatigue, 'p_BS', 'unverified'],
  ['csr-b.tank-pressure', { condition: 'testing', z_ST: 23 }, 'p_ST', 'sister-rule'],
  ['csr-b.girder-loads', {}, 'M_WH F_SW', 'cross-checked'],
  ['csr-b.girder-loads', {}, 'M_SW_hog M_SW_sag', 'unverified'],
  ['csr-b.plate', { r: 2 }, 'c_a c_r lambda_P', 'cross-checked'],
  ['csr-b.plate', { member: 'bilge', framing: 'transverse', s_b: 0.85, r: 1.6 }, 't_pressure', 'unverified'],
  ['csr-b.stiffener', {}, 'lambda_S', 'cross-checked'],
  ['csr-b.stiffener', {}, 'b_p', 'unverified'],
  ['csr-b.stiffener', { condition: 'slamming' }, 'w_req A_sh_req', 'cross-checked'],
  ['csr-b.steel-coil', {}, 'K_1 K_2 t', 'cross-checked'],
  ['csr-b.steel-coil', {}, 'F', 'unverified'],
  ['csr-b.forward-bottom', {}, 'c_1 c_2 c_SL p_SL', 'cross-checked'],
  ['csr-b.plate-buckling', {}, 'F_1', 'cross-checked'],
  ['csr-b.stiffener-buckling', {}, 'w_0 chi_s Phi eta', 'unverified'],
  ['csr-b.fatigue', {}, 'f_material N_L', 'sister-rule'],
  ['csr-b.fatigue', {}, 'f_mean D_j', 'unverified'],
  ['part-c.plate', {}, 'r', 'mechanics'],
  ['part-c.plate', {}, 'C_a C_Aspect', 'unverified'],
])('%s with %j: %s are %s', (id, inputs, keys, kind) => {
  for (const key of keys.split(' ')) expect(kindsOf(id, inputs, key), key).toEqual([kind]);
});

test.each([
  ['csr-b.design-load', {}],
  ['csr-b.cargo-pressure', { topside: true, z: 16 }],
  ['csr-b.stiffener', { type: '', t_c: '', t_p: '', t_c_p: '' }],
])('%s rests on nothing unverified, given %j', (id, inputs) => {
  expect(vary(catalogue.get(id), inputs)).toMatchObject({ status: 'info', unverified: [] });
});
