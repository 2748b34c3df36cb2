import { expect, test } from 'vitest';
import { remarksByKind } from '../../../calc/worked/remarks';
import { bulkCarrier } from '../../../hull/templates/bulkCarrier';
import { sectionFrom } from '../../../hull/templates/catalogue';
import { properties } from '../../hull/properties';
import { isPanel, withThickness } from '../../hull/survey/members';
import { surveyorOf } from '../../hull/survey/survey';
import { vary } from '../../testing/run';
import { sectionCheck } from './sectionCheck';

const template = sectionFrom(bulkCarrier);
const check = (section, inputs = {}) => vary(sectionCheck, inputs, { context: { section } });
const withPlate = (section, name, change) => ({
  ...section,
  plates: section.plates.map((plate) => (plate.name === name ? { ...plate, ...change } : plate)),
});
const first = check(template);
const withSpace = (name, change) => ({
  ...template,
  compartments: template.compartments.map((space) => (space.name === name ? { ...space, ...change } : space)),
});
const strakeOf = (result, name) => result.rowsOf('strakes').find((row) => row.name === name);
const memberOf = (result, name) => result.details.survey.members.find((member) => member.name === name);

test('the template passes, and what is unverified in its members is carried', () => {
  expect([first.status, first.values.n_pass]).toEqual(['pass', first.rows.length]);
  expect(first.unverified.map(({ en }) => en)).toContain('Assumed imperfection w_0');
  expect(first.values.n_unverified).toBe(remarksByKind(sectionCheck, first).unverified.length);
  expect(structuredClone(first.details)).toEqual(first.details);
});

test('a member with no verdict gives cannot-compute, names itself and keeps the table; a fail outranks it', () => {
  const noRole = withPlate(template, 'Hopper', { role: undefined });
  const open = check(noRole);
  expect([open.status, open.values, open.rows.length]).toEqual(['cannot-compute', {}, first.rows.length]);
  expect(open.problems[0].message.en).toMatch(/^Give the plate its role.*\(Hopper P1, .* and 4 more\)$/);
  const failing = check(withPlate(noRole, 'Bottom 1', { t: 11 }));
  expect([failing.status, failing.values.n_open]).toEqual(['fail', 15]);
  expect(remarksByKind(sectionCheck, failing).unjudged[0].en).toContain('Give the plate its role');
  expect(check(template, { M_SW_hog: 9e6 }).status).toBe('fail');
});

test("a section that is not the ship's is refused", () => {
  expect(check(template, { B: 33.5 }).refused).toEqual(['B']);
  expect(check(template, { D: 25 }).refused).toEqual(['D']);
});

test.each([
  [{ cargoMass: undefined, density: undefined }, 'cargo mass or density'],
  [{ ballastHold: true }, 'top of its hatch coaming'],
])('a hold with %o is not judged on a guess', (change, words) => {
  const { status, problems } = check(withSpace('Hold', change));
  expect(status).toBe('cannot-compute');
  expect(problems[0].message.en).toContain(words);
});

test('flow-through counts unless the tank says no, as in the single form', () => {
  const pressure = (flowThrough) => {
    const result = check(withSpace('Double bottom tank', { flowThrough }));
    return memberOf(result, 'Duct side L13.1').load.p;
  };
  expect(pressure(undefined)).toBeCloseTo(1.025 * 9.81 * (6 - 0.6 + 14.76) + 25, 6);
  expect(pressure(false)).toBeLessThan(pressure(true) - 10);
});

test('a deck named "sea" and a side named "atmosphere" keep their loads and corrosion additions', () => {
  const misnamed = withPlate(withPlate(template, 'Deck', { right: 'sea', t_c: 1 }), 'Side', {
    right: 'atmosphere',
    t_c: 1,
  });
  expect(check(misnamed).rows).toEqual(first.rows);
});

test("the shell of a pipe duct has a ballast tank's corrosion addition: 1.2 + 1.0, rounded up, + 0.5", () => {
  expect(memberOf(check(withPlate(template, 'Keel', { t_c: 1 })), 'Keel P1').values.t_c).toBe(3);
});

test('a bilge that buckles fails, unless it is left to another check', () => {
  const section = withPlate(template, 'Bilge', { R_eH: 235 });
  const inputs = { M_SW_hog: 2.8e6, Q_SW: 150000 };
  const bilge = (more) => memberOf(check(section, { ...inputs, ...more }), 'Bilge P1');
  expect(bilge({})).toMatchObject({ verdict: 'fail', check: 'csr-b.curved-buckling' });
  expect(bilge({ curved_apart: true }).verdict).toBe('apart');
});

test("corrosion additions are raised to the rule's: 3.7 + 1.2, rounded up, + 0.5 on the inner bottom", () => {
  const { values, rows } = check(withPlate(template, 'Inner bottom 1', { t_c: 1 }));
  expect(values.n_raised).toBe(1);
  expect(rows.find(({ name }) => name === 'Inner bottom 1 P1').t_c).toBe(5.5);
});

test('each member is held to the hull girder stress of its own steel', () => {
  const mild = check(withPlate(template, 'Sheer strake', { R_eH: 235, t: 26 }));
  const { z_n, I_y } = vary(properties, {}, { context: mild.job.context }).values;
  const sigma = (1.75e6 + 0.19 * (10.75 - 0.78 ** 1.5) * 222 ** 2 * 32.26 * 0.87) * ((20 - z_n) / I_y / 1000);
  expect(memberOf(mild, 'Sheer strake P3')).toMatchObject({ verdict: 'fail', eta: expect.closeTo(sigma / 190, 6) });
  expect(strakeOf(mild, 'Sheer strake')).toMatchObject({ status: 'fail', check: 'csr-b.member-stress' });
  expect(strakeOf(mild, 'Sheer strake')).not.toHaveProperty('t_required');

  const stiffeners = template.stiffeners.map((row) => (row.plate === 'Deck' ? { ...row, R_eH: 235 } : row));
  const mildLongitudinals = check({ ...template, stiffeners }).rowsOf('longitudinals');
  expect(mildLongitudinals.find(({ name }) => name === 'Deck L19')).toMatchObject({ status: 'fail' });
});

test('above the deck at side the flooded stress is taken at the true height, and the intact one at the deck’s', () => {
  const { z_n, I_y } = vary(properties, {}, { context: first.job.context }).values;
  const girder = template.plates.find(({ name }) => name === 'Hatch side girder');
  const C = 10.75 - 0.78 ** 1.5;
  const sagging = 0.11 * C * 222 ** 2 * 32.26 * (0.87 + 0.7);
  const permitted = 190 / { 315: 0.78, 355: 0.72 }[girder.R_eH];
  const flooded = (1000 * I_y * permitted) / (Math.max(girder.z1, girder.z2) - z_n) - 0.8 * sagging;
  const verdictAt = (M) => memberOf(check(template, { M_SW_sag_F: M }), 'Hatch side girder P1');
  expect(verdictAt(0.999 * flooded).verdict).toBe('pass');
  expect(verdictAt(1.001 * flooded)).toMatchObject({ verdict: 'fail', check: 'csr-b.member-stress' });

  // The stress at the deck is 99.5 % of the limit, so the girder's own is beyond it.
  const hogging = 0.19 * C * 222 ** 2 * 32.26 * 0.87;
  const intact = check(template, { M_SW_hog: (995 * I_y * permitted) / (20 - z_n) - hogging });
  expect(memberOf(intact, 'Hatch side girder P1').verdict).toBe('pass');
  const doubted = intact.warnings.filter(({ message }) => message.en.includes('190/k'));
  expect(doubted).toEqual([]);
});

test('a bilge as thick as its neighbours does not hide the member that the loads govern', () => {
  expect(first.governing).toMatch(/^Duct top/);
  expect(memberOf(first, 'Bilge P1').eta).toBeLessThan(0.95);
  expect(first.details.survey.list.strakes.find(({ name }) => name === 'Bilge')).toMatchObject({
    t_required: 18,
    criterion: { en: 'Adjacent shell plating' },
  });
  expect(memberOf(check(withPlate(template, 'Bilge', { t: 17.5 })), 'Bilge P1').eta).toBeCloseTo(15 / 14.5, 9);
});

test.each(['Bottom 2', 'Hopper', 'Girder 1', 'Side', 'Deck'])(
  '%s passes at its required thickness, and fails at 0.5 mm less',
  (name) => {
    const surveyor = surveyorOf(sectionCheck, first.details.survey);
    const panels = surveyor.members.filter((member) => isPanel(member) && member.plate.name === name);
    const { t_required } = strakeOf(first, name);
    const passesAt = (t) => panels.every((panel) => !surveyor.unmet(withThickness(panel, t)));
    expect([passesAt(t_required), passesAt(t_required - 0.5)]).toEqual([true, false]);
  },
);

test('the bottom needs its minimum, 5.5 + 0.03 × 222 to the nearest 0.5 mm, and 3 mm for corrosion', () => {
  expect(strakeOf(first, 'Bottom 2')).toMatchObject({ t_offered: 18, t_required: 15, margin: 3, status: 'pass' });
});

test('an unlikely size of a compartment is warned of on the verdict', () => {
  const { warnings } = remarksByKind(sectionCheck, check(withSpace('Hold', { reposeAngle: 5 })));
  expect(warnings.map(({ en }) => en)).toContainEqual(expect.stringMatching(/Angle of repose.*unusual.*\(Hold\)$/));
});
