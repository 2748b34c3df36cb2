import { distance, neighbours, type Point } from '../plane';
import type { ProfileSize } from '../profile';
import type { Compartment, Plate, Section, Side, StiffenerRow } from '../section';

export const at = (y: number, z: number): Point => ({ y: +y.toFixed(3), z: +z.toFixed(3) });

export const tee = (h_w: number, t_w: number, b_f: number, t_f: number): ProfileSize => ({
  type: 'tee',
  h_w,
  t_w,
  b_f,
  t_f,
});
export const flat = (h_w: number, t_w: number): ProfileSize => ({ type: 'flat', h_w, t_w });

/** A plate with its longitudinals, which are spread evenly over it. */
export interface Strake extends Omit<Plate, 'y1' | 'z1' | 'y2' | 'z2' | 'framing'> {
  from: Point;
  to: Point;
  framing?: Plate['framing'];
  longitudinals?: {
    size: ProfileSize;
    side: Side;
    t_c: number;
    /** Also one on the first point, where no other plate holds the edge. */
    atStart?: boolean;
    atEnd?: boolean;
  };
}

function rowOf({ name, from, to, R_eH, longitudinals }: Strake, greatestSpacing: number): StiffenerRow[] {
  if (!longitudinals) return [];
  const { size, side, t_c, atStart, atEnd } = longitudinals;
  const breadth = 1000 * distance(from, to);
  const bays = Math.ceil(breadth / greatestSpacing - 0.005);
  // Rounded up, the last one would lie past the end of its plate.
  const spacing = atEnd ? Math.floor(breadth / bays) : Math.round(breadth / bays);
  const count = bays - 1 + (atStart ? 1 : 0) + (atEnd ? 1 : 0);
  return count > 0 ? [{ plate: name, first: atStart ? 0 : spacing, spacing, count, side, ...size, t_c, R_eH }] : [];
}

/** The symmetric section of these strakes. The spacing is in mm. */
export function assemble(strakes: readonly Strake[], greatestSpacing: number, compartments: Compartment[]): Section {
  const plates = strakes.map(({ name, from, to, longitudinals: _, framing = 'longitudinal', ...rest }) => {
    return { name, y1: from.y, z1: from.z, y2: to.y, z2: to.z, framing, ...rest };
  });
  return {
    symmetric: true,
    plates,
    stiffeners: strakes.flatMap((strake) => rowOf(strake, greatestSpacing)),
    compartments,
  };
}

/** Equal intervals from `start` to `end`, none longer than `longest`. */
export function intervals(start: number, end: number, longest: number): [number, number][] {
  const count = Math.ceil((end - start) / longest);
  return neighbours(Array.from({ length: count + 1 }, (_, index) => start + ((end - start) * index) / count));
}

const toStep = (value: number, step: number): number => Math.round(value / step) * step;
const THINNEST = 9;

/**
 * Scales a reference ship's scantlings to another size, as a starting point for the checks. Each argument is the new
 * ship's figure over the reference ship's. `load` stands for the pressure or stress that sizes the member.
 */
export function scaler(load: number, spacing: number, span: number) {
  const thickness = (t: number, factor: number) => Math.max(THINNEST, toStep(t * factor, 0.5));
  // A profile's modulus goes with load × spacing × span², and with the cube of its size.
  const growth = Math.cbrt(load * spacing * span ** 2);
  return {
    t: (t: number): number => thickness(t, Math.sqrt(load * spacing)),
    size: ({ type, h_w, t_w, b_f, t_f }: ProfileSize): ProfileSize => ({
      type,
      h_w: Math.max(100, toStep(h_w * growth, 5)),
      t_w: thickness(t_w, growth),
      ...(b_f && t_f && { b_f: Math.max(50, toStep(b_f * growth, 5)), t_f: thickness(t_f, growth) }),
    }),
  };
}
