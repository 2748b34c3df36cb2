/** A longitudinal under stresses that are all multiplied by γ. Stresses and loads are in N/mm². */
export interface BeamColumn {
  /** The nominal lateral load is P_z = γ P_x + c_tau max(0, γ tau − tau_0). */
  P_x: number;
  c_tau: number;
  tau: number;
  tau_0: number;
  c_f: number;
}

/** The stress at one fibre is γ sigma_a + sigma_m P_z/(c_f − P_z) + sigma_0. */
export interface Fibre {
  sigma_a: number;
  sigma_m: number;
  sigma_0: number;
  R_eH: number;
}

/** P_z as slope × γ + offset, before and after the shear starts to count. */
function stretchesOf({ P_x, c_tau, tau, tau_0 }: BeamColumn) {
  const onset = tau > 0 ? tau_0 / tau : Infinity;
  return [
    { from: 0, to: onset, slope: P_x, offset: 0 },
    { from: onset, to: Infinity, slope: P_x + c_tau * tau, offset: -c_tau * tau_0 },
  ];
}

/** 1/γ at which P_z reaches c_f; 0 if it never does. */
export const panelUtilisation = (beam: BeamColumn): number =>
  Math.max(...stretchesOf(beam).map(({ slope, offset }) => slope / (beam.c_f - offset)));

/** Of a γ² + b γ + c = 0, in a form that also holds for a = 0. Those that do not exist are not finite. */
function rootsOf(a: number, b: number, c: number): number[] {
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 4 * a * c)) / 2;
  return [q / a, c / q];
}

/**
 * 1/γ at which the fibre first yields, while P_z is below c_f. It is 0 if it never does, or if the fibre is not
 * compressed at γ = 1, where Annex 2, 4.4.1 asks for no check. The fibre must not yield at γ = 0.
 */
export function fibreUtilisation(beam: BeamColumn, { sigma_a, sigma_m, sigma_0, R_eH }: Fibre): number {
  const stretches = stretchesOf(beam);
  const P_z = Math.max(...stretches.map(({ slope, offset }) => slope + offset));
  if (P_z < beam.c_f && sigma_a + (sigma_m * P_z) / (beam.c_f - P_z) + sigma_0 <= 0) return 0;

  const excess = sigma_0 - R_eH;
  const roots = stretches.flatMap(({ from, to, slope, offset }) => {
    const spare = beam.c_f - offset;
    return rootsOf(
      -sigma_a * slope,
      sigma_a * spare + (sigma_m - excess) * slope,
      excess * spare + sigma_m * offset,
    ).filter((gamma) => gamma > 0 && gamma >= from * (1 - 1e-9) && gamma <= to * (1 + 1e-9) && gamma * slope < spare);
  });
  return 1 / Math.min(...roots);
}
