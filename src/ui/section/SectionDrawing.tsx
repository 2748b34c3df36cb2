import { memo, useMemo } from 'react';
import { formatNumber } from '../../calc/format';
import { move, normalAt, pointAt } from '../../hull/geometry/path';
import type { PlacedPlate, SectionGeometry, Space } from '../../hull/geometry/types';
import type { SectionFault } from '../../hull/readSection';
import { COMPARTMENT_LABELS, type CompartmentKind, type StiffenerRow } from '../../hull/section';
import { PROFILE_LABELS } from '../../project/sectionColumns';
import { say, tr } from '../language';
import type { CanvasLabel, CanvasMark } from './canvasLayers';
import { idOf } from './draft';
import { type CanvasShape, SectionCanvas } from './SectionCanvas';
import { spaceLabel } from './spaceLabel';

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
const STEEL_TONES = ['ink', 'primary', 'quaternary', 'tertiary', 'secondary', 'muted'];

const tone = (name = 'muted') => `var(--tone-${name})`;

const yieldStresses = ({ plates, stiffeners }: SectionGeometry): number[] =>
  [...new Set([...plates, ...stiffeners].map(({ source }) => source.R_eH))].sort((a, b) => a - b);

function profileName({ profile, type, h_w, t_w, b_f, t_f }: StiffenerRow): string {
  return profile ?? `${say(PROFILE_LABELS[type])} ${h_w} × ${t_w}${b_f ? ` + ${b_f} × ${t_f}` : ''}`;
}

const spaceShape = ({ row, source, outlines }: Space): CanvasShape => ({
  id: idOf({ table: 'compartments', row }),
  kind: 'area',
  lines: outlines,
  colour: tone(SPACE_TONES[source.kind]),
  title: `${source.name}: ${say(COMPARTMENT_LABELS[source.kind])}`,
});

function shapesOf(geometry: SectionGeometry, grades: readonly number[]): CanvasShape[] {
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
  return [...geometry.spaces.map(spaceShape), ...stiffeners, ...plates];
}

/** Beside the plate, on the face that has no stiffeners. */
function thicknessLabel({ path, source }: PlacedPlate, index: number, geometry: SectionGeometry): CanvasLabel {
  const web = geometry.stiffeners.find(({ plate }) => plate === index)?.web;
  const middle = path.length / 2;
  const beside = move({ y: 0, z: 0 }, web ?? normalAt(path, middle), -1);
  return { at: pointAt(path, middle), beside, text: String(source.t), room: path.length * 0.8 };
}

/** Left and right depend on which end is which, so the selected plate shows it. */
function endLabels({ path }: PlacedPlate): CanvasLabel[] {
  return [0, path.length].map((along, end) => ({ at: pointAt(path, along), text: String(end + 1), ringed: true }));
}

function faultMarks({ at, table, row, severity, message }: SectionFault): CanvasMark[] {
  const id = table && row !== undefined ? idOf({ table, row }) : undefined;
  return at ? [{ at, id, colour: tone(severity === 'error' ? 'fail' : 'warn'), title: say(message) }] : [];
}

interface Props {
  geometry: SectionGeometry;
  faults?: readonly SectionFault[];
  /** The net50 neutral axis, m. */
  z_n?: number;
  selected?: string;
  onSelect?(id: string | undefined): void;
}

/** The section as it was entered: steel by its yield stress, compartments by their kind, and any faults. */
export const SectionDrawing = memo(({ geometry, faults = [], z_n, selected, onSelect }: Props) => {
  const { grades, shapes, labels } = useMemo(() => {
    const grades = yieldStresses(geometry);
    const thicknesses = geometry.plates.flatMap((plate, i) =>
      plate.mirrored ? [] : thicknessLabel(plate, i, geometry),
    );
    // The given half carries the thicknesses, so the names go on the other where there is one.
    const named = geometry.spaces.filter((one) => one.mirrored || one.spansCentreline || !geometry.symmetric);
    return { grades, shapes: shapesOf(geometry, grades), labels: [...named.flatMap(spaceLabel), ...thicknesses] };
  }, [geometry]);
  const plate = geometry.plates.find(({ row, mirrored }) => !mirrored && idOf({ table: 'plates', row }) === selected);
  const axis = (z: number) => ({
    z,
    text: `${tr('N.A. (net50)', '中性軸（net50）')} ${formatNumber(z)} m`,
    colour: tone('secondary'),
  });
  return (
    <SectionCanvas
      label={tr('Drawing of the section', '断面図')}
      shapes={shapes}
      labels={plate ? [...labels, ...endLabels(plate)] : labels}
      levels={z_n === undefined ? [] : [axis(z_n)]}
      // Errors come first in the list, and must lie on top.
      marks={faults.flatMap(faultMarks).reverse()}
      selected={selected}
      onSelect={onSelect}
    >
      {grades.length > 0 && (
        <small>{tr('Thickness in mm. Yield stress, N/mm²:', '板厚は mm。降伏応力（N/mm²）：')}</small>
      )}
      {grades.slice(0, STEEL_TONES.length - 1).map((R_eH, index) => (
        <small key={R_eH} className="steel-key" style={{ borderColor: tone(STEEL_TONES[index]) }}>
          {R_eH}
        </small>
      ))}
    </SectionCanvas>
  );
});
