import { readNumber } from '../../calc/readNumber';
import { type Text, t } from '../../calc/text';
import { NO_UNIT } from '../../calc/units';
import { excerpt, type FaultCode, rowFault, type SectionFault, type Severity, type Subject } from './faults';

export interface NumberField {
  unit: string;
  /** Outside these a value is an error. */
  limits: readonly [min: number, max: number];
  /** Outside these it is a warning. */
  usual?: readonly [min: number, max: number];
  whole?: true;
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const isBlank = (value: unknown): boolean =>
  value === undefined || value === null || (typeof value === 'string' && value.trim() === '');

export const nameIn = (value: unknown): string | undefined =>
  (typeof value === 'string' || typeof value === 'number') && !isBlank(value) ? String(value).trim() : undefined;

const outside = (value: number, [min, max]: readonly [number, number]): boolean => value < min || value > max;

/** Reads the cells of one row. Each reader gives undefined for a blank or faulty cell, and reports the fault. */
export class RowReader {
  constructor(
    private readonly cells: Record<string, unknown>,
    /** None for the section's own fields. */
    private readonly subject: Subject | undefined,
    private readonly faults: SectionFault[],
  ) {}

  report(code: FaultCode, field: string, what: Text, severity: Severity = 'error'): undefined {
    const ofSection = { code, severity, field, message: t(`Section: ${what.en}`, `断面：${what.ja}`) };
    this.faults.push(this.subject ? rowFault(severity, code, this.subject, what, { field }) : ofSection);
  }

  has(field: string): boolean {
    return !isBlank(this.cells[field]);
  }

  /** Reports each of the fields that is blank. */
  require(...fields: string[]): void {
    for (const field of fields) {
      if (!this.has(field)) this.report('blank', field, t(`${field} is blank.`, `${field} が未入力です。`));
    }
  }

  /** A misspelt optional field would otherwise be dropped without a word. */
  warnOfOthers(known: readonly string[]): void {
    for (const field of Object.keys(this.cells)) {
      if (known.includes(field) || !this.has(field)) continue;
      const name = excerpt(field);
      const what = t(`"${name}" is not a known field, and is ignored.`, `「${name}」は不明な項目のため無視します。`);
      this.report('unknown-field', field, what, 'warning');
    }
  }

  /** As `name`, for a second look at a cell: it reports nothing. */
  quietName(field: string): string | undefined {
    return nameIn(this.cells[field]);
  }

  name(field: string): string | undefined {
    const name = this.quietName(field);
    if (name !== undefined || !this.has(field)) return name;
    return this.report('wrong-type', field, t(`${field} must be text.`, `${field} は文字で入力してください。`));
  }

  choice<Option extends string>(field: string, options: readonly Option[]): Option | undefined {
    if (!this.has(field)) return undefined;
    const typed = nameIn(this.cells[field])
      ?.normalize('NFKC')
      .toLowerCase()
      .replace(/[\s_]+/g, '-');
    const option = options.find((known) => known === typed);
    if (option) return option;
    const list = options.join(', ');
    const what = t(`${field} must be one of: ${list}.`, `${field} は次のいずれかとしてください：${list}`);
    return this.report('wrong-type', field, what);
  }

  flag(field: string): boolean | undefined {
    const value = this.cells[field];
    if (typeof value === 'boolean') return value;
    const word = this.choice(field, ['true', 'false']);
    return word && word === 'true';
  }

  number(field: string, { unit, limits, usual, whole }: NumberField): number | undefined {
    const value = this.anyNumber(field, unit);
    if (value === undefined) return undefined;
    const suffix = unit === NO_UNIT ? '' : ` ${unit}`;
    if (outside(value, limits)) {
      const [min, max] = limits;
      const what = t(
        `${field} is ${value}, but must be from ${min} to ${max}${suffix}.`,
        `${field} が ${value} です。${min}～${max}${suffix} の範囲で入力してください。`,
      );
      return this.report('out-of-range', field, what);
    }
    if (whole && !Number.isInteger(value)) {
      return this.report(
        'wrong-type',
        field,
        t(`${field} must be a whole number.`, `${field} は整数で入力してください。`),
      );
    }
    if (usual && outside(value, usual)) {
      const what = t(
        `${field} = ${value}${suffix} is unusual. Check that it is in${suffix}.`,
        `${field} = ${value}${suffix} は通常の範囲外です。単位が${suffix} であることを確認してください。`,
      );
      this.report('implausible', field, what, 'warning');
    }
    return value;
  }

  private anyNumber(field: string, unit: string): number | undefined {
    const cell = this.cells[field];
    if (typeof cell === 'number' && Number.isFinite(cell)) return cell;
    if (!this.has(field)) return undefined;
    const reading = typeof cell === 'string' ? readNumber(cell, unit) : undefined;
    if (reading?.kind === 'number') return reading.value;
    const what =
      reading?.kind === 'error'
        ? t(`${field}: ${reading.message.en}`, `${field}：${reading.message.ja}`)
        : t(`${field} must be a number.`, `${field} は数値で入力してください。`);
    return this.report('wrong-type', field, what);
  }
}
