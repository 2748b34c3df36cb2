import type { Drawing } from '../../calc/figure/figure';
import { fitDrawing, LABEL_SIZE, type Mark as Stroke } from '../../calc/figure/fitDrawing';
import { same } from '../../calc/text';
import { at, type Box, indented, type Mark, path, scaled, shrunk, space, stack } from '../layout/marks';
import { ALIGN } from '../layout/paragraph';
import { SIZE, TONES, tint } from '../layout/theme';
import type { Typesetter } from '../layout/typesetter';
import { areaKey, KEY_WIDTH } from './legend';

const POINTS_PER_PIXEL = 0.66;

function markOf(type: Typesetter, stroke: Stroke): Mark {
  if (stroke.type === 'text') {
    const label = type.inline(same(stroke.text), { size: LABEL_SIZE, colour: TONES[stroke.tone] });
    return at(stroke.at[0] - label.width * ALIGN[stroke.anchor], stroke.at[1] + 0.35 * LABEL_SIZE, label);
  }
  const { points, tone, fill, width, dashed } = stroke;
  const isSolid = fill === tone && fill !== 'water' && fill !== 'steel' && fill !== 'muted';
  return path(points, {
    stroke: width > 0 || !fill ? TONES[tone] : undefined,
    fill: fill && (fill === 'steel' ? tint(TONES.steel, 0.4) : TONES[fill]),
    opacity: !fill || isSolid || fill === 'steel' ? undefined : 0.22,
    width,
    dash: dashed && [5, 3],
  });
}

/** Centred in `width`, with its legend beneath. */
export function drawDrawing(type: Typesetter, drawing: Drawing, width: number, maxHeight: number): Box {
  const fitted = fitDrawing(drawing, width / POINTS_PER_PIXEL, maxHeight / POINTS_PER_PIXEL, type.language);
  const marks = fitted.marks.map((stroke) => markOf(type, stroke));
  const picture = shrunk(
    {
      width: fitted.width * POINTS_PER_PIXEL,
      height: fitted.height * POINTS_PER_PIXEL,
      marks: scaled(marks, POINTS_PER_PIXEL),
    },
    width,
    1.2 * maxHeight,
  );
  const entries = (drawing.legend ?? []).map(({ tone, name }) => {
    const label = type.inline(name, { size: SIZE.note }, width - 2 * KEY_WIDTH);
    const key = at(0, -2.6, { marks: areaKey({ fill: TONES[tone] }) });
    return { ...space(KEY_WIDTH + label.width + 8), marks: [key, at(KEY_WIDTH - 3, 0, label)] };
  });
  const legend = entries.length > 0 ? type.lines(entries, width, { size: SIZE.note }, 'middle') : [];
  return stack([indented(picture, (width - picture.width) / 2), ...legend], 2);
}
