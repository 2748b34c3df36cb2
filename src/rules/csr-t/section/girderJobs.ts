import { greatestBy } from '../../../hull/lists';
import { isPanel, type Longitudinal, type Panel } from '../../../hull/members';
import { boundsOf } from '../../../hull/plane';
import { leverOf } from '../../../hull/steelZones';
import { type Load, type MemberJob, memberJob } from '../../hull/survey';
import { plateBuckling } from '../buckling/plateBuckling';
import { stiffenerBuckling } from '../buckling/stiffenerBuckling';
import { memberShear, memberStress } from '../girder/memberStress';
import type { Member } from './exposure';
import type { SectionModel } from './model';
import { isBareBilge, kindOf, sidesOf } from './plating';
import { sizeOf, spacingOf, weakestPlate } from './stiffenerJobs';
import { isBetweenCargoTanks } from './tanks';

// What the hull girder's loads alone ask of a member. None of it applies to a plate that is not effective.

export function stressJobs(member: Member, { settings, properties }: SectionModel): MemberJob[] {
  if (member.plate.nonEffective) return [];
  const { L, B } = settings.ship;
  const { M, M_P } = settings.girder;
  const { I_y, z_n, z_deck } = properties;
  const { y, z } = greatestBy(isPanel(member) ? member.line : [member.at], (point) => leverOf(point, properties, B));
  const { R_eH } = isPanel(member) ? member.plate : member.source;
  return [memberJob(memberStress, { L, B, M, M_P, I_y, z_n, z_deck, y, z: Math.max(0, z), R_eH })];
}

function shearPath(panel: Panel, { geometry, settings, shearFlowIn }: SectionModel) {
  const t_Delta = isBetweenCargoTanks(geometry, panel) ? settings.t_Delta : undefined;
  return { q_v: shearFlowIn(panel), t_net50: panel.plate.t - panel.plate.t_c / 2, t_Delta: t_Delta ?? 0 };
}

export function shearJobs(panel: Panel, model: SectionModel): MemberJob[] {
  if (panel.plate.nonEffective) return [];
  const { ship, girder } = model.settings;
  const inputs = { L: ship.L, Q: girder.Q, Q_SW_P: girder.Q_SW_P, R_eH: panel.plate.R_eH, ...shearPath(panel, model) };
  return [memberJob(memberShear, inputs)];
}

/** Sagging compresses what lies above the neutral axis, and hogging what lies below. */
function compressionsOf({ settings, properties: { z_n, I_y } }: SectionModel, low: number, high: number) {
  const { M_hog, M_sag } = settings.girder;
  const bendings = [
    { name: 'M_sag', M: M_sag, peak: high - z_n, other: low - z_n },
    { name: 'M_hog', M: M_hog, peak: z_n - low, other: z_n - high },
  ];
  const height = low >= settings.ship.D / 2 ? 'upper' : 'lower';
  return bendings
    .filter(({ peak }) => peak >= 0)
    .map(({ name, M, peak, other }) => {
      const sigma_x = (M * peak) / I_y / 1000;
      const loads: Load[] = [{ name, sigma_X: -sigma_x }];
      return { sigma_x, psi_x: peak > 0 ? other / peak : 1, height, loads };
    });
}

/** The rule's table is for flat panels, so an unstiffened bilge is left to its thickness formula. */
export function panelBucklingJobs(panel: Panel, model: SectionModel): MemberJob[] {
  kindOf(model, panel);
  const { nonEffective, t, t_c, R_eH } = panel.plate;
  if (nonEffective || isBareBilge(model, panel)) return [];
  const { ship, girder } = model.settings;
  const { short, long, framing } = sidesOf(panel);
  const { q_v, t_net50, t_Delta } = shearPath(panel, model);
  const tau = (girder.Q * q_v) / (t_net50 - t_Delta);
  const { zMin, zMax } = boundsOf(panel.edges);
  return compressionsOf(model, zMin, zMax).map(({ loads, ...stress }) =>
    memberJob(
      plateBuckling,
      { L: ship.L, framing, a: long, b: short, t_net: t - t_c, R_eH, tau, ...stress },
      { loads },
    ),
  );
}

/** Past its elastic limit a stiffener has no η. */
const bucklingStrength: MemberJob['strength'] = ({ eta = Infinity, eta_T = 0, eta_allow = 1 }) =>
  Math.max(eta, eta_T) / eta_allow;

export function longitudinalBucklingJobs(one: Longitudinal, model: SectionModel): MemberJob[] {
  if (one.plate.nonEffective) return [];
  const inputs = {
    L: model.settings.ship.L,
    s: spacingOf(one, model),
    l: 1000 * one.span,
    R_eH: Math.min(one.source.R_eH, weakestPlate(one, model)),
    ...sizeOf(one, model),
  };
  return compressionsOf(model, one.at.z, one.at.z).map(({ sigma_x, height, loads }) =>
    memberJob(stiffenerBuckling, { ...inputs, sigma_x, height }, { loads, strength: bucklingStrength }),
  );
}
