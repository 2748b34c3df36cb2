// What a check's declaration is written with.
export { detachedNested } from './evaluate/evaluate';
export type { Inherited, Nested } from './evaluate/nested';
export type { Chart, Drawing, Figure, Point, Series, Shape, Tone } from './figure/figure';
export { arc, arrow, box, caption, dimension, drawing, line, solid, spread } from './figure/shapes';
export { AMENDED, axisOf, BEFORE, curve, designPoint, sweep } from './figure/sweep';
export { formatNumber } from './format';
export { greatestOf, largestMagnitudeOf, leastOf, sumOf } from './model/aggregates';
export { type Basis, crossChecked, MECHANICS, ruleText, sisterRule, UNVERIFIED } from './model/basis';
export { type Check, defineCheck, type InputsOf } from './model/check';
export type { Clause, RuleSet } from './model/clause';
export { atLeast, atMost, type Criterion, holds } from './model/criteria';
export {
  choice,
  date,
  type Fields,
  flag,
  type Input,
  type NumberInput,
  type NumberOptions,
  num,
  offered,
  table,
} from './model/inputs';
export type { Level, Meaning, Scantling, Sign } from './model/meaning';
export { CannotCompute, type Edition, type Problem, type Scope } from './model/scope';
export type { Advisory, DerivedRow, Formula, FormulaStep, Limit, Step, Steps, Warning } from './model/steps';
export { same, type Text, t } from './text';
