import type { FieldsPlan } from './plan';
import type { Sheet } from './result';

/** A row's numbers, choices, outcomes and words by key. */
export function rowValues({ layout }: FieldsPlan, { slots, words }: Sheet): Record<string, number | string> {
  const values: Record<string, number | string> = { ...words };
  for (const { key, slot, kind, options } of layout.own) {
    const value = slots[slot] as number;
    if (!Number.isNaN(value)) values[key] = kind === 'choice' ? (options[value] ?? '') : value;
  }
  return values;
}
