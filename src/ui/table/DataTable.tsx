import { useVirtualizer } from '@tanstack/react-virtual';
import {
  type KeyboardEvent,
  memo,
  type ReactNode,
  type Ref,
  type RefObject,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import type { Text } from '../../calc/text';
import { say, tr } from '../language';
import { Icon } from '../widgets/Icon';

const ROW_HEIGHT = 30;
const HEAD_HEIGHT = 56;

export interface Column {
  id: string;
  head: ReactNode;
  /** The full name, where the head is a symbol. */
  title?: string;
  width: number;
  className?: string;
  cell(row: number): ReactNode;
  /** Blanks sort last. */
  sortBy?(row: number): number | string | undefined;
}

interface Props {
  label: Text;
  columns: readonly Column[];
  count: number;
  /** Which rows to show; all by default. */
  filter?(row: number): boolean;
  selected?: number;
  onSelect(row: number): void;
  /** How many rows are seen without scrolling. */
  mostRows?: number;
  /** Is given the rows in the order shown. */
  orderRef?: Ref<readonly number[]>;
}

interface Sort {
  id: string;
  sign: 1 | -1;
}

const collator = new Intl.Collator(undefined, { numeric: true });

function orderOf({ count, filter, columns }: Pick<Props, 'count' | 'filter' | 'columns'>, sort?: Sort): number[] {
  const all = Array.from({ length: count }, (_, row) => row);
  const rows = filter ? all.filter(filter) : all;
  const sortBy = columns.find(({ id }) => id === sort?.id)?.sortBy;
  if (!sort || !sortBy) return rows;
  const values = all.map(sortBy);
  return rows.sort((i, j) => {
    const [a, b] = [values[i], values[j]];
    if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
    return (
      sort.sign * (typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(String(a), String(b)))
    );
  });
}

/** Scrolling leaves the rows that stay in view as they are. */
const Cells = memo(({ columns, row }: { columns: readonly Column[]; row: number }) =>
  columns.map(({ id, className, cell }) => (
    <td key={id} className={className}>
      {cell(row)}
    </td>
  )),
);

/** The height of all but the rows: the head, which grows with its labels, the border and any scroll bar. */
function useFrameHeight(scroller: RefObject<HTMLElement | null>): number {
  const [height, setHeight] = useState(HEAD_HEIGHT);
  useLayoutEffect(() => {
    const box = scroller.current;
    const head = box?.querySelector('thead');
    if (!box || !head) return;
    const observer = new ResizeObserver(() => setHeight(head.offsetHeight + box.offsetHeight - box.clientHeight));
    for (const element of [box, head]) observer.observe(element);
    return () => observer.disconnect();
  }, [scroller]);
  return height;
}

/** Draws only the rows in view. The arrow keys and Enter move between rows. */
export function DataTable({ label, columns, count, filter, selected = -1, onSelect, mostRows = 10, orderRef }: Props) {
  const scroller = useRef<HTMLDivElement>(null);
  const frameHeight = useFrameHeight(scroller);
  const [sort, setSort] = useState<Sort>();
  // While a cell is being edited its row stays put, even if it no longer sorts or filters there.
  const [held, hold] = useState<{ order: number[]; view: string }>();
  const view = `${count} ${!!filter} ${sort?.sign} ${sort?.id}`;
  const order = useMemo(
    () => (held?.view === view ? held.order : orderOf({ count, filter, columns }, sort)),
    [held, view, count, filter, columns, sort],
  );
  useImperativeHandle(orderRef, () => order, [order]);
  const virtualizer = useVirtualizer({
    count: order.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 4,
    scrollMargin: HEAD_HEIGHT,
    scrollPaddingStart: HEAD_HEIGHT,
    useFlushSync: false,
  });
  const revealed = useRef(-1);
  useEffect(() => {
    const place = revealed.current === selected ? -1 : order.indexOf(selected);
    if (place >= 0) virtualizer.scrollToIndex(place);
    revealed.current = selected;
  }, [order, selected, virtualizer]);

  const onKeyDown = (event: KeyboardEvent) => {
    const { key, target, shiftKey } = event;
    const isInput = target instanceof HTMLInputElement;
    const step =
      key === 'ArrowDown' ? 1 : key === 'ArrowUp' ? -1 : key === 'Enter' && isInput ? (shiftKey ? -1 : 1) : 0;
    if (step === 0 || target instanceof HTMLSelectElement) return;
    const cell = (target as Element).closest('td');
    const row = step > 0 ? cell?.parentElement?.nextElementSibling : cell?.parentElement?.previousElementSibling;
    const next = row?.children[cell?.cellIndex ?? 0]?.querySelector<HTMLElement>('input, button');
    event.preventDefault();
    next?.focus();
    if (next instanceof HTMLInputElement) next.select();
  };

  const inView = virtualizer.getVirtualItems().map(({ index }) => index);
  const gap = (rows: number) => rows > 0 && <tr className="gap" style={{ height: rows * ROW_HEIGHT }} />;
  const sortNext = (id: string) => {
    setSort(sort?.id !== id ? { id, sign: 1 } : sort.sign === 1 ? { id, sign: -1 } : undefined);
    scroller.current?.scrollTo({ top: 0 });
  };
  // A table that is only a little longer is shown whole.
  const rowsSeen = order.length <= 1.6 * mostRows ? Math.max(mostRows, order.length) : mostRows;
  const style = { maxHeight: frameHeight + rowsSeen * ROW_HEIGHT, '--first-column': `${columns[0]?.width}px` };
  return (
    <div ref={scroller} className="data-table" style={style}>
      <table
        aria-label={say(label)}
        aria-rowcount={order.length + 1}
        style={{ minWidth: columns.reduce((sum, { width }) => sum + width, 0) }}
      >
        <thead>
          <tr style={{ height: HEAD_HEIGHT }}>
            {columns.map(({ id, head, title, width, className, sortBy }) => (
              <th
                key={id}
                scope="col"
                className={className}
                style={{ width }}
                title={title}
                aria-sort={sort?.id === id ? (sort.sign > 0 ? 'ascending' : 'descending') : undefined}
              >
                {sortBy ? (
                  <button type="button" onClick={() => sortNext(id)}>
                    <span>{head}</span>
                    {sort?.id === id && <Icon name={sort.sign > 0 ? 'up' : 'down'} />}
                  </button>
                ) : (
                  head
                )}
              </th>
            ))}
          </tr>
        </thead>
        <tbody
          onKeyDown={onKeyDown}
          onFocus={() => hold({ order, view })}
          onBlur={({ currentTarget, relatedTarget }) => currentTarget.contains(relatedTarget) || hold(undefined)}
        >
          {gap(inView[0] ?? 0)}
          {inView.map((at) => {
            const row = order[at] ?? 0;
            return (
              <tr
                key={row}
                aria-rowindex={at + 2}
                aria-current={row === selected || undefined}
                data-row={row}
                onClick={() => onSelect(row)}
                onFocus={() => onSelect(row)}
              >
                <Cells columns={columns} row={row} />
              </tr>
            );
          })}
          {gap(order.length - 1 - (inView.at(-1) ?? -1))}
        </tbody>
      </table>
      {order.length === 0 && count > 0 && <p className="muted">{tr('No row matches.', '該当する行はありません。')}</p>}
    </div>
  );
}
