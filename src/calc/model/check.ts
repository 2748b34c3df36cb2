import type { CheckResult } from '../evaluate/result';
import type { Drawing, Figure } from '../figure/figure';
import { oncePer } from '../oncePer';
import type { Text } from '../text';
import type { Clause, RuleSet } from './clause';
import type { Inputs } from './inputs';
import type { Declared, Level } from './meaning';
import type { Edition, Problem, Scope } from './scope';
import type { Procedure } from './steps';

export type RawInputs = Readonly<Record<string, unknown>>;

/** The inputs with which a check works out one of its subchecks, for the member `name`. */
export interface Subjob {
  check: string;
  name: string;
  inputs: RawInputs;
  /** Those in force for that member. */
  overrides: RawInputs;
  edition: Edition;
  /** The check's own, but for those of other members alone. */
  omissions: Problem[];
}

export interface Check<Own extends Inputs = Inputs> extends Procedure {
  id: string;
  title: Text;
  /** One or two sentences: what it checks, and when to use it. */
  summary: Text;
  /** The heading under which the catalogue lists it. */
  topic: Text;
  clause: Clause;
  /** Further clause pages that bear on it. */
  related?: readonly Clause[];
  /** What differs between the editions. Without it, the check is the same in both. */
  amendment?: Text;
  inputs: Own;
  /** The checks that its typed functions work out through `scope.nested`. */
  subchecks?: readonly Check[];
  /** Of its loads and stresses; `strength` by default. */
  level?: Declared<Level>;
  /** Lets other items follow its subchecks: gives the one that a link's key names. */
  subjob?(result: CheckResult, key: string): Subjob | undefined;
  /** Gives `not-applicable`. Each is tested as soon as its symbols are known. */
  exclusions?: readonly { when: string; reason: Text }[];
  /** Faults that no single condition can express, such as overlapping rows. Runs before the steps. */
  validate?(scope: Scope): Problem[];
  /** Inputs or steps whose tag names the governing case; the first that has one is shown. */
  governing?: readonly string[];
  /** Words for the derived rows whose names are keys. */
  rowLabels?: Readonly<Record<string, Text>>;
  /** Reads the project's midship section from the context. */
  section?: 'required' | 'optional';
  /** Its charts mark where the project's sections lie, which it reads from the context; with `sections`, whole. */
  stations?: true | 'sections';
  /** Too slow for a keystroke: the app works it out in the background. */
  heavy?: true;
  figures?: readonly Figure[];
  /** Shown with the form. It is drawn from the example until the item can be computed. */
  sketch?(scope: Scope): Drawing;
  /** Complete, particulars included. */
  example: RawInputs;
}

/** Keeps the input keys in the type, so that a key misspelt between two checks does not compile. */
export const defineCheck = <Own extends Inputs>(check: Check<Own>): Check<Own> => check;

export type InputsOf<C extends Check> = { readonly [Key in keyof C['inputs']]?: unknown };

export const ruleSetIdOf = (checkId: string): string => checkId.split('.', 1)[0] ?? '';

/** The check, then all that it nests at any depth, each once. */
export const withSubchecks = (check: Check): Check[] => [
  ...new Set([check, ...(check.subchecks ?? []).flatMap(withSubchecks)]),
];

/** Checks by id. */
export type Catalogue = ReadonlyMap<string, Check>;

export function clausesOf(check: Check): Clause[] {
  const within = ({ steps, criteria = [] }: Procedure): (Clause | undefined)[] => [
    ...Object.values(steps).flatMap((step) => [step.clause, ...('from' in step ? within(step) : [])]),
    ...criteria.map((criterion) => criterion.clause),
  ];
  return [...new Set([check.clause, ...within(check), ...(check.related ?? [])])].filter((clause) => !!clause);
}

/** The rule that a check applies. Its own clause may be a mere method, as a section check's is. */
export const ruleSetOf = oncePer((check: Check): RuleSet => {
  const isOwn = ({ ruleSet }: Clause) => ruleSet.id === ruleSetIdOf(check.id);
  return (withSubchecks(check).flatMap(clausesOf).find(isOwn) ?? check.clause).ruleSet;
});

export const hasEditions = (check: Check): boolean => withSubchecks(check).some(({ amendment }) => amendment);
