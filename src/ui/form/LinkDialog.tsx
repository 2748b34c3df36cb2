import { useState } from 'react';
import type { InputPlan } from '../../calc/evaluate/plan';
import type { Link } from '../../calc/evaluate/result';
import { named } from '../../calc/evaluate/sheet';
import { formatQuantity } from '../../calc/format';
import { unitIn } from '../../calc/units';
import { itemName, linkable } from '../../project/links';
import { findable, search } from '../../rules/search';
import { language, tr } from '../language';
import { useWorkspace } from '../state/workspace';
import { Dialog } from '../widgets/Dialog';
import { Words } from '../widgets/Words';

const MOST_SHOWN = 80;

interface Props {
  itemId: string;
  plan: InputPlan;
  onPick(link: Link): void;
  onClose(): void;
}

export default function LinkDialog({ itemId, plan, onPick, onClose }: Props) {
  const items = useWorkspace(({ evaluation }) => evaluation?.items) ?? [];
  const [query, setQuery] = useState('');
  const { key, unit } = plan.variable;
  const target = items.find(({ item }) => item.id === itemId);
  const candidates = items
    .filter(({ item }) => item.id !== itemId)
    .flatMap((source) => (target ? linkable(source, target, key) : []).map((offer) => ({ source, ...offer })))
    .map((one) => {
      const { step, input } = one.variable;
      const isMain = !!step && 'headline' in step;
      const [hasKey, hasUnit] = [one.variable.key === key, one.variable.unit === unit];
      const rank = 4 * Number(hasKey && !input) + 2 * Number(hasUnit) + Number(isMain || hasKey);
      return { ...one, rank };
    })
    .sort((a, b) => b.rank - a.rank);
  const found = search(
    candidates.map((one) => findable(one, [one.source.item.name, one.key, named(one.variable)])),
    query,
  );
  return (
    <Dialog
      onClose={onClose}
      title={
        <>
          {tr('Link: ', 'リンク：')}
          <Words text={named(plan.variable)} />
        </>
      }
    >
      <input
        type="search"
        data-first
        aria-label={tr('Filter the results', '結果を絞り込む')}
        placeholder={tr('Filter by item, name or symbol', '項目名・名称・記号で絞り込む')}
        value={query}
        onChange={({ target }) => setQuery(target.value)}
      />
      {found.length === 0 && (
        <p className="muted">
          {tr(
            'No other item has a result that fits. Add and fill in the item that gives this value first.',
            'この欄に使える結果を持つ項目がありません。先に、その値を求める項目を追加して入力してください。',
          )}
        </p>
      )}
      <div className="option-list">
        {found.slice(0, MOST_SHOWN).map(({ source, variable, value, tag, key: result }) => {
          const link = { link: source.item.id, key: result };
          return (
            <button key={`${link.link} ${link.key}`} type="button" className="pick" onClick={() => onPick(link)}>
              <span>
                <small>{itemName(source, language())}</small>
                <Words text={named(variable)} />
              </span>
              <b>
                {value === undefined ? tr('table', '表') : formatQuantity(value, unitIn(unit, language()))}
                {tag && ` (${tag})`}
              </b>
            </button>
          );
        })}
      </div>
    </Dialog>
  );
}
