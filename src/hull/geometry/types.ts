import type { Bounds, Point } from '../plane';
import type { Compartment, FrameRow, Plate, SpaceMark, StiffenerRow } from '../section';
import type { Path } from './path';

// The whole section, in m: a symmetric one has its mirror image added. `row` is an index into the section's own
// table; `plate`, `start`, `end`, `node`, `strips` and `stiffeners` index the lists of the geometry.

/** Plates that come this close are joined, m. It lets a plate end on the face of another 40 mm thick. */
export const JOIN_TOLERANCE = 0.02;

export interface PlacedPlate {
  row: number;
  mirrored: boolean;
  /** The row as given. Its left and right are only what was typed: the walls say what it faces. */
  source: Plate;
  path: Path;
  /** The mid-thickness line, for drawing. */
  line: Point[];
  /** Lies on the centreline of a symmetric section, so has no mirror image. */
  onCentreline: boolean;
  /** A rounded bilge or gunwale without stiffeners, which is a hard corner as a whole. */
  roundedCorner: boolean;
}

export interface PlacedStiffener {
  row: number;
  /** Its place in the row, from 0. */
  ordinal: number;
  mirrored: boolean;
  source: StiffenerRow;
  plate: number;
  along: number;
  /** On the plate's mid-thickness line. */
  root: Point;
  /** Unit vectors: up the web, and the way that a one-sided flange points (down, or else outboard). */
  web: Point;
  toe: Point;
  /** The gross profile, for drawing. */
  outline: Point[];
}

/**
 * `corner`: a junction, or a knuckle over 30°. `turn`: where a rounded corner begins. `edge`: where plating, or its
 * effective part, ends. `flush`: plating runs on, past a seam or a stiffener.
 */
export type NodeKind = 'corner' | 'turn' | 'edge' | 'flush';

export interface SectionNode extends Point {
  kind: NodeKind;
  strips: number[];
  stiffeners: number[];
}

/** The part of a plate between two nodes; `from` < `to` are distances along the plate. */
export interface Strip {
  plate: number;
  from: number;
  to: number;
  start: number;
  end: number;
}

/** The plating between two supports (or a support and an edge). It is several strips where it crosses a seam. */
export interface Bay {
  /** In order from `start` to `end`; a reversed strip runs against that order. */
  parts: { strip: number; reversed: boolean }[];
  start: number;
  end: number;
  breadth: number;
}

/** A room that the plates enclose, or a well between them such as a hold under its hatch. */
export interface Cell {
  /** Anticlockwise. */
  outline: Point[];
  open: boolean;
  /** Its compartment, or "sea" or "atmosphere". None until it has been named. */
  name?: string;
  /** The rows of the section's `spaces` whose point lies in it. */
  marks: number[];
}

/** What one side of a wall looks into. Outside the hull there is no cell. */
export interface Beside {
  name?: string;
  cell?: number;
}

/** The part of a plate between two joints with other plates; `from` < `to` are distances along the plate. */
export interface Wall {
  from: number;
  to: number;
  left: Beside;
  right: Beside;
}

/** The room that a compartment takes up. One that does not span the centreline has a mirror image of its own. */
export interface Space {
  row: number;
  mirrored: boolean;
  /** The row as given, but an air pipe that would end below the deck is raised. */
  source: Compartment;
  spansCentreline: boolean;
  /** Anticlockwise, or clockwise round something inside it. Gaps, such as a hatch, are closed by straight lines. */
  outlines: Point[][];
  /** Whether its plates enclose it without a gap. */
  enclosed: boolean;
  bounds: Bounds;
  /** m². */
  area: number;
  centroid: Point;
}

export interface SectionGeometry {
  symmetric: boolean;
  plates: PlacedPlate[];
  stiffeners: PlacedStiffener[];
  nodes: SectionNode[];
  strips: Strip[];
  bays: Bay[];
  cells: Cell[];
  /** For each plate, in order along it. */
  walls: Wall[][];
  spaces: Space[];
  /** Of the plates' mid-thickness lines. */
  bounds: Bounds;
}

/** A section's rows, with a hole for each that cannot be drawn. */
export interface SectionRows {
  symmetric: boolean;
  plates: readonly (Plate | undefined)[];
  stiffeners: readonly (StiffenerRow | undefined)[];
  frames?: readonly (FrameRow | undefined)[];
  compartments?: readonly (Compartment | undefined)[];
  spaces?: readonly (SpaceMark | undefined)[];
}
