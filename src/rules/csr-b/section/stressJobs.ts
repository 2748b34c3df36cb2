import { greatestBy, itemAt } from '../../../hull/lists';
import type { Longitudinal, Panel } from '../../../hull/members';
import type { Point } from '../../../hull/plane';
import { leverOf } from '../../../hull/steelZones';
import { type MemberJob, memberJob } from '../../hull/survey';
import { memberShear } from './memberShear';
import { memberStress } from './memberStress';
import type { SectionModel } from './model';

/** A member is held to what its own steel permits, at its most stressed point. */
function stressJob({ settings, properties }: SectionModel, points: readonly Point[], R_eH: number): MemberJob {
  const { L, B, x } = settings.ship;
  const { I_y, z_n, z_deck } = properties;
  const { M_max: M, floodedMoments } = settings;
  const M_F = typeof floodedMoments === 'object' ? floodedMoments.total : undefined;
  const { y, z } = greatestBy(points, (point) =>
    Math.max(M * leverOf(point, properties, B), (M_F ?? 0) * Math.abs(point.z - z_n)),
  );
  return memberJob(memberStress, { L, B, x, M, M_F, I_y, z_n, z_deck, y, z: Math.max(0, z), R_eH });
}

export const panelStressJobs = ({ plate, line }: Panel, model: SectionModel): MemberJob[] =>
  plate.nonEffective ? [] : [stressJob(model, line, plate.R_eH)];

export function longitudinalStressJobs(one: Longitudinal, model: SectionModel): MemberJob[] {
  const { plate, source, at, stiffener } = one;
  const { web } = itemAt(model.geometry.stiffeners, stiffener);
  const height = (source.h_w + (source.t_f ?? 0)) / 1000;
  const top = { y: at.y + height * web.y, z: at.z + height * web.z };
  return plate.nonEffective ? [] : [stressJob(model, [at, top], source.R_eH)];
}

/** Without the shear force correction, which is left to the user's still water force. */
export function shearJobs(panel: Panel, { settings, unitShear }: SectionModel): MemberJob[] {
  const { t, t_c, R_eH, nonEffective } = panel.plate;
  if (nonEffective) return [];
  const t_net50 = t - t_c / 2;
  const inputs = { L: settings.ship.L, Q: settings.Q_max, f_q: unitShear(panel) * t_net50, R_eH, t_net50 };
  return [
    memberJob(memberShear, inputs, {
      required: ({ t_req }) => (t_req === undefined ? undefined : { t: t_req + t_c / 2 }),
    }),
  ];
}
