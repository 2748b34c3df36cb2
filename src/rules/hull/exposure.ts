import type { Longitudinal, Panel } from '../../hull/members';
import type { Side } from '../../hull/section';

/** The part of the unit normal into `side` that points up. */
export const upwardOf = ({ normal }: Panel | Longitudinal, side: Side): number =>
  side === 'left' ? normal.z : -normal.z;

/** An outer face that looks up is a deck, and any other is shell, whether it was named "sea" or "atmosphere". */
export const isWeatherDeck = (member: Panel | Longitudinal, side: Side): boolean =>
  upwardOf(member, side) > Math.SQRT1_2;
