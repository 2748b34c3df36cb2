import type { Longitudinal, Panel } from '../../../hull/members';
import type { Size } from '../../common/profileSizes';
import type { Frame, Member } from './contract';

export const isPanel = (member: Member): member is Panel => 'strip' in member;
export const isLongitudinal = (member: Member): member is Longitudinal => 'stiffener' in member;
export const isFrame = (member: Member): member is Frame => !('plate' in member);

export const rowName = (plate: string, row: number): string => `${plate} L${row + 1}`;

/** The strake of a panel, the row of a longitudinal, or the frame itself. */
export function groupName(member: Member): string {
  if (isFrame(member)) return member.name;
  return isPanel(member) ? member.plate.name : rowName(member.plate.name, member.row);
}

export function memberName(member: Member): string {
  if (isFrame(member)) return member.name;
  return `${groupName(member)}${isPanel(member) ? ' P' : '.'}${member.ordinal + 1}`;
}

export const withThickness = (panel: Panel, t: number): Panel => ({ ...panel, plate: { ...panel.plate, t } });

export const withSize = <T extends Longitudinal | Frame>(member: T, size: Partial<Size>): T => ({
  ...member,
  source: { ...member.source, ...size },
});
