import { joinTexts, same, type Text, t } from '../../calc/text';
import type { SectionGeometry } from '../geometry/types';
import { reachesFloor } from '../loadShortening';
import { sectionProperties } from '../properties';
import { divideIntoElements, type SmithElement } from './elements';
import { curvatureRange, type MomentCurve, type SmithOptions } from './momentCurvature';
import { solveSmith } from './solver';

export interface UltimateStrength extends ReturnType<typeof curvatureRange> {
  elements: SmithElement[];
  hog: MomentCurve;
  sag: MomentCurve;
  /** They quote the user's plate names, so show them as plain text. */
  warnings: Text[];
}

function floorWarnings(geometry: SectionGeometry, elements: readonly SmithElement[]): Text[] {
  const rows = new Set(
    elements.filter(({ curve }) => curve.kind === 'plate' && reachesFloor(curve)).map((one) => one.plateRow),
  );
  if (rows.size === 0) return [];
  const plates = geometry.plates.filter((plate) => !plate.mirrored && rows.has(plate.row));
  const names = joinTexts(plates.map((plate) => same(plate.source.name)));
  return [
    t(
      `The panels of ${names.en} are nearly square, so the CR5 curve is negative at small strain. It is taken as 0 there.`,
      `${names.ja} のパネルは正方形に近く、ひずみが小さい範囲で CR5 の式が負になります。その範囲の応力は 0 としています。`,
    ),
  ];
}

/** Divides a sound section into elements and bends it both ways until it collapses. */
export function ultimateStrength(geometry: SectionGeometry, options: SmithOptions = {}): UltimateStrength {
  const net50 = sectionProperties(geometry, 'net50');
  const elements = divideIntoElements(geometry);
  return {
    ...curvatureRange(net50, options.yieldMoment),
    ...solveSmith(elements, net50, options),
    elements,
    warnings: floorWarnings(geometry, elements),
  };
}
