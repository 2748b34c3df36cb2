import { Fragment, useEffect, useRef, useState } from 'react';
import { formatNumber } from '../../../calc/format';
import { joinTexts } from '../../../calc/text';
import { itemAt } from '../../../hull/lists';
import type { SectionRules } from '../../../rules/hull/survey/contract';
import { LABELS } from '../../../rules/hull/survey/labels';
import { type Cell, checkTitle, type ShownTable, shownVerdict } from '../../../rules/hull/survey/shownList';
import type { Judgement, MemberVerdict } from '../../../rules/hull/survey/verdicts';
import { say } from '../../language';
import { StatusBadge, UtilisationBar } from '../../widgets/badges';
import { Icon } from '../../widgets/Icon';
import { unitText, Words } from '../../widgets/Words';

interface Props {
  rules: SectionRules;
  table: ShownTable;
  members: readonly MemberVerdict[];
  /** Index into the members. */
  chosen: number;
  onChoose(index: number): void;
}

const cellText = (cell: Cell): string =>
  typeof cell === 'number' ? formatNumber(cell) : typeof cell === 'object' ? say(cell) : (cell ?? '–');

function VerdictCells({ judged }: { judged: Judgement }) {
  const shown = shownVerdict(judged);
  return (
    <>
      <td>{typeof shown === 'string' ? <StatusBadge status={shown} /> : say(shown)}</td>
      <td>
        <UtilisationBar value={judged.eta} fails={judged.verdict === 'fail'} />
      </td>
    </>
  );
}

/** One row for each strake or group. Its members open beneath it. */
export function ScantlingTable({
  rules,
  table: { title, nameLabel, columns, rows },
  members,
  chosen,
  onChoose,
}: Props) {
  const [opened, open] = useState<string>();
  const chosenGroup = members[chosen]?.group;
  useEffect(() => open(chosenGroup), [chosenGroup]);
  const scroller = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const row = opened && chosen >= 0 ? scroller.current?.querySelector<HTMLElement>('[aria-current]') : undefined;
    // Only the list scrolls: the drawing above it stays in view.
    const box = scroller.current;
    if (!row || !box) return;
    const top = row.offsetTop - box.scrollTop;
    if (top < 60 || top > box.clientHeight - 30) box.scrollTop = row.offsetTop - box.clientHeight / 2;
  }, [opened, chosen]);

  const memberRow = (index: number) => {
    const member = itemAt(members, index);
    const { name, check, load, reasons } = member;
    return (
      <tr key={name} className="member" aria-current={index === chosen || undefined}>
        <th scope="row">
          <button type="button" onClick={() => onChoose(index)}>
            {name}
          </button>
        </th>
        <VerdictCells judged={member} />
        <td colSpan={columns.length - 2} className="reasons">
          <Words text={joinTexts(reasons, ' ', '')} />
        </td>
        <td>{cellText(checkTitle(rules, check))}</td>
        <td>{cellText(load?.name)}</td>
      </tr>
    );
  };

  return (
    <div ref={scroller} className="scantling-list">
      <table className="plain" aria-label={say(title)}>
        <thead>
          <tr>
            <th scope="col">{say(nameLabel)}</th>
            <th scope="col">{say(LABELS.verdict)}</th>
            <th scope="col">{say(LABELS.eta)}</th>
            {columns.map(({ key, label, unit }) => (
              <th key={key} scope="col" className={unit && 'number'}>
                <Words text={label} />
                {unit && <small>{unitText(unit)}</small>}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ row, cells }) => (
            <Fragment key={row.name}>
              <tr className={row.verdict}>
                <th scope="row">
                  <button
                    type="button"
                    aria-expanded={row.name === opened}
                    onClick={() => open(row.name === opened ? undefined : row.name)}
                  >
                    <Icon name={row.name === opened ? 'up' : 'down'} />
                    {row.name}
                  </button>
                </th>
                <VerdictCells judged={row} />
                {columns.map(({ key, unit, strong }, n) => (
                  <td key={key} className={unit && 'number'}>
                    {strong ? <b>{cellText(cells[n])}</b> : cellText(cells[n])}
                  </td>
                ))}
              </tr>
              {row.name === opened && row.members.toSorted((a, b) => a - b).map(memberRow)}
            </Fragment>
          ))}
        </tbody>
      </table>
    </div>
  );
}
