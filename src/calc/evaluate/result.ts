import type { Book } from '../book/book';
import type { Slots } from '../expression/compile';
import type { Basis } from '../model/basis';
import type { RawInputs } from '../model/check';
import type { Edition, Problem } from '../model/scope';
import { type Text, t } from '../text';
import type { Findings } from './findings';
import type { Linked } from './linked';

export type Status = 'pass' | 'fail' | 'info' | 'not-applicable' | 'cannot-compute';

/** A status as it is shown: a pass that leaves something unjudged is no pass. */
export type Verdict = Status | 'incomplete';

/** Worst first. */
export const STATUSES: readonly Status[] = ['fail', 'cannot-compute', 'pass', 'info', 'not-applicable'];
export const VERDICTS: readonly Verdict[] = STATUSES.flatMap((status) =>
  status === 'pass' ? ['incomplete', status] : status,
);

export const STATUS_LABELS: Record<Verdict, Text> = {
  incomplete: t('Incomplete', '判定未完了'),
  pass: t('Pass', '適合'),
  fail: t('Fail', '不適合'),
  info: t('Info', '参考値'),
  'not-applicable': t('Not applicable', '適用外'),
  'cannot-compute': t('Cannot compute', '計算不可'),
};

/** In place of a number or a table: a result of another item, named by its id or its name. */
export interface Link {
  link: string;
  key: string;
}

export const isLink = (value: unknown): value is Link =>
  typeof value === 'object' &&
  value !== null &&
  typeof (value as Link).link === 'string' &&
  typeof (value as Link).key === 'string';

export const linkId = ({ link, key }: Link): string => `${link}\n${key}`;

/** All that one evaluation reads. Like its result it is plain data, so both can pass to and from a worker. */
export interface Job {
  inputs: RawInputs;
  edition?: Edition;
  /** By step key. In a table: by `table.rowName.step`, or under `overrides` in an input row. */
  overrides?: RawInputs;
  ship?: RawInputs;
  /** By `linkId`. */
  links?: Readonly<Record<string, Linked>>;
  context?: Readonly<Record<string, unknown>>;
  /** The user's confirmations and corrections. */
  book?: Book;
  /** What the project has to say of the item. */
  warnings?: readonly Problem[];
  /** Worked out for another check, which answers for its overrides. */
  nested?: true;
  /** Its workings will not be shown, so it has no advisories, and `steps` keeps only those that are overridden. */
  brief?: boolean;
}

export function linkedContext({ inputs, links }: Job, key: string): Job['context'] {
  const link = inputs[key];
  const linked = isLink(link) ? links?.[linkId(link)] : undefined;
  return linked && 'value' in linked ? linked.context : undefined;
}

export interface StepResult {
  key: string;
  /** For a decision, the position of its outcome. */
  value: number;
  basis: Basis;
  /** The arm of the formula or route that was taken. */
  arm?: number;
  note?: Text;
  /** The user's value is in `value`; this is what the step itself gave, or NaN. */
  replaced?: number;
  /** The user's value is an input, so it is changed in the form. */
  typed?: true;
}

export interface CriterionResult {
  /** Position among the criteria of the check or table. */
  index: number;
  /** Undefined where it was not judged. */
  met?: boolean;
  actual?: number;
  limit?: number;
  utilisation?: number;
  /** The blank inputs for lack of which it was not judged. */
  needs?: string[];
}

/** One pass through a list of steps: the check's own, or one row's. */
export interface Sheet {
  name: string;
  slots: Slots;
  steps: StepResult[];
  criteria: CriterionResult[];
  advisories: Text[];
  status: Status;
  /** Whether nothing that the verdict needs is left unjudged. */
  complete: boolean;
  utilisation?: number;
  tags?: Record<string, string>;
  /** The cells of a derived row that hold words. */
  words?: Record<string, string>;
  /** By slot: the blank optional inputs for lack of which a value is absent. Rows share it, so it is replaced, not changed. */
  needs?: Record<number, string[] | undefined>;
}

export interface CheckResult extends Sheet, Findings {
  check: string;
  edition: Edition;
  job: Job;
  /** Number inputs and results by key. Empty unless the check was computed. Those of a `brief` job cannot be listed. */
  values: Record<string, number>;
  outcomes: Record<string, string>;
  /** Rows of input tables and of table steps, by key. */
  tables: Record<string, Sheet[]>;
  problems: Problem[];
  /** The inputs that the form shows. */
  visible: string[];
  /** Why it does not apply. */
  reason?: Text;
  governing?: string;
  /** What `Scope.once` keeps. */
  details: Record<string, unknown>;
}

export const isComputed = ({ status }: { status: Status }): boolean =>
  status !== 'cannot-compute' && status !== 'not-applicable';

export const needsMending = (status: Verdict | undefined): boolean => status === 'fail' || status === 'cannot-compute';

/** Sorts the worst first. */
export const byWorst = (a: Pick<Sheet, 'status' | 'utilisation'>, b: Pick<Sheet, 'status' | 'utilisation'>): number =>
  STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status) || (b.utilisation ?? 0) - (a.utilisation ?? 0);

export const worstOf = <T extends Pick<Sheet, 'status' | 'utilisation'>>(sheets: readonly T[]): T | undefined =>
  sheets.reduce<T | undefined>((worst, sheet) => (!worst || byWorst(sheet, worst) < 0 ? sheet : worst), undefined);

export const verdictOf = ({ status, complete }: Pick<Sheet, 'status' | 'complete'>): Verdict =>
  status === 'pass' && !complete ? 'incomplete' : status;

/** A fail can come from a criterion that has no utilisation. The others' figure, within its limit, would mislead. */
export const shownUtilisation = ({ status, utilisation }: Pick<Sheet, 'status' | 'utilisation'>): number | undefined =>
  !isComputed({ status }) || (status === 'fail' && utilisation !== undefined && utilisation < 1)
    ? undefined
    : utilisation;
