import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluate } from '../../../calc/evaluate/evaluate';
import { workedCards } from '../../../calc/worked/steps';
import { run } from '../../testing/run';
import { variationsOf } from '../../testing/variations';
import { stiffener } from './stiffener';
import { stiffenerBuckling } from './stiffenerBuckling';

const SAMPLES = 400;
const growths = fc.sample(fc.integer({ min: 101, max: 150 }), { seed: 20060401, numRuns: SAMPLES + 1 });

/** Wherever `passes` holds for a variation of `example`, it still holds with `key` made larger. */
function expectNoWorse(check, example, key, passes, held = {}) {
  let tried = 0;
  variationsOf({ ...check, example }, SAMPLES).forEach((varied, n) => {
    const inputs = { ...varied, ...held };
    if (!passes(run(check, inputs))) return;
    tried++;
    const more = { ...inputs, [key]: (inputs[key] * growths[n]) / 100 };
    const result = run(check, more);
    if (result.problems.length === 0) expect(passes(result), JSON.stringify(more)).toBe(true);
  });
  expect(tried).toBeGreaterThan(20);
}

const passed = ({ status }) => status === 'pass';

// The limits on proportions are not strength: a deeper web or a wider flange may break them.
test.each(['h_w', 't_w', 'b_f', 't_f', 't_p'])('a greater %s never loses the modulus or shear area', (key) => {
  const example = { ...stiffener.example, type: 'tee', profile: undefined, h_w: 320, t_w: 12, b_f: 120, t_f: 16 };
  expectNoWorse(stiffener, example, key, ({ values }) => values.w >= values.w_req && values.A_sh >= values.A_sh_req);
});

// The rule's formulas allow no wider claim: the last test shows each way in which more steel does harm.
const continuous = { ends: 'fixed' };

test.each(['b_f', 't_f'])('a greater %s never makes a continuous stiffener buckle', (key) => {
  expectNoWorse(stiffenerBuckling, stiffenerBuckling.example, key, passed, continuous);
});

test.each(['h_w', 't_w'])('a greater %s never makes a continuous stiffener buckle laterally', (key) => {
  expectNoWorse(stiffenerBuckling, stiffenerBuckling.example, key, ({ values }) => values.eta <= 1, continuous);
});

const plain = {
  location: 'other',
  ends: 'fixed',
  s: 600,
  l: 2550,
  R_eH: 315,
  sigma_x: 150,
  tau: 0,
  p: 0,
  t_c: 3,
  t_c_p: 3,
};
const flat = { type: 'flat', h_w: 120, t_w: 12, t_p: 12 };
const deepTee = { type: 'tee', h_w: 400, t_w: 9, b_f: 150, t_f: 16, t_p: 10, s: 850, sigma_x: 262 };
const snipedAngle = { type: 'angle', h_w: 120, t_w: 15, b_f: 120, t_f: 16, t_p: 12, ends: 'sniped' };
const snipedFlat = { type: 'flat', h_w: 200, t_w: 20, t_p: 20, ends: 'sniped', s: 850, l: 5000, sigma_x: 100 };

// Model-computed as in stiffenerBuckling.test.ts, once for each size.
test.each([
  ['a thicker plate', flat, { t_p: 17 }, 'eta', [0.893148, 1.158741]],
  ['A deeper or thicker web', { ...flat, h_w: 150, t_w: 9, t_p: 15 }, { h_w: 200 }, 'eta_T', [0.78978, 1.187523]],
  ['A deeper or thicker web', deepTee, { t_w: 15 }, 'eta_T', [0.985813, 1.009139]],
  ['A heavier one is further off', snipedAngle, { t_f: 21 }, 'eta', [0.963414, 1.038041]],
  ['once M_1 exceeds M_0', { ...snipedFlat, p: 13, p_side: 'stiffener' }, { t_p: 25 }, 'eta', [0.7032, 1.164008]],
])('where more steel makes it buckle, the card says "%s"', (words, given, more, key, utilisations) => {
  const results = [{}, more].map((change) =>
    evaluate(stiffenerBuckling, { inputs: { ...plain, ...given, ...change } }),
  );
  expect(results.map(({ status }) => status)).toEqual(['pass', 'fail']);
  expect(results.map(({ values }) => values[key])).toEqual(utilisations.map((value) => expect.closeTo(value, 5)));
  const notes = workedCards(stiffenerBuckling, results[1]).flatMap(({ lines }) =>
    lines.map((line) => line.notes ?? line.note),
  );
  expect(JSON.stringify(notes)).toContain(words);
});
