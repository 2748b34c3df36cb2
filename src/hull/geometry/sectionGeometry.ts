import { boundsOf } from '../plane';
import { findJunctions, type Junctions } from './junctions';
import { nameCells } from './naming';
import { buildNetwork, findBays } from './network';
import { placePlates, placeStiffeners } from './placement';
import { findSpaces } from './spaces';
import type { SectionGeometry, SectionRows } from './types';

/** The geometry with the junctions that it was built from, in which faults are looked for. */
export function surveySection(rows: SectionRows): { geometry: SectionGeometry; junctions: Junctions } {
  const plates = placePlates(rows);
  const stiffeners = placeStiffeners(rows.stiffeners, plates);
  const junctions = findJunctions(plates);
  const network = buildNetwork(plates, stiffeners, junctions);
  const { cells, walls, faces } = nameCells(rows, plates, junctions);
  const bounds = boundsOf(plates.flatMap((plate) => plate.line));
  const geometry = {
    symmetric: rows.symmetric,
    plates,
    stiffeners,
    ...network,
    bays: findBays(network),
    cells,
    walls,
    spaces: findSpaces(rows, { plates, walls, bounds }, faces),
    bounds,
  };
  return { geometry, junctions };
}

/** For a section known to be sound. Anything typed or loaded goes through `readSection`. */
export const sectionGeometry = (section: SectionRows): SectionGeometry => surveySection(section).geometry;
