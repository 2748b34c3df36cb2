import { isComputed, shownUtilisation, verdictOf } from '../../calc/evaluate/result';
import { hasEditions, ruleSetOf } from '../../calc/model/check';
import { citation } from '../../calc/model/clause';
import { t } from '../../calc/text';
import { REMARK_LABELS } from '../../calc/worked/remarks';
import { advisoriesOf, governingCriterion, headlines, unjudgedTexts, verdictCriteria } from '../../calc/worked/verdict';
import { shipCheck } from '../../project/ship';
import { inColumns } from '../layout/columns';
import { type Block, together } from '../layout/pages';
import { type Column, type Row, table } from '../layout/table';
import { COLOUR, SIZE } from '../layout/theme';
import { bold, type Content, joined, muted, styled } from '../layout/typesetter';
import { tally } from './cover';
import {
  COLON,
  COMMA,
  caseName,
  caution,
  DOT,
  firstOf,
  HEADINGS,
  heading,
  NOTE,
  notice,
  prose,
  rowName,
  SIGNS,
  statusFill,
  statusLabel,
  symbolOf,
  unbroken,
  utilisationText,
} from './elements';
import { inputList, inputTables } from './inputs';
import { briefRemarks, memberRemarks } from './members';
import type { Entry, Report } from './report';
import { comparison, memberCount, problemLines } from './verdict';

const MOST_REMARKS = 20;
const MOST_NAMES = 30;

const UTILISATION_KEY = t(
  'Utilisation is demand over capacity for the governing criterion; above 1 it is not met, nor at 1 where the limit has < or >. Verdicts are reached on unrounded values. Incomplete: what was judged is met, but something is left unjudged. Info: values only, with no verdict. ▲ and ◆: see the list of unverified and overridden steps.',
  '使用率は支配的な判定基準における要求と能力の比で、1 を超えると（規則値に < 又は > が付く場合は 1 ちょうどでも）不適合です。判定は丸める前の値で行っています。判定未完了は、判定した基準は満たすものの未判定が残る項目です。参考値は合否を判定していません。▲ と ◆ は「未照合・上書きの一覧」を参照してください。',
);

function findingOf(report: Report, { check, result }: Entry): Content {
  if (result.reason) return result.reason;
  if (!check || !isComputed(result)) return joined(firstOf(problemLines(check, result.problems), 2), '\n');
  const governing = governingCriterion(check, result);
  if (!governing) {
    const results = headlines(check, result).map(({ variable, shown }) => {
      const symbol = symbolOf(report, variable);
      return symbol
        ? [symbol, '\u00a0=\u00a0', t(unbroken(shown.en), unbroken(shown.ja))]
        : [variable.label, COLON, shown];
    });
    if (results.length === 0) return muted(t('A table of values', '数値表'));
    return joined(results.length > 5 ? firstOf(results, 4) : results, ';   ');
  }
  const where = governing.row?.name ?? governing.tag;
  const figures = comparison(governing);
  const others = verdictCriteria(check, result)
    .filter(({ met, advisory, label }) => met === false && !advisory && label.en !== governing.label.en)
    .map(({ label }) => label);
  return joined(
    [
      joined(
        [
          [governing.label, where && muted(' (', caseName(where, check), ')')],
          figures && report.type.inline(figures, { size: SIZE.table }),
        ],
        '   ',
      ),
      verdictOf(result) === 'incomplete' &&
        styled(NOTE, REMARK_LABELS.unjudged, COLON, joined(firstOf(unjudgedTexts(check, result), 2), t('; ', '、'))),
      others.length > 0 && [bold(t('Also not met: ', 'ほかの不適合：')), joined(others, t('; ', '、'))],
    ],
    '\n',
  );
}

function flagsOf({ project }: Report, entry: Entry): Content {
  const { check, result, members = [result] } = entry;
  const { unverified, overridden, corrected, confirmed } = result;
  const any = (listOf: typeof unjudgedTexts | typeof advisoriesOf) =>
    !!check && members.some((one) => listOf(check, one).length > 0);
  const doubts = [
    unverified.length > 0 && [SIGNS.unverified, t(' Unverified', ' 未照合あり')],
    overridden.length > 0 && [SIGNS.overridden, t(' Overridden', ' 上書きあり')],
    corrected.length > 0 && [SIGNS.overridden, t(' User’s formula', ' 訂正式あり')],
    any(unjudgedTexts) && (result.status === 'info' ? t('Not judged', '未判定') : t('Not all judged', '未判定あり')),
    any(advisoriesOf) && t('See advisory', '注意事項あり'),
    members.some(({ warnings }) => warnings.length > 0) && t('See warning', '警告あり'),
  ];
  const signers = new Set(confirmed.map(({ id }) => project.ruleBook?.find((one) => one.id === id)?.name));
  const flags = [
    ...doubts.map((flag) => flag && caution(flag)),
    signers.size > 0 && [t('Confirmed by ', '照合：'), joined([...signers], COMMA)],
  ];
  return flags.some(Boolean) && styled(NOTE, '\n', joined(flags, DOT));
}

function rowOf(report: Report, entry: Entry, page: number | undefined): Row {
  const { check, result, item, members } = entry;
  const about = check && [
    item.name && report.options.detail === 'verdicts' && check.title,
    citation(check.clause),
    hasEditions(check) && result.edition === 'before' && caution(ruleSetOf(check).editions.before),
  ];
  return {
    cells: [
      `${entry.number}`,
      [bold(entry.name), about && styled(NOTE, '\n', joined(about, DOT))],
      [members && muted(memberCount(entry), '\n'), findingOf(report, entry), flagsOf(report, entry)],
      utilisationText(shownUtilisation(result)),
      statusLabel(verdictOf(result)),
      page !== undefined && `${page}`,
    ],
    fill: statusFill(result.status),
    link: page === undefined ? undefined : entry.anchor,
  };
}

function particulars(report: Report): Block[] {
  const { result } = report.ship;
  const values = [
    ...inColumns(inputList(report, shipCheck, result, shipCheck.title)),
    ...inputTables(report, shipCheck, result),
  ];
  if (values.length === 0) return [];
  const remarks = [...problemLines(shipCheck, [...result.problems, ...result.warnings]), ...result.advisories];
  return [...values, ...(remarks.length > 0 ? notice(report, joined(remarks, '\n'), COLOUR.warn) : [])];
}

function remarksOf({ check, result, members }: Entry): Content[] {
  if (!check) return [];
  if (!members) return isComputed(result) || result.problems.length > 2 ? briefRemarks(check, result) : [];
  const failing = members.filter(({ status }) => status === 'fail').map(({ name }) => rowName(name));
  return [
    ...(failing.length > 0 ? [[statusLabel('fail'), COLON, joined(firstOf(failing, MOST_NAMES), COMMA)]] : []),
    ...memberRemarks(check, members, MOST_NAMES).map(({ text, who }) => [text, muted(' (', who, ')')]),
  ];
}

/** Without the items' own pages, this is the only place for what the flags refer to. */
function remarks(report: Report): Block[] {
  const rows = report.entries.flatMap((entry): Row[] => {
    const lines = firstOf(remarksOf(entry), MOST_REMARKS);
    return lines.length > 0 ? [{ cells: [`${entry.number}`, bold(entry.name), joined(lines, '\n')] }] : [];
  });
  const columns: Column[] = [
    { heading: HEADINGS.number, align: 'end', width: 22 },
    { heading: HEADINGS.item, width: 130 },
    { heading: t('Remark', '備考') },
  ];
  return rows.length > 0 ? [...heading(report, t('Remarks', '備考')), ...table(report.type, columns, rows)] : [];
}

/** `pageOf` gives nothing for an item that has no pages of its own. */
export function overview(report: Report, pageOf: (anchor: string) => number | undefined): Block[] {
  const columns: Column[] = [
    { heading: HEADINGS.number, align: 'end', width: report.entries.length > 999 ? 28 : 17 },
    { heading: HEADINGS.item, width: 142 },
    { heading: t('Governing criterion or result', '支配的な判定基準・結果') },
    { heading: HEADINGS.utilisation, align: 'end', width: 41 },
    { heading: HEADINGS.verdict, width: 50 },
    ...(report.options.detail !== 'verdicts' ? [{ heading: HEADINGS.page, align: 'end', width: 20 } as const] : []),
  ];
  const rows = report.entries.map((entry) => rowOf(report, entry, pageOf(entry.anchor)));
  return [
    ...particulars(report),
    ...heading(report, t('Verdicts', '判定一覧')),
    ...(rows.length === 0
      ? prose(report, t('This report has no items.', 'この計算書には項目がありません。'))
      : [
          ...prose(report, tally(report)),
          ...table(report.type, columns, rows, { dense: true }),
          ...together(prose(report, UTILISATION_KEY, NOTE, 5)),
        ]),
    ...(report.options.detail === 'verdicts' ? remarks(report) : []),
  ];
}
