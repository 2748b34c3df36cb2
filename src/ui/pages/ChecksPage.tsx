import { useMemo, useState } from 'react';
import { ruleSetIdOf } from '../../calc/model/check';
import { RULE_SETS } from '../../rules/common/ruleSets';
import { TOPICS } from '../../rules/common/topics';
import { checkIndex, search } from '../../rules/search';
import { say, tr } from '../language';
import { PATHS } from '../route';
import { useWholeCatalogue } from '../state/catalogue';
import { useOfferedChecks } from '../state/shipRules';
import { Button } from '../widgets/Button';
import { CheckLine } from './CheckLine';
import { Loading, Page } from './Page';

/** Of the filter: the rules that serve the project's ship. */
const THIS_SHIP = 'ship';

export default function ChecksPage() {
  const catalogue = useWholeCatalogue();
  const index = useMemo(() => catalogue && checkIndex(catalogue), [catalogue]);
  const [query, setQuery] = useState('');
  const offered = useOfferedChecks();
  const [chosen, setRuleSet] = useState(THIS_SHIP);
  if (!index || !offered) return <Loading />;

  const isNarrowed = offered.length < index.length;
  const ruleSet = chosen === THIS_SHIP && !isNarrowed ? '' : chosen;
  const matching = search(index, query);
  const ofShip = offered.filter((check) => matching.includes(check));
  const others = matching.filter((check) => !offered.includes(check));
  // Once the user has asked for all rules, the ship's still come first.
  const showsOthers = ruleSet === '' || !offered.some(({ id }) => ruleSet === THIS_SHIP || id.startsWith(ruleSet));
  const all = isNarrowed ? [...ofShip, ...(showsOthers ? others : [])] : matching;
  const found = all.filter(({ id }) => ruleSet === THIS_SHIP || id.startsWith(ruleSet));
  const ownIds = new Set(offered.map(({ id }) => ruleSetIdOf(id)));
  const ruleSets = [...new Set([...ownIds, ...(showsOthers ? RULE_SETS.map(({ id }) => id) : [])])].flatMap((own) =>
    RULE_SETS.filter(({ id }) => id === own),
  );
  const topics = [...new Set([...Object.values(TOPICS), ...found.map(({ topic }) => topic)])];
  return (
    <Page
      narrow
      title={tr('Add a check', 'チェックを追加')}
      actions={<a href={PATHS.corrigenda}>{tr('Look up CSR-B Corrigenda 5', 'CSR-B Corrigenda 5 を調べる')}</a>}
    >
      <div className="row">
        <input
          className="spacer"
          type="search"
          aria-label={tr('Filter the checks', 'チェックを絞り込む')}
          placeholder={tr('Title, clause or symbol', '名称・条文番号・記号')}
          value={query}
          onChange={({ target }) => setQuery(target.value)}
        />
        {isNarrowed && (
          <Button aria-pressed={ruleSet === THIS_SHIP} onClick={() => setRuleSet(THIS_SHIP)}>
            {tr('This ship', '本船の規則')}
          </Button>
        )}
        <Button aria-pressed={ruleSet === ''} onClick={() => setRuleSet('')}>
          {tr('All', 'すべて')}
        </Button>
        {ruleSets.map(({ id, shortName, name }) => (
          <Button key={id} title={say(name)} aria-pressed={ruleSet === id} onClick={() => setRuleSet(id)}>
            {say(shortName)}
          </Button>
        ))}
      </div>
      {found.length === 0 && <p className="muted">{tr('Nothing found.', '該当するものがありません。')}</p>}
      {!showsOthers && query.trim() !== '' && others.length > 0 && (
        <p className="muted">
          {tr(
            `Under rules that do not serve this ship: ${others.length} more. Choose All to see them.`,
            `本船に適用されない規則に、ほかに ${others.length} 件あります。「すべて」で表示します。`,
          )}
        </p>
      )}
      {topics.map((topic) => {
        const checks = found.filter((check) => check.topic === topic);
        return (
          checks.length > 0 && (
            <section key={topic.en}>
              <h2 className="eyebrow">{say(topic)}</h2>
              <ul className="card flush lines">
                {checks.map((check) => (
                  <CheckLine key={check.id} check={check} />
                ))}
              </ul>
            </section>
          )
        );
      })}
    </Page>
  );
}
