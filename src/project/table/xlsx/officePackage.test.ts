import { expect, test } from 'vitest';
import { readSheet } from '..';
import { readTable } from '../testTable';
import { header, numbers, relationships, text, workbookParts, zipped } from './testWorkbook';

const PARTS = workbookParts([`${header('name', 't')}<row>${text('肋骨')}${numbers(11.5)}</row>`]);
const SHEET = PARTS['xl/s0.xml'];
const ROWS = [{ name: '肋骨', t: 11.5 }];

test('parts are found by their relationships, whatever their names', async () => {
  const file = zipped({
    '_rels/.rels': relationships(['a', 'officeDocument', 'Book/main2.xml']),
    'Book/main2.xml': PARTS['xl/workbook.xml'],
    'Book/_rels/main2.xml.rels': relationships(['r0', 'worksheet', '../data/first%20sheet.dat']),
    'data/first sheet.dat': SHEET,
    'xl/workbook.xml': '<workbook/>',
  });
  expect((await readTable(file)).rows).toEqual(ROWS);
});

test.each([
  ['UTF-16LE', Buffer.from(`\ufeff${SHEET}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\ufeff${SHEET}`, 'utf16le').swap16()],
  ['UTF-16 with no mark', Buffer.from(SHEET, 'utf16le')],
  [
    'Shift_JIS',
    Buffer.from(`<?xml version="1.0" encoding="Shift_JIS"?>${SHEET.replace('肋骨', '\x98\x5d\x8d\x9c')}`, 'latin1'),
  ],
  ['prefixed names', SHEET.replace(/<(\/?)/g, '<$1x:')],
])('a part in %s', async (_, part) => {
  expect((await readTable(zipped({ ...PARTS, 'xl/s0.xml': part }))).rows).toEqual(ROWS);
});

test('a Strict workbook, with its own relationship types and dates', async () => {
  const parts = workbookParts(
    [`${header('name', 'date')}<row><c t="s"><v>0</v></c><c t="d"><v>2024-12-26</v></c></row>`],
    {
      strings: '<si><t>A</t></si>',
    },
  );
  const list = 'xl/_rels/workbook.xml.rels';
  parts[list] = parts[list].replaceAll('x/', 'http://purl.oclc.org/ooxml/officeDocument/relationships/');
  expect((await readTable(zipped(parts))).rows).toEqual([{ name: 'A', date: '2024-12-26' }]);
});

test('a changed digit fails the checksum', async () => {
  const file = Buffer.from(zipped({ ...PARTS, 'xl/s0.xml': SHEET + ' '.repeat(100_000) }, { level: 0 }));
  expect((await readTable(file)).rows).toEqual(ROWS);
  file.write('9', file.indexOf('11.5') + 1);
  await expect(readSheet(file)).rejects.toThrow('damaged');
});

test('no changed byte of a packed worksheet gives another figure', async () => {
  const file = zipped(PARTS);
  for (let at = 4; at < 200; at++) {
    const outcome = await readTable(file.with(at, file[at] ^ 4)).catch((error) => error);
    if (outcome instanceof Error) expect(outcome.message).toContain('damaged');
    else expect(outcome.rows).toEqual(ROWS);
  }
});

test('a lost part of styles, which may have held a unit, is damage', async () => {
  const { 'xl/styles.xml': _, ...parts } = workbookParts([`${header('t')}<row><c s="1"><v>2</v></c></row>`]);
  await expect(readSheet(zipped(parts))).rejects.toThrow('damaged');
});

test.each([
  [{ mimetype: 'application/vnd.oasis.opendocument.spreadsheet', 'content.xml': '<a/>' }, 'ODS'],
  [{ '_rels/.rels': relationships(['a', 'officeDocument', 'xl/workbook.bin']) }, '.xlsb'],
  [{ '_rels/.rels': relationships(['a', 'officeDocument', 'word/document.xml']) }, 'Word'],
  [{ 'Index/Document.iwa': '' }, 'Numbers'],
])('another kind of document is named, with what to do: %#', async (parts, name) => {
  await expect(readSheet(zipped(parts))).rejects.toThrow(new RegExp(`${name}.*Save it as xlsx or CSV`));
});

test('a unit in a text box holds like one in a title', async () => {
  const file = zipped({
    ...PARTS,
    'xl/_rels/s0.xml.rels': relationships(['a', 'drawing', 'drawings/d.xml']),
    'xl/drawings/d.xml': '<wsDr><a:p><a:r><a:t>単位：</a:t></a:r><a:r><a:t>cm</a:t></a:r></a:p></wsDr>',
  });
  expect((await readTable(file)).rows).toEqual([{ name: '肋骨', t: 115 }]);
});
