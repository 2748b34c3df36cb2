import { useShallow } from 'zustand/react/shallow';
import { type Verdict, verdictOf } from '../../calc/evaluate/result';
import { grouped } from '../../project/itemOrder';
import { itemName } from '../../project/links';
import { language, say, tr } from '../language';
import { useWorkspace } from '../state/workspace';

export interface ItemLine {
  id: string;
  name: string;
  status: Verdict | 'outdated';
  topic: string;
}

const FACTS = 4;

export function useItemGroups(): [topic: string, lines: ItemLine[]][] {
  // A flat list of plain values, so a keystroke that changes no name or status redraws nothing here.
  const facts = useWorkspace(
    useShallow(({ evaluation }) =>
      (evaluation?.items ?? []).flatMap((one) => [
        one.item.id,
        itemName(one, language()),
        one.stale ? 'outdated' : verdictOf(one.result),
        one.check ? say(one.check.topic) : tr('Other', 'その他'),
      ]),
    ),
  );
  const lines = Array.from({ length: facts.length / FACTS }, (_, index) => {
    const [id, name, status, topic] = facts.slice(FACTS * index, FACTS * (index + 1));
    return { id, name, status, topic } as ItemLine;
  });
  return grouped(lines, ({ topic }) => topic);
}
