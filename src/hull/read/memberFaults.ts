import { t } from '../../calc/text';
import { leavingDirection } from '../geometry/network';
import { dot } from '../geometry/path';
import { KNUCKLE, ROUNDING, stiffenerStation } from '../geometry/placement';
import { spatialIndex } from '../geometry/spatialIndex';
import { JOIN_TOLERANCE, type PlacedStiffener, type SectionGeometry, type SectionRows } from '../geometry/types';
import { itemAt } from '../lists';
import { boundsOf, distance, type Point } from '../plane';
import { place, rowFault, type SectionFault, type Subject } from './faults';

const rowSubject = (row: number, name: string): Subject => ({ table: 'stiffeners', row, name });

export function stiffenersOffPlate(rows: SectionRows, { plates }: SectionGeometry): SectionFault[] {
  const byName = new Map(
    plates
      .filter((plate) => !plate.mirrored)
      .reverse()
      .map((plate) => [plate.source.name, plate]),
  );
  return rows.stiffeners.flatMap((source, row) => {
    const plate = source && byName.get(source.plate);
    if (!plate) return [];
    const [subject, { length, end }] = [rowSubject(row, source.plate), plate.path];
    const last = stiffenerStation(source, source.count - 1);
    if (last > length + ROUNDING) {
      const [reach, breadth] = [Math.round(last * 1000), Math.round(length * 1000)];
      const what = t(
        `the row reaches ${reach} mm along a plate only ${breadth} mm wide.`,
        `最後の防撓材の位置 ${reach} mm が板の幅 ${breadth} mm を超えています。`,
      );
      const field = stiffenerStation(source, 0) > length + ROUNDING ? 'first' : 'count';
      return [rowFault('error', 'off-plate', subject, what, { field, at: end })];
    }
    if (plate.source.framing === 'longitudinal') return [];
    const what = t(
      `its plate is transversely framed, so its span is taken as the frame spacing, ${plate.source.span} m.`,
      `板が横式構造のため、スパンを肋骨心距 ${plate.source.span} m として扱います。`,
    );
    return [rowFault('warning', 'stiffener-span', subject, what, { field: 'plate' })];
  });
}

/** Frames stand on a transversely framed plate, one row to a plate. */
export function misplacedFrames({ plates, frames = [] }: SectionRows): SectionFault[] {
  const framings = new Map(plates.map((plate) => [plate?.name, plate?.framing]));
  const framed = new Set<string>();
  return frames.flatMap((source, row) => {
    if (!source) return [];
    const subject = { table: 'frames', row, name: source.plate } as const;
    if (framed.has(source.plate)) {
      const what = t('an earlier row has the same plate.', '同じ板の行が既にあります。');
      return [rowFault('error', 'coincident', subject, what, { field: 'plate' })];
    }
    framed.add(source.plate);
    if (framings.get(source.plate) !== 'longitudinal') return [];
    const what = t('its plate is not transversely framed.', '取付け板が横式構造ではありません。');
    return [rowFault('error', 'off-plate', subject, what, { field: 'plate' })];
  });
}

/** Stiffeners that stand where another stiffener, or a plate, already is. One fault a row. */
export function clashingStiffeners({ plates, stiffeners, nodes, strips }: SectionGeometry): SectionFault[] {
  const faults = new Map<number, SectionFault>();
  nodes.forEach((node, index) => {
    const standing: PlacedStiffener[] = [];
    for (const stiffener of node.stiffeners.map((one) => itemAt(stiffeners, one))) {
      const { row, source, root: at, web } = stiffener;
      const other = standing.find((earlier) => dot(earlier.web, web) > Math.cos(KNUCKLE));
      if (!other) standing.push(stiffener);
      if (faults.get(row)?.severity === 'error' || (stiffener.mirrored && other?.mirrored !== false)) continue;
      const subject = rowSubject(row, source.plate);
      const inLine = (strip: number) =>
        dot(leavingDirection(plates, itemAt(strips, strip), index), web) > Math.cos(KNUCKLE);
      if (other) {
        const what = t(
          `its stiffener at ${place(at)} coincides with one of row ${other.row + 1}.`,
          `${place(at)} の防撓材が ${other.row + 1} 行目の防撓材と重なっています。`,
        );
        faults.set(row, rowFault('error', 'coincident', subject, what, { field: 'first', at }));
      } else if (node.strips.some(inLine)) {
        const what = t(
          `its stiffener at ${place(at)} lies inside a plate that joins there. Split the row to leave it out.`,
          `${place(at)} の防撓材が、その位置で接続する板と重なっています。行を分けて除いてください。`,
        );
        faults.set(row, rowFault('error', 'stiffener-at-junction', subject, what, { field: 'first', at }));
      }
    }
  });
  return [...faults.values()];
}

/** Longitudinals of two rows that stand closer than this cannot both be welded: one is entered twice, m. */
const CLOSEST = 0.1;

/** How far a profile reaches to either side along `direction`, m. */
function reachOf({ outline }: PlacedStiffener, direction: Point): { from: number; to: number } {
  const along = outline.map((point) => dot(point, direction));
  return { from: Math.min(...along), to: Math.max(...along) };
}

function isInTheWay(one: PlacedStiffener, other: PlacedStiffener): boolean {
  const offset = { y: other.root.y - one.root.y, z: other.root.z - one.root.z };
  const apart = Math.abs(dot(offset, one.toe));
  const isAbreast = dot(one.web, other.web) > Math.cos(KNUCKLE) && Math.abs(dot(offset, one.web)) < CLOSEST / 2;
  // Those at the very same place are reported as coincident.
  if (!isAbreast || apart <= JOIN_TOLERANCE) return false;
  if (apart < CLOSEST && (one.row !== other.row || one.mirrored !== other.mirrored)) return true;
  const own = reachOf(one, one.toe);
  const theirs = reachOf(other, one.toe);
  return Math.min(own.to, theirs.to) - Math.max(own.from, theirs.from) > ROUNDING;
}

/** Stiffeners side by side whose profiles overlap, or nearly. One fault a row, on the later of the two. */
export function overlappingStiffeners({ stiffeners }: SectionGeometry): SectionFault[] {
  const near = spatialIndex(stiffeners, ({ outline }) => boundsOf(outline));
  const faults = new Map<number, SectionFault>();
  let budget = 100_000 + 50 * stiffeners.length;
  for (const one of stiffeners) {
    if (one.mirrored || faults.has(one.row) || budget < 0) continue;
    const around = near(boundsOf(one.outline), CLOSEST);
    budget -= around.length;
    const other = around.find((candidate) => candidate.row <= one.row && isInTheWay(one, candidate));
    if (!other) continue;
    const mm = Math.round(1000 * distance(one.root, other.root));
    const what = t(
      `its stiffener at ${place(one.root)} is only ${mm} mm from one of row ${other.row + 1}, so the two overlap or are entered twice.`,
      `${place(one.root)} の防撓材が ${other.row + 1} 行目の防撓材と ${mm} mm しか離れていません。重なっているか、二重に入力されています。`,
    );
    const where = { field: other.row === one.row ? 'spacing' : 'first', at: one.root };
    faults.set(one.row, rowFault('error', 'overlap', rowSubject(one.row, one.source.plate), what, where));
  }
  return [...faults.values()];
}
