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
const DRAWING_HEIGHT = 150;

export const NOT_DRAWN = t('A figure could not be drawn: ', '図を描画できませんでした：');

/** A fault in one check's figure must not cost the whole report. */
export function drawnOrSaid({ type }: Report, draw: () => Block[]): Block[] {
  try {
    return draw();
  } catch (error) {
    return type.lines([NOT_DRAWN, String(error)], HALF_WIDTH, { size: SIZE.table, colour: COLOUR.warn });
  }
}

function figureBox({ type }: Report, { title, content }: DrawnFigure, label?: Content): Box {
  const caption = type.box([label, title], HALF_WIDTH, { face: 'bold', size: SIZE.table });
  const picture =
    content.kind === 'chart'
      ? drawChart(type, content, HALF_WIDTH)
      : drawDrawing(type, content, HALF_WIDTH, DRAWING_HEIGHT);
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
      if (content) return [{ ...figureBox(report, { title, content }), gap: 8 }];
    }
    return sketchOf(report, check, result);
  });

/** Every figure of item `number`, two in a row. */
export const figureBlocks = (report: Report, check: Check, result: CheckResult, number: number): Block[] =>
  drawnOrSaid(report, () => {
    const boxes = drawnFigures(check, result).map((figure, i) =>
      figureBox(report, figure, [t('Figure ', '図 '), `${number}-${i + 1}   `]),
    );
    return Array.from({ length: Math.ceil(boxes.length / 2) }, (_, row) => {
      const pair = boxes.slice(2 * row, 2 * row + 2);
      const marks = pair.map((box, i) => at(i * (HALF_WIDTH + COLUMN_GAP), 0, box));
      return { width: BODY_WIDTH, height: greatest(pair, ({ height }) => height), marks, gap: 10 };
    });
  });
