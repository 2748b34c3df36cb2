import { expect, test } from 'vitest';
import { expectValues } from '../../testing/expectValues';
import { vary } from '../../testing/run';
import { variationsOf } from '../../testing/variations';
import { stiffenerBuckling } from './stiffenerBuckling';

// Model-computed from the formulas of UR S11A Annex 2. To work one out again, raise γ from zero in small steps
// until the limit state is met: η is 1/γ.

test.each([
  [
    'pressure on the stiffener side',
    { p_side: 'stiffener' },
    { b_eff: 628.944, sigma_w: 10.3354, eta_SI: 0.885819, eta_PI: 0.628323, eta_panel: 0.0732284 },
  ],
  [
    'an angle',
    { type: 'angle', t_c_p: 1.5 },
    { b_eff: 628.944, sigma_w: 9.62817, eta_SI: 0.585009, eta_PI: 0.67891, eta_panel: 0.0749106 },
  ],
  [
    'a flat bar on slender plating',
    { type: 'flat', h_w: 250, t_w: 22, t_p: 13, t_c: 1.5, p: 20 },
    { b_eff: 520.221, sigma_w: 1.51935, eta_SI: 0.851644, eta_PI: 0.872989, eta_panel: 0.209215 },
  ],
  [
    'a small bulb',
    { type: 'bulb', h_w: 100, t_w: 8, l: 1500, p: 10, t_p: 12 },
    { b_eff: 352.807, sigma_w: 3.59246, eta_SI: 1.27147, eta_PI: 1.10845, eta_panel: 0.542625 },
  ],
  [
    'sniped ends',
    { ends: 'sniped', p: 20, sigma_x: 90 },
    { b_eff: 747.246, sigma_w: 10.3354, eta_SI: 0.0, eta_PI: 0.427602, eta_panel: 0.0389295 },
  ],
  [
    'sniped ends, pressed from the stiffener side',
    { ends: 'sniped', p: 100, sigma_x: 90, p_side: 'stiffener' },
    { b_eff: 747.246, sigma_w: 10.3354, eta_SI: 0.0, eta_PI: 0.382671, eta_panel: 0.0389295 },
  ],
  [
    'a short span',
    { l: 1200 },
    { b_eff: 281.978, sigma_w: 9.497, eta_SI: 0.668225, eta_PI: 0.667443, eta_panel: 0.0121684 },
  ],
  [
    'shear beyond what the plate bears',
    { t_p: 10, tau: -150, sigma_x: 60, h_w: 200, p: 10 },
    { b_eff: 418.683, sigma_w: 7.74825, eta_SI: 0.34825, eta_PI: 0.336708, eta_panel: 0.196621 },
  ],
  [
    'a flange that pressure keeps in tension',
    { sigma_x: 10, p: 300 },
    { b_eff: 628.944, sigma_w: 10.3354, eta_SI: 0.0, eta_PI: 0.0425829, eta_panel: 0.0176161 },
  ],
  [
    'tension',
    { sigma_x: -190, tau: 100, p: 0 },
    { b_eff: 628.944, sigma_w: 10.3354, eta_SI: 0.0795139, eta_PI: 0.0, eta_panel: 0.0510438 },
  ],
  [
    'weaker plating',
    { R_eH_p: 235 },
    { b_eff: 628.944, sigma_w: 10.3354, eta_SI: 0.561003, eta_PI: 0.889425, eta_panel: 0.0738916 },
  ],
  [
    'a given effective breadth',
    { b_eff1: 500 },
    { b_eff: 500.0, sigma_w: 10.3354, eta_SI: 0.785882, eta_PI: 0.939804, eta_panel: 0.0771999 },
  ],
  [
    'a panel that buckles as a whole',
    { h_w: 80, b_f: 50, t_f: 10, l: 5000, p: 0 },
    { b_eff: 757.007, sigma_w: 0.483994, eta_SI: 5.15032, eta_PI: 4.61601, eta_panel: 4.5218 },
  ],
])('%s', (_, inputs, wanted) => {
  const result = vary(stiffenerBuckling, inputs);
  const eta = Math.max(wanted.eta_SI, wanted.eta_PI, wanted.eta_panel);
  expectValues(result, { ...wanted, eta });
  expect(result.status).toBe(eta <= 1 ? 'pass' : 'fail');
});

test.each([
  ['trips', { type: 'flat', h_w: 400, t_w: 8, t_p: 30, p: 0 }, 'sigma_w'],
  ['has no effective web', { type: 'flat', h_w: 500, t_w: 30, t_p: 9, p: 0 }, 'I'],
  ['yields at the flange under pressure alone', { p: 1200, p_side: 'stiffener' }, 'eta_SI'],
  ['yields at the plate under pressure alone', { p: 2900, R_eH_p: 235 }, 'eta_PI'],
])('one that %s fails, however small the hull girder stress', (_, inputs, absent) => {
  const { status, values } = vary(stiffenerBuckling, { ...inputs, sigma_x: 1, tau: 0 });
  expect([status, values[absent]]).toEqual(['fail', undefined]);
});

test('one that adds too little to its effective plating fails 4.3.7', () => {
  const result = vary(stiffenerBuckling, { type: 'flat', h_w: 50, t_w: 10, t_p: 62.5, l: 1000, sigma_x: 5, p: 0 });
  expectValues(result, { I_min: (840 * 60 ** 3) / 12e4 });
  expect([result.status, result.values.eta < 1]).toEqual(['fail', true]);
});

test('an effective breadth wider than the spacing is refused', () => {
  expect([840, 841].map((b_eff1) => vary(stiffenerBuckling, { b_eff1 }).refused)).toEqual([[], ['b_eff1']]);
});

test('sniping the ends never turns a fail into a pass, though the formulas alone would', () => {
  const pairs = variationsOf(stiffenerBuckling, 500).map((inputs) =>
    ['fixed', 'sniped'].map((ends) => vary(stiffenerBuckling, { ...inputs, ends })),
  );
  const sniped = pairs.filter(([fixed]) => fixed.status === 'fail').map(([, result]) => result);
  expect(sniped.filter(({ status }) => status !== 'fail')).toEqual([]);
  expect(sniped.some(({ values }) => values.eta <= 1)).toBe(true);
});
