import { type ReactNode, useMemo } from 'react';
import { citation } from '../../calc/model/clause';
import { itemName } from '../../project/links';
import { checkIndex, clauseIndex, findable, search } from '../../rules/search';
import { language, say, tr } from '../language';
import { Loading } from '../pages/Page';
import { PATHS } from '../route';
import { useWholeCatalogue } from '../state/catalogue';
import { useOfferedChecks } from '../state/shipRules';
import { useWorkspace } from '../state/workspace';
import { Words } from '../widgets/Words';

const MOST_SHOWN = 25;

interface Hit {
  to: string;
  name: ReactNode;
  detail: string;
}

export default function SearchResults({ query, onPick }: { query: string; onPick(): void }) {
  const catalogue = useWholeCatalogue();
  const offered = new Set(useOfferedChecks());
  const items = useWorkspace(({ evaluation }) => evaluation?.items) ?? [];
  const index = useMemo(
    () => catalogue && { checks: checkIndex(catalogue), clauses: clauseIndex(catalogue) },
    [catalogue],
  );
  if (!index) return <Loading />;

  const itemIndex = items.map((one) => findable(one, [one.item.name], [one.item.check, one.check?.title]));
  const checks = search(index.checks, query).toSorted((a, b) => Number(offered.has(b)) - Number(offered.has(a)));
  const groups: Record<string, Hit[]> = {
    [tr('In this project', 'このプロジェクトの項目')]: search(itemIndex, query).map((one) => ({
      to: PATHS.item(one.item.id),
      name: itemName(one, language()),
      detail: one.check ? say(citation(one.check.clause)) : one.item.check,
    })),
    [tr('Checks', 'チェック')]: checks.map(({ id, title, clause }) => ({
      to: PATHS.check(id),
      name: <Words text={title} />,
      detail: say(citation(clause)),
    })),
    [tr('Clauses', '条文')]: search(index.clauses, query).map((clause) => ({
      to: PATHS.clause(clause.id),
      name: <Words text={clause.title} />,
      detail: say(citation(clause)),
    })),
  };
  const found = Object.entries(groups).filter(([, hits]) => hits.length > 0);
  if (found.length === 0) return <p className="muted">{tr('Nothing found.', '該当するものがありません。')}</p>;
  return found.map(([heading, hits]) => (
    <section key={heading} aria-label={heading}>
      <h2 className="eyebrow">{heading}</h2>
      {hits.slice(0, MOST_SHOWN).map(({ to, name, detail }) => (
        <a key={to} className="nav-link hit" href={to} onClick={onPick}>
          <span>{name}</span>
          <small>{detail}</small>
        </a>
      ))}
    </section>
  ));
}
