import { expect, test } from 'vitest';
import { size } from '../../../calc/aids/sizing';
import { near } from '../../testing/near';
import { advises, vary, warns } from '../../testing/run';
import { stiffener } from './stiffener';

// Model-computed. To work a row out again, change the example so and take w = p s l² 10³/(m λ_S R_Y) and
// A_sh = 5 p s l/(τ_a sin φ) of 6/2/3.2, or under slamming those of 9/1/5.3.
test.each([
  [{ sigma_X: -150 }, { w_req: 485.909, A_sh_req: 13.7069 }],
  [{ sigma_X: 85 }, { w_req: 373.702, A_sh_req: 13.7069 }],
  [{ sigma_X: 92 }, { w_req: 378.525, A_sh_req: 13.7069 }],
  [{ member: 'horizontal' }, { w_req: 373.702, A_sh_req: 13.7069 }],
  [
    { member: 'vertical', p_U: 200, p_L: 230 },
    { w_req: 448.442, A_sh_req: 13.7069 },
  ],
  [
    { member: 'vertical', p_U: 200, p_L: 260 },
    { w_req: 468.826, A_sh_req: 14.3299 },
  ],
  [{ condition: 'testing' }, { w_req: 320.316, A_sh_req: 13.0542 }],
  [
    { condition: 'flooded', boundary: 'other' },
    { w_req: 316.897, A_sh_req: 13.7069 },
  ],
  [
    { condition: 'flooded', boundary: 'other', sigma_X: 0 },
    { w_req: 252.249, A_sh_req: 13.7069 },
  ],
  [
    { condition: 'flooded', boundary: 'collision', member: 'horizontal' },
    { w_req: 295.028, A_sh_req: 13.7069 },
  ],
  [
    { condition: 'slamming', intermediate: false },
    { w_req: 241.263, A_sh_req: 10.925 },
  ],
  [
    { condition: 'slamming', intermediate: true },
    { w_req: 313.642, A_sh_req: 10.925 },
  ],
  [{ phi: 75 }, { w_req: 485.909, A_sh_req: 13.7069 }],
  [{ phi: 74 }, { w_req: 485.909, A_sh_req: 14.2593 }],
  [{ phi: 50 }, { w_req: 485.909, A_sh_req: 17.8931 }],
])('requirements: %j', (inputs, expected) => {
  expect(vary(stiffener, inputs).values).toMatchObject(near(expected));
});

// Model-computed by summing the net rectangles of plate (the lesser of s and 0.2 l wide), web and flange.
test.each([
  [{ profile: 'HP300x12' }, { w: 581.256, A_sh: 27.0 }],
  [
    { profile: 'HP300x12', l: 5 },
    { w: 598.335, A_sh: 27.0 },
  ],
  [
    { profile: 'HP300x12', phi: 75 },
    { w: 581.256, A_sh: 27.0 },
  ],
  [
    { profile: 'HP300x12', phi: 60 },
    { w: 503.382, A_sh: 27.0 },
  ],
  [
    { profile: '', h_w: 100, t_w: 8 },
    { w: 30.7251, A_sh: 5.0 },
  ],
  [
    { profile: '', h_w: 140, t_w: 8 },
    { w: 64.0075, A_sh: 7.0 },
  ],
  [
    { type: 'flat', h_w: 250, t_w: 18 },
    { w: 295.387, A_sh: 37.5 },
  ],
  [
    { type: 'tee', h_w: 300, t_w: 11, b_f: 120, t_f: 16 },
    { w: 673.878, A_sh: 24.0 },
  ],
  [
    { type: 'angle', h_w: 235, t_w: 10, b_f: 90, t_f: 15 },
    { w: 373.516, A_sh: 16.45 },
  ],
  [
    { type: 'tee', h_w: 300, t_w: 11, b_f: 400, t_f: 30 },
    { w: 2366.01, A_sh: 24.0 },
  ],
])('offered net properties: %j', (inputs, expected) => {
  expect(vary(stiffener, inputs).values).toMatchObject(near(expected));
});

/** Whether the criterion with this label is met; undefined where it does not apply. */
function meets(label, inputs) {
  const { criteria } = vary(stiffener, inputs);
  return criteria.find(({ index }) => stiffener.criteria[index].label.en === label)?.met;
}

const tee = { type: 'tee', h_w: 300, t_w: 11, b_f: 120, t_f: 13, R_eH: 235 };
const angle = { ...tee, type: 'angle' };
const flat = { type: 'flat', t_w: 13, R_eH: 235 };
const frame = { ...tee, member: 'side_frame', p_U: 0, p_L: 0, L: 200 };

test.each([
  ['Net section modulus', {}, 'p', 263, 264],
  ['Net shear area', { l: 1 }, 'p', 1105, 1106],
  ['Minimum web thickness', { ...tee, L: 200 }, 't_w', 9, 8.9],
  ['Minimum web thickness', { ...tee, L: 340 }, 't_w', 10.5, 10.4],
  ['Minimum web thickness', { ...frame, foremost_hold: false }, 't_w', 12.75, 12.7],
  ['Minimum web thickness', frame, 't_w', 14.22, 14.2],
  ['Web against the required plate', tee, 't_p_req', 20, 20.5],
  ['Maximum web thickness', tee, 't_w', 30.9, 31],
  ['Web slenderness', flat, 'h_w', 199, 200],
  ['Web slenderness', { ...flat, R_eH: 315 }, 'h_w', 176, 177],
  ['Web slenderness', tee, 'h_w', 520, 521],
  ['Web slenderness', { ...tee, R_eH: 355 }, 'h_w', 441, 442],
  ['Web slenderness', angle, 'h_w', 440, 441],
  ['Flange slenderness', tee, 'b_f', 330, 331],
  ['Flange slenderness', angle, 'b_f', 165, 166],
  ['Flange area', tee, 'b_f', 40, 39],
])('%s with %j: %s = %d meets it and %d does not', (label, inputs, key, good, bad) => {
  expect([good, bad].map((value) => meets(label, { ...inputs, [key]: value }))).toEqual([true, false]);
});

test('the required plate is asked for only where the offered one cannot settle the web', () => {
  expect(vary(stiffener, { t_p_req: '', t_p: 25.5 }).status).toBe('pass');
  expect(vary(stiffener, { t_p_req: '', t_p: 26 }).refused).toEqual(['t_p_req']);
  expect(vary(stiffener, { t_p: 26 }).status).toBe('pass');
});

test('without a profile it gives the requirements alone', () => {
  expect(vary(stiffener, { type: '', t_c: '', t_p: '', t_c_p: '', t_p_req: '' }).status).toBe('info');
});

test('the load on a web stiffener', () => {
  expect(vary(stiffener, { p_inertial: 20 }).values.W).toBeCloseTo(36125, 6);
});

test('inputs outside the formulas are refused at their field', () => {
  expect(vary(stiffener, { phi: 49.9 }).refused).toEqual(['phi']);
  expect(vary(stiffener, { sigma_X: 302 }).refused).toEqual(['sigma_X']);
  expect(vary(stiffener, { t_c: 12 }).refused).toEqual(['t_c']);
  expect(vary(stiffener, { t_c_p: 17 }).refused).toEqual(['t_c_p']);
  expect(vary(stiffener, { ...tee, t_f: 3 }).refused).toEqual(['t_c']);
  expect(vary(stiffener, { profile: '', h_w: 59, t_w: 6 }).refused).toEqual(['h_w']);
  expect(vary(stiffener, { l: 0.425 }).refused).toEqual(['l']);
});

test('bending and shear each take their own worst case, and the nearer to its limit is named', () => {
  const load_cases = [
    { name: 'H1', p: -240, sigma_X: 20 },
    { name: 'F2', p: 220, sigma_X: -150 },
  ];
  const { values, governing } = vary(stiffener, { load_cases });
  expect(values).toMatchObject(near({ w_req: 485.909, A_sh_req: (13.7069 * 240) / 220 }));
  expect(governing).toBe('F2');
  expect(vary(stiffener, { load_cases, l: 1 }).governing).toBe('H1');
  expect(vary(stiffener, { load_cases, type: '' }).governing).toBe('F2');
});

test.each([
  [60, 'JIS180x9.5'],
  [150, 'HP260x10'],
  [220, 'HP280x12'],
  [500, 'HP400x13'],
])('"Size it" finds the lightest bulb for p = %d', (p, profile) => {
  const inputs = { ...stiffener.example, ...tee, R_eH: 315, type: 'bulb', profile: '', p };
  expect(size(stiffener, { inputs }, 'profile')).toEqual({ inputs: { type: 'bulb', profile }, passes: true });
});

test('"Size it" claims no pass where no bulb is enough', () => {
  expect(size(stiffener, { inputs: { ...stiffener.example, l: 9 } }, 'profile')?.passes).toBeFalsy();
});

test('says so when it passes on no pressure', () => {
  const loads = [
    { p: 0 },
    { load_cases: [{ p: 0, sigma_X: 100 }] },
    { p: 1 },
    { member: 'vertical', p: 0, p_U: 0, p_L: 9 },
  ];
  expect(loads.map((inputs) => advises(vary(stiffener, inputs), 'No pressure'))).toEqual([true, true, false, false]);
});

test('says that the strength rule for side frames is not checked', () => {
  expect(advises(vary(stiffener, { member: 'side_frame', p_U: 200, p_L: 230 }), '6/2/3.3')).toBe(true);
});

// The web is 8 mm net, which is 40 % of a plate of 23 mm gross.
test('warns where the web has 40 % of the required plate but not of the offered one', () => {
  const webs = [{ t_p: 23 }, { t_p: 23.5 }, { t_p: 26, t_p_req: 20.5 }].map((plate) =>
    vary(stiffener, { profile: 'HP300x11', ...plate }),
  );
  expect(webs.map((result) => [result.status, warns(result, '40 %')])).toEqual([
    ['pass', false],
    ['pass', true],
    ['fail', false],
  ]);
});
