import { describe, expect, test } from 'vitest';
import { readSection } from '../../../hull/readSection';
import { bulkCarrier } from '../../../hull/templates/bulkCarrier';
import { sectionFrom } from '../../../hull/templates/catalogue';
import { tanker } from '../../../hull/templates/tanker';
import { vlcc } from '../../../hull/templates/vlcc';
import { memberName } from '../../hull/survey';
import { ruleAdditions } from '../../hull/survey/corrosion';
import { surveyIn, surveyorOf } from '../../hull/survey/survey';
import { advises, vary, warns } from '../../testing/run';
import { checks } from '..';
import { sectionCheck } from './sectionCheck';
import { spaceInputs } from './tanks';
import { ultimate } from './ultimate';

const template = sectionFrom(tanker);
const changed = (rows, key, changes) => rows.map((row) => ({ ...row, ...changes[row[key]] }));
const withPlates = (changes, section = template) => ({ ...section, plates: changed(section.plates, 'name', changes) });
const withRows = (changes) => ({ ...template, stiffeners: changed(template.stiffeners, 'plate', changes) });
const withSpaces = (changes) => ({ ...template, compartments: changed(template.compartments, 'name', changes) });
const checked = (section, inputs = {}, verdictOnly = true) =>
  vary(sectionCheck, inputs, { context: { section, verdictOnly } });
const membersOf = (result) => new Map(surveyIn(result).members.map((member) => [member.name, member]));
const groupsThat = (verdict, result) => [
  ...new Set(surveyIn(result).members.flatMap((member) => (member.verdict === verdict ? member.group : []))),
];
const withoutCorrosion = (section) => ({
  ...section,
  plates: section.plates.map((row) => ({ ...row, t_c: 0 })),
  stiffeners: section.stiffeners.map((row) => ({ ...row, t_c: 0 })),
});

/** Gives what the last panel of a strake is put through for its thickness. */
function localInputsIn(section) {
  const surveyor = surveyorOf(sectionCheck, surveyIn(checked(section)));
  return (strake) => {
    const panel = surveyor.members.findLast((member) => memberName(member).startsWith(`${strake} P`));
    return surveyor.outcomeOf(panel, 'local').worked[0].job.inputs;
  };
}

const VLCC = { L: 320, B: 60, D: 30.5, T_SC: 22.5, C_B: 0.82, T_bal: 9.5, Q_SW: 175000, Q_SW_P: 200000, t_Delta: 2 };
const usual = checked(template, {}, false);

test('the template fails at its bilge and in the longitudinals of its bottom, centre girder and sheer strake', () => {
  expect(groupsThat('fail', usual)).toEqual(
    expect.arrayContaining(['Bilge', 'Bottom L2', 'Centre girder L7', 'Sheer strake L15']),
  );
  expect(usual).toMatchObject({ status: 'fail', complete: true, warnings: [], values: { n_open: 0, n_raised: 0 } });
  expect(advises(usual, 'sloshing') && advises(usual, 'fatigue')).toBe(true);
  const sequential = checked(withSpaces({ 'Ballast tank': { flowThrough: false } }));
  expect([usual, sequential].map((result) => membersOf(result).get('Bottom L2.11').verdict)).toEqual(['fail', 'pass']);
});

test('the VLCC template passes, with the least shear force of two bulkheads', () => {
  const result = checked(sectionFrom(vlcc), VLCC);
  expect(result).toMatchObject({ status: 'pass', complete: true, warnings: [], values: { n_cargo: 3 } });
  // Under a camber of 1.2 m: 22 m by a mean height of 28.48 m, and 49.9 m long.
  expect(result.values.V_CT).toBeCloseTo(22 * 28.48 * 49.9, 0);
});

test('drawn whole, each starboard member has the utilisation of its twin', () => {
  const isCentre = ({ y1, y2 }) => y1 === 0 && y2 === 0;
  const other = (name) => (name.endsWith('tank') ? `${name} S` : name);
  const centre = template.plates.filter(isCentre);
  const half = template.plates.filter((plate) => !isCentre(plate));
  const rowsOf = (plates) => template.stiffeners.filter((row) => plates.some(({ name }) => name === row.plate));
  const whole = {
    symmetric: false,
    plates: [
      ...half,
      ...centre.map((plate) => ({ ...plate, left: other(plate.left) })),
      ...half.map((plate) => ({
        ...plate,
        ...{ name: `S ${plate.name}`, y1: -plate.y1, y2: -plate.y2 },
        ...{ left: other(plate.right), right: other(plate.left) },
      })),
    ],
    stiffeners: [
      ...template.stiffeners,
      ...rowsOf(half).map((row) => ({ ...row, plate: `S ${row.plate}`, side: row.side === 'left' ? 'right' : 'left' })),
    ],
    compartments: template.compartments.flatMap((space) => [space, { ...space, name: other(space.name) }]),
  };
  const etaByName = (result) =>
    new Map(surveyIn(result).members.map(({ name, eta }) => [name.replace(/ L\d+\./, ' L'), eta]));
  const drawn = etaByName(checked(whole));
  const symmetric = etaByName(usual);
  expect(drawn.size).toBeGreaterThan(1.7 * symmetric.size);
  // The longitudinals of the centreline bulkhead stand on one side, so the whole section is not quite symmetric.
  for (const [name, eta] of drawn) expect(eta / symmetric.get(name.replace(/^S /, '')), name).toBeCloseTo(1, 1.5);
});

describe('corrosion', () => {
  const additions = (section, inputs = { T_bal: 7 }) => {
    const found = ruleAdditions(sectionCheck, readSection(section), { inputs, ship: { T_SC: 14.9 } });
    const plates = section.plates.map(({ name }, row) => [name, found.plates[row]]);
    return Object.fromEntries([
      ...plates,
      ...section.stiffeners.map(({ plate }, row) => [`${plate} L`, found.stiffeners[row]]),
    ]);
  };

  test('is that of Table 6.3.1', () => {
    expect(additions(withoutCorrosion(template))).toMatchObject({
      ...{ Deck: 4, 'Deck L': 4, 'Deck stringer': 4, Bottom: 3, 'Bottom L': 3, Bilge: 3, 'Inner bottom': 4, Hopper: 3 },
      ...{ 'Lower side': 3, 'Side 1': 3.5, 'Sheer strake': 4, 'Inner side 2': 3, 'Inner side 3': 4, 'Stringer 3': 3 },
      ...{ 'Centre bulkhead 2': 2.5, 'Centre bulkhead 2 L': 2.5, 'Centre bulkhead 3': 4, 'Inner bottom L': 3 },
    });
  });

  test('rises beside heated cargo, and where the contact zone reaches', () => {
    expect(additions(withSpaces({ 'Cargo tank': { heated: true } }))).toMatchObject({
      ...{
        'Inner bottom': 4.5,
        'Inner side 2': 3.5,
        'Inner side 3': 4.5,
        'Inner side 2 L': 3.5,
        'Inner side 3 L': 4.5,
      },
      ...{ Deck: 4, 'Centre bulkhead 2': 2.5, 'Side 2 L': 3 },
    });
    expect([6, 5.9, undefined].map((T_bal) => additions(template, { T_bal })['Lower side'])).toEqual([3, 3.5, 3.5]);
  });

  test('rises within 3 m of the deck, measured parallel to its camber', () => {
    const at = (plate, first) => additions(withRows({ [plate]: { first, count: 1 } }))[`${plate} L`];
    // These strakes start 5.188 and 6.5 m under the deck.
    expect([2180, 2200].map((first) => at('Inner side 3', first))).toEqual([3, 4]);
    expect([3490, 3510].map((first) => at('Centre bulkhead 3', first))).toEqual([2.5, 4]);
  });

  test('too little of it is raised, in the ultimate strength too', () => {
    const capacity = (section) => vary(ultimate, {}, { context: { section } }).values.M_U_sag;
    const thin = withPlates({ Deck: { t_c: 1 } });
    expect(capacity(thin)).toBe(capacity(template));
    expect(checked(thin).values).toMatchObject({ n_raised: 1, I_y: usual.values.I_y });
  });
});

test('the top of a tank is the plating that roofs its highest part', () => {
  const tanksOf = (section) =>
    readSection(section).geometry.spaces.map((space) => {
      const { place, y_1, y_2 } = spaceInputs(space, 21);
      return [place, y_1 + 0, y_2 + 0];
    });
  expect(tanksOf(withPlates({ 'Centre girder': { nonTight: true } }))).toEqual([
    ['side', 0, 18.7],
    ['side', -18.7, 0],
    ['centre', -21, 21],
  ]);
});

test('flat plating needs the thickness of the bilge only past a quarter of a spacing', () => {
  const verdictAt = (first) =>
    membersOf(checked(withRows({ 'Lower side': { first, spacing: 740, count: 5 } }))).get('Lower side P1').verdict;
  expect([185, 190].map(verdictAt)).toEqual(['pass', 'fail']);
});

test('a longitudinal on a seam takes the thinner and the weaker of its two plates', () => {
  const result = checked(withPlates({ 'Centre bulkhead 1': { t: 14, R_eH: 235 } }));
  const surveyor = surveyorOf(sectionCheck, surveyIn(result));
  const onSeam = surveyor.members.find((member) => memberName(member) === 'Centre bulkhead 2 L21.1');
  const inputsOf = (requirement) => surveyor.outcomeOf(onSeam, requirement).worked[0].job.inputs;
  expect(inputsOf('local')).toMatchObject({ t_p: 14, R_eH: 315, R_eH_p: 235 });
  expect(inputsOf('buckling')).toMatchObject({ t_p: 14, R_eH: 235 });
});

test('a member is known by its place, whatever its role', () => {
  const roles = {
    'Side 1': 'bilge',
    Keel: 'bilge',
    'Side girder': 'other',
    'Centre girder': 'bulkhead',
    'Stringer 1': 'other',
  };
  const misnamed = withPlates(Object.fromEntries(Object.entries(roles).map(([name, role]) => [name, { role }])));
  const inputs = Object.keys(roles).map(localInputsIn(misnamed));
  expect(inputs.map(({ member }) => member)).toEqual(['side', 'keel', 'side_girder', 'centre_girder', 'stringer']);
  expect(inputs[0].contact_zone).toBe(true);
});

test('a cambered deck drawn as an arc is held to the proportions of a flat panel', () => {
  expect(localInputsIn(withPlates({ Deck: { radius: 250 } }))('Deck').rounded).toBe(false);
});

test('a double hull with no ballast tank, and a damaged waterline under the intact one, are warned of', () => {
  const result = checked(withSpaces({ 'Ballast tank': { kind: 'void' } }), { z_F: 14 });
  expect(['no ballast tank', 'below the intact'].map((words) => warns(result, words))).toEqual([true, true]);
});

describe('t_m of a strake', () => {
  const t_mOf = (result, strake) => result.rowsOf('strakes').find(({ name }) => name === strake).t_m;

  test('counts pressure, minimum thickness and quay contact, but no buckling', () => {
    // 12.44 for ballast; 6.5 + 0.03L; 26 × 1.55 × (42 × 14.9/315²)^0.25 = 11.4; 4.5 + 0.02L.
    const strakes = ['Bottom', 'Keel', 'Side 2', 'Deck', 'Hopper'];
    expect(strakes.map((strake) => t_mOf(usual, strake))).toEqual([12.5, 13.5, 11.5, 9, undefined]);
  });

  test('leaves out a local deep tank', () => {
    const fuel = checked(withSpaces({ 'Ballast tank': { kind: 'fuel', d_AP: 12 } }), {}, false);
    const { t_local, t_c } = fuel.rowsOf('strakes').find(({ name }) => name === 'Bottom');
    expect([t_mOf(fuel, 'Bottom'), t_local - t_c > 13]).toEqual([11.5, true]);
  });
});

describe('slips', () => {
  test.each([
    ['Cargo tank', { P_PV: undefined }, 'Deck'],
    ['Cargo tank', { length: undefined }, 'Deck'],
    ['Ballast tank', { d_AP: undefined }, 'Bottom'],
    ['Cargo tank', { kind: 'cargo-hold' }, 'Deck'],
  ])('%s with %o leaves its members unjudged', (name, change, strake) => {
    const result = checked(withSpaces({ [name]: change }));
    expect(groupsThat('open', result)).toContain(strake);
    expect(result.status === 'cannot-compute' || !result.complete).toBe(true);
  });

  test.each([
    [withSpaces({ 'Cargo tank': { density: undefined } }), {}, 'no density'],
    [withSpaces({ 'Cargo tank': { density: 0.85 } }), {}, 'is raised'],
    [withSpaces({ 'Cargo tank': { kind: 'void' } }), {}, 'no cargo oil tank'],
    [template, { t_Delta: undefined }, 'too low'],
    [template, { T_bal: 13 }, 'deep'],
    [template, { Q_SW: 7500 }, 'not in t'],
  ])('case %# is warned of', (section, inputs, words) => expect(warns(checked(section, inputs), words)).toBe(true));

  test('a sound ship fails on a moment in t·m, on mild steel under its deck, and on too little modulus', () => {
    const sound = sectionFrom(vlcc);
    expect(checked(sound, { ...VLCC, M_SW_hog: 750000 })).toMatchObject({ status: 'fail', values: { n_fail: 0 } });
    const mild = checked(withPlates({ 'Inner side 3': { R_eH: 235, t: 30 } }, sound), VLCC);
    expect(surveyIn(mild).members.find(({ verdict }) => verdict === 'fail').requirement).toBe('stress');
    const { criteria } = checked(sound, { ...VLCC, M_SW_hog: 9e6 });
    expect(criteria[0].met).toBe(false);
  });

  test("a wrong role lowers no minimum, and another ship's section is refused", () => {
    const renamed = checked(withPlates({ Keel: { role: 'other', t: 16 } }));
    expect(groupsThat('fail', renamed)).toContain('Keel');
    expect(checked(sectionFrom(bulkCarrier)).refused).toContain('B');
  });

  test('the frames of a transversely framed side are said to be left out', () => {
    const framed = withPlates({ 'Sheer strake': { framing: 'transverse', span: 0.84 } });
    const section = { ...framed, stiffeners: framed.stiffeners.filter(({ plate }) => plate !== 'Sheer strake') };
    const result = checked(section);
    expect(result.complete).toBe(false);
    expect(membersOf(result).get('Sheer strake P1')).toMatchObject({ verdict: 'fail', requirement: 'buckling' });
  });
});

test('no step cites a source of CSR-B', () => {
  const sources = new Set();
  JSON.stringify(checks, (key, value) => {
    if (key === 'source') sources.add(value?.en);
    return value;
  });
  expect(sources.size).toBeGreaterThan(5);
  expect([...sources].filter((source) => /CSR-B|Part 11|Jeong/.test(source))).toEqual([]);
});
