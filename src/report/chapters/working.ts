import type { CheckResult, Sheet } from '../../calc/evaluate/result';
import type { Check } from '../../calc/model/check';
import { type Clause, citation } from '../../calc/model/clause';
import { t } from '../../calc/text';
import type { KeyStep } from '../../calc/worked/keySteps';
import { type WorkedStep, type WorkedTable, workedCards, workedRow } from '../../calc/worked/steps';
import { headlines } from '../../calc/worked/verdict';
import { at, rectangle, rule } from '../layout/marks';
import { type Block, together } from '../layout/pages';
import { BODY_WIDTH, COLOUR, SIZE } from '../layout/theme';
import { bold, type Content, joined } from '../layout/typesetter';
import { barred, caseName, DOT, NOTE, prose, subheading } from './elements';
import type { Report } from './report';
import { sheetTable } from './sheets';
import { basisLabel } from './sources';
import { stepBlocks, stepResult } from './step';

const MOST_OVERRIDDEN_ROWS = 5;

function shadedHeading({ type }: Report, words: Content): Block {
  const text = type.box(words, BODY_WIDTH - 6, { colour: COLOUR.heading, size: SIZE.table });
  const height = text.height + 2;
  const marks = [rectangle(0, 0, BODY_WIDTH, height, { fill: COLOUR.shade }), at(3, 1, text)];
  return { width: BODY_WIDTH, height, marks, gap: 5, keep: true };
}

const clauseHeading = (report: Report, clause: Clause): Block[] => [
  shadedHeading(report, [bold(citation(clause)), '   ', clause.title]),
  ...(report.printed.isNewSummary(clause) ? together(prose(report, clause.summary, NOTE, 2), true) : []),
];

/** The row that governs, and those that the user overrode. */
function rowsToWork({ rows, lead, plan }: WorkedTable): { row: Sheet; steps: WorkedStep[] }[] {
  const overridden = rows
    .filter((row) => row !== lead?.row && row.steps.some(({ replaced }) => replaced !== undefined))
    .slice(0, MOST_OVERRIDDEN_ROWS);
  return [...(lead ? [lead] : []), ...overridden.map((row) => ({ row, steps: workedRow(plan, row) }))];
}

/** Where steps are being worked: in which item, and on which sheet. */
interface Place {
  item: number;
  sheet: Sheet;
  isRow?: true;
}

function referral(report: Report, steps: readonly WorkedStep[], first: number, { item }: Place): Block[] {
  const where =
    first === item
      ? t('As worked above: ', '前出の計算による：')
      : t(`As in No. ${first}: `, `No. ${first} の計算による：`);
  const results = steps.map((step) => stepResult(report, step));
  const end = { width: BODY_WIDTH, height: 2, marks: [rule(0, 2, BODY_WIDTH, COLOUR.hairline)] };
  return together([...prose(report, [bold(where), joined(results, ';   ')], { size: SIZE.table }, 2), end]);
}

/** A run of steps that are worked already, number for number, is given by its results. */
function lineBlocks(report: Report, lines: readonly (WorkedStep | WorkedTable)[], place: Place): Block[] {
  const blocks: Block[][] = [];
  let run: { first: number; steps: WorkedStep[] } | undefined;
  const closeRun = () => {
    if (run) blocks.push(referral(report, run.steps, run.first, place));
    run = undefined;
  };
  for (const line of lines) {
    const tag = line.kind === 'step' ? place.sheet.tags?.[line.variable.key] : undefined;
    const first = line.kind === 'step' && !tag ? report.printed.workedUnder(line, place.item) : undefined;
    if (first !== run?.first) closeRun();
    if (line.kind === 'table') blocks.push(tableBlocks(report, line, place));
    else if (first === undefined) blocks.push(stepBlocks(report, line, tag, place.isRow));
    else run = { first, steps: [...(run?.steps ?? []), line] };
  }
  closeRun();
  return blocks.flat();
}

function listedTable(report: Report, { label, origin, note, columns, rows }: WorkedTable): Block[] {
  const about = [origin && [origin.method, DOT, basisLabel(report, origin.basis)], note];
  return [
    ...subheading(report, label, 5),
    ...(about.some(Boolean) ? together(prose(report, joined(about, '\n'), NOTE, 1), true) : []),
    ...(rows.length > 0
      ? sheetTable(report, { variables: columns, sheets: rows, typed: !origin, judged: true })
      : prose(report, t('No rows.', '該当する行はありません。'), NOTE)),
  ];
}

const tableBlocks = (report: Report, worked: WorkedTable, place: Place): Block[] => [
  ...listedTable(report, worked),
  ...rowsToWork(worked).flatMap(({ row, steps: lines }) => {
    const steps = lineBlocks(report, lines, { ...place, sheet: row, isRow: true });
    const title = [t('Worked in full: ', '計算過程：'), caseName(row.name, report)];
    return steps.length > 0 ? barred([...subheading(report, title), ...steps]) : [];
  }),
];

/** Every step of item number `item` under its clause, in the order of calculation. */
export const workingBlocks = (report: Report, check: Check, result: CheckResult, item: number): Block[] =>
  workedCards(check, result).flatMap(({ clause, lines }) => [
    ...clauseHeading(report, clause),
    ...lineBlocks(report, lines, { item, sheet: result }),
  ]);

/** For a summary: the derived tables of a check that has no other result to show. */
export function resultTables(report: Report, check: Check, result: CheckResult): Block[] {
  if (result.status !== 'info' || headlines(check, result).length > 0) return [];
  return workedCards(check, result)
    .flatMap(({ lines }) => lines)
    .flatMap((line) => (line.kind === 'table' && line.origin ? listedTable(report, line) : []));
}

/** A case is named once, however many of the steps belong to it. */
export function keyStepBlocks(report: Report, title: Content, steps: readonly KeyStep[], about?: Content): Block[] {
  if (steps.length === 0 && !about) return [];
  return [
    shadedHeading(report, bold(title)),
    ...(about ? together(prose(report, about, { size: SIZE.table }, 2), steps.length > 0) : []),
    ...steps.flatMap(({ step, row }, i) => stepBlocks(report, step, row === steps[i - 1]?.row ? undefined : row)),
  ];
}
