import { num, t } from '../../../calc';
import type { Bay } from '../../../hull/geometry/types';
import { greatestBy, itemAt, sum } from '../../../hull/lists';
import { baysByStrip, type Longitudinal, type Panel } from '../../../hull/members';
import type { Point } from '../../../hull/plane';
import type { StripFlow } from '../../../hull/shearFlow';
import {
  type Ground,
  isFrame,
  isPanel,
  type Member,
  type MemberJob,
  memberJob,
  type SectionRules,
  workLoad,
} from '../../hull/survey';
import { yielding } from '../girder/yielding';
import { plateBuckling } from '../scantlings/plateBuckling';
import { stiffenerBuckling } from '../scantlings/stiffenerBuckling';
import {
  curvatureOf,
  edgeStresses,
  greatestStress,
  otherSteelFactor,
  platingOf,
  profileOf,
  shapeOf,
  steelInputs,
  verticalStress,
} from './members';
import { netFlow, s11aCorrosion } from './netSection';
import { staticPressures } from './staticPressure';

interface Settings {
  /** Net50. */
  z_n: number;
  I_y: number;
  /** M is hogging positive; Q is a magnitude. */
  cases: { name: string; M: number; Q: number }[];
  T_SC: number;
  k_other?: number;
}

interface Model extends Settings {
  ground: Ground;
  flows: StripFlow[];
  bays: Bay[];
  /** By strip, as they are found. */
  reductions: Map<number, number>;
}

const compression =
  ({ z_n, I_y }: Model, M: number) =>
  ({ z }: Point) =>
    (M * (z_n - z)) / (1000 * I_y);

const greatestMoment = ({ cases }: Model) => Math.max(...cases.map(({ M }) => Math.abs(M)));
const netThickness = ({ plate }: Panel) => plate.t - plate.t_c;

/** Shear stress for 1 kN at its peak in the panel, and at its middle. The flow varies as a parabola. */
function unitShear({ flows }: Model, { strip, plate }: Panel) {
  const { start, mean, end, peak } = itemAt(flows, strip);
  const t_net50 = plate.t - plate.t_c / 2;
  return { peak: peak / t_net50, middle: Math.abs(1.5 * mean - (start + end) / 4) / t_net50 };
}

function bendingJobs(member: Panel | Longitudinal, R_eH: number, model: Model): MemberJob[] {
  if (member.plate.nonEffective) return [];
  const sigma_HG = greatestStress(member, model, greatestMoment(model));
  const { name, M } = greatestBy(model.cases, ({ M }) => Math.abs(M));
  const sigma_X = Math.sign(M * (member.at.z - model.z_n)) * sigma_HG;
  const inputs = { action: 'bending', sigma_HG, ...steelInputs(R_eH, model.k_other) };
  return [memberJob(yielding, inputs, { loads: [{ name, sigma_X }] })];
}

function shearJobs(panel: Panel, model: Model): MemberJob[] {
  if (panel.plate.nonEffective) return [];
  const { name, Q } = greatestBy(model.cases, ({ Q }) => Q);
  const tau = Q * unitShear(model, panel).peak;
  const inputs = { action: 'shear', tau, ...steelInputs(panel.plate.R_eH, model.k_other) };
  return [memberJob(yielding, inputs, { loads: [{ name }] })];
}

/** Other plating on an edge is given no credit: the rule does not say when a girder is of high rigidity. */
function longEdges({ ground: { geometry }, bays }: Model, { strip, supports }: Panel) {
  const { start, end } = itemAt(bays, strip);
  const [one, other] = [start, end].map((node, index) => {
    const [stiffener] = itemAt(geometry.nodes, node).stiffeners;
    if (supports[index] === 'plating' || stiffener === undefined) return { type: 'sniped' };
    const { type, t_w, t_c } = itemAt(geometry.stiffeners, stiffener).source;
    return { type, t_w_net: t_w - t_c };
  });
  const first = { edges: one?.type, t_w_net: one?.t_w_net };
  const areAlike = one?.type === other?.type && one?.t_w_net === other?.t_w_net;
  return areAlike ? first : { ...first, edges_2: other?.type, t_w_net_2: other?.t_w_net };
}

/** Across a seam, thicker plating counts for less breadth (Annex 2, 1.2.1), and the weaker steel holds throughout. */
function acrossSeams({ ground, bays }: Model, panel: Panel) {
  const parts = itemAt(bays, panel.strip).parts.map(({ strip }) => {
    const { from, to } = itemAt(ground.geometry.strips, strip);
    return { part: strip === panel.strip ? panel : itemAt(ground.panels, strip), breadth: 1000 * (to - from) };
  });
  const share = (part: Panel) => Math.min(1, netThickness(panel) / netThickness(part)) ** 1.5;
  return {
    b: Math.min(
      1000 * panel.span,
      sum(parts, ({ part, breadth }) => breadth * share(part)),
    ),
    R_eH: Math.min(...parts.map(({ part }) => part.plate.R_eH)),
  };
}

function panelInputs(model: Model, panel: Panel) {
  const shape = shapeOf(panel);
  const own = { ...shape, ...curvatureOf(model.ground, panel), t_net: netThickness(panel), R_eH: panel.plate.R_eH };
  if (shape.framing === 'transverse' || shape.free_edge) return own;
  return { ...own, ...acrossSeams(model, panel), ...longEdges(model, panel) };
}

function panelJobs(panel: Panel, model: Model): MemberJob[] {
  if (panel.plate.nonEffective) return [];
  const inputs = panelInputs(model, panel);
  const loads = model.cases.map(({ name, M, Q }) => ({
    name,
    tau: Q * unitShear(model, panel).middle,
    ...edgeStresses(panel.edges, compression(model, M)),
  }));
  // A case in tension matters only for its shear.
  const matters = (load: (typeof loads)[number]) =>
    load.sigma_HG >= 0 || !loads.some(({ sigma_HG, tau }) => sigma_HG >= 0 && tau >= load.tau);
  return loads
    .filter(matters)
    .map(({ name, sigma_HG, psi, tau }) =>
      memberJob(
        plateBuckling,
        { ...inputs, sigma_HG: Math.max(sigma_HG, 0), psi: inputs.free_edge ? undefined : psi, tau },
        { loads: [{ name, sigma_X: -sigma_HG }] },
      ),
    );
}

/** The share of a panel's breadth that still carries a uniform stress once it has buckled: C_x of Table 2. */
function reductionOf(model: Model, panel: Panel): number {
  const known = model.reductions.get(panel.strip);
  if (known !== undefined) return known;
  const inputs = { ...panelInputs(model, panel), radius: undefined, single_field: undefined, sigma_HG: 0, tau: 0 };
  const { sigma_c = 0 } = workLoad(model.ground.nested, plateBuckling, inputs).values;
  model.reductions.set(panel.strip, sigma_c / inputs.R_eH);
  return sigma_c / inputs.R_eH;
}

function longitudinalJobs(longitudinal: Longitudinal, model: Model): MemberJob[] {
  const { plate, source, at } = longitudinal;
  if (plate.nonEffective) return [];
  const beside = platingOf(model.ground, longitudinal);
  const mean = (value: (side: (typeof beside)[number]) => number) => sum(beside, value) / beside.length;
  const s = mean(({ b }) => b);
  const member = {
    ...profileOf(longitudinal),
    t_c: source.t_c,
    R_eH: source.R_eH,
    ends: 'fixed',
    s,
    l: 1000 * longitudinal.span,
    t_p: mean(({ panel }) => panel.plate.t),
    t_c_p: mean(({ panel }) => panel.plate.t_c),
    R_eH_p: Math.min(...beside.map(({ panel }) => panel.plate.R_eH)),
    b_eff1: Math.min(
      s,
      mean(({ panel, b }) => reductionOf(model, panel) * b),
    ),
  };
  const unitTau = Math.max(...beside.map(({ panel }) => unitShear(model, panel).peak));
  const loads = model.cases.map(({ name, M, Q }) => ({ name, sigma: compression(model, M)(at), tau: Q * unitTau }));
  const pressures = staticPressures(model.ground, longitudinal, model.T_SC);
  return model.ground
    .frontOf(
      loads,
      ({ sigma }) => sigma,
      ({ tau }) => tau,
    )
    .flatMap(({ name, sigma, tau }) =>
      pressures.map((pressure) =>
        memberJob(
          stiffenerBuckling,
          { ...member, ...pressure, sigma_x: Math.max(sigma, 0), tau },
          { loads: [{ name, p: pressure.p, sigma_X: -sigma }] },
        ),
      ),
    );
}

function greatestCompression(member: Member, model: Model): number {
  if (isFrame(member) || member.plate.nonEffective) return 0;
  const points = isPanel(member) ? member.edges : [member.at];
  return Math.max(...model.cases.flatMap(({ M }) => points.map(compression(model, M))));
}

export const s11aRules: SectionRules<Settings, Model> = {
  memberChecks: [yielding, plateBuckling, stiffenerBuckling],
  corrosion: s11aCorrosion,
  girderOnly: true,
  requirements: {
    bending: {
      label: t('Yield in bending', '曲げによる降伏'),
      sizeless: true,
      panel: (panel, model) => bendingJobs(panel, panel.plate.R_eH, model),
      longitudinal: (longitudinal, model) => bendingJobs(longitudinal, longitudinal.source.R_eH, model),
    },
    shear: { label: t('Shear', 'せん断'), panel: shearJobs },
    buckling: { label: t('Buckling', '座屈'), panel: panelJobs, longitudinal: longitudinalJobs },
  },
  settings: (scope) => ({
    z_n: scope.num('z_n'),
    I_y: scope.num('I_y'),
    cases: [
      { name: 'HOG', M: scope.num('M_hog'), Q: scope.num('Q_hog') },
      { name: 'SAG', M: -scope.num('M_sag'), Q: scope.num('Q_sag') },
    ],
    T_SC: scope.num('T_SC'),
    k_other: otherSteelFactor(scope),
  }),
  prepare: (ground, settings) => ({
    ...settings,
    ground,
    flows: netFlow(ground.geometry),
    bays: baysByStrip(ground.geometry),
    reductions: new Map(),
  }),
  columns: {
    sigma_C: {
      field: num('N/mm²', t('Greatest compressive stress, net50', '圧縮応力の最大値（net50）'), {
        signed: true,
        sign: 'compression-positive',
        scantling: 'net50',
      }),
      of: greatestCompression,
    },
    sigma_V: { field: verticalStress, of: (member, model) => greatestStress(member, model, greatestMoment(model)) },
  },
};
