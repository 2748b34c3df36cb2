import { formatNumber, MECHANICS, type Scope, type Steps, t } from '../../../calc';
import { topOf } from '../../../hull/geometry/spaces';
import { JOIN_TOLERANCE, type SectionGeometry, type Space } from '../../../hull/geometry/types';
import { itemAt, sum } from '../../../hull/lists';
import { boundsOf, distance, type Point } from '../../../hull/plane';
import type { CompartmentKind } from '../../../hull/section';
import { sectionOf } from '../../hull/projectSection';
import { notCovered } from '../../hull/survey';
import type { Member } from './exposure';

const CONTENTS: Partial<Record<CompartmentKind, 'cargo' | 'ballast' | 'other' | 'none'>> = {
  'cargo-oil': 'cargo',
  ballast: 'ballast',
  fuel: 'other',
  'lube-oil': 'other',
  'fresh-water': 'other',
  void: 'none',
  dry: 'none',
  accommodation: 'none',
};

/** Of the tank's outline, those that slope no more than 60° roof it. */
const STEEPEST_ROOF = 0.5;
const LEAST_DENSITY = 1.025;

/** The plating that roofs a tank's highest part. Outlines run anticlockwise, so a roof runs to starboard. */
function roofOf({ outlines, bounds }: Space): Point[] {
  const isHighest = ({ z }: Point) => z > bounds.zMax - JOIN_TOLERANCE;
  return outlines.flatMap((outline) => {
    const at = (index: number) => itemAt(outline, (index + outline.length) % outline.length);
    const roofs = (from: Point, to: Point) => from.y - to.y >= STEEPEST_ROOF * distance(from, to);
    return outline.flatMap((point, index) => {
      if (!isHighest(point)) return [];
      let first = index;
      let last = index;
      while (index - first < outline.length - 1 && roofs(at(first - 1), at(first))) first--;
      while (last - index < outline.length - 1 && roofs(at(last), at(last + 1))) last++;
      return [at(first), at(last)];
    });
  });
}

const spansCentreline = ({ bounds }: Space) => bounds.yMin < -JOIN_TOLERANCE && bounds.yMax > JOIN_TOLERANCE;

/** The design load's inputs for the space on side 2. Ballast has flow-through unless told otherwise. */
export function spaceInputs(space: Space, D: number) {
  const { source, centroid, bounds } = space;
  const side_2 = CONTENTS[source.kind];
  if (!side_2) throw notCovered(t('Holds are not covered by CSR-T.', '貨物倉は CSR-T 編の対象外です。'));
  if (side_2 === 'none') return { side_2 };
  const roof = boundsOf(roofOf(space));
  const centrePlace = bounds.zMax < D / 4 ? 'double_bottom' : 'centre';
  return {
    side_2,
    z_top: topOf(space),
    y_1: roof.yMin,
    y_2: roof.yMax,
    y_G: centroid.y,
    z_G: centroid.z,
    l_T: source.length,
    place: spansCentreline(space) ? centrePlace : 'side',
    rho_L: source.density,
    d_AP: source.d_AP,
    P_PV: source.P_PV,
    flow_through: side_2 === 'ballast' ? (source.flowThrough ?? true) : undefined,
  };
}

const isCargo = (space: Space | undefined) => space?.source.kind === 'cargo-oil';

export const isBetweenCargoTanks = ({ spaces }: SectionGeometry, { left, right, tight }: Member): boolean =>
  tight && [left, right].every((facing) => isCargo(spaces[facing?.space ?? -1]));

const cargoTanksOf = (scope: Scope) => sectionOf(scope).geometry.spaces.filter(isCargo);

function warnOfDensity(scope: Scope, { source: { name, kind, density } }: Space): void {
  if (density === undefined && kind === 'cargo-oil') {
    const message = t(
      'A cargo tank has no density, so 1.025 t/m³ is taken. Enter that of the heaviest cargo.',
      '貨物油タンクの密度が空欄のため、1.025 t/m³ としています。最も重い貨物の密度を入力してください。',
    );
    scope.warn({ message, places: [name] });
  } else if (density !== undefined && density < LEAST_DENSITY && CONTENTS[kind] !== 'none') {
    const given = formatNumber(density);
    const message = t(
      `A density of ${given} t/m³ is raised to the rule's least, 1.025 t/m³.`,
      `密度 ${given} t/m³ を、規則の下限値 1.025 t/m³ に引き上げています。`,
    );
    scope.warn({ message, places: [name] });
  }
}

const volumeOf = ({ area, source }: Space) => area * (source.length ?? 0);
const AS_DRAWN = { basis: MECHANICS, method: t('From the section as drawn', '入力した断面の寸法') };

export const cargoTankSteps = {
  n_cargo: {
    label: t('Cargo tanks across the ship', '幅方向の貨物油タンクの数'),
    unit: '-',
    ...AS_DRAWN,
    compute(scope) {
      for (const space of sectionOf(scope).geometry.spaces) if (!space.mirrored) warnOfDensity(scope, space);
      return cargoTanksOf(scope).length;
    },
  },
  n_ballast: {
    label: t('Ballast tanks across the ship', '幅方向のバラストタンクの数'),
    unit: '-',
    ...AS_DRAWN,
    compute: (scope) => sectionOf(scope).geometry.spaces.filter(({ source }) => source.kind === 'ballast').length,
  },
  l_T: {
    label: t('Length of a cargo tank', '貨物油タンクの長さ'),
    symbol: 'l_tk',
    unit: 'm',
    ...AS_DRAWN,
    when: 'n_cargo > 0',
    compute: (scope) => Math.max(...cargoTanksOf(scope).map(({ source }) => source.length ?? 0)),
  },
  V_CT: {
    label: t('Volume of the centre tank', 'センタータンクの容積'),
    unit: 'm³',
    ...AS_DRAWN,
    when: 'n_cargo >= 3',
    compute: (scope) => sum(cargoTanksOf(scope).filter(spansCentreline), volumeOf),
  },
  V_ST: {
    label: t('Volume of one side tank', 'ウイングタンク 1 つの容積'),
    unit: 'm³',
    ...AS_DRAWN,
    when: 'n_cargo >= 3',
    compute: (scope) => (sum(cargoTanksOf(scope), volumeOf) - scope.num('V_CT')) / 2,
  },
} satisfies Steps;
