import { ifPresent } from '../../calc/evaluate/evaluate';
import type { CheckResult } from '../../calc/evaluate/result';
import { type Check, ruleSetOf } from '../../calc/model/check';
import { citation } from '../../calc/model/clause';
import { type Text, t } from '../../calc/text';
import { drawnFigures } from '../../calc/worked/figures';
import { captionOfResult } from '../../project/sections';
import { drawChart } from '../figures/chart';
import { drawDrawing } from '../figures/drawing';
import { at, type Box, greatest, stack } from '../layout/marks';
import { type Block, together } from '../layout/pages';
import { table } from '../layout/table';
import { BODY_WIDTH, COLOUR } from '../layout/theme';
import { bold, type Content, muted } from '../layout/typesetter';
import { heading, notice, rowName, subheading, title } from './elements';
import { inputBlocks } from './inputs';
import { memberBlocks } from './members';
import type { Entry, Report } from './report';
import { sectionBlocks } from './section';
import { Sources } from './sources';
import { memberWorkingBlocks, scantlingListBlocks } from './survey';
import { verdictBlocks } from './verdict';
import { workingBlocks } from './working';

const SKETCH = { width: 360, height: 145 };
const DRAWING_HEIGHT = { simple: 170, detailed: 270 };
const MANY_SHAPES = 60;
const FIGURE_GAP = 20;

type DrawnFigure = ReturnType<typeof drawnFigures>[number];

export const NOT_DRAWN = t('A figure could not be drawn: ', '図を描画できませんでした：');

function particularsOf(report: Report, check: Check, result: CheckResult): Block[] {
  const { clause } = check;
  const { edition } = result;
  const facts: [Text, Content][] = [
    [t('Check', 'チェック'), [bold(check.title), '\n', muted(check.summary)]],
    [t('Clause', '適用条項'), [bold(citation(clause)), '   ', clause.title, '\n', muted(clause.source)]],
    [t('Edition', '適用版'), [ruleSetOf(check).editions[edition], clause.dates && muted('\n', clause.dates)]],
  ];
  const section = captionOfResult(result);
  if (section) facts.push([t('Section', '断面'), bold(section)]);
  const rows = facts.map(([label, value]) => ({ cells: [muted(label), value] }));
  return table(report.type, [{ width: 44 }, {}], rows);
}

/** A fault in one check's figure must not cost the whole report. */
function figuresOrNotice(report: Report, draw: () => Block[]): Block[] {
  try {
    return draw();
  } catch (error) {
    return notice(report, [NOT_DRAWN, String(error)], COLOUR.warn);
  }
}

/** Only the item's own sketch: the example's would show a shape that is not the design's. */
function sketchBlocks(report: Report, check: Check, result: CheckResult): Block[] {
  const sketch = check.sketch && ifPresent(check, result, check.sketch);
  if (!sketch) return [];
  return [...subheading(report, t('Sketch', '概略図')), drawDrawing(report.type, sketch, SKETCH.width, SKETCH.height)];
}

function figureBox({ type }: Report, label: Content, { title: words, content }: DrawnFigure, width: number): Box {
  const caption = type.box([label, words], width, { face: 'bold' });
  if (content.kind === 'chart') return stack([caption, drawChart(type, content, width)], 2);
  const height = content.shapes.length > MANY_SHAPES ? DRAWING_HEIGHT.detailed : DRAWING_HEIGHT.simple;
  return stack([caption, drawDrawing(type, content, width, height)], 2);
}

/** Two charts in a row stand side by side. */
function figureBlocks(report: Report, check: Check, { result, number }: Entry): Block[] {
  const figures = drawnFigures(check, result);
  const lines: DrawnFigure[][] = [];
  for (const figure of figures) {
    const open = lines.at(-1);
    if (open?.length === 1 && [...open, figure].every(({ content }) => content.kind === 'chart')) open.push(figure);
    else lines.push([figure]);
  }
  return lines.map((line) => {
    const width = line.length > 1 ? (BODY_WIDTH - FIGURE_GAP) / 2 : BODY_WIDTH;
    const boxes = line.map((figure) =>
      figureBox(report, [t('Figure ', '図 '), `${number}-${figures.indexOf(figure) + 1}   `], figure, width),
    );
    const marks = boxes.map((box, i) => at(i * (width + FIGURE_GAP), 0, box));
    return { width: BODY_WIDTH, height: greatest(boxes, ({ height }) => height), marks, gap: 12 };
  });
}

export function itemBlocks(report: Report, entry: Entry, chapter: string): Block[] {
  const { check, result, members, name, number } = entry;
  const label = `No. ${number}`;
  const opening = title(report, label, name, { id: entry.anchor, title: `${label}  ${name}`, parent: chapter }, 12);
  const sources = new Sources();
  const labelled = { ...report, rowLabels: check?.rowLabels };
  const verdict = verdictBlocks(labelled, entry, sources);
  if (!check) return [...opening, ...verdict];

  const ofMember = !!members?.length && [t(' of the worst member: ', '（最も厳しい部材）：'), rowName(result.name)];
  const section = (words: Text, blocks: Block[]) =>
    blocks.length > 0 ? [...heading(report, [words, ofMember]), ...blocks] : [];
  // Members that have a verdict are listed even where others keep the item from one.
  const isWorked = result.status !== 'cannot-compute' || 'survey' in result.details;
  const working = isWorked
    ? [...workingBlocks(labelled, check, result, sources), ...memberWorkingBlocks(report, entry, sources)]
    : [];
  const figures = figuresOrNotice(report, () => figureBlocks(report, check, entry));
  const cited = sources.list(report);
  // The sources never stand alone on a page.
  const calculation = [...working.slice(0, -1), ...together(working.slice(-1), cited.length > 0)];
  return [
    ...opening,
    ...particularsOf(report, check, result),
    ...verdict,
    ...scantlingListBlocks(report, entry),
    ...memberBlocks(report, check, entry),
    ...section(t('Inputs', '入力'), [
      ...inputBlocks(report, check, result),
      ...figuresOrNotice(report, () => sketchBlocks(report, check, result)),
    ]),
    ...section(
      t('Cross-section', '横断面'),
      figuresOrNotice(report, () => sectionBlocks(report, entry)),
    ),
    ...section(t('Calculation', '計算'), calculation),
    ...cited,
    ...(ofMember ? section(t('Figures', '図'), figures) : figures),
  ];
}
