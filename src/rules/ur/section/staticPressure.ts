import { topOf } from '../../../hull/geometry/spaces';
import type { Facing, Longitudinal } from '../../../hull/members';
import type { CompartmentKind } from '../../../hull/section';
import type { Ground } from '../../hull/survey';
import { compartmentAt } from './members';

const SEA_WATER = 1.025;
const GRAVITY = 9.81;
const TANKS: readonly CompartmentKind[] = ['ballast', 'cargo-oil', 'fuel', 'lube-oil', 'fresh-water'];

/** kN/m²: the sea at the scantling draught, whatever the outside is named, or a full tank no lighter than sea water. */
function pressureFrom(ground: Ground, facing: Facing | undefined, z: number, T_SC: number): number {
  const compartment = compartmentAt(ground, facing);
  const space = ground.geometry.spaces[facing?.space ?? -1];
  if (!compartment || !space) return SEA_WATER * GRAVITY * Math.max(T_SC - z, 0);
  const isTank = TANKS.includes(compartment.kind);
  if (!isTank && !compartment.ballastHold) return 0;
  const density = Math.max(SEA_WATER, (isTank && compartment.density) || 0);
  return density * GRAVITY * Math.max(topOf(space) - z, 0);
}

/**
 * Each side alone, with nothing against it. A side without liquid gives a case of no pressure,
 * since the other side's pressure relieves one of the two modes of failure.
 */
export function staticPressures(ground: Ground, longitudinal: Longitudinal, T_SC: number) {
  const { side, tight, at } = longitudinal;
  const from = (facing: Facing | undefined) => (tight ? pressureFrom(ground, facing, at.z, T_SC) : 0);
  const cases = [
    { p_side: 'plate', p: from(longitudinal[side === 'left' ? 'right' : 'left']) },
    { p_side: 'stiffener', p: from(longitudinal[side]) },
  ];
  return cases.some(({ p }) => p > 0) ? cases : cases.slice(0, 1);
}
