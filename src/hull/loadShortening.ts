import { type Profile, profileProperties, torsionalBuckling, withPlate } from './profile';
import { E } from './steel';

// Load-end shortening curves of CSR-B Ch 5 App 1 and CSR-T App A 2.3. Scantlings are net50 and compression is
// positive. ε is the strain over the element's yield strain.

/** A longitudinal with its plating. Lengths in mm, but the span l in m; R_p, R_s = plate and stiffener yield. */
export interface StiffenerElement {
  kind: 'stiffener';
  s: number;
  t_p: number;
  R_p: number;
  profile: Profile;
  R_s: number;
  l: number;
}

/** Transversely stiffened plating, in mm: s = frame spacing, `breadth` = the panel's full breadth in the section. */
export interface PlateElement {
  kind: 'plate';
  s: number;
  breadth: number;
  t_p: number;
  R_p: number;
}

export interface HardCornerElement {
  kind: 'hard-corner';
  R_p: number;
}

export type CurveElement = StiffenerElement | PlateElement | HardCornerElement;

/** CR1 beam column, CR2 torsional, CR3 flanged web, CR4 flat bar web, CR5 transversely stiffened plate. */
export type BucklingMode = 'CR1' | 'CR2' | 'CR3' | 'CR4' | 'CR5';
export type CurveMode = 'elastic-plastic' | BucklingMode;

/** `edge-in-bracket` keeps the edge function Φ inside the Johnson–Ostenfeld bracket. */
export type CurveVariant = 'plain' | 'edge-in-bracket';

const edgeFunction = (epsilon: number): number => Math.max(-1, Math.min(1, epsilon));

/** f(β): the share of a plate's breadth that stays effective. */
export const effectiveShare = (beta: number): number => (beta > 1.25 ? 2.25 / beta - 1.25 / beta ** 2 : 1);

const slenderness = (breadth: number, t: number, R: number, epsilon: number): number =>
  (breadth / t) * Math.sqrt((epsilon * R) / E);

export function johnsonOstenfeld(sigma_E: number, R: number, epsilon: number, variant: CurveVariant): number {
  if (sigma_E <= (R * epsilon) / 2) return sigma_E / epsilon;
  const phi = variant === 'edge-in-bracket' ? edgeFunction(epsilon) : 1;
  return R * (1 - (phi * R * epsilon) / (4 * sigma_E));
}

/** R_A: the yield stress averaged by area. */
export function averageYield(element: CurveElement): number {
  if (element.kind !== 'stiffener') return element.R_p;
  const { s, t_p, R_p, R_s, profile } = element;
  const [A_p, A_s] = [s * t_p, profile.h_w * profile.t_w + profile.b_f * profile.t_f];
  return (R_p * A_p + R_s * A_s) / (A_p + A_s);
}

/** Every term of a stiffener element's curves at ε > 0; areas in cm², I_E in cm⁴. CR3 or CR4 applies, never both. */
export function stiffenerTerms(element: StiffenerElement, epsilon: number, variant: CurveVariant = 'plain') {
  const { s, t_p, R_p, R_s, l, profile } = element;
  const { h_w, t_w, b_f, t_f } = profile;
  const J = (sigma_E: number, R: number) => johnsonOstenfeld(sigma_E, R, epsilon, variant);
  const alone = profileProperties(profile);
  const [A_s, A_p] = [alone.A, (s * t_p) / 100];
  const Phi = edgeFunction(epsilon);
  const beta = slenderness(s, t_p, R_p, epsilon);
  const b_E = effectiveShare(beta) * s;
  const b_E1 = beta > 1 ? s / beta : s;
  const sigma_CP = effectiveShare(beta) * R_p;

  const { I: I_E, NA: l_p } = withPlate(alone, b_E1, t_p);
  const l_s = alone.height + t_p / 10 - l_p;
  const [A_E, A_pE1] = [A_s + (b_E * t_p) / 100, (b_E1 * t_p) / 100];
  const R_B = (R_p * A_pE1 * l_p + R_s * A_s * l_s) / (A_pE1 * l_p + A_s * l_s);
  const sigma_E1 = ((Math.PI ** 2 * E * I_E) / (A_E * l ** 2)) * 1e-4;
  const { sigma_ET } = torsionalBuckling(profile, l * 1000, s, t_p);
  const beta_w = slenderness(h_w, t_w, R_s, epsilon);
  const A_web = (effectiveShare(beta_w) * h_w * t_w + b_f * t_f) / 100;
  const sigma_E4 = 160_000 * (t_w / h_w) ** 2;
  const withPlating = (force: number) => (Phi * (force + A_p * sigma_CP)) / (A_s + A_p);

  const CR1 = (Phi * J(sigma_E1, R_B) * A_E) / (A_s + A_p);
  const CR2 = withPlating(A_s * J(sigma_ET, R_s));
  const CR3 = withPlating(A_web * R_s);
  const CR4 = withPlating(A_s * J(sigma_E4, R_s));
  return {
    A_s,
    A_p,
    Phi,
    beta,
    b_E,
    b_E1,
    sigma_CP,
    I_E,
    A_E,
    R_B,
    sigma_E1,
    sigma_ET,
    beta_w,
    sigma_E4,
    CR1,
    CR2,
    CR3,
    CR4,
  };
}

/** The panel is narrower than its frame spacing, so it is loaded along its long side, which CR5 does not cover. */
export const isLengthwise = ({ s, breadth }: PlateElement): boolean => breadth < s;

/** q = frame spacing over the long side. */
export const aspectShare = ({ s, breadth }: PlateElement): number => Math.min(1, s / breadth);

/** The bracket of CR5 before it is held to 0–1. */
export const transverseBracket = (q: number, beta: number): number =>
  q * (2.25 / beta - 1.25 / beta ** 2) + 0.1 * (1 - q) * (1 + 1 / beta ** 2) ** 2;

/**
 * The terms of CR5 at ε > 0. `floored` says that the bracket was negative and was taken as 0.
 * A lengthwise panel takes f(β) of its breadth instead, as the plating between longitudinals does.
 */
export function plateTerms(element: PlateElement, epsilon: number) {
  const q = aspectShare(element);
  const beta = slenderness(Math.min(element.s, element.breadth), element.t_p, element.R_p, epsilon);
  const bracket = isLengthwise(element) ? effectiveShare(beta) : transverseBracket(q, beta);
  const CR5 = edgeFunction(epsilon) * element.R_p * Math.max(0, Math.min(1, bracket));
  return { q, beta, bracket, floored: bracket < 0, CR5 };
}

const BRACKET_SAMPLES = Array.from({ length: 555 }, (_, step) => (step + 1) / 1000);

/** Whether CR5's bracket is negative at some strain. It can be only below β = 1.25/2.25. */
export function reachesFloor(element: PlateElement): boolean {
  const q = aspectShare(element);
  return !isLengthwise(element) && q > 0.6 && BRACKET_SAMPLES.some((beta) => transverseBracket(q, beta) < 0);
}

/** The buckling curves that apply to an element; none for a hard corner. */
export function bucklingModes(element: CurveElement): BucklingMode[] {
  if (element.kind === 'stiffener') return ['CR1', 'CR2', element.profile.type === 'flat' ? 'CR4' : 'CR3'];
  return element.kind === 'plate' ? ['CR5'] : [];
}

/** Each curve that applies, in N/mm². In tension there is only the elastic-plastic one. */
export function modeStresses(
  element: CurveElement,
  epsilon: number,
  variant: CurveVariant = 'plain',
): { mode: CurveMode; sigma: number }[] {
  if (epsilon <= 0 || element.kind === 'hard-corner') {
    return [{ mode: 'elastic-plastic', sigma: edgeFunction(epsilon) * averageYield(element) }];
  }
  if (element.kind === 'plate') return [{ mode: 'CR5', sigma: plateTerms(element, epsilon).CR5 }];
  const terms = stiffenerTerms(element, epsilon, variant);
  const web = element.profile.type === 'flat' ? 'CR4' : 'CR3';
  return (['CR1', 'CR2', web] as const).map((mode) => ({ mode, sigma: terms[mode] }));
}

/** The lowest curve that applies, which the element follows. */
export const elementStress = (
  element: CurveElement,
  epsilon: number,
  variant: CurveVariant = 'plain',
): { mode: CurveMode; sigma: number } =>
  modeStresses(element, epsilon, variant).reduce((lowest, next) => (next.sigma < lowest.sigma ? next : lowest));
