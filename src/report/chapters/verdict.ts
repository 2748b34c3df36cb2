import { type CheckResult, isComputed, shownUtilisation, verdictOf } from '../../calc/evaluate/result';
import { named } from '../../calc/evaluate/sheet';
import { BASIS_MEANINGS } from '../../calc/model/basis';
import type { Check } from '../../calc/model/check';
import { citation } from '../../calc/model/clause';
import type { Problem } from '../../calc/model/scope';
import type { Notation } from '../../calc/notation/notation';
import { type Text, t } from '../../calc/text';
import { REMARK_LABELS, remarksByKind } from '../../calc/worked/remarks';
import {
  describeProblem,
  governedVariable,
  headlines,
  limitSign,
  signedIfStrict,
  verdictCriteria,
  type WorkedCriterion,
} from '../../calc/worked/verdict';
import { at, type Mark, rectangle, segment } from '../layout/marks';
import type { Block } from '../layout/pages';
import { type Column, type Row, table } from '../layout/table';
import { BODY_WIDTH, COLOUR, tint } from '../layout/theme';
import { bold, type Content, joined, muted, styled } from '../layout/typesetter';
import { OVERRIDE_MEANING } from './caveats';
import {
  COLON,
  COMMA,
  caseName,
  caution,
  DOT,
  firstOf,
  HEADINGS,
  NOTE,
  notice,
  rowName,
  SIGNS,
  STATUS_LOOKS,
  statusFill,
  statusLabel,
  symbolOf,
  unbroken,
  utilisationText,
} from './elements';
import type { Entry, Report } from './report';
import type { Sources } from './sources';

const MOST_PROBLEMS = 40;
const CRITERION_WIDTH = 224;
/** The bar's full length stands for a utilisation of `most`. */
const BAR = { length: 120, most: 1.25 };

const NOTHING_JUDGED = t('Values only: there is no verdict.', '計算値のみを示します。合否は判定していません。');

const limitWord = ({ least }: WorkedCriterion): Text => (least ? t('required', '要求値') : t('permitted', '許容値'));

/** The design's value against its limit, on one line. A limit that itself fails has its sign. */
export function comparison(criterion: WorkedCriterion): Content {
  const { actual } = criterion;
  const bound = signedIfStrict(criterion);
  if (!actual || !bound) return undefined;
  return [bold(unbroken(actual)), muted(' / ', limitWord(criterion), ' '), unbroken(bound)];
}

function governingCase(check: Check | undefined, result: CheckResult): Content {
  const variable = check && governedVariable(check, result);
  if (!variable) return undefined;
  const { en, ja } = named(variable);
  return [t(`${en}: governed by `, `${ja} の決定ケース：`), caseName(result.governing ?? '', check)];
}

export const problemLines = (check: Check | undefined, problems: readonly Problem[]): Content[] =>
  problems.map((problem) => describeProblem(check, problem));

export function memberCount({ members = [], result }: Entry): Content {
  const count = (status: string) => members.filter((member) => member.status === status).length;
  const [all, failing, open] = [members.length, count('fail'), count('cannot-compute')];
  return joined(
    [
      t(`Members: ${all}`, `部材数 ${all}`),
      failing > 0 && t(`failing: ${failing}`, `不適合 ${failing}`),
      open > 0 && t(`not computed: ${open}`, `計算不可 ${open}`),
      all > 0 && [t('worst: ', '最も厳しい部材：'), rowName(result.name)],
    ],
    COMMA,
  );
}

function utilisationBar({ type }: Report, utilisation: number, colour: string): Mark[] {
  const left = BODY_WIDTH - 10 - BAR.length;
  const place = (value: number) => (BAR.length * Math.max(0, Math.min(value, BAR.most))) / BAR.most;
  const figure = type.inline(
    [muted(HEADINGS.utilisation), '  ', bold(utilisationText(utilisation))],
    { size: 9.5 },
    200,
  );
  return [
    at(left - 8 - figure.width, 17, figure),
    rectangle(left, 10, BAR.length, 7, { fill: COLOUR.paper, stroke: COLOUR.rule, width: 0.4 }),
    rectangle(left, 10, place(utilisation), 7, { fill: colour }),
    segment([left + place(1), 7], [left + place(1), 20], { stroke: COLOUR.ink, width: 0.8 }),
  ];
}

function banner(report: Report, { result }: Entry): Block {
  const status = verdictOf(result);
  const utilisation = shownUtilisation(result);
  const { colour } = STATUS_LOOKS[status];
  const marks = [
    rectangle(0, 0, BODY_WIDTH, 27, { fill: tint(colour, 0.09), stroke: colour, width: 0.7 }),
    at(10, 18, report.type.inline(statusLabel(status), { size: 12.5 })),
    ...(status === 'info' ? [at(110, 17, report.type.inline(muted(NOTHING_JUDGED)))] : []),
    ...(utilisation === undefined ? [] : utilisationBar(report, utilisation, colour)),
  ];
  return { width: BODY_WIDTH, height: 27, marks, gap: 9 };
}

export function outcomeOf({ met, advisory }: WorkedCriterion): Content {
  if (met === undefined) return muted(t('Not judged', '未判定'));
  if (!advisory) return statusLabel(met ? 'pass' : 'fail');
  return [
    met ? t('Met', '満足') : caution(bold(t('! Not met', '! 不満足'))),
    styled(NOTE, '\n', t('advisory', '推奨事項')),
  ];
}

function criteriaTable(report: Report, criteria: readonly WorkedCriterion[], sources: Sources): Block[] {
  const columns: Column[] = [
    { heading: t('Criterion', '判定基準'), width: CRITERION_WIDTH },
    { heading: t('Design', '設計値'), align: 'end' },
    { heading: t('Limit', '規則値'), align: 'end' },
    { heading: HEADINGS.utilisation, align: 'end', width: 42 },
    { heading: HEADINGS.verdict, width: 48 },
  ];
  const rows = criteria.map((criterion): Row => {
    const { label, clause, basis, formula, substitution, facts, row, actual, limit, met, advisory } = criterion;
    const set = (notation: Notation | undefined) =>
      notation && report.math.inline(notation, CRITERION_WIDTH, { size: 9.2 });
    const formulas = [formula && joined([set(formula), set(substitution)], ';    '), ...facts.map(set)];
    const worst = row && [
      t('Worst row: ', '最も厳しい行：'),
      caseName(row.name, report),
      t(` (${row.failing} of ${row.total} not met)`, `（${row.total} 行中 ${row.failing} 行が不満足）`),
    ];
    const about = styled(NOTE, joined([clause && citation(clause), sources.label(basis), worst], DOT));
    return {
      cells: [
        joined([label, ...formulas, about], '\n'),
        actual ? bold(unbroken(actual)) : '–',
        limit ? [unbroken(`${limitSign(criterion)} ${limit}`), styled(NOTE, '\n', limitWord(criterion))] : '–',
        utilisationText(criterion.utilisation),
        outcomeOf(criterion),
      ],
      fill: met === false && !advisory ? statusFill('fail') : undefined,
    };
  });
  return table(report.type, columns, rows);
}

export const criteriaBlocks = (report: Report, check: Check, result: CheckResult, sources: Sources): Block[] =>
  criteriaTable(report, verdictCriteria(check, result), sources);

function resultsTable(report: Report, check: Check, { result }: Entry): Block[] {
  const rows = headlines(check, result).map(({ variable, shown }): Row => {
    const tag = result.tags?.[variable.key];
    return {
      cells: [
        variable.label,
        symbolOf(report, variable),
        [bold(shown), tag && muted('  (', caseName(tag, report), ')')],
      ],
    };
  });
  const columns: Column[] = [
    { heading: t('Result', '計算結果') },
    { heading: HEADINGS.symbol, optional: true },
    { heading: t('Value', '値') },
  ];
  return table(report.type, columns, rows);
}

function remarks(report: Report, { check, result }: Entry): Block[] {
  const { reason, problems, warnings, unjudged, advisories, unverified, overridden, corrected, confirmed } =
    remarksByKind(check, result);
  const listed = (texts: readonly Text[], meaning: Text) =>
    texts.length > 0 && isComputed(result) ? [[joined(texts, t('; ', '、')), '\n', muted(meaning)]] : [];
  const groups: [Content, Content[], string][] = [
    [REMARK_LABELS.reason, reason, COLOUR.muted],
    [t('Cause', '原因'), firstOf(problems, MOST_PROBLEMS), COLOUR.warn],
    [REMARK_LABELS.warnings, firstOf(warnings, MOST_PROBLEMS), COLOUR.warn],
    [REMARK_LABELS.unjudged, unjudged, result.complete || result.status === 'info' ? COLOUR.muted : COLOUR.warn],
    [t('Advisory', '注意事項'), advisories, COLOUR.warn],
    [
      [SIGNS.unverified, t(' Rests on unverified steps', ' 未照合の計算を含みます')],
      listed(unverified, BASIS_MEANINGS.unverified),
      COLOUR.warn,
    ],
    [
      [SIGNS.overridden, t(' Rests on overridden steps', ' 上書きされた値を含みます')],
      listed(overridden, OVERRIDE_MEANING),
      COLOUR.warn,
    ],
    [[SIGNS.overridden, t(' Rests on the user’s formulas', ' 使用者による訂正式を含みます')], corrected, COLOUR.warn],
    [t('Confirmed against the rule', '規則と照合済み'), confirmed, COLOUR.muted],
  ];
  return groups.flatMap(([label, lines, colour]) =>
    lines.length > 0 ? notice(report, [bold(label), lines.length > 1 ? '\n' : COLON, joined(lines, '\n')], colour) : [],
  );
}

export function verdictBlocks(report: Report, entry: Entry, sources: Sources): Block[] {
  const { check, result, members } = entry;
  const context = [members && memberCount(entry), governingCase(check, result)];
  return [
    banner(report, entry),
    ...(context.some(Boolean) ? notice(report, joined(context, '\n'), COLOUR.heading) : []),
    ...remarks(report, entry),
    ...(check ? criteriaBlocks(report, check, result, sources) : []),
    ...(check ? resultsTable(report, check, entry) : []),
  ];
}
