import type { CheckResult } from '../../../calc/evaluate/result';
import type { Space } from '../../../hull/geometry/types';
import type { Longitudinal, Panel } from '../../../hull/members';
import type { Point } from '../../../hull/plane';
import { type SectionProperties, sectionProperties } from '../../../hull/properties';
import { type Ground, unitShearStress } from '../../hull/survey';
import { coilAccelerations } from './cargoJobs';
import { liquidFinder } from './exposure';
import { frameCases } from './frameJobs';
import { gunwaleNeighbours } from './gunwaleJobs';
import { bendingCases, longitudinalBucklingCases, panelBucklingCases } from './loadCases';
import { type LoadsAt, loadFinder, type PointLoad } from './memberLoads';
import {
  floodingLoad,
  type LiquidInputs,
  levelOf,
  liquidPressure,
  type RareLoad,
  testHeadOf,
  testingLoad,
} from './rareLoads';
import type { Settings } from './settings';
import { type FramedSide, framedSides } from './sideFrames';

type Member = Panel | Longitudinal;

/** A section made ready for its members' checks. Waves come from both sides, which covers its mirror image. */
export interface SectionModel extends Ground {
  settings: Settings;
  properties: SectionProperties;
  sides: FramedSide[];
  neighbours: ReturnType<typeof gunwaleNeighbours>;
  /** N/mm² for 1 kN. */
  unitShear(panel: Panel): number;
  /** N/mm², intact. */
  shearIn(panel: Panel): number;
  /** The spaces that a member parts from each other or from the outside. */
  spacesBeside(member: Member): Space[];
  takesLiquid(space: Space): boolean;
  // Each load is worked out when it is first asked for.
  loadsAt: LoadsAt;
  bendingCases(member: Member): PointLoad[];
  panelBucklingCases(panel: Panel): ReturnType<typeof panelBucklingCases>;
  longitudinalBucklingCases(one: Longitudinal): PointLoad[];
  rareLoadOn(member: Member, condition: 'flooded' | 'testing'): ReturnType<RareLoad>;
  liquidPressure(inputs: LiquidInputs): CheckResult;
  testHeadIn(space: Space): number | undefined;
  coilMotionIn(hold: Space): ReturnType<typeof coilAccelerations>;
  casesOn(side: FramedSide): ReturnType<typeof frameCases>;
}

function remembered<Of, Value>(work: (of: Of) => Value, keyOf: (of: Of) => unknown = (of) => of) {
  const known = new Map<unknown, Value>();
  return (of: Of): Value => {
    const key = keyOf(of);
    if (!known.has(key)) known.set(key, work(of));
    return known.get(key) as Value;
  };
}

/** A trial member has the very point of the member that it stands for. */
const placeOf = ({ at }: Member): Point => at;

export function sectionModel(ground: Ground, settings: Settings): SectionModel {
  const properties = sectionProperties(ground.geometry);
  const unitShear = unitShearStress(ground, 'net50');
  const rareLoads = {
    flooded: remembered((member: Member) => floodingLoad(member, model), placeOf),
    testing: remembered((member: Member) => testingLoad(member, model), placeOf),
  };
  const model: SectionModel = {
    settings,
    properties,
    sides: framedSides(ground, settings.largeShip),
    neighbours: gunwaleNeighbours(ground.section.plates),
    unitShear,
    shearIn: (panel) => settings.Q * unitShear(panel),
    spacesBeside: ({ left, right, tight }) =>
      tight ? [left, right].flatMap((facing) => ground.geometry.spaces[facing?.space ?? -1] ?? []) : [],
    takesLiquid: liquidFinder(ground),
    loadsAt: loadFinder(ground, settings, properties),
    bendingCases: remembered((member: Member) => bendingCases(member, model), placeOf),
    panelBucklingCases: remembered((panel: Panel) => panelBucklingCases(panel, model), placeOf),
    longitudinalBucklingCases: remembered((one: Longitudinal) => longitudinalBucklingCases(one, model), placeOf),
    rareLoadOn: (member, condition) => rareLoads[condition](member),
    liquidPressure: remembered((inputs: LiquidInputs) => liquidPressure(ground.nested, inputs), levelOf),
    testHeadIn: remembered((space: Space) => testHeadOf(model, space)),
    coilMotionIn: remembered((hold: Space) => coilAccelerations(model, hold)),
    casesOn: remembered((side: FramedSide) => frameCases(side, model.loadsAt)),
    ...ground,
  };
  return model;
}
