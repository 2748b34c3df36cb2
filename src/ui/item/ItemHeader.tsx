import { hasEditions, ruleSetOf } from '../../calc/model/check';
import { EDITIONS } from '../../calc/model/scope';
import { suggestedEdition } from '../../project/amendments';
import { type ItemResult, itemName } from '../../project/links';
import type { Item } from '../../project/project';
import { language, say, tr } from '../language';
import { PATHS } from '../route';
import { changeItem, deleteItem, duplicateItem } from '../state/items';
import { useWorkspace } from '../state/workspace';
import { Button, IconButton } from '../widgets/Button';
import { ClauseChip } from '../widgets/badges';
import { Words } from '../widgets/Words';
import { ExampleButton, isUnfilled } from './ExampleButton';

function EditionChoice({ item, check }: Required<Pick<ItemResult, 'item' | 'check'>>) {
  const suggested = useWorkspace(({ project }) => project && suggestedEdition(check, project));
  const edition = item.edition ?? 'amended';
  const isKnown = EDITIONS.some((known) => known === edition);
  const choose = (chosen: string) => changeItem(item.id, (old) => ({ ...old, edition: chosen }));
  const { editions } = ruleSetOf(check);
  if (!hasEditions(check) && isKnown) return null;
  return (
    <>
      <select aria-label={tr('Edition', '規則の版')} value={edition} onChange={({ target }) => choose(target.value)}>
        {!isKnown && <option>{edition}</option>}
        {EDITIONS.map((one) => (
          <option key={one} value={one}>
            {say(editions[one])}
          </option>
        ))}
      </select>
      {suggested && suggested !== edition && (
        <Button icon="warning" onClick={() => choose(suggested)}>
          {tr(
            `The contract date suggests: ${editions[suggested].en}`,
            `建造契約日に対応する版：${editions[suggested].ja}`,
          )}
        </Button>
      )}
    </>
  );
}

/** Going back to one member keeps the first row's values. It is offered only where no row would be lost. */
function withoutList({ members = [], ...item }: Item): Item {
  const { name: _, overrides, ...inputs } = members[0] ?? {};
  return {
    ...item,
    inputs: { ...item.inputs, ...inputs },
    overrides: overrides ? { ...item.overrides, ...overrides } : item.overrides,
  };
}

export function ItemHeader({ one }: { one: ItemResult }) {
  const { item, check } = one;
  const { members } = item;
  return (
    <header className="page-head item-head">
      <h1 className="unseen">{itemName(one, language())}</h1>
      <input
        className="item-name"
        aria-label={tr('Item name', '項目名')}
        value={item.name ?? ''}
        placeholder={check ? say(check.title) : item.check}
        onChange={({ target }) => changeItem(item.id, (old) => ({ ...old, name: target.value }), '(name)')}
      />
      {check && isUnfilled(item) && <ExampleButton item={item} check={check} />}
      {check && !members && !check.heavy && (
        <Button icon="grid" onClick={() => changeItem(item.id, (old) => ({ ...old, members: [{}] }))}>
          {tr('Run as a grid', '表形式で一括計算')}
        </Button>
      )}
      {members && members.length <= 1 && (
        <Button onClick={() => changeItem(item.id, withoutList)}>{tr('Back to one member', '単一部材に戻す')}</Button>
      )}
      <IconButton icon="copy" label={tr('Duplicate the item', '項目を複製')} onClick={() => duplicateItem(item)} />
      <IconButton icon="trash" label={tr('Delete the item', '項目を削除')} onClick={() => deleteItem(item)} />
      {check && (
        <div className="lead row">
          <ClauseChip clause={check.clause} />
          <a href={PATHS.check(check.id)} title={say(check.summary)}>
            <Words text={check.title} />
          </a>
          <EditionChoice item={item} check={check} />
        </div>
      )}
    </header>
  );
}
