import { chartFrame, isDrawn } from '../../calc/figure/chartFrame';
import type { Chart, Point, Series } from '../../calc/figure/figure';
import { formatQuantity } from '../../calc/format';
import { unitIn } from '../../calc/units';
import { at, type Box, type Mark, path, rectangle, segment } from '../layout/marks';
import { COLOUR, SIZE, tint } from '../layout/theme';
import { muted, type Typesetter } from '../layout/typesetter';
import { type Axes, drawAxes } from './axes';
import { barPen, guidePen, legendEntry, lineKey, linePen, pointMarks, seriesKey } from './legend';

const PLOT_HEIGHT = 96;
const WIDEST_BAR = 56;
/** The last tick's label reaches past the plot. */
const OVERHANG = 16;

function seriesMarks(series: Series, { x, y }: Axes): Mark[] {
  // A value that a logarithmic axis cannot show leaves a gap, like a missing one.
  const points = series.points.map((point): Point => (isDrawn(point) ? [x(point[0]), y(point[1])] : point));
  if (series.style === 'bars') return [];
  if (series.style === 'points' || series.style === 'marker') {
    return points.filter(isDrawn).flatMap((point) => pointMarks(point, series));
  }
  const stretches: Point[][] = [[]];
  for (const point of points) {
    if (isDrawn(point)) stretches.at(-1)?.push(point);
    else stretches.push([]);
  }
  return stretches.map((stretch) => path(stretch, linePen(series.tone, series.style === 'dashed')));
}

/** A band is named above itself. A name too long for it goes into the legend, under a number. */
function drawBands(type: Typesetter, { bands = [] }: Chart, { x, plot }: Axes, legendWidth: number) {
  const keyed: string[] = [];
  const legend: Box[] = [];
  const marks = bands.flatMap(({ from, to, name }, i) => {
    const [left, width] = [Math.min(x(from), x(to)), Math.abs(x(to) - x(from))];
    if (!Number.isFinite(left + width)) return [];
    const style = { size: SIZE.note, colour: COLOUR.muted };
    let label = type.inline(name, style);
    if (label.width > width - 2) {
      const isNew = !keyed.includes(name.en);
      if (isNew) keyed.push(name.en);
      label = type.inline(`(${keyed.indexOf(name.en) + 1})`, style);
      if (isNew) legend.push(legendEntry(type, [at(2, 2.6, label)], name, legendWidth));
    }
    const pen = { fill: tint(COLOUR.steel, i % 2 ? 0.2 : 0.11), stroke: COLOUR.paper };
    return [
      rectangle(left, plot.top, width, plot.bottom - plot.top, pen),
      at(left + (width - label.width) / 2, plot.top - 3, label),
    ];
  });
  return { marks, legend };
}

/** Entries side by side, on as many lines as they need. */
function flowed(entries: readonly Box[], width: number): Box {
  let [x, y, height] = [0, 0, 0];
  const marks = entries.map((entry) => {
    if (x > 0 && x + entry.width > width) [x, y] = [0, height + 1];
    const mark = at(x, y, entry);
    x += entry.width + 10;
    height = Math.max(height, y + entry.height);
    return mark;
  });
  return { width, height, marks };
}

/** With its legend beneath. */
export function drawChart(type: Typesetter, chart: Chart, whole: number): Box {
  const frame = chartFrame(chart, type.language);
  const width = whole - OVERHANG;
  const axes = drawAxes(type, frame, { width, height: PLOT_HEIGHT, top: chart.bands?.length ? 12 : 5 });
  const { x, y, plot } = axes;
  const bands = drawBands(type, chart, axes, whole);
  const floor = frame.y.log ? plot.bottom : y(0);
  const bars = frame.bars
    .filter((bar) => Number.isFinite(y(bar.y)))
    .map((bar) => {
      const breadth = Math.min(WIDEST_BAR, x(bar.x2) - x(bar.x1));
      const left = (x(bar.x1) + x(bar.x2) - breadth) / 2;
      return rectangle(left, floor, breadth, y(bar.y) - floor, barPen(bar.series.tone));
    });
  const guides = (chart.guides ?? []).filter(({ axis, value }) => Number.isFinite(axes[axis](value)));
  const guideMarks = guides.map(({ axis, value, tone }) =>
    axis === 'x'
      ? segment([x(value), plot.top], [x(value), plot.bottom], guidePen(tone))
      : segment([plot.left, y(value)], [plot.right, y(value)], guidePen(tone)),
  );
  const designLast = frame.series.toSorted((a, b) => Number(a.style === 'marker') - Number(b.style === 'marker'));

  const listed = new Map(frame.series.map((one) => [`${one.style} ${one.tone} ${one.name.en}`, one]));
  const entries = [
    ...[...listed.values()].map((one) => legendEntry(type, seriesKey(one), one.name, whole)),
    ...guides.map(({ axis, value, name, tone }) => {
      const quantity = formatQuantity(value, unitIn(chart[axis].unit, type.language)).replaceAll(' ', '\u00a0');
      const key = axis === 'x' ? [segment([7.5, -4.5], [7.5, 4.5], guidePen(tone))] : lineKey(guidePen(tone));
      return legendEntry(type, key, [name, !chart[axis].ticks && muted(` (${quantity})`)], whole);
    }),
    ...bands.legend,
  ];
  const legend = flowed(entries, whole);
  const top = axes.height + 3;
  return {
    width: whole,
    height: top + legend.height,
    marks: [
      ...bands.marks,
      ...axes.marks,
      ...bars,
      ...guideMarks,
      ...designLast.flatMap((one) => seriesMarks(one, axes)),
      at(0, top, legend),
    ],
  };
}
