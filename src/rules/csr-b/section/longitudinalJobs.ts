import { t } from '../../../calc';
import { itemAt } from '../../../hull/lists';
import type { Longitudinal } from '../../../hull/members';
import { type MemberJob, memberJob, notCovered } from '../../hull/survey';
import { stiffener } from '../scantlings/stiffener';
import { stiffenerBuckling } from '../scantlings/stiffenerBuckling';
import { compressed, compressionOf, rowsOf } from './loadCases';
import type { SectionModel } from './model';

const UNSUPPORTED = t(
  'It needs longitudinally framed plating on both sides.',
  '両側に縦式構造の板がある縦通防撓材のみが対象です。',
);

export function sizeOf({ plate, source, panels }: Longitudinal) {
  if (plate.framing === 'transverse' || panels.length < 2) throw notCovered(UNSUPPORTED);
  const { type, profile, h_w, t_w, b_f, t_f, t_c } = source;
  const R_eH = Math.min(source.R_eH, plate.R_eH);
  return { type, profile, h_w, t_w, b_f, t_f, t_c, t_p: plate.t, t_c_p: plate.t_c, R_eH };
}

/** The requirements of 6/1, to whose thickness a web is held. */
const OF_PLATING = ['local', 'coil', 'flooding', 'testing'];

function requiredThickness({ panels, workedOf }: SectionModel, index: number): number {
  const panel = itemAt(panels, index);
  if (workedOf(panel, 'local')[0]?.result.values.t_req === undefined)
    throw notCovered(t('The plating beside it cannot be computed.', '隣接する板が計算できません。'));
  let required = 0;
  for (const key of OF_PLATING)
    for (const { result } of workedOf(panel, key)) required = Math.max(required, result.values.t_req ?? 0);
  return required;
}

export const BENDING = {
  strength: ({ w_req = 0, w = 0, A_sh_req = 0, A_sh = 0 }) => Math.max(w_req / w, A_sh_req / A_sh),
  modulus: { offered: 'w', required: 'w_req' },
} satisfies Partial<MemberJob>;

/** The stiffener check's inputs, but for the loads. */
export function stiffenerInputs(one: Longitudinal, model: SectionModel) {
  const size = sizeOf(one);
  const t_p_req = Math.max(...one.panels.map((index) => requiredThickness(model, index)));
  return { L: model.settings.ship.L, s: one.spacing, l: one.span, t_p_req, ...size };
}

export function modulusJobs(one: Longitudinal, model: SectionModel): MemberJob[] {
  const inputs = stiffenerInputs(one, model);
  const loads = model.bendingCases(one);
  return [memberJob(stiffener, { load_cases: rowsOf(loads), ...inputs }, { loads, ...BENDING })];
}

/** Past its elastic limit a stiffener has no η. */
const bucklingStrength: MemberJob['strength'] = ({ eta = Infinity, eta_T = 0 }) => Math.max(eta, eta_T);

export function longitudinalBucklingJobs(one: Longitudinal, model: SectionModel): MemberJob[] {
  const size = sizeOf(one);
  const atHold = [one.left, one.right].some(
    (facing) => model.geometry.spaces[facing?.space ?? -1]?.source.kind === 'cargo-hold',
  );
  const tau = Math.max(...one.panels.map((index) => model.shearIn(itemAt(model.panels, index))));
  return model.longitudinalBucklingCases(one).map((load) =>
    memberJob(
      stiffenerBuckling,
      {
        L: model.settings.ship.L,
        location: atHold ? 'hold' : 'other',
        s: 1000 * one.spacing,
        l: 1000 * one.span,
        ends: 'fixed',
        sigma_x: compressionOf(load),
        tau,
        p: load.p,
        p_side: load.from === one.side ? 'stiffener' : 'plate',
        ...size,
      },
      { loads: [compressed(load)], strength: bucklingStrength },
    ),
  );
}
