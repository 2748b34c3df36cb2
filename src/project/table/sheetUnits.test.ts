import { expect, test } from 'vitest';
import { t } from '../../calc/text';
import { matchColumns, readingNotes, sheetFromText } from '.';
import { readTable, SPECS } from './testTable';

const specs = [...SPECS, { key: 'p', kind: 'number', unit: 'kN/m²', label: t('Pressure', '圧力') }];
const read = (...lines) => readTable(lines.join('\n').replaceAll('|', '\t'), specs);
const PRESSURE = ['name|p', 'A|20'];
const TABLE = ['name|t|s|k|b_f [mm]', 'A|1|2|3|4'];

test.each([
  '単位：cm',
  '||||（単位：ｃｍ）',
  '船底外板一覧　単位 センチ',
  '単位|cm',
  '|単位：|cm',
  'Unit: cm',
  'Units [cm]',
  'Hull 7 (units: cm, N/mm²)',
  'All dimensions in cm unless noted.',
  '寸法は cm とする',
  '単位：cm（特記なき限り）',
  'Bottom plating (cm)',
  'Hull 7\n単位：cm\nRev.|2',
])('the title %j holds for each length that has no unit of its own', async (title) => {
  expect(await read(title, ...TABLE)).toMatchObject({ rows: [{ t: 10, s: 20, k: 3, b_f: 4 }], problems: [] });
});

test.each([
  [[...TABLE, '注）単位：cm']],
  [[TABLE[0], '単位：cm', TABLE[1]]],
  [[TABLE[0], '|単位：cm', TABLE[1]]],
  [[`${TABLE[0]}|（単位：cm）`, TABLE[1]]],
  [['|Sizes (cm)||Steel', ...TABLE]],
  [['|寸法 cm', '|Plate|Frame', ...TABLE]],
  [['単位：m', '|Sizes in cm||Steel', ...TABLE]],
  [['|cm|cm', '|Plate|Frame', ...TABLE]],
  [[TABLE[0], '|plate|frame', '|cm|cm', TABLE[1]]],
  [['|Sizes (cm)||Steel', '1|2|3|4|5', ...TABLE]],
  [['单位：厘米', ...TABLE]],
  [[TABLE[0], '名称|板厚（ネット）|心距', '単位|cm|cm|-', TABLE[1]]],
])('units elsewhere: %j', async (lines) => {
  expect(await read(...lines)).toMatchObject({ rows: [{ t: 10, s: 20, k: 3, b_f: 4 }], problems: [] });
});

test.each([
  'Hold 3 (S)',
  'Bottom plating (draft)',
  'Bottom plating (rev)',
  'Unit 12, Block M',
  'Unit: B12',
  'Units: SI',
  'Units: mm, N/mm²',
  'Draught 12.5 m',
  'Length (m)|222|m',
  'Length (m)|222 m',
  'Length (m): 222',
  'Length|222|m',
  '|Plate (net)',
  '単位面積あたりの荷重',
  'Bottom plating (rev.2)',
  'Bottom plating (p/s)',
  'Bottom plating (fr.118-120)',
  '|Panel (geometry)',
  'Deck load 2.5 t/m², span 2.4 m',
  'Ship|L (m)|B (m)\nH7|222|32\n',
  'Hull 7|T (m)\n|14.4\n',
  'Length|[m]||||222',
])('%j changes no unit', async (title) => {
  expect((await read(title, ...TABLE)).rows).toMatchObject([{ t: 1, s: 2 }]);
});

test.each([
  [['単位：尺', ...TABLE], '"尺" in "単位：尺" is not a unit'],
  [['Unit: furlong', ...TABLE], 'furlong'],
  [['Unit: 0.1 mm', ...TABLE], '0.1 mm'],
  [['|Sizes (furlong)', ...TABLE], '"furlong" in "Sizes (furlong)" is not a unit that converts'],
  [['|Sizes (kN)', ...TABLE], '"kN"'],
  [['Units: length m, thickness mm', ...TABLE], 'in doubt'],
  [['Plates (cm)|Rev.|2', ...TABLE], 'in doubt'],
  [['||Bottom plating (cm)', ...TABLE], /^Column B \(t\).*in doubt/],
  [[...TABLE, 'Side shell (cm)', TABLE[1]], 'in doubt'],
  [['Thickness in cm', ...TABLE], /^Column C \(s\).*in doubt/],
  [[...TABLE, '単位：cm', TABLE[1]], 'in doubt'],
  [['||(cm)', 'name|t|s', 'A|1|2'], /^Column B \(t\).*in doubt/],
  [['単位：kgf/mm²', 'sigma_Y|p', '32|200'], /^Column B \(p\).*in doubt/],
  [['|T (m)', '|14.4', ...TABLE], 'in doubt'],
  [['Checked|CM', ...TABLE], 'in doubt'],
  [['Sizes cm at the ends', ...TABLE], 'in doubt'],
  [['Units: N, mm', ...PRESSURE], /^Column B \(p\).*in doubt/],
  [['単位：t, mm', ...PRESSURE], /^Column B \(p\).*in doubt/],
  [['圧力は t/m² で示す', ...PRESSURE], /^Column B \(p\).*in doubt/],
  [['|Loads in t/m² (full load)', ...PRESSURE], 'in doubt'],
  [['|Pressure (MT/m2)', ...PRESSURE], 'MT/m2'],
  [['|ton/sq.m', ...PRESSURE], 'ton/sq.m'],
  [[...PRESSURE, 'Note: p is given in t/m².'], 'in doubt'],
  [['name|p|※圧力は t/m² とする', 'A|20'], 'in doubt'],
  [['name|p|Remarks', 'A|20|p in t/m²'], 'in doubt'],
  [['Units: kN/m²', 'sigma_Y|p', '315000|200'], /^Column A \(sigma_Y\).*in doubt/],
])('%j is refused', (lines, cause) => expect(read(...lines)).rejects.toThrow(cause));

test('a title gives stresses and pressures each their own unit', async () => {
  expect((await read('単位：kgf/mm², t/m²', 'sigma_Y|p', '32|20')).rows).toEqual([{ sigma_Y: 313.8128, p: 196.133 }]);
  expect((await read('Unit: MPa', 'name|p', 'A|0.2')).rows).toEqual([{ name: 'A', p: 200 }]);
});

test('the name of the worksheet is a title, and a note says where a unit came from', () => {
  const sheet = { ...sheetFromText('name,t\nA,1'), worksheet: 'Plates (cm)' };
  expect(readingNotes(sheet, matchColumns(sheet, specs))[0].en).toBe(
    'These columns take their unit from "Plates (cm)": B (t).',
  );
});

test('a unit beside the number', async () => {
  const { rows, problems } = await read('t|単位|s|', '1|cm|2|m', '1|mm|2|', '1|kN|2|cm');
  expect(rows).toEqual([
    { t: 10, s: 2000 },
    { t: 1, s: 2 },
    { t: '? 1', s: 20 },
  ]);
  expect(problems[0].message.en).toContain('"kN" beside it');
});

test('one column of units is not passed over for the columns further off', async () => {
  expect((await read('t|s|Unit', '1|2|cm', '1|2|mm')).rows).toEqual([
    { t: '? 1', s: 20 },
    { t: 1, s: 2 },
  ]);
});

test('the rows under a second header with another unit are refused', async () => {
  const { rows, problems } = await read('name|t', 'A|1', 'name|t [cm]', 'B|2');
  expect(rows.map((row) => row.t)).toEqual([1, '? t [cm]', '? 2']);
  expect(problems[1].message.en).toContain('row 3 changes the unit to cm');
});

test('an empty margin is not named among the columns that are not read', () => {
  const sheet = sheetFromText('\tname\tt\t\n\tA\t1\tx');
  expect(readingNotes(sheet, matchColumns(sheet, specs)).map(({ en }) => en)).toEqual([
    'These columns are not read: D.',
  ]);
});

test.each([
  [['Units: mm, t/m²', 'sigma_Y|p'], 196.133],
  [['圧力（トン/㎡）', 'sigma_Y|p'], 196.133],
  [['単位：t/m²', 'sigma_Y|p [kN/m²]'], 20],
  [['Units: mm, kN', 'sigma_Y|p'], 20],
])('a unit of pressure in %j leaves a stress of ordinary size alone', async (lines, p) => {
  expect((await read(...lines, '315|20')).rows).toEqual([{ sigma_Y: 315, p }]);
});

test.each(['t/m²', 'MT/m2', 'Loads t/m² (full)'])('the numbers under a stray %j are refused', async (unit) => {
  expect((await read('name|p|k', 'A|200', `Side|${unit}|k`, 'B|20')).rows.at(-1)).toEqual({ name: 'B', p: '? 20' });
});

test('the rows under a second header in another order are refused, until the first returns', async () => {
  const { rows, problems } = await read('name|t|s', 'A|1|2', 'name|s|t', 'B|2|1', 'name|t|s', 'C|1|2');
  expect(rows.map((row) => row.t)).toEqual([1, '? s', '? 2', 1]);
  expect(problems.at(-1).message.en).toContain('row 3 is a header with its columns in another order');
});

test('a text box that ends with a unit is not passed over', () => {
  const sheet = { ...sheetFromText('name,p\nA,20'), captions: ['Pressure (t/m²)'] };
  expect(matchColumns(sheet, specs).columns[1].unit).toBe('t/m2 ?');
});
