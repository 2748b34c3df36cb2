// biome-ignore-all lint/correctness/useJsxKeyInIterable: the annotations go through inOrder
import type { Point } from '../../hull/plane';
import { inOrder } from '../widgets/Words';
import { type Size, ticks, toPixel, toPoint, type View } from './viewport';

export interface CanvasLabel {
  at: Point;
  text: string;
  /** The breadth it has to fit in, m. It is left out until the zoom makes room. */
  room?: number;
  /** A unit vector: the label stands just clear of its point, that way. */
  beside?: Point;
  ringed?: boolean;
}

/** A horizontal line across the drawing, such as the neutral axis. */
export interface CanvasLevel {
  z: number;
  text: string;
  colour?: string;
}

/** A ring round a place. A click on it selects `id`. */
export interface CanvasMark {
  at: Point;
  id?: string;
  colour: string;
  title: string;
}

interface Frame {
  view: View;
  size: Size;
}

const LETTER_WIDTH = 6;
const widthOf = (text: string) => LETTER_WIDTH * text.replace(/[\u3000-\uffef]/g, '..').length;

export function Axes({ view, size }: Frame) {
  const { width, height } = size;
  // The corners are kept clear for the names of the axes.
  const [low, high] = [toPoint(view, size, [30, height - 24]), toPoint(view, size, [width - 48, 28])];
  return (
    <g className="axes">
      {ticks(low.y, high.y, view.scale).map((y) => (
        <g key={y} transform={`translate(${toPixel(view, size, { y, z: 0 })[0]} 0)`}>
          <line y2={height - 18} className={y === 0 ? 'datum' : undefined} />
          <text y={height - 5} textAnchor="middle">
            {y}
          </text>
        </g>
      ))}
      {ticks(low.z, high.z, view.scale).map((z) => (
        <g key={z} transform={`translate(0 ${toPixel(view, size, { y: 0, z })[1]})`}>
          <line x1={28} x2={width} className={z === 0 ? 'datum' : undefined} />
          <text x={5} y={4}>
            {z}
          </text>
        </g>
      ))}
      <text x={5} y={14}>
        z (m)
      </text>
      <text x={width - 5} y={height - 5} textAnchor="end">
        y (m)
      </text>
    </g>
  );
}

interface AnnotationProps extends Frame {
  labels?: readonly CanvasLabel[];
  levels?: readonly CanvasLevel[];
  marks?: readonly CanvasMark[];
}

export function Annotations({ view, size, labels = [], levels = [], marks = [] }: AnnotationProps) {
  const moveTo = (point: Point) => `translate(${toPixel(view, size, point).join(' ')})`;
  const drawn = [
    ...labels.map(
      ({ at, text, room = Infinity, beside = { y: 0, z: 0 }, ringed }) =>
        widthOf(text) <= room * view.scale && (
          <g className={ringed ? 'ringed' : undefined} transform={moveTo(at)}>
            {ringed && <circle r={7} />}
            <text x={beside.y * (widthOf(text) / 2 + 4)} y={4 - beside.z * 9} textAnchor="middle">
              {text}
            </text>
          </g>
        ),
    ),
    ...levels.map(({ z, text, colour }) => (
      <g className="level" style={{ color: colour }} transform={moveTo({ y: view.y, z })}>
        <line x1={28 - size.width / 2} x2={size.width / 2} />
        <text x={-size.width / 6} y={-5} textAnchor="middle">
          {text}
        </text>
      </g>
    )),
    ...marks.map(({ at, id, colour, title }) => (
      <g className="mark" data-id={id} style={{ color: colour }} transform={moveTo(at)}>
        <title>{title}</title>
        <circle r={10} />
      </g>
    )),
  ];
  return <g className="annotations">{inOrder(drawn)}</g>;
}

/** What a tool shows over the drawing, in m. */
export interface Sketch {
  /** The point that a click or a drop would take. */
  aim?: Point;
  /** The plates that it would then make. */
  ghosts?: readonly (readonly Point[])[];
  /** Points that can be taken hold of. */
  handles?: readonly Point[];
  guides?: readonly (readonly Point[])[];
}

export function SketchLayer({ view, size, aim, ghosts = [], handles = [], guides = [] }: Frame & Sketch) {
  const pixels = (points: readonly Point[]) => points.map((point) => toPixel(view, size, point).join()).join(' ');
  const [x = 0, y = 0] = aim ? toPixel(view, size, aim) : [];
  const toLeft = x > size.width - 120;
  const drawn = [
    ...guides.map((line) => <polyline className="guide" points={pixels(line)} />),
    ...ghosts.map((line) => <polyline points={pixels(line)} />),
    ...handles.map((point) => <circle r={2.5} transform={`translate(${pixels([point])})`} />),
    aim && (
      <g className="aim" transform={`translate(${x} ${y})`}>
        <circle r={5} />
        <text x={toLeft ? -10 : 10} y={-10} textAnchor={toLeft ? 'end' : 'start'}>
          y {aim.y}, z {aim.z}
        </text>
      </g>
    ),
  ];
  return <g className="sketch">{inOrder(drawn)}</g>;
}
