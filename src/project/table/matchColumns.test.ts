import { expect, test } from 'vitest';
import { matchColumns, matchProblems, readRows, sheetFromText, unmatchedColumns } from '.';
import { readTable, SPECS } from './testTable';

test.each([
  ['b_f', { b_f: 2 }],
  ['BF', { b_f: 2 }],
  ['Flange', { b_f: 2 }],
  ['face  breadth', { b_f: 2 }],
  ['面材の幅（ｍ）', { b_f: 2000 }],
  ['b_f [m]', { b_f: 2000 }],
  ['b_f cm', { b_f: 20 }],
  ['b_f_cm', { b_f: 20 }],
  ['b_f in m', { b_f: 2000 }],
  ['b_f/m', { b_f: 2000 }],
  ['Face breadth (b_f)', { b_f: 2 }],
  ['Thickness (net)', { t: 2 }],
  ['Thickness (net) [cm]', { t: 20 }],
  ['t (m)', { t: 2000 }],
  ['t_m', { t_m: 2 }],
  ['s', { s: 2 }],
  ['S', { S: 2 }],
  ['S【mm】', { S: 0.002 }],
  ['Spacing s', { s: 2 }],
  ['σ_Y (MPa)', { sigma_Y: 2 }],
  ['σy kN/m²', { sigma_Y: 0.002 }],
  ['k [-]', { k: 2 }],
  ['k [%]', { k: 0.02 }],
])('the heading %s', async (heading, row) => {
  expect((await readTable(`name\t${heading}\nA\t2`)).rows).toEqual([{ name: 'A', ...row }]);
});

test.each([
  'name,t,k\n,m,-\nA,2,1',
  'name,t,k\n単位,[m],\nA,2,1',
  'name,t [m],k\n,(m),\nA,2,1',
  'name,t [m],k [-]\n-,-,[-]\nA,2,1',
  ',m,\nname,t,k\nA,2,1',
  '名称,板厚（ネット）,材料係数\nname,t [m],k\nA,2,1',
])('the units beside the header of %j are used', async (file) => {
  expect((await readTable(file)).rows).toEqual([{ name: 'A', t: 2000, k: 1 }]);
});

test.each([
  ['name,t [kN]', 'Column B (t [kN]): "kN" is not a unit that converts to mm'],
  ['name,t (furlong)', '"furlong"'],
  ['name,t furlong', '"furlong"'],
  ['name,k [mm]', 'k has no unit'],
  ['t [m],k\nmm,-', '"m ≠ mm"'],
  ['t,b_f\nmm,furlong', '"furlong"'],
  ['name,Spacing', 'could be s or S'],
  ['t,Thickness (net)', 'A (t) and B (Thickness (net)) each give t'],
  ['a,b\n1,2', 'No header row'],
])('%j is refused', (file, cause) => expect(readTable(file)).rejects.toThrow(cause));

test('a dash in the row of units leaves the column in its own unit', async () => {
  expect((await readTable('name,t,s\n,-,m\nA,2,1')).rows).toEqual([{ name: 'A', t: 2, s: 1000 }]);
});

test('a unit in brackets is not taken for a subscript', () => {
  const specs = SPECS.filter(({ key }) => key !== 't');
  expect(unmatchedColumns(matchColumns(sheetFromText('name,t (m)'), specs))).toEqual(['B (t (m))']);
});

test('a guess gives way to an exact key, and what is not read is listed', () => {
  const match = matchColumns(sheetFromText('T,t,t old,Remarks'), SPECS);
  expect(unmatchedColumns(match)).toEqual(['A (T)', 'C (t old)', 'D (Remarks)']);
});

test('a required column must be there and be filled in', async () => {
  const specs = SPECS.map((spec) => ({ ...spec, required: spec.key === 't' }));
  await expect(readTable('name,k\nA,1', specs)).rejects.toThrow('no column for t');
  expect((await readTable('name,t\nA,', specs)).problems).toMatchObject([{ row: 2, key: 't' }]);
});

test('the user can correct the header row, key, unit and decimal mark', () => {
  const sheet = sheetFromText('name;t;k\nname;Spacing\nA;1.250');
  const match = matchColumns(sheet, SPECS, 2);
  expect(matchProblems(match, SPECS)).toHaveLength(1);
  Object.assign(match.columns[1], { key: 'S', unit: 'mm' });
  expect(readRows(sheet, { ...match, decimalMark: ',' }, SPECS).rows).toEqual([{ name: 'A', S: 1.25 }]);
});
