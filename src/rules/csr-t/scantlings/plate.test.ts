import { expect, test } from 'vitest';
import { expectValues } from '../../testing/expectValues';
import { run, vary } from '../../testing/run';
import { plate } from './plate';

const UNLOADED = { load: undefined, p: undefined, sigma_X: undefined };

// Table 8.2.4 with σ_hg/R_eH = 0.4, 0.1 or 0.
test.each([
  ['longitudinal', 'S', -126, 0.7],
  ['longitudinal', 'S', 31.5, 0.8],
  ['longitudinal', 'S+D', 126, 0.85],
  ['longitudinal', 'S+D', 31.5, 0.95],
  ['transverse', 'S', 126, 0.5],
  ['transverse', 'S', 0, 0.8],
  ['transverse', 'S+D', -126, 0.65],
  ['transverse', 'S+D', 0, 0.95],
  ['transverse', 'A', 126, 1],
  ['none', 'S', undefined, 0.8],
  ['none', 'S+D', undefined, 1],
])('%s framing under %s at %d N/mm²: C_a = %d', (framing, load, sigma_X, C_a) => {
  const t_pressure = 0.0158 * 812 * Math.sqrt(236.9 / (C_a * 315));
  expectValues(vary(plate, { framing, load, sigma_X }), { C_a, t_pressure });
});

test('a short panel is thinner', () => expectValues(vary(plate, { s: 840, l: 1 }), { alpha_p: 0.8 }));

test.each([
  ['S', 0.75],
  ['S+D', 0.9],
])('a corrugation under %s takes C_a = %d', (load, C_a) => {
  const result = vary(plate, { member: 'corrugation', s: 1200, load, sigma_X: undefined });
  expectValues(result, { t_pressure: 0.0158 * 1200 * Math.sqrt(236.9 / (C_a * 315)) });
});

test.each([
  ['keel', true, 12.5],
  ['bottom', true, 10.5],
  ['side', true, 10.5],
  ['deck', true, 8.5],
  ['bulkhead', true, 8.5],
  ['centre_girder', false, 10.5],
  ['side_girder', true, 9.5],
  ['stringer', false, 8],
  ['stringer', true, 8.5],
  ['other', false, 6.5],
])('the minimum of %s (tight: %s) at 200 m is %d mm, and grows no more past 300 m', (member, tight, t_min) => {
  const at = (L) => vary(plate, { L, member, tight, contact_zone: false });
  expectValues(at(200), { t_min });
  expect(at(340).values.t_min).toBe(at(300).values.t_min);
});

test('the offered thickness is judged against the rounded requirement', () => {
  expect([12.4, 12.5].map((t_net) => vary(plate, { t_net }).status)).toEqual(['fail', 'pass']);
  expect(vary(plate, { t_net: undefined }).status).toBe('info');
});

test('quay contact counts for the taper, and the proportions do not', () => {
  const side = { member: 'side', s: 850, p: 50, B: 60, T_SC: 22.5 };
  expectValues(vary(plate, side), { t_contact: (26 * 1.55 * 1350 ** 0.25) / Math.sqrt(315), t_req: 14, t_m: 14 });
  expectValues(vary(plate, { ...side, contact_zone: false }), { t_req: 11.5 });
  const deck = { member: 'deck', s: 1000, p: 50, R_eH: 235, sigma_X: 0 };
  expectValues(vary(plate, deck), { t_slender: 10, t_m: 9 });
  expect([9.9, 10].map((t_net) => vary(plate, { ...deck, t_net }).status)).toEqual(['fail', 'pass']);
  expect(vary(plate, { ...deck, t_net: 9, rounded: true }).status).toBe('pass');
  expectValues(vary(plate, { ...deck, ...UNLOADED, member: 'other', tight: false }), { t_slender: 8 });
});

test('an unstiffened bilge, and the plating beside it', () => {
  const bilge = { L: 234, member: 'bilge', R_eH: 315, r_0: 1600, a: 100, b: 300, S_t: 4.2, P_ex: 231, t_net: 14.5 };
  expectValues(run(plate, bilge), { r: 1800, t_arch: Math.cbrt(1800 ** 2 * 4.2 * 231) / 100, t_req: 14.5 });
  expect(run(plate, bilge).complete).toBe(false);
  expect([14.5, 15].map((t_adjacent) => run(plate, { ...bilge, t_adjacent }).status)).toEqual(['pass', 'fail']);
  expectValues(vary(plate, { t_bilge: 16.1 }), { t_req: 16, t_m: 12.5 });
});

test('the keel is at least 800 + 5L mm broad', () => {
  expect([1969, 1970].map((b_keel) => vary(plate, { member: 'keel', b_keel }).status)).toEqual(['fail', 'pass']);
});

test('a case that leaves no permissible stress fails any plate, and governs', () => {
  const load_cases = [
    { name: 'deep', load: 'S+D', p: 200, sigma_X: 0 },
    { name: 'bent', load: 'S', p: 1, sigma_X: 290 },
  ];
  const result = vary(plate, { ...UNLOADED, framing: 'transverse', load_cases, t_net: 90 });
  expect([result.status, result.governing]).toEqual(['fail', 'bent']);
});

test('a span typed short of the spacing is refused', () => expect(vary(plate, { l: 0.8 }).refused).toEqual(['l']));
