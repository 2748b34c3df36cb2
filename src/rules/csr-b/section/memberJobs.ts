import type { Text } from '../../../calc';
import { evaluate } from '../../../calc/evaluate/evaluate';
import type { CheckResult, Job } from '../../../calc/evaluate/result';
import type { Check, RawInputs } from '../../../calc/model/check';
import { sectionGeometry } from '../../../hull/geometry/sectionGeometry';
import { greatestBy, itemAt } from '../../../hull/lists';
import { isPanel, type Longitudinal, type Panel, sectionMembers } from '../../../hull/members';
import { distance } from '../../../hull/plane';
import { isOutside, type PlateRole, SIDES } from '../../../hull/section';
import { shearFlow } from '../../../hull/shearFlow';
import { FLATTEST } from '../../common/curvedPanel';
import type { SoundSection } from '../../hull/projectSection';
import { plate as plateCheck } from '../scantlings/plate';
import { plateBuckling } from '../scantlings/plateBuckling';
import { stiffener as stiffenerCheck } from '../scantlings/stiffener';
import { stiffenerBuckling } from '../scantlings/stiffenerBuckling';
import { withRuleCorrosion } from './corrosion';
import { curvedBuckling } from './curvedBuckling';
import { type Load, loadFinder, type Member, notCovered } from './memberLoads';
import type { Settings } from './settings';

export interface MemberJob {
  check: Check;
  job: Job;
  /** The load that it is for, or one for each row of its load cases. */
  loads: readonly Load[];
}

export type Worked = MemberJob & { result: CheckResult };

const KINDS: Partial<Record<PlateRole, string>> = {
  keel: 'keel',
  bottom: 'bottom',
  bilge: 'bilge',
  side: 'side',
  'sheer-strake': 'side',
  deck: 'deck',
  'inner-bottom': 'inner_bottom',
  'inner-side': 'inner_side',
  hopper: 'hopper',
  topside: 'topside',
  girder: 'bulkhead',
  stringer: 'bulkhead',
  bulkhead: 'bulkhead',
};

/** A section made ready for its members' checks. */
export function sectionModel(sound: SoundSection, settings: Settings) {
  const section = withRuleCorrosion(sound.section, sound.geometry, settings);
  const geometry = sectionGeometry(section);
  const { panels, longitudinals } = sectionMembers(geometry);
  const unverified = new Set<Text>();
  return {
    settings,
    section,
    geometry,
    panels,
    /** The mirror image of a symmetric section is covered by taking the waves from both sides. */
    members: [...panels, ...longitudinals].filter(({ mirrored }) => !mirrored),
    taus: shearFlow(geometry).map(({ tau }) => tau * settings.Q),
    loadsAt: loadFinder(geometry, panels, settings, unverified),
    unverified,
    /** The thickness check of each panel, which its longitudinals need too. */
    thicknesses: new WeakMap<Panel, Worked>(),
  };
}

export type SectionModel = ReturnType<typeof sectionModel>;

/** Those that no other exceeds in both measures. Only they can govern a check that rises with both. */
function frontOf<T>(all: readonly T[], first: (one: T) => number, second: (one: T) => number): T[] {
  let front: { one: T; a: number; b: number }[] = [];
  for (const one of all) {
    const [a, b] = [first(one), second(one)];
    if (front.some((other) => other.a >= a && other.b >= b)) continue;
    front = [...front.filter((other) => other.a > a || other.b > b), { one, a, b }];
  }
  return front.map(({ one }) => one);
}

const pressureOf = ({ p }: Load) => p;
const compressionOf = ({ sigma_C }: Load) => Math.max(0, sigma_C);
const forBending = (loads: readonly Load[]) => frontOf(loads, pressureOf, ({ sigma_X }) => Math.abs(sigma_X));
const rowsOf = (loads: readonly Load[]) => loads.map(({ name, p, sigma_X }) => ({ name, p, sigma_X }));

const jobOf = (check: Check, { settings }: SectionModel, loads: readonly Load[], inputs: RawInputs): MemberJob => ({
  check,
  loads,
  job: { inputs: { L: settings.ship.L, ...inputs } },
});

const work = (one: MemberJob): Worked => ({ ...one, result: evaluate(one.check, one.job) });

const isBare = ({ supports }: Panel) => supports.every((support) => support === 'plating');

function adjacentThickness({ panels }: SectionModel, { plate, edges }: Panel): number | undefined {
  if (plate.role !== 'keel' && plate.role !== 'bilge') return undefined;
  const ends = [...edges, { y: plate.y1, z: plate.z1 }, { y: plate.y2, z: plate.z2 }];
  const near = panels
    .filter((other) => other.plate.role === 'bottom' || other.plate.role === 'side')
    .filter(({ line }) => line.some((point) => ends.some((end) => distance(point, end) < 2)));
  return near.length > 0 ? Math.max(...near.map((other) => other.plate.t - other.plate.t_c)) : undefined;
}

function plateJob(model: SectionModel, panel: Panel): MemberJob {
  const { plate, breadth, span, edges } = panel;
  const kind = plate.role && KINDS[plate.role];
  if (!plate.role || !panel.left || !panel.right)
    throw notCovered(
      'Give the plate its role and what lies on each side.',
      '板の部材種別と両側の区画を入力してください。',
    );
  if (!kind) throw notCovered('Plating of this role is not covered.', 'この部材種別の板は対象外です。');
  if (panel.supports.includes('free'))
    throw notCovered('A panel with a free edge is not covered.', '自由縁をもつパネルは対象外です。');
  const { B, T_SC } = model.settings.ship;
  const heights = edges.map(({ z }) => z);
  const isTransverse = breadth > span || (kind === 'bilge' && !!plate.radius && isBare(panel));
  const loads = forBending(
    edges.flatMap((edge, n) =>
      forBending(model.loadsAt(panel, edge)).map((load) => ({ ...load, name: `${load.name} (${n + 1})` })),
    ),
  );
  return jobOf(plateCheck, model, loads, {
    member: kind === 'bulkhead' && !panel.tight ? 'web' : kind,
    framing: isTransverse ? 'transverse' : 'longitudinal',
    s: Math.min(breadth, span),
    l: Math.max(breadth, span),
    s_b: span,
    // Curvature helps only across the short side.
    r: kind === 'bilge' || !isTransverse ? plate.radius : undefined,
    R_eH: plate.R_eH,
    contact_zone: Math.max(...heights) > model.settings.T_NB && Math.min(...heights) < T_SC + Math.max(T_SC / 4, 2.2),
    B,
    T_SC,
    load_cases: rowsOf(loads),
    t_net: plate.t - plate.t_c,
    t_adjacent: adjacentThickness(model, panel),
  });
}

function thicknessOf(model: SectionModel, panel: Panel): Worked {
  const worked = model.thicknesses.get(panel) ?? work(plateJob(model, panel));
  model.thicknesses.set(panel, worked);
  return worked;
}

function flatBucklingJobs(model: SectionModel, panel: Panel): MemberJob[] {
  const { plate, breadth, span, edges } = panel;
  const far = new Map(model.loadsAt(panel, edges[1]).map((load) => [load.name, load]));
  const pairs = model.loadsAt(panel, edges[0]).map((near) => [near, far.get(near.name) ?? near] as const);
  return frontOf(
    pairs,
    ([first]) => first.sigma_C,
    ([, second]) => second.sigma_C,
  ).map((pair) => {
    const load = greatestBy(pair, ({ sigma_C }) => sigma_C);
    const sigma = compressionOf(load);
    const psi = sigma > 0 ? Math.max(-1, Math.min(pair[0].sigma_C, pair[1].sigma_C) / sigma) : 1;
    return jobOf(plateBuckling, model, [load], {
      a: 1000 * Math.max(breadth, span),
      b: 1000 * Math.min(breadth, span),
      t_net: plate.t - plate.t_c,
      R_eH: plate.R_eH,
      source: 'girder',
      ...(breadth > span ? { sigma_x: 0, sigma_y: sigma, psi_y: psi } : { sigma_x: sigma, psi_x: psi }),
      tau: itemAt(model.taus, panel.strip),
    });
  });
}

/** The rule takes the pressure at the middle of the arc and the greatest stress; both are sought at the edges too. */
function curvedBucklingJobs(model: SectionModel, panel: Panel, R: number): MemberJob[] {
  const { plate, span, edges, at } = panel;
  const loads = [...edges, at].flatMap((point) => model.loadsAt(panel, point));
  const isShell = isOutside(panel.left?.name ?? '') || isOutside(panel.right?.name ?? '');
  const hoopPressure = (load: Load) => (isShell ? load.p_outside : load.p);
  return frontOf(loads, hoopPressure, compressionOf).map((load) =>
    jobOf(curvedBuckling, model, [{ ...load, p: hoopPressure(load) }], {
      d: 1000 * span,
      R,
      t_net: plate.t - plate.t_c,
      R_eH: plate.R_eH,
      single_field: isBare(panel),
      sigma_x: compressionOf(load),
      tau: itemAt(model.taus, panel.strip),
      p: hoopPressure(load),
    }),
  );
}

/** A curved panel need not be taken as weaker than it would be if flat (6/3, Table 3, note 1). */
function panelBuckling(model: SectionModel, panel: Panel): Worked[] {
  const { radius, t, t_c } = panel.plate;
  const flat = flatBucklingJobs(model, panel).map(work);
  if (!radius || (1000 * radius) / (t - t_c) > FLATTEST) return flat;
  const curved = curvedBucklingJobs(model, panel, 1000 * radius).map(work);
  const passes = (all: Worked[]) => all.every(({ result }) => result.status === 'pass');
  return passes(flat) && !passes(curved) ? flat : curved;
}

function requiredThickness(model: SectionModel, index: number): number {
  const { t_req } = thicknessOf(model, itemAt(model.panels, index)).result.values;
  if (t_req === undefined)
    throw notCovered('The plating beside it cannot be computed.', '隣接する板が計算できません。');
  return t_req;
}

function longitudinalJobs(model: SectionModel, one: Longitudinal): MemberJob[] {
  const { plate, source, spacing, span, panels } = one;
  if (plate.framing === 'transverse' || panels.length < 2)
    throw notCovered(
      'It needs longitudinally framed plating on both sides.',
      '両側に縦式構造の板がある縦通防撓材のみが対象です。',
    );
  const t_p_req = Math.max(...panels.map((index) => requiredThickness(model, index)));
  const { type, profile, h_w, t_w, b_f, t_f, t_c } = source;
  const R_eH = Math.min(source.R_eH, plate.R_eH);
  const size = { type, profile, h_w, t_w, b_f, t_f, t_c, t_p: plate.t, t_c_p: plate.t_c, R_eH };
  const loads = model.loadsAt(one, one.at);
  const atHold = [one.left, one.right].some(
    (facing) => model.geometry.spaces[facing?.space ?? -1]?.source.kind === 'cargo-hold',
  );
  // Each side, and no pressure at all, takes another modulus, so none of them can stand for another.
  const buckling = [...SIDES, undefined].flatMap((side) =>
    frontOf(
      loads.filter(({ from }) => from === side),
      pressureOf,
      compressionOf,
    ).map((load) =>
      jobOf(stiffenerBuckling, model, [load], {
        location: atHold ? 'hold' : 'other',
        s: 1000 * spacing,
        l: 1000 * span,
        ends: 'fixed',
        sigma_x: compressionOf(load),
        tau: Math.max(...panels.map((index) => itemAt(model.taus, index))),
        p: load.p,
        p_side: side === one.side ? 'stiffener' : 'plate',
        ...size,
      }),
    ),
  );
  const cases = forBending(loads);
  const bending = { s: spacing, l: span, load_cases: rowsOf(cases), t_p_req, ...size };
  return [jobOf(stiffenerCheck, model, cases, bending), ...buckling];
}

/** A member worked through the single checks; buckling once for each case that can govern. Throws CannotCompute. */
export const memberJobs = (model: SectionModel, member: Member): Worked[] =>
  isPanel(member)
    ? [thicknessOf(model, member), ...panelBuckling(model, member)]
    : longitudinalJobs(model, member).map(work);
