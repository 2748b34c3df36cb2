import { t } from '../../calc/text';
import type { ProfileSize } from '../profile';
import type { Compartment, FrameRow } from '../section';
import { LABELS, REASONS } from './labels';
import { assemble, at, flat, intervals, type Strake, scaler, tee } from './strakes';
import { defineTemplate, parameter } from './template';

const [HOLD, DUCT, DOUBLE_BOTTOM, TOPSIDE] = ['Hold', 'Pipe duct', 'Double bottom tank', 'Topside tank'];
const TOPSIDE_SLOPE = Math.tan(Math.PI / 6);
const HATCH_GIRDER_DEPTH = 0.8;

// The defaults are those of a Kamsarmax, the reference ship for the scantlings below.
const PARAMETERS = [
  parameter('L', LABELS.L, 'm', [90, 222, 350]),
  parameter('B', LABELS.B, 'm', [14, 32.26, 65]),
  parameter('D', LABELS.D, 'm', [8, 20, 32]),
  parameter('T_SC', LABELS.T_SC, 'm', [5, 14.4, 24]),
  parameter('h_DB', LABELS.h_DB, 'm', [1, 1.8, 3.5]),
  parameter('hopperBreadth', LABELS.hopperBreadth, 'm', [1.5, 4.2, 10]),
  parameter('hopperHeight', LABELS.hopperHeight, 'm', [2, 6, 13]),
  parameter('hatchBreadth', t('Hatch breadth', 'ハッチの幅'), 'm', [5, 15, 35]),
  parameter('bilgeRadius', LABELS.bilgeRadius, 'm', [0.5, 1.6, 4]),
  parameter('camber', LABELS.camber, 'm', [0, 0.6, 1.5]),
  parameter('spacing', LABELS.spacing, 'mm', [500, 820, 1100]),
  parameter('frameSpacing', LABELS.frameSpacing, 'm', [0.5, 0.85, 1.1]),
];
type Values = Record<(typeof PARAMETERS)[number]['key'], number>;

const topsideFoot = ({ B, D, camber, hatchBreadth }: Values): number =>
  D + camber - HATCH_GIRDER_DEPTH - ((B - hatchBreadth) / 2) * TOPSIDE_SLOPE;

const scalerFor = (ship: Values, load: number) => scaler(load, ship.spacing / 820, ship.frameSpacing / 0.85);

/** Floors stand at every third frame. */
function lowerHull(ship: Values): Strake[] {
  const { h_DB, hopperHeight, bilgeRadius: radius } = ship;
  const [half, spacing] = [ship.B / 2, ship.spacing / 1000];
  const [duct, toe] = [2 * spacing, half - ship.hopperBreadth];
  const [sea, cargo] = [scalerFor(ship, ship.T_SC / 14.4), scalerFor(ship, ship.D / 20)];
  const steel = { R_eH: 315, span: +(3 * ship.frameSpacing).toFixed(3) };
  const bars = (size: ProfileSize, side: 'left' | 'right' = 'left') => ({ size, side, t_c: 3 });

  const shell = { t: sea.t(18), t_c: 3, ...steel, left: DOUBLE_BOTTOM, right: 'sea' };
  const bottom = { role: 'bottom', ...shell, longitudinals: bars(sea.size(tee(300, 12, 120, 17))) } as const;
  const tankTop = {
    role: 'inner-bottom',
    t: cargo.t(23),
    t_c: 5.5,
    ...steel,
    left: HOLD,
    right: DOUBLE_BOTTOM,
    longitudinals: bars(cargo.size(tee(325, 12, 120, 17)), 'right'),
  } as const;
  const girder = (name: string, y: number, left: string, right: string, thickness: number): Strake => ({
    name,
    role: 'girder',
    from: at(y, 0),
    to: at(y, h_DB),
    t: cargo.t(thickness),
    t_c: 3,
    ...steel,
    left,
    right,
    longitudinals: left === right ? bars(cargo.size(flat(180, 14))) : bars(cargo.size(tee(250, 11, 90, 14)), 'right'),
  });
  const bays = intervals(duct, toe, 4.5 * spacing);
  return [
    { name: 'Keel', from: at(0, 0), to: at(duct, 0), ...bottom, role: 'keel', t: sea.t(19), left: DUCT },
    ...bays.map(([a, b], index) => ({ name: `Bottom ${index + 1}`, from: at(a, 0), to: at(b, 0), ...bottom })),
    { name: `Bottom ${bays.length + 1}`, from: at(toe, 0), to: at(half - radius, 0), ...bottom },
    { name: 'Bilge', role: 'bilge', from: at(half - radius, 0), to: at(half, radius), ...shell, radius },
    { name: 'Lower side', from: at(half, radius), to: at(half, hopperHeight), ...bottom, role: 'side', t: sea.t(17) },
    { name: 'Duct top', from: at(0, h_DB), to: at(duct, h_DB), ...tankTop, right: DUCT },
    ...bays.map(([a, b], index) => ({
      name: `Inner bottom ${index + 1}`,
      from: at(a, h_DB),
      to: at(b, h_DB),
      ...tankTop,
    })),
    { name: 'Hopper', from: at(toe, h_DB), to: at(half, hopperHeight), ...tankTop, role: 'hopper', t: cargo.t(20) },
    { ...girder('Centre girder', 0, DUCT, DUCT, 15), nonTight: true },
    girder('Duct side', duct, DUCT, DOUBLE_BOTTOM, 16),
    ...bays.map(([, y], index) => girder(`Girder ${index + 1}`, y, DOUBLE_BOTTOM, DOUBLE_BOTTOM, 14)),
  ];
}

/** Webs in the topside tank stand at every fourth frame. */
function upperHull(ship: Values): Strake[] {
  const { D, camber, frameSpacing } = ship;
  const [half, hatch, foot] = [ship.B / 2, ship.hatchBreadth / 2, topsideFoot(ship)];
  const { t: plate, size } = scalerFor(ship, ship.L / 222);
  const steel = { t_c: 4, R_eH: 355, span: +(4 * frameSpacing).toFixed(3) };
  const bars = (profile: ProfileSize, atStart = false) =>
    ({ size: size(profile), side: 'left', t_c: 4, atStart }) as const;
  const [footOfTank, seam, gunwale] = [at(half, foot), at(half, (foot + 2 * D) / 3), at(half, D)];
  const [hatchEdge, girderFoot] = [at(hatch, D + camber), at(hatch, D + camber - HATCH_GIRDER_DEPTH)];
  const wall = (right: string) => ({ ...steel, left: TOPSIDE, right });
  return [
    {
      name: 'Side',
      role: 'side',
      from: at(half, ship.hopperHeight),
      to: footOfTank,
      t: plate(20),
      ...steel,
      framing: 'transverse',
      span: frameSpacing,
      left: HOLD,
      right: 'sea',
    },
    {
      name: 'Upper side',
      role: 'side',
      from: footOfTank,
      to: seam,
      t: plate(18),
      ...wall('sea'),
      longitudinals: bars(tee(275, 12, 100, 16)),
    },
    {
      name: 'Sheer strake',
      role: 'sheer-strake',
      from: seam,
      to: gunwale,
      t: plate(22),
      ...wall('sea'),
      longitudinals: bars(tee(275, 12, 120, 18), true),
    },
    {
      name: 'Deck',
      role: 'deck',
      from: gunwale,
      to: hatchEdge,
      t: plate(26),
      ...wall('atmosphere'),
      longitudinals: bars(tee(300, 15, 150, 22)),
    },
    { name: 'Hatch side girder', role: 'topside', from: hatchEdge, to: girderFoot, t: plate(22), ...wall(HOLD) },
    {
      name: 'Topside',
      role: 'topside',
      from: girderFoot,
      to: footOfTank,
      t: plate(18),
      ...wall(HOLD),
      longitudinals: bars(tee(300, 12, 120, 18)),
    },
  ];
}

/** From the hopper to the topside tank. */
function sideFrames(ship: Values): FrameRow {
  const span = Math.max(topsideFoot(ship) - ship.hopperHeight, ship.D / 4);
  const size = scaler(ship.T_SC / 14.4, ship.frameSpacing / 0.85, span / 8.8).size(tee(500, 15, 180, 22));
  const t_w = Math.max(size.t_w, Math.ceil(1.5 * (7 + 0.03 * ship.L)) / 2 + 4.5);
  const brackets = { h_LB: Math.round(1.6 * size.h_w), t_LB: t_w + 2, h_UB: Math.round(1.6 * size.h_w), t_UB: t_w };
  return { plate: 'Side', ...size, t_w, t_c: 4.5, R_eH: 355, ...brackets };
}

/** The hold carries ore in alternate loading. Every air pipe ends 0.76 m above the deck. */
function compartments({ L, B, D, hopperHeight }: Values): Compartment[] {
  const length = +(0.115 * L).toFixed(1);
  return [
    {
      name: HOLD,
      kind: 'cargo-hold',
      length,
      density: 3,
      cargoMass: Math.round(1.3 * length * B * D),
      reposeAngle: 35,
    },
    { name: DOUBLE_BOTTOM, kind: 'ballast', length, d_AP: +(D + 0.76 - hopperHeight).toFixed(2) },
    { name: TOPSIDE, kind: 'ballast', length, d_AP: 0.76 },
    { name: DUCT, kind: 'void', length },
  ];
}

export const bulkCarrier = defineTemplate({
  id: 'bulk-carrier',
  title: t('Single side bulk carrier', '単船側ばら積貨物船'),
  parameters: PARAMETERS,
  fits: (ship) => [
    { key: 'T_SC', atMost: ship.D - 1, reason: REASONS.freeboard },
    { key: 'hopperBreadth', atMost: ship.B / 2 - (3 * ship.spacing) / 1000, reason: REASONS.innerBottom },
    { key: 'hopperHeight', atLeast: ship.h_DB + 1, reason: REASONS.hopperAboveTankTop },
    {
      key: 'hopperHeight',
      atMost: topsideFoot(ship) - 1.5,
      reason: t('to stay below the topside tank', 'トップサイドタンクより下に収めるため'),
    },
    {
      key: 'hatchBreadth',
      atMost: ship.B - 5,
      reason: t('to leave room for the topside tanks', 'トップサイドタンクの幅を確保するため'),
    },
    {
      key: 'bilgeRadius',
      atMost: Math.min(ship.hopperBreadth, ship.hopperHeight) - 0.5,
      reason: REASONS.bilgeInHopper,
    },
    { key: 'camber', atMost: (ship.B - ship.hatchBreadth) / 16, reason: REASONS.camber },
  ],
  draw: (ship) => ({
    ...assemble([...lowerHull(ship), ...upperHull(ship)], ship.spacing, compartments(ship)),
    frames: [sideFrames(ship)],
  }),
});
