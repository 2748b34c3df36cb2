import { expect, test } from 'vitest';
import { size } from '../../../calc/aids/sizing';
import { BULBS, findBulb } from '../../../hull/bulbCatalogue';
import { near } from '../../testing/near';
import { vary, warns } from '../../testing/run';
import { variationsOf } from '../../testing/variations';
import { stiffenerBuckling } from './stiffenerBuckling';

// Model-computed. To work a row out again, change the example so, sum the net rectangles for I and Z, and take
// η = (σ_a + (M_0 + M_1)/Z) S/R_eH by 6/3/4.2 and η_T = σ_a S/(κ_T R_eH) by 6/3/4.3.
test.each([
  [{ location: 'hold' }, { eta: 0.664566, eta_T: 0.571408 }],
  [{ location: 'other' }, { eta: 0.577883, eta_T: 0.571408 }],
  [{ location: 'local' }, { eta: 0.635672, eta_T: 0.628549 }],
  [{ p_side: 'stiffener' }, { eta: 0.917923, eta_T: 0.571408 }],
  [{ p: 0 }, { eta: 0.599606, eta_T: 0.571408 }],
  [{ sigma_x: -150 }, { eta: 0.0972985, eta_T: 0.0 }],
  [{ tau: -150 }, { eta: 0.66997, eta_T: 0.571408 }],
  [
    { l: 1600, tau: 170 },
    { eta: 0.624261, eta_T: 0.537572 },
  ],
  [
    { l: 1700, tau: 170 },
    { eta: 0.628393, eta_T: 0.541918 },
  ],
  [{ sigma_y: 50 }, { eta: 0.674497, eta_T: 0.571408 }],
  [
    { sigma_y: 50, psi: 0 },
    { eta: 0.669468, eta_T: 0.571408 },
  ],
  [
    { sigma_y: 50, psi: -1 },
    { eta: 0.667001, eta_T: 0.571408 },
  ],
  [{ sigma_y: -50 }, { eta: 0.664566, eta_T: 0.571408 }],
  [{ ends: 'sniped' }, { eta: 1.026247, eta_T: 0.571408 }],
  [
    { ends: 'sniped', p: 0 },
    { eta: 0.77929, eta_T: 0.571408 },
  ],
  [
    { ends: 'sniped', p_side: 'stiffener' },
    { eta: 2.311477, eta_T: 0.571408 },
  ],
  [
    { ends: 'sniped', p_side: 'stiffener', p: 5 },
    { eta: 0.784347, eta_T: 0.571408 },
  ],
  [
    { s: 2600, l: 3000, h_w: 500, p: 20 },
    { eta: 0.622391, eta_T: 0.841795 },
  ],
  [{ t_p: 35 }, { eta: 0.627324, eta_T: 0.561336 }],
  [{ type: 'angle' }, { eta: 0.664566, eta_T: 0.531456 }],
  [{ type: 'bulb' }, { eta: 0.673487, eta_T: 0.575539 }],
  [
    { type: 'flat', h_w: 250, t_w: 20 },
    { eta: 0.736264, eta_T: 0.576384 },
  ],
  [
    { l: 850, b_f: 300 },
    { eta: 0.602416, eta_T: 0.47619 },
  ],
])('utilisations: %j', (inputs, expected) => {
  expect(vary(stiffenerBuckling, inputs).values).toMatchObject(near(expected));
});

test('either mode fails it', () => {
  const statuses = (inputs, stresses) =>
    stresses.map((sigma_x) => vary(stiffenerBuckling, { ...inputs, sigma_x }).status);
  expect(statuses({}, [238, 239])).toEqual(['pass', 'fail']);
  expect(statuses({ type: 'flat', h_w: 350, t_w: 13, p: 0, location: 'other' }, [112, 113])).toEqual(['pass', 'fail']);
});

test('beyond the elastic limit it fails, with no negative moment', () => {
  const { status, values } = vary(stiffenerBuckling, { type: 'flat', h_w: 100, t_w: 15, l: 6000 });
  expect(values.p_z).toBeGreaterThan(values.c_f);
  expect([status, values.M_0, values.eta]).toEqual(['fail', undefined, undefined]);
});

test('the span is at least the spacing', () => {
  expect(vary(stiffenerBuckling, { l: 849 }).refused).toEqual(['l']);
});

test('"Size it" finds a bulb that passes where no lighter one does', () => {
  const inputs = { ...stiffenerBuckling.example, type: 'bulb', l: 4500 };
  const sized = size(stiffenerBuckling, { inputs }, 'profile');
  const passes = ({ name }) => vary(stiffenerBuckling, { ...inputs, type: 'bulb', profile: name }).status === 'pass';
  expect(findBulb(sized.inputs.profile).A).toBe(Math.min(...BULBS.filter(passes).map(({ A }) => A)));
});

// Model-computed: with no pressure, η is 1.159 at 150 N/mm² and 0.568 at 100.
test('a pass that rests on a light pressure behind the plate is pointed out', () => {
  const slender = { location: 'other', type: 'flat', h_w: 120, t_w: 12, t_p: 17, t_c_p: 3, s: 600, tau: 0, p: 5 };
  const { status, values, advisories } = vary(stiffenerBuckling, slender);
  expect(values).toMatchObject(near({ eta: 0.594405 }));
  expect([status, advisories.length]).toEqual(['pass', 1]);
  expect(vary(stiffenerBuckling, { ...slender, p: 0 })).toMatchObject({ status: 'fail', advisories: [] });
  expect(vary(stiffenerBuckling, { ...slender, sigma_x: 100 }).advisories).toEqual([]);
});

// Model-computed as above. Taken alone, the sniped formulas give the unloaded flat bar 0.754.
test.each([
  [{ type: 'tee', h_w: 250, t_w: 11, b_f: 90, t_f: 14, s: 800, l: 3400, sigma_x: 190, p: 110 }, 1.059437, 2.515597],
  [{ type: 'flat', h_w: 120, t_w: 12, s: 600, p: 0 }, 1.158741, 1.158741],
])('sniping the ends of %j does not save it', (given, fixed, sniped) => {
  const inputs = { location: 'other', tau: 0, p_side: 'stiffener', t_p: 17, t_c_p: 3, ...given };
  expect(vary(stiffenerBuckling, inputs).values).toMatchObject(near({ eta: fixed }));
  expect(vary(stiffenerBuckling, { ...inputs, ends: 'sniped' })).toMatchObject({
    status: 'fail',
    values: near({ eta: sniped }),
  });
});

test('freeing the ends never helps', () => {
  const slender = { ...stiffenerBuckling.example, h_w: 120, l: 3600, p: 30 };
  let failures = 0;
  for (const example of [stiffenerBuckling.example, slender]) {
    for (const inputs of variationsOf({ ...stiffenerBuckling, example }, 150)) {
      const [fixed, sniped] = ['fixed', 'sniped'].map((ends) => vary(stiffenerBuckling, { ...inputs, ends }));
      if (sniped.values.eta < fixed.values.eta) expect.fail(JSON.stringify(inputs));
      if (fixed.status !== 'fail') continue;
      failures++;
      expect(sniped.status, JSON.stringify(inputs)).toBe('fail');
    }
  }
  expect(failures).toBeGreaterThan(30);
});

test('warns where only the constant 0.21 lets it pass', () => {
  const tee = { location: 'other', s: 800, l: 4500, R_eH: 355, tau: 0, p: 0, h_w: 400, t_w: 12, t_p: 22, t_c_p: 3 };
  const results = [190, 221, 240].map((sigma_x) => vary(stiffenerBuckling, { ...tee, sigma_x }));
  expect(results.map(({ status }) => status)).toEqual(['pass', 'pass', 'fail']);
  expect(results.map((result) => warns(result, 'curve b'))).toEqual([false, true, false]);
  const { lambda_T, eta_T_b } = results[1].values;
  // Curve b solves (1 − κ)(1 − κλ²) = 0.34 (λ − 0.2) κ.
  const kappa = 221 / (355 * eta_T_b);
  expect((1 - kappa) * (1 - kappa * lambda_T ** 2)).toBeCloseTo(0.34 * (lambda_T - 0.2) * kappa, 9);
});
