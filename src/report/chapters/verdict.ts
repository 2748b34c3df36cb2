import { type CheckResult, isComputed } from '../../calc/evaluate/result';
import { named } from '../../calc/evaluate/sheet';
import type { Check } from '../../calc/model/check';
import { citation } from '../../calc/model/clause';
import type { Problem } from '../../calc/model/scope';
import type { Notation } from '../../calc/notation/notation';
import { type Text, t } from '../../calc/text';
import { REMARK_LABELS, remarksByKind } from '../../calc/worked/remarks';
import {
  describeProblem,
  governedVariable,
  governingCriterion,
  limitSign,
  type PrintedCriterion,
  signedIfStrict,
  verdictCriteria,
  type WorkedCriterion,
} from '../../calc/worked/verdict';
import type { Block } from '../layout/pages';
import { type Column, type Row, table } from '../layout/table';
import { COLOUR } from '../layout/theme';
import { bold, type Content, joined, muted, styled } from '../layout/typesetter';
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
  statusFill,
  statusLabel,
  unbroken,
  utilisationText,
} from './elements';
import type { Entry, Report } from './report';
import { basisLabel } from './sources';

const MOST_PROBLEMS = 40;
const MOST_STEPS = 10;
const FORMULA_WIDTH = 230;

const limitWord = ({ least }: PrintedCriterion): Text => (least ? t('required', '要求値') : t('permitted', '許容値'));

/** The design's value against its limit, on one line. A limit that itself fails has its sign. */
export function comparison(criterion: PrintedCriterion): Content {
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

export function outcomeOf({ met, advisory }: PrintedCriterion): Content {
  if (met === undefined) return muted(t('Not judged', '未判定'));
  if (!advisory) return statusLabel(met ? 'pass' : 'fail');
  return [
    met ? t('Met', '満足') : caution(bold(t('! Not met', '! 不満足'))),
    styled(NOTE, '\n', t('advisory', '推奨事項')),
  ];
}

function criterionCell(report: Report, criterion: WorkedCriterion, governs: boolean): Content {
  const { label, clause, basis, formula, substitution, facts, row } = criterion;
  const set = (notation: Notation | undefined) =>
    notation && report.math.inline(notation, FORMULA_WIDTH, { size: 8.8 });
  const worst = row && [
    t('Worst row: ', '最も厳しい行：'),
    caseName(row.name, report),
    row.failing > 0 &&
      t(` (${row.failing} of ${row.total} not met)`, `（${row.total} 行中 ${row.failing} 行が不満足）`),
  ];
  const isFull = report.options.detail === 'full';
  const isDoubtful = basis.kind === 'unverified' || basis.kind === 'corrected';
  const about = [isFull && clause && citation(clause), (isFull || isDoubtful) && basisLabel(report, basis), worst];
  const formulas = isFull || governs ? [formula, substitution, ...facts].map(set) : [];
  return joined(
    [
      label,
      formulas.some(Boolean) && joined(formulas, ';\u00a0\u00a0'),
      about.some(Boolean) && styled(NOTE, joined(about, DOT)),
    ],
    '    ',
  );
}

/** A summary sets the formula of the governing criterion alone. */
export function criteriaBlocks(report: Report, check: Check, result: CheckResult): Block[] {
  const columns: Column[] = [
    { heading: t('Criterion', '判定基準') },
    { heading: t('Design', '設計値'), align: 'end', width: 66 },
    { heading: t('Limit', '規則値'), align: 'end', width: 74 },
    { heading: HEADINGS.utilisation, align: 'end', width: 42 },
    { heading: HEADINGS.verdict, width: 44 },
  ];
  const governing = governingCriterion(check, result)?.source.test;
  const rows = verdictCriteria(check, result).map((criterion): Row => {
    const { actual, limit, met, advisory, source } = criterion;
    return {
      cells: [
        criterionCell(report, criterion, source.test === governing),
        actual ? bold(unbroken(actual)) : '–',
        limit ? unbroken(`${limitSign(criterion)} ${limit}`) : '–',
        utilisationText(criterion.utilisation),
        outcomeOf(criterion),
      ],
      fill: met === false && !advisory ? statusFill('fail') : undefined,
    };
  });
  return table(report.type, columns, rows, { dense: true });
}

function remarks(report: Report, { check, result }: Entry): Block[] {
  const { reason, problems, warnings, unjudged, advisories, unverified, overridden, corrected, confirmed } =
    remarksByKind(check, result);
  // The chapter on these steps names them all.
  const most = report.options.detail === 'full' ? Infinity : MOST_STEPS;
  const listed = (texts: readonly Text[]) =>
    texts.length > 0 && isComputed(result) ? [joined(firstOf(texts, most), t('; ', '、'))] : [];
  const groups: [Content, Content[], string][] = [
    [REMARK_LABELS.reason, reason, COLOUR.muted],
    [t('Cause', '原因'), firstOf(problems, MOST_PROBLEMS), COLOUR.warn],
    [REMARK_LABELS.warnings, firstOf(warnings, MOST_PROBLEMS), COLOUR.warn],
    [REMARK_LABELS.unjudged, unjudged, result.complete || result.status === 'info' ? COLOUR.muted : COLOUR.warn],
    [t('Advisory', '注意事項'), advisories, COLOUR.warn],
    [[SIGNS.unverified, t(' Rests on unverified steps', ' 未照合の計算を含みます')], listed(unverified), COLOUR.warn],
    [[SIGNS.overridden, t(' Rests on overridden steps', ' 上書きされた値を含みます')], listed(overridden), COLOUR.warn],
    [[SIGNS.overridden, t(' Rests on the user’s formulas', ' 使用者による訂正式を含みます')], corrected, COLOUR.warn],
    [t('Confirmed against the rule', '規則と照合済み'), confirmed, COLOUR.muted],
  ];
  return groups.flatMap(([label, lines, colour]) =>
    lines.length > 0 ? notice(report, [bold(label), lines.length > 1 ? '\n' : COLON, joined(lines, '\n')], colour) : [],
  );
}

/** What the verdict is of: the worst member, the governing case. */
export const contextOf = (entry: Entry): Content[] => [
  entry.members && memberCount(entry),
  governingCase(entry.check, entry.result),
];

export const verdictBlocks = (report: Report, entry: Entry): Block[] => [
  ...remarks(report, entry),
  ...(entry.check ? criteriaBlocks(report, entry.check, entry.result) : []),
];
