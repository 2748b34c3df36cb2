import { type Text, t } from '../calc/text';
import type { ProfileSize } from './profile';

// The midship section as the project file holds it. Coordinates are in m: y from the centreline, z from the
// baseline. "Left" and "right" are as seen walking from a plate's point 1 to point 2, with y to the right and z up.

export const FRAMINGS = ['longitudinal', 'transverse'] as const;
export type Framing = (typeof FRAMINGS)[number];

export const SIDES = ['left', 'right'] as const;
export type Side = (typeof SIDES)[number];

export const ROLE_LABELS = {
  keel: t('Keel', '平板竜骨'),
  bottom: t('Bottom', '船底外板'),
  bilge: t('Bilge', 'ビルジ外板'),
  side: t('Side shell', '船側外板'),
  'sheer-strake': t('Sheer strake', '舷側厚板'),
  deck: t('Strength deck', '強力甲板'),
  'lower-deck': t('Lower deck', '下層甲板'),
  'inner-bottom': t('Inner bottom', '内底板'),
  'inner-side': t('Inner side', '内殻縦通隔壁'),
  hopper: t('Hopper plating', 'ホッパ斜板'),
  topside: t('Topside tank plating', 'トップサイドタンク斜板'),
  girder: t('Girder', '縦桁'),
  stringer: t('Stringer', '水平桁'),
  bulkhead: t('Longitudinal bulkhead', '縦通隔壁'),
  coaming: t('Hatch coaming', 'ハッチコーミング'),
  other: t('Other', 'その他'),
} as const satisfies Record<string, Text>;
export type PlateRole = keyof typeof ROLE_LABELS;
export const PLATE_ROLES = Object.keys(ROLE_LABELS) as PlateRole[];

export const COMPARTMENT_LABELS = {
  ballast: t('Ballast tank', 'バラストタンク'),
  'cargo-hold': t('Cargo hold', '貨物倉'),
  'container-hold': t('Container hold', 'コンテナ倉'),
  'cargo-oil': t('Cargo oil tank', '貨物油タンク'),
  fuel: t('Fuel oil tank', '燃料油タンク'),
  'lube-oil': t('Lubricating oil tank', '潤滑油タンク'),
  'fresh-water': t('Fresh water tank', '清水タンク'),
  void: t('Void space', '空所'),
  dry: t('Dry space', '乾燥区画'),
  accommodation: t('Accommodation', '居住区'),
} as const satisfies Record<string, Text>;
export type CompartmentKind = keyof typeof COMPARTMENT_LABELS;
export const COMPARTMENT_KINDS = Object.keys(COMPARTMENT_LABELS) as CompartmentKind[];

/** What a plate may face other than a compartment. No compartment may take these names. */
export const OUTSIDE_LABELS = { sea: t('Sea', '海水'), atmosphere: t('Atmosphere', '大気') } as const;
export type Outside = keyof typeof OUTSIDE_LABELS;
export const isOutside = (name: string): name is Outside => name === 'sea' || name === 'atmosphere';

export interface Plate {
  name: string;
  /** The mid-thickness line, m. */
  y1: number;
  z1: number;
  y2: number;
  z2: number;
  /** Gross thickness and corrosion addition, mm. */
  t: number;
  t_c: number;
  R_eH: number;
  framing: Framing;
  /** m: between transverse webs, or the frame spacing when transversely framed. */
  span: number;
  /** m. The plate is then the shorter arc between its points, bulging away from the middle of the section. */
  radius?: number;
  role?: PlateRole;
  /** A compartment's name, "sea" or "atmosphere". It names the space on that side, as a mark in it does. */
  left?: string;
  right?: string;
  /** An opening, or not continuous: it and its stiffeners carry no hull girder load, but still have mass. */
  nonEffective?: boolean;
  /**
   * For a centreline plate of a symmetric section, which otherwise parts a compartment from its mirror image.
   * Any other plate is non-tight just when it has the same compartment on both sides.
   */
  nonTight?: boolean;
  /** Sizing leaves it as it is. */
  locked?: boolean;
}

/** Equal stiffeners at equal spacing. Sizes are gross, mm. */
export interface StiffenerRow extends ProfileSize {
  plate: string;
  /** mm along the plate from its first point. */
  first: number;
  /** mm; a file may leave it out for a single stiffener, and it then reads as 0. */
  spacing: number;
  count: number;
  side: Side;
  /** A catalogue bulb such as "HP300x12". A file may then leave out type, h_w and t_w: the catalogue decides them. */
  profile?: string;
  t_c: number;
  R_eH: number;
  /** Sizing leaves it as it is. */
  locked?: boolean;
}

/**
 * The transverse frames of a side, at the frame spacing of their plate. They run from that plate over the transversely
 * framed plates in line with it, and carry no hull girder load. Sizes are gross, mm.
 */
export interface FrameRow extends ProfileSize {
  plate: string;
  profile?: string;
  t_c: number;
  R_eH: number;
  /** Web depth and thickness of the lower and the upper bracket. */
  h_LB?: number;
  t_LB?: number;
  h_UB?: number;
  t_UB?: number;
}

/** Says which compartment the space round a point is, m. */
export interface SpaceMark {
  compartment: string;
  y: number;
  z: number;
}

/** Its breadth, height and outline come from the spaces that bear its name. */
export interface Compartment {
  name: string;
  kind: CompartmentKind;
  /** l_H, m. */
  length?: number;
  /** Of the liquid or the bulk cargo, t/m³. */
  density?: number;
  /** m, where the top is higher than the section shows (a hatch coaming, a trunk). */
  z_top?: number;
  /** Height of the air pipe above the top, m. */
  d_AP?: number;
  /** Setting of the pressure relief valve, bar. */
  P_PV?: number;
  /** Cargo mass M of a hold, t. Without it the hold is full. */
  cargoMass?: number;
  /** ψ, degrees. */
  reposeAngle?: number;
  /** A hold that is flooded in heavy ballast. */
  ballastHold?: boolean;
  /** Ballast is exchanged by the flow-through method. Blank: it is, in a ballast tank or ballast hold. */
  flowThrough?: boolean;
  heated?: boolean;
  /** A hold with a continuous wooden ceiling. */
  woodenCeiling?: boolean;
}

export interface Section {
  /** By which items refer to it. */
  name?: string;
  /** From the aft end of L, m. Its items take their loads there. */
  x?: number;
  /** Only y ≥ 0 is given. A centreline plate has its full thickness and counts once, as do its stiffeners. */
  symmetric: boolean;
  plates: Plate[];
  stiffeners: StiffenerRow[];
  frames?: FrameRow[];
  compartments?: Compartment[];
  spaces?: SpaceMark[];
}

export const SECTION_TABLES = ['plates', 'stiffeners', 'frames', 'compartments', 'spaces'] as const;
export type SectionTable = (typeof SECTION_TABLES)[number];
