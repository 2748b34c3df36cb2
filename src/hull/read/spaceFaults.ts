import { type Text, t } from '../../calc/text';
import { typedName } from '../geometry/naming';
import { dot, normalAt, pointAt } from '../geometry/path';
import { isTight, wallAt } from '../geometry/spaces';
import { JOIN_TOLERANCE, type PlacedPlate, type SectionGeometry, type SectionRows, type Wall } from '../geometry/types';
import { itemAt } from '../lists';
import { type CompartmentKind, isOutside, OUTSIDE_LABELS, type PlateRole, SIDES, type Side } from '../section';
import { excerpt, loadFault, place, rowFault, type SectionFault } from './faults';
import { plateSubject } from './plateFaults';

const SIDE_WORDS = { left: t('left', '左側'), right: t('right', '右側') };

/** Plating that is there to part two spaces. */
const BOUNDARIES: readonly (PlateRole | undefined)[] = [
  'keel',
  'bottom',
  'bilge',
  'side',
  'sheer-strake',
  'inner-bottom',
  'inner-side',
  'hopper',
  'topside',
];

const CARGO_SPACES: readonly CompartmentKind[] = ['cargo-hold', 'container-hold', 'cargo-oil'];
/** It is smooth towards the cargo. */
const INNER_HULL: readonly (PlateRole | undefined)[] = ['inner-bottom', 'hopper', 'inner-side', 'topside'];

function spaceName(name = ''): Text {
  if (isOutside(name)) return t(`the ${name}`, OUTSIDE_LABELS[name].ja);
  return t(`"${excerpt(name)}"`, `「${excerpt(name)}」`);
}

const middleOf = ({ path }: PlacedPlate, { from, to }: Wall) => pointAt(path, (from + to) / 2);

/** A name typed for one side of a plate, against the spaces that lie there. */
function contradiction(plate: PlacedPlate, walls: readonly Wall[], side: Side): SectionFault[] {
  const typed = typedName(plate, side);
  const others = walls.filter((wall) => wall[side].name !== typed);
  const [other] = others;
  if (typed === undefined || !other) return [];
  const where = { field: side, at: middleOf(plate, other) };
  const said = spaceName(typed);
  const found = spaceName(other[side].name);
  const { en, ja } = SIDE_WORDS[side];
  if (others.length < walls.length) {
    const what = t(
      `its ${en} is given as ${said.en}, but at ${place(where.at)} it faces ${found.en}. Each panel takes the space that is beside it.`,
      `${ja}は${said.ja}と入力されていますが、${place(where.at)} では${found.ja}に面しています。各パネルは実際に接する区画で評価します。`,
    );
    return [rowFault('warning', 'contradiction', plateSubject(plate), what, where)];
  }
  const what = t(
    `its ${en} is given as ${said.en}, but the space there is ${found.en}. Correct or clear it, or close the gap between the two.`,
    `${ja}は${said.ja}と入力されていますが、そこは${found.ja}です。修正するか空欄にするか、両区画の間の隙間を塞いでください。`,
  );
  return [loadFault('contradiction', plateSubject(plate), what, where)];
}

function unloadedBoundary(plate: PlacedPlate, walls: readonly Wall[]): SectionFault[] {
  const wall = walls.find((one) => !isTight(plate, one) && one.to - one.from > JOIN_TOLERANCE);
  // A sheer strake may stand proud of the deck.
  const standsProud = plate.source.role === 'sheer-strake' && wall?.left.cell === undefined;
  if (!wall || standsProud || !BOUNDARIES.includes(plate.source.role)) return [];
  const { en, ja } = spaceName(wall.left.name);
  const what = t(
    `it has ${en} on both sides, so no pressure acts on it.`,
    `両側とも${ja}のため、圧力は作用しないものとして扱います。`,
  );
  return [rowFault('warning', 'compartment', plateSubject(plate), what, { field: 'role', at: middleOf(plate, wall) })];
}

const LOPSIDED = t(
  'it is on the centreline of a symmetric section, but its two sides differ.',
  '左右対称断面の中心線上にありますが、両側の区画が異なります。',
);

function faultsOfPlate(plate: PlacedPlate, walls: readonly Wall[]): SectionFault[] {
  const { left, right } = plate.source;
  if (plate.onCentreline && left && right && left !== right)
    return [loadFault('contradiction', plateSubject(plate), LOPSIDED, { field: 'left' })];
  const sides = plate.onCentreline ? SIDES.slice(0, 1) : SIDES;
  return [...sides.flatMap((side) => contradiction(plate, walls, side)), ...unloadedBoundary(plate, walls)];
}

function markFaults({ spaces: marks = [] }: SectionRows, { cells }: SectionGeometry): SectionFault[] {
  const cellOf = new Map(cells.flatMap((cell) => cell.marks.map((row) => [row, cell])));
  return marks.flatMap((mark, row) => {
    const cell = cellOf.get(row);
    if (!mark || cell?.name === mark.compartment) return [];
    const subject = { table: 'spaces', row, name: mark.compartment } as const;
    const at = { y: mark.y, z: mark.z };
    if (!cell) {
      const what = t(
        `the point ${place(at)} lies in no space. Move it, or close the plating round it.`,
        `${place(at)} の点がどの空間にも含まれていません。点を移動するか、周囲の板を閉じてください。`,
      );
      return [loadFault('contradiction', subject, what, { field: 'y', at })];
    }
    const { en, ja } = spaceName(cell.name);
    const what = t(
      `no plate parts it from ${en}. Close the gap, or delete one of the two points.`,
      `${ja}との間を仕切る板がありません。隙間を塞ぐか、どちらかの点を削除してください。`,
    );
    return [loadFault('contradiction', subject, what, { field: 'compartment', at })];
  });
}

/** Longitudinals on the wrong face take another space's corrosion, and move the neutral axis. One fault a row. */
function misplacedStiffeners(geometry: SectionGeometry): SectionFault[] {
  const holds = new Set(
    geometry.spaces.flatMap(({ source }) => (CARGO_SPACES.includes(source.kind) ? source.name : [])),
  );
  return geometry.stiffeners.flatMap(({ plate, along, web, row, source, mirrored, ordinal }) => {
    if (mirrored || ordinal > 0) return [];
    const { path, source: plating } = itemAt(geometry.plates, plate);
    const wall = wallAt(geometry, plate, along);
    const onLeft = dot(web, normalAt(path, along)) > 0;
    const own = onLeft ? wall.left : wall.right;
    const other = onLeft ? wall.right : wall.left;
    const isOutdoors = own.cell === undefined && other.cell !== undefined && plating.role !== 'coaming';
    const isUnderCargo = holds.has(own.name ?? '') && INNER_HULL.includes(plating.role);
    const isUnderfoot = plating.role === 'lower-deck' && web.z > Math.SQRT1_2;
    if (!isOutdoors && !isUnderCargo && !isUnderfoot) return [];
    const { en, ja } = spaceName(own.name);
    const what = t(
      `its stiffeners stand in ${en}. Check their side.`,
      `防撓材が${ja}の側に付いています。取付け側を確認してください。`,
    );
    return [
      rowFault('warning', 'stiffener-side', { table: 'stiffeners', row, name: source.plate }, what, { field: 'side' }),
    ];
  });
}

/** Where what is said of the spaces disagrees with the drawing. */
export const spaceFaults = (rows: SectionRows, geometry: SectionGeometry): SectionFault[] => [
  ...markFaults(rows, geometry),
  ...geometry.plates.flatMap((plate, index) =>
    plate.mirrored ? [] : faultsOfPlate(plate, itemAt(geometry.walls, index)),
  ),
  ...misplacedStiffeners(geometry),
];
