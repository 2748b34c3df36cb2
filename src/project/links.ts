import { describeProblem } from '../calc/evaluate/describe';
import type { Variable } from '../calc/evaluate/layout';
import {
  type Linked,
  type LinkedNumber,
  type LinkOrigin,
  linkedNumber,
  linkedRows,
  natureOf,
} from '../calc/evaluate/linked';
import { planOf, type SheetPlan, tablePlansOf } from '../calc/evaluate/plan';
import { type CheckResult, isComputed, isLink, type Link, linkedContext, linkId } from '../calc/evaluate/result';
import { rowValues } from '../calc/evaluate/rowValues';
import { unmetNeeds } from '../calc/evaluate/unjudged';
import type { Check } from '../calc/model/check';
import type { Problem } from '../calc/model/scope';
import { type Language, labelled, t, UserError } from '../calc/text';
import type { Item } from './project';

export interface ItemResult {
  item: Item;
  /** Absent where this version does not know the check. */
  check?: Check;
  /** For a list, that of its worst member. */
  result: CheckResult;
  members?: CheckResult[];
  /** Being worked out again in the background; `result` is outdated. */
  stale?: boolean;
}

export const itemName = ({ item, check }: Pick<ItemResult, 'item' | 'check'>, language: Language): string =>
  item.name || check?.title[language] || item.check;

const linksInItems = new WeakMap<Item, Link[]>();
const linksInLists = new WeakMap<readonly unknown[], Link[]>();

const mayHoldLinks = (value: unknown) => typeof value === 'object';

function linksIn(value: unknown): Link[] {
  if (isLink(value)) return [value];
  if (typeof value !== 'object' || value === null) return [];
  if (!Array.isArray(value)) return Object.values(value).filter(mayHoldLinks).flatMap(linksIn);
  // Lists can be long and are never changed in place, so each is searched once.
  const links = linksInLists.get(value) ?? [
    ...new Map(value.flatMap(linksIn).map((link) => [linkId(link), link])).values(),
  ];
  linksInLists.set(value, links);
  return links;
}

/** The links in an item's fields, in the cells of its tables and in its members. */
export function linksOf(item: Item): readonly Link[] {
  // Each keystroke asks this of every item, and changes only one.
  const links = linksInItems.get(item) ?? [...Object.values(item.inputs), item.members].flatMap(linksIn);
  linksInItems.set(item, links);
  return links;
}

/** The source's warnings and what it leaves unjudged, each naming the item that it began in. */
function originOf({ id }: Item, from: string, check: Check, result: CheckResult): LinkOrigin {
  const source = t(`Linked item "${from}"`, `リンク先「${from}」`);
  const passed = (problem: Problem, n: number): Problem =>
    problem.selfContained
      ? problem
      : { id: `link:${id}:${n}`, message: labelled(source, describeProblem(check, problem)), selfContained: true };
  // An item with nothing offered is only there for its values.
  const unjudged = result.status === 'info' ? [] : unmetNeeds(check, result);
  const { warnings, omissions, unverified, overridden, confirmed, corrected } = result;
  return {
    from,
    workedFor: { L: result.values.L, x: result.values.x },
    warnings: warnings.map(passed),
    omissions: [...omissions, ...unjudged].map(passed),
    unverified,
    overridden,
    confirmed,
    corrected,
  };
}

/** A result of the check, or the cell `table.rowName.key` of a table in which one row alone has that name. */
function numberAt(plan: SheetPlan, result: CheckResult, key: string): Omit<LinkedNumber, keyof LinkOrigin> | undefined {
  const [, table = '', rowName, column = key] = /^(\w+)\.(.+)\.(\w+)$/s.exec(key) ?? [];
  const layout = table ? tablePlansOf(plan).find(({ variable }) => variable.key === table)?.rows.layout : plan.layout;
  const variable = layout?.own.find((one) => one.key === column && one.kind === 'number');
  if (!layout || !variable) return undefined;
  const [sheet, namesake] = table ? (result.tables[table] ?? []).filter(({ name }) => name === rowName) : [result];
  const value = sheet?.slots[variable.slot] ?? Number.NaN;
  if (!sheet || namesake || Number.isNaN(value)) return undefined;
  const tag = sheet.tags?.[column];
  const picked = tag !== undefined && !!(variable.step ?? variable.input);
  return { value, tag: tag ?? rowName, nature: { ...natureOf(variable, layout, sheet.slots), picked } };
}

const origins = new WeakMap<CheckResult, LinkOrigin>();

/** What a link to `key` of an item gives. */
export function linkedValue({ item, check, result, members }: ItemResult, key: string): Linked {
  const from = item.name || item.check;
  const fault = (en: string, ja: string) => ({
    error: t(`The linked item "${from}" ${en}.`, `リンク先「${from}」${ja}。`),
  });
  if (members) return fault('is a list of members', 'は部材リストです');
  if (result.status === 'not-applicable') return fault('is not applicable', 'は適用外です');
  // A member stands, though others keep its section from a verdict.
  const subjob = check?.subjob?.(result, key);
  if (check && subjob) return { ...subjob, ...originOf(item, from, check, { ...result, omissions: subjob.omissions }) };
  if (!check || !isComputed(result)) return fault('cannot be computed', 'が計算できません');

  const plan = planOf(check, result.edition);
  const known = origins.get(result);
  const origin = known?.from === from ? known : originOf(item, from, check, result);
  origins.set(result, origin);
  const number = numberAt(plan, result, key);
  // Only a size says anything of the section that it was read from.
  const context = number?.nature.scantling && (linkedContext(result.job, key) ?? result.job.context);
  if (number) return { ...origin, ...number, context };
  const table = tablePlansOf(plan).find(({ variable }) => variable.key === key)?.rows;
  const rows = table && result.tables[key];
  if (!table || !rows) return fault(`has no result ${key}`, `に結果 ${key} がありません`);
  return {
    ...origin,
    rows: rows.map((row) => ({ ...rowValues(table, row), name: row.name })),
    natures: Object.fromEntries(
      table.layout.own.map((column) => [column.key, natureOf(column, table.layout, result.slots)]),
    ),
  };
}

export interface Offer {
  key: string;
  variable: Variable;
  tag?: string;
  /** As the input would take it; absent for a table. */
  value?: number;
}

function resultsOf(check: Check, result: CheckResult): Offer[] {
  const plan = planOf(check, result.edition);
  const cells = tablePlansOf(plan).flatMap(({ variable: table, step, rows }) =>
    (step.linkable ?? []).flatMap((column) =>
      (result.tables[table.key] ?? []).map(({ name }) => ({
        key: `${table.key}.${name}.${column}`,
        variable: rows.layout.get(column),
      })),
    ),
  );
  return [...plan.layout.own.map((variable) => ({ key: variable.key, variable })), ...cells];
}

/** The results of `source` that the input of `target` would take: the same test as when the link is followed. */
export function linkable(source: ItemResult, target: ItemResult, key: string): Offer[] {
  if (!source.check || source.members || !target.check || !isComputed(source.result)) return [];
  const plan = planOf(target.check, target.result.edition);
  const input = plan.inputs.find(({ variable }) => variable.key === key);
  if (!input) return [];
  const { slots } = target.result;
  const { variable: wanted, columns } = input;
  const needed = (columns?.inputs ?? []).filter((column) => !column.input.optional);
  return resultsOf(source.check, source.result).flatMap((offer): Offer[] => {
    if (offer.variable.kind !== wanted.kind) return [];
    const linked = linkedValue(source, offer.key);
    if ('error' in linked) return [];
    try {
      if (!columns)
        return [
          {
            ...offer,
            tag: 'tag' in linked ? linked.tag : undefined,
            value: linkedNumber(linked, wanted, { layout: plan.layout, slots }),
          },
        ];
      if (!('rows' in linked) || needed.length === 0) return [];
      linkedRows(linked, { layout: columns.layout, slots });
      return needed.every((column) => column.variable.key in linked.natures) ? [offer] : [];
    } catch (error) {
      if (error instanceof UserError) return [];
      throw error;
    }
  });
}
