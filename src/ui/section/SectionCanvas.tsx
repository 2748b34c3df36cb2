import './canvas.css';
import { type KeyboardEvent, memo, type ReactNode, useId, useMemo } from 'react';
import { type Bounds, boundsOf, type Point } from '../../hull/plane';
import { tr } from '../language';
import { IconButton } from '../widgets/Button';
import {
  Annotations,
  Axes,
  type CanvasLabel,
  type CanvasLevel,
  type CanvasMark,
  type Sketch,
  SketchLayer,
} from './canvasLayers';
import { type Gestures, usePanZoom, ZOOM_STEP } from './usePanZoom';
import { type Spot, toPixel } from './viewport';

export interface CanvasShape {
  /** Shapes that share an id are selected together. One without an id cannot be selected. */
  id?: string;
  /** Other ids whose selection it is part of. */
  aliases?: readonly string[];
  /** Lines in m. Those of a profile or an area are closed and filled. */
  lines: readonly (readonly Point[])[];
  kind?: 'plate' | 'profile' | 'area';
  /** Any CSS colour, such as var(--tone-fail). */
  colour?: string;
  /** Of the line, in pixels. */
  width?: number;
  /** Of a plate, in m: it shows once the zoom makes it wider than the line. */
  thickness?: number;
  dashed?: boolean;
  faint?: boolean;
  /** The tooltip, which is also read out on selection. */
  title?: string;
}

/** A way of working on the drawing. */
export interface CanvasTool extends Omit<Gestures, 'onTap'>, Sketch {
  hint: string;
  /** In place of selecting. */
  onTap?(spot: Spot): void;
  /** They come before the drawing's own. */
  keys?: Readonly<Record<string, (() => void) | undefined>>;
}

interface Props {
  label: string;
  /** Later shapes lie on top. Keep the list the same object while nothing changes. */
  shapes: readonly CanvasShape[];
  /** What to fit; all the shapes by default. */
  bounds?: Bounds;
  labels?: readonly CanvasLabel[];
  levels?: readonly CanvasLevel[];
  marks?: readonly CanvasMark[];
  selected?: string;
  /** Without an id, the background was clicked. */
  onSelect?(id: string | undefined): void;
  tool?: CanvasTool;
  guides?: Sketch['guides'];
  /** In pixels; otherwise the style sheet decides. */
  height?: number;
  /** Shown before the zoom buttons: a legend, or more tools. */
  children?: ReactNode;
}

const WIDTHS = { plate: 2.2, profile: 1.1, area: 0 };

export function outline({ lines, kind = 'plate' }: CanvasShape): string {
  const through = (line: readonly Point[]) => line.map(({ y, z }) => `${y.toFixed(4)} ${z.toFixed(4)}`).join('L');
  return lines.map((line) => (line.length > 0 ? `M${through(line)}${kind === 'plate' ? '' : 'Z'}` : '')).join('');
}

const Shapes = memo(({ shapes }: { shapes: readonly CanvasShape[] }) =>
  shapes.map((shape, index) => {
    const { id, kind = 'plate', colour, width = WIDTHS[kind], thickness, dashed, faint, title } = shape;
    const d = outline(shape);
    return (
      <g key={index} data-id={id} className={`shape-${kind}${faint ? ' faint' : ''}`} style={{ color: colour }}>
        {title && <title>{title}</title>}
        {id !== undefined && kind !== 'area' && <path className="reach" d={d} />}
        {thickness && !dashed ? <path className="to-scale" d={d} strokeWidth={thickness} /> : null}
        <path className="body" d={d} strokeWidth={width} strokeDasharray={dashed ? '5 5' : undefined} />
      </g>
    );
  }),
);

/** A cross-section drawn to scale, which can be panned, zoomed and picked from. */
export function SectionCanvas(props: Props) {
  const { label, shapes, selected, onSelect, tool, height, children } = props;
  const extent = useMemo(() => boundsOf(shapes.flatMap(({ lines }) => lines.flat())), [shapes]);
  const { ref, size, view, handlers, keys, zoom, fit } = usePanZoom(props.bounds ?? extent, {
    ...tool,
    onTap:
      tool?.onTap ?? ((_, target) => onSelect?.(target.closest('[data-id]')?.getAttribute('data-id') ?? undefined)),
  });
  const helpId = useId();
  const chosen = useMemo(
    () =>
      selected === undefined ? [] : shapes.filter(({ id, aliases }) => id === selected || aliases?.includes(selected)),
    [shapes, selected],
  );

  const selectNext = (step: number) => () => {
    const ids = [...new Set(shapes.flatMap(({ id }) => id ?? []))];
    const at = ids.indexOf(selected ?? '');
    onSelect?.(ids.at(at < 0 ? Math.min(step, 0) : (at + step) % ids.length));
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const picking = onSelect && { PageDown: selectNext(1), PageUp: selectNext(-1), Escape: () => onSelect(undefined) };
    const actions: Record<string, (() => void) | undefined> = { ...keys, ...picking, ...tool?.keys };
    const action = actions[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  };

  const [x, y] = toPixel(view, size, { y: 0, z: 0 });
  const toScale = `matrix(${view.scale} 0 0 ${-view.scale} ${x} ${y})`;
  return (
    <div className="section-canvas">
      <div className="canvas-tools">
        <div className="canvas-key">{children}</div>
        <IconButton icon="plus" label={tr('Zoom in', '拡大')} onClick={() => zoom(ZOOM_STEP)} />
        <IconButton icon="dash" label={tr('Zoom out', '縮小')} onClick={() => zoom(1 / ZOOM_STEP)} />
        <IconButton icon="fit" label={tr('Fit the whole section', '全体を表示')} onClick={fit} />
      </div>
      <div
        ref={ref}
        className={tool?.onTap ? 'canvas-sheet aiming' : 'canvas-sheet'}
        style={{ height }}
        role="application"
        aria-label={label}
        aria-describedby={helpId}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the drawing is worked with the keys
        tabIndex={0}
        onKeyDown={onKeyDown}
        {...handlers}
      >
        {size.width > 0 && (
          <svg aria-hidden="true">
            <Axes view={view} size={size} />
            <g transform={toScale}>
              <Shapes shapes={shapes} />
              <g className="chosen">
                <Shapes shapes={chosen} />
              </g>
            </g>
            {tool && <SketchLayer view={view} size={size} {...tool} guides={props.guides} />}
            <Annotations view={view} size={size} labels={props.labels} levels={props.levels} marks={props.marks} />
          </svg>
        )}
      </div>
      <p className="canvas-caption">
        <span aria-live="polite" className={tool ? 'unseen' : undefined}>
          {chosen[0]?.title}
        </span>
        <span id={helpId} className={chosen[0]?.title && !tool ? 'unseen' : 'muted'}>
          {tool && <span className="tool-hint">{tool.hint}</span>}
          {tr(
            'Drag or arrow keys: move. Ctrl+wheel, + −: zoom.',
            'ドラッグ・矢印キー：移動　Ctrl+ホイール・+ −：拡大縮小',
          )}
          {onSelect && !tool && tr(' Click, PgUp, PgDn: select.', '　クリック・PgUp・PgDn：選択')}
        </span>
      </p>
    </div>
  );
}
