import { type Point, spread } from '../../../calc';

export interface Beam {
  /** From end 1: length in m, and EI in kN·m². */
  segments: readonly { length: number; stiffness: number }[];
  /** In kN/m at each end, linear between. */
  load: readonly [number, number];
  fixed: readonly [boolean, boolean];
}

const STEPS_PER_SPAN = 200;

/** Three-point Gauss rule on 0 to 1: exact for the cubic moment of a linear load, times a lever. */
const GAUSS = [
  [0.5 - Math.sqrt(0.15), 5 / 18],
  [0.5, 8 / 18],
  [0.5 + Math.sqrt(0.15), 5 / 18],
] as const;

/** Integrates M/EI twice, with no deflection at either end. Sagging and downwards are positive. */
function bend({ segments }: Beam, span: number, moment: (x: number) => number) {
  const points: Point[] = [[0, 0]];
  let [x, slope, w] = [0, 0, 0];
  for (const { length, stiffness } of segments) {
    for (const next of spread(x, x + length, 2 * Math.ceil((STEPS_PER_SPAN * length) / (2 * span)) + 1).slice(1)) {
      const step = next - x;
      w += slope * step;
      for (const [at, weight] of GAUSS) {
        const turn = (weight * step * moment(x + at * step)) / stiffness;
        slope -= turn;
        w -= turn * (1 - at) * step;
      }
      x = next;
      points.push([x, w]);
    }
  }
  const chord = w / span;
  return { points: points.map(([x, w]): Point => [x, w - chord * x]), start: -chord, end: slope - chord };
}

/** Bending deflection in mm along the span in m. A fixed end takes the moment that leaves it level. */
export function deflectionCurve(beam: Beam): Point[] {
  const l = beam.segments.reduce((sum, { length }) => sum + length, 0);
  const [q_1, q_2] = beam.load;
  const free = (x: number) => (x * (l - x) * (q_1 * (2 * l - x) + q_2 * (l + x))) / (6 * l);
  const [load, a, b] = [bend(beam, l, free), bend(beam, l, (x) => 1 - x / l), bend(beam, l, (x) => x / l)];

  let [M_1, M_2] = [0, 0];
  if (beam.fixed[0] && beam.fixed[1]) {
    const determinant = a.start * b.end - b.start * a.end;
    M_1 = (b.start * load.end - load.start * b.end) / determinant;
    M_2 = (load.start * a.end - a.start * load.end) / determinant;
  } else if (beam.fixed[0]) M_1 = -load.start / a.start;
  else if (beam.fixed[1]) M_2 = -load.end / b.end;

  const { points } = bend(beam, l, (x) => free(x) + M_1 * (1 - x / l) + (M_2 * x) / l);
  return points.map(([x, w]) => [x, 1000 * w]);
}

export const deepestPoint = (curve: readonly Point[]): Point =>
  curve.reduce((most, point) => (point[1] > most[1] ? point : most));
