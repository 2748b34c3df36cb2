import { planOf, type SheetPlan, tablePlansOf } from '../../calc/evaluate/plan';
import { type Sheet, verdictOf } from '../../calc/evaluate/result';
import { named, valueText } from '../../calc/evaluate/sheet';
import { withUnit } from '../../calc/format';
import { BASIS_LABELS, BASIS_MEANINGS, type BasisKind } from '../../calc/model/basis';
import { citation } from '../../calc/model/clause';
import { type Text, t } from '../../calc/text';
import { unitIn } from '../../calc/units';
import { INPUT_DIGITS } from '../../calc/worked/formula';
import { remarksByKind } from '../../calc/worked/remarks';
import { type Block, together } from '../layout/pages';
import { type Column, type Row, table } from '../layout/table';
import { bold, type Content, joined, muted, styled } from '../layout/typesetter';
import { COLON, firstOf, HEADINGS, heading, NOTE, prose, rowName, SIGNS, statusLabel } from './elements';
import type { Entry, Report } from './report';
import { ruleBookRecord } from './ruleBook';
import { sourceList } from './sources';

const MOST_VALUES = 50;

const OVERRIDE_MEANING = t(
  'The user entered these values in place of the calculated ones.',
  '計算値に代えて、使用者が入力した値を用いています。',
);

const remarksOf = ({ check, result }: Entry) => remarksByKind(check, result);

/** Every value that the user put in place of the step `name`, with its member and its row. */
function withValues({ type }: Report, { check, result, members }: Entry, name: Text): Content {
  if (!check) return name;
  const plan = planOf(check, result.edition);
  const linesOf = ({ layout }: SheetPlan, sheet: Sheet, places: string[]) =>
    sheet.steps.flatMap(({ key, value, replaced }): Content[] => {
      const variable = replaced === undefined ? undefined : layout.find(key);
      if (!variable || replaced === undefined || named(variable).en !== name.en) return [];
      const shown = (number: number, digits?: number) =>
        withUnit(valueText(variable, number, digits)[type.language], unitIn(variable.unit, type.language));
      const where = places.length > 0 && [joined(places.map(rowName), ' › '), COLON];
      const calculated = muted(t(' (calculated: ', '（計算値：'), shown(replaced), t(')', '）'));
      return [[where, name, ' = ', bold(shown(value, INPUT_DIGITS)), calculated]];
    });
  const lines = (members ?? [result]).flatMap((one) => {
    const places = members ? [one.name] : [];
    return [
      ...linesOf(plan, one, places),
      ...tablePlansOf(plan).flatMap(({ variable, rows }) =>
        (one.tables[variable.key] ?? []).flatMap((row) => linesOf(rows, row, [...places, row.name])),
      ),
    ];
  });
  return lines.length > 0 ? joined(firstOf(lines, MOST_VALUES), '\n') : name;
}

function listing(report: Report, meaning: Text, separator: Content, linesOf: (entry: Entry) => Content[]): Block[] {
  const columns: Column[] = [
    { heading: HEADINGS.number, align: 'end', width: 22 },
    { heading: HEADINGS.item, width: 130 },
    { heading: t('Steps and values concerned', '該当する計算・値') },
    { heading: HEADINGS.verdict, width: 50 },
  ];
  const rows = report.entries.flatMap((entry): Row[] => {
    const lines = linesOf(entry);
    const item = [bold(entry.name), entry.check && styled(NOTE, '\n', citation(entry.check.clause))];
    const cells = [`${entry.number}`, item, joined(lines, separator), statusLabel(verdictOf(entry.result))];
    return lines.length > 0 ? [{ cells }] : [];
  });
  if (rows.length === 0) return prose(report, t('None was used.', '該当なし。'));
  return [...together(prose(report, meaning), true), ...table(report.type, columns, rows, { dense: true })];
}

export function caveats(report: Report): Block[] {
  const kinds = Object.keys(BASIS_LABELS) as BasisKind[];
  return [
    ...heading(report, [SIGNS.unverified, t(' Unverified steps', ' 未照合の計算')]),
    ...listing(report, BASIS_MEANINGS.unverified, t(';  ', '、'), (entry) => remarksOf(entry).unverified),
    ...heading(report, [SIGNS.overridden, t(' Overridden steps', ' 上書きされた計算')]),
    ...listing(report, OVERRIDE_MEANING, '\n', (entry) =>
      remarksOf(entry).overridden.map((name) => withValues(report, entry, name)),
    ),
    ...ruleBookRecord(report),
    ...heading(report, t('The basis given with each step', '各計算に付した根拠の区分')),
    ...table(
      report.type,
      [{ width: 100 }, {}],
      kinds.map((kind) => ({ cells: [bold(BASIS_LABELS[kind]), BASIS_MEANINGS[kind]] })),
      { dense: true },
    ),
    ...sourceList(report),
  ];
}
