import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sectionFrom, TEMPLATES } from '../hull/templates/catalogue';
import { SAMPLES } from '../project/samples';
import { loadCatalogue } from '../rules/catalogue';
import { contextFor } from '../rules/testing/variations';
import { NOT_DRAWN } from './chapters/figures';
import { openReport } from './chapters/report';
import { composeReport } from './composeReport';
import { Fonts } from './layout/fonts';
import { exampleItem, projectOf } from './testing/examples';
import { fixtureCatalogue, oversized, radius } from './testing/fixtureChecks';
import { readFontFiles } from './testing/fontFiles';
import { pageFaults, placedMarks } from './testing/pageFaults';

const fonts = new Fonts(readFontFiles());
const rules = await loadCatalogue();

function compose(project, language = 'en', catalogue = fixtureCatalogue, detail = 'full') {
  const report = openReport(project, catalogue, { language, detail, amendments: detail === 'full' }, fonts);
  const pages = composeReport(report, new Date());
  const texts = pages.map(({ marks }) => placedMarks(fonts, marks).flatMap(({ text }) => text || []));
  return { texts, all: texts.flat().join(''), faults: pageFaults(fonts, pages) };
}

describe.each(['en', 'ja'])('in %s', (language) => {
  function expectWhole(project) {
    for (const detail of ['full', 'summary']) {
      const { all, faults } = compose(project, language, rules, detail);
      expect(faults).toEqual([]);
      expect(all).not.toContain(NOT_DRAWN[language]);
    }
  }

  it.each([...rules.values()].map((check) => [check.id, check]))('%s prints whole', (_, check) => {
    const items = [
      exampleItem(check),
      ...(check.amendment ? [exampleItem(check, { id: 'before', edition: 'before' })] : []),
      { id: 'empty', check: check.id, inputs: {} },
    ];
    expectWhole(projectOf(items, contextFor(check)));
  });

  it.each(TEMPLATES)('prints the section checks of the $id template whole', (template) => {
    const items = [...rules.values()].filter(({ section }) => section).map((check) => exampleItem(check));
    expectWhole(projectOf(items, { section: sectionFrom(template) }));
  });

  it.each(SAMPLES)('prints the $id sample whole', async ({ load }) => expectWhole(await load(language)));

  it('keeps long formulas, wide tables and large figures inside the margins', () => {
    const { all, faults } = compose(projectOf([exampleItem(oversized)]), language);
    expect(faults).toEqual([]);
    expect(all).not.toContain(NOT_DRAWN[language]);
    // Each of the sum's terms: in symbols and in numbers, once alone and twice in the nested formula.
    expect(all.match(/24\.125/g)).toHaveLength(6);
  });
});

it('prints every cell of a long, wide table, under a header on each page', () => {
  const { texts } = compose(projectOf([exampleItem(oversized)]));
  const withRows = texts.filter((page) => page.some((text) => /^DL_\d+$/.test(text)));
  expect(withRows.length).toBeGreaterThan(10);
  for (const page of withRows) expect(page).toContain('Name');
  const printed = new Set(texts.flat());
  for (let z = 4; z <= 300; z += 4) {
    expect(printed).toContain(`DL_${z}`);
    for (let n = 1; n <= 24; n++) expect(printed.has(`${n * 3.75 * z}`)).toBe(true);
  }
});

it('runs a name longer than a page on, and loses none of it', () => {
  const name = '§'.repeat(9000);
  const report = { hullNumber: name, preparedBy: name, checkedBy: name };
  const { all, faults } = compose(projectOf([exampleItem(radius, { name })], { name, report }));
  expect(faults).toEqual([]);
  // Four on the cover; the item's name in the summary, its own title, the caveats and twice in the amendments.
  expect(all.match(/§/g).length).toBeGreaterThanOrEqual(9 * 9000);
});

it('keeps any text of the user inside the margins', () => {
  const text = fc.string({ unit: 'binary', maxLength: 120, size: 'max' });
  const property = fc.property(text, text, (name, typed) => {
    const item = exampleItem(radius, { name, members: [{ name }, { name: typed, b_f: typed }] });
    const { faults } = compose(projectOf([item], { name, report: { hullNumber: typed, checkedBy: typed } }));
    expect(faults.filter((fault) => !fault.includes('no glyph'))).toEqual([]);
  });
  fc.assert(property, { seed: 7, numRuns: 15 });
});

it('says so where a figure fails, and prints the rest', () => {
  const draw = () => {
    throw new Error('no pen');
  };
  const broken = { ...radius, figures: [{ title: radius.title, draw }] };
  const { all } = compose(projectOf([exampleItem(broken)]), 'en', new Map([[broken.id, broken]]));
  expect(all).toContain('A figure could not be drawn: Error: no pen');
  expect(all).toContain('Least radius');
});
