import type { Text } from '../text';
import type { Basis } from './basis';
import type { Meaning } from './meaning';
import type { Scope } from './scope';

export interface SizeCandidate {
  inputs: Readonly<Record<string, unknown>>;
  /** As on a drawing. */
  name?: string;
}

interface InputBase {
  label: Text;
  help?: Text;
  /** A condition on inputs declared above. Where it is not met, the field is hidden and ignored. */
  when?: string;
  /** May be left blank: always, or where this condition holds. */
  optional?: true | string;
  /** A heading of the form; it runs on until the next one. */
  group?: Text;
  /** Taken from the ship's particulars unless the item gives its own. */
  particular?: true;
  /** Says why the ship's value does not hold for this item, which is then incomplete until it gives its own. */
  shipsValueUnfit?(scope: Scope): Text | undefined;
  /** A value of the design, to be judged. Criteria that lack it are listed as not judged. */
  offered?: true;
  /** Where the default comes from, if it is a figure of the rule. */
  defaultBasis?: Basis;
}

/** With neither `min`, `above` nor `signed`, a number must be greater than zero. */
export interface NumberInput extends InputBase, Meaning {
  kind: 'number';
  unit: string;
  /** As printed, such as "Δσ_W", where the key does not spell it. */
  symbol?: string;
  default?: number;
  signed?: true;
  min?: number;
  above?: number;
  max?: number;
  below?: number;
  integer?: true;
  /** Sizes outside this range get a warning. */
  typical?: readonly [number, number];
  /** Zero gets that warning too. Otherwise it is taken to mean "none". */
  seldomZero?: true;
  /** "Size it" looks for the least passing multiple of this. */
  sizeStep?: number;
  /** The step of the same key is the rule's value, so one that is typed here and differs counts as an override. */
  replacesRule?: true;
}

export interface ChoiceInput extends InputBase {
  kind: 'choice';
  options: Readonly<Record<string, Text>>;
  default?: string;
  /** "Size it" tries these options, lightest first, setting the inputs in `also` with them. */
  sizes?: {
    options: readonly string[];
    also?: Readonly<Record<string, string>>;
    /** What to try instead, lightest first, where the item has a shape that is not among the options. */
    ofOwnShape?(scope: Scope): SizeCandidate[] | undefined;
  };
}

export interface FlagInput extends InputBase {
  kind: 'flag';
  default?: boolean;
}

export interface DateInput extends InputBase {
  kind: 'date';
  default?: never;
}

export type Field = NumberInput | ChoiceInput | FlagInput | DateInput;
export type Fields = Readonly<Record<string, Field>>;

/** Every row may also have a `name`. */
export interface TableInput extends InputBase {
  kind: 'table';
  columns: Fields;
}

export type Input = Field | TableInput;
export type Inputs = Readonly<Record<string, Input>>;

type Options<T, Given extends keyof T = never> = Omit<T, 'kind' | 'label' | Given>;
export type NumberOptions = Options<NumberInput, 'unit'>;

export const num = (unit: string, label: Text, options: NumberOptions = {}): NumberInput => ({
  kind: 'number',
  unit,
  label,
  ...options,
});

export const choice = (
  label: Text,
  options: ChoiceInput['options'],
  more: Options<ChoiceInput, 'options'> = {},
): ChoiceInput => ({ kind: 'choice', label, options, ...more });

export const flag = (label: Text, options: Options<FlagInput> = {}): FlagInput => ({ kind: 'flag', label, ...options });

export const date = (label: Text, options: Options<DateInput> = {}): DateInput => ({ kind: 'date', label, ...options });

export const table = (label: Text, columns: Fields, options: Options<TableInput, 'columns'> = {}): TableInput => ({
  kind: 'table',
  label,
  columns,
  ...options,
});

/** An optional design value to judge. With a `sizeStep`, "Size it" can find it. */
export const offered = (input: NumberInput, sizeStep?: number): NumberInput => ({
  ...input,
  offered: true,
  optional: true,
  sizeStep,
});
