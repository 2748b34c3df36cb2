import { ifPresent } from '../../calc/evaluate/evaluate';
import type { CheckResult } from '../../calc/evaluate/result';
import type { Check } from '../../calc/model/check';
import { t } from '../../calc/text';
import { type DrawnFigure, drawnFigures } from '../../calc/worked/figures';
import { drawChart } from '../figures/chart';
import { drawDrawing } from '../figures/drawing';
import { COLUMN_GAP, HALF_WIDTH } from '../layout/columns';
import { at, type Box, greatest, stack } from '../layout/marks';
import type { Block } from '../layout/pages';
import { BODY_WIDTH, COLOUR, SIZE } from '../layout/theme';
import type { Content } from '../layout/typesetter';
import type { Report } from './report';

const SKETCH_HEIGHT = 105;
const DRAWING_HEIGHT = { half: 150, whole: 250 };
const MANY_SHAPES = 60;

export const NOT_DRAWN = t('A figure could not be drawn: ', '図を描画できませんでした：');

/** A fault in one check's figure must not cost the whole report. */
export function drawnOrSaid({ type }: Report, draw: () => Block[]): Block[] {
  try {
    return draw();
  } catch (error) {
    return type.lines([NOT_DRAWN, String(error)], HALF_WIDTH, { size: SIZE.table, colour: COLOUR.warn });
  }
}

function figureBox({ type }: Report, { title, content }: DrawnFigure, width: number, label?: Content): Box {
  const caption = type.box([label, title], width, { face: 'bold', size: SIZE.table });
  const picture =
    content.kind === 'chart'
      ? drawChart(type, content, width)
      : drawDrawing(type, content, width, width > HALF_WIDTH ? DRAWING_HEIGHT.whole : DRAWING_HEIGHT.half);
  return stack([caption, picture], 2);
}

/** Half the page wide. Only the item's own sketch: the example's would show a shape that is not the design's. */
export const sketchOf = (report: Report, check: Check, result: CheckResult): Block[] =>
  drawnOrSaid(report, () => {
    const sketch = check.sketch && ifPresent(check, result, check.sketch);
    return sketch ? [{ ...drawDrawing(report.type, sketch, HALF_WIDTH, SKETCH_HEIGHT), gap: 8 }] : [];
  });

/** Half the page wide: the first figure that has something to show, or else the sketch. */
export const mainFigure = (report: Report, check: Check, result: CheckResult): Block[] =>
  drawnOrSaid(report, () => {
    for (const { title, draw } of check.figures ?? []) {
      const content = ifPresent(check, result, draw);
      if (content) return [{ ...figureBox(report, { title, content }, HALF_WIDTH), gap: 8 }];
    }
    return sketchOf(report, check, result);
  });

const isDetailed = ({ content }: DrawnFigure) => content.kind === 'drawing' && content.shapes.length > MANY_SHAPES;

/** Every figure of item `number`: two in a row, but for detailed drawings. */
export const figureBlocks = (report: Report, check: Check, result: CheckResult, number: number): Block[] =>
  drawnOrSaid(report, () => {
    const figures = drawnFigures(check, result);
    const rows: DrawnFigure[][] = [];
    for (const figure of figures) {
      const open = rows.at(-1);
      if (open?.length === 1 && ![...open, figure].some(isDetailed)) open.push(figure);
      else rows.push([figure]);
    }
    return rows.map((row) => {
      const boxes = row.map((figure) => {
        const label = [t('Figure ', '図 '), `${number}-${figures.indexOf(figure) + 1}   `];
        return figureBox(report, figure, isDetailed(figure) ? BODY_WIDTH : HALF_WIDTH, label);
      });
      const marks = boxes.map((box, i) => at(i * (HALF_WIDTH + COLUMN_GAP), 0, box));
      return { width: BODY_WIDTH, height: greatest(boxes, ({ height }) => height), marks, gap: 10 };
    });
  });
