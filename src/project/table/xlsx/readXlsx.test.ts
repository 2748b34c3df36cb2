import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { MAX_UNPACKED_BYTES } from '../../limits';
import { matchColumns, readingNotes, readSheet } from '..';
import { readTable, SPECS } from '../testTable';
import { header, numbers, text, workbook } from './testWorkbook';

const strings = '<si><r><t>肋</t></r><r><t>骨 &amp;</t></r><rPh><t>ロッコツ</t></rPh></si>';
const styles = `<numFmts><numFmt numFmtId="164" formatCode="0.0&quot;mm&quot;;[Red]0"/></numFmts><cellXfs>${[0, 14, 9, 164, 56].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs>`;

const oneCell = (key, cell, options) =>
  readTable(workbook([`${header(key)}<row r="5">${cell}</row>`], { strings, styles, ...options }));

test.each([
  ['name', '<c t="s"><v>0</v></c>', '肋骨 &'],
  ['t', '<c><f>1+1</f><v>2</v></c>', 2],
  ['t', '<c s="3"><v>1.234</v></c>', 1.234],
  ['t', text('１２，５'), 12.5],
  ['k', '<c s="2"><v>0.78</v></c>', 0.78],
  ['tight', '<c t="b"><v>0</v></c>', false],
  ['date', '<c s="1"><v>45292</v></c>', '2024-01-01'],
])('%s from %s', async (key, cell, value) => {
  expect(await oneCell(key, cell)).toEqual({ rows: [{ [key]: value }], rowNumbers: [5], problems: [] });
});

test('dates counted from 1904', async () => {
  const { rows } = await oneCell('date', '<c s="1"><v>1</v></c>', { properties: '<workbookPr date1904="1"/>' });
  expect(rows).toEqual([{ date: '1904-01-02' }]);
});

test.each([
  ['<c t="e"><f>1/0</f><v>#DIV/0!</v></c>', '#DIV/0!', 'spreadsheet error'],
  ['<c><f>A1*2</f></c>', '=A1*2', 'no saved result'],
  ['<c><f>A1*2</f><v/></c>', '=A1*2', 'no saved result'],
  ['<c s="4"><v>45292</v></c>', '2024-01-01', 'is a date'],
  ['<c s="2"><v>0.5</v></c>', '50%', 'cannot be converted'],
  ['<c t="b"><v>1</v></c>', 'true', 'not a number'],
])('%s is a bad cell, not a blank', async (cell, kept, cause) => {
  const { rows, problems } = await oneCell('t', cell);
  expect(rows).toEqual([{ t: `? ${kept}` }]);
  expect(problems[0].message.en).toContain(cause);
});

test('a value merged down belongs to each of its rows', async () => {
  const rows = `${header('name', 't')}<row>${text('A')}<c><v>9</v></c></row>${header('B')}${header('C')}`;
  const file = workbook([rows], { after: '<mergeCells><mergeCell ref="B2:B3"/></mergeCells>' });
  expect((await readTable(file)).rows).toEqual([{ name: 'A', t: 9 }, { name: 'B', t: 9 }, { name: 'C' }]);
});

test('the first worksheet with data is read, or the one asked for', async () => {
  const file = workbook(['', header('t') + header('1'), header('t') + header('2')]);
  expect(await readSheet(file)).toMatchObject({ worksheet: 'S1', worksheets: ['S0', 'S1', 'S2'] });
  expect((await readTable(file, SPECS, { worksheet: 'S2' })).rows).toEqual([{ t: 2 }]);
  await expect(readSheet(file, { worksheet: 'S9' })).rejects.toThrow('S0, S1, S2');
});

test('far-off values are refused, but far-off formatting is harmless', async () => {
  const read = (row) => readSheet(workbook([header('t') + row]));
  await expect(read('<row><c r="XFD2"><v>1</v></c></row>')).rejects.toThrow('1,000 columns');
  await expect(read('<row r="999999999"><c><v>1</v></c></row>')).rejects.toThrow('100,000 rows');
  expect((await read('<row r="1048576"><c r="XFD1048576" s="0"/></row>')).rows).toHaveLength(1);
});

test('a small file that unpacks huge is refused', async () => {
  const file = zipSync({ 'xl/a.xml': new Uint8Array(MAX_UNPACKED_BYTES + 1) }, { level: 1 });
  await expect(readSheet(file)).rejects.toThrow('too large once unpacked');
});

test.each([100, 1.01e6])('a part of 1 MB that claims %d bytes is refused', async (size) => {
  const file = Buffer.from(workbook([header('t') + ' '.repeat(1e6)]));
  file.writeUInt32LE(size, 22);
  file.writeUInt32LE(size, file.indexOf('PK\x01\x02') + 24);
  await expect(readSheet(file)).rejects.toThrow('damaged');
});

test('a cut-off workbook and another kind of zip are refused', async () => {
  await expect(readSheet(workbook([header('t')]).subarray(0, 300))).rejects.toThrow('damaged');
  await expect(readSheet(zipSync({ 'a.txt': strToU8('a') }))).rejects.toThrow('not an xlsx');
});

const notesOn = (sheet) => readingNotes(sheet, matchColumns(sheet, SPECS)).map(({ en }) => en);

test('hidden rows and columns are read, and named', async () => {
  const rows = `${header('t', 'b_f', 'memo')}<row>${numbers(1, 2)}</row><row hidden="1">${numbers(3, 4)}</row>`;
  const file = workbook([rows], {
    after: '<cols><col min="1" max="1"/><col min="2" max="16384" hidden="true"/></cols>',
  });
  expect((await readTable(file)).rows.at(-1)).toEqual({ t: 3, b_f: 4 });
  expect(notesOn(await readSheet(file))).toEqual([
    'These columns are not read: C (memo).',
    'These rows are hidden in the workbook, and are read too: 3.',
    'These columns are hidden in the workbook, and are read too: B (b_f).',
  ]);
});

test('a cover sheet is passed over unless it is asked for', async () => {
  const file = workbook([header('Name', 'First ship'), `${header('t', 'b_f')}<row>${numbers(1, 2)}</row>`]);
  expect(notesOn(await readSheet(file, { columns: SPECS }))).toEqual(['Only the worksheet "S1" is read, not: S0.']);
  expect((await readSheet(file, { columns: SPECS, worksheet: 'S0' })).worksheet).toBe('S0');
});
