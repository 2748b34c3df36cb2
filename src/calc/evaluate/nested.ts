import type { Book } from '../book/book';
import type { Check, InputsOf, RawInputs } from '../model/check';
import { withSubchecks } from '../model/check';
import type { Edition, Problem } from '../model/scope';
import type { Step } from '../model/steps';
import { labelled } from '../text';
import { describeProblem } from './describe';
import { carryMarks, type Findings, type Mark, tellOnce } from './findings';
import { planOf } from './plan';
import { type CheckResult, isComputed, type Job } from './result';
import { unmetNeeds } from './unjudged';

/** What a check hands down to its subchecks. It is plain data, so it can be kept and sent to a worker. */
export interface Inherited {
  edition: Edition;
  /** By `nestedKey`. */
  overrides?: RawInputs;
  book?: Book;
}

/** Names a subcheck's step among the overrides of the check that nests it. */
export const nestedKey = (checkId: string, stepKey: string): string => `${checkId}:${stepKey}`;

interface CarryOptions {
  /** The member or case that the result is for. */
  place?: string;
  /** Inputs and columns that were worked out, not typed: an unusual size of theirs is no slip to warn of. */
  derived?: readonly string[];
}

/** The one way in which a check works out another. */
export class Nested {
  private readonly overrides = new Map<Check, RawInputs>();
  private readonly seen = new Set<Mark>();

  constructor(
    private readonly work: (check: Check, job: Job) => CheckResult,
    readonly inherited: Inherited,
    readonly findings: Findings,
    private readonly subchecks?: readonly Check[],
  ) {}

  /** Works a subcheck out, and carries its findings up. */
  evaluate<C extends Check>(check: C, inputs: InputsOf<C>, options?: CarryOptions): CheckResult {
    const result = this.attempt(check, inputs);
    this.carry(check, result, options);
    return result;
  }

  /** For a result that may be thrown away. `carry` the one that is kept. */
  attempt<C extends Check>(check: C, inputs: InputsOf<C>, context?: Job['context']): CheckResult {
    if (this.subchecks && !this.subchecks.includes(check)) throw new Error(`${check.id} is not among the subchecks`);
    const { edition, book } = this.inherited;
    // Within a check only values are wanted, by key. Workings are shown from a detached one.
    const brief = !!this.subchecks;
    return this.work(check, {
      inputs,
      edition,
      book,
      overrides: this.overridesOf(check),
      context,
      nested: true,
      brief,
    });
  }

  /** A result that was only asked for its values (`info`) leaves no criterion unjudged. */
  carry(check: Check, result: CheckResult, { place, derived }: CarryOptions = {}): void {
    const { findings } = this;
    carryMarks(result, findings, this.seen);
    if (!isComputed(result)) return;
    const tell = (list: Problem[], problem: Problem) => {
      const id = `${check.id}:${problem.id ?? problem.column ?? problem.input ?? problem.message.en}`;
      const message = labelled(check.title, describeProblem(check, { ...problem, row: undefined, places: undefined }));
      tellOnce(list, { id, message, places: place === undefined ? problem.places : [place] });
    };
    for (const warning of result.warnings) {
      if (!(warning.unusual && derived?.includes(warning.column ?? warning.input ?? '')))
        tell(findings.warnings, warning);
    }
    for (const omission of result.omissions) tell(findings.omissions, omission);
    if (result.status !== 'info') for (const need of unmetNeeds(check, result)) tell(findings.omissions, need);
  }

  private overridesOf(check: Check): RawInputs | undefined {
    const all = this.inherited.overrides;
    if (!all) return undefined;
    const prefix = nestedKey(check.id, '');
    const own =
      this.overrides.get(check) ??
      Object.fromEntries(Object.entries(all).map(([key, value]) => [key.replace(prefix, ''), value]));
    this.overrides.set(check, own);
    return own;
  }
}

const bodyOf = (step: Step | undefined): unknown =>
  step &&
  ('compute' in step ? step.compute : 'from' in step ? step : JSON.stringify('expr' in step ? step.expr : step.route));

/** An override of a step holds too in each subcheck that has the same step. */
export function inheritedFrom(check: Check, { edition, job, steps }: CheckResult): Inherited {
  const { book } = job;
  if (!job.overrides) return { edition, book };
  const { layout } = planOf(check, edition);
  const subchecks = withSubchecks(check).slice(1);
  const shared = steps
    .filter(({ replaced }) => replaced !== undefined)
    .flatMap(({ key, value }) =>
      subchecks
        .filter((subcheck) => bodyOf(subcheck.steps[key]) === bodyOf(check.steps[key]))
        .map(({ id }) => [nestedKey(id, key), layout.get(key).options[value] ?? value]),
    );
  const addressed = Object.entries(job.overrides).filter(([key]) =>
    subchecks.some(({ id }) => key.startsWith(nestedKey(id, ''))),
  );
  const overrides = [...shared, ...addressed];
  return { edition, book, overrides: overrides.length > 0 ? Object.fromEntries(overrides) : undefined };
}
