import { expect, test } from 'vitest';
import { bulkCarrier } from '../../../hull/templates/bulkCarrier';
import { sectionFrom } from '../../../hull/templates/catalogue';
import { properties } from '../../hull/properties';
import { near } from '../../testing/near';
import { run, vary } from '../../testing/run';
import { KAMSARMAX } from '../loads/inputs';
import { seaPressure } from '../loads/seaPressure';
import { fatigueOfLongitudinal } from './ofLongitudinal';

const template = sectionFrom(bulkCarrier);
const check = (inputs = {}, section = template) => vary(fatigueOfLongitudinal, inputs, { context: { section } });
const rangeOf = (result, condition, wave) =>
  result.rowsOf('ranges').find((row) => row.condition === condition && row.wave === wave);
const withSpace = (name, change) => ({
  ...template,
  compartments: template.compartments.map((space) => (space.name === name ? { ...space, ...change } : space)),
});
const { loadings } = fatigueOfLongitudinal.example;
const SEA = 1.025 * 9.81;

test('a bottom longitudinal in a following sea: hull girder and sea pressure add at its face plate', () => {
  const { I_y, z_n } = run(properties, {}, { context: { section: template } }).values;
  const lever = (z_n - 0.317) / I_y / 1000;
  const sigma_p = (1.4 * 0.686 * 2.55 ** 2 * 1000) / (12 * 800);
  const sea = run(seaPressure, { ...KAMSARMAX, assessment: 'fatigue', x: 111, y: 6.442, z: 0 }).values;
  // UR S11's two wave moments, halved.
  const dsigma_W = 1.28 * 0.5 * (2644170 + 2762540) * lever + sigma_p * (sea.p_F2 - sea.p_F1);
  const row = rangeOf(check({ w: 800 }), 'homogeneous', 'F');
  expect(row.dsigma_W / dsigma_W).toBeCloseTo(1, 3);
  expect(row).toMatchObject(near({ sigma_mean: 1.28 * 8e5 * lever - sigma_p * SEA * 14.4 }));
});

test('the section gives the profile: a tee 300 × 10.5 + 120 × 15.5 on 510 × 16.5, net50, in a ballast tank', () => {
  const { values, outcomes, governing } = check();
  expect(values).toMatchObject(near({ w: 825.985, t: 15.5, R_eH: 315, f_coat: 1.05 }));
  expect([outcomes.detail, governing]).toEqual(['flanged_stiffener', 'Bottom 2 L3.2']);
  expect(check({ y: 0.82 }).values.f_coat).toBe(1.03);
});

test('each side bears only what its loading condition fills it with', () => {
  const still = (result) => loadings.map(({ condition }) => rangeOf(result, condition, 'H').p_S);
  expect(still(check())).toEqual([-14.4, -14.4, 6 - 6.5, 6 - 8.5].map((head) => expect.closeTo(SEA * head, 6)));
  const tankTop = { y: 3.012, z: 1.8 };
  const [light, ore, normal, heavy] = still(check(tankTop, withSpace('Hold', { ballastHold: true, z_top: 21.4 })));
  expect(ore).toBeLessThan(light);
  expect(light).toBeLessThan(-150);
  expect([normal, heavy]).toEqual([4.2, 4.2 - 19.6].map((head) => expect.closeTo(SEA * head, 6)));
  expect(still(check({ ...tankTop, ore_hold: false }))[1]).toBe(0);
});

test('above the waterline it takes the waterline’s wave pressure, times the factor that is given', () => {
  const side = template.stiffeners.find(({ plate }) => plate === 'Upper side');
  const at = { y: 16.13, z: 14.817 + side.first / 1000 };
  const whole = rangeOf(check(at), 'homogeneous', 'P');
  const { p_P1 } = run(seaPressure, { ...KAMSARMAX, assessment: 'fatigue', x: 111, y: 16.13, z: 14.4 }).values;
  expect(whole.p_W1).toBeCloseTo(-p_P1, 6);
  const none = rangeOf(check({ ...at, loadings: loadings.map((row) => ({ ...row, C_NE: 0 })) }), 'homogeneous', 'P');
  expect(none.dsigma_W).toBeCloseTo(1.28 * Math.abs(none.sigma_G1 - none.sigma_G2), 9);
});

test('the hot spot’s place, the profile’s factor and a bulkhead’s displacement each count', () => {
  const usual = check();
  expect(check({ x_f: 0.255, K_s: 1.2 }).values.sigma_p).toBeCloseTo(0.46 * 1.2 * usual.values.sigma_p, 9);
  expect(check({ at_bulkhead: true }).refused).toContain('dsigma_d');
  const displaced = check({ at_bulkhead: true, loadings: loadings.map((row) => ({ ...row, dsigma_d: 90 })) });
  expect(rangeOf(displaced, 'alternate', 'H').dsigma_W).toBeCloseTo(rangeOf(usual, 'alternate', 'H').dsigma_W + 90, 9);
  expect([usual.status, displaced.status]).toEqual(['pass', 'fail']);
});

test('no longitudinal, a missing condition and a fuel tank are refused', () => {
  expect(check({ y: 5, z: 10 }).refused).toEqual(['y']);
  expect(check({ loadings: loadings.slice(1) }).refused).toEqual(['loadings']);
  expect(check({}, withSpace('Double bottom tank', { kind: 'fuel' })).problems[0].message.en).toContain('half full');
});
