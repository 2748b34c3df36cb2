import { expect, test } from 'vitest';
import { matchColumns, readingNotes, readSheet } from '..';
import { readTable, SPECS } from '../testTable';
import { header, numbers, styleOf, text, workbook } from './testWorkbook';

/** The value read, or else the cause for which the cell is refused. */
async function read(key, cell, options) {
  const { rows, problems } = await readTable(workbook([`${header(key)}<row>${cell}</row>`], options));
  if (problems.length > 0) expect(Object.values(rows[0])[0]).toMatch(/^\? /);
  return problems[0]?.message.en ?? Object.values(rows[0])[0];
}

const styled = (value) => `<c s="1"><v>${value}</v></c>`;
const formatted = (key, value, code) => read(key, styled(value), { styles: styleOf(code) });

test.each([
  ['sigma_Y', 2, '0.0 "bar"', 0.2],
  ['sigma_Y', 32, '0"kgf/mm²"', 313.8128],
  ['t', 1.2, '0.0\\ \\c\\m', 12],
  ['t', 1.2, 'General"㎝"', 12],
  ['t', 12, '"t"0.0', 12],
  ['t [cm]', 1.2, '0.0"t"', 12],
  ['sigma_Y', 315, '"YP"0', 315],
  ['t', 1.2, 'G/標準" (cm)"', 12],
  ['t', 1.2, '0.0\\ [$cm-411]', 12],
  ['t', 1.2, '"cm "0.0', 12],
  ['t [m]', 12, '0"mm"', 12],
  ['t', 2400, '0.0,"m"', 2400],
  ['t', 2400, '[>=1000]0.0," m";0" cm"', 2400],
  ['t', 80, '[>=1000]0.0," m";0" cm"', 800],
  ['t', -2, '0"cm";"▲"0"cm"', -20],
  ['t', -2, '0"cm";\\(0"cm"\\)', -20],
  ['t', -2, '0"cm"', -20],
  ['t', -2, '0_);[Red]\\(0\\)', -2],
  ['t', -2, '0;[Red]0', -2],
  ['t', 12, '"t="0.0', 12],
  ['t', 800, '"@"0', 800],
  ['t', 1200.5, '#,##0.00_ ', 1200.5],
  ['t', 1200, '0.00E+00', 1200],
  ['t', 12.5, '# ?/?', 12.5],
  ['t', 12, '@', 12],
  ['t', 0, '_(* #,##0.00_);_(* \\(#,##0.00\\);_(* "-"??_);_(@_)', 0],
  ['t', 9, '_(* #,##0.00_);_(* \\(#,##0.00\\);_(* "-"??_);_(@_)', 9],
  ['k', 78, '0"%"', 0.78],
  ['k [%]', 0.78, '0.0%', 0.78],
  ['name', 118, '"Fr."0', 'Fr.118'],
])('%s: %d in the format %s is read as %j', async (key, value, code, expected) => {
  expect(await formatted(key, value, code)).toBe(expected);
});

test.each([
  [3, '0"尺"', '"尺", which is not a known unit'],
  [3, '0" kN"', 'kN, which cannot be converted to mm'],
  [12000, '#,##0,', 'format shows 12000'],
  [12, '0"00"', '"1200" is how'],
  [125, '0"."0', 'format shows 125'],
  [12, '\\-0', 'format shows 12'],
  [-12, '0;0', 'format shows -12'],
  [12, '"n/a"', '"n/a" is how'],
  [12, ';;;', 'format hides it'],
  [0, '0;-0;;@', 'format hides it'],
  [0, '#,###', 'format hides it'],
])('%d in the format %s is refused', async (value, code, cause) => {
  expect(await formatted('t', value, code)).toContain(cause);
});

test('a format adds its unit to text too, or hides it', async () => {
  expect(await read('t', text('1.2', 1), { styles: styleOf('@" cm"') })).toBe(12);
  expect(await read('t', text('12', 1), { styles: styleOf(';;;') })).toContain('hides');
});

test('white on white, and a zero where the sheet shows none, are refused', async () => {
  expect(await read('t', styled(9), { styles: styleOf('', '<color theme="0"/>') })).toContain('hides');
  expect(await read('t', styled(9), { styles: styleOf('', '<color rgb="FFFF0000"/>') })).toBe(9);
  expect(await read('t', numbers(0), { before: '<sheetView showZeros="0"/>' })).toContain('hides');
});

const run = (words, font) => `<r>${font === undefined ? '' : `<rPr>${font}</rPr>`}<t>${words}</t></r>`;
const RAISED = '<vertAlign val="superscript"/>';
const LOWERED = '<vertAlign val="subscript"/>';

test.each([
  [run(9, '<strike/>') + run(11, ''), '', 11],
  [run(9) + run(11, '<b/>'), '<strike/>', 11],
  [run(1, '<strike val="0"/>') + run(1), '', 11],
  [`${run(11)}<rPh><t>9</t></rPh>`, '', 11],
  [run(9, '<strike/>'), '', expect.stringContaining('struck through')],
  ['<t>9</t>', '<strike/>', expect.stringContaining('struck through')],
  [run(9) + run(1, RAISED), '', expect.stringContaining('"9¹" has a footnote mark')],
  [run(9) + run('1)', RAISED), '', expect.stringContaining('footnote mark')],
  [run(9) + run('m', RAISED), '', expect.stringContaining('footnote mark')],
  ['<t>9※1</t>', '', expect.stringContaining('footnote mark')],
  [run(9) + run(1, LOWERED), '', expect.stringContaining('not a number')],
  [run(9) + run('m', LOWERED), '', expect.stringContaining('not a number')],
])('the text %s in a cell of the font %j', async (runs, font, expected) => {
  const options = { styles: styleOf('', font), strings: `<si>${runs}</si>` };
  expect(await read('t', '<c t="s" s="1"><v>0</v></c>', options)).toEqual(expected);
  expect(await read('t', `<c t="inlineStr" s="1"><is>${runs}</is></c>`, options)).toEqual(expected);
});

test('a number that is struck through or raised as a whole is refused', async () => {
  expect(await read('t', styled(9), { styles: styleOf('', '<strike/>') })).toContain('struck through');
  expect(await read('t', styled(9), { styles: styleOf('', RAISED) })).toContain('superscript');
});

test('small characters in a heading are subscripts, powers or footnote marks', async () => {
  const cell = (...runs) => `<c t="inlineStr"><is>${runs.join('')}</is></c>`;
  const stress = cell(run('σ'), run('Y', LOWERED), run(' [kN/m'), run(2, RAISED), run(']'));
  const rows = `<row>${stress}${cell(run('t [cm]'), run('1)', RAISED))}${cell(run('s'), run(2, RAISED))}</row><row>${numbers(1000, 2, 3)}</row>`;
  expect((await readTable(workbook([rows]))).rows).toEqual([{ sigma_Y: 1, t: 20, s: 3 }]);
});

test('an inline string is read once, and with characters beyond U+FFFF', async () => {
  expect(await read('t', '<c t="inlineStr"><v>12</v><is><t>12</t></is></c>')).toBe(12);
  expect(await read('name', text('&#134071;&#x20BB7;_xD842__xDFB7_&amp;lt;'))).toBe('𠮷𠮷𠮷&lt;');
});

test('a result of 0 is a placeholder only where the workbook waits to be calculated', async () => {
  const waiting = { properties: '<calcPr fullCalcOnLoad="1"/>' };
  expect(await read('t', '<c><f>6*2</f><v>0</v></c>', waiting)).toContain('no saved result');
  expect(await read('t', '<c t="str"><f>6*2</f><v></v></c>', waiting)).toContain('no saved result');
  expect(await read('t', '<c><f>6*2</f><v>12</v></c>', waiting)).toBe(12);
  expect(await read('t', numbers(0), waiting)).toBe(0);
  expect(await read('t', '<c><f>6-6</f><v>0</v></c>')).toBe(0);
  const array = `${header('t')}<row><c><f t="array" ref="A2:A3">X</f><v>0</v></c></row>${`<row>${numbers(0)}</row>`.repeat(2)}`;
  expect((await readTable(workbook([array], waiting))).rows).toEqual([{ t: '? =X' }, { t: '? =X' }, { t: 0 }]);
});

test('conditional formatting that may change the unit refuses the cell', async () => {
  const options = (code) => ({
    styles: styleOf('', '', `<dxfs><dxf><numFmt formatCode="${code}"/></dxf></dxfs>`),
    after: '<conditionalFormatting sqref="C1 A2:A9"><cfRule dxfId="0"/></conditionalFormatting>',
  });
  expect(await read('t', numbers(2), options('0\\c\\m'))).toContain('conditional formatting');
  expect(await read('t', numbers(2), options('0.00'))).toBe(2);
});

test('rounded numbers, rows of no height and conditional strikes are named', async () => {
  const file = workbook([`${header('t', 's')}<row ht="0">${styled(11.46)}${styled(0.1 + 0.2)}</row>`], {
    styles: styleOf('0.0', '', '<dxfs><dxf><font><strike/></font></dxf></dxfs>'),
    after: '<conditionalFormatting sqref="A2:B2"><cfRule dxfId="0"/></conditionalFormatting>',
  });
  const sheet = await readSheet(file);
  expect(readingNotes(sheet, matchColumns(sheet, SPECS)).map(({ en }) => en)).toEqual([
    expect.stringMatching(/hidden.*: 2\.$/),
    expect.stringMatching(/rounded.*: A \(t\)\.$/),
    expect.stringMatching(/strike.*: A2:B2\.$/),
  ]);
});

const merged = (rows, ...ranges) =>
  readTable(workbook([rows], { after: ranges.map((range) => `<mergeCell ref="${range}"/>`).join('') }));

test.each([
  ['a unit under the header', `${header('t', 's', 'b_f')}${header('cm')}`, 'A2:B2'],
  ['a unit over the header', `${header('(cm)')}${header('t', 's', 'b_f')}`, 'A1:B1'],
  ['a group heading', `${header('寸法（cm）')}${header('t', 's', 'b_f')}`, 'A1:B1'],
])('%s reaches the columns that it is merged over, and no others', async (_, rows, range) => {
  expect((await merged(`${rows}<row>${numbers(1, 2, 3)}</row>`, range)).rows).toEqual([{ t: 10, s: 20, b_f: 3 }]);
});

test('a value merged across belongs to each column, whatever lies under it', async () => {
  const rows = `${header('t', 's')}<row>${numbers(1, 2)}</row><row>${numbers(3, 4)}</row>`;
  expect((await merged(rows, 'A2:B3')).rows).toEqual(Array(2).fill({ t: 1, s: 1 }));
});

test('a heading merged across is one column', async () => {
  const rows = `${header('t', '', 's')}<row>${numbers(1, 0, 2)}</row>`;
  expect((await merged(rows, 'A1:B1', 'A2:B2')).rows).toEqual([{ t: 1, s: 2 }]);
});

test('the header of the printed page is a title', async () => {
  const after = '<headerFooter><oddHeader>&amp;LHull 7&amp;R&amp;"Arial,Bold"&amp;9単位：cm</oddHeader></headerFooter>';
  expect(await read('t', numbers(1.2), { after })).toBe(12);
});
