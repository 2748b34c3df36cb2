import type { SectionTemplate, TemplateParameter } from './template';

type Dimensions = Readonly<Record<string, unknown>>;

/** From −1 at the least value, through 0 at the default, to 1 at the greatest. */
function placeIn({ min, default: usual, max }: TemplateParameter, value: number): number {
  return (value - usual) / (value < usual ? usual - min : max - usual);
}

/** The ends of a range are for odd ships, so a ship's size takes a value only part of the way there. */
const REACH = 0.7;

function valueAt({ min, default: usual, max, unit }: TemplateParameter, place: number): number {
  const step = unit === 'mm' ? 10 : max - min < 1 ? 0.05 : 0.1;
  const change = REACH * place * (place < 0 ? usual - min : max - usual);
  return +(usual + step * Math.round(change / step)).toFixed(2);
}

/** The template's values for a ship: her own dimensions, and the others in keeping with the lesser of B and D. */
export function valuesFor({ parameters }: SectionTemplate, ship: Dimensions): Record<string, unknown> {
  const places = parameters.flatMap((one) => {
    const value = ship[one.key];
    return ['B', 'D'].includes(one.key) && typeof value === 'number' ? placeIn(one, value) : [];
  });
  const place = places.length === 0 ? 0 : Math.max(-1, Math.min(1, ...places));
  return Object.fromEntries(parameters.map((one) => [one.key, ship[one.key] ?? valueAt(one, place)]));
}
