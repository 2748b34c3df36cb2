import { expect, test } from 'vitest';
import { claimsOf } from '../calc/book/claims';
import { entryFor } from '../project/ruleBook/entries';
import { loadCatalogue } from '../rules/catalogue';
import { exampleItem, projectOf } from './testing/examples';
import { readFontFiles } from './testing/fontFiles';
import { pdfPages, withoutSpaces } from './testing/pdfText';
import { writeReport } from './writeReport';

const catalogue = await loadCatalogue(['csr-b', 'csr-t', 'part-c']);
const fonts = readFontFiles();

async function pagesOf(project) {
  const pdf = await writeReport(project, { language: 'en', detail: 'full', amendments: false }, { catalogue, fonts });
  return (await pdfPages(pdf)).map(withoutSpaces);
}

function expectText(text, ...phrases) {
  for (const phrase of phrases) expect(text).toContain(withoutSpaces(phrase));
}

test('the cover names the rule of a section check, and counts incomplete items apart', async () => {
  const inputs = { P: 45, S: 3.6, l_bdg: 12, l_shr: 11, R_eH: 235, load: 'S', L: 200, t_w: 12 };
  const items = [
    exampleItem(catalogue.get('csr-b.section-check')),
    { id: 'web', check: 'csr-t.deck-transverse', inputs },
  ];
  const [cover, ...rest] = await pagesOf(projectOf(items, { ship: { contract_date: '2025-03-01' } }));
  expectText(cover, 'Common Structural Rules for Bulk Carriers', 'Incomplete 1');
  expect(cover).not.toMatch(/Beamtheory|Pass/);
  expectText(rest.join(), 'Warning: The harmonised CSR, not CSR-T', 'Modulus, centreline end (blank:');
});

test('the report lists what was corrected and confirmed, and by whom', async () => {
  const plate = catalogue.get('part-c.plate');
  const signature = { name: 'Hull design', edition: '2025', date: '2026-03-05' };
  const ruleBook = [...claimsOf([plate]).values()].map((claim) =>
    entryFor(claim, signature, claim.variable?.key === 'C_Safety' ? { formula: '1.07' } : {}),
  );
  const text = (await pagesOf(projectOf([exampleItem(plate)], { ruleBook }))).join();
  expect(text).toMatch(
    /Formulascorrectedbytheuser.*=1\.07Inplaceof:.*Formulasconfirmedbytheuser.*Axialforcecoefficient/,
  );
  expectText(text, 'Confirmed by Hull design', 'Hull design (2025, 2026-03-05)');
  expect(text).not.toMatch(/Restsonunverified|C_Safety/);
});
