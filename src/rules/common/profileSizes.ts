import { formatNumber } from '../../calc';
import { ceilTo } from '../../calc/expression/functions';
import { findBulb } from '../../hull/bulbCatalogue';
import { type ProfileSize, profileOf, profileProperties } from '../../hull/profile';
import { PLATE_STEP } from './quantities';

/** `profile` names a bulb of the catalogue. */
export type Size = ProfileSize & { profile?: string };

const PREFIXES = { flat: 'FB', tee: 'T', angle: 'L', bulb: 'BP' };

/** As on a drawing, such as "T 300×12+120×17". */
export function sizeName({ type, profile, h_w, t_w, b_f = 0, t_f = 0 }: Size): string {
  if (type === 'bulb' && profile) return profile;
  const bar = (...sides: number[]) => sides.map((side) => formatNumber(side)).join('×');
  const flange = type === 'tee' || type === 'angle' ? `+${bar(b_f, t_f)}` : '';
  return `${PREFIXES[type]} ${bar(h_w, t_w)}${flange}`;
}

/** Gross, cm². */
export const areaOf = (size: Size): number =>
  (size.type === 'bulb' ? findBulb(size.profile ?? '')?.A : undefined) ?? profileProperties(profileOf(size)).A;

const steps = (count: number) => Array.from({ length: count }, (_, n) => n + 1);
const MOST_STEPS = 16;

/** A built-up profile `rise` steps higher, with its flange in proportion, and `more` mm thicker throughout. */
function resized(size: Size, rise: number, more: number): Size {
  const h_w = size.h_w + rise * (size.h_w < 200 ? 10 : 25);
  const { type, b_f = 0, t_f = 0 } = size;
  const t_w = size.t_w + more;
  if (type === 'flat') return { type, h_w, t_w };
  return { type, h_w, t_w, b_f: rise === 0 ? b_f : ceilTo((b_f * h_w) / size.h_w, 5), t_f: t_f + more };
}

export const largerThan = (size: Size): Size[] =>
  steps(MOST_STEPS).flatMap((n) => [
    resized(size, 0, n * PLATE_STEP),
    resized(size, n, 0),
    resized(size, n, n * PLATE_STEP),
    resized(size, n, 2 * n * PLATE_STEP),
  ]);

export const lowerThan = (size: Size): Size[] =>
  steps(MOST_STEPS)
    .map((n) => resized(size, -n, 0))
    .filter(({ h_w }) => h_w >= 50);
