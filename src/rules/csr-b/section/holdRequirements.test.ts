import { describe, expect, test } from 'vitest';
import { bulkCarrier } from '../../../hull/templates/bulkCarrier';
import { sectionFrom } from '../../../hull/templates/catalogue';
import { properties } from '../../hull/properties';
import { memberName } from '../../hull/survey';
import { surveyIn, surveyorOf } from '../../hull/survey/survey';
import { near } from '../../testing/near';
import { run, vary } from '../../testing/run';
import { accelerations } from '../loads/accelerations';
import { designLoad } from '../loads/designLoad';
import { KAMSARMAX } from '../loads/inputs';
import { sectionCheck } from './sectionCheck';

const template = sectionFrom(bulkCarrier);
const changed = (table, name, change, section = template) => ({
  ...section,
  [table]: section[table].map((row) => ((row.name ?? row.plate) === name ? { ...row, ...change } : row)),
});

/** The scantling list takes longest, so it is worked out only where it is asked for. */
function check(inputs = {}, section = template) {
  const result = vary(sectionCheck, inputs, { context: { section, verdictOnly: true } });
  const surveyor = surveyIn(result) && surveyorOf(sectionCheck, surveyIn(result));
  const named = (name) => surveyor.members.find((member) => memberName(member) === name);
  const jobs = (name, requirement) => surveyor.outcomeOf(named(name), requirement).worked;
  let listed = null;
  const strake = (name) => {
    listed ??= vary(sectionCheck, inputs, { context: { section } });
    return listed.rowsOf('strakes').find((row) => row.name === name);
  };
  return {
    ...result,
    strake,
    jobs,
    member: (name) => result.rows.find((row) => row.name === name),
    loadsOn: (name) => surveyor.model.loadsAt(named(name), named(name).at),
    valuesOf: (name, requirement) => jobs(name, requirement)[0]?.result.values,
  };
}

const first = check();
const { I_y, I_z, z_n, S } = run(properties, {}, { context: { section: template } }).values;
// UR S11 amidships.
const C = 10.75 - 0.78 ** 1.5;
const [M_WV_hog, M_WV_sag] = [0.19 * 0.87, 0.11 * 1.57].map((factor) => factor * C * 222 ** 2 * 32.26);
const Q_WV = 0.21 * C * 222 * 32.26 * 1.57;
const COILS = { no_coils: false, W: 20000, n_1: 2, n_3: 3, l_S: 1.5, coil_sides_apart: true };

describe('what a blank leaves unjudged', () => {
  test('the example is complete', () => {
    expect([first.status, first.complete, first.omissions]).toEqual(['pass', true, []]);
  });

  test.each([
    [{ M_GR: '' }, /^Grabs are not judged/],
    [{ no_coils: '' }, /^Steel coils are not judged/],
    [{ ...COILS, W: 10000, coil_sides_apart: '' }, /^The hopper and inner side under coils/],
    [{ M_SW_sag_F: '' }, /^Flooded boundaries are not judged/],
    [{ M_SW_hog_F: '' }, /^Hull girder bending in the flooded/],
    [{ Q_SW_F: '' }, /^Hull girder shear in the flooded/],
  ])('%j is named', (inputs, words) => {
    const { status, complete, omissions } = check(inputs);
    expect([status, complete]).toEqual(['pass', false]);
    expect(omissions.map(({ message }) => message.en)).toContainEqual(expect.stringMatching(words));
  });

  test('a single side without its frames is named', () => {
    const { complete, omissions } = check({}, { ...template, frames: undefined });
    expect([complete, omissions[0].places]).toEqual([false, ['Side P1']]);
  });

  test('only a BC-C ship may do without grabs, and it needs no flooded moments', () => {
    const none = { no_grabs: true, M_GR: '', M_SW_hog_F: '', M_SW_sag_F: '', Q_SW_F: '' };
    expect(check(none).refused).toEqual(['no_grabs']);
    const light = check({ ...none, heavy_cargo: false });
    expect([light.complete, light.strake('Hopper').t_grab]).toEqual([true, undefined]);
    expect(light.strake('Hopper').t_flooding).toBeGreaterThan(10);
    expect(light.valuesOf('Side F1', 'frame').alpha_m).toBe(0.36);
  });
});

describe('grabs', () => {
  test('a heavy grab fails a hopper that the cargo does not', () => {
    // 0.28 × (30 + 42) × √(0.7425 × 0.78) = 15.34, so 15.5 mm net; and 0.28 × 80 × √(0.82 × 0.78) = 17.91.
    const heavy = check({ M_GR: 30 });
    expect(heavy.strake('Hopper')).toMatchObject({ status: 'fail', requirement: 'grab', t_grab: 21, t_required: 21 });
    expect(heavy.strake('Duct top').t_grab).toBe(23.5);
  });

  test('they reach 3 m above the inner bottom', () => {
    // The hopper's panels rise 0.525 m each.
    expect(['Hopper P6', 'Hopper P7', 'Topside P1'].map((name) => first.jobs(name, 'grab').length)).toEqual([1, 0, 0]);
  });
});

describe('steel coils', () => {
  const loaded = check(COILS);

  test('plating and longitudinals take the acceleration and stress of the same load case', () => {
    const at = { x: 111 + 25.5 / 4, y: 11.93, z: 1.8 };
    const { a_Z_H1 } = run(accelerations, { ...KAMSARMAX, loading: 'steel-coil', ...at }).values;
    const sigma_X = ((1.6e6 + M_WV_sag) * (z_n - 1.8)) / I_y / 1000;
    for (const name of ['Duct top P1', 'Duct top L7.1']) {
      const all = loaded.jobs(name, 'coil').map(({ result }) => result.values);
      expect(all).toContainEqual(
        expect.objectContaining(near({ a_Z: a_Z_H1, sigma_X, n_2: 5, F: (20000 * 2 * 5) / 3 })),
      );
    }
    expect(loaded.strake('Duct top')).toMatchObject({ status: 'fail', requirement: 'coil' });
  });

  test('a web is held to 40 % of the plate that the coils require', () => {
    expect(loaded.valuesOf('Duct top L7.1', 'local').t_p_req).toBe(loaded.strake('Duct top').t_coil - 5.5);
  });
});

describe('flooding and testing', () => {
  test('a dry duct floods to the deck at side, under the flooded moments', () => {
    const { a_Z } = run(accelerations, { ...KAMSARMAX, x: 111, y: 0, z: 0.9 }).values;
    const { values } = check({ M_SW_hog_F: 2.6e6 }).jobs('Duct side P1', 'flooding')[0].result;
    const sigma_X = ((2.6e6 + 0.8 * M_WV_hog) * z_n) / I_y / 1000;
    expect(values).toMatchObject(near({ p: 1.025 * (9.81 + 0.6 * a_Z) * 20, sigma_X, alpha: 1.15 }));
    expect(check({ z_F: 10 }).valuesOf('Duct side P1', 'flooding').p).toBeCloseTo(values.p / 2, 6);
  });

  test('the shell, and what parts no spaces, is not flooded', () => {
    for (const name of ['Keel P1', 'Side P1', 'Girder 1 P1', 'Deck P1'])
      expect(first.jobs(name, 'flooding')).toEqual([]);
    expect(first.jobs('Hopper L11.2', 'flooding')).toHaveLength(1);
  });

  test('a tank is tested to its air pipe, or 2.4 m above its top, with no sea outside', () => {
    expect(first.valuesOf('Bottom 2 P1', 'testing')).toMatchObject(near({ p: 207.6, lambda_P: 1.05 }));
    expect(first.valuesOf('Bottom 2 L3.2', 'testing')).toMatchObject(near({ p: 207.6, lambda_S: 1.05 }));
    expect(first.valuesOf('Upper side P1', 'testing').p).toBeCloseTo(10 * (23 - 14.817), 6);
    expect([first.jobs('Keel P1', 'testing'), first.jobs('Side P1', 'testing')]).toEqual([[], []]);
  });

  test('a ballast hold is tested to 0.9 m above its coaming', () => {
    const section = changed('compartments', 'Hold', { ballastHold: true, z_top: 21.4 });
    expect(check({}, section).valuesOf('Side P1', 'testing').p).toBeCloseTo(10 * (22.3 - 6), 6);
  });
});

describe('loading', () => {
  test('a fuel tank is full at full load too, and a ballast tank is not', () => {
    const inFullLoad = (section) =>
      check({}, section)
        .loadsOn('Duct side L13.1')
        .find(({ name }) => name === 'FL F1').p;
    const fuel = changed('compartments', 'Double bottom tank', { kind: 'fuel' });
    expect([inFullLoad(template), inFullLoad(fuel)]).toEqual([0, expect.closeTo(1.025 * 9.81 * (5.4 + 14.76 / 2), 6)]);
  });

  test('GM and k_r reach the loads of their own condition', () => {
    const manual = check({ GM: 6, k_r: 12, GM_NB: 9, k_r_HB: 14 });
    const used = manual.loadsOn('Hopper L11.2');
    const of = { full: [6, 12], 'normal-ballast': [9, undefined], 'heavy-ballast': [undefined, 14] };
    expect(new Set(used.map(({ loading }) => loading)).size).toBe(3);
    for (const { loading, source } of used) expect([source.inputs.GM, source.inputs.k_r]).toEqual(of[loading]);
  });
});

describe('side frames', () => {
  test('a frame spans from hopper to topside tank, under the greatest sea pressure', () => {
    const ship = { ...KAMSARMAX, x: 111, I_y, I_z, z_n, y: 16.13, side_1: 'sea', side_2: 'none' };
    const [p_L, p, p_U] = [6, 10.4085, 14.817].map((z) => run(designLoad, { ...ship, z }).rows);
    const p_w = Math.max(...p.map((row, n) => Math.max(row.p, (p_L[n].p + p_U[n].p) / 2)));
    const w_req = (1.125 * 0.42 * p_w * 0.85 * 8.817 ** 2 * 1000 * 0.72) / (9 * 235);
    expect(first.valuesOf('Side F1', 'frame')).toMatchObject(
      near({ w_req, t_c: 4.5, t_c_LB: 5, t_p_net: 16, alpha_S: 1.1 }),
    );
  });

  test.each([
    [{ h_w: 350 }, 'fail'],
    [{ h_LB: 550 }, 'fail'],
    [{ t_UB: 14 }, 'fail'],
    [{ t_c: 1 }, 'pass'],
  ])('%j: %s', (change, status) => {
    const result = check({}, changed('frames', 'Side', change));
    expect([result.status, result.member('Side F1').status, result.member('Side F1').t_c]).toEqual([
      status,
      status,
      4.5,
    ]);
  });

  test('an asymmetric frame is held to mild steel by its own steel, not by that of its plating', () => {
    const mildSide = changed('plates', 'Side', { R_eH: 235 });
    const isMild = (R_eH) => {
      const result = check({}, changed('frames', 'Side', { type: 'angle', R_eH }, mildSide));
      return result.jobs('Side F1', 'frame')[0].result.criteria.at(-1).met;
    };
    expect([235, 315].map(isMild)).toEqual([true, false]);
  });

  test('blank brackets leave it incomplete', () => {
    expect(check({}, changed('frames', 'Side', { h_LB: undefined })).complete).toBe(false);
  });

  test('cargo compresses the flange, and the sea the plate', () => {
    const faces = first
      .jobs('Side F1', 'buckling')
      .map(({ job, result: { values } }) => [job.inputs.p_side, values.Z === values.Z_flange]);
    expect(faces).toContainEqual(['stiffener', true]);
    expect(faces).toContainEqual(['plate', false]);
    const greatest = (side) =>
      Math.max(
        ...first.jobs('Side F1', 'buckling').map(({ job: { inputs } }) => (inputs.p_side === side ? inputs.p : 0)),
      );
    expect(greatest('plate')).toBe(first.valuesOf('Side F1', 'frame').p_w);
  });

  test('a ballast hold asks more of it, and less where the brackets shorten the span', () => {
    const section = changed('compartments', 'Hold', { ballastHold: true, z_top: 21.4 });
    const [whole, short] = [{}, { l_B: 7 }].map((inputs) => check(inputs, section).valuesOf('Side F1', 'frame'));
    expect(whole.w_req).toBeGreaterThan(2 * first.valuesOf('Side F1', 'frame').w_req);
    expect(short.w_req / whole.w_req).toBeCloseTo((7 / 8.817) ** 2, 6);
  });
});

describe('neighbours', () => {
  test('the sheer strake is no thinner than the side, and thicker if it is weaker', () => {
    expect(first.strake('Sheer strake').t_neighbour).toBe(18);
    const thin = check({}, changed('plates', 'Sheer strake', { t: 17.5 }));
    expect(thin.member('Sheer strake P1')).toMatchObject({ status: 'fail', requirement: 'neighbour' });
    const weaker = check({}, changed('plates', 'Sheer strake', { R_eH: 315 }));
    expect(weaker.valuesOf('Sheer strake P1', 'neighbour').t_req).toBeCloseTo((14 * 0.78) / 0.72, 9);
  });

  test('the stringer plate is no thinner than the deck beside it', () => {
    const deck = template.plates.find(({ name }) => name === 'Deck');
    const seam = { y: deck.y1 + 0.95 * (deck.y2 - deck.y1), z: deck.z1 + 0.95 * (deck.z2 - deck.z1) };
    const outer = changed('plates', 'Deck', { y2: seam.y, z2: seam.z });
    const withInner = (t) =>
      check({}, { ...outer, plates: [...outer.plates, { ...deck, name: 'Inner', y1: seam.y, z1: seam.z, t }] });
    expect([26, 26.5].map((t) => withInner(t).member('Deck P1').status)).toEqual(['pass', 'fail']);
    expect(withInner(20).jobs('Inner P1', 'neighbour')).toEqual([]);
  });
});

describe('the hull girder', () => {
  test('every plate is held to 120/k in shear, intact or flooded', () => {
    const tau = (Q) => (Q * S) / (I_y * 2 * 18);
    expect(first.valuesOf('Side P1', 'shear').tau / tau(38000 + 0.8 * Q_WV)).toBeCloseTo(1, 3);
    expect(check({ Q_SW_F: 1000 }).valuesOf('Side P1', 'shear').tau / tau(30000 + Q_WV)).toBeCloseTo(1, 3);
    expect(check({ Q_SW_F: 100000 }).member('Side P1')).toMatchObject({ status: 'fail', requirement: 'shear' });
  });

  test('a flooded moment can overstress the deck', () => {
    expect(check({ M_SW_sag_F: 4.2e6 }).member('Deck P1')).toMatchObject({ status: 'fail', requirement: 'stress' });
  });

  test('a light section fails the least modulus, within 0.4L only', () => {
    const Z_0 = 0.9e-6 * C * 222 ** 2 * 32.26 * 1.57;
    expect(first.values).toMatchObject(near({ Z_min_D: 0.72 * Z_0, Z_min_B: 0.78 * Z_0, I_min: 6.66 * Z_0, I_y }));
    const thin = changed(
      'plates',
      'Deck',
      { t: 14 },
      changed('stiffeners', 'Deck', { type: 'flat', h_w: 150, b_f: undefined, t_f: undefined }),
    );
    expect(check({}, thin).criteria.map(({ met }) => met)).toContain(false);
    expect(check({ x: 60 }, thin).values.Z_min_D).toBeUndefined();
  });
});
