import { verdictOf } from '../../calc/evaluate/result';
import { named } from '../../calc/evaluate/sheet';
import { withUnit } from '../../calc/format';
import { type Check, ruleSetOf } from '../../calc/model/check';
import type { Edition } from '../../calc/model/scope';
import { type Notation, operator, row, symbolNotation } from '../../calc/notation/notation';
import { unitIn } from '../../calc/units';
import { formatPercent } from '../../calc/worked/editions';
import { limitSign, type PrintedCriterion } from '../../calc/worked/verdict';
import { type Comparison, suggestedEdition } from '../../project/amendments';
import { itemName } from '../../project/links';
import type { Item, Project } from '../../project/project';
import { language, say, tr } from '../language';
import { Mark } from '../result/Criteria';
import { Formula } from '../result/Formula';
import { PATHS } from '../route';
import { useComparisons } from '../state/useComparisons';
import { edit, useWorkspace } from '../state/workspace';
import { Button } from '../widgets/Button';
import { ClauseChip, OutdatedBadge, StatusBadge, TrustBadges, UtilisationBar } from '../widgets/badges';
import { Message, Words } from '../widgets/Words';
import { Page } from './Page';

const MOST_NAMED = 12;

const FormulaCell = ({ symbol, notation }: { symbol: string; notation?: Notation }) => (
  <td className="formula-cell">
    <div className="formula-room">
      {notation ? <Formula notation={row(symbolNotation(symbol), operator('='), notation)} /> : '–'}
    </div>
  </td>
);

interface Checked {
  item: Item;
  check: Check;
}

function CriterionCell({ criterion }: { criterion?: PrintedCriterion }) {
  if (!criterion) return <td className="muted">{tr('No such criterion', '該当する判定基準なし')}</td>;
  const { actual, limit, row: worst } = criterion;
  return (
    <td>
      <Mark {...criterion} /> {actual}
      {limit && <small>{`${tr('Limit:', '基準値：')} ${limitSign(criterion)} ${limit}`}</small>}
      {worst && (
        <small>
          {tr(`${worst.failing} of ${worst.total} rows fail`, `${worst.total} 行中 ${worst.failing} 行が不適合`)}
        </small>
      )}
    </td>
  );
}

function AmendmentCard({ amendment }: { amendment: Comparison & Checked }) {
  const { item, check, before, after, criteria, formulas, values, flippedMembers = [], effect } = amendment;
  const { editions } = ruleSetOf(check);
  const inUse = (edition: Edition) =>
    (item.edition ?? 'amended') === edition && <span className="tag">{tr('in use', '使用中')}</span>;
  return (
    <section className={`card verdict amendment ${effect === 'flips' ? after.status : ''}`}>
      <header>
        <h3>
          <a href={PATHS.item(item.id)}>{itemName(amendment, language())}</a> {after.name}
        </h3>
        <ClauseChip clause={check.clause} />
        <TrustBadges results={[before, after]} />
      </header>
      <p className="muted">
        {check.amendment ? (
          <Words text={check.amendment} />
        ) : (
          tr('Changed through a linked item.', 'リンク先の項目の改正による変化です。')
        )}
      </p>
      <table className="plain comparison">
        <thead>
          <tr>
            <td />
            <th scope="col">
              {say(editions.before)} {inUse('before')}
            </th>
            <th scope="col">
              {say(editions.amended)} {inUse('amended')}
            </th>
            <th scope="col" className="number">
              {tr('Change', '増減')}
            </th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th scope="row">{tr('Verdict', '判定')}</th>
            {[before, after].map(({ edition, status, complete, utilisation, cause }) => (
              <td key={edition}>
                <StatusBadge status={verdictOf({ status, complete })} />{' '}
                <UtilisationBar value={utilisation} fails={status === 'fail'} />
                {cause && (
                  <small>
                    <Message text={cause} />
                  </small>
                )}
              </td>
            ))}
            <td />
          </tr>
          {criteria.map(({ label, ...sides }) => (
            <tr key={label.en} className="flipped">
              <th scope="row">
                {tr('Criterion: ', '判定基準：')}
                <Words text={label} />
              </th>
              <CriterionCell criterion={sides.before} />
              <CriterionCell criterion={sides.after} />
              <td />
            </tr>
          ))}
          {values.map(({ variable, row: rowName, percent, ...sides }) => (
            <tr key={`${variable.key} ${rowName} ${sides.after.en}`}>
              <th scope="row">
                <Words text={named(variable)} />
                {rowName && ` (${rowName})`}
              </th>
              <td>{withUnit(say(sides.before), unitIn(variable.unit, language()))}</td>
              <td>{withUnit(say(sides.after), unitIn(variable.unit, language()))}</td>
              <td className="number">{percent !== undefined && <b>{formatPercent(percent)}</b>}</td>
            </tr>
          ))}
          {formulas.map(({ variable, ...sides }) => (
            <tr key={variable.slot}>
              <th scope="row">
                <Words text={variable.label} />
              </th>
              <FormulaCell symbol={variable.symbol} notation={sides.before} />
              <FormulaCell symbol={variable.symbol} notation={sides.after} />
              <td />
            </tr>
          ))}
        </tbody>
      </table>
      {flippedMembers.length > 0 && (
        <p>
          {tr(`Members that flip (${flippedMembers.length}): `, `判定が変わる部材（${flippedMembers.length}）：`)}
          {flippedMembers
            .slice(0, MOST_NAMED)
            .map(({ name }) => name)
            .join(', ')}
          {flippedMembers.length > MOST_NAMED && ' …'}
        </p>
      )}
    </section>
  );
}

function Suggestion({ project, items }: { project: Project; items: readonly Checked[] }) {
  const changes = new Map(
    items.flatMap(({ item, check }) => {
      const edition = suggestedEdition(check, project);
      return edition && edition !== (item.edition ?? 'amended') ? [[item.id, edition] as const] : [];
    }),
  );
  if (changes.size === 0) return null;
  const apply = () =>
    edit((old) => ({
      ...old,
      items: old.items.map((item) => (changes.has(item.id) ? { ...item, edition: changes.get(item.id) } : item)),
    }));
  return (
    <div className="callout warn row">
      {tr(
        `Items for which the contract date suggests the other edition: ${changes.size}.`,
        `建造契約日に対応する版と異なる項目が ${changes.size} 件あります。`,
      )}
      <Button onClick={apply}>{tr('Use the suggested editions', '契約日に対応する版にする')}</Button>
    </div>
  );
}

export default function AmendmentsPage() {
  const project = useWorkspace((workspace) => workspace.project);
  const evaluated = useWorkspace(({ evaluation }) => evaluation?.items);
  const items = (evaluated ?? []).flatMap(({ item, check }) => (check ? { item, check } : []));
  const byId = new Map(items.map((one) => [one.item.id, one]));
  const comparisons = useComparisons(project);
  const amendments = (comparisons ?? []).flatMap((comparison) => {
    const checked = byId.get(comparison.itemId);
    return checked ? { ...comparison, ...checked } : [];
  });
  const having = (effect: Comparison['effect']) => amendments.filter((amendment) => amendment.effect === effect);
  const group = (effect: Comparison['effect'], title: string) => (
    <section className="stack" aria-label={title}>
      <h2 className="eyebrow">
        {title} ({having(effect).length})
      </h2>
      {effect === 'none' ? (
        <div className="row">
          {having(effect).map((one) => (
            <a key={one.item.id} className="chip" href={PATHS.item(one.item.id)}>
              {itemName(one, language())}
            </a>
          ))}
        </div>
      ) : (
        having(effect).map((amendment) => <AmendmentCard key={amendment.item.id} amendment={amendment} />)
      )}
    </section>
  );
  return (
    <Page
      title={tr('Amendments', '改正の影響')}
      lead={tr(
        'The whole project under the former and the amended rules. What changed in a formula is marked.',
        'プロジェクト全体を改正前と改正後の規則で計算して比較します。算式の変更箇所には印を付けています。',
      )}
    >
      {project && <Suggestion project={project} items={items} />}
      {comparisons ? (
        <>
          {group('flips', tr('Verdicts that flip', '判定が変わる項目'))}
          {group('changes', tr('Changed, with the same verdict', '算式・値が変わる項目（判定は同じ）'))}
          {group('none', tr('Not affected', '影響のない項目'))}
        </>
      ) : (
        <p role="status">
          <OutdatedBadge showsOld={false} />
        </p>
      )}
    </Page>
  );
}
