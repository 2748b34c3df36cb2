import { type KeyboardEvent, type PointerEvent, useEffect, useLayoutEffect, useRef, useState } from 'react';
import type { Bounds } from '../../hull/plane';
import { fitted, moved, type Pixel, type Spot, toPoint, type View } from './viewport';

const DRAG_THRESHOLD = 4;
const KEY_STEP = 48;
export const ZOOM_STEP = 1.5;

function pixelIn(element: Element, { clientX, clientY }: { clientX: number; clientY: number }): Pixel {
  const { left, top } = element.getBoundingClientRect();
  return [clientX - left, clientY - top];
}

const gap = (a: Pixel, b: Pixel) => Math.hypot(a[0] - b[0], a[1] - b[1]);

export interface Gestures {
  /** A press that did not drag. */
  onTap(spot: Spot, target: Element): void;
  /** Without a spot, the pointer has left. */
  onHover?(spot?: Spot): void;
  /** Whether a drag that begins here carries something, instead of moving the view. */
  grab?(spot: Spot): boolean;
  onDrag?(spot: Spot): void;
  onDrop?(isMeant: boolean): void;
}

/** The view keeps `bounds` fitted until the user moves it. */
export function usePanZoom(bounds: Bounds, gestures: Gestures) {
  const ref = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState({ width: 0, height: 0 });
  const [chosen, choose] = useState<View>();
  const pointers = useRef(new Map<number, Pixel>());
  const pressed = useRef<Element>(undefined);
  const isCarrying = useRef(false);
  const whole = fitted(bounds, size);
  const view = chosen ?? whole;
  const spotAt = (pixel: Pixel): Spot => ({ point: toPoint(view, size, pixel), scale: view.scale });
  const drop = (isMeant: boolean) => {
    if (isCarrying.current) gestures.onDrop?.(isMeant);
    isCarrying.current = false;
  };
  const middle: Pixel = [size.width / 2, size.height / 2];
  const move = (from: Pixel, to: Pixel, factor?: number) => choose((old = whole) => moved(old, size, from, to, factor));
  const zoom = (factor: number) => move(middle, middle, factor);
  const fit = () => choose(undefined);

  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return;
    const measure = () => setSize({ width: element.clientWidth, height: element.clientHeight });
    const observer = new ResizeObserver(measure);
    measure();
    observer.observe(element);
    return () => observer.disconnect();
  }, []);

  // React's own wheel listener is passive. The wheel still scrolls the page until the drawing has been clicked.
  useEffect(() => {
    const element = ref.current;
    if (!element) return;
    const onWheel = (event: WheelEvent) => {
      if (!event.ctrlKey && !event.metaKey && document.activeElement !== element) return;
      event.preventDefault();
      const at = pixelIn(element, event);
      const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
      move(at, at, ZOOM_STEP ** Math.max(-1, Math.min(1, -pixels / 150)));
    };
    element.addEventListener('wheel', onWheel, { passive: false });
    return () => element.removeEventListener('wheel', onWheel);
  });

  const handlers = {
    onPointerDown(event: PointerEvent) {
      if (event.button > 1) return;
      drop(false);
      pointers.current.set(event.pointerId, pixelIn(event.currentTarget, event));
      pressed.current = pointers.current.size === 1 ? (event.target as Element) : undefined;
      event.currentTarget.setPointerCapture(event.pointerId);
    },
    onPointerMove(event: PointerEvent) {
      const from = pointers.current.get(event.pointerId);
      const to = pixelIn(event.currentTarget, event);
      if (!from) return gestures.onHover?.(spotAt(to));
      if (pressed.current && gap(from, to) < DRAG_THRESHOLD) return;
      if (pressed.current) isCarrying.current = gestures.grab?.(spotAt(from)) ?? false;
      pressed.current = undefined;
      if (isCarrying.current) return gestures.onDrag?.(spotAt(to));
      pointers.current.set(event.pointerId, to);
      const other = [...pointers.current].find(([id]) => id !== event.pointerId)?.[1];
      if (!other) return move(from, to);
      const between = ([x, y]: Pixel): Pixel => [(x + other[0]) / 2, (y + other[1]) / 2];
      move(between(from), between(to), (gap(to, other) || 1) / (gap(from, other) || 1));
    },
    onPointerUp(event: PointerEvent) {
      const at = pointers.current.get(event.pointerId);
      pointers.current.delete(event.pointerId);
      drop(true);
      if (at && pressed.current) gestures.onTap(spotAt(at), pressed.current);
    },
    onPointerCancel(event: PointerEvent) {
      pointers.current.delete(event.pointerId);
      drop(false);
    },
    onPointerLeave: () => gestures.onHover?.(),
  };

  const pan = (x: number, y: number) => () => move([0, 0], [x * KEY_STEP, y * KEY_STEP]);
  const keys: Record<KeyboardEvent['key'], () => void> = {
    ArrowLeft: pan(1, 0),
    ArrowRight: pan(-1, 0),
    ArrowUp: pan(0, 1),
    ArrowDown: pan(0, -1),
    '+': () => zoom(ZOOM_STEP),
    '=': () => zoom(ZOOM_STEP),
    '-': () => zoom(1 / ZOOM_STEP),
    '0': fit,
  };
  return { ref, size, view, handlers, keys, zoom, fit };
}
