import { expect, test } from 'vitest';
import { isoDate } from './evaluate/readField';
import { readDate } from './readDate';

test.each([
  '令和6年12月26日',
  '令和６年１２月２６日（木）',
  '㋿6年12月26日',
  'R6.12.26',
  '26.12.2024',
  '26 Dec 2024',
  '2024년 12월 26일',
  '令和6年12月26日付',
  'Thursday, December 26, 2024',
  '26/12/2024',
  '２０２４−１２−２６',
  '2024-12-26T09:00:00',
])('%s is a contract date', (typed) => expect(isoDate(typed)).toBe('2024-12-26'));

test('the first year of an era', () => expect(readDate('令和元年5月1日')).toBe('2019-05-01'));

test('a date that can be read in two ways names both', () => {
  expect(readDate('01/07/2015').en).toContain('2015-07-01 or 2015-01-07');
  expect(isoDate('01/07/2015')).toBeUndefined();
});

test.each(['31.11.2024', '26 Dez 2024', '26.12.24', '令和0年5月1日', '1899-12-31', '45652', ''])(
  '%j is no date',
  (typed) => expect(readDate(typed).en).toContain('is not a date'),
);
