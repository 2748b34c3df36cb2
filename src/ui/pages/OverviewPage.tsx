import { lazy, memo, Suspense } from 'react';
import { byWorst, VERDICTS, verdictOf } from '../../calc/evaluate/result';
import { named } from '../../calc/evaluate/sheet';
import { hasEditions } from '../../calc/model/check';
import {
  describeProblem,
  governingCriterion,
  headlines,
  signedIfStrict,
  unjudgedTexts,
} from '../../calc/worked/verdict';
import { SAMPLE_NOTICE } from '../../project/about';
import { type ItemResult, itemName } from '../../project/links';
import { captionOfResult } from '../../project/sections';
import { language, say, tr } from '../language';
import { PATHS } from '../route';
import { useWorkspace } from '../state/workspace';
import { ClauseChip, OutdatedBadge, StatusBadge, TrustBadges, UtilisationBar } from '../widgets/badges';
import { Message, rowText, Words } from '../widgets/Words';
import { Page } from './Page';

const OverviewTop = lazy(() => import('../start/OverviewTop'));

/** The one fact that explains the verdict. */
function Finding({ check, result }: ItemResult) {
  const [problem] = result.problems;
  const cause = result.reason ?? (problem && describeProblem(check, problem));
  if (cause || !check) return cause && <Message text={cause} />;
  const criterion = governingCriterion(check, result);
  if (criterion) {
    const { label, actual, least, row } = criterion;
    const limit = signedIfStrict(criterion);
    const place = [result.name, row && rowText(row.name, check.rowLabels)].filter(Boolean).join(', ');
    return (
      <>
        <Words text={label} />
        {place && ` (${place})`}
        {actual && limit && (
          <small>
            {least
              ? tr(`${actual} offered, ${limit} required`, `設計値 ${actual}／要求値 ${limit}`)
              : tr(`${actual} found, ${limit} permitted`, `計算値 ${actual}／許容値 ${limit}`)}
          </small>
        )}
      </>
    );
  }
  const all = headlines(check, result);
  const main = all.find(({ variable: { step } }) => step && 'headline' in step) ?? all[0];
  return (
    main && (
      <>
        <Words text={named(main.variable)} />
        <small>
          <Words text={main.shown} />
        </small>
      </>
    )
  );
}

const Row = memo(({ one }: { one: ItemResult }) => {
  const { item, check, result, members, stale } = one;
  const hasSeveral = useWorkspace(({ project }) => !!project?.moreSections?.length);
  const section = hasSeveral && !stale && captionOfResult(result);
  const failing = members?.filter(({ status }) => status === 'fail').length;
  const [missing, ...more] =
    check && !stale && !result.complete && result.status !== 'info' ? unjudgedTexts(check, result) : [];
  return (
    <tr>
      <td>{stale ? <OutdatedBadge showsOld={false} /> : <StatusBadge status={verdictOf(result)} />}</td>
      <th scope="row">
        <a href={PATHS.item(item.id)}>{itemName(one, language())}</a>
        {section && <small>{say(section)}</small>}
        {members && (
          <small>
            {tr(`${failing} of ${members.length} members fail`, `${members.length} 部材中 ${failing} 部材が不適合`)}
          </small>
        )}
      </th>
      <td>{check && <ClauseChip clause={check.clause} />}</td>
      <td>
        {!stale && <Finding {...one} />}
        {missing && (
          <small className="missing">
            {tr('Not judged: ', '未判定：')}
            <Message text={missing} />
            {more.length > 0 && tr(` and ${more.length} more`, ` ほか ${more.length} 件`)}
          </small>
        )}
      </td>
      <td>{!stale && <UtilisationBar value={result.utilisation} fails={result.status === 'fail'} />}</td>
      <td>
        <div className="row tight">
          <TrustBadges results={members ?? [result]} />
          {result.edition === 'before' && check && hasEditions(check) && (
            <span className="tag">{tr('Former edition', '改正前')}</span>
          )}
        </div>
      </td>
    </tr>
  );
});

const rank = ({ result }: ItemResult) => VERDICTS.indexOf(verdictOf(result));

export default function OverviewPage() {
  const items = useWorkspace(({ evaluation }) => evaluation?.items) ?? [];
  const isSample = useWorkspace(({ project }) => project?.sample);
  const hasSection = items.some(({ check }) => check?.section);
  const counts = VERDICTS.map((status) => ({
    status,
    count: items.filter(({ result, stale }) => !stale && verdictOf(result) === status).length,
  }));
  const add = (
    <a className={`button${items.length === 0 ? ' primary' : ''}`} href={PATHS.checks}>
      {tr('Add a check', 'チェックを追加')}
    </a>
  );
  return (
    <Page title={tr('Overview', '判定一覧')} lead={isSample && say(SAMPLE_NOTICE)} actions={add}>
      {items.length === 0 ? (
        <p className="card muted">
          {tr(
            'This project has no items yet. Enter the ship’s particulars, then add a check.',
            'このプロジェクトにはまだ項目がありません。主要目を入力し、チェックを追加してください。',
          )}
        </p>
      ) : (
        <>
          <Suspense>{hasSection && <OverviewTop />}</Suspense>
          <ul className="counts">
            {counts
              .filter(({ count, status }) => count > 0 || status === 'fail')
              .map(({ status, count }) => (
                <li key={status} className="card">
                  <b>{count}</b>
                  <StatusBadge status={status} />
                </li>
              ))}
          </ul>
          <div className="card flush">
            <table className="plain overview">
              <thead>
                <tr>
                  {[
                    tr('Verdict', '判定'),
                    tr('Item', '項目'),
                    tr('Clause', '条文'),
                    tr('Finding', '結果'),
                    tr('Utilisation', '使用率'),
                    tr('Remarks', '備考'),
                  ].map((head) => (
                    <th key={head} scope="col">
                      {head}
                    </th>
                  ))}
                </tr>
              </thead>
              <tbody>
                {items
                  .toSorted((a, b) => rank(a) - rank(b) || byWorst(a.result, b.result))
                  .map((one) => (
                    <Row key={one.item.id} one={one} />
                  ))}
              </tbody>
            </table>
          </div>
        </>
      )}
    </Page>
  );
}
