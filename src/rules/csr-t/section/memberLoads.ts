import { type InputsOf, t } from '../../../calc';
import { planOf, tablePlansOf } from '../../../calc/evaluate/plan';
import type { Sheet } from '../../../calc/evaluate/result';
import { itemAt } from '../../../hull/lists';
import { isPanel, type Longitudinal, type Panel } from '../../../hull/members';
import type { Point } from '../../../hull/plane';
import type { SectionProperties } from '../../../hull/properties';
import { SIDES, type Side } from '../../../hull/section';
import { type Ground, type Load, notCovered, workLoad } from '../../hull/survey';
import { designLoad } from '../loads/designLoad';
import { COMBINATIONS, type Combination } from '../loads/inputs';
import { exposureOf, type Member, outerSideOf } from './exposure';
import type { Settings } from './settings';
import { spaceInputs } from './tanks';

type LoadInputs = InputsOf<typeof designLoad>;

/** One design load set in one load case. For a longitudinal, the stress is that at its flange. */
export interface PointLoad extends Required<Load> {
  load: Combination;
  p_side?: string;
}

/** What the user types for a compartment. An unusual size of anything else is told of already, or is no slip. */
const TYPED = ['l_T', 'rho_L', 'd_AP', 'P_PV'];
const DERIVED = Object.keys(designLoad.inputs).filter((key) => !TYPED.includes(key));

export const UNDESCRIBED = t(
  'Give the plate its role and what lies on each side.',
  '板の部材種別と両側の区画を入力してください。',
);

/** The design load's table for one side of a member. */
interface Cases {
  rows: readonly Sheet[];
  suffix: string;
  source: PointLoad['source'];
}

type Read = (key: 'sigma_X' | 'sigma_L' | 'M_L' | 'M_h') => number;

/** Reads by slot: naming every value of every row would take longer than working it out. */
function readLoads(all: readonly Cases[], stressOf: (read: Read) => number): PointLoad[] {
  const { layout } = itemAt(tablePlansOf(planOf(designLoad)), -1).rows;
  const load = layout.get('load');
  const side = layout.get('p_side');
  const pressure = layout.slotOf('p');
  return all.flatMap(({ rows, suffix, source }) =>
    rows.map(({ name, slots }) => ({
      name: name + suffix,
      load: load.options[slots[load.slot] as number] as Combination,
      p: slots[pressure] as number,
      p_side: side.options[slots[side.slot] as number],
      // A static or flooded set lacks some of the moments.
      sigma_X: stressOf((key) => slots[layout.slotOf(key)] || 0),
      source,
    })),
  );
}

function flangeOf({ at, normal, side, source }: Longitudinal): Point {
  const flange = source.type === 'tee' || source.type === 'angle' ? (source.t_f ?? 0) : 0;
  const reach = ((side === 'left' ? 1 : -1) * (source.h_w + flange)) / 1000;
  return { y: at.y + reach * normal.y, z: Math.max(0, at.z + reach * normal.z) };
}

/** All of a member that its pressure at a point depends on. */
const placeOf = (member: Member, { y, z }: Point): string =>
  [exposureOf(member), member.left?.space, member.right?.space, Math.round(1e4 * y), Math.round(1e4 * z)].join();

/** Gives each member's loads, from each side that can be loaded. */
export function loadFinder(
  { geometry, longitudinals, nested }: Ground,
  settings: Settings,
  { I_y, I_z, z_n }: SectionProperties,
) {
  const { ship, stillWater, bilge_keel, T_bal, z_F } = settings;
  const bilges = geometry.plates.filter(({ source, line }) => source.radius && line.some(({ z }) => z < 0.1 * ship.D));
  const r_b = Math.max(0, ...bilges.flatMap(({ line }) => line.map(({ z }) => z)));
  const common: LoadInputs = { ...ship, ...stillWater, bilge_keel, I_y, I_z, z_n };
  const inputsOfSpace = new Map<number, ReturnType<typeof spaceInputs>>();

  // A section may be drawn a little wider than B, or with its bottom just under the baseline.
  const inside = (y: number) => Math.max(-ship.B / 2, Math.min(ship.B / 2, y));

  function contentsOf(member: Member, side: Side) {
    const index = member[side]?.space ?? -1;
    const space = geometry.spaces[index];
    if (!space) throw notCovered(UNDESCRIBED);
    const inputs = inputsOfSpace.get(index) ?? spaceInputs(space, ship.D);
    inputsOfSpace.set(index, inputs);
    return inputs;
  }

  function casesFrom(member: Member, point: Point, side: Side, suffix: string, isEmpty: boolean): Cases {
    const tank: ReturnType<typeof spaceInputs> = isEmpty ? { side_2: 'none' } : contentsOf(member, side);
    const side_1 = exposureOf(member);
    const inputs: LoadInputs = Object.assign({ side_1, y: inside(point.y) }, common, tank, {
      z: Math.max(0, Math.min(point.z, tank.z_top ?? Infinity)),
      y_1: tank.y_1 && inside(tank.y_1),
      y_2: tank.y_2 && inside(tank.y_2),
      T_bal: tank.side_2 === 'ballast' || tank.side_2 === 'other' ? T_bal : undefined,
      r_b: side_1 === 'sea' ? r_b : undefined,
      z_F: side_1 === 'sea' ? undefined : z_F,
    });
    if (!isPanel(member)) {
      const { y, z } = flangeOf(member);
      Object.assign(inputs, { stiffener: member.side === side ? 'side_2' : 'side_1', y_f: y, z_f: z });
    }
    const { tables } = workLoad(nested, designLoad, inputs, { place: member[side]?.name, derived: DERIVED });
    return { rows: tables.cases ?? [], suffix, source: { check: designLoad, inputs } };
  }

  /** Where both sides are tanks, their cases end in (1) and (2). */
  function casesAt(member: Member, point: Point, isEmpty = false): Cases[] {
    const inner = SIDES.filter((side) => side !== outerSideOf(member));
    const tanks = inner.filter((side) => contentsOf(member, side).side_2 !== 'none');
    const loaded = tanks.length > 0 ? tanks : inner.slice(0, 1);
    return loaded.map((side, n) => casesFrom(member, point, side, loaded.length > 1 ? ` (${n + 1})` : '', isEmpty));
  }

  const drawn = new Map(longitudinals.map((one) => [placeOf(one, one.at), one]));
  const known = new Map<number, Cases[]>();
  function casesOf({ stiffener }: Longitudinal): Cases[] {
    const one = itemAt(longitudinals, stiffener);
    const cases = known.get(stiffener) ?? casesAt(one, one.at);
    known.set(stiffener, cases);
    return cases;
  }

  return {
    /** With `isEmpty`, no tank is filled. A longitudinal at the point has worked its loads out already. */
    onPanel(panel: Panel, point: Point, isEmpty = false): PointLoad[] {
      const there = isEmpty ? undefined : drawn.get(placeOf(panel, point));
      return readLoads(there ? casesOf(there) : casesAt(panel, point, isEmpty), (read) => read('sigma_X'));
    },
    /** The flange of a trial profile lies elsewhere than the one drawn, and the stress is linear in that move. */
    onLongitudinal(one: Longitudinal): PointLoad[] {
      const from = flangeOf(itemAt(longitudinals, one.stiffener));
      const to = flangeOf(one);
      const perVertical = (to.z - from.z) / I_y / 1000;
      const perHorizontal = (to.y - from.y) / I_z / 1000;
      return readLoads(
        casesOf(one),
        (read) => read('sigma_L') + read('M_L') * perVertical - read('M_h') * perHorizontal,
      );
    },
  };
}

/** Within one load combination a requirement rises with the pressure and with `stress`, so only these can govern. */
export const governingCases = (
  { frontOf }: Ground,
  loads: readonly PointLoad[],
  stress: (load: PointLoad) => number,
): PointLoad[] =>
  Object.keys(COMBINATIONS).flatMap((combination) =>
    frontOf(
      loads.filter(({ load }) => load === combination),
      ({ p }) => p,
      stress,
    ),
  );
