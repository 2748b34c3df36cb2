import { same, type Text, t } from '../../calc/text';
import { roomInside } from '../../hull/geometry/inside';
import { cellFinder } from '../../hull/geometry/naming';
import { move, normalAt, pointAt } from '../../hull/geometry/path';
import type { PlacedPlate, SectionGeometry } from '../../hull/geometry/types';
import {
  COMPARTMENT_LABELS,
  type CompartmentKind,
  isOutside,
  OUTSIDE_LABELS,
  type StiffenerRow,
} from '../../hull/section';
import { PROFILE_LABELS } from '../../project/sectionColumns';
import { say } from '../language';
import type { CanvasLabel } from './canvasLayers';
import { idOf } from './draft';
import { pointIn } from './drawing/spaceEdits';
import type { CanvasShape } from './SectionCanvas';

const SPACE_TONES: Record<CompartmentKind, string> = {
  ballast: 'primary',
  'cargo-hold': 'warn',
  'container-hold': 'warn',
  'cargo-oil': 'warn',
  fuel: 'secondary',
  'lube-oil': 'quaternary',
  'fresh-water': 'tertiary',
  void: 'muted',
  dry: 'muted',
  accommodation: 'muted',
};
export const STEEL_TONES = ['ink', 'primary', 'quaternary', 'tertiary', 'secondary', 'muted'];

export const tone = (name = 'muted') => `var(--tone-${name})`;

export const cellIdOf = (cell: number): string => `cell ${cell}`;
export const cellOfId = (id = ''): number | undefined => (id.startsWith('cell ') ? Number(id.slice(5)) : undefined);

export function spaceTitle(name: string | undefined): Text {
  if (name === undefined) return t('Unnamed space', '未指定の空間');
  return isOutside(name) ? OUTSIDE_LABELS[name] : same(name);
}

export const yieldStresses = ({ plates, stiffeners }: SectionGeometry): number[] =>
  [...new Set([...plates, ...stiffeners].map(({ source }) => source.R_eH))].sort((a, b) => a - b);

function profileName({ profile, type, h_w, t_w, b_f, t_f }: StiffenerRow): string {
  return profile ?? `${say(PROFILE_LABELS[type])} ${h_w} × ${t_w}${b_f ? ` + ${b_f} × ${t_f}` : ''}`;
}

/** A cell and its mirror image are selected together, and with the rows of their compartment and marks. */
function cellShapes({ cells, spaces, symmetric }: SectionGeometry): CanvasShape[] {
  const cellAt = cellFinder(cells);
  const spaceOf = new Map(spaces.map((space) => [space.source.name, space]));
  return cells.map((cell, index) => {
    const space = spaceOf.get(cell.name ?? '');
    const inside = pointIn(cell, symmetric);
    const rows = [
      ...(space ? [idOf({ table: 'compartments', row: space.row })] : []),
      ...cell.marks.map((row) => idOf({ table: 'spaces', row })),
    ];
    const kind = space ? `: ${say(COMPARTMENT_LABELS[space.source.kind])}` : '';
    return {
      id: cellIdOf((inside && cellAt(inside)) ?? index),
      aliases: rows,
      kind: 'area',
      lines: [cell.outline],
      colour: tone(space && SPACE_TONES[space.source.kind]),
      faint: !space,
      title: say(spaceTitle(cell.name)) + kind,
    };
  });
}

export function shapesOf(geometry: SectionGeometry, grades: readonly number[]): CanvasShape[] {
  const steel = (R_eH: number) => tone(STEEL_TONES[grades.indexOf(R_eH)]);
  const stiffeners = geometry.stiffeners.map(
    ({ row, source, outline, mirrored }): CanvasShape => ({
      id: idOf({ table: 'stiffeners', row }),
      kind: 'profile',
      lines: [outline],
      colour: steel(source.R_eH),
      faint: mirrored,
      title: `${source.plate}: ${source.count} × ${profileName(source)}`,
    }),
  );
  const plates = geometry.plates.map(
    ({ row, source, line, mirrored }): CanvasShape => ({
      id: idOf({ table: 'plates', row }),
      lines: [line],
      colour: steel(source.R_eH),
      thickness: source.t / 1000,
      dashed: source.nonEffective,
      faint: mirrored,
      title: `${source.name}: ${source.t} mm, ${source.R_eH} N/mm²`,
    }),
  );
  return [...cellShapes(geometry), ...stiffeners, ...plates];
}

/** Beside the plate, on the face that has no stiffeners, or in the mirrored half, where there is room. */
function thicknessLabel(
  { path, source, onCentreline }: PlacedPlate,
  index: number,
  geometry: SectionGeometry,
): CanvasLabel {
  const web = geometry.stiffeners.find(({ plate }) => plate === index)?.web;
  const middle = path.length / 2;
  const beside = onCentreline ? { y: -1, z: 0 } : move({ y: 0, z: 0 }, web ?? normalAt(path, middle), -1);
  return { at: pointAt(path, middle), beside, text: String(source.t), room: path.length * 0.8 };
}

export function labelsOf(geometry: SectionGeometry): CanvasLabel[] {
  const { plates, spaces, cells, symmetric } = geometry;
  const labelIn = (outlines: Parameters<typeof roomInside>[0], text: string): CanvasLabel[] => {
    const place = roomInside(outlines);
    return place ? [{ ...place, text }] : [];
  };
  // The given half carries the thicknesses, so the names go on the other where there is one.
  const named = spaces.filter((one) => one.mirrored || one.spansCentreline || !symmetric);
  return [
    ...named.flatMap(({ outlines, source }) => labelIn(outlines, source.name)),
    ...cells.flatMap(({ outline, name }) => (name === undefined ? labelIn([outline], '?') : [])),
    ...plates.flatMap((plate, index) => (plate.mirrored ? [] : thicknessLabel(plate, index, geometry))),
  ];
}
