import { ruleSetIdOf } from '../model/check';
import { type Text, t } from '../text';
import type { Mark } from './findings';
import type { Layout } from './layout';

// These ids are kept in rule books. Each spells out its formula, so that an entry lapses when the formula changes.

const spelt = (formula: string) => formula.replace(/\s+/g, ' ').replace(/ ?([^\w ]) ?/g, '$1');

/** For what belongs to one check: an override, a criterion, a default or a bare constant. */
export const ownMark = ({ checkId }: Layout, key: string, name: Text, formula?: string): Mark => ({
  ...name,
  id: `${checkId}:${key}${formula === undefined ? '' : `:${spelt(formula)}`}`,
});

/** A formula is the same one wherever its rule set has it under the same key, word for word. */
export const sharedMark = ({ checkId }: Layout, key: string, name: Text, formula: string): Mark => ({
  ...name,
  id: `${ruleSetIdOf(checkId)}:${key}:${spelt(formula)}`,
});

export const ROW_SEPARATOR = ' @ ';

/** Of the value that a look-up found in one row of a catalogue. */
export const rowMark = ({ id, en, ja }: Mark, row: string, value: number): Mark => ({
  ...t(`${en} (${row})`, `${ja}（${row}）`),
  id: `${id}${ROW_SEPARATOR}${row}: ${value}`,
});
