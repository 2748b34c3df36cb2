import type { Variable } from '../calc/evaluate/layout';
import { type InputPlan, planOf, type SheetPlan, type TablePlan, tablePlansOf } from '../calc/evaluate/plan';
import { own } from '../calc/evaluate/readInputs';
import {
  type CheckResult,
  isComputed,
  isLink,
  type Sheet,
  STATUS_LABELS,
  shownUtilisation,
  verdictOf,
} from '../calc/evaluate/result';
import { named, valueText } from '../calc/evaluate/sheet';
import type { Check, RawInputs } from '../calc/model/check';
import type { Problem } from '../calc/model/scope';
import { joinTexts, type Language, same, type Text, t } from '../calc/text';
import { NO_UNIT, unitIn } from '../calc/units';
import { remarksOf } from '../calc/worked/remarks';
import { describeProblem, headlineVariables } from '../calc/worked/verdict';
import { type Item, newId } from './project';
import type { ColumnSpec } from './table/columns';
import { type OutputRow, templateHeader } from './table/writeTable';

const NAME_COLUMN: ColumnSpec = { key: 'name', kind: 'text', label: t('Name', '名称'), aliases: ['名前', '部材名'] };

/** Whether an input must always be given. */
export const isEssential = ({ input }: InputPlan): boolean =>
  !input.optional && !input.when && (input.kind === 'table' || input.default === undefined);

function specsOf(inputs: readonly InputPlan[], isRequired: (input: InputPlan) => boolean): ColumnSpec[] {
  const specs = inputs.flatMap((plan): ColumnSpec[] => {
    const { key, kind, label, symbol, unit, optionLabels } = plan.variable;
    if (kind === 'table') return [];
    const spec = { key, kind, label, required: isRequired(plan) };
    if (kind === 'number') return [{ ...spec, unit, aliases: [symbol] }];
    return [{ ...spec, options: Object.entries(optionLabels).map(([value, label]) => ({ value, label })) }];
  });
  return [NAME_COLUMN, ...specs];
}

/** For one member a row: `name`, then the check's inputs. None is required, since the item may give it. */
export const memberColumns = (check: Check): ColumnSpec[] => specsOf(planOf(check).inputs, () => false);

const inputTable = (check: Check, key: string) => planOf(check).inputs.find(({ variable }) => variable.key === key);

/** For the input table `key`: `name`, then its columns. */
export const tableColumns = (check: Check, key = 'rows'): ColumnSpec[] =>
  specsOf(inputTable(check, key)?.columns?.inputs ?? [], (plan) => isEssential(plan) && !plan.input.particular);

/** A list item whose members are the rows that `readRows` gave for `memberColumns`. */
export const listItem = (check: Check, members: readonly RawInputs[], inputs: RawInputs = {}): Item => ({
  id: newId(),
  check: check.id,
  inputs,
  members,
});

/** A number is unrounded. Words may hold the user's text. */
type ResultCell = number | Text | undefined;

export interface ResultColumn<Row extends Sheet = CheckResult> {
  /** A result's key, or one in brackets such as "(status)". */
  key: string;
  kind: 'status' | 'utilisation' | 'number' | 'words' | 'remarks';
  label: Text;
  /** Where it is a step's value. */
  variable?: Variable;
  cell(row: Row): ResultCell;
}

const VERDICT_COLUMNS: ResultColumn<Sheet>[] = [
  { key: '(status)', kind: 'status', label: t('Verdict', '判定'), cell: (row) => STATUS_LABELS[verdictOf(row)] },
  {
    key: '(utilisation)',
    kind: 'utilisation',
    label: t('Greatest utilisation', '最大使用率'),
    cell: shownUtilisation,
  },
];

function valueColumn(variable: Variable): ResultColumn<Sheet> {
  const { key, kind, slot } = variable;
  const cell = (row: Sheet) => {
    const value = row.slots[slot] ?? Number.NaN;
    if (!isComputed(row) || Number.isNaN(value)) return undefined;
    return kind === 'number' ? value : valueText(variable, value);
  };
  return { key, kind: kind === 'number' ? 'number' : 'words', label: named(variable), variable, cell };
}

const stepVariables = ({ layout }: SheetPlan) => layout.own.filter(({ step, kind }) => step && kind !== 'table');

function remarksColumn<Row extends Sheet>(remarks: (row: Row) => Text[]): ResultColumn<Row> {
  const cell = (row: Row) => {
    const texts = remarks(row);
    return texts.length > 0 ? joinTexts(texts, ' | ', ' | ') : undefined;
  };
  return { key: '(remarks)', kind: 'remarks', label: t('Remarks', '備考'), cell };
}

/** For a list's members: the verdict, the main results (or all of them), the governing case and the remarks. */
export function resultColumns(check: Check, which: 'main' | 'all' = 'main'): ResultColumn[] {
  const plan = planOf(check);
  const governing: ResultColumn = {
    key: '(governing)',
    kind: 'words',
    label: t('Governing case', '決定ケース'),
    cell: (result) => (result.governing === undefined ? undefined : same(result.governing)),
  };
  return [
    ...VERDICT_COLUMNS,
    ...(which === 'main' ? headlineVariables(plan) : stepVariables(plan)).map(valueColumn),
    ...(check.governing ? [governing] : []),
    remarksColumn((result: CheckResult) => remarksOf(check, result)),
  ];
}

/** The step that works through the rows of the input table `key`. */
export const tableStepOf = (check: Check, result: CheckResult, key = 'rows'): TablePlan | undefined =>
  tablePlansOf(planOf(check, result.edition)).find(({ step }) => step.from === key);

/** One sheet for each row of the input table `key`, and their result columns. Rows not reached cannot be computed. */
export function tableResults(
  check: Check,
  result: CheckResult,
  key = 'rows',
  which: 'main' | 'all' = 'main',
  describe = (problem: Problem) => describeProblem(check, problem),
) {
  const table = tableStepOf(check, result, key);
  const worked = result.status === 'not-applicable' ? undefined : table && result.tables[table.variable.key];
  const status = isComputed(result) ? 'info' : result.status;
  const rows: Sheet[] = worked ?? (result.tables[key] ?? []).map((row) => ({ ...row, status }));

  const problems = new Map<Sheet | undefined, Text[]>();
  for (const problem of [...result.problems, ...result.warnings]) {
    if (problem.input !== key || problem.row === undefined) continue;
    const row = rows[problem.row];
    problems.set(row, [...(problems.get(row) ?? []), describe(problem)]);
  }
  const shown = which === 'main' ? table?.step.show : undefined;
  const variables = table ? stepVariables(table.rows).filter((variable) => shown?.includes(variable.key) ?? true) : [];
  const columns: ResultColumn<Sheet>[] = [
    ...VERDICT_COLUMNS,
    ...variables.map(valueColumn),
    remarksColumn((row) => [...(problems.get(row) ?? []), ...row.advisories]),
  ];
  return { rows, columns };
}

/** Set apart from the inputs' headings, so that an exported table can be read in again. */
function resultHeading({ label, variable }: Pick<ResultColumn, 'label' | 'variable'>, language: Language) {
  const unit = variable && variable.unit !== NO_UNIT ? ` [${unitIn(variable.unit, language)}]` : '';
  return `${variable ? '→ ' : ''}${label[language]}${unit}`;
}

function inputCell(raw: unknown): OutputRow[number] {
  if (typeof raw === 'number' || typeof raw === 'string' || typeof raw === 'boolean') return raw;
  return isLink(raw) ? `${raw.link} › ${raw.key}` : undefined;
}

/** For `toCsv` and `toXlsx`: each row's inputs as typed, then its results. */
export function exportTable<Row extends Sheet>(
  specs: readonly ColumnSpec[],
  columns: readonly ResultColumn<Row>[],
  language: Language,
) {
  return {
    header: [...templateHeader(specs, language), ...columns.map((column) => resultHeading(column, language))],
    row: (inputs: RawInputs, result: Row): OutputRow => [
      ...specs.map(({ key }) => inputCell(own(inputs, key))),
      ...columns.map((column) => {
        const cell = column.cell(result);
        return typeof cell === 'object' ? cell[language] : cell;
      }),
    ],
  };
}
