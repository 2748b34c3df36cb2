import { formatNumber } from '../../../calc';
import type { Longitudinal, Panel } from '../../../hull/members';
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

export type Size = Pick<Frame['source'], 'type' | 'profile' | 'h_w' | 't_w' | 'b_f' | 't_f'>;

export const withThickness = (panel: Panel, t: number): Panel => ({ ...panel, plate: { ...panel.plate, t } });

export const withSize = <T extends Longitudinal | Frame>(member: T, size: Partial<Size>): T => ({
  ...member,
  source: { ...member.source, ...size },
});

const PREFIXES = { flat: 'FB', tee: 'T', angle: 'L', bulb: 'BP' };

/** As on a drawing, such as "T 300×12+120×17". */
export function sizeName({ type, profile, h_w, t_w, b_f = 0, t_f = 0 }: Size): string {
  if (type === 'bulb' && profile) return profile;
  const bar = (...sides: number[]) => sides.map((side) => formatNumber(side)).join('×');
  const flange = type === 'tee' || type === 'angle' ? `+${bar(b_f, t_f)}` : '';
  return `${PREFIXES[type]} ${bar(h_w, t_w)}${flange}`;
}
