import { planOf, type TablePlan, tablePlansOf } from '../calc/evaluate/plan';
import { type CheckResult, isComputed } from '../calc/evaluate/result';
import { rowValues } from '../calc/evaluate/rowValues';
import type { Language, Text } from '../calc/text';
import { remarksByKind } from '../calc/worked/remarks';
import { APP_VERSION } from '../project/about';
import { sectionTitle } from '../project/sections';
import { type Heading, type Judged, membersOf } from './judged';

function rowsJson({ variable, rows }: TablePlan, result: CheckResult) {
  return (result.tables[variable.key] ?? []).map((row) => {
    const { name, status, complete, utilisation } = row;
    return isComputed(row)
      ? { ...rowValues(rows, row), name, status, complete, utilisation }
      : { name, status, complete: false };
  });
}

function tablesJson({ check, result }: Judged) {
  const applies = check && result.status !== 'not-applicable';
  const tables = applies ? tablePlansOf(planOf(check, result.edition)) : [];
  const worked = tables.filter(({ variable }) => result.tables[variable.key]);
  const main = worked.find(({ step }) => step.from === 'rows') ?? worked[0];
  const others = worked.filter((table) => table !== main).map((table) => [table.variable.key, rowsJson(table, result)]);
  return {
    rows: main ? rowsJson(main, result) : [],
    tables: others.length > 0 ? Object.fromEntries(others) : undefined,
  };
}

function sectionJson({ job }: CheckResult, language: Language): string | undefined {
  const section = job.context?.section;
  return section === undefined ? undefined : sectionTitle(section)[language];
}

function itemJson(judged: Judged, language: Language): object {
  const { name, row, check, result, members, describe } = judged;
  const { edition, status, utilisation, governing, values, outcomes } = result;
  const said = (texts: Text[]) => texts.map((text) => text[language]);
  const { reason, ...remarks } = remarksByKind(check, result, describe);
  return {
    check: result.check,
    name,
    row,
    edition,
    section: sectionJson(result, language),
    status,
    complete: result.complete,
    utilisation,
    governing,
    reason: said(reason)[0],
    values,
    outcomes,
    ...tablesJson(judged),
    ...Object.fromEntries(Object.entries(remarks).map(([kind, texts]) => [kind, said(texts)])),
    members: members && membersOf(judged).map((member) => itemJson(member, language)),
  };
}

/** One item a line, made as it is printed, so a long table is never held whole. */
export function* jsonReport({ name, warnings }: Heading, items: Iterable<Judged>, language: Language) {
  const heading = { hullcheck: APP_VERSION, name, warnings: warnings.map((text) => text[language]) };
  let line = `${JSON.stringify(heading).slice(0, -1)},"items":[`;
  let separator = '';
  for (const item of items) {
    yield line + separator;
    [line, separator] = [JSON.stringify(itemJson(item, language)), ','];
  }
  yield line;
  yield ']}';
}
