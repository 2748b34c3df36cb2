import { expect, test } from 'vitest';
import { size } from '../../../calc/aids/sizing';
import { BULBS } from '../../../hull/bulbCatalogue';
import { bulbProperties } from '../../../hull/bulbOutline';
import { withPlate } from '../../../hull/profile';
import { BEFORE_EDITION, vary } from '../../testing/run';
import { bulbSection } from './bulbSection';

const alone = { b_p: '', t_p: '', Z_req: '' };

// Model-computed, by summing thin horizontal strips of HP300x12 less 1.5 mm all round.
test.each([
  ['A_net', 3951.27],
  ['NA_net', 191.232],
  ['I_net', 3486.58],
  ['NA_tot', 60.9407],
  ['I_tot', 14696.5],
  ['Z_tot', 590.08],
])('the corroded outline gives %s = %d', (key, value) => {
  expect(vary(bulbSection).values[key] / value).toBeCloseTo(1, 3);
});

test('the 2006 tables take off area and inertia, and keep the neutral axis', () => {
  const { values } = vary(bulbSection, { ...alone, profile: 'HP200x10', t_corr: 2 }, BEFORE_EDITION);
  expect(values).toMatchObject({ A_net: 2054, I_net: 810, h_net: 200 });
  expect(values.NA_net).toBeCloseTo(119.7, 9);
  expect(values.Z_net).toBeCloseTo(67.669, 3);
});

test.each(BULBS)('$name has a table row near its outline, and agrees with the section mechanics', (bulb) => {
  const inputs = { profile: bulb.name };
  const [amended, before] = [vary(bulbSection, inputs), vary(bulbSection, inputs, BEFORE_EDITION)];
  for (const key of ['A_net', 'I_net'])
    expect(Math.abs(before.values[key] / amended.values[key] - 1), key).toBeLessThan(0.06);
  const plated = withPlate(bulbProperties(bulb, 3), 800, 13);
  expect(amended.values.I_tot).toBeCloseTo(plated.I, 6);
  expect(amended.values.Z_tot).toBeCloseTo(plated.Z_flange, 6);
  for (const { unverified } of [amended, before]) expect(unverified.length > 0).toBe(bulb.series === 'JIS');
});

test('under a narrow plate the modulus is taken at the plate', () => {
  const { values } = vary(bulbSection, { b_p: 20, t_p: 8 });
  expect(values.Z_tot).toBeCloseTo(withPlate(bulbProperties({ h: 300, t: 12, c: 43, r: 13 }, 3), 20, 5).Z_plate, 6);
});

test('the plate may have its own corrosion addition', () => {
  expect(['', 1].map((t_corr_p) => vary(bulbSection, { t_corr_p }).values.t_p_net)).toEqual([13, 15]);
});

test('the modulus is judged, and the lightest bulb that passes is found', () => {
  expect([589, 591].map((Z_req) => vary(bulbSection, { Z_req }).status)).toEqual(['pass', 'fail']);
  const { inputs } = size(bulbSection, { inputs: { ...bulbSection.example, Z_req: 585 } }, 'profile');
  expect(inputs.profile).toBe('HP300x12');
});

test('half a plate, or corrosion that eats a thickness, is refused', () => {
  expect(vary(bulbSection, alone).status).toBe('info');
  expect(vary(bulbSection, { ...alone, Z_req: 100 }).refused).toEqual(['b_p']);
  expect(vary(bulbSection, { t_p: '' }).refused).toEqual(['t_p']);
  expect([11.9, 12].map((t_corr) => vary(bulbSection, { t_corr }).refused)).toEqual([[], ['t_corr']]);
  expect([3.1, 3].map((t_p) => vary(bulbSection, { t_p }).refused)).toEqual([[], ['t_p']]);
});
