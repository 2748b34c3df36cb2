import { expect, test } from 'vitest';
import { isKnownUnit, scale, siblingUnits, unitFactor, unitIn } from './units';

test.each([
  ['m', 'mm', 1000],
  ['in', 'mm', 25.4],
  ['ft', 'm', 0.3048],
  ['cm2', 'mm²', 100],
  ['m^3', 'cm³', 1e6],
  ['m⁴', 'cm⁴', 1e8],
  ['MPa', 'N/mm²', 1],
  ['Ｎ／㎟', 'kN/m²', 1000],
  ['GPa', 'N/mm²', 1000],
  ['bar', 'kPa', 100],
  ['kN·m', 'Nm', 1000],
  ['kN-m', 'MNm', 0.001],
  ['KN', 'N', 1000],
  ['kg/m3', 't/m³', 0.001],
  ['度', '°', 1],
  ['%', '-', 0.01],
  ['−', '-', 1],
  ['kN/m', 'kN/m', 1],
])('one %s in %s is %d', (from, to, factor) => {
  expect(unitFactor(from, to)).toBeCloseTo(factor, 12);
});

test.each([
  ['m', 'm²'],
  ['kn', 'kN'],
  ['kN', 'kn'],
  ['furlong', 'm'],
  ['mm', '-'],
  ['-', 'mm'],
  ['m', 'kN/m'],
])('%s does not convert to %s', (from, to) => expect(unitFactor(from, to)).toBeUndefined());

test('scaling leaves no stray digit', () => expect(scale(1.005, 1000)).toBe(1005));

test('units are known in any case', () =>
  expect(['MM', 'mpa', 'furlong'].map(isKnownUnit)).toEqual([true, true, false]));

test('only everyday units are suggested', () => {
  expect(['mm', '-', '%'].map(siblingUnits)).toEqual([['cm', 'm'], [], []]);
});

test('a unit that is a word is translated, and can be read again', () => {
  expect([unitIn('years', 'ja'), unitIn('years', 'en'), unitIn('mm', 'ja')]).toEqual(['年', 'years', 'mm']);
  expect(unitFactor(unitIn('years', 'ja'), 'years')).toBe(1);
});
