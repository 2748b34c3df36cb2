import { expect, test } from 'vitest';
import { bulkCarrier } from '../../hull/templates/bulkCarrier';
import { sectionFrom } from '../../hull/templates/catalogue';
import { loadCatalogue } from '../../rules/catalogue';
import { composeReport } from '../composeReport';
import { Fonts } from '../layout/fonts';
import { exampleItem, projectOf } from '../testing/examples';
import { readFontFiles } from '../testing/fontFiles';
import { placedMarks } from '../testing/pageFaults';
import { withoutSpaces } from '../testing/pdfText';
import { openReport } from './report';

const fonts = new Fonts(readFontFiles());
const catalogue = await loadCatalogue();

function expectPrinted(ids, name, change, phrases) {
  const section = sectionFrom(bulkCarrier);
  const plates = section.plates.map((plate) => (plate.name === name ? { ...plate, ...change } : plate));
  const items = ids.map((id) => exampleItem(catalogue.get(id)));
  const options = { language: 'en', detail: 'full', amendments: false };
  const report = openReport(projectOf(items, { section: { ...section, plates } }), catalogue, options, fonts);
  const marks = composeReport(report, new Date()).flatMap((page) => placedMarks(fonts, page.marks));
  const printed = withoutSpaces(marks.map(({ text }) => text ?? '').join(''));
  expect(phrases.filter((phrase) => !printed.includes(withoutSpaces(phrase)))).toEqual([]);
}

test('the scantlings are printed, and the worst member with its design load', () => {
  expectPrinted(['hull.properties', 'csr-b.section-check'], 'Inner bottom 1', { t: 19 }, [
    '9 Inner bottom 1 1.64 1.8 5.07 1.8 19 5.5 315',
    'Deck 786 786 10 Left Tee 300 15 150 22',
    'Section: Midship section',
    'Worst member, Inner bottom 1 P1: Plating',
    'Inner bottom 1 P1: Design pressure and stress at a point',
  ]);
}, 60_000);

test('an item with members not judged still has its table and drawing', () => {
  expectPrinted(['csr-b.section-check'], 'Hopper', { role: undefined }, ['Cannot compute', 'Deck L19.5', 'Up to 0.7']);
}, 60_000);
