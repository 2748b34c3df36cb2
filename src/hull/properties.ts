import { oncePer } from '../calc/oncePer';
import {
  areaOf,
  type Bar,
  centroidOf,
  effectiveBars,
  plateBars,
  type Scantlings,
  secondMoment,
  stiffenerBars,
} from './geometry/bars';
import { JOIN_TOLERANCE, type SectionGeometry } from './geometry/types';
import { greatestBy, sum } from './lists';
import { boundsOf } from './plane';
import { STEEL_DENSITY } from './steel';

export interface SectionProperties {
  /** m². */
  A: number;
  /** The centroid, m. y_n is 0 in a symmetric section. */
  z_n: number;
  y_n: number;
  /** About the horizontal and the vertical axis through the centroid, m⁴. */
  I_y: number;
  I_z: number;
  /** The heights at which the moduli are taken, m. */
  z_deck: number;
  z_bottom: number;
  /** m³. */
  Z_deck: number;
  Z_bottom: number;
  /** Yield stress of the plating at those heights, N/mm². */
  R_eH_deck: number;
  R_eH_bottom: number;
  /** First moment of the area above the neutral axis, m³. */
  S: number;
  /** Fully plastic moment, kNm, and the height of its axis, m. */
  M_p: number;
  z_p: number;
  /** Of all longitudinal steel, non-effective plates included, t/m. */
  mass: number;
}

/** The mean of |z − level| over a bar. */
function meanDistance({ a, b }: Bar, level: number): number {
  const p = a.z - level;
  const q = b.z - level;
  return p * q >= 0 ? Math.abs(p + q) / 2 : (p * p + q * q) / (2 * Math.abs(p - q));
}

function shareAbove({ a, b }: Bar, level: number): number {
  const low = Math.min(a.z, b.z);
  const high = Math.max(a.z, b.z);
  if (level >= high) return 0;
  return level <= low ? 1 : (high - level) / (high - low);
}

function plasticAxis(bars: readonly Bar[]): number {
  let { zMin: low, zMax: high } = boundsOf(bars.flatMap(({ a, b }) => [a, b]));
  for (let halving = 0; halving < 36; halving++) {
    const level = (low + high) / 2;
    if (sum(bars, (bar) => bar.R_eH * bar.area * (shareAbove(bar, level) - 0.5)) > 0) low = level;
    else high = level;
  }
  return (low + high) / 2;
}

interface Fibre {
  y: number;
  z: number;
  R_eH: number;
  deck: boolean;
}

/** The strength deck at side, unless other effective plating stands above the deck or no plate has that role. */
function deckFibre(fibres: readonly Fibre[], z_n: number): Fibre {
  const top = greatestBy(fibres, ({ z }) => z);
  const deck = fibres.filter((fibre) => fibre.deck && fibre.z > z_n);
  if (deck.length === 0) return top;
  const { zMax: crown, yMin, yMax } = boundsOf(deck);
  if (top.z > crown + JOIN_TOLERANCE) return top;
  // Of two decks that reach the side, the upper one is the strength deck.
  const atSide = deck.filter(({ y }) => Math.max(-yMin, yMax) - Math.abs(y) <= JOIN_TOLERANCE);
  const edge = greatestBy(atSide, ({ z }) => z);
  const steepestCamber = (yMax - yMin) / 20;
  return crown - edge.z > steepestCamber ? top : edge;
}

function propertiesOf(geometry: SectionGeometry, scantlings: Scantlings): SectionProperties {
  const bars = effectiveBars(geometry, scantlings);
  const { y, z: z_n } = centroidOf(bars);
  const y_n = geometry.symmetric ? 0 : y;
  const I_y = secondMoment(bars, 'z', z_n);
  const fibres = geometry.plates.flatMap(({ line, source }) =>
    source.nonEffective ? [] : line.map(({ y, z }) => ({ y, z, R_eH: source.R_eH, deck: source.role === 'deck' })),
  );
  const [deck, bottom] = [deckFibre(fibres, z_n), greatestBy(fibres, ({ z }) => -z)];
  // Webs end at the same height as the deck or bottom, so the level plating there decides the yield stress.
  const yieldAt = (fibre: Fibre) => {
    const near = bars.filter((bar) => meanDistance(bar, fibre.z) <= JOIN_TOLERANCE);
    return near.length > 0 && !fibre.deck ? greatestBy(near, (bar) => bar.area).R_eH : fibre.R_eH;
  };
  const z_p = plasticAxis(bars);
  const steel =
    sum(geometry.plates, (plate) => areaOf(plateBars(plate, scantlings))) +
    sum(geometry.stiffeners, (stiffener) => areaOf(stiffenerBars(geometry, stiffener, scantlings)));
  return {
    A: areaOf(bars),
    z_n,
    y_n,
    I_y,
    I_z: secondMoment(bars, 'y', y_n),
    z_deck: deck.z,
    z_bottom: bottom.z,
    Z_deck: I_y / (deck.z - z_n),
    Z_bottom: I_y / (z_n - bottom.z),
    R_eH_deck: yieldAt(deck),
    R_eH_bottom: yieldAt(bottom),
    S: sum(bars, (bar) => bar.area * meanDistance(bar, z_n)) / 2,
    M_p: 1e3 * sum(bars, (bar) => bar.R_eH * bar.area * meanDistance(bar, z_p)),
    z_p,
    mass: steel * STEEL_DENSITY,
  };
}

const knownOf = oncePer((_: SectionGeometry): Partial<Record<Scantlings, SectionProperties>> => ({}));

export const sectionProperties = (
  geometry: SectionGeometry,
  scantlings: Scantlings = 'net50',
): Readonly<SectionProperties> => (knownOf(geometry)[scantlings] ??= propertiesOf(geometry, scantlings));
