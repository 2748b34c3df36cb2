import { t } from '../../../calc';
import { itemAt, sum } from '../../../hull/lists';
import type { Facing, Longitudinal, Panel } from '../../../hull/members';
import type { Point } from '../../../hull/plane';
import { type SectionProperties, sectionProperties } from '../../../hull/properties';
import { type StripFlow, shearFlow } from '../../../hull/shearFlow';
import { type Ground, type MemberJob, memberJob, type SectionRules } from '../../hull/survey';
import { shear } from '../girder/shear';
import { deductionFor } from '../scantlings/deductions';
import { elasticBuckling } from '../scantlings/elasticBuckling';
import {
  compartmentAt,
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

interface Settings {
  /** Gross. */
  z_n: number;
  I_y: number;
  /** Magnitudes. */
  M_hog: number;
  M_sag: number;
  Q: number;
  frames: string;
  k_other?: number;
}

interface Model extends Settings {
  ground: Ground;
  flows: StripFlow[];
  net50: SectionProperties;
}

/** Sagging compresses what lies above the neutral axis, and hogging what lies below. */
const casesOf = ({ z_n, I_y, M_hog, M_sag }: Model) => [
  { name: 'HOG', compressionAt: ({ z }: Point) => (M_hog * (z_n - z)) / (1000 * I_y) },
  { name: 'SAG', compressionAt: ({ z }: Point) => (M_sag * (z - z_n)) / (1000 * I_y) },
];

function deductionOf({ ground }: Model, slope: number, sides: (Facing | undefined)[]) {
  const spaces = sides.flatMap((side) => compartmentAt(ground, side) ?? []);
  const wet = spaces.filter(({ kind, ballastHold }) => kind === 'ballast' || kind === 'cargo-oil' || ballastHold);
  const inBulkHold = spaces.some(({ kind }) => kind === 'cargo-hold');
  return deductionFor(slope, wet.length, inBulkHold);
}

const unitFlow = ({ flows }: Model, { strip }: Panel) => itemAt(flows, strip).peak;

function shearJobs(panel: Panel, model: Model): MemberJob[] {
  if (panel.plate.nonEffective) return [];
  const { t, R_eH } = panel.plate;
  const q_v = unitFlow(model, panel);
  return [memberJob(shear, { Q: model.Q, q_v, t_p: t, ...steelInputs(R_eH, model.k_other) })];
}

function panelJobs(panel: Panel, model: Model): MemberJob[] {
  const { t, R_eH, nonEffective } = panel.plate;
  if (nonEffective) return [];
  const shape = shapeOf(panel);
  const plate = {
    member: 'plate',
    ...shape,
    ...curvatureOf(model.ground, panel),
    ...steelInputs(R_eH, model.k_other),
    edges: shape.framing === 'transverse' && !shape.free_edge ? model.frames : undefined,
    t_p: t,
    deduct_p: deductionOf(model, panel.slope, [panel.left, panel.right]),
    tau: (model.Q * unitFlow(model, panel)) / t,
  };
  return casesOf(model)
    .map(({ name, compressionAt }) => ({ name, ...edgeStresses(panel.edges, compressionAt) }))
    .filter(({ sigma_HG }) => sigma_HG >= 0)
    .map(({ name, sigma_HG, psi }) =>
      memberJob(
        elasticBuckling,
        { ...plate, sigma_HG, psi: shape.free_edge ? undefined : psi },
        { loads: [{ name, sigma_X: -sigma_HG }] },
      ),
    );
}

function longitudinalJobs(longitudinal: Longitudinal, model: Model): MemberJob[] {
  const { plate, source, slope, at } = longitudinal;
  if (plate.nonEffective) return [];
  const beside = platingOf(model.ground, longitudinal);
  const plates = beside.map(({ panel }) => panel.plate);
  const around = longitudinal[longitudinal.side];
  const member = {
    member: 'longitudinal',
    ...profileOf(longitudinal),
    ...steelInputs(Math.min(source.R_eH, ...plates.map(({ R_eH }) => R_eH)), model.k_other),
    s: sum(beside, ({ b }) => b) / beside.length,
    l: 1000 * longitudinal.span,
    t_p: Math.min(...plates.map(({ t }) => t)),
    deduct_p: deductionOf(model, slope, [longitudinal.left, longitudinal.right]),
    deduct_w: deductionOf(model, 90 - slope, [around, around]),
    deduct_f: source.type === 'flat' ? undefined : deductionOf(model, slope, [around, around]),
  };
  return casesOf(model)
    .map(({ name, compressionAt }) => ({ name, sigma_HG: compressionAt(at) }))
    .filter(({ sigma_HG }) => sigma_HG >= 0)
    .map(({ name, sigma_HG }) =>
      memberJob(elasticBuckling, { ...member, sigma_HG }, { loads: [{ name, sigma_X: -sigma_HG }] }),
    );
}

export const s11Rules: SectionRules<Settings, Model> = {
  memberChecks: [shear, elasticBuckling],
  girderOnly: true,
  requirements: {
    shear: { label: t('Shear', 'せん断'), panel: shearJobs },
    buckling: { label: t('Buckling', '座屈'), panel: panelJobs, longitudinal: longitudinalJobs },
  },
  settings: (scope) => ({
    z_n: scope.num('z_n'),
    I_y: scope.num('I_y'),
    M_hog: scope.num('M_hog'),
    M_sag: scope.num('M_sag'),
    Q: scope.num('Q'),
    frames: scope.choice('frame_type'),
    k_other: otherSteelFactor(scope),
  }),
  prepare: (ground, settings) => ({
    ...settings,
    ground,
    flows: shearFlow(ground.geometry, 'gross'),
    net50: sectionProperties(ground.geometry, 'net50'),
  }),
  columns: {
    sigma_V: {
      field: verticalStress,
      of: (member, { net50, M_hog, M_sag }) => greatestStress(member, net50, Math.max(M_hog, M_sag)),
    },
  },
};
