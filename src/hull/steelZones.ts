import { isEffective, plateThickness } from './geometry/bars';
import { JOIN_TOLERANCE, type SectionGeometry } from './geometry/types';
import { greatestBy, itemAt } from './lists';
import type { Point } from './plane';
import type { SectionProperties } from './properties';
import type { PlateRole } from './section';

const SIDE_SHELL: readonly (PlateRole | undefined)[] = ['side', 'sheer-strake'];
const SIDES: readonly (PlateRole | undefined)[] = [...SIDE_SHELL, 'inner-side'];

/** The least net50 thickness of the side shell (mm) and the least yield stress of it and any inner side. */
export function sideScantlings({ plates }: SectionGeometry): { t_S: number; R_eH_side: number } | undefined {
  const withRole = (roles: typeof SIDES) =>
    plates.filter(({ source }) => !source.nonEffective && roles.includes(source.role));
  const shell = withRole(SIDE_SHELL);
  if (shell.length === 0) return undefined;
  return {
    t_S: Math.min(...shell.map((plate) => plateThickness(plate, 'net50'))),
    R_eH_side: Math.min(...withRole(SIDES).map(({ source }) => source.R_eH)),
  };
}

/** From the neutral axis, m. Above the deck at side, only a trunk or a steep camber adds to it (UR S5). */
export function leverOf({ y, z }: Point, { z_n, z_deck }: SectionProperties, B: number): number {
  return z <= z_deck ? Math.abs(z - z_n) : Math.max(z_deck - z_n, (z - z_n) * (0.9 + (0.2 * Math.abs(y)) / B));
}

/** Each steel that is weaker than the deck's or the bottom's, at the plate where it is farthest from the neutral axis. */
export function weakerSteels(geometry: SectionGeometry, properties: SectionProperties) {
  const { plates, stiffeners, bounds } = geometry;
  const { z_n, z_bottom, R_eH_deck, R_eH_bottom } = properties;
  const fibres = [
    ...plates.flatMap(({ line, source }, plate) => line.map((at) => ({ at, plate, R_eH: source.R_eH }))),
    ...stiffeners.flatMap(({ outline, plate, source }) => outline.map((at) => ({ at, plate, R_eH: source.R_eH }))),
  ].filter((one) => isEffective(geometry, one) && one.R_eH < (one.at.z > z_n ? R_eH_deck : R_eH_bottom));
  const lever = ({ at: { y, z } }: { at: Point }) =>
    leverOf({ y, z: Math.max(z, z_bottom) }, properties, bounds.yMax - bounds.yMin);
  return [...new Set(fibres.map(({ R_eH }) => R_eH))].map((R_eH) => {
    const farthest = greatestBy(
      fibres.filter((one) => one.R_eH === R_eH),
      lever,
    );
    return { name: `${itemAt(plates, farthest.plate).source.name} (${R_eH})`, R_eH, lever: lever(farthest) };
  });
}

/** The names of the plates that, or whose longitudinals, yield in bending before the deck or bottom on their side does. */
export function yieldingFirst({ plates, stiffeners }: SectionGeometry, net50: SectionProperties): string[] {
  const { z_n, z_deck, z_bottom, R_eH_deck, R_eH_bottom } = net50;
  const isWeak = (z: number, R_eH: number) => {
    const fibre = z > z_n ? { z: z_deck, R_eH: R_eH_deck } : { z: z_bottom, R_eH: R_eH_bottom };
    return R_eH < fibre.R_eH && Math.abs(z - z_n) - JOIN_TOLERANCE > (Math.abs(fibre.z - z_n) * R_eH) / fibre.R_eH;
  };
  const weakRows = new Set(
    stiffeners.filter(({ root, source }) => isWeak(root.z, source.R_eH)).map(({ plate }) => plate),
  );
  const weak = plates.filter(
    ({ line, source }, index) =>
      !source.nonEffective && (weakRows.has(index) || line.some(({ z }) => isWeak(z, source.R_eH))),
  );
  return [...new Set(weak.map(({ source }) => source.name))];
}
