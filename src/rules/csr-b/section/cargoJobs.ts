import { t } from '../../../calc';
import type { Space } from '../../../hull/geometry/types';
import type { Longitudinal, Panel } from '../../../hull/members';
import { isOutside, SIDES } from '../../../hull/section';
import { type Ground, LeftUnjudged, type MemberJob, memberJob, notCovered, workLoad } from '../../hull/survey';
import { accelerations } from '../loads/accelerations';
import { coilLongitudinal } from '../scantlings/coilLongitudinal';
import { grab } from '../scantlings/grab';
import { steelCoil } from '../scantlings/steelCoil';
import { BENDING, sizeOf } from './longitudinalJobs';
import type { SectionModel } from './model';
import type { Settings } from './settings';

type Member = Panel | Longitudinal;

const NO_GRAB_MASS = new LeftUnjudged(
  t(
    'Grabs are not judged. Give the mass of the grab, or say that none are used.',
    'グラブに対する要件は未判定です。グラブの質量を入力するか、グラブ荷役を行わないことを指定してください。',
  ),
  'M_GR',
);
const NO_COIL_MASS = new LeftUnjudged(
  t(
    'Steel coils are not judged. Give their stowage, or say that none are carried.',
    'スチールコイルに対する要件は未判定です。積付けを入力するか、積載しないことを指定してください。',
  ),
  'W',
);
const COILS_ON_SIDES = new LeftUnjudged(
  t(
    'The hopper and inner side under coils (6/1/2.7.3, 6/2/2.5.3) are not judged, as the formulas could not be read. Judge them by your rule book, and say so here.',
    'コイル荷重に対するホッパ斜板・内殻（6/1/2.7.3、6/2/2.5.3）は、算式を確認できなかったため未判定です。お手元の規則で評価し、その旨を指定してください。',
  ),
  'coil_sides_apart',
);

/** Grabs reach this far above the lowest point of the inner bottom, m. */
const GRAB_REACH = 3;
/** Plating that is flatter is inner bottom, whatever its role; degrees. */
const LEVEL = 5;

/** The hold whose floor or wall a member is. The shell and what hangs over the hold are neither. */
function holdAt(member: Member, { spacesBeside }: SectionModel): Space | undefined {
  const { role, z1, z2 } = member.plate;
  const hold = spacesBeside(member).find(({ source }) => source.kind === 'cargo-hold');
  if (!hold || SIDES.some((side) => isOutside(member[side]?.name ?? ''))) return undefined;
  // Near the floor, what a plate faces counts, not what it is called.
  const isLow = Math.min(z1, z2) <= hold.bounds.zMin + GRAB_REACH;
  return isLow || !(role === 'topside' || role === 'deck' || role === 'coaming') ? hold : undefined;
}

const isInnerBottom = ({ plate, slope }: Member) => plate.role === 'inner-bottom' || slope < LEVEL;

const netReading = (t_c: number): Pick<MemberJob, 'required'> => ({
  required: ({ t_req }) => (t_req === undefined ? undefined : { t: t_req + t_c }),
});

export function grabJobs(panel: Panel, model: SectionModel): MemberJob[] {
  const { M_GR, ship } = model.settings;
  const { plate, breadth, span, lowest } = panel;
  const hold = M_GR !== 'none' && holdAt(panel, model);
  const h = hold ? Math.max(0, lowest.z - hold.bounds.zMin) : Infinity;
  if (h > GRAB_REACH) return [];
  if (M_GR === undefined) throw NO_GRAB_MASS;
  const member = isInnerBottom(panel) ? 'inner_bottom' : plate.role === 'hopper' ? 'hopper' : 'wall';
  const inputs = {
    L: ship.L,
    member,
    h,
    M_GR,
    s: Math.min(breadth, span),
    R_eH: plate.R_eH,
    t_net: plate.t - plate.t_c,
  };
  return [memberJob(grab, inputs, netReading(plate.t_c))];
}

/** The vertical acceleration by load case: a quarter of the hold towards the nearer end, at the inner bottom's edge. */
export function coilAccelerations({ settings, nested }: Pick<Ground, 'nested'> & { settings: Settings }, hold: Space) {
  const { L, B, D, T_SC, C_B, V, x } = settings.ship;
  const { source, bounds, outlines } = hold;
  const shift = (x < 0.45 * L ? -0.25 : 0.25) * (source.length ?? 0);
  const floor = outlines.flat().filter(({ z }) => z < bounds.zMin + 0.01);
  const centre = {
    x: Math.min(L, Math.max(0, x + shift)),
    y: Math.max(...floor.map(({ y }) => Math.abs(y))),
    z: bounds.zMin,
  };
  const inputs = { L, B, D, T_SC, C_B, V, loading: 'steel-coil', bilge_keel: settings.bilge_keel, ...centre };
  return { values: workLoad(nested, accelerations, inputs).values, source: { check: accelerations, inputs } };
}

/** The stowage with each load case that can govern. None where coils do not bear on the member. */
function coilCases(member: Member, model: SectionModel) {
  const { coils, ship } = model.settings;
  const hold = coils !== 'none' && holdAt(member, model);
  if (!hold) return [];
  if (!coils) throw NO_COIL_MASS;
  if (!isInnerBottom(member)) {
    if (coils.sidesApart) return [];
    throw COILS_ON_SIDES;
  }
  const { values, source } = model.coilMotionIn(hold);
  const points = 'edges' in member ? member.edges : [member.at];
  const cases = points
    .flatMap((point) => model.loadsAt(member, point))
    .filter(({ loading }) => loading === 'full')
    .map(({ wave, sigma_X }) => ({ wave, sigma_X, a_Z: Math.max(0, values[`a_Z_${wave}`] ?? Number.NaN) }));
  return model
    .frontOf(
      cases,
      ({ a_Z }) => a_Z,
      ({ sigma_X }) => Math.abs(sigma_X),
    )
    .map(({ wave, a_Z, sigma_X }) => ({
      inputs: { L: ship.L, ...coils.stowage, a_Z, sigma_X },
      loads: [{ name: `SC ${wave}`, sigma_X, source }],
    }));
}

export function coilPanelJobs(panel: Panel, model: SectionModel): MemberJob[] {
  const { plate, breadth, span } = panel;
  const cases = coilCases(panel, model);
  if (cases.length > 0 && breadth > span)
    throw notCovered(
      t(
        'The rule for coils is for a longitudinally framed inner bottom.',
        'スチールコイルの規定は、縦式構造の内底板が対象です。',
      ),
    );
  const own = { s: breadth, l: span, R_eH: plate.R_eH, t_net: plate.t - plate.t_c };
  return cases.map(({ inputs, loads }) =>
    memberJob(steelCoil, { ...inputs, ...own }, { loads, ...netReading(plate.t_c) }),
  );
}

export const coilLongitudinalJobs = (one: Longitudinal, model: SectionModel): MemberJob[] =>
  coilCases(one, model).map(({ inputs, loads }) =>
    memberJob(coilLongitudinal, { ...inputs, s: one.spacing, l: one.span, ...sizeOf(one) }, { loads, ...BENDING }),
  );
