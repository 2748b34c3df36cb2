import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { boxWithBulkhead, boxWithBulkheadResults } from '../hull/fixtures/boxWithBulkhead';
import { bulkCarrier } from '../hull/templates/bulkCarrier';
import { sectionFrom } from '../hull/templates/catalogue';
import { loadCatalogue } from '../rules/catalogue';
import { evaluateProject } from './evaluateProject';
import { readProject, restoreProject, writeProject } from './projectFile';
import { deleteSection, duplicateSection, replaceSectionOf, sectionsOf, withHeading, withItemOn } from './sections';

const catalogue = await loadCatalogue(['hull', 'csr-b']);
const fixture = (name) => readProject(readFileSync(new URL(`fixtures/${name}.json`, import.meta.url)));
const resultsOf = (project) => evaluateProject(project, catalogue).items.map(({ result }) => result);
const areasOf = (project) => resultsOf(project).map(({ values, problems }) => values.A ?? problems[0]?.message.en);
const two = fixture('version-2');
const properties = { ...two, items: two.items.slice(0, 2) };
// 51.2 m of plating, 18 mm net50 in the first section and 28 mm in the second.
const [THIN, THICK] = [0.9216, 1.4336].map((area) => expect.closeTo(area, 9));

test('a project of format version 1 opens with its section and results intact', () => {
  const items = ['hull.properties', 'csr-b.ultimate'].map((check) => ({ check, inputs: {} }));
  const project = restoreProject({ format: 'hullcheck', version: 1, section: boxWithBulkhead, items });
  expect(project).toMatchObject({ version: 2, section: boxWithBulkhead, items });
  const values = Object.assign({}, ...resultsOf(project).map((result) => result.values));
  for (const [key, value] of Object.entries(boxWithBulkheadResults))
    expect(Math.abs(values[key] / value - 1), key).toBeLessThan(0.02);
});

test('a file of format version 2 keeps its sections, and each item uses its own', () => {
  expect(readProject(new TextEncoder().encode(writeProject(two)))).toEqual(two);
  expect(areasOf(properties)).toEqual([THIN, THICK]);
});

test('an item takes its section’s position, unless it has its own', () => {
  const [, , ultimate] = two.items;
  const at = (inputs, section) =>
    resultsOf({ ...two, items: [{ ...ultimate, inputs: { ...inputs, flooding: false }, section }] })[0].values;
  const [aft, amidships] = [at({}, 'Aft hold'), at({ x: 75 }, 'Aft hold')];
  expect([aft.x, amidships.x, at({}, undefined).x]).toEqual([30, 75, 70]);
  // The wave moment rises linearly from the aft end to 0.4 L.
  expect(aft.M_WV_hog / amidships.M_WV_hog).toBeCloseTo(0.5);
});

test('a name that is missing or repeated is refused, and no other section stands in', () => {
  expect(areasOf({ ...properties, moreSections: [] })[1]).toBe('There is no section named "Aft hold".');
  const repeated = { ...properties, section: { ...two.section, name: 'Aft hold' } };
  expect(areasOf(repeated)[1]).toBe('Several sections are named "Aft hold".');
});

test('items follow a section that is renamed', () => {
  const renamed = withHeading(properties, 1, { name: 'No. 7' });
  expect([areasOf(renamed), renamed.items[1].section, renamed.moreSections[0].x]).toEqual([
    [THIN, THICK],
    'No. 7',
    undefined,
  ]);
});

test('a copy is changed apart from its original', () => {
  const copied = withItemOn(duplicateSection(properties, 0, { name: 'Copy', x: 100 }), 'aft', 2, 'en');
  expect(areasOf(copied)).toEqual([THIN, THIN]);
  const changed = replaceSectionOf(copied, copied.items[1], { ...two.moreSections[0], name: 'Copy' });
  expect(areasOf(changed)).toEqual([THIN, THICK]);
});

test('a section without a name gets one when an item is put on it', () => {
  const unnamed = { ...properties, moreSections: [{ ...two.moreSections[0], name: undefined }] };
  expect(areasOf(withItemOn(unnamed, 'aft', 1, 'en'))).toEqual([THIN, THICK]);
});

test('the items of a deleted section are refused, and never move to the next', () => {
  const rest = deleteSection(properties, 0, () => true);
  expect(sectionsOf(rest)).toEqual(two.moreSections);
  expect(areasOf(rest)).toEqual(['There is no section named "Midship".', THICK]);
});

test('a section that no item puts through the members’ check is named on those that are', () => {
  const { id, example } = catalogue.get('csr-b.section-check');
  const section = sectionFrom(bulkCarrier);
  const on = (name) => ({ id: name, check: id, inputs: example, section: name });
  const project = {
    ...two,
    start: undefined,
    ship: {},
    section: { ...section, name: 'A' },
    moreSections: [{ ...section, name: 'B' }],
  };
  const toldWith = (...items) => resultsOf({ ...project, items })[0].warnings.map(({ message }) => message.en);
  expect(toldWith(on('A'))).toEqual(['No item puts these sections through this check: "B".']);
  expect(toldWith(on('A'), on('B'))).toEqual([]);
});

test('an item that names a section and reads none says so', () => {
  const { id, example } = catalogue.get('csr-b.girder-yield');
  const warningsWith = (section) =>
    resultsOf({ ...two, ship: {}, items: [{ id, check: id, inputs: example, section }] })[0].warnings;
  expect([warningsWith(undefined).length, warningsWith('Aft hold').length]).toEqual([0, 1]);
});
