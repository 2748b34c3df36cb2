import { t } from '../../../calc';
import { greatestBy, itemAt } from '../../../hull/lists';
import type { Longitudinal } from '../../../hull/members';
import { type MemberJob, memberJob, notCovered } from '../../hull/survey';
import { stiffener } from '../scantlings/stiffener';
import { governingCases, type PointLoad, UNDESCRIBED } from './memberLoads';
import type { SectionModel } from './model';
import { isBareBilge } from './plating';

const UNSUPPORTED = t(
  'It needs longitudinally framed plating on both sides.',
  '両側に縦式構造の板がある縦通防撓材のみが対象です。',
);

/** Its own plate and, on a seam, the one beyond. */
function platesOf({ plate, plateRow, panels }: Longitudinal, model: SectionModel) {
  const others = panels.map((index) => itemAt(model.panels, index)).filter((panel) => panel.plateRow !== plateRow);
  return [plate, ...others.map((panel) => panel.plate)];
}

export const weakestPlate = (one: Longitudinal, model: SectionModel): number =>
  Math.min(...platesOf(one, model).map(({ R_eH }) => R_eH));

/** The thinner plate is taken as attached. */
export function sizeOf(one: Longitudinal, model: SectionModel) {
  const { plate, source, panels } = one;
  if (plate.framing === 'transverse' || panels.length < 2) throw notCovered(UNSUPPORTED);
  const attached = greatestBy(platesOf(one, model), ({ t, t_c }) => t_c - t);
  const { type, profile, h_w, t_w, b_f, t_f, t_c } = source;
  return { type, profile, h_w, t_w, b_f, t_f, t_c, t_p: attached.t, t_c_p: attached.t_c };
}

/** In mm. An unstiffened bilge carries its load as an arch, so beside it the regular spacing counts on both sides. */
export function spacingOf({ spacing, panels }: Longitudinal, model: SectionModel): number {
  const beside = panels.map((index) => itemAt(model.panels, index));
  const flat = beside.filter((panel) => !isBareBilge(model, panel));
  const strips = model.shell.bilges.flatMap(({ lower, upper }) => [...lower.between, ...upper.between]);
  const isAtBilge = flat.length === 1 || flat.some((panel) => strips.includes(panel));
  return 1000 * (isAtBilge ? Math.max(...flat.map(({ breadth }) => breadth)) : spacing);
}

/** The part of the hull girder stress that adds to the bending stress in the flange. */
const addedStress = ({ sigma_X, p_side }: PointLoad) => Math.max(0, p_side === 'stiffener' ? sigma_X : -sigma_X);

const BENDING: Partial<MemberJob> = {
  strength: ({ Z, Z_req = 0, t_w_net, t_w_req = 0 }) => (Z && t_w_net ? Math.max(Z_req / Z, t_w_req / t_w_net) : 0),
  modulus: { offered: 'Z', required: 'Z_req' },
};

export function modulusJobs(one: Longitudinal, model: SectionModel): MemberJob[] {
  const { plate, source, tight } = one;
  if (!one.left || !one.right) throw notCovered(UNDESCRIBED);
  const size = sizeOf(one, model);
  const isStressed = !plate.nonEffective;
  const loads = tight ? governingCases(model, model.loads.onLongitudinal(one), addedStress) : [];
  const rows = loads.map(({ name, load, p, p_side, sigma_X }) =>
    isStressed ? { name, load, p, p_side, sigma_L: sigma_X } : { name, load, p },
  );
  const inputs = {
    L: model.settings.ship.L,
    member: isStressed ? 'longitudinal' : 'horizontal',
    tight,
    s: spacingOf(one, model),
    l: one.span,
    R_eH: source.R_eH,
    R_eH_p: weakestPlate(one, model),
    load_cases: tight ? rows : undefined,
    ...size,
  };
  return [memberJob(stiffener, inputs, { loads, ...BENDING })];
}
