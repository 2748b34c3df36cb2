import { expect, it } from 'vitest';
import { grouped, moved, withItemOrder } from './itemOrder';

it('puts each heading where its first entry stood', () => {
  expect(grouped(['b1', 'a1', 'b2'], ([letter]) => letter)).toEqual([
    ['b', ['b1', 'b2']],
    ['a', ['a1']],
  ]);
});

it.each([
  [0, 2, 'bca'],
  [2, 0, 'cab'],
  [0, -1, 'abc'],
  [2, 3, 'abc'],
])('moves entry %d to %d', (from, to, order) => {
  expect(moved([...'abc'], from, to).join('')).toBe(order);
});

it('loses no item that the order leaves out', () => {
  const { items } = withItemOrder({ items: [...'abc'].map((id) => ({ id })) }, ['c', 'b', 'gone']);
  expect(items.map(({ id }) => id)).toEqual(['c', 'b', 'a']);
});
