import { t } from '../../calc/text';
import type { Junctions } from '../geometry/junctions';
import { nearestOn, pointAt } from '../geometry/path';
import { ROUNDING } from '../geometry/placement';
import { pointBounds, spatialIndex } from '../geometry/spatialIndex';
import { JOIN_TOLERANCE, type PlacedPlate, type SectionGeometry } from '../geometry/types';
import { addTo, greatestBy, itemAt } from '../lists';
import { boundsOf, distance, neighbours, type Point } from '../plane';
import { excerpt, place, rowFault, type SectionFault, type Subject } from './faults';

/** An end that stops this near another plate was meant to meet it, m. */
const NEAR_MISS = 0.15;

export const plateSubject = ({ row, source }: PlacedPlate): Subject => ({ table: 'plates', row, name: source.name });

function nameOf({ source, mirrored }: PlacedPlate) {
  const name = excerpt(source.name);
  return mirrored ? t(`the mirror image of "${name}"`, `反対舷の「${name}」`) : t(`"${name}"`, `「${name}」`);
}

/** Plates overlap where they run between the same two joints along the same line. */
export function overlaps({ plates }: SectionGeometry, { stops }: Junctions): SectionFault[] {
  const between = new Map<string, { plate: PlacedPlate; at: Point }[]>();
  const faults = new Map<number, SectionFault>();
  plates.forEach((plate, index) => {
    for (const [a, b] of neighbours(itemAt(stops, index))) {
      const key = `${Math.min(a.joint, b.joint)} ${Math.max(a.joint, b.joint)}`;
      const at = pointAt(plate.path, (a.along + b.along) / 2);
      const earlier = between.get(key)?.find((other) => distance(other.at, at) <= 2 * JOIN_TOLERANCE);
      if (!earlier) addTo(between, key, { plate, at });
      if (!earlier || earlier.plate.mirrored) continue;
      const [own, other] = plate.mirrored ? [earlier.plate, plate] : [plate, earlier.plate];
      const what = t(
        `it overlaps ${nameOf(other).en} at ${place(at)}.`,
        `${place(at)} で${nameOf(other).ja}と重なっています。`,
      );
      if (!faults.has(own.row)) faults.set(own.row, rowFault('error', 'overlap', plateSubject(own), what, { at }));
    }
  });
  return [...faults.values()];
}

export function crossings({ plates }: SectionGeometry, junctions: Junctions): SectionFault[] {
  const seen = new Set<string>();
  return junctions.crossings.flatMap(({ at, plates: pair }) => {
    const [plate, other] = [itemAt(plates, pair[0]), itemAt(plates, pair[1])];
    if (plate.mirrored || seen.has(pair.join())) return [];
    seen.add(pair.join());
    const what = t(
      `it passes through ${nameOf(other).en} at ${place(at)}. They are taken as welded there.`,
      `${place(at)} で${nameOf(other).ja}と交差しています。交点で溶接されているものとして扱います。`,
    );
    return [rowFault('warning', 'crossing', plateSubject(plate), what, { at })];
  });
}

/** An arc whose ends are both at y ≥ 0 can still swing across the centreline. */
export function arcsAcrossCentreline({ plates, symmetric }: SectionGeometry): SectionFault[] {
  return plates.flatMap((plate) => {
    const at = greatestBy(plate.line, ({ y }) => -y);
    if (!symmetric || plate.mirrored || at.y > -ROUNDING || at.y >= Math.min(plate.source.y1, plate.source.y2))
      return [];
    const what = t(
      'its arc crosses the centreline of a symmetric section.',
      '円弧が左右対称断面の中心線を越えています。',
    );
    return [rowFault('error', 'negative-y', plateSubject(plate), what, { field: 'radius', at })];
  });
}

/** A coaming stands no higher and reaches no further than this, m. */
const COAMING = { height: 4, breadth: 1.5 };

const isCoamingEdge = ({ source: { role, y1, z1, y2, z2 } }: PlacedPlate): boolean =>
  role === 'coaming' && Math.abs(y2 - y1) <= COAMING.breadth && Math.abs(z2 - z1) <= COAMING.height;

/** A near miss is an error. Any other loose end is a warning, unless it is plainly meant: a coaming's, or a stiffened one. */
export function looseEnds({ plates, nodes, strips }: SectionGeometry, { stops }: Junctions): SectionFault[] {
  const platesNear = spatialIndex([...plates.entries()], ([, plate]) => boundsOf(plate.line));
  return nodes.flatMap((node) => {
    if (node.strips.length !== 1) return [];
    const own = itemAt(strips, itemAt(node.strips, 0)).plate;
    const [plate, at] = [itemAt(plates, own), { y: node.y, z: node.z }];
    if (plate.mirrored) return [];
    const joints = new Set(itemAt(stops, own).map((stop) => stop.joint));
    // A short outstand, such as a face plate, ends near the plates that it is welded to.
    const weldedNearby = (index: number) =>
      itemAt(stops, index).some(
        ({ joint }) => joints.has(joint) && distance(itemAt(nodes, joint), at) <= 2 * NEAR_MISS,
      );
    const misses = platesNear(pointBounds(at), NEAR_MISS)
      .map(([index, other]) => ({ index, other, gap: nearestOn(other.path, at).gap }))
      .filter(({ index, gap }) => gap <= NEAR_MISS && !weldedNearby(index));
    if (misses.length === 0) {
      if (isCoamingEdge(plate) || node.stiffeners.length > 0) return [];
      const what = t(
        `its end at ${place(at)} meets no other plate, and is taken as a free edge.`,
        `${place(at)} の端部は他の板に接続していません。自由縁として扱います。`,
      );
      return [rowFault('warning', 'free-edge', plateSubject(plate), what, { at })];
    }
    const { other, gap } = greatestBy(misses, (miss) => -miss.gap);
    const mm = Math.round(gap * 1000);
    const what = t(
      `its end at ${place(at)} stops ${mm} mm short of ${nameOf(other).en}.`,
      `${place(at)} の端部と${nameOf(other).ja}の間に ${mm} mm の隙間があります。`,
    );
    return [rowFault('error', 'gap', plateSubject(plate), what, { at })];
  });
}

/** One fault for each part that is not joined to the largest. */
export function disconnectedParts({ plates, nodes, strips }: SectionGeometry): SectionFault[] {
  const reached = new Uint8Array(nodes.length);
  const parts: { plate: PlacedPlate; length: number }[] = [];
  for (const first of strips) {
    if (reached[first.start]) continue;
    const part = { plate: itemAt(plates, first.plate), length: 0 };
    const queue = [first.start];
    reached[first.start] = 1;
    for (const node of queue) {
      for (const { start, end, from, to } of itemAt(nodes, node).strips.map((strip) => itemAt(strips, strip))) {
        const next = start === node ? end : start;
        part.length += to - from;
        if (!reached[next]) queue.push(next);
        reached[next] = 1;
      }
    }
    parts.push(part);
  }
  if (parts.length < 2) return [];
  const largest = greatestBy(parts, (part) => part.length + (part.plate.mirrored ? 0 : ROUNDING));
  const fault = (plate: PlacedPlate, en: string, ja: string) =>
    rowFault('error', 'disconnected', plateSubject(plate), t(en, ja), {
      at: pointAt(plate.path, plate.path.length / 2),
    });
  const strays = parts.filter((part) => part !== largest && !part.plate.mirrored);
  if (strays.length === 0) {
    return [
      fault(largest.plate, 'nothing joins it to the other half of the section.', '反対舷の構造とつながっていません。'),
    ];
  }
  return strays.map(({ plate }) =>
    fault(plate, 'it is not joined to the rest of the section.', '断面の他の部分とつながっていません。'),
  );
}
