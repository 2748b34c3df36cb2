import { JOIN_TOLERANCE, type Space } from '../../../hull/geometry/types';
import { addTo, greatestBy, itemAt } from '../../../hull/lists';
import type { Panel } from '../../../hull/members';
import { distance, type Point } from '../../../hull/plane';
import { type FrameRow, isOutside, SIDES, type Side } from '../../../hull/section';
import type { Frame, Ground } from '../../hull/survey';
import { corrosionAddition, type Surface } from '../scantlings/corrosionTable';

/** One span of a single side, with the frames that stand on it. */
export interface FramedSide {
  frame: Frame;
  row: FrameRow;
  panels: Panel[];
  /** The lower end, the middle and the upper end. */
  points: [Point, Point, Point];
  hold: Space;
  /** The side of the plating that the frames stand on, by panel. */
  inside(panel: Panel): Side;
  t_c_LB: number;
  t_c_UB: number;
}

const faces = (panel: Panel, side: Side, { geometry }: Ground) => geometry.spaces[panel[side]?.space ?? -1];

function holdBehind(panel: Panel, ground: Ground): Space | undefined {
  if (panel.framing !== 'transverse' || panel.slope < 45) return undefined;
  if (!SIDES.some((side) => isOutside(panel[side]?.name ?? ''))) return undefined;
  return SIDES.map((side) => faces(panel, side, ground)).find((space) => space?.source.kind === 'cargo-hold');
}

const endsOf = ({ edges }: Panel) => edges.map((edge) => ({ ...edge })).toSorted((a, b) => a.z - b.z) as [Point, Point];

/** The transversely framed shell of the holds, by span, the lowest first. */
function spansOf(ground: Ground): Panel[][] {
  const spans = new Map<string, Panel[]>();
  for (const panel of ground.panels) {
    if (!panel.mirrored && holdBehind(panel, ground)) addTo(spans, JSON.stringify(endsOf(panel)), panel);
  }
  return [...spans.values()].sort((a, b) => endsOf(itemAt(a, 0))[0].z - endsOf(itemAt(b, 0))[0].z);
}

/** A span takes the frames of its own strakes, or else those that run on from the span below. */
export function framedSides(ground: Ground, largeShip: boolean): FramedSide[] {
  const sides: FramedSide[] = [];
  for (const panels of spansOf(ground)) {
    const first = itemAt(panels, 0);
    const [lower, upper] = endsOf(first);
    const below = sides.find(({ points }) => distance(points[2], lower) < JOIN_TOLERANCE);
    const own = (ground.section.frames ?? []).filter((row) => panels.some(({ plate }) => plate.name === row.plate));
    const hold = holdBehind(first, ground);
    const middle = { y: (lower.y + upper.y) / 2, z: (lower.z + upper.z) / 2 };
    for (const row of own.length > 0 || !below ? own : [below.row]) {
      if (!hold) continue;
      const addition = (surface: Surface) =>
        Math.max(row.t_c, corrosionAddition(surface, surface, { largeShip, stiffener: true }));
      const inward = middle.y > 0 ? -1 : 1;
      const flangeAt = ({ y, z }: Point) => ({ y: y + (inward * row.h_w) / 1000, z });
      const taper = (upper.z - lower.z) / 10;
      const { type, profile, h_w, t_w, b_f, t_f, R_eH } = row;
      sides.push({
        frame: {
          name: `${row.plate} F${sides.filter((side) => side.row === row).length + 1}`,
          at: middle,
          line: [lower, flangeAt({ ...lower, z: lower.z + taper }), flangeAt({ ...upper, z: upper.z - taper }), upper],
          source: { type, profile, h_w, t_w, b_f, t_f, R_eH, t_c: addition('hold') },
        },
        row,
        panels,
        points: [lower, middle, upper],
        hold,
        inside: (panel) => (faces(panel, 'left', ground) === hold ? 'left' : 'right'),
        t_c_LB: addition('hold_lower_bracket'),
        t_c_UB: addition('hold_upper'),
      });
    }
  }
  return sides;
}

export const isSingleSide = (panel: Panel, ground: Ground): boolean => !!holdBehind(panel, ground);

export const thinnestOf = (panels: readonly Panel[]): Panel => greatestBy(panels, ({ plate }) => plate.t_c - plate.t);
