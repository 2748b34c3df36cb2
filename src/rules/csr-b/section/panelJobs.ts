import { t } from '../../../calc';
import { roundTo } from '../../../calc/expression/functions';
import { greatestBy } from '../../../hull/lists';
import type { Panel } from '../../../hull/members';
import { distance } from '../../../hull/plane';
import { isOutside, type PlateRole } from '../../../hull/section';
import { FLATTEST } from '../../common/curvedPanel';
import { type MemberJob, memberJob, notCovered } from '../../hull/survey';
import { plate as plateCheck } from '../scantlings/plate';
import { plateBuckling } from '../scantlings/plateBuckling';
import { curvedBuckling } from './curvedBuckling';
import { compressed, compressionOf, rowsOf } from './loadCases';
import type { PointLoad } from './memberLoads';
import type { SectionModel } from './model';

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

const UNDESCRIBED = t(
  'Give the plate its role and what lies on each side.',
  '板の部材種別と両側の区画を入力してください。',
);
const APART = t(
  'This curved panel does not pass the buckling check here, and is left to another.',
  'この曲面パネルはここでの座屈評価に適合しませんが、別途評価するものとしています。',
);
const MINIMUM = t('Minimum thickness', '最小板厚');
const ADJACENT = t('Adjacent shell plating', '隣接する外板の板厚');

/** The panel as the plate check names it. Throws for one that is not covered. */
function kindOf({ plate, left, right, supports }: Panel): string {
  if (!plate.role || !left || !right) throw notCovered(UNDESCRIBED);
  const kind = KINDS[plate.role];
  if (!kind) throw notCovered(t('Plating of this role is not covered.', 'この部材種別の板は対象外です。'));
  if (supports.includes('free'))
    throw notCovered(t('A panel with a free edge is not covered.', '自由縁をもつパネルは対象外です。'));
  return kind;
}

const isBare = ({ supports }: Panel) => supports.every((support) => support === 'plating');

function adjacentThickness({ panels }: SectionModel, { plate, edges }: Panel): number | undefined {
  if (plate.role !== 'keel' && plate.role !== 'bilge') return undefined;
  const ends = [...edges, { y: plate.y1, z: plate.z1 }, { y: plate.y2, z: plate.z2 }];
  const near = panels
    .filter((other) => other.plate.role === 'bottom' || other.plate.role === 'side')
    .filter(({ line }) => line.some((point) => ends.some((end) => distance(point, end) < 2)));
  return near.length > 0 ? Math.max(...near.map((other) => other.plate.t - other.plate.t_c)) : undefined;
}

const forPressure = (t_pressure = 0) => roundTo(t_pressure, 0.5);

export const thicknessReading = (t_c: number): Pick<MemberJob, 'strength' | 'required'> => ({
  strength: ({ t_pressure, t_net }) => t_net && forPressure(t_pressure) / t_net,
  required({ t_req, t_pressure, t_adjacent = 0 }) {
    if (t_req === undefined) return undefined;
    if (t_adjacent > t_req) return { t: t_adjacent + t_c, by: ADJACENT };
    return { t: t_req + t_c, by: forPressure(t_pressure) < t_req ? MINIMUM : undefined };
  },
});

/** The plate check's inputs, but for the loads. */
export function panelInputs(panel: Panel, model: SectionModel) {
  const { plate, breadth, span, edges } = panel;
  const kind = kindOf(panel);
  const { L, B, T_SC } = model.settings.ship;
  const heights = edges.map(({ z }) => z);
  const isTransverse = breadth > span || (kind === 'bilge' && !!plate.radius && isBare(panel));
  return {
    L,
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
    t_net: plate.t - plate.t_c,
    t_adjacent: adjacentThickness(model, panel),
  };
}

export function thicknessJobs(panel: Panel, model: SectionModel): MemberJob[] {
  const inputs = panelInputs(panel, model);
  const loads = model.bendingCases(panel);
  return [
    memberJob(plateCheck, { load_cases: rowsOf(loads), ...inputs }, { loads, ...thicknessReading(panel.plate.t_c) }),
  ];
}

const flatStrength: MemberJob['strength'] = ({ eta = 0, u_x = 0, u_y = 0, u_tau = 0 }) =>
  Math.max(eta, u_x, u_y, u_tau);

function flatBucklingJobs(panel: Panel, model: SectionModel): MemberJob[] {
  const { plate, breadth, span } = panel;
  return model.panelBucklingCases(panel).map((pair) => {
    const load = greatestBy(pair, ({ sigma_C }) => sigma_C);
    const sigma = compressionOf(load);
    const psi = sigma > 0 ? Math.max(-1, Math.min(pair[0].sigma_C, pair[1].sigma_C) / sigma) : 1;
    const isAcross = breadth > span;
    return memberJob(
      plateBuckling,
      {
        L: model.settings.ship.L,
        a: 1000 * Math.max(breadth, span),
        b: 1000 * Math.min(breadth, span),
        t_net: plate.t - plate.t_c,
        R_eH: plate.R_eH,
        source: 'girder',
        sigma_x: isAcross ? 0 : sigma,
        psi_x: isAcross ? 1 : psi,
        sigma_y: isAcross ? sigma : 0,
        psi_y: isAcross ? psi : 1,
        tau: model.shearIn(panel),
      },
      { loads: [compressed(load)], strength: flatStrength },
    );
  });
}

/** The rule takes the pressure at the middle of the arc and the greatest stress; both are sought at the edges too. */
function curvedBucklingJobs(panel: Panel, model: SectionModel, R: number): MemberJob[] {
  const { plate, span, edges, at } = panel;
  const loads = [...edges, at].flatMap((point) => model.loadsAt(panel, point));
  const isShell = isOutside(panel.left?.name ?? '') || isOutside(panel.right?.name ?? '');
  const hoopPressure = (load: PointLoad) => (isShell ? load.p_outside : load.p);
  return model.frontOf(loads, hoopPressure, compressionOf).map((load) =>
    memberJob(
      curvedBuckling,
      {
        L: model.settings.ship.L,
        d: 1000 * span,
        R,
        t_net: plate.t - plate.t_c,
        R_eH: plate.R_eH,
        single_field: isBare(panel),
        sigma_x: compressionOf(load),
        tau: model.shearIn(panel),
        p: hoopPressure(load),
      },
      {
        loads: [{ ...compressed(load), p: hoopPressure(load) }],
        apart: model.settings.curvedApart ? APART : undefined,
      },
    ),
  );
}

/** A curved panel need not be taken as weaker than it would be if flat (6/3, Table 3, note 1). */
export function panelBucklingJobs(panel: Panel, model: SectionModel): MemberJob[] {
  kindOf(panel);
  const { radius, t, t_c } = panel.plate;
  const flat = flatBucklingJobs(panel, model);
  if (!radius || (1000 * radius) / (t - t_c) > FLATTEST) return flat;
  const curved = curvedBucklingJobs(panel, model, 1000 * radius);
  const pass = (jobs: MemberJob[]) =>
    jobs.every(({ check, inputs }) => model.nested.attempt(check, inputs).status === 'pass');
  return !pass(curved) && pass(flat) ? flat : curved;
}
