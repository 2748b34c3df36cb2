import { expect, test } from 'vitest';
import { size } from '../../../calc/aids/sizing';
import { noFindings } from '../../../calc/evaluate/findings';
import { linkId } from '../../../calc/evaluate/result';
import { near } from '../../testing/near';
import { advises, vary, warns } from '../../testing/run';
import { plate } from './plate';

// Model-computed. To work a row out again, change the example so and take t = 15.8 c_a c_r s √(p/(λ_P R_Y)) of 6/1/3.2,
// or the formula that the card prints for a bilge or a corrugation.
test.each([
  [{ l: 0.85 }, { t_pressure: 9.50179 }],
  [{ l: 1.7 }, { t_pressure: 12.3099 }],
  [{ l: 5 }, { t_pressure: 13.4693 }],
  [{ sigma_X: -150 }, { t_pressure: 13.4693 }],
  [{ sigma_X: 30 }, { t_pressure: 12.097 }],
  [{ sigma_X: 40 }, { t_pressure: 12.1631 }],
  [{ framing: 'transverse' }, { t_pressure: 16.1989 }],
  [{ framing: 'transverse', sigma_X: 10 }, { t_pressure: 12.097 }],
  [{ framing: 'none' }, { t_pressure: 12.097 }],
  [{ r: 2 }, { t_pressure: 10.6071 }],
  [{ r: 0.5 }, { t_pressure: 5.38772 }],
  [{ R_eH: 235 }, { t_pressure: 15.9615 }],
  [{ R_eH: 355 }, { t_pressure: 12.79 }],
  [{ R_eH: 390 }, { t_pressure: 12.3346 }],
  [{ condition: 'testing' }, { t_pressure: 11.1997 }],
  [{ member: 'hopper', condition: 'flooded', boundary: 'other' }, { t_pressure: 12.5602 }],
  [{ member: 'bulkhead', framing: 'none', condition: 'flooded', boundary: 'collision' }, { t_pressure: 12.4113 }],
  [{ member: 'corrugation', condition: 'flooded' }, { t_pressure: 10.8457 }],
  [{ member: 'bilge', framing: 'transverse', s_b: 0.8, r: 1.8 }, { t_pressure: 7.55491 }],
])('thickness for the pressure: %j', (inputs, expected) => {
  expect(vary(plate, inputs).values).toMatchObject(near(expected));
});

test.each([
  ['keel', 14.25],
  ['bottom', 12.25],
  ['inner_bottom', 12.25],
  ['deck', 9],
  ['side', 12.75],
  ['bilge', 12.75],
  ['inner_side', 10.5],
  ['hopper', 10.5],
  ['topside', 10.5],
  ['bulkhead', 9],
  ['corrugation', 9],
  ['wash_bulkhead', 6.5],
  ['accommodation_deck', 5],
  ['web', 9],
  ['end_web', 10.5],
])('the minimum for %s at L = 225 m', (member, t_min) => {
  expect(vary(plate, { member, L: 225, contact_zone: false }).values.t_min).toBeCloseTo(t_min, 9);
});

test('the minimum governs a light load, and a tie rounds up', () => {
  expect(vary(plate, { p: 0, L: 225 }).values.t_req).toBe(12.5);
  expect(vary(plate, { p: 0, L: 224.9 }).values.t_req).toBe(12);
});

test('the side shell about the waterline has a further minimum', () => {
  const side = { member: 'side', p: 50, B: 32, T_SC: 8, R_eH: 235, s: 1.1 };
  expect(vary(plate, side).values).toMatchObject(
    near({ t_contact: (28 * 1.8 * 4) / Math.sqrt(235), t_req: 13, z_contact: 10.2 }),
  );
  expect(vary(plate, { ...side, T_SC: 14 }).values.z_contact).toBe(17.5);
  expect(vary(plate, { ...side, contact_zone: false }).values.t_req).toBe(12.5);
});

test('it is judged on the rounded requirement', () => {
  expect(vary(plate, { p: 225, t_net: 13.5 }).status).toBe('pass');
  expect(vary(plate, { t_net: 13.49 }).status).toBe('fail');
  expect(vary(plate, { t_net: '' }).status).toBe('info');
});

test.each(['keel', 'bilge'])('the %s is no thinner than the shell beside it', (member) => {
  expect(vary(plate, { member, t_net: 16, t_adjacent: 16 }).status).toBe('pass');
  expect(vary(plate, { member, t_net: 16, t_adjacent: 16.5 }).status).toBe('fail');
});

test('scope', () => {
  expect([89.9, 90, 349.9, 350].map((L) => vary(plate, { L, t_net: 20 }).status)).toEqual([
    'not-applicable',
    'pass',
    'pass',
    'not-applicable',
  ]);
  const flooded = (member) =>
    vary(plate, { member, condition: 'flooded', boundary: 'other', contact_zone: false }).status;
  for (const member of ['keel', 'bottom', 'bilge', 'side']) expect(flooded(member)).toBe('not-applicable');
  expect(flooded('inner_bottom')).toBe('pass');
});

test('inputs outside the formula are refused at their field', () => {
  expect(vary(plate, { sigma_X: 301, framing: 'transverse' }).status).toBe('fail');
  expect(vary(plate, { sigma_X: -302 }).refused).toEqual(['sigma_X']);
  expect(vary(plate, { l: 0.84 }).refused).toEqual(['l']);
  expect(vary(plate, { r: 0.42 }).refused).toEqual(['r']);
  expect(vary(plate, { R_eH: 300 }).refused).toEqual(['R_eH']);
});

const load_cases = [
  { name: 'H1', p: 240, sigma_X: 20 },
  { name: 'F2', p: -220, sigma_X: -150 },
  { name: 'R1', p: 90, sigma_X: 190 },
];

test('the case that asks for most governs, though another has more pressure or stress', () => {
  const { governing, values, rows } = vary(plate, { load_cases });
  expect(governing).toBe('F2');
  expect(values).toMatchObject(near({ p: 220, sigma_X: -150, t_pressure: 13.4693 }));
  expect(rows.map(({ name }) => name)).toEqual(['H1', 'F2', 'R1']);
  expect(vary(plate, { load_cases, framing: 'none' }).governing).toBe('H1');
});

test('a case at yield is refused, not passed over', () => {
  const { status, problems } = vary(plate, { load_cases: [...load_cases, { p: 1, sigma_X: 310 }] });
  expect([status, problems[0].row, problems[0].column]).toEqual(['cannot-compute', 3, 'sigma_X']);
});

test('links name the governing case', () => {
  const origin = { from: 'Loads', ...noFindings() };
  const [p, cases] = [
    { link: 'loads', key: 'p' },
    { link: 'loads', key: 'cases' },
  ];
  const links = {
    [linkId(p)]: { ...origin, value: 220, nature: { unit: 'kN/m²' }, tag: 'P1' },
    [linkId(cases)]: { ...origin, rows: load_cases, natures: { p: { unit: 'kN/m²' }, sigma_X: { unit: 'N/mm²' } } },
  };
  expect(vary(plate, { p }, { links }).governing).toBe('P1');
  expect(vary(plate, { load_cases: cases }, { links }).governing).toBe('F2');
});

test.each([
  [220, 13.5],
  [230, 14],
  [50, 12],
])('"Size it" finds the least plate for p = %d', (p, t_net) => {
  expect(size(plate, { inputs: { ...plate.example, p, t_net: '' } }, 't_net')).toEqual({
    inputs: { t_net },
    passes: true,
  });
});

test.each([
  ['keel', '9/1/5.2'],
  ['bottom', '9/1/5.2'],
  ['side', '6/1/2.5'],
  ['deck', '6/1/2.6'],
  ['hopper', '6/1/2.7'],
  ['inner_bottom', '12/1'],
])('says of the %s that %s is not checked', (member, clause) => {
  expect(advises(vary(plate, { member, contact_zone: false }), clause)).toBe(true);
  expect(advises(vary(plate, { member: 'bulkhead' }), clause)).toBe(false);
});

test('says so when it passes on no pressure', () => {
  const cases = (...pressures) => ({ load_cases: pressures.map((p) => ({ p, sigma_X: 100 })) });
  const loads = [{ p: 0 }, cases(0, 0), { p: 1 }, cases(0, -1)];
  expect(loads.map((inputs) => advises(vary(plate, inputs), 'No pressure'))).toEqual([true, true, false, false]);
});

test('warns where the bilge passes by the print and fails by the commentary', () => {
  const bilge = { member: 'bilge', framing: 'transverse', s_b: 0.85, r: 1.6, t_net: 20 };
  const results = [13, 20, 21].map((t_adjacent) => vary(plate, { ...bilge, t_adjacent }));
  expect(results.map((result) => [result.status, warns(result, '6/1/2.3.3')])).toEqual([
    ['pass', true],
    ['pass', false],
    ['fail', false],
  ]);
});

test.each([
  ['framing', { framing: 'none', sigma_X: '', member: 'bulkhead' }, { framing: 'none', sigma_X: '' }],
  ['r', { r: 2 }, { r: 2, member: 'inner_bottom' }],
])('questions a %s that helps', (key, sound, slip) => {
  const warned = (inputs) => vary(plate, inputs).warnings.map(({ input }) => input);
  expect([warned(sound), warned(slip)]).toEqual([[], [key]]);
});
