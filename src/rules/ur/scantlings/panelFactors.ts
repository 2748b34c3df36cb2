import { type Formula, type FormulaStep, type Steps, sisterRule, t } from '../../../calc';
import { oneOf } from '../../common/conditions';
import { S11A } from '../ship/sources';

export const referenceStress = (thickness: string, breadth: string): FormulaStep => ({
  label: t('Reference elastic buckling stress', '参照応力'),
  unit: 'N/mm²',
  basis: S11A,
  expr: `pi^2 * E / (12 * (1 - 0.3^2)) * (${thickness} / ${breadth})^2`,
});

const EDGE_CONSTANTS = { flat: 0.1, bulb: 0.3, angle: 0.4, tee: 0.3 };

export const isProfile = (edge: string): string => oneOf(edge, Object.keys(EDGE_CONSTANTS));

/** F_long of Table 1 for a profile fixed at both ends. `edge` is the choice that names it. */
export const profileRestraint = (edge: string, t_w: string, t_p: string) =>
  Object.entries(EDGE_CONSTANTS).map(([type, c]) => ({
    when: `${edge} == "${type}"`,
    expr: `1 + ${c} * min(${t_w} / ${t_p}, 1)^3`,
  }));

export const edgeRestraint = (edge: string, t_w: string): Formula => [
  ...profileRestraint(edge, t_w, 't_net'),
  { when: `${edge} == "girder"`, expr: '1.4' },
  { expr: '1' },
];

const TERM = t('Auxiliary term, case 2', '補助係数（ケース 2）');
const PARTLY_TENSION = 'psi < 0 and psi >= 1 - 4 * alpha / 3';
const MOSTLY_TENSION = 'psi < 1 - 4 * alpha / 3';

/** The terms of K in case 2 of Table 2. */
export const transverseTerms: Steps = {
  beta: { label: TERM, unit: '-', basis: S11A, when: 'psi < 0', expr: '(1 - psi) / alpha' },
  omega: {
    label: TERM,
    unit: '-',
    basis: sisterRule('IACS UR S35'),
    when: 'psi < 0 and alpha > 1.5 and alpha >= 1 - psi and alpha < 3 * (1 - psi)',
    expr: 'min(3, alpha)',
    note: t(
      'UR S11A uses ω without defining it. UR S35 has the same table, and defines it so.',
      'S11A には ω の定義がありません。同じ表を持つ S35 の定義によります。',
    ),
  },
  f_1: {
    label: TERM,
    unit: '-',
    basis: S11A,
    when: `not (${MOSTLY_TENSION})`,
    signed: true,
    expr: [
      { when: 'psi >= 0 and alpha <= 6', expr: '(1 - psi) * (alpha - 1)' },
      { when: 'psi >= 0', expr: 'min(0.6 * (1 - 6 * psi / alpha) * (alpha + 14 / alpha), 14.5 - 0.35 / alpha^2)' },
      { when: 'alpha > 6 * (1 - psi)', expr: 'min(0.6 * (1 / beta + 14 * beta), 14.5 - 0.35 * beta^2)' },
      { when: 'alpha >= 3 * (1 - psi)', expr: '1 / beta - 1' },
      {
        when: 'alpha >= 1.5 * (1 - psi)',
        expr: '1 / beta - (2 - omega * beta)^4 - 9 * (omega * beta - 1) * (2 / 3 - beta)',
      },
      { when: 'alpha >= 1 - psi and alpha > 1.5', expr: '2 * (1 / beta - 16 * (1 - omega / 3)^4) * (1 / beta - 1)' },
      { when: 'alpha >= 1 - psi', expr: '2 * (1.5 / (1 - psi) - 1) * (1 / beta - 1)' },
      { expr: '0' },
    ],
  },
  f_4: { label: TERM, unit: '-', basis: S11A, when: PARTLY_TENSION, signed: true, expr: '(1.5 - min(1.5, alpha))^2' },
  f_2: {
    label: TERM,
    unit: '-',
    basis: S11A,
    when: PARTLY_TENSION,
    signed: true,
    expr: [
      { when: 'alpha >= 1.5 * (1 - psi)', expr: '0' },
      { when: 'alpha >= 1 - psi and alpha > 1.5', expr: '3 * beta - 2' },
      { when: 'alpha >= 1 - psi', expr: 'psi * (1 - 16 * f_4^2) / (1 - alpha)' },
      { expr: '1 + 2.31 * (beta - 1) - 48 * (4 / 3 - beta) * f_4^2' },
    ],
  },
  f_5: {
    label: TERM,
    unit: '-',
    basis: S11A,
    when: MOSTLY_TENSION,
    signed: true,
    expr: '9 / 16 * (1 + max(-1, psi))^2',
  },
  f_3: {
    label: TERM,
    unit: '-',
    basis: S11A,
    when: 'psi < 0',
    signed: true,
    expr: [
      { when: MOSTLY_TENSION, expr: 'f_5 * (f_5 / 1.81 + (1 + 3 * psi) / 5.24)' },
      { when: 'alpha >= 1 - psi', expr: '0' },
      { expr: '3 * f_4 * (beta - 1) * (f_4 / 1.81 - (alpha - 1) / 1.31)' },
    ],
  },
};

export const transverseFactor: Formula = [
  { when: 'psi >= 0', expr: '2 * (1 + 1 / alpha^2)^2 / (1 + psi + (1 - psi) / 100 * (2.4 / alpha^2 + 6.9 * f_1))' },
  { when: MOSTLY_TENSION, expr: '5.972 * beta^2 / (1 - f_3)' },
  { expr: '200 * (1 + beta^2)^2 / ((1 - f_3) * (100 + 2.4 * beta^2 + 6.9 * f_1 + 23 * f_2))' },
];
