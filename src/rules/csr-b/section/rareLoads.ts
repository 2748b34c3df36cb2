import { type InputsOf, type Nested, t } from '../../../calc';
import type { CheckResult } from '../../../calc/evaluate/result';
import { deckAtSide, topOf } from '../../../hull/geometry/spaces';
import type { Space } from '../../../hull/geometry/types';
import { greatestBy } from '../../../hull/lists';
import type { Longitudinal, Panel } from '../../../hull/members';
import type { Point } from '../../../hull/plane';
import { isOutside, SIDES } from '../../../hull/section';
import { isWeatherDeck } from '../../hull/exposure';
import { LeftUnjudged, type Load, workLoad } from '../../hull/survey';
import { tankPressure } from '../loads/tankPressure';
import { testHead } from '../loads/testHead';
import type { SectionModel } from './model';

// Flooding and tank testing. Each gives a member one load, or none where it does not apply.

type Member = Panel | Longitudinal;
export type RareLoad = (member: Member, model: SectionModel) => (Load & { p: number }) | undefined;

const TANKS = ['ballast', 'fuel', 'lube-oil', 'fresh-water'];
const DERIVED = Object.keys(tankPressure.inputs);
const NO_FLOODED_MOMENTS = new LeftUnjudged(
  t(
    'Flooded boundaries are not judged. Give both still water moments in the flooded condition.',
    '浸水状態の境界は未判定です。浸水状態の静水中縦曲げモーメント（ホギング及びサギング）を入力してください。',
  ),
  'M_SW_hog_F',
);

const pointsOf = (member: Member): readonly Point[] => ('edges' in member ? member.edges : [member.at]);
const lowestOf = (member: Member): Point => greatestBy(pointsOf(member), ({ z }) => -z);

export type LiquidInputs = InputsOf<typeof tankPressure>;

export const liquidPressure = (nested: Nested, inputs: LiquidInputs): CheckResult =>
  workLoad(nested, tankPressure, inputs, { derived: DERIVED });

/** Neither pressure changes across a space, so members at one height share it. */
export const levelOf = ({ z_ST, y_G, z_G, z }: LiquidInputs): string => `${z_ST} ${y_G} ${z_G} ${z}`;

/** An upper bound on the hull girder stress of any load case, with the flooded moments in place of the intact ones. */
function floodedStress(member: Member, { settings, properties, loadsAt }: SectionModel): number {
  if (member.plate.nonEffective) return 0;
  const { floodedMoments, moments } = settings;
  if (floodedMoments === undefined) throw NO_FLOODED_MOMENTS;
  const stresses = pointsOf(member).flatMap((point) => {
    const intact = loadsAt(member, point);
    if (floodedMoments === 'none') return intact.map(({ sigma_X }) => Math.abs(sigma_X));
    const { hog, sag, total } = floodedMoments;
    const perMoment = Math.abs(point.z - properties.z_n) / (1000 * properties.I_y);
    const rise = perMoment * Math.max(0, hog - moments.M_SW_hog, sag - moments.M_SW_sag);
    const inBeamSeas = intact.filter(({ wave }) => wave[0] === 'R' || wave[0] === 'P');
    return [total * perMoment, ...inBeamSeas.map(({ sigma_X }) => Math.abs(sigma_X) + rise)];
  });
  return Math.max(...stresses);
}

/** The greatest pressure and the greatest stress are taken together. */
export const floodingLoad: RareLoad = (member, model) => {
  const isShell = SIDES.some((side) => isOutside(member[side]?.name ?? '') && !isWeatherDeck(member, side));
  const dry = model.spacesBeside(member).filter(({ source }) => !TANKS.includes(source.kind));
  if (isShell || dry.length === 0) return undefined;
  const { ship, bilge_keel, stability, z_F = deckAtSide(model.geometry) } = model.settings;
  const { L, B, D, T_SC, C_B, V, x } = ship;
  const { centroid } = greatestBy(dry, (space) => Math.abs(space.centroid.y));
  const { y, z } = lowestOf(member);
  const inputs = {
    L,
    B,
    D,
    T_SC,
    C_B,
    V,
    bilge_keel,
    ...stability.full,
    condition: 'flooded',
    z_F,
    x_G: x,
    y_G: centroid.y,
    z_G: centroid.z,
    y,
    z: Math.max(0, z),
  };
  const sigma_X = floodedStress(member, model);
  const { values, governing } = model.liquidPressure(inputs);
  return { name: `FD ${governing}`, p: values.p ?? Number.NaN, sigma_X, source: { check: tankPressure, inputs } };
};

/** The head to which a space is tested, if it is. A void side counts as a ballast tank. */
export function testHeadOf(model: SectionModel, space: Space): number | undefined {
  if (!model.takesLiquid(space)) return undefined;
  const { source, bounds } = space;
  const isHold = source.kind === 'cargo-hold';
  const isOnBottom = bounds.zMin < model.geometry.bounds.zMin + 0.1;
  const inputs = {
    tank: isHold ? 'hold' : isOnBottom ? 'hopper' : 'other',
    z_top: topOf(space),
    d_AP: source.d_AP ?? (isHold ? 0 : undefined),
    P_PV: source.P_PV,
    z_ml: deckAtSide(model.geometry),
  };
  return workLoad(model.nested, testHead, inputs, { place: source.name, derived: ['d_AP', 'P_PV'] }).values.z_ST;
}

/** The ship is taken to be out of the water, so no sea relieves the shell. */
export const testingLoad: RareLoad = (member, model) => {
  const heads = model.spacesBeside(member).flatMap((space) => model.testHeadIn(space) ?? []);
  if (heads.length === 0) return undefined;
  const { L, B, D, T_SC, C_B, V } = model.settings.ship;
  const { y, z } = lowestOf(member);
  const inputs = { L, B, D, T_SC, C_B, V, condition: 'testing', z_ST: Math.max(...heads), y, z: Math.max(0, z) };
  const { values } = model.liquidPressure(inputs);
  return { name: 'TT', p: values.p ?? Number.NaN, source: { check: tankPressure, inputs } };
};
