import type { Scope } from '../../../calc';
import { type CatalogueBulb, findBulb } from '../../../hull/bulbCatalogue';

/** Tables 4.2.1 and 4.2.2 of the 2006 text, by height: mm² and cm⁴ lost per mm of corrosion addition. */
const CORRECTIONS: Record<CatalogueBulb['series'], Record<number, readonly [dA: number, dI: number]>> = {
  HP: {
    200: [253, 100],
    220: [279, 133],
    240: [305, 173],
    260: [330, 220],
    280: [357, 276],
    300: [383, 339],
    320: [409, 413],
    340: [435, 496],
    370: [474, 640],
    400: [513, 810],
    430: [552, 1007],
  },
  JIS: { 180: [202, 72], 200: [225, 100], 230: [258, 152], 250: [281, 197] },
};

/** NaN for a height that the tables lack, which stops the check. */
export function correctionsOf({ series, h }: CatalogueBulb) {
  const [dA, dI] = CORRECTIONS[series][h] ?? [Number.NaN, Number.NaN];
  return { dA, dI };
}

// The options of `profile` are the catalogue's own names.
export const chosenBulb = (scope: Scope) => findBulb(scope.choice('profile')) as CatalogueBulb;
