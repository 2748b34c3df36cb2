import type { Clause } from '../../calc/model/clause';
import { plainText } from '../../calc/notation/notation';
import type { Text } from '../../calc/text';
import { equationOf, type WorkedStep } from '../../calc/worked/steps';

/** All that the page shows of a step. Two steps that agree in it differ in nothing that a reader could see. */
const printOf = (step: WorkedStep): string =>
  JSON.stringify([
    step.label.en,
    step.variable.unit,
    step.value,
    step.basis,
    [...equationOf(step), ...step.facts].map((part) => plainText(part)),
    step.notes,
  ]);

/** What the items have printed so far, so that the later ones can refer to it. */
export class Printed {
  /** The texts that the steps were read in, in the order of their numbers. */
  readonly sources: Text[] = [];
  private readonly clauses = new Set<string>();
  private readonly steps = new Map<string, number>();

  sourceNumber(source: Text): number {
    return this.sources.findIndex(({ en }) => en === source.en) + 1 || this.sources.push(source);
  }

  /** True the first time only. */
  isNewSummary({ summary }: Clause): boolean {
    const isNew = !!summary && !this.clauses.has(summary.en);
    if (isNew) this.clauses.add(summary.en);
    return isNew;
  }

  /** The item under which the same step is worked already. If there is none, it now counts as worked under `item`. */
  workedUnder(step: WorkedStep, item: number): number | undefined {
    if (!step.formula || step.replaced) return undefined;
    const print = printOf(step);
    const first = this.steps.get(print);
    if (first === undefined) this.steps.set(print, item);
    return first;
  }
}
