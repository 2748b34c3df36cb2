import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { claimsOf } from '../calc/book/claims';
import { plainText } from '../calc/notation/notation';
import { equationOf, workedCards } from '../calc/worked/steps';
import { parseProject } from '../project/projectFile';
import { entryFor } from '../project/ruleBook/entries';
import { loadCatalogue } from '../rules/catalogue';
import { openReport } from './chapters/report';
import { composeReport } from './composeReport';
import { Fonts } from './layout/fonts';
import { DETAILS } from './options';
import { exampleItem, projectOf } from './testing/examples';
import { fixtureCatalogue, radius } from './testing/fixtureChecks';
import { readFontFiles } from './testing/fontFiles';
import { pageFaults, placedMarks } from './testing/pageFaults';
import { withoutSpaces } from './testing/pdfText';

const fonts = new Fonts(readFontFiles());
const plain = (text) => withoutSpaces(text.normalize('NFKC'));

function compose(project, detail, catalogue = fixtureCatalogue, language = 'en') {
  const report = openReport(project, catalogue, { language, detail, amendments: false }, fonts);
  const pages = composeReport(report, new Date());
  const text = plain(pages.flatMap(({ marks }) => placedMarks(fonts, marks).map((mark) => mark.text)).join(''));
  const count = (phrase) => text.split(plain(phrase)).length - 1;
  const missing = (...phrases) => phrases.filter((phrase) => count(phrase) === 0);
  return { entries: report.entries, pages, text, count, missing };
}

describe('the Kamsarmax project of format version 1', async () => {
  const catalogue = await loadCatalogue(['csr-b', 'hull']);
  const project = parseProject(
    readFileSync(new URL('../project/fixtures/kamsarmax-version-1.json', import.meta.url), 'utf8'),
  );

  it.each(['en', 'ja'])(
    'has a summary of at most 20 pages in %s',
    (language) => {
      const { pages, count } = compose(project, 'summary', catalogue, language);
      expect(pages.length).toBeLessThanOrEqual(20);
      expect(pageFaults(fonts, pages)).toEqual([]);
      expect(count('T 300×12+120×17')).toBeGreaterThan(0);
      // The plate formula: for the section's worst member and the two plate items, in symbols and in numbers.
      expect(count('= 15.8')).toBe(6);
    },
    60_000,
  );

  it.each(['en', 'ja'])(
    'has every step in at most 60 pages in %s',
    (language) => {
      const { pages, text, entries, count } = compose(project, 'full', catalogue, language);
      expect(pages.length).toBeLessThanOrEqual(60);
      expect(pageFaults(fonts, pages)).toEqual([]);
      const steps = entries.flatMap(({ check, result }) => workedCards(check, result).flatMap(({ lines }) => lines));
      const results = steps
        .filter(({ kind, outcome }) => kind === 'step' && !outcome)
        .map((step) => plain(plainText(equationOf(step).at(-1))))
        .filter((result) => !result.includes('^'));
      expect(results.length).toBeGreaterThan(300);
      expect(results.filter((result) => !text.includes(result))).toEqual([]);
      // Seven items need the wave coefficient.
      expect(count('= 10.75 −')).toBe(2);
      // The tables of members and of gauging have one column for the verdict.
      expect(count('Acceptable 22')).toBe(0);
      expect(count('✓ Pass: Acceptable')).toBe(language === 'en' ? 6 : 0);
      expect(count('Pass 0.750')).toBe(language === 'en' ? 1 : 0);
    },
    60_000,
  );
});

describe('a step that two items share', () => {
  const ROOT = '= √20050 = 2 mm';
  const full = (second) =>
    compose(projectOf([exampleItem(radius, { id: 'a' }), exampleItem(radius, { id: 'b', ...second })]), 'full');

  it('is worked once, and then given with its result and its doubt', () => {
    const { count, missing } = full({ inputs: { b_f: 160 } });
    expect(count(ROOT)).toBe(1);
    expect(missing('As in No. 1: Corrosion addition t c = 2 mm ▲', '0.4 × 150', '0.4 × 160')).toEqual([]);
  });

  it('is worked again where the same result comes from other numbers', () => {
    // 0.4 × 300² / (46 + 2) is 750 too.
    expect(full({ inputs: { b_f: 300, t_f: 46 } }).missing('0.4 × 150', '0.4 × 300')).toEqual([]);
  });

  it('is not referred to where the user overrode it', () => {
    const items = ['a', 'b'].map((id) => exampleItem(radius, { id, overrides: { t_c: 5 } }));
    expect(compose(projectOf(items), 'full').count('The step itself gives 2 mm')).toBe(2);
  });
});

it.each(Object.keys(DETAILS))('keeps every doubt, the rule book and the revision in the form "%s"', (detail) => {
  const claim = [...claimsOf([radius]).values()].find(({ id }) => id.includes('0.4'));
  const ruleBook = [entryFor(claim, { name: 'Hull design', edition: '2012', date: '2026-03-05' }, { formula: '760' })];
  const items = [
    exampleItem(radius, { id: 'a', inputs: { L: 900, r: undefined } }),
    exampleItem(radius, { id: 'b', overrides: { t_c: 5 } }),
  ];
  const { missing, count, pages } = compose(projectOf(items, { ruleBook, report: { revision: 'B2' } }), detail);
  const doubts = [
    '900 m is unusual',
    'Not judged: Radius',
    'CSR-B 9/9/9 Corrosion addition',
    '5 mm (calculated: 2 mm)',
  ];
  expect(missing(...doubts, 'Hull design (2012, 2026-03-05)', 'Revision B2')).toEqual([]);
  expect(count('Rev. B2')).toBe(pages.length - 1);
});

it('gives an item in a summary its inputs and its governing formula, but not the steps behind that', () => {
  const { missing, count } = compose(projectOf([exampleItem(radius)]), 'summary');
  expect(missing('Face breadth b f = 150 mm', '0.4 × 150 2 10 + 2 = 750 mm', '700 mm ≥ 750 mm')).toEqual([]);
  expect(count('√')).toBe(0);
});

it('keeps the worst rows of a long list in a summary, and says that there are more', () => {
  const members = Array.from({ length: 100 }, (_, i) => ({ name: `M${i + 1}.`, r: i === 99 ? 700 : 900 + i }));
  const project = projectOf([exampleItem(radius, { members })]);
  const { missing } = compose(project, 'summary');
  expect(missing('M100. 700 750', 'M39.', 'M40.', 'The worst 40 of 100 rows')).toEqual(['M40.']);
  expect(compose(project, 'full').missing('M40.', 'M99.')).toEqual([]);
});
