import { type DragEvent, type ReactNode, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { moved, withItemOrder } from '../../project/itemOrder';
import { tr } from '../language';
import { edit } from '../state/workspace';
import { IconButton } from '../widgets/Button';
import { useItemGroups } from './itemGroups';

interface Place {
  /** Rows move within their own list only. */
  list: string;
  index: number;
}

interface RowProps extends Place {
  name: string;
  count: number;
  dragged: { current?: Place };
  onMove(from: number, to: number, name: string): void;
  children: ReactNode;
}

function Row({ list, index, name, count, dragged, onMove, children }: RowProps) {
  const step = (by: number, icon: 'up' | 'down', label: string) => {
    const to = index + by;
    const isPossible = to >= 0 && to < count;
    return (
      <IconButton
        icon={icon}
        label={label}
        // A disabled button would lose the focus at the end of the list.
        aria-disabled={!isPossible}
        onClick={({ currentTarget }) => {
          if (isPossible) flushSync(() => onMove(index, to, name));
          currentTarget.focus();
        }}
      />
    );
  };
  const accept = (event: DragEvent) => dragged.current?.list === list && event.preventDefault();
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: its buttons do the same from the keyboard
    <div
      className="reorder-row"
      draggable
      onDragStart={({ dataTransfer }) => {
        dataTransfer.setData('application/x-hullcheck-row', name);
        dragged.current = { list, index };
      }}
      onDragEnd={() => {
        dragged.current = undefined;
      }}
      onDragOver={accept}
      onDrop={({ dataTransfer }) => {
        const from = dragged.current;
        if (from?.list === list) onMove(from.index, index, dataTransfer.getData('application/x-hullcheck-row'));
      }}
    >
      {children}
      {step(-1, 'up', tr(`Move up: ${name}`, `上へ：${name}`))}
      {step(1, 'down', tr(`Move down: ${name}`, `下へ：${name}`))}
    </div>
  );
}

/** The list of items while it is being put in order. The project, and so the report, takes the order shown. */
export default function Reorder() {
  const groups = useItemGroups();
  const dragged = useRef<Place>(undefined);
  const [news, tell] = useState('');
  const ids = groups.map(([, lines]) => lines.map(({ id }) => id));
  const keep = (order: string[][], name: string, to: number) => {
    edit((project) => withItemOrder(project, order.flat()));
    tell(tr(`${name} is now number ${to + 1}`, `${name} を ${to + 1} 番目に移動しました`));
  };
  return (
    <>
      <ul aria-label={tr('Items', '項目')}>
        {groups.map(([topic, lines], group) => (
          <li key={topic}>
            <Row
              list=""
              index={group}
              count={groups.length}
              name={topic}
              dragged={dragged}
              onMove={(from, to, name) => keep(moved(ids, from, to), name, to)}
            >
              <h2 className="eyebrow">{topic}</h2>
            </Row>
            {lines.map(({ id, name }, index) => (
              <Row
                key={id}
                list={topic}
                index={index}
                count={lines.length}
                name={name}
                dragged={dragged}
                onMove={(from, to, name) => keep(ids.with(group, moved(ids[group] ?? [], from, to)), name, to)}
              >
                <span className="two-lines">{name}</span>
              </Row>
            ))}
          </li>
        ))}
      </ul>
      <p className="unseen" role="status">
        {news}
      </p>
    </>
  );
}
