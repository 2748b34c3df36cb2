import { type KeyboardEvent, lazy, memo, type ReactNode, Suspense, useState } from 'react';
import { tr } from '../language';
import { PATHS, useRoute } from '../route';
import { useWorkspace } from '../state/workspace';
import { Button } from '../widgets/Button';
import { StatusBadge } from '../widgets/badges';
import { Icon, type IconName } from '../widgets/Icon';
import { type ItemLine, useItemGroups } from './itemGroups';
import { SEARCH_ID } from './useShortcuts';

const Reorder = lazy(() => import('./Reorder'));
const SearchResults = lazy(() => import('./SearchResults'));

const reveal = (link: HTMLElement | null) => void link?.scrollIntoView({ block: 'nearest' });

function NavLink({ to, icon, children }: { to: string; icon?: IconName; children: ReactNode }) {
  const isCurrent = useRoute(({ path }) => path === to);
  return (
    <a
      className="nav-link"
      href={to}
      ref={isCurrent ? reveal : undefined}
      aria-current={isCurrent ? 'page' : undefined}
    >
      {icon && <Icon name={icon} />}
      {children}
    </a>
  );
}

const ItemLink = memo(({ id, name, status }: ItemLine) => (
  <li>
    <NavLink to={PATHS.item(id)}>
      {status === 'outdated' ? (
        <span className="status compact info" title={tr('Recalculating', '再計算中')}>
          …
        </span>
      ) : (
        <StatusBadge status={status} compact />
      )}
      <span className="two-lines" title={name}>
        {name}
      </span>
    </NavLink>
  </li>
));

function ItemList() {
  return (
    <ul aria-label={tr('Items', '項目')}>
      {useItemGroups().map(([topic, lines]) => (
        <li key={topic}>
          <h2 className="eyebrow">{topic}</h2>
          <ul>
            {lines.map((line) => (
              <ItemLink key={line.id} {...line} />
            ))}
          </ul>
        </li>
      ))}
    </ul>
  );
}

function Items() {
  const canReorder = useWorkspace(({ project }) => (project?.items.length ?? 0) > 1);
  const [isAsked, ask] = useState(false);
  const isReordering = isAsked && canReorder;
  return (
    <>
      <div className="sidebar-list">
        <Suspense fallback={<ItemList />}>{isReordering ? <Reorder /> : <ItemList />}</Suspense>
      </div>
      {canReorder && (
        <Button look={isReordering ? 'primary' : 'quiet'} onClick={() => ask(!isAsked)}>
          {isReordering ? tr('Done', '完了') : tr('Reorder', '並べ替え')}
        </Button>
      )}
    </>
  );
}

function ProjectLinks() {
  return (
    <>
      <NavLink to={PATHS.overview} icon="bars">
        {tr('Overview', '判定一覧')}
      </NavLink>
      <NavLink to={PATHS.ship} icon="ship">
        {tr('Ship', '主要目')}
      </NavLink>
      <NavLink to={PATHS.section} icon="section">
        {tr('Midship section', '中央横断面')}
      </NavLink>
      <NavLink to={PATHS.amendments} icon="compare">
        {tr('Amendments', '改正の影響')}
      </NavLink>
      <NavLink to={PATHS.ruleBook} icon="book">
        {tr('Rule book', '規則照合')}
      </NavLink>
    </>
  );
}

function openFirstHit({ key, currentTarget }: KeyboardEvent): void {
  if (key === 'Enter') currentTarget.closest('nav')?.querySelector<HTMLElement>('.hit')?.click();
}

export function Sidebar() {
  const hasProject = useWorkspace(({ project }) => !!project);
  const [query, setQuery] = useState('');
  const label = tr('Search checks, clauses, symbols', 'チェック・条文・記号を検索');
  return (
    <nav className="sidebar" aria-label={tr('Main', 'メイン')}>
      <div className="search">
        <Icon name="search" />
        <input
          id={SEARCH_ID}
          type="search"
          aria-label={label}
          title={`${label} (Ctrl+K)`}
          placeholder={tr('Search', '検索')}
          autoComplete="off"
          value={query}
          onChange={({ target }) => setQuery(target.value)}
          onKeyDown={openFirstHit}
        />
      </div>
      {query.trim() ? (
        <div className="sidebar-list">
          <Suspense>
            <SearchResults query={query} onPick={() => setQuery('')} />
          </Suspense>
        </div>
      ) : (
        <>
          <NavLink to={PATHS.projects} icon="folder">
            {tr('Projects', 'プロジェクト')}
          </NavLink>
          {hasProject && <ProjectLinks />}
          <NavLink to={PATHS.checks} icon="plus">
            {tr('Add a check', 'チェックを追加')}
          </NavLink>
          <Items />
        </>
      )}
    </nav>
  );
}
