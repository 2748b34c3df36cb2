import { greatestBy } from '../lists';
import type { Compartment, Section } from '../section';
import { assemble, at, type Strake, tee } from './strakes';

const SPACING = 0.8;

interface Grid {
  /** In the half section. */
  columns: number;
  tiers: number;
  /** Panels along each wall of a cell. */
  bays: number;
}

const elementCount = ({ columns, tiers, bays }: Grid): number =>
  (2 * columns * (tiers + 1) + (2 * columns + 1) * tiers) * (bays - 1) + (2 * columns + 1) * (tiers + 1);

function gridFor(elements: number): Grid {
  const grids = Array.from({ length: 28 }, (_, index) => index + 1).flatMap((tiers) =>
    [tiers - 1, tiers, tiers + 1].flatMap((columns) =>
      [5, 6, 7].map((bays) => ({ columns: Math.max(1, columns), tiers, bays })),
    ),
  );
  return greatestBy(grids, (grid) => -Math.abs(elementCount(grid) - elements));
}

/**
 * A sound section of about this many Smith elements (40 to 20 000), for benchmarks. It is a grid of ballast tanks, so
 * plates, closed cells and compartments all grow with it; scantlings vary, so that it has many different curves.
 */
export function cellularSection(elements: number): Section {
  const { columns, tiers, bays } = gridFor(elements);
  const cell = bays * SPACING;
  const [strakes, compartments]: [Strake[], Compartment[]] = [[], []];
  const space = (column: number, tier: number) => {
    if (tier === tiers) return 'atmosphere';
    return tier < 0 || column === columns ? 'sea' : `Tank ${Math.max(0, column) + 1}-${tier + 1}`;
  };
  const addWall = (wall: Pick<Strake, 'from' | 'to' | 'role' | 'left' | 'right'>, side: 'left' | 'right') => {
    const index = strakes.length;
    const longitudinals = { size: tee(250 + (index % 101), 12, 120, 16), side, t_c: 3 };
    strakes.push({
      name: `Plate ${index + 1}`,
      ...wall,
      t: 14 + (index % 9) / 2,
      t_c: 3,
      R_eH: 315,
      span: 3.2,
      longitudinals,
    });
  };
  for (let column = 0; column <= columns; column++) {
    for (let tier = 0; tier <= tiers; tier++) {
      const [from, inside] = [at(column * cell, tier * cell), space(column, tier)];
      if (column < columns) {
        const role = tier === 0 ? 'bottom' : tier === tiers ? 'deck' : 'lower-deck';
        addWall(
          { from, to: at(from.y + cell, from.z), role, left: inside, right: space(column, tier - 1) },
          tier === 0 ? 'left' : 'right',
        );
      }
      if (tier < tiers) {
        const role = column === columns ? 'side' : 'bulkhead';
        addWall({ from, to: at(from.y, from.z + cell), role, left: space(column - 1, tier), right: inside }, 'left');
      }
      if (column < columns && tier < tiers)
        compartments.push({ name: inside, kind: 'ballast', length: 25, d_AP: (tiers - tier - 1) * cell + 0.76 });
    }
  }
  return assemble(strakes, SPACING * 1000, compartments);
}
