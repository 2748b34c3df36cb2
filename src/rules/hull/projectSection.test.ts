import { expect, test } from 'vitest';
import { evaluate } from '../../calc/evaluate/evaluate';
import { bulkCarrier } from '../../hull/templates/bulkCarrier';
import { sectionFrom } from '../../hull/templates/catalogue';
import { loadCatalogue } from '../catalogue';

const catalogue = await loadCatalogue();
const drawn = sectionFrom(bulkCarrier);
const changed = (table, name, cells) => ({
  ...drawn,
  [table]: drawn[table].map((row) => (row.name === name ? { ...row, ...cells } : row)),
});
const SHIP = { L: 222, B: 32.26, D: 20 };
function resultOf(id, section, ship = SHIP, more = {}) {
  const check = catalogue.get(id);
  const { L, B, D, ...inputs } = check.example;
  return evaluate(check, { inputs: { ...inputs, ...more }, ship, context: { section } });
}
const told = (problems) => problems.map(({ message }) => message.en).join('\n');
const ofSection = [...catalogue.values()].filter(({ section }) => section === 'required').map(({ id }) => id);

test.each(ofSection)('%s refuses the section of another ship', (id) => {
  for (const other of [{ B: 24 }, { D: 26 }]) {
    const { status, problems } = resultOf(id, drawn, { ...SHIP, ...other });
    expect([status, told(problems)]).toEqual(['cannot-compute', expect.stringContaining('not this ship’s')]);
  }
});

test.each(ofSection)('%s carries the warnings of the section', (id) => {
  const { warnings } = resultOf(id, changed('plates', 'Girder 2', { z2: 1.6 }));
  expect(told(warnings)).toContain('taken as a free edge');
});

test.each([
  ['"Inner bottom 1"', changed('plates', 'Inner bottom 1', { left: 'Double bottom tank' })],
  ['255 m long', changed('compartments', 'Hold', { length: 255 })],
])('a fault of the spaces (%s) stops the members, and is a warning on the girder', (words, section) => {
  expect(told(resultOf('csr-b.section-check', section).problems)).toContain(words);
  const { status, warnings } = resultOf('hull.properties', section);
  expect([status, told(warnings)]).toEqual(['info', expect.stringContaining(words)]);
});

test('a blank hold length is named as the cause', () => {
  const { problems, omissions } = resultOf('csr-b.section-check', changed('compartments', 'Hold', { length: '' }));
  expect(told([...problems, ...omissions])).toContain('Give the hold "Hold" its length');
});

test('a density that is raised is mentioned', () => {
  const warningsAt = (density) =>
    told(resultOf('csr-b.section-check', changed('compartments', 'Hold', { density, cargoMass: '' })).warnings);
  expect(warningsAt(0.8)).toMatch(/0\.80* t\/m³ is raised/);
  expect(warningsAt(1)).not.toContain('is raised');
});

test('an item that judges the section at another position is warned', () => {
  const warningsAt = (x) => told(resultOf('csr-b.ultimate', { ...drawn, x: 100 }, SHIP, { x }).warnings);
  expect(warningsAt(30)).toContain('lies at x = 100 m');
  expect(warningsAt(100)).not.toContain('lies at');
});

test('the properties give the side’s steel, and name steel that yields before the deck', () => {
  // The lower side is the thinnest: 17 − 3/2.
  expect(resultOf('hull.properties', drawn)).toMatchObject({ values: { t_S: 15.5, R_eH_side: 315 }, warnings: [] });
  const mild = (name) => resultOf('hull.properties', changed('plates', name, { R_eH: 235 }));
  expect(mild('Sheer strake')).toMatchObject({ values: { R_eH_side: 235 }, warnings: [{ places: ['Sheer strake'] }] });
  // The side ends 14.8 m up, about 0.55 of the way from the neutral axis to the deck, and 235/355 is 0.66.
  expect(mild('Side').warnings).toEqual([]);
});

// The deck has ballast under a weather deck below it and the weather above: 1.7 + 1.7, rounded up, + 0.5.
test('the CSR-B ultimate strength names the plates with less than the rule’s corrosion addition', () => {
  const placesAt = (t_c) =>
    resultOf('csr-b.ultimate', changed('plates', 'Deck', { t_c })).warnings.map(({ places }) => places);
  expect([placesAt(3.5), placesAt(4)]).toEqual([[['Deck']], []]);
});
