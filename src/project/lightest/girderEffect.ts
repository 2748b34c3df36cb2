import { greatestBy, itemAt, sum } from '../../hull/lists';
import { sectionProperties } from '../../hull/properties';
import type { Section } from '../../hull/section';
import { areaOf } from '../../rules/common/profileSizes';
import { soundSection } from '../../rules/hull/projectSection';
import { THICKEST } from '../../rules/hull/survey/requiredSizes';
import type { Move } from './sizes';

/** Strakes that do nearly as much for their area as the best one share the added steel. */
const NEARLY_AS_GOOD = 0.8;
/** A single strake is thickened only where it does this many times as much as a group: then the cause is local. */
const ALONE = 3;
/** The share of a modulus that one batch of moves may cost. Beyond it, slopes are no guide to the way back. */
const MOST_LOSS = 0.1;

/** Strakes to thicken together, and what a step of them costs, as a girth in m. */
export interface Candidate {
  rows: number[];
  cost: number;
}

function girderOf(section: Section) {
  const { geometry } = soundSection(section);
  const { A, I_y, z_n, z_deck, z_bottom } = sectionProperties(geometry);
  return {
    geometry,
    z_n,
    fibres: [z_deck, z_bottom],
    /** d(ln Z)/dA at a fibre, for steel at a height: its own inertia, and its pull on the neutral axis. */
    worth: (fibre: number, z: number) => (z - z_n) ** 2 / I_y + (z - z_n) / (A * (fibre - z_n)),
    girthOf: (rows: number[]) => sum(geometry.plates, ({ row, path }) => (rows.includes(row) ? path.length : 0)),
  };
}

const heightOf = ({ z1, z2 }: Section['plates'][number]) => (z1 + z2) / 2;

/**
 * Where steel may help a failing hull girder: for the modulus at the top, for that at the bottom, and for shear.
 * Each strake that one of `mentions` names is a candidate by itself too.
 */
export function candidatesOf(section: Section, mentions: readonly string[]): Candidate[] {
  const { z_n, fibres, worth, girthOf } = girderOf(section);
  const free = section.plates
    .map((plate, row) => ({ ...plate, row }))
    .filter(({ locked, t }) => !locked && t < THICKEST);
  const effective = free.filter(({ nonEffective }) => !nonEffective);
  const flanges = fibres.map((fibre) => {
    const worthOf = (plate: (typeof free)[number]) => worth(fibre, heightOf(plate));
    return effective.filter((plate) => worthOf(plate) >= NEARLY_AS_GOOD * worthOf(greatestBy(effective, worthOf)));
  });
  const [above = z_n, below = z_n] = fibres.map((fibre) => (fibre + z_n) / 2);
  const webs = effective.filter(
    ({ y1, z1, y2, z2 }) =>
      Math.abs(z2 - z1) > Math.abs(y2 - y1) && Math.max(z1, z2) > below && Math.min(z1, z2) < above,
  );
  const groups = [...flanges, webs].map((plates) => plates.map(({ row }) => row)).filter((rows) => rows.length > 0);
  const named = free.filter(({ name }) => mentions.some((mention) => mention.includes(name)));
  return [
    ...groups.map((rows) => ({ rows, cost: girthOf(rows) })),
    ...named.map(({ row }) => ({ rows: [row], cost: ALONE * girthOf([row]) })),
  ];
}

/** Of moves that take steel off, as many as the hull girder can bear at once; the nearest its neutral axis first. */
export function affordable(section: Section, moves: readonly Move[]): Move[] {
  const { geometry, z_n, fibres, worth, girthOf } = girderOf(section);
  const removals = moves.map((move) => {
    if (move.table === 'plates') {
      const plate = itemAt(section.plates, move.row);
      return { move, z: heightOf(plate), area: (girthOf([move.row]) * (plate.t - move.t)) / 1e3 };
    }
    const placed = geometry.stiffeners.filter(({ row }) => row === move.row);
    const each = (areaOf(itemAt(section.stiffeners, move.row)) - areaOf(move.size)) / 1e4;
    return { move, z: sum(placed, ({ root }) => root.z) / placed.length, area: each * placed.length };
  });
  let losses = fibres.map(() => 0);
  return removals
    .sort((a, b) => Math.abs(a.z - z_n) - Math.abs(b.z - z_n))
    .flatMap(({ move, z, area }) => {
      const next = fibres.map((fibre, n) => itemAt(losses, n) + area * worth(fibre, z));
      if (Math.max(...next) > MOST_LOSS) return [];
      losses = next;
      return move;
    });
}
