import type { ReactNode } from 'react';
import { type CheckResult, verdictOf } from '../../calc/evaluate/result';
import type { Check } from '../../calc/model/check';
import { governedVariable, headlines, verdictCriteria } from '../../calc/worked/verdict';
import { flat } from '../form/Options';
import { say, tr } from '../language';
import { OutdatedBadge, StatusBadge, UtilisationBar } from '../widgets/badges';
import { Message, RowName, rowText, Sym, Words } from '../widgets/Words';
import { Criteria } from './Criteria';
import { Problems } from './Problems';
import { Remarks, Warnings } from './Remarks';

function Headlines({ check, result }: { check: Check; result: CheckResult }) {
  const main = headlines(check, result);
  if (main.length === 0) return null;
  return (
    <dl className="headlines">
      {main.map(({ variable: { key, label, symbol, kind }, shown }) => (
        <div key={key} className={kind}>
          <dt>
            <Words text={label} /> {kind === 'number' && <Sym symbol={symbol} />}
          </dt>
          <dd data-result={key}>
            <Words text={shown} />
            {result.tags?.[key] && (
              <small>
                {' '}
                (<RowName name={result.tags[key]} />)
              </small>
            )}
          </dd>
        </div>
      ))}
    </dl>
  );
}

interface Props {
  check?: Check;
  result: CheckResult;
  stale?: boolean;
  /** Of the project's item, where the result is one's. */
  itemId?: string;
  /** Tools that act on the verdict. */
  children?: ReactNode;
}

export function Verdict({ check, result, stale, itemId, children }: Props) {
  const { status, utilisation, governing, reason, name } = result;
  const governed = check && governedVariable(check, result);
  return (
    <section className={`card verdict ${stale ? 'stale' : verdictOf(result)}`} aria-label={tr('Verdict', '判定')}>
      <header>
        <span role="status">
          {stale ? <OutdatedBadge showsOld={result.steps.length > 0} /> : <StatusBadge status={verdictOf(result)} />}
        </span>
        {name && <b>{rowText(name, undefined)}</b>}
        {!stale && <UtilisationBar value={utilisation} fails={status === 'fail'} />}
        {governing && governed && (
          <span className="muted" title={flat(say(governed.label))}>
            <Sym symbol={governed.symbol} />
            {tr(' governed by ', ' の決定ケース：')}
            <b>
              <RowName name={governing} />
            </b>
          </span>
        )}
        <div className="row tools">{children}</div>
      </header>
      {reason && (
        <p>
          <Message text={reason} />
        </p>
      )}
      {status === 'cannot-compute' && !stale && <Problems check={check} result={result} />}
      {check && (
        <>
          <Warnings check={check} result={result} />
          <Headlines check={check} result={result} />
          <Criteria criteria={verdictCriteria(check, result)} />
          <Remarks itemId={itemId} check={check} result={result} />
        </>
      )}
    </section>
  );
}
