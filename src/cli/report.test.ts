import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { claimsOf } from '../calc/book/claims';
import { entryFor } from '../project/ruleBook/entries';
import { readFontFiles } from '../report/testing/fontFiles';
import { pdfText } from '../report/testing/pdfText';
import { loadCatalogue } from '../rules/catalogue';
import { hullcheck, projectText } from './testRun';

const folder = mkdtempSync(join(tmpdir(), 'hullcheck-'));
const pdf = join(folder, 'ship.pdf');
mkdirSync(join(folder, 'assets'));
for (const [face, bytes] of Object.entries(readFontFiles()))
  writeFileSync(join(folder, 'assets', `pdf-${face}-a1B2.font`), gzipSync(bytes, { level: 0 }));
beforeEach(() => rmSync(pdf, { force: true }));
afterAll(() => rmSync(folder, { recursive: true }));

// The least radius is 0.4 × 150² / (12 + 3) = 600 mm.
const item = (name, r) => ({ name, check: 'csr-b.frame-radius', inputs: { b_f: 150, t_f: 12, t_c: 3, r } });
const project = projectText([item('Wide', 650), item('Tight', 500)], { name: 'First', report: { revision: 'C' } });
const run = (...args) => hullcheck(['report', ...args], project, {}, folder);

async function written(...args) {
  expect(await run('-', '--out', pdf, ...args)).toMatchObject({ code: 0, err: '' });
  return pdfText(readFileSync(pdf));
}

test('it writes a summary, though an item fails, with the project inside', async () => {
  const text = await written();
  for (const words of ['Summary: 2 items', 'Revision C', 'Governing formula', '600 mm']) expect(text).toContain(words);
  expect(text).not.toContain('Effect of the amendments');
  expect(await hullcheck(['check', pdf])).toMatchObject({ code: 1, out: expect.stringContaining('Tight') });
});

test.each([
  [['--full'], 'Full calculation: 2 items'],
  [['--verdicts'], 'Verdicts only: 2 items'],
  [['--amendments'], 'Effect of the amendments'],
  [['--item', 'Tight'], "1 chosen of the project's 2 items"],
  [['--lang', 'ja'], '船体構造 規則計算書'],
])('%s', async (args, words) => expect(await written(...args)).toContain(words));

test('--without-project leaves nothing to restore', async () => {
  await written('--without-project');
  expect((await hullcheck(['check', pdf])).code).toBe(2);
});

test('--rule-book is applied, recorded and attached', async () => {
  const check = (await loadCatalogue(['csr-b'])).get('csr-b.frame-radius');
  const claim = [...claimsOf([check]).values()].find(({ id }) => id.includes('0.4'));
  const entry = entryFor(claim, { name: 'Hull', edition: '2012', date: '2026-03-05' }, { formula: '480' });
  writeFileSync(join(folder, 'book.json'), projectText([], { ruleBook: [entry] }));
  expect(await written('--rule-book', join(folder, 'book.json'))).toContain('Formulas corrected by the user');
  expect((await hullcheck(['check', pdf])).code).toBe(0);
});

test.each([
  [['-'], '--out FILE.pdf'],
  [['-', '--out', join(folder, 'ship.json')], '--out FILE.pdf'],
  [['-', '--out', pdf, '--full', '--verdicts'], 'not both'],
  [['-', '--out', pdf, '--item', 'Loose'], 'No item has the name or id "Loose"'],
  [['-', '--out', join(folder, 'absent', 'ship.pdf')], 'no such file or folder'],
  [[join(folder, 'absent.json'), '--out', pdf], 'no such file or folder'],
])('it refuses case %#', async (args, cause) => {
  expect(await run(...args)).toMatchObject({ code: 2, err: expect.stringContaining(cause) });
  expect(existsSync(pdf)).toBe(false);
});

test('it does not write over the report that it reads', async () => {
  writeFileSync(pdf, project);
  expect((await run(pdf, '--out', pdf)).err).toContain('Give another name');
  expect(readFileSync(pdf, 'utf8')).toBe(project);
});

test('it says so where the app and its fonts are not built', async () => {
  expect((await hullcheck(['report', '-', '--out', pdf], project)).err).toContain('Build or install Hullcheck again');
});
