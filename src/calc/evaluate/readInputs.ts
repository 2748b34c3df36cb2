import type { RawInputs } from '../model/check';
import type { Field } from '../model/inputs';
import type { Problem } from '../model/scope';
import { oncePer } from '../oncePer';
import { type Text, t, UserError } from '../text';
import { restOn, tellOnce } from './findings';
import { BROKEN_LINK, FOLLOWS, follow, NOT_AS_FOLLOWED } from './followed';
import type { Variable } from './layout';
import { assumedSign, inheritMarks, isLoad, type Linked, linkedNumber, linkedRows, natureOf } from './linked';
import { ownMark } from './marks';
import type { FieldsPlan, InputPlan } from './plan';
import { checkRange, implausibility, isBlank, type Lookup, readField } from './readField';
import { type CheckResult, isLink, type Job, type Link, linkId, type Sheet } from './result';
import { blankSheet, named } from './sheet';

type Place = (key: string) => Pick<Problem, 'input' | 'row' | 'column'>;

const RESERVED = ['name', 'overrides', FOLLOWS];

const REQUIRED = t('Enter a value.', '値を入力してください。');
const NOT_A_ROW = t('A row must give its values by key.', '行はキーと値の組で指定してください。');
const DROPPED = t(
  'It is given, but the other inputs leave it unused. Check them, or clear it.',
  '入力されていますが、ほかの入力の選択により計算に使われていません。選択を確認するか、この値を消去してください。',
);
const ROWS_REQUIRED = t('Add at least one row.', '1 行以上入力してください。');

export const isRecord = (value: unknown): value is RawInputs =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const own = (record: RawInputs | undefined, key: string): unknown =>
  record && Object.hasOwn(record, key) ? record[key] : undefined;

export const shipLookup =
  (job: Job): Lookup =>
  (name) => {
    const value = own(job.ship, name);
    return typeof value === 'number' ? value : undefined;
  };

const defaultOf = ({ fallback }: InputPlan, field: Field): unknown =>
  fallback?.factor && typeof field.default === 'number' ? fallback.factor * field.default : field.default;

const positionsOf = oncePer(
  ({ inputs }: FieldsPlan) => new Map(inputs.map(({ variable, position }) => [variable.key, position])),
);

/** Reads the fields of a check, or of one row, into a sheet. Faults go to the result's problems. */
class FieldReader {
  private errors?: Map<string, Text>;
  private pending?: string[];
  /** What is not blank, by the position of its input. */
  private readonly typed: unknown[];
  private readonly strayKeys: string[] = [];

  constructor(
    private readonly plan: FieldsPlan,
    raw: RawInputs,
    private readonly sheet: Sheet,
    private readonly result: CheckResult,
    private readonly place: Place,
    private readonly outer: Lookup,
    /** Shared with the rows, so that each is reported once. */
    private readonly unknownKeys = new Set<string>(),
    private readonly followed?: RawInputs,
  ) {
    const positions = positionsOf(plan);
    this.typed = new Array(plan.inputs.length);
    for (const key in raw) {
      if (!Object.hasOwn(raw, key) || isBlank(raw[key])) continue;
      const position = positions.get(key);
      if (position !== undefined) this.typed[position] = raw[key];
      else if (!RESERVED.includes(key)) this.strayKeys.push(key);
    }
  }

  readAll(): string[] {
    const { plan, sheet } = this;
    for (const input of plan.inputs) this.read(input);
    const visible: InputPlan[] = [];
    for (const input of plan.inputs) {
      if (input.when && input.when.run(sheet.slots) !== 1) this.drop(input);
      else visible.push(input);
    }
    for (const input of visible) this.accept(input);
    this.reportUnknownKeys();
    return visible.map(({ variable }) => variable.key);
  }

  private given({ variable, input, position }: InputPlan): unknown {
    const raw = this.typed[position] ?? own(this.followed, variable.key);
    return isBlank(raw) && input.particular ? own(this.result.job.ship, variable.key) : raw;
  }

  private readonly lookup: Lookup = (name) => {
    const input = this.plan.inputs.find(({ variable }) => variable.key === name && variable.kind === 'number');
    // `L` may be given as `0.97 * L`: there it means the ship's.
    if (!input || (input.input.particular && this.pending?.at(-1) === name)) return this.outer(name);
    if (this.pending?.includes(name)) {
      const cycle = [...this.pending.slice(this.pending.indexOf(name)), name].join(' → ');
      throw new UserError(t(`Circular reference: ${cycle}.`, `循環参照です：${cycle}`));
    }
    this.read(input);
    const error = this.errors?.get(name);
    if (error) throw new UserError(t(`${name}: ${error.en}`, `${name}：${error.ja}`));
    const value = this.sheet.slots[input.variable.slot];
    return Number.isNaN(value) ? undefined : value;
  };

  private read(plan: InputPlan): void {
    const { variable, input } = plan;
    const { slots } = this.sheet;
    if (!Number.isNaN(slots[variable.slot]) || this.errors?.has(variable.key)) return;
    let raw = this.given(plan);
    if (isBlank(raw) && input.kind !== 'table') raw = defaultOf(plan, input);
    if (isBlank(raw) || (Array.isArray(raw) && raw.length === 0 && input.kind === 'table')) return;
    if (typeof raw === 'string') this.pending = [...(this.pending ?? []), variable.key];
    try {
      slots[variable.slot] = input.kind === 'table' ? 1 : this.valueOf(raw, input, variable);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      this.errors = (this.errors ?? new Map()).set(variable.key, error.text);
    }
    if (typeof raw === 'string') this.pending?.pop();
  }

  private valueOf(raw: unknown, field: Field, variable: Variable): number {
    if (field.kind !== 'number' || !isLink(raw)) return readField(raw, field, variable.options, this.lookup);
    const linked = this.follow(raw);
    this.readDeciders(variable);
    const value = linkedNumber(linked, variable, { layout: this.plan.layout, slots: this.sheet.slots });
    if ('tag' in linked && linked.tag) this.sheet.tags = { ...this.sheet.tags, [variable.key]: linked.tag };
    return checkRange(field, value);
  }

  /** A choice that settles what an input means may stand below it. */
  private readDeciders({ meaning: { sign, level = this.plan.layout.level, scantling } }: Variable): void {
    const keys = [sign, level, scantling].map((declared) => typeof declared === 'object' && declared.by);
    for (const input of this.plan.inputs) if (keys.includes(input.variable.key)) this.read(input);
  }

  private follow(link: Link): Exclude<Linked, { error: Text }> {
    const linked = this.result.job.links?.[linkId(link)] ?? { error: BROKEN_LINK };
    if ('error' in linked) throw new UserError(linked.error);
    return linked;
  }

  private accept(plan: InputPlan): void {
    const { variable, input } = plan;
    const { result, sheet } = this;
    const value = sheet.slots[variable.slot] as number;
    const error = this.errors?.get(variable.key);
    if (error) this.report(variable.key, error);
    else if (Number.isNaN(value)) this.acceptBlank(plan);
    else {
      const raw = this.given(plan);
      if (input.kind === 'table') this.readTable(plan, raw);
      const followed = own(this.followed, variable.key);
      if (followed !== undefined && followed !== raw && followed !== value)
        result.warnings.push({ message: NOT_AS_FOLLOWED, ...this.place(variable.key) });
      const warning = input.kind === 'number' && followed !== value && implausibility(input, value);
      if (warning) result.warnings.push({ message: warning, unusual: true, ...this.place(variable.key) });
      if (plan.fallback && isBlank(raw)) restOn(result, plan.fallback);
      if (isLink(raw)) this.inherit(raw, variable);
    }
  }

  private acceptBlank({ variable, input, optionalWhen }: InputPlan): void {
    const { sheet } = this;
    if (optionalWhen ? optionalWhen.run(sheet.slots) === 1 : input.optional) {
      sheet.needs ??= {};
      sheet.needs[variable.slot] = [variable.key];
    } else {
      const message = input.kind === 'table' ? ROWS_REQUIRED : REQUIRED;
      this.result.problems.push({ message, blank: true, ...this.place(variable.key) });
    }
  }

  /** A linked value is no less in doubt than the item that it comes from. */
  private inherit(link: Link, variable: Variable): void {
    const { result, plan, sheet } = this;
    const linked = result.job.links?.[linkId(link)];
    if (!linked || 'error' in linked) return;
    const { en, ja } = named(variable);
    const what = ownMark(plan.layout, `${variable.key}:link`, t(`${en} (linked)`, `${ja}（リンク）`));
    inheritMarks(linked, what, result);
    for (const warning of linked.warnings) tellOnce(result.warnings, warning);
    for (const omission of linked.omissions) tellOnce(result.omissions, omission);
    const message = 'nature' in linked && assumedSign(linked.nature, natureOf(variable, plan.layout, sheet.slots));
    if (message) result.warnings.push({ message, ...this.place(variable.key) });
  }

  private rowsOf(raw: unknown, { layout }: FieldsPlan): readonly unknown[] {
    const linked = isLink(raw) ? this.follow(raw) : undefined;
    if (Array.isArray(raw)) return raw;
    if (linked && 'rows' in linked && linked.rows.length > 0)
      return linkedRows(linked, { layout, slots: this.sheet.slots });
    throw new UserError(t('Must be a list of rows.', '行の一覧を指定してください。'));
  }

  /** A load, a mass or any linked value, that the other inputs leave unread might be the one that fails the item. */
  private drop(plan: InputPlan): void {
    const { variable, input } = plan;
    const { result, sheet } = this;
    const value = sheet.slots[variable.slot];
    sheet.slots[variable.slot] = Number.NaN;
    const raw = this.typed[plan.position];
    if (result.job.nested || isBlank(raw) || value === 0 || Number.isNaN(value)) return;
    const loads = input.kind === 'table' ? (plan.columns?.layout.own ?? []) : [variable];
    if (!isLink(raw) && !loads.some((one) => isLoad(one) || one.unit === 'kg' || one.unit === 't')) return;
    const { input: key, column } = this.place(variable.key);
    tellOnce(result.warnings, { id: `dropped:${key}:${column}`, message: DROPPED, dropped: true, input: key, column });
  }

  private readTable({ variable, columns }: InputPlan, raw: unknown): void {
    const { result, sheet } = this;
    if (!columns) return;
    try {
      result.tables[variable.key] = this.rowsOf(raw, columns).map((cells, row) => {
        const fields = isRecord(cells) ? cells : {};
        const name = typeof fields.name === 'string' || typeof fields.name === 'number' ? String(fields.name) : '';
        const rowSheet = blankSheet(name || String(row + 1), sheet.slots.slice());
        const before = result.problems.length;
        if (!isRecord(cells)) result.problems.push({ message: NOT_A_ROW, input: variable.key, row });
        const place: Place = (column) => ({ input: variable.key, row, column });
        new FieldReader(columns, fields, rowSheet, result, place, this.lookup, this.unknownKeys).readAll();
        if (result.problems.length > before) rowSheet.status = 'cannot-compute';
        return rowSheet;
      });
      sheet.slots[variable.slot] = result.tables[variable.key]?.length ?? Number.NaN;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      this.report(variable.key, error.text);
    }
  }

  /** A misspelt key would leave its input at the default, unnoticed. */
  private reportUnknownKeys(): void {
    for (const key of this.strayKeys) {
      const meant = this.plan.inputs.find((input) => input.variable.key.toLowerCase() === key.toLowerCase());
      if (meant && this.typed[meant.position] === undefined) {
        const right = meant.variable.key;
        this.report(
          right,
          t(`The file has "${key}"; the key is "${right}".`, `キー「${key}」は「${right}」の誤りです。`),
        );
      } else if (!this.unknownKeys.has(key)) {
        this.unknownKeys.add(key);
        const message = t(
          `"${key}" is not an input of this check.`,
          `「${key}」はこのチェックの入力項目ではありません。`,
        );
        this.result.warnings.push({ message });
      }
    }
  }

  private report(key: string, message: Text): void {
    this.result.problems.push({ message, ...this.place(key) });
  }
}

export function readInputs(plan: FieldsPlan, result: CheckResult): void {
  const { job } = result;
  const place: Place = (input) => ({ input });
  const reader = new FieldReader(plan, job.inputs, result, result, place, shipLookup(job), new Set(), follow(result));
  result.visible = reader.readAll();
}
