import type { Longitudinal, Panel } from '../../../hull/members';
import { boundsOf } from '../../../hull/plane';
import { isOutside, SIDES, type Side } from '../../../hull/section';
import { isWeatherDeck } from '../../hull/exposure';

export type Member = Panel | Longitudinal;

export const outerSideOf = (member: Member): Side | undefined =>
  SIDES.find((side) => isOutside(member[side]?.name ?? ''));

export function exposureOf(member: Member): 'sea' | 'deck' | 'none' {
  const outer = outerSideOf(member);
  if (!outer) return 'none';
  return isWeatherDeck(member, outer) ? 'deck' : 'sea';
}

/** Level and upright plating is bottom or side, even with the role of a bilge. */
export const isNamedBilge = ({ plate, slope }: Panel): boolean => plate.role === 'bilge' && slope > 1 && slope < 89;

/** Whether a panel of the side reaches into the quay contact zone. A blank draught opens the zone at that end. */
export function inContactZone(panel: Panel, T_bal = -Infinity, T_SC = Infinity): boolean {
  if (exposureOf(panel) !== 'sea' || panel.slope < 45 || isNamedBilge(panel)) return false;
  const { zMin, zMax } = boundsOf(panel.line);
  return zMax > T_bal - 0.3 && zMin < T_SC + Math.max(0.25 * T_SC, 2.2);
}
