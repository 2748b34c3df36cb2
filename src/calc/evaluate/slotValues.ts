import type { Slots } from '../expression/compile';
import { oncePer } from '../oncePer';
import type { Layout } from './layout';

const SLOTS = Symbol('slots');
type View = Record<string, number> & { [SLOTS]: Slots };

const prototypeOf = oncePer((layout: Layout): object => {
  const prototype = {};
  for (const { key, slot, kind } of layout.own) {
    if (kind !== 'number') continue;
    Object.defineProperty(prototype, key, {
      get(this: View) {
        const value = this[SLOTS][slot];
        return Number.isNaN(value) ? undefined : value;
      },
    });
  }
  return prototype;
});

/**
 * A result's numbers, read from its slots when asked for by key; they cannot be listed or spread.
 * A section check keeps thousands of nested results, and reads two or three numbers of each.
 */
export function slotValues(layout: Layout, slots: Slots): Record<string, number> {
  const view: View = Object.create(prototypeOf(layout));
  view[SLOTS] = slots;
  return view;
}
