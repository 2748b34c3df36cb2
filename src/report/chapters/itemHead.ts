import { shownUtilisation, verdictOf } from '../../calc/evaluate/result';
import { type Check, hasEditions, ruleSetOf } from '../../calc/model/check';
import { citation } from '../../calc/model/clause';
import { t } from '../../calc/text';
import { captionOfResult } from '../../project/sections';
import { at, type Mark, rectangle, segment } from '../layout/marks';
import { type Block, together } from '../layout/pages';
import { BODY_WIDTH, COLOUR, SIZE, tint } from '../layout/theme';
import { bold, type Content, joined, muted, styled } from '../layout/typesetter';
import { COLON, DOT, HEADINGS, NOTE, prose, STATUS_LOOKS, statusLabel, title, utilisationText } from './elements';
import type { Entry, Report } from './report';
import { contextOf } from './verdict';

const BADGE = { width: 190, height: 17, padding: 6 };
/** The bar's full length stands for a utilisation of `most`. */
const BAR = { length: 44, most: 1.25 };

const NOTHING_JUDGED = t('Values only: there is no verdict', '計算値のみ（合否の判定なし）');

function utilisationBar({ type }: Report, utilisation: number, colour: string): Mark[] {
  const left = BADGE.width - BADGE.padding - BAR.length;
  const place = (value: number) => (BAR.length * Math.max(0, Math.min(value, BAR.most))) / BAR.most;
  const figure = type.inline([styled(NOTE, HEADINGS.utilisation, ' '), bold(utilisationText(utilisation))], {}, 80);
  return [
    at(left - 5 - figure.width, 11.8, figure),
    rectangle(left, 6, BAR.length, 5, { fill: COLOUR.paper, stroke: COLOUR.rule, width: 0.4 }),
    rectangle(left, 6, place(utilisation), 5, { fill: colour }),
    segment([left + place(1), 3.5], [left + place(1), 13.5], { stroke: COLOUR.ink, width: 0.8 }),
  ];
}

function badge(report: Report, { result }: Entry): Mark[] {
  const status = verdictOf(result);
  const utilisation = shownUtilisation(result);
  const { colour } = STATUS_LOOKS[status];
  const aside = report.type.inline(status === 'info' && NOTHING_JUDGED, NOTE);
  return [
    rectangle(0, 0, BADGE.width, BADGE.height, { fill: tint(colour, 0.09), stroke: colour, width: 0.7 }),
    at(BADGE.padding, 12, report.type.inline(statusLabel(status), { size: 9.2 })),
    at(BADGE.width - BADGE.padding - aside.width, 11.5, aside),
    ...(utilisation === undefined ? [] : utilisationBar(report, utilisation, colour)),
  ];
}

function factsOf({ options }: Report, check: Check, entry: Entry): Content {
  const { result } = entry;
  const { clause } = check;
  const edition = ruleSetOf(check).editions[result.edition];
  const caption = captionOfResult(result);
  const section = caption && [muted(t('Section', '断面'), COLON), caption];
  if (options.detail !== 'full')
    return joined(
      [bold(check.title), citation(clause), hasEditions(check) && edition, section, ...contextOf(entry)],
      DOT,
    );
  const lines = [
    [bold(check.title), DOT, muted(check.summary)],
    [bold(citation(clause)), '  ', clause.title, DOT, muted(clause.source)],
    joined([edition, clause.dates && muted(clause.dates), section, ...contextOf(entry)], DOT),
  ];
  return joined(lines, '\n');
}

/** An item's number and name beside its verdict, and under them the check and the rule. */
export function itemHead(report: Report, entry: Entry, chapter: string): Block[] {
  const { check, name, number, anchor } = entry;
  const label = `No. ${number}`;
  const bookmark = { id: anchor, title: `${label}  ${name}`, parent: chapter };
  const lines = title(report, label, name, bookmark, { size: 11, width: BODY_WIDTH - BADGE.width - 8 });
  const verdict = at(BODY_WIDTH - BADGE.width, -1.8, { marks: badge(report, entry) });
  return [
    ...lines.map((line, i) => (i === 0 ? { ...line, marks: [...line.marks, verdict] } : line)),
    ...(check ? together(prose(report, factsOf(report, check, entry), { size: SIZE.table }, 0), true) : []),
  ];
}
