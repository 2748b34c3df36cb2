import type { AxisFrame } from '../../calc/figure/chartFrame';
import { same } from '../../calc/text';
import { at, type Box, greatest, type Mark, rectangle, segment } from '../layout/marks';
import { COLOUR, SIZE } from '../layout/theme';
import type { Typesetter } from '../layout/typesetter';

export interface Axes extends Box {
  /** From the chart's values to points. */
  x(value: number): number;
  y(value: number): number;
  plot: { left: number; right: number; top: number; bottom: number };
}

const TICKS = { size: SIZE.note, colour: COLOUR.muted };
const TITLES = { size: SIZE.note };
const GRID = { stroke: COLOUR.hairline, width: 0.35 };
const LONGEST_TICK = 110;
const TICK_PITCH = 9;
/** A long title of the y axis runs this far below the plot. */
const TITLE_OVERHANG = 22;

function scaleOf({ domain, log }: AxisFrame, from: number, to: number): (value: number) => number {
  const place = log ? Math.log10 : Number;
  const [least, most] = [place(domain[0]), place(domain[1])];
  return (value) => from + (to - from) * (most === least ? 0.5 : (place(value) - least) / (most - least));
}

/** Every tick whose label has room. */
function roomyTicks({ ticks }: AxisFrame, place: (value: number) => number): AxisFrame['ticks'] {
  let last = Infinity;
  return ticks.filter(({ value }) => {
    const fits = Math.abs(place(value) - last) >= TICK_PITCH;
    if (fits) last = place(value);
    return fits;
  });
}

/** Labels under the axis: level and wrapped where they fit between the ticks, else turned. */
function labelsBelow(type: Typesetter, ticks: AxisFrame['ticks'], x: Axes['x']): Pick<Box, 'height' | 'marks'> {
  const places = ticks.map(({ value }) => x(value));
  const room = Math.min(LONGEST_TICK, ...places.slice(1).map((place, i) => Math.abs(place - (places[i] ?? 0)) - 3));
  const labels = ticks.map(({ label }) => type.paragraph(same(label), TICKS));
  if (labels.every((label) => label.longestWord() <= room && label.width <= 3 * room)) {
    const width = Math.min(
      room,
      greatest(labels, (label) => label.width),
    );
    const boxes = ticks.map(({ label }) => type.box(same(label), width, TICKS, 'middle'));
    const marks = boxes.map((box, i) => at((places[i] ?? 0) - width / 2, 0, box));
    return { height: greatest(boxes, (box) => box.height), marks };
  }
  const lines = ticks.map(({ label }) => type.inline(same(label), TICKS, LONGEST_TICK));
  return {
    height: greatest(lines, (line) => line.width) + 3,
    marks: lines.map(
      ({ width, marks }, i): Mark => ({ type: 'group', x: (places[i] ?? 0) + 2.5, y: width + 1, marks, turned: true }),
    ),
  };
}

/** The frame, grid, ticks and titles of a chart `width` wide, whose plot is `height` high and starts at `top`. */
export function drawAxes(
  type: Typesetter,
  frame: { x: AxisFrame; y: AxisFrame },
  { width, height, top }: { width: number; height: number; top: number },
): Axes {
  const bottom = top + height;
  const y = scaleOf(frame.y, bottom, top);
  const isLong = type.paragraph(same(frame.y.title), TITLES).width > height;
  const reach = isLong ? TITLE_OVERHANG : 0;
  const yTitle = type.box(same(frame.y.title), height + reach, TITLES, 'middle');
  const yTicks = roomyTicks(frame.y, y).map(({ value, label }) => ({
    place: y(value),
    label: type.inline(same(label), TICKS, LONGEST_TICK),
  }));
  const left = yTitle.height + greatest(yTicks, ({ label }) => label.width) + 8;
  const right = width;
  const x = scaleOf(frame.x, left, right);
  const xTicks = roomyTicks(frame.x, x);
  const xLabels = labelsBelow(type, xTicks, x);
  const xTitle = type.box(same(frame.x.title), right - left, TITLES, 'middle');
  return {
    x,
    y,
    plot: { left, right, top, bottom },
    width,
    height: bottom + 3 + xLabels.height + xTitle.height,
    marks: [
      ...xTicks.map(({ value }) => segment([x(value), top], [x(value), bottom + 2], GRID)),
      ...yTicks.map(({ place }) => segment([left - 2, place], [right, place], GRID)),
      rectangle(left, top, right - left, height, { stroke: COLOUR.rule, width: 0.6 }),
      ...yTicks.map(({ place, label }) => at(left - 4 - label.width, place + 2.6, label)),
      at(0, bottom + 2, xLabels),
      at(left, bottom + 3 + xLabels.height, xTitle),
      { type: 'group', x: 0, y: bottom + reach, marks: yTitle.marks, turned: true },
    ],
  };
}
