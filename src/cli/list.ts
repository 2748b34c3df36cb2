import { type InputPlan, planOf } from '../calc/evaluate/plan';
import type { Check } from '../calc/model/check';
import { citation } from '../calc/model/clause';
import { type Language, t } from '../calc/text';
import { NO_UNIT } from '../calc/units';
import { REQUIRED_FIELDS } from '../hull/read/rows';
import { SECTION_TABLES } from '../hull/section';
import { isEssential } from '../project/grid';
import { columnsOf, SECTION_FIELDS, TABLE_LABELS } from '../project/sectionColumns';
import type { ColumnSpec } from '../project/table/columns';
import { loadCatalogue } from '../rules/catalogue';
import { type Command, EXIT, findCheck } from './command';
import { padded } from './terminal';

/** Asked for in place of a check, it lists the fields of a section. */
const SECTION = 'section';
const ANY_NAME = 'NAME';
const SECTION_TITLE = t(
  'The fields of "section" and of each of "moreSections"',
  '断面（「section」及び「moreSections」の各要素）の項目',
);

interface InputEntry {
  key: string;
  kind: string;
  label: string;
  required: boolean;
  unit?: string;
  default?: unknown;
  options?: readonly string[];
  columns?: InputEntry[];
}

function inputEntry(plan: InputPlan, language: Language): InputEntry {
  const { key, kind, label, unit, options } = plan.variable;
  return {
    key,
    kind,
    label: label[language],
    required: isEssential(plan),
    unit: unit === NO_UNIT ? undefined : unit,
    default: plan.input.kind === 'table' ? undefined : plan.input.default,
    options: kind === 'choice' ? options : undefined,
    columns: plan.columns?.inputs.map((column) => inputEntry(column, language)),
  };
}

const checkEntry = (check: Check, language: Language) => ({
  check: check.id,
  title: check.title[language],
  clause: citation(check.clause)[language],
  summary: check.summary[language],
  inputs: planOf(check).inputs.map((input) => inputEntry(input, language)),
  example: check.example,
});

function sectionEntries(language: Language): InputEntry[] {
  const entryOf = ({ key, kind, label, unit, options, required = false }: ColumnSpec): InputEntry => {
    // Where a column offers the names of another table, it holds any name.
    const isName = options?.some(({ value }) => value === ANY_NAME);
    return {
      key,
      kind: isName ? 'text' : kind,
      label: label[language],
      required,
      unit: unit === NO_UNIT ? undefined : unit,
      options: options?.map(({ value }) => value),
    };
  };
  const tables = SECTION_TABLES.map((table) => ({
    key: table,
    kind: 'table',
    label: TABLE_LABELS[table][language],
    required: table === 'plates',
    columns: columnsOf(table, () => [ANY_NAME]).map((column) =>
      entryOf({ ...column, required: REQUIRED_FIELDS[table].includes(column.key) }),
    ),
  }));
  return [...SECTION_FIELDS.map(entryOf), ...tables];
}

const widest = (words: readonly string[]) => Math.max(...words.map((word) => word.length)) + 2;

function inputLines(inputs: readonly InputEntry[]): string[] {
  const width = widest(inputs.map(({ key }) => key));
  return inputs.flatMap(({ key, kind, label, required, unit, default: usual, options, columns = [] }) => {
    const values = kind === 'flag' ? ['true', 'false'] : kind === 'date' ? ['YYYY-MM-DD'] : options;
    const details = [unit && `[${unit}]`, values && `(${values.join(' | ')})`, usual !== undefined && `= ${usual}`];
    return [
      `${required ? '*' : ' '} ${padded(key, width)}${[label, ...details].filter(Boolean).join(' ')}`,
      ...inputLines(columns).map((line) => `    ${line}`),
    ];
  });
}

export const listCommand: Command = {
  takes: ['[CHECK]'],
  options: ['json'],
  async run({ options, out }, id) {
    const checks =
      id === undefined ? [...(await loadCatalogue()).values()] : id === SECTION ? [] : [await findCheck(id)];
    const entries = checks.map((check) => checkEntry(check, out.language));
    const width = widest([SECTION, ...entries.map(({ check }) => check)]);
    const legend = t('* always required, = default', '* は必須、= は既定値');
    const lines = entries.flatMap(({ check, title, clause, summary, inputs }) => [
      `${padded(check, width)}${title} (${clause})`,
      ...(id === undefined ? [] : [summary, '', ...inputLines(inputs), '', legend]),
    ]);
    const section = id === SECTION || checks.some((check) => check.section) ? sectionEntries(out.language) : undefined;
    if (section) {
      const title = `${padded(SECTION, width)}${SECTION_TITLE[out.language]}`;
      lines.push(...(lines.length > 0 ? [''] : []), title, ...(id === undefined ? [] : ['', ...inputLines(section)]));
    }
    if (id === SECTION) lines.push('', legend);
    await out.print(options.json ? JSON.stringify({ checks: entries, section }, undefined, 2).split('\n') : lines);
    return EXIT.ok;
  },
};
