import type { RuledPlan } from '../book/applyBook';
import type { RawInputs } from '../model/check';
import type { Edition, Problem, Scope } from '../model/scope';
import { type Findings, tellOnce } from './findings';
import { dateOfCode, type Layout } from './layout';
import type { Nested } from './nested';
import { tablePlansOf } from './plan';
import { shipLookup } from './readInputs';
import { type CheckResult, linkedContext, type Sheet } from './result';

/** Thrown where a typed function reads an absent value. */
export class Absent {
  constructor(readonly needs: string[]) {}
}

/** Thrown to end an evaluation whose problems are already recorded. */
export class Halt {}

export interface Run {
  plan: RuledPlan;
  result: CheckResult;
  /** Those of the result while it is worked out. A figure that is drawn later changes nothing. */
  findings: Findings;
  nested(): Nested;
  vary(inputs: RawInputs, edition?: Edition): Scope | undefined;
}

export class SheetScope implements Scope {
  constructor(
    private readonly run: Run,
    /** The names in view, for figures that label themselves. */
    readonly layout: Layout,
    private readonly sheet: Sheet,
  ) {}

  get edition() {
    return this.run.result.edition;
  }

  get context() {
    return this.run.result.job.context ?? {};
  }

  get name() {
    return this.sheet.name;
  }

  get failed() {
    return this.sheet.status === 'fail';
  }

  maybe(key: string) {
    const value = this.sheet.slots[this.layout.slotOf(key)];
    return Number.isNaN(value) ? undefined : value;
  }

  num(key: string) {
    const value = this.maybe(key);
    if (value === undefined) throw new Absent(this.sheet.needs?.[this.layout.slotOf(key)] ?? []);
    return value;
  }

  has(key: string) {
    return this.maybe(key) !== undefined;
  }

  particular(key: string) {
    const own = this.layout.find(key)?.input?.particular ? this.maybe(key) : undefined;
    return own ?? shipLookup(this.run.result.job)(key);
  }

  linkedContext(key: string) {
    return linkedContext(this.run.result.job, key);
  }

  declares(key: string) {
    return this.layout.find(key) !== undefined;
  }

  choice(key: string) {
    return this.layout.get(key).options[this.num(key)] ?? '';
  }

  flag(key: string) {
    return this.num(key) === 1;
  }

  date(key: string) {
    return dateOfCode(this.num(key));
  }

  tag(key: string) {
    return this.sheet.tags?.[key];
  }

  rows(key: string) {
    const { plan, result } = this.run;
    this.num(key);
    const layout =
      plan.inputs.find((input) => input.variable.key === key)?.columns?.layout ??
      tablePlansOf(plan).find((table) => table.variable.key === key)?.rows.layout;
    if (!layout) throw new Error(`"${key}" is not a table`);
    const rows = result.tables[key] ?? [];
    // Nothing may be worked out from part of a table.
    if (rows.some((row) => row.status === 'cannot-compute')) throw new Halt();
    return rows.map((row) => new SheetScope(this.run, layout, row));
  }

  once<T>(name: string, make: () => T): T {
    const { details } = this.run.result;
    if (!(name in details)) details[name] = make();
    return details[name] as T;
  }

  vary(inputs: RawInputs, edition?: Edition) {
    return this.run.vary(inputs, edition);
  }

  warn(warning: Problem) {
    tellOnce(this.run.findings.warnings, warning);
  }

  omit(omission: Problem) {
    tellOnce(this.run.findings.omissions, omission);
  }

  get nested() {
    return this.run.nested();
  }
}
