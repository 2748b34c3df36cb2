import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readQuantity } from '../evaluate/readField';
import { UserError } from '../text';
import { compare, compile } from './compile';
import { ceilTo, floorTo, roundTo } from './functions';
import { MAX_EXPRESSION_LENGTH, parseExpression } from './parse';

const ABSENT = Number.NaN;

function value(source, symbols = {}) {
  const names = Object.keys(symbols);
  return compile(parseExpression(source), { slotOf: (name) => names.indexOf(name) })(Object.values(symbols));
}

test.each([
  ['2 + 3 * 4', 14],
  ['10 - 4 - 3', 3],
  ['24 / 4 / 2', 3],
  ['2^3^2', 512],
  ['-a^2', -9],
  ['b - a^2', -4],
  ['2^-1', 0.5],
  ['clamp(a, 0, 4)', 0],
  ['clamp(b, 0, 4)', 4],
  ['max(a, b, 1) - min(a, b, 1)', 8],
  ['abs(a) + sqrt(16) + cbrt(-8)', 5],
  ['ln(exp(2)) + log10(1000)', 5],
  ['sin(30) + cos(60) + tan(45)', 2],
  ['asin(1) + acos(1) + atan(1)', 135],
  ['sinRad(pi / 2)', 1],
  ['cosRad(pi)', -1],
])('%s is %d', (source, expected) => {
  expect(value(source, { a: -3, b: 5 })).toBeCloseTo(expected, 12);
});

test('right angles are exact, and have no tangent', () => {
  expect(['sin(180)', 'cos(90)', 'cos(-270)', 'tan(90)'].map((source) => value(source))).toEqual([0, 0, 0, ABSENT]);
});

test('every shortcut for constants and symbols gives what plain arithmetic does', () => {
  const operations = {
    '+': (x, y) => x + y,
    '-': (x, y) => x - y,
    '*': (x, y) => x * y,
    '/': (x, y) => x / y,
    '^': Math.pow,
  };
  const operands = Object.entries({ 2: 2, 3: 3, a: 5, b: 7, '(a + b)': 12, '(1 + 3)': 4 });
  for (const [sign, operate] of Object.entries(operations))
    for (const [left, x] of operands)
      for (const [right, y] of operands) expect(value(`${left} ${sign} ${right}`, { a: 5, b: 7 })).toBe(operate(x, y));
});

test('a comparison forgives floating-point noise and nothing more', () => {
  const verdicts = (a, b) => ['<', '<=', '==', '!=', '>=', '>'].filter((op) => compare(op, a, b)).join(' ');
  expect(verdicts(0.1 + 0.2, 0.3)).toBe('<= == >=');
  expect(verdicts(12 - 1e-9, 12)).toBe('< <= !=');
  expect(verdicts(-12 + 1e-9, -12)).toBe('!= >= >');
  expect(verdicts(1e-20, 0)).toBe('!= >= >');
  expect(verdicts(1e300, Infinity)).toBe('< <= !=');
});

test.each([
  ['x > 1', ABSENT],
  ['not (x > 1)', ABSENT],
  ['x > 1 and a > 1', ABSENT],
  ['a > 1 and x > 1', ABSENT],
  ['x > 1 and a < 1', 0],
  ['x > 1 or a < 1', ABSENT],
  ['x > 1 or a > 1', 1],
  ['has(x) or not has(a)', 0],
  ['max(a, x)', ABSENT],
  ['max(a, opt(x)) + min(a, opt(x))', 4],
])('with x absent, %s is %d', (source, expected) => {
  expect(value(source, { a: 2, x: ABSENT })).toBe(expected);
});

test('rounding takes ties upwards and is not misled by noise', () => {
  expect([12.24, 12.25, 12.74, 12.75].map((x) => roundTo(x, 0.5))).toEqual([12, 12.5, 12.5, 13]);
  expect(roundTo(1.005, 0.01)).toBe(1.01);
  expect([0.1 + 0.2, 0.300001].map((x) => ceilTo(x, 0.1))).toEqual([0.3, 0.4]);
  expect([0.7 - 0.4, 0.299999].map((x) => floorTo(x, 0.1))).toEqual([0.3, 0.2]);
});

describe("a user's expression", () => {
  const read = (typed) => readQuantity(typed, 'mm', (name) => (name === 'T_SC' ? 10 : undefined));

  test.each([
    ['0.6 * T_SC', 6],
    ['=T_SC/4', 2.5],
    ['２×（３＋４）÷７', 2],
    ['10²', 100],
    ['max(T_SC, 12)', 12],
    ['2 * g', 19.62],
    ['0.85 m', 850],
  ])('%s is %d', (typed, expected) => expect(read(typed)).toBe(expected));

  test.each([
    ['unknown symbols', ['E', 'e', 'tau', 'i', 't_sc', 'constructor', '__proto__', 'toString', 'Infinity', 'NaN']],
    ['other functions', ['import("fs")', 'evaluate("1")', 'random()', 'log(10)', 'sqrt(1, 2)', 'max()', 'valueOf(1)']],
    ['statements', ['a = 1', 'f(x) = x', '1; 2', '1\n2', '1 # note']],
    ['structures', ['T_SC.constructor', 'T_SC["a"]', '[1]', '{a: 1}', '1:3', '"12"', 'true', 'null']],
    ['logic', ['1 < 2', '1 < 2 < 3', '1 and 1', 'not 0', '1 ? 2 : 3', 'has(T_SC)', 'max(1, opt(T_SC))']],
    ['other operators', ['3!', '5 mod 2', '2 * 50%', '1 | 2', '2 .* 3', "2'", '0x10']],
    ['what is easily misread', ['2 T_SC', '1/2 T_SC', '(2)(3)', 'max(1,5)', '2024-01-15', '300x12']],
    ['no finite value', ['1/0', '0/0', 'sqrt(-1)', '9^9^9', '1e999']],
  ])('may not hold %s', (_, sources) => {
    for (const source of sources) expect(() => read(source), source).toThrow(UserError);
  });

  test('has a greatest length', () => {
    const sum = `10${'+1'.repeat(MAX_EXPRESSION_LENGTH / 2 - 1)}`;
    expect(read(sum)).toBe(109);
    expect(() => read(`1${sum}`)).toThrow('200 characters');
  });

  test('gives a finite number or a message, whatever is typed', () => {
    const piece = fc.constantFrom(...'1 0.5 T_SC x max sqrt e . , + - * / ^ ( ) [ ] " = ! ? : ; _'.split(' '), ' ');
    const isAnswered = (typed) => {
      try {
        return Number.isFinite(read(typed));
      } catch (error) {
        return error instanceof UserError;
      }
    };
    fc.assert(fc.property(fc.string({ unit: piece }), isAnswered), { seed: 1, numRuns: 3000 });
  });
});

test('an empty expression is called empty', () => {
  expect(() => parseExpression('')).toThrow(/is empty/);
});
