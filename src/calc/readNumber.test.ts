import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readNumber } from './readNumber';

const number = (value) => ({ kind: 'number', value });
const seeded = { seed: 6, numRuns: 500 };

test.each([
  ['12,5', 12.5],
  ['0,125', 0.125],
  ['1.234', 1.234],
  ['1,234.5', 1234.5],
  ['1.234,5', 1234.5],
  ['1,234,567', 1234567],
  ['1\u202f234,5', 1234.5],
  ["1'234", 1234],
  ['１２．５', 12.5],
  ['１２。５', 12.5],
  ['−3', -3],
  ['▲3', -3],
  ['+.5', 0.5],
  ['2.06E+05', 206000],
  ['1,234E+03', 1234],
  ['0.85 m', 850],
  ['１２ｍｍ', 12],
])('%s is %d mm', (typed, value) => expect(readNumber(typed, 'mm')).toEqual(number(value)));

test.each(['1,234', '1,23,4', '1.2.3', '1e999', '.', '5 kN', '5%'])('%s is an error', (typed) => {
  expect(readNumber(typed, 'mm').kind).toBe('error');
});

test.each(['abc', '10²', '1½', '①', '0x10', 'Infinity', '1/2', '12-', '12*', '12^', '2 * s', '2*m', '2 * t', '12 34'])(
  '%s is not a plain number in any unit',
  (typed) => {
    for (const unit of ['-', 'mm', 's']) expect(readNumber(typed, unit).kind).toBe('other');
  },
);

test('white space is blank, not zero', () => expect(readNumber(' \u3000\u200b').kind).toBe('blank'));

test('degrees and percentages', () => {
  expect([readNumber('30º', '°'), readNumber('85%'), readNumber('85 %', '%')]).toEqual([30, 0.85, 85].map(number));
});

test('a known decimal mark settles a comma, but not a dot among decimal commas', () => {
  expect(readNumber('1,234', '-', '.')).toEqual(number(1234));
  expect(readNumber('1,234', '-', ',')).toEqual(number(1.234));
  expect(readNumber('1.234', '-', ',').message.en).toContain('could mean 1234 or 1.234');
});

test('any double is read back from its own text, in either width', () => {
  const wide = (text) => text.replace(/./g, (character) => String.fromCharCode(character.charCodeAt(0) + 0xfee0));
  const doubles = fc.double({ noNaN: true, noDefaultInfinity: true }).filter((value) => value !== 0);
  fc.assert(
    fc.property(doubles, (value) => {
      for (const text of [String(value), wide(String(value))]) expect(readNumber(text)).toEqual(number(value));
    }),
    seeded,
  );
});

test('a number in any locale is read rightly or refused, never misread', () => {
  const locales = fc.constantFrom(['en', '.'], ['de', ','], ['fr', ','], ['de-CH', '.']);
  fc.assert(
    fc.property(fc.integer(), fc.integer({ min: 0, max: 3 }), locales, (digits, places, [locale, mark]) => {
      const value = digits / 10 ** places;
      const text = value.toLocaleString(locale);
      const reading = readNumber(text, '-', mark);
      if (mark === ',' && /^-?\d+\.\d{3}$/.test(text)) expect(reading.kind).toBe('error');
      else expect(reading).toEqual(number(value));
    }),
    seeded,
  );
});

test('no text gives a value that is not finite', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(..."0199.,e+- m'") }), (text) => {
      const reading = readNumber(text, 'mm');
      return reading.kind !== 'number' || Number.isFinite(reading.value);
    }),
    seeded,
  );
});

// 1 kgf is 9.80665 N, and 1 psi is 6.894757 kPa.
test.each([
  ['32 kgf/mm²', 'N/mm²', 313.8128],
  ['32 kg/mm2', 'N/mm²', 313.8128],
  ['2 ㎏/㎠', 'kN/m²', 196.133],
  ['20 t/m²', 'kN/m²', 196.133],
  ['100 t·m', 'kNm', 980.665],
  ['100 T-M', 'kNm', 980.665],
  ['100 tf・m', 'kNm', 980.665],
  ['100 kgf·m', 'kNm', 0.980665],
  ['100 tf', 'kN', 980.665],
  ['10 psi', 'kN/m²', 68.94757],
])('%s in %s', (typed, unit, value) => expect(readNumber(typed, unit).value).toBeCloseTo(value, 4));

test('an unknown unit is named', () => {
  expect(readNumber('3 尺', 'mm').message.en).toBe('"尺" is not a known unit. Give the value in mm.');
});
