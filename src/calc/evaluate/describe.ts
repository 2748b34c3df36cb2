import type { Check } from '../model/check';
import type { Problem } from '../model/scope';
import { joinTexts, labelled, type Text, t } from '../text';
import { planOf } from './plan';
import { named } from './sheet';

const MOST_PLACES = 4;

/** A message, followed by the first few of the members or rows for which it holds. */
export function withPlaces({ en, ja }: Text, places: readonly string[] = []): Text {
  if (places.length === 0) return t(en, ja);
  // In quotation marks, an underscore is not drawn as a subscript.
  const names = places.slice(0, MOST_PLACES).map((name) => (name.includes('_') ? `"${name}"` : name));
  const more = places.length - names.length;
  return t(
    `${en} (${names.join(', ')}${more > 0 ? ` and ${more} more` : ''})`,
    `${ja}（${names.join('、')}${more > 0 ? ` ほか ${more} 件` : ''}）`,
  );
}

/** A problem or warning with the name of its field, for lists away from the form. */
export function describeProblem(check: Check | undefined, { input, row, column, message, places }: Problem): Text {
  const planned = check && planOf(check).inputs.find(({ variable }) => variable.key === input);
  const told = withPlaces(message, places);
  if (!planned) return told;
  const cell = column === undefined ? undefined : planned.columns?.layout.find(column);
  const parts = [
    named(planned.variable),
    row !== undefined && t(`row ${row + 1}`, `${row + 1} 行目`),
    cell && named(cell),
  ];
  return labelled(joinTexts(parts.filter((part) => !!part)), told);
}
