import { planFor } from '../book/applyBook';
import { describeProblem } from '../evaluate/describe';
import type { Bound, Variable } from '../evaluate/layout';
import { planOf, type SheetPlan, tablePlansOf } from '../evaluate/plan';
import { type CheckResult, type CriterionResult, isComputed, type Sheet, worstOf } from '../evaluate/result';
import { valueText } from '../evaluate/sheet';
import { describeUnjudged, unjudgedOf } from '../evaluate/unjudged';
import { digitsToTellApart, formatQuantity, withUnit } from '../format';
import type { Basis } from '../model/basis';
import type { Check } from '../model/check';
import type { Clause } from '../model/clause';
import type { Notation } from '../notation/notation';
import { type Text, t } from '../text';
import { unitIn } from '../units';
import { factsOf } from './facts';
import { isLoneValue, substituted, symbolic } from './formula';

export interface WorkedCriterion {
  label: Text;
  basis: Basis;
  clause?: Clause;
  advisory: boolean;
  /** Undefined where it was not judged. */
  met?: boolean;
  utilisation?: number;
  /** The comparison in symbols, and with numbers where a side is more than a lone value. */
  formula?: Notation;
  substitution?: Notation;
  /** What settles a criterion that is no comparison. */
  facts: Notation[];
  /** Both with their unit, and with enough digits to tell them apart. */
  actual?: string;
  limit?: string;
  /** Whether the limit is a least value (required) or a greatest (permitted). */
  least: boolean;
  /** The limit itself fails. */
  strict: boolean;
  /** The case that came with a value which the criterion itself compares. */
  tag?: string;
  /** The worst row, where it is a table's criterion; and how many rows fail it, of how many. */
  row?: { name: string; failing: number; total: number };
  /** Its condition, and where that was tested. */
  source: { test: Bound; plan: SheetPlan; sheet: Sheet };
}

/** Plain data. */
export type PrintedCriterion = Omit<WorkedCriterion, 'source'>;

export const limitSign = ({ least, strict }: PrintedCriterion): string =>
  strict ? (least ? '>' : '<') : least ? '≥' : '≤';

/** For beside "required" or "permitted": a limit that itself fails has its sign. */
export const signedIfStrict = (criterion: PrintedCriterion): string | undefined =>
  criterion.limit && criterion.strict ? `${limitSign(criterion)} ${criterion.limit}` : criterion.limit;

export function workedCriteria(plan: SheetPlan, sheet: Sheet): WorkedCriterion[] {
  return sheet.criteria.flatMap(({ index, met, actual, limit, utilisation }) => {
    const planned = plan.criteria[index];
    if (!planned) return [];
    const { criterion, test, sides } = planned;
    const digits = actual === undefined || limit === undefined ? undefined : digitsToTellApart(actual, limit);
    const shown = (value?: number) =>
      value === undefined || !sides ? undefined : formatQuantity(value, sides.unit, digits);
    const isCompound = (side: Bound) => !isLoneValue(side);
    const worked = sides && met !== undefined && (isCompound(sides.actual) || isCompound(sides.limit));
    return {
      label: criterion.label,
      basis: planned.basis,
      clause: criterion.clause,
      advisory: !!criterion.advisory,
      met,
      utilisation,
      formula: sides && symbolic(test, sheet.slots),
      substitution: worked ? substituted(test, sheet.slots) : undefined,
      facts: sides ? [] : factsOf([test], plan.layout, sheet.slots),
      actual: shown(actual),
      limit: shown(limit),
      least: !!sides?.op.startsWith('>'),
      strict: sides?.op.length === 1,
      tag: sides && test.reads.map(({ key }) => sheet.tags?.[key]).find((tag) => !!tag),
      source: { test, plan, sheet },
    };
  });
}

/** A comparison that fails with no capacity at all is the worst. A yes-or-no criterion goes by its row. */
const severity = ({ utilisation, met, limit }: CriterionResult, row: Sheet): number | undefined =>
  utilisation ?? (!met && limit !== undefined ? Number.MAX_VALUE : row.utilisation);

function worstRowCriteria(plan: SheetPlan, rows: readonly Sheet[]): WorkedCriterion[] {
  return [...plan.criteria.keys()].flatMap((index) => {
    const judged = rows.flatMap((sheet) => {
      const found = sheet.criteria.find((criterion) => criterion.index === index);
      if (found?.met === undefined) return [];
      return [
        {
          sheet,
          found,
          status: found.met ? ('pass' as const) : ('fail' as const),
          utilisation: severity(found, sheet),
        },
      ];
    });
    const worst = worstOf(judged);
    if (!worst) return [];
    const row = {
      name: worst.sheet.name,
      failing: judged.filter(({ found }) => !found.met).length,
      total: judged.length,
    };
    return workedCriteria(plan, { ...worst.sheet, criteria: [worst.found] }).map((worked) => ({ ...worked, row }));
  });
}

/** The check's criteria, and for each criterion of a table its worst row. */
export function verdictCriteria(check: Check, result: CheckResult): WorkedCriterion[] {
  if (!isComputed(result)) return [];
  const plan = planFor(check, result);
  return [
    ...tablePlansOf(plan).flatMap(({ variable, rows }) => worstRowCriteria(rows, result.tables[variable.key] ?? [])),
    ...workedCriteria(plan, result),
  ];
}

/** The criterion that decides the verdict. */
export function governingCriterion(check: Check, result: CheckResult): WorkedCriterion | undefined {
  if (result.status === 'info') return undefined;
  const judged = verdictCriteria(check, result).filter(({ met, advisory }) => met !== undefined && !advisory);
  return worstOf(judged.map((worked) => ({ ...worked, status: worked.met ? ('pass' as const) : ('fail' as const) })));
}

/** The value that the governing case belongs to. The verdict may turn on another. */
export function governedVariable(check: Check, { governing, tags, edition }: CheckResult): Variable | undefined {
  const key = governing === undefined ? undefined : check.governing?.find((one) => tags?.[one] === governing);
  return key === undefined ? undefined : planOf(check, edition).layout.get(key);
}

/** The check's main results: those marked as headlines, and its decisions. */
export const headlineVariables = (plan: SheetPlan): Variable[] =>
  plan.layout.own.filter(({ step }) => step && ('outcomes' in step || 'headline' in step));

export function headlines(check: Check, result: CheckResult): { variable: Variable; shown: Text }[] {
  if (!isComputed(result)) return [];
  return headlineVariables(planOf(check, result.edition)).flatMap((variable) => {
    const value = result.slots[variable.slot] as number;
    const { en, ja } = valueText(variable, value);
    return Number.isNaN(value)
      ? []
      : { variable, shown: t(withUnit(en, variable.unit), withUnit(ja, unitIn(variable.unit, 'ja'))) };
  });
}

/** An advisory, with the rows to which it applies. Their names are the user's text. */
export interface Remark {
  message: Text;
  rows: string[];
}

export function advisoriesOf(check: Check, result: CheckResult): Remark[] {
  if (!isComputed(result)) return [];
  const remarks = new Map(result.advisories.map((message) => [message.en, { message, rows: [] as string[] }]));
  for (const { variable } of tablePlansOf(planOf(check, result.edition))) {
    for (const { name, advisories } of result.tables[variable.key] ?? []) {
      for (const message of advisories) {
        const remark = remarks.get(message.en) ?? { message, rows: [] };
        remark.rows.push(name);
        remarks.set(message.en, remark);
      }
    }
  }
  return [...remarks.values()];
}

/** Each criterion that was not judged, with what it lacks, and whatever else was left unjudged. */
export function unjudgedTexts(check: Check, result: CheckResult): Text[] {
  if (!isComputed(result)) return [];
  return [
    ...unjudgedOf(planOf(check, result.edition), result).map(describeUnjudged),
    ...result.omissions.map((omission) => describeProblem(check, omission)),
  ];
}

export { describeProblem };
