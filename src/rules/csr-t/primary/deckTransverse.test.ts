import { expect, test } from 'vitest';
import { run, vary } from '../../testing/run';
import { deckTransverse } from './deckTransverse';

const loaded = { P: 45, S: 3.6, l_bdg: 12, l_shr: 11.4, R_eH: 235, load: 'S+D' };
const bare = (changes) => run(deckTransverse, { ...loaded, ...changes });
const member = (changes) => vary(deckTransverse, changes);

// Model-computed, with no reduction.
const MODEL_A = { Z: 9732.165207, A: 80.068872 };
const MODEL_B = { Z: 14598.24781, A: 100.886779 };

test.each([
  [{}, MODEL_B, 1, 1],
  [{ stiff_connection: true }, MODEL_A, 1, 1],
  [{ reduce_moment: true }, MODEL_B, 0.8, 1],
  [{ fe_passed: true }, MODEL_B, 0.85, 0.85],
  [{ reduce_moment: true, fe_passed: true }, MODEL_B, 0.68, 0.85],
  [{ load: 'S' }, MODEL_B, 85 / 70, 85 / 70],
  [{ C_s: 0.425 }, MODEL_B, 2, 1],
  [{ C_t: 0.425 }, MODEL_B, 1, 2],
])('the requirements with %o', (changes, centre, onModulus, onArea) => {
  const { values, status } = bare(changes);
  expect(values.Z_side).toBeCloseTo(onModulus * MODEL_A.Z, 4);
  expect(values.A_side).toBeCloseTo(onArea * MODEL_A.A, 4);
  expect(values.Z_centre).toBeCloseTo(onModulus * centre.Z, 4);
  expect(values.A_centre).toBeCloseTo(onArea * centre.A, 4);
  expect(status).toBe('info');
});

test.each([
  ['Z', 6618, 6617, {}],
  ['Z_cl', 9927, 9926, {}],
  ['Z', 9927, 9926, { Z_cl: '' }],
  ['A', 68.1, 68, { A_cl: 100 }],
  ['A_cl', 85.8, 85.7, {}],
  ['A', 85.8, 85.7, {}],
  ['t_w', 8, 7.9, { t_w_req: '' }],
  ['t_f', 8, 7.9, { t_f_req: '' }],
  ['t_w', 12, 11.9, { t_w_req: 12 }],
  ['t_f', 10, 9.9, {}],
  ['h_w', 1200, 1199, {}],
  ['h_w', 1000, 999, { equivalent: true, h_slot: 400 }],
  ['I', 450000, 449999, {}],
])('%s passes at %d and fails at %d, with %o', (key, enough, tooLittle, changes) => {
  expect([enough, tooLittle].map((value) => member({ ...changes, [key]: value }).status)).toEqual(['pass', 'fail']);
});

test.each([
  [183, 8],
  [184, 8.5],
  [300, 10],
  [380, 10],
])('at L = %d the minimum thickness is %d', (L, t_min) => {
  expect(member({ L }).values.t_min).toBe(t_min);
});

test.each([
  [{ tank: 'wing' }, 2400],
  [{ tank: 'centre', h_wing: 1700 }, 1560],
  [{ tank: 'centre', h_wing: 1800 }, 1620],
  [{ b_tk: 20 }, 1200],
  [{ b_tk: 21 }, 1260],
])('%o needs a depth of %d', (changes, h_req) => {
  expect(member(changes).values.h_req).toBeCloseTo(h_req, 9);
});

test('a shallow web points to CI-T5', () => {
  expect(member().advisories).toEqual([]);
  for (const equivalent of [false, true]) expect(member({ h_w: 1000, equivalent }).advisories[0].en).toContain('CI-T5');
});

test('an offered value is not passed without what it is judged against', () => {
  expect(bare({ t_w: 12, h_w: 3000, I: 1e6 }).refused).toEqual(['L', 'tank', 'b_tk', 'I_req']);
  expect(member({ tank: 'centre' }).refused).toEqual(['h_wing']);
  expect(bare({ load: '', C_s: 0.85 }).refused).toEqual(['load']);
});
