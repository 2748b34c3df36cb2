import { t } from '../../../calc';
import { JOIN_TOLERANCE } from '../../../hull/geometry/types';
import { greatestBy, itemAt } from '../../../hull/lists';
import type { Panel } from '../../../hull/members';
import { boundsOf, distance, type Point } from '../../../hull/plane';
import { isOutside, SIDES } from '../../../hull/section';
import { type Ground, notCovered } from '../../hull/survey';
import type { PlateMember } from '../scantlings/plateMembers';
import { exposureOf, isNamedBilge } from './exposure';
import { UNDESCRIBED } from './memberLoads';

/** A narrower strip, as beside a turn of bilge, is judged as this wide, m. */
const NARROWEST = 0.15;

/** The sides of the panel, in mm. */
export function sidesOf({ breadth, span }: Panel) {
  const short = Math.max(NARROWEST, Math.min(breadth, span));
  return {
    short: 1000 * short,
    long: 1000 * Math.max(breadth, span, short),
    framing: breadth > span ? 'transverse' : 'longitudinal',
  };
}

/** A rounded bilge or gunwale with no longitudinals. */
export const isRoundedCorner = ({ geometry }: Ground, { strip }: Panel): boolean =>
  itemAt(geometry.plates, itemAt(geometry.strips, strip).plate).roundedCorner;

/** Curved as a bilge or gunwale is, and not merely as a cambered deck or a flared side. */
export const isRounded = ({ geometry }: Ground, { plate }: Panel): boolean =>
  !!plate.radius && plate.radius <= geometry.bounds.zMax / 2;

/** What a plate faces decides before its role does, so that a wrong role cannot lower a minimum. */
function shellKind(ground: Ground, panel: Panel): PlateMember {
  const { role, y1, y2 } = panel.plate;
  if (isNamedBilge(panel) || (isRounded(ground, panel) && panel.at.z < ground.geometry.bounds.zMax / 2)) return 'bilge';
  if (panel.slope >= 45) return 'side';
  return role === 'keel' || y1 * y2 <= JOIN_TOLERANCE ? 'keel' : 'bottom';
}

/** Nor can it inside: clear of the cargo, what stands on the bottom is a girder, and an open level plate a stringer. */
function innerKind({ geometry: { bounds, spaces } }: Ground, panel: Panel): PlateMember {
  const { role, z1, z2 } = panel.plate;
  const isClear = SIDES.every((side) => spaces[panel[side]?.space ?? -1]?.source.kind !== 'cargo-oil');
  const isOnBottom = Math.min(z1, z2) <= bounds.zMin + JOIN_TOLERANCE;
  if (role === 'girder' || (isClear && isOnBottom))
    return Math.abs(panel.at.y) <= JOIN_TOLERANCE ? 'centre_girder' : 'side_girder';
  if (role === 'stringer' || (isClear && !panel.tight && panel.slope < 45)) return 'stringer';
  return panel.tight ? 'bulkhead' : 'other';
}

function knownKind(ground: Ground, panel: Panel): PlateMember {
  const exposure = exposureOf(panel);
  if (exposure === 'none') return innerKind(ground, panel);
  return exposure === 'deck' ? 'deck' : shellKind(ground, panel);
}

/** The panel as the plate check names it. Throws for one that is not covered. */
export function kindOf(ground: Ground, panel: Panel): PlateMember {
  if (!panel.plate.role || !panel.left || !panel.right) throw notCovered(UNDESCRIBED);
  if (SIDES.every((side) => isOutside(panel[side]?.name ?? '')))
    throw notCovered(t('Plating outside the hull is not covered.', '船体の外側にある板は対象外です。'));
  if (panel.supports.includes('free'))
    throw notCovered(t('A panel with a free edge is not covered.', '自由縁をもつパネルは対象外です。'));
  return knownKind(ground, panel);
}

export const isBareBilge = (ground: Ground, panel: Panel): boolean =>
  isRoundedCorner(ground, panel) && knownKind(ground, panel) === 'bilge';

/** The lower edge, or on level plating the outboard one. Under transverse framing, that of the strake (3/5.1). */
export function loadPointOf(panel: Panel): Point {
  const points = panel.breadth > panel.span ? panel.line : panel.edges;
  return greatestBy(points, ({ y, z }) => 1e-4 * Math.abs(y) - z);
}

/** Where the curve of a bilge ends, and the flat plating beyond. */
export interface Turn {
  at: Point;
  /** From the turn to the nearest longitudinal or girder, m, and the panels between them. */
  gap: number;
  between: Panel[];
  /** The first full panel. It is listed once for each plate that it lies on. */
  beyond: Panel[];
}

const meets = (a: Point, b: Point) => distance(a, b) <= JOIN_TOLERANCE;

function turnAt({ geometry }: Ground, flats: readonly Panel[], at: Point): Turn {
  const from = (point: Point) => flats.filter(({ edges }) => edges.some((edge) => meets(edge, point)));
  const isHeld = geometry.nodes.some(
    (node) => meets(node, at) && (node.stiffeners.length > 0 || node.strips.length > 2),
  );
  const first = from(at);
  const [strip] = first;
  if (isHeld || !strip) return { at, gap: 0, between: [], beyond: first };
  const farEdge = greatestBy(strip.edges, (edge) => distance(edge, at));
  return { at, gap: strip.breadth, between: first, beyond: from(farEdge).filter((panel) => !first.includes(panel)) };
}

export interface Bilge {
  panels: Panel[];
  lower: Turn;
  upper: Turn;
}

/** The keel's breadth in mm, and each bilge with what adjoins it. */
export function shellOf(ground: Ground): { keelBreadth: number; bilges: Bilge[] } {
  const shell = ground.panels.filter((panel) => exposureOf(panel) === 'sea');
  const ofKind = (...kinds: PlateMember[]) => shell.filter((panel) => kinds.includes(shellKind(ground, panel)));
  const keel = boundsOf(ofKind('keel').flatMap(({ line }) => line));
  const flats = ofKind('keel', 'bottom', 'side');
  const bilges = [1, -1].flatMap((way): Bilge[] => {
    const panels = ofKind('bilge').filter(({ at }) => way * at.y > 0);
    if (panels.length === 0) return [];
    const points = panels.flatMap(({ line }) => line);
    const lower = greatestBy(points, ({ y, z }) => -way * y - z);
    const upper = greatestBy(points, ({ y, z }) => way * y + z);
    return [{ panels, lower: turnAt(ground, flats, lower), upper: turnAt(ground, flats, upper) }];
  });
  return { keelBreadth: 1000 * (keel.yMax - keel.yMin), bilges };
}
