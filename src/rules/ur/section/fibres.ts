import { deckAtSide } from '../../../hull/geometry/spaces';
import { JOIN_TOLERANCE, type SectionGeometry } from '../../../hull/geometry/types';
import type { Point } from '../../../hull/plane';
import type { PlateRole } from '../../../hull/section';

/** A point of effective plating. */
export interface Fibre extends Point {
  name: string;
  R_eH: number;
  role?: PlateRole;
}

/** A deck that rises more than this share of the breadth above its edge is a trunk, not a camber. */
const STEEPEST_CAMBER = 1 / 20;

const weakest = (fibres: readonly Fibre[]): number => Math.min(...fibres.map(({ R_eH }) => R_eH));

/** The plating with one of `roles`, or else any that lies within the join tolerance of `level`. */
function steelOf(fibres: readonly Fibre[], roles: readonly PlateRole[], level: number): number {
  const named = fibres.filter(({ role }) => role && roles.includes(role));
  const nearest = Math.min(...fibres.map(({ z }) => Math.abs(z - level)));
  return weakest(named.length > 0 ? named : fibres.filter(({ z }) => Math.abs(z - level) <= nearest + JOIN_TOLERANCE));
}

/** The deck line at side, the weakest steel of deck and bottom, and the continuous coamings or trunk above the deck. */
export function extremeFibres(geometry: SectionGeometry) {
  const fibres = geometry.plates.flatMap(({ line, source: { name, R_eH, role, nonEffective } }) =>
    nonEffective ? [] : line.map((point): Fibre => ({ ...point, name, R_eH, role })),
  );
  const z_deck = deckAtSide(geometry);
  const { yMin, yMax, zMin } = geometry.bounds;
  const cambered = fibres.filter(({ z, role }) => role === 'deck' && z <= z_deck + STEEPEST_CAMBER * (yMax - yMin));
  const crown = Math.max(z_deck, ...cambered.map(({ z }) => z));
  const strengthDeck = fibres.filter(({ z, role }) => role !== 'deck' || z >= z_deck - JOIN_TOLERANCE);
  return {
    z_deck,
    R_eH_deck: steelOf(strengthDeck, ['deck'], z_deck),
    R_eH_bottom: steelOf(fibres, ['keel', 'bottom'], zMin),
    aboveDeck: fibres.filter(({ z, role }) => z > (role === 'coaming' ? z_deck : crown) + JOIN_TOLERANCE),
  };
}
