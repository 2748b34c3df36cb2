import type { Slots } from '../expression/compile';
import { formatNumber } from '../format';
import { oncePer } from '../oncePer';
import { type Language, type Text, t } from '../text';
import { type Bound, dateOfCode, type Layout, type Variable } from './layout';
import type { Sheet } from './result';

/** With every key from the start: sheets of one shape are read several times faster. */
export const blankSheet = (name: string, slots: Slots): Sheet => ({
  name,
  slots,
  steps: [],
  criteria: [],
  advisories: [],
  status: 'info',
  complete: true,
  utilisation: undefined,
  tags: undefined,
  words: undefined,
  needs: undefined,
});

/** The label with its symbol. Always the same object, so lists can hold it once. */
export const named = oncePer(
  ({ label, symbol, kind }: Variable): Text =>
    kind === 'number' ? t(`${label.en} ${symbol}`, `${label.ja} ${symbol}`) : label,
);

export const YES = t('Yes', 'はい');
export const NO = t('No', 'いいえ');

/** A slot's value as the user reads it, without its unit. */
export function valueText(variable: Variable, value: number, digits?: number): Text {
  const same = (words: string) => t(words, words);
  if (Number.isNaN(value)) return same('–');
  if (variable.kind === 'flag') return value ? YES : NO;
  if (variable.kind === 'date') return same(dateOfCode(value));
  return variable.optionLabels[variable.options[value] ?? ''] ?? same(formatNumber(value, digits));
}

/** Puts values in place of `{key}`. */
export function fill(text: Text, layout: Layout, slots: Slots): Text {
  if (!text.en.includes('{')) return text;
  const inLanguage = (language: Language) =>
    text[language].replace(/\{(\w+)\}/g, (_, key: string) => {
      const variable = layout.get(key);
      return valueText(variable, slots[variable.slot] as number, 5)[language];
    });
  return t(inLanguage('en'), inLanguage('ja'));
}

/**
 * Nothing where all that the expression reads is present. Otherwise the blank inputs to blame,
 * which are none where it reads a value that does not apply.
 */
export function lacking(bound: Bound, sheet: Sheet): string[] | undefined {
  return bound.droppable.length === 0 && arePresent(bound.slots, sheet.slots) ? undefined : blanksOf(bound, sheet);
}

function arePresent(wanted: readonly number[], slots: Slots): boolean {
  for (let n = 0; n < wanted.length; n++) if (Number.isNaN(slots[wanted[n] as number])) return false;
  return true;
}

export function blanksOf({ reads, droppable }: Pick<Bound, 'reads' | 'droppable'>, { slots, needs }: Sheet) {
  let blanks: string[] | undefined;
  for (const { slot } of reads) if (Number.isNaN(slots[slot])) blanks = [...(blanks ?? []), ...(needs?.[slot] ?? [])];
  // A step that applies but could not be worked out must not drop out of a min or max.
  for (const { slot, step, input } of droppable) {
    const needed = (step || !input) && Number.isNaN(slots[slot]) && needs?.[slot];
    if (needed) blanks = [...(blanks ?? []), ...needed];
  }
  return blanks && [...new Set(blanks)];
}
