import { expect, test } from 'vitest';
import { planOf } from '../../../calc/evaluate/plan';
import { near } from '../../testing/near';
import { vary } from '../../testing/run';
import { sideFrame } from './sideFrame';

const unmet = (inputs) =>
  vary(sideFrame, inputs)
    .criteria.filter(({ met }) => met === false)
    .map(({ index }) => planOf(sideFrame).criteria[index].criterion.label.en);

// The example needs 1038.71 cm³ at 120 kN/m², and 5 × 120 × 0.86 × 7.6/173.945 = 22.5451 cm² before α_S.
test.each([
  [{}, { w_req: 1038.71, A_sh_req: 1.1 * 22.5451, t_w_min: 10.245 }],
  [{ empty_hold: false }, { A_sh_req: 22.5451 }],
  [{ alternate: false }, { w_req: (1038.71 * 0.36) / 0.42, A_sh_req: 22.5451 }],
  [{ phi: 60 }, { A_sh_req: (1.1 * 22.5451) / 0.866025 }],
  [{ p_L: 210 }, { w_req: (1038.71 * 150) / 120 }],
  [{ l: 4 }, { w_req: 1038.71 * (5 / 7.6) ** 2, A_sh_req: (1.1 * 22.5451 * 5) / 7.6 }],
  [{ foremost_hold: true }, { t_w_min: 1.15 * 10.245 }],
  [{ ballast_hold: true }, { w_req: 1038.71 / (1.125 * 0.42), w_bracket: (2 * 1038.71) / (1.125 * 0.42) }],
  [{ ballast_hold: true, l_B: 5 }, { w_req: 1038.71 }],
])('requirements: %j', (inputs, expected) => {
  expect(vary(sideFrame, inputs).values).toMatchObject(near(expected));
});

test('the brackets have the modulus of three net rectangles', () => {
  // Shell 860 × 16, flange 150 × 15.5, and webs 750 × 12 and 700 × 10.5.
  const { w_LB, w_UB } = vary(sideFrame).values;
  expect(w_LB / 3568.17).toBeCloseTo(1, 3);
  expect(w_UB / 3047.44).toBeCloseTo(1, 3);
});

test.each([
  [{}, []],
  [{ p: 165 }, ['Net section modulus']],
  [{ t_LB: 16.9 }, ['Thickness of the lower bracket']],
  [{ t_UB: 14.9 }, ['Thickness of the upper bracket']],
  [{ h_LB: 500 }, ['Modulus of the lower bracket']],
  [{ h_UB: 500 }, ['Modulus of the upper bracket']],
  [{ h_LB: 922 }, []],
  [{ h_LB: 923 }, ['Slenderness of the lower bracket']],
  [{ type: 'angle', h_LB: 773 }, []],
  [{ type: 'angle', h_LB: 774 }, ['Slenderness of the lower bracket']],
  [{ b_f: 328 }, []],
  [{ b_f: 329 }, ['Flange outstand of the lower bracket']],
  [{ t_w: 14.7 }, ['Minimum web thickness']],
])('%j leaves unmet: %j', (inputs, expected) => {
  expect(unmet(inputs).filter((label) => !label.includes('asymmetric'))).toEqual(expected);
});

test('without its brackets the frame is incomplete, and a flat bar is refused', () => {
  expect(vary(sideFrame, { h_LB: '', h_UB: '' }).complete).toBe(false);
  expect(vary(sideFrame, { type: 'flat' }).refused).toEqual(['type']);
});

test.each([
  [{}, []],
  [{ L: 190 }, ['An asymmetric frame is for ships under 190 m']],
  [{ R_eH: 315 }, ['An asymmetric frame is of mild steel']],
  [{ R_eH_frame: 315 }, ['An asymmetric frame is of mild steel']],
  [{ L: 222, R_eH: 315, type: 'tee' }, []],
])('3/6/8.3.1 on asymmetric frames: %j', (inputs, expected) => {
  for (const type of ['angle', 'bulb']) {
    const failed = unmet({ type, h_w: 430, b_f: 120, L: 189.9, R_eH: 235, ...inputs });
    expect(failed.filter((label) => label.includes('asymmetric'))).toEqual(expected);
  }
});
