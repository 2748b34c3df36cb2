import type { CurveVariant } from '../loadShortening';
import type { SectionProperties } from '../properties';
import { E } from '../steel';

export type Bending = 'hog' | 'sag';

/** Compressive strain is this sign × curvature × height above the neutral axis. */
export const COMPRESSION_ABOVE = { hog: -1, sag: 1 } as const;

/** m. */
export const NEUTRAL_AXIS_TOLERANCE = 0.0001;

/** Without a peak by χ_F the curvature is raised further, up to this many times χ_F. */
export const FURTHEST_CURVATURE = 5;

/** The moment must fall this share below its greatest value for that to count as a peak. */
const PEAK_DROP = 0.001;

export interface SmithOptions {
  /** What sets χ_F: the lesser yield moment of deck and bottom (the default), or the greater. */
  yieldMoment?: 'lesser' | 'greater';
  variant?: CurveVariant;
  /** Steps up to χ_F; 300 by default. */
  steps?: number;
  /** Force evaluations allowed at each step; 100 by default. */
  maxIterations?: number;
}

/** Magnitudes: χ in 1/m and M in kNm; z_n in m. */
export interface CurvePoint {
  chi: number;
  M: number;
  z_n: number;
}

export type MomentCurve = { bending: Bending; points: CurvePoint[] } & (
  | { outcome: 'peak'; M_U: number /** Index into the points. */; peak: number }
  /** The moment had not fallen by the last point: the capacity is at least `M_reached`. */
  | { outcome: 'no-peak'; M_reached: number }
  /** No force balance was found at `chi`; the points stop before it. */
  | { outcome: 'no-convergence'; chi: number }
);

/** M_Y in kNm and χ_F in 1/m, with the modulus (m³) and yield stress that they come from. */
export function curvatureRange(net50: SectionProperties, yieldMoment: SmithOptions['yieldMoment'] = 'lesser') {
  const { Z_deck, Z_bottom, R_eH_deck, R_eH_bottom } = net50;
  const atDeck = R_eH_deck * Z_deck <= R_eH_bottom * Z_bottom === (yieldMoment === 'lesser');
  const [Z, R_eH] = atDeck ? [Z_deck, R_eH_deck] : [Z_bottom, R_eH_bottom];
  const M_Y = 1e3 * R_eH * Z;
  return { Z, R_eH, M_Y, chi_F: (0.003 * M_Y) / (E * net50.I_y) };
}

/** Raises the curvature step by step. `balance` gives the point at a curvature, or undefined if it finds none. */
export function traceCurve(
  bending: Bending,
  net50: SectionProperties,
  { yieldMoment, steps = 300 }: SmithOptions,
  balance: (chi: number, earlier: readonly CurvePoint[]) => CurvePoint | undefined,
): MomentCurve {
  const { chi_F } = curvatureRange(net50, yieldMoment);
  const points: CurvePoint[] = [{ chi: 0, M: 0, z_n: net50.z_n }];
  let [greatest, peak] = [0, 0];
  for (let step = 1; step <= FURTHEST_CURVATURE * steps; step++) {
    const chi = (chi_F * step) / steps;
    const point = balance(chi, points);
    if (!point || !Number.isFinite(point.M)) return { bending, points, outcome: 'no-convergence', chi };
    points.push(point);
    if (point.M > greatest) [greatest, peak] = [point.M, step];
    if (step >= steps && point.M < (1 - PEAK_DROP) * greatest)
      return { bending, points, outcome: 'peak', M_U: greatest, peak };
  }
  return { bending, points, outcome: 'no-peak', M_reached: greatest };
}
