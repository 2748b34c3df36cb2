import { formatNumber } from '../../calc/format';
import { type Text, t } from '../../calc/text';
import { deckAtSide } from '../geometry/spaces';
import type { SectionGeometry } from '../geometry/types';
import { loadFault, rowFault, type SectionFault } from './faults';

/** What is known of the ship, and where along it the section lies, m. */
export interface ShipSize {
  L?: number;
  B?: number;
  D?: number;
  x?: number;
}

/** The shares by which a section may differ from the moulded breadth and depth. */
const TOLERANCE = { B: 0.02, D: 0.15 };
const DOUBTFUL_DEPTH = 0.03;
/** Outside this part of the length the hull may narrow, and its deck and bottom rise. */
const MIDSHIP_REGION = { aft: 0.3, fore: 0.7 };
/** Of a hold or tank, as shares of the ship's length. */
const USUAL_LENGTH = { least: 0.02, most: 0.4 };

const isAtEnd = (L?: number, x?: number) =>
  x !== undefined && L !== undefined && (x < MIDSHIP_REGION.aft * L || x > MIDSHIP_REGION.fore * L);

/** Why this is not a section of that ship, with the particular that it disagrees with. */
export function misfits(geometry: SectionGeometry, { L, B, D, x }: ShipSize): { key: keyof ShipSize; message: Text }[] {
  const { yMin, yMax, zMax } = geometry.bounds;
  const atEnd = isAtEnd(L, x);
  const found: ReturnType<typeof misfits> = [];
  if (x !== undefined && L !== undefined && x > L) {
    const message = t(
      `The section lies at x = ${x} m, beyond the ship’s length of ${L} m.`,
      `断面の位置 x = ${x} m が船の長さ ${L} m を超えています。`,
    );
    found.push({ key: 'x', message });
  }
  const breadth = yMax - yMin;
  if (B !== undefined && (atEnd ? breadth - B : Math.abs(breadth - B)) > TOLERANCE.B * B) {
    const drawn = formatNumber(breadth);
    const message = t(
      `The section is drawn ${drawn} m wide, but B is ${B} m, so it is not this ship’s.`,
      `入力した断面の幅 ${drawn} m が船の幅 B = ${B} m と一致しません。この船の断面ではありません。`,
    );
    found.push({ key: 'B', message });
  }
  // The strength deck lies between the top of the side and the top of a trunk or coaming.
  const side = deckAtSide(geometry);
  if (D !== undefined && (zMax < (1 - TOLERANCE.D) * D || (!atEnd && side > (1 + TOLERANCE.D) * D))) {
    const drawn = formatNumber(side);
    const message = t(
      `The section is drawn ${drawn} m deep, but D is ${D} m, so it is not this ship’s.`,
      `入力した断面の深さ ${drawn} m が船の深さ D = ${D} m と一致しません。この船の断面ではありません。`,
    );
    found.push({ key: 'D', message });
  }
  return found;
}

/** Where the deck is drawn near enough to D to be this ship's, but too far off for both to be right. */
export function depthDoubt(geometry: SectionGeometry, { L, D, x }: ShipSize): Text | undefined {
  const side = deckAtSide(geometry);
  if (D === undefined || isAtEnd(L, x) || Math.abs(side - D) <= DOUBTFUL_DEPTH * D) return undefined;
  const drawn = formatNumber(side);
  return t(
    `The deck is drawn ${drawn} m high at the side, but D is ${D} m. Check both.`,
    `入力した断面の船側における甲板の高さは ${drawn} m ですが、船の深さ D は ${D} m です。両方を確認してください。`,
  );
}

/** Compartments whose length cannot be, or seldom is, that of a ship of length L. */
export function lengthFaults({ spaces }: SectionGeometry, { L }: ShipSize): SectionFault[] {
  return spaces.flatMap(({ source: { name, kind, length }, row, mirrored, centroid }) => {
    if (mirrored || length === undefined || L === undefined) return [];
    const subject = { table: 'compartments', row, name } as const;
    const where = { field: 'length', at: centroid };
    if (length > L) {
      const what = t(
        `it is ${length} m long, in a ship of ${L} m.`,
        `長さ ${length} m が船の長さ ${L} m を超えています。`,
      );
      return [loadFault('out-of-range', subject, what, where)];
    }
    const isUsual = length >= USUAL_LENGTH.least * L && length <= USUAL_LENGTH.most * L;
    if (isUsual || kind === 'void' || kind === 'dry' || kind === 'accommodation') return [];
    const what = t(
      `a length of ${length} m is unusual in a ship of ${L} m.`,
      `長さ ${length} m は、船の長さ ${L} m に対して通常の範囲外です。`,
    );
    return [rowFault('warning', 'implausible', subject, what, where)];
  });
}
