import { oncePer } from '../calc/oncePer';
import { facesMirroredHalf } from './geometry/naming';
import { leavingDirection } from './geometry/network';
import { dot, normalAt, pointAt, polyline } from './geometry/path';
import { isTight, wallAt } from './geometry/spaces';
import type { Bay, PlacedPlate, PlacedStiffener, SectionGeometry, SectionNode, Wall } from './geometry/types';
import { greatestBy, itemAt, sum } from './lists';
import type { Point } from './plane';
import type { ProfileType } from './profile';
import type { Framing, Plate, Side, StiffenerRow } from './section';

/** What lies on one side of a member. */
export interface Facing {
  /** A compartment's name, "sea" or "atmosphere". */
  name: string;
  /** Index into the geometry's spaces: the compartment on this member's own side of the ship. */
  space?: number;
}

interface Member {
  /** Index into the section's plates, and that row. */
  plateRow: number;
  plate: Plate;
  /** In the mirror image (y < 0) of a symmetric section. */
  mirrored: boolean;
  /** On the plate's mid-thickness line: the middle of a panel, the foot of a longitudinal. */
  at: Point;
  /** Unit normal of the plate there, pointing into `left`. */
  normal: Point;
  /** Of the plate from the horizontal, 0–90°. */
  slope: number;
  left?: Facing;
  right?: Facing;
  /** False when the same compartment lies on both sides, so that no pressure acts. */
  tight: boolean;
  /** m. For a panel, its length along the ship. */
  span: number;
}

/** What holds a panel's long edge: a stiffener of that type, other plating, or nothing. */
export type EdgeSupport = ProfileType | 'plating' | 'free';

/** An elementary plate panel. One that crosses a seam is listed once for each plate, with its whole breadth. */
export interface Panel extends Member {
  /** Index into the geometry's strips, and into the shear flow. */
  strip: number;
  /** Its place along its plate, from 0. */
  ordinal: number;
  /** Between its supports, round the girth, m. */
  breadth: number;
  framing: Framing;
  /** The whole panel's two edges. */
  edges: [Point, Point];
  supports: [EdgeSupport, EdgeSupport];
  /** The part that lies on this plate, for drawing, and its lowest point. */
  line: Point[];
  lowest: Point;
}

export interface Longitudinal extends Member {
  /** Index into the geometry's stiffeners, which have the outline. */
  stiffener: number;
  /** Index into the section's stiffeners, that row, and the place in it from 0. */
  row: number;
  source: StiffenerRow;
  ordinal: number;
  /** The side that it stands on, in terms of this member's `left` and `right`. */
  side: Side;
  /** Half the breadth of the panel on each side, added, m. */
  spacing: number;
  /** Indices into the panels: those beside it. */
  panels: number[];
}

export const isPanel = (member: Panel | Longitudinal): member is Panel => 'strip' in member;

/** The bay of each strip. */
export function baysByStrip({ bays }: SectionGeometry): Bay[] {
  const bayOf: Bay[] = [];
  for (const bay of bays) for (const { strip } of bay.parts) bayOf[strip] = bay;
  return bayOf;
}

/** The strips that a stiffener at a node supports: its own plating, and not a girder that joins there. */
export function stripsBeside(geometry: SectionGeometry, stiffener: PlacedStiffener, node: number): number[] {
  const inPlane = (strip: number) =>
    Math.abs(dot(leavingDirection(geometry.plates, itemAt(geometry.strips, strip), node), stiffener.toe));
  return itemAt(geometry.nodes, node)
    .strips.filter((strip) => inPlane(strip) > 0.8)
    .sort((a, b) => inPlane(b) - inPlane(a))
    .slice(0, 2);
}

function supportAt({ stiffeners }: SectionGeometry, node: SectionNode): EdgeSupport {
  const [first] = node.stiffeners;
  if (node.kind !== 'corner' && first !== undefined) return itemAt(stiffeners, first).source.type;
  return node.kind === 'edge' ? 'free' : 'plating';
}

function memberPlacer(geometry: SectionGeometry): (plate: number, along: number) => Member {
  const { plates, spaces } = geometry;
  const spaceOf = new Map(spaces.map(({ source, mirrored }, index) => [`${mirrored} ${source.name}`, index]));
  const facing = (plate: PlacedPlate, wall: Wall, side: Side): Facing | undefined => {
    const { name } = wall[side];
    if (name === undefined) return undefined;
    return { name, space: spaceOf.get(`${facesMirroredHalf(plate, side)} ${name}`) ?? spaceOf.get(`false ${name}`) };
  };
  return (index, along) => {
    const plate = itemAt(plates, index);
    const wall = wallAt(geometry, index, along);
    const normal = normalAt(plate.path, along);
    return {
      plateRow: plate.row,
      plate: plate.source,
      mirrored: plate.mirrored,
      at: pointAt(plate.path, along),
      normal,
      slope: (Math.atan2(Math.abs(normal.y), Math.abs(normal.z)) * 180) / Math.PI,
      left: facing(plate, wall, 'left'),
      right: facing(plate, wall, 'right'),
      tight: isTight(plate, wall),
      span: plate.source.span,
    };
  };
}

function membersOf(geometry: SectionGeometry): { panels: readonly Panel[]; longitudinals: readonly Longitudinal[] } {
  const { plates, strips, nodes, stiffeners } = geometry;
  const memberAt = memberPlacer(geometry);
  const bayOf = baysByStrip(geometry);
  let ordinal = 0;
  const panels = strips.map(({ plate: index, from, to }, strip): Panel => {
    const [plate, bay] = [itemAt(plates, index), itemAt(bayOf, strip)];
    const [start, end] = [itemAt(nodes, bay.start), itemAt(nodes, bay.end)];
    const line = polyline(plate.path, from, to);
    ordinal = from === 0 ? 0 : ordinal + 1;
    return Object.assign(memberAt(index, (from + to) / 2), {
      strip,
      ordinal,
      breadth: bay.breadth,
      framing: plate.source.framing,
      edges: [
        { y: start.y, z: start.z },
        { y: end.y, z: end.z },
      ] satisfies Panel['edges'],
      supports: [supportAt(geometry, start), supportAt(geometry, end)] satisfies Panel['supports'],
      line,
      lowest: greatestBy(line, ({ z }) => -z),
    });
  });
  const longitudinals: Longitudinal[] = [];
  nodes.forEach((node, nodeIndex) => {
    for (const index of node.stiffeners) {
      const stiffener = itemAt(stiffeners, index);
      const member = memberAt(stiffener.plate, stiffener.along);
      const beside = stripsBeside(geometry, stiffener, nodeIndex);
      longitudinals[index] = Object.assign(member, {
        stiffener: index,
        row: stiffener.row,
        source: stiffener.source,
        ordinal: stiffener.ordinal,
        side: dot(stiffener.web, member.normal) > 0 ? ('left' as const) : ('right' as const),
        spacing: sum(beside, (strip) => itemAt(bayOf, strip).breadth) / 2,
        panels: beside,
      });
    }
  });
  return { panels, longitudinals };
}

/** Every panel (one for each strip, in the same order) and every longitudinal, on both sides of the ship. */
export const sectionMembers = oncePer(membersOf);
