import type { Variable } from '../../calc/evaluate/layout';
import { planOf, tablePlansOf } from '../../calc/evaluate/plan';
import { isRecord } from '../../calc/evaluate/readInputs';
import { type CheckResult, isComputed, isLink, linkId } from '../../calc/evaluate/result';
import { valueText } from '../../calc/evaluate/sheet';
import type { Check } from '../../calc/model/check';
import { t } from '../../calc/text';
import { INPUT_DIGITS } from '../../calc/worked/formula';
import { type ListedInput, listedInputs } from '../../calc/worked/inputs';
import { rowOverrideTarget } from '../../calc/worked/overrides';
import { type WorkedTable, workedCards } from '../../calc/worked/steps';
import { headlines } from '../../calc/worked/verdict';
import { memberName } from '../../project/evaluateItem';
import { shipCheck } from '../../project/ship';
import type { Block } from '../layout/pages';
import { bold, type Content, joined, muted } from '../layout/typesetter';
import { COLON, caseName, caution, NOTE, prose, subheading, symbolOf, unbroken, unitOf } from './elements';
import type { Report } from './report';
import { sheetTable } from './sheets';
import { equated, type Pair, valueList } from './valueList';

const CELL_KEY = /^(\w+)\.(.+)\.(\w+)$/s;

/** A link by the number of its item, and by the value's symbol there if that is another. */
function linkOrigin(report: Report, raw: unknown, into: Variable): Content {
  if (!isLink(raw)) return undefined;
  const source = report.entries.find(({ item }) => item.id === raw.link);
  if (!source?.check) return undefined;
  const [, table, row, column = ''] = CELL_KEY.exec(raw.key) ?? [];
  const variable =
    table && row
      ? rowOverrideTarget(source.check, table, row, column)?.variable
      : planOf(source.check, source.result.edition).layout.find(raw.key);
  if (!variable) return undefined;
  const name = variable.symbol !== into.symbol && (symbolOf(report, variable, 8.8) ?? variable.label);
  return joined([unbroken(`← No. ${source.number}`), row, name], '\u00a0');
}

/** An origin or an unreadable value may be the user's own text, so neither gets subscripts. */
const originOf = (report: Report, { origin, variable }: ListedInput, { job }: CheckResult): Content =>
  linkOrigin(report, job.inputs[variable.key], variable) ?? origin?.[report.type.language];

/** Whether the calculation prints every cell of this input table again, beside its results. */
function isRepeated(check: Check, result: CheckResult, { variable, table: given }: ListedInput): boolean {
  if (!isComputed(result) || !given) return false;
  const used = given.columns.filter(({ slot }) => given.rows.some(({ slots }) => !Number.isNaN(slots[slot])));
  return tablePlansOf(planOf(check, result.edition)).some(
    ({ step, variable: worked }) =>
      step.from === variable.key &&
      !!result.tables[worked.key] &&
      used.every((column) => !column.step && (step.show?.includes(column.key) ?? true)),
  );
}

function workedFrom(check: Check, result: CheckResult, key: string): WorkedTable | undefined {
  const lines = isComputed(result) ? workedCards(check, result).flatMap((card) => card.lines) : [];
  return lines.filter((line) => line.kind === 'table').find(({ plan }) => plan.step.from === key);
}

/** A particular that the item gives for itself is flagged where it is not the ship's. */
function enteredNote({ ship }: Report, { variable }: ListedInput, value: number | undefined): Content {
  const particular = variable.input?.particular && planOf(shipCheck).layout.find(variable.key);
  const ships = particular ? (ship.result.slots[particular.slot] ?? Number.NaN) : Number.NaN;
  if (!particular || Number.isNaN(ships) || ships === value) return undefined;
  const shown = valueText(particular, ships, INPUT_DIGITS);
  return caution(t(`Entered (ship: ${shown.en})`, `入力値（主要目は ${shown.ja}）`));
}

function shownValue(report: Report, { variable, shown }: ListedInput, { slots }: CheckResult): Content {
  const value: Content = Number.isNaN(slots[variable.slot]) ? shown[report.type.language] : shown;
  const unit = unitOf(variable);
  return equated(report, variable, [variable.input?.offered ? bold(value) : value, unit && ['\u00a0', unit]]);
}

function pairOf(report: Report, listed: ListedInput, result: CheckResult): Pair {
  const { variable, origin, table } = listed;
  const from = origin ? originOf(report, listed, result) : enteredNote(report, listed, result.slots[variable.slot]);
  if (table) return { name: variable.label, value: muted(from) };
  return { name: [variable.label, from && muted('  [', from, ']')], value: shownValue(report, listed, result) };
}

/** The cells of a table, or of a list of members, that take their value from another item. */
export function linkedCells(report: Report, rows: unknown, { job }: CheckResult): Block[] {
  const cells = (Array.isArray(rows) ? rows : []).flatMap((row, i) =>
    Object.entries(isRecord(row) ? row : {}).flatMap(([key, cell]) => {
      if (!isLink(cell)) return [];
      const linked = job.links?.[linkId(cell)];
      return `${memberName(row, i)} › ${key} ← ${linked && 'from' in linked ? linked.from : cell.link} › ${cell.key}`;
    }),
  );
  return cells.length > 0 ? prose(report, [t('Links: ', 'リンク：'), cells.join(';  ')], NOTE) : [];
}

/** The inputs that a result used, each with where it came from if it was not typed. Half the page wide. */
export function inputList(report: Report, check: Check, result: CheckResult, title: Content): Block[] {
  const inputs = listedInputs(check, result).filter(({ table, origin }) => !table || (origin && table.rows.length > 0));
  // The first chapter names these, so their symbols say enough.
  const ships = inputs.filter(({ fromShip, variable }) => fromShip && variable.kind === 'number');
  const values = ships.map((listed) => shownValue(report, listed, result));
  return valueList(report, title, [
    ...(ships.length > 0 ? [{ name: [muted(t('Ship', '主要目'), COLON), joined(values, ';   ')] }] : []),
    ...inputs.filter((listed) => !ships.includes(listed)).map((listed) => pairOf(report, listed, result)),
  ]);
}

/** The check's main results. Half the page wide. */
export function resultList(report: Report, check: Check, result: CheckResult, whose: Content): Block[] {
  const pairs = headlines(check, result).map(({ variable, shown }) => {
    const tag = result.tags?.[variable.key];
    return {
      name: [variable.label, tag && muted('  (', caseName(tag, report), ')')],
      value: equated(report, variable, bold(shown)),
    };
  });
  return valueList(report, [t('Results', '計算結果'), whose], pairs);
}

/** The full calculation leaves out a table that it prints again. A summary adds its results, but leaves out a linked one. */
export function inputTables(report: Report, check: Check, result: CheckResult): Block[] {
  const isFull = report.options.detail === 'full';
  return listedInputs(check, result).flatMap((listed) => {
    const { table, origin, variable } = listed;
    const given = result.job.inputs[variable.key];
    if (!table?.rows.length || (!isFull && isLink(given))) return [];
    const links = linkedCells(report, given, result);
    if (isFull && isRepeated(check, result, listed)) return links;
    const worked = isFull ? undefined : workedFrom(check, result, variable.key);
    const columns = [...new Map([...table.columns, ...(worked?.columns ?? [])].map((one) => [one.key, one])).values()];
    const { rows } = worked ?? table;
    return [
      ...subheading(report, variable.label, 5),
      ...sheetTable(report, { variables: columns, sheets: rows, typed: !origin, judged: !!worked }),
      ...links,
    ];
  });
}
