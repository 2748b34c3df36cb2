import { greatestBy, sum } from '../../hull/lists';
import { sectionProperties } from '../../hull/properties';
import type { Section } from '../../hull/section';
import { soundSection } from '../../rules/hull/projectSection';
import { THICKEST } from '../../rules/hull/survey/requiredSizes';

/** Strakes that do nearly as much for their area as the best one share the added steel. */
const NEARLY_AS_GOOD = 0.85;

/** Strakes to thicken together, and their girth in m. */
export interface Candidate {
  rows: number[];
  girth: number;
}

/**
 * Where steel may help a failing hull girder: for the modulus at the top, for that at the bottom, and for shear.
 * Each strake that one of `mentions` names is a candidate by itself too.
 */
export function candidatesOf(section: Section, mentions: readonly string[]): Candidate[] {
  const { geometry } = soundSection(section);
  const { A, I_y, z_n, z_deck, z_bottom } = sectionProperties(geometry);
  const free = section.plates
    .map((plate, row) => ({ ...plate, row }))
    .filter(({ locked, t }) => !locked && t < THICKEST);
  const effective = free.filter(({ nonEffective }) => !nonEffective);

  /** By d(ln Z)/dA: the strake's own inertia, and its pull on the neutral axis. */
  const bestFor = (fibre: number) => {
    const worth = ({ z1, z2 }: (typeof free)[number]) => {
      const lever = (z1 + z2) / 2 - z_n;
      return lever ** 2 / I_y + lever / (A * (fibre - z_n));
    };
    const best = effective.length > 0 ? worth(greatestBy(effective, worth)) : 0;
    return effective.filter((plate) => worth(plate) >= NEARLY_AS_GOOD * best);
  };
  const webs = effective.filter(
    ({ y1, z1, y2, z2 }) =>
      Math.abs(z2 - z1) > Math.abs(y2 - y1) &&
      Math.max(z1, z2) > (z_bottom + z_n) / 2 &&
      Math.min(z1, z2) < (z_deck + z_n) / 2,
  );
  const named = free.filter(({ name }) => mentions.some((mention) => mention.includes(name))).map((plate) => [plate]);
  return [bestFor(z_deck), bestFor(z_bottom), webs, ...named]
    .filter((plates) => plates.length > 0)
    .map((plates) => {
      const rows = plates.map(({ row }) => row);
      return { rows, girth: sum(geometry.plates, ({ row, path }) => (rows.includes(row) ? path.length : 0)) };
    });
}
