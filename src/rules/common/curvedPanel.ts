import type { Formula } from '../../calc';

// The factors of a curved panel, which UR S11A (Annex 2, Table 3) and UR S35 (Table 4) share.
// They read `d`, the panel's length along the ship. `R` and `t` are the keys of its radius and net thickness.

/** The slenderest curved panel that the tables cover, as radius over net thickness. */
export const FLATTEST = 2500;

export const shorterThan = (factor: number, R: string, t = 't_net'): string =>
  `d / ${R} <= ${factor} * sqrt(${R} / ${t})`;

export const axialFactor = (R: string, t = 't_net'): Formula => [
  { when: shorterThan(0.5, R, t), expr: `1 + 2 * d^2 / (3 * ${R} * ${t})` },
  { expr: `max(0.267 * (3 - d / ${R} * sqrt(${t} / ${R})), 0.4) * d^2 / (${R} * ${t})` },
];

/** Reads the flag `single_field`. */
export const axialReduction = (lambda: string): Formula => [
  { when: 'single_field', expr: `min(1, 0.65 / ${lambda}^2)` },
  { when: `${lambda} <= 0.25`, expr: '1' },
  { when: `${lambda} <= 1`, expr: `1.233 - 0.933 * ${lambda}` },
  { when: `${lambda} <= 1.5`, expr: `0.3 / ${lambda}^3` },
  { expr: `0.2 / ${lambda}^2` },
];

export const shearFactor = (R: string, t = 't_net'): Formula => [
  { when: shorterThan(8.7, R, t), expr: `sqrt(3) * sqrt(28.3 + 0.67 * d^3 / (${R} * ${t})^1.5)` },
  { expr: `sqrt(3) * 0.28 * d^2 / (${R} * sqrt(${R} * ${t}))` },
];

export const hoopOrShearReduction = (lambda: string): Formula => [
  { when: `${lambda} <= 0.4`, expr: '1' },
  { when: `${lambda} <= 1.2`, expr: `1.274 - 0.686 * ${lambda}` },
  { expr: `0.65 / ${lambda}^2` },
];
