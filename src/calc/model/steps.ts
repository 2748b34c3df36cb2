import type { Text } from '../text';
import type { Basis } from './basis';
import type { Clause } from './clause';
import type { Criterion } from './criteria';
import type { Fields } from './inputs';
import type { Meaning } from './meaning';
import type { Scope } from './scope';

interface StepBase {
  label: Text;
  /** Starts a new card; the steps that follow stay on it. */
  clause?: Clause;
  /** Where this is not met the step does not apply. `amended` tells the edition. */
  when?: string;
  /** Shown with the step: a silent source, a conflict between sources, a modelling choice. */
  note?: Text;
}

interface Quantity extends Meaning {
  unit: string;
  /** As printed, where the key does not spell it. */
  symbol?: string;
  /** Lets an override be zero or negative where the formula gives a positive value. */
  signed?: true;
  /** A result worth showing beside the verdict, in grids and in the amendments view. */
  headline?: true;
}

/** The first arm whose `when` holds is taken; the last may have none. */
interface Arm {
  when?: string;
  basis?: Basis;
  note?: Text;
}

export type Formula = string | readonly (Arm & { expr: string })[];
type Route = readonly (Arm & { outcome: string })[];

/** A step with the key of an optional input is used only where that input is blank. */
export interface FormulaStep extends StepBase, Quantity {
  basis: Basis;
  expr: Formula;
  before?: Formula;
}

export interface Computed {
  value: number;
  note?: Text;
  basis?: Basis;
  /** The row of a catalogue that `basis` is of. Each row is confirmed by itself in the rule book. */
  row?: string;
  /** Names what governs, such as a load case. It follows the value through links. */
  tag?: string;
}

/** A look-up, a sum over rows or a solver. */
export interface FunctionStep extends StepBase, Quantity {
  basis: Basis;
  /** Printed in place of a formula. */
  method: Text;
  compute(scope: Scope): number | Computed;
  /** The column of which it is the sum or an extreme. */
  over?: { table: string; key: string };
}

/** Its card shows the facts that led to the outcome. Later conditions read it like a choice. */
interface DecisionStep extends StepBase {
  basis: Basis;
  outcomes: Readonly<Record<string, Text>>;
  route: Route;
  before?: Route;
}

export type DerivedRow = Readonly<Record<string, number | string | boolean | undefined>> & {
  name?: string;
  /** False where part of what the row stands for is left unjudged. */
  complete?: boolean;
};

interface DerivedTable {
  columns: Fields;
  /** Further cells that hold words, such as a load case's name. They are only passed on, as to JSON. */
  words?: readonly string[];
  basis: Basis;
  method: Text;
  rows(scope: Scope): readonly DerivedRow[];
}

/** Works its own steps and criteria for each row. They see the row's columns and all values above the table. */
export interface TableStep extends StepBase, Procedure {
  /** The key of an input table, or rows worked out by a function. */
  from: string | DerivedTable;
  /** The columns and steps to list. All of them by default; with none, the workings leave the table out. */
  show?: readonly string[];
  /** The columns and steps whose cells the link dialog offers, as `table.rowName.key`. */
  linkable?: readonly string[];
  /** Makes `a_Z` of the row named `H1` a result `a_Z_H1` of the check, for later steps and links. */
  publish?: { rows: readonly string[]; keys: readonly string[] };
}

export type ValueStep = FormulaStep | FunctionStep | DecisionStep;
export type Step = ValueStep | TableStep;
export type Steps = Readonly<Record<string, Step>>;

/** The range in which the formulas hold. It is tested as soon as its symbols are known. */
export interface Limit {
  require: string;
  /** The field, or the row's column, at which to show the message. */
  input?: string;
  message: Text;
}

export interface Advisory {
  when?: string;
  message: Text;
}

/** A doubt about the verdict itself. Unlike an advisory it follows the results into other checks. */
export interface Warning extends Advisory {
  /** The field, or the row's column, at which to show it too. */
  input?: string;
  /** It doubts the size of that input, so a check that works the input out and judges it itself drops it. */
  unusual?: true;
}

/** In the messages of limits, advisories, warnings and omissions, and in notes, `{key}` stands for that value. */
export interface Procedure {
  steps: Steps;
  limits?: readonly Limit[];
  criteria?: readonly Criterion[];
  advisories?: readonly Advisory[];
  warnings?: readonly Warning[];
  /** What is left unjudged where `when` holds. The item is then incomplete. */
  omissions?: readonly Advisory[];
}
