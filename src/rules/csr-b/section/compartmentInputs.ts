import { CannotCompute, formatNumber, type InputsOf, type Text, t } from '../../../calc';
import { topOf, volumeOf } from '../../../hull/geometry/spaces';
import { JOIN_TOLERANCE, type Space } from '../../../hull/geometry/types';
import { greatestBy } from '../../../hull/lists';
import { boundsOf } from '../../../hull/plane';
import type { designLoad } from '../loads/designLoad';

/** The tangent of the heel at which a tank's uppermost corners are sought: about a rule roll angle. */
const HEEL = 0.5;
const SEA_WATER = 1.025;
/** A full hold is never taken as lighter, t/m³. */
const LIGHTEST_CARGO = 1;

/** The design load's inputs for a compartment full of liquid. As in its form, ballast has flow-through unless told. */
export function tankInputs({ source, bounds, outlines, centroid }: Space): InputsOf<typeof designLoad> {
  const z_top = topOf({ source, bounds });
  const corner = (way: number) => {
    const { y, z } = greatestBy(outlines.flat(), (point) => point.z + way * HEEL * point.y);
    return { y, z: z > bounds.zMax - JOIN_TOLERANCE ? z_top : z };
  };
  const [first, second] = [corner(1), corner(-1)];
  return {
    z_top,
    d_AP: source.d_AP ?? (source.kind === 'cargo-hold' ? 0 : undefined),
    P_PV: source.P_PV,
    rho_L: source.kind === 'cargo-hold' ? SEA_WATER : Math.max(source.density ?? 0, SEA_WATER),
    flow_through: source.flowThrough ?? (source.kind === 'ballast' || source.kind === 'cargo-hold'),
    l_T: source.length,
    y_1: first.y,
    z_1: first.z,
    y_2: second.y,
    z_2: second.z,
    y_G: centroid.y,
    z_G: centroid.z,
  };
}

/** The density of the hold's cargo when it fills the hold, before the rule raises it. */
function fullDensity(space: Space): number | undefined {
  const { cargoMass, density, length } = space.source;
  if (cargoMass === undefined) return density;
  return length === undefined ? undefined : cargoMass / volumeOf(space, length);
}

/** Says where a density that was typed is not the one that is used. */
export function densityRemark(space: Space): Text | undefined {
  const { name, kind, density, cargoMass } = space.source;
  const isHold = kind === 'cargo-hold';
  const given = isHold ? fullDensity(space) : density;
  const least = isHold ? LIGHTEST_CARGO : SEA_WATER;
  if (given === undefined || given >= least) return undefined;
  if (isHold && cargoMass === 0)
    return t(
      `"${name}" has no cargo mass. It is still checked when full of cargo of ${least} t/m³.`,
      `「${name}」の貨物質量は 0 ですが、密度 ${least} t/m³ の貨物による満倉状態でも評価します。`,
    );
  const from = formatNumber(given);
  return t(
    `"${name}", when full: the density of ${from} t/m³ is raised to the rule’s least, ${least} t/m³.`,
    `「${name}」の満載時の密度 ${from} t/m³ を、規則の下限値 ${least} t/m³ に引き上げています。`,
  );
}

/** The same for a hold: filled to the top and, where its cargo mass is given, with a heap of heavy cargo. */
export function cargoInputs(space: Space, V_TS: number): InputsOf<typeof designLoad>[] {
  const { source, bounds, outlines } = space;
  const { name, cargoMass, density, length } = source;
  if (length === undefined)
    throw new CannotCompute({
      message: t(`Give the hold "${name}" its length.`, `貨物倉「${name}」の長さを入力してください。`),
    });
  const points = outlines.flat();
  const floor = boundsOf(points.filter(({ z }) => z < bounds.zMin + JOIN_TOLERANCE));
  const side = boundsOf(points.filter(({ y }) => y > bounds.yMax - JOIN_TOLERANCE));
  const hold = {
    psi: source.reposeAngle,
    l_H: length,
    B_H: bounds.yMax - bounds.yMin,
    b_IB: floor.yMax - floor.yMin,
    h_DB: bounds.zMin,
    h_HPL: side.zMin - bounds.zMin,
    V_TS,
  };
  const rho_C = Math.max(LIGHTEST_CARGO, fullDensity(space) ?? 0);
  const V_C = volumeOf(space, length);
  const full = { ...hold, filling: 'level', rho_C, V_C, M: rho_C * V_C };
  return cargoMass ? [full, { ...hold, filling: 'heap', rho_C: density ?? 3, M: cargoMass }] : [full];
}
