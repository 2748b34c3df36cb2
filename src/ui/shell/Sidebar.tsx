import { type KeyboardEvent, lazy, memo, type ReactNode, Suspense, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { type Verdict, verdictOf } from '../../calc/evaluate/result';
import { itemName } from '../../project/links';
import { language, tr } from '../language';
import { PATHS, useRoute } from '../route';
import { useWorkspace } from '../state/workspace';
import { StatusBadge } from '../widgets/badges';
import { Icon, type IconName } from '../widgets/Icon';
import { SEARCH_ID } from './useShortcuts';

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

const ItemLink = memo(({ id, name, status }: { id: string; name: string; status: Verdict | 'outdated' }) => (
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
  // A flat list of plain values, so a keystroke that changes no name or status redraws nothing here.
  const facts = useWorkspace(
    useShallow(({ evaluation }) => {
      const flat: string[] = [];
      for (const one of evaluation?.items ?? [])
        flat.push(one.item.id, itemName(one, language()), one.stale ? 'outdated' : verdictOf(one.result));
      return flat;
    }),
  );
  const rows = Array.from({ length: facts.length / 3 }, (_, i) => facts.slice(3 * i, 3 * i + 3));
  return (
    <ul aria-label={tr('Items', '項目')}>
      {rows.map(([id = '', name = '', status]) => (
        <ItemLink key={id} id={id} name={name} status={status as Verdict} />
      ))}
    </ul>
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
          <div className="sidebar-list">{hasProject && <ItemList />}</div>
        </>
      )}
    </nav>
  );
}
