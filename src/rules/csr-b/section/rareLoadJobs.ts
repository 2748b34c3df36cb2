import { roundTo } from '../../../calc/expression/functions';
import { type MemberJob, memberJob, type Requirement } from '../../hull/survey';
import { plate } from '../scantlings/plate';
import { stiffener } from '../scantlings/stiffener';
import { BENDING, stiffenerInputs } from './longitudinalJobs';
import type { SectionModel } from './model';
import { panelInputs, thicknessReading } from './panelJobs';

/** The column shows what this pressure alone asks: the minimum thickness is in that of local strength. */
const forPressure =
  (t_c: number): MemberJob['required'] =>
  ({ t_pressure }) =>
    t_pressure === undefined ? undefined : { t: roundTo(t_pressure, 0.5) + t_c };

export const underRareLoad = (condition: 'flooded' | 'testing'): Omit<Requirement<SectionModel>, 'label'> => ({
  panel(panel, model) {
    const load = model.rareLoadOn(panel, condition);
    if (!load) return [];
    const { t_c } = panel.plate;
    const inputs = { condition, boundary: 'other', p: load.p, sigma_X: load.sigma_X, ...panelInputs(panel, model) };
    return [memberJob(plate, inputs, { loads: [load], ...thicknessReading(t_c), required: forPressure(t_c) })];
  },
  longitudinal(one, model) {
    const load = model.rareLoadOn(one, condition);
    if (!load) return [];
    const inputs = { condition, boundary: 'other', p: load.p, sigma_X: load.sigma_X, ...stiffenerInputs(one, model) };
    return [memberJob(stiffener, inputs, { loads: [load], ...BENDING })];
  },
});
