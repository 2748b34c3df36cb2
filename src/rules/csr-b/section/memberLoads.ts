import { CannotCompute, type Text, t } from '../../../calc';
import { evaluate } from '../../../calc/evaluate/evaluate';
import { planOf, tablePlansOf } from '../../../calc/evaluate/plan';
import { type CheckResult, isComputed } from '../../../calc/evaluate/result';
import type { Check, RawInputs } from '../../../calc/model/check';
import type { SectionGeometry } from '../../../hull/geometry/types';
import { itemAt } from '../../../hull/lists';
import type { Longitudinal, Panel } from '../../../hull/members';
import type { Point } from '../../../hull/plane';
import { sectionProperties } from '../../../hull/properties';
import { isOutside, SIDES, type Side } from '../../../hull/section';
import { designLoad } from '../loads/designLoad';
import { cargoInputs, tankInputs } from './compartmentInputs';
import { isWeatherDeck, spacesAtSide, upwardOf } from './exposure';
import type { Settings } from './settings';

export type Member = Panel | Longitudinal;

/** One load case at one point, with the pressure from one side. */
export interface Load {
  name: string;
  p: number;
  /** The side from which `p` acts; none where there is no pressure. */
  from?: Side;
  /** The pressure of the sea or weather alone. */
  p_outside: number;
  sigma_X: number;
  /** The greatest compression with either still water moment; negative in tension. */
  sigma_C: number;
  /** Those of the design load that gave it. */
  inputs: RawInputs;
}

const LOADINGS = [
  ['full', 'FL'],
  ['normal-ballast', 'NB'],
  ['heavy-ballast', 'HB'],
] as const;
type Loading = (typeof LOADINGS)[number][0];

export const notCovered = (en: string, ja: string) => new CannotCompute({ message: t(en, ja) });

/** Why a result has no verdict, with the field at fault. */
export function reasonOf(check: Check, { problems: [problem], reason }: CheckResult): Text {
  if (!problem) return reason ?? t('Not judged.', '判定していません。');
  const label = check.inputs[problem.input ?? '']?.label ?? check.title;
  return t(`${label.en}: ${problem.message.en}`, `${label.ja}：${problem.message.ja}`);
}

/** Reads one column of the design load's table of cases. */
function column(key: string) {
  const slot = itemAt(tablePlansOf(planOf(designLoad)), 0).rows.layout.slotOf(key);
  return (slots: ArrayLike<number>, otherwise = 0): number => {
    const value = slots[slot] as number;
    return Number.isNaN(value) ? otherwise : value;
  };
}

/** Gives a member's loads at a point. Neighbours share their points, so each is worked out once. */
export function loadFinder(geometry: SectionGeometry, panels: Panel[], settings: Settings, unverified: Set<Text>) {
  const { I_y, I_z, z_n } = sectionProperties(geometry);
  const common = { ...settings.ship, ...settings.moments, bilge_keel: settings.bilge_keel, I_y, I_z, z_n };
  const draughts = { full: settings.ship.T_SC, 'normal-ballast': settings.T_NB, 'heavy-ballast': settings.T_HB };
  const atSide = spacesAtSide(panels);
  const hasCoaming = panels.some(({ plate }) => plate.role === 'coaming');
  const shapes = geometry.spaces.map((space) => ({
    source: space.source,
    tank: { ...tankInputs(space), side_2: 'ballast' },
    cargoes: space.source.kind === 'cargo-hold' ? cargoInputs(space, settings.V_TS) : [],
  }));
  const [sea, deck, liquid, cargo] = [column('p_sea'), column('p_D'), column('p_B'), column('p_C')];
  const [stress, hogging, sagging] = [column('sigma_X'), column('sigma_hog'), column('sigma_sag')];

  function contentsOf(member: Member, side: Side, loading: Loading): RawInputs[] {
    const index = member[side]?.space ?? -1;
    const shape = shapes[index];
    if (!shape || !member.tight) return [];
    const { kind, ballastHold, cargoMass, density, z_top } = shape.source;
    if (kind === 'cargo-oil')
      throw notCovered('Cargo oil tanks are not covered by CSR-B.', '貨物油タンクは CSR-B 編の対象外です。');
    if (kind === 'container-hold')
      throw notCovered('Container holds are not covered by CSR-B.', 'コンテナ倉は CSR-B 編の対象外です。');
    if (kind === 'cargo-hold' && cargoMass === undefined && density === undefined)
      throw notCovered('Give the hold its cargo mass or density.', '貨物倉の貨物質量又は密度を入力してください。');
    if (kind === 'cargo-hold' && ballastHold && z_top === undefined && !hasCoaming)
      throw notCovered(
        'Give the ballast hold the top of its hatch coaming.',
        'バラスト兼用倉の頂部の高さ（ハッチコーミングの上端）を入力してください。',
      );
    if (loading === 'full') {
      const face = { side_2: 'cargo', topside: upwardOf(member, side) < -0.01, alpha: Math.min(90, member.slope) };
      return shape.cargoes.map((one) => Object.assign({}, one, face));
    }
    const isDry = kind === 'dry' || kind === 'accommodation' || (kind === 'void' && !atSide.has(index));
    const isFull = kind === 'cargo-hold' ? ballastHold && loading === 'heavy-ballast' : !isDry;
    return isFull ? [shape.tank] : [];
  }

  /** Each side's pressure is a load of its own: the lesser may govern a longitudinal, by compressing its flange. */
  function addCases(loads: Load[], prefix: string, inputs: RawInputs, inner?: Side, outer?: Side) {
    const result = evaluate(designLoad, { inputs });
    if (!isComputed(result)) throw new CannotCompute({ message: reasonOf(designLoad, result) });
    for (const text of result.unverified) unverified.add(text);
    for (const { name: wave, slots } of result.tables.cases ?? []) {
      const [name, sigma_X] = [`${prefix} ${wave}`, stress(slots)];
      const sigma_C = -Math.min(hogging(slots, sigma_X), sagging(slots, sigma_X));
      const p_outside = Math.max(sea(slots), deck(slots));
      const p_inside = Math.max(liquid(slots) - sea(slots), cargo(slots));
      if (outer || p_inside <= 0)
        loads.push({
          name,
          p: p_outside,
          from: p_outside > 0 ? outer : undefined,
          p_outside,
          sigma_X,
          sigma_C,
          inputs,
        });
      if (p_inside > 0) loads.push({ name, p: p_inside, from: inner, p_outside, sigma_X, sigma_C, inputs });
    }
  }

  function loadsOf(member: Member, { y, z }: Point): Load[] {
    const outer = SIDES.find((side) => isOutside(member[side]?.name ?? ''));
    const side_1 = !outer ? 'none' : isWeatherDeck(member, outer) ? 'deck' : 'sea';
    const point = { y, z: Math.max(0, z), side_1, side_2: 'none', longitudinal: !member.plate.nonEffective };
    const loads: Load[] = [];
    for (const [loading, code] of LOADINGS) {
      const condition = { loading, T_LC: draughts[loading] };
      const loaded = SIDES.flatMap((side) => contentsOf(member, side, loading).map((contents) => ({ side, contents })));
      if (loaded.length === 0) addCases(loads, code, Object.assign({}, common, point, condition), undefined, outer);
      loaded.forEach(({ side, contents }, n) => {
        const inputs = Object.assign({}, common, point, condition, contents);
        addCases(loads, loaded.length > 1 ? `${code}${n + 1}` : code, inputs, side, outer);
      });
    }
    return loads;
  }

  const known = new Map<string, Load[]>();
  return (member: Member, point: Point): Load[] => {
    const { plateRow, mirrored, slope } = member;
    const key = `${plateRow} ${mirrored} ${member.left?.space} ${member.right?.space} ${slope.toFixed(1)} ${point.y.toFixed(4)} ${point.z.toFixed(4)}`;
    const loads = known.get(key) ?? loadsOf(member, point);
    known.set(key, loads);
    return loads;
  };
}
