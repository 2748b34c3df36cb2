import type { Backing } from '../evaluate/findings';
import type { Bound } from '../evaluate/layout';
import {
  type ArmPlan,
  type CriterionPlan,
  type InputPlan,
  isTablePlan,
  planOf,
  type SheetPlan,
  sidesOf,
  type TablePlan,
  type ValuePlan,
} from '../evaluate/plan';
import type { CheckResult } from '../evaluate/result';
import type { Check } from '../model/check';
import type { Problem } from '../model/scope';
import { labelled, t, UserError } from '../text';
import { type Book, type Ruling, ruled, rulingOf } from './book';
import { bindCorrection, type Position } from './correction';
import { viewsOf } from './positions';

const scaled = (bound: Bound, factor: number | undefined): Bound =>
  factor === undefined ? bound : { ...bound, run: (slots) => factor * bound.run(slots) };

const corrected = (typed: string | undefined, kind: 'number' | 'condition', position: Position) =>
  typed === undefined ? undefined : bindCorrection(typed, kind, position);

function ruledArm(arm: ArmPlan, ruling: Ruling, position: Position): ArmPlan {
  const { gives } = arm;
  const when = (arm.when && corrected(ruling.condition, 'condition', position)) ?? arm.when;
  const routed = { ...arm, ...ruled(arm, ruling), when, isRerouted: when !== arm.when };
  if (typeof gives === 'number') return routed;
  const typed = corrected(ruling.formula, 'number', position);
  // A note on the check's own formula says nothing of the user's.
  const replaced = typed && { original: gives, note: undefined };
  return { ...routed, ...replaced, gives: scaled(typed ?? gives, ruling.factor) };
}

function ruledCriterion(plan: CriterionPlan, ruling: Ruling, position: Position): CriterionPlan {
  const test = corrected(ruling.formula, 'condition', position) ?? plan.test;
  const sides = sidesOf(test, plan.criterion, position.layout);
  return {
    ...plan,
    ...ruled(plan, ruling),
    test,
    sides: sides && { ...sides, limit: scaled(sides.limit, ruling.factor) },
  };
}

/** Lays a book over a plan. The layout is kept, so results of either are read alike. */
class Overlay {
  readonly faults: Problem[] = [];

  constructor(private readonly book: Book) {}

  sheet(plan: SheetPlan, outer?: ReadonlySet<string>): SheetPlan {
    const views = viewsOf(plan, outer);
    const at = (index: number): Position => ({ layout: plan.layout, inView: views.at(index) ?? new Set() });
    return {
      ...plan,
      inputs: plan.inputs.map((input) => this.input(input)),
      steps: plan.steps.map((step, n) => (isTablePlan(step) ? this.table(step, at(n)) : this.value(step, at(n)))),
      criteria: plan.criteria.map((one) => this.with(one, (ruling) => ruledCriterion(one, ruling, at(-1))) ?? one),
    };
  }

  /** A correction that cannot be read stops the check: the user has said that its own formula is wrong. */
  private with<T>({ mark }: Backing, apply: (ruling: Ruling) => T): T | undefined {
    const ruling = rulingOf(this.book, mark.id);
    try {
      return ruling && apply(ruling);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      const what = t(`The rule book's correction of ${mark.en}`, `規則照合での ${mark.ja} の訂正式`);
      this.faults.push({ message: labelled(what, error.text) });
      return undefined;
    }
  }

  private input(plan: InputPlan): InputPlan {
    const { columns, fallback } = plan;
    if (columns)
      return { ...plan, columns: { ...columns, inputs: columns.inputs.map((column) => this.input(column)) } };
    const overlaid =
      fallback &&
      this.with(fallback, ({ name, edition, date, factor }) => ({
        ...ruled(fallback, { name, edition, date }),
        factor,
      }));
    return overlaid ? { ...plan, fallback: overlaid } : plan;
  }

  private table(plan: TablePlan, { inView }: Position): TablePlan {
    const { origin } = plan;
    const overlaid = origin && this.with(origin, ({ name, edition, date }) => ruled(origin, { name, edition, date }));
    return { ...plan, origin: overlaid ?? origin, rows: this.sheet(plan.rows, inView) };
  }

  private value(plan: ValuePlan, position: Position): ValuePlan {
    const { method } = plan;
    if (!method)
      return {
        ...plan,
        arms: plan.arms.map((arm) => this.with(arm, (ruling) => ruledArm(arm, ruling, position)) ?? arm),
      };
    const arm = this.with(method, (ruling) => {
      const typed = corrected(ruling.formula, 'number', position);
      return typed && { ...ruled(method, ruling), gives: scaled(typed, ruling.factor) };
    });
    return { ...plan, arms: arm ? [arm] : [] };
  }
}

export interface RuledPlan extends SheetPlan {
  faults?: readonly Problem[];
}

const overlaid = new WeakMap<Book, WeakMap<SheetPlan, RuledPlan>>();

/** The plan that a result is worked by: the check's own, with the rulings of the job's book. */
export function planFor(check: Check, { edition, job: { book } }: Pick<CheckResult, 'edition' | 'job'>): RuledPlan {
  const own = planOf(check, edition);
  if (!book) return own;
  const plans = overlaid.get(book) ?? new WeakMap<SheetPlan, RuledPlan>();
  overlaid.set(book, plans);
  const known = plans.get(own);
  if (known) return known;
  const overlay = new Overlay(book);
  const plan = { ...overlay.sheet(own), faults: overlay.faults };
  plans.set(own, plan);
  return plan;
}
