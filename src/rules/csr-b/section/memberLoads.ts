import { t } from '../../../calc';
import { planOf, tablePlansOf } from '../../../calc/evaluate/plan';
import type { InputsOf } from '../../../calc/model/check';
import { itemAt } from '../../../hull/lists';
import type { Longitudinal, Panel } from '../../../hull/members';
import type { Point } from '../../../hull/plane';
import type { SectionProperties } from '../../../hull/properties';
import { isOutside, SIDES, type Side } from '../../../hull/section';
import { isWeatherDeck, upwardOf } from '../../hull/exposure';
import { type Ground, type Load, notCovered, workLoad } from '../../hull/survey';
import { designLoad } from '../loads/designLoad';
import { cargoInputs, tankInputs } from './compartmentInputs';
import { liquidFinder } from './exposure';
import type { Loading, Settings } from './settings';

type Member = Panel | Longitudinal;
type LoadInputs = InputsOf<typeof designLoad>;

/** One load case at one point, with the pressure from one side. */
export interface PointLoad extends Required<Load> {
  loading: Loading;
  /** The load case, such as H1. */
  wave: string;
  /** The side from which `p` acts; none where there is no pressure. */
  from?: Side;
  /** The pressure of the sea or weather alone. */
  p_outside: number;
  /** The greatest compression with either still water moment; negative in tension. */
  sigma_C: number;
}

const LOADINGS = [
  ['full', 'FL'],
  ['normal-ballast', 'NB'],
  ['heavy-ballast', 'HB'],
] as const;

/** What the user types for a compartment. An unusual size of anything else is told of already, or is no slip. */
const TYPED = ['l_H', 'l_T', 'M', 'rho_C', 'rho_L', 'psi', 'd_AP', 'P_PV'];
/** Tanks that may be full in any loading condition. */
const CONSUMABLES = ['fuel', 'lube-oil', 'fresh-water'];
const DERIVED = Object.keys(designLoad.inputs).filter((key) => !TYPED.includes(key));

/** Reads one column of the design load's table of cases. */
function column(key: string) {
  const slot = itemAt(tablePlansOf(planOf(designLoad)), 0).rows.layout.slotOf(key);
  return (slots: ArrayLike<number>, otherwise = 0): number => {
    const value = slots[slot] as number;
    return Number.isNaN(value) ? otherwise : value;
  };
}

/** Gives a member's loads at a point. Neighbours share their points, so each is worked out once. */
export function loadFinder({ geometry, panels, nested }: Ground, settings: Settings, properties: SectionProperties) {
  const { I_y, I_z, z_n } = properties;
  const common: LoadInputs = { ...settings.ship, ...settings.moments, bilge_keel: settings.bilge_keel, I_y, I_z, z_n };
  const draughts = { full: settings.ship.T_SC, 'normal-ballast': settings.T_NB, 'heavy-ballast': settings.T_HB };
  const takesLiquid = liquidFinder({ geometry, panels });
  const hasCoaming = panels.some(({ plate }) => plate.role === 'coaming');
  const shapes = geometry.spaces.map((space) => ({
    source: space.source,
    tanks: takesLiquid(space)
      ? [{ ...tankInputs(space), side_2: CONSUMABLES.includes(space.source.kind) ? 'fuel' : 'ballast' }]
      : [],
    cargoes: space.source.kind === 'cargo-hold' ? cargoInputs(space, settings.V_TS) : [],
  }));
  const [sea, deck, liquid, cargo] = [column('p_sea'), column('p_D'), column('p_B'), column('p_C')];
  const [stress, hogging, sagging] = [column('sigma_X'), column('sigma_hog'), column('sigma_sag')];

  function contentsOf(member: Member, side: Side, loading: Loading): LoadInputs[] {
    const shape = shapes[member[side]?.space ?? -1];
    if (!shape || !member.tight) return [];
    const { kind, ballastHold, cargoMass, density, z_top } = shape.source;
    if (kind === 'cargo-oil')
      throw notCovered(t('Cargo oil tanks are not covered by CSR-B.', '貨物油タンクは CSR-B 編の対象外です。'));
    if (kind === 'container-hold')
      throw notCovered(t('Container holds are not covered by CSR-B.', 'コンテナ倉は CSR-B 編の対象外です。'));
    if (kind === 'cargo-hold' && cargoMass === undefined && density === undefined)
      throw notCovered(t('Give the hold its cargo mass or density.', '貨物倉の貨物質量又は密度を入力してください。'));
    if (kind === 'cargo-hold' && ballastHold && z_top === undefined && !hasCoaming)
      throw notCovered(
        t(
          'Give the ballast hold the top of its hatch coaming.',
          'バラスト兼用倉の頂部の高さ（ハッチコーミングの上端）を入力してください。',
        ),
      );
    if (loading === 'full' && !CONSUMABLES.includes(kind)) {
      const face = { side_2: 'cargo', topside: upwardOf(member, side) < -0.01, alpha: Math.min(90, member.slope) };
      return shape.cargoes.map((one) => Object.assign({}, one, face));
    }
    return kind === 'cargo-hold' && loading !== 'heavy-ballast' ? [] : shape.tanks;
  }

  /** Each side's pressure is a load of its own: the lesser may govern a longitudinal, by compressing its flange. */
  function casesOf(member: Member, prefix: string, inputs: LoadInputs, inner?: Side, outer?: Side): PointLoad[] {
    const place = member[inner ?? 'left']?.name;
    const { tables } = workLoad(nested, designLoad, inputs, { place, derived: DERIVED });
    const source = { check: designLoad, inputs };
    const loading = inputs.loading as Loading;
    const loads: PointLoad[] = [];
    for (const { name: wave, slots } of tables.cases ?? []) {
      const name = `${prefix} ${wave}`;
      const sigma_X = stress(slots);
      const sigma_C = -Math.min(hogging(slots, sigma_X), sagging(slots, sigma_X));
      const p_outside = Math.max(sea(slots), deck(slots));
      const p_inside = Math.max(liquid(slots) - sea(slots), cargo(slots));
      const from = p_outside > 0 ? outer : undefined;
      const load = { name, loading, wave, p: p_outside, from, p_outside, sigma_X, sigma_C, source };
      if (outer || p_inside <= 0) loads.push(load);
      if (p_inside > 0) loads.push({ ...load, p: p_inside, from: inner });
    }
    return loads;
  }

  function loadsOf(member: Member, { y, z }: Point): PointLoad[] {
    const outer = SIDES.find((side) => isOutside(member[side]?.name ?? ''));
    const side_1 = !outer ? 'none' : isWeatherDeck(member, outer) ? 'deck' : 'sea';
    const longitudinal = !member.plate.nonEffective;
    return LOADINGS.flatMap(([loading, code]) => {
      const inputsWith = (contents?: LoadInputs): LoadInputs => ({
        y,
        z: Math.max(0, z),
        side_1,
        side_2: 'none',
        longitudinal,
        loading,
        T_LC: draughts[loading],
        ...common,
        ...settings.stability[loading],
        ...contents,
      });
      const loaded = SIDES.flatMap((side) => contentsOf(member, side, loading).map((contents) => ({ side, contents })));
      if (loaded.length === 0) return casesOf(member, code, inputsWith(), undefined, outer);
      return loaded.flatMap(({ side, contents }, n) =>
        casesOf(member, loaded.length > 1 ? `${code}${n + 1}` : code, inputsWith(contents), side, outer),
      );
    });
  }

  /** All of a member that its loads depend on. */
  function placeOf({ left, right, tight, normal, plate }: Member, { y, z }: Point): string {
    const sides = [left, right].map((facing) => facing?.space ?? facing?.name);
    const numbers = [y, z, normal.y, normal.z].map((value) => Math.round(1e4 * value));
    return [...sides, tight, plate.nonEffective, ...numbers].join();
  }

  const atPlace = new Map<string, PointLoad[]>();
  // A trial member has the very points of the member that it stands for.
  const atPoint = new Map<Point, PointLoad[]>();
  return (member: Member, point: Point): PointLoad[] => {
    const known = atPoint.get(point);
    if (known) return known;
    const place = placeOf(member, point);
    const loads = atPlace.get(place) ?? loadsOf(member, point);
    atPlace.set(place, loads);
    atPoint.set(point, loads);
    return loads;
  };
}

export type LoadsAt = ReturnType<typeof loadFinder>;
