import { expect, test } from 'vitest';
import { memberColumns } from '../../project/grid';
import { readRows } from '../../project/table';
import { frameRadius } from '../../rules/csr-b/ship/frameRadius';
import { firstMatch, laidOver, pastedSheet, withColumn } from './importing';

const specs = memberColumns(frameRadius).filter(({ key }) => key !== 'L');
const [, breadth] = specs;

function opened(text, positions = specs) {
  const sheet = pastedSheet(text, specs);
  return { sheet, match: firstMatch(sheet, specs, positions) };
}

test('a member named like an input is not taken for a header', () => {
  const { sheet, match } = opened('A\t150\nr\t160\nB\t170');
  expect(readRows(sheet, match, specs).rows.map(({ name }) => name)).toEqual(['A', 'r', 'B']);
});

test('a single heading over its numbers is a header', () => {
  const { sheet, match } = opened('t_c\n4\n5');
  expect(readRows(sheet, match, specs).rows).toEqual([{ t_c: 4 }, { t_c: 5 }]);
});

test('columns under unknown headings are not read by their position', () => {
  const { match } = opened('List 7\nMark\tThick\tWide\nA\t14\t150');
  expect(match).toMatchObject({ headerRow: 2, firstDataRow: 3 });
  expect(match.columns.map(({ key }) => key)).toEqual([undefined, undefined, undefined]);
});

test.each([
  ['name\tWidth [m]\nA\t0.15', 150],
  ['name\tフランジ幅（ｍ）\nA\t0.15', 150],
  ['name\tWidth in cm\nA\t15', 150],
  ['name\tWidth_cm\nA\t15', 150],
  ['name\tWidth\n\tm\nA\t0.15', 150],
  ['t_f\tWidth\nmm\tm\n14\t0.15', 150],
  ['\t(m)\nname\tWidth\nA\t0.15', 150],
  ['単位：cm\nname\tWidth\nA\t15', 150],
  ['name\tWidth of it\nA\t15', 15],
])('a column that the user assigns is read in its own unit: %j', (text, millimetres) => {
  const { sheet, match } = opened(text);
  const { rows } = readRows(sheet, withColumn(sheet, match, specs, 1, 'b_f'), specs);
  expect(rows.map(({ b_f }) => b_f)).toEqual([millimetres]);
});

test('a unit of another kind is refused', () => {
  const { sheet, match } = opened('name\tWidth [kN]\nA\t15');
  expect(() => readRows(sheet, withColumn(sheet, match, specs, 1, 'b_f'), specs)).toThrow('"kN" is not a unit');
});

test('a paste follows the rows as shown, keeps its gaps and runs on into new rows', () => {
  const { sheet, match } = opened('10\r\n\r\n30\r\n40\r\n', [breadth]);
  const old = ['A', 'B', 'C', 'D'].map((name) => ({ name, b_f: 1 }));
  expect(laidOver(old, [3, 0, 1], readRows(sheet, match, specs), match)).toEqual([
    { name: 'A' },
    { name: 'B', b_f: 30 },
    { name: 'C', b_f: 1 },
    { name: 'D', b_f: 10 },
    { b_f: 40 },
  ]);
});

function pastedOver(text, positions, localMark) {
  const { sheet, match } = opened(text, positions);
  const old = ['A', 'B'].map((name) => ({ name, b_f: 1, t_f: 2 }));
  return laidOver(old, [0, 1], readRows({ ...sheet, localMark }, match, specs), match, sheet.extent.rows);
}

test.each([
  ['20,5 cm\n21,5 cm\n', 1, [{ b_f: 205 }, { b_f: 215 }]],
  ['b_f\n20,5 cm\n21,5 cm\n', 1, [{ b_f: 205 }, { b_f: 215 }]],
  ['Fr.8,10\nFr.12;14', 0, [{ name: 'Fr.8,10' }, { name: 'Fr.12;14' }]],
  ['Deck\nr', 0, [{ name: 'Deck' }, { name: 'r' }]],
  [
    'name,b_f\nC,3\nD,4',
    0,
    [
      { name: 'C', b_f: 3 },
      { name: 'D', b_f: 4 },
    ],
  ],
  ['10\r\n\r\n', 1, [{ b_f: 10 }, { b_f: undefined }]],
  ['\r\n\r\n', 1, [{ b_f: undefined }, { b_f: undefined }]],
  [
    '10\t\r\n20\t\r\n',
    1,
    [
      { b_f: 10, t_f: undefined },
      { b_f: 20, t_f: undefined },
    ],
  ],
  ['10\t11\r\n', 1, [{ b_f: 10, t_f: 11 }, {}]],
])('the paste %j changes its own cells and no others', (text, from, changes) => {
  const expected = ['A', 'B'].map((name, row) => ({ name, b_f: 1, t_f: 2, ...changes[row] }));
  expect(pastedOver(text, specs.slice(from))).toEqual(expected);
});

test.each([
  ['1.250\n950', ',', '? 1.250'],
  ['1.250\n950', '.', 1.25],
  ['1.250\n9.5', ',', 1.25],
  ['1.250\n1.000,5', ',', 1250],
])('%j where the locale has %j', (text, mark, value) => expect(pastedOver(text, [breadth], mark)[0].b_f).toBe(value));
