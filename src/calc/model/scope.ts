import type { Nested } from '../evaluate/nested';
import type { Text } from '../text';

export type Edition = 'amended' | 'before';
export const EDITIONS: readonly Edition[] = ['amended', 'before'];

/** The values of a check, or of one row of its table, as typed functions and figures read them. */
export interface Scope {
  readonly edition: Edition;
  /** What the project holds beside the item's inputs, such as its midship section. */
  readonly context: Readonly<Record<string, unknown>>;
  /** A row's name, or else its number. */
  readonly name: string;
  /** Whether any criterion of this check or row failed. For figures. */
  readonly failed: boolean;
  /** Reading an absent value skips the step or figure that reads it, as in a formula. */
  num(key: string): number;
  maybe(key: string): number | undefined;
  /** The check's own value of a ship's particular; the ship's, where the check has none. */
  particular(key: string): number | undefined;
  /** The option of a choice, or the outcome of a decision. */
  choice(key: string): string;
  flag(key: string): boolean;
  /** As YYYY-MM-DD. */
  date(key: string): string;
  has(key: string): boolean;
  /** The `context` in which a linked input was worked out, however many links lie between. */
  linkedContext(key: string): Scope['context'] | undefined;
  /** Whether the check has an input or step with this key at all. */
  declares(key: string): boolean;
  /** The name that came with a value, such as its governing load case. */
  tag(key: string): string | undefined;
  /** The rows of an input table or of a table step. */
  rows(key: string): Scope[];
  /** Works `make` out once for all steps and figures. It must return plain data. */
  once<T>(name: string, make: () => T): T;
  /** The same check with some inputs changed; undefined where that cannot be computed. */
  vary(inputs: Readonly<Record<string, unknown>>, edition?: Edition): Scope | undefined;
  /** Puts a warning on the verdict, and at the field that it names. */
  warn(warning: Problem): void;
  /** Names something that is left unjudged, and why. The item is then incomplete. */
  omit(omission: Problem): void;
  /** Works out the check's `subchecks`. */
  readonly nested: Nested;
}

/** Why an item cannot be computed, or a warning, and the field at which to show it. */
export interface Problem {
  message: Text;
  input?: string;
  /** Counted from 0, where `input` is a table. */
  row?: number;
  column?: string;
  /** The step at fault, where no input is. */
  step?: string;
  /** A field that is merely not filled in yet. */
  blank?: true;
  /** A warning that a value's size is unlikely. */
  unusual?: true;
  /** A warning that a given value is not read. */
  dropped?: true;
  /** An omission that leaves the check with no verdict, unless something else fails. */
  vital?: true;
  /** It names its own origin, so it passes through links as it is. */
  selfContained?: true;
  /** Warnings or omissions with the same id are told once, with the first one's message and the places of all. */
  id?: string;
  /** The members or rows for which it holds. Their names are the user's text. */
  places?: string[];
}

/** Thrown by a typed function to give `cannot-compute`. */
export class CannotCompute {
  readonly problems: Problem[];
  constructor(...problems: Problem[]) {
    this.problems = problems;
  }
}
