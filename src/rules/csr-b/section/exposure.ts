import type { SectionGeometry, Space } from '../../../hull/geometry/types';
import type { Panel } from '../../../hull/members';

/** The spaces that border the side shell. */
export const spacesAtSide = (panels: readonly Panel[]): Set<number | undefined> =>
  new Set(panels.flatMap(({ plate, left, right }) => (plate.role === 'side' ? [left?.space, right?.space] : [])));

/** Tells whether a space is ever filled. A void side counts as a ballast tank (3/6/7.2). */
export function liquidFinder({ geometry, panels }: { geometry: SectionGeometry; panels: readonly Panel[] }) {
  const atSide = spacesAtSide(panels);
  return (space: Space): boolean => {
    const { kind, ballastHold } = space.source;
    if (kind === 'cargo-hold') return !!ballastHold;
    if (kind === 'void') return atSide.has(geometry.spaces.indexOf(space));
    return kind !== 'dry' && kind !== 'accommodation';
  };
}
