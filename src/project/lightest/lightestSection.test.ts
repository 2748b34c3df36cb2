import { describe, expect, test } from 'vitest';
import { atLeast, MECHANICS, num, same } from '../../calc';
import { mm, testCheck } from '../../calc/testChecks';
import { bulkCarrier } from '../../hull/templates/bulkCarrier';
import { sectionFrom } from '../../hull/templates/catalogue';
import { loadCatalogue } from '../../rules/catalogue';
import { defineSectionCheck, memberJob, notCovered } from '../../rules/hull/survey';
import { evaluateProject } from '../evaluateProject';
import { emptyProject } from '../project';
import { lightestSection } from './lightestSection';

// A rule to work out at sight: a panel needs a net thickness of its breadth/100, and a bar of 110 × 8 net.
// The box is 4 m wide and 2 m deep, with t_c = 1: its bottom needs 13 mm, its side 6 and its deck 11.

const criterion = (label) => ({ label: same(label), basis: MECHANICS });
const least = testCheck({
  id: 'test.least',
  inputs: { has: mm({ typical: undefined }), needs: mm({ typical: undefined }) },
  steps: {},
  criteria: [atLeast('has', 'needs', criterion('Size'))],
});
const toy = defineSectionCheck({
  ...testCheck({ id: 'test.section', inputs: {}, steps: {} }),
  rules: {
    memberChecks: [least],
    settings: () => ({}),
    prepare: ({ section }) => ({ t_deck: section.plates[2].t }),
    requirements: {
      size: {
        label: same('Local size'),
        panel({ plate, breadth }, { t_deck }) {
          if (plate.role === 'sheer-strake') return [memberJob(least, { has: plate.t + t_deck, needs: 27 })];
          if (plate.role === 'other') throw notCovered(same('No such role'));
          const apart = plate.role === 'bilge' ? same('Judged elsewhere') : undefined;
          return [memberJob(least, { has: plate.t - plate.t_c, needs: Math.round(10 * breadth) }, { apart })];
        },
        longitudinal: ({ source }) => [
          memberJob(least, { has: source.h_w, needs: 110 }),
          memberJob(least, { has: source.t_w - source.t_c, needs: 8 }),
        ],
      },
    },
  },
});
const girder = testCheck({
  id: 'test.girder',
  inputs: { Z: num('m³', same('Z'), { scantling: 'net50' }), Z_req: num('m³', same('Z_req')) },
  steps: {},
  criteria: [atLeast('Z', 'Z_req', criterion('Deck modulus'))],
});
const rules = await loadCatalogue(['hull', 'csr-b']);
const catalogue = new Map([...rules, ...[toy, girder].map((check) => [check.id, check])]);

const steel = { t_c: 1, R_eH: 235, framing: 'longitudinal', span: 3 };
const flats = { side: 'left', type: 'flat', h_w: 150, t_w: 12, t_c: 1, R_eH: 235 };
const box = (plates = {}, rows = {}) => ({
  symmetric: true,
  plates: [
    { name: 'Bottom', y1: 0, z1: 0, y2: 2, z2: 0, t: 10 },
    { name: 'Side', y1: 2, z1: 0, y2: 2, z2: 2, t: 9.3 },
    { name: 'Deck', y1: 2, z1: 2, y2: 0, z2: 2, t: 20 },
  ].map((plate) => ({ ...steel, ...plate, ...plates[plate.name] })),
  stiffeners: [
    { plate: 'Bottom', first: 0, spacing: 800, count: 2 },
    { plate: 'Side', first: 500, spacing: 500, count: 3, h_w: 80 },
    { plate: 'Deck', first: 1000, spacing: 1000, count: 2 },
  ].map((row) => ({ ...flats, ...row, ...rows[row.plate] })),
});
const item = (id, check, inputs = {}) => ({ id, name: id, check, inputs });
const members = item('Members', toy.id);
const modulus = (Z_req) => [
  item('Properties', 'hull.properties'),
  item('Girder', girder.id, { Z: { link: 'Properties', key: 'Z_deck' }, Z_req }),
];
const projectOf = (section, items = [members], more = {}) => ({ ...emptyProject('Box'), section, items, ...more });
const size = (...given) => lightestSection(projectOf(...given), 0, catalogue);
const thicknesses = ({ section }) => section.plates.map(({ t }) => t);
const words = (texts) => texts.map(({ en }) => en).join('\n');
const statuses = (project) => evaluateProject(project, catalogue).items.map(({ result }) => result.status);

function expectLeast(project, section) {
  expect(statuses({ ...project, section }).filter((status) => status !== 'pass' && status !== 'info')).toEqual([]);
  const spare = section.plates.filter((plate, row) => {
    const plates = section.plates.with(row, { ...plate, t: plate.t - 0.5 });
    return !plate.locked && !statuses({ ...project, section: { ...section, plates } }).includes('fail');
  });
  expect(spare.map(({ name }) => name)).toEqual([]);
}

describe('with local requirements alone', () => {
  test('each row goes up or down to what it needs, and the mass follows', () => {
    const found = size(box());
    expect(thicknesses(found)).toEqual([13, 6, 11]);
    expect(found.section.stiffeners.map(({ h_w, t_w }) => [h_w, t_w])).toEqual(Array(3).fill([110, 9]));
    expect(found.changes).toContainEqual({ table: 'plates', name: 'Deck', before: '20', after: '11' });
    // 4 m of each plate, and 12 bars, at 7.85 t/m³.
    expect(found.mass.after).toBeCloseTo(7.85 * (4 * 0.03 + 12 * 0.11 * 0.009), 6);
    expect(found.mass.before).toBeCloseTo(7.85 * (4 * 0.0393 + 6 * 0.15 * 0.012 + 6 * 0.08 * 0.012), 6);
  });

  test('locked rows stay, and so does all else that was typed', () => {
    const typed = {
      ...box({ Deck: { locked: true, t: '20 mm' }, Side: { memo: 'x' } }, { Deck: { locked: true } }),
      by: 1,
    };
    const { section } = size(typed);
    expect([section.plates[2], section.stiffeners[2]]).toEqual([typed.plates[2], typed.stiffeners[2]]);
    expect([section.by, section.plates[1]]).toEqual([1, { ...typed.plates[1], t: 6 }]);
  });

  test('a longitudinal is not made squatter than five thicknesses', () => {
    const { h_w, t_w } = size(box({}, { Bottom: { h_w: 150, t_w: 30, t_c: 20 } })).section.stiffeners[0];
    expect(t_w).toBe(28);
    expect(h_w).toBeGreaterThanOrEqual(140);
  });

  test('a plate that is judged elsewhere is not thinned', () => {
    expect(thicknesses(size(box({ Deck: { role: 'bilge' } })))).toEqual([13, 6, 20]);
  });

  test('a strake is not thinned at the cost of another row, though that is overlooked at first', () => {
    expect(thicknesses(size(box({ Side: { role: 'sheer-strake', t: 12, locked: true } })))).toEqual([13, 12, 15]);
  });

  test('a second run changes nothing', () => {
    expect(size(size(box()).section).changes).toEqual([]);
  });

  test('only the section that was asked for is judged', () => {
    const other = { ...box({ Bottom: { locked: true } }), name: 'Aft' };
    const project = projectOf(box(), [members, { ...members, id: 'b', name: 'b', section: 'Aft' }], {
      moreSections: [other],
    });
    expect(thicknesses(lightestSection(project, 0, catalogue))).toEqual([13, 6, 11]);
    expect(lightestSection(project, 1, catalogue).section).toBeUndefined();
  });
});

describe('with a hull girder item that takes the modulus by a link', () => {
  test.each([0.13, 0.16, 0.25])('steel goes to the deck for Z = %f m³, and no strake has any to spare', (Z_req) => {
    const project = projectOf(box(), [members, ...modulus(Z_req)]);
    const found = lightestSection(project, 0, catalogue);
    const [bottom, side, deck] = thicknesses(found);
    expect([deck > bottom, side]).toEqual([true, 6]);
    expectLeast(project, found.section);
  });

  test('other strakes take it where the deck is locked', () => {
    const project = projectOf(box({ Deck: { t: 11, locked: true } }), [members, ...modulus(0.13)]);
    const found = lightestSection(project, 0, catalogue);
    expect(thicknesses(found)[1]).toBeGreaterThan(6);
    expectLeast(project, found.section);
  });

  test('one that no size mends is named, and adds no steel', () => {
    const found = size(box(), [members, ...modulus(50)]);
    expect(thicknesses(found)).toEqual([13, 6, 11]);
    expect(words(found.cautions)).toMatch(/do not pass.*\(Girder\)/);
  });
});

test.each([
  [
    'a locked plate that fails',
    [box({ Bottom: { locked: true } })],
    /Members: Locked, and fails: Local size \(Bottom\)/,
  ],
  ['locked longitudinals that fail', [box({}, { Side: { locked: true } })], /Locked, and fails.*\(Side L2\)/],
  ['a member that cannot be judged', [box({ Side: { role: 'other' } })], /No such role/],
  ['a fault of the section', [box({ Side: { t: 'thick' } })], /Side/],
  ['the lack of a section check', [box(), modulus(0.1)], /No item judges every member/],
])('nothing passes, and the obstacle is %s', (_, given, cause) => {
  const found = size(...given);
  expect([found.section, found.changes]).toEqual([undefined, []]);
  expect(words(found.obstacles)).toMatch(cause);
});

test('a weak bulk carrier is mended under CSR-B, bulbs from the catalogue, and no strake has steel to spare', () => {
  const template = sectionFrom(bulkCarrier);
  const bulb = { type: 'bulb', profile: 'HP200x9', h_w: 200, t_w: 9, b_f: undefined, t_f: undefined };
  const weak = {
    ...template,
    plates: template.plates.map((plate) => (plate.role === 'deck' ? { ...plate, t: 14 } : plate)),
    stiffeners: template.stiffeners.map((row) =>
      row.plate === 'Side 1' || row.plate === 'Bottom 2' ? { ...row, ...bulb } : row,
    ),
  };
  const items = ['csr-b.section-check', 'csr-b.ultimate'].map((id) => item(id, id, rules.get(id).example));
  const project = projectOf(weak, items);
  const progress = [];
  const found = lightestSection(project, 0, catalogue, (fraction) => progress.push(fraction));
  expect(words(found.obstacles)).toBe('');
  expect(found.section.stiffeners.find(({ plate }) => plate === 'Bottom 2').profile).toMatch(/^HP(2[4-9]|[34]\d)0x/);
  expect(found.cautions[0].en).toMatch(/may fail these checks.*again: Hull girder yielding$/);
  expect(progress).toEqual(progress.toSorted());
  expect(progress.at(-1)).toBeLessThan(1);
  expectLeast(project, found.section);
});

test('a side frame that fails is named as not sized, not as beyond all sizes', () => {
  const template = sectionFrom(bulkCarrier);
  const weak = { ...template, frames: template.frames.map((frame) => ({ ...frame, h_LB: 550 })) };
  const items = [item('Members', 'csr-b.section-check', rules.get('csr-b.section-check').example)];
  const obstacles = words(lightestSection(projectOf(weak, items), 0, catalogue).obstacles);
  expect(obstacles).toMatch(/Frames are not sized here.*Side frames/);
  expect(obstacles).not.toMatch(/No size meets/);
}, 60_000);
