import { memo, type ReactNode, useMemo } from 'react';
import { formatNumber } from '../../calc/format';
import { pointAt } from '../../hull/geometry/path';
import type { PlacedPlate, SectionGeometry } from '../../hull/geometry/types';
import type { Bounds, Point } from '../../hull/plane';
import { isBlocking, type SectionFault } from '../../hull/read/faults';
import { say, tr } from '../language';
import type { CanvasLabel, CanvasMark } from './canvasLayers';
import { idOf } from './draft';
import { type CanvasTool, SectionCanvas } from './SectionCanvas';
import { labelsOf, STEEL_TONES, shapesOf, tone, yieldStresses } from './shapes';

/** Left and right depend on which end is which, so the selected plate shows it. */
function endLabels({ path }: PlacedPlate): CanvasLabel[] {
  return [0, path.length].map((along, end) => ({ at: pointAt(path, along), text: String(end + 1), ringed: true }));
}

function faultMarks(fault: SectionFault): CanvasMark[] {
  const { at, table, row, message } = fault;
  const id = table && row !== undefined ? idOf({ table, row }) : undefined;
  return at ? [{ at, id, colour: tone(isBlocking(fault) ? 'fail' : 'warn'), title: say(message) }] : [];
}

/** The ship's moulded breadth and depth, from two opposite corners. */
function outlineOfShip([a, b]: readonly Point[] = []): Point[][] {
  return a && b ? [[a, { y: a.y, z: b.z }, b, { y: b.y, z: a.z }, a]] : [];
}

interface Props {
  geometry: SectionGeometry;
  faults?: readonly SectionFault[];
  /** The net50 neutral axis, m. */
  z_n?: number;
  selected?: string;
  onSelect?(id: string | undefined): void;
  tool?: CanvasTool;
  bounds?: Bounds;
  /** Two opposite corners of the ship. */
  guides?: readonly Point[];
  /** The buttons of the tools. */
  children?: ReactNode;
}

/** The section as it was entered: steel by its yield stress, compartments by their kind, and any faults. */
export const SectionDrawing = memo(({ geometry, faults = [], z_n, guides, children, ...canvas }: Props) => {
  const { grades, shapes, labels } = useMemo(() => {
    const grades = yieldStresses(geometry);
    return { grades, shapes: shapesOf(geometry, grades), labels: labelsOf(geometry) };
  }, [geometry]);
  const plate = geometry.plates.find(
    ({ row, mirrored }) => !mirrored && idOf({ table: 'plates', row }) === canvas.selected,
  );
  const axis = (z: number) => ({
    z,
    text: `${tr('N.A. (net50)', '中性軸（net50）')} ${formatNumber(z)} m`,
    colour: tone('secondary'),
  });
  return (
    <SectionCanvas
      {...canvas}
      label={tr('Drawing of the section', '断面図')}
      shapes={shapes}
      guides={outlineOfShip(guides)}
      labels={plate ? [...labels, ...endLabels(plate)] : labels}
      levels={z_n === undefined ? [] : [axis(z_n)]}
      // Errors come first in the list, and must lie on top.
      marks={faults.flatMap(faultMarks).reverse()}
    >
      {children}
      {grades.length > 0 && <small>{tr('t in mm. Yield, N/mm²:', '板厚は mm。降伏応力（N/mm²）：')}</small>}
      {grades.slice(0, STEEL_TONES.length - 1).map((R_eH, index) => (
        <small key={R_eH} className="steel-key" style={{ borderColor: tone(STEEL_TONES[index]) }}>
          {R_eH}
        </small>
      ))}
    </SectionCanvas>
  );
});
