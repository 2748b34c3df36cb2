import { deckAtSide } from '../../../hull/geometry/spaces';
import { JOIN_TOLERANCE, type SectionGeometry } from '../../../hull/geometry/types';
import { boundsOf, type Point } from '../../../hull/plane';
import type { PlateRole } from '../../../hull/section';

/** A point of effective plating. */
export interface Fibre extends Point {
  name: string;
  R_eH: number;
  role?: PlateRole;
  /** The heights of its plate. */
  zMin: number;
  zMax: number;
}

/** A deck that rises more than this share of the breadth above its edge is a trunk, not a camber. */
const STEEPEST_CAMBER = 1 / 20;

const weakest = (fibres: readonly Fibre[]): number => Math.min(...fibres.map(({ R_eH }) => R_eH));

/** The plating with one of `roles`, and any that `lies` there. With neither, whatever comes nearest to `level`. */
function steelOf(
  fibres: readonly Fibre[],
  roles: readonly PlateRole[],
  level: number,
  lies: (fibre: Fibre) => boolean,
): number {
  const flange = fibres.filter((fibre) => (fibre.role && roles.includes(fibre.role)) || lies(fibre));
  const nearest = Math.min(...fibres.map(({ z }) => Math.abs(z - level)));
  return weakest(
    flange.length > 0 ? flange : fibres.filter(({ z }) => Math.abs(z - level) <= nearest + JOIN_TOLERANCE),
  );
}

/** The deck line at side, the weakest steel of deck and bottom, and the continuous coamings or trunk above the deck. */
export function extremeFibres(geometry: SectionGeometry) {
  const fibres = geometry.plates.flatMap(({ line, source: { name, R_eH, role, nonEffective } }) => {
    const { zMin, zMax } = boundsOf(line);
    return nonEffective ? [] : line.map((point): Fibre => ({ ...point, name, R_eH, role, zMin, zMax }));
  });
  const z_deck = deckAtSide(geometry);
  const { yMin, yMax, zMin } = geometry.bounds;
  const cambered = fibres.filter(({ z, role }) => role === 'deck' && z <= z_deck + STEEPEST_CAMBER * (yMax - yMin));
  const crown = Math.max(z_deck, ...cambered.map(({ z }) => z));
  const strengthDeck = fibres.filter(({ z, role }) => role !== 'deck' || z >= z_deck - JOIN_TOLERANCE);
  const isInDeck = (fibre: Fibre) => fibre.zMin >= z_deck - JOIN_TOLERANCE && fibre.zMax <= crown + JOIN_TOLERANCE;
  return {
    z_deck,
    R_eH_deck: steelOf(strengthDeck, ['deck'], z_deck, isInDeck),
    R_eH_bottom: steelOf(fibres, ['keel', 'bottom'], zMin, ({ zMax }) => zMax <= zMin + JOIN_TOLERANCE),
    aboveDeck: fibres.filter(({ z, role }) => z > (role === 'coaming' ? z_deck : crown) + JOIN_TOLERANCE),
  };
}
