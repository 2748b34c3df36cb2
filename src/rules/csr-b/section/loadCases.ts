import { isPanel, type Longitudinal, type Panel } from '../../../hull/members';
import { SIDES } from '../../../hull/section';
import type { Ground } from '../../hull/survey';
import type { LoadsAt, PointLoad } from './memberLoads';

type Loaded = Pick<Ground, 'frontOf'> & { loadsAt: LoadsAt };

export const pressureOf = ({ p }: PointLoad): number => p;
export const compressionOf = ({ sigma_C }: PointLoad): number => Math.max(0, sigma_C);
const stressOf = ({ sigma_X }: PointLoad): number => Math.abs(sigma_X);

/** The cases that can govern a check of bending under pressure. A panel's are named with their edge. */
export function bendingCases(member: Panel | Longitudinal, { frontOf, loadsAt }: Loaded): PointLoad[] {
  const front = (loads: readonly PointLoad[]) => frontOf(loads, pressureOf, stressOf);
  if (!isPanel(member)) return front(loadsAt(member, member.at));
  return front(
    member.edges.flatMap((edge, n) =>
      front(loadsAt(member, edge)).map((load) => ({ ...load, name: `${load.name} (${n + 1})` })),
    ),
  );
}

/** The cases that can govern a flat panel's buckling, each at both of its edges. */
export function panelBucklingCases(panel: Panel, { frontOf, loadsAt }: Loaded) {
  const far = new Map<string, PointLoad>();
  for (const load of loadsAt(panel, panel.edges[1])) far.set(load.name, load);
  return frontOf(
    loadsAt(panel, panel.edges[0]).map((near) => [near, far.get(near.name) ?? near] as const),
    (pair) => pair[0].sigma_C,
    (pair) => pair[1].sigma_C,
  );
}

/** Pressure from each side, and none at all, takes another modulus, so none of them can stand for another. */
export function longitudinalBucklingCases(one: Longitudinal, { frontOf, loadsAt }: Loaded): PointLoad[] {
  const loadsFrom = (side: PointLoad['from']) => loadsAt(one, one.at).filter(({ from }) => from === side);
  return [...SIDES, undefined].flatMap((side) => frontOf(loadsFrom(side), pressureOf, compressionOf));
}

export const rowsOf = (loads: readonly PointLoad[]) => loads.map(({ name, p, sigma_X }) => ({ name, p, sigma_X }));

/** A load as a buckling check takes it: with the still water moment that compresses most. */
export const compressed = (load: PointLoad): PointLoad => ({ ...load, sigma_X: -load.sigma_C });
