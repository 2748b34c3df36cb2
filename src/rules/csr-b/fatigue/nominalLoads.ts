import { CannotCompute, type Check, type DerivedRow, formatNumber, type Scope, t } from '../../../calc';
import { planOf, tablePlansOf } from '../../../calc/evaluate/plan';
import type { CheckResult } from '../../../calc/evaluate/result';
import { rowValues } from '../../../calc/evaluate/rowValues';
import type { RawInputs } from '../../../calc/model/check';
import type { Space } from '../../../hull/geometry/types';
import { greatestBy, itemAt, sum } from '../../../hull/lists';
import { type Longitudinal, sectionMembers } from '../../../hull/members';
import { distance } from '../../../hull/plane';
import { sectionProperties } from '../../../hull/properties';
import { isOutside, SIDES, type Side } from '../../../hull/section';
import { isWeatherDeck, upwardOf } from '../../hull/exposure';
import { sectionOf } from '../../hull/projectSection';
import { workLoad } from '../../hull/survey';
import { cargoPressure } from '../loads/cargoPressure';
import { seaPressure } from '../loads/seaPressure';
import { tankPressure } from '../loads/tankPressure';
import { cargoInputs, tankInputs } from '../section/compartmentInputs';
import { girderStress } from './girderStress';
import { caseOf, FATIGUE_WAVES } from './predominant';

export const LOAD_CHECKS = [girderStress, seaPressure, tankPressure, cargoPressure];

/** A point that is farther from every longitudinal names none, m. */
const NEAR = 0.2;
const LOADINGS: Record<string, string> = {
  homogeneous: 'full',
  alternate: 'full',
  normal_ballast: 'normal-ballast',
  heavy_ballast: 'heavy-ballast',
};

/** The longitudinal at the inputs `y` and `z`, and the space that it stands in. */
export function longitudinalOf(scope: Scope): { one: Longitudinal; space?: Space } {
  const { geometry } = sectionOf(scope);
  const at = { y: scope.num('y'), z: scope.num('z') };
  const one = scope.once('longitudinal', () => {
    const { longitudinals } = sectionMembers(geometry);
    if (longitudinals.length === 0)
      throw new CannotCompute({ message: t('The section has no longitudinals.', '断面に縦通防撓材がありません。') });
    return greatestBy(longitudinals, (other) => -distance(other.at, at));
  });
  if (distance(one.at, at) <= NEAR) return { one, space: geometry.spaces[one[one.side]?.space ?? -1] };
  const nearest = `y = ${formatNumber(one.at.y)} m, z = ${formatNumber(one.at.z)} m`;
  const message = t(
    `No longitudinal stands here. The nearest is at ${nearest}.`,
    `この位置に縦通防撓材はありません。最も近いものは ${nearest} です。`,
  );
  throw new CannotCompute({ input: 'y', message });
}

/** A pressure in still water, and its change in each load case. */
interface Pressure {
  still: number;
  moving(name: string): number;
}
const NONE: Pressure = { still: 0, moving: () => 0 };

function columnOf(check: Check, result: CheckResult, key: string): Pressure['moving'] {
  const { rows } = itemAt(tablePlansOf(planOf(check, result.edition)), 0);
  const values = new Map(result.tables.cases?.map((row) => [row.name, Number(rowValues(rows, row)[key])]));
  return (name) => values.get(name) ?? Number.NaN;
}

/** Each load check takes what it reads of the ship's state. */
function work(scope: Scope, check: Check, state: RawInputs): CheckResult {
  const inputs = Object.fromEntries(Object.entries(state).filter(([key]) => key in check.inputs));
  return workLoad(scope.nested, check, inputs, { derived: Object.keys(inputs).filter((key) => key !== 'M_SW') });
}

/** Above the waterline the wave pressure is that at the waterline (8/4/2.3.3). */
function seaOn(scope: Scope, state: RawInputs & { z: number; T_LC: number }): Pressure {
  const result = work(scope, seaPressure, { ...state, z: Math.min(state.z, state.T_LC) });
  return { still: result.values.p_S ?? Number.NaN, moving: columnOf(seaPressure, result, 'p_W') };
}

function contentsOn(row: Scope, state: RawInputs, one: Longitudinal, side: Side, space?: Space): Pressure {
  if (!space || !one.tight) return NONE;
  const { kind, name, ballastHold } = space.source;
  const condition = row.choice('condition');
  const isLaden = LOADINGS[condition] === 'full';
  const moving = { ...state, x_G: state.x };
  if (kind === 'void' || kind === 'dry' || kind === 'accommodation') return NONE;
  if (kind === 'ballast' ? !isLaden : kind === 'cargo-hold' && ballastHold && condition === 'heavy_ballast') {
    const result = work(row, tankPressure, { ...moving, ...tankInputs(space) });
    return { still: result.values.p_BS ?? Number.NaN, moving: columnOf(tankPressure, result, 'p_BW') };
  }
  if (kind === 'ballast' || (kind === 'cargo-hold' && !isLaden)) return NONE;
  if (kind !== 'cargo-hold')
    throw new CannotCompute({
      message: t(
        `"${name}" is half full for fatigue, which is not covered here. Use the check that takes stresses.`,
        `「${name}」は疲労強度評価では半載としますが、ここでは対象外です。応力を入力するチェックを使用してください。`,
      ),
    });
  if (condition === 'alternate' && !row.flag('ore_hold')) return NONE;
  const [full, heap] = cargoInputs(space, row.num('V_TS'));
  const face = { topside: upwardOf(one, side) < -0.01, alpha: Math.min(90, one.slope) };
  if (condition === 'alternate' && !heap)
    throw new CannotCompute({
      message: t(`Give the hold "${name}" its cargo mass.`, `貨物倉「${name}」の貨物質量を入力してください。`),
    });
  const result = work(row, cargoPressure, { ...moving, ...(condition === 'alternate' ? heap : full), ...face });
  const still = result.values.p_CS ?? Number.NaN;
  return still > 0 ? { still, moving: columnOf(cargoPressure, result, 'p_CW') } : NONE;
}

/** For each loading condition and wave. A pressure is positive on the side that the longitudinal stands on. */
export function nominalLoads(scope: Scope): DerivedRow[] {
  const { geometry } = sectionOf(scope);
  const { one } = longitudinalOf(scope);
  const { I_y, I_z, z_n } = sectionProperties(geometry);
  const { web } = itemAt(geometry.stiffeners, one.stiffener);
  const height = (one.source.h_w + (one.source.t_f ?? 0)) / 1000;
  const face = { y: one.at.y + height * web.y, z: Math.max(0, one.at.z + height * web.z) };
  const ship = Object.fromEntries(['L', 'B', 'D', 'T_SC', 'C_B', 'V', 'x'].map((key) => [key, scope.num(key)]));
  return scope.rows('loadings').flatMap((row) => {
    const condition = row.choice('condition');
    const T_LC = row.maybe('T_LC') ?? scope.num('T_SC');
    const motion = {
      loading: LOADINGS[condition],
      GM: row.maybe('GM'),
      k_r: row.maybe('k_r'),
      bilge_keel: scope.flag('bilge_keel'),
    };
    const state = { ...ship, ...motion, assessment: 'fatigue', T_LC, y: one.at.y, z: Math.max(0, one.at.z) };
    const girder = work(scope, girderStress, { ...ship, ...face, T_LC, I_y, I_z, z_n, M_SW: row.num('M_SW') }).values;
    const pressures = SIDES.map((side) => {
      const isSea = isOutside(one[side]?.name ?? '');
      const inside = () => contentsOn(row, state, one, side, geometry.spaces[one[side]?.space ?? -1]);
      const pressure = !isSea ? inside() : isWeatherDeck(one, side) ? NONE : seaOn(scope, state);
      return { ...pressure, isSea, sign: side === one.side ? 1 : -1 };
    });
    const moving = (name: string, ofSea: boolean) =>
      sum(pressures, (p) => (p.isSea === ofSea ? p.sign * p.moving(name) : 0));
    const inHalf = (wave: string, half: 1 | 2) => {
      const name = caseOf(wave, half);
      return {
        [`sigma_G${half}`]: one.plate.nonEffective ? 0 : girder[`sigma_GW_${name}`],
        [`p_W${half}`]: moving(name, true),
        [`p_I${half}`]: moving(name, false),
      };
    };
    return Object.keys(FATIGUE_WAVES).map((wave) => ({
      condition,
      wave,
      ...inHalf(wave, 1),
      ...inHalf(wave, 2),
      sigma_GS: one.plate.nonEffective ? 0 : girder.sigma_GS,
      p_S: sum(pressures, ({ sign, still }) => sign * still),
      C_NE: row.num('C_NE'),
      dsigma_d: row.maybe('dsigma_d') ?? 0,
    }));
  });
}
