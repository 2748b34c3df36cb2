import type { Variable } from '../../calc/evaluate/layout';
import { needsMending, STATUS_LABELS, type Verdict } from '../../calc/evaluate/result';
import { formatUtilisation } from '../../calc/format';
import { symbolNotation } from '../../calc/notation/notation';
import { type Text, t } from '../../calc/text';
import { NO_UNIT, unitIn } from '../../calc/units';
import { rowLabel } from '../../calc/worked/rowLabel';
import { at, type Inline, indented, rectangle, rule } from '../layout/marks';
import { type Anchor, type Block, spaced, together } from '../layout/pages';
import { BODY_WIDTH, COLOUR, SIZE, tint } from '../layout/theme';
import { type Content, type Style, styled } from '../layout/typesetter';
import type { Report } from './report';

export const NOTE = { size: SIZE.note, colour: COLOUR.muted } as const;
export const COMMA = t(', ', '、');
export const COLON = t(': ', '：');
export const DOT = '  ·  ';

export const HEADINGS = {
  number: t('No.', '番号'),
  item: t('Item', '項目'),
  symbol: t('Symbol', '記号'),
  unit: t('Unit', '単位'),
  utilisation: t('Utilisation', '使用率'),
  verdict: t('Verdict', '判定'),
  page: t('Page', '頁'),
};

export const SIGNS = { unverified: '▲', overridden: '◆' };

export const STATUS_LOOKS: Readonly<Record<Verdict, { sign: string; colour: string }>> = {
  pass: { sign: '✓', colour: COLOUR.pass },
  fail: { sign: '✕', colour: COLOUR.fail },
  'cannot-compute': { sign: '!', colour: COLOUR.warn },
  incomplete: { sign: '…', colour: COLOUR.warn },
  info: { sign: '○', colour: COLOUR.primary },
  'not-applicable': { sign: '–', colour: COLOUR.muted },
};

export function statusLabel(status: Verdict): Content {
  const { sign, colour } = STATUS_LOOKS[status];
  return styled({ face: 'bold', colour }, sign, '\u00a0', STATUS_LABELS[status]);
}

/** The shading of a table's row. */
export const statusFill = (status: Verdict): string | undefined =>
  needsMending(status) ? tint(STATUS_LOOKS[status].colour, 0.07) : undefined;

export const caution = (...content: Content[]): Content => styled({ colour: COLOUR.warn }, content);

export const utilisationText = (value: number | undefined): string =>
  value === undefined || Number.isNaN(value) ? '' : Number.isFinite(value) ? formatUtilisation(value) : '∞';

export const unitOf = ({ unit }: Variable): Text | '' => (unit === NO_UNIT ? '' : t(unit, unitIn(unit, 'ja')));

/** For a number with its unit, which a line must not part. */
export const unbroken = (words: string): string => words.replaceAll(' ', '\u00a0');

/** A row with no name is known by its number, which alone could be read as a value. */
export const rowName = (name: string): Content => rowLabel(name) ?? name;

/** A row of a check's own table, for which the check may have words. */
export const caseName = (name: string, { rowLabels }: Pick<Report, 'rowLabels'> = {}): Content =>
  rowLabel(name, rowLabels) ?? name;

/** It claims no height of its own, so rows with and without a subscript are alike. */
export const symbolOf = ({ math }: Report, { kind, symbol }: Variable, size = 9.4): Inline | undefined =>
  kind === 'number' ? { ...math.inline(symbolNotation(symbol), 120, { size }), above: 0, below: 0 } : undefined;

export const prose = ({ type }: Report, content: Content, style?: Partial<Style>, gap = 3): Block[] =>
  spaced(gap, type.lines(content, BODY_WIDTH, style));

/** The title of a chapter or an item, with its number hung to the left. */
export function title(
  report: Report,
  number: string,
  words: Content,
  anchor: Anchor,
  room: { size: number; width: number } = { size: SIZE.title, width: BODY_WIDTH },
): Block[] {
  const { size, width } = room;
  const style = { size, face: 'bold', colour: COLOUR.heading } as const;
  const label = report.type.inline(number, style);
  const indent = label.width + 0.7 * size;
  const lines = report.type.lines(words, width - indent, style).map((line, i): Block => {
    const moved = indented(line, indent);
    return i === 0 ? { ...moved, anchor, marks: [at(0, label.above, label), ...moved.marks] } : moved;
  });
  const underline = { width: BODY_WIDTH, height: 5, marks: [rule(0, 2, BODY_WIDTH, COLOUR.heading, size / 13)] };
  return spaced(16, together([...lines, underline], true));
}

export const heading = (report: Report, words: Content): Block[] =>
  together(prose(report, words, { size: SIZE.section, face: 'bold', colour: COLOUR.heading }, 9), true);

export const subheading = (report: Report, words: Content, gap = 7): Block[] =>
  together(prose(report, words, { face: 'bold' }, gap), true);

/** Text on a tinted ground with a bar at its left. */
export function notice({ type }: Report, content: Content, colour: string, gap = 3): Block[] {
  const lines = type.lines(content, BODY_WIDTH - 12, { size: SIZE.table });
  const blocks = lines.map((line, i): Block => {
    const top = i === 0 ? 2 : 0;
    const height = top + line.height + (i === lines.length - 1 ? 2 : 0);
    // Each strip reaches a little under the one before, or viewers show a seam.
    const [from, reach] = [i === 0 ? 0 : -0.4, height + (i === 0 ? 0 : 0.4)];
    const ground = rectangle(0, from, BODY_WIDTH, reach, { fill: tint(colour, 0.07) });
    const bar = rectangle(0, from, 2, reach, { fill: colour });
    return { width: BODY_WIDTH, height, marks: [ground, bar, at(7, top, line)] };
  });
  return spaced(gap, together(blocks));
}

/** A bar in the margin shows where these blocks end. */
export const barred = (blocks: readonly Block[]): Block[] =>
  blocks.map((block, i) => {
    const reach = i === 0 ? 0 : (block.gap ?? 0);
    const bar = rectangle(-7, -reach, 1.5, block.height + reach + 0.3, { fill: COLOUR.rule });
    return { ...block, marks: [bar, ...block.marks] };
  });

/** The first `most` parts, and how many are left out. */
export function firstOf(parts: readonly Content[], most: number): Content[] {
  const more = parts.length - most;
  return more > 0 ? [...parts.slice(0, most), t(`and ${more} more`, `ほか ${more} 件`)] : [...parts];
}
