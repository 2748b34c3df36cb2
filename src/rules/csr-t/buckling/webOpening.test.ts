import { describe, expect, test } from 'vitest';
import { run, vary } from '../../testing/run';
import { webOpening } from './webOpening';

const web = (changes) => run(webOpening, { h: 2000, h_0: 800, l_0: 600, t_w: 10, ...changes });
const lengthFor = (g_0, h_0) => Math.sqrt(2.6 * (g_0 - 1)) * (2000 - h_0);

describe('modelling', () => {
  test.each([
    [699, 1.19, 'omit', 10],
    [700, 1.19, 'thin', 6.5],
    [999, 1.19, 'thin', 5.005],
    [1000, 1.19, 'geometry', 10],
    [500, 1.2, 'thinner', 6.25],
    [1000, 1.5, 'geometry', 10],
    [10, 1.99, 'thinner', 5],
    [500, 2, 'geometry', 10],
  ])('h_0 = %d with g_0 = %d: %s', (h_0, g_0, modelling, t_mod) => {
    const { outcomes, values } = web({ h_0, l_0: lengthFor(g_0, h_0) });
    expect(outcomes.modelling).toBe(modelling);
    expect(values.t_mod).toBeCloseTo(t_mod, 9);
  });

  test('a large opening fails until it is modelled, and then needs a fine mesh', () => {
    expect([false, true].map((modelled) => web({ h_0: 1000, modelled }).status)).toEqual(['fail', 'info']);
    expect([false, true].map((modelled) => web({ modelled }).advisories.length)).toEqual([0, 1]);
  });

  test('the recalled formulas are declared', () => {
    expect(web().unverified).toHaveLength(2);
  });
});

describe('shear correction', () => {
  test.each([
    [{}, 60],
    [{ t_mod: 10 }, 100],
    [{ modelled: true }, 60],
    [{ h_0: 600 }, 100],
    [{ tau_elem: -50 }, -60],
  ])('%o gives %d', (changes, tau_cor) => {
    expect(web({ A_s: 100, tau_elem: 50, ...changes }).values.tau_cor).toBeCloseTo(tau_cor, 9);
  });

  test.each([
    [{}, 'waived', 50],
    [{ collared: false }, 'needed', 60],
    [{ A_s: 96.1 }, 'waived', 50],
    [{ A_s: 96 }, 'needed', 62.5],
    [{ lambda_y: 0.8 }, 'needed', 60],
    [{ lambda_y: undefined }, 'needed', 60],
  ])('with %o it is %s', (changes, correction, tau_cor) => {
    const { outcomes, values } = web({
      A_s: 100,
      tau_elem: 50,
      collared: true,
      lambda_y: 0.79,
      lambda_perm: 1,
      ...changes,
    });
    expect(outcomes.correction).toBe(correction);
    expect(values.tau_cor).toBeCloseTo(tau_cor, 9);
  });

  test('a shear area that ignores the opening is refused', () => {
    expect([120, 121].map((A_s) => web({ A_s }).refused)).toEqual([[], ['A_s']]);
  });
});

describe('buckling', () => {
  const panel = (row, changes) =>
    vary(webOpening, { rows: [{ a_p: 900, b_p: 600, sigma_av: 120, tau_p: 60, ...row }], ...changes });
  const stiffened = { stiffened: true, t_net: 8 };
  const expectRow = ({ rowsOf }, wanted) => {
    const rows = rowsOf('panels');
    for (const [key, value] of Object.entries(wanted)) expect(rows[0][key], key).toBeCloseTo(value, 5);
  };

  test('a free edge takes cases 3 and 6', () => {
    const result = panel({ sigma_av: 55 }, { tau_elem: -38 });
    expectRow(result, { C: 0.185344, C_tau: 0.396598, eta_sigma: 0.942052, eta_tau: 0.632214, eta_p: 1.565805 });
    expect([result.outcomes.route, result.status]).toEqual(['free', 'fail']);
  });

  test('a stiffened edge takes case 1 or 2, and case 5', () => {
    expectRow(panel({}, stiffened), { C: 0.627001, C_tau: 0.954048, eta_p: 0.813742 });
    expectRow(panel({ a_p: 600, b_p: 900 }, stiffened), { C: 0.463357, C_tau: 0.954048, eta_p: 1.101128 });
    for (const modelled of [false, true]) expect(panel({}, { ...stiffened, modelled }).outcomes.route).toBe('outer');
  });

  test('a panel stiffened all round keeps its own shear stress, never lowered', () => {
    expectRow(panel({ bounded: true }, { t_net: 8 }), { tau_av: 72, eta_p: 0.813742 });
    expectRow(panel({ bounded: true }, { t_mod: 5 }), { tau_av: 60 });
  });

  test('each stress must also pass alone', () => {
    expectRow(panel({ tau_p: 0 }, stiffened), { eta_p: 0.607579 });
    expectRow(panel({ sigma_av: 0 }, stiffened), { eta_p: 0.414966 });
  });

  test('the limit follows the load combination unless it is given', () => {
    const loads = [{ load: 'S+D' }, { load: 'S' }, { eta_perm: 0.814 }, { eta_perm: 0.813 }];
    expect(loads.map((load) => panel({}, { ...stiffened, ...load }).status)).toEqual(['pass', 'fail', 'pass', 'fail']);
  });

  test('beyond an opening ratio of 0.7 there is no criterion', () => {
    expect([630, 631].map((l_0) => panel({}, { l_0 }).refused)).toEqual([[], ['l_0']]);
    expect([1143, 1142].map((b) => panel({}, { b }).refused)).toEqual([[], ['h_0']]);
    expect(panel({}, { ...stiffened, l_0: 800 }).refused).toEqual([]);
  });

  test('panels are not judged without the shear stress and area', () => {
    expect(panel({}, { tau_elem: '', A_s: '' }).refused).toEqual(['A_s', 'tau_elem']);
  });
});

test.each([
  [{ h_0: 2000, rows: [] }, 'h_0'],
  [{ A_s: 271 }, 'A_s'],
  [{ b: 2001 }, 'b'],
  [{ t_net: 13.6 }, 't_net'],
  [{ rows: [{ a_p: 900, b_p: 2001, sigma_av: 1 }] }, 'b_p'],
])('%o is refused', (changes, key) => {
  expect(vary(webOpening, changes).refused).toEqual([key]);
});
