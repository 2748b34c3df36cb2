import { type Text, t } from '../../calc/text';
import { dot } from '../geometry/path';
import { pointBounds, spatialIndex } from '../geometry/spatialIndex';
import type { PlacedPlate, SectionGeometry, SectionRows } from '../geometry/types';
import { itemAt } from '../lists';
import { distance } from '../plane';
import { place, rowFault, type SectionFault } from './faults';
import { plateSubject } from './plateFaults';
import { NUMBER_FIELDS } from './rows';

// Sizes that are possible, but more likely a slip. Each would flatter the section.

/** Times the thickest plate that it meets. */
const THICKNESS_STEP = 3;
/** Of longitudinally framed plating, m: with longitudinals, and without. */
const SHORTEST_SPAN = { stiffened: 1.2, bare: 0.6 };
/** Web height over web thickness. */
const WEB_RATIO = { least: 5, most: 100 };
/** Less than this is no corrosion addition for ordinary hull steel, mm. */
const LEAST_CORROSION = 1;

/** For each plate, the greatest thickness of the other rows that it meets. */
function thickestNeighbours({ plates, nodes, strips }: SectionGeometry): number[] {
  const thickest = plates.map(() => 0);
  for (const node of nodes) {
    const meeting = node.strips.map((strip) => itemAt(strips, strip).plate);
    for (const one of meeting) {
      for (const { row, source } of meeting.map((other) => itemAt(plates, other)))
        if (row !== itemAt(plates, one).row) thickest[one] = Math.max(itemAt(thickest, one), source.t);
    }
  }
  return thickest;
}

function ofPlates(geometry: SectionGeometry): SectionFault[] {
  const thickest = thickestNeighbours(geometry);
  const stiffened = new Set(geometry.stiffeners.map(({ plate }) => plate));
  const warning = (plate: PlacedPlate, field: string, what: Text) =>
    rowFault('warning', 'implausible', plateSubject(plate), what, { field });
  return geometry.plates.flatMap((plate, index) => {
    const { t: thickness, span, framing } = plate.source;
    const beside = itemAt(thickest, index);
    const faults: SectionFault[] = [];
    if (plate.mirrored) return faults;
    if (beside > 0 && thickness > THICKNESS_STEP * beside) {
      const what = t(
        `it is ${thickness} mm thick, but meets nothing thicker than ${beside} mm. Check the thickness.`,
        `板厚 ${thickness} mm に対し、接続する板は最大でも ${beside} mm です。板厚を確認してください。`,
      );
      faults.push(warning(plate, 't', what));
    }
    if (framing === 'longitudinal' && span < SHORTEST_SPAN[stiffened.has(index) ? 'stiffened' : 'bare']) {
      const what = t(
        `a span of ${span} m is very short under longitudinal framing. It is the spacing of the transverse webs.`,
        `縦式構造のスパンとして ${span} m は過小です。横桁の心距を入力してください。`,
      );
      faults.push(warning(plate, 'span', what));
    }
    return faults;
  });
}

function ofWebs(rows: SectionRows): SectionFault[] {
  return (['stiffeners', 'frames'] as const).flatMap((table) =>
    [...(rows[table] ?? []).entries()].flatMap(([row, source]) => {
      if (!source) return [];
      const { plate, h_w, t_w } = source;
      if (h_w >= WEB_RATIO.least * t_w && h_w <= WEB_RATIO.most * t_w) return [];
      const what = t(
        `a web of ${h_w} × ${t_w} mm is out of proportion. Check both sizes.`,
        `ウェブ ${h_w} × ${t_w} mm の高さと厚さの比が通常の範囲外です。寸法を確認してください。`,
      );
      return [rowFault('warning', 'implausible', { table, row, name: plate }, what, { field: 't_w' })];
    }),
  );
}

/** A row begins on its plate's edge, or further from it than this, mm. */
const LEAST_OFFSET = 10;

function offsetsInMetres({ stiffeners }: SectionRows): SectionFault[] {
  return stiffeners.flatMap((source, row) => {
    if (!source || source.first === 0 || source.first >= LEAST_OFFSET) return [];
    const what = t(
      `first = ${source.first} mm is unusual. Check that it is in mm.`,
      `first = ${source.first} mm は通常の範囲外です。単位が mm であることを確認してください。`,
    );
    return [
      rowFault('warning', 'implausible', { table: 'stiffeners', row, name: source.plate }, what, { field: 'first' }),
    ];
  });
}

/** Longitudinals of two rows on one plate, on either face, that are closer than any usual spacing. One fault a row. */
function doubledRows({ stiffeners }: SectionGeometry): SectionFault[] {
  const reach = NUMBER_FIELDS.spacing.usual[0] / 1000;
  const near = spatialIndex(stiffeners, ({ root }) => pointBounds(root));
  const faults = new Map<number, SectionFault>();
  for (const { row, root, web, plate, mirrored, source } of stiffeners) {
    if (mirrored || faults.has(row)) continue;
    const other = near(pointBounds(root), reach).find(
      (one) => one.row < row && one.plate === plate && distance(one.root, root) < reach - 1e-6,
    );
    if (!other) continue;
    const how = dot(web, other.web) < 0 ? t('back to back with', '背中合わせになって') : t('close beside', '近接して');
    const what = t(
      `its stiffener at ${place(root)} stands ${how.en} one of row ${other.row + 1}. Check that it is not entered twice.`,
      `${place(root)} の防撓材が ${other.row + 1} 行目の防撓材と${how.ja}います。二重入力でないか確認してください。`,
    );
    const subject = { table: 'stiffeners', row, name: source.plate } as const;
    faults.set(row, rowFault('warning', 'implausible', subject, what, { field: 'first', at: root }));
  }
  return [...faults.values()];
}

/** One warning for each table, at its first such row. */
function missingCorrosion(rows: SectionRows): SectionFault[] {
  return (['plates', 'stiffeners'] as const).flatMap((table) => {
    const bare = [...rows[table].entries()].filter(([, source]) => source && source.t_c < LEAST_CORROSION);
    const [row, source] = bare[0] ?? [];
    if (row === undefined || !source) return [];
    const more = bare.length - 1;
    const others = more > 0 ? t(`, here and in ${more} more rows`, `（ほか ${more} 行も同様）`) : t('', '');
    const what = t(
      `the corrosion addition is less than ${LEAST_CORROSION} mm${others.en}. The net50 results are then those of nearly gross scantlings, and too high.`,
      `腐食予備厚が ${LEAST_CORROSION} mm 未満です${others.ja}。net50 の結果がほぼグロス寸法の値となり、過大になります。`,
    );
    const subject = { table, row, name: 'name' in source ? source.name : source.plate };
    return [rowFault('warning', 'no-corrosion', subject, what, { field: 't_c' })];
  });
}

export const scantlingFaults = (rows: SectionRows, geometry: SectionGeometry): SectionFault[] => [
  ...ofPlates(geometry),
  ...ofWebs(rows),
  ...offsetsInMetres(rows),
  ...doubledRows(geometry),
  ...missingCorrosion(rows),
];
