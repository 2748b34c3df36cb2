import { describe, expect, test } from 'vitest';
import { loadCatalogue } from '../../rules/catalogue';
import { warns } from '../../rules/testing/run';
import { evaluateProject } from '../evaluateProject';
import { generalCargo } from './generalCargo';
import { kamsarmax } from './kamsarmax';

// A check of deck and bottom that takes its moduli by link must be held to all that their section knows.

const catalogue = await loadCatalogue();
const to = (link, key) => ({ link, key });
const changed = (section, change) => ({
  ...section,
  plates: section.plates.map((row) => ({ ...row, ...change(row) })),
  stiffeners: section.stiffeners.map((row) => ({ ...row, ...change(row) })),
});

function worked({ ship, section }, items, change = () => ({})) {
  const all = [{ id: 'properties', check: 'hull.properties', inputs: {} }, ...items];
  const project = { format: 'hullcheck', version: 2, ship, section: changed(section, change), items: all };
  return evaluateProject(project, catalogue).items.map(({ result }) => result);
}

describe('CSR-B', () => {
  const bulker = kamsarmax('en');
  const keys = ['Z_deck', 'Z_bottom', 'I_y', 'R_eH_deck', 'R_eH_bottom', 'S', 'R_eH_side', 't_S'];
  const moments = { M_SW_hog: 1.75e6, M_SW_sag: 1.6e6, M_SW_hog_F: 2.3e6, M_SW_sag_F: 2.4e6, Q_SW: 3e4, Q_SW_F: 3e4 };
  const yielding = (inputs = {}, from = 'properties', id = 'yield') => ({
    id,
    check: 'csr-b.girder-yield',
    inputs: { ...Object.fromEntries(keys.map((key) => [key, to(from, key)])), ...moments, ...inputs },
  });
  const mildSheer = ({ name }) => name === 'Sheer strake' && { R_eH: 235 };

  test('passes the section as drawn, with no warning', () => {
    const [, result] = worked(bulker, [yielding()]);
    expect([result.status, result.warnings]).toEqual(['pass', []]);
  });

  test('holds a mild sheer strake to 190 N/mm², however many links lie between', () => {
    const [, first, second] = worked(bulker, [yielding(), yielding({}, 'yield', 'second')], mildSheer);
    expect([first.status, second.status]).toEqual(['fail', 'fail']);
    // Its top is level with the deck at side.
    expect(first.utilisation).toBeCloseTo(first.values.sigma_D / 190, 6);
    expect(warns(first, 'permissible still water moments are too high')).toBe(true);
  });

  test('holds a mild longitudinal on a high tensile deck to its own steel', () => {
    const onDeck = bulker.section.plates.filter(({ role }) => role === 'deck').map(({ name }) => name);
    const [, result] = worked(bulker, [yielding()], ({ plate }) => onDeck.includes(plate) && { R_eH: 235 });
    expect(result.status).toBe('fail');
  });

  test('knows nothing of the section where the moduli are typed', () => {
    const [{ values }] = worked(bulker, []);
    const [, result] = worked(bulker, [yielding({ Z_deck: values.Z_deck, Z_bottom: values.Z_bottom })], mildSheer);
    expect([result.status, result.tables.steels]).toEqual(['pass', undefined]);
  });

  test('takes the deck’s real steel, for the least modulus too, where a stronger one is typed', () => {
    const small = [...Object.keys(moments), 'M_SW_hog_P', 'M_SW_sag_P'].filter((key) => key.startsWith('M_'));
    const calm = { ...Object.fromEntries(small.map((key) => [key, 2e5])), R_eH_deck: 355, R_eH_bottom: 355 };
    const [, result] = worked(bulker, [yielding(calm)], () => ({ R_eH: 235 }));
    expect(result.values.sigma_D).toBeLessThan(190);
    expect(result.status).toBe('fail');
    expect(result.utilisation).toBeCloseTo(result.values.Z_0 / result.values.Z_deck, 6);
  });

  test.each([0, 1])('takes the rule’s corrosion where %d mm is entered', (t_c) => {
    const items = [yielding({ M_SW_sag_F: 3.6e6 }), { id: 'loads', check: 'csr-b.permissible-loads', inputs: {} }];
    const [, right, rightLoads] = worked(bulker, items);
    const [, result, loads] = worked(bulker, items, () => ({ t_c }));
    expect(result.values.sigma_D).toBeLessThan(result.values.sigma_ALL_D);
    expect([right.status, result.status]).toEqual(['fail', 'fail']);
    expect(result.utilisation).toBeCloseTo(right.utilisation, 2);
    const capacity = ({ tables }) => tables.stations[0].slots.filter(Number.isFinite).at(-1);
    expect(capacity(loads) / capacity(rightLoads)).toBeLessThan(1.04);
  });

  test.each([{ t_S: 25 }, { R_eH_side: 390 }])('warns of %j, which is more than the section has', (typed) => {
    const [, result] = worked(bulker, [yielding(typed)]);
    expect(result.warnings.map(({ input }) => input)).toEqual(Object.keys(typed));
  });

  test.each([
    [{ x: 20 }, ['The linked load of "loads" is for x = 20 m, but this item has x = 111 m.']],
    [{ x: 88 }, ['The linked load of "loads" is for x = 88 m, but this item has x = 111 m.']],
    [{ x: 89 }, []],
    [{ x: 100, L: 200 }, ['The linked load of "loads" is for L = 200 m, but this item has L = 222 m.']],
  ])('says whether moments worked out for %j are this item’s', (inputs, expected) => {
    const loads = { id: 'loads', name: 'loads', check: 'csr-b.girder-loads', inputs };
    const linked = { M_SW_hog: to('loads', 'M_SW_hog'), M_SW_sag: to('loads', 'M_SW_sag') };
    const [, , result] = worked(bulker, [loads, yielding(linked)]);
    expect(result.warnings.map(({ message }) => message.en)).toEqual(expected);
  });

  test('refuses the section of another ship, and warns of another position', () => {
    const [, narrow, aft] = worked(bulker, [yielding({ B: 24 }), yielding({ x: 60 }, 'properties', 'aft')]);
    expect(narrow.status).toBe('cannot-compute');
    expect(warns(aft, 'another position')).toBe(true);
  });
});

describe('UR S11', () => {
  const ship = generalCargo('en');
  const girder = (inputs) => ({
    id: 'girder',
    check: 'ur.s11-girder',
    inputs: {
      ...Object.fromEntries(['Z_deck', 'Z_bottom', 'I_y'].map((key) => [key, to('properties', `${key}_gross`)])),
      R_eH_deck: 355,
      R_eH_bottom: 355,
      ...inputs,
    },
  });
  const steel = (R_eH) => (row) => ({ R_eH: row.role === 'sheer-strake' ? R_eH : 355 });

  test.each([
    [235, 1],
    [315, 0.78],
    [265, (0.72 * 355) / 265],
  ])('holds a sheer strake of %d N/mm² to 175/k', (R_eH, k) => {
    const moments = { M_SW_hog: 2e6, M_SW_sag: 2e6 };
    const [{ values }, result] = worked(ship, [girder(moments)], steel(R_eH));
    const top = Math.max(
      ...ship.section.plates.flatMap(({ role, z1, z2 }) => (role === 'sheer-strake' ? [z1, z2] : [])),
    );
    const sigma = (result.values.M * (top - values.z_n_gross)) / (1000 * values.I_y_gross);
    expect(result.tables.steels.map(({ utilisation }) => utilisation)).toEqual([expect.closeTo((sigma * k) / 175, 6)]);
  });
});
