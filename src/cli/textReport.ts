import { planOf, tablePlansOf } from '../calc/evaluate/plan';
import {
  isComputed,
  type Sheet,
  STATUS_LABELS,
  shownUtilisation,
  VERDICTS,
  type Verdict,
  verdictOf,
} from '../calc/evaluate/result';
import { named, valueText } from '../calc/evaluate/sheet';
import { formatUtilisation, withUnit } from '../calc/format';
import { BASIS_MEANINGS } from '../calc/model/basis';
import { hasEditions, ruleSetOf } from '../calc/model/check';
import { citation } from '../calc/model/clause';
import { type Language, t } from '../calc/text';
import { REMARK_LABELS, remarkLines, remarksByKind } from '../calc/worked/remarks';
import {
  governedVariable,
  headlines,
  signedIfStrict,
  verdictCriteria,
  type WorkedCriterion,
} from '../calc/worked/verdict';
import { DISCLAIMER } from '../project/about';
import { captionOfResult } from '../project/sections';
import { type Heading, type Judged, membersOf } from './judged';
import { padded } from './terminal';

const GOVERNED_BY = t(': governed by ', ' の決定ケース：');

const SECTION = t('Section: ', '断面：');

const STATUS_WIDTH = 16;
const INDENT = '    ';
const UTILISATION = t('utilisation', '使用率');

function verdictLine(sheet: Sheet, name: string, language: Language): string {
  const utilisation = shownUtilisation(sheet);
  const usage = utilisation !== undefined ? `  (${UTILISATION[language]} ${formatUtilisation(utilisation)})` : '';
  return `${padded(STATUS_LABELS[verdictOf(sheet)][language].toUpperCase(), STATUS_WIDTH)}${name}${usage}`;
}

function criterionLine(criterion: WorkedCriterion, language: Language): string {
  const { label, met, actual, least, row } = criterion;
  const bound = least ? t('required', '要求値') : t('permitted', '許容値');
  const limit = signedIfStrict(criterion);
  const figures = actual && limit ? `: ${actual} (${bound[language]} ${limit})` : '';
  const where = row ? `, ${t('worst row', '最も厳しい行')[language]} ${row.name}` : '';
  return `[${(met ? t('met', '満足') : t('NOT MET', '不満足'))[language]}] ${label[language]}${figures}${where}`;
}

/** The rows of the user's own tables that are judged one by one. */
function* rowLines({ check, result }: Judged, language: Language) {
  if (!check || result.status === 'not-applicable') return;
  for (const { variable, step, rows } of tablePlansOf(planOf(check, result.edition))) {
    if (typeof step.from !== 'string') continue;
    const shown = step.show?.map((key) => rows.layout.get(key)) ?? rows.layout.own.filter((column) => column.step);
    for (const row of result.tables[variable.key] ?? []) {
      const values = (isComputed(row) ? shown : []).flatMap((column) => {
        const value = row.slots[column.slot] ?? Number.NaN;
        const text = withUnit(valueText(column, value)[language], column.unit);
        return Number.isNaN(value) ? [] : `${column.symbol} = ${text}`;
      });
      yield `${verdictLine(row, row.name, language)}  ${values.join(', ')}`.trimEnd();
    }
  }
}

function* detailLines(judged: Judged, language: Language) {
  const { check, result, describe } = judged;
  const section = captionOfResult(result);
  if (section) yield SECTION[language] + section[language];
  if (check) {
    for (const { variable, shown } of headlines(check, result))
      yield `${named(variable)[language]}: ${shown[language]}`;
    const governed = governedVariable(check, result);
    if (governed) yield `${named(governed)[language]}${GOVERNED_BY[language]}${result.governing}`;
    for (const criterion of verdictCriteria(check, result)) {
      if (criterion.met !== undefined && !criterion.advisory) yield criterionLine(criterion, language);
    }
  }
  yield* rowLines(judged, language);
  for (const remark of remarkLines(remarksByKind(check, result, describe))) yield `! ${remark[language]}`;
}

function sourceLine({ check, result }: Judged, language: Language): string {
  if (!check) return result.check;
  const edition = hasEditions(check) ? `, ${ruleSetOf(check).editions[result.edition][language]}` : '';
  return `${check.id}: ${check.title[language]} (${citation(check.clause)[language]}${edition})`;
}

function* itemLines(judged: Judged, language: Language): Generator<string> {
  yield verdictLine(judged.result, judged.name, language);
  if (!judged.members?.length) for (const line of detailLines(judged, language)) yield INDENT + line;
  for (const member of membersOf(judged)) for (const line of itemLines(member, language)) yield INDENT + line;
}

/** Items stand under their check and clause; the count of each status comes last. */
export function* textReport({ name }: Heading, items: Iterable<Judged>, language: Language) {
  const counts = new Map<Verdict, number>();
  let [source, anyUnverified] = ['', false];
  if (name) yield* [name, ''];
  for (const item of items) {
    const next = sourceLine(item, language);
    if (next !== source) yield* source ? ['', next] : [next];
    source = next;
    yield* itemLines(item, language);
    const verdict = verdictOf(item.result);
    counts.set(verdict, (counts.get(verdict) ?? 0) + 1);
    anyUnverified ||= (item.members ?? [item.result]).some(({ unverified }) => unverified.length > 0);
  }
  const totals = VERDICTS.filter((status) => counts.has(status)).map(
    (status) => `${STATUS_LABELS[status][language]}: ${counts.get(status)}`,
  );
  yield* ['', totals.join(', ') || t('There are no items.', '項目がありません。')[language]];
  if (anyUnverified) yield `${REMARK_LABELS.unverified[language]}: ${BASIS_MEANINGS.unverified[language]}`;
  yield DISCLAIMER[language];
}
