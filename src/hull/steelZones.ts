import { plateThickness } from './geometry/bars';
import { JOIN_TOLERANCE, type SectionGeometry } from './geometry/types';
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
