import { expect, test } from 'vitest';
import { sectionFrom } from '../../../hull/templates/catalogue';
import { tanker } from '../../../hull/templates/tanker';
import { expectRounded } from '../../testing/expectRounded';
import { expectValues } from '../../testing/expectValues';
import { vary, warns } from '../../testing/run';
import { girderStrength } from './girderStrength';
import { memberShear, memberStress } from './memberStress';

const template = sectionFrom(tanker);
const changed = (rows, key, changes) => rows.map((row) => ({ ...row, ...changes[row[key]] }));
const judged = (inputs = {}, section = template) => vary(girderStrength, inputs, { context: { section } });
const failing = ({ rows }) => rows.filter(({ status }) => status === 'fail').map(({ name }) => name);

test('the least modulus and inertia of the Aframax, as model-computed apart from this code', () => {
  const { values, status } = judged();
  expectRounded(values, { Z_min_D: '25.23', Z_min_B: '25.23', I_min: '227.1', z_n: '9.31', I_y: '343' });
  expectRounded(values, { Z_req_D: ((6145.49 * 0.78) / 190).toFixed(2), V_D: (21 - values.z_n).toFixed(6) });
  expect(status).toBe('pass');
  expectValues(judged({ C_B: 0.65 }), { Z_min_D: (values.Z_min_D * 1.4) / 1.53 });
});

test.each([
  ['M_SW_hog', 190, 3704253],
  ['M_SW_sag', 190, 3953239],
  ['M_SW_hog_P', 143, 0],
  ['M_SW_sag_P', 143, 0],
])('%s may bring the deck to %d/k', (key, permitted, wave) => {
  const limit = (1000 * judged().values.Z_deck * permitted) / 0.78 - wave;
  expect([0.999, 1.001].map((share) => judged({ [key]: share * limit }).status)).toEqual(['pass', 'fail']);
});

test('mild steel near the deck fails, as a strake or as a longitudinal; near the neutral axis it passes', () => {
  const plates = changed(template.plates, 'name', { 'Inner side 3': { R_eH: 235 }, 'Side 1': { R_eH: 235 } });
  const stiffeners = changed(template.stiffeners, 'plate', { Deck: { R_eH: 235 } });
  expect(failing(judged({}, { ...template, plates, stiffeners }))).toEqual(['Inner side 3', 'Deck L18']);
});

test('a steep camber raises the effective deck', () => {
  const { V_D, z_n } = judged({}, sectionFrom(tanker, { camber: 1.6 })).values;
  expect(V_D).toBeCloseTo(0.9 * (22.6 - z_n), 9);
});

test('t_Δ comes off the bulkhead between the cargo tanks alone, and a blank is warned of', () => {
  const tauOf = (t_Delta, strake) => judged({ t_Delta }).rows.find(({ name }) => name === strake).tau;
  expect(tauOf(2, 'Centre bulkhead 1') / tauOf(0, 'Centre bulkhead 1')).toBeCloseTo(14.75 / 12.75, 9);
  expect(tauOf(2, 'Inner side 1')).toBe(tauOf(0, 'Inner side 1'));
  expect([undefined, 0].map((t_Delta) => warns(judged({ t_Delta }), 'too low'))).toEqual([true, false]);
  expect(failing(judged({ t_Delta: 6 }))).toContain('Centre bulkhead 2');
});

test('the five walls carry the whole shear force at the neutral axis', () => {
  const { rows, values } = judged({ t_Delta: 0 });
  const flow = (name, t_net50) => rows.find((row) => row.name === name).tau * t_net50;
  const total = 2 * flow('Side 1', 15.25) + 2 * flow('Inner side 1', 13.5) + flow('Centre bulkhead 2', 14.75);
  // Q S/I, where S/I of a box girder is about 1/(0.9 D).
  expect(total / ((74000 + 32253) / (0.9 * 21))).toBeCloseTo(1, 1);
  expectRounded(values, { Q: '106253' });
});

test("the section has the rule's corrosion additions, where less is typed", () => {
  const plates = changed(template.plates, 'name', { Deck: { t_c: 0 } });
  const section = { ...template, plates, stiffeners: changed(template.stiffeners, 'plate', { Bottom: { t_c: 1 } }) };
  expect(judged({}, section).values.I_y).toBe(judged().values.I_y);
});

test.each([
  [memberStress, 'M', (190e3 * 343.5) / 8.69],
  [memberStress, 'M_P', (143e3 * 343.5) / 8.69],
  [memberShear, 'Q', ((120 / 0.78) * 12.75) / 0.0125],
  [memberShear, 'Q_SW_P', ((105 / 0.78) * 12.75) / 0.0125],
])('$0.id: %s reaches its limit', (check, key, limit) => {
  expect([0.999, 1.001].map((share) => vary(check, { [key]: share * limit }).status)).toEqual(['pass', 'fail']);
});

test('a deduction that leaves no plate is refused', () => {
  expect(vary(memberShear, { t_Delta: 14.75 }).refused).toEqual(['t_Delta']);
});
